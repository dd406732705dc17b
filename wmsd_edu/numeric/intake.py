"""Turns a DataFrame, an array or nested lists into a `Problem`."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from ..errors import FOR_RANGES, InputError
from ..text import counted, listed, quoted
from .grades import Grades, check_grades, no_grade, plain
from .problem import Problem

COPIED_CELLS = 4_000_000
"""A table up to this size is copied, so that later edits cannot reach a ranking. A larger one is viewed."""

_NUMERIC_KINDS = "biuf"


def as_problem(table: Any, grades: Any = None) -> Problem:
    if isinstance(table, Problem):
        return table if grades is None else _with_grades(table, check_grades(grades))
    scales = Grades({}, {}) if grades is None else check_grades(grades)
    if isinstance(table, pd.DataFrame):
        cells, labels, criteria = table, table.index, tuple(map(str, table.columns))
        numeric = all(isinstance(t, np.dtype) and t.kind in _NUMERIC_KINDS for t in table.dtypes)
    else:
        cells, labels = _grid(table), None
        criteria = tuple(f"C{j}" for j in range(1, cells.shape[1] + 1))
        numeric = cells.dtype.kind in _NUMERIC_KINDS
    if 0 in cells.shape:
        raise InputError("The table is empty. It needs at least one alternative and one criterion.")
    for criterion, count in Counter(criteria).items():
        if count > 1:
            raise InputError(f"{count} criteria are called {quoted(criterion)}. Give each its own name.")
    if numeric:
        scales.check_used(())
        values = np.array(cells, dtype=float, copy=cells.size <= COPIED_CELLS or None)
        return Problem(read_only(values), criteria, labels)
    problem = Problem(np.empty(cells.shape), criteria, labels)
    return _converted(np.asarray(cells, dtype=object), problem, scales)


def _with_grades(problem: Problem, grades: Grades) -> Problem:
    """With those of its file's columns of words that have grades, each in its place."""
    columns = list(zip(problem.criteria, problem.values.T, strict=True))
    for name, (place, cells) in reversed(list(problem.words.items())):
        if grades.scale(name, words := cells.to_pylist()):
            columns.insert(place, (name, words))
    if len(columns) == len(problem.criteria):
        grades.check_used(name for name, scale in problem.grades.items() if grades.scale(name, scale) == scale)
        return problem
    if problem.weights or problem.types or problem.domains or problem.grades:
        raise InputError("This table has settings for the criteria that it has now. Give the grades to read_table.")
    criteria, cells = tuple(name for name, _ in columns), np.array([cells for _, cells in columns], dtype=object).T
    notes = tuple(note for note in problem.notes if not note.startswith("Not criteria (words)"))
    left = {name: words for name, words in problem.words.items() if name not in criteria}
    notes += (f"Not criteria (words): {listed(map(quoted, left))}.",) * bool(left)
    added = [place for name, (place, _) in problem.words.items() if name in criteria]
    spare = {name: (at + sum(place <= at for place in added), column) for name, (at, column) in problem.spare.items()}
    wider = replace(problem, criteria=criteria, notes=notes, words=left, text_columns=tuple(left), spare=spare)
    return _converted(cells, wider, grades)


def read_only(array: Any) -> Any:
    view = array.view()
    view.setflags(write=False)
    return view


def _grid(table: Any) -> Any:
    if isinstance(table, str | bytes | Mapping) or not (isinstance(table, Sequence) or hasattr(table, "shape")):
        raise InputError(
            f"A table cannot be a {type(table).__name__}. Give a DataFrame, a 2-D array, a list of rows, "
            "or what read_table returns for a file."
        )
    if isinstance(table, np.ma.MaskedArray):
        table = np.where(np.ma.getmaskarray(table), None, table.data)  # type: ignore[call-overload]
    if isinstance(table, Sequence):
        widths = [len(row) if hasattr(row, "__len__") and not isinstance(row, str) else 0 for row in table]
        for i, width in enumerate(widths):
            if width != widths[0]:
                raise InputError(
                    f"Row {i + 1} has {counted(width, 'value')} and row 1 has {widths[0]}. "
                    "Give every alternative one value for each criterion."
                )
        try:
            table = np.array(table) if table else np.empty((0, 0))
        except ValueError:  # a cell is itself a list
            table = np.array(table, dtype=object)
    grid = np.asarray(table)
    if grid.ndim != 2:
        raise InputError(
            f"The table has {counted(grid.ndim, 'dimension')} and needs two: "
            "a row for each alternative, a column for each criterion."
        )
    if grid.dtype.kind in "mM":
        raise InputError("The table holds dates or durations. Convert them to numbers, such as days.")
    return grid


def _converted(cells: Any, problem: Problem, grades: Grades) -> Problem:
    """Cell by cell, so that an error can name its place. Missing cells become NaN, refused in ranking."""
    values = np.empty(cells.shape)
    scales = [grades.scale(name, column) or {} for name, column in zip(problem.criteria, cells.T, strict=True)]
    for (i, j), cell in np.ndenumerate(cells):
        cell = scales[j].get(plain(cell), cell) if scales[j] and isinstance(cell, str) else cell
        try:
            missing = cell is None or cell is pd.NA or (isinstance(cell, str) and not cell.strip())
            values[i, j] = np.nan if missing else float(cell)
        except (TypeError, ValueError, OverflowError):
            if scales[j]:
                raise no_grade(problem.place(i, j), cell, scales[j]) from None
            several = isinstance(cell, tuple | list | pd.Interval) or len(re.findall(r"\d[\d.,]*", str(cell))) > 1
            remedy = FOR_RANGES if several else "Or give grades. Names belong in the index, not in a column."
            raise InputError(
                f"{problem.place(i, j)} is {quoted(cell)}, which is not a number. Replace it with one. {remedy}"
            ) from None
    graded = {name: scale for name, scale in zip(problem.criteria, scales, strict=True) if scale}
    grades.check_used(graded)
    return replace(problem, values=read_only(values), grades=graded)
