"""Uncertain values: scores and ranks, the regions' outlines, and reading ranges."""

import io
from collections.abc import Iterator
from functools import partial

import numpy as np

from wmsd_edu import rank_uncertain
from wmsd_edu.analysis.uncertain import MOST_DRAWN
from wmsd_edu.numeric.kernels import Array

from .timing import duration, growth, race, row, under


def ranges(rows: int, width: float = 0.1) -> tuple[Array, Array, Array]:
    rng = np.random.default_rng(0)
    low = rng.random((rows, 12))
    return low, low + width * rng.random((rows, 12)), rng.uniform(0.1, 1, 12)


def told(low: Array, high: Array, weights: Array) -> object:
    return rank_uncertain(low, high, weights).sentences


def measure() -> Iterator[str]:
    yield under("`rank_uncertain`, 200 × 12", race(partial(told, *ranges(200)))[0], 1)
    small, large = race(partial(told, *ranges(20_000)), partial(told, *ranges(200_000)), rounds=3)
    yield row("`rank_uncertain`, 200,000 × 12", duration(large))
    yield growth("`rank_uncertain`, from 20,000 to 200,000 rows", small, large)
    for words, width in (("narrow", 0.1), ("wide", 2)):
        (taken,) = race(rank_uncertain(*ranges(200, width)).regions, rounds=3)
        yield under(f"the {MOST_DRAWN} regions that are drawn, 200 × 12, {words} ranges", taken, 1)
    cells = ([f"{a:.3f} to {b:.3f}" for a, b in zip(*pair, strict=True)] for pair in zip(*ranges(200)[:2], strict=True))
    text = "\n".join(["name," + ",".join("BCDEFGHIJKLM"), *(f"P{i},{','.join(line)}" for i, line in enumerate(cells))])
    yield under("`rank_uncertain` on a CSV of ranges, 200 × 12", race(lambda: rank_uncertain(io.StringIO(text)))[0], 1)
