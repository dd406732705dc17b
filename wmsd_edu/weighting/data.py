"""What entropy and CRITIC share: both read the weights off the table itself."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..errors import InputError
from ..numeric.cautions import about_costs
from ..numeric.kernels import Array
from ..numeric.preparation import prepare
from ..numeric.problem import Problem
from ..numeric.space import fit_space
from ..numeric.stage import Stage, equation
from ..numeric.variants import Variant
from ..symbolic import definitions as d
from ..text import Caution, listed, quoted
from .derivation import Derivation


@dataclass(frozen=True, eq=False, repr=False)
class FromData(Derivation):
    problem: Problem
    """The table and its types, with no other setting."""

    @property
    def uses_utilities(self) -> bool:
        return self.method != "entropy"

    def fits(self, criteria: Sequence[str], types: Sequence[str] | None) -> bool:
        """Whether the criteria have the types that these weights were derived under, or types played no part."""
        own, gains = self.problem.types, ["gain"] * len(criteria)
        return not self.uses_utilities or [(own or gains)[j] for j in self.places(criteria)] == list(types or gains)

    def is_of(self, problem: Problem) -> bool:
        """Whether deriving them from this problem would give the same weights, column by column."""
        same = self.places(problem.criteria) == list(range(len(self.criteria)))
        return (
            same and np.array_equal(problem.values, self.problem.values) and self.fits(problem.criteria, problem.types)
        )

    def notes_for(self, criteria: Sequence[str], types: Sequence[str] | None) -> list[str]:
        said = [self._result(), "The weights were derived once. They stay fixed when an analysis changes the table."]
        said += [note for note in self.warnings if note not in (*self.problem.notes, *about_costs(criteria))]
        if not self.fits(criteria, types):
            said.append(
                Caution("The weights were derived under other types than this ranking has. Give both the same types.")
            )
        return said

    def _frame(self, values: Array) -> pd.DataFrame:
        return pd.DataFrame(values, pd.Index(self.problem.names, name="name"), list(self.criteria))

    def _start(self) -> Stage:
        """The columns that the method works on."""
        if not self.uses_utilities:
            sentence = (
                "Each row i is one of the n alternatives, and each column is a criterion. A cell holds a value x."
            )
            return Stage("values", "Values", sentence, (), (self._frame(self.problem.values),), as_given=True)
        sentence = (
            "Each row i is one of the n alternatives. Rescale the values x of each column, so that its worst value "
            "becomes 0 and its best becomes 1. The results are the utilities u. For a cost, the lowest value is best."
        )
        if any(kind.startswith("target") for kind in self.problem.types or ()):
            sentence += " For a target, x is the distance to it, and the lowest is best."
        formulas = (equation(d.u, d.utility.definition),)
        return Stage("utilities", "Utilities", sentence, formulas, (self._frame(utilities(self.problem)),))


def bare(problem: Problem) -> Problem:
    """Without weights and domains, once every cell is known to be a finite number."""
    problem = replace(problem, weights=None, domains=None, derivation=None)
    if len(problem.values) < 2:
        raise InputError("Weights from the data need at least two alternatives. Add one, or give the weights yourself.")
    preparation = prepare(problem, "keep")
    if (preparation.low == preparation.high).all():
        raise InputError("Nothing varies: each criterion has one value for all alternatives. Add one that differs.")
    return problem


def utilities(problem: Problem) -> Array:
    """Over the data's own range. A column that is the same for all gets zeros."""
    space, _ = fit_space(problem, Variant())
    result = np.zeros(problem.values.shape, order="F")  # each column in one piece
    for rows, block in problem.blocks():
        result[rows, space.columns] = space.utilities(block) + 0.0  # no negative zeros
    return result


def notes_on(problem: Problem, varies: NDArray[np.bool_], uses_types: bool) -> list[str]:
    notes = list(problem.notes)
    if constant := [quoted(problem.criteria[j]) for j in np.flatnonzero(~varies)]:
        notes.append(f"A criterion that cannot tell the alternatives apart gets the weight 0: {listed(constant)}.")
    if uses_types and problem.types is None:
        notes.append("No types were given, so every criterion is a benefit: more is better.")
        notes += about_costs(problem.criteria[j] for j in np.flatnonzero(varies))
    return notes
