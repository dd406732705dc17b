"""Which row is the header, which rows are settings, and which are alternatives."""

import re
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ...errors import InputError
from ...numeric.settings import read_type
from ...text import listed, quoted
from ..vocabulary import MISSING, column_kind, row_kind
from .grid import SAMPLE_ROWS, Grid, excerpt
from .numerals import Numerals, looks_numeric

SETTINGS = ("weights", "types", "domains", "low", "high")
_ENDS = {"low", "high"}


@dataclass
class Layout:
    """Row numbers, from 0."""

    header: int | None
    body: NDArray[np.intp]
    settings: dict[str, int] = field(default_factory=dict)


def find_layout(grid: Grid, header_row: int | None, notes: list[str]) -> Layout:
    filled = grid.filled_rows()
    if header_row and header_row - 1 not in filled:
        raise InputError(f"Row {header_row} is empty, so it cannot be the header. Correct --header-row.")
    start = int(np.searchsorted(filled, header_row - 1)) if header_row else 0
    ends = _Ends(grid, grid.rows(np.union1d(filled[max(0, start - 9) : start + SAMPLE_ROWS], filled[-20:])))
    header = ends.header(notes) if header_row is None else header_row - 1 if header_row else None
    layout = Layout(header, filled if header is None else filled[filled > header])

    titles, above = [], {ends.kind(row) for row in ends.rows if header is not None and row < header}
    for row in (row for row in ends.rows if header is not None and row < header):
        kind = ends.kind(row)
        if kind in SETTINGS and kind not in layout.settings and (kind not in _ENDS or above >= _ENDS):
            layout.settings[str(kind)] = row
        else:
            titles.append(f"row {row + 1} ({excerpt(ends.rows[row])})")
    if titles:
        notes.append(f"Left out above the header: {listed(titles, 3)}.")
    for from_top in (False, True):
        ends.peel(layout, from_top, notes)
    if not len(layout.body):
        raise InputError("The table has no alternatives. Below the header, give one row for each.")
    if layout.settings:
        rows = listed(
            f"{row + 1} ({quoted(ends.label(row) or kind)})"
            for kind, row in sorted(layout.settings.items(), key=lambda item: item[1])
        )
        notes.append(f"Read as settings, not as alternatives: {'rows' if len(layout.settings) > 1 else 'row'} {rows}.")
    return layout


def _adds_up_to_a_whole(cells: list[str]) -> bool:
    numbers = Numerals(pa.array([cell.replace(",", ".") for cell in cells])).values(".")
    return len(cells) > 1 and bool(
        (numbers >= 0).all() and np.isclose(numbers.clip(0, 101).sum(), [1, 100], 0.011).any()
    )


