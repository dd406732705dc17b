"""Questions with a few possible answers. Each wrong answer gets its own reason."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations, permutations

from ....errors import InputError
from .feedback import Feedback, Known, Part, in_words


@dataclass(frozen=True)
class Choice(Part):
    options: tuple[str, ...]
    """Browsers keep a chosen option as its text, so a released option is never reworded."""
    reasons: Mapping[str, str] = field(default_factory=dict)
    """For each option that is neither the key nor a slip, why it is wrong."""

    @property
    def candidates(self) -> Sequence[str]:
        return self.options

    def mark(self, answer: str, known: Known) -> Feedback:
        chosen = {option.lower(): option for option in self.options}.get(answer.strip().lower())
        if chosen is None:
            raise InputError(f"Choose one of: {'; '.join(self.options)}.")
        return self._judge(chosen.__eq__, self.reasons.get(chosen, ""))


@dataclass(frozen=True)
class Ordering(Part):
    """The things to order are single capital letters."""

    reasons: Mapping[str, str] = field(default_factory=dict)
    """For some wrong orders, how one comes to them."""

    @property
    def candidates(self) -> Sequence[str]:
        return [", ".join(order) for order in permutations(sorted(self.key.split(", ")))]

    def mark(self, answer: str, known: Known) -> Feedback:
        letters, right = re.findall(r"[^\s,;>≻]", answer[:200].upper()), self.key.split(", ")
        if sorted(letters) != sorted(right):
            raise InputError(f"Write {in_words(sorted(right))} once each, with the best first.")
        order = ", ".join(letters)
        if letters == right[::-1]:
            fault = "This order is the wrong way round. Put the highest score first."
        else:
            swapped = (pair for pair in combinations(letters, 2) if right.index(pair[0]) > right.index(pair[1]))
            fault = " ".join(f"{a} does not come before {b}." for a, b in swapped) + " Compute their scores again."
        reason = f"{self.reasons.get(order, '')} {fault}".strip()
        return self._judge(order.__eq__, reason, r"\text{, then }".join(letters))
