"""From the table's own units to utilities, and back."""

from ..argument import Argument, Theorem, at
from ..definitions import best, u, utility, worst, x
from ..derived import value_of_utility
from ..vectors import renamed


@Theorem
def rescaling(proof: Argument) -> None:
    """Utilities lie between 0 and 1.

    The worst value gets utility 0, and the best gets 1. A value between them gets a utility between 0 and 1.
    This holds for a benefit, where the best value is the highest, and for a cost, where it is the lowest.
    """
    rest = (best - x) / (best - worst)
    for kind, low, high, signs in (("benefit", worst, best, "negative"), ("cost", best, worst, "positive")):
        with proof.where(low, "<", high), proof.where(low, "<=", x, "<=", high):
            proof.conclude(
                utility, "=", utility.definition, ">=", 0,
                because=f"For a {kind}, neither the top nor the bottom of the fraction is {signs}.",
            )  # fmt: skip
            proof.conclude(utility, "=", 1 - rest, "<=", 1, because="The same is true of this fraction.")
    with proof.where(abs(best - worst), ">", 0):
        proof.conclude(at(utility, {x: worst}), "=", 0, because="At the worst value, the top of the fraction is 0.")
        proof.conclude(at(utility, {x: best}), "=", 1, because="At the best value, the top equals the bottom.")


@Theorem
def back_to_units(proof: Argument) -> None:
    """A utility can be turned back into a value.

    The value x(u) has the utility u. So advice that is found in utilities can be given in the table's own units.
    """
    utility_of = renamed(utility, "u(x)", r"\mathbf{u}(\mathbf{x})")
    proof.assume(abs(best - worst), ">", 0)
    proof.conclude(
        at(utility_of, {x: value_of_utility}), "=", (value_of_utility - worst) / (best - worst), "=", u,
        because="Put in the formula for x(u). The top of the fraction becomes u times the bottom.",
    )  # fmt: skip
