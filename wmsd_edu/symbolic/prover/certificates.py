"""Tries to write a polynomial as a sum of products of things that are known to be non-negative.

Such a sum shows the polynomial's sign at a glance. To find one, every candidate product is evaluated at many
random problems, and non-negative least squares picks the mix that equals the polynomial at all of them. That is
a guess in floating point, and it counts for nothing until the checker has confirmed it.
"""

import random
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal, localcontext
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, combinations_with_replacement, product
from math import comb, prod
from typing import Any

import numpy as np
import sympy as sp
from scipy.optimize import nnls

from ..definitions import WM, WSD, m, to_anti_ideal, to_ideal, u, w
from ..vectors import Bracket, n
from .evaluation import DIGITS, Case, Undefined
from .terms import inputs

HIGHEST_DEGREE, MOST_PRODUCTS, MOST_POINTS = 6, 10_000, 300
_LENGTHS = (WM, WSD, to_ideal, to_anti_ideal)


@dataclass(frozen=True, eq=False)
class Factor:
    shown: sp.Expr
    polynomial: sp.Expr
    """A positive multiple of it, multiplied out."""
    strict: bool
    source: Any = None
    """The theorem and the conclusion that say so, unless its sign is known already."""


@dataclass(frozen=True)
class Certificate:
    """The polynomial is `sum / multiplier`."""

    sum: sp.Expr
    multiplier: sp.Expr
    factors: list[Factor]


Product = tuple[Factor, ...]


def certificate(goal: sp.Expr, strict: bool, factors: list[Factor]) -> Certificate | None:
    """The simplest certificate that is found: low degrees come first, then few unknowns, then no squares."""
    points = _points([goal, *(factor.shown for factor in factors)])
    if len(points) < MOST_POINTS or any(x.is_number and not x.is_Rational for x in goal.atoms(sp.Pow)):
        return None
    if _is_scale_free(goal) and all(_is_scale_free(one.polynomial) for one in factors if not one.source):
        factors = [one for one in factors if _is_scale_free(one.polynomial)]
    exactly = _is_scale_free(goal) and all(_is_scale_free(one.polynomial) for one in factors)
    everything = unknowns(goal).union(*(unknowns(one.polynomial) for one in factors))
    squares = list(_squares(goal, sorted(everything, key=str), points))
    values = {one: np.array([float(point.value(one.shown)[0]) for point in points]) for one in (*factors, *squares)}
    own = max(_degrees(goal))
    circles = dict.fromkeys(
        frozenset(everything & (unknowns(goal) | more)) for more in ({m}, {m, *_LENGTHS} - {WSD}, everything)
    )
    for degree, circle in product(range(max(own, 1), HIGHEST_DEGREE + 1), circles):
        plain, squared = ([one for one in kind if unknowns(one.polynomial) <= circle] for kind in (factors, squares))
        if comb(len(plain) + degree - exactly, degree) > MOST_PRODUCTS:
            continue
        terms, rows = _products(plain, degree, exactly), comb(len(circle) + degree - exactly, degree) + 20
        multipliers = [one for one in _products(plain, degree - own, exactly) if _is_strict(one) or not strict]
        multipliers = (
            multipliers if len(multipliers) < 400 else [(*[one] * (degree - own),) for one in plain if one.strict]
        )
        for more in ([], [(one, *rest) for one in squared for rest in _products(plain, degree - 2, exactly)]):
            if len(more) <= MOST_PRODUCTS and (
                found := _solve(goal, strict, terms + more, multipliers, values, points[:rows])
            ):
                return found
    return None


def unknowns(expr: sp.Expr) -> set[sp.Expr]:
    """What the expression is a fraction of polynomials in."""
    if expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp.is_integer):
        return set().union(*map(unknowns, expr.args))
    return set() if expr.is_number else {expr}


@lru_cache(maxsize=1024)
def _degrees(polynomial: sp.Expr) -> set[int]:
    def degree(factor: sp.Expr) -> int:
        return 0 if factor.is_number else int(factor.exp) if factor.is_Pow and factor.exp.is_integer else 1

    return {sum(map(degree, sp.Mul.make_args(term))) for term in sp.Add.make_args(polynomial)}


def _is_scale_free(polynomial: sp.Expr) -> bool:
    """Whether it is made of lengths, and all its terms have one degree. Then so do those of a good certificate."""
    return len(_degrees(polynomial)) == 1 and unknowns(polynomial) <= {m, *_LENGTHS}


def _points(terms: Sequence[sp.Expr]) -> list[Case]:
    """Problems with nothing special about them, but for some that lie near the corners."""
    dice, points = random.Random(2306), []
    for _ in range(8 * MOST_POINTS):
        size, power = dice.choice([2, 2, 3, 3, 4, 7]), dice.choice([1, 1, 4, 40])

        def number(lean: int = 1) -> Fraction:
            near = max(round(500 * dice.random() ** lean), 1)
            return Fraction(dice.choice([near, 1000 - near]), 1000)

        names = (name for name in dict.fromkeys([u, w, *inputs(*terms)]) if name is not n)
        case = Case(
            size, {x: [number(power if x is u else 1) for _ in range(size if x.per_criterion else 1)] for x in names}
        )
        with suppress(Undefined):
            if all(case.value(term) for term in terms):
                points.append(case)
        if len(points) == MOST_POINTS:
            break
    return points


