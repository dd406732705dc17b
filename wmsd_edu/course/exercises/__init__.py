"""Exercises that are generated from a seed and that recognise the usual mistakes."""

from collections.abc import Callable
from dataclasses import replace
from numbers import Integral

from ...errors import InputError
from ...numeric.settings import check_choice
from ...text import quoted
from .dice import Dice
from .model import Exercise
from .subjects import certainty, claims, deriving, influence, pictures, plane, proof, textbook, utilities, weights

SUBJECTS: dict[str, dict[str, Callable[[Dice], Exercise | None]]] = {
    "The textbook's method": {"textbook-table": textbook.textbook_table},
    "Utilities and distances": {
        "utilities": utilities.utilities,
        "dominance": utilities.dominance,
        "distances": utilities.distances,
        "order-table": utilities.order_a_table,
    },
    "The plane": {
        "mean-deviation": plane.mean_and_deviation,
        "from-the-plane": plane.from_the_plane,
        "read-plane": pictures.read_plane,
        "drag-point": pictures.drag_point,
    },
    "Weights": {
        "weighting": weights.weighting,
        "projection": weights.projecting,
        "wm-wsd": weights.wm_and_wsd,
        "aggregations": weights.aggregations,
        "order-points": weights.order_points,
        "whole-way": weights.whole_way,
    },
    "The proof": {
        "score-formula": proof.score_formula,
        "plane-formula": proof.plane_formula,
        "semicircle": proof.under_the_semicircle,
        "judge-claim": claims.judge_claim,
    },
    "Choosing weights": {
        "entropy-weights": deriving.entropy_weights,
        "ahp-weights": deriving.ahp_weights,
        "effective-weights": influence.effective_weights,
        "pull": influence.pull,
    },
    "How sure can you be?": {"spread": certainty.spread, "units": certainty.changing_units},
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
