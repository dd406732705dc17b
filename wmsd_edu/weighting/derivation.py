"""What every method returns: the weights, the working that leads to them, and what TOPSIS makes of them."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from ..numeric import kernels
from ..numeric.intake import read_only
from ..numeric.kernels import Array, kernel
from ..numeric.settings import Derived
from ..numeric.stage import Printout, Stage, equation
from ..symbolic import definitions as d
from ..symbolic import weighting as f
from ..symbolic.vectors import Quantity, vector
from ..text import cautions, listed, marked, quoted

VARIANTS = {
    "entropy": "entropy of the raw values",
    "entropy-minmax": "entropy of the min-max utilities",
    "critic": "CRITIC on the min-max utilities",
    "ahp": "AHP with the principal eigenvector",
    "ahp-geometric": "AHP with the geometric means of the rows",
    "ahp-mean": "AHP with the row means of the scaled columns",
    "order": "the rank-order centroid",
}
SHOWN_ROWS = 60

_summing_to_one = kernel([f.importance], f.derived_weights)


def summing_to_one(importance: Array) -> Array:
    return read_only(_summing_to_one(importance))


def numbered(count: int) -> tuple[str, ...]:
    """What criteria are called when nobody has named them."""
    return tuple(f"C{j}" for j in range(1, count + 1))


@dataclass(frozen=True, eq=False, repr=False)
class Derivation(Derived):
    """The result of `derive_weights`. Pass it to `rank` in place of weights."""

    method: str
    criteria: tuple[str, ...]
    weights: Array
    """In the order of `criteria`. They add up to 1."""
    notes: tuple[str, ...]

    @property
    def consistency_ratio(self) -> float | None:
        """None unless the method is AHP."""
        return None

    @property
    def variant(self) -> str:
        return VARIANTS[self.method]

    @property
    def pulls(self) -> Array:
        """Each criterion's share of the squared weights."""
        return kernels.pull(self.weights)

    @property
    def warnings(self) -> tuple[str, ...]:
        return cautions(self.notes)

    @cached_property
    def stages(self) -> tuple[Stage, ...]:
        """The working, table by table."""
        steps = enumerate([*self._working(), self._squared()], 1)
        return tuple(replace(stage, title=f"{number}. {stage.title}") for number, stage in steps)

    @property
    def sentences(self) -> tuple[str, ...]:
        """The result in plain words."""
        return (self._result(), *self._meaning(), *self._squares())

    def to_frame(self) -> pd.DataFrame:
        """A row for each criterion: its weight and its pull."""
        return pd.DataFrame({"weight": self.weights, "pull": self.pulls}, pd.Index(self.criteria, name="criterion"))

    def for_criteria(self, criteria: Sequence[str]) -> Any:
        """By name, unless one side has no names."""
        unnamed = self.criteria == numbered(len(self.criteria)) or (
            tuple(criteria) == numbered(len(criteria)) and self.method != "order"
        )
        weights = self.weights.tolist()
        by_position = unnamed and set(criteria) != set(self.criteria)
        return weights if by_position else dict(zip(self.criteria, weights, strict=True))

    def places(self, criteria: Sequence[str]) -> list[int]:
        """For each criterion of a table that these weights fit, where its weight stands."""
        same = set(criteria) == set(self.criteria)
        return [self.criteria.index(name) if same else j for j, name in enumerate(criteria)]

    def notes_for(self, criteria: Sequence[str], types: Sequence[str] | None) -> list[str]:
        return [self._result(), *self.notes]

    def printout(self, most_rows: int | None = None) -> Printout:
        closing = [*self.sentences, *marked(self.notes)]
        return Printout(f"Weights by {self.variant}", self.stages, [("", ())] * len(self.stages), closing, most_rows)

    def __repr__(self) -> str:
        return self.printout(SHOWN_ROWS).text()

    def _repr_markdown_(self) -> str:
        return self.printout(SHOWN_ROWS).markdown()

    @abstractmethod
    def _working(self) -> Iterator[Stage]:
        """The method's own stages, down to the weights."""

    @abstractmethod
    def _meaning(self) -> Iterator[str]:
        """What the weights do and do not say."""

    def _result(self) -> str:
        order = np.argsort(-self.weights.round(12), kind="stable")
        each = listed(f"{quoted(self.criteria[j])} {self.weights[j]:.4f}" for j in order)
        return f"The weights by {self.variant} are {each}."

    def _by_criterion(self, rows: dict[str, Any]) -> pd.DataFrame:
        return pd.DataFrame(np.array(list(rows.values())), list(rows), list(self.criteria))

    def _dividing(self, what: str, name: Quantity) -> Stage:
        """The last stage of most methods."""
        formula = f.derived_weights.definition.xreplace({f.importance: vector(name.name, name.latex)})
        sentence = f"Divide each {what} by the sum of them all. The results are the weights ω, and they add up to 1."
        table = self._by_criterion({"weight": self.weights})
        return Stage("weights", "Weights", sentence, (equation(d.given_weights, formula),), (table,))

    def _squared(self) -> Stage:
        sentence = (
            "TOPSIS squares the weights, because its distances square every weighted difference. "
            "The pull p is a criterion's share of the squared weights. It says how much the utility counts after "
            "min-max normalization. Other normalizations also stretch each weight, by a factor of its own. "
            "In a course that puts the weights under the distance's root, the pulls are the weights themselves."
        )
        formula = equation(d.p, d.p.definition.xreplace({d.w: d.given_weights}))
        table = self._by_criterion({"weight": self.weights, "pull p": self.pulls})
        return Stage("pulls", "What TOPSIS makes of them", sentence, (formula,), (table,))

    def _squares(self) -> Iterator[str]:
        top = int(self.weights.round(12).argmax())
        if self.pulls[top] - self.weights[top] > 0.005:
            yield (
                f"TOPSIS squares the weights. So {quoted(self.criteria[top])} has {self.weights[top]:.0%} of the "
                f"weight, but {self.pulls[top]:.0%} of the squared weights. That share is its pull."
            )
