"""The result of `spread_influence`, drawn: the scores as ε grows, or the plane at one ε."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from ..analysis.spread import SpreadInfluence, epsilon_text
from ..analysis.spread.scores import check_epsilon, scores_at
from ..analysis.spread.swaps import meetings, swapping_pairs
from ..numeric.kernels import Array
from ..numeric.ranking import competition_ranks
from . import style
from .labels import label
from .plane import ISOLINES, draw_alternatives, draw_plane, score_grid

BEST_DRAWN = 5  # under TOPSIS, and as many under the weighted sum
TICKS = (0.6, 0.7, 0.8, 1, 1.5, 2, 4, math.inf)


def plot_spread(influence: SpreadInfluence, epsilon: float | str | None = None, ax: Axes | None = None) -> Axes:
    """The best alternatives' scores as ε grows. With an ε: the plane, with its lines of equal score at that ε."""
    if epsilon is None:
        return _scores(influence, ax)
    return _plane(influence, check_epsilon(epsilon, influence.limit), ax)


def _scores(influence: SpreadInfluence, ax: Axes | None) -> Axes:
    """The axis is even in 1 / ε, so that ∞ has a place on it."""
    ranking, ax = influence.ranking, style.axes(ax, (8, 5))
    least = influence.limit or TICKS[0]
    wanted = {1: BEST_DRAWN, math.inf: BEST_DRAWN, least: 1}
    best = (influence.ranks(epsilon).argsort(kind="stable")[:most] for epsilon, most in wanted.items())
    rows = list(dict.fromkeys(row for some in best for row in some))

    def scores(place: float) -> Array:
        wm, wsd, epsilon = ranking.wm[rows], ranking.wsd[rows], 1 / place if place else math.inf
        return scores_at(ranking.aggregation, wm, wsd, ranking.space.mean_weight, epsilon)

    places = np.linspace(1 / least, 0, 121)
    for i, (row, line) in enumerate(zip(rows, np.array([scores(place) for place in places]).T, strict=True)):
        ax.plot(places, line, linewidth=2, **style.line_style(i))
        label(ax, (0, line[-1]), style.name(ranking.names[row], 14), style.line_style(i)["color"], bold=True, side=1)
    ahead, passing = swapping_pairs(*(competition_ranks(scores(place)) for place in (1 / least, 0)))
    swaps = 1 / meetings(ranking, np.take(rows, ahead), np.take(rows, passing))
    heights = [scores(place)[i] for place, i in zip(swaps, ahead, strict=True)]
    if heights:
        ax.plot(swaps, heights, "o", color=style.INK, markersize=5, label="two swap places")
    ax.axvline(1, color=style.INK, linewidth=1.2)
    ticks = [tick for tick in TICKS if tick >= least]
    words = {1: "1\nTOPSIS", math.inf: "∞\nweighted sum"}
    ax.set_xticks([1 / tick for tick in ticks], [words.get(tick, f"{tick:g}") for tick in ticks])
    ax.set_xlim(1 / least, -0.24 / least)
    if influence.limit:
        ax.axvspan(1, 1 / least, color=style.WSD, alpha=0.12, linewidth=0, label="a dominated one can win")
        style.legend(ax, loc="lower center", bbox_to_anchor=(0.5, 1.0), ncols=2, borderaxespad=0.1)
    style.dress(ax, "", ["ε (the larger it is, the less WSD counts)", ranking.aggregation])
    return ax


def _plane(influence: SpreadInfluence, epsilon: float, ax: Axes | None) -> Axes:
    ranking = influence.ranking
    m, ax = ranking.space.mean_weight, draw_plane(ax, ranking.weights, None)
    wm, wsd, usual = score_grid(m, ranking.aggregation, 160)
    lines: dict[str, tuple[Array, str, Any, float]] = {
        "TOPSIS": (usual, style.GUIDE, "--", 1.0),
        f"ε = {epsilon_text(epsilon)}": (scores_at(ranking.aggregation, wm, wsd, m, epsilon), style.WM, "-", 1.6),
    }
    for scores, colour, dashes, width in lines.values():
        drawn = ax.contour(wm, wsd, scores, ISOLINES, colors=colour, linestyles=dashes, linewidths=width)
        drawn.set_clip_path(ax.patches[0])
    keys = [
        Line2D([], [], color=colour, linestyle=dashes, label=name) for name, (_, colour, dashes, _) in lines.items()
    ]
    style.legend(ax, handles=keys, loc="upper left", borderaxespad=0, handlelength=1.5)
    winners = np.flatnonzero(influence.ranks(epsilon) == 1)[:BEST_DRAWN].tolist()
    draw_alternatives(ax, ranking, np.column_stack([ranking.wm, ranking.wsd]), m, winners)
    style.dress(ax, f"Lines of equal {ranking.aggregation}. The winner at ε = {epsilon_text(epsilon)} is black")
    return ax
