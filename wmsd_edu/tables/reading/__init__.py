"""`read_table`: bytes → grid of text → header, settings and alternatives → names and numbers."""

import os
import stat
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import IO, Any

import pyarrow.compute as pc

from ...errors import InputError, within_memory
from ...numeric.grades import Scale, check_grades
from ...numeric.intake import read_only
from ...numeric.problem import Problem
from ...text import listed, quoted
from .. import limits
from ..vocabulary import ROW_LABELS, TYPED_POINT, unguard
from .columns import Column, assign_roles, read_columns
from .decoding import as_utf8
from .doubts import doubtful_columns, doubtful_rows
from .grid import Grid, split_text
from .rows import Layout, find_layout
from .saved import take_method
from .settings_rows import apply_settings, refuse_weighted_words
from .values import Places, decimal_signs, read_values
from .words import graded, word_columns
from .workbooks import is_workbook, split_workbook

Source = str | os.PathLike[str] | bytes | IO[Any]

_MISPLACED, _LIKE_A_SETTING = (
    f"^({'|'.join(ROW_LABELS[kind] for kind in kinds)}):?$"
    for kinds in (("weights", "types"), ("low", "high", "total"))
)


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
) -> Problem:
    """Read a table as it was saved: CSV, TSV, XLSX, XLS or ODS. Every guess is named in its `notes`.

    Args:
        source: A path, an open file, or a file's bytes. For pasted text, pass `io.StringIO(text)`.
        sheet: A workbook's sheet, by name or by number from 1. The first with content by default.
        criteria: The columns to use, in this order. Every column of numbers by default.
        names: The column that names the alternatives.
        header_row: The header's row, counted from 1, or 0 if there is none.
        encoding: A text file's encoding, such as "cp1250".
        delimiter: One character, or "tab".
        decimal: "point" or "comma".
        drop_incomplete: Leave out, and list, rows with a missing or bad cell. By default they are refused.
        progress: Called with the part that is done, from 0 to 1.
        grades: A number for each word, such as {"low": 1, "high": 3}; or such a mapping for each criterion.
    """
    if header_row is not None and not (isinstance(header_row, int) and header_row >= 0):
        raise InputError(f"The header row must be a row's number, or 0 for none, not {quoted(header_row)}.")
    notes: list[str] = []
    saved = take_method(_read_grid(source, sheet, encoding, delimiter, notes))
    grid, header_row = saved.grid, saved.header_row if header_row is None else header_row
    scales: dict[str, Scale] = {}
    if saved.header_row:
        notes.clear()  # the other sheet of our own workbook is only for its chart
    if grades is not None or saved.grades:
        given = check_grades({} if grades is None else grades)
        grid, scales = graded(grid, replace(given, own=saved.grades | given.own), header_row, names)
        given.check_used(scales)
    progress(0.4)
    about_file = " ".join(notes)  # another sheet or another encoding may be the remedy
    try:
        layout = find_layout(grid, header_row, notes)
        columns = read_columns(grid, layout)
        roles = assign_roles(columns, criteria, names, grid.delimiter, notes)
    except InputError as error:
        raise InputError(f"{error} {about_file}".strip()) from None
    if criteria is None:
        notes += doubtful_columns(roles, columns)
        refuse_weighted_words(grid, layout.settings, roles.words)
    progress(0.7)
    labels = _labels(grid, layout, roles.names, notes) if roles.names else None
    signs = decimal_signs(roles.criteria, decimal, grid.delimiter, notes)
    places = Places(layout.body, labels)
    values, complete = read_values(
        roles.criteria, signs, places, drop_incomplete, notes, lambda done: progress(0.7 + 0.3 * done)
    )
    if complete.all():
        notes += doubtful_rows(values, places)
    else:
        labels = labels or [f"A{i}" for i in range(1, len(values) + 1)]
        values, labels = values[complete], list(compress(labels, complete))
    problem = Problem(read_only(values), tuple(column.name for column in roles.criteria), labels)
    problem = apply_settings(problem, grid, layout.settings, roles, signs)
    words = {
        column.name: (
            sum(other.position < column.position for other in roles.criteria),
            column.numerals.cells.filter(complete),
        )
        for column in roles.words
    }
    scales = {name: scales[name] for name in problem.criteria if name in scales}
    problem = replace(problem, variant=saved.variant, grades=scales, words=words if criteria is None else {})
    return replace(problem, notes=tuple(notes), text_columns=tuple(words), source=_identity(source))


def read_words(source: Source, **options: Any) -> dict[str, list[str]]:
    """The columns that may be grades, with their words. The options are those of `read_table`."""
    saved = take_method(_read_grid(source, options.get("sheet"), options.get("encoding"), options.get("delimiter"), []))
    return word_columns(saved.grid, options.get("header_row", saved.header_row), options.get("names"))


def _identity(source: Any) -> os.stat_result | None:
    try:
        found = Path(source).stat() if isinstance(source, str | os.PathLike) else os.fstat(source.fileno())
    except (OSError, AttributeError):
        return None
    return found if stat.S_ISREG(found.st_mode) else None


def _read_grid(source: Source, sheet: Any, encoding: str | None, delimiter: str | None, notes: list[str]) -> Grid:
    data = _contents(source)
    limits.check_bytes(len(data), limits.FILE_BYTES, "The file")
    if isinstance(data, str):
        data, encoding = data.encode(errors="replace"), "utf-8"
    if is_workbook(data):
        return split_workbook(data, sheet, notes)
    if sheet is not None:
        raise InputError("This is a text file, which has no sheets. Leave --sheet out.")
    return split_text(as_utf8(data, encoding, notes), delimiter)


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


def _labels(grid: Grid, layout: Layout, column: Column, notes: list[str]) -> list[str]:
    cells, raw = column.numerals.cells, grid.raw[column.position]
    labels = cells.to_pylist()

    guarded, empty = f"^'|{TYPED_POINT}", "^$"
    any_of_them = "|".join([guarded, empty, _MISPLACED, _LIKE_A_SETTING])
    special = pc.indices_nonzero(pc.match_substring_regex(cells, any_of_them, ignore_case=True))

    def matching(pattern: str) -> list[int]:
        return special.filter(pc.match_substring_regex(cells.take(special), pattern, ignore_case=True)).to_pylist()

    for i in matching(guarded):
        labels[i] = unguard(raw[layout.body[i]].as_py(), labels[i])
    if unnamed := matching(empty):
        for i in unnamed:
            labels[i] = f"row {layout.body[i] + 1}"
        notes.append(f"Alternatives with no name are called by their row: {listed(labels[i] for i in unnamed)}.")
    for i in matching(_MISPLACED):
        raise InputError(
            f"Row {layout.body[i] + 1} is labelled {quoted(labels[i])}, but cannot be read as a setting. A setting "
            "stands once, above or below all alternatives, and types are words such as gain and cost. "
            "If it is an alternative, put an apostrophe before its name."
        )
    if alike := [f"{quoted(labels[i])} (row {layout.body[i] + 1})" for i in matching(_LIKE_A_SETTING)]:
        notes.append(
            f"Read as an alternative: {listed(alike)}. Domains need both a min and a max row, "
            "and a total must agree with the rows above it."
        )
    if len(set(labels)) < len(labels):
        repeated = [quoted(name) for name, count in Counter(labels).items() if count > 1]
        notes.append(f"Repeated names, each row of which is ranked on its own: {listed(repeated)}.")
    return labels
