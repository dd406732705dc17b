"""The region of the plane that an alternative can reach, if each utility lies somewhere in a range.

The ranges form a small box. The region's lower edge comes from the box's most even points, and its upper edge from
the box's edges. Both are curves, and the straight lines that stand for them are moved outwards until they cover them.
"""

from collections.abc import Callable

import numpy as np

from ..symbolic import definitions as d
from ..symbolic import outline as o
from ..symbolic import uncertain as z
from . import kernels
from .kernels import Array, kernel

EXACT_RANGES = 12  # with more ranges in a row, the box has too many corners, and the upper edge is a bound
TOLERANCE = 2e-4  # of the plane's width: a line that is farther from its curve is split
_ROUNDS, _ROUNDING = 8, 2e-15

_mean_square = kernel([d.u, d.p], z.mean_square)
_spread = kernel([z.mean_square, o.level, d.m], z.spread)
_evenest = kernel([z.common, z.low, z.high], z.evenest)
_ceiling = kernel([d.u, z.low, z.high, d.p], z.ceiling)
_along_edge = kernel([z.mean_square, z.moving_utility, z.shift, z.moving_pull], z.along_edge)

Line = tuple[Array, Array]
"""Levels τ, in rising order, and the height at each. Both are in units of mean(w)."""


def outline(low: Array, high: Array, weights: Array) -> tuple[Array, Array]:
    """WM and WSD of a polygon that covers the region of these utilities. It is one point if none is uncertain."""
    pulls = kernels.pull(weights)
    high = np.where(uncertain(low, high, weights), high, low)
    if (low == high).all():
        return kernels.coordinates(low[None], weights)
    upper = _upper_edge if (low < high).sum() <= EXACT_RANGES else _upper_bound
    below, above = _lower_edge(low, high, pulls), upper(low, high, pulls)
    wm, wsd = (np.append(a, b[::-1]) * kernels.mean_weight(weights) for a, b in zip(below, above, strict=True))
    return wm, wsd


def uncertain(low: Array, high: Array, weights: Array) -> Array:
    """Which ranges can move the point by more than rounding does."""
    return (high - low) * kernels.pull(weights) > _ROUNDING


def _height(squares: Array, levels: Array, rounding: float) -> Array:
    return _spread(np.maximum(squares + rounding, levels**2), levels, 1.0)


def _lower_edge(low: Array, high: Array, pulls: Array) -> Line:
    common = np.unique([low, high])
    bends = kernels.level(_evenest(common[:, None], low, high), pulls)

    def depth(levels: Array) -> Array:
        even = _evenest(np.interp(levels, bends, common)[:, None], low, high)
        return -_height(_mean_square(even, pulls)[:, 0], levels, -_ROUNDING)

    levels, depths = _over_concave(depth, bends)
    # Where a line was moved below the axis, the axis takes its place.
    (k,) = np.nonzero(depths[:-1] * depths[1:] < 0)
    zeros = levels[k] + np.diff(levels)[k] * depths[k] / (depths[k] - depths[k + 1])
    return np.insert(levels, k + 1, zeros), np.insert(np.maximum(-depths, 0), k + 1, 0)


def _bound(low: Array, high: Array, pulls: Array) -> Line:
    """The corners at which the bound Q bends, with their q. It is largest if the highest ranges are used up first."""
    turn = np.argsort(np.argsort(-(low + high)))
    corners = np.where(turn < np.arange(len(low) + 1)[:, None], high, low)
    return kernels.level(corners, pulls), _ceiling(corners, low, high, pulls)[:, 0]


def _upper_bound(low: Array, high: Array, pulls: Array) -> Line:
    bends, squares = _bound(low, high, pulls)
    return _over_concave(lambda levels: _height(np.interp(levels, bends, squares), levels, _ROUNDING), bends)


