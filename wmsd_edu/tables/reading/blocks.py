"""Finds the tables on a sheet. Empty rows and columns part them, unless one table plainly goes on."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import pairwise

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ...numeric.grades import plain
from ...numeric.kernels import Array
from ..vocabulary import MISSING, row_kind
from .grid import Grid
from .numerals import Mask, Numerals
from .relations import is_extreme
from .sheet import Area
from .type_words import are_types, type_of

MOST_ROWS, MOST_CELLS = 5_000, 150_000
"""A larger sheet is taken as one table."""
_MOST_PIECES = 200


@dataclass(frozen=True, eq=False)
class Block:
    area: Area
    sheet_text: NDArray[np.object_]
    sheet_numbers: Array
    """NaN wherever a cell is not a number."""

    def at(self, area: Area) -> "Block":
        """The part of the sheet that is filled within this area."""
        filled = Block(area, self.sheet_text, self.sheet_numbers).filled
        rows, columns = np.flatnonzero(filled.any(axis=1)) + area.top, np.flatnonzero(filled.any(axis=0)) + area.left
        tight = Area(*map(int, (rows[0], rows[-1] + 1, columns[0], columns[-1] + 1))) if len(rows) else area
        return Block(tight, self.sheet_text, self.sheet_numbers)

    def joined(self, other: "Block") -> "Block":
        return self.at(self.area.joined(other.area))

    def turned(self) -> "Block":
        return Block(Area(*self.area[2:], *self.area[:2]), self.sheet_text.T, self.sheet_numbers.T)

    @property
    def text(self) -> NDArray[np.object_]:
        return self.sheet_text[slice(*self.area[:2]), slice(*self.area[2:])]

    @cached_property
    def filled(self) -> Mask:
        return self.text != ""

    @cached_property
    def numbers(self) -> Array:
        numbers = self.sheet_numbers[slice(*self.area[:2]), slice(*self.area[2:])].copy()
        for i in np.flatnonzero(self.filled.sum(axis=1) == 1) if self.text.shape[1] > 1 else ():
            if any(map(str.isalpha, "".join(self.text[i]))):  # a title such as "2. Weights" is not 2 of some unit
                numbers[i] = np.nan
        return numbers

    @cached_property
    def rows(self) -> NDArray[np.intp]:
        """Those with numbers, counted within the block."""
        return np.flatnonzero(np.isfinite(self.numbers).any(axis=1))

    @cached_property
    def columns(self) -> NDArray[np.intp]:
        counts = np.isfinite(self.numbers).sum(axis=0)
        return np.flatnonzero(counts > counts.max() / 2)

    @cached_property
    def labels(self) -> dict[int, str]:
        """For each row with numbers, its first word before them. A running number may come first."""
        words = self.filled & np.isnan(self.numbers)
        counted = [j for j in self.columns[:1] if (np.diff(self.numbers[self.rows, j]) == 1).sum() > len(self.rows) / 3]
        before = words[:, : next((j for j in self.columns if j not in counted), 0)]
        return {int(i): self.text[i, before[i].argmax()] if before[i].any() else "" for i in self.rows}

    @cached_property
    def body(self) -> list[int]:
        """The rows that may be alternatives."""
        full = [i for i in self.labels if 2 * np.isfinite(self.numbers[i, self.columns]).sum() > len(self.columns)]
        return [i for i in full if not row_kind(self.labels[i])]

    @cached_property
    def values(self) -> Array:
        return self.numbers[self.body][:, self.columns]

    @cached_property
    def names(self) -> set[str]:
        return {plain(self.labels[i]) for i in self.body} - {""}

    @cached_property
    def header(self) -> list[str]:
        """The words that stand over its numbers, if each column has its own."""
        columns = self.columns if len(self.rows) else np.arange(self.text.shape[1])
        first = self.body[0] if self.body else self.rows[0] if len(self.rows) else len(self.text)
        above = [[plain(cell) for cell in self.text[i, columns]] for i in range(first) if i not in self.labels]
        words = max(reversed(above), key=lambda row: len(set(row) - {*MISSING}), default=[])
        return words if len(set(words) - {*MISSING}) > max(len(columns) / 2, len(self.rows) == 0) else []


def find_blocks(grid: Grid, graded: Collection[str] = ()) -> list[Block]:
    """In reading order; none for a sheet that is too large to search. Words that have grades count as numbers."""
    height, width = len(grid.columns[0]), len(grid.columns)
    if height > MOST_ROWS or height * width > MOST_CELLS:
        return []
    cells = pa.concat_arrays(grid.columns)
    text, numbers = cells.to_numpy(zero_copy_only=False), Numerals(cells).guessed()
    if graded:
        numbers = np.where([plain(cell) in graded for cell in text], 1.0, numbers)
    area = Area(0, height, 0, width)
    sheet = Block(area, text.reshape(width, height).T, numbers.reshape(width, height).T).at(area)
    return sorted(_cut(sheet), key=lambda block: (block.area.top, block.area.left)) if sheet.filled.any() else []


def _cut(block: Block) -> list[Block]:
    for split in (_side_by_side, _stacked):
        if len(parts := split(block)) > 1:
            return [smaller for part in parts for smaller in _cut(part)]
    return [block]


def _pieces(block: Block, starts: Mask) -> list[Block]:
    """Cut across, before each row that is marked and after each empty one."""
    filled = np.asarray(block.filled.any(axis=1))
    tops = np.flatnonzero(filled & (starts | ~np.append(False, filled[:-1]))) + block.area.top
    edges = [*map(int, tops), block.area.bottom] if len(tops) <= _MOST_PIECES else block.area[:2]
    return [block.at(block.area._replace(top=top, bottom=bottom)) for top, bottom in pairwise(edges)]


def _side_by_side(block: Block) -> list[Block]:
    first, *strips = (strip.turned() for strip in _pieces(block.turned(), np.zeros(block.text.shape[1], bool)))
    parts = [first]
    for strip in strips:
        parts[-1:] = [parts[-1].joined(strip)] if _goes_on_right(parts[-1], strip) else [parts[-1], strip]
    return parts


def _goes_on_right(left: Block, right: Block) -> bool:
    """More columns for the same rows, under new headers, and without a second column of names."""
    rows = [
        {i + side.area.top for i in (side.rows if len(side.rows) else np.flatnonzero(side.filled.any(axis=1)))}
        for side in (left, right)
    ]
    if not len(left.rows):
        return bool(rows[1] <= rows[0]) and not right.names and len(rows[1]) > 1
    body = {i + left.area.top for i in left.body}
    if not len(right.rows):
        return (
            len(body) > 1
            and body <= rows[1]
            and len(rows[1] - rows[0]) <= 1
            and not left.names & {*map(plain, right.text.flat)}
        )
    same_rows = rows[1] <= rows[0] and (
        body <= rows[1] or (len(rows[1] & body) > 0.75 * len(body) and right.area.top == left.area.top)
    )
    headed_alike = bool(left.header) == bool(right.header) and not {*left.header} & {*right.header}
    return same_rows and headed_alike and not (left.names and right.names)


def _stacked(block: Block) -> list[Block]:
    numeric = np.asarray(np.isfinite(block.numbers).any(axis=1))
    types = np.array(
        [not has and _is_setting(row[row != ""].tolist()) for has, row in zip(numeric, block.text, strict=True)]
    )
    in_table = numeric | types
    pieces = _pieces(block, ~in_table & np.append(False, in_table[:-1]) & (numeric.cumsum() > 0))
    parts: list[Block] = []
    titles: list[Block] = []
    for piece, below in zip(pieces, [*pieces[1:], None], strict=True):
        only_types = types[piece.area.top - block.area.top] and bool(parts) and not titles
        is_table = (piece.filled.sum(axis=1) > 1).sum() > 1 and below is not None and bool(below.header)
        if below is not None and not (len(piece.rows) or only_types or is_table):
            titles.append(piece)
            continue
        piece, titles = reduce(Block.joined, titles, piece), []
        parts[-1:] = [parts[-1].joined(piece)] if parts and _goes_on_below(parts[-1], piece) else [*parts[-1:], piece]
    return parts


def _is_setting(words: list[str]) -> bool:
    labelled = len(words) > 1 and row_kind(words[0]) in ("types", "domains")
    return are_types(words[1:]) or (labelled and all(type_of(word) or ":" in word for word in words[1:]))


def _goes_on_below(upper: Block, lower: Block) -> bool:
    whole = upper.joined(lower)
    apart = not whole.filled[upper.area.bottom - whole.area.top : lower.area.bottom - whole.area.top].any(axis=1).all()
    if not len(upper.rows):
        return False
    if not upper.header and len(upper.rows) <= 2 and lower.header and len(lower.body) > len(upper.body):
        return True  # weights or the like, above the header
    columns = upper.columns + upper.area.left
    under = lower.sheet_text[slice(*lower.area[:2]), columns] != ""
    repeated = len(lower.names & upper.names)
    titled = lower.filled[0].sum() == 1 and len(lower.rows) > 0
    same_header = 2 * len({*lower.header} & {*upper.header}) > len(upper.header) or bool(upper.names & {*lower.header})
    if not len(lower.rows):
        return not apart or (under.all(axis=1).any() and (len(under) == 1 or not lower.header))
    if 2 * repeated >= max(len(lower.names), 3) and (apart or titled or lower.header) and len(upper.body) > 1:
        return False
    more = _more_alternatives(upper, lower)
    if lower.header and (apart or titled or same_header):
        return more and same_header
    if (apart or titled) and len(upper.body) > 1:
        unnamed = len(lower.body) > 1 and not lower.names and (bool(upper.names) or len(lower.body) == len(upper.body))
        narrow = 2 * under.sum(axis=1).max() <= len(columns) and (len(lower.rows) > 1 or len(columns) > 2)
        return more or not (titled or unnamed or narrow)
    return True


def _more_alternatives(upper: Block, lower: Block) -> bool:
    """New names, with numbers of the same size in the same columns."""
    same_columns = np.array_equal(upper.columns + upper.area.left, lower.columns + lower.area.left)
    if not (same_columns and upper.body and lower.body) or bool(upper.names) != bool(lower.names):
        return False
    above, below = (np.nan_to_num(abs(side.values)) for side in (upper, lower))
    alike = (below.max(axis=0) >= above.min(axis=0) / 3) & (below.min(axis=0) / 3 <= above.max(axis=0))
    ideals = bool(lower.header) and all(is_extreme(row, upper.values) for row in lower.values)
    return bool(alike.all()) and not ideals and not (lower.header and len(lower.body) < 2)
