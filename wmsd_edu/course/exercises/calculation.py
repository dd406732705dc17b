"""Builds an exercise whose parts are numbers, each computed from the givens and the parts before it."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from ...numeric.exact import rational
from ...symbolic import definitions as d
from ...symbolic.notation import chain, needs_components, write, write_value
from ...symbolic.vectors import Quantity, Value, define, evaluate, n, spelled_out
from ..worked import work_line, worked_example
from .model import Exercise
from .questions import Known, Number, compute
from .questions.feedback import in_words
from .questions.numbers import number
from .symbols import legend

_PLACES = ("first", "second", "third", "fourth")


class Calculation:
    def __init__(self, given: Mapping[Quantity, Any], criteria: Sequence[str] = ()) -> None:
        """Feedback names a wrong component by its place, and by its criterion if those are given."""
        self.given = {quantity: np.atleast_1d(np.array(value, dtype=float)) for quantity, value in given.items()}
        count = max(map(len, self.given.values()))
        self.given[n] = np.array([float(count)])
        self.known = dict(self.given)
        self.parts: list[Number] = []
        self.asked: list[tuple[Quantity, sp.Expr]] = []
        places = [f"the {_PLACES[j]} number" if j < len(_PLACES) else f"number {j + 1}" for j in range(count)]
        self.labels = [f"{place}, for {name}" for place, name in zip(places, criteria, strict=False)] or places

    def stated(self, *quantities: Quantity) -> str:
        """`$u = [0.5, 1]$ and $w = …$`."""
        exact = self._exact()
        return in_words([f"${chain(q, '=', write_value(exact[q])).latex}$" for q in quantities])

    def ask(self, what: str, quantity: Quantity, formula: sp.Expr | None = None, **mistakes: sp.Expr) -> "Calculation":
        """Add a part. The keywords name mistakes, each with the formula that it amounts to.

        A draw is issued only if these mistakes can be told apart.
        """
        formula = quantity.definition if formula is None else formula
        wrong = {name: partial(compute, expr) for name, expr in mistakes.items()}
        texts = f"Find {what}, ${quantity.latex}$.", _hint(quantity, formula, self.known)
        self.parts.append(number(*texts, quantity, partial(compute, formula), wrong, self.known, self.labels))
        self.asked.append((quantity, formula))
        self.known[quantity] = self.parts[-1].values[None]
        return self

    def recognise(self, **mistakes: sp.Expr | Sequence[sp.Expr]) -> "Calculation":
        """More mistakes for the last part, each in one form or several. They have no say in which draw is issued."""
        for name, forms in mistakes.items():
            for form in forms if isinstance(forms, Sequence) else [forms]:
                self.parts[-1] = self.parts[-1].recognising(name, partial(compute, form))
        return self

    def exercise(self, statement: str, solve: Callable[[], str] | None = None) -> Exercise:
        """Unless `solve` is given, the solution works each part as a line of a worked example."""
        return Exercise(statement, tuple(self.parts), solve or self.lines, self.given)

    def lines(self) -> str:
        values, lines = self._exact(), []
        for quantity, formula in self.asked:
            named = define(quantity.name, quantity.latex, formula)
            inner = formula.atoms(Quantity) - values.keys()
            for step in [*sorted(inner, key=lambda quantity: quantity.dummy_index), named]:
                lines.append(work_line(step, values, values))
            values[quantity] = evaluate(named, values)
        return "\n\n".join(line.math.markdown() for line in lines)

    def _exact(self) -> dict[sp.Expr, Value]:
        return {
            quantity: tuple(map(rational, value)) if quantity.per_criterion else rational(value[0])
            for quantity, value in self.given.items()
        }


def worked(quantity: Quantity, given: Mapping[Quantity, Any], formula: sp.Expr | None = None) -> str:
    """One line of a solution: the formula, the formula with these numbers put in, and the result."""
    return Calculation(given).ask("", quantity, formula).lines()


def steps(keys: Sequence[str], *arguments: Any) -> Callable[[], str]:
    """A solution made of these steps of `worked_example(*arguments)`."""

    def solve() -> str:
        example = worked_example(*arguments)
        return "\n\n".join(f"**{step.title}.** {step.markdown()}" for step in map(example.step, keys))

    return solve


def table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """In Markdown."""
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(f"{c:g}" if isinstance(c, float) else str(c) for c in line) + " |" for line in lines
    )


def _hint(quantity: Quantity, formula: sp.Expr, known: Known) -> str:
    """The formula, and before it those of the steps that no part asks for."""
    shown = [(step, step.definition) for step in _steps_to(formula, known)] + [(quantity, formula)]
    shown = [(name, form if form.has(d.v, d.along, d.across) else spelled_out(form)) for name, form in shown]
    *first, last = (f"${_equation(name, form)}$" for name, form in shown)
    advice = f"First find {in_words(first)}. Then use {last}." if first else f"Use {last}."
    return f"{advice} {legend([form for _, form in shown], advice)}".strip()


def _steps_to(formula: sp.Expr, known: Known) -> list[Quantity]:
    steps = {step for step in formula.atoms(Quantity) - known.keys() if step is not d.m}
    steps = steps.union(*(_steps_to(step.definition, known) for step in steps))
    return sorted(steps, key=lambda step: step.dummy_index)


def _equation(quantity: Quantity, formula: sp.Expr) -> str:
    left, right = (write(side, by_component=needs_components(formula)) for side in (quantity, formula))
    return chain(left, "=", right).latex
