"""Weights and types that stand in a table of their own, beside, above or below the decision matrix."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...numeric.grades import plain
from ..vocabulary import hints, row_kind
from .blocks import Block
from .numerals import looks_numeric
from .relations import adds_up_to
from .sheet import Area
from .type_words import completed


class Beside(NamedTuple):
    cells: list[str]
    """One for each criterion."""
    places: list[tuple[int, int]]
    labelled: bool

    def __str__(self) -> str:
        rows, columns = zip(*self.places, strict=True)
        return str(Area(min(rows), max(rows) + 1, min(columns), max(columns) + 1))


def side_settings(others: Sequence[Block], criteria: Sequence[str], names: Sequence[str]) -> dict[str, list[Beside]]:
    """What may be weights, and what may be types: the labelled first, and no list twice."""
    found: dict[str, dict[tuple[str, ...], Beside]] = {"weights": {}, "types": {}}
    for block in others:
        for turned in (False, True):
            for kind, line in _lines(block, turned, criteria, {*map(plain, names)}):
                found[kind].setdefault(tuple(line.cells), line)
    labelled = {kind: [line for line in lines.values() if line.labelled] for kind, lines in found.items()}
    return {kind: labelled[kind] or [*lines.values()] for kind, lines in found.items() if lines}


def _lines(sheet: Block, turned: bool, criteria: Sequence[str], names: set[str]) -> Iterator[tuple[str, Beside]]:
    block = sheet.turned() if turned else sheet
    rows = block.text.tolist()
    keyed = next(filter(None, (_keyed(row, criteria) for row in rows[:4])), None)
    title = " ".join(sheet.text[0]).strip() if sheet.filled[0].sum() == 1 else ""
    for i, row in enumerate(rows[:60]):
        numeric = np.flatnonzero(np.isfinite(block.numbers[i])).tolist()
        columns = keyed or numeric or [j for j, cell in enumerate(row) if cell][-len(criteria) :]
        labels = [cell for j, cell in enumerate(row) if cell and j not in columns and not looks_numeric(cell)]
        if len(columns) != len(criteria) or names & {*map(plain, labels)}:
            continue
        cells, values = [row[j] for j in columns], block.numbers[i, columns]
        places = [(block.area.top + i, block.area.left + j)[:: -1 if turned else 1] for j in columns]
        named = any(row_kind(cell) == "weights" or hints("weights", cell) for cell in labels)
        named |= len(block.rows) == 1 and hints("weights", title)
        if (values >= 0).all() and (named or (adds_up_to(values) and (keyed or len(block.rows) == 1))):
            yield "weights", Beside(cells, [(i, j) for i, j in places], named)
        elif (values.min() < 0 or not numeric) and (keyed or len(rows) < 4) and (types := completed(cells)):
            yield "types", Beside(types, [(i, j) for i, j in places], True)


def _keyed(row: list[str], criteria: Sequence[str]) -> list[int] | None:
    """Where the row names each criterion, with or without its unit."""
    for key in (plain, lambda name: re.sub(r" ?[(\[].*", "", plain(name))):
        cells, keys = [*map(key, row)], [*map(key, criteria)]
        if len({*keys}) == len(keys) and {*keys} <= {*cells}:
            return [cells.index(name) for name in keys]
    return None
