"""The weight at which two alternatives trade places. `theorems/crossings.py` proves these formulas.

Both squared distances are linear in z, the square of one criterion's weight.
"""

from typing import NamedTuple

import sympy as sp

from .definitions import AGGREGATIONS, free, u, w
from .gaps import rival
from .vectors import Quantity, Total, define, scalar

z = define("z", "z", Total(free * w**2))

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


def _contender(i: str, utilities: Quantity) -> Contender:
    far, near = (Total((1 - free) * term.definition.xreplace({u: utilities})) for term in (far_term, near_term))
    return Contender(scalar(f"u_{i}"), define(f"F_{i}", f"F_{i}", far), define(f"G_{i}", f"G_{i}", near))


LEADER, CHASER = _contender("a", u), _contender("b", rival)


def lead(name: str, first: tuple[sp.Expr, sp.Expr], second: tuple[sp.Expr, sp.Expr]) -> tuple[sp.Expr, sp.Expr]:
    """From two alternatives' (far, near): the first scores higher just when the left side is larger."""
    (far_a, near_a), (far_b, near_b) = first, second
    return {"I": (near_b, near_a), "A": (far_a, far_b), "R": (far_a * near_b, far_b * near_a)}[name]


def _coefficient(polynomial: sp.Expr, k: int) -> sp.Expr:
    """That of zᵏ. Multiplying the polynomial out instead would lose digits in (1 − u)²."""
    return sp.diff(polynomial, z, k).subs(z, 0) / sp.factorial(k)


def _coefficients(name: str) -> list[Quantity]:
    """The coefficients of z², z and 1 on the left side of `lead`, then those on the right."""
    sides, score = lead(name, LEADER.squares, CHASER.squares), AGGREGATIONS[name].latex
    return [
        define(f"{letter}{k}_{name}", f"{letter}_{k}^{score}", _coefficient(side, k))
        for letter, side in zip("lr", sides, strict=True)
        for k in (2, 1, 0)
    ]


COEFFICIENTS = {name: _coefficients(name) for name in AGGREGATIONS}
