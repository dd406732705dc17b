"""How sure a ranking is: what spread does to a score, and what a change of units does."""

import numpy as np

from ....numeric.ranking import rank, score
from ....symbolic import definitions as d
from ....symbolic.derived import PLANE_SCORES
from ....symbolic.notation import formula
from ..calculation import table, worked
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions import Choice
from ..symbols import legend, named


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
