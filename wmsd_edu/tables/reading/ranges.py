"""The stages that differ for a table of ranges: its roles, and from its cells to the corners of each range."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ...errors import FOR_RANGES, InputError
from ...numeric.kernels import Array
from ...numeric.ranges import CORNERS, FOR_A_GAP, IN_ORDER, with_margin
from ...text import Caution, listed, quoted
from ..vocabulary import shown
from .columns import Column, Roles, assign_roles
from .end_rows import Layout
from .grid import Grid
from .numerals import Mask, Numerals
from .range_cells import Range, may_be_classes, ranges_in, split_range
from .range_columns import Group, Groups, find_groups, folded
from .rows import find_layout
from .splitting import trimmed
from .table import Table
from .values import Places, column_unit, decimal_signs, left_out


@dataclass(frozen=True)
class Criterion:
    column: Column
    """With its cells as they were written."""
    ranges: dict[int, Range]
    """By their places among the alternatives. Any other cell is one number, a gap or a fault."""
    is_group: bool = False

    def spread_out(self) -> tuple[Column, NDArray[np.intp], NDArray[np.intp]]:
        """All its numbers in one column; the alternative of each; and where each corner of each cell stands."""
        rows = np.arange(len(self.column.numerals.cells))
        if not self.ranges:
            return self.column, rows, np.tile(rows, (4, 1))
        cells = self.column.numerals.cells.to_pylist()
        numbers = [self.ranges[i].numbers if i in self.ranges else (cell,) for i, cell in enumerate(cells)]
        counts = np.array([*map(len, numbers)])
        corners = np.array([CORNERS[count] for count in counts.tolist()]).T + np.cumsum(counts) - counts
        flat = Numerals(pa.array([number for cell in numbers for number in cell], pa.string()))
        return replace(self.column, numerals=flat), np.repeat(rows, counts), corners

    def marked(self, *forms: str) -> Mask:
        mask = np.zeros(len(self.column.numerals.cells), dtype=bool)
        mask[[i for i, one in self.ranges.items() if one.form in forms]] = True
        return mask


@dataclass(frozen=True)
class RangeTable:
    table: Table
    layout: Layout
    roles: Roles
    criteria: list[Criterion]


def find_roles(table: Table, wanted: Sequence[str] | None, names: str | None, has_stand_ins: bool) -> RangeTable:
    groups = find_groups(table, wanted)
    grid, header_row = folded(table.grid, groups), groups.header + 1 if groups.found and table.header_row else None
    layout = find_layout(grid, header_row or table.header_row, table.told.rows, table.guessing)
    _check_settings(table.grid, layout, groups)
    if has_stand_ins:  # a header or a weight is no range
        rows = [row for row in (layout.header, *layout.settings.values()) if row is not None]
        cells = {(i, j): column[i].as_py().strip() for i in rows for j, column in enumerate(grid.raw)}
        grid = grid.with_cells({place: cell for place, cell in cells.items() if split_range(cell)})
    guessing = table.guessing and not (has_stand_ins or groups.found)  # one end of a range is no evidence
    roles = assign_roles(grid, layout, wanted, names, table.told.columns, guessing)

    by_first, criteria = {group.columns[0]: group for group in groups.found}, []
    for column in roles.criteria:
        if column.position in by_first:
            criteria.append(_of_group(column, by_first[column.position], table.grid, layout))
        elif has_stand_ins and column.name not in table.scales:
            criteria.append(_of_cells(column, grid, layout))
        else:
            criteria.append(Criterion(column, {}))
    others = [j for group in groups.found for j in group.columns[1:]]
    roles = replace(
        roles,
        names=roles.names and _as_written(roles.names, grid, layout),
        reasons=roles.reasons | {Column(j, "", "", Numerals(pa.array([]))): "it belongs to a range" for j in others},
        notes=[*roles.notes, *_about_groups(groups, grid, roles)],
    )
    return RangeTable(replace(table, grid=grid, guessing=guessing), layout, roles, criteria)


def _as_written(column: Column, grid: Grid, layout: Layout) -> Column:
    return replace(column, numerals=Numerals(trimmed(grid.raw[column.position]).take(pa.array(layout.body))))


def _of_cells(column: Column, grid: Grid, layout: Layout) -> Criterion:
    written = _as_written(column, grid, layout)
    found = ranges_in(written.numerals.cells)
    if not found:
        return Criterion(column, {})
    pairs = zip(written.numerals.cells.to_pylist(), column.numerals.cells.to_pylist(), strict=True)
    return Criterion(
        written, {i: found[cell] for i, (cell, read) in enumerate(pairs) if cell != read and cell in found}
    )


def _of_group(column: Column, group: Group, grid: Grid, layout: Layout) -> Criterion:
    parts = [_as_written(replace(column, position=j), grid, layout).numerals.cells.to_pylist() for j in group.columns]
    cells, joint = list(zip(*parts, strict=True)), " ± " if group.has_margin else " to "
    ranges = [(group.has_margin and split_range(joint.join(cell))) or Range(cell, "words") for cell in cells]
    ranges = [Range(one.numbers, "margin") if group.has_margin and one.form == "words" else one for one in ranges]
    written = Numerals(pa.array([joint.join(number or "?" for number in cell) for cell in cells], pa.string()))
    return Criterion(replace(column, numerals=written), dict(enumerate(ranges)), is_group=True)


def _check_settings(grid: Grid, layout: Layout, groups: Groups) -> None:
    for row, cells in grid.rows(list(layout.settings.values())).items() if groups.found else ():
        for group in groups.found:
            if len(given := dict.fromkeys(shown(cells[j]) for j in group.columns if cells[j])) > 1:
                raise InputError(
                    f"{grid.row_name(row, True)} gives {quoted(group.name)} the settings {listed(map(quoted, given))}. "
                    "Only values can be ranges. Give each criterion one weight, one type and one domain."
                )


def _about_groups(groups: Groups, grid: Grid, roles: Roles) -> Iterator[str]:
    used = [group for group in groups.found if group.columns[0] in {column.position for column in roles.criteria}]
    if used:
        places = (f"{quoted(group.name)} ({listed(map(grid.column_key, group.columns))})" for group in used)
        note = f"Several {'rows' if grid.turned else 'columns'} give the ranges of {listed(places)}."
        yield note if used[0].is_sure else Caution(f"{note} That is a guess: they share a name, and their values rise.")


def read_corners(
    found: RangeTable, places: Places, decimal: str | None, drop_incomplete: bool, keep_missing: bool, notes: list[str]
) -> tuple[Array, Mask, list[str], Mask]:
    """The corners of each cell, which cells have margins, each column's decimal sign, and which rows are kept."""
    spread = [criterion.spread_out() for criterion in found.criteria]
    signs = decimal_signs([column for column, _, _ in spread], decimal, places.grid.delimiter, notes)
    corners = np.empty((4, len(places.rows), len(spread)))
    margins, bad, gaps = np.zeros((3, *corners.shape[1:]), dtype=bool)
    units = []
    for j, (criterion, (column, rows, where)) in enumerate(zip(found.criteria, spread, strict=True)):
        names = places.names and [places.names[i] for i in rows.tolist()]
        if unit := column_unit(column, Places(places.grid, places.rows[rows], names)):
            units.append(f"{column} in {unit}")
        numbers, missing = column.numerals.values(signs[j])[where], column.numerals.missing[where]
        bad[:, j], gaps[:, j] = (~np.isfinite(numbers) & ~missing).any(axis=0), missing.any(axis=0)
        margins[:, j] = criterion.marked("margin", "percent")
        relative = criterion.marked("percent") & ("%" not in column.name)
        with np.errstate(all="ignore"):
            margin = np.where(relative, abs(numbers[0]) * numbers[3] / 100, numbers[3])
            corners[..., j] = np.where(margins[:, j], with_margin(numbers[0], margin), numbers)
        notes += _doubts(criterion, places, relative)
    if units:
        notes.append(f"Units, taken off the numbers: {listed(units, 50)}.")
    if written := [criterion.column for criterion in found.criteria if criterion.ranges and not criterion.is_group]:
        notes.append(f"Cells were read as ranges in {listed(written)}.")
    if (namer := found.roles.names) and 2 * len(ranges_in(namer.numerals.cells)) > len(places.rows):
        undo = "If it is a criterion, put a column of names before it."
        notes.append(Caution(f"{namer} names the alternatives, although its cells look like ranges. {undo}"))

    if keep_missing and (empty := [column for column, why in found.roles.reasons.items() if why == "no values"]):
        notes.append(Caution(f"There is no value at all in {listed(empty)}, so the ranking does not allow for it."))

    faulty = bad | (gaps & (not keep_missing))
    kept = np.asarray(~faulty.any(axis=1))
    columns = [criterion.column for criterion in found.criteria]
    for i, j in np.argwhere(faulty)[:1] if not (drop_incomplete and kept.any()) else ():
        if not bad[i, j]:
            raise InputError(f"{columns[j]} of {places.row(i)} is missing. {FOR_A_GAP}")
        raise InputError(
            f"{places.cell(columns[j], i)}, which cannot be read as a number or a range. Write it like 6, 5 to 7, "
            "6 ± 1 or (5; 6; 8), with the same decimal sign as its column. Or use --drop-incomplete."
        )
    for i, j in np.argwhere((corners < np.fmax.accumulate(corners)).any(axis=0) & kept[:, None])[:1]:
        raise InputError(
            f"{places.cell(columns[j], i)}. {'A margin cannot be negative.' if margins[i, j] else IN_ORDER} "
            "If this is no criterion, choose the criteria with --criteria."
        )
    notes += left_out(faulty, columns, places)
    return corners, margins, signs, kept


