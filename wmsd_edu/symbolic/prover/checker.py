"""Decides one equation or inequality for symbolic n, from the definitions and from known facts.

A "yes" is a proof. A "no" means only that no proof was found.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import sympy as sp

from ..definitions import SD, WM, WSD, M, m, to_anti_ideal, to_ideal, w
from ..vectors import Bracket, Larger, Largest, Quantity, Reduction, Smaller, Total, constant_and_varying, n, scalar
from .existence import STANDING, Condition, conditions
from .signs import Fact, Facts
from .sums import cancels, in_basic_sums
from .terms import NONNEGATIVE, NONZERO, POSITIVE, RELATIONS, ZERO, Link, Signs, parts_of

UNKNOWNS = (m, WM, WSD, to_anti_ideal, to_ideal, M, SD)
"""An equation is first tried with these as plain unknowns. That is quicker, and often enough."""

_STANDING = (*map(Fact.of, STANDING), Fact(Total(w**2), POSITIVE), Fact(n - 1, NONNEGATIVE))


@dataclass(frozen=True)
class Checker:
    facts: Facts = field(default_factory=lambda: Facts(_STANDING))
    equations: Mapping[Quantity, sp.Expr] = field(default_factory=dict)

    def knowing(self, link: Link) -> "Checker":
        """A checker that may use this link, which must be true. So its terms exist."""
        facts = [Fact.of(link), *(Fact(doubt.expr, doubt.signs) for doubt in self.doubts(*link.sides))]
        facts += [Fact(expr.args[0], NONZERO) for expr, signs in facts if isinstance(expr, sp.Abs) and 0 not in signs]
        names = link.relation == "=" and isinstance(link.left, Quantity) and link.left not in {n, *parts_of(link.right)}
        equations = {**self.equations, link.left: link.right} if names else self.equations
        return Checker(Facts((*self.facts.known, *facts)), equations)

    def doubts(self, *terms: sp.Expr) -> Iterator[Condition]:
        """The conditions for the terms' existence that are not confirmed. Only the first is sure to make sense."""
        return (c for term in terms for c in conditions(term, _always) if not self.confirms(c))

    def confirms(self, condition: Condition) -> bool:
        expr, signs, hint = condition
        if self.has_sign(expr, signs):
            return True
        return (
            hint is not None and not any(self.doubts(hint)) and self.has_sign(hint, signs) and self._equal(expr, hint)
        )

    def holds(self, link: Link) -> bool:
        """Whether both sides exist, and the link is true."""
        if any(self.doubts(*link.sides)):
            return False
        if link.relation == "=":
            return self._equal(*link.sides)
        larger, smaller = link.sides if ">" in link.relation else link.sides[::-1]
        signs = RELATIONS[link.relation.replace("<", ">")]
        if self.has_sign(larger - smaller, signs):
            return True
        if self.has_sign(larger, NONNEGATIVE) and self.has_sign(larger**2 - smaller**2, signs):
            return True
        return 0 in signs and self._vanishes(larger - smaller)

    def has_sign(self, expr: sp.Expr, signs: Signs) -> bool:
        return self.facts.sign(expr) <= signs

    def _equal(self, a: sp.Expr, b: sp.Expr) -> bool:
        both = self.has_sign(a, NONNEGATIVE) and self.has_sign(b, NONNEGATIVE)
        differences = [a - b, a**2 - b**2] if both else [a - b]
        return any(self.has_sign(part, ZERO) for part in differences) or any(map(self._vanishes, differences))

    def _vanishes(self, expr: sp.Expr) -> bool:
        named = {*UNKNOWNS}.union(*(right.atoms(Quantity) for right in self.equations.values()))
        of_inputs = {old: new for old, new in self.equations.items() if old.definition is None}
        ways = (self._unfolded(expr, *way) for way in ((named, self.equations), ((), of_inputs)))
        return any(cancels(in_basic_sums(way).replace(sp.Abs, self._absolute)) for way in ways)

    def _unfolded(self, expr: sp.Expr, keep: Collection[Quantity], equations: Mapping[Quantity, sp.Expr]) -> sp.Expr:
        """With equations and definitions put in. The names to keep become unknowns of the same sign."""
        if expr in equations:
            return self._unfolded(equations[expr], keep, {old: new for old, new in equations.items() if old != expr})
        if isinstance(expr, Quantity) and expr.definition is not None:
            if expr in keep:
                return _unknown(expr, self.facts.sign(expr))
            return self._unfolded(expr.definition, keep, equations)
        if isinstance(expr, Reduction) and expr.written_out() != expr:
            return self._unfolded(expr.written_out(), keep, equations)
        if isinstance(expr, Smaller | Larger):
            (a, b), sign = expr.args, 1 if isinstance(expr, Larger) else -1
            return self._unfolded((a + b + sign * abs(a - b)) / 2, keep, equations)
        if isinstance(expr, sp.Abs) and not isinstance(plain := self._absolute(expr.args[0]), sp.Abs):
            return self._unfolded(plain, keep, equations)
        parts = [self._unfolded(part, keep, equations) for part in expr.args]
        if isinstance(expr, Largest):
            constant, varying = constant_and_varying(parts[0])
            return constant * Largest(varying) if self.has_sign(constant, NONNEGATIVE) else Largest(parts[0])
        return parts[0] if isinstance(expr, Bracket) else expr.func(*parts) if parts else expr

    def _absolute(self, expr: sp.Expr) -> sp.Expr:
        signs = self.facts.sign(expr)
        return expr if -1 not in signs else -expr if 1 not in signs else sp.Abs(expr, evaluate=False)


@lru_cache(maxsize=1024)
def _always(condition: Condition) -> bool:
    return Checker().confirms(condition)


@lru_cache(maxsize=1024)
def _unknown(name: Quantity, signs: Signs) -> Quantity:
    sign = "positive" if signs <= POSITIVE else "nonnegative" if signs <= NONNEGATIVE else "finite"
    unknown = scalar(name.name, name.latex, **{sign: True})
    unknown.per_criterion = name.per_criterion
    return unknown
