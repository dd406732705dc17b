"""A matrix of pairwise comparisons: from the many ways of giving one to a checked, reciprocal matrix."""

import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..numeric.intake import read_only
from ..numeric.kernels import Array, kernel
from ..numeric.settings import check_number
from ..symbolic import weighting as f
from ..text import Caution, counted, listed, quoted
from .derivation import numbered

MOST_CRITERIA = max(f.RANDOM_INDEX)
LARGEST = 1e6

mirrored = kernel([f.judgement], f.mirrored)


@dataclass(frozen=True, eq=False)
class Comparisons:
    criteria: tuple[str, ...]
    matrix: Array
    """Row i, column j: how many times as important criterion i is as criterion j."""
    notes: tuple[str, ...] = ()


def as_comparisons(source: Any) -> Comparisons:
    if isinstance(source, Comparisons):
        return source
    if isinstance(source, pd.DataFrame):
        labels = [None if axis.dtype.kind in "iu" else list(map(str, axis)) for axis in source.axes]
        rows = source.to_numpy(dtype=object).tolist()
        if labels[0] is None and source.shape[1] == len(source) + 1 and all(isinstance(r[0], str) for r in rows):
            labels, rows = [[row[0] for row in rows], labels[1] and labels[1][1:]], [row[1:] for row in rows]
        return from_rows(rows, *labels)
    if isinstance(source, Mapping) and source and all(isinstance(key, tuple) and len(key) == 2 for key in source):
        names = list(dict.fromkeys(name for pair in source for name in pair))
        check_count(len(names))
        return _checked([[source.get((a, b)) for b in names] for a in names], list(map(str, names)), [])
    rows = list(np.asarray(source) if isinstance(source, np.ndarray) else source) if _is_list(source) else []
    if rows and all(map(_is_list, rows)):
        return from_rows(list(map(list, rows)))
    raise InputError(
        "AHP needs a matrix of comparisons, with a row and a column for each criterion. "
        "Give a list of rows, a DataFrame, a file, or pairs such as {('Rent', 'Area'): 3}."
    )


def from_rows(
    rows: Sequence[Sequence[Any]], row_names: Sequence[str] | None = None, column_names: Sequence[str] | None = None
) -> Comparisons:
    """One half may be empty, or left out so that the rows get shorter and shorter."""
    notes: list[str] = []
    rows = [row[: max((j + 1 for j, cell in enumerate(row) if not _is_blank(cell)), default=0)] for row in rows]
    for names in (row_names, column_names):
        for name, count in Counter(names or ()).items():
            if count > 1:
                raise InputError(f"{count} criteria are called {quoted(name)}. Give each its own name.")
    if row_names and column_names and _is_shifted(row_names, column_names):
        rows, column_names = [[None, *row] for row in rows], [row_names[0], *column_names]  # it has no diagonal
    elif _is_staircase(rows):
        has_diagonal = all(is_judgement(row[0]) and read_judgement(row[0]) == 1 for row in rows)
        size = len(column_names) if column_names else len(rows) + (not has_diagonal)
        rows = [[*[None] * (size - len(row)), *row] for row in rows]
        notes.append(f"The rows were read as the upper half of a matrix for {counted(size, 'criterion', 'criteria')}.")
    width = max([len(column_names or ()), *map(len, rows)])
    is_half = all(_is_blank(cell) for i, row in enumerate(rows) for cell in row[:i])
    size = max(width, len(rows))
    if not (len(rows) == size or (is_half and len(rows) == size - 1)) or width < max(1, size - 1):
        raise _not_square(len(rows), width)
    if column_names and len(column_names) != size:
        raise _not_square(len(rows), len(column_names) if len(column_names) != len(rows) else width)
    check_count(size)
    cells = [[*row, *[None] * (size - len(row))] for row in rows] + [[None] * size] * (size - len(rows))
    names = list(column_names or row_names or numbered(size))
    if len(names) < size:
        raise InputError(f"The last of the {size} criteria has no name. Give it a row, or give the columns a header.")
    if row_names and column_names:
        cells = [cells[i] for i in _rows_in_order([*row_names, names[-1]][:size], names, notes)]
    return _checked(cells, names, notes)


def read_judgement(cell: Any, subject: str = "") -> float:
    """A number, also written as 1/3, 1:3, ⅓, =1/3 or 0,33."""
    if isinstance(cell, str):
        text = cell.strip().lstrip("'=")
        text = unicodedata.normalize("NFKC", text) if len(text) == 1 else text
        try:
            return check_number(text.translate(str.maketrans("⁄∕:,", "///.")), subject)
        except InputError:
            raise InputError(
                f"{subject} is {quoted(cell)}. Write a number such as 3, or a fraction such as 1/3. "
                "If a spreadsheet turns a fraction into a date, type =1/3."
            ) from None
    return check_number(cell, subject)


def is_judgement(cell: Any) -> bool:
    try:
        read_judgement(cell)
    except InputError:
        return False
    return True


def as_fraction(judgement: float) -> str:
    return f"{judgement:.4g}" if judgement >= 1 else f"1/{mirrored(judgement):.4g}"


