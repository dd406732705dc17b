"""Warnings about a frame's rows and columns of numbers that may not belong in a ranking. None is left out."""

import numpy as np

from ..numeric.problem import Problem
from ..text import Caution, quoted
from .reading.relations import derived_columns, summary_of
from .vocabulary import RESULT_COLUMNS, column_kind, row_kind

EDGE = 8


def edge_rows(height: int) -> list[int]:
    """The first and last few rows, where settings and totals stand."""
    return sorted({*range(min(EDGE, height)), *range(max(0, height - EDGE), height)})


def doubts(problem: Problem) -> list[str]:
    columns = [
        f"{quoted(problem.criteria[j])} is used as a criterion, but it looks like {reason}. "
        "If it is no criterion, drop the column or give it the weight 0."
        for j, reason in sorted(_columns(problem).items())
        if not problem.weights or problem.weights[j]
    ]
    rows = [
        f"{quoted(problem.name(i))} (row {i + 1}) is ranked, but it looks like {reason}. "
        "If it is no alternative, drop the row."
        for i, reason in _rows(problem).items()
    ]
    return [*map(Caution, columns + rows)]


def _columns(problem: Problem) -> dict[int, str]:
    reasons = derived_columns(problem.values, problem.criteria)
    ranked_before = set(RESULT_COLUMNS) <= set(problem.criteria)
    for j, header in enumerate(problem.criteria):
        kind, start = column_kind(header.strip()), problem.values[:100, j]
        if kind == "identifier" or (kind == "numbering" and np.array_equal(start[1:], start[:-1] + 1)):
            reasons[j] = "an identifier"
        elif kind == "result" or (ranked_before and header in RESULT_COLUMNS):
            reasons[j] = "an earlier result"
    return reasons


def _rows(problem: Problem) -> dict[int, str]:
    kinds = {i: row_kind(problem.name(i).strip()) for i in edge_rows(len(problem.values))}
    meanings = {"total": "a total", "statistic": "a summary of the other rows", "weights": "a row of weights"}
    values = problem.values
    summary = summary_of(values[-1], values[:-1]) if len(values) <= 5_000 else None
    found = {len(values) - 1: summary} if summary else {}
    return found | {i: meanings[kind] for i, kind in kinds.items() if kind in meanings}
