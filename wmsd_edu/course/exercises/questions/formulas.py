"""Questions whose answer is a typed formula."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np
import sympy as sp

from ....symbolic import definitions as d
from ....symbolic.derived import PLANE_DISTANCES
from ....symbolic.notation import write
from ..mistakes import Mistake
from ..parsing import Parsed, parse
from .feedback import Feedback, Known, Part
from .numbers import compute

NAMES = {"wm": d.WM, "wsd": d.WSD, "m": d.m, "dp": d.to_ideal, "dm": d.to_anti_ideal}


@dataclass(frozen=True)
class Formula(Part):
    """Two formulas count as equivalent if they agree at many points of the plane: a check, not a proof."""

    names: tuple[str, ...]

    def shown(self, answer: str) -> str:
        return f"${self._parse(answer).latex}$"

    def mark(self, answer: str, known: Known) -> Feedback:
        given = self._parse(answer)

        def matches(other: str) -> bool:
            values = [[parsed.value(at) for at in _points()] for parsed in (given, self._parse(other))]
            return bool(np.allclose(values[0], values[1], rtol=1e-9, atol=1e-12))

        if matches(f"({self.key})^2"):
            otherwise = "This is the square of the answer. Take the square root."
        elif matches(re.sub(r"\bm\b", "1", self.key)):
            otherwise = Mistake.IDEAL_AT_ONE.value
        else:
            otherwise = "This formula gives other values. Check that it was read as you meant it, and open the hint."
        return self._judge(matches, otherwise, given.latex)

    def _parse(self, text: str) -> Parsed:
        text = re.sub(r"^\s*(?:[IAR]|d[-+⁺⁻pm])\s*=", "", text[:1000], flags=re.IGNORECASE)
        return parse(text, {name: write(NAMES[name]).latex for name in self.names})


def as_typed(formula: sp.Expr) -> str:
    return str(formula.xreplace({quantity: sp.Symbol(name) for name, quantity in NAMES.items()})).replace("**", "^")


@cache
def _points() -> tuple[dict[str, float], ...]:
    """Where formulas are compared: all over the plane, under several mean weights."""
    points = []
    for m, along, up in product((0.37, 0.71, 0.93), (0.13, 0.41, 0.59, 0.87), (0.07, 0.29)):
        known = {d.m: np.array([m]), d.WM: np.array([m * along]), d.WSD: np.array([m * up])}
        known |= {length: compute(form, known) for length, form in PLANE_DISTANCES.items()}
        points.append({name: float(known[quantity][0]) for name, quantity in NAMES.items()})
    return tuple(points)
