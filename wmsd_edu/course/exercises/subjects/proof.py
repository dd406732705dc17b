"""What the proof is about: the three scores, and their formulas in the plane."""

import sympy as sp

from ....numeric.ranking import AGGREGATIONS
from ....paper.examples import MISPLACED_BRACKET
from ....symbolic import definitions as d
from ....symbolic.derived import PLANE_DISTANCES, PLANE_SCORES
from ....symbolic.notation import chain, formula
from ....symbolic.vectors import Quantity
from ..calculation import Calculation, steps, table
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions.formulas import Formula, as_typed
from ..symbols import legend
from .flats import DOMAINS, flat, weights_of
from .utilities import ask_closeness, ask_utilities
from .weights import ask_point, ask_weights


def aggregations(dice: Dice) -> Exercise:
    """The three scores I, A and R"""
    m = dice.pick([0.5, 0.6, 0.75, 0.8])
    far, near = (
        round(m * k / 20, 6) for k in dice.pick([(16, 6), (14, 8), (8, 14), (6, 16), (15, 7), (12, 10), (9, 13)])
    )
    work = Calculation({d.m: m, d.to_anti_ideal: far, d.to_ideal: near})
    work.ask(
        "the score that is high if you are near the ideal",
        d.I,
        i_not_reversed=1 - d.I.definition,
        ideal_at_one=1 - d.to_ideal,
    )
    work.ask("the score that is high if you are far from the anti-ideal", d.A, ideal_at_one=d.to_anti_ideal)
    work.recognise(distances_swapped=d.to_ideal / d.m)
    ask_closeness(work)
    return work.exercise(
        f"An alternative's distance to the anti-ideal is {work.stated(d.to_anti_ideal)}. "
        f"Its distance to the ideal is {work.stated(d.to_ideal)}. The mean weight is {work.stated(d.m)}."
    )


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


def whole_way(dice: Dice) -> Exercise:
    """From a table to a score"""
    one = flat(dice, 1)
    weights = [round(20 * weight) for weight in weights_of(dice, 2)]
    work = Calculation(one.given | {d.given_weights: weights}, one.criteria)
    ask_utilities(work)
    ask_weights(work)
    ask_point(work)
    far, near = PLANE_DISTANCES.values()
    for what, length, right, other in (("anti-ideal", d.to_anti_ideal, far, near), ("ideal", d.to_ideal, near, far)):
        unscaled = length.definition * d.s
        work.ask(f"the distance to the {what}", length, right, s_forgotten=unscaled)
        work.recognise(root_forgotten=[right**2, unscaled**2, unscaled**2 / d.s], distances_swapped=other)
    work.recognise(ideal_at_one=near.xreplace({d.m: 1}))
    ask_closeness(work)
    rows = [[f"{name}, {kind}", *row, weight] for (name, kind, *row), weight in zip(one.rows, weights, strict=True)]
    values = table(["criterion", "domain", "value", "weight"], rows)
    keys = ["cs", "us", "vs", "projection", "rejection", "scale", "plane", "distances", "check", "scores"]
    statement = f"Find the score of this flat, step by step. {DOMAINS}\n\n{values}"
    return work.exercise(statement, steps(keys, one.given[d.x], weights, *one.settings))
