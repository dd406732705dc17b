"""From a path, an open file or bytes to a grid of text."""

import os
import stat
from dataclasses import replace
from pathlib import Path
from typing import IO, Any

from ...errors import InputError
from ...text import quoted
from .. import limits
from .decoding import as_utf8
from .grid import Grid
from .splitting import split_text
from .workbooks import is_workbook, split_workbook

Source = str | os.PathLike[str] | bytes | IO[Any]


def identity(source: Any) -> os.stat_result | None:
    try:
        found = Path(source).stat() if isinstance(source, str | os.PathLike) else os.fstat(source.fileno())
    except (OSError, AttributeError):
        return None
    return found if stat.S_ISREG(found.st_mode) else None


def read_grid(source: Source, sheet: Any, encoding: str | None, delimiter: str | None) -> Grid:
    data = _contents(source)
    limits.check_bytes(len(data), limits.FILE_BYTES, "The file")
    if isinstance(data, str):
        data, encoding = data.encode(errors="replace"), "utf-8"
    if is_workbook(data):
        return split_workbook(data, sheet)
    if sheet is not None:
        raise InputError("This is a text file, which has no sheets. Leave --sheet out.")
    notes: list[str] = []
    grid = split_text(as_utf8(data, encoding, notes), delimiter)
    return replace(grid, notes=(*notes, *grid.notes))


def _contents(source: Source) -> bytes | str:
    if isinstance(source, bytes):
        return source
    if not isinstance(source, str | os.PathLike):
        if not hasattr(source, "read"):
            raise InputError(f"read_table needs a path or an open file, not a {type(source).__name__}.")
        try:
            return source.read(limits.FILE_BYTES + 1)
        except UnicodeDecodeError:
            raise InputError(
                "The file was opened in the wrong encoding. Pass its path, or open it with 'rb'."
            ) from None
    try:
        limits.check_bytes(Path(source).stat().st_size, limits.FILE_BYTES, "The file")
        with Path(source).open("rb") as file:
            return file.read(limits.FILE_BYTES + 1)
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {quoted(source, 300)}: {getattr(error, 'strerror', error)}.") from None
