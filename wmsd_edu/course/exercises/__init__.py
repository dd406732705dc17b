"""Exercises that are generated from a seed and that recognise the usual mistakes."""

from collections.abc import Callable
from dataclasses import replace
from numbers import Integral

from ...errors import InputError
from ...numeric.settings import check_choice
from ...text import quoted
from .dice import Dice
from .model import Exercise
from .subjects import (
    choosing_weights,
    hidden_weights,
    plane,
    proof,
    proof_claims,
    reading,
    reading_pictures,
    textbook,
    utilities,
    weights,
)

SUBJECTS: dict[str, dict[str, Callable[[Dice], Exercise | None]]] = {
    "The textbook's method": {"textbook-table": textbook.textbook_table},
    "Utilities and distances": {
        "utilities": utilities.utilities,
        "dominance": utilities.dominance,
        "distances": utilities.distances,
        "order-table": utilities.order_a_table,
    },
    "The plane": {"mean-deviation": plane.mean_and_deviation, "from-the-plane": plane.from_the_plane},
    "Weights": {"weighting": weights.weighting, "projection": weights.projecting, "wm-wsd": weights.wm_and_wsd},
    "The proof": {
        "aggregations": proof.aggregations,
        "score-formula": proof.score_formula,
        "plane-formula": proof.plane_formula,
        "whole-way": proof.whole_way,
        "judge-claim": proof_claims.judge_claim,
    },
    "Reading the plane": {
        "read-plane": reading_pictures.read_plane,
        "drag-point": reading_pictures.drag_point,
        "spread": reading.spread,
        "order-points": reading.order_points,
        "semicircle": reading.under_the_semicircle,
    },
    "Choosing weights": {
        "ahp-weights": choosing_weights.ahp_weights,
        "entropy-weights": choosing_weights.entropy_weights,
        "pull": choosing_weights.pull,
    },
    "Hidden weights": {"effective-weights": hidden_weights.effective_weights, "units": hidden_weights.changing_units},
}
"""The kinds of each subject, in the order of the course."""
KINDS = {kind: make for kinds in SUBJECTS.values() for kind, make in kinds.items()}
TITLES = {kind: str(make.__doc__) for kind, make in KINDS.items()}


def exercise(kind: str, seed: int = 1) -> Exercise:
    """The exercise of this kind for this seed: the same on every machine and in every release."""
    kind = check_choice(kind, tuple(KINDS), "kind of exercise")
    if not isinstance(seed, Integral):
        raise InputError(f"The seed must be a whole number, not {quoted(seed)}.")
    dice = Dice(f"{kind}/{int(seed)}")
    while True:  # throw again until no slip gives the right answer, or another slip's
        drawn = KINDS[kind](dice)
        if drawn and all(part.is_fair for part in drawn.parts):
            return replace(drawn, kind=kind, title=TITLES[kind], seed=int(seed))
