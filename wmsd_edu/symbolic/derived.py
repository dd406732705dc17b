"""Formulas that follow from the definitions. The theorems prove them and the numeric layer runs them."""

import sympy as sp

from .definitions import AGGREGATIONS, SD, WM, WSD, M, distance, m, p, s, to_anti_ideal, to_ideal, u, utility, v, w, x
from .vectors import Scalar, Total, define, n, pull_out, substitute, unfold

IDEAL = (m, sp.S.Zero)
ANTI_IDEAL = (sp.S.Zero, sp.S.Zero)


def plane_distance(corner: tuple[Scalar, Scalar]) -> Scalar:
    """The ordinary distance from the point (WM, WSD) to a corner of the plane."""
    return sp.sqrt((corner[0] - WM) ** 2 + (corner[1] - WSD) ** 2)


# The IA-WMSD property: both distances can be measured in the plane.
PLANE_DISTANCES = {to_anti_ideal: plane_distance(ANTI_IDEAL), to_ideal: plane_distance(IDEAL)}

# I, A and R as functions of WM, WSD and mean(w).
PLANE_SCORES = {
    name: unfold(score, keep=(m, *PLANE_DISTANCES)).xreplace(PLANE_DISTANCES) for name, score in AGGREGATIONS.items()
}

# The denominator of R, in a form whose sign can be seen: the parallelogram law about the middle of the diagonal.
BOTH_DISTANCES = sp.sqrt(m**2 / 2 + 2 * distance(v, w / 2) ** 2 + 2 * to_ideal * to_anti_ideal)
BOTH_PLANE_DISTANCES = sp.sqrt(m**2 / 2 + 2 * plane_distance((m / 2, 0)) ** 2 + 2 * sp.Mul(*PLANE_DISTANCES.values()))

neutral_wm = define("WM₀", r"\mathrm{WM}_0", m / 2, "where spread neither helps nor hurts under R")

# When every weight is 1: then s is √n, mean(w) is 1, and WM and WSD are M and SD.
UNWEIGHTED_DISTANCES = {q: define(q.name, q.latex, substitute(q, {w: 1, s: sp.sqrt(n)})) for q in PLANE_DISTANCES}
UNWEIGHTED_SCORES = {
    name: define(q.name, q.latex, unfold(q, keep=(m, *PLANE_DISTANCES)).xreplace({m: 1}))
    for name, q in AGGREGATIONS.items()
}
MSD_DISTANCES = {q: define(q.name, q.latex, f.xreplace({m: 1, WM: M, WSD: SD})) for q, f in PLANE_DISTANCES.items()}

# WM and WSD as sums over u and w. The summand of WSD is not multiplied out: in that centred form it
# keeps its digits near the diagonal, where Σpu² − (Σpu)² would lose half of them.
COORDINATES = {coordinate: pull_out(unfold(coordinate)) for coordinate in (WM, WSD)}
mean_utility = define("ū", r"\bar{u}", Total(p * u), "the weighted mean of the utilities")
BY_PULLS = {WM: m * mean_utility, WSD: m * sp.sqrt(Total(p * (u - mean_utility) ** 2))}

# From a utility back to the table's own units.
value_of_utility = define("x(u)", r"\mathbf{x}(\mathbf{u})", sp.solve_linear(utility.definition - u, 0, [x])[1])
