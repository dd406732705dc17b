"""Derived weights, beside the pulls that TOPSIS makes of them."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from ..numeric.kernels import Array
from ..weighting.derivation import Derivation
from . import style
from .fonts import fit

MOST_BARS = 15


def plot_weights(derived: Derivation, ax: Axes | None = None) -> Axes:
    """A bar for each criterion's weight and one for its pull; the heaviest fifteen, if there are more."""
    ax = draw_shares(ax, derived.criteria, {"weight": derived.weights, "pull: the share of the squares": derived.pulls})
    style.dress(ax, derived.variant[0].upper() + derived.variant[1:])
    return ax


def draw_shares(ax: Axes | None, criteria: tuple[str, ...], series: Mapping[str, Array]) -> Axes:
    ax = style.axes(ax)
    shown = np.sort(np.argsort(-next(iter(series.values())), kind="stable")[:MOST_BARS])
    height, colours = 0.8 / len(series), (style.WEIGHT, style.INK, *style.SERIES)
    for k, (label, shares) in enumerate(series.items()):
        places = np.arange(len(shown)) + (k + 0.5) * height - 0.4
        bars = ax.barh(places, shares[shown], 0.92 * height, color=colours[k], label=label)
        if len(shown) * len(series) <= 16:
            ax.bar_label(bars, fmt="%.2f", padding=3, fontsize=style.TICK_SIZE)
    ax.set_yticks(range(len(shown)))
    fit(*ax.set_yticklabels([style.name(criteria[j], 18) for j in shown], **style.AS_TYPED))
    ax.set_ylim(len(shown) - 0.5, -0.5 - 0.14 * len(shown))  # room for the legend
    ax.margins(x=0.12)
    style.legend(ax, loc="upper left", ncols=len(series), borderaxespad=0.1, columnspacing=1)
    part = f", for the heaviest {len(shown)} of {len(criteria):,} criteria" * (len(shown) < len(criteria))
    style.dress(ax, "", [f"share of the whole{part}"])
    return ax
