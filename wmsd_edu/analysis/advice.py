"""Finds amounts that work as they are printed: each candidate is rounded, put into the table and scored there.

The exact change holds the plane fixed. But rounding may spoil it, and domains or effective weights that come from
the data shift with the change. So the exact change is only the first candidate on its route.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import floor, inf

import numpy as np

from ..errors import InputError
from ..numeric.kernels import Array
from ..numeric.ranking import NOISE, Ranking, score
from .digits import EXACT, FINER, USUAL, short_amount
from .report import rerank
from .room import Room

LEAD = 1e-10
"""A rival is passed by this much: just more than a tie."""
CLOSE = 2e-5  # a search stops when the score is this near to what is needed
MOST_WAYPOINTS, MOST_STEPS = 6, 12  # candidates to try along a route, and then between two of them
MOST_WORK = 50_000_000  # cells to rank afresh, after which no more criteria are tried alone
OVERHEAD = 20_000  # what any ranking costs, counted in cells


@dataclass(frozen=True)
class Goal:
    """To reach a score, or else to pass the rival in this row or to tie with it."""

    score: float = 0
    rival: int | None = None
    decimals: int | None = None
    tie: bool = False

    def needed(self, scores: Array, lead: float = LEAD) -> float:
        """The lowest score that meets the goal, when the alternatives have these scores."""
        if self.rival is None:
            return self.score
        theirs = float(scores[self.rival])
        if self.decimals is None or 10.0**-self.decimals < NOISE:
            return theirs if self.tie else theirs + lead
        shown = floor((theirs + NOISE) * 10**self.decimals + 0.5)  # ranks change halfway between rounded scores
        return (shown + (-0.5 if self.tie else 0.5)) / 10**self.decimals

    def margin(self, own: float, scores: Array) -> float:
        """Not negative just when this score meets the goal."""
        return own - self.needed(scores, lead=2 * NOISE) + 0.9 * NOISE


@dataclass(frozen=True, eq=False)
class Attempt:
    changes: Array
    margin: float

    @property
    def works(self) -> bool:
        return self.margin >= 0


def changed(ranking: Ranking, row: int, values: Array) -> Ranking | None:
    """The table with this row replaced, ranked afresh. None if it cannot be ranked, as when nothing varies."""
    table = ranking.problem.values.copy()
    table[row] = values
    try:
        return rerank(ranking, table)
    except InputError:
        return None


@dataclass(eq=False)
class Trial:
    """Tries changes to one row of a ranking."""

    ranking: Ranking
    row: int
    room: Room
    rival: int | None
    worsens: bool
    """Whether a criterion may get worse."""
    work: int = 0
    shifts: bool = field(init=False)
    """Whether a change can move the domains or the effective weights. If not, other rows keep their scores."""
    sizes: Array = field(init=False)
    """For each column, the size of number next to which an amount counts as tiny."""

    def __post_init__(self) -> None:
        room, space = self.room, self.ranking.space
        # Each column goes another part of the way, so that no two shifts cancel.
        parts = np.sqrt(np.linspace(0.2, 0.7, len(room.now)))
        probes = (self._afresh((end - room.now) * parts) for end in (room.better, room.worse)[: 1 + self.worsens])
        self.shifts = bool((room.furthest != room.better).any()) or not all(
            probe and probe.space.is_like(space) for probe in probes
        )
        widths = abs(room.furthest - room.now)
        widths[space.columns] = (space.preparation.high - space.preparation.low)[space.columns]
        values = abs(self.ranking.problem.values[[self.row, self.row if self.rival is None else self.rival]]).max(0)
        self.sizes = np.where(values > 0, np.minimum(values, widths), widths)

    def search(self, goal: Goal, route: Sequence[Array]) -> Attempt:
        """The first change on a route of rows that meets the goal, or else the best that was tried."""
        scores = self.ranking.scores
        best = Attempt(np.zeros(len(self.room.now)), goal.margin(float(scores[self.row]), scores))
        if best.works:
            return best
        places = np.linspace(0, len(route) - 1, min(len(route), MOST_WAYPOINTS)).round().astype(int).tolist()
        tried: list[tuple[float, Attempt]] = []
        for place in places:
            attempt = self._try(goal, route[place])
            if attempt.works:
                return self._narrow(goal, route, tried[-1], (place, attempt)) if tried else attempt
            tried.append((place, attempt))
            best = attempt if attempt.margin > best.margin + NOISE else best
        # Rounding down at the very end of the room may be all that is missing.
        if not np.array_equal(self.room.now + attempt.changes, route[-1]):
            exact = self._try(goal, route[-1], EXACT)
            if exact.works:
                return next((found for n in FINER if (found := self._try(goal, route[-1], n)).works), exact)
        return best

    def _narrow(
        self, goal: Goal, route: Sequence[Array], short: tuple[float, Attempt], enough: tuple[float, Attempt]
    ) -> Attempt:
        """Between a place that falls short and one that is enough, by the Illinois form of false position."""
        (low, failed), (high, found) = short, enough
        below, above, last = failed.margin - CLOSE / 2, found.margin - CLOSE / 2, None
        for _ in range(MOST_STEPS):
            if found.margin <= CLOSE:
                break
            place = low + (high - low) * (0.5 if below == -inf else below / (below - above))
            k = min(int(place), len(route) - 2)
            attempt = self._try(goal, route[k] + (place - k) * (route[k + 1] - route[k]))
            halve, last = 1 + (attempt.works == last), attempt.works
            if attempt.works:
                high, found, above, below = place, attempt, attempt.margin - CLOSE / 2, below / halve
            else:
                low, below, above = place, attempt.margin - CLOSE / 2, above / halve
        return found

    def _try(self, goal: Goal, values: Array, digits: int = USUAL) -> Attempt:
        room, ranking = self.room, self.ranking
        changes = np.zeros(len(values))
        for j in np.flatnonzero(values != room.now):
            end = room.furthest if (values[j] - room.better[j]) * room.upward[j] > 0 else room.better
            old, new, bottom, top = (float(part[j] * room.upward[j]) for part in (room.now, values, room.worse, end))
            changes[j] = room.upward[j] * short_amount(old, new, bottom, top, self.sizes[j], digits) or 0
        if not (self.shifts and changes.any()):
            own = score(ranking.aggregation, *ranking.space.coordinates(room.now + changes), ranking.space.mean_weight)
            return Attempt(changes, goal.margin(float(own), ranking.scores))
        after = self._afresh(changes)
        return Attempt(changes, goal.margin(float(after.scores[self.row]), after.scores) if after else -inf)

    def _afresh(self, changes: Array) -> Ranking | None:
        self.work += self.ranking.problem.values.size + OVERHEAD
        return changed(self.ranking, self.row, self.room.now + changes)
