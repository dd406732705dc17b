"""Which row is the header, which rows are settings, and which are alternatives."""

import numpy as np

from ...errors import InputError
from ...text import listed, quoted
from .end_rows import SETTINGS, Ends, Layout
from .grid import SAMPLE_ROWS, Grid, excerpt
from .numerals import looks_numeric

_ENDS = {"low", "high"}
_MOST_ROWS = 5_000  # beyond this, only labels tell the rows apart


def find_layout(grid: Grid, header_row: int | None, told: dict[int, str], guessing: bool) -> Layout:
    """The roles that were told come first, then labels. If `guessing`, the numbers also count as evidence."""
    notes: list[str] = []
    filled = grid.filled_rows()
    if aside := [row for row, role in told.items() if role in ("ignore", "weights", "types")]:
        filled = filled[~np.isin(filled, aside)]
    header_row = next((row + 1 for row, role in told.items() if role == "names"), header_row)
    if len(filled) == 1 and not any(map(looks_numeric, cells := grid.rows(filled)[filled[0]])) and len(cells) > 1:
        raise InputError("The table has a header, but no alternatives. Below the header, give one row for each.")
    if header_row and header_row - 1 not in filled:
        raise InputError(
            f"{grid.row_name(header_row - 1, True)} is empty, so it cannot be the header. Correct --header-row."
        )
    start = int(np.searchsorted(filled, header_row - 1)) if header_row else 0
    ends = Ends(grid, grid.rows(np.union1d(filled[max(0, start - 9) : start + SAMPLE_ROWS], filled[-20:])), told)
    if guessing and header_row is None:
        ends.find_above()
    header = ends.header(notes) if header_row is None else header_row - 1 if header_row else None
    layout = Layout(header, filled if header is None else filled[filled > header], notes=notes)
    layout.settings = {role: row for row, role in told.items() if role in SETTINGS}
    layout.reasons = dict.fromkeys(told, "you chose this")
    if guessing and header is not None and len(layout.body) <= _MOST_ROWS:
        ends.find_below(layout.body)
    layout.second_header = ends.second_header(header)

    titles, above = [], {ends.kind(row) for row in ends.rows if header is not None and row < header}
    for row in (row for row in ends.rows if header is not None and row < header):
        kind = ends.kind(row)
        if kind in SETTINGS and kind not in layout.settings and (kind not in _ENDS or above >= _ENDS):
            layout.settings[str(kind)] = row
        else:
            titles.append(f"{grid.row_name(row)} ({excerpt(ends.rows[row])})")
    if titles:
        notes.append(f"Left out above the header: {listed(titles, 3)}.")
    for from_top in (False, True):
        ends.peel(layout, from_top, notes)
    if not len(layout.body):
        raise InputError("The table has no alternatives. Below the header, give one row for each.")
    notes += ends.findings(layout)
    if ignored := [grid.row_name(row) for row, role in told.items() if role == "ignore"]:
        notes.append(f"Left out, as you chose: {listed(ignored)}.")
    if layout.settings:
        rows = listed(
            f"{grid.row_name(row)} ({quoted(ends.label(row) if row in ends.rows else kind)})"
            for kind, row in sorted(layout.settings.items(), key=lambda item: item[1])
        )
        notes.append(f"Read as settings, not as alternatives: {rows}.")
    return layout
