"""The formulas behind the upper boundary of the plane. `theorems/boundary.py` proves them."""

import sympy as sp

from .definitions import WM, free, m, p, u
from .vectors import Total, define, scalar

level = define("τ", r"\tau", WM / m, "how far along the diagonal the projection lies, from 0 to 1")
loss = define("L", "L", Total(p * u * (1 - u)), "what an alternative loses by not being a corner of the box")
semicircle = define("WSD_max", r"\mathrm{WSD}_{\max}", m * sp.sqrt(level * (1 - level)))

# On an edge of the box one criterion k is free, and every other is at its best or at its worst.
pull_best = define("S", "S", Total(p * (1 - free) * u))
pull_free = define("pₖ", "p_k", Total(p * free))
pull_worst = define("Z", "Z", Total(p * (1 - free) * (1 - u)))
free_utility = scalar("uₖ", "u_k", nonnegative=True)
edge_level = pull_best + pull_free * free_utility
_, _solved = sp.solve_linear(edge_level - level, 0, [free_utility])
free_utility_at_level = define("uₖ(τ)", r"u_k(\tau)", sp.together(_solved))

# Three utilities, 1, uₖ and 0, about their mean τ. No term cancels another, so no digit is lost.
_spread = pull_best * (1 - level) ** 2 + pull_free * (free_utility - level) ** 2 + pull_worst * level**2
arc_wsd = define("WSD_arc", r"\mathrm{WSD}_{\mathrm{arc}}", m * sp.sqrt(_spread))

# Where the boundary is found only roughly, corners that are less than ε apart are not told apart.
closed_gap = scalar("ε", r"\varepsilon", nonnegative=True)
error_bound = define("E", "E", m * sp.sqrt(closed_gap / 2))

stretch = scalar("λ", r"\lambda", nonnegative=True)
stretched = define("u′", r"\mathbf{u}'", level + stretch * (u - level))
