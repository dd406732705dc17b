"""Deriving weights, with all the working."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

import wmsd_edu as wmsd
from wmsd_edu.weighting import FROM_DATA

from .timing import growth, race, under


def printed(source: Any, method: str) -> str:
    return repr(wmsd.derive_weights(source, method))


def measure() -> Iterator[str]:
    rng = np.random.default_rng(0)
    small, large, larger = (rng.random((rows, 12)) for rows in (200, 20_000, 200_000))
    for method in FROM_DATA:
        yield under(f"`{method}`, 200 × 12, printed", race(partial(printed, small, method))[0], 1)
        times = race(*(partial(wmsd.derive_weights, table, method) for table in (large, larger)), rounds=5)
        yield growth(f"`{method}`, from 20,000 to 200,000 rows", *times)
    for size in (12, 15):
        upper = np.triu(rng.integers(1, 10, (size, size)) ** rng.choice([-1.0, 1.0], (size, size)), 1)
        yield under(f"`ahp`, {size} criteria, with the best change", race(partial(printed, upper, "ahp"))[0], 1)
    yield under("`order`, 12 criteria, printed", race(partial(printed, 12, "order"))[0], 1)
    yield under("`compare` by weights, 200 × 12", race(partial(wmsd.compare, wmsd.rank(small), "weights"))[0], 1)
