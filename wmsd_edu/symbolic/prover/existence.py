"""What must hold for a term to exist. It is read off the term as written, before anything can cancel."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

import sympy as sp

from ..definitions import to_anti_ideal, to_ideal, u, w
from ..derived import BOTH_DISTANCES, BOTH_PLANE_DISTANCES, PLANE_DISTANCES
from ..vectors import Quantity, Total
from .terms import NONNEGATIVE, NONZERO, RELATIONS, Changes, Link, Signs, declared, inputs, links, put_in

STANDING = (*links(w, ">=", 0), *links(Total(w), ">", 0), *links(0, "<=", u, "<=", 1))
"""What every theorem assumes."""

_CLEARER = {to_ideal + to_anti_ideal: BOTH_DISTANCES, sp.Add(*PLANE_DISTANCES.values()): BOTH_PLANE_DISTANCES}


class Condition(NamedTuple):
    expr: sp.Expr
    signs: Signs
    hint: sp.Expr = None
    """Another form of `expr`, whose sign is easier to see. It is checked like any other claim."""

    def under(self, changes: Changes) -> "Condition":
        return Condition(put_in(self.expr, changes), self.signs, self.hint and put_in(self.hint, changes))


def conditions(expr: sp.Expr, always: Callable[[Condition], bool]) -> Iterator[Condition]:
    """No division by zero, no root of a negative number and no value that a name may not take; innermost first.

    `always` says whether a condition holds for all inputs that are allowed. Such a one needs no second look
    when other allowed inputs are put in. It does when a defined name is replaced, also by an `at` further out.
    """
    seen: set[sp.Expr] = set()

    def visit(part: sp.Expr) -> Iterator[Condition]:
        if part in seen:
            return
        seen.add(part)
        if isinstance(part, Quantity) and part.origin:
            original, changes = part.origin
            for new in changes.values():
                yield from visit(new)
            yield from (Condition(link.left - link.right, RELATIONS[link.relation]) for link in allowed(changes))
            only_inputs = all(old.definition is None for old in changes)
            inner = conditions(original, always if only_inputs else lambda _: False)
            yield from (condition.under(changes) for condition in inner if not (only_inputs and always(condition)))
        elif isinstance(part, Quantity) and part.definition is not None:
            yield from visit(part.definition)
        for argument in part.args:
            yield from visit(argument)
        if part.is_Pow and not part.exp.is_integer:
            yield Condition(part.base, NONNEGATIVE)
        if part.is_Pow and part.exp < 0:
            yield Condition(part.base, NONZERO, _CLEARER.get(part.base))

    return visit(expr)


@lru_cache(maxsize=1024)
def rules(old: Quantity) -> list[Link]:
    """What is assumed of a name, and so of whatever takes its place."""
    if old in (u, w):
        return [rule for rule in STANDING if old in inputs(*rule.sides)]
    link = declared(old)
    return [link] if link else []


def allowed(changes: Changes) -> Iterator[Link]:
    for old in changes:
        for rule in rules(old):
            yield Link(put_in(rule.left, changes), rule.relation, put_in(rule.right, changes))
