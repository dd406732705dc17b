"""An argument: assumptions and steps, each checked as it is made."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

import sympy as sp

from ..notation import Math, joined, write
from ..vectors import Quantity
from .cases import QUICK, THOROUGH, counterexample, small_cases
from .checker import Checker
from .evaluation import Case
from .existence import allowed
from .findings import IMPOSSIBLE, Finding, undecided, unknown
from .proof import ProofStep
from .terms import Changes, Link, Part, checked, ends, inputs, is_known, links, parts_of, put_in, written

if TYPE_CHECKING:
    from .theorem import Theorem


class Claim(NamedTuple):
    """A link, and the conditions under which it is claimed."""

    link: Link
    where: tuple[Link, ...] = ()

    @property
    def math(self) -> Math:
        return _qualified(written(self.link), self.where)

    def under(self, changes: Changes) -> "Claim":
        changed = [
            Link(put_in(a, changes), relation, put_in(b, changes)) for a, relation, b in (self.link, *self.where)
        ]
        return Claim(changed[0], tuple(changed[1:]))


@dataclass
class Argument:
    search: Callable[["Argument", Sequence[Link], bool], None] | None = None
    """Tries to add the steps that a step needs, when the checker cannot confirm it as it stands."""
    checker: Checker = field(default_factory=Checker)
    assumptions: list[list[Link]] = field(default_factory=list)
    conditions: tuple[Link, ...] = ()
    conclusions: list[Claim] = field(default_factory=list)
    steps: list[ProofStep] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    """Every link of every step, with all that is assumed there."""
    terms: list[sp.Expr] = field(default_factory=list)
    """Everything that is printed."""
    recalled: list["Theorem"] = field(default_factory=list)
    lemmas: list[str] = field(default_factory=list)
    _cases: dict[object, list[Case]] = field(default_factory=dict)

    @property
    def given(self) -> tuple[Link, ...]:
        return (*(link for chain in self.assumptions for link in chain), *self.conditions)

    def assume(self, *parts: Part) -> None:
        """Add to the theorem's assumptions."""
        if self.conditions or any(claim.where for claim in self.conclusions):  # it could make that `where` impossible
            raise ValueError("Put every `assume` before the first `where`.")
        if self._supposed(links(*parts)):
            self.assumptions.append(links(*parts))

    @contextmanager
    def where(self, *parts: Part) -> Iterator[None]:
        """Assume something for some steps only."""
        checker, conditions = self.checker, self.conditions
        if self._supposed(links(*parts)):
            self.conditions += tuple(links(*parts))
        yield
        self.checker, self.conditions = checker, conditions

    def need(self, *terms: sp.Expr) -> None:
        """Check that terms exist, although no step shows them."""
        for term in terms:
            if finding := self._examined([Link(term, "=", term)], test=False):
                self.steps.append(ProofStep(write(term), "This must have a value.", False, finding))

    def let(self, *quantities: Quantity) -> None:
        """Show the reader what these names stand for. Names that a step uses are shown anyway."""
        self.terms += quantities

    def take_as_given(self, lemma: str) -> None:
        """Tell the reader what the summary needs beyond the statement. No step can use it."""
        self.lemmas.append(lemma)

    def recall(self, earlier: "Theorem", changes: Changes | None = None, only: Sequence[sp.Expr | Link] = ()) -> None:
        """Use the conclusions of an earlier theorem. If that one fails, so does this.

        `changes` are put into it. `only` picks conclusions, themselves or by their left sides. One whose
        assumptions are not confirmed here is printed with them, and is not used.
        """
        changes, shown = dict(checked(changes or {})), []
        if any(old.definition is not None for old in changes) or unknown(list(changes.values())):
            raise ValueError("Only a theorem's inputs can be replaced, and only by terms that the prover knows.")
        rules = (*(Link(new, "=", new) for new in changes.values()), *allowed(changes))  # the new values must exist
        for link, where in earlier.argument.conclusions:
            if not only or link in only or link.left in only:
                link, where = Claim(link, (*earlier.argument.given, *where)).under(changes)
                self.terms += [*changes.values(), *(side for one in (link, *where) for side in one.sides)]
                shown.append(Claim(link, tuple(need for need in (*rules, *where) if not self.checker.holds(need))))
                self.checker = self.checker if shown[-1].where else self.checker.knowing(link)
        proof = earlier.proof
        finding = None if proof.proved else Finding("undecided", "The theorem that it recalls is not proved.")
        if changes and not finding:  # as they stand, the conclusions were tried in their own theorem
            used = [claim.link for claim in shown if not claim.where]
            finding = counterexample(self.cases(QUICK), self.given, used, test=True)
        math = _qualified(joined([claim.math for claim in shown]), self.conditions)
        self.steps.append(ProofStep(math, f"Recall “{proof.title}”.", not finding, finding))
        self.recalled.append(earlier)

    def show(self, *parts: Part, because: str) -> None:
        """One step. Every link of the chain is checked, and what it establishes may be used later."""
        chain = links(*parts)
        whole = ends(chain)
        finding = self._examined(chain, test=True)
        self.steps.append(ProofStep(_qualified(written(*chain), self.conditions), because, not finding, finding))
        self.claims += [Claim(link, self.given) for link in chain]
        if not finding:
            self.checker = self.checker.knowing(whole)

    def conclude(self, *parts: Part, because: str) -> None:
        """A step whose two ends become part of the theorem's statement."""
        self.show(*parts, because=because)
        self.conclusions.append(Claim(ends(links(*parts)), self.conditions))

    def finish(self) -> None:
        """Assumptions that come after the last step must be possible too."""
        if self.assumptions and all(step.holds for step in self.steps) and not self.cases(QUICK):
            self.steps.append(
                ProofStep(joined([written(*c) for c in self.assumptions]), "Assume this.", False, IMPOSSIBLE)
            )

    def plausible(self, link: Link) -> bool:
        """Whether a link holds on a few small problems."""
        return not counterexample(self.cases(QUICK), self.given, [link], test=True)

    def checkpoint(self) -> Callable[[], None]:
        """A function that takes back every step from now on."""
        before = {name: list(value) if isinstance(value, list) else value for name, value in vars(self).items()}
        return lambda: vars(self).update({k: list(v) if isinstance(v, list) else v for k, v in before.items()})

    def cases(self, most: int, near: Sequence[Link] = ()) -> list[Case]:
        names = inputs(*(term for term in self.terms if all(map(is_known, parts_of(term)))))
        key = (*names, *self.given, most, *near)
        if key not in self._cases:
            self._cases[key] = small_cases(names, self.given, most, near)
        return self._cases[key]

    def _supposed(self, chain: list[Link]) -> bool:
        """Take these as true, if their terms exist."""
        if finding := self._examined(chain, test=False):
            self.steps.append(ProofStep(written(*chain), "Assume this.", False, finding))
        for link in () if finding else chain:
            self.checker = self.checker.knowing(link)
        return not finding

    def _examined(self, chain: list[Link], test: bool) -> Finding | None:
        """None if the terms exist and, with `test`, the links hold. The checker and the small cases must agree."""
        terms = [side for link in chain for side in link.sides]
        self.terms += terms
        if finding := unknown(terms):
            return finding

        def confirmed() -> bool:
            return all(map(self.checker.holds, chain)) if test else not any(self.checker.doubts(*terms))

        if not self.cases(QUICK):
            return IMPOSSIBLE
        if finding := counterexample(self.cases(QUICK), self.given, chain, test):
            closer = finding.verdict == "refuted" and counterexample(
                self.cases(THOROUGH, chain), self.given, chain, False
            )
            return closer or finding
        if confirmed():
            return None
        if self.search:
            search, undo, self.search = self.search, self.checkpoint(), None
            search(self, chain, test)
            self.search = search
            if confirmed():
                return None
            undo()
        cases = self.cases(THOROUGH, chain)
        return counterexample(cases, self.given, chain, test) or undecided(len(cases))


def _qualified(math: Math, where: Sequence[Link]) -> Math:
    if not where:
        return math
    given = joined([written(link) for link in where])
    return Math(rf"{math.latex} \quad \text{{where }} {given.latex}", f"{math}  where {given}")
