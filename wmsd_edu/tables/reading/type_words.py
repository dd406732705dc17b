"""Recognizes a row of types, also where its words are not English."""

from collections.abc import Iterable

from ...numeric.settings import read_type
from ..vocabulary import MISSING, hints, shown
from .numerals import latin, looks_numeric


def type_of(cell: str) -> str | None:
    return read_type(shown(latin(cell))) or next((kind for kind in ("gain", "cost") if hints(kind, cell)), None)


def are_types(cells: Iterable[str]) -> bool:
    """Dashes alone are missing values."""
    words = list(cells)
    return len(words) > 1 and all(map(type_of, words)) and not {*words} <= {*MISSING}


def completed(cells: list[str]) -> list[str] | None:
    """Types from a row of just two words. If one is known to mean a cost or a gain, the other is its opposite."""
    if are_types(cells):
        return [str(type_of(cell)) for cell in cells]
    if any(map(looks_numeric, cells)):
        return None
    words = {cell.lower(): type_of(cell) for cell in cells}
    known = [kind for kind in words.values() if kind in ("gain", "cost")]
    if len(cells) < 3 or len(words) != 2 or len(known) != 1 or words.keys() & {*MISSING}:
        return None
    return [words[cell.lower()] or {"gain": "cost", "cost": "gain"}[known[0]] for cell in cells]
