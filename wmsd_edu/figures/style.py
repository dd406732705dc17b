"""One look for all figures: the quantities' colours, and type that reads from the back of a room.

Nothing here touches matplotlib's global settings, so figures can be drawn on any thread.
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from .. import colours
from ..errors import InputError
from ..text import one_line
from .fonts import fit

WM, WSD, WEIGHT = colours.WM, colours.WSD, colours.WEIGHT
TO_IDEAL, TO_ANTI_IDEAL, SCORE_MAP = colours.TO_IDEAL, colours.TO_ANTI_IDEAL, colours.SCORE_MAP
INK = "#222222"
MUTED = "#666666"
GUIDE = "#8A8A8A"
SERIES = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#222222", "#8A8A8A")
DASHES = ("-", "--", "-.", ":")

TITLE_SIZE, TEXT_SIZE, TICK_SIZE = 14, 12, 11
PLANE_SIZE = (8.0, 4.9)
PICTURE_SIZE, WIDE_PICTURE_SIZE = (6.6, 4.3), (6.9, 4.4)  # for half a page of the app

AS_TYPED: dict[str, Any] = {"parse_math": False, "usetex": False}
"""For any text that a user may have written: a $ in it is a dollar. Such a text also goes through `fit`."""


def name(text: object, longest: int = 28) -> str:
    return one_line(text, longest)


def vector(values: Any, most: int = 6) -> str:
    shown = [f"{value:.2f}".rstrip("0").rstrip(".") for value in values[:most]]
    return f"[{', '.join(shown)}{', …' * (len(values) > most)}]"


_collected: ContextVar[list[Figure] | None] = ContextVar("collected", default=None)


@contextmanager
def collecting() -> Iterator[list[Figure]]:
    """Gather the figures that this thread makes, and keep them away from pyplot, which threads cannot share."""
    figures: list[Figure] = []
    token = _collected.set(figures)
    try:
        yield figures
    finally:
        _collected.reset(token)


def new_figure(size: tuple[float, float]) -> Figure:
    """A figure that `plt.show()` and notebooks display, unless figures are being collected."""
    if (figures := _collected.get()) is not None:
        figures.append(Figure(figsize=size, layout="constrained"))
        return figures[-1]
    from matplotlib import pyplot

    return pyplot.figure(figsize=size, layout="constrained")


def axes(ax: Axes | None, size: tuple[float, float] = PLANE_SIZE, dimensions: int = 2) -> Any:
    """The given axes, or new ones."""
    if ax is None:
        return new_figure(size).add_subplot(projection="3d" if dimensions == 3 else None)
    if (ax.name == "3d") != (dimensions == 3):
        raise InputError(f"This figure needs {dimensions}D axes. 3D axes are made with projection='3d'.")
    return ax


def panels(given: Any, count: int, columns: int, size: tuple[float, float] = (6.4, 4.2)) -> list[Axes]:
    """The given axes, or a new grid of them; `size` is that of one panel."""
    if given is None:
        rows = -(-count // columns)
        figure = new_figure((size[0] * columns, size[1] * rows))
        return [figure.add_subplot(rows, columns, i + 1) for i in range(count)]
    if np.size(given) != count:
        raise InputError(f"This figure has {count} panels, so ax must hold {count} axes.")
    return list(np.ravel(given))


def dress(ax: Any, title: str, labels: Sequence[str] = ()) -> None:
    fit(ax.set_title(title, fontsize=TITLE_SIZE, y=1.0, pad=8, **AS_TYPED))
    for axis, label in zip("xyz", labels, strict=False):
        fit(getattr(ax, f"set_{axis}label")(label, fontsize=TEXT_SIZE, **AS_TYPED))
    ax.tick_params(labelsize=TICK_SIZE)
    ax.spines[["top", "right"]].set_visible(False)


def legend(ax: Axes, **options: Any) -> None:
    for text in ax.legend(fontsize=TICK_SIZE, frameon=False, **options).get_texts():
        text.set(**AS_TYPED)
        fit(text)


def line_style(index: int) -> dict[str, Any]:
    """Series differ in dashes as well as in colour."""
    return {"color": SERIES[index % len(SERIES)], "linestyle": DASHES[(index + index // 8) % len(DASHES)]}


def criteria_ticks(ax: Axes, criteria: Sequence[str]) -> None:
    shown = range(0, len(criteria), -(-len(criteria) // 12))
    if len(criteria) <= 5:
        named_ticks(ax, shown, [name(criteria[j], 22).replace(" ", "\n", 1) for j in shown])
    else:
        named_ticks(ax, shown, [name(criteria[j], 10) for j in shown], rotation=35, ha="right")


def named_ticks(ax: Axes, places: Sequence[int], names: Sequence[str], **look: Any) -> None:
    ax.set_xticks(places)
    fit(*ax.set_xticklabels(names, **look, **AS_TYPED))
