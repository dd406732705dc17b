"""What entropy, CRITIC, AHP and the centroid guarantee, and what TOPSIS does with their weights."""

import sympy as sp

from .. import weighting as f
from ..argument import Argument, Theorem, at
from ..definitions import column, given_weights, p, w
from ..vectors import Bracket, Mean, Norm, Total, n, renamed, scalar, vector


@Theorem
def weights_and_pulls(proof: Argument) -> None:
    """Derived weights add up to 1, and TOPSIS squares them.

    A method gives each criterion a number g. Dividing by their sum gives weights ω that add up to 1. But the pulls p
    go with the squares of g. To get pulls that equal the weights, TOPSIS must be given their square roots.
    """
    g, derived = f.importance, f.derived_weights
    proof.assume(Total(g), ">", 0)
    proof.assume(Total(g**2), ">", 0)
    proof.assume(Total(sp.sqrt(g)), ">", 0)
    proof.conclude(derived, ">=", 0, because="Top and bottom are not negative.")
    proof.conclude(Total(derived), "=", 1, because="The sum is divided by itself.")
    proof.show(Total(derived**2), "=", Total(g**2) / Total(g) ** 2, ">", 0, because="Move the divisor in front.")
    proof.conclude(at(p, {w: g}), "=", derived**2 / Total(derived**2), because="The square of the sum cancels.")
    proof.conclude(at(p, {w: sp.sqrt(g)}), "=", derived, because="Squaring undoes the root.")


@Theorem
def entropy_range(proof: Argument) -> None:
    """The entropy lies between 0 and 1.

    Here c is one column of the table, and q holds its shares. So the divergence D is never negative, and can serve as
    a weight. It is 0 if all shares are equal. D′ is another form of D, which keeps its digits on a computer.
    """
    q, log_q, log_n = f.share, f.log_share, f.log_count
    proof.take_as_given(
        "The assumptions about ln hold for the natural logarithm: ln(nq) = ln n + ln q, ln q ≤ 0 for a share, and "
        "x ln x ≥ x − 1 for x = nq. There are two or more rows, so ln n > 0."
    )
    gap = Bracket(n * q * (log_n + log_q) - (n * q - 1))
    proof.assume(column, ">=", 0)
    proof.assume(Total(column), ">", 0)
    proof.assume(log_q, "<=", 0)
    proof.assume(gap, ">=", 0)
    proof.conclude(Total(q), "=", 1, because="The column's sum is divided by itself.")
    proof.conclude(f.entropy, ">=", 0, because="No term q ln q is positive.")
    proof.conclude(
        f.divergence, "=", Total(gap) / (n * log_n), ">=", 0,
        because="The shares add up to 1, so the terms nq − 1 add up to 0. No bracket is negative.",
    )  # fmt: skip
    proof.conclude(f.excess, "=", n * q - 1, because="The mean is the sum divided by n.")
    proof.conclude(at(f.careful_divergence, {f.log_ratio: log_n + log_q}), "=", f.divergence, because="Put in δ.")
    proof.conclude(at(f.entropy, {log_q: -log_n}), "=", 1, because="Equal shares are 1 / n, so ln q = −ln n.")


@Theorem
def correlation_range(proof: Argument) -> None:
    """A correlation is at most 1, and reversing a column changes its sign.

    Here c and c′ are two columns of utilities. The standard deviation σ stays when a column is reversed, but the
    correlation r does not. That is why CRITIC must know which criteria are costs.
    """
    own, other = column - Mean(column), f.other_column - Mean(f.other_column)
    r, reversed_ = f.correlation, {column: 1 - column}
    proof.assume(Total(own**2), ">", 0)
    proof.assume(Total(other**2), ">", 0)
    proof.conclude(f.deviation * sp.sqrt(n), "=", Norm(own), because="Multiply the mean of the squares by n.")
    proof.conclude(
        1 - r, "=", Total(Bracket(own / Norm(own) - other / Norm(other)) ** 2) / 2, ">=", 0,
        because="Multiply out the square. Each of the two scaled columns has length 1.",
    )  # fmt: skip
    proof.conclude(at(r, {f.other_column: column}), "=", 1, because="A column agrees fully with itself.")
    proof.conclude(
        at(f.deviation, reversed_), "=", f.deviation, because="Each distance from the mean changes its sign."
    )
    proof.show(Total((1 - column - Mean(1 - column)) ** 2), "=", Total(own**2), ">", 0, because="So its square stays.")
    proof.conclude(at(r, reversed_), "=", -r, because="The top changes its sign, and the bottom stays.")


