"""z3 looks for a counterexample to every link of the shipped proofs, written out for small n.

Its effort is bounded by a count of its own steps and not by a clock, so a slow machine gets the same answers.
"""

import operator
from collections import Counter
from functools import reduce

import pytest
import sympy as sp
import z3

from wmsd_edu.symbolic.argument import at
from wmsd_edu.symbolic.definitions import WM, WSD, A, I, R, m, u, w
from wmsd_edu.symbolic.prover.argument import Claim
from wmsd_edu.symbolic.prover.terms import links
from wmsd_edu.symbolic.theorems import THEOREMS
from wmsd_edu.symbolic.vectors import Quantity, n

EFFORT = 50_000  # far more lets z3 reach algebraic numbers, on which it works for long without counting
RELATIONS = {"=": operator.eq, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def larger(a, b):
    return z3.If(a >= b, a, b)


class Problem:
    """Each term is a list of `size` components. A root or a reciprocal is a new unknown, with an equation."""

    def __init__(self, size):
        self.size, self.context = size, z3.Context()
        self.facts, self.needs, self.unknowns, self.known = [], [], {}, {}

    def link(self, link):
        left, right = (self.term(side, ()) for side in link.sides)
        return z3.And(*map(RELATIONS[link.relation], left, right))

    def unknown(self):
        return z3.FreshReal(ctx=self.context)

    def rules(self, name, values):
        signs = {"positive": ">", "nonnegative": ">=", "negative": "<", "nonpositive": "<="}
        rules = [RELATIONS[sign](x, 0) for word, sign in signs.items() if name.assumptions0.get(word) for x in values]
        return rules + [x <= 1 for x in values if name is u] + [sum(values) > 0] * (name is w)

    def term(self, expr, changes):
        """`changes` is what the `at`s around the term put in, outermost first."""
        if (expr, changes) not in self.known:
            self.known[expr, changes] = self.name(expr, changes) if expr.is_Symbol else self.operation(expr, changes)
        return self.known[expr, changes]

    def name(self, name, changes):
        if name is n:
            return self.term(sp.S(self.size), ())
        if changes and name in dict(changes[-1]):
            return self.term(dict(changes[-1])[name], changes[:-1])
        if changes and not mentioned(name) & dict(changes[-1]).keys():
            return self.term(name, changes[:-1])
        if name.origin:
            for old, new in name.origin[1].items():
                self.needs += self.rules(old, self.term(new, changes))
            return self.term(name.origin[0], (*changes, tuple(name.origin[1].items())))
        if name.definition is not None:
            return self.term(name.definition, changes)
        values = [self.unknown() for _ in range(self.size)] if name.per_criterion else [self.unknown()] * self.size
        self.facts += self.rules(name, values)
        return values

    def operation(self, expr, changes):
        if expr.is_Rational:
            return [z3.RealVal(str(expr), self.context)] * self.size
        parts = [self.term(part, changes) for part in expr.args]
        each = {
            "Add": lambda *xs: reduce(operator.add, xs),
            "Mul": lambda *xs: reduce(operator.mul, xs),
            "Pow": lambda base, _: self.power(base, expr.exp),
            "Abs": lambda x: larger(x, -x),
            "Larger": larger,
            "Smaller": lambda a, b: -larger(-a, -b),
            "Bracket": lambda x: x,
        }
        whole = {
            "Total": sum,
            "Mean": lambda xs: sum(xs) / self.size,
            "Dot": lambda xs, ys: sum(map(operator.mul, xs, ys)),
            "Norm": lambda xs: self.power(sum(x * x for x in xs), sp.S.Half),
            "Largest": lambda xs: reduce(larger, xs),
        }
        kind = type(expr).__name__
        return list(map(each[kind], *parts)) if kind in each else [whole[kind](*parts)] * self.size

    def power(self, base, exponent):
        if exponent.q > 1:
            base = self.solved(base, exponent.q, base >= 0, lambda x: z3.And(x >= 0, x**exponent.q == base))
        if exponent < 0:
            base = self.solved(base, -1, base != 0, lambda x: x * base == 1)
        return reduce(operator.mul, [base] * abs(exponent.p))

    def solved(self, base, kind, need, equation):
        key = z3.simplify(base).sexpr(), kind
        if key not in self.unknowns:
            self.unknowns[key] = self.unknown()
            self.facts.append(z3.Implies(need, equation(self.unknowns[key])))
            self.needs.append(need)
        return self.unknowns[key]


def mentioned(name):
    inside = [name.origin[0], *name.origin[1].values()] if name.origin else [name.definition]
    return {name}.union(*(mentioned(x) for term in inside if term is not None for x in term.atoms(Quantity)))


def opinion(claim, size):
    """ "unsat": the link exists and is true wherever its assumptions are. "sat": it is not. Or "unknown"."""
    problem = Problem(size)
    given = [*map(problem.link, claim.where), *problem.needs]
    holds = z3.And(problem.link(claim.link), *problem.needs)
    solver = z3.Tactic("qfnra-nlsat", problem.context).solver()
    solver.set("rlimit", EFFORT)
    solver.add(*problem.facts, *given, z3.Not(holds))
    return str(solver.check())


@pytest.mark.parametrize(("size", "share"), [(1, 0.9), (2, 0.55), (3, 0.4)])
def test_z3_finds_no_counterexample_to_a_shipped_proof(size, share):
    opinions = [(opinion(claim, size), claim) for theorem in THEOREMS for claim in theorem.argument.claims]
    assert not [str(claim.math) for found, claim in opinions if found == "sat"]
    counts = Counter(found for found, _ in opinions)
    print(f"n = {size}: z3 confirms {counts['unsat']} of {len(opinions)} links")
    assert counts["unsat"] >= share * len(opinions)


@pytest.mark.parametrize(
    ("size", "chain", "where"),
    [
        (1, (WM, "<", m), ()),
        (1, (R, ">", 0), links(u, "<", 1)),
        (1, (at(A, {u: 2 * u}), ">=", 0), ()),
        (1, (1 / WM, ">", 0), ()),
        (1, (sp.sqrt(u - w), ">=", 0), ()),
        (2, (WSD, "<", m / 2), links(w, "=", 1)),
        (2, (I, "=", A), links(w, "=", 1)),
    ],
)
def test_z3_finds_a_counterexample_to_a_false_or_undefined_link(size, chain, where):
    assert opinion(Claim(*links(*chain), tuple(where)), size) == "sat"
