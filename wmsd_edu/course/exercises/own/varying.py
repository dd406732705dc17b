"""Other numbers for a table: near its own, as round as its own, and inside its domains."""

import numpy as np

from ....errors import InputError
from ....numeric.kernels import Array
from ....numeric.problem import Problem
from ....numeric.ranking import Ranking, rank
from ..dice import Dice

_REACH = 0.2  # of a column's domain, up or down


def varied(ranking: Ranking, dice: Dice) -> Ranking | None:
    """Criteria that do not count are left out. None if the throw makes a column useless."""
    problem, space = ranking.problem, ranking.space
    kept, ends = space.columns.tolist(), space.preparation
    values = np.column_stack([_column(problem.values[:, j], ends.low[j], ends.high[j], dice) for j in kept])
    weights = [float(f"{problem.weights[j]:.4g}") if problem.weights else 1 for j in kept]  # as they are printed
    types, domains = (setting and [setting[j] for j in kept] for setting in (problem.types, problem.domains))
    try:
        other = rank(Problem(values, ranking.criteria, ranking.names, variant=ranking.variant), weights, types, domains)
    except InputError:
        return None
    return other if other.criteria == ranking.criteria else None


def _column(values: Array, low: float, high: float, dice: Dice) -> Array:
    decimals = _decimals(values, high - low)
    step = 10.0**-decimals
    reach = max(1, round(_REACH * (high - low) / step))
    moves = [dice.pick(range(-reach, reach + 1)) for _ in values]
    return (values + step * np.array(moves)).round(decimals).clip(low, high) + 0.0


def _decimals(values: Array, width: float) -> int:
    """As few as the values have, such as -1 for 890 and 1250. A domain gets three digits at most."""
    coarsest = -int(np.floor(np.log10(width)))
    exact = (k for k in (coarsest, coarsest + 1) if np.allclose(values.round(k), values, rtol=1e-13, atol=0))
    return next(exact, coarsest + 2)