def _doubts(criterion: Criterion, places: Places, relative: Mask) -> Iterator[str]:
    column = criterion.column
    for i in np.flatnonzero(relative)[:1]:
        yield f"{places.cell(column, i)}. Its margin is taken as that percentage of the value."
    cells = [] if criterion.ranges else column.numerals.cells[:200].to_pylist()
    bracketed = [i for i, cell in enumerate(cells) if cell.startswith("(") and split_range(cell)]
    if bracketed:
        cell, remedy = places.cell(column, bracketed[0]), "For a range, use square brackets or semicolons: [5; 7]."
        if len(bracketed) == len(cells):
            raise InputError(f"{cell}, which could be a range or a negative number. {remedy} Or use a minus sign.")
        yield Caution(f"{cell}, which was read as a negative number. {remedy}")


def pointer(found: RangeTable, drop_incomplete: bool) -> list[str]:
    """What plain ranking says about these ranges. It goes on only if it can leave them out and they may be labels."""
    ranged = [criterion for criterion in found.criteria if criterion.ranges and not criterion.is_group]
    names = found.roles.names.numerals.cells.to_pylist() if found.roles.names else None
    places, cautions = Places(found.table.grid, found.layout.body, names), []
    weights = found.layout.settings.get("weights")
    for criterion in ranged:
        cell = places.cell(criterion.column, min(criterion.ranges))
        whole = len(criterion.ranges) + criterion.column.numerals.missing.sum() == len(places.rows)
        cells = criterion.ranges.values()
        labels = may_be_classes(cells) or not any(one.is_sure for one in cells)
        weighted = weights is not None and found.table.grid.columns[criterion.column.position][weights].as_py()
        if whole and labels and not weighted and len(ranged) < len(found.criteria):
            cautions.append(Caution(f"{cell}, which may be a range. That column is not ranked. {FOR_RANGES}"))
        elif whole or not drop_incomplete:
            remedy = "A plain ranking needs one number." + " To leave the column out, use --criteria." * bool(whole)
            raise InputError(f"{cell}, which is a range. {remedy} {FOR_RANGES}")
    return list(cautions)


def group_pointer(table: Table, wanted: Sequence[str] | None) -> list[str]:
    """The same for columns of low and high ends. Under one header row, they may be meant as two criteria."""
    groups = find_groups(table, wanted)
    names = listed(quoted(group.name) for group in groups.found)
    if groups.second_header is not None and table.header_row is None:
        raise InputError(
            f"Rows {groups.header + 1} and {groups.second_header + 1} are a two-row header, with several columns "
            f"under {names}. A ranking needs one header row, and one number for each criterion. {FOR_RANGES}"
        )
    note = f"The ends of {names} are ranked as separate criteria, though they look like ranges. {FOR_RANGES}"
    return [Caution(note)] * (bool(groups.found) and wanted is None)
