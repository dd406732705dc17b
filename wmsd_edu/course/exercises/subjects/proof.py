"""The formulas behind the proof that the plane loses nothing, and the semicircle that bounds the plane."""

import sympy as sp

from ....numeric.ranking import AGGREGATIONS
from ....paper.examples import MISPLACED_BRACKET
from ....symbolic import definitions as d
from ....symbolic import outline
from ....symbolic.derived import PLANE_DISTANCES, PLANE_SCORES
from ....symbolic.notation import chain, formula
from ....symbolic.vectors import Quantity, substitute
from ..calculation import Calculation
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions.formulas import Formula, as_typed
from ..symbols import legend
from .flats import TENTHS


def _formula(quantity: Quantity, right: sp.Expr, names: tuple[str, ...], hint: str, **wrong: sp.Expr) -> Formula:
    slips = {Mistake[name.upper()]: as_typed(expr) for name, expr in wrong.items()}
    return Formula(f"Write ${quantity.latex}$ as a formula.", hint, as_typed(right), slips, names)


def score_formula(dice: Dice) -> Exercise:
    """Write a score's formula"""
    quantity = d.AGGREGATIONS[dice.pick(AGGREGATIONS)]
    right = quantity.definition
    wrong = {
        d.I: {"i_not_reversed": 1 - right, "ideal_at_one": 1 - d.to_ideal},
        d.A: {"distances_swapped": d.to_ideal / d.m, "ideal_at_one": d.to_anti_ideal},
        d.R: {"r_upside_down": 1 - right},
    }[quantity]
    hint = "Your formula must give 1 at the ideal, where dp = 0 and dm = m. It must give 0 at the anti-ideal."
    statement = (
        f"{legend([quantity])} Type `dp` for the distance to the ideal, `dm` for the distance to the anti-ideal, "
        "and `m` for the mean weight, mean(w)."
    )
    part = _formula(quantity, right, ("dp", "dm", "m"), hint, **wrong)
    return Exercise(statement, (part,), lambda: f"By definition, {formula(quantity).markdown()}. {legend([right])}")


def plane_formula(dice: Dice) -> Exercise:
    """Write a formula in WM and WSD"""
    far, near = PLANE_DISTANCES.values()
    quantity, right, wrong = dice.pick(
        [
            (d.to_ideal, near, {"misplaced_bracket": MISPLACED_BRACKET, "ideal_at_one": near.xreplace({d.m: 1})}),
            (d.to_anti_ideal, far, {"distances_swapped": near, "root_forgotten": far**2}),
            (d.I, PLANE_SCORES["I"], {"i_not_reversed": near / d.m, "misplaced_bracket": 1 - MISPLACED_BRACKET / d.m}),
            (d.A, PLANE_SCORES["A"], {"ideal_at_one": far, "distances_swapped": near / d.m}),
            (d.R, PLANE_SCORES["R"], {"r_upside_down": near / (near + far)}),
        ]
    )
    hint = "In the plane, the anti-ideal is at (0, 0) and the ideal is at (m, 0). Use Pythagoras' theorem."
    statement = (
        f"{legend([quantity])} Use only the point's coordinates `WM` and `WSD`, and `m` for the mean weight, mean(w). "
        "Type a square root as `sqrt(…)` and a square as `^2`."
    )
    lines = [chain(length, "=", form) for length, form in PLANE_DISTANCES.items()]
    lines += [] if quantity in PLANE_DISTANCES else [chain(formula(quantity), "=", right)]
    opening = f"Both distances can be measured in the plane. {legend(PLANE_DISTANCES)}"
    solution = "\n\n".join([opening, *(line.markdown() for line in lines)])
    return Exercise(statement, (_formula(quantity, right, ("wm", "wsd", "m"), hint, **wrong),), lambda: solution)


def under_the_semicircle(dice: Dice) -> Exercise:
    """How uneven can an alternative be?"""
    m = dice.pick([0.5, 0.6, 0.7, 0.75, 0.8])
    work = Calculation({d.m: m, d.WM: round(m * dice.pick(TENTHS[1:-1]), 6)})
    too_wide = substitute(outline.semicircle, {d.m: 1, d.WM: d.WM})
    work.ask("the height of the semicircle at this WM", outline.semicircle, ideal_at_one=too_wide)
    square = outline.semicircle.definition**2
    work.recognise(root_forgotten=[square, square / d.m])
    return work.exercise(
        "In the plane, a semicircle runs from the anti-ideal to the ideal. No alternative lies above it. "
        f"The mean weight is {work.stated(d.m)}. An alternative has the weight-scaled mean {work.stated(d.WM)}."
    )
