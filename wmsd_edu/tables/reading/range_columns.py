"""Columns that together give one criterion's ranges: "Price low" and "Price high", or "Price" over "from" and "to"."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ...errors import InputError
from ...numeric.settings import read_type
from ...text import quoted
from ..vocabulary import MISSING, RANGE_ENDS, shown
from .grid import SAMPLE_ROWS, Grid
from .numerals import Numerals, looks_numeric
from .sheet import letters
from .table import Table

_HEADER_ROWS = 12
_END = re.compile(
    "|".join(rf"(?P<{end}>(?<![^\W_])(?:{words})(?![^\W_]))" for end, words in RANGE_ENDS.items()), re.IGNORECASE
)
_SHAPES = (("low", "peak", "high"), ("low", "high"), ("peak", "margin"))


class Group(NamedTuple):
    name: str
    columns: tuple[int, ...]
    """From the low end to the high end; or the value and its margin."""
    has_margin: bool = False
    is_sure: bool = True


class Groups(NamedTuple):
    found: Sequence[Group] = ()
    header: int = 0
    second_header: int | None = None


def find_groups(table: Table, criteria: Sequence[str] | None) -> Groups:
    """A column that the user has named as a criterion, or has given a role, stays on its own."""
    rows = table.grid.rows(table.grid.filled_rows()[:SAMPLE_ROWS])
    given = table.header_row
    for i in list(rows)[:_HEADER_ROWS] if given is None else [i for i in (given - 2, given - 1) if i in rows]:
        if all(looks_numeric(cell) or not cell for cell in rows[i][1:]):
            continue
        columns = list(zip(*(row for k, row in rows.items() if k > i), strict=True))
        free = {
            j for j, cells in enumerate(columns) if j not in table.told.columns and _holds_numbers(cells[1:] or cells)
        }
        below = rows.get(i + 1)
        if below and (found := _under_one_name(rows[i], below, free, columns)):
            worded = not any(looks_numeric(below[j]) for j in found[0].columns)
            return Groups(found, i, i + 1 if worded else None)
        if found := list(_by_words(rows[i], {j for j in free if rows[i][j] not in (criteria or ())})):
            return Groups(found, i)
    return Groups()


def has_ends(headers: Sequence[object]) -> bool:
    """Whether a frame's headers may group its columns. Those of two levels come as tuples."""
    words = [*map(str, headers)]
    return any(isinstance(header, tuple) for header in headers) or any(_by_words(words, {*range(len(words))}))


def _holds_numbers(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells[:30] if cell.lower() not in MISSING]
    return bool(filled) and 3 * sum(map(looks_numeric, filled)) >= len(filled)


def _by_words(header: list[str], free: set[int]) -> Iterator[Group]:
    """Headers that differ only in a word such as low or high. One with no such word may give the peak."""
    ends: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    names: dict[str, str] = {}
    for j in sorted(free):
        for name, end in _readings(shown(header[j])):
            if end == "margin" and not name and j - 1 in free:
                name = header[j - 1]
            names.setdefault(name.lower(), name)
            ends[name.lower()][end].append(j)
    for key, places in ends.items():
        shape = next((shape for shape in _SHAPES if all(len(places[end]) == 1 for end in shape)), ())
        columns = tuple(places[end][0] for end in shape)
        if (
            columns
            and free >= {*columns}
            and (key or not any(len(header[j]) < 2 or read_type(header[j]) for j in columns))
        ):
            free -= {*columns}
            yield Group(names[key] or f"{header[columns[0]]} to {header[columns[-1]]}", columns, "margin" in shape)


def _readings(header: str) -> Iterator[tuple[str, str]]:
    """What is left of a header without one word for an end, and which end that is."""
    yield header, "peak"
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=\w)(?=±|[上下]限)", " ", header[:200])
    for found in _END.finditer(spaced):
        rest = re.sub(r"[(\[]\W*[)\]]", "", spaced[: found.start()] + spaced[found.end() :])
        yield " ".join(rest.split()).strip(" _.,:-"), str(found.lastgroup)


def _under_one_name(upper: list[str], lower: list[str], free: set[int], cells: list[tuple[str, ...]]) -> list[Group]:
    """In a merged header, the name stands over one of its columns or over each."""
    ends = [found.lastgroup if j in free and (found := _END.fullmatch(cell)) else None for j, cell in enumerate(lower)]
    groups = []
    for j in (j for j, end in enumerate(ends) if end):
        for shape in (shape for shape in _SHAPES if tuple(ends[j : j + len(shape)]) == shape):
            if len(names := {*upper[j : j + len(shape)]} - {""}) == 1:
                groups.append(Group(names.pop(), tuple(range(j, j + len(shape))), "margin" in shape))
    grouped = {j for group in groups for j in group.columns}
    for j in (j for j, end in enumerate(ends) if groups and end and j not in grouped and not upper[j]):
        raise InputError(
            f"In the two-row header, {quoted(lower[j])} in column {letters(j)} belongs to no range. "
            "Under each criterion's name, put 'from' first and 'to' next to it."
        )
    return groups or _by_evidence(upper, lower, free, cells)


def _by_evidence(upper: list[str], lower: list[str], free: set[int], cells: list[tuple[str, ...]]) -> list[Group]:
    """With words that are not known, or none: several names, each over the same run of columns that rise."""
    names = list(upper)
    for j in range(1, len(names)):
        names[j] = names[j] or (names[j - 1] if {j - 1, j} <= free else "")
    runs = [(name, tuple(run)) for name, run in groupby(sorted(free), names.__getitem__)]
    groups = [Group(name, run, is_sure=False) for name, run in runs if name and 1 < len(run) <= 4]
    words = {tuple("" if looks_numeric(lower[j]) else lower[j] for j in group.columns) for group in groups}
    if len(groups) < 2 or len(words) > 1 or any(looks_numeric(group.name) for group in groups):
        return []
    steps = (np.diff([Numerals(pa.array(cells[j])).guessed() for j in group.columns], axis=0) for group in groups)
    return [] if any((step < 0).any() for step in steps) else groups


def folded(grid: Grid, groups: Groups) -> Grid:
    """With one header row, and one column for each group. The others are emptied, so that all keep their letters."""
    if not groups.found:
        return grid
    raw, columns, empty = list(grid.raw), list(grid.columns), pa.repeat("", len(grid.columns[0]))
    for group in groups.found:
        for part in (raw, columns):
            filled = [pc.if_else(pc.equal(grid.columns[j], ""), None, part[j]) for j in group.columns]
            for j in group.columns:
                part[j] = empty
            part[group.columns[0]] = pc.coalesce(*filled, empty)
    grid = replace(grid, raw=raw, columns=columns)
    changes: dict[tuple[int, int], str] = {}
    if groups.second_header is not None:
        for j, pair in enumerate(zip(*grid.rows([groups.header, groups.second_header]).values(), strict=True)):
            changes |= {(groups.header, j): " ".join(dict.fromkeys(pair)).strip(), (groups.second_header, j): ""}
    return grid.with_cells(changes | {(groups.header, group.columns[0]): group.name for group in groups.found})
