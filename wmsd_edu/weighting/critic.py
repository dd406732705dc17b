"""CRITIC weights: a column gets weight for varying much, and for disagreeing with the others."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..numeric.kernels import Array, kernel
from ..numeric.problem import BLOCK_CELLS, Problem
from ..numeric.stage import Stage, equation
from ..symbolic import definitions as d
from ..symbolic import weighting as f
from ..symbolic.notation import formula
from ..symbolic.vectors import n
from ..text import Caution
from .data import FromData, notes_on, utilities
from .derivation import summing_to_one

LEAST_CONFLICT = 1e-11  # less is rounding

_deviation = kernel([d.column, n], f.deviation)
_correlation = kernel([d.column, f.other_column, n], f.correlation)
_conflict = kernel([f.correlations], f.conflict)
_information = kernel([f.contrast, f.conflict], f.information)


@dataclass(frozen=True, eq=False, repr=False)
class Critic(FromData):
    deviations: Array
    correlations: Array
    """A constant column has none. It is given 1 with every column, which adds no conflict."""

    def _working(self) -> Iterator[Stage]:
        yield self._start()
        sentence = (
            "Find the standard deviation σ of each column c of utilities. Dividing by n - 1 gives the same weights."
        )
        table = self._by_criterion({"standard deviation": self.deviations})
        yield Stage("deviations", "Contrast", sentence, (formula(f.deviation),), (table,))
        sentence = (
            "Find the correlation r of each two columns. It is 1 if they agree fully, and -1 if they are opposite."
        )
        if not self.deviations.all():
            sentence += " A column that is the same for all has no correlation. Write 1 there, which adds no conflict."
        table = pd.DataFrame(self.correlations, list(self.criteria), list(self.criteria))
        yield Stage("correlations", "Correlations", sentence, (formula(f.correlation),), (table,))
        sentence = (
            "A criterion's conflict K is large if it disagrees with the other criteria j. "
            "Its information C is its conflict times its standard deviation."
        )
        conflicts = _conflict(self.correlations)[:, 0]
        table = self._by_criterion({"conflict K": conflicts, "information C": _information(self.deviations, conflicts)})
        formulas = tuple(equation(one, one.definition) for one in (f.conflict, f.information))
        yield Stage("information", "Conflict and information", sentence, formulas, (table,))
        yield self._dividing("criterion's information", f.information)

    def _meaning(self) -> Iterator[str]:
        yield (
            "CRITIC gives most weight to a column that varies much and disagrees with the others. "
            "It does not know what you need."
        )


def by_critic(problem: Problem) -> Critic:
    columns, count = utilities(problem).T, len(problem.values)
    deviations = np.array([_deviation(column, count)[0] for column in columns])
    varying = np.flatnonzero(deviations)
    correlations = np.ones((len(columns), len(columns)))
    step = max(1, BLOCK_CELLS // count)
    for k, j in enumerate(varying, 1):
        for others in (varying[start : start + step] for start in range(k, len(varying), step)):
            found = _correlation(columns[j], columns[others], count)[:, 0]
            correlations[j, others] = correlations[others, j] = np.clip(found, -1, 1)
    conflicts = _conflict(correlations)[:, 0]
    information, notes = _information(deviations, conflicts), notes_on(problem, deviations > 0, uses_types=True)
    if len(varying) == 1:
        information = deviations
        notes.append("Only one criterion varies. It has nothing to conflict with, and gets all the weight.")
    elif conflicts.max() < LEAST_CONFLICT:
        raise InputError(
            "All criteria agree fully: every correlation is 1. So CRITIC finds no conflict, and would divide 0 by 0. "
            "Any weights give the same order for this table, so use equal ones."
        )
    elif count == 2:
        notes.append(Caution("With only two alternatives, every correlation is 1 or -1. These weights say little."))
    elif len(varying) == 2:
        notes.append("Two criteria always have the same conflict, so only their standard deviations count.")
    weights = summing_to_one(information)
    return Critic("critic", problem.criteria, weights, tuple(notes), problem, deviations, correlations)
