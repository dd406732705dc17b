"""Chooses the decision matrix among a sheet's blocks, and says what else was there."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...numeric.grades import plain
from ...text import Caution, listed
from .blocks import Block
from .grid import Grid, excerpt
from .relations import derived_columns, is_computed, is_rescaled
from .sheet import Area, Told


@dataclass(frozen=True)
class Choice:
    area: Area
    block: Block | None = None
    others: tuple[Block, ...] = ()
    notes: tuple[str, ...] = ()


def given_cells(grid: Grid, area: Area, blocks: list[Block]) -> Choice:
    """The user's own range. Nothing outside it is read."""
    inside = Area(area.top, min(area.bottom, grid.area.bottom), area.left, min(area.right, grid.area.right))
    if inside.top >= inside.bottom or inside.left >= inside.right or not len(grid.within(inside).filled_rows()):
        raise InputError(f"The cells {area} are empty. The sheet ends at {str(grid.area).partition(':')[2]}.")
    return Choice(inside, blocks[0].at(inside) if blocks else None)


def choose_block(
    grid: Grid, blocks: list[Block], told: Told, header_row: int | None, criteria: Sequence[str] | None
) -> Choice:
    """The first of the large tables that was not computed from another. The user's options must fit it."""
    wanted = {plain(str(name)) for name in ([criteria] if isinstance(criteria, str) else criteria or ())}
    fitting = [
        block
        for block in blocks
        if len(block.rows)
        and (not header_row or block.area.top < header_row <= block.area.bottom)
        and (not wanted or wanted <= {plain(cell).lstrip("'") for cell in block.text.flat})
    ]
    if not fitting or len(blocks) == 1:
        return Choice(grid.area, blocks[0].at(grid.area) if blocks else None)
    for unlikely in (lambda b: len(b.body) < 2, lambda b: _about_criteria(b, blocks), _is_working):
        large = max(map(_size, fitting))
        likely = [block for block in fitting if not unlikely(block)]
        fitting = likely if any(_size(block) >= 0.3 * large for block in likely) else fitting
    large = max(map(_size, fitting))
    chosen = next(block for block in fitting if _size(block) >= 0.6 * large)
    area = chosen.area
    for i in (i for i, role in told.rows.items() if role != "ignore"):
        area = area.joined(area._replace(top=i, bottom=i + 1))
    for j in (j for j, role in told.columns.items() if role != "ignore"):
        area = area.joined(area._replace(left=j, right=j + 1))
    others = tuple(block for block in blocks if area.joined(block.area) != area)
    return Choice(area, chosen.at(area), others, tuple(_notes(chosen.at(area), others, blocks)))


def _size(block: Block) -> int:
    return int(np.isfinite(block.values).sum())


def _about_criteria(block: Block, blocks: Sequence[Block]) -> bool:
    """Its rows are the criteria of a table: a list of weights, or comparisons in pairs."""
    return any(2 * len(block.names & {*other.header}) > len(block.names) for other in blocks)


def _is_working(block: Block) -> bool:
    """Most of its columns are normalized values, distances, scores or ranks."""
    values = block.values[np.isfinite(block.values).all(axis=1)]
    if not values.size:
        return False
    computed = {j for j, column in enumerate(values.T) if is_computed(column)}
    computed |= {j for j, column in enumerate(values.T) if computed and sorted(column) == [*range(1, len(column) + 1)]}
    return 2 * len(computed | derived_columns(values, block.header or [""] * values.shape[1]).keys()) > values.shape[1]


def _is_rival(block: Block, chosen: Block, blocks: Sequence[Block]) -> bool:
    """Whether the user may have meant this block, or meant it as a part of the chosen one."""
    if len(block.body) < 2 or _about_criteria(block, blocks) or (_is_working(block) and not _is_working(chosen)):
        return False
    ours, theirs = chosen.values[: len(block.body)], block.values[: len(chosen.body)]
    if len(ours) > 2 and ours.shape[1] <= theirs.shape[1] and all(map(is_rescaled, theirs.T, ours.T)):
        return False
    beside = (
        block.area.top + block.body[0] == chosen.area.top + chosen.body[0] and not block.names if chosen.body else 0
    )
    return bool(beside and block.header) or (theirs.shape[1] > 1 and _size(block) >= 0.5 * _size(chosen))


def _notes(chosen: Block, others: Sequence[Block], blocks: Sequence[Block]) -> list[str]:
    def named(block: Block) -> str:
        cells = str(block.area) if block.text.size > 1 else str(block.area).partition(":")[0]
        return f"{cells} ({excerpt(list(block.text[0]))})" if block.rows[:1].tolist() != [0] else cells

    if not others:
        return []
    notes = [
        f"The cells {chosen.area} were read as the table. Not ranked: {listed(map(named, others), 8)}; see --cells."
    ]
    if rivals := [block for block in others if _is_rival(block, chosen, blocks)]:
        notes.append(
            Caution(
                f"The sheet holds more than one table that could be ranked. {chosen.area} was taken, and not "
                f"{listed(block.area for block in rivals)}. To take other cells, give them, as in --cells "
                f"{_instead(chosen, rivals[0])}."
            )
        )
    return notes


def _instead(chosen: Block, rival: Block) -> Area:
    """Columns with no names of their own can only be meant as more criteria."""
    beside = rival.area.top < chosen.area.bottom and chosen.area.top < rival.area.bottom
    return chosen.area.joined(rival.area) if beside and chosen.names and not rival.names else rival.area
