"""What it takes to reach a target score. `theorems/targets.py` proves these formulas."""

from dataclasses import dataclass

import sympy as sp

from .definitions import AGGREGATIONS, m, to_anti_ideal, to_ideal, v, w
from .vectors import Quantity, Total, define, scalar, vector

target = scalar("ρ", r"\rho", nonnegative=True)
move = vector("h")
t = scalar("t")

# Each score reaches the target ρ just when the first side reaches the second.
SIDES: dict[str, tuple[sp.Expr, sp.Expr]] = {
    "I": ((1 - target) * m, to_ideal),
    "A": (to_anti_ideal, target * m),
    "R": ((1 - target) * to_anti_ideal, target * to_ideal),
}


@dataclass(frozen=True)
class Margin:
    """The difference of the squared sides, times s²."""

    total: Quantity
    """The margin itself: a sum with one term for each criterion."""
    direction: Quantity
    """Half the gradient at v: the way in which the margin grows fastest."""
    along_line: tuple[Quantity, ...]
    """The coefficients of t², t and 1 at the point v + t h."""


def _margin(name: str) -> Margin:
    (reached, needed), score = SIDES[name], AGGREGATIONS[name].latex
    term = (reached**2 - needed**2).xreplace({to_anti_ideal: v, to_ideal: w - v, m: w})
    moved = term.xreplace({v: v + t * move})
    coefficients = [Total(sp.diff(moved, t, k).subs(t, 0) / sp.factorial(k)) for k in (2, 1, 0)]
    return Margin(
        define(f"G_{name}", f"G_{score}", Total(term)),
        define(f"g_{name}", rf"\mathbf{{g}}^{score}", sp.diff(term, v) / 2),
        tuple(define(f"{k}_{name}", f"{k}_{score}", c) for k, c in zip("abc", coefficients, strict=True)),
    )


MARGINS = {name: _margin(name) for name in SIDES}
