"""`rank`, with its input checks on, beside pymcdm and scikit-criteria."""

import warnings
from collections.abc import Iterator
from functools import partial

import numpy as np
import skcriteria
from pymcdm.methods import TOPSIS
from skcriteria.agg.topsis import TOPSIS as TheirTopsis
from skcriteria.preprocessing.invert_objectives import NegateMinimize
from skcriteria.preprocessing.scalers import MinMaxScaler

import wmsd_edu as wmsd
from wmsd_edu.numeric.kernels import Array

from .timing import duration, growth, peak_bytes, race, row


def problem(rows: int, columns: int) -> tuple[Array, Array, Array]:
    rng = np.random.default_rng(0)
    weights = rng.uniform(0.1, 1, columns)
    return rng.uniform(1, 100, (rows, columns)), weights / weights.sum(), np.resize([1, -1], columns)


def scikit_criteria(table: Array, weights: Array, types: Array) -> Array:
    matrix = skcriteria.mkdm(table, [max if kind == 1 else min for kind in types], weights=weights)
    scaled = MinMaxScaler(target="matrix").transform(NegateMinimize().transform(matrix))
    return TheirTopsis().evaluate(scaled).e_.similarity


def ranks(table: Array, weights: Array, types: Array) -> object:
    return wmsd.rank(table, weights, types).ranks


def measure() -> Iterator[str]:
    warnings.simplefilter("ignore")  # pymcdm's validation warns about dominated alternatives
    large = problem(1_000_000, 10)
    assert abs(wmsd.rank(*large).scores - TOPSIS()(*large, validation=False)).max() < 1e-12
    ours, ranked, theirs = race(
        partial(wmsd.rank, *large), partial(ranks, *large), partial(TOPSIS(), *large, validation=False)
    )
    times = f"×{theirs / ours:.1f} ({duration(ours)} against {duration(theirs)})"
    yield row("1,000,000 × 10, scores, against pymcdm with validation off", times, "×10", theirs / ours >= 10)
    yield row("the same with ranks as well", f"×{theirs / ranked:.1f} ({duration(ranked)})")
    share = peak_bytes(partial(wmsd.rank, *large)) / large[0].nbytes
    yield row("extra memory for those scores", f"{share:.0%} of the input", "under 100%", share < 1)
    for shape in ((15, 3), (1000, 10), (10_000, 200)):
        case = problem(*shape)
        assert abs(wmsd.rank(*case).scores - scikit_criteria(*case)).max() < 1e-9
        peers = {"pymcdm's default call": partial(TOPSIS(), *case), "scikit-criteria": partial(scikit_criteria, *case)}
        for peer, call in peers.items():
            ours, theirs = race(partial(ranks, *case), call, rounds=301 if shape[0] < 100 else 9)
            times = f"×{theirs / ours:.2g} ({duration(ours)} against {duration(theirs)})"
            yield row(f"{shape[0]:,} × {shape[1]}, scores and ranks, against {peer}", times, "ahead", ours < theirs)
    for what, shapes in (("rows", ((100_000, 10), (1_000_000, 10))), ("criteria", ((20_000, 50), (20_000, 500)))):
        yield growth(
            f"time for ten times the {what}", *race(*(partial(wmsd.rank, *problem(*shape)) for shape in shapes))
        )
