"""From TOPSIS to a weighted sum: the scores in which WSD is divided by ε."""

import sympy as sp

from .. import outline as o
from .. import spread as f
from ..argument import Argument, Theorem, at, put_in
from ..crossings import lead
from ..definitions import AGGREGATIONS, WM, WSD, m, p, to_anti_ideal, to_ideal, u
from ..gaps import rival
from ..outline import level
from ..prover.terms import Link
from ..spread import far, near
from ..spread import influence as k
from ..vectors import Bracket, Total, define, vector
from .boundary import semicircle
from .geometry import ia_wmsd, three_lengths

SCORES = {
    name: define(f"{name}ₖ", f"{score.latex}_k", score.definition.xreplace({to_anti_ideal: far, to_ideal: near}))
    for name, score in AGGREGATIONS.items()
}
SIDES = ((far, to_anti_ideal, WM), (near, to_ideal, m - WM))
"""Each distance, what it is in TOPSIS, and what it is without WSD."""


@Theorem
def spread_distances(proof: Argument) -> None:
    """Distances in which WSD counts more or less.

    Divide WSD by ε in both distances, and write k for 1 / ε². Each squared distance is then a mixture of two: the one
    that TOPSIS uses, and the one along the WM axis. The three scores exist for every k.
    """
    proof.recall(ia_wmsd)
    proof.recall(three_lengths, only=[WM])
    proof.conclude(f.influence_of_epsilon * WSD**2, "=", Bracket(WSD / f.epsilon) ** 2, because="This is what k means.")
    for length, usual, base in SIDES:
        proof.conclude(length**2, "=", (1 - k) * base**2 + k * usual**2, because="Use Pythagoras for the last square.")
        proof.show(length**2 - base**2, "=", k * WSD**2, ">=", 0, because="Put in the definition.")
        proof.show(length, ">=", base, because="So the distance is at least as long as its part along the WM axis.")
    proof.conclude(far + near, ">=", m, ">", 0, because="Add the two. So Rₖ never divides by 0.")
    proof.show(
        far.definition + near.definition, "=", far + near, ">", 0, because="The same, with the roots written out."
    )
    for name, score in SCORES.items():
        proof.conclude(score, "=", f.SPREAD_SCORES[name], because="Put the two roots into the definition.")
    with proof.where(k, ">", 0):
        back = at(f.influence_of_epsilon, {f.epsilon: f.epsilon_of_influence})
        proof.conclude(back, "=", k, because="The root undoes the square.")


@Theorem
def towards_a_weighted_sum(proof: Argument) -> None:
    """From TOPSIS to a weighted sum.

    With k = 1 the scores are those of TOPSIS. With k = 0 all three are τ, the weighted sum of the utilities under the
    shares p. No score is farther from τ than δ / mean(w), where δ is WSD / ε. So each tends to τ as ε grows.
    """
    proof.recall(spread_distances, only=[far + near])
    proof.recall(three_lengths, only=[WM])
    proof.conclude(level, "=", Total(p * u), because="WM is mean(w) times the weighted mean of the utilities.")
    with proof.where(k, "=", 0):
        for length, _, base in SIDES:
            proof.show(length, "=", base, because="WSD no longer counts.")
        for score in SCORES.values():
            proof.conclude(score, "=", WM / m, "=", level, because="Put in these two distances.")
    with proof.where(k, "=", 1):
        proof.recall(ia_wmsd)
        for name, score in SCORES.items():
            proof.conclude(score, "=", AGGREGATIONS[name], because="Both distances are those of TOPSIS.")
    delta = define("δ", r"\delta", sp.sqrt(k) * WSD)
    x, y = (define(name, name, length - base) for name, (length, _, base) in zip("xy", SIDES, strict=True))
    for extra, (length, _, base) in zip((x, y), SIDES, strict=True):
        proof.show(length**2 - base**2, "=", delta**2, ">=", 0, because="Put in the definition.")
        proof.show((base + delta) ** 2 - length**2, "=", 2 * delta * base, ">=", 0, because="Multiply out the square.")
        proof.show(base, "<=", length, because="So the distance is at least its part along the WM axis.")
        proof.show(length, "<=", base + delta, because="And it is at most δ longer.")
        proof.show(delta - extra, "=", delta - extra.definition, ">=", 0, because="So WSD adds from 0 to δ to it.")
    x_left, y_left, both = Bracket(delta - x), Bracket(delta - y), m * (far + near)
    margins = {
        "I": ((y + delta) / m, y_left / m),
        "A": (x_left / m, (x + delta) / m),
        "R": (
            (x_left * (m - WM) + WM * y + delta * (WM + x + y)) / both,
            (y_left * WM + (m - WM) * x + delta * (Bracket(m - WM) + x + y)) / both,
        ),
    }
    for name, score in SCORES.items():
        for sign, margin in zip((1, -1), margins[name], strict=True):
            gap = sign * (score - level)
            proof.show(delta / m - gap, "=", margin, ">=", 0, because="No part of this fraction is negative.")
        proof.conclude(abs(score - level), "<=", delta / m, because="So the score is near τ, on either side.")


