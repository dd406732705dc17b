"""How far each weight can move before the winner, or the order, changes."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..numeric import kernels
from ..numeric.kernels import Array, discriminant, double_root, far_root, kernel, near_root
from ..numeric.ranking import AGGREGATIONS, NOISE, Ranking, competition_ranks, score
from ..numeric.settings import find_criteria
from ..symbolic import crossings as f
from ..symbolic import definitions as d
from ..text import listed, quoted
from .report import Report, rerank

_square_terms = kernel([d.u, d.w], [f.far_term, f.near_term])
_lead = {name: kernel([*f.LEADER, *f.CHASER], f.COEFFICIENTS[name]) for name in AGGREGATIONS}


@dataclass(frozen=True)
class Interval:
    """The weights between which nothing changes, on the scale of the weights as they were given."""

    low: float = 0.0
    high: float = np.inf
    low_swap: tuple[str, str] | None = None
    """Who is ahead now, and who passes it below `low`. None if nobody does."""
    high_swap: tuple[str, str] | None = None

    def __str__(self) -> str:
        if self.low == self.high and self.high_swap:
            return f"at this weight only, since {listed(map(quoted, self.high_swap))} tie here"
        ends = [
            f"{side} {end:.4g}, {quoted(swap[1])} passes {quoted(swap[0])}"
            for side, end, swap in (("below", self.low, self.low_swap), ("above", self.high, self.high_swap))
            if swap
        ]
        span = f"for weights from {self.low:.4g} " + ("upwards" if self.high == np.inf else f"to {self.high:.4g}")
        return f"{span} ({'; '.join(ends)})" if ends else "at any positive weight"


@dataclass(frozen=True)
class WeightRange:
    weight: float
    winner: Interval
    order: Interval


@dataclass(frozen=True, eq=False, repr=False)
class Stability(Report):
    ranges: dict[str, WeightRange]
    """By criterion. One weight moves at a time, and the others stay as they were given."""

    @property
    def sentences(self) -> tuple[str, ...]:
        first = np.flatnonzero(competition_ranks(self.ranking.scores) == 1)
        winners = listed(quoted(self.ranking.names[i]) for i in first)
        said = [f"First place under {self.ranking.aggregation}: {winners}."]
        said += map(self.sentence, self.ranges)
        return (*said, *["These ranges are for unrounded scores."] * (self.ranking.tie_decimals is not None))

    def sentence(self, criterion: str) -> str:
        find_criteria([criterion], list(self.ranges))
        found = self.ranges[criterion]
        return (
            f"{quoted(criterion)} has weight {found.weight:.4g}. The winner is the same {found.winner}. "
            f"The whole order is the same {found.order}."
        )

    def to_frame(self) -> pd.DataFrame:
        rows = [[r.weight, r.winner.low, r.winner.high, r.order.low, r.order.high] for r in self.ranges.values()]
        columns = ["weight", "winner from", "winner to", "order from", "order to"]
        return pd.DataFrame(rows, pd.Index(list(self.ranges), name="criterion"), columns)

    def reweighted(self, criterion: str, weight: float) -> Ranking:
        """The ranking with this one weight changed."""
        weights = {name: found.weight for name, found in self.ranges.items()}
        return rerank(self.ranking, weights=weights | {criterion: weight})

    def scores_along(self, criterion: str, weights: Array, rows: list[int]) -> Array:
        """For each of these weights of one criterion, the scores of these alternatives."""
        ranking = self.ranking
        (column,) = find_criteria([criterion], ranking.problem.criteria)
        given, effect = _weights_and_effect(ranking)
        u = ranking.space.utilities(ranking.problem.values[rows])
        changed = (np.where(ranking.space.columns == column, weight, given) for weight in weights)
        vectors = (effect * ranking.variant.acting(one) for one in changed)
        return np.array([_scores(ranking.aggregation, u, w) for w in vectors])


def weight_stability(ranking: Ranking) -> Stability:
    """For each criterion, the exact range of its weight over which the winner stays, and the whole order.

    The order can change only where two neighbours trade places, so the work grows linearly with the table.
    """
    given, effect = _weights_and_effect(ranking)
    order = np.argsort(-ranking.scores, kind="stable")
    u = ranking.space.utilities(ranking.problem.values)[order]
    ranks, weights = competition_ranks(ranking.scores)[order], ranking.variant.acting(given) * effect
    far, near = map(_sums_of_others, _square_terms(u, weights))
    chasers = np.arange(1, len(u))

    def interval(j: int, leaders: NDArray[np.intp]) -> Interval:
        figures = [part[rows, j] for rows in (leaders, chasers) for part in (u, far, near)]
        squares, crosses, differ = _meetings(ranking.aggregation, figures)
        meetings = ranking.variant.given(np.sqrt(squares) / effect[j])
        tied = ranks[leaders] == ranks[chasers]
        tied_here = tied & np.isclose(meetings, given[j], 1e-4, 0)
        crossings = np.where(tied_here, given[j], np.where(crosses & (meetings > 0), meetings, np.nan))
        below = np.where((crossings <= given[j]) & (crossings > 0), crossings, 0).max(axis=0)
        above = np.where(crossings >= given[j], crossings, np.inf).min(axis=0)
        low, high = float(below.max(initial=0)), float(above.min(initial=np.inf))

        def pair(k: np.intp) -> tuple[str, str]:
            return ranking.names[order[leaders[k]]], ranking.names[order[chasers[k]]]

        ends = [(low, pair(below.argmax()) if low else None), (high, pair(above.argmin()) if high < np.inf else None)]
        # A lead too small to count is a tie. It has no root here, and yet another weight can make it count.
        if low < high and len(faint := np.flatnonzero(tied & differ)):
            pairs = u[np.array([leaders[faint], chasers[faint]])]
            for side, way in enumerate((-1, 1)):
                if parting := _parting(ranking.aggregation, pairs, weights, j, way):
                    factor, k, leader_wins = parting
                    if low < (weight := float(given[j] * ranking.variant.given(np.array(factor)))) < high:
                        ahead, behind = pair(faint[k])
                        ends[side] = weight, (behind, ahead) if leader_wins else (ahead, behind)
        return Interval(ends[0][0], ends[1][0], ends[0][1], ends[1][1])

    problem = ranking.problem
    as_given = zip(problem.criteria, problem.weights or [1.0] * len(problem.criteria), strict=True)
    ranges = {name: WeightRange(weight, Interval(), Interval()) for name, weight in as_given}
    for j, name in enumerate(ranking.criteria):
        ranges[name] = WeightRange(float(given[j]), interval(j, 0 * chasers), interval(j, chasers - 1))
    return Stability(ranking, ranges)


def _scores(aggregation: str, u: Array, weights: Array) -> Array:
    return score(aggregation, *kernels.coordinates(u, weights), kernels.mean_weight(weights))


def _parting(aggregation: str, pairs: Array, weights: Array, j: int, way: int) -> tuple[float, int, bool] | None:
    """The factor on one weight, up or down, at which a tied pair parts; which pair; and whether its first wins."""

    def gaps(power: float) -> Array:
        moved = weights * np.where(np.arange(len(weights)) == j, 10.0 ** (way * power), 1)
        first, second = _scores(aggregation, pairs, kernels.weights(moved))
        return first - second

    for tied, parted in pairwise([*range(21), 40.0, 80.0, 160.0]):
        if abs(gaps(parted)).max() > NOISE:
            for _ in range(24):
                middle = (tied + parted) / 2
                tied, parted = (tied, middle) if abs(gaps(middle)).max() > NOISE else (middle, parted)
            k = int(abs(gaps(parted)).argmax())
            return 10.0 ** (way * tied), k, bool(gaps(parted)[k] > 0)
    return None


def _weights_and_effect(ranking: Ranking) -> tuple[Array, Array]:
    """The weights as given, and the factors that turn the acting weights into weights in VS."""
    given = np.array(ranking.problem.weights or np.ones(len(ranking.problem.criteria)))[ranking.space.columns]
    return given, ranking.space.effect / (ranking.variant.acting(given) * ranking.space.effect).max()


def _sums_of_others(terms: Array) -> Array:
    """For each criterion, the sum over all others. Subtracting from the total would lose digits."""
    sums = np.zeros_like(terms)
    sums[:, 1:] += terms[:, :-1].cumsum(axis=1)
    sums[:, :-1] += terms[:, :0:-1].cumsum(axis=1)[:, ::-1]
    return sums


def _meetings(aggregation: str, figures: list[Array]) -> tuple[Array, NDArray[np.bool_], NDArray[np.bool_]]:
    """For each pair: two squared weights at which it ties (NaN if none), if it swaps there, and if it ever differs."""
    left, right = np.reshape(np.broadcast_arrays(*_lead[aggregation](*figures)), (2, 3, len(figures[0])))
    coefficients = np.where(abs(left - right) <= 1e-13 * (left + right), 0, left - right)
    a, b, c = coefficients * np.where(coefficients[1] < 0, -1, 1)
    crosses = discriminant(a, b, c) > 1e-13 * b**2  # at a double root the two only touch
    with np.errstate(all="ignore"):
        roots = np.array([near_root(a, b, c), far_root(a, b, c)])
        roots[0] = np.where(
            abs(discriminant(a, b, c)) <= 1e-13 * b**2, np.where(a, double_root(a, b, c), np.nan), roots[0]
        )
    return np.where(roots >= 0, roots, np.nan), crosses, np.asarray(coefficients.any(axis=0))
