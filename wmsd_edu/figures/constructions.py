"""The geometry of one alternative: its projection, its rejection and its two right triangles."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from mpl_toolkits.mplot3d.art3d import Poly3DCollection

from ..numeric.kernels import Array, kernel
from ..numeric.ranking import Ranking
from ..numeric.settings import check_choice
from ..symbolic import definitions as d
from . import style
from .labels import label
from .plane import draw_plane
from .spaces import draw_box, locate

projection = kernel([d.v, d.w], d.along)


def plot_orthogonality(ranking: Ranking, name: object, space: str = "VS", ax: Axes | None = None) -> Axes:
    """An alternative's projection and rejection, in "US" or "VS", for two or three criteria."""
    space = check_choice(space, ("US", "VS"), "space")
    points, origin, ideal = locate(ranking, space)
    point = points[ranking.problem.row(name)]
    ax = draw_box(ax, ranking, space)
    draw_legs(ax, origin, projection(point, ideal), point, "projection", "rejection")
    draw_point(ax, point, style.name(name))
    return ax


def plot_ia_wmsd(ranking: Ranking, name: object, space: str = "WMSD", ax: Axes | None = None) -> Axes:
    """An alternative's two right triangles, in "WMSD" or, for two or three criteria, in "VS"."""
    row = ranking.problem.row(name)
    in_plane = check_choice(space, ("VS", "WMSD"), "space") == "WMSD"
    ax = draw_plane(ax, ranking.weights, None) if in_plane else draw_box(ax, ranking, "VS")
    draw_triangles(ax, ranking, row, in_plane)
    draw_point(ax, triangle_corners(ranking, row, in_plane)[2], style.name(name))
    return ax


def draw_counterexample(ax: Any, ranking: Ranking) -> None:
    """The one alternative of a ranking, as the example that decides a claim."""
    draw_plane(ax, ranking.weights, None)
    draw_triangles(ax, ranking, 0, in_plane=True)
    draw_point(ax, triangle_corners(ranking, 0, in_plane=True)[2], f"u = {style.vector(ranking.problem.values[0])}")


def triangle_corners(ranking: Ranking, row: int, in_plane: bool) -> tuple[Array, Array, Array, Array]:
    """The anti-ideal, the foot of the projection, the alternative and the ideal."""
    if in_plane:
        wm, wsd, m = ranking.wm[row], ranking.wsd[row], ranking.space.mean_weight
        return np.zeros(2), np.array([wm, 0]), np.array([wm, wsd]), np.array([m, 0])
    points, origin, ideal = locate(ranking, "VS")
    return origin, projection(points[row], ideal), points[row], ideal


def draw_triangles(ax: Any, ranking: Ranking, row: int, in_plane: bool) -> None:
    origin, foot, point, ideal = triangle_corners(ranking, row, in_plane)
    unit = "" if in_plane else "s·"
    for corner, colour, text in ((origin, style.TO_ANTI_IDEAL, "d⁻"), (ideal, style.TO_IDEAL, "d⁺")):
        triangle = np.array([corner, foot, point])
        if len(point) == 3:
            ax.add_collection3d(Poly3DCollection([triangle], facecolor=colour, alpha=0.2))
        else:
            ax.fill(*triangle.T, color=colour, alpha=0.2, linewidth=0)
        draw_segment(ax, corner, point, colour, unit + text)
    draw_legs(ax, origin, foot, point, unit + "WM", unit + "WSD")


def draw_legs(ax: Any, origin: Array, foot: Array, point: Array, along: str, across: str) -> None:
    draw_segment(ax, origin, foot, style.WM, along)
    draw_segment(ax, foot, point, style.WSD, across)
    back, up = origin - foot, point - foot
    lengths = np.linalg.norm([back, up], axis=1)
    if lengths.min() > 1e-9:  # the little square that marks a right angle
        size = min(0.05 * lengths.max(), 0.45 * lengths.min())
        back, up = size * back / lengths[0], size * up / lengths[1]
        ax.plot(*(foot + np.array([back, back + up, up])).T, color=style.INK, linewidth=1, zorder=3.5)


def draw_segment(ax: Any, start: Array, end: Array, colour: str, text: str) -> None:
    ax.plot(*np.array([start, end]).T, color=colour, linewidth=3, solid_capstyle="round", zorder=3.6)
    if np.abs(end - start).max() > 1e-9:
        label(ax, (start + end) / 2, text, colour, bold=True)


def draw_point(ax: Any, point: Array, text: str) -> None:
    ax.plot(*point[:, None], "o", markersize=9, color=style.INK, markeredgecolor="white", zorder=6)
    label(ax, point, text, bold=True)
