"""Why one alternative stands above another."""

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..numeric import kernels
from ..numeric.kernels import kernel
from ..numeric.ranking import AGGREGATIONS, NOISE, Ranking, competition_ranks
from ..symbolic import definitions as d
from ..symbolic import gaps as f
from ..text import listed, quoted
from .report import Report

_parts = kernel([f.aa, f.ab, f.ba, f.bb], [f.wm_part, f.wsd_part])
_shares = kernel([d.u, f.rival, d.w, d.m], f.shares)


@dataclass(frozen=True, eq=False, repr=False)
class Explanation(Report):
    """Every difference is the first alternative's figure minus the second's."""

    first: str
    second: str
    gap: float
    wm_part: float
    wsd_part: float
    shares: dict[str, float]
    """Each criterion's share of the difference in WM."""
    leader: str | None
    """None in a tie."""
    dominant: str | None
    """The one that is at least as good in every criterion that counts, and better in one."""
    other_leaders: dict[str, str | None]
    """Who leads under each other aggregation."""

    @property
    def reversed_by(self) -> tuple[str, ...]:
        others = self.other_leaders.items()
        return tuple(name for name, leader in others if self.leader is not None and leader not in (None, self.leader))

    @property
    def sentences(self) -> tuple[str, ...]:
        sign = -1 if self.leader == self.second else 1
        a, b = (self.first, self.second)[::sign]
        ranking, under = self.ranking, self.ranking.aggregation
        i, k = ranking.problem.row(a), ranking.problem.row(b)
        scores = f"{ranking.scores[i]:.4f} against {ranking.scores[k]:.4f}"
        a, b = quoted(a), quoted(b)
        rounding = f", once scores are rounded to {ranking.tie_decimals} decimals" * (abs(self.gap) > NOISE)
        shares = sorted(self.shares.items(), key=lambda item: -abs(item[1]))
        return (
            f"{a} is above {b} under {under}: {scores}. The gap is {_size(abs(self.gap))}."
            if self.leader is not None
            else f"{a} and {b} tie under {under}{rounding}: {scores}.",
            f"WM says how good they are overall. It is {ranking.wm[i]:.4f} against {ranking.wm[k]:.4f}. "
            f"This adds {_signed(sign * self.wm_part)} to the gap.",
            f"WSD says how uneven they are. It is {ranking.wsd[i]:.4f} against {ranking.wsd[k]:.4f}. "
            f"This adds {_signed(sign * self.wsd_part)} to the gap.",
            _about_spread(ranking, i, k),
            f"Each criterion adds a part to the difference in WM: "
            f"{listed(f'{_signed(sign * share)} from {quoted(name)}' for name, share in shares)}.",
            self._about_dominance(),
            self._about_others(),
        )

    def _about_dominance(self) -> str:
        if self.dominant is not None:
            return f"{quoted(self.dominant)} dominates: it is at least as good in every criterion that has weight."
        if not any(self.shares.values()):
            return "They are equal in every criterion that has weight."
        return "Neither dominates: each is better at something, so the weights matter."

    def _about_others(self) -> str:
        changed = [
            f"under {name} " + ("they tie" if leader is None else f"{quoted(leader)} is ahead")
            for name, leader in self.other_leaders.items()
            if leader != self.leader
        ]
        if not changed:
            return f"{listed(self.other_leaders)} give the same result."
        return f"The choice of score {'can reverse them' if self.reversed_by else 'matters'}: {listed(changed)}."


def explain(ranking: Ranking, first: object, second: object) -> Explanation:
    """Why one of two alternatives is above the other. Print the result, or read its fields."""
    rows = [ranking.problem.row(first), ranking.problem.row(second)]
    if rows[0] == rows[1]:
        raise InputError(f"{quoted(first)} is named twice. Name two different alternatives.")
    names, space = [ranking.names[row] for row in rows], ranking.space
    # A mixed point may lie outside the plane, with a score outside [0, 1], so this one is not clipped.
    mixed = kernels.score[ranking.aggregation](ranking.wm[rows, None], ranking.wsd[rows], space.mean_weight)
    wm_part, wsd_part = map(float, _parts(*mixed.ravel()))
    u = space.utilities(ranking.problem.values[rows])
    shares = dict(zip(ranking.criteria, _shares(*u, space.weights, space.mean_weight).tolist(), strict=True))
    signs = set(np.sign(u[0] - u[1])[space.weights > 0]) - {0}

    def leader(aggregation: str) -> str | None:
        ranks = competition_ranks(ranking.scores_under(aggregation)[rows], ranking.tie_decimals)
        return None if ranks[0] == ranks[1] else names[ranks.argmin()]

    return Explanation(
        ranking,
        first=names[0],
        second=names[1],
        gap=float(ranking.scores[rows[0]] - ranking.scores[rows[1]]),
        wm_part=wm_part,
        wsd_part=wsd_part,
        shares={name: shares.get(name, 0.0) for name in ranking.problem.criteria},
        leader=leader(ranking.aggregation),
        dominant=names[int(signs.pop() < 0)] if len(signs) == 1 else None,
        other_leaders={name: leader(name) for name in AGGREGATIONS if name != ranking.aggregation},
    )


def spread_effect(ranking: Ranking, row: int) -> int:
    """1 if more WSD would raise this alternative's score, -1 if it would lower it, and 0 if neither."""
    m = ranking.space.mean_weight
    even, uneven = kernels.score[ranking.aggregation](ranking.wm[row], np.array([0, m / 2]), m)
    change = uneven - even
    return 0 if abs(change) <= NOISE else int(np.sign(change))


def _about_spread(ranking: Ranking, i: int, k: int) -> str:
    effects = [spread_effect(ranking, row) for row in (i, k)]
    verbs = {1: "raises", -1: "lowers", 0: "does not change"}
    if ranking.aggregation != "R":
        return f"Under {ranking.aggregation}, a larger WSD {verbs[effects[0]]} the score everywhere in the plane."
    places = {1: "left of", -1: "right of", 0: "on"}
    if effects[0] == effects[1]:
        return f"Both stand {places[effects[0]]} the neutral line, so a larger WSD {verbs[effects[0]]} their scores."
    return " ".join(
        f"{quoted(ranking.names[row])} stands {places[effect]} the neutral line, "
        f"so a larger WSD {verbs[effect]} its score."
        for row, effect in zip((i, k), effects, strict=True)
    )


def _size(number: float) -> str:
    return f"{number:.4f}" if number >= 1e-4 else f"{number:.1e}" if number > NOISE else "0"


def _signed(number: float) -> str:
    return ("+" if number > NOISE else "−" if number < -NOISE else "") + _size(abs(number))
