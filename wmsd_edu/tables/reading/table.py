"""From a whole sheet to the one table that is ranked, with its alternatives in rows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...errors import InputError
from ...numeric.grades import Scale, check_grades
from ...text import quoted
from .blocks import Block, find_blocks
from .choice import choose_block, given_cells
from .grid import Grid
from .saved import Saved
from .sheet import Area, Told, check_cells, check_roles
from .turning import Turning, choose_direction
from .words import graded


@dataclass(frozen=True)
class Table:
    grid: Grid
    """With nothing else in it, and with numbers in place of grades."""
    area: Area
    header_row: int | None
    told: Told
    guessing: bool
    """False for what this package saved, where nothing is left out or turned on evidence."""
    others: tuple[Block, ...]
    scales: dict[str, Scale]
    notes: tuple[str, ...]


def graded_words(grades: Mapping[str, Any] | None) -> set[str]:
    given = check_grades({} if grades is None else grades)
    return {*given.shared, *(word for scale in given.own.values() for word in scale)}


def find_table(
    saved: Saved,
    cells: str | None,
    transpose: bool | None,
    roles: Mapping[str | int, str] | None,
    header_row: int | None,
    criteria: Sequence[str] | None,
    names: str | None,
    grades: Mapping[str, Any] | None,
    grading: bool = True,
) -> Table:
    if header_row is not None and not (isinstance(header_row, int) and header_row >= 0):
        raise InputError(f"The header row must be a row's number, or 0 for none, not {quoted(header_row)}.")
    if transpose not in (None, True, False):
        raise InputError(f"transpose must be True, False or None, not {quoted(transpose)}.")
    if transpose and header_row:
        raise InputError("A turned table has its header in a column. Leave --header-row out, and use --roles A=names.")
    grid, header_row = saved.grid, saved.header_row if header_row is None else header_row
    told, given = check_roles(roles, grid.area.bottom, grid.area.right), check_grades({} if grades is None else grades)
    blocks = [] if saved.is_ours else find_blocks(grid, graded_words(grades))
    if cells is None:
        choice = choose_block(grid, blocks, told, header_row, criteria)
    else:
        choice = given_cells(grid, check_cells(cells), blocks)
    turned = told.turned if transpose is None else transpose
    by_header = header_row is not None or criteria is not None or names is not None
    turning = choose_direction(choice.block, sure=not by_header) if turned is None else Turning(turned)
    notes = (*(() if saved.header_row else grid.notes), *choice.notes, *turning.notes)
    grid = grid.within(choice.area).transposed() if turning.turned else grid.within(choice.area)
    scales: dict[str, Scale] = {}
    if grading and (grades is not None or saved.grades):
        grid, scales = graded(grid, replace(given, own=saved.grades | given.own), header_row, names)
        given.check_used(scales)
    told = told.facing(turning.turned)
    return Table(grid, choice.area, header_row, told, not saved.is_ours, choice.others, scales, notes)
