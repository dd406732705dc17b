"""The symbolic formulas as numpy functions. Each is made once and serves any number of criteria.

Criteria run along the last axis of every array, and a sum over criteria keeps that axis with length 1.
"""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
import sympy as sp
from numpy.typing import NDArray

from ..symbolic import definitions as d
from ..symbolic import roots
from ..symbolic.derived import COORDINATES, PLANE_SCORES, mean_utility, neutral_wm
from ..symbolic.textbook import column_sum
from ..symbolic.vectors import Quantity, n, unfold

Array: TypeAlias = NDArray[np.float64]

_NUMPY = {
    "Total": lambda terms: np.add.reduce(terms, axis=-1, keepdims=True),
    "Largest": lambda terms: np.maximum.reduce(terms, axis=-1, keepdims=True),
    "Larger": np.maximum,
    "Smaller": np.minimum,
    "sqrt": np.sqrt,
}


def kernel(inputs: Sequence[Quantity], formula: sp.Expr | Sequence[sp.Expr]) -> Callable[..., Any]:
    """Lambdify one formula, or several that share work, as a function of `inputs`."""
    several = isinstance(formula, Sequence)
    formulas = formula if several else [formula]
    unfolded = [unfold(part, keep=inputs) for part in formulas]
    function = sp.lambdify(inputs, unfolded if several else unfolded[0], [_NUMPY], cse=True, docstring_limit=0)
    function.formulas = formulas  # a test demands a theorem for each
    return function


utility = kernel([d.x, d.worst, d.best], d.utility)
weights = kernel([d.given_weights], d.weights)
effective_weights = kernel([d.given_weights, d.worst, d.best, d.column_norm], d.effective_weights)
weighted = kernel([d.u, d.w], d.v)
pull = kernel([d.w], d.p)
norm = kernel([d.column], d.column_length)
total = kernel([d.column], column_sum)
neutral_line = kernel([d.m], neutral_wm)
score = {name: kernel([d.WM, d.WSD, d.m], formula) for name, formula in PLANE_SCORES.items()}
discriminant, near_root, far_root, double_root = (
    kernel([roots.a, roots.b, roots.c], formula)
    for formula in (roots.discriminant, roots.near_root, roots.far_root, roots.double_root)
)
_mean_utility = kernel([d.u, d.p], mean_utility)
_mean_weight = kernel([d.w, n], d.m)
_coordinates = kernel([d.u, d.w, n], [COORDINATES[d.WM], COORDINATES[d.WSD]])


def mean_weight(w: Array) -> float:
    return float(_mean_weight(w, len(w))[0])


def level(u: Array, pulls: Array) -> Array:
    """τ of one alternative, or of each row."""
    return _mean_utility(u, pulls)[..., 0]


def coordinates(u: Array, w: Array) -> tuple[Array, Array]:
    """WM and WSD of one alternative, or of each row."""
    wm, wsd = _coordinates(u, w, w.shape[-1])
    return wm[..., 0], wsd[..., 0]