@Theorem
def spread_respects_dominance(proof: Argument) -> None:
    """With ε ≥ 1, improving never lowers a score.

    Raise one utility, or several at once, by amounts h. If k is at most 1, none of the three scores can fall. So an
    alternative never beats one that is at least as good in every criterion.
    """
    h = vector("h", nonnegative=True)
    proof.assume(0, "<=", h, "<=", 1 - u)
    proof.assume(k, "<=", 1)
    raised = {u: u + h}
    for changes in ({}, raised):
        proof.recall(three_lengths, changes, only=[WM])
        proof.recall(spread_distances, changes, only=[far**2, near**2, far + near])
    step = at(WM, raised) - WM
    proof.show(step, "=", m * Total(p * h), ">=", 0, because="WM is mean(w) times Σ pⱼ uⱼ, so it does not fall.")
    gains = []
    for (length, _, base), sign, term in zip(SIDES, (1, -1), (2 * u + h, h + 2 * Bracket(1 - u - h)), strict=True):
        new, along = put_in(length, raised), Bracket(step) * Bracket(put_in(base, raised) + base)
        proof.show(
            sign * (new**2 - length**2), "=", (1 - k) * along + k * m**2 * Total(p * h * term), ">=", 0,
            because="Subtract the two mixtures, and multiply out. No factor is negative, since k is at most 1.",
        )  # fmt: skip
        proof.show(new, ">=" if sign > 0 else "<=", length, because="So this distance changes for the better.")
        gains.append(Bracket(sign * (new - length)))
    farther, nearer = gains
    both = (far + near) * put_in(far + near, raised)
    for name, gain in {"I": nearer / m, "A": farther / m, "R": (farther * near + nearer * far) / both}.items():
        proof.conclude(
            at(SCORES[name], raised) - SCORES[name], "=", gain, ">=", 0,
            because="Put both scores over one denominator. No part of the fraction is negative.",
        )  # fmt: skip


