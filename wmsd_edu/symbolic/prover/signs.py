"""The sign of a term, from the signs of its parts and from known facts. The term must exist."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache, reduce
from typing import NamedTuple

import sympy as sp

from ..vectors import Bracket, Larger, Largest, Quantity, Reduction, Smaller, Total, pull_out
from .terms import ANY, NEGATIVE, NONNEGATIVE, POSITIVE, RELATIONS, ZERO, Link, Signs, declared

MOST_FACTS = 3  # that are combined for one sum


class Fact(NamedTuple):
    expr: sp.Expr
    signs: Signs

    @classmethod
    def of(cls, link: Link) -> "Fact":
        return cls(link.left - link.right, RELATIONS[link.relation])


@dataclass(frozen=True)
class Facts:
    known: tuple[Fact, ...]
    _found: dict[tuple[sp.Expr, int], Signs] = field(default_factory=dict)

    def sign(self, expr: sp.Expr, most: int = MOST_FACTS) -> Signs:
        if (expr, most) not in self._found:
            self._found[expr, most] = self._sign(expr, most)
        return self._found[expr, most]

    def _sign(self, expr: sp.Expr, most: int) -> Signs:
        """Where the term is a multiple of a fact plus a rest, the signs of those two narrow its own."""
        signs, terms = self._from_parts(expr, most), _terms(expr)
        for fact in (*self.known, *_bounds(terms)) if most else ():
            if len(signs) <= 1:
                return signs
            for multiple, rest in _splits(expr, fact.expr) if terms.keys() & _terms(fact.expr).keys() else ():
                signs &= _plus(_times(self.sign(multiple), fact.signs), self.sign(rest, most - 1))
        for term in terms if most and len(signs) > 1 else ():
            if values := candidates(term):
                signs &= frozenset().union(*(self.sign(expr + terms[term] * (x - term), most - 1) for x in values))
        return signs

    def _from_parts(self, expr: sp.Expr, most: int) -> Signs:
        if expr.is_number and not expr.atoms(sp.Function):
            return POSITIVE if expr.is_positive else NEGATIVE if expr.is_negative else ZERO if expr == 0 else ANY
        if isinstance(expr, Quantity):
            if expr.definition is not None:
                return self.sign(expr.definition, most)
            link = declared(expr)
            return ANY if link is None else POSITIVE if link.right == 1 else RELATIONS[link.relation]
        if isinstance(expr, Reduction) and expr.written_out() != expr:
            return self.sign(expr.written_out(), most)
        parts = [self.sign(part, most) for part in expr.args]
        if isinstance(expr, Total):
            pulled = pull_out(expr)
            return _plus(parts[0], parts[0]) & (self.sign(pulled, most - 1) if most and pulled != expr else ANY)
        if expr.is_Pow:
            signs = parts[0] - ZERO if expr.exp < 0 else parts[0]
            return ANY if expr.exp == 0 else signs if expr.exp.is_odd else frozenset(map(abs, signs))
        if isinstance(expr, sp.Abs):
            return frozenset(map(abs, parts[0]))
        if isinstance(expr, Smaller | Larger):
            return frozenset((min if isinstance(expr, Smaller) else max)(a, b) for a in parts[0] for b in parts[1])
        if isinstance(expr, Bracket | Largest):
            return parts[0]
        return reduce(_COMBINE[expr.func], parts) if expr.func in _COMBINE else ANY


@cache
def _plus(first: Signs, second: Signs) -> Signs:
    return frozenset().union(*(ANY if a * b < 0 else {a or b} for a in first for b in second))


@cache
def _times(first: Signs, second: Signs) -> Signs:
    return frozenset(a * b for a in first for b in second)


_COMBINE: dict[type, Callable[[Signs, Signs], Signs]] = {sp.Add: _plus, sp.Mul: _times}


@lru_cache(maxsize=4096)
def _terms(expr: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    return {term: size for term, size in expr.as_coefficients_dict().items() if size}


@lru_cache(maxsize=16384)
def _splits(expr: sp.Expr, other: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
    """The ways to write `expr` as a multiple of `other` plus a rest, so that a term which they share is gone."""
    ours, theirs = _terms(expr), _terms(other)
    multiples = {ours[term] / theirs[term] for term in ours.keys() & theirs.keys() if term is not sp.S.One}
    return [(multiple, expr - multiple * other) for multiple in multiples]


def _bounds(terms: dict[sp.Expr, sp.Expr]) -> Iterator[Fact]:
    """What holds by the very meaning of max, min and the absolute value."""
    for term in terms:
        for part in term.args if isinstance(term, Largest) else candidates(term):
            yield Fact(part - term if isinstance(term, Smaller) else term - part, NONNEGATIVE)


def candidates(term: sp.Expr) -> tuple[sp.Expr, ...]:
    """The two values of which a max, a min or an absolute value is one."""
    if isinstance(term, sp.Abs):
        return term.args[0], -term.args[0]
    return term.args if isinstance(term, Smaller | Larger) else ()
