"""The scores for any ε, and the smallest ε that a set of weights allows."""

import math

import numpy as np

from ...errors import InputError
from ...numeric import kernels
from ...numeric.kernels import Array, kernel
from ...numeric.settings import check_number
from ...symbolic import definitions as d
from ...symbolic import spread as f

influence_of = kernel([f.epsilon], f.influence_of_epsilon)
epsilon_of = kernel([f.influence], f.epsilon_of_influence)
_limit = kernel([f.least_share], f.limit)
_score = {name: kernel([d.WM, d.WSD, d.m, f.influence], formula) for name, formula in f.SPREAD_SCORES.items()}

TINY = 1e-100
"""With one criterion every ε is allowed, and no score depends on it. This one still has a square."""


def least_epsilon(weights: Array) -> float:
    return float(_limit(kernels.pull(weights)[weights > 0].min()))


def check_epsilon(given: object, limit: float) -> float:
    """A number from the limit up, or infinity. Text may be a fraction, "inf" or "∞"."""
    if str(given).strip().lower().removeprefix("+") in ("inf", "infinity", "∞"):
        return math.inf
    epsilon = check_number(given, "ε")
    if epsilon <= 0 and not limit:
        raise InputError(f"ε is {epsilon:.15g}, but it must be above 0.")
    if epsilon < limit * (1 - 1e-14):
        raise InputError(
            f"ε is {epsilon:.15g}. That is below the limit for these weights, which is about {limit:.4f}. Below the "
            f"limit, the scores I and A can leave the range from 0 to 1. Use an ε of {rounded_up(limit, 4)} or more."
        )
    return max(epsilon, limit)


def rounded_up(limit: float, decimals: int) -> float:
    """The limit as a short number that is itself allowed."""
    return math.ceil(limit * 10**decimals) / 10**decimals


def scores_at(aggregation: str, wm: Array, wsd: Array, mean_weight: float, epsilon: float) -> Array:
    """At points of the plane."""
    with np.errstate(over="ignore"):
        influence = influence_of(np.float64(max(epsilon, TINY)))
    return np.clip(_score[aggregation](wm, wsd, mean_weight, influence), 0, 1)
