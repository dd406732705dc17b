"""Which criteria of an alternative may change, and how far."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric.kernels import Array, kernel
from ..numeric.ranking import Ranking
from ..numeric.settings import check_number, find_criteria
from ..numeric.space import Space
from ..symbolic import definitions as d
from ..symbolic.derived import value_of_utility
from ..text import quoted
from .waypoints import SLACK, Journey

_value = kernel([d.u, d.worst, d.best], value_of_utility)


@dataclass(frozen=True, eq=False)
class Room:
    """Each array has one entry for each column of the table, in its own unit."""

    space: Space
    movable: list[int]
    """The columns that may change, in the order of use."""
    now: Array
    worse: Array
    better: Array
    """The ends that the domains and the limits allow."""
    furthest: Array
    """Like `better`, but a limit may lie beyond a domain that comes from the data."""
    upward: Array
    """1 where more is better, and -1 where less is."""

    def places(self, columns: list[int]) -> list[int]:
        """Where these columns stand in the space. Those that were left out of it are skipped."""
        return [int(j) for column in columns for j in np.flatnonzero(self.space.columns == column)]

    def values(self, u: Array) -> Array:
        """From points of utility space to rows of the table. The present value and the ends come back exactly."""
        space = self.space
        ends = np.sort([self.worse, self.better], axis=0)[:, space.columns]
        rows = np.tile(space.preparation.apply(self.now), (*u.shape[:-1], 1))
        rows[..., space.columns] = _value(u, space.worst, space.best)
        with np.errstate(divide="ignore", over="ignore"):  # an inverted cost that rounds to 0 is clipped
            counted = space.preparation.undo(rows, self.upward)[..., space.columns].clip(*ends)
        for exact in (self.worse, self.better, self.now):
            counted = np.where(abs(u - space.utilities(exact)) < 1e-15, exact[space.columns], counted)
        rows = np.tile(self.now, (*u.shape[:-1], 1))
        rows[..., space.columns] = counted
        return rows

    def changes(self, journey: Journey, end: Array) -> Array:
        """The change that leads to this point. Rounding neither leaves the room nor falls short of the target."""
        new = self.values(end)
        for _ in range(4):
            if journey.scores(self.space.utilities(new)) >= min(journey.target, float(journey.scores(end))) - SLACK:
                break
            new = np.where((new - self.now) * self.upward > 0, np.nextafter(new, self.better), new)
        change, (low, high) = new - self.now, np.sort([self.worse, self.better], axis=0)
        while (over := (self.now + change < low) | (self.now + change > high)).any():
            change[over] = np.nextafter(change[over], 0)
        return change

    def beyond(self, start: Array, columns: list[int]) -> list[Array]:
        """Waypoints that take these columns past the table's best values. The first is near, for limits far away."""
        end = start.copy()
        end[columns] = self.furthest[columns]
        if np.array_equal(start, end):
            return []
        width = np.where(self.better != self.worse, abs(self.better - self.worse), abs(start) + (start == 0))
        return [end.clip(start - width, start + width), end]


def find_room(
    ranking: Ranking, row: int, criteria: Iterable[str] | None, limits: Mapping[str, Any], notes: list[str]
) -> Room:
    problem, space, now = ranking.problem, ranking.space, ranking.problem.values[row]
    chosen = range(len(now)) if criteria is None else find_criteria(criteria, problem.criteria)
    if not chosen:
        raise InputError("No criterion may change. Choose at least one.")
    upward, best, summit = space.preparation.way(now)
    worst = np.where(upward > 0, space.preparation.low, space.preparation.high)
    domains = np.where(np.isin(range(len(now)), space.columns), [worst, best], now)
    ends = _limited(ranking, now, domains, limits)
    ends = np.minimum(np.sort(ends * upward, axis=0), summit * upward) * upward  # never past a target
    worse, better = ends.clip(*np.sort(domains, axis=0))
    given = np.array([bool(domain) for domain in problem.domains or [None] * len(now)])
    furthest = np.where(given, better, ends[1])

    weights = np.array(problem.weights or [1.0] * len(now))
    weights[space.columns] = ranking.weights
    movable = []
    for j in chosen:
        if j not in space.columns and furthest[j] == now[j]:
            notes.append(f"{quoted(problem.criteria[j])} was left out of the ranking, so it stays as it is.")
        elif not weights[j]:
            notes.append(f"{quoted(problem.criteria[j])} has weight zero, so changing it changes no score.")
        else:
            movable.append(j)
    worse, better, furthest = np.where(np.isin(range(len(now)), movable), [worse, better, furthest], now)
    return Room(space, movable, now, worse, better, furthest, upward)


def _limited(ranking: Ranking, now: Array, domains: Array, limits: Mapping[str, Any]) -> Array:
    """The two ends of each column, with the limits in place of the domains' ends."""
    if not isinstance(limits, Mapping):
        raise InputError("The limits must be a mapping by criterion, such as {'Maths': 70}.")
    ends = domains.copy()
    for column, limit in zip(find_criteria(limits, ranking.problem.criteria), limits.values(), strict=True):
        subject = f"The limit of {quoted(ranking.problem.criteria[column])}"
        given = limit.split(":") if isinstance(limit, str) else limit if isinstance(limit, Iterable) else [limit]
        numbers = [check_number(number, subject) for number in given]
        pair = [ends[0, column], *numbers] if len(numbers) == 1 else numbers
        if len(pair) == 2 and min(pair) <= now[column] <= max(pair):
            ends[:, column] = pair
        elif len(pair) != 2 or column in ranking.space.columns:
            raise InputError(
                f"{subject} must leave room for the present value, {now[column]:g}. "
                "Give the best value that it may reach, or a low and a high end."
            )
    return ends
