"""The results of `explain`, `improve`, `weight_stability` and `compare`, drawn."""

import numpy as np
from matplotlib.axes import Axes

from ..analysis.comparison import Comparison
from ..analysis.explanation import Explanation
from ..analysis.improvement import Improvement
from ..analysis.stability import Stability
from ..numeric.settings import find_criteria
from . import style
from .comparisons import draw_move
from .labels import label
from .plane import draw_isoline, plot_plane

MOST_BUMPS = 20


def plot_explanation(explanation: Explanation, ax: Axes | None = None) -> Axes:
    """The two alternatives in the plane, with the steps in WM and in WSD that part them."""
    ranking, names = explanation.ranking, (explanation.first, explanation.second)
    ax = plot_plane(ranking, ax, highlight=names)
    i, k = map(ranking.problem.row, names)
    ax.plot(ranking.wm[[k, i, i]], ranking.wsd[[k, k, i]], color="white", linewidth=6, zorder=3.6)
    ax.plot(ranking.wm[[k, i]], ranking.wsd[[k, k]], color=style.WM, linewidth=3.5, zorder=3.6)
    ax.plot(ranking.wm[[i, i]], ranking.wsd[[k, i]], color=style.WSD, linewidth=3.5, zorder=3.6)
    for row in (i, k):
        draw_isoline(ax, ranking, ranking.scores[row])
    parts = f"{explanation.wm_part:+.4f} from WM, {explanation.wsd_part:+.4f} from WSD"
    style.dress(ax, f"Gap in {ranking.aggregation}: {parts}")
    return ax


def plot_improvement(improvement: Improvement, ax: Axes | None = None) -> Axes:
    """The move in the plane, and the line of the target score."""
    ranking = improvement.ranking
    ax = plot_plane(ranking, ax, highlight=[improvement.name])
    row = ranking.problem.row(improvement.name)
    draw_isoline(ax, ranking, improvement.target)
    if improvement.changes.any():
        draw_move(ax, (ranking.wm[row], ranking.wsd[row]), (improvement.wm, improvement.wsd))
    style.dress(ax, f"The bold line is the target, {ranking.aggregation} = {improvement.target:.4f}")
    return ax


def plot_stability(stability: Stability, criterion: str, ax: Axes | None = None) -> Axes:
    """Scores against one criterion's weight, for the best alternatives and those that swap."""
    ranking = stability.ranking
    find_criteria([criterion], ranking.problem.criteria)
    found = stability.ranges[criterion]
    largest = max(other.weight for other in stability.ranges.values())
    ends = [end for end in (found.winner.high, found.order.high) if end < 20 * largest]
    weights = np.linspace(0, max([2 * largest, *(1.25 * end for end in ends)]), 121)
    weights[0] = weights[1] / 1000  # zero itself would leave nothing to rank by, if no other weight counts
    pairs = [pair for span in (found.winner, found.order) for pair in (span.low_swap, span.high_swap) if pair]
    swapping = {name for pair in pairs for name in pair}
    rows = [row for place, row in enumerate(ranking.order) if place < 5 or ranking.names[row] in swapping]
    ax = style.axes(ax, (8, 5))
    for i, (row, scores) in enumerate(zip(rows, stability.scores_along(criterion, weights, rows).T, strict=True)):
        ax.plot(weights, scores, linewidth=2, **style.line_style(i))
        label(
            ax,
            (weights[-1], scores[-1]),
            style.name(ranking.names[row], 14),
            style.line_style(i)["color"],
            bold=True,
            side=1,
        )
    for span, alpha, text in ((found.winner, 0.13, "same winner"), (found.order, 0.4, "same order")):
        ax.axvspan(span.low, min(span.high, weights[-1]), color=style.WEIGHT, alpha=alpha, linewidth=0, label=text)
    ax.axvline(found.weight, color=style.INK, linewidth=1.2, label="now")
    ax.set_xlim(0, 1.2 * weights[-1])
    style.legend(ax, loc="lower center", bbox_to_anchor=(0.5, 1.0), ncols=3, borderaxespad=0.1)
    style.dress(ax, "", [f"weight of {style.name(criterion)}", ranking.aggregation])
    return ax


def plot_bump(comparison: Comparison, ax: Axes | None = None) -> Axes:
    """A line for each alternative through its ranks; the best twenty, if there are more."""
    ranks = comparison.to_frame().head(MOST_BUMPS)
    ax, last = style.axes(ax, (8, 6)), ranks.shape[1] - 1
    for i, places in enumerate(ranks.to_numpy()):
        ax.plot(
            places, marker="o", linewidth=2.5 if np.ptp(places) else 1.2, **style.line_style(i) | {"linestyle": "-"}
        )
    if ranks.to_numpy().max() <= 2 * MOST_BUMPS:
        ax.set_yticks(range(1, ranks.to_numpy().max() + 1, 1 + ranks.to_numpy().max() // 21))
    for place, names in ranks.index.to_series().groupby(ranks.iloc[:, 0].to_numpy()):
        text = style.name(", ".join(names), 18)
        label(ax, (-0.03 * last, place), text, side=-1)
    ax.set_xlim(-0.42 * last, 1.08 * last)
    style.named_ticks(ax, range(last + 1), [style.name(column, 14) for column in ranks.columns])
    ax.invert_yaxis()
    style.dress(ax, "Ranks side by side", ["", "rank"])
    return ax
