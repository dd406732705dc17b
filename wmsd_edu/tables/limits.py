"""How large a table may be. Each limit is checked before the memory for it is spent."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from ..errors import InputError

MEGABYTE = 2**20
FILE_BYTES = 400 * MEGABYTE
UPLOAD_BYTES = 20 * MEGABYTE
UNPACKED_BYTES = 200 * MEGABYTE
WORKBOOK_MEMORY = 1500 * MEGABYTE
WORKBOOK_SECONDS = 120
CELLS = 20_000_000
COLUMNS = 16_384
CRITERIA = 1_000


class Size(NamedTuple):
    cells: int = CELLS
    rows: int = CELLS
    workbook_memory: int = WORKBOOK_MEMORY


class TooLarge(InputError):
    """More cells or rows than the `Size` in force."""


_size: ContextVar[Size | None] = ContextVar("size", default=None)


def size() -> Size:
    return _size.get() or Size(CELLS, CELLS, WORKBOOK_MEMORY)


@contextmanager
def within(smaller: Size) -> Iterator[None]:
    """Tighter limits for what this thread reads, as on a shared server."""
    token = _size.set(smaller)
    try:
        yield
    finally:
        _size.reset(token)


def check_bytes(length: int, limit: int, what: str) -> None:
    if length > limit:
        raise InputError(f"{what} is larger than the limit of {limit // MEGABYTE} MB. Keep only the table in it.")


def check_shape(rows: int, columns: int) -> None:
    if columns > COLUMNS:
        raise InputError(f"The table has more than {COLUMNS:,} columns, which is the limit. Remove some.")
    if rows * columns > size().cells:
        raise TooLarge(
            f"The table has at least {rows:,} rows of {columns:,} cells; the limit is {size().cells:,} cells. "
            "Remove rows or columns."
        )
    if rows > size().rows + 100:  # a header and settings are no alternatives
        raise TooLarge(f"The table has more than {size().rows:,} rows, which is the limit here. Remove some.")
