"""The upper boundary of the WMSD plane, with no solver.

At a fixed WM, the largest WSD is reached on an edge of the box: one criterion is free, and the pulls of
those at their best add up to some subset sum. Each edge draws an arc, and the boundary is the envelope of
the arcs. For each free criterion only the two most extreme sums can give the highest arc.
docs/mathematics.md has the whole argument.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..symbolic import definitions as d
from ..symbolic import outline as o
from . import kernels
from .intake import read_only
from .kernels import Array, kernel
from .settings import check_weights
from .subset_sums import Group, SubsetSums

EXACT_CORNERS = 2**16  # up to this many different corners of the box, every one is kept
GAP = 7.5e-6  # beyond that, gaps this narrow between subset sums are closed
TRACKED_WEIGHTS = 1000  # any further weights, the smallest, are treated as one continuous lump
ROUNDING = 1e-14
_HALF = 0.5 + 1e-9  # the boundary is symmetric, so only its left half is ever computed

_level = kernel([d.WM, d.m], o.level)
semicircle = kernel([o.level, d.m], o.semicircle)
_arc = kernel([o.level, o.pull_best, o.pull_free, o.pull_worst, o.free_utility, d.m], o.arc_wsd)
_free_utility = kernel([o.level, o.pull_best, o.pull_free], o.free_utility_at_level)
_error_bound = kernel([o.closed_gap, d.m], o.error_bound)
stretched = kernel([d.u, o.level, o.stretch], o.stretched)


@dataclass(frozen=True, eq=False)
class Boundary:
    """The result of `boundary`."""

    weights: Array
    """Scaled so that the largest is 1."""

    @cached_property
    def mean_weight(self) -> float:
        """The largest WM, where the ideal lies."""
        return kernels.mean_weight(self.weights)

    @property
    def error_bound(self) -> float:
        """How far `max_wsd` may lie above the truth; 0 if it is exact. It never lies below."""
        widest = max(self._start.gap, self._pulls[self._lumped].max(initial=0))
        return float(_error_bound(widest, self.mean_weight))

    def max_wsd(self, wm: Any) -> Any:
        """The largest WSD at this WM: a float for a number, an array for an array."""
        level = self._checked_level(wm)
        folded = np.minimum(level, 1 - level)
        highest = np.zeros_like(folded)
        for _, _, height in self._arcs(folded):
            highest = np.maximum(highest, height)
        highest = np.minimum(highest, semicircle(folded, self.mean_weight))
        return highest if level.ndim else float(highest)

    def alternative(self, wm: float, wsd: float | None = None) -> Array:
        """The utilities of an alternative at (wm, wsd), or on the boundary above wm if no wsd is given."""
        level, top = float(self._checked_level(wm)), self.max_wsd(wm)
        extreme = self._most_uneven(level) if level <= 0.5 else 1 - self._most_uneven(1 - level)
        if wsd is None:
            return extreme
        reached = float(kernels.coordinates(extreme, self.weights)[1])
        if not 0 <= wsd <= top + 1e-9:
            raise InputError(f"No alternative has WSD {wsd:g} at WM {wm:g}: there WSD runs from 0 to {top:.6g}.")
        if wsd > reached + 1e-9:
            raise InputError(
                f"WSD {wsd:g} at WM {wm:g} is within the error bound of the boundary, and may be out of reach. "
                f"Choose a WSD up to {reached:.6g}."
            )
        return np.clip(stretched(extreme, level, min(wsd / reached, 1) if reached else 0), 0, 1)

    @cached_property
    def outline(self) -> tuple[Array, Array]:
        """WM and WSD of points to draw: every visible corner, and more points wherever the curve bends."""
        visible = SubsetSums(self._start.starts, self._start.ends, 2e-4, _HALF).plus_groups(self._groups)
        levels = np.concatenate([np.linspace(0, 0.5, 41), visible.starts, visible.ends])
        wm = np.unique(levels[levels <= 0.5]) * self.mean_weight
        wsd = self.max_wsd(wm)
        for _ in range(10):
            middle = (wm[:-1] + wm[1:]) / 2
            height = self.max_wsd(middle)
            bends = np.flatnonzero(abs(height - (wsd[:-1] + wsd[1:]) / 2) > 5e-5 * self.mean_weight)
            if not len(bends):
                break
            wm, wsd = np.insert(wm, bends + 1, middle[bends]), np.insert(wsd, bends + 1, height[bends])
        return read_only(np.append(wm, self.mean_weight - wm[-2::-1])), read_only(np.append(wsd, wsd[-2::-1]))

    @cached_property
    def _pulls(self) -> Array:
        return kernels.pull(self.weights)

    @cached_property
    def _lumped(self) -> Any:
        """Which criteria are too slight to be tracked one by one. Zero weights always are."""
        distinct = np.unique(self._pulls)
        return self._pulls <= (distinct[-TRACKED_WEIGHTS - 1] if len(distinct) > TRACKED_WEIGHTS else 0)

    @cached_property
    def _groups(self) -> list[Group]:
        pulls, counts = np.unique(self._pulls[~self._lumped], return_counts=True)
        return list(zip(pulls.tolist(), counts.tolist(), strict=True))

    @cached_property
    def _start(self) -> SubsetSums:
        exact = len(self._groups) == 1 or math.prod(count + 1 for _, count in self._groups) <= EXACT_CORNERS
        lump = self._pulls[self._lumped].sum(keepdims=True)
        return SubsetSums(np.zeros(1), lump, 0.0 if exact else GAP, _HALF)

    @cached_property
    def _sums_of_others(self) -> list[tuple[SubsetSums, float]]:
        """For each free criterion, the subset sums of the other pulls, and their total."""
        firsts = [int(np.argmax(self._pulls == pull)) for pull, _ in self._groups]
        totals = [float(np.delete(self._pulls, k).sum()) for k in firsts]  # 1 − pull would lose digits
        return list(zip(self._start.leaving_one_out(self._groups), totals, strict=True))

    def _arcs(self, level: Array) -> Iterator[tuple[int, Array, Array]]:
        """Candidates for the highest arc: the free criterion's group, the pull at best, and the WSD."""
        slack = level * ROUNDING
        for group, ((free, _), (sums, total)) in enumerate(zip(self._groups, self._sums_of_others, strict=True)):
            for best in (sums.at_most(level), sums.at_least(level - free)):
                utility = _free_utility(level, best, free)
                wsd = _arc(level, best, free, np.maximum(total - best, 0), utility.clip(0, 1), self.mean_weight)
                reaches = (best <= level + slack) & (level - slack <= best + free)
                yield group, best, np.where(reaches, wsd, -1.0)

    def _most_uneven(self, level: float) -> Array:
        free, best, _ = max(self._arcs(np.array(level)), key=lambda arc: float(arc[2]))
        others = [(pull, count - (g == free)) for g, (pull, count) in enumerate(self._groups)]
        u = np.zeros(len(self.weights))
        for (pull, _), count in zip(others, self._start.find(others, float(best)), strict=True):
            u[np.flatnonzero(self._pulls == pull)[:count]] = 1
        k = np.flatnonzero(self._pulls == self._groups[free][0])[-1]
        u[k] = np.clip(_free_utility(level, best, self._pulls[k]), 0, 1)
        # An approximate sum leaves the level a little off. The slightest criteria make up the difference.
        missing = level - float(kernels.level(u, self._pulls))
        for j in np.argsort(self._pulls):
            if self._pulls[j] == 0:
                u[j] = level
            elif abs(missing) > level * ROUNDING:
                change = np.clip(missing, -u[j] * self._pulls[j], (1 - u[j]) * self._pulls[j])
                u[j], missing = np.clip(u[j] + change / self._pulls[j], 0, 1), missing - change
        return u

    def _checked_level(self, wm: Any) -> Array:
        try:
            level = np.asarray(_level(np.asarray(wm, dtype=float), self.mean_weight))
        except (TypeError, ValueError):
            raise InputError("WM must be a number or an array of numbers.") from None
        outside = ~((level >= -1e-12) & (level <= 1 + 1e-12))
        if outside.any():
            raise InputError(
                f"WM {np.asarray(wm, dtype=float)[outside][0]:g} is outside the plane, "
                f"where WM runs from 0 to mean(w) = {self.mean_weight:.6g}."
            )
        return np.asarray(level.clip(0, 1))


def boundary(weights: Any) -> Boundary:
    """The upper boundary of the plane under these weights: a sequence or a mapping, on any scale."""
    if isinstance(weights, str) or not isinstance(weights, Iterable):
        raise InputError("The weights must be a list with one number for each criterion.")
    given = dict(weights) if isinstance(weights, Mapping | pd.Series) else None
    given = given or {f"C{j}": weight for j, weight in enumerate(weights, 1)}
    if not given:
        raise InputError("There are no weights. Give one for each criterion.")
    return Boundary(read_only(kernels.weights(np.array(check_weights(given, [*map(str, given)])))))
