"""The record of a proof, as a student reads it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from itertools import groupby

import sympy as sp

from ..notation import Math, chain, joined, write
from ..printers.handwriting import Writer
from ..vectors import Quantity


@dataclass(frozen=True)
class Finding:
    """Why a claim is not proved."""

    verdict: str
    """"refuted", "undefined" or "undecided"."""
    reason: str
    """With a {} for each piece of `maths`."""
    maths: tuple[Math, ...] = ()
    example: dict[str, tuple[float, ...]] = field(default_factory=dict)
    """The inputs of the case that refutes it, or in which it is undefined, by name."""
    cases: int = 0
    """For an undecided claim, in how many cases it held."""

    def __str__(self) -> str:
        return self.reason.format(*self.maths)

    def markdown(self) -> str:
        return self.reason.format(*(f"${math.latex}$" for math in self.maths))


def example(
    verdict: str,
    values: Mapping[Quantity, Sequence[Fraction]],
    fault: tuple[str, Math] | None,
    sides: Sequence[tuple[sp.Expr, Sequence[Decimal]]],
) -> Finding:
    """What happens in one case: the fault that leaves a term without a value, or else the values of both sides."""
    take = joined([chain(name, "=", _numbers(list(map(_round, value)), name.per_criterion)) for name, value in values.items()])
    numbers = {name.name: tuple(map(float, value)) for name, value in values.items()}
    if fault:
        return Finding(verdict, f"Take {{}}. Then {fault[0]}.", (take, fault[1]), numbers)
    digits = 4
    while digits < 40 and len({(*(f"{x:.{digits}g}" for x in value),) for _, value in sides}) == 1 and _differ(sides):
        digits += 1
    shown = [_numbers([_decimal(x, digits) for x in value], len(value) > 1) for _, value in sides]
    return Finding(verdict, "Take {}. Then the left side is {}, and the right side is {}.", (take, *shown), numbers)


def _differ(sides: Sequence[tuple[sp.Expr, Sequence[Decimal]]]) -> bool:
    return len({(*(f"{x:.40g}" for x in value),) for _, value in sides}) > 1


def _round(number: Fraction) -> Math:
    """As a decimal if that is exact, and otherwise as a fraction."""
    short = 10**12 % number.denominator == 0
    return _decimal(Decimal(number.numerator) / number.denominator, 24) if short else write(sp.Rational(number))


def _decimal(number: Decimal, digits: int) -> Math:
    text = f"{Decimal(f'{number:.{digits}g}'):f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return Math(text, text.replace("-", "−"))


def _numbers(parts: list[Math], as_list: bool) -> Math:
    if not as_list:
        return parts[0]
    styles = ([part.latex for part in parts], [part.text for part in parts])
    writers = [Writer(style, {}, False) for style in (0, 1)]
    return Math(*(w.form("list", w.form("comma").join(texts)) for w, texts in zip(writers, styles, strict=True)))


@dataclass(frozen=True)
class ProofStep:
    math: Math
    reason: str
    holds: bool
    finding: Finding | None = None

    @property
    def verdict(self) -> str:
        """"proved", "refuted", "undefined" or "undecided"."""
        return self.finding.verdict if self.finding else "proved"


@dataclass(frozen=True, repr=False)
class Proof:
    """A theorem and its checked steps. The statement consists of steps' conclusions and nothing else."""

    name: str
    title: str
    summary: str
    statement: tuple[Math, ...]
    assumptions: tuple[Math, ...]
    steps: tuple[ProofStep, ...]
    lemmas: tuple[str, ...]
    """What is taken as given, without proof."""
    definitions: tuple[Math, ...] = ()
    """Of the names that it uses, beyond the paper's own."""
    rests_on: tuple[str, ...] = ()
    """The titles of the theorems that it recalls."""
    subject: str = ""

    @property
    def proved(self) -> bool:
        return bool(self.statement) and all(step.holds for step in self.steps)

    @property
    def verdict(self) -> str:
        if self.proved:
            return " ".join(["Proved for every number of criteria n.", *["Taken as given:"][: len(self.lemmas)], *self.lemmas])
        failed = [f"Step {i} is {step.verdict}. {step.finding}" for i, step in enumerate(self.steps, 1) if not step.holds]
        return " ".join(["NOT PROVED.", *failed])

    def markdown(self) -> str:
        """Everything but the title."""
        return "\n\n".join(filter(None, [self.summary, self.statement_markdown(), self.steps_markdown()]))

    def statement_markdown(self) -> str:
        lists = {"Assumptions": self.assumptions, "Names": self.definitions}
        lines = ["**Statement**", *(claim.markdown() for claim in self.statement)]
        lines += [f"**{name}:** " + "; ".join(f"${x.latex}$" for x in items) for name, items in lists.items() if items]
        lines += [f"**Rests on:** {'; '.join(self.rests_on)}."] * bool(self.rests_on)
        return "\n\n".join(lines)

    def steps_markdown(self) -> str:
        lines = ["**Steps**"]
        for i, step in enumerate(self.steps, 1):
            mark = f"**✗ {step.verdict.capitalize()}.** {step.finding.markdown()}" if step.finding else "✓"
            lines.append(f"{i}. {step.reason} {mark}\n\n    {step.math.markdown()}")
        first, _, rest = self.verdict.partition(".")
        return "\n\n".join([*lines, f"**{first}.**{rest * self.proved}"])

    def _repr_markdown_(self) -> str:
        return f"### {self.title}\n\n{self.markdown()}"

    def __repr__(self) -> str:
        lines = [self.title, "=" * len(self.title), *[self.summary] * bool(self.summary), ""]
        lists = {"Statement": self.statement, "Assumptions": [";  ".join(map(str, self.assumptions))]}
        for heading, items in (lists | {"Names": self.definitions, "Rests on": self.rests_on}).items():
            lines += [heading] * bool(items) + [f"    {item}" for item in items]
        lines.append("Steps")
        for i, step in enumerate(self.steps, 1):
            lines += [f"{i:>3}. {step.reason}", f"       {step.math}   [{'ok' if step.holds else 'FAILED'}]"]
        return "\n".join([*lines, self.verdict])


class Proofs(tuple[Proof, ...]):
    """A tuple of proofs that displays well in a notebook, grouped by subject."""

    def _repr_markdown_(self) -> str:
        return "\n\n".join(
            "\n\n".join([f"## {subject}"] * bool(subject) + [proof._repr_markdown_() for proof in proofs])
            for subject, proofs in groupby(self, lambda proof: proof.subject)
        )

    def __repr__(self) -> str:
        return "\n\n".join(
            "\n\n".join([subject.upper()] * bool(subject) + [repr(proof) for proof in proofs])
            for subject, proofs in groupby(self, lambda proof: proof.subject)
        )
