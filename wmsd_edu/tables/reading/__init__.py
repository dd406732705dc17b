"""`read_table`, a line of stages: bytes → grid → blocks → one table, the right way round → roles → numbers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from inspect import signature
from itertools import compress
from typing import Any

from ...errors import InputError, within_memory
from ...numeric.intake import read_only
from ...numeric.kernels import Array
from ...numeric.problem import Problem
from ...numeric.ranges import Ranges
from ...text import choices, quoted
from ..vocabulary import shown
from .blocks import MOST_ROWS
from .cautions import doubtful_columns, doubtful_rows
from .columns import Column, Roles, assign_roles
from .end_rows import Layout
from .files import Source, identity, read_grid
from .grid import Grid
from .names import read_names
from .numerals import Mask
from .range_cells import with_stand_ins
from .ranges import RangeTable, find_roles, group_pointer, pointer, read_corners
from .rows import find_layout
from .saved import Saved, take_method
from .settings_rows import apply_beside, apply_settings, refuse_weighted_words
from .sheet import SHOWN_COLUMNS, SHOWN_ROWS, Line, Sheet
from .side_tables import Beside, side_settings
from .table import Table, find_table, graded_words
from .values import Places, decimal_signs, read_values
from .words import word_columns


@within_memory
def read_table(
    source: Source,
    *,
    sheet: str | int | None = None,
    criteria: Sequence[str] | None = None,
    names: str | None = None,
    header_row: int | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    drop_incomplete: bool = False,
    progress: Callable[[float], None] = lambda done: None,
    grades: Mapping[str, Any] | None = None,
    cells: str | None = None,
    transpose: bool | None = None,
    roles: Mapping[str | int, str] | None = None,
) -> Problem:
    """Read a table as it was saved: CSV, TSV, XLSX, XLS or ODS. Every guess is named in its `notes`.

    Args:
        source: A path, an open file, or a file's bytes. For pasted text, pass `io.StringIO(text)`.
        sheet: A workbook's sheet, by name or by number from 1. The first with content by default.
        criteria: The columns to use, in this order. Every column of numbers by default.
        names: The column that names the alternatives.
        header_row: The header's row, counted from 1, or 0 if there is none.
        encoding: A text file's encoding, such as "cp1250".
        delimiter: One character, "tab" or "space".
        decimal: "point" or "comma".
        drop_incomplete: Leave out, and list, rows with a missing or bad cell. By default they are refused.
        progress: Called with the part that is done, from 0 to 1.
        grades: A number for each word, such as {"low": 1, "high": 3}; or such a mapping for each criterion.
        cells: The range to read, such as "B3:F10". By default the decision matrix is looked for.
        transpose: True if the criteria stand in rows, False if in columns. By default the evidence decides.
        roles: Corrections by row number or column letter, such as {"2": "ignore", "E": "criterion"}.
    """
    saved = take_method(read_grid(source, sheet, encoding, delimiter))
    finding = dict(zip(_FINDING, (cells, transpose, roles, header_row, criteria, names, grades), strict=True))
    ranges = _ranges_at_the_top(saved, finding)
    cautions = pointer(ranges, drop_incomplete) if ranges else []
    table = find_table(saved, cells, transpose, roles, header_row, criteria, names, grades)
    cautions += group_pointer(table, criteria)
    progress(0.4)
    layout, parts = _roles(table, criteria, names)
    progress(0.7)
    if criteria is None:
        refuse_weighted_words(table.grid, layout.settings, parts.words)
    places, notes = _names(table, layout, parts)
    signs = decimal_signs(parts.criteria, decimal, table.grid.delimiter, notes)
    values, complete = read_values(
        parts.criteria, signs, places, drop_incomplete, notes, lambda done: progress(0.7 + 0.3 * done)
    )
    problem = _problem(table, layout, parts, criteria is None, places, signs, values, complete, notes + cautions)
    return replace(problem, variant=saved.variant, source=identity(source))


@within_memory
def read_ranges(source: Source, keep_missing: bool = False, **options: Any) -> Ranges:
    """Read a table whose cells may be ranges, and on request gaps. The options are those of `read_table`."""
    for unknown in options.keys() - signature(read_table).parameters.keys():
        raise InputError(f"There is no option {quoted(unknown)}. {choices(unknown, signature(read_table).parameters)}")
    saved = take_method(read_grid(source, *map(options.get, ("sheet", "encoding", "delimiter"))))
    found = _find_ranges(saved, with_stand_ins(saved.grid, graded_words(options.get("grades"))), options)
    table, layout, parts, all_columns = found.table, found.layout, found.roles, options.get("criteria") is None
    if all_columns:
        refuse_weighted_words(table.grid, layout.settings, parts.words)
    places, notes = _names(table, layout, parts)
    corners, margins, signs, kept = read_corners(
        found, places, options.get("decimal"), bool(options.get("drop_incomplete")), keep_missing, notes
    )
    problem = _problem(table, layout, parts, all_columns, places, signs, corners[1], kept, notes)
    return Ranges(replace(problem, variant=saved.variant, source=identity(source)), corners[:, kept], margins[kept])


def read_sheet(source: Source, **options: Any) -> Sheet:
    """The sheet as it is, with the roles that `read_table` finds under the same options, as far as it gets."""
    grid = read_grid(source, *map(options.get, ("sheet", "encoding", "delimiter")))
    rows = grid.rows(range(min(grid.area.bottom, SHOWN_ROWS))).values()
    sheet = Sheet([[shown(cell) for cell in row[:SHOWN_COLUMNS]] for row in rows])
    with suppress(InputError):
        saved = take_method(grid)
        if (ranges := _ranges_at_the_top(saved, options)) and _is_refused(ranges):
            table, layout, parts = ranges.table, ranges.layout, ranges.roles
            return replace(sheet, area=table.area, turned=table.grid.turned, lines=_lines(table.grid, layout, parts))
        table = find_table(saved, grading=True, **{name: options.get(name) for name in _FINDING})
        sheet = replace(sheet, area=table.area, turned=table.grid.turned)
        layout, parts = _roles(table, options.get("criteria"), options.get("names"))
        beside = {place: kind for kind, lines in _beside(table, layout, parts).items() for place in lines[0].places}
        sheet = replace(sheet, lines=_lines(table.grid, layout, parts), beside=beside)
    return sheet


def read_words(source: Source, **options: Any) -> dict[str, list[str]]:
    """The columns that may be grades, with their words. The options are those of `read_table`."""
    saved = take_method(read_grid(source, *map(options.get, ("sheet", "encoding", "delimiter"))))
    table = find_table(saved, **{name: options.get(name) for name in _FINDING} | {"grades": None}, grading=False)
    return word_columns(table.grid, table.header_row, options.get("names"))


_FINDING = ("cells", "transpose", "roles", "header_row", "criteria", "names", "grades")


@contextmanager
def _with_notes(table: Table) -> Iterator[None]:
    """Another sheet, encoding or range may be the remedy for a refusal."""
    try:
        yield
    except InputError as error:
        raise InputError(" ".join([str(error), *table.notes])) from None


def _roles(table: Table, criteria: Sequence[str] | None, names: str | None) -> tuple[Layout, Roles]:
    with _with_notes(table):
        layout = find_layout(table.grid, table.header_row, table.told.rows, table.guessing)
        return layout, assign_roles(table.grid, layout, criteria, names, table.told.columns, table.guessing)


def _find_ranges(saved: Saved, stand_ins: Grid, options: Mapping[str, Any]) -> RangeTable:
    table = find_table(replace(saved, grid=stand_ins), grading=True, **{name: options.get(name) for name in _FINDING})
    with _with_notes(table):
        return find_roles(table, options.get("criteria"), options.get("names"), stand_ins is not saved.grid)


def _ranges_at_the_top(saved: Saved, options: Mapping[str, Any]) -> RangeTable | None:
    """The table as `read_ranges` finds it, if its first rows hold any range. Further down, a range is a bad cell."""
    top = saved.grid.within(saved.grid.area._replace(bottom=min(saved.grid.area.bottom, MOST_ROWS)))
    if (stand_ins := with_stand_ins(top, graded_words(options.get("grades")))) is not top:
        with suppress(InputError):
            return _find_ranges(replace(saved, grid=top), stand_ins, options)
    return None


def _is_refused(ranges: RangeTable) -> bool:
    try:
        pointer(ranges, drop_incomplete=True)
    except InputError:
        return True
    return False


def _beside(table: Table, layout: Layout, parts: Roles) -> dict[str, list[Beside]]:
    if not table.others:
        return {}
    names = parts.names.numerals.cells.to_pylist() if parts.names else []
    found = side_settings(table.others, [column.name for column in parts.criteria], names)
    return {kind: lines for kind, lines in found.items() if kind not in layout.settings}


def _names(table: Table, layout: Layout, parts: Roles) -> tuple[Places, list[str]]:
    labels, notes = read_names(table.grid, layout, parts.names, table.told.rows) if parts.names else (None, [])
    return Places(table.grid, layout.body, labels), notes


def _problem(
    table: Table,
    layout: Layout,
    parts: Roles,
    all_columns: bool,
    places: Places,
    signs: list[str],
    values: Array,
    complete: Mask,
    notes: list[str],
) -> Problem:
    grid, told, labels = table.grid, table.told.rows, places.names
    cautions = list(doubtful_rows(values, places, told)) if complete.all() and layout.header is not None else []
    if not complete.all():
        labels = labels or [f"A{i}" for i in range(1, len(values) + 1)]
        values, labels = values[complete], list(compress(labels, complete))
    cautions += doubtful_columns(parts, values, table.guessing) if all_columns else ()
    problem = Problem(read_only(values), tuple(column.name for column in parts.criteria), labels)
    problem = apply_settings(problem, grid, layout.settings, parts, signs, list(layout.reasons))

    def place(column: Column) -> int:
        return sum(other.position < column.position for other in parts.criteria)

    words = {column.name: (place(column), column.numerals.cells.filter(complete)) for column in parts.words}
    spare = {column.name: (place(column), column.numerals.guessed()[complete]) for column in parts.derived}
    problem = replace(
        problem,
        grades={name: table.scales[name] for name in problem.criteria if name in table.scales},
        words=words if all_columns else {},
        text_columns=tuple(words),
        spare={name: column for name, column in spare.items() if name and name not in problem.criteria},
        notes=(*cautions, *table.notes, *layout.notes, *parts.notes, *notes),
    )
    return apply_beside(problem, _beside(table, layout, parts))


def _lines(grid: Grid, layout: Layout, parts: Roles) -> dict[str, Line]:
    rows = dict.fromkeys(grid.filled_rows()[:SHOWN_ROWS].tolist(), Line("ignore", "a title, a remark or a summary"))
    rows |= dict.fromkeys(layout.body[:SHOWN_ROWS].tolist(), Line("alternative", "it has a value for each criterion"))
    rows |= {} if layout.header is None else {layout.header: Line("names", "it is the header")}
    for kind, row in layout.settings.items():
        rows[row] = Line(kind if kind in ("weights", "types") else "domains", "its label or its cells say so")
    rows |= {row: rows[row]._replace(reason=reason) for row, reason in layout.reasons.items() if row in rows}
    columns = {column.position: Line("ignore", reason) for column, reason in parts.reasons.items()}
    columns |= {column.position: Line("criterion", "it holds numbers") for column in parts.criteria}
    columns |= {parts.names.position: Line("names", "it names the alternatives")} if parts.names else {}
    lines = {grid.row_key(i): line for i, line in rows.items()}
    return lines | {grid.column_key(j): line for j, line in columns.items()}
