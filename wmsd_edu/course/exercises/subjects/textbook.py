"""The textbook's method on a whole small table, as an exam asks for it."""

import numpy as np

from ....numeric import kernels
from ....numeric.kernels import Array
from ....numeric.stage import equation
from ....numeric.textbook import closeness, distances, divided, weighted
from ....symbolic import definitions as d
from ....symbolic import textbook as t
from ....symbolic.notation import formula
from ..calculation import table, worked
from ..dice import Dice
from ..model import Exercise
from ..questions import Known
from ..table_work import Layout, TableWork
from .flats import LETTERS, TYPES, lettered, order_of, without_unit

# These columns have whole norms, and keep them when they are multiplied by a criterion's factor.
_COLUMNS = [(8, 9, 12), (6, 10, 15), (8, 11, 16), (9, 12, 20), (6, 13, 18), (12, 16, 21), (11, 12, 24), (14, 18, 21)]
_BENEFITS = [("Area (m²)", 3), ("Area (m²)", 4), ("Balcony (m²)", 1)]
_COSTS = [("Rent (€)", 40), ("Rent (€)", 50), ("Commute (min)", 2)]
_WEIGHTS = [(0.6, 0.4), (0.4, 0.6), (0.7, 0.3), (0.3, 0.7)]
_ENDS = ("ideal", "anti-ideal")


def textbook_table(dice: Dice) -> Exercise | None:
    """TOPSIS on a whole table"""
    criteria = dice.several([(*dice.pick(_BENEFITS), "benefit"), (*dice.pick(_COSTS), "cost")], 2)
    names, factors, types = zip(*criteria, strict=True)
    x = np.array([dice.several(column, 3) for column in dice.several(_COLUMNS, 2)]).T * factors
    weights = dice.pick(_WEIGHTS)
    work = TableWork(x=x, weights=weights, is_cost=[kind == "cost" for kind in types])
    short = [without_unit(name) for name in names]
    _ask_matrices(work, short, weights)
    _ask_ideals(work, [f"{name} ({kind})" for name, kind in zip(short, types, strict=True)])
    _ask_scores(work)
    if (
        not order_of(work.known["C"].ravel()) or work.known["D"].min() < 0.03
    ):  # a close call, or a flat that is an ideal
        return None
    shown = table(["flat", *names], [*lettered(x), ["*type*", *types], ["*weight*", *weights]])
    statement = f"Rank these flats with TOPSIS. Use vector normalization. {TYPES}\n\n{shown}"
    return work.exercise(statement, lambda: _examples(work.known, short[0]))


def _ask_matrices(work: TableWork, criteria: list[str], weights: tuple[float, ...]) -> None:
    work.ask(
        "N",
        Layout("column", ["norm"], criteria),
        "Find the norm $N$ of each column.",
        "Square each value of the column. Add the squares. Then take the square root.",
        lambda k: kernels.norm(k["x"].T).T,
        root_forgotten=lambda k: kernels.norm(k["x"].T).T ** 2,
        norm_is_sum=lambda k: k["x"].sum(axis=0),
        norm_is_largest=lambda k: k["x"].max(axis=0),
    )
    work.ask(
        "r",
        Layout("flat", LETTERS, criteria),
        "Find the normalized values $r$.",
        "Divide each value by the norm of its column. Do the same for benefits and for costs.",
        lambda k: divided(k["x"], k["N"]),
        max_not_norm=lambda k: divided(k["x"], k["x"].max(axis=0)),
        sum_not_norm=lambda k: divided(k["x"], k["x"].sum(axis=0)),
        cost_reversed_early=lambda k: abs(k["is_cost"] - divided(k["x"], k["N"])),
    )
    listed = " and ".join(f"{weight:g} for {name}" for name, weight in zip(criteria, weights, strict=True))
    work.ask(
        "V",
        Layout("flat", LETTERS, criteria),
        "Find the weighted values $V$.",
        f"Multiply each normalized value by the weight of its column: {listed}.",
        lambda k: weighted(k["r"], k["weights"]),
        weights_forgotten=lambda k: k["r"],
        weights_swapped=lambda k: weighted(k["r"], k["weights"][::-1]),
        divided_by_weight=lambda k: k["r"] / k["weights"],
    )