def _over_concave(height: Callable[[Array], Array], bends: Array) -> Line:
    """A concave curve rises over a chord by at most twice what it does at the chord's middle."""
    levels = np.union1d(bends, np.linspace(bends.min(), bends.max(), 17))
    for turn in range(_ROUNDS + 1):
        middles = (levels[:-1] + levels[1:]) / 2
        heights = height(levels)
        excess = 2 * (height(middles) - (heights[:-1] + heights[1:]) / 2)
        if turn == _ROUNDS or not (excess > TOLERANCE).any():
            break
        levels = np.union1d(levels, middles[excess > TOLERANCE])
    return levels, _lifted(heights, excess)


def _lifted(heights: Array, excess: Array) -> Array:
    """Each line goes up by its excess, at least."""
    return heights + np.maximum(np.append(excess, 0), np.append(0, excess)).clip(0)


def _upper_edge(low: Array, high: Array, pulls: Array) -> Line:
    """An edge of the box draws a convex arc. So only a corner can rise over a line between two points of the top."""
    (free,) = np.nonzero(low < high)
    bits = 1 << np.arange(len(free))
    corners = np.tile(low, (2 ** len(free), 1))
    corners[:, free] = np.where(np.arange(len(corners))[:, None] & bits, high[free], low[free])
    at, squares = kernels.level(corners, pulls), _mean_square(corners, pulls)[:, 0]

    # The top is never farther under Q than the middle of an edge is. An edge counts only if one of its ends is as near.
    bound = _bound(low, high, pulls)
    near = np.interp(at, *bound) - squares <= (pulls * (high - low) ** 2).max() / 4 + 1e-13
    order = np.argsort(at)
    i, k = np.nonzero((order[:, None] & bits == 0) & (near[order, None] | near[order[:, None] | bits]))
    start, moving = order[i], free[k]
    left, right = at[start] - _ROUNDING, at[start | bits[k]] + _ROUNDING
    edges = at[start], squares[start], low[moving], pulls[moving]

    def height(levels: Array) -> Array:
        first, last = np.searchsorted(levels, left), np.searchsorted(levels, right)
        counts, top = last - first, np.zeros(len(levels))
        point = np.arange(counts.sum()) + np.repeat(last - np.cumsum(counts), counts)
        level, square, utility, pull = (np.repeat(part, counts) for part in edges)
        np.maximum.at(top, point, _along_edge(square, utility, (levels[point] - level).clip(0), pull))
        return _height(top, levels, 8 * _ROUNDING)

    peaks = at[order[near[order]]], _height(squares, at, _ROUNDING)[order[near[order]]]
    return _over_arcs(height, bound[0].clip(at[0], at[-1]), peaks)


def _over_arcs(height: Callable[[Array], Array], bends: Array, peaks: Line) -> Line:
    """Add the highest peak over each line, and the middle of each line that is new and lies too high."""
    levels = np.union1d(bends, np.linspace(bends.min(), bends.max(), 9))
    heights, is_new = height(levels), np.ones(len(levels), dtype=bool)
    for turn in range(_ROUNDS + 1):
        line = np.searchsorted(levels, peaks[0]).clip(1, len(levels) - 1) - 1
        over, excess = peaks[1] - np.interp(peaks[0], levels, heights), np.zeros(len(levels) - 1)
        np.maximum.at(excess, line, over)
        highest = peaks[0][(over > TOLERANCE) & (over == excess[line])]
        middles = ((levels[:-1] + levels[1:]) / 2)[is_new[:-1] | is_new[1:]]
        if turn == _ROUNDS or not len(tried := np.setdiff1d(np.append(highest, middles), levels)):
            break
        found = height(tried)
        kept = abs(found - np.interp(tried, levels, heights)) > TOLERANCE
        places = np.searchsorted(levels, tried[kept])
        is_new = np.insert(np.zeros(len(levels), dtype=bool), places, True)
        levels, heights = np.insert(levels, places, tried[kept]), np.insert(heights, places, found[kept])
    return levels, _lifted(heights, excess)
