"""What is certain about a ranking when its values are not: ranges of scores, ranges of ranks, and regions."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ..numeric import regions
from ..numeric.intake import read_only
from ..numeric.kernels import Array
from ..numeric.preparation import Preparation, miss, prepare
from ..numeric.problem import Problem
from ..numeric.ranges import Ranges
from ..numeric.ranking import NOISE, Ranking, rank, score
from ..numeric.variants import Variant
from ..text import counted, listed, one_line
from .report import Report

CUTS = (0.0, 0.5, 1.0)
"""The heights at which a triangular number is cut, for its nested regions."""
MOST_TOLD, MOST_DRAWN = 8, 60
_NO_DOMAINS = "Under this normalization, the domains only limit the values. The ideals come from the data."
_FIXED = (
    "The columns' divisors and the ideals are found once, from both ends of all ranges, and then stay fixed. "
    "If you rank one choice of values on its own, they move, and so do the scores."
)


@dataclass(frozen=True, eq=False, repr=False)
class UncertainRanking(Report):
    """The result of `rank_uncertain`. Arrays are read-only and in the table's own order.

    `ranking` is that of the middle of each range, or of its peak, in the same plane.
    """

    ranges: Ranges
    low_scores: Array
    high_scores: Array

    @property
    def names(self) -> tuple[str, ...]:
        return self.ranking.names

    @property
    def notes(self) -> tuple[str, ...]:
        return self.ranking.notes

    @property
    def warnings(self) -> tuple[str, ...]:
        """Those of `notes` that may mean a wrong result."""
        return self.ranking.warnings

    @cached_property
    def best_ranks(self) -> NDArray[np.intp]:
        """Each one's rank when it is at its best and all others are at their worst."""
        low, high = self._compared
        return read_only(1 + _how_many_above(low, high))

    @cached_property
    def worst_ranks(self) -> NDArray[np.intp]:
        """Each one's rank when it is at its worst and all others are at their best."""
        low, high = self._compared
        return read_only(1 + _how_many_above(high, low) - (high > low + NOISE))

    def to_frame(self, best: int | None = None) -> pd.DataFrame:
        """A row for each alternative or for the `best` few, in the order of `ranking`."""
        rows = self.ranking.order[:best]
        columns: dict[str, NDArray[Any]] = {"lowest score": self.low_scores, "highest score": self.high_scores}
        columns |= {"best rank": self.best_ranks, "worst rank": self.worst_ranks}
        names = pd.Index([self.ranking.problem.name(row) for row in rows], name="name")
        return pd.DataFrame({title: column[rows] for title, column in columns.items()}, names)

    def region(self, row: int) -> list[tuple[Array, Array]]:
        """WM and WSD of a polygon that covers this row's region. Triangular numbers give three, outermost first."""
        own = replace(self.ranges, corners=self.ranges.corners[:, [row]])
        return [self._outline(own.at(cut)) for cut in CUTS[: 3 if own.is_nested else 1]]

    def regions(self, *chosen: int) -> list[list[tuple[Array, Array]]]:
        """For each row, its `region`. In a crowd, only the best few and the chosen rows get one."""
        drawn = {*self.ranking.order[:MOST_DRAWN].tolist(), *chosen}
        return [self.region(row) if row in drawn else [] for row in range(len(self.low_scores))]

    @property
    def about_regions(self) -> str:
        """What the drawing shows, and how exactly."""
        low, high = self._utilities(self.ranges.at(0))
        most = regions.uncertain(low, high, self.ranking.weights).sum(axis=1).max()
        words = ["Each region holds every point that its alternative can reach. The dot is for the middle values."]
        if self.ranges.is_nested:
            words = ["The outer region is for the whole ranges, and the next for the triangles cut at half height."]
            words.append("The dot is for the peaks.")
        if most > regions.EXACT_RANGES:
            words.append(f"With more than {regions.EXACT_RANGES} ranges in a row, the top edge is drawn a little high.")
        if len(low) > MOST_DRAWN:
            words.append(f"Only the best {MOST_DRAWN} regions are drawn.")
        return " ".join(words)

    @cached_property
    def sentences(self) -> tuple[str, ...]:
        rows = self.ranking.order[:MOST_TOLD]
        return (self._winner(), self._pairs(), *map(self.sentence, rows), *self._limits())

    def sentence(self, row: int) -> str:
        """One alternative's scores and ranks, and whom it surely beats."""
        (low, high), best, worst = self._compared, self.best_ranks[row], self.worst_ranks[row]
        ends = [f"{scores[row]:.4f}" for scores in (self.low_scores, self.high_scores)]
        scores = ends[0] if ends[0] == ends[1] else f"from {ends[0]} to {ends[1]}"
        ranks = f"is surely {best:,}" if best == worst else f"can be from {best:,} to {worst:,}"
        behind = low[row] > high + NOISE
        ahead = f" It is surely ahead of {self._named(behind)}." if behind.any() else ""
        return f"{self._name(row)} scores {scores}. Its rank {ranks}.{ahead}"

    def _winner(self) -> str:
        hopeful, sure = self.best_ranks == 1, self.worst_ranks == 1
        if hopeful.sum() == 1:
            return f"{self._named(hopeful)} is surely first, wherever the values lie in their ranges."
        if (hopeful == sure).all():
            return f"{self._named(sure)} surely share the first place."
        if sure.any():
            return f"{self._named(sure)} is surely first, but {self._named(hopeful & ~sure)} can tie with it."
        return f"No winner is certain. {self._named(hopeful)} can each be first."

    def _pairs(self) -> str:
        count, settled = len(self.low_scores), int((self.best_ranks - 1).sum())
        pairs = count * (count - 1) // 2
        if settled == pairs:
            return "The whole order is certain."
        return (
            f"The order is certain for {settled:,} of {counted(pairs, 'pair')}. "
            "One alternative is surely ahead of another if its lowest score is above the other's highest."
        )

    def _limits(self) -> Iterator[str]:
        if (more := len(self.low_scores) - MOST_TOLD) > 0:
            yield f"The table of scores also has the other {counted(more, 'alternative')}."
        if self.ranges.is_nested:
            yield (
                f"These scores use each triangular number's whole range. At the peaks, the first place goes to "
                f"{self._named(self.ranking.ranks == 1)}. This is not Chen's fuzzy TOPSIS, whose scores differ."
            )
        elif (self.low_scores == self.high_scores).all():
            yield "No value that counts is uncertain, so this is an ordinary ranking."

    def _name(self, row: int) -> str:
        return one_line(self.ranking.problem.name(row), 60)

    def _named(self, chosen: NDArray[np.bool_]) -> str:
        rows = self.ranking.order[chosen[self.ranking.order]]
        shown = len(rows) if len(rows) <= 6 else 5
        return listed([*map(self._name, rows[:shown]), *[f"{len(rows) - shown:,} more"] * (len(rows) > shown)])

    @cached_property
    def _compared(self) -> Array:
        """The lowest and the highest scores, rounded if ties are to be judged so."""
        scores, decimals = np.array([self.low_scores, self.high_scores]), self.ranking.tie_decimals
        return scores if decimals is None else np.floor((scores + NOISE) * 10.0**decimals + 0.5) / 10.0**decimals

    def _utilities(self, ends: Array) -> Array:
        space = self.ranking.space
        return np.sort(space.utilities(_worst_and_best(ends, space.preparation)).clip(0, 1), axis=0)

    def _outline(self, ends: Array) -> tuple[Array, Array]:
        low, high = self._utilities(ends)[:, 0]
        return regions.outline(low, high, self.ranking.weights)


