"""The public `rank_uncertain`: it takes ranges as files, frames or arrays, and hands them to the analysis."""

import io
import os
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from .. import weighting
from ..analysis.uncertain import UncertainRanking, rank_ranges
from ..errors import InputError, within_memory
from ..numeric.kernels import Array
from ..numeric.problem import Problem
from ..numeric.ranges import Ranges
from ..tables.frames import _as_frame, _problem
from ..tables.reading import read_ranges, read_table
from ..tables.reading.range_cells import split_range
from ..tables.reading.range_columns import has_ends
from ..text import choices, counted, quoted


@within_memory
def rank_uncertain(
    low: Any,
    high: Any = None,
    weights: Any = None,
    types: Any = None,
    domains: Any = None,
    aggregation: str = "R",
    normalization: str | None = None,
    tie_decimals: int | None = None,
    costs: str | None = None,
    squared_weights: bool | None = None,
    grades: Any = None,
    *,
    within: float | str | None = None,
    missing_as_domain: bool = False,
    **reading: Any,
) -> UncertainRanking:
    """Find each alternative's range of scores and of ranks, when its values are known only within ranges.

    Args:
        low: The lowest value of each cell, as a table for `rank`. That is the smaller number, also for a cost.
            Or, with no `high`, one table of ranges. Its cells may be like "0.91 ± 0.02", "5 to 7", (5, 7) or the
            triangular (4, 5, 7), and its columns like "Price low" and "Price high".
        high: The highest value of each cell. If both tables have names, rows and columns are matched by them.
        weights: This and the next eight are as for `rank`. A domain runs over all the ranges by default.
        within: Give each exact value a margin, such as "5%" or 0.05.
        missing_as_domain: Let a missing value be anywhere in its domain. By default it is refused.
        reading: For a file, any option of `read_table`.

    Raises:
        InputError: With the cause and the place, for anything that cannot be ranked.
    """
    if high is None:
        ranges = _one_table(low, grades, missing_as_domain, reading)
    else:
        first, second = (_plain(table, grades, reading) for table in (low, high))
        ranges = Ranges.of(_with_both_settings(first, second), first.values, _matched(first, second))
    by_method = weighting.method_in(weights)
    ranges = ranges.with_settings(None if by_method else weights, types, domains).completed(within, missing_as_domain)
    if by_method:
        ranges = ranges.with_settings(weighting.from_table(ranges.middle_problem, by_method))
    method = {"aggregation": aggregation, "normalization": normalization, "tie_decimals": tie_decimals}
    return rank_ranges(ranges, **method, costs=costs, squared_weights=squared_weights)


def _is_file(table: Any) -> bool:
    return isinstance(table, str | bytes | os.PathLike | io.IOBase)


def _plain(table: Any, grades: Any, reading: dict[str, Any]) -> Problem:
    if _is_file(table):
        return replace(read_table(table, grades=grades, **reading), spare={})
    for option in reading:
        raise InputError(f"{quoted(option)} is no argument of rank_uncertain, or is one for a file only.")
    return _problem(table, grades)


def _one_table(table: Any, grades: Any, keep_missing: bool, reading: dict[str, Any]) -> Ranges:
    """A table in memory that is more than plain numbers is read as a file would be."""
    if _is_file(table):
        return read_ranges(table, keep_missing, grades=grades, **reading)
    frame = _as_frame(table)
    frame = _frame_of_rows(table) if frame is None else frame
    if frame is None or reading or not has_ends(frame.columns):
        try:
            problem = _plain(table, grades, reading)
            return Ranges.of(problem, problem.values)
        except InputError:
            if frame is None or reading or frame.empty:
                raise
    cells, named = frame.map(_as_cell).rename_axis(None), frame.index.dtype.kind not in "iu"
    if not named and any(split_range(str(cell)) for cell in cells.iloc[:, 0]):  # so they are not taken for names
        cells, named = cells.set_axis(_numbered("A", len(cells))), True
    text = cells.to_csv(index=named, lineterminator="\n")
    return read_ranges(io.StringIO(text), keep_missing, grades=grades, delimiter=",", decimal="point", transpose=False)


def _frame_of_rows(table: Any) -> pd.DataFrame | None:
    with suppress(TypeError):
        rows = [list(row) for row in table if not isinstance(row, str)]
        if len({*map(len, rows)}) == 1:
            return pd.DataFrame(rows, _numbered("A", len(rows)), _numbered("C", len(rows[0])))
    return None


def _numbered(letter: str, count: int) -> list[str]:
    return [f"{letter}{k}" for k in range(1, count + 1)]


def _as_cell(cell: Any) -> Any:
    if isinstance(cell, pd.Interval):
        cell = cell.left, cell.right
    return f"[{'; '.join(map(str, cell))}]" if isinstance(cell, tuple | list | np.ndarray) else cell


def _matched(low: Problem, high: Problem) -> Array:
    """The high values, in the order of the low ones."""
    if low.values.shape != high.values.shape:
        shapes = (f"{counted(len(p.values), 'row')} of {counted(len(p.criteria), 'value')}" for p in (low, high))
        raise InputError("The low table has {}, and the high table {}. Give both ends for each cell.".format(*shapes))
    if low.labels is None or high.labels is None:
        return high.values
    rows, columns = _order(low.names, high.names, "alternative"), _order(low.criteria, high.criteria, "criterion")
    return high.values[np.ix_(rows, columns)]


def _order(wanted: tuple[str, ...], given: tuple[str, ...], what: str) -> list[int]:
    if wanted == given:
        return list(range(len(given)))
    places = {name: k for k, name in enumerate(given)}
    for name, count in Counter(wanted).items():
        if name not in places:
            raise InputError(f"The high table has no {what} called {quoted(name)}. {choices(name, given)}")
        if count > 1:
            raise InputError(f"The name {quoted(name)} is repeated. Put the rows of both tables in the same order.")
    return [places[name] for name in wanted]


def _with_both_settings(low: Problem, high: Problem) -> Problem:
    """Either table may bring the settings."""
    found = {}
    for kind in ("weights", "types", "domains"):
        own, theirs = (getattr(p, kind) and dict(zip(p.criteria, getattr(p, kind), strict=True)) for p in (low, high))
        if own and theirs and own != theirs:
            raise InputError(f"The low and the high table give different {kind}. Give them in one table only.")
        found[kind] = theirs
    return replace(low.with_settings(**found), spare={}, notes=tuple(dict.fromkeys([*low.notes, *high.notes])))
