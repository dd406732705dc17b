"""An exercise's words and numbers, where no formula can be typed and no point dragged: on paper and in Moodle."""

import re
from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from ...numeric.kernels import Array
from ...symbolic.notation import write
from ...text import markdown
from ..exercises.calculation import table
from ..exercises.model import Exercise
from ..exercises.picture import as_table
from ..exercises.questions import Formula, Grid, Number, Part, Placement
from ..exercises.questions.formulas import NAMES
from ..exercises.questions.points import measure
from ..printing import html

_CELL = "\ue000"  # holds a cell's place while the table goes through Markdown


def lettered(one: Exercise) -> Iterator[tuple[str, Part]]:
    return zip(ascii_lowercase, one.parts, strict=False)


def statement(one: Exercise) -> str:
    """In Markdown. Symbols take the place of what would be typed, and a point to move gets its numbers."""
    if isinstance(one.parts[0], Formula):
        text = re.sub(r" Type a square root .*", "", one.statement).replace("Type ", "Use ")
        return in_symbols(text.replace(", mean(w)", ""))
    if one.scene and isinstance(one.parts[0], Placement):
        return f"{one.statement}\n\n{as_table(one.scene)}"
    return one.statement


def in_symbols(text: str) -> str:
    """The names that a formula is typed with, as they are printed."""
    return re.sub(
        r"`(\w+)`|\b(d[pm]|(?<== )m)\b", lambda found: f"${write(NAMES[found[0].strip('`').lower()]).latex}$", text
    )


def decimal(value: float, places: int = 3) -> str:
    return f"{round(round(float(value), 9), places) + 0.0:.{places}f}".rstrip("0").removesuffix(".")


def numbers(values: Array) -> str:
    """Row by row, with a bar between the rows of a table."""
    rows = values if values.ndim == 2 and values.shape[1] > 1 else [values.ravel()]
    return " | ".join("; ".join(map(decimal, row)) for row in rows)


def answer(part: Part) -> str:
    """The key, in Markdown."""
    if isinstance(part, Placement):
        limits = (
            f"{name} {'above' if sign > 0 else 'below'} {decimal(measure(name, part.rival)[0])}"
            for name, sign in part.conditions
        )
        return f"({part.key}), or any point with {' and '.join(limits)}"
    return numbers(part.values[None]) if isinstance(part, Number) else part.shown(part.key)


def grid(part: Grid, cells: Sequence[str], mathematics: str = "mathml") -> str:
    """The part's table in HTML, with this HTML in its cells, row by row."""
    rows = [[_name(name), *[_CELL] * len(part.columns)] for name in part.rows]
    pieces = html(table([part.corner, *map(_name, part.columns)], rows), mathematics).split(_CELL)
    return "".join(piece + cell for piece, cell in zip(pieces, [*cells, ""], strict=True))


def filled(part: Grid) -> str:
    return grid(part, [decimal(value) for value in part.values[None].ravel()])


def _name(name: str) -> str:
    return markdown(name.replace(_CELL, ""))
