"""Entropy weights: the more unequal a column's values, the more weight it gets."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..numeric.kernels import Array, kernel
from ..numeric.problem import Problem
from ..numeric.stage import Stage, down_a_column, equation
from ..symbolic import definitions as d
from ..symbolic import weighting as f
from ..symbolic.vectors import n
from .data import FromData, notes_on, utilities
from .derivation import summing_to_one

shares_of = kernel([d.column], f.share)
_entropy = kernel([f.share, f.log_share, f.log_count], f.entropy)
_excess = kernel([d.column, n], f.excess)
_divergence = kernel([f.excess, f.log_ratio, f.log_count, n], f.careful_divergence)


@dataclass(frozen=True, eq=False, repr=False)
class Entropy(FromData):
    divergences: Array

    def _working(self) -> Iterator[Stage]:
        yield self._start()
        shares = shares_of(_columns(self.problem, self.uses_utilities))
        logs = np.log(shares, out=np.zeros(shares.shape), where=shares > 0)
        value = d.u if self.uses_utilities else d.x
        sentence = "Divide each cell by the sum of its column. The results are the shares q."
        sentence += " A column that is the same for all gets equal shares." * (not self.divergences.all())
        formula = down_a_column(equation(f.share, f.share.definition.xreplace({d.column: value})))
        yield Stage("shares", "Shares", sentence, (formula,), (self._frame(shares.T),))
        sentence = "Take the natural logarithm ln q of each share. Where a share is 0, write 0."
        yield Stage("logarithms", "Logarithms", sentence, (), (self._frame(logs.T),))
        sentence = (
            "The entropy E of a column is 1 if all its shares are equal, and 0 if one alternative has everything. "
            "The divergence D says how far E is below 1."
        )
        formulas = tuple(down_a_column(equation(one, one.definition)) for one in (f.entropy, f.divergence))
        entropies = _entropy(shares, logs, np.log(shares.shape[1]))[:, 0] + 0.0
        table = self._by_criterion({"entropy E": entropies, "divergence D": self.divergences})
        yield Stage("entropies", "Entropy and divergence", sentence, formulas, (table,))
        yield self._dividing("divergence", f.divergence)

    def _meaning(self) -> Iterator[str]:
        yield "Entropy gives most weight to the column whose values are most unequal. It does not know what you need."
        if not self.uses_utilities:
            yield "The types play no part here. But the weights change if you add the same number to a whole column."


def by_entropy(problem: Problem, method: str) -> Entropy:
    columns = _columns(problem, rescaled=method != "entropy")
    divergences = np.array([_divergence_of(column) for column in columns])
    if not divergences.any():
        raise InputError("The values differ too little to have an entropy below 1. Use entropy-minmax.")
    notes = notes_on(problem, np.ptp(columns, axis=1) > 0, uses_types=method != "entropy")
    return Entropy(method, problem.criteria, summing_to_one(divergences), tuple(notes), problem, divergences)


def _columns(problem: Problem, rescaled: bool) -> Array:
    """One row for each criterion, in a unit in which no sum overflows. A constant one becomes ones."""
    values = utilities(problem) if rescaled else problem.values
    if values.min() < 0:
        i, j = np.argwhere(values < 0)[0]
        raise InputError(
            f"{problem.place(i, j)} is {values[i, j]:.15g}. Entropy takes each value as a share of its column's sum, "
            "so no value may be negative. Use entropy-minmax, which rescales the columns first."
        )
    columns = values.T if rescaled else np.array(values.T, order="C")
    for column in columns:
        column[:] = np.ldexp(column, -np.frexp(top)[1]) if column.min() < (top := column.max()) else 1.0
    return columns


def _divergence_of(column: Array) -> float:
    excess = _excess(column, len(column))
    logs = np.log1p(excess, out=np.zeros(len(column)), where=excess > -1)
    return max(0.0, float(_divergence(excess, logs, np.log(len(column)), len(column))[0]))
