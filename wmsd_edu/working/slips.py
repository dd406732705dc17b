"""Other ways to work the same table: the variants that books teach, and the slips that people make."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..numeric import kernels
from ..numeric.kernels import Array, kernel
from ..numeric.ranking import NOISE, Ranking
from ..numeric.space import fit_space
from ..numeric.textbook import closeness, distances, divided, normalized, weighted
from ..numeric.variants import COSTS, NORMALIZATIONS, Variant, squares
from ..symbolic import definitions as d
from ..text import quoted

Numbers = dict[str, Array]
"""By stage: normalized, weighted, ideal, anti_ideal, to_ideal, to_anti_ideal and scores."""

_scores = {name: kernel([d.to_ideal, d.to_anti_ideal, d.m], d.AGGREGATIONS[name]) for name in "IA"}
_ROUNDED = {
    "every table": ("normalized", "weighted", "distances"),
    "the normalized matrix": ("normalized",),
    "the weighted matrix": ("weighted",),
    "the distances": ("distances",),
}


class Change(NamedTuple):
    part: str
    """Two changes to one part exclude each other."""
    value: Any
    words: str


def changes(ranking: Ranking) -> Iterator[Change]:
    """Every single departure from the ranking's own way, the likeliest first."""
    variant, problem = ranking.variant, ranking.problem
    types = problem.types or ("gain",) * len(problem.criteria)
    for name, words in sorted(NORMALIZATIONS.items(), key=lambda item: item[0] != "vector"):
        if name != variant.normalization:
            yield Change("normalization", name, f"{words} is used")
    if problem.domains:
        yield Change("normalization", "minmax", "min-max runs over the data's own range, and not over the domains")
    yield Change("score", "upside down", "the distance to the ideal is on top of the fraction")
    if len(set(problem.weights or ())) > 1:
        yield Change("weights", "left out", "the weights are left out")
        yield Change("weights", "twice", "the weights are applied twice")
    costs = [j for j, kind in enumerate(types) if kind == "cost"]
    if len(costs) > 1:
        yield Change("types", tuple(costs), "every cost is taken as a benefit")
    yield Change("root", "missing", "the square root in the distances is missing")
    if len(set(problem.weights or ())) > 1:
        other = "stand under the root, and are not squared" if variant.squared_weights else "are squared"
        yield Change("weights", "other power", f"the weights {other}")
    for name in (name for name in COSTS if name != variant.costs and costs):
        yield Change("costs", name, COSTS[name].replace("costs", "the costs are", 1))
    for j in sorted(range(len(types)), key=lambda j: types[j] == "gain"):
        other = "cost" if types[j] == "gain" else "benefit"
        yield Change("types", (j,), f"{quoted(problem.criteria[j])} is taken as a {other}")
    yield Change("normalization", "no root", "each column is divided by its sum of squares, without the square root")
    yield Change("normalization", "none", "the matrix is not normalized")
    yield Change("weights", "shares", "the weights are first scaled to add up to 1")
    for name in (name for name in d.AGGREGATIONS if name != ranking.aggregation):
        yield Change("score", name, f"the score is {name}, {d.AGGREGATIONS[name].meaning.partition(' (')[0]}")
    for where in _ROUNDED:
        for places in (2, 3, 4):
            yield Change("rounding", (where, places), f"the numbers in {where} are rounded early, to {places} decimals")


@dataclass(eq=False)
class Reworker:
    """Works the table with some changes. The normalized matrix is kept for the next time."""

    ranking: Ranking
    _normalized: dict[object, Array | None] = field(default_factory=dict)

    def numbers(self, chosen: tuple[Change, ...]) -> Numbers | None:
        """None if the table cannot be worked in this way."""
        way = {change.part: change.value for change in chosen}
        key = (way.get("normalization"), way.get("costs"), way.get("types", ()))
        if key not in self._normalized:
            self._normalized[key] = self._normalize(*key)
        if (rows := self._normalized[key]) is None:
            return None
        where, places = way.get("rounding", ("", 0))

        def kept(stage: str, values: Array) -> Array:
            rounds = stage in _ROUNDED.get(where, ())
            return np.floor(values * 10**places + 0.5 + NOISE) / 10**places if rounds else values

        with np.errstate(all="ignore"):
            r = kept("normalized", rows)
            v = kept("weighted", weighted(r, self._weights(way.get("weights"))))
            lengths = np.array(distances(v, v[-1], v[-2]))[..., 0]  # the last two rows are the anti-ideal and the ideal
            near, far = kept("distances", squares(lengths) if "root" in way else lengths)
            score = way.get("score", self.ranking.aggregation)
            if score in _scores:
                scores = _scores[score](near, far, far[-1])
            else:
                scores = closeness(near, far) if score == "R" else closeness(far, near)
        by_row = {"normalized": r, "weighted": v, "to_ideal": near, "to_anti_ideal": far, "scores": scores}
        found = {stage: values[:-2] for stage, values in by_row.items()} | {"ideal": v[-1], "anti_ideal": v[-2]}
        return found if np.isfinite(scores).all() else None

    def _normalize(self, normalization: str | None, costs: str | None, turned: tuple[int, ...]) -> Array | None:
        problem, own = self.ranking.problem, self.ranking.variant
        types = list(problem.types or ["gain"] * len(problem.criteria))
        for j in turned:
            types[j] = "cost" if types[j] == "gain" else "gain"
        name = "vector" if normalization in ("no root", "none") else normalization or own.normalization
        problem = replace(problem, types=tuple(types), domains=None if normalization else problem.domains)
        try:
            space, _ = fit_space(problem, Variant(name, costs or own.costs))
        except InputError:
            return None
        prepared = np.vstack([space.preparation.apply(problem.values), *space.preparation.ends])
        rows = prepared if normalization == "none" else normalized(space, prepared, name == "minmax")
        return divided(rows, space.divisors + (space.divisors == 0)) if normalization == "no root" else rows

    def _weights(self, slip: str | None) -> Array:
        variant, problem = self.ranking.variant, self.ranking.problem
        given = np.array((slip != "left out" and problem.weights) or [1.0] * len(problem.criteria))
        if slip == "shares":
            given = divided(given, kernels.total(given))
        acting = replace(variant, squared_weights=variant.squared_weights != (slip == "other power")).acting(given)
        return squares(acting) if slip == "twice" else acting
