"""Seeded claims, true, false and undefined. The prover's verdicts are held against an independent evaluator."""

import random
import re
from collections import Counter
from contextlib import suppress
from functools import reduce
from itertools import islice

import numpy as np
import pytest
import sympy as sp
from independent import RELATIONS, RULES, judged, problems, satisfied

from wmsd_edu import InputError
from wmsd_edu.analysis.claims.deciding import answers
from wmsd_edu.analysis.claims.reading import NAMES
from wmsd_edu.symbolic.argument import at
from wmsd_edu.symbolic.prover.checker import Checker
from wmsd_edu.symbolic.prover.findings import unknown
from wmsd_edu.symbolic.prover.terms import Link
from wmsd_edu.symbolic.vectors import Larger, Largest, Mean, Norm, Smaller, Total, define, scalar, vector

PROBLEMS = [problems(size) for size in (1, 2, 3, 5)]

# Laws, and laws that need a sign, a number in place of a vector, or a term that exists. X, Y and Z are any terms,
# and ? is any relation. The last one cannot be typed.
SHAPES = """
    X ? 0;  X ? Y;  X * Y ? 0;  X + Y ? X;  X^2 ? Y^2;  X * Z ? Y * Z;  1 / X ? 0;  1 / X ? 1 / Y;  sum(X) ? 0;
    sqrt(X^2) ? X;  sqrt(X^2 * Y) ? abs(X) * sqrt(Y);  sqrt(X * Y) ? sqrt(X) * sqrt(Y);  sqrt(X) ? sqrt(Y);
    sqrt(X / Y) ? sqrt(X) / sqrt(Y);  (X^3)^(1/3) ? X;  (X^2)^(3/2) ? X^3;  sqrt(X^2 + 2 * X * Y + Y^2) ? X + Y;
    (X^2 - Y^2) / (X - Y) ? X + Y;  (X * Z + Y * Z) / Z ? X + Y;  abs(X * Y) ? X * abs(Y);  abs(X) ? X;
    abs(X + Y) ? abs(X) + abs(Y);  min(X, Y) + max(X, Y) ? X + Y;  max(X, Y) ? X;  min(X, Y) ? Z;
    max(X * Z, Y * Z) ? Z * max(X, Y);  max(X * u) ? X * max(u);  max(X + u) ? X + max(u);  max(X * w) ? X * w;
    sum(X * Y) ? X * sum(Y);  sum(X + Y) ? sum(X) + sum(Y);  sum(X / Y) ? sum(X) / Y;  sum(X) ? sum(Y);
    mean(X) ? X;  norm(X * w) ? X * norm(w);  sum(sqrt(X * u)) ? sqrt(X) * sum(sqrt(u));
    sum(abs(X)) ? abs(sum(X));  at(at(X / m, u, 1) * u, m, Y) * Y ? X * u
""".split(";")  # noqa: SIM905
CONDITIONS = ["X ? 0", "Y ? 0", "Z ? 0", "X ? Y", "X * Y ? 0", "abs(X) ? 0", "sum(X) ? 0", "X^2 ? Y^2", "sqrt(X) ? Y"]
OPERATIONS = ["(X + Y)", "(X - Y)", "(X * Y)", "(X / Y)", "(X^2)", "(-X)", "sqrt(X)", "abs(X)", "min(X, Y)"]
OPERATIONS += ["max(X, Y)", "sum(X)", "mean(X * u)", "norm(X + w)", "max(X - u)", "(1 - X)"]
CHANGES = [f"at({term}, {old}, Y)" for old in "cpqhuwm" for term in (f"X + {old}", f"X / {old}", f"X * sqrt({old})")]

OWN = {"c": scalar("c"), "d": scalar("d"), "h": vector("h"), "p": scalar("p", positive=True)}
OWN |= {"q": scalar("q", nonnegative=True), "g": scalar("g", negative=True)}
SPELLED = {quantity: name for name, quantity in (NAMES | OWN).items()}
FUNCTIONS = {sp.Abs: "abs", Smaller: "min", Larger: "max", Largest: "max", Total: "sum", Mean: "mean", Norm: "norm"}


def generated(seed, leaves, operations, shapes, depths):
    """Claims without end, each with its conditions."""
    dice = random.Random(seed)

    def filled(shape, terms):
        return re.sub(r"[XYZ?]", lambda x: terms.get(x[0]) or dice.choice([*RELATIONS, "=", "<=", ">="]), shape.strip())

    def term(depth):
        if dice.random() < 0.5 or not depth:
            return dice.choice(leaves)
        return filled(dice.choice(operations), {name: term(depth - 1) for name in "XY"})

    while True:
        terms = {name: term(dice.choice(depths)) for name in "XYZ"}
        conditions = [filled(shape, terms) for shape in dice.sample(CONDITIONS, dice.choice([0, 0, 1, 1, 2]))]
        yield filled(dice.choice(shapes), terms), conditions


