"""One table ranked in several ways: by several experts, aggregations, normalizations or weighting methods."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..numeric import kernels
from ..numeric.ranking import AGGREGATIONS, Ranking
from ..numeric.settings import check_choice
from ..numeric.variants import COSTS, NORMALIZATIONS
from ..text import listed, quoted
from ..weighting import FROM_DATA
from ..weighting.data import FromData
from ..weighting.derivation import summing_to_one
from .report import Report, rerank

KINDS = ("aggregation", "normalization", "variant", "weights")


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(Report):
    rankings: dict[str, Ranking]
    spearman: dict[tuple[str, str], float | None]
    """For each pair of rankings; None if one of them ties everything."""
    kendall: dict[tuple[str, str], float | None]
    """Kendall's τ-b, which allows for ties."""
    notes: tuple[str, ...] = ()

    def to_frame(self) -> pd.DataFrame:
        """Ranks side by side, in the order of the first ranking."""
        ranks = {label: ranking.ranks for label, ranking in self.rankings.items()}
        order = next(iter(self.rankings.values())).order
        return pd.DataFrame(ranks, pd.Index(self.ranking.names, name="name")).iloc[order]

    @property
    def weights(self) -> pd.DataFrame:
        """The weights at work in each ranking, largest 1: the effective ones."""
        columns = {label: pd.Series(r.weights, list(r.criteria)) for label, r in self.rankings.items()}
        return pd.DataFrame(columns).fillna(0).rename_axis("criterion")

    @property
    def shares(self) -> pd.DataFrame:
        """The weights as they were given to each ranking, but adding up to 1."""
        criteria = pd.Index(self.ranking.problem.criteria, name="criterion")
        given = {label: one.problem.weights or [1.0] * len(criteria) for label, one in self.rankings.items()}
        return pd.DataFrame(
            {label: summing_to_one(kernels.weights(np.array(x))) for label, x in given.items()}, criteria
        )

    @property
    def sentences(self) -> tuple[str, ...]:
        winners = (
            f"{listed((quoted(r.names[i]) for i in np.flatnonzero(r.ranks == 1)), 3)} under {quoted(label)}"
            for label, r in self.rankings.items()
        )
        said = [f"First place: {'; '.join(winners)}."]
        for (a, b), spearman in self.spearman.items():
            if "as set" in self.rankings and a != "as set":
                continue
            moved = int((self.rankings[a].ranks != self.rankings[b].ranks).sum())
            agreement = (
                "no correlation exists, because in one of them all alternatives tie"
                if spearman is None
                else f"Spearman {spearman:.3f}, Kendall {self.kendall[a, b]:.3f}"
            )
            said.append(
                f"{quoted(a)} and {quoted(b)} differ in {moved:,} of {len(self.ranking.scores):,} ranks: {agreement}."
            )
        if any(value is not None for value in self.spearman.values()):
            said.append("Spearman and Kendall measure how well two orders agree: 1 is the same order, −1 the opposite.")
        if self.ranking.problem.domains and not all(r.variant.takes_domains for r in self.rankings.values()):
            said.append("Vector normalization also takes its ends from the data, and not from the given domains.")
        return (*said, *self.notes)


def compare(ranking: Ranking, by: str | Mapping[str, Any] = "aggregation") -> Comparison:
    """Rank the same table by "aggregation", "normalization", "variant" or "weights", or by a mapping of experts.

    "normalization" sets min-max against vector, and the ranking's own. "variant" changes one choice at a time.
    "weights" sets the ranking's own against equal ones and those of every method that needs only the table.
    A mapping gives each expert's weights: numbers, a method's name, or what `derive_weights` returns.
    """
    from scipy import stats

    notes = []
    if isinstance(by, Mapping):
        if len(by) < 2:
            raise InputError("A comparison needs the weights of at least two experts.")
        rankings = {
            str(who): _variant(ranking, f"Expert {quoted(who)}", weights=weights) for who, weights in by.items()
        }
    elif (argument := check_choice(by, KINDS, "kind of comparison")) in ("aggregation", "normalization"):
        names = (
            AGGREGATIONS if argument == "aggregation" else dict.fromkeys(["minmax", "vector", ranking.normalization])
        )
        rankings = {name: _variant(ranking, f"Under {quoted(name)}", **{argument: name}) for name in names}
    else:
        changes = _other_variants(ranking) if argument == "variant" else _other_weights(ranking)
        rankings = {"as set": ranking} if argument == "variant" or _has_own_weights(ranking) else {}
        for label, change in changes.items():
            try:
                rankings[label] = _variant(ranking, f"Left out, {quoted(label)}", **change)
            except InputError as error:
                notes.append(str(error))
        if len(rankings) < 2 and argument == "weights":
            raise InputError(f"There is nothing to compare. {notes[0]}")

    def correlations(measure: Any) -> dict[tuple[str, str], float | None]:
        return {
            (a, b): float(measure(x.ranks, y.ranks).statistic) if min(x.ranks.max(), y.ranks.max()) > 1 else None
            for (a, x), (b, y) in combinations(rankings.items(), 2)
        }

    return Comparison(ranking, rankings, correlations(stats.spearmanr), correlations(stats.kendalltau), tuple(notes))


def weight_sets(ranking: Ranking, more: Mapping[str, Any] | None = None) -> dict[str, tuple[float, ...]]:
    """The weights that `compare(ranking, "weights")` sets side by side, and any more, in the table's order."""
    sets = {"as set": ranking.problem.weights or ()} if _has_own_weights(ranking) else {}
    for label, change in (_other_weights(ranking) | {k: {"weights": x} for k, x in (more or {}).items()}).items():
        with suppress(InputError):
            sets[label] = rerank(ranking, **change).problem.weights or ()
    return sets


def _has_own_weights(ranking: Ranking) -> bool:
    """Whether it has weights that none of `_other_weights` repeats."""
    problem, derived = ranking.problem, ranking.problem.derivation
    return len(set(problem.weights or ())) > 1 and not (isinstance(derived, FromData) and derived.is_of(problem))


def _other_weights(ranking: Ranking) -> dict[str, dict[str, Any]]:
    equal = [1.0] * len(ranking.problem.criteria)
    return {"equal": {"weights": equal}} | {method: {"weights": method} for method in FROM_DATA}


def _other_variants(ranking: Ranking) -> dict[str, dict[str, Any]]:
    others: dict[str, dict[str, Any]] = {name: {"normalization": name} for name in NORMALIZATIONS}
    others |= {f"{name} costs": {"costs": name} for name in COSTS if ranking.space.preparation.is_cost.any()}
    others |= {"squared": {"squared_weights": True}, "not squared": {"squared_weights": False}}
    return {label: change for label, change in others.items() if ranking.variant.but(**change) != ranking.variant}


def _variant(ranking: Ranking, label: str, **changes: Any) -> Ranking:
    try:
        return rerank(ranking, **changes)
    except InputError as error:
        raise InputError(f"{label}: {error}") from None
