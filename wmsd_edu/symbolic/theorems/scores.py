"""The three aggregations: their form in the plane, their range and their slopes."""

import sympy as sp

from ..argument import Argument, Theorem, at, put_in
from ..definitions import AGGREGATIONS, WM, WSD, A, I, R, m, s, to_anti_ideal, to_ideal, u, w
from ..derived import BOTH_DISTANCES, PLANE_DISTANCES, PLANE_SCORES, neutral_wm
from ..vectors import Bracket, Norm, Quantity, Total, define, vector
from .geometry import ia_wmsd

MONOTONE = (
    "A continuous function rises along an interval inside which its derivative is positive. "
    "It falls if the derivative is negative, and stays the same if it is 0."
)


def slope(name: str, coordinate: Quantity) -> Quantity:
    """The partial derivative of an aggregation in the plane."""
    latex = rf"\frac{{\partial {AGGREGATIONS[name].latex}}}{{\partial {coordinate.latex}}}"
    return define(f"∂{name}/∂{coordinate.name}", latex, sp.diff(PLANE_SCORES[name], coordinate))


@Theorem
def scores_in_the_plane(proof: Argument) -> None:
    """I, A and R in terms of WM and WSD.

    For given weights, each score depends only on the point (WM, WSD). So one coloured plane shows a whole ranking.
    """
    proof.recall(ia_wmsd)
    for name, score in AGGREGATIONS.items():
        proof.conclude(
            score, "=", score.definition, "=", PLANE_SCORES[name], because="Put the two roots into the definition."
        )


@Theorem
def score_range(proof: Argument) -> None:
    """Every score lies between 0 and 1.

    I, A and R always exist, and never leave the interval from 0 to 1.
    """
    proof.conclude(
        to_ideal + to_anti_ideal, "=", BOTH_DISTANCES, ">", 0,
        because="Square both sides to see that they are equal. mean(w)² / 2 is positive, so R never divides by 0.",
    )  # fmt: skip
    for length, term in ((to_anti_ideal, (1 - u) * (1 + u)), (to_ideal, u * (2 - u))):
        proof.show(
            m**2 - length**2, "=", (Norm(w) ** 2 - (s * length.definition) ** 2) / s**2,
            "=", Total(w**2 * term) / s**2, ">=", 0,
            because="Put in mean(w) = ‖w‖ / s and vⱼ = wⱼ uⱼ. No term of the sum is negative.",
        )  # fmt: skip
        proof.conclude(length, "<=", m, because="So this distance is no longer than the diagonal.")
    ends = (
        (I, m - to_ideal, to_ideal, m),
        (A, to_anti_ideal, m - to_anti_ideal, m),
        (R, to_anti_ideal, to_ideal, to_ideal + to_anti_ideal),
    )
    for score, above_zero, below_one, whole in ends:
        proof.conclude(score, "=", above_zero / whole, ">=", 0, because="Neither the top nor the bottom is negative.")
        proof.conclude(score, "=", 1 - below_one / whole, "<=", 1, because="The same is true of this fraction.")


@Theorem
def score_extremes(proof: Argument) -> None:
    """The ideal scores 1 and the anti-ideal 0.

    All three aggregations agree about the best and the worst alternative that there could be.
    """
    for end, here, there, v_is in ((1, to_ideal, to_anti_ideal, "w"), (0, to_anti_ideal, to_ideal, "0")):
        proof.show(at(here, {u: end}), "=", 0, because=f"With every utility {end}, v is {v_is}.")
        proof.show(at(there, {u: end}), "=", Norm(w) / s, "=", m, because="The other end is a whole diagonal away.")
        for score in AGGREGATIONS.values():
            proof.conclude(
                at(score, {u: end}), "=", put_in(score.definition, {u: end}), "=", end,
                because="Put in these two distances.",
            )  # fmt: skip


