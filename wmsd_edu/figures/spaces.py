"""A table in the spaces that come before the plane: CS, US and VS."""

from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from ..analysis.report import rerank
from ..errors import InputError
from ..numeric import kernels
from ..numeric.kernels import Array
from ..numeric.ranking import Ranking
from ..numeric.settings import check_choice
from ..text import counted
from . import style
from .labels import label
from .plane import draw_alternatives, plot_plane

SPACES = {"CS": "Criteria space", "US": "Utility space", "VS": "Weighted utility space"}


def plot_space(ranking: Ranking, space: str = "VS", ax: Axes | None = None) -> Axes:
    """The alternatives in "CS", "US" or "VS", for two or three criteria; or in "MSD" or "WMSD", for any."""
    space = check_choice(space, (*SPACES, "MSD", "WMSD"), "space")
    if space == "WMSD":
        return plot_plane(ranking, ax)
    if space == "MSD":
        ax = plot_plane(unweighted(ranking), ax)
        style.dress(ax, f"{ranking.aggregation} in MSD-space: equal weights", ["M (mean)", "SD (standard deviation)"])
        return ax
    points, worst, best = locate(ranking, space)
    ax = draw_box(ax, ranking, space)
    draw_alternatives(ax, ranking, points, abs(best - worst), [])
    return ax


def plot_spaces(ranking: Ranking, ax: Sequence[Axes] | None = None) -> list[Axes]:
    """One table in all five spaces: CS, US, VS, MSD and WMSD."""
    dimensions = box_dimensions(ranking)
    if ax is None:
        figure = style.new_figure((15, 9.5))
        grid, projection = figure.add_gridspec(2, 6), "3d" if dimensions == 3 else None
        ax = [figure.add_subplot(grid[0, i : i + 2], projection=projection) for i in (0, 2, 4)]
        ax += [figure.add_subplot(grid[1, i : i + 3]) for i in (0, 3)]
    spaces = (*SPACES, "MSD", "WMSD")
    return [plot_space(ranking, space, panel) for space, panel in zip(spaces, style.panels(ax, 5, 5), strict=True)]


def unweighted(ranking: Ranking) -> Ranking:
    equal = [1] * len(ranking.problem.criteria)
    return rerank(ranking, weights=equal, normalization="minmax")


def locate(ranking: Ranking, space: str) -> tuple[Array, Array, Array]:
    """The alternatives, the anti-ideal and the ideal in CS, US or VS."""
    fitted = ranking.space
    if space == "CS":
        return fitted.prepared(ranking.problem.values), fitted.worst, fitted.best
    weights = fitted.weights if space == "VS" else np.ones_like(fitted.weights)
    return kernels.weighted(fitted.utilities(ranking.problem.values), weights), 0 * weights, weights


def box_dimensions(ranking: Ranking) -> int:
    count = len(ranking.criteria)
    if count not in (2, 3):
        raise InputError(
            f"A box can be drawn for 2 or 3 criteria, not for {counted(count, 'criterion', 'criteria')}. "
            "Use plot_plane or plot_parallel."
        )
    return count


def draw_box(ax: Axes | None, ranking: Ranking, space: str) -> Any:
    """The box of all possible alternatives, with its ideal, anti-ideal and diagonal."""
    dimensions = box_dimensions(ranking)
    _, worst, best = locate(ranking, space)
    box = style.axes(ax, (6.4, 5.2), dimensions)
    # One line through all edges, lifted at each NaN.
    corners = np.array(list(product(*zip(worst, best, strict=True))))
    edges = [(a, a | bit) for a in range(len(corners)) for bit in (1, 2, 4)[:dimensions] if not a & bit]
    lift = np.full(dimensions, np.nan)
    box.plot(*np.vstack([[corners[a], corners[b], lift] for a, b in edges]).T, color=style.GUIDE, linewidth=1.3)
    if space != "CS":
        box.plot(*np.array([worst, best]).T, color=style.GUIDE, linestyle="--")
    for corner, marker, text in ((worst, "X", "anti-ideal"), (best, "D", "ideal")):
        box.plot(*corner[:, None], marker, color=style.INK, markersize=9, zorder=4.5)
        label(box, corner, text, style.MUTED)
    box.locator_params(nbins=5 if dimensions == 2 else 2)
    if dimensions == 3:
        box.view_init(elev=18, azim=-62)
        box.set_box_aspect((1, 1, 1), zoom=0.88)
        box.grid(False)
        if space != "CS":
            box.set(xlim=(0, 1), ylim=(0, 1), zlim=(0, 1))
            box.set(xticks=[0.5, 1], yticks=[0.5, 1])  # their zeros would run into other labels
    else:
        box.margins(0.14)
        if space != "CS":
            box.set(xlim=(-0.14, best[0] + 0.14), ylim=(-0.14, best[1] + 0.14), aspect="equal")
    prepared = ", prepared" * (space == "CS" and ranking.space.preparation.changes_anything)
    style.dress(box, f"{SPACES[space]} ({space}){prepared}", [style.name(name) for name in ranking.criteria])
    return box
