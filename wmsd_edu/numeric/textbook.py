"""The tables that a course asks for: normalized, weighted, the two ideals, the two distances and the closeness."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..errors import InputError
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from . import kernels
from .kernels import Array, kernel
from .ranking import Ranking, competition_ranks
from .space import Space

divided = kernel([d.x, d.column_norm], t.normalized)
weighted = kernel([t.normalized, d.given_weights], t.weighted)
distances = kernel([t.weighted, t.ideal, t.anti_ideal], [t.near, t.far])
closeness = kernel([t.near, t.far], t.closeness)


def normalized(space: Space, prepared: Array, by_min_max: bool) -> Array:
    """Every column of prepared rows. One that cannot be divided is the same for all, and gets zeros."""
    result = np.zeros(prepared.shape)
    if by_min_max:
        result[..., space.columns] = kernels.utility(prepared[..., space.columns], space.worst, space.best)
    else:
        usable = space.divisors > 0
        result[..., usable] = divided(prepared[..., usable], space.divisors[usable])
    return result + 0.0  # no negative zeros


@dataclass(frozen=True, eq=False, repr=False)
class Tables:
    """Rows and columns are in the table's own order, and the weights are as they were given."""

    ranking: Ranking

    @cached_property
    def matrix(self) -> pd.DataFrame:
        return self._frame(self.ranking.problem.values)

    @cached_property
    def prepared(self) -> pd.DataFrame:
        """The matrix after targets and, if asked, costs have become benefits."""
        return self._frame(self.ranking.space.preparation.apply(self.ranking.problem.values))

    @cached_property
    def weights(self) -> pd.Series:
        return self._by_criterion(np.array(self.ranking.problem.weights or [1.0] * self.matrix.shape[1]), "weight")

    @cached_property
    def acting_weights(self) -> Array:
        """What the normalized columns are multiplied by: the weights or, if they are not squared, their roots."""
        return self.ranking.variant.acting(self.weights.to_numpy())

    @cached_property
    def normalized(self) -> pd.DataFrame:
        return self._frame(self._normalized(self.prepared.to_numpy()))

    @cached_property
    def weighted(self) -> pd.DataFrame:
        return self._frame(weighted(self.normalized.to_numpy(), self.acting_weights))

    @cached_property
    def ideal(self) -> pd.Series:
        return self._end(1, "ideal")

    @cached_property
    def anti_ideal(self) -> pd.Series:
        return self._end(0, "anti-ideal")

    @cached_property
    def to_ideal(self) -> pd.Series:
        return pd.Series(self._distances[0], self.matrix.index, name="to ideal")

    @cached_property
    def to_anti_ideal(self) -> pd.Series:
        return pd.Series(self._distances[1], self.matrix.index, name="to anti-ideal")

    @cached_property
    def closeness(self) -> pd.Series:
        return pd.Series(closeness(*self._distances), self.matrix.index, name="closeness")

    @cached_property
    def ranks(self) -> pd.Series:
        """By closeness, whatever aggregation the ranking uses."""
        places: NDArray[np.intp] = competition_ranks(self.ranking.scores_under("R"), self.ranking.tie_decimals)
        return pd.Series(places, self.matrix.index, name="rank")

    @cached_property
    def effective_weights(self) -> pd.Series:
        """Before they are scaled. A criterion that is the same for all has none."""
        space, effective = self.ranking.space, np.zeros(len(self.weights))
        ends = (space.worst, space.best, space.divisors[space.columns])
        effective[space.columns] = kernels.effective_weights(self.acting_weights[space.columns], *ends)
        return self._by_criterion(effective, "effective weight")

    def check(self) -> None:
        """The plane works in units of its own. These tables keep the given ones, in which a square may not fit."""
        with np.errstate(all="ignore"):
            sound = np.isfinite(self.ranking.space.divisors).all() and np.isfinite(self.effective_weights).all()
            if not (
                sound and np.isfinite(self.closeness).all() and 1e-140 < self._distances.sum(axis=0).min() < np.inf
            ):
                raise InputError("The values or the weights are too large or too small to square. Use other units.")

    @cached_property
    def _distances(self) -> Array:
        return np.array(distances(*(part.to_numpy() for part in (self.weighted, self.ideal, self.anti_ideal))))[..., 0]

    def _normalized(self, prepared: Array) -> Array:
        return normalized(self.ranking.space, prepared, self.ranking.variant.takes_domains)

    def _end(self, which: int, name: str) -> pd.Series:
        end = self._normalized(self.ranking.space.preparation.ends[which])
        return self._by_criterion(weighted(end, self.acting_weights), name)

    def _frame(self, values: Array) -> pd.DataFrame:
        problem = self.ranking.problem
        return pd.DataFrame(values, pd.Index(problem.names, name="name"), list(problem.criteria))

    def _by_criterion(self, values: Array, name: str) -> pd.Series:
        return pd.Series(values, list(self.ranking.problem.criteria), name=name)
