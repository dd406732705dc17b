"""Rank reversal: which alternatives, by leaving the table, reorder the rest."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from ..numeric.ranking import Ranking, competition_ranks
from ..text import quoted
from .report import Report, rerank

MOST_WORK = 200_000_000  # cells to rank, over all removals
MOST_TOLD = 12


@dataclass(frozen=True)
class Removal:
    row: int
    name: str
    moved: int
    """How many of the rest change rank among themselves."""
    pair: tuple[str, str]
    """The highest two whose order changes, as they stood before."""
    change: str
    """What the second of the pair does to the first: it "passes", "ties with" or "no longer ties with" it."""


@dataclass(frozen=True, eq=False, repr=False)
class Reversal(Report):
    removals: tuple[Removal, ...]

    @property
    def sentences(self) -> tuple[str, ...]:
        ranking = self.ranking
        if not _from_data(ranking).any():
            return ("No removal can change the order of the others. With fixed domains, each row is scored alone.",)
        cause = (
            f"Under {ranking.normalization} normalization, the columns' divisors depend on every row. "
            "So the effective weights change when a row is removed."
            if ranking.variant.every_row_counts
            else "The domains come from the data, so they change when a best or a worst value is removed."
        )
        said = [
            f"Without {quoted(r.name)}, {quoted(r.pair[1])} {r.change} {quoted(r.pair[0])}; {r.moved:,} ranks change."
            for r in self.removals[:MOST_TOLD]
        ]
        more = len(self.removals) - MOST_TOLD
        said += [f"{more:,} more removals change the order of the others."] * (more > 0)
        remedy = "With min-max normalization and fixed domains, this cannot happen."
        return (cause, *(said or ["In this table, removing one row never changes the order of the others."]), remedy)

    def without(self, removal: Removal) -> Ranking:
        """The ranking of the rest."""
        rest = _without(self.ranking, removal.row)
        labels = self.ranking.names[: removal.row] + self.ranking.names[removal.row + 1 :]
        return replace(rest, problem=replace(rest.problem, labels=labels))


def rank_reversal(ranking: Ranking) -> Reversal:
    """Take out each alternative in turn, rank the rest afresh, and report where their order changes."""
    rows = suspects(ranking)
    if len(rows) * ranking.problem.values.size > MOST_WORK:
        raise InputError(
            f"Trying {len(rows):,} removals from a table of {ranking.problem.values.size:,} cells would take "
            "too long. Use fewer rows, or fixed domains, under which no removal matters."
        )
    return Reversal(ranking, tuple(filter(None, (_removal(ranking, row) for row in rows))))


def _from_data(ranking: Ranking) -> NDArray[np.bool_]:
    return np.array([not domain for domain in ranking.problem.domains or [None] * len(ranking.problem.criteria)])


def suspects(ranking: Ranking) -> list[int]:
    """The rows whose removal would change the space. No other removal changes any score."""
    values = ranking.problem.values
    if len(values) < 3:
        return []
    if ranking.variant.every_row_counts:
        return ranking.order.tolist()
    derived = ranking.space.preparation.apply(values)[:, _from_data(ranking)]
    ends = np.hstack([derived == derived.min(axis=0), derived == derived.max(axis=0)])
    alone = np.asarray(ends[:, ends.sum(axis=0) == 1].any(axis=1))
    return ranking.order[alone[ranking.order]].tolist()


def _without(ranking: Ranking, row: int) -> Ranking:
    return rerank(ranking, np.delete(ranking.problem.values, row, axis=0))


def _removal(ranking: Ranking, row: int) -> Removal | None:
    before = competition_ranks(np.delete(ranking.scores, row), ranking.tie_decimals)
    try:
        after = _without(ranking, row).ranks
    except InputError:  # the rest are all alike, as they were before
        return None
    order = np.argsort(before, kind="stable")
    was, now = np.sign(np.diff(before[order])), np.sign(np.diff(after[order]))
    if (was == now).all():
        return None
    passing = (was > 0) & (now < 0)
    k = int(np.argmax(passing if passing.any() else was != now))
    first, second = (ranking.names[i + (i >= row)] for i in order[k : k + 2])
    change = "passes" if passing[k] else "ties with" if was[k] else "no longer ties with"
    return Removal(row, ranking.names[row], int((before != after).sum()), (first, second), change)
