"""The variants of TOPSIS that courses teach. Each is a preparation of the columns and a choice of effective weights."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..text import listed, quoted
from .kernels import Array, kernel
from .settings import check_choice

NORMALIZATIONS = {
    "minmax": "min-max normalization",
    "vector": "vector normalization (textbook TOPSIS)",
    "max": "max normalization",
    "sum": "sum normalization",
}
COSTS = {"keep": "costs kept", "subtract": "costs subtracted from the highest", "invert": "costs inverted (1/x)"}

_roots = kernel([d.given_weights], t.root_weights)
squares = kernel([d.given_weights], t.square_weights)


@dataclass(frozen=True)
class Variant:
    normalization: str = "minmax"
    costs: str = "keep"
    squared_weights: bool = True

    def but(self, normalization: Any = None, costs: Any = None, squared_weights: Any = None) -> "Variant":
        """With these choices, checked, in place of its own. `None` keeps what it has."""
        changes: dict[str, Any] = {}
        if normalization is not None:
            changes["normalization"] = check_choice(normalization, tuple(NORMALIZATIONS), "normalization")
        if costs is not None:
            changes["costs"] = check_choice(costs, tuple(COSTS), "treatment of costs")
        if squared_weights is not None:
            if not isinstance(squared_weights, bool | np.bool_):
                raise InputError(f"squared_weights must be True or False, not {quoted(squared_weights)}.")
            changes["squared_weights"] = bool(squared_weights)
        return replace(self, **changes) if changes else self

    def __str__(self) -> str:
        more = [COSTS[self.costs]] * (self.costs != "keep") + ["weights not squared"] * (not self.squared_weights)
        return (
            listed([NORMALIZATIONS[self.normalization].partition(" (")[0], *more])
            if more
            else NORMALIZATIONS[self.normalization]
        )

    @property
    def is_basic(self) -> bool:
        """Whether it is plain min-max or plain vector normalization. A problem does not record those."""
        return self.normalization in ("minmax", "vector") and self.costs == "keep" and self.squared_weights

    @property
    def takes_domains(self) -> bool:
        return self.normalization == "minmax"

    @property
    def every_row_counts(self) -> bool:
        """Whether every row enters the effective weights. Otherwise only each column's ends do."""
        return self.normalization in ("vector", "sum")

    def acting(self, weights: Array) -> Array:
        """What the normalized columns are multiplied by, for these given weights."""
        return weights if self.squared_weights else _roots(weights)

    def given(self, acting: Array) -> Array:
        return acting if self.squared_weights else squares(acting)
