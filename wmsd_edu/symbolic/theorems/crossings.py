"""The weight at which two alternatives trade places."""

from .. import crossings as f
from ..argument import Argument, Theorem, at, put_in
from ..definitions import AGGREGATIONS, free, m, s, to_anti_ideal, to_ideal, u, w
from ..gaps import rival
from ..vectors import Bracket, Total, define
from .scores import score_range


@Theorem
def crossing_weights(proof: Argument) -> None:
    """Where a weight changes the order.

    Alternative a has the utilities u, and b has u′. Mark one criterion with kⱼ = 1, and the others with kⱼ = 0. Then z
    is the square of its weight, and the sums F and G run over the other criteria. The polynomial P in z has degree
    two at most. It is positive where a scores higher, negative where b does, and 0 where they tie.
    """
    other, lengths = {u: rival}, (to_anti_ideal, to_ideal)
    proof.assume(0, "<=", rival, "<=", 1)
    proof.assume(0, "<=", free, "<=", 1)
    squares = []
    for i, who, utilities, changes in (("a", f.LEADER, u, {}), ("b", f.CHASER, rival, other)):
        is_theirs = free * (utilities - who.utility)
        proof.assume(is_theirs, "=", 0)
        for length, term, square, end in zip(lengths, (f.far_term, f.near_term), who.squares, (0, 1), strict=True):
            squares.append(define(f"Q{length.name[1]}_{i}", f"Q{length.latex[1:]}_{i}", square))
            whole = put_in(Total(term), changes)
            rest = Total(w**2 * Bracket(is_theirs) * (utilities + who.utility - 2 * end))
            proof.conclude(whole, "=", s**2 * put_in(length, changes) ** 2, because="Put in vⱼ = wⱼ uⱼ.")
            proof.show(
                squares[-1], "=", whole - rest, "=", whole, "=", s**2 * put_in(length, changes) ** 2,
                because="Take the marked criterion into the sum. The second sum is 0 by assumption.",
            )  # fmt: skip
    proof.recall(score_range, only=[to_ideal + to_anti_ideal])
    proof.recall(score_range, other, only=[to_ideal + to_anti_ideal])
    theirs = at(to_anti_ideal, other), at(to_ideal, other)
    for name, score in AGGREGATIONS.items():
        l2, l1, l0, r2, r1, r0 = f.COEFFICIENTS[name]
        polynomial = define(f"P_{name}", f"P_{score.latex}", (l2 - r2) * f.z**2 + (l1 - r1) * f.z + l0 - r0)
        left, right = f.lead(name, (squares[0], squares[1]), (squares[2], squares[3]))
        ahead, behind = f.lead(name, lengths, theirs)
        scale, whole = (s**4, sum(lengths) * sum(theirs)) if name == "R" else (s**2, m)
        lead = Bracket(whole * (score - at(score, other)))
        proof.show(polynomial, "=", left - right, because="The coefficients come from multiplying this out.")
        proof.show(polynomial, "=", scale * (ahead**2 - behind**2), because="Put in the squared distances.")
        for relation, both in ((">", lead + 2 * behind), ("<", 2 * ahead - lead)):
            with proof.where(score, relation, at(score, other)):
                proof.conclude(
                    polynomial, "=", scale * lead * both, relation, 0,
                    because=f"Use x² − y² = (x − y)(x + y). By the definition of {name}, x − y is the first bracket.",
                )  # fmt: skip
        proof.conclude(
            polynomial, "=", scale * lead * (ahead + behind), because="In this form we see that a tie gives 0."
        )
