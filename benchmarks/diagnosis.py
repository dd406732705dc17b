"""How quick `diagnose` is, and how often it explains scores that have no explanation."""

from collections.abc import Iterator

import numpy as np

import wmsd_edu as wmsd
from wmsd_edu.numeric.ranking import Ranking

from .timing import race, row, under

TRIALS = 200


def _problem(dice: np.random.Generator, rows: int, columns: int) -> Ranking:
    table, weights = dice.integers(1, 100, (rows, columns)), dice.integers(1, 9, columns)
    return wmsd.rank(table, weights, dice.choice(["gain", "cost"], columns), normalization="vector")


def measure() -> Iterator[str]:
    dice = np.random.default_rng(12)
    large, hopeless = _problem(dice, 20, 10), dice.random(20).round(4)
    yield under("20 × 10, when nothing fits and every way is tried", race(lambda: wmsd.diagnose(large, hopeless))[0], 1)
    for rows, decimals in ((3, 2), (5, 2), (5, 3), (10, 2)):
        found = [0, 0]
        for _ in range(TRIALS):
            ranking = _problem(dice, rows, 4)
            nearby = (ranking.scores + dice.normal(0, 0.05, rows)).clip(0, 1)
            for k, scores in enumerate((dice.random(rows), nearby)):
                found[k] += bool(wmsd.diagnose(ranking, scores.round(decimals)).matches)
        what = f"{rows} scores of {decimals} decimals that get a match: random, and off by noise of 0.05"
        yield row(what, f"{found[0]} and {found[1]} of {TRIALS}")
