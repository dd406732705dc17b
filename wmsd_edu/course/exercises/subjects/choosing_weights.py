"""Choosing weights: from the table by entropy, from judgements by AHP, and how much a weight then counts."""

from itertools import combinations

import numpy as np

from ....numeric import kernels
from ....numeric.kernels import Array, kernel
from ....numeric.stage import down_a_column, equation
from ....symbolic import definitions as d
from ....symbolic import gaps
from ....symbolic import weighting as s
from ....symbolic.notation import formula
from ....symbolic.vectors import Total, define, n
from ....weighting.consistency import ACCEPTABLE
from ..calculation import Calculation, table, worked
from ..dice import Dice
from ..model import Exercise
from ..questions import Choice, Known
from ..table_work import Layout, TableWork
from .flats import BENEFITS, COSTS, LETTERS, TENTHS, lettered, weights_of, without_unit

_shares = kernel([d.column], s.share)
_entropy = kernel([s.share, s.log_share, s.log_count], s.entropy)
_divergence = kernel([s.entropy], s.divergence)
_weights = kernel([s.importance], s.derived_weights)
_row_mean = kernel([s.row_shares, n], s.row_mean)
_row_ratio = kernel([s.comparisons, d.given_weights, s.own_weight], s.row_ratio)
_eigenvalue = kernel([s.row_ratios, n], s.estimated_eigenvalue)
_index = kernel([s.eigenvalue, n], s.consistency_index)
_ratio = kernel([s.consistency_index, s.random_index], s.consistency_ratio)
_mirrored = kernel([s.judgement], s.mirrored)

_TWENTIETHS = [(2, 4, 14), (2, 6, 12), (2, 2, 16), (2, 8, 10), (4, 4, 12), (3, 4, 13), (2, 3, 15), (2, 5, 13)]
_MEASURED = [("Balcony (m²)", 1), ("Garden (m²)", 10), ("Shops nearby", 2), ("Cellar (m²)", 0.5)]
_RISE = define("ΔWM", r"\Delta\mathrm{WM}", Total(gaps.wm_shares))
_SIZE = 3  # of alternatives under entropy, and of criteria under AHP
_RANDOM_INDEX = float(s.RANDOM_INDEX[_SIZE])


def _entropies(known: Known) -> Array:
    shares = known["q"].T
    return _entropy(shares, np.log(np.where(shares == 0, 1, shares)), np.log(_SIZE)).T


def entropy_weights(dice: Dice) -> Exercise:
    """Entropy weights"""
    names, factors = zip(*dice.several(_MEASURED, 2), strict=True)
    x = np.array([dice.several(column, _SIZE) for column in dice.several(_TWENTIETHS, 2)]).T * factors
    work, criteria = TableWork(x=x), [without_unit(name) for name in names]
    work.ask(
        "q",
        Layout("flat", LETTERS, criteria),
        "Find each value's share $q$ of its column.",
        "Divide each value by the sum of its column. The shares of a column add up to 1.",
        lambda k: _shares(k["x"].T).T,
        max_not_sum=lambda k: k["x"] / k["x"].max(axis=0),
        rows_not_columns=lambda k: _shares(k["x"]),
    )
    work.ask(
        "E",
        Layout("column", ["entropy"], criteria),
        "Find the entropy $E$ of each column.",
        f"Use ${down_a_column(equation(s.entropy, s.entropy.definition)).latex}$. "
        "Here $i$ is the number of a flat, $n$ is the number of flats, and ln is the natural logarithm.",
        _entropies,
        log_count_forgotten=lambda k: _entropies(k) * np.log(_SIZE),
        criteria_counted=lambda k: _entropies(k) * np.log(_SIZE) / np.log(len(names)),
        log_bases_mixed=lambda k: _entropies(k) / np.log(10),
        minus_forgotten=lambda k: -_entropies(k),
    )
    work.ask(
        "D",
        Layout("column", ["divergence"], criteria),
        f"Find the divergence of each column, ${formula(s.divergence).latex}$.",
        "Subtract each entropy from 1. The result is large when the values of a column differ a lot.",
        lambda k: _divergence(k["E"]),
        entropy_as_weight=lambda k: k["E"],
    )
    work.ask(
        "weights",
        Layout("column", ["weight"], criteria),
        "Find the weights. They add up to 1.",
        "Divide each divergence by the sum of the divergences.",
        lambda k: _weights(k["D"]),
        entropy_as_weight=lambda k: _weights(k["E"]),
        max_not_sum=lambda k: kernels.weights(k["D"]),
    )

    def examples() -> dict[str, str]:
        shares = work.known["q"][:, 0]
        column = {s.share: shares.round(9), s.log_share: np.log(shares).round(9), s.log_count: round(np.log(_SIZE), 9)}
        return {"E": f"For {criteria[0]}, with $n = {_SIZE}$ flats: {worked(s.entropy, column)}"}

    statement = "Both criteria are benefits. The entropy method gives more weight to the one whose values differ more."
    return work.exercise(f"{statement}\n\n{table(['flat', *names], lettered(x))}", examples)


