"""One cell of a stage, worked out: its formula, the numbers put in, and the result."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import sympy as sp

from ..numeric.preparation import miss
from ..numeric.space import DIVISORS, span
from ..numeric.textbook import Tables
from ..symbolic import definitions as d
from ..symbolic import textbook as t
from ..symbolic.derived import PLANE_SCORES
from ..symbolic.notation import Math, chain, rounded, write, write_value
from ..symbolic.vectors import Largest, Quantity, Value, n, spelled_out
from .stages import effective, normalizing, value_name, weighting

_LISTED = 9  # a longer list is printed as its first three numbers and its last


def worked(work: Tables, stage: str, i: int, j: int) -> Iterator[Math]:
    """For the alternative in row i and the criterion in column j. A stage may need only one of them."""
    ranking, space, preparation = work.ranking, work.ranking.space, work.ranking.space.preparation
    worst, best = (end[j] for end in preparation.ends)
    x, y, r, v = (table.iat[i, j] for table in (work.matrix, work.prepared, work.normalized, work.weighted))
    known = {value_name(work): y, d.x: x, d.worst: worst, d.best: best, d.column_norm: space.divisors[j]}
    known |= {d.given_weights: work.weights.iat[j], t.span: span(worst, best)}
    match stage:
        case "matrix":
            yield _line(d.x, None, {}, x)
        case "prepared" if target := preparation.targets.get(j):
            missed = miss(x, target.start, target.end)
            yield _line(t.miss, t.miss.definition, {d.x: x, t.start: target.start, t.end: target.end}, missed)
            yield _line(t.prepared, t.nearness.definition, {t.miss: missed, t.widest: target.widest}, y)
        case "prepared":
            turned = {"invert": t.inverted, "subtract": t.subtracted}.get(preparation.costs)
            formula = turned.definition if turned and preparation.is_cost[j] else None
            yield _line(t.prepared, formula, {d.x: x, t.highest: preparation.high[j]}, y)
        case "normalized":
            if divisor := DIVISORS.get(ranking.normalization):
                yield _line(
                    d.column_length, divisor.definition, {d.column: work.prepared.iloc[:, j]}, space.divisors[j]
                )
            yield _line(t.normalized, normalizing(work) if space.divisors[j] > 0 else None, known, r)
        case "weighted":
            yield _line(t.weighted, weighting(work), known | {t.normalized: r}, v)
        case "ideals":
            ends = [Largest(d.column), t.column_smallest.definition][:: 1 if best >= worst else -1]
            formulas = [None, None] if ranking.variant.takes_domains else ends
            for name, formula, result in zip(
                (t.ideal, t.anti_ideal), formulas, (work.ideal, work.anti_ideal), strict=True
            ):
                yield _line(name, formula, {d.column: work.weighted.iloc[:, j]}, result.iat[j])
        case "distances":
            row = {t.weighted: work.weighted.iloc[i], t.ideal: work.ideal, t.anti_ideal: work.anti_ideal}
            yield _line(t.near, t.near.definition, row, work.to_ideal.iat[i])
            yield _line(t.far, t.far.definition, row, work.to_anti_ideal.iat[i])
        case "closeness":
            lengths = {t.near: work.to_ideal.iat[i], t.far: work.to_anti_ideal.iat[i]}
            yield _line(t.closeness, t.closeness.definition, lengths, work.closeness.iat[i])
        case "plane":
            formula = effective(work) if j in space.columns else None
            yield _line(d.effective_weights, formula, known, work.effective_weights.iat[j])
            point = {d.WM: ranking.wm[i], d.WSD: ranking.wsd[i], d.m: space.mean_weight}
            yield _line(d.R, PLANE_SCORES["R"], point, work.closeness.iat[i])


def _line(name: Quantity, formula: sp.Expr | None, numbers: Mapping[Quantity, Any], result: float) -> Math:
    values: dict[sp.Expr, Value] = {part: _exact(number) for part, number in numbers.items()}
    lists = [value for value in values.values() if isinstance(value, tuple)]
    values |= {n: sp.Integer(len(lists[0]))} if lists else {}
    shown = [write(name, by_component=name.per_criterion)]
    if formula is not None and not formula.is_Symbol:
        shown += ["=", write(spelled_out(formula), values, by_component=not lists, fine=True)]  # type: ignore[list-item]
    close = sp.Rational(f"{result:.12g}")
    return chain(*shown, "=" if rounded(close) == close else "≈", write_value(close, fine=True))


def _exact(number: Any) -> Value:
    if np.ndim(number):
        listed = np.asarray(number)
        return tuple(map(_exact, listed if len(listed) <= _LISTED else [*listed[: _LISTED - 1], listed[-1]]))
    return sp.Rational(f"{number:.12g}")
