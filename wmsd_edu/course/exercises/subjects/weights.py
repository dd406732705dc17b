"""Weights, the projection onto the diagonal, WM and WSD, and the three scores."""

import numpy as np
import sympy as sp

from ....numeric.ranking import AGGREGATIONS, score
from ....symbolic import definitions as d
from ....symbolic.derived import PLANE_DISTANCES, PLANE_SCORES
from ....symbolic.notation import chain
from ....symbolic.vectors import Dot, Mean, Norm, Total, n
from ..calculation import Calculation, steps, table, worked
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions import Ordering
from ..symbols import legend, named
from .flats import DOMAINS, TENTHS, flat, lettered, order_of, weights_of
from .utilities import ask_closeness, ask_utilities


def _ask_weights(work: Calculation) -> None:
    work.ask("the scaled weights", d.w, d.weights.definition, sum_to_one=d.given_weights / Total(d.given_weights))
    work.ask("the weighted utilities", d.v, divided_by_weight=d.u / d.w)


def _ask_point(work: Calculation) -> None:
    work.ask("the weight-scaled mean", d.WM, plain_mean=Mean(d.v), s_forgotten=Norm(d.along))
    work.recognise(root_forgotten=Norm(d.along) ** 2 / d.s)
    work.ask("the weight-scaled standard deviation", d.WSD, s_forgotten=Norm(d.across))
    work.recognise(root_forgotten=Norm(d.across) ** 2 / d.s)


def weighting(dice: Dice) -> Exercise:
    """Applying weights"""
    scale, u = dice.pick([20, 40, 100]), dice.several(TENTHS[1:], 3)
    given = [round(scale * weight) for weight in weights_of(dice, 3)]
    work = Calculation({d.u: u, d.given_weights: given})
    _ask_weights(work)
    expert = f"An expert gives the weights {work.stated(d.given_weights)}. Scale them so that the largest is one."
    return work.exercise(f"{expert} An alternative has the utilities {work.stated(d.u)}.")


def projecting(dice: Dice) -> Exercise:
    """Projection and rejection"""
    u, w = dice.several(TENTHS, 2), weights_of(dice, 2)
    work = Calculation({d.w: w, d.v: [round(a * b, 6) for a, b in zip(u, w, strict=True)]})
    long = Dot(d.v, d.w) / Norm(d.w) * d.w
    work.ask("the projection of v onto w", d.along, plain_mean=Mean(d.v), length_not_squared=long)
    work.ask("the part of v that is left: the rejection", d.across, rejection_reversed=d.along - d.v)
    statement = f"An alternative has the weighted utilities {work.stated(d.v)}. The ideal is at {work.stated(d.w)}."
    return work.exercise(statement, steps(["projection", "rejection"], u, w, None, (0, 1)))


def wm_and_wsd(dice: Dice) -> Exercise:
    """WM and WSD"""
    count = dice.pick([2, 3])
    u, w = dice.several(TENTHS, count), weights_of(dice, count)
    work = Calculation({d.u: u, d.w: w})
    work.ask("the scaling factor", d.s, root_n=sp.sqrt(n)).recognise(root_forgotten=Norm(d.w) ** 2 / d.m)
    _ask_point(work)
    statement = f"An alternative has the utilities {work.stated(d.u)}. The scaled weights are {work.stated(d.w)}."
    return work.exercise(statement, steps(["vs", "projection", "rejection", "scale", "plane"], u, w, None, (0, 1)))


def aggregations(dice: Dice) -> Exercise:
    """The three scores I, A and R"""
    m = dice.pick([0.5, 0.6, 0.75, 0.8])
    far, near = (
        round(m * k / 20, 6) for k in dice.pick([(16, 6), (14, 8), (8, 14), (6, 16), (15, 7), (12, 10), (9, 13)])
    )
    work = Calculation({d.m: m, d.to_anti_ideal: far, d.to_ideal: near})
    work.ask(
        "the score that is high near the ideal", d.I, i_not_reversed=1 - d.I.definition, ideal_at_one=1 - d.to_ideal
    )
    work.ask("the score that is high far from the anti-ideal", d.A, ideal_at_one=d.to_anti_ideal)
    work.recognise(distances_swapped=d.to_ideal / d.m)
    ask_closeness(work)
    return work.exercise(
        f"An alternative's distance to the anti-ideal is {work.stated(d.to_anti_ideal)}. "
        f"Its distance to the ideal is {work.stated(d.to_ideal)}. The mean weight is {work.stated(d.m)}."
    )


def order_points(dice: Dice) -> Exercise | None:
    """Rank from WM and WSD"""
    aggregation, m, middle = dice.pick(AGGREGATIONS), dice.pick([0.6, 0.8, 1.0]), dice.pick([6, 7, 13, 14])
    wm = (m * (middle + np.array(dice.several([-1, 0, 1], 3))) / 20).round(6)
    wsd = (m * np.array(dice.several([0, 2, 4, 6, 7], 3)) / 20).round(6)
    orders = {name: order_of(score(name, wm, wsd, m)) for name in AGGREGATIONS}
    if not (orders[aggregation] and order_of(wm)):
        return None
    quantity, form = d.AGGREGATIONS[aggregation], PLANE_SCORES[aggregation]
    prompt = f"Put X, Y and Z in order by {named(quantity)}. Start with the best."
    hint = f"Sketch the points, or use ${chain(quantity, '=', form).latex}$."
    reasons = {
        order: f"This is the order by score {name}, but the question asks for {aggregation}."
        for name, order in orders.items()
    }
    part = Ordering(prompt, hint, orders[aggregation], {Mistake.SPREAD_IGNORED: order_of(wm)}, reasons)
    points = lettered(np.column_stack([wm, wsd]))

    def solve() -> str:
        lines = [f"{letter}: {worked(quantity, {d.m: m, d.WM: a, d.WSD: b}, form)}" for letter, a, b in points]
        return "\n\n".join([*lines, f"So the order is {part.key}."])

    statement = f"The mean weight is mean(w) = {m:g}. {legend([d.WM, d.WSD])}"
    return Exercise(f"{statement}\n\n{table(['alternative', 'WM', 'WSD'], points)}", (part,), solve)


def whole_way(dice: Dice) -> Exercise:
    """From a table to a score"""
    one = flat(dice, 1)
    weights = [round(20 * weight) for weight in weights_of(dice, 2)]
    work = Calculation(one.given | {d.given_weights: weights}, one.criteria)
    ask_utilities(work)
    _ask_weights(work)
    _ask_point(work)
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
