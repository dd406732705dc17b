"""Cells that hold a range: 0.91 ± 0.02, 5 to 7, [5, 7], or a triangular number such as (4, 5, 7).

The later stages look for numbers. So one of a range's numbers stands in for it until the table has been found.
"""

import re
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from ...numeric.grades import plain
from ..vocabulary import PLUS_MINUS, UP_TO, column_kind
from .grid import SAMPLE_ROWS, Grid
from .numerals import latin, looks_numeric, unit_of

_MAYBE = rf"\p{{Nd}}.*({PLUS_MINUS}|{UP_TO}|-|;|, | and ).*\p{{Nd}}|^[(\[].*(,| ).*[)\]]".replace(" ", r"\p{Zs}")
_FORMS = {
    "margin": re.compile(PLUS_MINUS),
    "words": re.compile(f"{UP_TO}| and ", re.IGNORECASE),
    "dash": re.compile("-"),
}


class Range(NamedTuple):
    numbers: tuple[str, ...]
    """As written. If only some have a unit, the others get it too."""
    form: str
    """margin, percent, words, brackets; dash or list, which may also be a label; or negative, as (5,7) may be."""

    @property
    def is_sure(self) -> bool:
        return self.form not in ("dash", "list", "negative")


def split_range(cell: str) -> Range | None:
    cell = " ".join(latin(cell).replace("，", ",").split())
    if len(cell) > 120:
        return None
    if found := re.fullmatch(r"[(\[]([^()\[\]]+)[)\]](\D{0,15})", cell):
        inner, unit = found[1].strip(), found[2].strip()
        ranged = _between(inner) or _listed(inner, (";", ", ", ",", " "), 2)
        if ranged is None or (unit and not looks_numeric(f"1 {unit}")):
            return None
        form = "negative" if looks_numeric(cell) else "brackets" if ranged.form == "list" else ranged.form
        return Range(tuple(f"{number} {unit}".strip() for number in ranged.numbers), form)
    return None if looks_numeric(cell) else _between(cell) or _listed(cell, (";", ", "), 3)


def _between(cell: str) -> Range | None:
    text = re.sub("^(from|between|von|od|de|от) ", "", cell, flags=re.IGNORECASE)
    for form, separator in _FORMS.items():
        for found in separator.finditer(text):
            first, second = text[: found.start()].strip(), text[found.end() :].strip()
            if not (looks_numeric(first) and looks_numeric(second)) or (found[0] == " and " and text == cell):
                continue
            if form == "margin" and unit_of(second) == "%" != unit_of(first):
                return Range(_in_one_unit([first, second.strip("% ")]), "percent")
            if form == "dash" or found[0] in "–—":
                is_date = re.match(r"0\d", second) or re.match(r"0\d", first)
                return None if is_date else Range(_in_one_unit([first, second]), "dash")
            return Range(_in_one_unit([first, second]), form)
    return None


def _listed(text: str, separators: tuple[str, ...], fewest: int) -> Range | None:
    separator = next((separator for separator in separators if separator in text), ";")
    numbers = [number.strip() for number in text.split(None if separator == " " else separator)]
    fits = fewest <= len(numbers) <= 4 and all(map(looks_numeric, numbers))
    return Range(_in_one_unit(numbers), "list") if fits else None


def _in_one_unit(numbers: list[str]) -> tuple[str, ...]:
    units = [unit_of(number) for number in numbers]
    shared = max(units)
    return tuple(number if unit else f"{number} {shared}".strip() for number, unit in zip(numbers, units, strict=True))


def ranges_in(column: pa.Array) -> dict[str, Range]:
    """Each different range of a column, by its text."""
    likely = pc.unique(column.filter(pc.match_substring_regex(column, _MAYBE, ignore_case=True)))
    return {cell: found for cell in likely.to_pylist() if (found := split_range(cell))}


def may_be_classes(ranges: Collection[Range]) -> bool:
    """Whether a column's ranges, one for each cell, recur as classes such as 1 to 5 years do."""
    return len({*ranges}) < len(ranges) and all(one.form in ("dash", "words") for one in ranges)


def with_stand_ins(grid: Grid, graded: Collection[str] = ()) -> Grid:
    """Each range gives way to its first number, but stays in `raw`. With no range, the same grid comes back."""
    every = {cell: one for cell, one in ranges_in(pa.concat_arrays(grid.columns)).items() if plain(cell) not in graded}
    if not any(one.form == "brackets" and cell[0] == "(" for cell, one in every.items()):
        every = {cell: one for cell, one in every.items() if one.form != "negative"}
    if not every:
        return grid
    found = [{cell: every[cell] for cell in pc.unique(column).to_pylist() if cell in every} for column in grid.columns]
    first = next(j for j, column in enumerate(grid.columns) if pc.max(pc.binary_length(column)).as_py())
    top = grid.columns[first][:SAMPLE_ROWS].to_pylist()
    among_values = first == len(found) - 1 or any(map(looks_numeric, top))
    among_values |= any(one.is_sure for ranges in found[first + 1 :] for one in ranges.values())
    if _are_names(top[0], found[first].values(), among_values):
        found[first] = {}
    columns = list(grid.columns)
    for j, ranges in enumerate(found):
        if ranges:
            numbers = pa.array([one.numbers[0] for one in ranges.values()], pa.string())
            columns[j] = pc.coalesce(numbers.take(pc.index_in(columns[j], pa.array(ranges, pa.string()))), columns[j])
    return replace(grid, columns=columns) if any(found) else grid


def _are_names(header: str, ranges: Collection[Range], among_values: bool) -> bool:
    """In the first column, 18 to 25 may well be the name of an age group."""
    if not header or column_kind(header) == "names" or not any(one.is_sure for one in ranges):
        return True
    return not among_values and all(one.form != "margin" for one in ranges)