def _squares(goal: sp.Expr, names: list[sp.Expr], points: list[Case]) -> Iterator[Factor]:
    """Squares of simple differences, and of those that vanish where the goal comes closest to zero."""

    def unit(x: sp.Expr) -> sp.Expr:
        return m if x in _LENGTHS else sp.S.One

    sizes = [sum(abs(point.value(term)[0]) for term in sp.Add.make_args(goal)) for point in points]
    tightest = min(zip(points, sizes, strict=True), key=lambda pair: pair[0].value(goal)[0] / (pair[1] or 1))[0]
    bases = [a - b for a, b in combinations(names, 2) if (a in (*_LENGTHS, m)) == (b in (*_LENGTHS, m))]
    for x in names:
        ratio = Fraction(tightest.value(x / unit(x))[0])
        near = {Fraction(1, 2), *(ratio.limit_denominator(most) for most in (4, 10, 30))}
        bases += [x - sp.Rational(share) * unit(x) for share in sorted(near)]
    bases += [WM - m / 2 + sign * WSD for sign in (1, -1)]
    for base in dict.fromkeys(bases):
        if unknowns(base) <= {*names}:
            yield Factor(Bracket(base) ** 2, sp.expand(base**2), False)


def _products(factors: list[Factor], degree: int, exactly: bool) -> list[Product]:
    """Every product of this degree or, unless `exactly`, a lower one."""
    own = {one: max(_degrees(one.polynomial)) for one in factors}
    chosen = (one for size in range(degree + 1) for one in combinations_with_replacement(factors, size))
    return [one for one in chosen if degree * exactly <= sum(map(own.__getitem__, one)) <= degree]


def _is_strict(term: Product) -> bool:
    return all(factor.strict for factor in term)


def _solve(
    goal: sp.Expr,
    strict: bool,
    terms: list[Product],
    multipliers: Sequence[Product],
    values: dict[Factor, Any],
    points: list[Case],
) -> Certificate | None:
    """Non-negative amounts with which the terms add up to the multipliers times the goal."""
    if not terms or not multipliers:
        return None
    rows = len(points)
    wanted = np.array([float(point.value(goal)[0]) for point in points])
    both = [*terms, *multipliers]
    columns = np.array([prod((values[one][:rows] for one in term), start=np.ones(rows)) for term in both]).T
    columns[:, len(terms) :] *= -wanted[:, None]
    # The last row rules out the answer 0 = 0: the side that must be positive has a positive part.
    positive = [_is_strict(term) and (k < len(terms)) == strict for k, term in enumerate(both)]
    scale = np.maximum(np.linalg.norm(columns, axis=0), 1e-9)
    matrix, right = np.vstack([columns, positive]) / scale, np.eye(rows + 1)[-1]
    amounts = _sparse(matrix, right)
    if amounts is None:
        return None
    used = np.flatnonzero(amounts)

    # Sharpen the amounts far beyond floating point, so that the fractions behind them can be read off.
    with localcontext(prec=DIGITS):
        exact = [
            [
                prod((point.value(x.shown)[0] for x in both[k]), start=1 if k < len(terms) else -point.value(goal)[0])
                for k in used
            ]
            for point in points
        ]
        precise, sharp = np.array([*exact, [int(positive[k]) for k in used]]), np.full(len(used), Decimal(0))
        for _ in range(6):
            residual = (right.astype(int) - precise @ sharp).astype(float)
            sharp += np.array([*map(Decimal, np.linalg.lstsq(matrix[:, used], residual)[0] / scale[used])])
    fractions = [sp.Rational(Fraction(amount).limit_denominator(10**15)) for amount in sharp]
    unit = next((amount for k, amount in zip(used, fractions, strict=True) if k >= len(terms) and amount > 0), None)
    if unit is None:
        return None
    sides = [sp.S.Zero, sp.S.Zero]
    for k, amount in zip(used, fractions, strict=True):
        sides[int(k >= len(terms))] += amount / unit * sp.Mul(*(factor.shown for factor in both[k]))
    return Certificate(sides[0], sides[1], list(dict.fromkeys(factor for k in used for factor in both[k])))


def _sparse(matrix: Any, right: Any) -> Any:
    """A non-negative solution with few entries, or None. Leaving one column out often finds a shorter one."""

    def solution(allowed: Any) -> Any:
        with suppress(RuntimeError):
            amounts, miss = nnls(matrix * allowed, right, maxiter=10 * len(right))
            return np.where(amounts > 1e-9 * amounts.max(), amounts, 0) if miss < 1e-10 else None
        return None

    allowed = np.ones(matrix.shape[1])
    best = solution(allowed)
    for _ in range(0 if best is None else min(30, 20_000 // len(allowed))):
        untried = np.flatnonzero((best > 0) & (allowed == 1))
        if not len(untried) or np.count_nonzero(best) <= 2:
            break
        allowed[untried[-1]] = 0
        other = solution(allowed > 0)
        if other is not None and np.count_nonzero(other) <= np.count_nonzero(best):
            best = other
        else:
            allowed[untried[-1]] = 2  # needed: keep it, and do not try it again
    return best
