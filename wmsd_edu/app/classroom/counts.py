"""How the class has answered, as counts in memory.

Only names from the course are counted, so the course bounds the counts, and they hold nothing that a visitor typed.
The server does not know who was counted. Each browser keeps `counted-…` for that.
"""

import secrets
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from threading import Lock

from ...course.exercises.mistakes import Mistake
from ...course.exercises.questions import Feedback
from .. import keeping

NOTICE = "Answers are counted for the lecturer, without names."


@dataclass
class Counts:
    """Each is a number of visitors."""

    choices: Counter[tuple[str, int]] = field(default_factory=Counter)
    """By a prediction's key and the option's position."""
    tries: Counter[str] = field(default_factory=Counter)
    """By the kind of exercise."""
    mistakes: Counter[tuple[str, Mistake]] = field(default_factory=Counter)
    round: str = field(default_factory=lambda: secrets.token_hex(4))
    """The same for all visitors, and new after a reset or a restart."""


_counts, _lock = Counts(), Lock()


def count_prediction(key: str, option: int) -> None:
    """Only a visitor's first choice counts, since the right answer then shows."""
    with _lock:
        if _is_first(key):
            _counts.choices[key, option] += 1


def count_exercise(kind: str, marks: Iterable[Feedback]) -> None:
    """A visitor counts once for each kind of exercise, and once for each mistake in it, over all variants."""
    with _lock:
        for mark in marks:
            if (mark.verdict != "unread" or {*mark.cells} - {"unread"}) and _is_first(kind):
                _counts.tries[kind] += 1
            if mark.mistake and _is_first(f"{kind}-{mark.mistake.name}"):
                _counts.mistakes[kind, mark.mistake] += 1


def _is_first(name: str) -> bool:
    first = keeping.answers().get(f"counted-{name}") != _counts.round
    keeping.remember(f"counted-{name}", _counts.round)
    return first


def so_far() -> Counts:
    with _lock:
        return Counts(_counts.choices.copy(), _counts.tries.copy(), _counts.mistakes.copy(), _counts.round)


def reset() -> None:
    global _counts
    with _lock:
        _counts = Counts()
