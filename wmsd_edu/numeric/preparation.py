"""Prepares the columns: finds their ends, and turns targets and, if asked, costs into benefits."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..errors import FOR_RANGES, InputError
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..text import quoted
from .kernels import Array, kernel
from .problem import Problem
from .settings import target_of

_subtracted = kernel([d.x, t.highest], t.subtracted)
_inverted = kernel([d.x], t.inverted)
miss = kernel([d.x, t.start, t.end], t.miss)
_nearness = kernel([d.x, t.start, t.end, t.widest], t.nearness)
_values = kernel([t.prepared, t.start, t.end, t.widest], [t.value_below, t.value_above])


@dataclass(frozen=True)
class Target:
    start: float
    end: float
    widest: float
    """The largest miss that there is, or 1 if nothing misses."""
    nearest: float
    """A value that misses least."""


@dataclass(frozen=True, eq=False)
class Preparation:
    """Each array has one entry for each column of the table."""

    low: Array
    high: Array
    """The domains, given or from the data, in the table's own units."""
    is_cost: NDArray[np.bool_]
    costs: str
    targets: dict[int, Target]

    @property
    def changes_anything(self) -> bool:
        return bool(self.targets) or (self.costs != "keep" and bool(self.is_cost.any()))

    @property
    def ends(self) -> tuple[Array, Array]:
        """The worst and the best value of each prepared column."""
        bottom, top, falls = self.low, self.high, self.is_cost & (self.costs == "keep")
        if self.changes_anything:
            nearest = [self.targets[j].nearest if j in self.targets else low for j, low in enumerate(self.low)]
            prepared = self.apply(np.array([self.low, self.high, nearest]))
            bottom, top = prepared.min(axis=0), prepared.max(axis=0)
        return np.where(falls, top, bottom), np.where(falls, bottom, top)

    def apply(self, values: Array) -> Array:
        """From rows of the table to prepared rows."""
        if not self.changes_anything:
            return values
        prepared = self._turned(values)
        for j, target in self.targets.items():
            prepared[..., j] = _nearness(values[..., j], target.start, target.end, target.widest)
        return prepared

    def undo(self, prepared: Array, upward: Array) -> Array:
        """Back to the table's units. Two values can miss a target by as much: `upward` picks the one below it."""
        values = self._turned(prepared)
        for j, target in self.targets.items():
            values[..., j] = _values(prepared[..., j], target.start, target.end, target.widest)[int(upward[j] < 0)]
        return values

    def way(self, row: Array) -> tuple[Array, Array, Array]:
        """For this row: 1 where more is better and -1 where less is; the best values; and where better ends."""
        upward = np.where(self.is_cost, -1.0, 1.0)
        best, summit = np.where(self.is_cost, self.low, self.high), upward * np.inf
        for j, (start, end, _, nearest) in ((j, vars(target).values()) for j, target in self.targets.items()):
            inside = start <= row[j] <= end
            upward[j] = 1 if (start - self.low[j] >= self.high[j] - end if inside else row[j] < start) else -1
            summit[j] = row[j] if inside else start if upward[j] > 0 else end
            mirrored = summit[j] - upward[j] * miss(nearest, start, end)
            same_side = (nearest - summit[j]) * upward[j] < 0 and not inside
            best[j] = nearest if same_side else summit[j] if mirrored == summit[j] else float(f"{mirrored:.13g}")
            best[j] = best[j] if (best[j] - row[j]) * upward[j] > 0 else row[j]
        return upward, best, summit

    def is_like(self, other: "Preparation") -> bool:
        widths = [[target.widest for target in one.targets.values()] for one in (self, other)]
        tops = [one.high[one.is_cost & (one.costs == "subtract")].tolist() for one in (self, other)]
        return widths[0] == widths[1] and tops[0] == tops[1]

    def _turned(self, values: Array) -> Array:
        """A copy with the costs turned into benefits. Doing that twice gives them back."""
        turned, costs = np.array(values, dtype=float), self.is_cost
        if self.costs != "keep":
            part = values[..., costs]
            turned[..., costs] = _inverted(part) if self.costs == "invert" else _subtracted(part, self.high[costs])
        return turned


def prepare(problem: Problem, costs: str) -> Preparation:
    low, high = _domains(problem)
    types = problem.types or ("gain",) * len(low)
    is_cost = np.array([kind == "cost" for kind in types])
    for j in np.flatnonzero(is_cost & (low < 1e-300)) if costs == "invert" else ():
        i = int(problem.values[:, j].argmin())
        in_table = problem.values[i, j] < 1e-300
        place = problem.place(i, int(j)) if in_table else f"The low end of the domain of {quoted(problem.criteria[j])}"
        raise InputError(
            f"{place} is {problem.values[i, j] if in_table else low[j]:.15g}. A cost must be positive to be inverted. "
            "Keep the costs, or subtract them."
        )
    wanted = {j: ends for j, kind in enumerate(types) if (ends := target_of(kind))}
    targets = {j: _target(problem, j, *ends, low[j], high[j]) for j, ends in wanted.items()}
    return Preparation(low, high, is_cost, costs, targets)


def _target(problem: Problem, j: int, start: float, end: float, low: float, high: float) -> Target:
    if not np.isfinite(max(float(high), end) - min(float(low), start)):
        raise InputError(f"The target of {quoted(problem.criteria[j])} is too far from its values. Use a larger unit.")
    values = np.clip([start], low, high) if problem.domains and problem.domains[j] else problem.values[:, j]
    widest = float(miss(np.array([low, high]), start, end).max())
    return Target(start, end, widest or 1.0, float(values[miss(values, start, end).argmin()]))


def _domains(problem: Problem) -> tuple[Array, Array]:
    """Each criterion's domain, given or from the data, after checking every cell against it."""
    extremes = np.array([(block.min(axis=0), block.max(axis=0)) for _, block in problem.blocks()])
    low, high = extremes[:, 0].min(axis=0), extremes[:, 1].max(axis=0)
    if not np.isfinite(extremes).all():
        i, j = np.argwhere(~np.isfinite(problem.values))[0]
        fault = "missing" if np.isnan(problem.values[i, j]) else "infinite"
        more = f" {FOR_RANGES}" * (fault == "missing")
        raise InputError(f"{problem.place(i, j)} is {fault}. Give a finite number, or leave the row out.{more}")
    for j, domain in enumerate(problem.domains or ()):
        if domain is None:
            continue
        if low[j] < domain[0] or high[j] > domain[1]:
            column = problem.values[:, j]
            i = int(np.argmax((column < domain[0]) | (column > domain[1])))
            raise InputError(
                f"{problem.place(i, j)} is {column[i]:.15g}, outside its domain "
                f"{domain[0]:.15g} to {domain[1]:.15g}. Correct the value or widen the domain."
            )
        low[j], high[j] = domain
    for criterion, bottom, top in zip(problem.criteria, low.tolist(), high.tolist(), strict=True):
        if top - bottom == np.inf:
            raise InputError(f"The range of {quoted(criterion)} is too wide. Use a larger unit.")
    return low, high
