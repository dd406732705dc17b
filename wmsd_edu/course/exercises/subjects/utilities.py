"""Utilities, dominance, and the two distances when all criteria count equally."""

from typing import Any

import numpy as np
import sympy as sp

from ....numeric.kernels import Array
from ....numeric.ranking import rank
from ....symbolic import definitions as d
from ....symbolic.derived import UNWEIGHTED_DISTANCES
from ....symbolic.notation import formula
from ....symbolic.vectors import Norm, n
from ...worked import worked_example
from ..calculation import Calculation, steps, table
from ..dice import Dice
from ..mistakes import Mistake
from ..model import Exercise
from ..questions import Choice, Ordering
from ..symbols import legend
from .flats import BENEFITS, COSTS, DOMAINS, LETTERS, TENTHS, TYPES, flat, high, lettered, low, order_of, without_unit

_FROM_ZERO = d.utility.definition.xreplace({end: end * (end - low) / (high - low) for end in (d.worst, d.best)})
_IS_COST = d.rescale(d.worst, low, high)
_RATIO_TO_BEST = (1 - _IS_COST) * d.x / high + _IS_COST * low / d.x


def ask_utilities(work: Calculation) -> None:
    unreversed = d.rescale(d.x, low, high)
    work.ask("the utilities", d.u, d.utility.definition, cost_as_gain=unreversed, from_zero=_FROM_ZERO)
    work.recognise(divided_by_max=d.x / high, ratio_to_best=_RATIO_TO_BEST)


def ask_closeness(work: Calculation) -> None:
    work.ask("the relative closeness", d.R, r_upside_down=1 - d.R.definition)


def utilities(dice: Dice) -> Exercise:
    """From values to utilities"""
    one = flat(dice, 2)
    work = Calculation(one.given, one.criteria)
    ask_utilities(work)
    values = table(["criterion", "type", "domain", "value"], one.rows)
    statement = f"A flat is judged by three criteria. {TYPES} {DOMAINS}\n\n{values}"
    return work.exercise(statement, steps(["us"], one.given[d.x], None, *one.settings))


def dominance(dice: Dice) -> Exercise:
    """Which flats are dominated?"""
    (benefit, *benefits), (cost, *costs) = dice.pick(BENEFITS), dice.pick(COSTS)
    domains: Any = np.array([benefits, costs])
    values = domains[:, 0] + np.array([dice.several(range(1, 10), 3) for _ in range(2)]).T * np.ptp(domains, 1) / 10
    better = values * [1, -1]  # no two flats share a value
    key, options = _dominated(better), ("X", "Y", "Z", "X and Y", "X and Z", "Y and Z", "none")
    verdicts = {letter: _compared(better, i, [benefit, cost]) for i, letter in enumerate(LETTERS)}
    reasons = {option: " ".join(verdicts[x] for x in LETTERS if (x in option) != (x in key)) for option in options}
    hint = "A flat is dominated if another flat is at least as good in both criteria, and better in one."
    part = Choice("Which flats are dominated?", hint, key, {Mistake.COST_AS_GAIN: _dominated(values)}, options, reasons)
    shown = table(["flat", f"{benefit}, benefit", f"{cost}, cost"], lettered(values))
    solution = "\n\n".join([hint, *verdicts.values(), f"Dominated: {key}."])
    return Exercise(f"Three flats are judged by two criteria. {TYPES}\n\n{shown}", (part,), lambda: solution)


def _dominated(better: Array) -> str:
    beaten = [letter for letter, row in zip(LETTERS, better, strict=True) if (better > row).all(axis=1).any()]
    return " and ".join(beaten) or "none"


def _compared(better: Array, i: int, criteria: list[str]) -> str:
    """Whether flat i is dominated, and why."""
    wins = {LETTERS[k]: better[i] > better[k] for k in range(len(better)) if k != i}
    for other, won in wins.items():
        if not won.any():
            return f"{LETTERS[i]} is dominated: {other} is better in both criteria."
    beaten = [f"than {other} in {without_unit(criteria[won.argmax()])}" for other, won in wins.items()]
    return f"{LETTERS[i]} is not dominated: it is better {', and better '.join(beaten)}."


def _distances_of(u: Any) -> Calculation:
    work = Calculation({d.u: u})
    far, near = (UNWEIGHTED_DISTANCES[length].definition for length in (d.to_anti_ideal, d.to_ideal))
    for what, length, right, other, unscaled in (
        ("anti-ideal", d.to_anti_ideal, far, near, Norm(d.u)),
        ("ideal", d.to_ideal, near, far, Norm(d.u - 1)),
    ):
        work.ask(f"the distance to the {what}", length, right, root_n_forgotten=unscaled, distances_swapped=other)
        work.recognise(root_forgotten=[right**2, unscaled**2, unscaled**2 / sp.sqrt(n)])
    work.recognise(distances_add_to_one=1 - far)
    ask_closeness(work)
    return work


def distances(dice: Dice) -> Exercise:
    """Two distances and a score"""
    work = _distances_of(dice.several(TENTHS, dice.pick([2, 3, 4])))
    scaled = "Divide each distance by the square root of the number of criteria."
    return work.exercise(f"An alternative has the utilities {work.stated(d.u)}. All criteria count equally. {scaled}")


def order_a_table(dice: Dice) -> Exercise | None:
    """Rank three flats"""
    (benefit, *benefits), (cost, *costs) = dice.pick(BENEFITS), dice.pick(COSTS)
    domains: Any = np.array([benefits, costs])
    values = domains[:, 0] + np.array([dice.several(range(11), 3) for _ in range(2)]).T * np.ptp(domains, axis=1) / 10
    right, careless = (rank(values, None, types, domains) for types in (["gain", "cost"], "gain"))
    key = order_of(right.scores)
    slips = {Mistake.COST_AS_GAIN: order_of(careless.scores), Mistake.R_UPSIDE_DOWN: order_of(1 - right.scores)}
    if not (key and all(slips.values())):
        return None
    reasons = {
        order_of(right.scores_under("A")): "This is the order by the distance to the anti-ideal alone.",
        order_of(right.scores_under("I")): "This is the order by the distance to the ideal alone.",
        order_of(right.wm): "This is the order by the mean utility.",
    }
    hint = f"Find each flat's utilities and its two distances. Then use ${formula(d.R).latex}$."
    prompt = "Put X, Y and Z in order by their relative closeness R. Start with the best."
    part = Ordering(prompt, f"{hint} {legend([d.R.definition])}", key, slips, reasons)
    header = ["flat", f"{benefit}, benefit, {benefits[0]} to {benefits[1]}", f"{cost}, cost, {costs[0]} to {costs[1]}"]

    def solve() -> str:
        texts = []
        for letter, row in zip(LETTERS, values, strict=True):
            example = worked_example(row, None, ["gain", "cost"], domains)
            work = _distances_of(example.ranking.space.utilities(row).round(6))
            texts.append(f"**Flat {letter}**\n\n{example.step('us').lines[0].math.markdown()}\n\n{work.lines()}")
        return "\n\n".join([*texts, f"So the order is {key}."])

    statement = "Both criteria count equally. Each heading gives the type and the domain. Use utilities."
    return Exercise(f"{statement}\n\n{table(header, lettered(values))}", (part,), solve)
