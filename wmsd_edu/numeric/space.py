"""Fits the weighted utility space to a problem: which criteria count, their ends and their weights."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..text import listed, quoted
from . import kernels
from .intake import read_only
from .kernels import Array
from .problem import Problem

NORMALIZATIONS = {"minmax": "min-max normalization", "vector": "vector normalization (textbook TOPSIS)"}


@dataclass(frozen=True, eq=False)
class Space:
    """Each array has one entry for each criterion that counts."""

    columns: NDArray[np.intp]
    """Where those criteria stand in the table."""
    worst: Array
    best: Array
    weights: Array
    """Scaled so that the largest is 1. Under vector normalization these are the effective weights."""

    @property
    def mean_weight(self) -> float:
        return kernels.mean_weight(self.weights)

    def is_like(self, other: "Space") -> bool:
        """Whether the same row would land on the same point in both."""
        return (
            np.array_equal(self.columns, other.columns)
            and np.array_equal([self.worst, self.best], [other.worst, other.best])
            and np.allclose(self.weights, other.weights, rtol=1e-12, atol=0)
        )

    def utilities(self, values: Array) -> Array:
        """From rows of the table to rows in utility space."""
        counted = values if values.shape[-1] == len(self.columns) else values[..., self.columns]
        return kernels.utility(counted, self.worst, self.best)

    def coordinates(self, values: Array) -> tuple[Array, Array]:
        """From rows of the table to WM and WSD."""
        return kernels.coordinates(self.utilities(values), self.weights)


def fit_space(problem: Problem, normalization: str) -> tuple[Space, list[str]]:
    """The space, and notes on what was assumed or left out."""
    if normalization == "vector" and problem.domains:
        raise InputError(
            "Domains cannot be combined with vector normalization, which takes the ideal and the anti-ideal "
            "from the data. Leave the domains out, or use minmax."
        )
    low, high = _ends(problem)
    columns = (low < high).nonzero()[0]
    if not len(columns):
        remedy = (
            ", or give domains."
            if normalization == "minmax"
            else f". Domains do not help here, because {NORMALIZATIONS[normalization]} takes its ends from the data."
        )
        raise InputError(
            "Nothing varies: each criterion has one value for all alternatives. "
            f"Add an alternative that differs{remedy}"
        )
    given = np.array(problem.weights or [1.0] * len(low))[columns]
    if not given.any():
        raise InputError(
            f"Only {listed(quoted(problem.criteria[j]) for j in columns)} can tell the alternatives apart, "
            "and with weight zero. Give a positive weight to a criterion that varies."
        )
    cost = np.array([kind == "cost" for kind in problem.types or ["gain"] * len(low)])
    worst, best = np.where(cost, high, low)[columns], np.where(cost, low, high)[columns]
    weights = kernels.weights(given)
    if normalization == "vector":
        # Effective weights do not depend on a column's unit, so choose one in which no square overflows.
        unit = np.maximum(abs(worst), abs(best))
        partial = [kernels.norm((block[:, columns] / unit).T) for _, block in problem.blocks()]
        norms = kernels.norm(np.hstack(partial))[:, 0]
        weights = kernels.weights(kernels.effective_weights(weights, worst / unit, best / unit, norms))
    return Space(*map(read_only, (columns, worst, best, weights))), _notes(problem, low < high, normalization)


def _ends(problem: Problem) -> tuple[Array, Array]:
    """Each criterion's domain, given or from the data, after checking every cell against it."""
    extremes = np.array([(block.min(axis=0), block.max(axis=0)) for _, block in problem.blocks()])
    low, high = extremes[:, 0].min(axis=0), extremes[:, 1].max(axis=0)
    if not np.isfinite(extremes).all():
        i, j = np.argwhere(~np.isfinite(problem.values))[0]
        fault = "missing" if np.isnan(problem.values[i, j]) else "infinite"
        raise InputError(f"{problem.place(i, j)} is {fault}. Give a finite number, or leave the row out.")
    for j, domain in enumerate(problem.domains or ()):
        if domain is None:
            continue
        if low[j] < domain[0] or high[j] > domain[1]:
            column = problem.values[:, j]
            i = int(np.argmax((column < domain[0]) | (column > domain[1])))
            raise InputError(
                f"{problem.place(i, j)} is {column[i]:.15g}, outside its domain "
                f"{domain[0]:.15g} to {domain[1]:.15g}. Correct the value or widen the domain."
            )
        low[j], high[j] = domain
    for criterion, bottom, top in zip(problem.criteria, low.tolist(), high.tolist(), strict=True):
        if top - bottom == np.inf:
            raise InputError(f"The range of {quoted(criterion)} is too wide. Use a larger unit.")
    return low, high


def _notes(problem: Problem, varies: NDArray[np.bool_], normalization: str) -> list[str]:
    notes = [
        f"{quoted(problem.criteria[j])} is the same for all alternatives and cannot tell them apart, "
        "so it was left out."
        for j in (~varies).nonzero()[0]
    ]
    if problem.weights is None:
        notes.append("No weights were given, so all criteria count equally.")
    if problem.types is None:
        notes.append("No types were given, so every criterion is a gain: more is better.")
    if normalization == "minmax":
        if problem.domains is None:
            notes.append("No domains were given, so each criterion runs from its lowest to its highest value.")
        elif derived := [quoted(problem.criteria[j]) for j in np.flatnonzero(varies) if not problem.domains[j]]:
            notes.append(f"No domain was given for {listed(derived)}, so the data's own range is used.")
    return notes