def in_words(first: str, second: str, judgement: float) -> str:
    if judgement == 1:
        return f"{quoted(first)} and {quoted(second)} are equally important"
    if judgement < 1:
        return in_words(second, first, mirrored(judgement))
    return f"{quoted(first)} is {judgement:.4g} times as important as {quoted(second)}"


def _checked(cells: list[list[Any]], names: list[str], notes: list[str]) -> Comparisons:
    size = len(names)
    given = np.full((size, size), np.nan)
    for i, j in np.ndindex(size, size):
        if not _is_blank(cells[i][j]):
            given[i, j] = read_judgement(cells[i][j], _place(names, i, j))
    for half in (np.tri(size, k=-1, dtype=bool), np.tri(size, k=-1, dtype=bool).T, np.eye(size, dtype=bool)):
        if not given[half].any():  # zeros that fill a whole half stand for empty cells
            given[half] = np.nan
    for i, j in np.argwhere((given < 1 / LARGEST) | (given > LARGEST)):
        raise InputError(
            f"{_place(names, i, j)} is {given[i, j]:g}. A judgement must be positive, and from 1/{LARGEST:.0f} to "
            f"{LARGEST:.0f}. The usual scale runs from 1/9 to 9: write 1/3 if the row matters less than the column."
        )
    for i in np.flatnonzero(abs(given.diagonal() - 1) > 1e-9).tolist():
        raise InputError(f"{_place(names, i, i)} is {given[i, i]:g}. A criterion is as important as itself: write 1.")
    matrix, rounded = np.ones((size, size)), []
    for a, b in combinations(range(size), 2):
        turned = np.isnan(given[a, b]) or given[b, a] > given[a, b]  # the larger of the two has the more digits
        i, j = (b, a) if turned else (a, b)
        ours, theirs = given[i, j], given[j, i]
        if np.isnan(ours):
            raise InputError(f"{_place(names, j, i)} is empty. Every two criteria need one judgement.")
        if abs(ours * theirs - 1) > 0.05 or abs(theirs - mirrored(ours)) >= 0.01:
            raise InputError(
                f"The matrix is not reciprocal. {_place(names, i, j)} is {ours:g}, so the other way round it must be "
                f"{as_fraction(mirrored(ours))}, but it is {theirs:g}. Correct one of the two, or leave one empty."
            )
        rounded += [f"{theirs:g} as {as_fraction(mirrored(ours))}"] * bool(abs(ours * theirs - 1) > 1e-9)
        matrix[i, j], matrix[j, i] = ours, mirrored(ours)
    if rounded:
        notes.append(f"Rounded numbers were read as exact reciprocals: {listed(dict.fromkeys(rounded))}.")
    if matrix.max() > 9.1:
        notes.append(f"The usual scale ends at 9, but this matrix goes up to {matrix.max():.4g}. It is used as it is.")
    return Comparisons(tuple(names), read_only(matrix), tuple(notes))


def _rows_in_order(row_names: list[str], names: list[str], notes: list[str]) -> list[int]:
    if set(row_names) == set(names):
        return [row_names.index(name) for name in names]
    differing = [(ours, theirs) for ours, theirs in zip(row_names, names, strict=True) if ours != theirs]
    if any(ours in names or theirs in row_names for ours, theirs in differing):
        raise InputError(
            f"The rows are called {listed(map(quoted, row_names))}, but the columns {listed(map(quoted, names))}. "
            "Give both the same names."
        )
    pairs = listed(f"{quoted(ours)} is {quoted(theirs)}" for ours, theirs in differing)
    notes.append(Caution(f"Rows and columns have different names. They were matched by position: {pairs}."))
    return list(range(len(names)))


def _is_shifted(row_names: Sequence[str], column_names: Sequence[str]) -> bool:
    """Whether the rows are called A, B and the columns B, C."""
    return list(row_names[1:]) == list(column_names[:-1]) and row_names[0] not in column_names and len(row_names) > 1


def _is_staircase(rows: Sequence[Sequence[Any]]) -> bool:
    """Whether each row is one cell shorter than the row above, and none has a gap."""
    steps = [len(row) for row in rows] == list(range(len(rows), 0, -1))
    return steps and len(rows) > 1 and not any(_is_blank(cell) for row in rows for cell in row)


def _is_list(thing: Any) -> bool:
    return (
        isinstance(thing, Iterable)
        and not isinstance(thing, str | bytes | Mapping | Set)
        and getattr(thing, "ndim", 1) > 0
    )


def _is_blank(cell: Any) -> bool:
    return cell.strip() in ("", "-", "–", "—") if isinstance(cell, str) else pd.isna(cell) is True


def _place(names: Sequence[str], i: int, j: int) -> str:
    return f"The comparison of {quoted(names[i])} (row {i + 1} of the matrix) with {quoted(names[j])} (column {j + 1})"


def _not_square(rows: int, columns: int) -> InputError:
    return InputError(
        f"This has {counted(rows, 'row')} and {counted(columns, 'column')}. AHP needs a square matrix that compares "
        "the criteria with each other, and not a table of alternatives."
    )


def check_count(size: int) -> None:
    if size > MOST_CRITERIA:
        raise InputError(
            f"AHP takes {MOST_CRITERIA} criteria at most, because the table of random indices ends there. "
            f"This has {size:,}. Put the criteria in order of importance instead, or compare them in groups."
        )
