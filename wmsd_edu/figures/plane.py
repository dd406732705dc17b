"""The WMSD plane: its boundary, the colours of an aggregation, and a ranking's alternatives."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.colors import Colormap
from matplotlib.patches import Polygon
from matplotlib.ticker import FixedLocator, MaxNLocator
from matplotlib.transforms import ScaledTranslation

from ..errors import InputError
from ..numeric.boundary import boundary
from ..numeric.kernels import Array, neutral_line
from ..numeric.ranking import AGGREGATIONS, Ranking, score
from ..numeric.settings import check_choice
from ..text import choices, quoted
from . import style
from .labels import label_points

ALL_LABELLED = 25  # in a larger ranking, only the best few and the chosen are labelled
BEST_LABELLED = 5
ISOLINES = np.linspace(0.1, 0.9, 9)


def plot_plane(
    ranking: Ranking,
    ax: Axes | None = None,
    *,
    aggregation: str | None = None,
    highlight: Iterable[object] = (),
    cmap: str | Colormap = style.SCORE_MAP,
) -> Axes:
    """Draw a ranking in the WMSD plane, and return the Axes.

    Args:
        aggregation: Colour the plane by this aggregation, not by the ranking's own.
        highlight: Names of alternatives to mark and label, however many others there are.
        cmap: Any matplotlib colour map.
    """
    chosen = [ranking.problem.row(name) for name in ([highlight] if isinstance(highlight, str) else highlight)]
    ax = draw_plane(ax, ranking.weights, aggregation or ranking.aggregation, cmap)
    draw_alternatives(ax, ranking, np.column_stack([ranking.wm, ranking.wsd]), ranking.space.mean_weight, chosen)
    return ax


def draw_plane(
    ax: Axes | None, weights: Array, aggregation: str | None, cmap: str | Colormap = style.SCORE_MAP
) -> Axes:
    """The plane with nobody in it. With no aggregation it is left blank."""
    if isinstance(cmap, str) and cmap not in colormaps:
        raise InputError(f"No colour map is called {quoted(cmap)}. {choices(cmap, colormaps)}")
    aggregation = aggregation and check_choice(aggregation, AGGREGATIONS, "aggregation")
    wm, wsd, error_bound = outline(tuple(weights))
    m, ax = wm[-1], style.axes(ax)
    shape = Polygon(np.column_stack([wm, wsd]), edgecolor=style.INK, linewidth=1.5, joinstyle="miter")
    shape.set(fill=aggregation is None, facecolor="#F4F4F4", zorder=3 if aggregation else 0)
    ax.add_artist(shape)
    if aggregation:
        _colour(ax, shape, m, aggregation, cmap)
    ax.plot([0], [0], "X", [m], [0], "D", color=style.INK, markersize=9, zorder=4.5)
    for x, text, side in ((-0.02 * m, "anti-ideal", "left"), (1.02 * m, "ideal", "right")):
        ax.text(x, -0.03 * m, text, ha=side, va="top", fontsize=style.TICK_SIZE, style="italic")
    ax.set(xlim=(-0.04 * m, 1.04 * m), ylim=(-0.085 * m, 0.56 * m), aspect="equal")
    ticks = np.array(MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(0, m))
    ax.xaxis.set_major_locator(FixedLocator(ticks[ticks <= 1.04 * m].tolist()))  # even unseen ticks take time
    ax.yaxis.set_major_locator(FixedLocator(ticks[ticks <= 0.56 * m].tolist()))
    title = f"{aggregation or 'The plane'} under w = {style.vector(weights)}"
    caveat = f"\n(the boundary is at most {error_bound:.2g} too high)" if error_bound > 0.002 * m else ""
    style.dress(ax, title, ["WM (how good overall)" + caveat, "WSD (how uneven)"])
    # Placing the axes' labels by hand saves measuring every tick label twice more.
    ax.xaxis.set_label_coords(0.5, 0, ax.transAxes + ScaledTranslation(0, -0.32, ax.figure.dpi_scale_trans))
    ax.yaxis.set_label_coords(0, 0.5, ax.transAxes + ScaledTranslation(-0.58, 0, ax.figure.dpi_scale_trans))
    return ax


def draw_alternatives(ax: Any, ranking: Ranking, points: Array, span: Any, chosen: list[int]) -> None:
    """A marker for each row of `points`, in 2D or 3D, and as many labels as can be read."""
    count = len(points)
    if count <= 500:
        size = 7.5 if count <= ALL_LABELLED else 4.5
        ax.plot(*points.T, "o", markersize=size, color="white", markeredgecolor=style.INK, zorder=5)
    else:
        alpha = max(0.15, 500 / count)
        ax.plot(*points.T, ".", markersize=2, color=style.INK, mew=0, alpha=alpha, rasterized=True, zorder=3.5)
    rows = list(range(count)) if count <= ALL_LABELLED else [*ranking.order[:BEST_LABELLED], *chosen]
    rows = list(dict.fromkeys(rows))
    if count > ALL_LABELLED:
        ax.plot(*points[rows].T, "o", markersize=7.5, color="white", markeredgecolor=style.INK, zorder=5)
    if chosen:
        ax.plot(*points[chosen].T, "o", markersize=9, color=style.INK, markeredgecolor="white", zorder=6)
    label_points(ax, points[rows], [ranking.names[i] for i in rows], 0.004 * span, [i in chosen for i in rows])


@lru_cache(maxsize=128)
def outline(weights: tuple[float, ...]) -> tuple[Array, Array, float]:
    """The boundary's points and its error bound."""
    edge = boundary(weights)
    return *edge.outline, edge.error_bound


