"""From TOPSIS to a weighted sum: the report, the swaps of one alternative, and all swaps."""

from collections.abc import Iterator
from functools import partial

import numpy as np

import wmsd_edu as wmsd
from wmsd_edu.numeric.ranking import Ranking

from .timing import duration, growth, race, row, under


def report(ranking: Ranking) -> object:
    influence = wmsd.spread_influence(ranking)
    return influence.sentences, influence.scores(2), influence.crossings_of("A1")


def everything(ranking: Ranking) -> object:
    return report(ranking), wmsd.spread_influence(ranking).crossings


def measure() -> Iterator[str]:
    rng = np.random.default_rng(0)
    weights = rng.uniform(0.1, 1, 12)
    rankings = {rows: wmsd.rank(rng.random((rows, 12)), weights) for rows in (200, 2000, 10_000, 100_000)}
    for rows in (200, 2000):
        swaps = wmsd.spread_influence(rankings[rows]).crossing_count
        what, (taken,) = (
            f"`spread_influence`, {rows:,} × 12, listing all {swaps:,} swaps",
            race(partial(everything, rankings[rows])),
        )
        yield under(what, taken, 1) if rows == 200 else row(what, duration(taken))
    small, large = race(*(partial(report, rankings[rows]) for rows in (10_000, 100_000)), rounds=5)
    yield row("its sentences, scores and one row's swaps, 100,000 × 12", duration(large))
    yield growth("the same, from 10,000 rows to 100,000", small, large)
