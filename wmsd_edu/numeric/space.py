"""Fits the weighted utility space to a problem: which criteria count, their ends and their weights."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..text import listed, quoted
from . import kernels
from .cautions import about_costs, about_weights
from .intake import read_only
from .kernels import Array, kernel
from .preparation import Preparation, prepare
from .problem import Problem
from .settings import target_of
from .variants import NORMALIZATIONS, Variant

DIVISORS = {"vector": d.column_length, "max": t.column_largest, "sum": t.column_sum}
_divisor = {name: kernel([d.column], formula) for name, formula in DIVISORS.items()}
span = kernel([d.worst, d.best], t.span)


@dataclass(frozen=True, eq=False)
class Space:
    """Each array has one entry for each criterion that counts, unless it says otherwise."""

    preparation: Preparation
    columns: NDArray[np.intp]
    """Where those criteria stand in the table."""
    worst: Array
    best: Array
    """The ends of the prepared columns."""
    weights: Array
    """The effective weights, scaled so that the largest is 1."""
    effect: Array
    """What the normalization multiplies each weight by: the column's range over its divisor."""
    divisors: Array
    """What each prepared column of the table is divided by."""

    @property
    def mean_weight(self) -> float:
        return kernels.mean_weight(self.weights)

    def is_like(self, other: "Space") -> bool:
        """Whether the same row would land on the same point in both."""
        return (
            np.array_equal(self.columns, other.columns)
            and np.array_equal([self.worst, self.best], [other.worst, other.best])
            and np.allclose(self.weights, other.weights, rtol=1e-12, atol=0)
            and self.preparation.is_like(other.preparation)
        )

    def prepared(self, values: Array) -> Array:
        """From rows of the table to the prepared values of the criteria that count."""
        prepared = self.preparation.apply(values)
        return prepared if values.shape[-1] == len(self.columns) else prepared[..., self.columns]

    def utilities(self, values: Array) -> Array:
        """From rows of the table to rows in utility space."""
        return kernels.utility(self.prepared(values), self.worst, self.best)

    def coordinates(self, values: Array) -> tuple[Array, Array]:
        """From rows of the table to WM and WSD."""
        return kernels.coordinates(self.utilities(values), self.weights)


def fit_space(problem: Problem, variant: Variant) -> tuple[Space, list[str]]:
    """The space, and notes on what was assumed or left out."""
    if problem.domains and not variant.takes_domains:
        raise InputError(
            f"Domains cannot be combined with {variant.normalization} normalization, which takes the ideal and the "
            "anti-ideal from the data. Leave the domains out, or use minmax."
        )
    preparation = prepare(problem, variant.costs)
    worst, best = preparation.ends
    columns = (worst != best).nonzero()[0]
    if not len(columns):
        useless = f". Domains do not help here, because {variant.normalization} normalization has no use for them."
        raise InputError(
            "Nothing varies: each criterion has one value for all alternatives. "
            f"Add an alternative that differs{', or give domains.' if variant.takes_domains else useless}"
        )
    given = np.array(problem.weights or [1.0] * len(worst))[columns]
    if not given.any():
        raise InputError(
            f"Only {listed(quoted(problem.criteria[j]) for j in columns)} can tell the alternatives apart, "
            "and with weight zero. Give a positive weight to a criterion that varies."
        )
    weights, effect, divisors = kernels.weights(variant.acting(given)), np.ones(len(columns)), span(worst, best)
    if variant.normalization in DIVISORS:
        # Effective weights do not depend on a column's unit, so choose one in which no square overflows.
        unit = np.maximum(abs(worst), abs(best)) + (worst == 0) * (best == 0)
        scaled = _divisors(problem, preparation, variant.normalization, unit, columns)
        ends = [part[columns] for part in (worst / unit, best / unit, scaled)]
        effect = kernels.effective_weights(effect, *ends)
        weights = kernels.weights(kernels.effective_weights(weights, *ends))
        with np.errstate(over="ignore"):
            divisors = scaled * unit
    arrays = map(read_only, (columns, worst[columns], best[columns], weights, effect, divisors))
    return Space(preparation, *arrays), _notes(problem, worst != best, variant)


def _divisors(problem: Problem, preparation: Preparation, name: str, unit: Array, columns: NDArray[np.intp]) -> Array:
    """In this unit. The divisor of the blocks' divisors is that of the whole column."""
    parts = [_divisor[name]((preparation.apply(block) / unit).T) for _, block in problem.blocks()]
    divisors = _divisor[name](np.hstack(parts))[:, 0]
    for j in columns[divisors[columns] <= 1e-12]:
        i, what = int(problem.values[:, j].argmin()), "sum" if name == "sum" else "largest value"
        raise InputError(
            f"{problem.place(i, j)} is {problem.values[i, j]:.15g}, and the {what} "
            f"of that column is not positive. So {NORMALIZATIONS[name]} cannot divide by it. Use minmax or vector."
        )
    return divisors


def _notes(problem: Problem, varies: NDArray[np.bool_], variant: Variant) -> list[str]:
    notes = [
        f"{quoted(problem.criteria[j])} is the same for all alternatives and cannot tell them apart, "
        "so it was left out."
        for j in (~varies).nonzero()[0]
    ]
    if problem.weights is None:
        notes.append("No weights were given, so all criteria count equally.")
    elif problem.derivation:
        notes += problem.derivation.notes_for(problem.criteria, problem.types)
    else:
        notes += about_weights(problem.weights, problem.percentages)
    if problem.types is None:
        notes.append("No types were given, so every criterion is a benefit: more is better.")
        counts = varies & np.array(problem.weights or 1, dtype=bool)
        notes += about_costs(problem.criteria[j] for j in counts.nonzero()[0])
    if variant.takes_domains:
        if problem.domains is None:
            notes.append("No domains were given, so each criterion runs from its lowest to its highest value.")
        elif derived := [quoted(problem.criteria[j]) for j in np.flatnonzero(varies) if not problem.domains[j]]:
            notes.append(f"No domain was given for {listed(derived)}, so the data's own range is used.")
    for criterion, kind in zip(problem.criteria, problem.types or (), strict=False):
        if ends := target_of(kind):
            where = f"at {ends[0]:.15g}" if ends[0] == ends[1] else f"from {ends[0]:.15g} to {ends[1]:.15g}"
            notes.append(f"{quoted(criterion)} is best {where}. The nearer a value is to that, the better.")
    for criterion, grades in problem.grades.items():
        meanings = listed((f"{quoted(word)} is {number:.15g}" for word, number in grades.items()), 20)
        notes.append(f"In {quoted(criterion)}, {meanings}.")
    return notes