@Theorem
def critic_information(proof: Argument) -> None:
    """CRITIC gives no negative weight, and none without conflict.

    Here r holds one criterion's correlations with all n criteria, and σ is its standard deviation. If every
    correlation is 1, its information C is 0.
    """
    proof.assume(f.correlations, "<=", 1)
    proof.conclude(f.conflict, "=", n - Total(f.correlations), because="Split the sum.")
    proof.conclude(f.information, "=", f.contrast * Total(1 - f.correlations), because="Put in the conflict.")
    proof.conclude(f.information, ">=", 0, because="No factor is negative.")
    proof.conclude(at(f.information, {f.correlations: 1}), "=", 0, because="Every term of the conflict is 0.")


@Theorem
def consistent_comparisons(proof: Argument) -> None:
    """AHP recovers the weights from judgements that agree.

    Suppose that each judgement is the ratio of two true weights ω. Then every row has the ratio λᵢ = n. So ω is an
    eigenvector, and the consistency ratio is 0. The row's mean share and its geometric mean lead to ω as well.
    Here a is row i of the matrix, c is one of its columns, and Λ lists the ratios of all rows.
    """
    own, log_own, logs = f.own_weight, scalar("ln ωᵢ", r"\ln \omega_i"), vector("ln ω", r"\ln \boldsymbol{\omega}")
    row = {f.comparisons: own / given_weights}
    proof.take_as_given("The logarithm of a ratio is the difference of the logarithms.")
    proof.assume(given_weights, ">", 0)
    proof.conclude(at(f.row_product, row), "=", n * own, because="Each of the n terms is the row's own weight.")
    proof.conclude(at(f.row_ratio, row), "=", n, because="Divide by that weight.")
    proof.conclude(at(f.estimated_eigenvalue, {f.row_ratios: n}), "=", n, because="All rows have this ratio.")
    proof.conclude(
        at(renamed(f.share, "q′", r"\mathbf{q}'"), {column: given_weights / own}),
        "=", given_weights / Total(given_weights),
        because="A column holds the weights, divided by one of them. That one cancels, so all columns are alike.",
    )  # fmt: skip
    proof.conclude(
        at(f.row_mean, {f.row_shares: own / Total(given_weights)}), "=", own / Total(given_weights),
        because="So all shares in a row are equal.",
    )  # fmt: skip
    proof.conclude(
        at(f.log_geometric_mean, {f.log_comparisons: log_own - logs}), "=", log_own - Mean(logs),
        because="The second term is the same for every row, so G is the row's weight times a constant.",
    )  # fmt: skip
    with proof.where(n, ">", 1):
        proof.conclude(at(f.consistency_ratio, {f.eigenvalue: n}), "=", 0, because="The top of CI is 0.")
        proof.conclude(
            n + (n - 1) * f.random_index * f.consistency_ratio, "=", f.eigenvalue,
            because="In general, CR measures how far λ is above n.",
        )  # fmt: skip


@Theorem
def mirrored_judgements(proof: Argument) -> None:
    """A judgement adds least when it equals the ratio of the weights.

    Let ρ be the ratio of two weights, and a the judgement about them. Together with its mirror image a′, it adds
    a / ρ + a′ρ to the sum of the rows' ratios. That is 2 if a = ρ, and more otherwise.
    """
    a, ratio = f.judgement, scalar("ρ", r"\rho", positive=True)
    proof.conclude(a * f.mirrored, "=", 1, because="This is the definition of a′.")
    proof.conclude(
        a / ratio + f.mirrored * ratio, "=", 2 + Bracket(a - ratio) ** 2 / (a * ratio), ">=", 2,
        because="Use one denominator. A square is never negative.",
    )  # fmt: skip


@Theorem
def centroid_order(proof: Argument) -> None:
    """The centroid respects the order.

    The places are k. For one criterion, t is 1 from its own place on, and 0 before. A more important criterion has
    further ones, which h marks. So its weight is at least as large.
    """
    h = vector("h", nonnegative=True)
    higher = at(f.centroid, {f.from_here: f.from_here + h})
    proof.conclude(
        higher - f.centroid, "=", Total(h / f.place) / n,
        because="The terms that both have cancel. Each further place k adds 1 / (nk).",
    )  # fmt: skip
    proof.conclude(higher, "=", f.centroid + Total(h / f.place) / n, ">=", f.centroid, because="No term is negative.")
    proof.conclude(at(f.centroid, {f.from_here: 0}), "=", 0, because="After the last place nothing is left.")


THEOREMS = (
    weights_and_pulls,
    entropy_range,
    correlation_range,
    critic_information,
    consistent_comparisons,
    mirrored_judgements,
    centroid_order,
)
