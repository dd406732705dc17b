"""The pictures for the theorems on uncertain values."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..analysis.uncertain import rank_ranges
from ..figures.regions import plot_regions
from ..numeric.problem import Problem
from ..numeric.ranges import Ranges

_LOW, _PEAK, _HIGH = [0.55, 0.05, 0.3], [0.75, 0.2, 0.5], [0.9, 0.45, 0.7]


def _region(rows: list[list[float]], isolines: bool, words: str, ax: Any) -> str:
    tables = np.array(rows)[:, None]
    problem = Problem(tables[0], ("C1", "C2", "C3"), ["u"]).with_settings((1, 0.6, 0.5), domains=(0, 1))
    plot_regions(rank_ranges(Ranges.of(problem, *tables)), ax, highlight=["u"] * isolines)
    return words


_plain = partial(_region, [_LOW, _HIGH])
PICTURES: dict[str, Callable[[Any], str]] = {
    "range_of_scores": partial(_plain, True, "The region lies between the isolines of its two ends, lo and hi."),
    "lower_edge": partial(_plain, False, "As c grows, u° runs along the lower edge of the region, from lo to hi."),
    "upper_edge": partial(_plain, False, "The top of the region is made of arcs. Each peak is a corner of the box."),
    "nested_ranges": partial(
        _region, [_LOW, _PEAK, _HIGH], False, "The regions for α = 0 and α = 0.5, and the point for α = 1."
    ),
}
