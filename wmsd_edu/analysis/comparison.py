"""One table ranked in several ways: by several experts, aggregations or normalizations."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..numeric.ranking import AGGREGATIONS, Ranking
from ..numeric.settings import check_choice
from ..numeric.space import NORMALIZATIONS
from ..text import listed, quoted
from .report import Report, rerank

VARIANTS = {"aggregation": AGGREGATIONS, "normalization": tuple(NORMALIZATIONS)}


@dataclass(frozen=True, eq=False, repr=False)
class Comparison(Report):
    rankings: dict[str, Ranking]
    spearman: dict[tuple[str, str], float | None]
    """For each pair of rankings; None if one of them ties everything."""
    kendall: dict[tuple[str, str], float | None]
    """Kendall's τ-b, which allows for ties."""

    def to_frame(self) -> pd.DataFrame:
        """Ranks side by side, in the order of the first ranking."""
        ranks = {label: ranking.ranks for label, ranking in self.rankings.items()}
        order = next(iter(self.rankings.values())).order
        return pd.DataFrame(ranks, pd.Index(self.ranking.names, name="name")).iloc[order]

    @property
    def weights(self) -> pd.DataFrame:
        """The weights at work in each ranking, largest 1: the effective ones under vector normalization."""
        columns = {label: pd.Series(r.weights, list(r.criteria)) for label, r in self.rankings.items()}
        return pd.DataFrame(columns).fillna(0).rename_axis("criterion")

    @property
    def sentences(self) -> tuple[str, ...]:
        winners = (
            f"{listed((quoted(r.names[i]) for i in np.flatnonzero(r.ranks == 1)), 3)} under {quoted(label)}"
            for label, r in self.rankings.items()
        )
        said = [f"First place: {'; '.join(winners)}."]
        for (a, b), spearman in self.spearman.items():
            moved = int((self.rankings[a].ranks != self.rankings[b].ranks).sum())
            agreement = (
                "no correlation exists, since one ties everything"
                if spearman is None
                else f"Spearman {spearman:.3f}, Kendall {self.kendall[a, b]:.3f}"
            )
            said.append(
                f"{quoted(a)} and {quoted(b)} differ in {moved:,} of {len(self.ranking.scores):,} ranks: {agreement}."
            )
        if self.ranking.problem.domains and any(r.normalization == "vector" for r in self.rankings.values()):
            said.append("Vector normalization also takes its ends from the data, and not from the given domains.")
        return tuple(said)


def compare(ranking: Ranking, by: str | Mapping[str, Any] = "aggregation") -> Comparison:
    """Rank the same table under each "aggregation", each "normalization", or a mapping of experts to weights."""
    from scipy import stats

    if isinstance(by, Mapping):
        if len(by) < 2:
            raise InputError("A comparison needs the weights of at least two experts.")
        rankings = {
            str(who): _variant(ranking, f"Expert {quoted(who)}", weights=weights) for who, weights in by.items()
        }
    else:
        argument = check_choice(by, tuple(VARIANTS), "kind of comparison")
        rankings = {name: _variant(ranking, f"Under {quoted(name)}", **{argument: name}) for name in VARIANTS[argument]}

    def correlations(measure: Any) -> dict[tuple[str, str], float | None]:
        return {
            (a, b): float(measure(x.ranks, y.ranks).statistic) if min(x.ranks.max(), y.ranks.max()) > 1 else None
            for (a, x), (b, y) in combinations(rankings.items(), 2)
        }

    return Comparison(ranking, rankings, correlations(stats.spearmanr), correlations(stats.kendalltau))


def _variant(ranking: Ranking, label: str, **changes: Any) -> Ranking:
    try:
        return rerank(ranking, **changes)
    except InputError as error:
        raise InputError(f"{label}: {error}") from None