class _Ends(Problem):
    """A table that holds each alternative twice: all low or worst ends first, and then the other ends."""

    def place(self, row: int, column: int) -> str:
        return super().place(row % (len(self.values) // 2), column)


def rank_ranges(ranges: Ranges, **method: Any) -> UncertainRanking:
    """`ranges` must be complete. `method` has the arguments of `rank` that choose a score and a variant.

    One plane is fitted to all the ends, and stays fixed. A score never falls when a value improves, so the worst
    and the best ends give the lowest and the highest score.
    """
    problem, ends = ranges.problem, ranges.at(0)
    both = _Ends(**{field.name: getattr(problem, field.name) for field in fields(problem)})
    both = replace(both, values=np.concatenate(ends), spare={})
    both = replace(both, values=np.concatenate(_worst_and_best(ends, prepare(both, "keep"))))
    if not (problem.variant or Variant()).but(method.get("normalization")).takes_domains:
        aside = (_NO_DOMAINS,) * bool(problem.domains)
        both = replace(both, domains=None, notes=(*problem.notes, *aside, _FIXED))
    fitted = rank(both, **method)
    low, high = np.sort(fitted.scores.reshape(2, -1), axis=0)

    space = fitted.space
    middle = replace(ranges.middle_problem, domains=fitted.problem.domains, variant=fitted.problem.variant)
    wm, wsd = space.coordinates(middle.values)
    wm = np.minimum(wm, space.mean_weight)
    scores = score(fitted.aggregation, wm, wsd, space.mean_weight).clip(low, high)
    points = {name: read_only(part) for name, part in (("wm", wm), ("wsd", wsd), ("scores", scores))}
    ranking: Ranking = replace(fitted, problem=middle, **points)
    return UncertainRanking(ranking, ranges, read_only(low), read_only(high))


def _worst_and_best(ends: Array, preparation: Preparation) -> Array:
    """From low and high ends. For a target, the best value of a range may lie inside it."""
    found = np.where(preparation.is_cost, ends[::-1], ends)
    for j, target in preparation.targets.items():
        low, high = ends[..., j]
        misses = miss(ends[..., j], target.start, target.end)
        found[..., j] = np.where(misses[0] > misses[1], low, high), np.clip(target.start, low, high)
    return found


def _how_many_above(others: Array, scores: Array) -> NDArray[np.intp]:
    return len(others) - np.searchsorted(np.sort(others), scores + NOISE, side="right")