@Theorem
def gain_and_cost(proof: Argument) -> None:
    """When spread helps and when it hurts.

    Between the two ends of the WM axis, more WM is always better. More WSD hurts under I and helps under A. Under R
    it helps in the left half of the plane, does nothing on the line WM = mean(w) / 2, and hurts in the right half.
    """
    proof.recall(scores_in_the_plane)
    proof.recall(ia_wmsd)
    proof.assume(0, "<", WM, "<", m)
    proof.take_as_given(MONOTONE)
    for length in (to_anti_ideal, to_ideal):
        proof.show(
            length, "=", PLANE_DISTANCES[length], ">", 0, because="Between the two ends, this distance is not 0."
        )
    common = m / (to_ideal * to_anti_ideal * (to_ideal + to_anti_ideal) ** 2)

    gain = "Differentiate, and write d⁺ and d⁻ for the roots. Every factor is positive, so WM helps."
    proof.conclude(slope("I", WM), "=", (m - WM) / (m * to_ideal), ">", 0, because=gain)
    proof.conclude(slope("A", WM), "=", WM / (m * to_anti_ideal), ">", 0, because=gain)
    proof.conclude(slope("R", WM), "=", common * (WSD**2 + WM * (m - WM)), ">", 0, because=gain)

    with proof.where(WSD, ">", 0):
        proof.conclude(slope("I", WSD), "=", -WSD / (m * to_ideal), "<", 0, because="Differentiate: WSD hurts.")
        proof.conclude(slope("A", WSD), "=", WSD / (m * to_anti_ideal), ">", 0, because="Differentiate: WSD helps.")
        turning, side = slope("R", WSD), 2 * WSD * common * (neutral_wm - WM)
        proof.conclude(turning, "=", side, because="Differentiate R. The sign is that of WM₀ − WM.")
        for relation, sign, effect in (("<", ">", "helps"), ("=", "=", "does nothing"), (">", "<", "hurts")):
            with proof.where(WM, relation, neutral_wm):
                proof.conclude(turning, "=", side, sign, 0, because=f"Here WSD {effect}.")


@Theorem
def improving(proof: Argument) -> None:
    """Improving never lowers a score.

    Raise one utility, or several at once, by amounts h. The alternative moves away from the
    anti-ideal and towards the ideal, so none of I, A and R can fall.
    """
    h = vector("h", nonnegative=True)
    proof.assume(0, "<=", h, "<=", 1 - u)
    better = {u: u + h}
    near, far = at(to_ideal, better), at(to_anti_ideal, better)
    proof.show(
        far**2 - to_anti_ideal**2, "=", Total(w**2 * ((u + h) ** 2 - u**2)) / s**2,
        "=", Total(w**2 * h * (2 * u + h)) / s**2, ">=", 0,
        because="Put in vⱼ = wⱼ uⱼ, and multiply out. No term of the sum is negative.",
    )  # fmt: skip
    proof.conclude(far, ">=", to_anti_ideal, because="So the anti-ideal is no nearer than it was.")
    proof.show(
        to_ideal**2 - near**2, "=", Total(w**2 * h * (h + 2 * Bracket(1 - u - h))) / s**2, ">=", 0,
        because="No term is negative here either, since no utility passes 1.",
    )  # fmt: skip
    proof.conclude(near, "<=", to_ideal, because="So the ideal is no farther than it was.")
    proof.recall(score_range, better, only=[to_ideal + to_anti_ideal])
    gains = {
        I: (to_ideal - near) / m,
        A: (far - to_anti_ideal) / m,
        R: ((far - to_anti_ideal) * to_ideal + (to_ideal - near) * to_anti_ideal)
        / ((to_ideal + to_anti_ideal) * (near + far)),
    }
    for score, gain in gains.items():
        proof.conclude(
            at(score, better) - score, "=", gain, ">=", 0,
            because="Put both scores over one denominator. No part of the fraction is negative.",
        )  # fmt: skip
