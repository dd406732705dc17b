"""XLSX, XLS and ODS. Formulas are read by the values stored with them."""

import io
import json
import subprocess
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

from ...errors import InputError
from ...text import choices, listed, quoted
from .. import limits
from ..vocabulary import TYPED_POINT
from .grid import Grid
from .splitting import split_text

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_UNREADABLE = (
    "The workbook cannot be read: it is damaged, locked with a password, not a spreadsheet, or beyond the "
    f"limit of {limits.CELLS:,} cells from A1 to its last cell. Copy the table to a new workbook, or save it as CSV."
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLE))


def split_workbook(data: bytes, sheet: str | int | None) -> Grid:
    if data.startswith(_ZIP):
        limits.check_bytes(_unpacked_size(data), limits.UNPACKED_BYTES, "The workbook, unpacked,")
    request = ["" if sheet is None else str(sheet), limits.size().cells, limits.size().workbook_memory, TYPED_POINT]
    command = [sys.executable, "-P", str(Path(__file__).with_name("sheet_worker.py")), json.dumps(request)]
    try:
        done = subprocess.run(command, input=data, capture_output=True, check=True, timeout=limits.WORKBOOK_SECONDS)
    except subprocess.SubprocessError:
        raise InputError(_UNREADABLE) from None
    first_line, _, cells = done.stdout.partition(b"\n")
    about = json.loads(first_line)
    if about["chosen"] is None and sheet is not None:
        raise InputError(f"No sheet is called {quoted(sheet)}. {choices(sheet, about['sheets'])}")
    limits.check_shape(*about["shape"])
    others = listed(quoted(name) for name in about["sheets"] if name != about["chosen"])
    more = f"The sheet {quoted(about['chosen'])} was read. With --sheet you can choose {others}."
    return replace(split_text(cells, "\t"), notes=(more,) if others and sheet is None else ())


def _unpacked_size(data: bytes) -> int:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError):
        raise InputError(_UNREADABLE) from None
