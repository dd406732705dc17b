"""What an alternative would have to change to reach a rival or a score."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import ROUND_UP, Context
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric.intake import read_only
from ..numeric.kernels import Array, kernel
from ..numeric.ranking import NOISE, Ranking, competition_ranks
from ..numeric.settings import check_choice, check_number, find_criteria
from ..symbolic import definitions as d
from ..symbolic.derived import value_of_utility
from ..text import listed, quoted
from .explanation import spread_effect
from .report import Report, rerank
from .waypoints import SLACK, Journey

METHODS = {
    "joint": "the smallest joint change",
    "ordered": "using up the criteria in order",
    "spread": "changing WSD alone, at the same WM",
}
LEAD = 1e-10
"""A rival is passed by this much: just more than a tie."""

_value = kernel([d.u, d.worst, d.best], value_of_utility)


@dataclass(frozen=True, eq=False, repr=False)
class Improvement(Report):
    """If the target is out of reach, `changes` and `score` are those of the best that can be done."""

    name: str
    method: str
    target: float
    feasible: bool
    changes: Array
    """One for each column of the table, in its own unit."""
    score: float
    wm: float
    wsd: float
    single: dict[str, float | None]
    """For each criterion that may change, the change that would do alone, or None if none would."""
    notes: tuple[str, ...]

    @property
    def values(self) -> Array:
        """The alternative after the change."""
        return self.ranking.problem.values[self._row] + self.changes

    @cached_property
    def rank(self) -> int:
        """Its rank then, with the domains and effective weights held as they are."""
        scores = self.ranking.scores.copy()
        scores[self._row] = self.score
        return int(competition_ranks(scores, self.ranking.tie_decimals)[self._row])

    @cached_property
    def rank_afresh(self) -> int | None:
        """Its rank if the changed table is ranked anew; None if that would shift no domain and no weight."""
        table, before = self.ranking.problem.values.copy(), self.ranking.space
        table[self._row] = self.values
        try:
            afresh = rerank(self.ranking, table)
        except InputError:  # the change leaves nothing that varies, so all tie
            return 1
        return None if afresh.space.is_like(before) else int(afresh.ranks[self._row])

    @property
    def sentences(self) -> tuple[str, ...]:
        who, under, criteria = quoted(self.name), self.ranking.aggregation, self.ranking.problem.criteria
        if self.feasible and not self.changes.any():
            return self.notes
        moves = listed(
            (f"{quoted(criteria[j])} by {_up(self.changes[j])}" for j in np.flatnonzero(self.changes)), most=20
        )
        if self.feasible:
            said = [
                f"{who} reaches {under} = {self.score:.4f} and rank {self.rank} "
                f"by {METHODS[self.method]}: change {moves}."
            ]
        else:
            said = [
                f"{under} = {self.target:.4f} is out of reach for {who} by {METHODS[self.method]}. The best that it "
                f"can reach is {self.score:.4f}, rank {self.rank}" + (f": change {moves}." if moves else ", as now.")
            ]
        if self.method == "spread":
            said.append(
                f"WM stays {self.wm:.4f}, and WSD goes from {self.ranking.wsd[self._row]:.4f} to {self.wsd:.4f}."
            )
        alone = [f"{quoted(name)} by {_up(change)}" for name, change in self.single.items() if change is not None]
        short = [quoted(name) for name, change in self.single.items() if change is None]
        if alone:
            said.append(f"One criterion alone would do: change {', or '.join(alone[:20])}.")
        if short:
            said.append(f"Not enough alone: {listed(short)}.")
        if self.rank_afresh is not None:
            what = "effective weights" if self.ranking.normalization == "vector" else "domains"
            said.append(
                f"This holds the {what} fixed, but they come from the data and would shift. "
                f"In the changed table, ranked afresh, {who} has rank {self.rank_afresh}."
            )
        return (*said, *self.notes)

    @cached_property
    def _row(self) -> int:
        return self.ranking.problem.row(self.name)


def improve(
    ranking: Ranking,
    name: object,
    overtake: object = None,
    criteria: Iterable[str] | None = None,
    *,
    target_score: float | None = None,
    limits: Mapping[str, Any] | None = None,
    method: str = "joint",
) -> Improvement:
    """The change, in the table's own units, with which an alternative passes a rival or reaches a score.

    Args:
        overtake: The rival's name. Give this or `target_score`.
        criteria: Those that may change; all by default. For "ordered", in the order of use.
        limits: By criterion, the best value that it may reach, or the (low, high) between which it must stay.
        method: "joint" is the smallest change in VS that worsens nothing. "ordered" uses up one criterion
            after another. "spread" keeps WM and changes WSD, so some criteria get worse.
    """
    row, method = ranking.problem.row(name), check_choice(method, tuple(METHODS), "method")
    notes: list[str] = []
    order = _movable(ranking, criteria, notes)
    start = ranking.space.utilities(ranking.problem.values[row])
    lowest, highest = _room(ranking, row, order, limits or {})
    target = _target(ranking, row, overtake, target_score, notes)
    journey = Journey(start, lowest, highest, ranking.weights, ranking.aggregation, target)
    if method == "spread":
        route = journey.at_same_wm(more_even=spread_effect(ranking, row) <= 0)
    else:
        route = journey.together() if method == "joint" else journey.one_by_one(order)
    feasible, end = journey.follow(route)
    if overtake is not None and not feasible:  # a rival that cannot be passed may still be equalled
        rival = float(ranking.scores[ranking.problem.row(overtake)])
        feasible, end = replace(journey, target=rival).follow(route)
        if feasible:
            journey = replace(journey, target=rival)
            notes.append(f"{quoted(name)} can tie with {quoted(overtake)}, but not pass it.")
    single = {}
    for j in order:
        enough, alone = journey.follow(journey.one_by_one([j]))
        change = _in_units(ranking, row, journey, alone)[ranking.space.columns[j]]
        single[ranking.criteria[j]] = float(change) if enough else None
    changes = read_only(_in_units(ranking, row, journey, end))
    wm, wsd = map(float, ranking.space.coordinates(ranking.problem.values[row] + changes))
    reached = float(journey.scores(ranking.space.utilities(ranking.problem.values[row] + changes)))
    domains = ranking.problem.domains
    if not feasible and any(not (domains and domains[ranking.space.columns[j]]) for j in order):
        notes.append("Without a given domain, a criterion goes no further than the best value in the table.")
    return Improvement(
        ranking, str(name), method, journey.target, feasible, changes, reached, wm, wsd, single, tuple(notes)
    )


def _target(ranking: Ranking, row: int, overtake: object, target_score: float | None, notes: list[str]) -> float:
    if (overtake is None) == (target_score is None):
        raise InputError("Give one goal: either a rival to overtake or a target score.")
    who, own = quoted(ranking.names[row]), float(ranking.scores[row])
    if overtake is None:
        target = check_number(target_score, "The target score")
        if not 0 <= target <= 1:
            raise InputError(f"The target score is {target:g}, but every score lies between 0 and 1.")
        if own >= target - NOISE:
            notes.append(f"{who} already scores {own:.4f}, which meets the target. Nothing needs to change.")
        return own if own >= target - NOISE else target
    rival = ranking.problem.row(overtake)
    if rival == row:
        raise InputError(f"{who} cannot overtake itself. Name another rival.")
    theirs = float(ranking.scores[rival])
    if ranking.tie_decimals is not None:
        notes.append(f"Scores are compared unrounded; to {ranking.tie_decimals} decimals the two may still tie.")
    if own > theirs + NOISE:
        notes.append(
            f"{who} is already above {quoted(overtake)}: {own:.4f} against {theirs:.4f}. Nothing needs to change."
        )
        return theirs
    return theirs + LEAD


def _movable(ranking: Ranking, criteria: Iterable[str] | None, notes: list[str]) -> list[int]:
    """Of the chosen criteria, the places in the ranking's space of those that can move the score."""
    table = ranking.problem.criteria
    chosen = table if criteria is None else [table[j] for j in find_criteria(criteria, table)]
    if not chosen:
        raise InputError("No criterion may change. Choose at least one.")
    places = {name: j for j, name in enumerate(ranking.criteria)}
    for name in chosen:
        if name not in places or not ranking.weights[places[name]]:
            why = "has weight zero" if name in places else "was left out of the ranking"
            notes.append(f"{quoted(name)} {why}, so changing it changes no score.")
    return [places[name] for name in chosen if name in places and ranking.weights[places[name]]]


