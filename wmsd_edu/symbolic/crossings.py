"""The weight at which two alternatives trade places. `theorems/crossings.py` proves these formulas.

Both squared distances are linear in z, the square of one criterion's weight.
"""

from typing import NamedTuple

import sympy as sp

from .definitions import AGGREGATIONS, u, w
from .vectors import Quantity, define, scalar

z = scalar("z", nonnegative=True)

far_term = define("f", r"\mathbf{f}", w**2 * u**2, "a criterion's part of (s d⁻)²")
near_term = define("g", r"\mathbf{g}", w**2 * (1 - u) ** 2, "a criterion's part of (s d⁺)²")


class Contender(NamedTuple):
    """An alternative's utility in that criterion, and its two sums of squares over all the others."""

    utility: Quantity
    far: Quantity
    near: Quantity

    @property
    def squares(self) -> tuple[sp.Expr, sp.Expr]:
        """(s d⁻)² and (s d⁺)², with that criterion counted."""
        far, near = (term.definition.xreplace({w: sp.sqrt(z), u: self.utility}) for term in (far_term, near_term))
        return self.far + far, self.near + near


LEADER, CHASER = (Contender(*(scalar(f"{letter}_{i}", nonnegative=True) for letter in "uFG")) for i in "ab")


def lead(name: str, first: tuple[sp.Expr, sp.Expr], second: tuple[sp.Expr, sp.Expr]) -> tuple[sp.Expr, sp.Expr]:
    """From two alternatives' (far, near): the first scores higher just when the left side is larger."""
    (far_a, near_a), (far_b, near_b) = first, second
    return {"I": (near_b, near_a), "A": (far_a, far_b), "R": (far_a * near_b, far_b * near_a)}[name]


def lead_coefficients(name: str) -> list[sp.Expr]:
    """The coefficients of z², z and 1 on the left side of `lead`, then those on the right."""
    sides = lead(name, LEADER.squares, CHASER.squares)
    return [sp.diff(side, z, k).subs(z, 0) / sp.factorial(k) for side in sides for k in (2, 1, 0)]


COEFFICIENTS = {name: lead_coefficients(name) for name in AGGREGATIONS}
