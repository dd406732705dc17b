"""Exercises with numbers for answers.

A seed must give the same exercise in every release: never change what an existing kind throws, or in which
order. Add a new kind instead.
"""

from typing import Any

import numpy as np
import sympy as sp

from ...numeric import kernels
from ...paper.examples import MISPLACED_BRACKET
from ...symbolic import definitions as d
from ...symbolic import gaps, outline
from ...symbolic.derived import PLANE_DISTANCES, UNWEIGHTED_DISTANCES
from ...symbolic.vectors import Dot, Largest, Mean, Norm, Total, define, n, substitute, vector
from .calculation import Calculation, steps, table
from .dice import Dice
from .model import Exercise

TENTHS = [k / 10 for k in range(11)]
LESSER_WEIGHTS = [0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.8]
GAINS = [("Area (m²)", 20, 70), ("Rating (stars)", 1, 5), ("Daylight (hours)", 2, 12), ("Storage (m³)", 2, 10)]
COSTS = [("Rent (€)", 400, 900), ("Commute (min)", 10, 60), ("Noise (dB)", 30, 70), ("Age (years)", 5, 45)]
ROUND_COLUMNS = [(1, 2, 2), (2, 3, 6), (1, 4, 8), (4, 4, 7), (2, 6, 9), (6, 6, 7), (3, 4, 12)]  # whole norms

_low, _high = vector("low"), vector("high")
_UPSIDE_DOWN = 1 - d.R.definition
_SUM_TO_ONE = d.given_weights / Total(d.given_weights)
_FROM_ZERO = d.utility.definition.xreplace({end: end * (end - _low) / (_high - _low) for end in (d.worst, d.best)})
_RISE = define("ΔWM", r"\Delta\mathrm{WM}", Total(gaps.wm_shares))


def weights_of(dice: Dice, count: int) -> list[float]:
    return dice.several([1.0, *dice.several(LESSER_WEIGHTS, count - 1)], count)


def _flat(dice: Dice, gains: int) -> tuple[dict[Any, Any], list[list[Any]], tuple[Any, ...]]:
    """A flat's values and domains: as givens, as rows of a table, and as the types and domains of `rank`."""
    criteria = [(*c, "gain") for c in dice.several(GAINS, gains)] + [(*dice.pick(COSTS), "cost")]
    names, low, high, types = zip(*dice.several(criteria, len(criteria)), strict=True)
    x = [a + (b - a) * dice.pick([2, 4, 5, 6, 8, 12, 14, 15, 16, 18]) / 20 for a, b in zip(low, high, strict=True)]
    ends = [(b, a) if kind == "cost" else (a, b) for a, b, kind in zip(low, high, types, strict=True)]
    given = {d.x: x, d.worst: [e[0] for e in ends], d.best: [e[1] for e in ends], _low: low, _high: high}
    rows = [
        [name, kind, f"{a} to {b}", value] for name, kind, a, b, value in zip(names, types, low, high, x, strict=True)
    ]
    return given, rows, (types, list(zip(low, high, strict=True)))


def _ask_utilities(work: Calculation) -> None:
    unreversed = d.rescale(d.x, _low, _high)
    work.ask("the utilities", d.u, d.utility.definition, cost_as_gain=unreversed, from_zero=_FROM_ZERO)


def _ask_weights(work: Calculation) -> None:
    work.ask("the scaled weights", d.w, d.weights.definition, sum_to_one=_SUM_TO_ONE)
    work.ask("the alternative in VS", d.v, divided_by_weight=d.u / d.w)


def _ask_point(work: Calculation) -> None:
    work.ask("the weight-scaled mean", d.WM, plain_mean=Mean(d.v), s_forgotten=Norm(d.along))
    work.ask("the weight-scaled standard deviation", d.WSD, s_forgotten=Norm(d.across))


def utilities(dice: Dice) -> Exercise:
    """From values to utilities"""
    given, rows, settings = _flat(dice, 2)
    work = Calculation(given)
    _ask_utilities(work)
    statement = "A flat is judged by three criteria.\n\n" + table(["criterion", "type", "domain", "value"], rows)
    return work.exercise(statement, steps(["us"], given[d.x], None, *settings))


