"""What an alternative would have to change to reach a rival or a score."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric.intake import read_only
from ..numeric.kernels import Array
from ..numeric.ranking import NOISE, Ranking, competition_ranks
from ..numeric.settings import check_choice, check_number
from ..text import counted, listed, quoted
from .advice import LEAD, MOST_WORK, Attempt, Goal, Trial, changed
from .digits import amount_text, score_text
from .explanation import spread_effect
from .report import Report
from .room import find_room
from .waypoints import SLACK, Journey

METHODS = {
    "joint": "the smallest joint change",
    "ordered": "using up the criteria in order",
    "spread": "changing WSD alone, at the same WM",
}
SHIFTED_METHODS = METHODS | {"joint": "a joint change", "spread": "changing its spread"}
"""Once the plane shifts, a change need not be the smallest, nor keep WM."""
VISIBLE = 1e-4  # the least rise in score that is advised at the same WM, where one amount cannot grow by itself


@dataclass(frozen=True, eq=False, repr=False)
class Improvement(Report):
    """The sentences give `advised`, and what the changed table then shows when it is ranked afresh.

    `changes` is exact, and the other fields belong to it. They hold the domains and effective weights fixed.
    If the target is out of reach, `changes` and `score` are those of the best that can be done.
    """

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
    advised: Array
    """The amounts as they are printed, one for each column of the table."""
    _row: int
    _goal: Goal
    _works: bool
    _shifts: bool
    _alone: dict[str, float | None]
    """Like `single`, but as printed, and only for the criteria that were tried."""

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
        afresh = changed(self.ranking, self._row, self.values)
        if afresh is None:  # the change leaves nothing that varies, so all tie
            return 1
        return None if afresh.space.is_like(self.ranking.space) else int(afresh.ranks[self._row])

    @cached_property
    def sentences(self) -> tuple[str, ...]:
        if self._works and not self.advised.any():
            return self.notes
        before, row = self.ranking, self._row
        after = changed(before, row, before.problem.values[row] + self.advised) or before
        shifted = not after.space.is_like(before.space)
        ways = SHIFTED_METHODS if shifted or (self._shifts and not self._works) else METHODS
        said = self._opening(after, ways[self.method])
        if self.method == "spread" and self.advised.any():
            same = abs(after.wm[row] - before.wm[row]) < VISIBLE
            wm = "stays" if same else f"goes from {before.wm[row]:.4f} to"
            said.append(
                f"WM {wm} {after.wm[row]:.4f}, and WSD goes from {before.wsd[row]:.4f} to {after.wsd[row]:.4f}."
            )
        if alone := [_move(name, change) for name, change in self._alone.items() if change]:
            said.append(f"One criterion alone is enough: change {', or '.join(alone)}.")
        if short := [quoted(name) for name, change in self._alone.items() if change is None]:
            said.append(f"Not enough alone: {listed(short)}.")
        if untried := [quoted(name) for name in self.single if name not in self._alone]:
            said.append(f"Not tried alone, because the table is large: {listed(untried)}.")
        if shifted:
            ends_only = replace(after.space, weights=before.weights)
            same_weights = before.criteria != after.criteria or ends_only.is_like(after.space)
            said.append(
                f"The {'domains' if same_weights else 'effective weights'} come from the data, so they change too. "
                "The plane does not show this. The advice was checked by ranking the changed table again."
            )
            if (rival := self._goal.rival) is not None:
                said.append(f"In that table, {quoted(before.names[rival])} has the score {after.scores[rival]:.5f}.")
        return (*said, *self.notes)

    def _opening(self, after: Ranking, way: str) -> list[str]:
        goal, who, under = self._goal, quoted(self.name), after.aggregation
        moves = [_move(after.problem.criteria[j], self.advised[j]) for j in np.flatnonzero(self.advised)]
        change = f": change {listed(moves, most=len(moves))}." if moves else ", as now."
        score = score_text(after.scores[self._row], at_least=goal.score if self._works else 0)
        rank = f"rank {after.ranks[self._row]}"
        if goal.rival is None:
            aim = f"{under} = {score_text(goal.score, at_least=goal.score)}"
            deed = f"reaches {aim}"
        else:
            rival = quoted(self.ranking.names[goal.rival])
            aim, deed = f"Passing {rival}", f"passes {rival}"
        none = f"No change was found with which {who} {deed} by {way}, when the changed table is ranked again."
        if self._works:
            return [none] * (goal.tie and self._shifts) + [
                f"{who} reaches {under} = {score} and {rank} by {way}{change}"
            ]
        if self._shifts:
            return [none, f"The best that was found is {under} = {score}, {rank}{change}"]
        return [f"{aim} is out of reach for {who} by {way}. The best that it can reach is {score}, {rank}{change}"]


def _move(criterion: str, amount: float) -> str:
    return f"{quoted(criterion, len(criterion))} by {amount_text(amount)}"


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
    room = find_room(ranking, row, criteria, limits or {}, notes)
    goal, target = _goal(ranking, row, overtake, target_score, notes)
    trial = Trial(ranking, row, room, goal.rival, worsens=method == "spread")
    start, lowest, highest = ranking.space.utilities(np.array([room.now, room.worse, room.better]))
    journey = Journey(start, lowest, highest, ranking.weights, ranking.aggregation, target)
    if method == "spread":
        route = journey.at_same_wm(more_even=spread_effect(ranking, row) <= 0)
    else:
        route = journey.together() if method == "joint" else journey.one_by_one(room.places(room.movable))
    turns = {"joint": [room.movable], "ordered": [[j] for j in room.movable], "spread": []}[method]

    feasible, changes, advice = _solve(trial, goal, journey, route, turns)
    if goal.rival is not None and not advice.works:  # a rival that cannot be passed may still be equalled
        tie = replace(goal, tie=True)
        level = replace(journey, target=tie.needed(ranking.scores))
        can_tie, tying_changes, tying = _solve(trial, tie, level, route, turns)
        if can_tie and not feasible:
            feasible, changes, journey = True, tying_changes, level
        if tying.works:
            goal, advice = tie, tying
            notes.append(f"{quoted(name)} can tie with {quoted(overtake)}, but not pass it in this way.")

    single, alone = {}, {}
    for j in room.movable:
        criterion, path = ranking.problem.criteria[j], journey.one_by_one(room.places([j]))
        if trial.work < MOST_WORK or not trial.shifts:
            enough, change, found = _solve(trial, goal, journey, path, [[j]], alone=True)
            alone[criterion] = float(found.changes[j]) if found.works else None
        else:
            enough, end = journey.follow(path)
            change = room.changes(journey, end)
        single[criterion] = float(change[j]) if enough else None

    if goal.tie or not advice.works:
        notes += _about_range(trial, method)
    if graded := [
        quoted(ranking.problem.criteria[j])
        for j in np.flatnonzero(advice.changes)
        if ranking.problem.criteria[j] in ranking.problem.grades
    ]:
        notes.append(f"The amount for {listed(graded)} is in the numbers of the grades. It may end between two words.")
    held = (room.now + changes).clip(*np.sort([room.worse, room.better], axis=0))
    wm, wsd = map(float, ranking.space.coordinates(held))
    reached = float(journey.scores(ranking.space.utilities(held)))
    exact = (journey.target, feasible, read_only(changes), reached, wm, wsd, single)
    printed = (read_only(advice.changes), row, goal, advice.works, trial.shifts, alone)
    return Improvement(ranking, str(name), method, *exact, tuple(notes), *printed)


def _solve(
    trial: Trial, goal: Goal, journey: Journey, route: Array, turns: list[list[int]], alone: bool = False
) -> tuple[bool, Array, Attempt]:
    """Whether the route reaches the target, the exact change, and the amounts to print.

    After the route, the columns of each turn go on to limits beyond the data. If the goal is met only in a table
    ranked afresh, no exact change exists, and the printed one takes its place.
    """
    room = trial.room
    feasible, end = journey.follow(route)
    changes = room.changes(journey, end)
    if not feasible:
        rows = [room.now, *room.values(route if trial.shifts else end[None])]
    else:
        if trial.worsens and not alone and journey.target < (least := float(journey.scores(journey.start)) + VISIBLE):
            end = replace(journey, target=least).follow(route)[1]
        ahead = journey.scores(route) > journey.scores(end) - SLACK
        rows = [room.values(end), *room.values(route[ahead])]
    for columns in turns:
        rows += room.beyond(rows[-1], columns)
    found = trial.search(goal, rows)
    return (True, found.changes, found) if found.works and not feasible else (feasible, changes, found)


def _goal(
    ranking: Ranking, row: int, overtake: object, target_score: float | None, notes: list[str]
) -> tuple[Goal, float]:
    """The goal, and the score to aim at in the plane as it is."""
    if (overtake is None) == (target_score is None):
        raise InputError("Give one goal: either a rival to overtake or a target score.")
    who, own = quoted(ranking.names[row]), float(ranking.scores[row])
    if overtake is None:
        target = check_number(target_score, "The target score")
        if not 0 <= target <= 1:
            raise InputError(f"The target score is {target:g}, but every score lies between 0 and 1.")
        if own < target - NOISE:
            return Goal(target), target
        notes.append(f"{who} already scores {own:.4f}, which meets the target. Nothing needs to change.")
        return Goal(), own
    rival = ranking.problem.row(overtake)
    if rival == row:
        raise InputError(f"{who} cannot overtake itself. Name another rival.")
    goal, theirs = Goal(rival=rival, decimals=ranking.tie_decimals), float(ranking.scores[rival])
    if ranking.ranks[row] < ranking.ranks[rival]:
        notes.append(
            f"{who} is already above {quoted(overtake)}: {own:.4f} against {theirs:.4f}. Nothing needs to change."
        )
        return Goal(), theirs
    if ranking.tie_decimals is not None:
        notes.append(f"Ranks come from scores that are rounded to {counted(ranking.tie_decimals, 'decimal')}.")
    return goal, min(goal.needed(ranking.scores), 1 + LEAD)


def _about_range(trial: Trial, method: str) -> list[str]:
    """A note, if it is only the data's range that stops a criterion."""
    room, domains = trial.room, trial.ranking.problem.domains
    _, best, summit = room.space.preparation.way(room.now)
    ends = room.better if method == "spread" else room.furthest
    if not any(ends[j] == best[j] != summit[j] and not (domains and domains[j]) for j in room.movable):
        return []
    return [
        "Without a given domain, a criterion goes no further than the best value in the table."
        + " To let it go further, give it a limit beyond that value." * (method != "spread")
    ]
