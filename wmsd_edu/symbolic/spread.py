"""From TOPSIS to a weighted sum: WSD is divided by ε in both distances. `theorems/spread.py` proves these formulas.

The formulas use k = 1 / ε². So k = 1 is TOPSIS, and k = 0 stands for ε = ∞.
"""

import sympy as sp

from .crossings import lead
from .definitions import AGGREGATIONS, WM, WSD, u
from .derived import PLANE_DISTANCES, PLANE_SCORES
from .gaps import rival
from .outline import level
from .vectors import Quantity, define, scalar, substitute

epsilon = scalar("ε", r"\varepsilon", positive=True)
influence = scalar("k", nonnegative=True)
influence_of_epsilon = define("k(ε)", r"k(\varepsilon)", 1 / epsilon**2, "how much WSD² counts")
epsilon_of_influence = define("ε(k)", r"\varepsilon(k)", 1 / sp.sqrt(influence))

_SCALED = {WSD: sp.sqrt(influence) * WSD}
SPREAD_SCORES = {name: formula.xreplace(_SCALED) for name, formula in PLANE_SCORES.items()}
far, near = (define(f"{d.name}ₖ", f"{d.latex}_k", formula.xreplace(_SCALED)) for d, formula in PLANE_DISTANCES.items())

# Below this ε, a distance can be longer than the diagonal.
least_share = scalar("p₀", "p_0", positive=True)
limit = define("ε₀", r"\varepsilon_0", sp.sqrt((1 - least_share) / (2 - least_share)), "the smallest ε")

# One alternative's lead over its rival is linear in k, so the two tie at one k at most.
rival_wm, rival_wsd = (define(f"{q.name}′", f"{q.latex}'", substitute(q, {u: rival})) for q in (WM, WSD))


def _line(name: str) -> tuple[Quantity, Quantity]:
    """The lead at k = 0, and its slope."""
    squares = far.definition**2, near.definition**2
    theirs = [square.xreplace({WM: rival_wm, WSD: rival_wsd}) for square in squares]
    ahead, behind = lead(name, squares, (theirs[0], theirs[1]))
    start, slope = (sp.factor(sp.expand(ahead - behind).coeff(influence, power)) for power in (0, 1))
    score = AGGREGATIONS[name].latex
    return define(f"a_{name}", f"a_{score}", start), define(f"b_{name}", f"b_{score}", slope)


LINES = {name: _line(name) for name in AGGREGATIONS}
MEETINGS = {name: define(f"k_{name}", f"k_{AGGREGATIONS[name].latex}", -a / b) for name, (a, b) in LINES.items()}

# For k > 1, an improvement that lowers the score. Here u is a corner of the box, and τ is its share of ones.
# The worse alternative has c in place of each 1. The better one also has h in place of each 0.
high = scalar("c", positive=True)
low = define("h", "h", high * level * (influence - 1) / (1 + level * (influence - 1)))
highest = define("c_R", r"c_\mathsf{R}", (influence - 1) / (2 * influence), "under R, c must stay below this")
worse = define("y", r"\mathbf{y}", high * u)
better = define("z", r"\mathbf{z}", high * u + low * (1 - u))
