"""One alternative, taken step by step from its criteria values to its scores."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from textwrap import fill
from typing import Any

import pandas as pd
import sympy as sp

from ..errors import InputError
from ..numeric.exact import exact_values
from ..numeric.ranking import Ranking, rank
from ..numeric.settings import check_choice
from ..symbolic import definitions as d
from ..symbolic.derived import PLANE_DISTANCES
from ..symbolic.notation import Math, chain, needs_components, rounded, write, write_each, write_value
from ..symbolic.vectors import Quantity, Reduction, Value, evaluate, n, spelled_out
from ..text import listed
from .manuscript import manuscript_notes
from .steps import STEPS


@dataclass(frozen=True)
class Line:
    """name = formula = the formula with numbers put in = result. A given value has no formula."""

    name: Math
    formula: Math | None
    numbers: Math | None
    result: Math
    exact: Value
    math: Math
    """The whole line, with ≈ wherever rounding comes in."""


@dataclass(frozen=True, repr=False)
class Step:
    key: str
    title: str
    why: str
    lines: tuple[Line, ...]
    outcome: str = ""
    """What a check in this step found."""
    notes: tuple[str, ...] = ()
    """Where the manuscript prints something else, and why."""

    def markdown(self) -> str:
        """Everything but the title."""
        parts = [self.why, *(line.math.markdown() for line in self.lines), self.outcome]
        return "\n\n".join([*filter(None, parts), *(f"> {note}" for note in self.notes)])

    def _repr_markdown_(self) -> str:
        return f"#### {self.title}\n\n{self.markdown()}"

    def __repr__(self) -> str:
        prose = [self.outcome, *(f"Note: {note}" for note in self.notes)]
        lines = [self.title, fill(self.why, 100), *(f"    {line.math}" for line in self.lines)]
        return "\n".join([*lines, *(fill(text, 100) for text in prose if text)])


@dataclass(frozen=True, repr=False)
class WorkedExample:
    ranking: Ranking
    row: int
    steps: tuple[Step, ...]
    exact: Mapping[str, Value]
    """Exact sympy values by name, such as "WM", "s" and "R". Vectors are tuples."""

    def step(self, key: str) -> Step:
        """By key: cs, us, vs, projection, rejection, scale, plane, distances, check or scores."""
        return self.steps[list(STEPS).index(check_choice(key, tuple(STEPS), "step"))]

    def _repr_markdown_(self) -> str:
        return "\n\n".join(f"#### {i}. {s.title}\n\n{s.markdown()}" for i, s in enumerate(self.steps, 1))

    def __repr__(self) -> str:
        return "\n\n".join(f"{i}. {step!r}" for i, step in enumerate(self.steps, 1))


def worked_example(values: Any, weights: Any = None, types: Any = None, domains: Any = None) -> WorkedExample:
    """Work through one alternative exactly: CS → US → VS → WM and WSD → distances → I, A and R.

    `values` is a sequence or a mapping by criterion. The other arguments are those of `rank`, except that
    every criterion needs a domain: one alternative has no range to take it from.
    """
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError("The values must be a list with one number for each criterion.")
    named = isinstance(values, Mapping | pd.Series)
    table = pd.DataFrame([dict(values)], ["the alternative"]) if named else [list(values)]
    ranking = rank(table, weights, types, domains) if domains is not None else None
    if ranking is None or len(ranking.criteria) < len(ranking.problem.criteria):
        raise InputError("A worked example needs a domain for every criterion, such as domains=(0, 100).")
    return work_through(ranking, 0)


def work_through(ranking: Ranking, row: int) -> WorkedExample:
    """The worked example of one row of a ranking."""
    values = exact_values(ranking, row)
    notes = dict(manuscript_notes(values, ranking.criteria))
    effective = not (ranking.variant.takes_domains and ranking.squared_weights)
    if effective:
        given = [(ranking.problem.weights or [1] * len(ranking.problem.criteria))[j] for j in ranking.space.columns]
        notes["cs"] = [
            f"Your weights are {listed(f'{weight:.6g}' for weight in given)}. With your method they act like ω, "
            "the effective weights. These steps use min-max and ω, so their numbers differ from your textbook's "
            "tables. The scores are the same."
        ]
    if ranking.space.preparation.changes_anything:
        notes["cs"] = [*notes.get("cs", []), "Here x holds the prepared values, in which more is better."]
    if values[d.u] != evaluate(d.utility, values):
        notes["us"] = ["These fractions are too long to carry exactly, so they go on with 20 decimals."]
    shown: dict[sp.Expr, Value] = {n: values[n]}
    steps = []
    for key, (title, why, quantities) in STEPS.items():
        lines = tuple(work_line(quantity, values, shown) for quantity in quantities)
        why = why.replace("given weights", "effective weights") if effective else why
        step = Step(key, title, why, lines, notes=tuple(notes.get(key, ())))
        steps.append(replace(step, outcome=_check(values)) if key == "check" else step)
    return WorkedExample(ranking, row, tuple(steps), {name.name: value for name, value in values.items()})


def work_line(quantity: sp.Expr, values: Mapping[sp.Expr, Value], shown: dict[sp.Expr, Value]) -> Line:
    """Compute one line from what earlier lines have shown, and add its result to them."""
    exact = evaluate(quantity, values)
    definition = quantity.definition if isinstance(quantity, Quantity) else quantity
    by_component = definition is not None and needs_components(definition)
    name, result = write(quantity, by_component=by_component), write_value(exact)
    if definition is None:
        line = Line(name, None, None, result, exact, chain(name, _relation([exact]), result))
    else:
        if not any(part in shown for part in definition.atoms(Reduction)):
            definition = spelled_out(definition)
        formula = write(definition, by_component=by_component)
        numbers = (write_each if by_component else write)(definition, shown)
        used = [value for part, value in shown.items() if definition.has(part)]
        start = [name] if formula == name else [name, "=", formula]
        math = chain(*start, _relation(used), numbers, _relation([exact, *used]), result)
        line = Line(write(quantity), formula, numbers, result, exact, math)
    shown[{d.utility: d.u, d.weights: d.w}.get(quantity, quantity)] = exact
    return line


def _relation(values: list[Value]) -> str:
    numbers = [part for value in values for part in (value if isinstance(value, tuple) else [value])]
    return "=" if all(rounded(number) == number for number in numbers) else "≈"


def _check(values: Mapping[sp.Expr, Value]) -> str:
    squares = (evaluate(length**2 - plane**2, values) for length, plane in PLANE_DISTANCES.items())
    if all(sp.expand(difference) == 0 for difference in squares):
        return "✓ These are the d⁻ and d⁺ of the step before: equal exactly, not just to four decimals."
    return "✗ These differ from the d⁻ and d⁺ of the step before. Run wmsd-edu verify to find the fault."
