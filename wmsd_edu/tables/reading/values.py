"""From the criteria's cells to numbers, refusing whatever could be misread."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from ...errors import FOR_RANGES, InputError
from ...numeric.kernels import Array
from ...text import listed, quoted
from ..vocabulary import shown
from .columns import Column
from .grid import Grid
from .numerals import CURRENCY
from .range_cells import split_range

DECIMALS = {"point": ".", "comma": ","}
_SIGN_NAMES = {sign: name for name, sign in DECIMALS.items()}


@dataclass(frozen=True)
class Places:
    """How a message says where a cell is."""

    grid: Grid
    rows: NDArray[np.intp]
    names: Sequence[str] | None

    def row(self, i: int) -> str:
        row = self.grid.row_name(int(self.rows[i]))
        return f"{quoted(self.names[i])} ({row})" if self.names else row

    def cell(self, column: Column, i: int) -> str:
        return f"{column} of {self.row(i)} is {quoted(shown(column.numerals.cells[i].as_py()))}"


def decimal_signs(criteria: list[Column], given: str | None, delimiter: str, notes: list[str]) -> list[str]:
    """Each column's decimal sign: as given, else by its own cells, else by the other columns'."""
    if given is not None:
        if DECIMALS.get(given, given) not in _SIGN_NAMES:
            raise InputError(f"The decimal sign {quoted(given)} is unknown. Choose 'point' or 'comma'.")
        return [DECIMALS.get(given, given)] * len(criteria)
    evidence = [column.numerals.evidence for column in criteria]
    own = [max(counts, key=counts.__getitem__) if any(counts.values()) else None for counts in evidence]
    shared = set(filter(None, own))
    signs = []
    for column, sign in zip(criteria, own, strict=True):
        if sign is None and (doubtful := column.numerals.doubtful):
            if len(shared) == 1:
                (sign,) = shared
            elif delimiter == "," and "," not in doubtful and not shared:
                sign = "."  # what a comma-separated file means by a point
            else:
                raise InputError(
                    f"{column} holds numbers like {quoted(doubtful)}, where the separator could mark decimals "
                    "or thousands. Say which sign marks decimals, with --decimal point or --decimal comma."
                )
            bare = pc.match_substring_regex(column.numerals.cells, "^[^.,]*$|[^-0-9.,]")
            if sign not in doubtful or not shared or pc.any(bare).as_py():
                meaning = "decimals" if sign in doubtful else "thousands"
                notes.append(f"In {column}, the separator in {quoted(doubtful)} marks {meaning}; see --decimal.")
        signs.append(sign or ("," if shared == {","} else "."))
    if "," in own:
        notes.append(f"A comma marks decimals in {listed(c for c, s in zip(criteria, own, strict=True) if s == ',')}.")
    return signs


def read_values(
    criteria: list[Column],
    signs: list[str],
    places: Places,
    drop_incomplete: bool,
    notes: list[str],
    progress: Callable[[float], None],
) -> tuple[Array, NDArray[np.bool_]]:
    """The numbers, and which rows are complete."""
    values = np.empty((len(places.rows), len(criteria)), order="F")
    units = []
    for j, (column, sign) in enumerate(zip(criteria, signs, strict=True)):
        if not column.counts[0] and column.counts[1]:
            raise InputError(f"{column} holds words, and a criterion needs numbers: {places.cell(column, 0)}.")
        values[:, j] = column.numerals.values(sign)
        if unit := column_unit(column, places):
            units.append(f"{column} in {unit}")
        progress((j + 1) / len(criteria))
    if units:
        notes.append(f"Units, taken off the numbers: {listed(units, 50)}.")
    bad = ~np.isfinite(values)
    incomplete = np.asarray(bad.any(axis=1))
    if incomplete.any() and (not drop_incomplete or incomplete.all()):
        i, j = np.argwhere(bad)[0]
        raise _refusal(criteria[j], signs[j], int(i), places, int(bad.sum()) - 1)
    notes += left_out(bad, criteria, places) if incomplete.any() else []
    return values, ~incomplete


def left_out(bad: NDArray[np.bool_], criteria: list[Column], places: Places) -> list[str]:
    """The note on the rows that have such cells, if there are any."""
    rows = np.flatnonzero(bad.any(axis=1))
    dropped = [f"{places.row(i)}, for {criteria[bad[i].argmax()]}" for i in rows[:200]]
    more = f"; and {len(rows) - 200:,} more" if len(rows) > 200 else ""
    return [f"Left out as incomplete: {'; '.join(dropped)}{more}."] if dropped else []


def _refusal(column: Column, sign: str, i: int, places: Places, others: int) -> InputError:
    if column.numerals.missing[i]:
        fault = f"{column} of {places.row(i)} is missing"
    elif column.numerals.numeric[i] and not column.numerals.fits(sign)[i]:
        fault = f"{places.cell(column, i)}, but the column is read with a decimal {_SIGN_NAMES[sign]} (--decimal)"
    else:
        fault = f"{places.cell(column, i)}, which is not a finite number"
    more = f" Other bad cells: {others:,}." if others else ""
    hint = " If this column holds names, say so with --names." if column.position == 0 else ""
    hint += " If this row is the header, say so with --header-row." * (i == 0 and not column.numerals.missing[i])
    if column.numerals.missing[i] or split_range(column.numerals.cells[i].as_py()):
        hint += f" {FOR_RANGES}"
    if places.names and len({*places.names}) < 0.7 * len(places.names):  # leaving rows out would rank them all twice
        return InputError(
            f"{fault}. Names repeat, as if there were several tables. Give one with --cells, or correct it."
        )
    return InputError(f"{fault}. Correct it, or leave such rows out with --drop-incomplete.{more}{hint}")


def column_unit(column: Column, places: Places) -> str:
    """The column's one unit. Only a currency may be left off some cells: 1.2k among plain numbers is a trap."""
    found: dict[str, tuple[str, int]] = {}
    for unit, row in column.numerals.units.items():
        found.setdefault(_spelling(unit), (unit, row))
    if len(found) == 2 and "" in found and any(re.fullmatch(CURRENCY, unit) for unit, _ in found.values()):
        del found[""]
    if len(found) > 1:
        (a, i), (b, k) = list(found.values())[:2]
        raise InputError(
            f"{column} mixes units, {quoted(a) if a else 'none'} and {quoted(b) if b else 'none'}: "
            f"{places.cell(column, i)}, but {places.cell(column, k)}. Write the whole column in one unit."
            " If it is not a criterion, set --names or --criteria."
        )
    return next((unit for unit, _ in found.values()), "")


def _spelling(unit: str) -> str:
    """Years and year are one unit, and so are GB and Gb. Milli and mega are not."""
    unit = unit.rstrip(".").replace("²", "2").replace("³", "3").replace(" ", "")
    if len(unit) <= 3 and unit[:1] in "mM" and unit.lower() != "min":
        return unit[:1] + unit[1:].lower()
    return unit.lower().removesuffix("s") if len(unit) > 2 else unit.lower()
