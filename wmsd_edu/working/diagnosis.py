"""`diagnose`: why is my number different?"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ..analysis.report import Report
from ..errors import InputError
from ..numeric.kernels import Array
from ..numeric.ranking import Ranking
from ..text import listed
from .evidence import STAGES, Evidence, read_evidence
from .slips import Change, Numbers, Reworker, changes

MOST_CHANGES, MOST_CELLS, MOST_TOLD = 3, 50_000, 5
MOST_WORK = 30_000_000  # cells to work through, over all explanations
RISK = 0.01
"""No explanation is tried once the chance of a match by luck, over all that were tried, would pass this."""
_USUAL_SPREAD = 0.25  # scores tend to lie about this close together


@dataclass(frozen=True, eq=False)
class Match:
    sentence: str
    scores: Array
    """What this way of working gives, unrounded."""
    changes: tuple[str, ...]
    """How it differs from the ranking's own way. Empty if it does not."""


@dataclass(frozen=True)
class Departure:
    """The first number that does not agree with the ranking's own."""

    stage: str
    name: str | None
    criterion: str | None
    theirs: float
    ours: float
    sentence: str


@dataclass(frozen=True, eq=False, repr=False)
class Diagnosis(Report):
    matches: tuple[Match, ...]
    """The simplest explanations that give the numbers, the likeliest first. Empty if none does."""
    departure: Departure | None
    tried: int
    too_few_digits: bool

    @property
    def sentences(self) -> tuple[str, ...]:
        said = [f"{self.ranking.method}."] + ([self.departure.sentence] if self.departure else [])
        if len(self.matches) > 1:
            said.append(
                f"{len(self.matches)} explanations fit equally well. More digits, or a table, may tell them apart."
            )
        said += [match.sentence for match in self.matches[:MOST_TOLD]]
        if not self.matches:
            said.append(f"No known variant or slip gives your numbers; {self.tried:,} ways were tried.")
            said += ["With more decimals, more ways could be told apart."] * self.too_few_digits
            said.append(
                "Check the values, weights and types. Or give an earlier table, to find where it first differs."
            )
        return tuple(said)


def diagnose(
    ranking: Ranking,
    scores: Any = None,
    *,
    normalized: Any = None,
    weighted: Any = None,
    ideal: Any = None,
    anti_ideal: Any = None,
    to_ideal: Any = None,
    to_anti_ideal: Any = None,
) -> Diagnosis:
    """Name the simplest variant or slip that gives somebody else's numbers for this ranking's table.

    Give their scores, any of their tables, or both: in the table's order, and rounded as they were. A whole matrix
    in place of the scores is taken as the normalized or the weighted one, whichever it fits better.
    """
    if not isinstance(ranking, Ranking):
        raise InputError(f"diagnose needs what rank returns, not a {type(ranking).__name__}.")
    if ranking.problem.values.size > MOST_CELLS:
        raise InputError(f"A diagnosis takes a table of {MOST_CELLS:,} cells at most. Use fewer rows.")
    given = dict(zip(STAGES, (normalized, weighted, ideal, anti_ideal, to_ideal, to_anti_ideal, scores), strict=True))
    given = {stage: numbers for stage, numbers in given.items() if numbers is not None}
    if not given:
        raise InputError("There is nothing to diagnose. Give the scores, or one of the tables before them.")
    if given.keys() == {"scores"} and np.array(scores, dtype=object).ndim == 2:
        found = [_diagnosis(ranking, [read_evidence(stage, scores, ranking.problem)]) for stage in list(STAGES)[:2]]
        return min(found, key=lambda one: (len(one[0].matches[0].changes) if one[0].matches else np.inf, one[1]))[0]
    return _diagnosis(ranking, [read_evidence(stage, numbers, ranking.problem) for stage, numbers in given.items()])[0]


def _diagnosis(ranking: Ranking, evidence: list[Evidence]) -> tuple[Diagnosis, float]:
    """With it, how far the given numbers are from the ranking's own."""
    reworker = Reworker(ranking)
    own = reworker.numbers(())
    if own is None:
        raise InputError("The values or the weights are too large or too small to square. Use other units.")
    # A 0 or a 1 comes out of many ways of working, and so tells nothing.
    chances = np.concatenate(
        [np.where(np.isin(one.values, (0, 1)), 1, one.units / _USUAL_SPREAD).ravel() for one in evidence]
    )
    luck, luck_but_one = chances.prod(), np.sort(chances)[1:].prod() * len(chances)
    matches: list[Match] = []
    risk, tried, too_few_digits = 0.0, 0, False
    worked: dict[tuple[Change, ...], Numbers | None] = {}
    for count in range(MOST_CHANGES + 1):
        for chosen, ending in _explanations(list(changes(ranking)), count):
            if tried * ranking.problem.values.size > MOST_WORK:
                break
            chance = luck_but_one if ending == "mistyped" else luck
            if count and risk + chance > RISK:
                too_few_digits = True
                continue
            numbers = worked[chosen] if chosen in worked else reworker.numbers(chosen)
            worked |= {chosen: numbers} if len(chosen) < MOST_CHANGES - 1 else {}
            risk, tried = risk + chance * bool(count), tried + 1
            if numbers and (match := _match(evidence, numbers, chosen, ending)):
                matches.append(match)
        if matches:
            break
    distance = sum(float(abs(own[one.stage] - one.values).mean()) for one in evidence)
    return Diagnosis(ranking, tuple(matches), _departure(ranking, evidence, own), tried, too_few_digits), distance


def _explanations(single: list[Change], count: int) -> Iterator[tuple[tuple[Change, ...], str]]:
    """Those with so many departures. A slip in writing the numbers down counts as one, and comes last."""
    for size, ending in ((count, "rounded"), (count - 1, "cut off"), (count - 1, "mistyped")):
        for chosen in combinations(single, size) if size >= 0 else ():
            if len({change.part for change in chosen}) == size:
                yield chosen, ending


def _match(evidence: Sequence[Evidence], numbers: Numbers, chosen: tuple[Change, ...], ending: str) -> Match | None:
    misses = [one.misses(numbers[one.stage], ending == "cut off") for one in evidence]
    if sum(map(np.count_nonzero, misses)) != (ending == "mistyped"):
        return None
    words = [change.words for change in chosen] + ["the last digits are cut off, and not rounded"] * (
        ending == "cut off"
    )
    for one, wrong in zip(evidence, misses, strict=True):
        for index in map(tuple, np.argwhere(wrong)):
            right, typed = (one.shown(index, values[index]) for values in (numbers[one.stage], one.values))
            words.append(f"one number is mistyped: {typed} for {one.place(index)} should be {right}")
    sentence = f"Your numbers come out if {listed(words)}." if words else "Your numbers are right, as far as they go."
    return Match(sentence, numbers["scores"], tuple(words))


def _departure(ranking: Ranking, evidence: Sequence[Evidence], own: Numbers) -> Departure | None:
    for one in evidence:
        for index in map(tuple, np.argwhere(one.misses(own[one.stage]))):
            names = {axis is ranking.problem.criteria: axis[k] for axis, k in zip(one.axes, index, strict=True)}
            theirs, ours = float(one.values[index]), float(own[one.stage][index])
            said = (
                f"The first difference is in {STAGES[one.stage]}, at {one.place(index)}. "
                f"You have {one.shown(index, theirs)}, and we have {one.shown(index, ours)}."
            )
            return Departure(one.stage, names.get(False), names.get(True), theirs, ours, said)
    return None
