"""Questions whose answer is one number, a list or a table. Each number is marked by itself."""

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from ....errors import InputError
from ....numeric.kernels import Array, kernel
from ..mistakes import Mistake
from ..parsing import parse_numbers
from .feedback import TRY_AGAIN, Feedback, Known, Part, Verdict, in_words

TOLERANCE = 0.006  # enough for an answer that is rounded to two decimals
APART = 0.0181  # the least gap between answers that must be told apart; no round number sits on this edge

Rule: TypeAlias = Callable[[Known], Array]
"""How a result follows from what is known, rightly or by a mistake."""

_kernel = lru_cache(maxsize=512)(kernel)
_WORST_FIRST: tuple[Verdict, ...] = ("mistake", "wrong", "unread", "carried", "right")


def compute(formula: sp.Expr, known: Known) -> Array:
    with np.errstate(all="ignore"):  # a learner's own numbers may divide by zero
        return np.atleast_1d(_kernel(tuple(known), formula)(*known.values()))


def typed(value: Array) -> str:
    return "; ".join(f"{round(number, 3) + 0.0:g}" for number in value.round(9).ravel().tolist())


@dataclass(frozen=True)
class Number(Part):
    """One number or one vector."""

    name: Hashable
    """What later parts know this result by."""
    rule: Rule = field(repr=False)
    wrong_rules: tuple[tuple[Mistake, Rule], ...] = field(repr=False)
    """Those of the slips, and any others that marking recognises."""
    before: Known = field(repr=False)
    """The givens, and the right results of the earlier parts."""
    values: dict[Mistake | None, Array] = field(repr=False)
    """What each slip gives, and under None the right value."""
    labels: tuple[str, ...]
    """What feedback calls each number."""

    @property
    def is_fair(self) -> bool:
        values = list(self.values.values())
        return all(abs(a - b).max() > APART for i, a in enumerate(values) for b in values[:i])

    def recognising(self, mistake: str, rule: Rule) -> "Number":
        return replace(self, wrong_rules=(*self.wrong_rules, (Mistake[mistake.upper()], rule)))

    def follow(self, rule: Rule, known: Known) -> Array:
        with np.errstate(all="ignore"):
            return np.broadcast_to(rule(known), self.values[None].shape)

    def mark(self, answer: str, known: Known) -> Feedback:
        numbers = parse_numbers(answer, len(self.labels))
        read_as = r";\ ".join(number.latex for number in numbers)
        return self._mark(np.array([number.value({}) for number in numbers]), known, read_as)

    def _mark(self, given: Array, known: Known, read_as: str = "") -> Feedback:
        """A number that is missing is NaN in `given`. Later parts then use what follows from the earlier ones."""

        def near(value: Array, tolerance: float = TOLERANCE) -> NDArray[np.bool_]:
            with np.errstate(all="ignore"):
                return abs(given - value.ravel()) <= tolerance

        follows, missing = self.follow(self.rule, known), np.isnan(given)
        right, carried = near(self.values[None]), near(follows)
        faulty = ~(right | carried | missing)
        ways = self.wrong_rules if faulty.any() else ()
        fits = [(slip, near(self.follow(rule, start))) for slip, rule in ways for start in (known, self.before)]
        fits.sort(key=lambda fit: (-fit[1][faulty].sum(), -fit[1].sum()))  # the one that explains most comes first
        causes = {int(j): next((slip for slip, fit in fits if fit[j]), None) for j in np.flatnonzero(faulty)}
        known[self.name] = np.where(missing, follows.ravel(), given).reshape(follows.shape)

        cells: list[Verdict] = ["right" if ok else "carried" for ok in right]
        for j in np.flatnonzero(missing | faulty).tolist():
            cells[j] = "unread" if missing[j] else "mistake" if causes[j] else "wrong"
        verdict = min(cells, key=_WORST_FIRST.index)
        if causes:
            close = near(follows, APART) | near(self.values[None], APART)
            message = self._faults(causes, close, others_right=bool((right | carried).any()))
        else:
            message = {"right": "Right.", "carried": CARRIED}.get(verdict, "")
        return Feedback(verdict, message, read_as, next(filter(None, causes.values()), None), tuple(cells))

    def _faults(self, causes: dict[int, Mistake | None], close: NDArray[np.bool_], others_right: bool) -> str:
        """Which numbers are wrong, and why."""
        places: dict[str, list[str]] = {}
        for j, cause in causes.items():
            reason = cause.value if cause else _ROUNDED if close[j] else TRY_AGAIN
            places.setdefault(reason, []).append(self.labels[j])
        said = [f"{self._not_right(labels)} {reason}" for reason, labels in places.items()]
        return " ".join(said + ["Your other numbers here are right."] * others_right)

    def _not_right(self, labels: Sequence[str]) -> str:
        if len(labels) == len(self.labels):
            return "This is not right yet." if len(labels) == 1 else "None of these numbers is right yet."
        return f"Check {in_words(labels)}."


CARRIED = "Your method is right. The result differs only because of an earlier answer."
_ROUNDED = "You are close. Keep three decimals as you work."


@dataclass(frozen=True)
class Grid(Number):
    """A table. Its answer is the cells row by row, with semicolons between them. A cell may be left empty."""

    corner: str
    rows: tuple[str, ...]
    columns: tuple[str, ...]

    def cells(self, answer: str) -> list[str]:
        cells = answer.split(";")
        if len(cells) != len(self.labels):  # such as a nested list
            cells = [cell for piece in re.split(r"[\s\[\]]+", answer[:2000]) if (cell := piece.strip(",;"))]
        if len(cells) != len(self.labels):
            raise InputError(f"Give {len(self.labels)} numbers, row by row, with semicolons between them.")
        return [re.sub(r"(?<=\d)\.$", "", cell.strip()) for cell in cells]

    def mark(self, answer: str, known: Known) -> Feedback:
        given, notes = np.full(len(self.labels), np.nan), []
        cells = self.cells(answer)
        for j, cell in enumerate(cells):
            try:
                given[j] = parse_numbers(cell, 1)[0].value({}) if cell else np.nan
            except InputError:
                notes.append(f"Type a number, such as 0.25 or 1/4, in {self.labels[j]}.")
        if empty := cells.count(""):
            notes.append("One cell is still empty." if empty == 1 else f"{empty} cells are still empty.")
        found = self._mark(given, known)
        return Feedback(found.verdict, " ".join([found.message, *notes]).strip(), "", found.mistake, found.cells)


def number(
    prompt: str, hint: str, name: Hashable, rule: Rule, wrong: Mapping[str, Rule], known: Known, labels: Sequence[str]
) -> Number:
    """The question that `rule` answers from what is `known`. `wrong` holds rules by the names of their mistakes."""
    rules = {Mistake[mistake.upper()]: wrong_rule for mistake, wrong_rule in wrong.items()}
    right = rule(known)
    slips = {mistake: np.broadcast_to(wrong_rule(known), right.shape) for mistake, wrong_rule in rules.items()}
    answers = typed(right), {mistake: typed(value) for mistake, value in slips.items()}
    values: dict[Mistake | None, Array] = {None: right}
    values.update(slips.items())
    return Number(prompt, hint, *answers, name, rule, (*rules.items(),), dict(known), values, (*labels[: right.size],))
