"""Weights, types and domains that a file gives in rows of its own, or in a table beside."""

from dataclasses import replace

import numpy as np
import pyarrow as pa

from ...errors import InputError
from ...numeric.problem import Problem
from ...text import Caution, listed, quoted
from ..vocabulary import MISSING, shown
from .columns import Column, Roles
from .grid import Grid
from .numerals import Numerals, latin, looks_numeric
from .side_tables import Beside
from .type_words import completed, type_of


def apply_settings(
    problem: Problem, grid: Grid, rows: dict[str, int], roles: Roles, signs: list[str], guessed: list[int]
) -> Problem:
    cells = {kind: grid.rows([row])[row] for kind, row in rows.items()}
    for kind, row in rows.items():
        given = [cells[kind][column.position] for column in roles.criteria]
        try:
            if kind == "weights":
                problem = problem.with_settings(weights=_weights(given))
            elif kind == "types":
                problem = problem.with_settings(
                    types=(row in guessed and completed(given)) or [type_of(cell) or shown(cell) for cell in given]
                )
            elif kind == "domains":
                problem = problem.with_settings(domains=[shown(cell) for cell in given])
            elif kind == "low" and "high" in rows:
                ends = [
                    [_end(cells[end][column.position], column, sign) for end in ("low", "high")]
                    for column, sign in zip(roles.criteria, signs, strict=True)
                ]
                problem = problem.with_settings(domains=[None if pair == ["", ""] else pair for pair in ends])
        except InputError as error:
            raise InputError(f"{grid.row_name(row, True)}: {error}") from None
    return problem


def apply_beside(problem: Problem, beside: dict[str, list[Beside]]) -> Problem:
    for kind, (line, *others) in beside.items():
        try:
            problem = problem.with_settings(**{kind: _weights(line.cells) if kind == "weights" else line.cells})
        except InputError as error:
            raise InputError(f"The cells {line}: {error}") from None
        note = f"The {kind} were taken from the cells {line}."
        doubt = f" Others stand in {listed(others)}." if others else "" if line.labelled else " They have no label."
        note = Caution(f"{note}{doubt} If they are wrong, give --{kind}.") if doubt else note
        problem = replace(problem, notes=(*problem.notes, note))
    return problem


def _weights(cells: list[str]) -> list[str]:
    return [shown(latin(cell)).replace(",", ".").replace(" ", "") for cell in cells]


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
