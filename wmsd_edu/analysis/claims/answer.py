"""What `check_claim` returns."""

from dataclasses import dataclass

from ...numeric.ranking import Ranking, rank
from ...symbolic.prover.findings import Finding
from ...symbolic.prover.proof import Proof
from ...text import one_line

_OPENINGS = {
    "refuted": "The claim is false. One counterexample is enough.",
    "undefined": "The claim does not always have a value. Add a condition with “if” to rule that out.",
    "undecided": "We do not know. The claim may be true or false.",
}


@dataclass(frozen=True, repr=False)
class Answer:
    claim: str
    latex: str
    """The claim as it was read."""
    finding: Finding | None = None
    proof: Proof | None = None
    """The steps, if it is proved."""

    @property
    def verdict(self) -> str:
        """ "proved", "refuted", "undefined" or "undecided"."""
        return self.finding.verdict if self.finding else "proved"

    @property
    def cases(self) -> int:
        """In how many cases an undecided claim held."""
        return self.finding.cases if self.finding else 0

    @property
    def example(self) -> dict[str, tuple[float, ...]] | None:
        """The "u" and "w" at which the claim is false or has no value."""
        return self.finding.example if self.finding and self.finding.example else None

    @property
    def ranking(self) -> Ranking | None:
        """That example as a table of one alternative, for drawing it in the plane."""
        return rank([self.example["u"]], self.example["w"], domains=(0, 1)) if self.example else None

    @property
    def headline(self) -> str:
        if self.finding:
            return f"{self.verdict.capitalize()}. {_OPENINGS[self.verdict]}"
        return "Proved. The claim is true for every number of criteria."

    def __repr__(self) -> str:
        return f"{one_line(self.claim)}\n{self.headline}\n{self.finding or self.proof}"

    def markdown(self) -> str:
        """Everything after the claim and the headline."""
        return self.finding.markdown() if self.finding else self.proof.markdown() if self.proof else ""

    def _repr_markdown_(self) -> str:
        return f"$\\displaystyle {self.latex}$\n\n**{self.headline}**\n\n{self.markdown()}"
