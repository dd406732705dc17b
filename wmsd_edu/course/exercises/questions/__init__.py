"""The sorts of question that an exercise is made of, and how an answer to each is marked."""

from .choices import Choice, Ordering
from .feedback import Feedback, Known, Part, Verdict
from .formulas import Formula
from .numbers import APART, TOLERANCE, Grid, Number, Rule, compute
from .points import Placement

__all__ = [
    "APART",
    "TOLERANCE",
    "Choice",
    "Feedback",
    "Formula",
    "Grid",
    "Known",
    "Number",
    "Ordering",
    "Part",
    "Placement",
    "Rule",
    "Verdict",
    "compute",
]
