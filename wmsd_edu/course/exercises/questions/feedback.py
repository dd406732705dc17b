"""What every question has, and what it says about an answer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from ....numeric.kernels import Array
from ..mistakes import Mistake

Known: TypeAlias = dict[Any, Array]
"""The givens and the results so far, each under its quantity or its name."""
Verdict: TypeAlias = Literal["right", "carried", "mistake", "wrong", "unread"]

TRY_AGAIN = "Open the hint, and check each step."


@dataclass(frozen=True)
class Feedback:
    verdict: Verdict
    message: str
    read_as: str = ""
    """The answer as it was understood, in LaTeX."""
    mistake: Mistake | None = None
    cells: tuple[Verdict, ...] = ()
    """Of an answer in numbers, the verdict on each, row by row."""

    @property
    def earns_credit(self) -> bool:
        return self.verdict in ("right", "carried")


@dataclass(frozen=True)
class Part:
    """`key` and the values of `slips` are answers as a learner would type them."""

    prompt: str
    hint: str
    key: str
    slips: dict[Mistake, str]
    """These decide which draw a seed issues. So a released kind never gets a new one here."""

    @property
    def is_fair(self) -> bool:
        """Whether the key and each slip can be told apart."""
        return len({self.key, *self.slips.values()}) == 1 + len(self.slips)

    @property
    def candidates(self) -> Sequence[str]:
        """The answers to offer where nothing can be typed."""
        return [self.key, *self.slips.values()]

    def shown(self, answer: str) -> str:
        """The key or a slip, in Markdown."""
        return answer

    def mark(self, answer: str, known: Known) -> Feedback:
        """Raises InputError for what cannot be read. `known` holds the learner's results so far."""
        raise NotImplementedError

    def _judge(self, matches: Callable[[str], bool], otherwise: str, read_as: str = "") -> Feedback:
        if matches(self.key):
            return Feedback("right", "Right.", read_as)
        for mistake, slip in self.slips.items():
            if matches(slip):
                return Feedback("mistake", mistake.value, read_as, mistake)
        return Feedback("wrong", otherwise, read_as)


def in_words(items: Sequence[str]) -> str:
    """`a, b and c`."""
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