def distances_of(u: Any) -> Calculation:
    work = Calculation({d.u: u})
    far, near = (UNWEIGHTED_DISTANCES[length].definition for length in (d.to_anti_ideal, d.to_ideal))
    work.ask("the distance to the anti-ideal", d.to_anti_ideal, far, s_forgotten=Norm(d.u), distances_swapped=near)
    work.ask("the distance to the ideal", d.to_ideal, near, s_forgotten=Norm(d.u - 1), distances_swapped=far)
    work.ask("the relative closeness", d.R, r_upside_down=_UPSIDE_DOWN)
    return work


def distances(dice: Dice) -> Exercise:
    """Two distances and a score"""
    work = distances_of(dice.several(TENTHS, dice.pick([2, 3, 4])))
    return work.exercise(f"An alternative has the utilities {work.stated(d.u)}. All criteria count equally.")


def mean_and_deviation(dice: Dice) -> Exercise:
    """Mean and standard deviation"""
    work = Calculation({d.u: dice.several(TENTHS, dice.pick([3, 4]))})
    work.ask("the mean", d.M)
    sample = sp.sqrt(Total((d.u - d.M) ** 2) / (n - 1))
    work.ask("the standard deviation", d.SD, n_minus_one=sample, root_forgotten=d.SD.definition**2)
    return work.exercise(f"An alternative has the utilities {work.stated(d.u)}.")


def from_the_plane(dice: Dice) -> Exercise:
    """A score from two numbers"""
    work = Calculation({d.M: dice.pick([0.3, 0.35, 0.4, 0.6, 0.65, 0.7]), d.SD: dice.pick([0.1, 0.15, 0.2, 0.25, 0.3])})
    unweighted = {d.m: 1, d.WM: d.M, d.WSD: d.SD}
    far, near, slipped = (form.xreplace(unweighted) for form in (*PLANE_DISTANCES.values(), MISPLACED_BRACKET))
    work.ask("the distance to the anti-ideal", d.to_anti_ideal, far, root_forgotten=far**2, distances_swapped=near)
    work.ask("the distance to the ideal", d.to_ideal, near, misplaced_bracket=slipped, distances_swapped=far)
    work.ask("the relative closeness", d.R, r_upside_down=_UPSIDE_DOWN)
    return work.exercise(f"All criteria count equally. All you know of an alternative is {work.stated(d.M, d.SD)}.")


def weighting(dice: Dice) -> Exercise:
    """Applying weights"""
    scale, u = dice.pick([20, 40, 100]), dice.several(TENTHS[1:], 3)
    given = [round(scale * weight) for weight in weights_of(dice, 3)]
    work = Calculation({d.u: u, d.given_weights: given})
    _ask_weights(work)
    statement = f"An expert gives the weights {work.stated(d.given_weights)}. An alternative has {work.stated(d.u)}."
    return work.exercise(statement)


def projecting(dice: Dice) -> Exercise:
    """Projection and rejection"""
    u, w = dice.several(TENTHS, 2), weights_of(dice, 2)
    work = Calculation({d.w: w, d.v: [round(a * b, 6) for a, b in zip(u, w, strict=True)]})
    long = Dot(d.v, d.w) / Norm(d.w) * d.w
    work.ask("the projection of v onto w", d.along, plain_mean=Mean(d.v), length_not_squared=long)
    work.ask("the rejection", d.across, rejection_reversed=d.along - d.v)
    statement = f"An alternative in VS is {work.stated(d.v)}, and the ideal is {work.stated(d.w)}."
    return work.exercise(statement, steps(["projection", "rejection"], u, w, None, (0, 1)))


def wm_and_wsd(dice: Dice) -> Exercise:
    """WM and WSD"""
    count = dice.pick([2, 3])
    u, w = dice.several(TENTHS, count), weights_of(dice, count)
    work = Calculation({d.u: u, d.w: w})
    work.ask("the scaling factor", d.s, root_n=sp.sqrt(n))
    _ask_point(work)
    statement = f"An alternative has {work.stated(d.u)}, and the weights are {work.stated(d.w)}."
    return work.exercise(statement, steps(["vs", "projection", "rejection", "scale", "plane"], u, w, None, (0, 1)))


