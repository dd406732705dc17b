"""An alternative whose utilities are known only within ranges. `theorems/uncertain.py` proves these formulas."""

import sympy as sp

from .definitions import m, p, u
from .outline import level
from .vectors import Larger, Total, define, scalar, vector

low = vector("lo", r"\mathrm{lo}", nonnegative=True)
high = vector("hi", r"\mathrm{hi}", nonnegative=True)

# A triangular number is a nest of ranges. As α runs from 0 to 1, each end moves to the peak.
end, peak = vector("end", r"\mathrm{end}"), vector("peak", r"\mathrm{peak}")
certainty = scalar("α", r"\alpha", nonnegative=True)
cut = define("cut", r"\mathrm{cut}", end + certainty * (peak - end))

# At a given level τ, WSD grows with q. So the region's edges are where q is least and greatest.
mean_square = define("q", "q", Total(p * u**2), "the weighted mean of the squared utilities")
spread = define("WSD(q)", r"\mathrm{WSD}(q)", m * sp.sqrt(mean_square - level**2))

common = scalar("c")
up, down = Larger(low - common, 0), Larger(common - high, 0)
evenest = define("u°", r"\mathbf{u}^{\circ}", common + up - down, "as near to c as the ranges allow")
ceiling = define("Q", "Q", Total(p * ((low + high) * u - low * high)), "a bound on q that corners of the box reach")

# Along an edge of the box, one criterion with the pull pₖ moves away from the utility uₖ, and τ changes by δ.
moving_pull = scalar("pₖ", "p_k", positive=True)
moving_utility, shift = scalar("uₖ", "u_k"), scalar("δ", r"\delta")
along_edge = define("q′", "q'", mean_square + 2 * moving_utility * shift + shift**2 / moving_pull)
