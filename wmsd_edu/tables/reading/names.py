"""The names of the alternatives."""

from collections import Counter

import pyarrow.compute as pc

from ...errors import InputError
from ...text import Caution, listed, quoted
from ..vocabulary import ROW_LABELS, TYPED_POINT, unguard
from .columns import Column
from .end_rows import Layout
from .grid import Grid

_MISPLACED, _LIKE_A_SETTING = (
    f"^({'|'.join(ROW_LABELS[kind] for kind in kinds)}):?$"
    for kinds in (("weights", "types"), ("low", "high", "total"))
)


def read_names(grid: Grid, layout: Layout, column: Column, told: dict[int, str]) -> tuple[list[str], list[str]]:
    """The names, and notes on them."""
    notes: list[str] = []
    cells, raw = column.numerals.cells, grid.raw[column.position]
    labels = cells.to_pylist()

    guarded, empty = f"^'|{TYPED_POINT}", "^$"
    any_of_them = "|".join([guarded, empty, _MISPLACED, _LIKE_A_SETTING])
    special = pc.indices_nonzero(pc.match_substring_regex(cells, any_of_them, ignore_case=True))

    def matching(pattern: str) -> list[int]:
        rows = special.filter(pc.match_substring_regex(cells.take(special), pattern, ignore_case=True)).to_pylist()
        return [i for i in rows if pattern in (guarded, empty) or layout.body[i] not in told]

    for i in matching(guarded):
        labels[i] = unguard(raw[layout.body[i]].as_py(), labels[i])
    if unnamed := matching(empty):
        for i in unnamed:
            labels[i] = grid.row_name(layout.body[i])
        notes.append(Caution(f"Rows with no name are ranked, and called {listed(labels[i] for i in unnamed)}."))
    for i in matching(_MISPLACED):
        raise InputError(
            f"{grid.row_name(layout.body[i], True)} is labelled {quoted(labels[i])}, but cannot be read as a "
            "setting. A setting stands once, above or below all alternatives, and types are words such as benefit and "
            "cost. If it is an alternative, put an apostrophe before its name."
        )
    if alike := [f"{quoted(labels[i])} ({grid.row_name(layout.body[i])})" for i in matching(_LIKE_A_SETTING)]:
        notes.append(
            Caution(
                f"Read as an alternative: {listed(alike)}. Domains need both a min and a max row, "
                "and a total must agree with the rows above it."
            )
        )
    if len(set(labels)) < len(labels):
        repeated = [quoted(name) for name, count in Counter(labels).items() if count > 1]
        notes.append(Caution(f"Repeated names, each row of which is ranked on its own: {listed(repeated)}."))
    return labels, notes
