"""For each theorem, the picture that it is about."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from .. import figures
from ..analysis.explanation import explain
from ..analysis.improvement import improve
from ..analysis.stability import weight_stability
from ..figures import style
from ..figures.comparisons import draw_move
from ..figures.components import draw_bars
from ..figures.labels import label
from ..figures.plane import draw_plane
from ..numeric import kernels
from ..numeric.boundary import stretched
from ..numeric.ranking import Ranking, rank
from ..numeric.variants import Variant
from ..paper.examples import EXAMPLES
from . import spread_pictures, uncertain_pictures, weighting_pictures
from .pictures import draw_step
from .worked import work_through

Draw = Callable[[Any], str]
"""Draws on an Axes, and says in words what it shows."""

_WEIGHTS = (1, 0.6, 0.5)
_THREE = [[0.9, 0.5, 0.6], [0.3, 0.95, 0.8], [0.45, 0.2, 0.3]]


def _ranked(rows: Sequence[Any] = _THREE, weights: Sequence[float] = _WEIGHTS) -> Ranking:
    return rank(rows, weights, domains=(0, 1))


def _step(key: str, ax: Any) -> str:
    return draw_step(ax, work_through(rank(EXAMPLES["2d"].problem), 0), key)


def _scores(ax: Any) -> str:
    draw_plane(ax, _ranked().weights, "R")
    return "The plane, coloured by R from 0 at the anti-ideal to 1 at the ideal. The thin lines join equal scores."


def _move(before: Any, after: Any, words: str, ax: Any) -> str:
    ranking = _ranked([before, after])
    draw_plane(ax, ranking.weights, "R")
    draw_move(ax, *zip(ranking.wm, ranking.wsd, strict=True))
    return words


def _stretching(ax: Any) -> str:
    u = np.array([0.55, 0.8, 0.65])
    wider = stretched(u, kernels.level(u, kernels.pull(np.array(_WEIGHTS))), 2)
    return _move(u, wider, "With λ = 2, the point moves straight up to twice its height.", ax)


def _outlines(weights: Sequence[Sequence[float]], words: str, ax: Any) -> str:
    figures.plot_boundaries(weights, ax, semicircles=True)
    return words


def _edge(ax: Any) -> str:
    ranking = _ranked([[0, free, 1] for free in np.linspace(0, 1, 60)])
    figures.plot_boundaries([_WEIGHTS], ax, semicircles=True)
    ax.plot(ranking.wm, ranking.wsd, color=style.WSD, linewidth=3.5)
    for end, text in ((0, "u = [0, 0, 1]"), (-1, "u = [0, 1, 1]")):
        ax.plot(ranking.wm[end], ranking.wsd[end], "o", color=style.INK)
        label(ax, (ranking.wm[end], ranking.wsd[end]), text)
    return "One edge of the box in the plane. It is an arc, and both of its ends lie on the semicircle."


def _bars(title: str, bars: dict[str, Any], ax: Any) -> str:
    coloured = {
        name: (values, colour) for (name, values), colour in zip(bars.items(), (style.MUTED, style.WEIGHT), strict=True)
    }
    draw_bars(ax, title, ["first", "second", "third"], coloured, None)
    return "; ".join(f"{name}: {style.vector(values)}" for name, values in bars.items()) + "."


def _pulls(ax: Any) -> str:
    w = np.array([1, 0.5, 0.25])
    return _bars("Half the weight is a quarter of the pull", {"weight w": w, "pull p": kernels.pull(w)}, ax)


def _scaled(ax: Any) -> str:
    given = np.array([4.0, 2, 1])
    return _bars("The same ratios give the same scores", {"ω": given, "ω / max(ω)": kernels.weights(given)}, ax)


def _normed(ax: Any) -> str:
    column = np.array([1.0, 2, 2])
    return _bars("One column of three alternatives", {"c": column, "c / N": column / kernels.norm(column)}, ax)


def _effective(ax: Any) -> str:
    effective = rank([[10, 3, 70], [12, 9, 90], [11, 5, 40]], normalization="vector").weights
    return _bars("The weights that are really at work", {"given ω": np.ones(3), "effective e": effective}, ax)


def _unsquared(ax: Any) -> str:
    given = np.array([1, 0.5, 0.25])
    acting = Variant(squared_weights=False).acting(given)
    return _bars("Weights under the root are more even", {"ω": given, "√ω": acting}, ax)


def _prepared(kind: str, title: str, ax: Any) -> str:
    x = np.array([[1.0], [2], [4]])
    prepared = rank(x, types=[kind], costs="subtract").space.prepared(x)
    return _bars(title, {"value x": x[:, 0], "prepared y": prepared[:, 0]}, ax)


def _gap(ax: Any) -> str:
    figures.plot_explanation(explain(_ranked(), "A1", "A2"), ax)
    return "From A2 to A1 in two steps: one along WM, and one along WSD."


def _target(ax: Any) -> str:
    figures.plot_improvement(improve(_ranked(), "A3", overtake="A2"), ax)
    return "A3 moves until it meets the line of its target score."


def _crossing(ax: Any) -> str:
    figures.plot_stability(weight_stability(_ranked()), "C2", ax)
    ax.get_legend().remove()
    return "The scores of three alternatives, as one weight grows. Two of them trade places where their lines cross."


_in_plane = partial(_step, "check")
_few = partial(_outlines, [_WEIGHTS], "The plane lies under its semicircle, and touches it at the corners of the box.")
_equal = partial(_outlines, [[1, 1, 1], _WEIGHTS], "The plane under equal weights, and the smaller one under others.")

PICTURES: dict[str, Draw] = {
    "orthogonality": partial(_step, "rejection"),
    "three_lengths": partial(_step, "distances"),
    "ia_wmsd": _in_plane,
    "scores_in_the_plane": _scores,
    "rescaling": partial(_step, "us"),
    "back_to_units": partial(_step, "cs"),
    "squared_weights": _pulls,
    "equal_weights": _equal,
    "scaling_weights": _scaled,
    "largest_weight": _scaled,
    "zero_weight": partial(_outlines, [[1, 0.5], [1, 0.5, 0]], "With a zero weight more, the plane only shrinks."),
    "score_range": _scores,
    "score_extremes": _scores,
    "gain_and_cost": _scores,
    "improving": partial(_move, [0.3, 0.4, 0.6], [0.8, 0.4, 0.6], "One utility rises, and so does the score."),
    "column_norms": _normed,
    "textbook": _effective,
    "textbook_with_utilities": partial(_step, "distances"),
    "unsquared_weights": _unsquared,
    "preparing_costs": partial(_prepared, "cost", "A cost, subtracted from the highest"),
    "preparing_targets": partial(_prepared, "target=2", "A target of 2"),
    "semicircle": _few,
    "arc": _edge,
    "near_a_corner": partial(_outlines, [[1, 0.9, 0.7, 0.6, 0.4]], "More corners keep the plane near its semicircle."),
    "stretching": _stretching,
    "sides": _in_plane,
    "mean_and_deviation": partial(_outlines, [[1, 1, 1]], "With equal weights, the two axes are M and SD."),
    "weights_up_to_one": _equal,
    "splitting_a_gap": _gap,
    "shares_of_wm": _gap,
    "quadratic_root": _target,
    "reaching_a_target": _target,
    "smallest_change": _target,
    "crossing_weights": _crossing,
    **weighting_pictures.PICTURES,
    **spread_pictures.PICTURES,
    **uncertain_pictures.PICTURES,
}
