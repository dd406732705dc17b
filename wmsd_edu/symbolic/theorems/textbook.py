"""The TOPSIS that textbooks teach, and how it meets the plane."""

import sympy as sp

from .. import definitions as d
from .. import textbook as t
from ..argument import Argument, Theorem, at
from ..definitions import R, best, column, given_weights, u, w, worst, x
from ..vectors import Largest, Norm, Total, define, renamed, vector
from .scores import score_range


@Theorem
def preparing_costs(proof: Argument) -> None:
    """A cost can be turned into a benefit.

    Subtract it from the highest value, or invert it if it is positive. Both ways give the lower cost the higher
    result. Doing either of them twice gives the cost back.
    """
    dearer = vector("x′", r"\mathbf{x}'")
    proof.assume(x, "<", dearer)
    proof.conclude(
        t.subtracted - at(t.subtracted, {x: dearer}), "=", dearer - x, ">", 0, because="The highest cancels."
    )
    proof.conclude(at(t.subtracted, {x: t.highest}), "=", 0, because="The highest cost becomes 0.")
    proof.conclude(at(t.subtracted, {x: t.subtracted}), "=", x, because="Subtract twice.")
    with proof.where(x, ">", 0):
        proof.conclude(
            t.inverted - at(t.inverted, {x: dearer}), "=", (dearer - x) / (x * dearer), ">", 0,
            because="Use one denominator.",
        )  # fmt: skip
        proof.conclude(t.inverted * x, "=", 1, because="This is the definition.")
        proof.conclude(at(t.inverted, {x: t.inverted}), "=", x, because="Invert twice.")


@Theorem
def preparing_targets(proof: Argument) -> None:
    """A target can be turned into a benefit.

    Every value from a to b gets 1. Outside, the result falls with the distance to the nearer end. On each side of
    the target, the value can be found again from the result.
    """
    proof.assume(t.start, "<=", t.end)
    with proof.where(t.start, "<=", x, "<=", t.end):
        proof.conclude(t.nearness, "=", 1, because="Neither a − x nor x − b is positive, so the miss is 0.")
    sides = (("<=", t.start, t.start - x, t.value_below), (">=", t.end, x - t.end, t.value_above))
    for relation, edge, distance, value in sides:
        with proof.where(x, relation, edge):
            proof.conclude(t.miss, "=", distance, because="On this side, this is the largest of the three terms.")
            proof.conclude(at(value, {t.prepared: t.nearness}), "=", x, because="Put in the miss. The widest cancels.")


@Theorem
def column_norms(proof: Argument) -> None:
    """Dividing a column by its norm gives it length 1.

    Here c is one column of the table, and the sums run down that column. In the same way, dividing by its largest
    value makes that value 1, and dividing by its sum makes the sum 1. We must divide by a positive number.
    """
    with proof.where(Total(column**2), ">", 0):
        proof.conclude(d.column_length, ">", 0, because="It is the root of a positive sum.")
        proof.conclude(Norm(column / d.column_length), "=", 1, because="The sum of squares is divided by itself.")
    for size, kind in ((t.column_largest, Largest), (t.column_sum, Total)):
        with proof.where(kind(column), ">", 0):
            proof.conclude(kind(column / size), "=", kind(column) / size, "=", 1, because="Move the divisor in front.")
    proof.conclude(column + Largest(-column), "=", column - t.column_smallest, because="This is the smallest value.")


@Theorem
def textbook(proof: Argument) -> None:
    """Textbook TOPSIS is min-max TOPSIS under other weights.

    Textbooks divide each column by a positive number N, such as its norm, its largest value or its sum. Their
    closeness C is the same as R after min-max rescaling, under the effective weights e.
    """
    e, rescaled = d.effective_weights, renamed(d.utility, "u(x)", r"\mathbf{u}(\mathbf{x})")
    ends = {t.ideal: at(t.weighted, {x: best}), t.anti_ideal: at(t.weighted, {x: worst})}
    near, far = at(t.near, {t.ideal: ends[t.ideal]}), at(t.far, {t.anti_ideal: ends[t.anti_ideal]})
    proof.assume(abs(best - worst), ">", 0)
    proof.assume(Total(e), ">", 0)
    proof.assume(0, "<=", rescaled, "<=", 1)
    proof.assume(near + far, ">", 0)
    proof.conclude(t.normalized * d.column_norm, "=", x, because="This is the definition of r.")
    proof.conclude(e * d.column_norm, "=", given_weights * t.span, because="This is the definition of e.")
    proof.conclude(
        far, "=", Norm(given_weights * (x - worst) / d.column_norm), "=", Norm(e * rescaled),
        because="The anti-ideal is made of the worst values. Multiply and divide each term by its range.",
    )  # fmt: skip
    proof.conclude(near, "=", Norm(e * rescaled - e), because="The same holds at the other end.")
    proof.conclude(
        at(t.closeness, ends), "=", at(R, {w: e, u: rescaled}),
        because="These are the two distances in VS under the weights e, and s cancels in their ratio.",
    )  # fmt: skip


@Theorem
def textbook_with_utilities(proof: Argument) -> None:
    """With min-max normalization, the textbook's stages give R directly.

    The normalized values are then the utilities. The ideal is made of the weights, and the anti-ideal of zeros.
    """
    utilities = {t.normalized: u, given_weights: w, t.ideal: w, t.anti_ideal: 0}
    near = at(t.near, {t.normalized: u, given_weights: w, t.ideal: w})
    far = at(t.far, {t.normalized: u, given_weights: w, t.anti_ideal: 0})
    proof.recall(score_range, only=[d.to_ideal + d.to_anti_ideal])
    for length, own in ((near, d.to_ideal), (far, d.to_anti_ideal)):
        proof.show(length, "=", d.s * own, because="V is v, and the textbook does not divide by s.")
    proof.show(near + far, "=", d.s * (d.to_ideal + d.to_anti_ideal), ">", 0, because="So C exists.")
    proof.conclude(at(t.closeness, utilities), "=", R, because="The factor s cancels.")


@Theorem
def unsquared_weights(proof: Argument) -> None:
    """Weights under the root act like their square roots.

    Some books do not weight the matrix. They multiply each squared difference by its weight, inside the distance.
    That gives the same distance as the usual stages under the weights ω′ = √ω. Here r* is an ideal, normalized.
    """
    end = vector("r*", r"\mathbf{r}^{*}")
    inside = define("D", "D", sp.sqrt(Total(given_weights * (t.normalized - end) ** 2)))
    proof.conclude(
        at(t.square_weights, {given_weights: t.root_weights}), "=", given_weights, because="Square the root."
    )
    proof.conclude(
        inside, "=", at(t.near, {given_weights: t.root_weights, t.ideal: t.root_weights * end}),
        because="In each term, ω′ is squared together with the difference.",
    )  # fmt: skip
