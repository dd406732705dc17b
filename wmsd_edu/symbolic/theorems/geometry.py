"""From n dimensions to two: the IA-WMSD property."""

import sympy as sp

from ..argument import Argument, Theorem
from ..definitions import WM, WSD, across, along, distance, m, s, to_anti_ideal, to_ideal, u, v, w
from ..derived import PLANE_DISTANCES
from ..vectors import Bracket, Dot, Norm, Total, define

c = define("c", "c", Dot(v, w) / Dot(w, w), "the multiple of w that the projection is")


@Theorem
def orthogonality(proof: Argument) -> None:
    """Projection and rejection are orthogonal.

    The rejection meets the diagonal at a right angle. So it is a side of two right triangles: one with a
    corner at the anti-ideal, and one with a corner at the ideal.
    """
    proof.show(along, "=", c * w, because="The projection is w times a number. Call that number c.")
    proof.show(Dot(along, w), "=", c * Dot(w, w), "=", Dot(v, w), because="Put in the fraction for c: w · w cancels.")
    proof.conclude(
        Dot(across, w), "=", Dot(v - along, w), "=", Dot(v, w) - Dot(along, w), "=", 0,
        because="The rejection is v minus the projection. By the last step, the two products are equal.",
    )  # fmt: skip
    proof.conclude(Dot(along, across), "=", c * Dot(w, across), "=", 0, because="Put in c w for the projection.")
    proof.conclude(
        Dot(w - along, across), "=", (1 - c) * Dot(w, across), "=", 0,
        because="The rest of the diagonal is (1 − c) w.",
    )  # fmt: skip


@Theorem
def three_lengths(proof: Argument) -> None:
    """The three lengths.

    The projection is at distance WM from the anti-ideal, WSD from the alternative, and mean(w) − WM from
    the ideal.
    """
    proof.conclude(distance(along, sp.S.Zero), "=", WM, because="This is the definition of WM.")
    proof.conclude(
        distance(along, v), "=", Norm(across) / s, "=", WSD, because="The two points differ by the rejection."
    )
    proof.show(
        c, "=", Total(w**2 * u) / Total(w**2), ">=", 0,
        because="The projection is c w. Put in vⱼ = wⱼ uⱼ to find c. No term of the sums is negative.",
    )  # fmt: skip
    proof.show(
        1 - c, "=", Total(w**2 * (1 - u)) / Total(w**2), ">=", 0,
        because="No utility is above 1, so the projection never passes the ideal.",
    )  # fmt: skip
    proof.show(WM, "=", c * Norm(w) / s, "=", c * m, because="By the definition of s, ‖w‖ / s is mean(w).")
    proof.show(m - WM, "=", (1 - c) * m, ">=", 0, because="Subtract that from mean(w).")
    proof.conclude(
        distance(along, w), "=", (1 - c) * Norm(w) / s, "=", m - WM, because="The rest of the diagonal is (1 − c) w."
    )
    proof.conclude(WM, "<=", m, because="We saw that the difference is not negative.")


@Theorem
def ia_wmsd(proof: Argument) -> None:
    """The IA-WMSD property.

    Take any number of criteria, with given weights. The distances to the anti-ideal and to the ideal depend
    on two numbers only, WM and WSD.
    """
    proof.recall(orthogonality, only=[Dot(along, across), Dot(w - along, across)])
    proof.recall(three_lengths, only=[distance(along, w)])
    proof.show(
        Norm(v) ** 2, "=", Norm(along + across) ** 2,
        "=", Norm(along) ** 2 + 2 * Dot(along, across) + Norm(across) ** 2,
        "=", Norm(along) ** 2 + Norm(across) ** 2,
        because="Write v as projection plus rejection, and multiply out. The dot product is 0: this is Pythagoras.",
    )  # fmt: skip
    proof.show(
        to_anti_ideal**2, "=", Bracket(Norm(along) / s) ** 2 + Bracket(Norm(across) / s) ** 2, "=", WM**2 + WSD**2,
        because="Divide by s². The two fractions are the definitions of WM and WSD.",
    )  # fmt: skip
    proof.conclude(to_anti_ideal, "=", PLANE_DISTANCES[to_anti_ideal], because="Take the root.")
    proof.show(
        Norm(v - w) ** 2, "=", Norm(along - w) ** 2 - 2 * Dot(w - along, across) + Norm(across) ** 2,
        "=", Norm(along - w) ** 2 + Norm(across) ** 2,
        because="Do the same from the ideal. Again the dot product is 0.",
    )  # fmt: skip
    proof.show(
        to_ideal**2, "=", Bracket(distance(along, w)) ** 2 + Bracket(Norm(across) / s) ** 2,
        "=", (m - WM) ** 2 + WSD**2,
        because="Divide by s², and put in the length from step 2.",
    )  # fmt: skip
    proof.conclude(to_ideal, "=", PLANE_DISTANCES[to_ideal], because="Take the root.")
