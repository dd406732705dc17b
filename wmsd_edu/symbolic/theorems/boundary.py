"""The shape of the plane."""

import sympy as sp

from ..argument import Argument, Theorem, at, regrouped
from ..definitions import WM, WSD, m, p, u, w
from ..notation import Math
from ..outline import (
    arc_wsd,
    edge_level,
    free_utility,
    level,
    loss,
    pull_best,
    pull_free,
    pull_worst,
    semicircle_wsd,
    stretch,
    stretched,
)
from ..sums import SPLITTING, regroup
from ..vectors import Quantity, Total, define, scalar, vector


@Theorem
def semicircle(proof: Argument) -> None:
    """The semicircle identity.

    Every alternative lies on or under the semicircle over the WM axis. The loss L vanishes when each
    utility is 0 or 1, so every corner of the box lies on the semicircle itself.
    """
    proof.let(p, level, loss)
    proof.conclude(WSD**2, "=", semicircle_wsd**2, because="Write both sides as sums; every term cancels.")
    proof.show(loss, ">=", 0, because="Each utility lies between 0 and 1, so no term is negative.")
    proof.conclude(
        (m / 2) ** 2 - ((WM - m / 2) ** 2 + WSD**2), "=", m**2 * loss, ">=", 0,
        because="So no point is farther from the middle of the axis than the radius, mean(w) / 2.",
    )  # fmt: skip


@Theorem
def arc(proof: Argument) -> None:
    """The arc of an edge of the box.

    Let one criterion k be free, with every other at its best or its worst. The weights w′ are those of
    the criteria at their best and w″ of those at their worst, with zeros elsewhere. As k runs through its
    domain, the point draws an arc between two points of the semicircle.
    """
    at_best = vector("w′", r"\mathbf{w}'", nonnegative=True)
    at_worst = vector("w″", r"\mathbf{w}''", nonnegative=True)
    free = scalar("wₖ", "w_k", positive=True)

    def split(term: sp.Expr) -> sp.Expr:
        groups = Total(term.xreplace({w: at_best, u: 1})) + Total(term.xreplace({w: at_worst, u: 0}))
        return groups + term.xreplace({w: free, u: free_utility})

    def on_edge(quantity: Quantity) -> Quantity:
        return regrouped(quantity, Math(r"\mathrm{edge}", "edge"), regroup(quantity, split))

    parts = {pull_best: Total(at_best**2), pull_free: free**2, pull_worst: Total(at_worst**2)}
    shares = {name: define(name.name, name.latex, part / split(w**2)) for name, part in parts.items()}
    names = {**shares, level: on_edge(level), m: on_edge(m)}
    proof.assume(free, ">", 0)
    proof.let(level, loss, *shares.values())
    proof.take_as_given(SPLITTING)
    proof.conclude(on_edge(level), "=", edge_level.xreplace(names), because="Criteria at their worst add nothing.")
    rest = names[level] - shares[pull_best]
    proof.conclude(
        on_edge(loss), "=", rest * (1 - rest / shares[pull_free]), because="Only criterion k adds to the loss."
    )
    proof.conclude(
        on_edge(WSD) ** 2, "=", (arc_wsd.definition**2).xreplace(names),
        because="Three groups of utilities lie about their mean. This is the form that the code runs.",
    )  # fmt: skip


@Theorem
def stretching(proof: Argument) -> None:
    """Spread can change alone.

    Move all utilities towards their common level τ, or away from it, by a factor λ. WM stays, and WSD is
    multiplied by λ.
    """
    moved = define("u′", r"\mathbf{u}'", stretched)
    proof.assume(stretch, ">=", 0)
    proof.assume(0, "<=", moved, "<=", 1)
    proof.let(level, moved)
    proof.conclude(at(WM, {u: moved}), "=", WM, because="The weighted deviations from τ add up to zero.")
    proof.conclude(at(WSD, {u: moved}), "=", stretch * WSD, because="Each deviation is multiplied by λ.")
