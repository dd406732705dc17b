"""Every theorem, by subject, in the order in which a reader should meet them."""

from dataclasses import replace

from ..prover.proof import Proofs
from . import (
    boundary,
    crossings,
    gaps,
    geometry,
    inequalities,
    scores,
    spread,
    targets,
    textbook,
    uncertain,
    utilities,
    weighting,
    weights,
)

SUBJECTS = {
    "From n dimensions to the plane": (
        geometry.orthogonality,
        geometry.three_lengths,
        geometry.ia_wmsd,
        scores.scores_in_the_plane,
    ),
    "The three scores": (scores.score_range, scores.score_extremes, scores.gain_and_cost, scores.improving),
    "Utilities and weights": (
        utilities.rescaling,
        utilities.back_to_units,
        weights.squared_weights,
        weights.equal_weights,
        weights.scaling_weights,
        weights.largest_weight,
        weights.zero_weight,
    ),
    "The textbook's TOPSIS": (
        textbook.textbook,
        textbook.textbook_with_utilities,
        textbook.unsquared_weights,
        textbook.column_norms,
        textbook.preparing_costs,
        textbook.preparing_targets,
    ),
    "The shape of the plane": (boundary.semicircle, boundary.arc, boundary.near_a_corner, boundary.stretching),
    "Useful inequalities": (inequalities.sides, inequalities.mean_and_deviation, inequalities.weights_up_to_one),
    "Explaining and changing a ranking": (
        gaps.splitting_a_gap,
        gaps.shares_of_wm,
        targets.quadratic_root,
        targets.reaching_a_target,
        targets.smallest_change,
        crossings.crossing_weights,
    ),
    "Where weights come from": weighting.THEOREMS,
    "From TOPSIS to a weighted sum": spread.THEOREMS,
    "Uncertain values": uncertain.THEOREMS,
}
THEOREMS = tuple(theorem for theorems in SUBJECTS.values() for theorem in theorems)


def verify() -> Proofs:
    """Check every theorem with sympy, for symbolic n, and return one `Proof` record for each."""
    return Proofs(replace(one.proof, subject=subject) for subject, theorems in SUBJECTS.items() for one in theorems)
