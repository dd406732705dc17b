"""Columns of words: which words they hold, and how grades turn them into numbers."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import pyarrow as pa
import pyarrow.compute as pc

from ...numeric.grades import Grades, Scale, no_grade, plain
from ...numeric.settings import read_type
from ...text import quoted
from ..vocabulary import MISSING, TYPED_POINT, row_kind, unguard
from .grid import SAMPLE_ROWS, Grid
from .numerals import looks_numeric
from .range_cells import may_be_classes, split_range

MOST_GRADES = 12


def word_columns(grid: Grid, header_row: int | None, names: str | None) -> dict[str, list[str]]:
    """The columns that may be grades, because they hold a few different words, with those words."""
    columns = _columns(grid, header_row, names)
    found = {name: words for j, name, top, words in columns if not _are_measured(grid.columns[j][top:], words)}
    found = {name: list(dict.fromkeys(map(plain, words))) for name, words in found.items()}
    found = {name: [word for word in words if word == "none" or word not in MISSING] for name, words in found.items()}
    return {name: words for name, words in found.items() if 1 < len(words) <= MOST_GRADES}


def _are_measured(cells: pa.Array, words: list[str]) -> bool:
    """Ranges such as 6 ± 1 are no grades."""
    ranges = [one for one in map(split_range, cells[:SAMPLE_ROWS].to_pylist()) if one]
    return 2 * len(ranges) > len(words) and not may_be_classes(ranges)


def graded(grid: Grid, grades: Grades, header_row: int | None, names: str | None) -> tuple[Grid, dict[str, Scale]]:
    """The grid with numbers in place of the words that have grades, and the scale of each such column."""
    columns, scales = list(grid.columns), {}
    for j, name, top, words in _columns(grid, header_row, names, grades.own, grades.shared):
        if (scale := grades.scale(name, words)) is None:
            continue
        body = columns[j][top:]
        for word in (word for word in words if plain(word) not in (*scale, *MISSING)):
            i = top + pc.index(body, word).as_py()
            raise no_grade(f"{quoted(name)} of {quoted(grid.columns[0][i].as_py())} (row {i + 1})", word, scale)
        known = [word for word in pc.unique(body).to_pylist() if plain(word) in scale]
        numbers = pa.array([repr(scale[plain(word)]).replace(".", TYPED_POINT) for word in known], pa.string())
        body = pc.coalesce(numbers.take(pc.index_in(body, pa.array(known, pa.string()))), body)
        columns[j], scales[name] = pa.concat_arrays([columns[j][:top], body]), scale
    return replace(grid, columns=columns), scales


def _columns(
    grid: Grid, header_row: int | None, names: str | None, also: Collection[str] = (), shared: Collection[str] = ()
) -> Iterator[tuple[int, str, int, list[str]]]:
    """Each column of words but the names: its place, its header, the row after that, and its words."""
    rows = grid.rows(grid.filled_rows()[:SAMPLE_ROWS])
    fullest = max(rows, key=lambda i: (sum(map(bool, rows[i][1:])), not row_kind(rows[i][0])), default=0)
    header = fullest if header_row is None else header_row - 1
    if header >= len(grid.columns[0]):
        return
    labels = grid.columns[0][header + 1 :]
    apart = [
        label for label in pc.unique(labels[:20]).to_pylist() + pc.unique(labels[-20:]).to_pylist() if row_kind(label)
    ]
    alternatives = pc.invert(pc.is_in(labels, pa.array(apart, pa.string())))
    named = False
    for j, column in enumerate(grid.columns):
        name = unguard(grid.raw[j][header].as_py(), column[header].as_py()) if header >= 0 else f"C{j}"
        cells = column[header + 1 :].filter(alternatives)
        distinct = pc.unique(cells)[: 50 * MOST_GRADES].to_pylist()
        words = [cell for cell in distinct if not (looks_numeric(cell) or not cell or _is_type(cell, distinct))]
        varied = len(distinct) > min(len(cells), 50 * MOST_GRADES) * (0.5, 0.99, 1)[min(j, 2)]
        is_names = name == names if names else not named and bool(words) and varied
        is_names &= not (j and shared and all(plain(word) in shared for word in words))
        named |= is_names
        if name in also or (words and not is_names):
            yield j, name, header + 1, words


def _is_type(cell: str, others: list[str]) -> bool:
    """A type word in a column of numbers belongs to a row of types that has no label."""
    return bool(read_type(cell)) and any(map(looks_numeric, others))
