"""How well the judgements of a matrix fit together, and which one to change first."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..numeric.kernels import Array, kernel
from ..symbolic import definitions as d
from ..symbolic import weighting as f
from ..symbolic.vectors import n
from .comparisons import mirrored

ACCEPTABLE = 0.1
SCALE = (*mirrored(np.arange(9.0, 1, -1)), *np.arange(1.0, 10))
SQUARINGS = 40

row_products = kernel([f.comparisons, d.given_weights], f.row_product)
row_ratios = kernel([f.row_product, f.own_weight], f.row_ratio)
mean_ratio = kernel([f.row_ratios, n], f.estimated_eigenvalue)
_index = kernel([f.eigenvalue, n], f.consistency_index)
_ratio = kernel([f.consistency_index, f.random_index], f.consistency_ratio)


class Change(NamedTuple):
    """A new judgement for row i and column j, and the consistency ratio that it leads to."""

    i: int
    j: int
    judgement: float
    ratio: float


def eigenvector(matrices: Array) -> Array:
    """The principal one, of each matrix: the row sums of a high power. Nothing is subtracted, so no digits are lost."""
    for _ in range(SQUARINGS):
        matrices = matrices @ matrices
        matrices /= matrices.max(axis=(-2, -1), keepdims=True)
    return matrices.sum(axis=-1)


def ratios(matrices: Array, weights: Array) -> Array:
    return row_ratios(row_products(matrices, weights[..., None, :])[..., 0], weights)


def eigenvalue(matrices: Array) -> Array:
    return mean_ratio(ratios(matrices, eigenvector(matrices)), matrices.shape[-1])[..., 0]


def index_and_ratio(value: float, size: int) -> tuple[float, float]:
    """CI and CR for this eigenvalue. One or two criteria cannot contradict each other."""
    if size < 3 or value < size + 1e-12:
        return 0.0, 0.0
    index = float(_index(value, size))
    return index, float(_ratio(index, float(f.RANDOM_INDEX[size])))


def best_change(matrix: Array) -> Change | None:
    """Every step of the scale is tried for every pair. Of changes that help equally, the smallest is taken."""
    size, tried = len(matrix), []
    for i, j in combinations(range(size), 2) if size > 2 else ():
        tried += [(i, j, float(judgement)) for judgement in (*SCALE, *_beyond_the_scale(matrix, i, j))]
    if not tried:
        return None
    changed = np.repeat(matrix[None], len(tried), axis=0)
    for one, (i, j, judgement) in zip(changed, tried, strict=True):
        one[i, j], one[j, i] = judgement, mirrored(judgement)
    values = eigenvalue(changed)
    if values.min() > eigenvalue(matrix) - 1e-9:
        return None
    best = [tried[k] for k in np.flatnonzero(values < values.min() + 1e-10)]
    i, j, judgement = min(best, key=lambda one: round(abs(np.log(one[2] / matrix[one[:2]])), 9))
    return Change(i, j, judgement, index_and_ratio(float(values.min()), size)[1])


def _beyond_the_scale(matrix: Array, i: int, j: int) -> list[float]:
    """If the matrix does not keep to the scale, what the other judgements imply for this pair is tried too."""
    if matrix.max() <= 9.1:
        return []
    return [float(np.exp(np.log(np.delete(matrix[i] * matrix[:, j], [i, j])).mean()))]
