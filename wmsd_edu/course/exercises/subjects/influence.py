"""How much a weight really counts: the textbook's effective weights, and each criterion's pull."""

import numpy as np

from ....numeric import kernels
from ....symbolic import definitions as d
from ....symbolic import gaps
from ....symbolic.vectors import Largest, Total, define
from ..calculation import Calculation, table
from ..dice import Dice
from ..model import Exercise
from .flats import LETTERS, TENTHS, weights_of

ROUND_COLUMNS = [(1, 2, 2), (2, 3, 6), (1, 4, 8), (4, 4, 7), (2, 6, 9), (6, 6, 7), (3, 4, 12)]  # whole norms

_RISE = define("ΔWM", r"\Delta\mathrm{WM}", Total(gaps.wm_shares))


def effective_weights(dice: Dice) -> Exercise:
    """The textbook's hidden weights"""
    columns = [
        [k * value for value in dice.several(column, 3)]
        for k, column in zip((1, 10), dice.several(ROUND_COLUMNS, 2), strict=True)
    ]
    weights = dice.several([1, 2, 3, 4], 2)
    norms = [round(kernels.norm(np.array(column))[0]) for column in columns]
    ends = {d.worst: list(map(min, columns)), d.best: list(map(max, columns))}
    work = Calculation({d.given_weights: weights, d.column_norm: norms, **ends})
    e = d.effective_weights
    ignoring = {"range_ignored": d.given_weights / d.column_norm, "norm_ignored": e.definition * d.column_norm}
    work.ask("the effective weights", e, **ignoring)
    work.recognise(max_not_norm=e.definition * d.column_norm / d.best)
    work.ask("the same weights, scaled so that the largest is 1", d.w, e / Largest(e), sum_to_one=e / Total(e))
    rows = [*zip(LETTERS, *columns, strict=True), ("weight ω", *weights)]
    statement = (
        "The textbook's method ranks this table. Both criteria are benefits. "
        "The effective weights are the weights with which utilities give the same scores.\n\n"
    )
    found = f"The norms of the columns are {work.stated(d.column_norm)}."
    shown = table(["alternative", "first criterion", "second criterion"], rows)
    return work.exercise(statement + shown, lambda: f"{found}\n\n{work.lines()}")


def pull(dice: Dice) -> Exercise:
    """How much does an improvement count?"""
    w, before, k = weights_of(dice, 3), dice.several(TENTHS[:6], 3), dice.pick(range(3))
    after = [round(u + dice.pick([0.3, 0.4, 0.5]), 6) if j == k else u for j, u in enumerate(before)]
    work = Calculation({d.w: w, gaps.rival: before, d.u: after})
    work.ask("the pull of each criterion", d.p, not_squared=d.w / Total(d.w))
    work.ask("how much the weight-scaled mean rises", _RISE, ideal_at_one=_RISE.definition.xreplace({d.m: 1}))
    moved = f"An alternative improves its utilities from {work.stated(gaps.rival)} to {work.stated(d.u)}."
    meaning = "A criterion's pull is its share of the squared weights."
    return work.exercise(f"The scaled weights are {work.stated(d.w)}. {moved} {meaning}")
