"""For each theorem about where weights come from, the picture that it is about."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..figures import style
from ..figures.weighting import draw_shares, plot_weights
from ..weighting import derive_weights
from ..weighting.ahp import Pairwise
from ..weighting.entropy import Entropy

_TWINS = [[9, 8, 3], [7, 7, 9], [4, 5, 1], [2, 1, 6]]


def _pulls(ax: Any) -> str:
    plot_weights(derive_weights([[1, 2, 4], [1, 2], [1]], "ahp"), ax)
    return "The weights are as 4 to 2 to 1. The pulls are as 16 to 4 to 1."


def _entropy(ax: Any) -> str:
    shares = np.linspace(0, 1, 101)
    derived = derive_weights([shares, 1 - shares], "entropy")
    assert isinstance(derived, Entropy)
    ax.plot(shares, derived.divergences, color=style.WEIGHT, linewidth=3)
    style.dress(ax, "A column with two values", ["the share q of the first value", "divergence D"])
    return "The divergence is 0 where both shares are equal, and 1 where one value has everything."


def _reversing(ax: Any) -> str:
    types = {"all are benefits": "gain", "C2 is a cost": ["gain", "cost", "gain"]}
    found = {label: derive_weights(_TWINS, "critic", kinds) for label, kinds in types.items()}
    draw_shares(ax, ("C1", "C2", "C3"), {label: derived.weights for label, derived in found.items()})
    style.dress(ax, "CRITIC weights of one table")
    return "C1 and C2 rise together, so as benefits they agree. If C2 is a cost they conflict, and both weigh more."


def _information(ax: Any) -> str:
    plot_weights(derive_weights(_TWINS, "critic"), ax)
    return "C1 and C2 are almost the same column. C3 disagrees with both, and gets the most weight."


def _consistent(ax: Any) -> str:
    methods = {"eigenvector": "ahp", "geometric means": "ahp-geometric", "row means": "ahp-mean"}
    found = {label: derive_weights([[1, 2, 6], [1, 3], [1]], method).weights for label, method in methods.items()}
    draw_shares(ax, ("C1", "C2", "C3"), found)
    style.dress(ax, "Judgements that agree: 2 times 3 is 6")
    return "All three variants give the same weights."


def _missing_the_ratio(ax: Any) -> str:
    judgements = np.linspace(1, 9, 49)
    found = [derive_weights([[1, 2, judgement], [1, 2], [1]], "ahp") for judgement in judgements]
    ax.plot(judgements, [one.eigenvalue for one in found if isinstance(one, Pairwise)], color=style.WEIGHT, linewidth=3)
    style.dress(ax, "C1 is twice C2, and C2 is twice C3", ["the judgement of C1 against C3", "eigenvalue λ"])
    return "The eigenvalue is 3 where the third judgement is 4, as the other two imply. Everywhere else it is larger."


def _centroid(ax: Any) -> str:
    plot_weights(derive_weights(["first", "second", "third", "fourth"], "order"), ax)
    return "Each step down the order takes weight away, and the first step takes most."


PICTURES: dict[str, Callable[[Any], str]] = {
    "weights_and_pulls": _pulls,
    "entropy_range": _entropy,
    "correlation_range": _reversing,
    "critic_information": _information,
    "consistent_comparisons": _consistent,
    "mirrored_judgements": _missing_the_ratio,
    "centroid_order": _centroid,
}
