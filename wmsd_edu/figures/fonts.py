"""Installed fonts for the characters that a figure's own font lacks, and one note if there are none.

Each text carries its own font files. So matplotlib's settings and its list of fonts stay as they are, and a font that
was installed after matplotlib made that list is found too.
"""

import unicodedata
import warnings
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from matplotlib import get_data_path
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.font_manager import FontPath, FontProperties, findfont, findSystemFonts
from matplotlib.ft2font import FaceFlags, FT2Font, StyleFlags
from matplotlib.text import Text

from ..tables.writing.scripts import script_and_font
from ..text import listed

# matplotlib draws its boxes from this font, and warns of each one unless the font was asked for.
_BOXES = {"Last Resort": FontPath(str(Path(get_data_path(), "fonts", "ttf", "LastResortHE-Regular.ttf")), 0)}


class _Face(NamedTuple):
    family: str
    style: str
    bold: bool
    file: FontPath


class _WithFiles(FontProperties):
    """matplotlib looks up each family through a copy that has only that family."""

    files: tuple[tuple[str, FontPath], ...]

    def __copy__(self) -> "_WithFiles":
        twin = _WithFiles.__new__(_WithFiles)
        vars(twin).update(vars(self))
        return twin

    def get_file(self) -> Any:
        first, *others = self.get_family()
        return None if others else dict(self.files).get(first)


class _Missing(Artist):
    """A figure's characters that no font has. It warns when it is first drawn, unless its note was taken."""

    def __init__(self) -> None:
        super().__init__()
        self.characters: set[str] = set()
        self.said = False
        self.set_in_layout(False)

    def note(self) -> str:
        self.said, characters = True, sorted(self.characters)
        scripts, fonts = (dict.fromkeys(part) for part in zip(*map(script_and_font, characters), strict=True))
        examples = " ".join(c if c.isprintable() else f"U+{ord(c):04X}" for c in characters[:5])
        return (
            f"The figure shows boxes for some characters ({listed(scripts)}: {examples}{' …' * (len(characters) > 5)}),"
            f" because no installed font has them. Install {listed(fonts)}, then start the program again."
        )

    def draw(self, renderer: RendererBase) -> None:
        if not self.said:
            warnings.warn(self.note(), stacklevel=1)


def take_note(figure: Any) -> str | None:
    """What to say about missing fonts. The caller says it, so the figure no longer warns."""
    return next((artist.note() for artist in figure.artists if isinstance(artist, _Missing)), None)


def fit(*texts: Text) -> None:
    """Give each text the fonts that it needs."""
    for text in texts:
        if text.get_text().isascii():
            continue
        properties = text.get_fontproperties()
        own = [family for family in properties.get_family() if family not in dict(getattr(properties, "files", ()))]
        lacking = {character for character in text.get_text() if not character.isascii()}
        for family in own:
            single = properties.copy()
            single.set_family(family)
            lacking -= _among(lacking, findfont(single))
        if not lacking:
            continue
        files, missing = _cover(frozenset(filter(_is_seen, lacking)), text.get_fontweight() == "bold")
        fitted = _WithFiles()
        vars(fitted).update(vars(properties), files=tuple((files | _BOXES).items()))
        # Letters join only within one font, so a font that was needed for some of a word must get all of it.
        fitted.set_family([*files, *own, *_BOXES] if any(map(str.isalpha, lacking)) else [*own, *files, *_BOXES])
        text.set_fontproperties(fitted)
        if missing:
            figure: Any = text.get_figure(root=True)
            notice = next((artist for artist in figure.artists if isinstance(artist, _Missing)), None)
            (notice or figure.add_artist(_Missing())).characters.update(missing)


def _is_seen(character: str) -> bool:
    return unicodedata.category(character) != "Cf" and "VARIATION SELECTOR" not in unicodedata.name(character, "")


def _cover(characters: frozenset[str], bold: bool) -> tuple[dict[str, FontPath], set[str]]:
    """A few fonts that have these characters, and the characters that none has."""
    faces = sorted(_installed(), key=lambda face: face.bold != bold)
    files, left = {}, set(characters)
    while left and faces:
        whole = next((face for face in faces if _among(left, face.file) == left), None)
        best = whole or max(faces, key=lambda face: len(_among(left, face.file)))
        if not (found := _among(left, best.file)):
            break
        files[f"{best.family} {best.style}"] = best.file
        left -= found
    return files, left


def _among(characters: set[str], file: FontPath) -> set[str]:
    return set(filter(_characters(file).__contains__, characters))


@lru_cache(8192)
def _characters(file: FontPath) -> str:
    return "".join(map(chr, FT2Font(str(file), face_index=getattr(file, "face_index", 0)).get_charmap()))


@cache
def _installed() -> list[_Face]:
    """The fonts that matplotlib can draw, with plain sans-serif ones first."""
    faces = []
    for path in sorted(findSystemFonts()):
        with suppress(OSError, RuntimeError):  # a damaged file
            for index in range(FT2Font(path).num_faces):
                font = FT2Font(path, face_index=index)
                is_boxes = "lastresort" in font.family_name.lower().replace(" ", "")
                if font.scalable and FaceFlags.COLOR not in font.face_flags and not is_boxes:
                    bold = StyleFlags.BOLD in font.style_flags
                    faces.append(_Face(font.family_name, font.style_name, bold, FontPath(path, index)))
    return sorted(
        faces,
        key=lambda face: (
            face.style not in ("Regular", "Book", "Bold"),
            "Sans" not in face.family,
            len(face.family),
            not face.family.endswith(" SC"),
        ),
    )
