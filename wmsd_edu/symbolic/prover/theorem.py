"""A theorem is a function that takes an `Argument` through its steps. This file turns that into a `Proof`."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from inspect import cleandoc

import sympy as sp

from ..definitions import GLOSSARY, u, utility, w, weights
from ..notation import Math, chain, formula
from ..vectors import Largest, Quantity, Reduction, n
from .argument import Argument
from .existence import STANDING
from .findings import Finding
from .proof import Proof, ProofStep
from .terms import Link, declared, ingredients, parts_of, written

LEMMAS = {
    Reduction: "A finite sum may be split term by term, and constant factors moved in front of it. "
    "A sum of non-negative terms is non-negative, and positive if one term is.",
    Largest: "No component is above the largest, and a non-negative factor may be moved in front of it.",
}
_FAMILIAR = {*GLOSSARY[:-1]} - {utility, weights}
_SHIPPED = __name__.replace("prover.theorem", "theorems.")


@dataclass(frozen=True)
class Theorem:
    """Its function's docstring holds the title and, after a blank line, the claim in plain words."""

    argue: Callable[[Argument], None]

    @property
    def title(self) -> str:
        return (self.argue.__doc__ or "").partition("\n")[0].removesuffix(".")

    @cached_property
    def argument(self) -> Argument:
        # The search draws on the library's own theorems, so those spell out every step.
        argument = Argument(None if str(self.argue.__module__).startswith(_SHIPPED) else _search)
        self.argue(argument)
        argument.finish()
        return argument

    @cached_property
    def proof(self) -> Proof:
        argument = self.argument
        names = [name for name in ingredients(*argument.terms) if not name.origin]
        parts = frozenset().union(*map(parts_of, argument.terms))
        lemmas = [lemma for kind, lemma in LEMMAS.items() if any(isinstance(part, kind) for part in parts)]
        lemmas += [*argument.lemmas, *(lemma for earlier in argument.recalled for lemma in earlier.proof.lemmas)]
        defined = [name for name in names if name.definition is not None and name not in _FAMILIAR]
        return Proof(
            name=self.argue.__name__,
            title=self.title,
            summary=" ".join(cleandoc(self.argue.__doc__ or "").partition("\n\n")[2].split()),
            statement=tuple(claim.math for claim in argument.conclusions),
            assumptions=_assumptions(names, argument.assumptions),
            steps=(*argument.steps, *_namesakes(names)),
            lemmas=tuple(dict.fromkeys(lemmas)),
            definitions=tuple(formula(name, by_component=name.per_criterion) for name in defined),
            rests_on=tuple(dict.fromkeys(earlier.title for earlier in argument.recalled)),
        )


def _search(argument: Argument, chain: Sequence[Link], test: bool) -> None:
    from .search import add_steps

    add_steps(argument, chain, test)


def _assumptions(names: list[Quantity], assumed: list[list[Link]]) -> tuple[Math, ...]:
    """The standing ones, those of the theorem, and every sign that one of its inputs was made with."""
    being_defined = {name.name for name in names if name not in (u, w)}
    standing = [(n, (Link(n, ">=", sp.S.One),)), (w, STANDING[:1]), (w, STANDING[1:2]), (u, STANDING[2:])]
    chains = [chain for name, chain in standing if name in names or name.name not in being_defined] + assumed
    said = {form for chain in assumed for link in chain for form in (link, _turned(link))}
    signs = [sign for name in names if name not in (n, u, w) and (sign := declared(name)) and sign not in said]
    return tuple(written(*chain) for chain in (*chains, *([sign] for sign in signs)))


def _turned(link: Link) -> Link:
    return Link(link.right, link.relation.translate(str.maketrans("<>", "><")), link.left)


def _namesakes(names: list[Quantity]) -> list[ProofStep]:
    """A proof in which one sign has two meanings could be false as it is printed."""
    twice = [text for way in ("name", "latex") for text, k in Counter(getattr(x, way) for x in names).items() if k > 1]
    name = next((name for name in names if name.name in twice or name.latex in twice), None)
    if name is None:
        return []
    finding = Finding("undecided", "Two different things are both written {}. Give each its own name.", (chain(name),))
    return [ProofStep(chain(name), "Each name has one meaning.", False, finding)]
