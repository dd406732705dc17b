"""A table whose cells are ranges, triangular numbers or gaps."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..symbolic import uncertain as z
from ..text import Caution, counted, listed, quoted
from .intake import read_only
from .kernels import Array, kernel
from .problem import Problem
from .settings import check_number

cut = kernel([z.end, z.peak, z.certainty], z.cut)

CORNERS = {1: (0, 0, 0, 0), 2: (0, 0, 1, 1), 3: (0, 1, 1, 2), 4: (0, 1, 2, 3)}
"""Which of a cell's numbers stands at each corner, by how many it has."""


@dataclass(frozen=True, eq=False)
class Ranges:
    problem: Problem
    """The names and the settings. Its values count only if all are exact."""
    corners: Array
    """Four tables: each cell's low end, the two ends of its peak, and its high end. NaN where one is missing.

    A plain range is all peak, and a triangular number's peak is one value.
    """
    margins: NDArray[np.bool_]
    """Which cells were given as a value with a margin. Such a range stops where its domain does."""

    @classmethod
    def of(cls, problem: Problem, *tables: Array) -> "Ranges":
        """From one table of exact values, two of ends, or three of triangular numbers."""
        return cls(problem, np.array(tables)[[*CORNERS[len(tables)]]], np.zeros(problem.values.shape, dtype=bool))

    @property
    def gaps(self) -> NDArray[np.bool_]:
        return np.asarray(np.isnan(self.corners).any(axis=0))

    @property
    def is_nested(self) -> bool:
        """Whether any cell has a peak that is narrower than its range."""
        return bool((self.corners[0] < self.corners[1]).any() or (self.corners[2] < self.corners[3]).any())

    def at(self, certainty: float) -> Array:
        """The low and the high ends, cut at this height: 0 for the whole ranges, and 1 for the peaks."""
        low, left, right, high = self.corners
        return np.array([cut(low, left, certainty).clip(low, left), cut(high, right, certainty).clip(right, high)])

    @property
    def middles(self) -> Array:
        """The middle of each range, or its peak."""
        return cut(self.corners[1], self.corners[2], 0.5).clip(self.corners[1], self.corners[2])

    @property
    def middle_problem(self) -> Problem:
        return replace(self.problem, values=read_only(self.middles))

    def with_settings(self, weights: Any, types: Any = None, domains: Any = None) -> "Ranges":
        """As for a problem. They may bring back a column of a table of exact values."""
        problem = self.problem.with_settings(weights, types, domains)
        same = problem.criteria == self.problem.criteria
        return replace(self, problem=problem) if same else Ranges.of(problem, problem.values)

    def completed(self, within: Any, missing_as_domain: bool) -> "Ranges":
        """Checked, with a margin around each exact value, and with no gaps."""
        self._check(missing_as_domain)
        return (self if within is None else self._blurred(check_within(within)))._stopped()._filled()

    def _noting(self, *notes: str, **changes: Any) -> "Ranges":
        return replace(self, problem=replace(self.problem, notes=(*self.problem.notes, *notes), spare={}), **changes)

    def _check(self, missing_as_domain: bool) -> None:
        for i, j in np.argwhere(np.isinf(self.corners).any(axis=0))[:1]:
            raise InputError(f"{self.problem.place(i, j)} is infinite. Give a finite number.")
        with np.errstate(over="ignore"):
            widths = np.ptp(self.corners, axis=0)
        for i, j in np.argwhere(np.isinf(widths))[:1]:
            raise InputError(f"The range of {self.problem.place(i, j)} is too wide. Use a larger unit.")
        for i, j in () if missing_as_domain else np.argwhere(self.gaps)[:1]:
            raise InputError(f"{self.problem.place(i, j)} is missing. {FOR_A_GAP}")
        for i, j in np.argwhere((self.corners < np.fmax.accumulate(self.corners)).any(axis=0))[:1]:
            numbers = listed(f"{x:.15g}" for x in dict.fromkeys(self.corners[:, i, j].tolist()))
            raise InputError(f"{self.problem.place(i, j)} has the numbers {numbers}. {IN_ORDER}")

    def _blurred(self, share: float) -> "Ranges":
        exact = self.corners[0] == self.corners[3]
        with np.errstate(over="ignore"):
            corners = np.where(exact, with_margin(self.corners[0], share * abs(self.corners[0])), self.corners)
        note = f"Each exact value may be up to {100 * share:.6g}% higher or lower."
        blurred = self._noting(note, corners=corners, margins=self.margins | exact)
        blurred._check(missing_as_domain=True)
        return blurred

    @property
    def _domains(self) -> Array:
        given = self.problem.domains or [None] * len(self.problem.criteria)
        return np.array([domain or (-np.inf, np.inf) for domain in given]).T

    def _stopped(self) -> "Ranges":
        (bottom, top), middles = self._domains, self.middles
        over = self.margins & (bottom <= middles) & (middles <= top)
        over &= (self.corners[0] < bottom) | (self.corners[3] > top)
        if not over.any():
            return self
        first = self.problem.place(*np.argwhere(over)[0])
        note = f"A margin stops at the end of its domain. That shortens {counted(over.sum(), 'range')}, as in {first}."
        return self._noting(note, corners=np.where(over, self.corners.clip(bottom, top), self.corners))

    def _filled(self) -> "Ranges":
        if not (gaps := self.gaps).any():
            return self
        criteria, domains = self.problem.criteria, self._domains
        seen = np.array([end.reduce(self.corners, axis=(0, 1)) for end in (np.fmin, np.fmax)])
        guessed = np.flatnonzero(gaps.any(axis=0) & np.isinf(domains[0]))
        for j in guessed[~(seen[0, guessed] < seen[1, guessed])]:
            raise InputError(
                f"{quoted(criteria[j])} has too few values to show what a missing one could be. Give its domain."
            )
        bottom, top = np.where(np.isinf(domains), seen, domains)
        low, left, right, high = self.corners
        low, high = np.where(np.isnan(low), bottom, low), np.where(np.isnan(high), top, high)
        corners = np.array([low, np.where(np.isnan(left), low, left), np.where(np.isnan(right), high, right), high])
        places = listed((self.problem.place(i, j) for i, j in np.argwhere(gaps)[:5]), 5)
        more = f", among {gaps.sum():,} in all" * int(gaps.sum() > 5)
        notes = [f"A missing value may be anywhere in its domain: {places}{more}."]
        if len(guessed):
            notes.append(
                Caution(
                    f"No domain was given for {listed(quoted(criteria[j]) for j in guessed)}. So a missing value is "
                    "taken to lie between the lowest and the highest of the others. If it may not, give the domain."
                )
            )
        return self._noting(*notes, corners=corners)


IN_ORDER = "Put the lowest first and the highest last, also if less is better."
FOR_A_GAP = "Fill it in, or let it be anywhere in its domain with --missing-as-domain (missing_as_domain=True)."


def with_margin(values: Array, margins: Array) -> Array:
    """The four corners."""
    return np.array([values - margins, values + margins])[[*CORNERS[2]]]


def check_within(within: Any) -> float:
    """A share of each value, given as 0.05 or as "5%"."""
    share = check_number(within.replace(",", ".") if isinstance(within, str) else within, "The margin (within)")
    if share < 0 or share > 1 or (share == 1 and "%" not in str(within)):
        raise InputError(
            f"The margin (within) is {quoted(within)}. Give a percentage from 0% to 100% with its sign, such as 5%, "
            "or a fraction below 1, such as 0.05."
        )
    return share
