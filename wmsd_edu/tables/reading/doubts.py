"""Notes on rows and columns that were read as data, but may have been meant as something else."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...numeric.kernels import Array
from ...text import listed
from ..vocabulary import MAYBE_LABELS
from .columns import Column, Roles
from .values import Places


def doubtful_columns(roles: Roles, columns: list[Column]) -> Iterator[str]:
    criteria, namer = roles.criteria, roles.names
    before_names = [c for c in criteria if namer and c.position < namer.position < criteria[-1].position]
    labels = [c for c in criteria if c in before_names or re.fullmatch(MAYBE_LABELS, c.header, re.IGNORECASE)]
    if labels:
        yield f"Scored as criteria, though they may be labels or results: {listed(labels)}; see --criteria."
    parted = [b for a, b in pairwise(columns) if b.position - a.position > 1]
    if len(parted) == 1 and (beyond := [c for c in criteria[1:] if c.position >= parted[0].position]):
        yield f"Scored as criteria, though an empty column sets them apart: {listed(beyond)}; see --criteria."


def doubtful_rows(values: Array, places: Places) -> Iterator[str]:
    """The first or the last row, if it stands out from the rest and looks like settings or a total."""
    if min(values.shape) < 2 or len(values) < 3:
        return
    for i, rest in ((0, values[1:]), (len(values) - 1, values[:-1])):
        row, sample = values[i], rest[:1000]
        if 2 * ((row < sample.min(axis=0)) | (row > sample.max(axis=0))).sum() <= len(row):
            continue
        with np.errstate(all="ignore"):
            likenesses = {
                "weights": row.min() >= 0 and np.isclose(row.sum(), [1, 100], rtol=0.011).any(),
                "types": (abs(row) == 1).all(),
                "column numbers": (np.diff(row) == 1).all() and row[0] in (1, 2),
                "a total": np.allclose(row, rest.sum(axis=0), rtol=0.001),
            }
        if like := next((name for name, fits in likenesses.items() if fits), None):
            yield (
                f"{places.row(i)} is ranked as an alternative, but looks like {like}. "
                "If it is not one, remove it, or label it 'weight' or 'type'."
            )
