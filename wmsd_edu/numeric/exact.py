"""One alternative in exact arithmetic, for results that are rounded only when they are shown."""

import math
from fractions import Fraction

import sympy as sp

from ..symbolic import definitions as d
from ..symbolic.notation import rounded
from ..symbolic.vectors import Value, evaluate, n
from .ranking import Ranking

LARGEST_DENOMINATOR = 10**80
"""Past this, as with dozens of long decimals, exact roots would take minutes. Utilities are then cut to 20 decimals."""


def rational(number: float) -> sp.Rational:
    """The number that was meant: 0.1 is a tenth, and the float nearest to 2/3 is two thirds."""
    simple = Fraction(number).limit_denominator(1000)
    return sp.Rational(simple if float(simple) == number else Fraction(repr(float(number))))


def exact_values(ranking: Ranking, row: int) -> dict[sp.Expr, Value]:
    """Every quantity of the definitions for one row, under the ranking's own domains and weights."""
    space, given = ranking.space, ranking.problem.weights
    as_given = given is not None and ranking.variant.takes_domains and ranking.squared_weights
    inputs = {
        d.x: space.prepared(ranking.problem.values[row]),
        d.worst: space.worst,
        d.best: space.best,
        d.given_weights: [given[j] for j in space.columns] if given and as_given else space.weights,
    }
    values: dict[sp.Expr, Value] = {name: tuple(map(rational, part)) for name, part in inputs.items()}
    values[n] = sp.Integer(len(space.columns))
    values[d.w], u = evaluate(d.weights, values), evaluate(d.utility, values)
    unwieldy = math.lcm(*(utility.q for utility in u)) > LARGEST_DENOMINATOR
    values[d.u] = tuple(rounded(utility, 20) for utility in u) if unwieldy else u
    for quantity in (d.v, d.m, d.s, d.along, d.across, d.WM, d.WSD, d.to_anti_ideal, d.to_ideal, d.I, d.A, d.R):
        values[quantity] = evaluate(quantity, values)
    return values
