"""What each symbol of an exercise means, so that none is used before it is introduced."""

from collections.abc import Iterable

import sympy as sp

from ...symbolic import definitions as d
from ...symbolic import gaps, outline
from ...symbolic.vectors import Quantity, n
from .questions.feedback import in_words

MEANINGS = {
    d.x: "the values",
    d.u: "the utilities",
    gaps.rival: "the utilities before the change",
    d.given_weights: "the given weights",
    d.w: "the scaled weights",
    d.v: "the weighted utilities",
    d.along: "the projection of the weighted utilities onto the weights",
    d.across: "the rejection",
    d.p: "the pulls",
    d.column_norm: "the norms of the columns",
    d.effective_weights: "the effective weights",
    n: "the number of criteria",
    d.m: "the mean weight",
    d.s: "the scaling factor",
    d.M: "the mean utility",
    d.SD: "the standard deviation of the utilities",
    d.WM: "the weight-scaled mean",
    d.WSD: "the weight-scaled standard deviation",
    d.to_ideal: "the distance to the ideal",
    d.to_anti_ideal: "the distance to the anti-ideal",
    d.I: "the score that is high if you are near the ideal",
    d.A: "the score that is high if you are far from the anti-ideal",
    d.R: "the usual TOPSIS score",
    outline.level: "WM divided by the mean weight",
}
_SIGNS = {
    "_{j}": "The index $j$ counts the criteria.",
    r"\circ": r"The sign $\circ$ multiplies two lists, number by number.",
    r"\cdot \mathbf": r"The dot product $\cdot$ multiplies two lists number by number, and adds the results.",
    r"\|": r"The bars $\|\ \|$ mean length: the square root of the sum of the squares.",
}


def named(quantity: Quantity) -> str:
    """The symbol, and then its meaning."""
    return f"${quantity.latex}$, {MEANINGS[quantity]}"


def legend(formulas: Iterable[sp.Expr], latex: str = "") -> str:
    """Says what the symbols of these formulas stand for, and the signs in their `latex`."""
    used = set().union(*(formula.atoms(Quantity) for formula in formulas))
    said = [f"${quantity.latex}$ for {meaning}" for quantity, meaning in MEANINGS.items() if quantity in used]
    signs = [meaning for sign, meaning in _SIGNS.items() if sign in latex]
    return " ".join([f"We write {in_words(said)}."] * bool(said) + signs)
