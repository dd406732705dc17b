"""The shape of the plane."""

from .. import outline as o
from ..argument import Argument, Theorem, at
from ..definitions import WM, WSD, free, m, p, u
from ..derived import mean_utility
from ..outline import level, loss
from ..prover.terms import Link
from ..vectors import Bracket, Total
from .geometry import three_lengths


@Theorem
def semicircle(proof: Argument) -> None:
    """The semicircle identity.

    Every alternative lies on or under the semicircle over the WM axis. A corner of the box, where each utility
    is 0 or 1, lies on the semicircle itself.
    """
    proof.recall(three_lengths, only=[WM])
    proof.show(1 - level, "=", (m - WM) / m, ">=", 0, because="So τ lies between 0 and 1, and the semicircle exists.")
    proof.show(level, "=", Total(p * u), because="WM is mean(w) times the weighted mean of the utilities.")
    proof.conclude(
        WSD**2, "=", m**2 * (Total(p * u**2) - level**2), "=", o.semicircle**2 - m**2 * loss,
        because="A variance is the mean square minus the squared mean. Then write uⱼ² as uⱼ − uⱼ (1 − uⱼ).",
    )  # fmt: skip
    proof.conclude(
        WM * (m - WM) - WSD**2, "=", m**2 * loss, ">=", 0,
        because="Put in τ = WM / mean(w). Each utility lies between 0 and 1, so no term of L is negative.",
    )  # fmt: skip
    proof.conclude(WSD, "<=", o.semicircle, because="So WSD² is at most the square of the semicircle's height.")
    with proof.where(u * (1 - u), "=", 0):
        proof.show(loss, "=", Total(p * Bracket(u * (1 - u))), "=", 0, because="At a corner, every term of L is 0.")
        proof.conclude(WSD, "=", o.semicircle, because="So a corner loses nothing.")


@Theorem
def arc(proof: Argument) -> None:
    """The arc of an edge of the box.

    On an edge of the box, one criterion is free and has the utility uₖ. Mark it with kⱼ = 1, and the others with
    kⱼ = 0. Each of the others is at 0 or at 1. As uₖ runs from 0 to 1, the point draws the arc WSD_arc. Both ends
    of the arc lie on the semicircle.
    """
    is_free, at_an_end = free * (u - o.free_utility), (1 - free) * u * (1 - u)
    proof.assume(0, "<=", free, "<=", 1)
    proof.assume(is_free, "=", 0)
    proof.assume(at_an_end, "=", 0)
    proof.assume(o.pull_free, ">", 0)
    proof.recall(semicircle, only=[WSD**2, Link(WSD, "<=", o.semicircle)])
    proof.conclude(
        level, "=", o.edge_level + Total(p * Bracket(is_free)), "=", o.edge_level,
        because="Split τ = Σ pⱼ uⱼ into the free criterion and the others. The last sum is 0 by assumption.",
    )  # fmt: skip
    proof.conclude(o.free_utility_at_level, "=", o.free_utility, because="Solve that for uₖ.")
    rest = Total(p * Bracket(at_an_end)) + Total(p * Bracket(is_free) * (1 - u - o.free_utility))
    on_edge = o.pull_free * o.free_utility * (1 - o.free_utility)
    proof.conclude(loss, "=", on_edge + rest, "=", on_edge, because="Split L in the same way. Both sums are 0.")
    proof.show(
        o.pull_best + o.pull_free + o.pull_worst, "=", Total(p), "=", 1,
        because="S is the pull of the criteria at 1, and Z of those at 0.",
    )  # fmt: skip
    rest = Bracket(loss - on_edge) - Bracket(level - o.edge_level) * (1 - 2 * level)
    proof.show(
        o.arc_wsd**2 - WSD**2, "=", m**2 * rest, "=", 0,
        because="Multiply out, and use the semicircle identity. Both differences are 0, as we have just seen.",
    )  # fmt: skip
    proof.conclude(WSD, "=", o.arc_wsd, because="Take the root. The code runs this form.")
    for end in (0, 1):
        with proof.where(o.free_utility, "=", end):
            proof.show(o.semicircle**2 - WSD**2, "=", m**2 * loss, "=", 0, because="At this end of the edge, L is 0.")
            proof.conclude(WSD, "=", o.semicircle, because="So this end lies on the semicircle.")


@Theorem
def near_a_corner(proof: Argument) -> None:
    """A small loss keeps a point near the semicircle.

    If the loss L is at most ε / 2, the point lies at most E under the semicircle.
    """
    drop = o.semicircle - WSD
    proof.recall(semicircle, only=[WSD**2, Link(WSD, "<=", o.semicircle)])
    proof.assume(loss, "<=", o.closed_gap / 2)
    spare = m**2 * (o.closed_gap / 2 - loss) + 2 * WSD * Bracket(drop)
    proof.conclude(o.error_bound**2 - drop**2, "=", spare, because="Multiply out, and use the semicircle identity.")
    proof.conclude(drop, "<=", o.error_bound, because="In the last step, neither term on the right is negative.")


@Theorem
def stretching(proof: Argument) -> None:
    """Spread can change alone.

    Move all utilities towards their common level τ, or away from it, by a factor λ. They must stay between 0 and 1.
    Then WM stays the same, and WSD is multiplied by λ.
    """
    moved = {u: o.stretched}
    proof.assume(0, "<=", o.stretched, "<=", 1)
    proof.show(
        at(mean_utility, moved), "=", level + o.stretch * Total(p * (u - level)), "=", level,
        because="The weighted deviations from τ add up to 0. So the weighted mean stays.",
    )  # fmt: skip
    proof.conclude(at(WM, moved), "=", m * at(mean_utility, moved), "=", WM, because="WM is mean(w) times that mean.")
    proof.conclude(
        o.stretched - level, "=", o.stretch * (u - mean_utility), because="Each deviation is multiplied by λ."
    )
    proof.conclude(at(WSD, moved), "=", o.stretch * WSD, because="So the rejection is multiplied by λ too.")
