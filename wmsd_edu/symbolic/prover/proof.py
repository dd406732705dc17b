"""The record of a proof, as a student reads it."""

from dataclasses import dataclass
from itertools import groupby

from ..notation import Math
from .findings import Finding


@dataclass(frozen=True)
class ProofStep:
    math: Math
    reason: str
    holds: bool
    finding: Finding | None = None

    @property
    def verdict(self) -> str:
        """ "proved", "refuted", "undefined" or "undecided"."""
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
            return " ".join(
                ["Proved for every number of criteria n.", *["Taken as given:"][: len(self.lemmas)], *self.lemmas]
            )
        failed = [
            f"Step {i} is {step.verdict}. {step.finding}" for i, step in enumerate(self.steps, 1) if not step.holds
        ]
        return " ".join(["NOT PROVED.", *failed])

    def markdown(self) -> str:
        """Everything but the title."""
        return "\n\n".join(filter(None, [self.summary, self.statement_markdown(), self.steps_markdown()]))

    def statement_markdown(self) -> str:
        lists = {"Assumptions": self.assumptions, "Names": self.definitions}
        lines = ["**Statement**", *(claim.markdown() for claim in self.statement)]
        lines += [
            f"**{name}:** " + ";&ensp; ".join(f"${x.latex}$" for x in items) for name, items in lists.items() if items
        ]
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
        lines = [self.title, "=" * len(self.title), self.summary, ""] * bool(self.title)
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
