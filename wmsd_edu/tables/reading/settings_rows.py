"""Weights, types and domains that a file gives in rows of its own."""

import numpy as np
import pyarrow as pa

from ...errors import InputError
from ...numeric.problem import Problem
from ...text import quoted
from ..vocabulary import MISSING, shown
from .columns import Column, Roles
from .grid import Grid
from .numerals import Numerals, looks_numeric


def apply_settings(problem: Problem, grid: Grid, rows: dict[str, int], roles: Roles, signs: list[str]) -> Problem:
    cells = {kind: grid.rows([row])[row] for kind, row in rows.items()}
    for kind, row in rows.items():
        given = [cells[kind][column.position] for column in roles.criteria]
        try:
            if kind == "weights":
                problem = problem.with_settings(
                    weights=[shown(cell).replace(",", ".").replace(" ", "") for cell in given]
                )
            elif kind == "types":
                problem = problem.with_settings(types=[shown(cell) for cell in given])
            elif kind == "domains":
                problem = problem.with_settings(domains=[shown(cell) for cell in given])
            elif kind == "low" and "high" in rows:
                ends = [
                    [_end(cells[end][column.position], column, sign) for end in ("low", "high")]
                    for column, sign in zip(roles.criteria, signs, strict=True)
                ]
                problem = problem.with_settings(domains=[None if pair == ["", ""] else pair for pair in ends])
        except InputError as error:
            raise InputError(f"Row {row + 1}: {error}") from None
    return problem


def refuse_weighted_words(grid: Grid, rows: dict[str, int], words: list[Column]) -> None:
    """A column with a weight was meant as a criterion."""
    for column in words if "weights" in rows else ():
        if looks_numeric(grid.columns[column.position][rows["weights"]].as_py()):
            raise InputError(
                f"{column} has a weight in row {rows['weights'] + 1}, but holds words such as "
                f"{quoted(column.numerals.cells[0])}. A criterion needs numbers: give them with --grades."
            )


def _end(cell: str, column: Column, sign: str) -> float | str:
    """A number in the column's own style. Anything else is passed on as text, to be refused by name."""
    if cell.lower() in MISSING:
        return ""
    end = Numerals(pa.array([cell]))
    if not any(column.numerals.evidence.values()) and any(end.evidence.values()):
        sign = max(end.evidence, key=end.evidence.__getitem__)
    value = float(end.values(sign)[0])
    return value if np.isfinite(value) else shown(cell)
