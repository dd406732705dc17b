"""Judging a claim: is it always true?

A claim counts as false here if one of a few simple alternatives breaks it. The tests have `check_claim` prove all the
others, so no page has to wait for the prover.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import sympy as sp

from ....symbolic.definitions import WM, WSD, A, I, R, m, to_anti_ideal, to_ideal, u, w
from ....symbolic.notation import Math, chain
from ....symbolic.vectors import n
from ..dice import Dice
from ..model import Exercise
from ..questions import Choice, compute
from ..symbols import legend

ALWAYS, NOT_ALWAYS = OPTIONS = "always true", "sometimes false"
_SIMPLE = ([1, 0], [0.5, 0], [1, 0.5], [0, 0], [1, 1])  # utilities, under equal weights
_SEMICIRCLE = "Every point lies under a semicircle. Its diameter runs from the anti-ideal to the ideal."
_TRIANGLE = (
    "The point, the ideal and the anti-ideal make a triangle. Two sides together are never shorter than the third."
)
_RIGHT_ANGLE = "WM and WSD are the short sides of a right triangle. Its long side is the distance to the anti-ideal."


@dataclass(frozen=True)
class Claim:
    left: sp.Expr
    relation: str
    right: sp.Expr
    idea: str
    """Why it is true, or why it is not."""

    @property
    def math(self) -> Math:
        return chain(self.left, self.relation, self.right)

    @cached_property
    def counterexample(self) -> str:
        """Empty if none of the simple alternatives is one."""
        for utilities in _SIMPLE:
            known = {u: np.array(utilities, dtype=float), w: np.ones(2), n: np.array([2.0])}
            left, right = (float(compute(side, known)[0]) for side in (self.left, self.right))
            if {"<=": left - right, ">=": right - left, "=": abs(left - right)}[self.relation] > 1e-9:
                return (
                    f"Take two criteria with equal weights, and the utilities {utilities[0]} and {utilities[1]}. "
                    f"The left side is then {round(left, 3):g}, and the right side is {round(right, 3):g}."
                )
        return ""


# The order of this list is part of what a seed generates.
CLAIMS = (
    Claim(WSD, "<=", m / 2, f"{_SEMICIRCLE} So its radius is half of the mean weight."),
    Claim(WSD, "<=", m / 4, f"{_SEMICIRCLE} A point can reach its top."),
    Claim(WM, "<=", m, "No point lies to the right of the ideal, and the ideal's WM is the mean weight."),
    Claim(WSD, "<=", WM / 2, "An alternative can be good in one criterion and bad in all others."),
    Claim(to_ideal + to_anti_ideal, ">=", m, _TRIANGLE),
    Claim(to_ideal + to_anti_ideal, "=", m, "This holds only on the straight line from the anti-ideal to the ideal."),
    Claim(to_anti_ideal, ">=", WM, _RIGHT_ANGLE),
    Claim(to_anti_ideal, "=", WM + WSD, f"{_RIGHT_ANGLE} Their squares add up, but their lengths do not."),
    Claim(to_ideal, ">=", WSD, "The ideal lies on the WM axis. The shortest way to that axis is straight down."),
    Claim(to_ideal, "<=", to_anti_ideal, "A weak alternative is nearer to the anti-ideal."),
    Claim(I, "<=", A, "I and A are equal on the WM axis. Moving up lowers I and raises A."),
    Claim(A, "<=", R, "A and R are equal on the WM axis. Above it, A is the larger."),
    Claim(to_ideal, "<=", m, f"{_SEMICIRCLE} No two points under it are farther apart than that."),
    Claim(R, "=", WM / m, "R depends on WSD too, and not on WM alone."),
    Claim(A, ">=", WM / m, f"{_RIGHT_ANGLE} A is that distance, divided by the mean weight."),
    Claim(I, ">=", WM / m, "The two sides are equal on the WM axis. Moving up lowers I, and does not change WM."),
)


def judge_claim(dice: Dice) -> Exercise | None:
    """Judge a claim"""
    claims = dice.several(CLAIMS, 3)
    if len({bool(claim.counterexample) for claim in claims}) == 1:
        return None
    parts, lines = [], []
    hint = "Sketch the plane. Try the ideal, the anti-ideal, and a very uneven alternative with the utilities 1 and 0."
    for claim in claims:
        key, other = (NOT_ALWAYS, ALWAYS) if claim.counterexample else OPTIONS
        reason = f"This claim is {key}. {claim.idea} {claim.counterexample}".strip()
        parts.append(Choice(f"${claim.math.latex}$", hint, key, {}, OPTIONS, {other: reason}))
        lines.append(f"${claim.math.latex}$. {reason}")
    symbols = legend(side for claim in claims for side in (claim.left, claim.right))
    closing = "One counterexample shows that a claim is false. But no number of examples shows that it is always true. "
    closing += "That needs a proof. To see one, type the claim on the Proofs page."
    statement = f"Is each claim true for every alternative, with any weights and any number of criteria? {symbols}"
    return Exercise(statement, tuple(parts), lambda: "\n\n".join([*lines, closing]))
