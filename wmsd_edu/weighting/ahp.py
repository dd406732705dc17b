"""AHP weights: from judgements about two criteria at a time."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..numeric.kernels import Array, kernel
from ..numeric.stage import Stage, down_a_column, equation
from ..symbolic import definitions as d
from ..symbolic import weighting as f
from ..symbolic.notation import Math
from ..symbolic.vectors import Quantity, n, scalar
from ..text import Caution
from . import consistency
from .comparisons import Comparisons, in_words
from .consistency import ACCEPTABLE, Change
from .derivation import Derivation, summing_to_one
from .entropy import shares_of

_log_geometric_mean = kernel([f.log_comparisons, n], f.log_geometric_mean)
_row_mean = kernel([f.row_shares, n], f.row_mean)


@dataclass(frozen=True, eq=False, repr=False)
class Pairwise(Derivation):
    matrix: Array

    @cached_property
    def eigenvalue(self) -> float:
        return float(consistency.eigenvalue(self.matrix))

    @property
    def consistency_ratio(self) -> float:
        """From the principal eigenvalue, so it is the same under all three variants."""
        return consistency.index_and_ratio(self.eigenvalue, len(self.matrix))[1]

    @cached_property
    def best_change(self) -> Change | None:
        """For an inconsistent matrix, the one change that lowers the ratio most."""
        return consistency.best_change(self.matrix) if self.consistency_ratio > ACCEPTABLE else None

    def _working(self) -> Iterator[Stage]:
        sentence = (
            "There are n criteria. A cell a says how many times as important the criterion of its row i is as the "
            "criterion of its column j. The mirrored cell, across the diagonal, holds 1 / a."
        )
        yield Stage("comparisons", "Comparisons", sentence, (), (self._square(self.matrix),))
        ways = {"ahp": self._by_eigenvector, "ahp-geometric": self._by_logs, "ahp-mean": self._by_shares}
        yield from ways[self.method]()
        ratios = consistency.ratios(self.matrix, self.weights)
        sentence = (
            "Multiply each cell of a row by the weight of its column, and add up. Divide this sum S by the row's own "
            "weight. If all judgements agree with each other, every such ratio λ is n."
        )
        products = consistency.row_products(self.matrix, self.weights)[:, 0]
        table = self._by_criterion({"sum S": products, "ratio": ratios})
        yield Stage("ratios", "A check of each row", sentence, _equations(f.row_product, f.row_ratio), (table,))
        if len(self.matrix) > 2:
            yield self._consistency(float(consistency.mean_ratio(ratios, len(ratios))[0]))

    def _by_eigenvector(self) -> Iterator[Stage]:
        sentence = (
            "Multiply the matrix by itself, again and again. Each time, divide the sum of each row by the sum of all "
            "cells. These shares soon stop changing. They are then the principal eigenvector, and the weights ω."
        )
        rows, power = {}, self.matrix
        for exponent in (1, 2, 4, 8):
            rows[f"power {exponent}"], power = summing_to_one(power.sum(axis=1)), power @ power
        table = self._by_criterion(rows | {"weight": self.weights})
        yield Stage("eigenvector", "The principal eigenvector", sentence, (), (table,))

    def _by_logs(self) -> Iterator[Stage]:
        sentence = "Take the natural logarithm ln a of each cell."
        yield Stage("logarithms", "Logarithms", sentence, (), (self._square(np.log(self.matrix)),))
        sentence = (
            "The mean of a row's logarithms is the logarithm of its geometric mean G. "
            "You get the same G if you multiply the row's cells and take the n-th root."
        )
        means = _geometric_means(self.matrix)
        table = self._by_criterion({"ln G": np.log(means), "geometric mean G": means})
        yield Stage("geometric", "Geometric means", sentence, _equations(f.log_geometric_mean), (table,))
        yield self._dividing("geometric mean", scalar("G"))

    def _by_shares(self) -> Iterator[Stage]:
        sentence = "Divide each cell by the sum of its column. The results are the shares q."
        formula = down_a_column(equation(f.share, f.share.definition.xreplace({d.column: f.comparisons})))
        yield Stage("shares", "Shares", sentence, (formula,), (self._square(shares_of(self.matrix.T).T),))
        sentence = "Take the mean of each row. The results are the weights ω, and they add up to 1."
        table = self._by_criterion({"weight": self.weights})
        yield Stage("means", "Weights", sentence, (equation(f.own_weight, f.row_mean.definition),), (table,))

    def _consistency(self, estimate: float) -> Stage:
        size = len(self.matrix)
        sentence = (
            "The mean of the ratios is the principal eigenvalue λ."
            if self.method == "ahp"
            else "The mean of the ratios is an estimate of the principal eigenvalue λ. Many courses use it. "
            "The ratio that we report comes from the exact eigenvalue."
        )
        sentence += (
            " The consistency index CI says how far λ is above n. The random index RI is the mean CI of random "
            f"matrices, from Saaty's table. A consistency ratio CR of up to {ACCEPTABLE} is usually accepted."
        )
        rows, estimated = {}, {} if self.method == "ahp" else {"estimate": estimate}
        for label, value in (estimated | {"exact": self.eigenvalue}).items():
            index, ratio = consistency.index_and_ratio(value, size)
            rows[label] = {"eigenvalue": value, "CI": index, "RI": float(f.RANDOM_INDEX[size]), "CR": ratio}
        formulas = _equations(f.consistency_index, f.consistency_ratio)
        return Stage("consistency", "Consistency", sentence, formulas, (pd.DataFrame(rows).T,))

    def _meaning(self) -> Iterator[str]:
        ratio = self.consistency_ratio
        if len(self.matrix) < 3:
            yield "The consistency ratio is 0. With fewer than three criteria, judgements cannot contradict each other."
        elif ratio <= ACCEPTABLE:
            yield f"The consistency ratio is {ratio:.3f}. Up to {ACCEPTABLE} is usually accepted."
        else:
            yield f"The consistency ratio is {_above(ratio)}. That is above {ACCEPTABLE}, so the judgements do not fit."
        if change := self.best_change:
            pair = self.criteria[change.i], self.criteria[change.j]
            yield (
                f"One judgement is worth a second look: {in_words(*pair, self.matrix[change.i, change.j])}. "
                f"If instead {in_words(*pair, change.judgement)}, the ratio falls to {change.ratio:.3f}. "
                "No other single change on the scale from 1/9 to 9 helps more."
            )

    def _square(self, cells: Any) -> pd.DataFrame:
        return pd.DataFrame(cells + 0.0, list(self.criteria), list(self.criteria))


def by_comparisons(comparisons: Comparisons, method: str) -> Pairwise:
    matrix = comparisons.matrix
    importance = {"ahp": consistency.eigenvector, "ahp-geometric": _geometric_means, "ahp-mean": _row_means}[method]
    derived = Pairwise(method, comparisons.criteria, summing_to_one(importance(matrix)), comparisons.notes, matrix)
    if derived.consistency_ratio <= ACCEPTABLE:
        return derived
    doubt = Caution(
        f"The comparisons contradict each other: their consistency ratio is {_above(derived.consistency_ratio)}. "
        "Look at them again before you trust these weights."
    )
    return replace(derived, notes=(*derived.notes, doubt))


def _geometric_means(matrix: Array) -> Array:
    return np.exp(_log_geometric_mean(np.log(matrix), len(matrix))[:, 0])


def _row_means(matrix: Array) -> Array:
    return _row_mean(shares_of(matrix.T).T, len(matrix))[:, 0]


def _equations(*names: Quantity) -> tuple[Math, ...]:
    return tuple(equation(name, name.definition) for name in names)


def _above(ratio: float) -> str:
    """With enough digits to be seen to lie above the limit."""
    return next((text for digits in range(3, 16) if float(text := f"{ratio:.{digits}f}") > ACCEPTABLE), repr(ratio))
