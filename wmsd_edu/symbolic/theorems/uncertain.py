"""Uncertain values: the range of an alternative's scores, and the edges of its region."""

from .. import uncertain as z
from ..argument import Argument, Theorem, at
from ..definitions import AGGREGATIONS, WSD, free, m, p, u
from ..derived import mean_utility
from ..outline import level
from ..prover.terms import inputs
from ..uncertain import high, low, mean_square
from ..vectors import Bracket, Total, scalar
from .boundary import semicircle
from .scores import improving


@Theorem
def range_of_scores(proof: Argument) -> None:
    """The ends of the ranges give the ends of the score.

    Each utility lies somewhere from lo to hi. The score is lowest when all are at lo, and highest when all are at hi.
    So an alternative is surely ahead of another just when its lowest score is above the other's highest.
    """
    (step,) = set(inputs(*(side for link in improving.argument.given for side in link.sides))) - {u}
    proof.assume(low, "<=", u, "<=", high, "<=", 1)
    to_u, to_high = {u: low, step: u - low}, {step: high - u}
    proof.recall(improving, to_u)
    proof.recall(improving, to_high)
    for score in AGGREGATIONS.values():
        better = at(score, {u: u + step})
        proof.conclude(
            at(score, {u: low}), "<=", at(better, to_u), "=", score, because="Going from lo to u is an improvement."
        )
        proof.conclude(score, "<=", at(better, to_high), "=", at(score, {u: high}), because="So is going from u to hi.")


@Theorem
def lower_edge(proof: Argument) -> None:
    """The lower edge of a region.

    Choose a number c, and move each utility as near to c as its range allows. Call the result u°. No other choice
    within the ranges has the same WM and a smaller q. So none has a smaller WSD.
    """
    c, even = z.common, z.evenest
    proof.assume(low, "<=", u, "<=", high, "<=", 1)
    proof.recall(semicircle, only=[WSD**2])
    proof.show(mean_square - level**2, "=", WSD**2 / m**2, ">=", 0, because="This is the variance of the utilities.")
    proof.conclude(WSD, "=", z.spread, because="Take the root. At a given WM, a smaller q means a smaller WSD.")
    for case, nearest in (((c, "<=", low), low), ((low, "<=", c, "<=", high), c), ((high, "<=", c), high)):
        with proof.where(*case):
            proof.conclude(even, "=", nearest, because="This is the point of the range that is nearest to c.")
    proof.show(
        (even - c) * (u - even), "=", z.up * Bracket(u - low) + z.down * Bracket(high - u) + 2 * z.up * z.down, ">=", 0,
        because="Multiply out, and use max(x, 0)² = x max(x, 0). No factor on the right is negative.",
    )  # fmt: skip
    same_level = Bracket(mean_utility - Total(p * even))
    proof.conclude(
        mean_square - Total(p * even**2),
        "=", 2 * c * same_level + Total(p * ((u - even) ** 2 + 2 * Bracket((even - c) * (u - even)))),
        ">=", 2 * c * same_level,
        because="Multiply out. No term of the sum is negative. With the same WM, the right side is 0.",
    )  # fmt: skip


@Theorem
def upper_edge(proof: Argument) -> None:
    """Corners and edges of the box of ranges.

    The mean square q never passes the bound Q, and reaches it at each corner, where every utility is lo or hi.
    Between two corners one criterion moves. Mark it with kⱼ = 1, and the others with kⱼ = 0. If it moves by t,
    the level changes by δ = pₖ t, and q becomes q′.
    """
    inside = Bracket(u - low) * Bracket(high - u)
    proof.assume(low, "<=", u, "<=", high, "<=", 1)
    proof.conclude(z.ceiling - mean_square, "=", Total(p * inside), because="Multiply out.")
    proof.conclude(mean_square, "<=", z.ceiling, because="No term of that sum is negative. At a corner, each is 0.")
    t, pull, binary, marked = scalar("t"), Total(p * free), free * (1 - free), free * (u - z.moving_utility)
    edge = at(z.along_edge, {z.moving_pull: pull, z.shift: pull * t})
    moved = Total(p * (u + t * free) ** 2)
    with proof.where(binary, "=", 0), proof.where(marked, "=", 0), proof.where(pull, ">", 0):
        proof.conclude(
            moved, "=", edge + 2 * t * Total(p * Bracket(marked)) - t**2 * Total(p * Bracket(binary)), "=", edge,
            because="Multiply out. Both sums are 0 by assumption.",
        )  # fmt: skip


@Theorem
def nested_ranges(proof: Argument) -> None:
    """A triangular number is a nest of ranges.

    Cut the triangle at the height α. The higher the cut, the nearer each end is to the peak. So each range lies
    inside those below it, and so does each region.
    """
    higher = scalar("β", r"\beta", nonnegative=True)
    proof.assume(z.certainty, "<=", higher, "<=", 1)
    proof.conclude(at(z.cut, {z.certainty: 0}), "=", z.end, because="The lowest cut is the whole range.")
    proof.conclude(at(z.cut, {z.certainty: 1}), "=", z.peak, because="The highest cut is the peak.")
    inner, rise = at(z.cut, {z.certainty: higher}), Bracket(higher - z.certainty)
    for relation, sign in (("<=", ">="), (">=", "<=")):
        with proof.where(z.end, relation, z.peak):
            proof.conclude(
                inner - z.cut, "=", rise * Bracket(z.peak - z.end), sign, 0, because="This end moves towards the peak."
            )


THEOREMS = (range_of_scores, lower_edge, upper_edge, nested_ranges)
