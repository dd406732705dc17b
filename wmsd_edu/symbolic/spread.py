"""From TOPSIS to a weighted sum: WSD is divided by ε in both distances. `theorems/spread.py` proves these formulas.

The formulas use k = 1 / ε². So k = 1 is TOPSIS, and k = 0 stands for ε = ∞.
"""

import sympy as sp

from .definitions import WSD
from .derived import PLANE_SCORES
from .vectors import define, scalar

epsilon = scalar("ε", r"\varepsilon", positive=True)
influence = scalar("k", nonnegative=True)
influence_of_epsilon = define("k(ε)", r"k(\varepsilon)", 1 / epsilon**2, "how much WSD² counts")

_SCALED = {WSD: sp.sqrt(influence) * WSD}
SPREAD_SCORES = {name: formula.xreplace(_SCALED) for name, formula in PLANE_SCORES.items()}
