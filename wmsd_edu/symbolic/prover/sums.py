"""The algebra of sums over n criteria: what lets one calculation cover every n.

Multiply out each summand and move whatever does not depend on j in front of the sum. What is left is
a handful of basic sums, such as Σw² and Σw²u, and sympy treats those as ordinary unknowns.
"""

from functools import cache, lru_cache

import sympy as sp

from ..definitions import w
from ..vectors import Quantity, Total, constant_and_varying, n, scalar


@lru_cache(maxsize=16384)
def in_basic_sums(expr: sp.Expr) -> sp.Expr:
    """Rewrite an unfolded expression in basic sums, with each root in a canonical form."""
    if not expr.args:
        return expr
    parts = [in_basic_sums(part) for part in expr.args]
    if isinstance(expr, Total):
        terms = map(constant_and_varying, sp.Add.make_args(sp.expand(sp.factor(parts[0]))))
        return sp.factor(sum(constant * _basic_sum(varying) for constant, varying in terms))
    if expr.is_Pow and not expr.exp.is_integer:
        return _root(parts[0], parts[1])
    return expr.func(*parts)


@lru_cache(maxsize=1024)
def cancels(expr: sp.Expr) -> bool:
    """Whether an expression in basic sums is zero wherever it exists."""
    as_roots = expr.replace(sp.Abs, lambda part: sp.sqrt(sp.expand(part**2)))
    numerator, denominator = sp.together(as_roots).as_numer_denom()
    return sp.expand(numerator) == 0 and denominator != 0


@cache
def _basic_sum(term: sp.Expr) -> Quantity:
    if term == 1:
        return n
    # Some weight is positive, so Σw and Σw² are. Σw²u is merely non-negative: u may be zero.
    sign = "positive" if term in (w, w**2) else "nonnegative" if term.is_nonnegative else "finite"
    basic = scalar(f"Σ{term}", "", **{sign: True})
    basic.definition = Total(term)
    return basic


def _root(radicand: sp.Expr, exponent: sp.Rational) -> sp.Expr:
    """Take the non-negative factors out of a root, and multiply out what stays under it."""
    outside, inside = sp.S.One, sp.S.One
    for factor in sp.Mul.make_args(sp.factor(radicand)):
        base, power = factor.as_base_exp()
        if base.is_nonnegative or (base.is_real and power.is_even):
            outside *= abs(base) ** (power * exponent)
        else:
            inside *= factor
    return outside * sp.expand(inside) ** exponent
