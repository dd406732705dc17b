"""What it takes to reach a target score."""

import sympy as sp

from .. import roots as r
from .. import targets as f
from ..argument import Argument, Theorem, at
from ..definitions import AGGREGATIONS, m, s, to_anti_ideal, to_ideal, v, w
from ..vectors import Bracket, Larger, Smaller, Total, define, scalar, vector
from .scores import score_range


@Theorem
def quadratic_root(proof: Argument) -> None:
    """The quadratic formula, upside down.

    If b + √D is positive, t₁ is a root. Its formula never divides by a, so it also works when a is 0. If a is not 0,
    t₂ is the other root. If D is 0 and a is not, the only root is t₀.
    """
    t, root = scalar("t"), sp.sqrt(r.discriminant)

    def polynomial(x: sp.Expr) -> sp.Expr:
        return r.a * x**2 + r.b * x + r.c

    proof.assume(r.discriminant, ">=", 0)
    with proof.where(r.b + root, ">", 0):
        top = r.c * Bracket(r.discriminant - r.b**2 + 4 * r.a * r.c)
        proof.conclude(
            polynomial(r.near_root), "=", top / (r.b + root) ** 2, "=", 0,
            because="Put in t₁, and use one denominator. The bracket is 0 by the definition of D.",
        )  # fmt: skip
        with proof.where(abs(r.a), ">", 0):
            proof.conclude(
                polynomial(t), "=", r.a * (t - r.near_root) * (t - r.far_root),
                because="Multiply out: the sum of the two roots is −b / a, and their product is c / a.",
            )  # fmt: skip
    with proof.where(abs(r.a), ">", 0), proof.where(r.discriminant, "=", 0):
        square = r.a * (t - r.double_root) ** 2
        proof.conclude(
            polynomial(t), "=", square - r.discriminant / (4 * r.a), "=", square, because="Complete the square."
        )


@Theorem
def reaching_a_target(proof: Argument) -> None:
    """Reaching a target score is a quadratic problem.

    A score reaches the target ρ exactly when its margin G is not negative. Along any straight move h, the
    margin is a quadratic in the distance t. So the amount that is needed has a formula.
    """
    proof.assume(0, "<=", f.target, "<=", 1)
    proof.recall(score_range, only=[to_ideal + to_anti_ideal])
    for name, (reached, needed) in f.SIDES.items():
        score, margin = AGGREGATIONS[name], f.MARGINS[name]
        lead = Bracket((to_ideal + to_anti_ideal if name == "R" else m) * (score - f.target))
        proof.show(lead, "=", reached - needed, because=f"Put in the definition of {name}.")
        proof.show(
            margin.total, "=", s**2 * (reached**2 - needed**2),
            because="The margin is the difference of the squares of these two terms, times s².",
        )  # fmt: skip
        for relation, other in ((">=", lead + 2 * Bracket(needed)), ("<", 2 * Bracket(reached) - lead)):
            with proof.where(score, relation, f.target):
                proof.conclude(
                    margin.total, "=", s**2 * lead * other, relation, 0,
                    because="Use x² − y² = (x − y)(x + y). The sign is that of the first bracket.",
                )  # fmt: skip
        square, linear, constant = margin.along_line
        proof.conclude(
            at(margin.total, {v: v + f.t * f.move}), "=", square * f.t**2 + linear * f.t + constant,
            because="Multiply out each term, and collect the powers of t.",
        )  # fmt: skip


@Theorem
def smallest_change(proof: Argument) -> None:
    """The smallest joint change.

    Each weighted utility vⱼ may rise by rⱼ at most. The change h is μ times the direction g, but it stops at these
    limits. Take any other change h′ within the limits, whose margin G is at least as large. If 1 + μ κ is positive,
    h′ is not shorter than h. If it is not positive, h is at every limit. Under A that cannot happen, since κ is 1.
    """
    room, other = vector("r", nonnegative=True), vector("h′", r"\mathbf{h}'", nonnegative=True)
    mu = scalar("μ", r"\mu", nonnegative=True)
    proof.assume(0, "<=", f.target, "<=", 1)
    proof.assume(0, "<=", other, "<=", room, "<=", w - v)
    for name, score in AGGREGATIONS.items():
        margin, g = f.MARGINS[name].total, f.MARGINS[name].direction
        bend = define(f"κ_{name}", rf"\kappa_{score.latex}", g.definition.diff(v))
        h = define(f"h_{name}", rf"\mathbf{{h}}^{score.latex}", Smaller(mu * g, room))
        inward = Larger(mu * g - room, 0) * (room - other)
        proof.show(
            (other - h) * (h - mu * g), "=", inward, ">=", 0,
            because="Below its limit, a criterion has hⱼ = μ gⱼ. At its limit, it has hⱼ = rⱼ.",
        )  # fmt: skip
        new, old = at(margin, {v: v + other}), at(margin, {v: v + h})
        parts = mu * (new - old) + Total((other - h) ** 2) + 2 * Total((other - h) * (h - mu * g))
        with proof.where(new, ">=", old), proof.where(1 + mu * bend, ">", 0):
            proof.conclude(
                Total(other**2) - Total(h**2), "=", parts / (1 + mu * bend), ">=", 0,
                because="Multiply out both margins. No part of the fraction is negative.",
            )  # fmt: skip
        if name != "A":  # under A, κ is 1
            top = mu * w * sp.factor(g.definition.subs(v, w) / w) - (1 + mu * bend) * (w - v)
            with proof.where(1 + mu * bend, "<=", 0):
                proof.show(
                    mu * g - room,
                    "=",
                    top + Bracket(w - v - room),
                    ">=",
                    0,
                    because="No part is negative, since 1 + μ κ ≤ 0.",
                )
                proof.conclude(h, "=", room, because="So every criterion is at its limit.")
