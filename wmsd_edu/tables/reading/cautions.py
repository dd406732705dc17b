"""Warnings about rows and columns that were read as data, but may have been meant as something else."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...numeric.kernels import Array
from ...text import Caution, listed
from ..vocabulary import MAYBE_LABELS, hints
from .columns import Roles
from .relations import derived_columns, is_computed, related_columns
from .values import Places


def doubtful_columns(roles: Roles, values: Array, guessing: bool) -> Iterator[str]:
    criteria, namer = roles.criteria, roles.names
    before_names = [c for c in criteria if namer and c.position < namer.position < criteria[-1].position]
    labels = [c for c in criteria if c in before_names or re.fullmatch(MAYBE_LABELS, c.header, re.IGNORECASE)]
    labels += [
        c for c in criteria[-2:] if c not in labels and any(hints(kind, c.header) for kind in ("rank", "distance"))
    ]
    if len(criteria) > 2 and criteria[-1] not in labels and is_computed(values[:200, -1]):
        alone = not any(map(is_computed, values[:200, :-1].T))
        labels += criteria[-1:] * (alone or hints("score", criteria[-1].header))
    if labels:
        yield Caution(f"Scored as criteria, though they may be labels or results: {listed(labels)}; see --criteria.")
    related = {j: f"computed from {listed(criteria[k] for k in parts)}" for j, parts in related_columns(values)}
    for j, what in (related | ({} if guessing else derived_columns(values, [c.name for c in criteria]))).items():
        yield Caution(f"{criteria[j]} is scored as a criterion, though it seems to be {what}; see --criteria.")
    columns = sorted([*criteria, *roles.reasons, *filter(None, [namer])], key=lambda column: column.position)
    parted = [b for a, b in pairwise(columns) if b.position - a.position > 1]
    if len(parted) == 1 and (beyond := [c for c in criteria[1:] if c.position >= parted[0].position]):
        yield Caution(f"Scored as criteria, though an empty column sets them apart: {listed(beyond)}; see --criteria.")


def doubtful_rows(values: Array, places: Places, told: dict[int, str]) -> Iterator[str]:
    """The first or the last row, if it stands out from the rest and looks like settings or a total."""
    if min(values.shape) < 2 or len(values) < 3:
        return
    for i, rest in ((0, values[1:]), (len(values) - 1, values[:-1])):
        if places.rows[i] in told:
            continue
        row, sample = values[i], rest[:1000]
        if 2 * ((row < sample.min(axis=0)) | (row > sample.max(axis=0))).sum() <= len(row):
            continue
        with np.errstate(all="ignore"):
            likenesses = {
                "weights": row.min() >= 0 and np.isclose(row.sum(), [1, 100], rtol=0.011).any(),
                "types": (abs(row) == 1).all() or {*row} == {0, 1},
                "column numbers": (np.diff(row) == 1).all() and row[0] in (1, 2),
                "a total": np.allclose(row, rest.sum(axis=0), rtol=0.001),
            }
        if like := next((name for name, fits in likenesses.items() if fits), None):
            yield Caution(
                f"{places.row(i)} is ranked as an alternative, but looks like {like}. "
                f"If it is not one, use --roles {places.grid.row_key(places.rows[i])}="
                f"{like if like == 'weights' else 'ignore'}."
            )
