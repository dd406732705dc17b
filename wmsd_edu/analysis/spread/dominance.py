"""For an ε below 1: two made-up alternatives, of which the worse one wins."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ...errors import InputError
from ...numeric import kernels
from ...numeric.kernels import Array, kernel
from ...numeric.ranking import NOISE, Ranking, rank
from ...symbolic import definitions as d
from ...symbolic import spread as f
from ...symbolic.outline import level
from ...text import quoted
from ..report import Report
from .scores import influence_of, scores_at

NAMES = ("Worse", "Better")

_highest = kernel([f.influence], f.highest)
_low = kernel([f.high, level, f.influence], f.low)
_pair = kernel([d.u, f.high, f.low], [f.worse, f.better])


@dataclass(frozen=True, eq=False, repr=False)
class DominatedWinner(Report):
    """Its `ranking` is by plain TOPSIS. It holds the utilities of Worse and Better, under the table's weights."""

    epsilon: float
    criterion: str
    """The only one in which the two differ."""
    scores: Array
    """Of Worse and Better, at this ε."""

    @property
    def sentences(self) -> tuple[str, ...]:
        ranking, (worse, better) = self.ranking, map(quoted, NAMES)
        values, j = ranking.problem.values, ranking.criteria.index(self.criterion)
        decimals = max(4, 1 - int(np.floor(np.log10(self.scores[0] - self.scores[1]))))
        return (
            f"Take two made-up alternatives. In {quoted(self.criterion)}, {worse} has the utility {values[0, j]:.15g} "
            f"and {better} has {values[1, j]:.15g}. Everywhere else, both have {values[0, j - 1]:.15g}.",
            f"So {better} dominates {worse}: it is better in one criterion, and worse in none.",
            f"Yet with ε = {self.epsilon:.6g}, {worse} wins under {ranking.aggregation}: "
            f"{self.scores[0]:.{decimals}f} against {self.scores[1]:.{decimals}f}. "
            "This cannot happen when ε is 1 or more.",
        )


def dominated_winner(ranking: Ranking, epsilon: float) -> DominatedWinner:
    """The pair of the theorem, with its utilities cut to two digits."""
    weights, aggregation = ranking.weights, ranking.aggregation
    if epsilon >= 1:
        raise InputError(f"With ε = {epsilon:.15g}, a dominated alternative never wins. Use an ε below 1.")
    if np.count_nonzero(weights) < 2:
        raise InputError("Only one criterion counts, so there is no spread. A dominated alternative never wins.")
    j, influence = int(weights.argmax()), influence_of(epsilon)
    corner = (np.arange(len(weights)) != j).astype(float)
    high = _short(_highest(influence) / 2) if aggregation == "R" else 1.0
    low = _short(_low(high, kernels.level(corner, kernels.pull(weights)), influence))
    utilities = np.array(_pair(corner, high, low))
    if aggregation == "I":
        utilities = 1 - utilities[::-1]
    pair = rank(pd.DataFrame(utilities, list(NAMES), list(ranking.criteria)), weights, "gain", (0, 1), aggregation)
    scores = scores_at(aggregation, pair.wm, pair.wsd, pair.space.mean_weight, epsilon)
    if scores[0] - scores[1] <= NOISE:
        raise InputError(
            f"With ε = {epsilon:.15g} a dominated alternative can win, but by too little to show. "
            "Use a smaller ε, or weights that are more alike."
        )
    return DominatedWinner(pair, epsilon, ranking.criteria[j], scores)


def _short(number: float) -> float:
    return float(f"{number:.2g}")
