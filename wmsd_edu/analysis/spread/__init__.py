"""From TOPSIS to a weighted sum: what changes when WSD counts more or less."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd

from ...errors import InputError, within_memory
from ...numeric import kernels
from ...numeric.intake import read_only
from ...numeric.kernels import Array
from ...numeric.ranking import Ranking, competition_ranks
from ...text import counted, listed, quoted
from ..report import Report
from .dominance import DominatedWinner, dominated_winner
from .scores import check_epsilon, least_epsilon, scores_at
from .swaps import Rows, count_swaps, leaders, meetings, swapping_pairs

MOST_CROSSINGS = 1_000_000
MOST_TOLD = 5


class Crossing(NamedTuple):
    """Two alternatives tie at `epsilon`. One is ahead for every smaller ε, and the other for every larger one."""

    epsilon: float
    ahead_below: str
    ahead_above: str
    dominated: bool
    """Whether `ahead_below` is dominated by the other. That needs an ε below 1."""

    def __str__(self) -> str:
        below, above = quoted(self.ahead_below), quoted(self.ahead_above)
        warning = f" Below that, {below} is ahead although {above} dominates it." * self.dominated
        return f"As ε grows past {epsilon_text(self.epsilon)}, {above} passes {below}.{warning}"


@dataclass(frozen=True, eq=False, repr=False)
class SpreadInfluence(Report):
    """Arrays are in the table's own order. Swaps are found on request, and are those of unrounded scores."""

    limit: float
    """The smallest ε. Below it, I and A can leave the range from 0 to 1."""

    def scores(self, epsilon: float | str) -> Array:
        """With WSD divided by ε. 1 gives TOPSIS, and `math.inf` the weighted sum."""
        return self._scores(check_epsilon(epsilon, self.limit))

    def ranks(self, epsilon: float | str) -> Rows:
        return competition_ranks(self.scores(epsilon), self.ranking.tie_decimals)

    def to_frame(self, epsilon: float | str | None = None) -> pd.DataFrame:
        """Scores and ranks under TOPSIS, at this ε if one is given, and under the weighted sum."""
        ways = {"TOPSIS": 1.0, "weighted sum": math.inf}
        if epsilon is not None and (value := check_epsilon(epsilon, self.limit)) not in ways.values():
            ways = {"TOPSIS": 1.0, f"ε = {epsilon_text(value)}": value} | ways
        columns: dict[str, Array | Rows] = {}
        for name, value in ways.items():
            columns |= {name: self.scores(value), f"rank, {name}": self.ranks(value)}
        return pd.DataFrame(columns, pd.Index(self.ranking.names, name="name")).iloc[self.ranking.order]

    @cached_property
    def crossing_count(self) -> int:
        """How many pairs swap between the limit and ε = ∞. They are counted without being listed."""
        return count_swaps(*self._ends)

    @cached_property
    def crossings(self) -> tuple[Crossing, ...]:
        """Every pair that swaps between the limit and ε = ∞, by rising ε."""
        if self.crossing_count > MOST_CROSSINGS:
            raise InputError(
                f"{self.crossing_count:,} pairs swap, and at most {MOST_CROSSINGS:,} can be listed. "
                "Ask for the swaps of one alternative."
            )
        return self._crossings(*swapping_pairs(*self._ends))

    @cached_property
    def winner_changes(self) -> tuple[Crossing, ...]:
        """The crossings at which first place changes hands."""
        return self._crossings(*leaders(self.ranking, *self._ends))

    def crossings_of(self, name: object, rival: object = None) -> tuple[Crossing, ...]:
        """The swaps of one alternative, in a table of any size. With a rival, their one swap or none."""
        row, (before, after) = self.ranking.problem.row(name), self._ends
        others = np.arange(len(before)) if rival is None else np.array([self.ranking.problem.row(rival)])
        others = others[np.sign(before[others] - before[row]) * np.sign(after[others] - after[row]) < 0]
        is_ahead = before[row] < before[others]
        return self._crossings(np.where(is_ahead, row, others), np.where(is_ahead, others, row))

    def dominated_winner(self, epsilon: float | str) -> DominatedWinner:
        """For an ε below 1: two made-up alternatives under the same weights, of which the worse one wins."""
        return dominated_winner(self.ranking, check_epsilon(epsilon, self.limit))

    @property
    def sentences(self) -> tuple[str, ...]:
        ranking = self.ranking
        said = [
            "The number ε sets how much the spread, WSD, counts. With ε = 1 we get TOPSIS. "
            "With ε = ∞ the spread does not count, and we get a weighted sum of the utilities.",
            self.verdict,
        ]
        if not self.limit:
            return (*said, "Only one criterion counts. So there is no spread, and ε changes nothing.")
        shares = kernels.pull(ranking.weights)
        parts = (f"{quoted(name)} {share:.1%}" for name, share in zip(ranking.criteria, shares, strict=True))
        said.append(f"That sum uses each criterion's share of the squared weights, as TOPSIS does: {listed(parts, 6)}.")
        changes = self.winner_changes
        said += [f"First place changes. {change}" for change in changes[:MOST_TOLD]]
        if len(changes) > MOST_TOLD:
            said.append(f"It changes {counted(len(changes) - MOST_TOLD, 'more time')}.")
        swaps = counted(self.crossing_count, "pair swaps", "pairs swap") if self.crossing_count else "no pair swaps"
        said.append(f"With these weights, ε can go down to about {self.limit:.4f}. From there to ∞, {swaps} places.")
        return (*said, *["The swaps are those of unrounded scores."] * (ranking.tie_decimals is not None))

    @property
    def verdict(self) -> str:
        """Whether a weighted sum under the same shares would choose another winner."""
        ranking = self.ranking
        topsis, summed = (np.flatnonzero(self.ranks(epsilon) == 1) for epsilon in (1, math.inf))

        def first(rows: Rows) -> str:
            return "a tie of " * (len(rows) > 1) + listed(
                (quoted(ranking.problem.name(row)) for row in rows), MOST_TOLD
            )

        start = f"With score {ranking.aggregation}, TOPSIS chooses {first(topsis)}. A weighted sum would choose"
        if np.array_equal(topsis, summed):
            return f"{start} the same winner{'s' * (len(topsis) > 1)}."
        other = "" if np.isin(summed, topsis).any() else "another winner: "
        return f"{start} {other}{first(summed)}."

    def _scores(self, epsilon: float) -> Array:
        ranking = self.ranking
        if epsilon == 1:
            return ranking.scores
        return read_only(scores_at(ranking.aggregation, ranking.wm, ranking.wsd, ranking.space.mean_weight, epsilon))

    @cached_property
    def _ends(self) -> tuple[Rows, Rows]:
        """The ranks at the limit, and at ε = ∞."""
        return competition_ranks(self._scores(self.limit)), competition_ranks(self._scores(math.inf))

    @within_memory
    def _crossings(self, below: Rows, above: Rows) -> tuple[Crossing, ...]:
        ranking = self.ranking
        epsilons = meetings(ranking, below, above).clip(self.limit)
        dominated = epsilons < 1
        if dominated.any():
            for column in ranking.space.utilities(ranking.problem.values).T[ranking.weights > 0]:
                dominated &= column[below] <= column[above]
        order, names = np.lexsort((above, below, epsilons)), np.array(ranking.names, dtype=object)
        parts = (epsilons, names[below], names[above], dominated)
        return tuple(map(Crossing, *(part[order].tolist() for part in parts)))


def spread_influence(ranking: Ranking) -> SpreadInfluence:
    """Let WSD count more or less, by dividing it by ε in both distances.

    ε = 1 is TOPSIS, and ε = ∞ is the weighted sum of the utilities under the shares of the squared weights.
    """
    if not isinstance(ranking, Ranking):
        raise InputError("spread_influence takes a ranking. Call wmsd.rank on the table first.")
    return SpreadInfluence(ranking, least_epsilon(ranking.weights))


def epsilon_text(epsilon: float) -> str:
    """Five digits, or more if five would look like TOPSIS."""
    short = f"{epsilon:.5g}".replace("inf", "∞")
    return f"{epsilon:.15g}" if short == "1" else short
