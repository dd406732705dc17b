"""The TOPSIS that textbooks teach, and how it meets the plane."""

import sympy as sp

from ..argument import Argument, Theorem, at
from ..definitions import (
    R,
    best,
    column,
    column_length,
    column_norm,
    effective_weights,
    given_weights,
    u,
    utility,
    w,
    worst,
    x,
)
from ..vectors import Norm, Total, define, renamed


@Theorem
def column_norms(proof: Argument) -> None:
    """Dividing a column by its norm gives it length 1.

    Here c is one column of the table, and it is not all zeros. The sum runs down that column, so n counts its rows.
    """
    proof.assume(Total(column**2), ">", 0)
    proof.conclude(column_length, ">", 0, because="It is the root of a positive sum.")
    proof.conclude(
        Norm(column / column_length), "=", 1, because="Under the root, the sum of squares is divided by itself."
    )


@Theorem
def textbook(proof: Argument) -> None:
    """Textbook TOPSIS is min-max TOPSIS under other weights.

    Textbooks divide each column by a positive number N, such as its Euclidean norm. Their closeness C is the
    same as R after min-max rescaling, under the effective weights e.
    """

    def weighted(value: sp.Expr) -> sp.Expr:
        return given_weights * value / column_norm

    near = define("D⁺", "D^{+}", Norm(weighted(x) - weighted(best)))
    far = define("D⁻", "D^{-}", Norm(weighted(x) - weighted(worst)))
    closeness = define("C", "C", far / (near + far))
    e, rescaled = effective_weights, renamed(utility, "u(x)", r"\mathbf{u}(\mathbf{x})")
    proof.assume(abs(best - worst), ">", 0)
    proof.assume(Total(e), ">", 0)
    proof.assume(0, "<=", rescaled, "<=", 1)
    proof.assume(near + far, ">", 0)
    proof.conclude(far, "=", Norm(e * rescaled), because="In each term the range cancels against the rescaling.")
    proof.conclude(near, "=", Norm(e * rescaled - e), because="The same holds at the other end.")
    proof.conclude(
        closeness, "=", at(R, {w: e, u: rescaled}),
        because="These are the two distances in VS under the weights e, and s cancels in their ratio.",
    )  # fmt: skip
