"""TOPSIS by way of the plane: table → (WM, WSD) → score → rank."""

from dataclasses import dataclass, replace
from functools import cached_property
from html import escape
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..errors import InputError, within_memory
from ..text import cautions, marked, quoted
from . import kernels
from .intake import as_problem, read_only
from .kernels import Array
from .problem import Problem
from .settings import check_choice, target_of
from .space import Space, fit_space
from .variants import Variant

AGGREGATIONS = tuple(kernels.score)

NOISE = 1e-12
"""Scores closer than this differ by floating-point rounding alone, and tie."""


@dataclass(frozen=True, eq=False, repr=False)
class Ranking:
    """The result of `rank`. Arrays are read-only and in the table's own order."""

    problem: Problem
    space: Space
    aggregation: str
    variant: Variant
    tie_decimals: int | None
    wm: Array
    wsd: Array
    scores: Array
    notes: tuple[str, ...]

    @cached_property
    def ranks(self) -> NDArray[np.intp]:
        """1 for the best. Ties share a rank and leave a gap: 1, 2, 2, 4."""
        return read_only(competition_ranks(self.scores, self.tie_decimals))

    @cached_property
    def order(self) -> NDArray[np.intp]:
        """Row numbers, best first."""
        return read_only(np.argsort(self.ranks, kind="stable"))

    @property
    def normalization(self) -> str:
        return self.variant.normalization

    @property
    def costs(self) -> str:
        return self.variant.costs

    @property
    def squared_weights(self) -> bool:
        return self.variant.squared_weights

    @property
    def names(self) -> tuple[str, ...]:
        return self.problem.names

    @property
    def criteria(self) -> tuple[str, ...]:
        """The criteria that count: all but those left out."""
        return tuple(self.problem.criteria[j] for j in self.space.columns)

    @property
    def weights(self) -> Array:
        """The weights of `criteria` in VS, largest 1; under any variant but plain min-max, the effective ones."""
        return self.space.weights

    @property
    def method(self) -> str:
        return f"Ranked by {self.aggregation} with {self.variant}"

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those of `notes` that may mean a wrong result."""
        return cautions(self.notes)

    def scores_under(self, aggregation: str) -> Array:
        return score(aggregation, self.wm, self.wsd, self.space.mean_weight)

    def to_frame(self, best: int | None = None) -> pd.DataFrame:
        """A row for each alternative or for the `best` few, best first: wm, wsd, I, A, R and rank."""
        rows = self.order[:best]
        wm, wsd = self.wm[rows], self.wsd[rows]
        scores = {name: score(name, wm, wsd, self.space.mean_weight) for name in AGGREGATIONS}
        names = list(map(self.names.__getitem__ if best is None else self.problem.name, rows.tolist()))
        return pd.DataFrame({"wm": wm, "wsd": wsd, **scores, "rank": self.ranks[rows]}, pd.Index(names, name="name"))

    def __repr__(self) -> str:
        table = self.to_frame().to_string(float_format="{:.4f}".format, max_rows=60)
        return "\n".join([self.method, table, *marked(self.notes)])

    def _repr_html_(self) -> str:
        table = self.to_frame().to_html(float_format="{:.4f}".format, max_rows=60)
        notes = "".join(f"<li>{escape(note)}</li>" for note in marked(self.notes))
        # The classes keep MathJax from reading the $ in a name as mathematics.
        return f'<div class="tex2jax_ignore mathjax_ignore"><b>{self.method}</b>{table}<ul>{notes}</ul></div>'


@within_memory
def rank(
    table: Any,
    weights: Any = None,
    types: Any = None,
    domains: Any = None,
    aggregation: str = "R",
    normalization: str | None = None,
    tie_decimals: int | None = None,
    costs: str | None = None,
    squared_weights: bool | None = None,
    grades: Any = None,
) -> Ranking:
    """Rank the rows of a table with TOPSIS.

    Args:
        table: A path; a pandas, polars or pyarrow table; a dict of columns; a 2-D array; nested lists; or what
            `read_table` returns. A frame's names stand in its index or in a column.
        weights: A sequence, or a mapping by criterion, on any scale. Equal by default.
            Also "entropy", "entropy-minmax" or "critic", or what `derive_weights` returns.
        types: "gain" or "cost" for each criterion (also max/min, benefit, +/-, 1/-1). Gain by default.
            "target=60" or "target=50:56" if a value or an interval is best.
        domains: (low, high) for each criterion, or one pair for all. The data's range by default.
        aggregation: "I", "A" or "R".
        normalization: "minmax" by default. "vector" is the textbook's usual form; there are also "max" and "sum".
        tie_decimals: Round scores to this many decimals before ranking them.
        costs: "keep" by default. "subtract" or "invert" turns each cost into a benefit before normalizing.
        squared_weights: True by default. False puts the weights under the distances' roots, unsquared.
        grades: A number for each word, such as {"low": 1, "high": 3}; or such a mapping for each criterion.

    What is not given here is taken from a problem that was read from a file, if the file gives it.

    Raises:
        InputError: With the cause and the place, for anything that cannot be ranked.
    """
    aggregation = check_choice(aggregation, AGGREGATIONS, "aggregation")
    if tie_decimals is not None and not (isinstance(tie_decimals, Integral) and 0 <= tie_decimals <= 15):
        raise InputError(f"Tie decimals must be a whole number from 0 to 15, not {quoted(tie_decimals)}.")
    problem = as_problem(table, grades).with_settings(weights, types, domains)
    variant = (problem.variant or Variant()).but(normalization, costs, squared_weights)
    if problem.variant or problem.grades or not variant.is_basic or any(map(target_of, problem.types or ())):
        problem = replace(problem, variant=variant)
    if not variant.takes_domains and problem.domains and domains is None:
        aside = (
            f"The table's own domains are not used: {variant.normalization} normalization takes its ends from the data."
        )
        problem = replace(problem, domains=None, notes=(*problem.notes, aside))
    space, notes = fit_space(problem, variant)

    mean_weight = space.mean_weight
    wm, wsd, scores = np.empty((3, len(problem.values)))
    for rows, block in problem.blocks():
        wm[rows], wsd[rows] = space.coordinates(block)
        scores[rows] = score(aggregation, wm[rows], wsd[rows], mean_weight)
    np.minimum(wm, mean_weight, out=wm)  # rounding must not carry a point past the ideal
    wm, wsd, scores = map(read_only, (wm, wsd, scores))
    return Ranking(problem, space, aggregation, variant, tie_decimals, wm, wsd, scores, (*problem.notes, *notes))


def score(aggregation: str, wm: Array | float, wsd: Array | float, mean_weight: float) -> Array:
    """The score at points of the plane. Rounding is cleared at the ends: the ideal scores exactly 1."""
    scores = np.asarray(kernels.score[aggregation](wm, wsd, mean_weight))
    scores[scores < 1e-14] = 0
    scores[scores > 1 - 1e-14] = 1
    return scores


def competition_ranks(scores: Array, decimals: int | None = None) -> NDArray[np.intp]:
    if decimals is not None:
        scores = np.floor((scores + NOISE) * 10.0**decimals + 0.5) / 10.0**decimals
    order = (-scores).argsort()
    descending, places = scores[order], np.arange(1, len(scores) + 1)
    places[1:][descending[:-1] - descending[1:] <= NOISE] = 0  # a tie takes the place of the one before
    ranks = np.empty_like(places)
    ranks[order] = np.maximum.accumulate(places)
    return ranks
