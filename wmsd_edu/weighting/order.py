"""Weights from an order of importance: the mean of all weights that respect that order."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from numbers import Integral
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..numeric.intake import read_only
from ..numeric.kernels import kernel
from ..numeric.stage import Stage, equation
from ..symbolic import weighting as f
from ..symbolic.vectors import n
from ..text import items, quoted
from .derivation import Derivation, numbered

MOST_CRITERIA = 1000

_centroid = kernel([f.from_here, f.place, n], f.centroid)


@dataclass(frozen=True, eq=False, repr=False)
class Order(Derivation):
    def _working(self) -> Iterator[Stage]:
        count, names = len(self.criteria), list(self.criteria)
        sentence = "Number the n criteria by importance. The most important one gets the place k = 1."
        yield Stage("places", "Places", sentence, (), (self._by_criterion({"place k": np.arange(1, count + 1)}),))
        sentence = (
            "Each row is an extreme way to respect this order: the first k criteria share the weight equally, and the "
            "others get none. So a cell holds t / k, where t is 1 for the first k criteria and 0 for the others."
        )
        rows = [f"the first {k}" for k in range(1, count + 1)]
        corners = pd.DataFrame(np.tri(count) / np.arange(1, count + 1)[:, None], rows, names)
        yield Stage("corners", "The extreme cases", sentence, (), (corners,))
        sentence = "Take the mean of each column, over its rows j. The results are the weights ω, and they add up to 1."
        table = self._by_criterion({"weight": self.weights})
        yield Stage("centroid", "Weights", sentence, (equation(f.centroid, f.centroid.definition),), (table,))

    def _meaning(self) -> Iterator[str]:
        yield "Many weights respect your order, and these are their mean. They depend on the order alone."


def by_order(source: Any) -> Order:
    criteria = _names(source)
    count = len(criteria)
    weights = _centroid(np.tri(count).T, np.arange(1, count + 1), count)[:, 0]
    return Order("order", criteria, read_only(weights), ())


def _names(source: Any) -> tuple[str, ...]:
    wanted = "Give the names of the criteria in a list, from the most important to the least."
    if isinstance(source, Integral):
        source = numbered(min(int(source), MOST_CRITERIA + 1))
    source = items(source) if isinstance(source, str) else source
    if isinstance(source, Set | Mapping | pd.DataFrame) or not isinstance(source, Iterable):
        raise InputError(f"A {type(source).__name__} does not say which criterion matters most. {wanted}")
    names = list(source)
    for place, name in enumerate(names, 1):
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"Place {place} of the order holds {quoted(name)}, which is not a name. {wanted}")
    if not 1 <= len(names) <= MOST_CRITERIA:
        raise InputError(f"An order needs from 1 to {MOST_CRITERIA:,} criteria. {wanted}")
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(f"The criterion {quoted(name)} stands {count} times in the order. Give it one place.")
    return tuple(map(str, names))