def draw_isoline(ax: Axes, ranking: Ranking, level: float) -> None:
    """In a plane that is already drawn, the points that have this score."""
    if 0 < level < 1:
        grid = score_grid(ranking.space.mean_weight, ranking.aggregation, 160)
        ax.contour(*grid, [level], colors=style.INK, linewidths=1.8).set_clip_path(ax.patches[0])


def score_grid(m: float, aggregation: str, across: int) -> tuple[Array, Array, Array]:
    """WM, WSD and the score on a square grid over the semicircle's bounding box."""
    wm, wsd = np.meshgrid(np.linspace(0, m, across + 1), np.linspace(0, m / 2, across // 2 + 1))
    return wm, wsd, score(aggregation, wm, wsd, m)


def _colour(ax: Axes, shape: Polygon, m: float, aggregation: str, cmap: str | Colormap) -> None:
    wm, wsd, scores = score_grid(m, aggregation, 100)
    field = ax.imshow(scores, cmap, vmin=0, vmax=1, origin="lower", extent=(0, m, 0, m / 2))
    field.set(clip_path=shape, interpolation="bilinear", interpolation_stage="rgba")
    ax.contour(wm, wsd, scores, ISOLINES, colors=style.INK, linewidths=0.6, alpha=0.55).set_clip_path(shape)
    if aggregation == "R":
        ax.plot([neutral_line(m)] * 2, [0, 0.51 * m], "--", color=style.INK, linewidth=1.3, zorder=3)
        ax.text(neutral_line(m), 0.515 * m, "neutral line", ha="center", va="bottom", fontsize=10, style="italic")
    _colour_bar(ax, aggregation, cmap)


def _colour_bar(ax: Axes, aggregation: str, cmap: str | Colormap) -> None:
    """A strip beside the plane. Matplotlib's own needs a second Axes, which a slider would have to wait for."""
    beside: dict[str, Any] = {"transform": ax.transAxes, "clip_on": False}
    ax.imshow(np.linspace(0, 1, 128)[:, None], cmap, origin="lower", extent=(1.02, 1.045, 0, 0.9), **beside)
    ax.text(1.0325, 0.92, aggregation, ha="center", fontsize=style.TEXT_SIZE, **beside)
    for level in (0, 0.5, 1):
        ax.text(1.055, 0.9 * level, f"{level:g}", va="center", fontsize=style.TICK_SIZE, **beside)
