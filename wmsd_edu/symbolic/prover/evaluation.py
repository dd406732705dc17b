"""A term's value in one small problem, to many digits. It uses none of the checker's algebra."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from math import prod
from typing import TypeAlias

import sympy as sp

from ..notation import Math, chain, write
from ..vectors import Bracket, Dot, Larger, Largest, Mean, Norm, Quantity, Smaller, Total, n
from .existence import rules
from .terms import RELATIONS, Link, parts_of, written

DIGITS = 100
Numbers: TypeAlias = Sequence[Decimal]
"""One number for each criterion, or a single one for all."""


class Undefined(ArithmeticError):
    """A term has no value. The reason has a {} for the mathematics that it is about."""

    def __init__(self, reason: str, about: Math) -> None:
        self.reason, self.about = reason, about


class Case:
    """Values for the inputs of a problem with `size` criteria."""

    def __init__(self, size: int, given: Mapping[Quantity, Sequence[Fraction]], digits: int = DIGITS) -> None:
        self.size, self.given, self.context = size, given, Context(prec=digits)
        self._known: dict[sp.Expr, Numbers] = {n: [Decimal(size)]}
        self._failures: dict[Link, list[int]] = {}

    def but(self, name: Quantity, values: Sequence[Fraction]) -> "Case":
        """With other values for one input. What does not depend on it is not worked out again."""
        case = Case(self.size, {**self.given, name: values})
        case._known = {expr: value for expr, value in self._known.items() if name not in parts_of(expr)}
        case._failures = {link: wrong for link, wrong in self._failures.items() if name not in link.parts}
        return case

    def value(self, expr: sp.Expr) -> Numbers:
        with localcontext(self.context):
            return self._value(expr)

    def failures(self, link: Link) -> list[int]:
        """The components in which a link is false. For a link between numbers, that is [0] or []."""
        if link not in self._failures:
            with localcontext(self.context):
                pairs = self._each([self._value(link.left), self._value(link.right)])
                signs = [int(self._sum([left, -right]).compare(0)) for left, right in pairs]
            self._failures[link] = [j for j, sign in enumerate(signs) if sign not in RELATIONS[link.relation]]
        return self._failures[link]

    def _value(self, expr: sp.Expr) -> Numbers:
        if (value := self._known.get(expr)) is None:
            value = self._known[expr] = self._name(expr) if isinstance(expr, Quantity) else self._operation(expr)
        return value

    def _name(self, name: Quantity) -> Numbers:
        if name.origin:
            return _Changed(self, name.origin[1])._value(name.origin[0])
        if name.definition is not None:
            return self._value(name.definition)
        return [Decimal(part.numerator) / part.denominator for part in self.given[name]]

    def _operation(self, expr: sp.Expr) -> Numbers:
        if expr.is_Rational:
            return [Decimal(expr.p) / expr.q]
        if expr.is_Pow:
            return [_power(number, expr) for number in self._value(expr.base)]
        rows = self._each([self._value(part) for part in expr.args])
        if expr.func in _BY_COMPONENT or expr.is_Add:
            return list(map(_BY_COMPONENT.get(expr.func, self._sum), rows))
        terms = [prod(row, start=Decimal(1)) for row in rows] * (self.size // len(rows))
        if isinstance(expr, Total | Dot | Mean):
            return [self._sum(terms) / (self.size if isinstance(expr, Mean) else 1)]
        return [{Largest: max(terms), Norm: self._sum([term * term for term in terms]).sqrt()}[expr.func]]

    def _each(self, parts: Sequence[Numbers]) -> list[tuple[Decimal, ...]]:
        longest = max(map(len, parts))
        return list(zip(*[part if len(part) == longest else [*part] * longest for part in parts], strict=True))

    def _sum(self, terms: Numbers) -> Decimal:
        """What is left of terms that cancel is rounding, and counts as zero."""
        total = sum(terms, Decimal(0))
        return total if abs(total) > max(map(abs, terms)).scaleb(20 - self.context.prec) else Decimal(0)


class _Changed(Case):
    """A case in which some names have the values of other terms."""

    def __init__(self, outer: Case, changes: Mapping[Quantity, sp.Expr]) -> None:
        super().__init__(outer.size, {}, outer.context.prec)
        self.outer, self.changes = outer, changes
        self._known |= {old: outer._value(new) for old, new in changes.items()}
        for rule in (rule for old in changes for rule in rules(old)):
            if self.failures(rule):
                raise Undefined("it puts in a value that breaks the rule {}", written(rule))

    def _name(self, name: Quantity) -> Numbers:
        return self.outer._value(name) if parts_of(name).isdisjoint(self.changes) else super()._name(name)


_BY_COMPONENT: dict[type, Callable[[Numbers], Decimal]] = {
    sp.Mul: lambda row: prod(row, start=Decimal(1)),
    sp.Abs: lambda row: abs(row[0]),
    Bracket: lambda row: row[0],
    Smaller: min,
    Larger: max,
}


def _power(base: Decimal, power: sp.Pow) -> Decimal:
    top, bottom = power.exp.p, power.exp.q
    if base < 0 and bottom > 1:
        raise Undefined("it takes a root, and {}", chain(write(power.base), "<", 0))
    if base == 0 and top < 0:
        raise Undefined("it divides by zero, since {}", chain(write(power.base), "=", 0))
    root = base if bottom == 1 else base.sqrt() if bottom == 2 else base ** (Decimal(1) / bottom)
    return root**top if top else Decimal(1)
