"""Uncertain alternatives: their regions in the plane, and their ranges of scores side by side."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from ..analysis.uncertain import UncertainRanking
from . import style
from .fonts import fit
from .plane import draw_isoline, plot_plane

MOST_BARS = 20


def plot_regions(result: UncertainRanking, ax: Axes | None = None, *, highlight: Iterable[object] = ()) -> Axes:
    """Draw each alternative's region in the WMSD plane, and return the Axes.

    Args:
        highlight: Names of alternatives to mark. Each gets the isolines of its lowest and its highest score.
    """
    ranking, names = result.ranking, [highlight] if isinstance(highlight, str) else list(highlight)
    chosen = [ranking.problem.row(name) for name in names]
    ax = plot_plane(ranking, ax, highlight=names)
    for row, region in enumerate(result.regions(*chosen)):
        for polygon in region:
            look = {"facecolor": (1, 1, 1, 0.35), "edgecolor": style.INK, "linewidth": 2 if row in chosen else 0.9}
            ax.add_artist(Polygon(np.column_stack(polygon))).set(**look, joinstyle="round", zorder=4)
    for row in chosen:
        for scores in (result.low_scores, result.high_scores):
            draw_isoline(ax, ranking, scores[row])
    return ax


def draw_score_ranges(result: UncertainRanking, ax: Axes, chosen: int | None = None) -> None:
    """A bar for each of the best few. Where two bars do not overlap, their order is certain."""
    ranking = result.ranking
    rows = list(dict.fromkeys([*ranking.order[:MOST_BARS].tolist(), *([] if chosen is None else [chosen])]))
    places = np.arange(len(rows))
    if chosen is not None:
        ax.axvspan(result.low_scores[chosen], result.high_scores[chosen], color=style.GUIDE, alpha=0.2, linewidth=0)
    ax.hlines(places, result.low_scores[rows], result.high_scores[rows], style.INK, linewidth=5)
    ax.plot(ranking.scores[rows], places, "o", color="white", markeredgecolor=style.INK)
    ax.set(yticks=places, ylim=(len(rows) - 0.5, -0.5))
    fit(*ax.set_yticklabels([style.name(ranking.problem.name(row), 20) for row in rows], **style.AS_TYPED))
    style.dress(ax, "Each alternative's possible scores", [f"score {ranking.aggregation}"])