def _ideals(matrix: Array, is_cost: Array | bool) -> Array:
    ends = np.array([matrix.max(axis=0), matrix.min(axis=0)])
    return np.where(is_cost, ends[::-1], ends)


def _ask_ideals(work: TableWork, criteria: list[str]) -> None:
    work.ask(
        "ideals",
        Layout("point", _ENDS, criteria),
        "Find the ideal $V^+$ and the anti-ideal $V^-$.",
        "The ideal takes the best weighted value of each column, and the anti-ideal takes the worst. "
        "For a cost, the lowest value is the best.",
        lambda k: _ideals(k["V"], k["is_cost"]),
        cost_as_gain=lambda k: _ideals(k["V"], False),
        ideals_swapped=lambda k: _ideals(k["V"], k["is_cost"])[::-1],
        weights_forgotten=lambda k: _ideals(k["r"], k["is_cost"]),
    )


def _distances(known: Known) -> Array:
    return np.hstack(distances(known["V"], *known["ideals"]))


def ranks_of(scores: Array) -> Array:
    return 1.0 + (scores < scores.T).sum(axis=1, keepdims=True)


def _ask_scores(work: TableWork) -> None:
    work.ask(
        "D",
        Layout("flat", LETTERS, [f"to the {end}" for end in _ENDS]),
        "Find the distances to the ideal, $D^+$, and to the anti-ideal, $D^-$.",
        "Take the flat's row of weighted values, and subtract the ideal. Square the differences, add them, and take "
        f"the square root: ${equation(t.near, t.near.definition).latex}$, where $j$ counts the criteria. "
        "Then do the same with the anti-ideal.",
        _distances,
        root_forgotten=lambda k: _distances(k) ** 2,
        distances_swapped=lambda k: _distances(k)[:, ::-1],
        squares_forgotten=lambda k: abs(k["V"][:, None] - k["ideals"]).sum(axis=2),
    )
    work.ask(
        "C",
        Layout("flat", LETTERS, ["closeness"]),
        "Find the closeness $C$ of each flat.",
        f"Divide the distance to the anti-ideal by the sum of both distances: ${formula(t.closeness).latex}$.",
        lambda k: closeness(k["D"][:, :1], k["D"][:, 1:]),
        r_upside_down=lambda k: closeness(k["D"][:, 1:], k["D"][:, :1]),
    )
    work.ask(
        "ranks",
        Layout("flat", LETTERS, ["rank"]),
        "Rank the flats. The best gets rank 1.",
        "The flat with the highest closeness is the best.",
        lambda k: ranks_of(k["C"]),
        lowest_first=lambda k: ranks_of(-k["C"]),
    )


def _examples(known: Known, first: str) -> dict[str, str]:
    k = {name: value.round(9) for name, value in known.items()}
    row = {t.weighted: k["V"][0], t.ideal: k["ideals"][0], t.anti_ideal: k["ideals"][1]}
    normalized = worked(t.normalized, {d.x: k["x"][0], d.column_norm: k["N"][0]})
    scaled = worked(t.weighted, {t.normalized: k["r"][0], d.given_weights: k["weights"]})
    return {
        "N": f"For the column $c$ of {first}: {worked(d.column_length, {d.column: k['x'][:, 0]})}",
        "r": f"For the values $x$ of flat X: {normalized}",
        "V": rf"For flat X, multiply by the weights $\omega$: {scaled}",
        "D": f"For flat X:\n\n{worked(t.near, row)}\n\n{worked(t.far, row)}",
        "C": f"For flat X: {worked(t.closeness, {t.near: k['D'][0, 0], t.far: k['D'][0, 1]})}",
    }
