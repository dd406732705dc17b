"""The definitions of Susmaga, Szczęch and Brzezinski (arXiv:2306.07706), each written once.

Every proof, every numpy function and every formula on a page starts from this file.
"""

import sympy as sp

from .vectors import Dot, Largest, Mean, Norm, Scalar, Total, Vector, define, vector


def rescale(value: Vector, worst: Vector, best: Vector) -> Vector:
    """0 at the worst value and 1 at the best. For a benefit the highest value is best, and for a cost the lowest."""
    return (value - worst) / (best - worst)


def projection(a: Vector, b: Vector) -> Vector:
    """The part of `a` that points along `b`."""
    return Dot(a, b) / Dot(b, b) * b


def rejection(a: Vector, b: Vector) -> Vector:
    """The part of `a` that is left when its projection onto `b` is taken away."""
    return a - projection(a, b)


# What the user gives: an alternative in criteria space (CS), the ends of each domain, and weights.
x = vector("x")
worst = vector("worst", r"\mathrm{worst}")
best = vector("best", r"\mathrm{best}")
given_weights = vector("ω", r"\boldsymbol{\omega}", nonnegative=True)

# The theorems hold for any u in the unit box and any w ≥ 0. These two formulas supply them.
w = vector("w", nonnegative=True)
u = vector("u", nonnegative=True)
utility = define("u", u.latex, rescale(x, worst, best), "the alternative in utility space, US (§2.1)")
weights = define("w", w.latex, given_weights / Largest(given_weights), "the weights, largest 1 (§3.1)")

v = define("v", r"\mathbf{v}", w * u, "the alternative in weighted utility space, VS (§3.2)")
m = define("mean(w)", r"\mathrm{mean}(\mathbf{w})", Mean(w), "the mean weight")
s = define("s", "s", Norm(w) / m, "the weight-scaling factor (§3.2)")


def distance(a: Vector, b: Vector) -> Scalar:
    """The Euclidean distance, scaled so that the diagonal of VS has length mean(w)."""
    return Norm(a - b) / s


along = define("v̄", r"\bar{\mathbf{v}}", projection(v, w), "the projection of v onto w (§3.3)")
across = define(
    "v⊥", r"\mathbf{v}^{\perp}", rejection(v, w).subs(projection(v, w), along), "the rejection of v from w (§3.3)"
)
WM = define("WM", r"\mathrm{WM}", Norm(along) / s, "the weight-scaled mean (§3.3)")
WSD = define("WSD", r"\mathrm{WSD}", Norm(across) / s, "the weight-scaled standard deviation (§3.3)")

to_ideal = define("d⁺", "d^{+}", distance(v, w), "the distance to the ideal (§3.5)")
to_anti_ideal = define("d⁻", "d^{-}", distance(v, sp.S.Zero), "the distance to the anti-ideal (§3.5)")
to_ideal.varies_with = to_anti_ideal.varies_with = (WM, WSD)

I = define("I", r"\mathsf{I}", 1 - to_ideal / m, "closeness to the ideal (§3.5)")
A = define("A", r"\mathsf{A}", to_anti_ideal / m, "distance from the anti-ideal (§3.5)")
R = define("R", r"\mathsf{R}", to_anti_ideal / (to_ideal + to_anti_ideal), "relative closeness, the usual score (§3.5)")
AGGREGATIONS = {"I": I, "A": A, "R": R}

# With equal weights the paper needs only the ordinary mean and standard deviation.
M = define("M", r"\mathrm{M}", Mean(u), "the mean utility (§2.2)")
SD = define("SD", r"\mathrm{SD}", sp.sqrt(Mean((u - M) ** 2)), "the standard deviation of the utilities (§2.2)")

# Beyond the paper.
p = define("p", r"\mathbf{p}", w**2 / Total(w**2), "each criterion's pull: its share of the squared weights")
column_norm = vector("N", positive=True)
column = vector("c")  # here the components run down one column of the table
column_length = define("N", "N", Norm(column), "a column's Euclidean norm")
effective_weights = define(
    "e",
    r"\mathbf{e}",
    given_weights * abs(best - worst) / column_norm,
    "the weights under which min-max TOPSIS equals the textbook's; N is each column's Euclidean norm",
)

free = vector("k", nonnegative=True)  # singles criteria out: 1 for them, and 0 for the others

GLOSSARY = (utility, weights, v, m, s, along, across, WM, WSD, to_anti_ideal, to_ideal, I, A, R, p)
