"""The answers that Moodle is told about, each with its feedback."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from ....text import markdown
from ...exercises import exercise
from ...exercises.model import Exercise
from ...exercises.questions import TOLERANCE, Choice, Formula, Number, Ordering, Part, Placement
from ...exercises.rounding import by_hand
from ..wording import decimal

_FORMULAS = 6  # options for a formula
_SIX_DIGITS = 1e-5  # are enough of a large number


@dataclass(frozen=True)
class Answer:
    text: str
    """A number, or an option in Markdown."""
    right: bool
    feedback: str
    """In Markdown."""
    tolerance: str = ""


def numerical(one: Exercise, part: Number) -> list[list[Answer]]:
    """For each cell, its right value and then those of the mistakes that can be told from it."""
    right, rounded = part.values[None].ravel(), by_hand(one)[part.name].ravel()
    wrong = [(mistake, part.follow(rule, part.before).ravel()) for mistake, rule in part.wrong_rules]
    cells = []
    for j, value in enumerate(right):
        # Moodle carries nothing forward, so the tolerance must cover the rounding in earlier parts.
        tolerance = max(TOLERANCE, abs(rounded[j] - value) + TOLERANCE / 2, _SIX_DIGITS * abs(value))
        known = {value: "Right."}
        for mistake, values in wrong:
            if np.isfinite(values[j]) and all(abs(values[j] - other) > 2.01 * tolerance for other in known):
                known[values[j]] = mistake.value
        cells.append(
            [Answer(decimal(x, 6), bool(x == value), said, decimal(tolerance, 6)) for x, said in known.items()]
        )
    return cells


def options(one: Exercise, part: Part) -> list[Answer]:
    offered = list(part.candidates)
    if isinstance(part, Formula):
        offered += [other for other in _formulas(one.kind) if part.mark(other, {}).verdict == "wrong"]
        del offered[_FORMULAS:]
    answers = []
    for option in offered:
        mark = part.mark(option, {})
        unexplained = isinstance(part, Formula) and mark.verdict == "wrong"
        text = f"(M; SD) = ({option})" if isinstance(part, Placement) else part.shown(option)
        answers.append(Answer(text, mark.earns_credit, "That is not it." if unexplained else markdown(mark.message)))
    return answers


def is_shuffled(part: Part) -> bool:
    """Choices and orders come in an order of their own. Other options start with the key."""
    return not isinstance(part, Choice | Ordering)


@cache
def _formulas(kind: str) -> list[str]:
    """The keys and the slips of the kind's variants. They make good wrong options for one another."""
    return list(dict.fromkeys(option for seed in range(30) for option in exercise(kind, seed).parts[0].candidates))