@Theorem
def spread_against_dominance(proof: Argument) -> None:
    """With ε < 1, a dominated alternative can win.

    Take a corner u of the box with 0 < τ < 1. There is one whenever two weights are positive. The alternative y has c
    where u has 1, and 0 elsewhere. The alternative z has h in place of those zeros, so z is better than y. Yet for
    k > 1, y wins under A, and also under R if c is below c_R. Under I, 1 − z wins against the better 1 − y. So TOPSIS
    gives spread the most influence that respects dominance.
    """
    c, h, y, z = f.high, f.low, f.worse, f.better
    proof.assume(k, ">", 1)
    proof.assume(c, "<=", 1)
    proof.assume(u * (1 - u), "=", 0)
    proof.assume(0, "<", level, "<", 1)
    proof.recall(semicircle, only=[Link(WSD, "=", o.semicircle)])
    proof.show(WSD, "=", o.semicircle, "=", o.semicircle.definition, because="A corner lies on the semicircle.")
    proof.show(h, "=", h.definition, because="This is how h is chosen.")
    proof.conclude(h, ">", 0, because="Every factor is positive.")
    proof.show(c - h, "=", c / (1 + level * (k - 1)), ">", 0, because="So h lies between 0 and c.")
    proof.conclude(z - y, "=", h * (1 - u), ">=", 0, because="So z is nowhere worse than y.")
    for one, least in ((y, 0), (z, h)):
        room = (1 - c) * u + (1 - least) * Bracket(1 - u)
        proof.show(1 - one, "=", room, ">=", 0, because="This alternative lies in the box.")
        proof.recall(spread_distances, {u: one}, only=[far + near])
        proof.show(at(WM, {u: one}), "=", m * (least + (c - least) * level), because="WM is linear in the utilities.")
        proof.show(at(WSD, {u: one}), "=", (c - least) * WSD, because="WSD grows with the gap between the two levels.")
    (far_y, far_z), (near_y, near_z) = ([at(length, {u: one}) for one in (y, z)] for length in (far, near))
    common = c * h * level * (1 - level)
    proof.show(far_y**2 - far_z**2, "=", m**2 * common * (k - 1), ">", 0, because="Put these in, and multiply out.")
    proof.show(far_y, ">", far_z, because="So the worse one, y, is farther from the anti-ideal.")

    def gap(name: str, first: sp.Expr, second: sp.Expr) -> sp.Expr:
        return at(SCORES[name], {u: first}) - at(SCORES[name], {u: second})

    proof.conclude(gap("A", y, z), "=", (far_y - far_z) / m, ">", 0, because="So y wins under A.")
    ahead, behind = lead("R", (far_y, near_y), (far_z, near_z))
    margin = 2 * m**4 * common * k * (f.highest - c)
    proof.conclude(ahead**2 - behind**2, "=", margin, because="R compares these two products. Multiply out again.")
    with proof.where(c, "<", f.highest):
        proof.show(ahead**2 - behind**2, "=", margin, ">", 0, because="Now every factor is positive.")
        proof.show(ahead, ">", behind, because="Take the roots.")
        both = (far_y + near_y) * (far_z + near_z)
        proof.conclude(gap("R", y, z), "=", (ahead - behind) / both, ">", 0, because="So y wins under R too.")
    for one, least, length in ((y, 0, far_y), (z, h, far_z)):
        mirrored = {u: 1 - one}
        proof.show(
            at(WM, mirrored), "=", m * Total(p * (1 - one)), "=", m * (1 - least - (c - least) * level),
            because="Now turn each utility into 1 minus itself.",
        )  # fmt: skip
        proof.show(at(WSD, mirrored), "=", at(WSD, {u: one}), because="The spread stays the same.")
        proof.show(at(near, mirrored), "=", length, because="So the two distances trade places.")
    proof.conclude(gap("I", 1 - z, 1 - y), "=", (far_y - far_z) / m, ">", 0, because="So 1 − z wins under I.")


