"""Simple inequalities, from which the search builds proofs of a reader's own claims."""

from ..argument import Argument, Theorem
from ..definitions import SD, WM, WSD, M, m, s, to_anti_ideal, to_ideal, u, v, w
from ..vectors import Bracket, Mean, Norm, Total, n
from .boundary import semicircle
from .geometry import ia_wmsd, three_lengths


@Theorem
def sides(proof: Argument) -> None:
    """The sides of the two triangles.

    In each right triangle, the distance is at least as long as each other side, and at most as long as both
    together. The two distances add up to at least mean(w), and their squares to at most mean(w)². WSD is at most
    half of mean(w).
    """
    proof.recall(ia_wmsd)
    proof.recall(three_lengths, only=[WM])
    for length, base in ((to_anti_ideal, WM), (to_ideal, m - WM)):
        for side, other in ((base, WSD), (WSD, base)):
            proof.show(length**2 - side**2, "=", other**2, ">=", 0, because="Use Pythagoras.")
            proof.conclude(length, ">=", side, because="So the distance is at least as long as this side.")
        proof.show((base + WSD) ** 2 - length**2, "=", 2 * WSD * base, ">=", 0, because="Multiply out the square.")
        proof.conclude(length, "<=", base + WSD, because="So the two other sides together are at least as long.")
    proof.conclude(to_ideal + to_anti_ideal, ">=", m, because="Add d⁻ ≥ WM and d⁺ ≥ mean(w) − WM.")
    under = WM * (m - WM) - WSD**2
    proof.recall(semicircle, only=[under])
    squares = to_ideal**2 + to_anti_ideal**2
    proof.show(m**2 - squares, "=", 2 * Bracket(under), ">=", 0, because="Use Pythagoras twice, and multiply out.")
    proof.conclude(squares, "<=", m**2, because="Move the two squares to the other side.")
    proof.show(m**2 / 4 - WSD**2, "=", (WM - m / 2) ** 2 + Bracket(under), ">=", 0, because="Complete the square.")
    proof.conclude(WSD, "<=", m / 2, because="So no point is higher than the top of the semicircle.")


@Theorem
def mean_and_deviation(proof: Argument) -> None:
    """The plain mean and standard deviation lie under a semicircle too.

    M is at most 1, SD² is at most M (1 − M), and SD is at most 1/2.
    """
    proof.conclude(1 - M, "=", Mean(1 - u), ">=", 0, because="No utility is above 1.")
    under = M * (1 - M) - SD**2
    proof.conclude(
        under, "=", M - Mean(u**2), "=", Mean(u * (1 - u)), ">=", 0,
        because="SD² is the mean square minus M². No term of the last mean is negative.",
    )  # fmt: skip
    half = Bracket(M * 2 - 1) ** 2 / 4
    proof.show((1 - 4 * SD**2) / 4, "=", half + Bracket(under), ">=", 0, because="Complete the square.")
    proof.conclude(2 * SD, "<=", 1, because="So SD² is at most 1/4.")


@Theorem
def weights_up_to_one(proof: Argument) -> None:
    """Weights up to 1 can only shrink the picture.

    The paper scales the largest weight to 1. Then mean(w) is at most 1, the mean of v is at most M and at most
    mean(w), and WSD is at most SD. Whatever the weights are, s is at least √n.
    """
    proof.conclude(s**2 - n, "=", Total((w - m) ** 2) / m**2, ">=", 0, because="Put in s, and multiply out.")
    proof.conclude(m - Mean(v), "=", Mean(w * (1 - u)), ">=", 0, because="Put in vⱼ = wⱼ uⱼ. No utility is above 1.")
    with proof.where(w, "<=", 1):
        proof.conclude(1 - m, "=", Mean(1 - w), ">=", 0, because="No weight is above 1.")
        proof.conclude(M - Mean(v), "=", Mean(u * (1 - w)), ">=", 0, because="For the same reason.")
        proof.show(
            WSD**2 + (WM - m * M) ** 2, "=", Norm(v - M * w) ** 2 / s**2,
            because="Use Pythagoras, from the point M w on the diagonal to v.",
        )  # fmt: skip
        proof.conclude(
            SD**2 - WSD**2 - (WM - m * M) ** 2, "=",
            (Total((1 - w) * (1 + w) * (u - M) ** 2) + SD**2 * Bracket(s**2 - n)) / s**2, ">=", 0,
            because="Put that in, and use n SD² = Σ (uⱼ − M)². No term is negative.",
        )  # fmt: skip
        proof.conclude(WSD, "<=", SD, because="So WSD² is at most SD².")