def ahp_weights(dice: Dice) -> Exercise | None:
    """AHP weights"""
    criteria = [without_unit(name) for name, *_ in dice.several(BENEFITS + COSTS, _SIZE)]
    judged, sentences = np.ones((_SIZE, _SIZE)), []
    pairs = combinations(dice.several(range(_SIZE), _SIZE), 2)
    for (more, less), choices in zip(pairs, ([2, 3, 4, 5], [3, 4, 5, 6, 7, 8], [2, 3, 4, 5]), strict=True):
        judged[more, less] = times = dice.pick(choices)
        sentences.append(f"- {criteria[more]} is {times} times as important as {criteria[less]}.")
    work = TableWork(judged=judged)
    _ask_ahp_weights(work, criteria)
    _ask_consistency(work, criteria)
    ratio = float(work.known["CR"][0])
    if abs(ratio - ACCEPTABLE) < 0.02 or ratio < 0.04:  # rounding must not decide the last question, or hide a slip
        return None
    key, other = ("yes", "no") if ratio < ACCEPTABLE else ("no", "yes")
    rule = f"The usual rule accepts the judgements if CR is at most {ACCEPTABLE}."
    reason = f"{rule} Here CR is {'below' if key == 'yes' else 'above'} that."
    verdict = Choice("Are the judgements consistent enough?", rule, key, {}, ("yes", "no"), {other: reason})

    def examples() -> dict[str, str]:
        k = {name: value.round(9) for name, value in work.known.items()}
        row = {s.comparisons: k["matrix"][0], d.given_weights: k["weights"][:, 0], s.own_weight: k["weights"][0, 0]}
        index = worked(s.consistency_index, {s.eigenvalue: k["λ"], d.u: k["matrix"][0]})  # a row gives n
        return {
            "ratios": rf"For the row $a$ of {criteria[0]}, with the weights $\omega$ and the weighted sum $S$:"
            f"\n\n{worked(s.row_ratio, row)}",
            "λ": f"The mean of the three ratios is {k['λ'][0]:.4f}.",
            "CI": index,
            "CR": worked(s.consistency_ratio, {s.consistency_index: k["CI"], s.random_index: _RANDOM_INDEX}),
        }

    opening = "In the analytic hierarchy process (AHP), you compare the criteria in pairs. A student says:"
    closing = "Find the weights with the hand method: normalize the columns, and take the mean of each row."
    return work.exercise("\n\n".join([opening, "\n".join(sentences), closing]), examples, verdict)


def _matrix(known: Known) -> Array:
    return known["judged"] * _mirrored(known["judged"].T)


def _ask_ahp_weights(work: TableWork, criteria: list[str]) -> None:
    work.ask(
        "matrix",
        Layout("criterion", criteria, criteria),
        "Fill in the matrix: how many times as important is the row as the column?",
        "The diagonal holds 1. If a cell holds 3, then the cell with row and column swapped holds 1/3.",
        _matrix,
        judgement_reversed=lambda k: _matrix(k).T,
        not_mirrored=lambda k: k["judged"] * k["judged"].T,
    )
    work.ask(
        "q",
        Layout("criterion", criteria, criteria),
        "Normalize the columns, so that each adds up to 1.",
        "Divide each cell by the sum of its column.",
        lambda k: _shares(k["matrix"].T).T,
        rows_not_columns=lambda k: _shares(k["matrix"]),
        max_not_sum=lambda k: k["matrix"] / k["matrix"].max(axis=0),
    )
    work.ask(
        "weights",
        Layout("criterion", criteria, ["weight"]),
        "Find the weights.",
        "Take the mean of each row of the normalized matrix.",
        lambda k: _row_mean(k["q"], _SIZE),
        sum_not_mean=lambda k: kernels.total(k["q"]),
    )


def _ask_consistency(work: TableWork, criteria: list[str]) -> None:
    work.ask(
        "ratios",
        Layout("criterion", criteria, ["ratio"]),
        "For each row of the first matrix, divide its weighted sum by its own weight.",
        "Multiply each cell of the row by the weight of its column, and add the results. "
        f"Divide that by the weight of the row. Each ratio is near {_SIZE}.",
        lambda k: _row_ratio(k["matrix"], k["weights"].T, k["weights"]),
        own_weight_forgotten=lambda k: _row_ratio(k["matrix"], k["weights"].T, 1),
    )
    work.ask(
        "λ",
        None,
        r"Find the mean of these ratios, $\lambda$.",
        r"Add the ratios, and divide by how many there are. Books call the result $\lambda_{\max}$.",
        lambda k: _eigenvalue(k["ratios"].ravel(), _SIZE),
        sum_not_mean=lambda k: kernels.total(k["ratios"].ravel()),
    )
    work.ask(
        "CI",
        None,
        "Find the consistency index, CI.",
        f"Use ${formula(s.consistency_index).latex}$, where $n$ is the number of criteria.",
        lambda k: _index(k["λ"], _SIZE),
    )
    work.recognise(divided_by_count=lambda k: (k["λ"] - _SIZE) / _SIZE)
    work.ask(
        "CR",
        None,
        f"Find the consistency ratio, CR. For three criteria, the random index is RI = {_RANDOM_INDEX}.",
        f"Use ${formula(s.consistency_ratio).latex}$.",
        lambda k: _ratio(k["CI"], _RANDOM_INDEX),
        times_random_index=lambda k: k["CI"] * _RANDOM_INDEX,
    )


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