def _room(ranking: Ranking, row: int, movable: list[int], limits: Mapping[str, Any]) -> tuple[Array, Array]:
    """The lowest and the highest utility that each criterion may take."""
    if not isinstance(limits, Mapping):
        raise InputError("The limits must be a mapping by criterion, such as {'Maths': 70}.")
    space, now = ranking.space, ranking.problem.values[row]
    ends = np.array([now, now])
    ends[:, space.columns] = space.worst, space.best
    for column, limit in zip(find_criteria(limits, ranking.problem.criteria), limits.values(), strict=True):
        subject = f"The limit of {quoted(ranking.problem.criteria[column])}"
        given = limit.split(":") if isinstance(limit, str) else limit if isinstance(limit, Iterable) else [limit]
        numbers = [check_number(number, subject) for number in given]
        pair = [ends[0, column], *numbers] if len(numbers) == 1 else numbers
        if len(pair) != 2 or (column in space.columns and not min(pair) <= now[column] <= max(pair)):
            raise InputError(
                f"{subject} must leave room for the present value, {now[column]:g}. "
                "Give the best value that it may reach, or a low and a high end."
            )
        ends[:, column] = pair
    start, free = space.utilities(now), np.isin(range(len(space.columns)), movable)
    lowest, highest = np.sort(space.utilities(ends), axis=0).clip(0, 1)
    return np.where(free, lowest, start), np.where(free, highest, start)


def _in_units(ranking: Ranking, row: int, journey: Journey, end: Array) -> Array:
    """The change for each column of the table. Rounding neither leaves a domain nor falls short of the target."""
    space, now = ranking.space, ranking.problem.values[row]
    old, (low, high) = now[space.columns], np.sort([space.worst, space.best], axis=0)
    new = np.where(abs(end - journey.start) < 1e-15, old, _value(end, space.worst, space.best).clip(low, high))
    moving = (end > journey.start) & (end < journey.highest)
    for _ in range(4):
        if journey.scores(space.utilities(new)) < min(journey.target, float(journey.scores(end))) - SLACK:
            new = np.where(moving, np.nextafter(new, space.best), new)
    change = new - old
    while (over := (old + change < low) | (old + change > high)).any():
        change[over] = np.nextafter(change[over], 0)
    changes = np.zeros(len(now))
    changes[space.columns] = change
    return changes


def _up(change: float) -> str:
    """A short amount, such as all the room that is left, stays as it is. Others are rounded up, to be enough."""
    if len(f"{abs(change):.12g}") <= 10:
        return f"{change:+.12g}"
    return f"{float(Context(prec=5, rounding=ROUND_UP).create_decimal(f'{change:.12g}')):+g}"
