"""Each stage of the textbook's TOPSIS: its title, its sentence, its formulas and its tables."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import sympy as sp

from ..numeric.settings import type_word
from ..numeric.space import DIVISORS
from ..numeric.stage import Stage as Stage
from ..numeric.stage import down_a_column, equation
from ..numeric.textbook import Tables
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..symbolic.derived import PLANE_SCORES
from ..symbolic.notation import chain, write
from ..symbolic.vectors import Largest, Quantity, spelled_out

_DIVIDED_BY = {
    "vector": "its norm N, which is the square root of the sum of its squares",
    "max": "its largest value N",
    "sum": "its sum N",
}
_COSTS = {
    "subtract": "Subtract each cost from the highest value of its column.",
    "invert": "Replace each cost by 1 divided by it.",
}


def value_name(work: Tables) -> Quantity:
    """x, or y once the columns have been prepared."""
    return t.prepared if work.ranking.space.preparation.changes_anything else d.x


def normalizing(work: Tables) -> sp.Expr:
    formula = d.utility if work.ranking.variant.takes_domains else t.normalized
    return formula.definition.xreplace({d.x: value_name(work)})


def weighting(work: Tables) -> sp.Expr:
    squared = work.ranking.variant.squared_weights
    return t.weighted.definition.xreplace({} if squared else {d.given_weights: t.root_weights.definition})


def effective(work: Tables) -> sp.Expr:
    """Under min-max the divisor is the range, and cancels."""
    divisor = t.span if work.ranking.variant.takes_domains else d.column_norm
    formula = d.effective_weights.definition.xreplace({t.span.definition: t.span, d.column_norm: divisor})
    return formula.xreplace({d.given_weights: weighting(work) / t.normalized})


def stages(work: Tables) -> Iterator[Stage]:
    ranking, problem = work.ranking, work.ranking.problem
    settings = [work.weights.tolist(), list(map(type_word, problem.types or ["gain"] * len(problem.criteria)))]
    given = "Each row is an alternative, and each column j is a criterion. A cell holds a value x."
    tables = (work.matrix, _rows(work, {"weight": settings[0], "type": settings[1]}))
    yield Stage("matrix", "1. Decision matrix", given, (), tables, as_given=True)
    if ranking.space.preparation.changes_anything:
        yield _prepared(work)
    yield _normalized(work)
    by = (
        "its column's weight ω, exactly as it was given"
        if ranking.variant.squared_weights
        else "the square root of its column's weight ω"
    )
    why = (
        "" if ranking.variant.squared_weights else " That is the same as putting the weight under the distance's root."
    )
    formulas = (equation(t.weighted, weighting(work)),)
    yield Stage(
        "weighted",
        "3. Weighted matrix",
        f"Multiply each normalized value r by {by}. The result is V.{why}",
        formulas,
        (work.weighted,),
    )
    yield _ideals(work)
    yield Stage(
        "distances",
        "5. Distances",
        "Measure how far each row of the weighted matrix is from the ideal, and from the anti-ideal.",
        tuple(equation(length, length.definition) for length in (t.near, t.far)),
        (_columns(work.to_ideal, work.to_anti_ideal),),
    )
    yield Stage(
        "closeness",
        "6. Closeness and rank",
        "Divide the distance to the anti-ideal by the sum of both distances. The highest closeness C gets rank 1.",
        (equation(t.closeness, t.closeness.definition),),
        (_columns(work.closeness, work.ranks),),
    )
    yield _plane(work)


def _prepared(work: Tables) -> Stage:
    preparation, sentences, formulas = work.ranking.space.preparation, [], []
    if preparation.costs != "keep" and preparation.is_cost.any():
        sentences.append(_COSTS[preparation.costs])
        formulas.append(
            equation(t.prepared, (t.inverted if preparation.costs == "invert" else t.subtracted).definition)
        )
    if preparation.targets:
        sentences.append("For a target from a to b, find by how much each value misses it. The widest miss becomes 0.")
        formulas += [equation(t.miss, t.miss.definition), equation(t.prepared, t.nearness.definition)]
    sentence = " ".join([*sentences, "The results are called y, and more is better. Other columns stay as they are."])
    return Stage("prepared", "1b. Prepared matrix", sentence, tuple(formulas), (work.prepared,))


def _normalized(work: Tables) -> Stage:
    ranking, space = work.ranking, work.ranking.space
    formulas = [equation(t.normalized, normalizing(work))]
    if ranking.variant.takes_domains:
        sentence = "Rescale each column, so that its worst value becomes 0 and its best value becomes 1."
        sentence += " The results are called r."
        below = _rows(work, dict(zip(("worst", "best"), space.preparation.ends, strict=True)))
    else:
        sentence = f"Divide each column by {_DIVIDED_BY[ranking.normalization]}. The results are called r."
        divisor = DIVISORS[ranking.normalization].definition.xreplace({d.column: value_name(work)})
        formulas.append(chain(d.column_length, "=", down_a_column(write(spelled_out(divisor), by_component=True))))
        below = _rows(work, {"N": space.divisors})
    if (space.divisors <= 0).any():
        sentence += " A column that is the same for all, and cannot be divided, gets zeros."
    return Stage("normalized", "2. Normalized matrix", sentence, tuple(formulas), (below, work.normalized))


def _ideals(work: Tables) -> Stage:
    sentence = "The ideal takes the best value of each weighted column, and the anti-ideal takes the worst."
    ends = (Largest(t.weighted), t.column_smallest.definition.xreplace({d.column: t.weighted}))
    if work.ranking.variant.takes_domains:
        sentence += " After min-max, the best is the same as a normalized 1, and the worst is 0."
        ends = (weighting(work) / t.normalized, sp.S.Zero)
    elif (kept := work.ranking.space.preparation).costs == "keep" and kept.is_cost.any():
        sentence += " For a cost, the smallest value is the best, so max and min change places."
    formulas = (equation(t.ideal, ends[0]), equation(t.anti_ideal, ends[1]))
    return Stage("ideals", "4. Ideal and anti-ideal", sentence, formulas, (_columns(work.ideal, work.anti_ideal).T,))


def _plane(work: Tables) -> Stage:
    ranking, scaled = work.ranking, np.zeros(len(work.weights))
    scaled[ranking.space.columns] = ranking.weights
    weights = _rows(
        work, {"weight": work.weights, "effective weight e": work.effective_weights, "w, largest 1": scaled}
    )
    scores = {name: ranking.scores_under(name) for name in dict.fromkeys(["R", ranking.aggregation])}
    points = pd.DataFrame({"WM": ranking.wm, "WSD": ranking.wsd, **scores}, work.matrix.index)
    sentence = (
        "The effective weight e says how far a column's best value is from its worst, after weighting. "
        "Min-max normalization with these weights gives the very same distances. "
        "So each alternative is a point (WM, WSD) in the plane, and its score R there equals its closeness C."
    )
    formulas = (equation(d.effective_weights, effective(work)), chain(t.closeness, "=", d.R, "=", PLANE_SCORES["R"]))
    return Stage("plane", "7. The same scores in the plane", sentence, formulas, (weights, points))


def _rows(work: Tables, rows: dict[str, object]) -> pd.DataFrame:
    return pd.DataFrame([list(row) for row in rows.values()], list(rows), work.matrix.columns)  # type: ignore[call-overload]


def _columns(*series: pd.Series) -> pd.DataFrame:
    return pd.DataFrame({one.name: one.to_numpy() for one in series}, series[0].index)