def truth(claim, conditions):
    """ "true", "false", "undefined", or "empty" if no problem satisfies the conditions."""
    found = [np.array(judged(claim, values))[:, satisfied(conditions, values)] for values in PROBLEMS]
    exists, holds = np.hstack(found)
    return "empty" if not len(holds) else "undefined" if not exists.all() else "true" if holds.all() else "false"


def built(text):
    """The link that a theorem would hand to the checker."""

    def changed(term, old, new):
        return at(define("f", "f", term), {old: new})

    names = NAMES | OWN | {word: kind for kind, word in FUNCTIONS.items()} | {"sqrt": sp.sqrt, "S": sp.S, "at": changed}
    names["max"] = lambda *parts: Larger(*parts) if parts[1:] else Largest(*parts)
    left, relation, right = re.split(" (=|<=?|>=?) ", re.sub(r"\d+", r"S(\g<0>)", text).replace("^", "**"))
    return Link(eval(left, names), relation, eval(right, names))


def as_text(expr):
    """What is left of a term once sympy has built it: u / u never reaches the checker."""
    if expr in SPELLED or expr.is_Rational:
        return SPELLED.get(expr, f"({expr})")
    if getattr(expr, "origin", None):
        ((old, new),) = expr.origin[1].items()
        return f"at({as_text(expr.origin[0].definition)}, {as_text(old)}, {as_text(new)})"
    parts = [as_text(part) for part in expr.args]
    sign = {sp.Add: " + ", sp.Mul: " * ", sp.Pow: "^"}.get(expr.func)
    return f"({sign.join(parts)})" if sign else f"{FUNCTIONS[expr.func]}({', '.join(parts)})"


def bare_verdicts(seed, count):
    leaves = [*"ccddhhpqguuwmn012", "WM", "M"]
    for claim, conditions in islice(generated(seed, leaves, OPERATIONS * 4 + CHANGES, SHAPES, [1, 1, 2]), count):
        try:
            links = [built(text) for text in (claim, *conditions)]
        except ValueError:  # `at` refuses it
            continue
        if not unknown([side for link in links for side in link.sides]):
            claim, *conditions = (f"{as_text(a)} {relation} {as_text(b)}" for a, relation, b in links)
            if (found := truth(claim, conditions)) != "empty":
                yield reduce(Checker.knowing, links[1:], Checker()).holds(links[0]), found, claim, conditions


def typed_verdicts(seed, count):
    leaves = ["WM", "WSD", "m", "M", "SD", "R", "A", "dm", *"uuvwn12"]
    for claim, conditions in islice(generated(seed, leaves, OPERATIONS, SHAPES[:-1], [0, 1]), count):
        with suppress(InputError):  # such as the norm of a vector that has cancelled
            *_, answer = answers(f"{claim} if {' and '.join(conditions)}" if conditions else claim)
            yield answer, claim, conditions


def is_right(answer, claim, conditions):
    if answer.example is None:
        return answer.verdict == "undecided" or truth(claim, conditions) in ("true", "empty")
    values = {name: np.array([numbers]) for name, numbers in answer.example.items()}
    if not satisfied([*RULES["u"], *RULES["w"], "max(w) = 1"], values).all():
        return False
    for link in conditions:
        if not satisfied([link], values).all():
            return answer.verdict == "undefined" and not judged(link, values)[0].all()
    exists, holds = judged(claim, values)
    return not holds.all() and exists.all() == (answer.verdict == "refuted")


@pytest.mark.parametrize(
    ("claim", "conditions", "expected"),
    [
        ("dm^2 = WM^2 + WSD^2", [], "true"),
        ("WSD < m / 2", [], "false"),
        ("WM / WM = 1", [], "undefined"),
        ("WM / WM = 1", ["u > 0"], "true"),
        ("at(R, u, c) = c", ["c >= 0"], "undefined"),
        ("R = 1", ["R > 1"], "empty"),
    ],
)
def test_the_independent_evaluator(claim, conditions, expected):
    assert truth(claim, conditions) == expected


def test_the_checker_alone_accepts_no_false_or_undefined_claim():
    verdicts = list(bare_verdicts(2306, 1500))
    assert not [verdict for verdict in verdicts if verdict[0] and verdict[1] != "true"]
    counts = Counter(verdict[:2] for verdict in verdicts)
    assert min(counts[True, "true"], counts[False, "false"], counts[False, "undefined"]) >= 200, counts


def test_typed_claims_get_right_verdicts_and_real_examples():
    verdicts = list(typed_verdicts(2306, 28))
    assert not [verdict for verdict in verdicts if not is_right(*verdict)]
    counts = Counter(answer.verdict for answer, *_ in verdicts)
    assert counts["proved"] >= 10 and counts["refuted"] >= 5 and counts["undefined"] >= 2, counts
