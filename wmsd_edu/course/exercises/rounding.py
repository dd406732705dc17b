"""What a learner gets who is right at every step, but keeps only three decimals."""

from .model import Exercise
from .questions import Known, Number


def by_hand(exercise: Exercise) -> Known:
    """The results of the parts by their names, each computed from the rounded results before it."""
    known = dict(exercise.given)
    for part in exercise.parts:
        if isinstance(part, Number):
            known[part.name] = part.follow(part.rule, known).round(3)
    return known