def whole_way(dice: Dice) -> Exercise:
    """From a table to a score"""
    given, rows, settings = _flat(dice, 1)
    weights = [round(20 * weight) for weight in weights_of(dice, 2)]
    work = Calculation(given | {d.given_weights: weights})
    _ask_utilities(work)
    _ask_weights(work)
    _ask_point(work)
    for what, length in (("the anti-ideal", d.to_anti_ideal), ("the ideal", d.to_ideal)):
        work.ask(f"the distance to {what}", length, PLANE_DISTANCES[length], s_forgotten=length.definition * d.s)
    work.ask("the relative closeness", d.R, r_upside_down=_UPSIDE_DOWN)
    rows = [[*row, weight] for row, weight in zip(rows, weights, strict=True)]
    statement = "Score this flat.\n\n" + table(["criterion", "type", "domain", "value", "weight"], rows)
    keys = ["cs", "us", "vs", "projection", "rejection", "scale", "plane", "distances", "check", "scores"]
    return work.exercise(statement, steps(keys, given[d.x], weights, *settings))


def aggregations(dice: Dice) -> Exercise:
    """Three scores under weights"""
    m = dice.pick([0.5, 0.6, 0.75, 0.8])
    far, near = (
        round(m * k / 20, 6) for k in dice.pick([(16, 6), (14, 8), (8, 14), (6, 16), (15, 7), (12, 10), (9, 13)])
    )
    work = Calculation({d.m: m, d.to_anti_ideal: far, d.to_ideal: near})
    work.ask("the closeness to the ideal", d.I, i_not_reversed=1 - d.I.definition, ideal_at_one=1 - d.to_ideal)
    work.ask("the score for distance from the anti-ideal", d.A, ideal_at_one=d.to_anti_ideal)
    work.ask("the relative closeness", d.R, r_upside_down=_UPSIDE_DOWN)
    return work.exercise(f"An alternative has {work.stated(d.to_anti_ideal, d.to_ideal)}, with {work.stated(d.m)}.")


def under_the_semicircle(dice: Dice) -> Exercise:
    """How uneven can it be?"""
    m = dice.pick([0.5, 0.6, 0.7, 0.75, 0.8])
    work = Calculation({d.m: m, d.WM: round(m * dice.pick(TENTHS[1:-1]), 6)})
    too_wide = substitute(outline.semicircle, {d.m: 1, d.WM: d.WM})
    work.ask("the height of the semicircle there", outline.semicircle, ideal_at_one=too_wide)
    return work.exercise(f"No alternative lies above the semicircle. Take {work.stated(d.m, d.WM)}.")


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
    work.ask("the same weights with the largest scaled to 1", d.w, e / Largest(e), sum_to_one=e / Total(e))
    rows = [*zip("XYZ", *columns, strict=True), ("weight ω", *weights)]
    statement = "Textbook TOPSIS ranks this table. Both criteria are gains.\n\n" + table(["", "first", "second"], rows)
    found = f"The columns' norms are {work.stated(d.column_norm)}."
    return work.exercise(statement, lambda: f"{found}\n\n{work.lines()}")


def pull(dice: Dice) -> Exercise:
    """Where effort pays"""
    w, before, k = weights_of(dice, 3), dice.several(TENTHS[:6], 3), dice.pick(range(3))
    after = [round(u + dice.pick([0.3, 0.4, 0.5]), 6) if j == k else u for j, u in enumerate(before)]
    work = Calculation({d.w: w, gaps.rival: before, d.u: after})
    work.ask("each criterion's pull", d.p, not_squared=d.w / Total(d.w))
    work.ask("the rise in WM", _RISE, ideal_at_one=_RISE.definition.xreplace({d.m: 1}))
    moved = f"An alternative improves from {work.stated(gaps.rival)} to {work.stated(d.u)}."
    return work.exercise(f"The weights are {work.stated(d.w)}. {moved}")
