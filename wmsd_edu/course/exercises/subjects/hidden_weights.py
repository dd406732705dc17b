"""The weights that the textbook's method really applies, and what a change of units does to them."""

import numpy as np

from ....numeric import kernels
from ....numeric.ranking import rank
from ....symbolic import definitions as d
from ....symbolic.notation import formula
from ....symbolic.vectors import Largest, Total
from ..calculation import Calculation, table
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions import Choice
from ..symbols import legend
from .flats import LETTERS

ROUND_COLUMNS = [(1, 2, 2), (2, 3, 6), (1, 4, 8), (4, 4, 7), (2, 6, 9), (6, 6, 7), (3, 4, 12)]  # whole norms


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
    work.recognise(
        max_not_norm=e.definition * d.column_norm / d.best, given_weight_ignored=e.definition / d.given_weights
    )
    work.ask("the same weights, scaled so that the largest is 1", d.w, e / Largest(e), sum_to_one=e / Total(e))
    rows = [*zip(LETTERS, *columns, strict=True), ("weight ω", *weights)]
    statement = (
        "The textbook's method ranks this table. Both criteria are benefits. "
        "The effective weights are the weights with which utilities give the same scores.\n\n"
    )
    found = f"The norms of the columns are {work.stated(d.column_norm)}."
    shown = table(["alternative", "first criterion", "second criterion"], rows)
    return work.exercise(statement + shown, lambda: f"{found}\n\n{work.lines()}")


def changing_units(dice: Dice) -> Exercise:
    """A change of units"""
    story, factor, shift = dice.pick(
        [
            ("heights in kilometres are changed to metres", 1000, 0),
            ("times in hours are changed to minutes", 60, 0),
            ("prices are changed to another currency, at a fixed rate", 4.3, 0),
            ("temperatures in °C are changed to °F", 1.8, 32),
            ("grades from 1 to 5 are changed to 6 to 10 points", 1, 5),
            ("the same booking fee is added to every price", 1, 15),
        ]
    )
    before = np.array([dice.several(range(1, 6), 3), dice.several(range(10, 60, 10), 3)], dtype=float).T
    tables = before, before * [factor, 1] + [shift, 0]
    weights = {name: [rank(values, normalization=name).weights for values in tables] for name in ("minmax", "vector")}
    options = neither, only_vector, only_minmax, both = "neither", "only vector normalization", "only min-max", "both"
    changes = {name: not np.allclose(old, new) for name, (old, new) in weights.items()}
    key = options[changes["vector"] + 2 * changes["minmax"]]
    on_vector = Mistake.SHIFT_HARMLESS if shift else Mistake.FACTOR_HARMFUL
    slips = {on_vector: neither if shift else only_vector, Mistake.MINMAX_DEPENDS: both if shift else only_minmax}
    twice_wrong = {only_minmax if shift else both: f"{Mistake.MINMAX_DEPENDS.value} {on_vector.value}"}
    e = d.effective_weights
    latex = formula(e, by_component=True).latex
    hint = f"Under vector normalization, the weights act like ${latex}$. {legend([e, e.definition], latex)}"
    rows = [
        [when, str(values[:, 0].round(2).tolist()), *(str(found[i].round(3).tolist()) for found in weights.values())]
        for i, (when, values) in enumerate(zip(("before", "after"), tables, strict=True))
    ]
    tried = table(["when", "the column", "weights under min-max", "effective weights under vector"], rows)
    solution = (
        "The utilities stay the same. So the scores can change only if the weights act differently. "
        f"Here is an example, with a second column that does not change.\n\n{tried}\n\nSo the answer is: {key}."
    )
    statement = (
        f"In one column of a table, {story}. Vector normalization divides a column by its norm, as textbooks do. "
        "Min-max turns it into utilities, from its own worst value to its own best."
    )
    part = Choice("Under which normalization can the scores change?", hint, key, slips, options, twice_wrong)
    return Exercise(statement, (part,), lambda: solution)