class _Ends:
    """The first and the last rows of a grid, where everything that is not an alternative stands."""

    def __init__(self, grid: Grid, rows: dict[int, list[str]]) -> None:
        self.grid, self.rows = grid, rows
        numeric = np.array([[looks_numeric(cell) for cell in row] for row in rows.values()], dtype=bool)
        if not numeric.any():
            raise InputError(
                "No column holds numbers. A criterion needs them; if the columns were not told apart, set --delimiter. "
                "If the cells are grades in words, give their numbers with --grades."
            )
        counts = numeric.sum(axis=0)
        self.columns = np.flatnonzero(counts > counts.max() / 2).tolist()

    def _label_column(self, row: int) -> int:
        """The first cell with content; or a later one, where names stand to the right of the numbers."""
        cells = self.rows[row]
        first = next(j for j, cell in enumerate(cells) if cell)
        later = (j for j, cell in enumerate(cells) if j not in self.columns and row_kind(cell) in SETTINGS)
        return next(later, first) if looks_numeric(cells[first]) or read_type(cells[first]) else first

    def label(self, row: int) -> str:
        return self.rows[row][self._label_column(row)]

    def values(self, row: int) -> list[str]:
        """The row's cells in the columns of numbers."""
        return [self.rows[row][j] for j in self.columns]

    def kind(self, row: int) -> str | None:
        label, values = self.label(row), [cell for cell in self.values(row) if cell]
        kind, unnamed = row_kind(label), self._label_column(row) in self.columns
        any_number = any(re.match(r"\W{0,2}\d", cell) or looks_numeric(cell) for cell in values)
        type_words = sum(bool(read_type(cell)) for cell in values)
        if kind == "types":  # "Type" may also head a column of names
            return kind if 2 * type_words >= len(values) > 0 else None
        if type_words == len(self.columns) and not any_number and (unnamed or set(values) - set(MISSING)):
            return "types"
        if kind in ("units", "remark"):
            has_values = all(map(looks_numeric, values)) if kind == "units" else set(values) - {label, "---"}
            return None if has_values and values else kind
        if unnamed and any_number and 0 not in self.columns:
            return "weights" if _adds_up_to_a_whole(values) else "total"
        if unnamed and not any_number and 0 not in self.columns:
            return "units"
        return kind if any_number else None

    def header(self, notes: list[str]) -> int | None:
        half = len(self.columns) / 2
        numeric = (row for row in self.rows if sum(map(looks_numeric, self.values(row))) > half)
        first = next((row for row in numeric if self.kind(row) not in SETTINGS), None)
        filled = {
            row: (sum(map(bool, self.values(row))), sum(map(bool, self.rows[row])))
            for row in self.rows
            if (first is None or row < first) and self.kind(row) not in SETTINGS
        }
        if filled and max(filled.values())[0] >= half:
            return max(filled, key=filled.__getitem__)
        for row in self.rows:  # "Project, Cost, Benefit" only looks like a row of types
            words = self.values(row)
            if (first is None or row < first) and len(set(words)) == len(words) and all(map(str.isalpha, words)):
                return row
        if first is None:
            raise InputError("No header was found. Put the criteria's names in a row above the numbers.")
        return self._header_of_numbers(first, bool(filled), notes)

    def _header_of_numbers(self, row: int, after_title: bool, notes: list[str]) -> int | None:
        """The first full row holds numbers: years or the like, or already an alternative."""
        values, corner = self.values(row), self.rows[row][0]
        years = all(cell.isdecimal() and len(cell) == 4 and cell[:2] in ("19", "20") for cell in values)
        worded = any(not looks_numeric(cell) and cell.lower() not in MISSING for cell in values)
        below = next((self.values(other) for other in self.rows if other > row), values)
        worded |= all(
            re.search(r"[^\W\deE]|/", a) and not re.search(r"[^\W\d]|/", b) for a, b in zip(values, below, strict=True)
        )
        if worded or years or (0 not in self.columns and (not corner or column_kind(corner))):
            notes.append(f"Row {row + 1} was read as the header, although it holds numbers; see --header-row.")
            return row
        if after_title or (len(values) > 1 and values == list(map(str, range(len(values))))):
            raise InputError(
                f"Row {row + 1} ({excerpt(self.rows[row])}) could be the header or an alternative. "
                "Name the header with --header-row, or give 0 if there is none."
            )
        notes.append("No header was found, so the criteria are called C1, C2 and so on; see --header-row.")
        return None

    def peel(self, layout: Layout, from_top: bool, notes: list[str]) -> None:
        """Take settings, units, totals and remarks off one end of the body."""
        found: dict[str, int] = {}
        others = []
        for row in map(int, layout.body[:12] if from_top else layout.body[:-13:-1]):
            kind = self.kind(row) if row in self.rows else None
            apart = not from_top and row in self.rows and not any(self.values(row)) and self._ends_apart(row, layout)
            if kind in SETTINGS and kind not in found and kind not in layout.settings:
                found[str(kind)] = row
            elif (
                kind == "remark"
                or (kind == "units" and from_top)
                or apart
                or (kind in ("total", "statistic") and not from_top)
            ):
                others.append(row)
            else:
                break
        rest = layout.body[~np.isin(layout.body, [*found.values(), *others])]
        others = [row for row in others if self.kind(row) not in ("total", "statistic") or self._sums_up(row, rest)]
        if not self._are_domains(found, rest):
            found = {kind: row for kind, row in found.items() if kind not in ("low", "high")}
        notes += [
            f"Row {row + 1} ({excerpt(self.rows[row])}) is not an alternative and was left out." for row in others
        ]
        layout.settings |= found
        layout.body = layout.body[~np.isin(layout.body, [*found.values(), *others])]

    def _ends_apart(self, row: int, layout: Layout) -> bool:
        """Whether an empty row parts this one from the last row with values."""
        above = [r for r in self.rows if r < row and any(self.values(r))]
        return bool(above) and int(np.isin(range(above[-1], row), layout.body).sum()) < row - above[-1]

    def _numbers(self, row: int, rest: NDArray[np.intp]) -> list[tuple[float, NDArray[np.float64]]]:
        """In each column where this row has a number: that number, and those of the other rows."""
        pairs = []
        for j in self.columns:
            column = Numerals(self.grid.columns[j].take(pa.array(np.append(row, rest))))
            values = column.values(max(column.evidence, key=column.evidence.__getitem__))
            if np.isfinite(values[0]) and np.isfinite(values[1:]).any():
                pairs.append((values[0], values[1:][np.isfinite(values[1:])]))
        return pairs

    def _sums_up(self, row: int, rest: NDArray[np.intp]) -> bool:
        """A company may be called Total. A real summary row can be computed from the rows above it."""
        is_total, fits = self.kind(row) == "total", []
        for value, x in self._numbers(row, rest):
            with np.errstate(all="ignore"):
                spreads = [x.std(), x.std(ddof=int(len(x) > 1)), np.linalg.norm(x)]
                summaries = [x.sum()] if is_total else [x.mean(), np.median(x), x.min(), x.max(), *spreads]
                fits.append(np.isclose(summaries, value, rtol=0.02, atol=0.5 * (value == round(value))).any())
        return len(rest) > 1 and bool(fits) and bool(2 * sum(fits) >= len(fits) if is_total else all(fits))

    def _are_domains(self, found: dict[str, int], rest: NDArray[np.intp]) -> bool:
        """A student may be called Max. Domains come as a pair of rows that enclose the data."""
        if "low" not in found or "high" not in found:
            return False
        if not all(self.label(found[end]) in ("Min", "Max") for end in ("low", "high")):
            return True  # nobody is called "lower bound", and names have capitals
        encloses = [value <= x.min() for value, x in self._numbers(found["low"], rest)]
        encloses += [value >= x.max() for value, x in self._numbers(found["high"], rest)]
        return bool(sum(encloses) >= 0.75 * len(encloses))  # a stray value is then refused by name, not hidden
