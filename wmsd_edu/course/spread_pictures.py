"""The pictures of the theorems in `symbolic/theorems/spread.py`."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from ..analysis.spread import SpreadInfluence, spread_influence
from ..figures.spread import plot_spread
from ..numeric.ranking import rank

_THREE = [[0.95, 0.3, 0.3], [0.65, 0.65, 0.65], [0.3, 0.6, 0.5]]


def _example(aggregation: str, rows: Any = _THREE) -> SpreadInfluence:
    return spread_influence(rank(rows, (1, 0.6, 0.5), domains=(0, 1), aggregation=aggregation))


def _draw(aggregation: str, epsilon: float | None, words: str, ax: Any) -> str:
    plot_spread(_example(aggregation), epsilon, ax)
    return words


def _improved(ax: Any) -> str:
    plot_spread(_example("A", [[0, 1, 1], [0.2, 1, 1]]), None, ax)
    return "A2 is A1 with one utility raised. For every ε from 1 up, A2 scores higher. Below 1, their lines cross."


def _dominated(ax: Any) -> str:
    plot_spread(spread_influence(_example("A").dominated_winner(0.7).ranking), 0.7, ax)
    return "Better dominates Worse. But Worse has more spread, and with ε = 0.7 it lies on a higher line of A."


def _limit(ax: Any) -> str:
    influence = _example("A", [[1, 1, 0], [1, 1, 1]])
    plot_spread(influence, None, ax)
    return f"A2 is the ideal, and A1 lacks only the lightest criterion. At ε = {influence.limit:.4f}, A1 reaches 1."


PICTURES: dict[str, Callable[[Any], str]] = {
    "spread_distances": partial(_draw, "A", 2, "With ε = 2, the lines of equal A are straighter than in TOPSIS."),
    "towards_a_weighted_sum": partial(_draw, "R", math.inf, "With ε = ∞, the lines of equal R are vertical."),
    "spread_respects_dominance": _improved,
    "spread_against_dominance": _dominated,
    "spread_limit": _limit,
    "spread_crossing": partial(_draw, "R", None, "Three scores as ε grows. No two lines cross more than once."),
}
