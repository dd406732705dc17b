"""Which alternatives swap places as ε grows, and where.

A pair swaps once at most. So it swaps just when its order at the smallest ε differs from its order at ε = ∞.
Two sorted lists tell that, and no function here forms all pairs.
"""

from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...numeric.kernels import Array, kernel
from ...numeric.ranking import AGGREGATIONS, NOISE, Ranking
from ...symbolic import definitions as d
from ...symbolic import spread as f
from .scores import epsilon_of

Rows: TypeAlias = NDArray[np.intp]

_meeting = {name: kernel([d.WM, d.WSD, f.rival_wm, f.rival_wsd, d.m], f.MEETINGS[name]) for name in AGGREGATIONS}


def meetings(ranking: Ranking, first: Rows, second: Rows) -> Array:
    """The ε at which each of these pairs ties. They must be pairs that swap."""
    wm, wsd = ranking.wm, ranking.wsd
    influence = _meeting[ranking.aggregation](wm[first], wsd[first], wm[second], wsd[second], ranking.space.mean_weight)
    tied_in_topsis = abs(ranking.scores[first] - ranking.scores[second]) <= NOISE
    return np.where(tied_in_topsis, 1.0, epsilon_of(influence))


def count_swaps(before: Rows, after: Rows) -> int:
    """How many pairs stand in opposite orders in two lists of ranks. A tie is no order."""
    return sum(int(counts.sum()) for *_, counts in _merges(before, after))


def swapping_pairs(before: Rows, after: Rows) -> tuple[Rows, Rows]:
    """Those pairs: the rows that are ahead before, and the rows that pass them."""
    ahead, passing = [np.empty(0, np.intp)], [np.empty(0, np.intp)]
    for left, right, starts, counts in _merges(before, after):
        ahead.append(left[np.arange(counts.sum()) + np.repeat(starts + counts - counts.cumsum(), counts)])
        passing.append(np.repeat(right, counts))
    return np.concatenate(ahead), np.concatenate(passing)


def _merges(before: Rows, after: Rows) -> Iterator[tuple[Rows, Rows, Rows, Rows]]:
    """The rounds of a merge sort from one order to the other. Each row of `right` passes a run of rows in `left`."""
    size = len(before)
    rows, places = np.lexsort((after, before)), np.arange(size)
    for width in 2 ** np.arange((size - 1).bit_length()):
        blocks, is_left = places // (2 * width), places // width % 2 == 0
        keys = blocks * (size + 1) + after[rows]
        starts = np.searchsorted(keys[is_left], keys[~is_left], side="right")
        yield rows[is_left], rows[~is_left], starts, (blocks[~is_left] + 1) * width - starts
        rows = rows[keys.argsort(kind="stable")]


def leaders(ranking: Ranking, before: Rows, after: Rows) -> tuple[Rows, Rows]:
    """The swaps for first place, as ε grows: who loses it, and who takes it."""
    rows = np.lexsort((after, before))
    best_so_far = np.minimum.accumulate(after[rows])
    contenders = rows[np.diff(best_so_far, prepend=len(rows) + 1) < 0]  # each passes all those before it
    first, since = [contenders[0]], [0.0]
    for row in contenders[1:]:
        while (epsilon := float(meetings(ranking, first[-1], row))) <= since[-1] * (1 + 1e-9):
            del first[-1], since[-1]  # passed before its turn came
        first.append(row)
        since.append(epsilon)
    return np.array(first[:-1], np.intp), np.array(first[1:], np.intp)
