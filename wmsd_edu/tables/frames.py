"""The public `rank` and `derive_weights`. They take paths and frames of any kind, and read a frame with care."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import takewhile
from typing import Any

import numpy as np
import pandas as pd

from .. import weighting
from ..errors import InputError, within_memory
from ..numeric import ranking
from ..numeric.grades import check_grades
from ..numeric.intake import as_problem
from ..numeric.problem import Problem
from ..numeric.ranking import Ranking
from ..numeric.settings import read_type
from ..text import counted, listed, quoted
from ..weighting.derivation import Derivation
from .frame_doubts import doubts, edge_rows
from .vocabulary import column_kind, row_kind

SAMPLE = 1000


@within_memory
def rank(
    table: Any,
    weights: Any = None,
    types: Any = None,
    domains: Any = None,
    aggregation: str = "R",
    normalization: str | None = None,
    tie_decimals: int | None = None,
    costs: str | None = None,
    squared_weights: bool | None = None,
    grades: Any = None,
) -> Ranking:
    by_method = weighting.method_in(weights)
    weights = list(weights) if isinstance(weights, Iterator) else weights  # they are looked at twice
    problem = _problem(table, grades, None if by_method else weights)
    weights = weighting.from_table(problem, by_method, types) if by_method else weights
    return ranking.rank(
        problem, weights, types, domains, aggregation, normalization, tie_decimals, costs, squared_weights
    )


@within_memory
def derive_weights(source: Any, method: str, types: Any = None) -> Derivation:
    method = weighting.check_method(method)
    if method in weighting.FROM_DATA:
        source = _problem(source)
    elif method == "order":
        if isinstance(source, os.PathLike) or (isinstance(source, str) and _names_a_file(source)):
            from .reading.comparisons import read_order

            source = read_order(source)
    elif isinstance(source, str | bytes | os.PathLike) or hasattr(source, "read"):
        from .reading.comparisons import read_comparisons

        source = read_comparisons(source)
    elif not (isinstance(source, Mapping) and any(isinstance(key, tuple) for key in source)):
        frame = _as_frame(source)
        source = source if frame is None else frame
    return weighting.derive_weights(source, method, types)


rank.__doc__ = ranking.rank.__doc__
derive_weights.__doc__ = weighting.derive_weights.__doc__


def _problem(table: Any, grades: Any = None, weights: Any = None) -> Problem:
    """The weights say which of a frame's doubtful columns do not count anyway."""
    if isinstance(table, str | os.PathLike):
        from .reading import read_table

        return read_table(table, grades=grades)
    if (frame := _as_frame(table)) is None:
        return as_problem(table, grades)
    problem = _read_frame(frame, grades)
    return replace(problem, notes=(*problem.notes, *doubts(problem.with_settings(weights))))


def _names_a_file(text: str) -> bool:
    """As opposed to criteria with commas between them."""
    return text.lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods"))


def _as_frame(table: Any) -> pd.DataFrame | None:
    if isinstance(table, pd.DataFrame):
        return table
    if isinstance(table, Mapping):
        for name, cells in table.items():
            if isinstance(cells, str | set) or not hasattr(cells, "__len__") or getattr(cells, "ndim", 1) != 1:
                raise InputError(f"The column {quoted(name)} must be a list, with one value for each alternative.")
            if len(cells) != len(table[first := next(iter(table))]):
                raise InputError(
                    f"The column {quoted(name)} has {counted(len(cells), 'value')} and {quoted(first)} has "
                    f"{len(table[first])}. Give every alternative one value in each column."
                )
        return pd.DataFrame(dict(table))
    if hasattr(table, "__arrow_c_stream__") and hasattr(table, "columns"):
        import pyarrow as pa

        return pa.table(table).to_pandas()
    return None


def _read_frame(frame: pd.DataFrame, grades: Any) -> Problem:
    notes = []
    if (j := _names_column(frame, grades)) is not None:
        notes.append(f"The names of the alternatives are taken from {quoted(frame.columns[j])}.")
        frame = frame.iloc[:, np.arange(frame.shape[1]) != j].set_axis(pd.Index(frame.iloc[:, j]))
    rows = _settings_rows(frame)
    if not rows:
        return replace(as_problem(frame, grades), notes=tuple(notes))
    problem = as_problem(frame.iloc[np.delete(np.arange(len(frame)), list(rows.values()))], grades)
    cells = {kind: frame.iloc[row].tolist() for kind, row in rows.items()}
    if "low" in cells:
        ends = zip(cells.pop("low"), cells.pop("high"), strict=True)
        cells["domains"] = [None if pd.isna(low) and pd.isna(high) else (low, high) for low, high in ends]
    labels = listed(quoted(frame.index[row]) for row in sorted(rows.values()))
    notes.append(f"Rows read as settings, not as alternatives: {labels}.")
    try:
        return replace(problem.with_settings(**cells), notes=tuple(notes))
    except InputError as error:
        raise InputError(f"{error} {notes[-1]} If one is an alternative, give it another name.") from None


def _names_column(frame: pd.DataFrame, grades: Any) -> int | None:
    """A column of words that are not grades, if the index holds only numbers."""
    if frame.index.dtype.kind not in "iu" or frame.shape[1] < 2:
        return None
    scales, found = check_grades({} if grades is None else grades), []
    for j in (j for j, dtype in enumerate(frame.dtypes) if dtype.kind in "OU"):
        header, cells = str(frame.columns[j]), frame.iloc[:SAMPLE, j].dropna().tolist()
        words = [cell for cell in cells if isinstance(cell, str) and any(map(str.isalpha, cell)) and _is_word(cell)]
        if 2 * len(words) > len(cells) and not scales.scale(header, cells):
            if column_kind(header) == "names":
                return j
            found += [j] * (len(set(cells)) == len(cells) or (j == 0 and 2 * len(set(cells)) > len(cells)))
    return found[0] if found else None


def _is_word(cell: str) -> bool:
    """Not a number, nor an amount such as 12 kg."""
    return not cell.lstrip(" +-.$€£")[:1].isdigit()


def _settings_rows(frame: pd.DataFrame) -> dict[str, int]:
    """Where each setting stands, above or below all alternatives."""
    kinds = {row: row_kind(str(frame.index[row]).strip()) for row in edge_rows(len(frame))}
    rows = {kinds[row]: row for end in (list(kinds), list(kinds)[::-1]) for row in takewhile(kinds.get, end)}
    found: dict[str, int] = {k: rows[k] for k in ("weights", "types", "domains", "low", "high") if k in rows}
    if "types" in found and not any(map(read_type, frame.iloc[found["types"]])):
        del found["types"]
    if "domains" in found and not any(":" in str(cell) for cell in frame.iloc[found["domains"]]):
        del found["domains"]
    if not ("low" in found and "high" in found and _enclose(frame, found)):
        found = {kind: row for kind, row in found.items() if kind not in ("low", "high")}
    return found


def _enclose(frame: pd.DataFrame, rows: dict[str, int]) -> bool:
    """Whether the min and max rows can be domains. Min and Max are also names of people."""
    numbers = frame.apply(pd.to_numeric, errors="coerce").to_numpy(dtype=float, na_value=np.nan)
    low, high, rest = numbers[rows["low"]], numbers[rows["high"]], np.delete(numbers, list(rows.values()), axis=0)
    return len(rest) > 0 and not ((rest < low).any() or (rest > high).any() or (low >= high).any())
