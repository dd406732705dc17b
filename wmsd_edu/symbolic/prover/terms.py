"""What a claim is made of: the terms that the prover knows, values put into them, and links between them."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import sympy as sp

from ..notation import Math, chain, write
from ..vectors import Bracket, Dot, Larger, Largest, Mean, Norm, Quantity, Smaller, Total, define, is_vector, n

Signs: TypeAlias = frozenset[int]
"""The signs that a number may have, or that the components of a vector may have."""

NEGATIVE, ZERO, POSITIVE = frozenset({-1}), frozenset({0}), frozenset({1})
RELATIONS = {"=": ZERO, "<": NEGATIVE, "<=": NEGATIVE | ZERO, ">": POSITIVE, ">=": POSITIVE | ZERO}
NONNEGATIVE, NONZERO, ANY = RELATIONS[">="], NEGATIVE | POSITIVE, NEGATIVE | ZERO | POSITIVE

OPERATIONS = (sp.Add, sp.Mul, sp.Pow, sp.Abs, Smaller, Larger, Bracket, Total, Mean, Dot, Norm, Largest)

_DECLARATIONS = {"real": "", "positive": ">", "nonnegative": ">=", "negative": "<", "nonpositive": "<="}
_DECLARED = [(sp.Dummy(**{"real": True, word: True}).assumptions0, sign) for word, sign in _DECLARATIONS.items()]

Part: TypeAlias = sp.Expr | int | float | str
"""A chain alternates terms and relations: `a, "=", b, ">=", 0`."""
Changes: TypeAlias = Mapping[Quantity, sp.Expr | int]


class Link(NamedTuple):
    """One equation or inequality. Between vectors it holds for every component."""

    left: sp.Expr
    relation: str
    right: sp.Expr

    @property
    def sides(self) -> tuple[sp.Expr, sp.Expr]:
        return self.left, self.right

    @property
    def parts(self) -> frozenset[sp.Expr]:
        return _parts_of_both(*self.sides)


def links(*parts: Part) -> list[Link]:
    """The links of a chain."""
    if len(parts) < 3 or len(parts) % 2 == 0 or not set(parts[1::2]) <= RELATIONS.keys():
        raise ValueError("A chain alternates terms and relations. The relations are =, <, <=, > and >=.")
    terms = [exact(part) for part in parts[::2]]
    return [Link(a, str(relation), b) for a, relation, b in zip(terms, parts[1::2], terms[1:], strict=False)]


def ends(steps: list[Link]) -> Link:
    """What a whole chain says about its first and last terms."""
    relations = {link.relation for link in steps} - {"="}
    if len({relation[0] for relation in relations}) > 1:
        raise ValueError("A chain may not mix < and >.")
    return Link(steps[0].left, min(relations, key=len, default="="), steps[-1].right)


def written(*steps: Link) -> Math:
    """A chain. One that is about vectors is written for their j-th components, unless it only names them."""
    terms = [steps[0].left, *(link.right for link in steps)]
    by_component = any(map(is_vector, terms)) and any(link.relation != "=" for link in steps)
    by_component |= any(is_vector(term) and term.has(sp.Pow, sp.Abs, Smaller, Larger) for term in terms)
    shown = [write(term, by_component=by_component) for term in terms]
    return chain(
        shown[0], *(part for link, term in zip(steps, shown[1:], strict=True) for part in (link.relation, term))
    )


def exact(term: Part) -> sp.Expr:
    """A decimal stands for the fraction that it shows. Text is never read."""
    expr = sp.sympify(term, strict=True)
    return expr.xreplace({number: sp.Rational(str(number)) for number in expr.atoms(sp.Float)})


def declared(quantity: Quantity) -> Link | None:
    """The sign that an input was made with."""
    if quantity is n:
        return Link(n, ">=", sp.S.One)
    relation = next((sign for facts, sign in _DECLARED if quantity.assumptions0 == facts), "")
    return Link(quantity, relation, sp.S.Zero) if relation else None


def is_known(part: sp.Basic) -> bool:
    """Whether the prover knows this number, name or operation. Its arguments are not looked at."""
    if isinstance(part, Quantity):
        return part is n or any(part.assumptions0 == facts for facts, _ in _DECLARED)
    return bool(part.is_Rational) or (part.func in OPERATIONS and (not part.is_Pow or part.exp.is_Rational))


@lru_cache(maxsize=4096)
def parts_of(expr: sp.Expr) -> frozenset[sp.Expr]:
    """Everything in a term: inside definitions too, and whatever `at` replaced or put in."""
    return frozenset({expr}).union(*map(parts_of, _inside(expr)))


@lru_cache(maxsize=1024)
def _parts_of_both(left: sp.Expr, right: sp.Expr) -> frozenset[sp.Expr]:
    return parts_of(left) | parts_of(right)


def ingredients(*terms: sp.Expr) -> list[Quantity]:
    """The names among `parts_of`, oldest first."""
    names = {part for term in terms for part in parts_of(term) if isinstance(part, Quantity)}
    return sorted(names, key=lambda name: name.dummy_index)


def inputs(*terms: sp.Expr) -> list[Quantity]:
    return [name for name in ingredients(*terms) if name.definition is None]


def at(quantity: Quantity, changes: Changes) -> Quantity:
    """The value of a quantity when some of its ingredients are replaced."""
    for old in changes:
        if old not in parts_of(quantity):
            raise ValueError(f"{quantity.name} is not defined in terms of {old.name}.")
    return _at(quantity, checked(changes))


def checked(changes: Changes) -> tuple[tuple[Quantity, sp.Expr], ...]:
    for old, new in changes.items():
        if not isinstance(old, Quantity) or old is n or (is_vector(exact(new)) and not old.per_criterion):
            raise ValueError("Only a name can be replaced: not n, and not a number by a vector.")
    return tuple((old, exact(new)) for old, new in changes.items())


def put_in(expr: sp.Expr, changes: Changes) -> sp.Expr:
    """Replace names. Each other name that depends on them becomes that name `at` the changes."""
    if expr in changes:
        return exact(changes[expr])
    relevant = tuple((old, exact(new)) for old, new in changes.items() if old in parts_of(expr))
    if not relevant:
        return expr
    return _at(expr, relevant) if isinstance(expr, Quantity) else expr.func(*(put_in(a, changes) for a in expr.args))


@lru_cache(maxsize=4096)
def _at(quantity: Quantity, changes: tuple[tuple[Quantity, sp.Expr], ...]) -> Quantity:
    pairs = [(write(old), write(new)) for old, new in changes]
    text = ", ".join(f"{old} → {new}" for old, new in pairs)
    latex = r",\ ".join(rf"{old.latex} \to {new.latex}" for old, new in pairs)
    definition = put_in(quantity if quantity in dict(changes) else quantity.definition, dict(changes))
    result = define(f"{quantity.name}[{text}]", rf"\left. {quantity.latex} \right|_{{{latex}}}", definition)
    result.origin = quantity, dict(changes)
    return result


def _inside(expr: sp.Expr) -> Iterator[sp.Expr]:
    yield from expr.args
    if isinstance(expr, Quantity) and expr.origin:
        yield from (expr.origin[0], *expr.origin[1].values())
    elif isinstance(expr, Quantity) and expr.definition is not None:
        yield expr.definition
