"""What the marker says to the answers that it knows, as data. The browser only compares an answer with these."""

from hashlib import sha256
from typing import Any

import numpy as np

from ....numeric.kernels import Array
from ....text import markdown
from ...exercises.model import Exercise
from ...exercises.questions import APART, TOLERANCE, Choice, Known, Number, Ordering, Part
from ...exercises.questions.feedback import TRY_AGAIN
from ...exercises.questions.numbers import _ROUNDED
from .markup import prose


def options(part: Part) -> list[str]:
    """The answers to choose from, in an order that does not give the key away."""
    if isinstance(part, Choice | Ordering):
        return list(part.candidates)
    return sorted(part.candidates, key=lambda answer: sha256(f"{part.prompt}{answer}".encode()).digest())


def keys(exercise: Exercise) -> list[dict[str, Any]]:
    """One for each part. `js/types.d.ts` describes them."""
    found, rounded = [], dict(exercise.given)
    for k, part in enumerate(exercise.parts):
        if isinstance(part, Number):
            found.append(_numbers(part, rounded))
            rounded[part.name] = part.follow(part.rule, rounded).round(3)
        else:
            earlier = [one.key for one in exercise.parts[:k]]
            marks = (exercise.mark(*earlier, answer)[k] for answer in options(part))
            found.append(
                {"replies": [{"right": mark.earns_credit, "html": prose(markdown(mark.message))} for mark in marks]}
            )
    return found


def _numbers(part: Number, rounded: Known) -> dict[str, Any]:
    """`rounded` has the earlier results to three decimals, as a learner is told to keep them."""
    exact, from_rounded = part.values[None], part.follow(part.rule, rounded)
    slips = ((mistake.value, part.follow(rule, part.before)) for mistake, rule in part.wrong_rules)
    return {
        "labels": part.labels,
        "right": [_listed(exact), _listed(from_rounded)],
        "tolerance": TOLERANCE,
        "mistakes": [{"message": message, "values": _listed(values)} for message, values in slips],
        "close": {"tolerance": APART, "message": _ROUNDED},
        "otherwise": TRY_AGAIN,
    }


def _listed(values: Array) -> list[float | None]:
    return [round(value, 7) if np.isfinite(value) else None for value in values.ravel().tolist()]
