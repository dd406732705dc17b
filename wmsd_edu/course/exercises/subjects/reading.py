"""Reading the plane from numbers: what spread does, which point is ahead, and the semicircle."""

import numpy as np

from ....numeric.ranking import AGGREGATIONS, score
from ....symbolic import definitions as d
from ....symbolic import outline
from ....symbolic.derived import PLANE_SCORES
from ....symbolic.notation import chain
from ....symbolic.vectors import substitute
from ..calculation import Calculation, table, worked
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions import Choice, Ordering
from ..symbols import legend, named
from .flats import TENTHS, lettered, order_of


def spread(dice: Dice) -> Exercise:
    """Does spread help?"""
    aggregation, m = dice.pick("IARRR"), dice.pick([0.4, 0.5, 0.6, 0.8])
    wm = round(m * dice.pick([0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8]), 6)
    wsd, quantity = np.array([0.1, 0.3]) * m, d.AGGREGATIONS[aggregation]
    options = ("it falls", "it stays", "it rises")
    key = options[1 + int(np.sign(np.diff(score(aggregation, wm, wsd, m)).round(9)[0]))]
    beliefs = (Mistake.SPREAD_ALWAYS_HURTS, Mistake.SPREAD_IGNORED, Mistake.SPREAD_ALWAYS_HELPS)
    slips = {belief: option for belief, option in zip(beliefs, options, strict=True) if option != key}
    hint = (
        "When a point moves up, both distances grow. Which of them does this score use? "
        "For R, check whether WM is less or more than half of mean(w)."
    )

    def solve() -> str:
        lines = (worked(quantity, {d.m: m, d.WM: wm, d.WSD: up}, PLANE_SCORES[aggregation]) for up in wsd.round(6))
        return "\n\n".join(["Try a smaller and a larger WSD.", *lines, f"So {key}."])

    statement = (
        f"The mean weight is mean(w) = {m:g}. An alternative has the weight-scaled mean WM = {wm:g}. "
        "Now it becomes more uneven: its spread WSD grows, and its WM stays the same."
    )
    return Exercise(statement, (Choice(f"What happens to {named(quantity)}?", hint, key, slips, options),), solve)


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
