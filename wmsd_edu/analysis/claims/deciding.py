"""Decides a claim: first on small problems, and then with the prover."""

from collections.abc import Iterator, Sequence

from ...symbolic.argument import Argument, Theorem
from ...symbolic.definitions import w
from ...symbolic.prover.cases import THOROUGH, counterexample, small_cases
from ...symbolic.prover.existence import STANDING
from ...symbolic.prover.findings import IMPOSSIBLE, Finding, undecided
from ...symbolic.prover.terms import Link, links
from ...symbolic.vectors import Largest
from .answer import Answer
from .reading import in_sympy, read_claim

_SCALED = (w, "<=", Largest(w), "=", 1)

Read = Sequence[tuple[Link, list[Link]]]


def answers(text: str) -> Iterator[Answer]:
    """Better and better answers. Whoever cannot wait for the next one may keep the last."""
    typed = read_claim(text)
    yield Answer(text, typed.latex, Finding("undecided", "It is too hard to work out."))
    conditions, claims = ([in_sympy(one) for one in part] for part in (typed.conditions, typed.claims))
    finding = _tried(conditions, claims)
    yield Answer(text, typed.latex, finding)
    if not finding.cases:
        return

    def claim(proof: Argument) -> None:
        proof.assume(*_SCALED)
        for link, risks in conditions:
            proof.need(*(risk.left for risk in risks))
            proof.assume(*link)
        for link, risks in claims:
            proof.need(*(risk.left for risk in risks))
            proof.conclude(*link, because="This follows from the definitions, and from the steps before it, if any.")

    proof = Theorem(claim).proof
    if proof.proved:
        yield Answer(text, typed.latex, proof=proof)


def _tried(conditions: Read, claims: Read) -> Finding:
    given = [*STANDING, *links(*_SCALED)]
    for link, risks in conditions:
        if risks and (finding := counterexample(small_cases([], given, THOROUGH, risks), given, risks, test=False)):
            return finding
        given.append(link)
    claimed, risks = [link for link, _ in claims], [risk for _, risks in claims for risk in risks]
    cases = small_cases([], given, THOROUGH, claimed)
    finding = counterexample(cases, given, risks, test=False) or counterexample(cases, given, claimed, test=True)
    return finding or (undecided(len(cases)) if cases else IMPOSSIBLE)
