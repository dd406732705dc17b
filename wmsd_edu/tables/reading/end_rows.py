"""The first and the last rows of a table, where everything that is not an alternative stands."""

import re
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from ...errors import InputError
from ...numeric.settings import read_type
from ...text import Caution, quoted
from ..vocabulary import MISSING, column_kind, row_kind
from .grid import Grid, excerpt
from .helper_rows import Finding, helper_rows
from .numerals import Numerals, looks_numeric
from .relations import adds_up_to
from .type_words import completed

SETTINGS = ("weights", "types", "domains", "low", "high")


@dataclass
class Layout:
    """Row numbers, from 0."""

    header: int | None
    body: NDArray[np.intp]
    settings: dict[str, int] = field(default_factory=dict)
    reasons: dict[int, str] = field(default_factory=dict)
    """Why a row is no alternative, where its label does not say so."""
    second_header: int | None = None
    notes: list[str] = field(default_factory=list)


def _adds_up_to_a_whole(cells: list[str]) -> bool:
    return bool(adds_up_to(Numerals(pa.array([cell.replace(",", ".") for cell in cells])).values(".")))


class Ends:
    def __init__(self, grid: Grid, rows: dict[int, list[str]], told: dict[int, str]) -> None:
        self.grid, self.rows, self.told = grid, rows, told
        self.found: dict[int, Finding] = {}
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

    def _is_header(self, row: int) -> bool:
        words = {cell for cell in self.values(row) if not looks_numeric(cell) and cell.lower() not in MISSING}
        return len(words) == len(self.columns) > 1

    def _is_open(self, row: int, header: int) -> bool:
        """Whether its label leaves open what it is."""
        kind = self.kind(row)
        return kind is None or (kind in ("units", "total") and row < header and self._label_column(row) in self.columns)

    def find_above(self) -> None:
        """Settings above the header, and rows of words next to it, under labels that are not known."""
        rows = list(self.rows)[:8]
        numeric = [row for row in rows if all(map(looks_numeric, self.values(row)))]
        header = next((row for row in rows if self._is_header(row)), None)
        if header is None or sum(row < header for row in numeric) > min(2, sum(row > header for row in numeric) - 1):
            return
        for row in (row for row in [*rows, *list(self.rows)[-3:]] if row != header and self._is_open(row, header)):
            cells, next_to = self.values(row), row <= header + 2 and not any(header < r < row for r in numeric)
            numbers = Numerals(pa.array(cells)).guessed()
            if row in self.told or not all(cells) or {*map(str.lower, cells)} & {*MISSING} - {"-"}:
                continue
            if (np.isnan(numbers).all() or (row < header and numbers.min() < 0)) and completed(cells):
                self.found[row] = Finding("types", "its words say which columns are costs", False)
            elif row < header and (numbers >= 0).all() and not (np.diff(numbers) == 1).all():
                self.found[row] = Finding("weights", "it holds numbers above the header", bool(adds_up_to(numbers)))
            elif np.isnan(numbers).all() and row > header and len(cells) > 2 and (kinds := len({*cells})) > 1:
                if not (next_to or (kinds == 2 and row > numeric[-1] and row in list(self.rows)[-3:])):
                    continue
                self.found[row] = Finding("helper", "it holds words; if they give types, use --types", False)

    def find_below(self, body: NDArray[np.intp]) -> None:
        cells = pa.concat_arrays([self.grid.columns[j].take(pa.array(body, pa.int64())) for j in self.columns])
        values = Numerals(cells).guessed().reshape(len(self.columns), len(body)).T
        labels = [self.label(row) if row in self.rows else "" for row in body]
        known = {i: self.kind(row) for i, row in enumerate(body) if row in self.rows}
        full = np.isfinite(values[[i for i in known if not known[i]][-12:]]).all(
            axis=0
        )  # a running number may stop early
        for i, finding in helper_rows(values[:, full] if full.sum() > 1 else values, labels, known).items():
            if body[i] in self.rows and body[i] not in self.told:
                self.found[int(body[i])] = finding

    def findings(self, layout: Layout) -> list[str]:
        notes = []
        for row, (kind, reason, sure) in self.found.items():
            if row not in layout.body and (kind == "helper" or layout.settings.get(kind) == row):
                layout.reasons[row] = reason
                verdict = "is not ranked" if kind == "helper" else f"was read as {kind}"
                note = f"{self.grid.row_name(row, True)} ({quoted(self.label(row))}) {verdict}, because {reason}."
                role = "alternative" if row > (layout.header or 0) and looks_numeric(self.values(row)[0]) else "ignore"
                undo = f"--roles {self.grid.row_key(row)}={role}"
                notes.append(note if sure else Caution(f"{note} If that is wrong, use {undo}."))
        return notes

    def second_header(self, header: int | None) -> int | None:
        """A row of words next to the header, which tells apart columns that the header does not."""
        near = [] if header is None else [row for row in (header - 1, header + 1) if row in self.rows]
        worded = [row for row in near if not any(map(looks_numeric, self.values(row)))]
        return next((row for row in worded if len({*self.values(row)} - {""}) > 1), None)

    def kind(self, row: int) -> str | None:
        if row in self.told or row in self.found:
            return self.found[row].kind if row in self.found else None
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
            notes.append(
                f"{self.grid.row_name(row, True)} was read as the header, although it holds numbers; see --header-row."
            )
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
            apart = (
                not from_top
                and row not in self.told
                and row in self.rows
                and not any(self.values(row))
                and self._ends_apart(row, layout)
            )
            if kind in SETTINGS and kind not in found and kind not in layout.settings:
                found[str(kind)] = row
            elif (
                kind in ("remark", "helper")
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
            f"{self.grid.row_name(row, True)} ({excerpt(self.rows[row])}) is not an alternative and was left out."
            for row in others
            if row not in self.found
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