@Theorem
def spread_limit(proof: Argument) -> None:
    """The smallest ε.

    Let no positive share be smaller than p₀. If ε is at least ε₀, that is if k ε₀² ≤ 1, then I and A stay between 0
    and 1. If a criterion has the share p₀, no smaller ε will do. A is then above 1 at the corner where only that
    criterion is at its worst, and I is below 0 at the corner where only that criterion is at its best.
    """
    least, room = f.least_share, Bracket(1 - k * f.limit**2)
    proof.take_as_given(
        "In a sum of non-negative terms, no term is above the sum. "
        "So the assumptions pⱼ uⱼ ≤ τ and pⱼ (1 − uⱼ) ≤ 1 − τ hold for every alternative."
    )
    proof.assume(least, "<", 1)
    proof.assume(p * (p - least), ">=", 0)
    sides = ((far, 1 - u, 1 - level, "A", 1, ("<=", ">")), (near, u, level, "I", 0, (">=", "<")))
    for _, part, total, *_ in sides:
        proof.assume(p * part, "<=", total)
        proof.conclude(Total(p * part), "=", total, because="τ is the sum of the utilities under the shares p.")
    proof.conclude(f.limit, ">", 0, because="p₀ is below 1, so the root exists and is positive.")
    proof.conclude(SCORES["A"], ">=", 0, because="A distance is not negative.")
    proof.conclude(SCORES["I"], "=", 1 - near / m, "<=", 1, because="For the same reason.")
    for length, part, total, name, end, (inside, outside) in sides:
        slack = m**2 - length**2
        beyond = end + (2 * end - 1) * Bracket(length - m) / m
        rest = (
            2 * (1 - least) * Total(p * u * (1 - u))
            + Total(p * part * Bracket(total - p * part))
            + Total(Bracket(p * (p - least)) * part**2)
        )
        with proof.where(k * f.limit**2, "<=", 1):
            proof.show(
                slack, "=", room * WSD**2 / f.limit**2 + m**2 * rest / (1 - least), ">=", 0,
                because="Write WM and WSD as sums, and multiply out. By the assumptions, no term is negative.",
            )  # fmt: skip
            proof.show(length, "<=", m, because="So this distance is no longer than the diagonal.")
            proof.conclude(SCORES[name], "=", beyond, inside, end, because="Divide by mean(w).")
        off_corner, off_share = Total(p * Bracket(u * (1 - u))), Bracket(total - least)
        at_corner = m**2 * least * (2 - least) * room
        rest = m**2 * (k * off_corner + off_share * (2 - k + (k - 1) * (total + least)))
        with proof.where(u * (1 - u), "=", 0), proof.where(total, "=", least), proof.where(k * f.limit**2, ">", 1):
            proof.conclude(
                slack, "=", at_corner + rest, "=", at_corner,
                because="Multiply out. At this corner, all but one of the terms are 0.",
            )  # fmt: skip
            proof.show(slack, "=", at_corner, "<", 0, because="1 − k ε₀² is negative.")
            proof.show(length, ">", m, because="So this distance is longer than the diagonal.")
            proof.conclude(SCORES[name], "=", beyond, outside, end, because="Divide by mean(w).")


@Theorem
def spread_crossing(proof: Argument) -> None:
    """Two alternatives swap once at most.

    One alternative has the utilities u, and its rival has u′. The line a + b k is positive where the first scores
    higher, negative where the rival does, and 0 where they tie. It is a straight line under R too, because the terms
    with k² cancel. So it changes its sign once at most, at k = −a / b.
    """
    other = {u: rival}
    proof.assume(0, "<=", rival, "<=", 1)
    for changes in ({}, other):
        proof.recall(spread_distances, changes, only=[far + near])
    proof.conclude(f.rival_wsd, "=", at(WSD, other), because="WSD′ is the rival's WSD, and WM′ is its WM.")
    lengths, theirs = (far, near), (at(far, other), at(near, other))
    for length, their in zip(lengths, theirs, strict=True):
        root = length.definition.xreplace({WM: f.rival_wm, WSD: f.rival_wsd})
        proof.show(their, "=", root, because="Put them into the rival's distance.")
    for name, score in SCORES.items():
        (a, b), (ahead, behind) = f.LINES[name], lead(name, lengths, theirs)
        gap = Bracket((sum(lengths) * sum(theirs) if name == "R" else m) * (score - at(score, other)))
        proof.conclude(
            a + b * k, "=", ahead**2 - behind**2, "=", gap * (ahead + behind),
            because=f"Multiply out. Then use x² − y² = (x − y)(x + y). By the definition of {name}, x − y is the "
            "first bracket. So a tie gives 0.",
        )  # fmt: skip
        for relation, both in ((">", gap + 2 * behind), ("<", 2 * ahead - gap)):
            with proof.where(score, relation, at(score, other)):
                proof.conclude(a + b * k, "=", gap * both, relation, 0, because="The last factor is positive.")
        with proof.where(abs(b), ">", 0):
            proof.conclude(a + b * k, "=", b * (k - f.MEETINGS[name]), because="So this is the line's only root.")


THEOREMS = (
    spread_distances,
    towards_a_weighted_sum,
    spread_respects_dominance,
    spread_against_dominance,
    spread_limit,
    spread_crossing,
)
