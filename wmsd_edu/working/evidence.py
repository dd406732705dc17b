"""Somebody else's numbers, and how exactly each of them was given."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..numeric.kernels import Array
from ..numeric.problem import Problem
from ..text import counted, quoted

STAGES = {
    "normalized": "the normalized matrix",
    "weighted": "the weighted matrix",
    "ideal": "the ideal",
    "anti_ideal": "the anti-ideal",
    "to_ideal": "the distances to the ideal",
    "to_anti_ideal": "the distances to the anti-ideal",
    "scores": "the scores",
}
_NUMBER = re.compile(r"[-−+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?%?")
_FINEST = 9  # decimals; beyond that, two programs differ by their own rounding


@dataclass(frozen=True, eq=False)
class Evidence:
    stage: str
    values: Array
    units: Array
    """For each value, the size of its last digit."""
    axes: tuple[Sequence[str], ...]

    def misses(self, ours: Array, cut_off: bool = False) -> Any:
        """Which values do not agree with ours, once ours are rounded or cut off."""
        return abs(ours - self.values - self.units / 2 * cut_off) > self.units / 2 * (1 + 1e-6)

    def place(self, index: tuple[int, ...]) -> str:
        return " and ".join(quoted(names[k]) for names, k in zip(self.axes, index, strict=True))

    def shown(self, index: tuple[int, ...], value: float) -> str:
        return f"{value:.{round(-np.log10(self.units[index]))}f}"


def read_evidence(stage: str, given: Any, problem: Problem) -> Evidence:
    by_criterion, what = stage in ("ideal", "anti_ideal"), STAGES[stage]
    axes: tuple[Sequence[str], ...] = (problem.criteria,) if by_criterion else (problem.names,)
    axes += (problem.criteria,) * (stage in ("normalized", "weighted"))
    cells, shape = np.array(_in_order(given, axes), dtype=object), tuple(map(len, axes))
    if cells.shape != shape:
        need = counted(shape[0], "number") if len(shape) == 1 else f"{counted(shape[0], 'row')} of {shape[1]} numbers"
        got = " × ".join(map(str, cells.shape)) or "1"
        raise InputError(f"For {what}, give {need}, in the table's order. Got {got}.")
    values, decimals = np.empty(shape), np.empty(shape)
    for index, cell in np.ndenumerate(cells):
        text = str(cell).strip().replace("−", "-").replace(",", ".")
        try:
            number = Decimal(text.removesuffix("%")).scaleb(-2 * text.endswith("%"))
            values[index], decimals[index] = float(number), -int(number.as_tuple().exponent)
        except (InvalidOperation, ValueError, ArithmeticError):
            values[index] = np.nan
        if not np.isfinite(values[index]):
            place = Evidence(stage, values, decimals, axes).place(index)
            raise InputError(f"In {what}, the entry for {place} is {quoted(cell)}, which is not a number.")
    # Zeros at the end are often dropped, so 0.5 among longer numbers does not mean anything from 0.45 to 0.55.
    return Evidence(stage, values, 10.0 ** -decimals.clip(max(min(decimals.max(), 2), 1), _FINEST), axes)


def _in_order(given: Any, axes: tuple[Sequence[str], ...]) -> Any:
    """Numbers that come with the table's own names may be in any order."""
    if isinstance(given, str):
        return given.split(",")
    given = pd.Series(given) if isinstance(given, Mapping) else given
    if isinstance(given, pd.Series | pd.DataFrame):
        for axis, (own, names) in enumerate(zip(given.axes, axes, strict=False)):
            if own.is_unique and sorted(map(str, own)) == sorted(names):
                given = given.set_axis(list(map(str, own)), axis=axis).reindex(list(names), axis=axis)
            elif not isinstance(own, pd.RangeIndex) and list(map(str, own)) != list(names) and len(own) == len(names):
                stranger = next((name for name in map(str, own) if name not in names), own[0])
                raise InputError(f"The name {quoted(stranger)} does not fit the table. Use its names, or a plain list.")
    return given


def numbers_in(text: str, problem: Problem, stage: str) -> list[Any]:
    """From pasted or typed text, with their digits as they were. A header and a column of names may come along."""
    lines = [line.strip(" ") for line in text.splitlines() if line.strip()]
    is_matrix = stage in ("normalized", "weighted")
    names = problem.criteria if stage in ("ideal", "anti_ideal") else problem.names
    width = len(problem.criteria) if is_matrix else 1
    for separator in ("\t", ";", r",\s+", r"\s+", ","):  # a comma last, since it may mark decimals
        rows = [[cell.strip() for cell in re.split(separator, line.strip(",;"))] for line in lines]
        if len(rows) == 1 and not is_matrix:
            rows = (
                [[cell] for cell in rows[0][-len(names) :]]
                if _is_labelled(rows[0], len(names))
                else [[cell] for cell in rows[0]]
            )
        rows = rows[1:] if len(rows) == len(names) + 1 and not _NUMBER.fullmatch(rows[0][-1]) else rows
        if len(rows) == len(names) and all(len(row) == width or _is_labelled(row, width, names) for row in rows):
            by_name = {" ".join(row[:-width]).strip('"'): row for row in rows}
            rows = [by_name[name] for name in names] if sorted(by_name) == sorted(names) else rows
            if all(_NUMBER.fullmatch(cell) for row in rows for cell in row[-width:]):
                return [row[-width:] if is_matrix else row[-1] for row in rows]
    need = f"{counted(len(names), 'row')} of {counted(width, 'number')}" if is_matrix else counted(len(names), "number")
    raise InputError(
        f"For {STAGES[stage]}, give {need}, in the table's order. Put spaces, tabs or semicolons between them."
    )


def _is_labelled(row: list[str], width: int, names: Sequence[str] = ()) -> bool:
    label = " ".join(row[:-width])
    return len(row) > width and (label in names or not _NUMBER.fullmatch(row[-width - 1]))
