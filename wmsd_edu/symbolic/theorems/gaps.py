"""Why one alternative scores higher than another."""

from .. import gaps as f
from ..argument import Argument, Theorem, at
from ..definitions import AGGREGATIONS, WM, WSD, free, m, p, u
from ..derived import PLANE_SCORES
from ..vectors import Total, define
from .scores import scores_in_the_plane


@Theorem
def splitting_a_gap(proof: Argument) -> None:
    """A gap splits into a WM part and a WSD part.

    Alternative a has the utilities u, and b has u′. To get from b to a in the plane, change WM first or WSD first.
    Each part is the average of what that change adds to the score f. The two parts add up to the whole gap. If the
    two alternatives have the same WM, the WM part is 0. If they have the same WSD, the WSD part is 0.
    Below, f_ab is the score at the WM of a and the WSD of b.
    """
    other = {u: f.rival}
    proof.assume(0, "<=", f.rival, "<=", 1)
    wm, wsd = at(WM, other), at(WSD, other)
    proof.recall(scores_in_the_plane)
    proof.recall(scores_in_the_plane, other)
    for name, score in AGGREGATIONS.items():
        plane = define(f"f^{name}", f"f^{score.latex}", PLANE_SCORES[name])
        points = {f.aa: plane, f.ab: at(plane, {WSD: wsd}), f.ba: at(plane, {WM: wm})}
        points[f.bb] = at(plane, {WM: wm, WSD: wsd})
        wm_part, wsd_part = (
            define(f"{part.name}^{name}", f"{part.latex}^{score.latex}", at(part, points))
            for part in (f.wm_part, f.wsd_part)
        )
        proof.conclude(
            wm_part + wsd_part, "=", plane - points[f.bb], "=", score - at(score, other),
            because="The scores of the two mixed points cancel. What is left are the scores of a and b.",
        )  # fmt: skip
        for part, own, theirs in ((wm_part, WM, wm), (wsd_part, WSD, wsd)):
            with proof.where(theirs, "=", own):
                proof.conclude(part, "=", 0, because=f"Then a change of {own.name} changes nothing.")


@Theorem
def shares_of_wm(proof: Argument) -> None:
    """A difference in WM splits by criterion.

    Each criterion has a share δⱼ of the difference in WM, and the shares add up to it. A share is what the
    alternative would lose if it had its rival's utility in that criterion. The criteria that change have kⱼ = 1.
    """
    proof.assume(0, "<=", f.rival, "<=", 1)
    proof.assume(0, "<=", free, "<=", 1)
    proof.conclude(
        WM - at(WM, {u: f.rival}), "=", m * Total(p * u) - m * Total(p * f.rival), "=", Total(f.shares),
        because="WM is mean(w) times the weighted mean of the utilities.",
    )  # fmt: skip
    mixed = define("u″", r"\mathbf{u}''", (1 - free) * u + free * f.rival)
    proof.show(
        1 - mixed, "=", (1 - free) * (1 - u) + free * (1 - f.rival), ">=", 0, because="u″ is an alternative too."
    )
    proof.show(at(WM, {u: mixed}), "=", m * Total(p * mixed), because="Its WM is found in the same way.")
    proof.show(WM, "=", m * Total(p * u), because="And so is that of the alternative itself.")
    proof.conclude(
        WM - at(WM, {u: mixed}), "=", m * Total(p * (u - mixed)), "=", Total(free * f.shares),
        because="uⱼ − u″ⱼ is kⱼ (uⱼ − u′ⱼ).",
    )  # fmt: skip
