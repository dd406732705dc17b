"""A file's cells as text, before anything is known about what they mean."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ...text import quoted
from .. import limits
from ..vocabulary import shown
from .sheet import Area, letters

SAMPLE_ROWS = 100


@dataclass(frozen=True)
class Grid:
    raw: list[pa.Array]
    """The columns, as they stand in the file."""
    columns: list[pa.Array]
    """The same without stray spaces."""
    delimiter: str
    notes: tuple[str, ...] = ()
    turned: bool = False
    """Whether its rows are the sheet's columns."""
    crlf: bool = False

    @property
    def area(self) -> Area:
        return Area(0, len(self.columns[0]), 0, len(self.columns))

    def filled_rows(self) -> NDArray[np.intp]:
        filled = np.zeros(len(self.columns[0]), dtype=bool)
        for column in self.columns:
            if not filled.all():
                filled |= pc.binary_length(column).to_numpy() > 0
        return np.flatnonzero(filled)

    def rows(self, indices: Any) -> dict[int, list[str]]:
        taken = [column.take(pa.array(indices, pa.int64())).to_pylist() for column in self.columns]
        return {int(i): list(row) for i, row in zip(indices, zip(*taken, strict=True), strict=True)}

    def within(self, area: Area) -> "Grid":
        """Every other cell is emptied, so that rows and columns keep their numbers."""
        if area == self.area:
            return self

        def cropped(columns: list[pa.Array]) -> list[pa.Array]:
            above, left = pa.repeat("", area.top), [pa.repeat("", area.bottom)] * area.left
            inside = columns[area.left : area.right]
            return left + [pa.concat_arrays([above, column[area.top : area.bottom]]) for column in inside]

        return replace(self, raw=cropped(self.raw), columns=cropped(self.columns))

    def with_cells(self, changes: Mapping[tuple[int, int], str]) -> "Grid":
        """With other text in a few cells, each given by its row and column."""
        raw, columns = list(self.raw), list(self.columns)
        for (i, j), cell in changes.items():
            for part in (raw, columns):
                part[j] = pa.concat_arrays([part[j][:i], pa.array([cell], pa.string()), part[j][i + 1 :]])
        return replace(self, raw=raw, columns=columns)

    def transposed(self) -> "Grid":
        limits.check_shape(len(self.columns), len(self.columns[0]))

        def turned(columns: list[pa.Array]) -> list[pa.Array]:
            return [pa.array(row, pa.string()) for row in zip(*(c.to_pylist() for c in columns), strict=True)]

        return replace(self, raw=turned(self.raw), columns=turned(self.columns), turned=not self.turned)

    def row_key(self, i: int) -> str:
        """What the sheet calls this row of the grid, as --roles takes it."""
        return letters(i) if self.turned else str(i + 1)

    def column_key(self, j: int) -> str:
        return str(j + 1) if self.turned else letters(j)

    def row_name(self, i: int, capital: bool = False) -> str:
        word = "column" if self.turned else "row"
        return f"{word.title() if capital else word} {self.row_key(i)}"


def excerpt(row: list[str]) -> str:
    return quoted(" ".join(shown(cell) for cell in row if cell))
