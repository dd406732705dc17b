"""What the weights do, and which changes to them do nothing."""

import sympy as sp

from ..argument import Argument, Theorem, at, put_in
from ..definitions import (
    AGGREGATIONS,
    SD,
    WM,
    WSD,
    M,
    across,
    along,
    given_weights,
    m,
    p,
    s,
    to_anti_ideal,
    to_ideal,
    u,
    w,
    weights,
)
from ..derived import BY_PULLS, COORDINATES, MSD_DISTANCES, UNWEIGHTED_DISTANCES, UNWEIGHTED_SCORES, mean_utility
from ..vectors import Bracket, Largest, Norm, Total, n, renamed, scalar, vector
from .geometry import ia_wmsd
from .scores import score_range


@Theorem
def squared_weights(proof: Argument) -> None:
    """Weights act squared.

    WM and WSD are a weighted mean and standard deviation of the utilities, times mean(w). The shares p
    go with the squares of the weights: twice the weight is four times the pull.
    """
    proof.conclude(Total(p), "=", 1, because="All shares have the same denominator, and it is the sum of their tops.")
    proof.show(along, "=", mean_utility * w, because="Put vⱼ = wⱼ uⱼ into the projection. The weights come in twice.")
    proof.conclude(
        WM, "=", mean_utility * Norm(w) / s, "=", BY_PULLS[WM],
        because="Take the length, and divide by s. By the definition of s, ‖w‖ / s is mean(w).",
    )  # fmt: skip
    proof.conclude(across, "=", w * (u - mean_utility), because="Take the projection away from v.")
    proof.conclude(
        WSD, "=", Norm(w * (u - mean_utility)) / s, "=", BY_PULLS[WSD],
        because="Take the length, and put in s = ‖w‖ / mean(w).",
    )  # fmt: skip
    for coordinate, written_out in COORDINATES.items():
        proof.conclude(coordinate, "=", written_out, because="Put in p and ū. The ranking code runs this form.")


@Theorem
def equal_weights(proof: Argument) -> None:
    """Equal weights give the mean and the standard deviation.

    With every weight 1, WM and WSD are the ordinary mean and standard deviation of the utilities.
    Then the IA-WMSD property becomes the older IA-MSD property, and the scores need no mean(w).
    """
    ones = {w: 1}
    proof.conclude(at(s, ones), "=", sp.sqrt(n), because="The weights have length √n and mean 1.")
    proof.show(at(along, ones), "=", Total(u) / n, "=", M, because="Every component of the projection is the mean.")
    proof.conclude(at(WM, ones), "=", Norm(M) / sp.sqrt(n), "=", M, because="n components M give the length M √n.")
    proof.conclude(at(WSD, ones), "=", Norm(u - M) / sp.sqrt(n), "=", SD, because="The rejection is u minus the mean.")
    proof.recall(ia_wmsd, ones)
    for length, unweighted in MSD_DISTANCES.items():
        proof.conclude(at(length, ones), "=", UNWEIGHTED_DISTANCES[length].definition, because="Now v = u, s = √n.")
        proof.conclude(at(length, ones), "=", unweighted.definition, because="Put M and SD into the IA-WMSD property.")
    for name, score in AGGREGATIONS.items():
        plain = renamed(UNWEIGHTED_SCORES[name], f"{name}₁", f"{score.latex}_1")
        proof.conclude(at(score, ones), "=", at(plain, ones), because="Put in mean(w) = 1.")


@Theorem
def scaling_weights(proof: Argument) -> None:
    """Only the ratios of the weights matter.

    Multiplying every weight by the same positive number changes no score.
    """
    factor = scalar("c", positive=True)
    scaled = {w: factor * w}
    proof.show(at(m, scaled), "=", factor * m, because="The mean weight is multiplied by c.")
    proof.show(at(s, scaled), "=", Norm(factor * w) / (factor * m), "=", s, because="So is the length, and c cancels.")
    for length in (to_ideal, to_anti_ideal):
        proof.show(at(length, scaled), "=", factor * length, because="v is multiplied by c too, and s stays.")
    proof.recall(score_range, scaled, only=[to_ideal + to_anti_ideal])
    for score in AGGREGATIONS.values():
        proof.conclude(
            at(score, scaled), "=", put_in(score.definition, scaled), "=", score,
            because="Top and bottom are both multiplied by c, so c cancels.",
        )  # fmt: skip


@Theorem
def largest_weight(proof: Argument) -> None:
    """Scaling the largest weight to 1 changes no score.

    We divide the given weights ω by the largest of them. The result w* has 1 as its largest weight, and gives the
    same scores as ω.
    """
    scaled = renamed(weights, "w*", r"\mathbf{w}^*")
    proof.assume(Total(given_weights), ">", 0)
    proof.assume(Largest(given_weights), ">", 0)
    proof.conclude(Largest(scaled), "=", 1, because="The largest weight is divided by itself.")
    proof.show(
        Total(scaled),
        "=",
        Total(given_weights) / Largest(given_weights),
        ">",
        0,
        because="Both are positive by assumption.",
    )
    for score in AGGREGATIONS.values():
        proof.conclude(
            at(score, {w: scaled}), "=", at(score, {w: given_weights}),
            because="Every length is divided by max(ω). A score is a ratio of lengths, so that cancels.",
        )  # fmt: skip


@Theorem
def zero_weight(proof: Argument) -> None:
    """A criterion of weight zero changes no score.

    Such a criterion may have any utility: a change h in it leaves every score as it was. And if we add one,
    no sum changes. Only mean(w) falls, because the weights are now shared among n + 1 criteria. That too
    leaves every score as it was.
    """
    h = vector("h")
    proof.assume(0, "<=", u + h, "<=", 1)
    proof.assume(w * h, "=", 0)
    proof.take_as_given("A new criterion of weight zero adds 0 to every sum over the weights, and 1 to n.")
    moved, longer = {u: u + h}, {m: Total(w) / (n + 1)}
    for length, end in ((to_anti_ideal, 0), (to_ideal, 1)):
        gain = Total(Bracket(w * h) * w * (2 * u + h - 2 * end)) / s**2
        proof.show(at(length, moved) ** 2 - length**2, "=", gain, "=", 0, because="Each term has the factor wⱼ hⱼ = 0.")
        proof.show(at(length, moved), "=", length, because="So this distance stays.")
    for score in AGGREGATIONS.values():
        proof.conclude(at(score, moved), "=", score, because="Neither distance has changed.")
    for length in (to_anti_ideal, to_ideal):
        proof.show(at(length, longer), "=", length * n / (n + 1), because="With n + 1 criteria, only s changes.")
    for score in AGGREGATIONS.values():
        proof.conclude(at(score, longer), "=", score, because="The common factor n / (n + 1) cancels.")
