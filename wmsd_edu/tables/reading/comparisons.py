"""Judgements from a file: a matrix of pairwise comparisons, or the criteria in order of importance."""

import re
from dataclasses import replace
from itertools import takewhile
from typing import Any, TypeAlias

from ...errors import InputError
from ...text import quoted
from ...weighting.comparisons import Comparisons, from_rows, is_judgement, read_judgement
from ...weighting.consistency import SCALE
from ..vocabulary import hints, row_kind, shown
from .files import Source, read_grid
from .sheet import check_cells

MOST_CELLS = 100_000

_RESULT = re.compile(
    r"(.* )?(weights?|priorit\w+|eigen\w*|sums?|totals?|means?|average|products?|root|ranks?|consistency|lambda)\b.*"
    r"|λ.*|[cr]\.?[ir]\.?( ?[=:].*)?|w|n",
    re.IGNORECASE,
)
"""What people work out beside a matrix and below it."""

Rows: TypeAlias = list[list[str]]


def read_comparisons(source: Source, **options: Any) -> Comparisons:
    """The first matrix of a file, with names above it, to its left, both or neither. `options` are those of `_rows`."""
    rows, notes = _rows(source, **options)
    header, rows = _split_header(rows)
    left = min(next(j for j, cell in enumerate(row) if cell) for row in takewhile(any, rows))
    corner = rows[0][left]
    has_names = bool(corner) and (not is_judgement(corner) or header[left : left + 2] == ["", corner])
    lacks_diagonal = left > 0 and not header and is_judgement(corner) and read_judgement(corner) != 1
    start = left + has_names - lacks_diagonal
    titles = list(takewhile(bool, header[start:]))
    body = _body(rows, left, titles) if has_names else list(takewhile(_is_of_numbers, rows))
    names = [row[left] for row in body] if has_names else []
    while len(titles) > len(body) and titles[-1] not in names:
        if not _is_result(titles[-1], [row[start + len(titles) - 1] for row in body]):
            break
        notes += (f"The column {quoted(titles.pop())} was taken for a result, and is not a criterion.",)
    end = start + len(titles) if titles and any(header[start + len(titles) :]) else None
    found = from_rows([row[start:end] for row in body], names or None, titles or None)
    return replace(found, notes=(*notes, *found.notes))


def read_order(source: Source, **options: Any) -> list[str]:
    """The names in a file's only column, or its only row. A header such as "Criterion" is none of them."""
    rows = [cells for row in _rows(source, **options)[0] if (cells := list(filter(None, row)))]
    names = [cell for row in rows for cell in row]
    if len(names) > len(rows) > 1 or any(map(is_judgement, names)):
        raise InputError(
            "This file is not a list of criteria. Write their names in one column, the most important first. "
            "For a table on the command line, write --method order=A,B,C."
        )
    return names[bool(names) and hints("criteria", names[0]) and not names[0][-1].isdigit() :]


def _rows(
    source: Source,
    sheet: str | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    cells: str | None = None,
) -> tuple[Rows, tuple[str, ...]]:
    grid = read_grid(source, sheet, encoding, delimiter)
    filled = grid.filled_rows()
    height = int(filled[-1]) + 1 if len(filled) else 0
    if height * len(grid.columns) > MOST_CELLS:
        raise InputError(f"This file has {height:,} rows. It should hold only your judgements about the criteria.")
    top, bottom, left, right = check_cells(cells) if cells else grid.area
    rows = list(grid.rows(range(height)).values())[top:bottom]
    return [list(map(shown, row[left:right])) for row in rows], grid.notes


def _split_header(rows: Rows) -> tuple[list[str], Rows]:
    """The names above the matrix, if there are any, and the rows from its first one on."""
    top = next((i for i, row in enumerate(rows) if any(map(is_judgement, row))), None)
    if top is None:
        raise InputError("No comparisons were found. The file needs a square matrix of numbers such as 3 and 1/3.")
    numbers = list(takewhile(bool, rows[top][1:]))
    if not rows[top][0] and len(numbers) > 1 and numbers == [row[0] for row in rows[top + 1 : top + 1 + len(numbers)]]:
        return rows[top], rows[top + 1 :]  # the criteria are called 1, 2, 3
    above = next((i for i in reversed(range(top)) if sum(map(bool, rows[i])) > 1), None)
    if above is None:
        return [], rows[top:]
    named = (i for i in range(above + 1, top) if any(cell and cell in rows[above] for cell in rows[i]))
    return rows[above], rows[next(named, top) :]  # the first row of a lower half may hold only its name


def _body(rows: Rows, left: int, titles: list[str]) -> Rows:
    """The rows down to a gap, a sum or a remark. A criterion that the header names is always one of them."""
    body: Rows = []
    awaited, after_gap = set(titles), False
    for row in rows:
        label = row[left]
        if not any(row):
            after_gap = True
            continue
        is_remark = row_kind(label) == "remark" and not _is_of_numbers(row)
        is_result = not label or _RESULT.fullmatch(label) or is_remark
        if row_kind(label) == "total" or (label not in awaited and (after_gap or (is_result and titles))):
            break
        body.append(row)
        awaited.discard(label)
    return body


def _is_result(title: str, cells: list[str]) -> bool:
    """A criterion can be called Weight too. But then its column keeps to the scale, and does not add up to 1."""
    numbers = [read_judgement(cell) for cell in cells if is_judgement(cell)]
    on_the_scale = all(any(abs(number - step) < 0.005 for step in SCALE) for number in numbers)
    return bool(_RESULT.fullmatch(title)) and not (numbers and on_the_scale and abs(sum(numbers) - 1) > 0.015)


def _is_of_numbers(row: list[str]) -> bool:
    return any(map(is_judgement, row))
