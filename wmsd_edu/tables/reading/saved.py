"""The rows that only this package writes: the variant, the grades, and the format's version.

A saved problem that needs none of them is version 1, which has no mark. docs/files.md describes both.
"""

import json
from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from ...errors import InputError
from ...numeric.grades import Scale, check_grades
from ...numeric.settings import check_choice
from ...numeric.variants import Variant
from ...text import quoted
from ..vocabulary import MARK, TARGET_ROWS, VERSION, WORKBOOK_TITLE, guard, shown, unguard
from .grid import Grid
from .numerals import looks_numeric

_METHOD_ROWS = ("grades", "normalization", "costs", "squared weights")


@dataclass(frozen=True)
class Saved:
    grid: Grid
    """Without those rows, and without anything below them."""
    variant: Variant | None = None
    grades: dict[str, Scale] = field(default_factory=dict)
    header_row: int | None = None
    is_ours: bool = True
    """What this package wrote means what it says, even if one column happens to be the sum of the others."""


def take_method(grid: Grid) -> Saved:
    """A grid that has no mark of version 2 comes back as it is."""
    first = grid.columns[0]
    marks = pc.indices_nonzero(pc.equal(first, "format")).to_pylist() if len(grid.columns) > 1 else []
    end = next((i for i in marks if grid.columns[1][i].as_py().startswith(f"{MARK} ")), None)
    if end is None:
        return Saved(grid, is_ours=_is_version_1(grid))
    if (mark := grid.columns[1][end].as_py()) != f"{MARK} {VERSION}":
        raise InputError(f"Row {end + 1} gives the format {quoted(mark)}, which this release cannot read. Upgrade it.")
    rows: dict[str, list[str]] = {}
    is_workbook = first[0].as_py() == WORKBOOK_TITLE
    while end and (label := first[end - 1].as_py()) in (*_METHOD_ROWS, *TARGET_ROWS * is_workbook):
        if label in _METHOD_ROWS and looks_numeric(grid.columns[1][end - 1].as_py()):
            break  # an alternative of that name
        end -= 1
        rows[label] = [shown(cell) for cell in grid.rows([end])[end][1:]]
    header = max(pc.index(first, "name").as_py(), 0)
    try:
        criteria = [unguard(cell, cell) for cell in grid.rows([header])[header][1:]]
        grades = {name: json.loads(cell) for name, cell in zip(criteria, rows.get("grades", ()), strict=False) if cell}
        own = check_grades(grades).own
        variant = _variant(rows)
    except ValueError as error:
        cause = error if isinstance(error, InputError) else "The row of grades is damaged."
        raise InputError(f"In the settings from row {end + 1} on: {cause}") from None
    if is_workbook:
        return Saved(_inputs_of_workbook(grid, header, end, rows), variant, own, header + 1)
    raw, trimmed = ([column[:end] for column in part] for part in (grid.raw, grid.columns))
    return Saved(Grid(raw, trimmed, grid.delimiter), variant, own)


def _is_version_1(grid: Grid) -> bool:
    header = [column[0].as_py() for column in grid.columns]
    return header[0] == "name" and ((grid.delimiter == "," and grid.crlf) or {"wm", "wsd"} <= {*header})


def _variant(rows: dict[str, list[str]]) -> Variant | None:
    normalization, costs, squared = (rows[label][0] if label in rows else None for label in _METHOD_ROWS[1:])
    if not (normalization or costs or squared):
        return None
    return Variant().but(normalization, costs, check_choice(squared or "yes", ("yes", "no"), "answer") == "yes")


def _inputs_of_workbook(grid: Grid, header: int, end: int, targets: dict[str, list[str]]) -> Grid:
    """As a saved problem would have them. A workbook shows names as they are, and gives a target in two rows."""
    raw = [column[:end].to_pylist() for column in grid.raw if column[header].as_py()]
    labels = raw[0]
    weights = max((i for i, label in enumerate(labels) if label == "weight"), default=end - 1)
    for j, column in enumerate(raw):
        column[:header] = [""] * header
        column[header] = guard(column[header]) if j else column[header]
        if j and column[weights + 1 : weights + 2] == ["target"] and targets.keys() >= {*TARGET_ROWS}:
            column[weights + 1] = "target=" + ":".join(targets[label][j - 1] for label in TARGET_ROWS)
    labels[header + 1 : weights] = map(guard, labels[header + 1 : weights])
    columns = [pa.array(column, pa.string()) for column in raw]
    return Grid(columns, [pc.utf8_trim_whitespace(column) for column in columns], grid.delimiter)
