"""The plan of a worked example: each step's title, its reason, and the quantities that it computes."""

import sympy as sp

from ..symbolic import definitions as d
from ..symbolic.derived import PLANE_DISTANCES
from ..symbolic.vectors import Dot, Norm

STEPS: dict[str, tuple[str, str, tuple[sp.Expr, ...]]] = {
    "cs": (
        "Criteria space (CS)",
        "An alternative x has one value for each criterion. The best values together are the ideal. The worst "
        "values together are the anti-ideal. We divide the given weights ω by the largest, and call the result w.",
        (d.x, d.worst, d.best, d.given_weights, d.weights),
    ),
    "us": (
        "Utility space (US)",
        "We cannot compare different units, so each value becomes a utility u. A utility is 0 for the worst value "
        "and 1 for the best. A value halfway between them gets 0.5.",
        (d.utility,),
    ),
    "vs": (
        "Weighted utility space (VS)",
        "Multiply each utility by its weight; the sign ∘ means that. The result is v. The anti-ideal stays at 0, "
        "and the ideal moves to w. The line between them is the diagonal.",
        (d.v,),
    ),
    "projection": (
        "Projection: along the diagonal",
        "The projection v̄ is the point of the diagonal that is nearest to v. It shows how good the alternative is "
        "overall. In a dot product, written ·, we multiply the numbers in pairs and add them up.",
        (Dot(d.v, d.w), Dot(d.w, d.w), d.along),
    ),
    "rejection": (
        "Rejection: away from the diagonal",
        "The rejection v⊥ goes from the projection to v. It is positive where the alternative is strong, and "
        "negative where it is weak. A dot product of 0 means a right angle.",
        (d.across, Dot(d.along, d.across)),
    ),
    "scale": (
        "The scaling factor s",
        "The signs ‖ ‖ mean the length. With more criteria the diagonal gets longer. So we divide all lengths by "
        "one number, s. Then the diagonal is as long as the mean weight, which is never more than 1.",
        (Norm(d.w), d.m, d.s),
    ),
    "plane": (
        "WM and WSD: a point in the plane",
        "Divide the two lengths by s. The first is WM, the weight-scaled mean: how good overall. The second is "
        "WSD, the weight-scaled standard deviation: how uneven. Together they are one point in a plane.",
        (Norm(d.along), d.WM, Norm(d.across), d.WSD),
    ),
    "distances": (
        "The two distances",
        "TOPSIS needs two distances in the box. d⁻ is the distance to the anti-ideal, and d⁺ is the distance to "
        "the ideal. Each is the longest side of a right triangle.",
        (Norm(d.v), d.to_anti_ideal, Norm(d.v - d.w), d.to_ideal),
    ),
    "check": (
        "The IA-WMSD check",
        "The same two triangles lie in the plane. So Pythagoras' theorem gives both distances from WM and WSD "
        "alone. This is the IA-WMSD property. I stands for the ideal, and A for the anti-ideal.",
        tuple(PLANE_DISTANCES.values()),
    ),
    "scores": (
        "The scores I, A and R",
        "A score runs from 0 to 1. Score I is high if you are near the ideal. "
        "Score A is high if you are far from the anti-ideal. "
        "Score R uses both distances, and is the usual TOPSIS score.",
        (d.I, d.A, d.R),
    ),
}
