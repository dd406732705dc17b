"""Files made small, for upload limits and for e-mail."""

from collections.abc import Mapping
from functools import lru_cache
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from PIL import Image


def zipped(files: Mapping[str, bytes]) -> bytes:
    """With no dates in it, so that the same files always give the same bytes."""
    archive = BytesIO()
    with ZipFile(archive, "w") as packed:
        for name, data in files.items():
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16  # a web server must be able to read it
            packed.writestr(entry, data, ZIP_DEFLATED)
    return archive.getvalue()


@lru_cache(maxsize=64)  # in Moodle, each part of an exercise shows its picture again
def small_png(png: bytes) -> bytes:
    """In 256 colours, which are enough for a figure."""
    smaller, picture = BytesIO(), Image.open(BytesIO(png)).convert("RGB").quantize(method=Image.Quantize.FASTOCTREE)
    picture.putpalette([255 if level > 251 else level for level in picture.getpalette() or ()])  # paper stays white
    picture.save(smaller, "png")
    return smaller.getvalue()
