"""Five made-up alternatives with up to eight criteria, to play with."""

from collections.abc import Sequence
from dataclasses import replace

import pandas as pd

from ..live.scene import Scene, live_plane
from ..numeric.ranking import rank

DOMAIN = (0.0, 100.0)
WEIGHTS = (0.5, 0.6, 1.0, 0.3, 0.8, 0.2, 0.9, 0.4)
VALUES = {
    "Ada": (60.0, 50.0, 85.0, 40.0, 70.0, 55.0, 30.0, 90.0),
    "Ben": (95.0, 90.0, 45.0, 80.0, 35.0, 90.0, 75.0, 20.0),
    "Cy": (55.0, 60.0, 52.0, 65.0, 50.0, 45.0, 58.0, 62.0),
    "Di": (10.0, 70.0, 15.0, 95.0, 20.0, 75.0, 10.0, 85.0),
    "Eli": (25.0, 5.0, 60.0, 15.0, 85.0, 10.0, 95.0, 30.0),
}


def playground(weights: Sequence[float], values: Sequence[Sequence[float]] = (), aggregation: str = "R") -> Scene:
    """There are as many criteria as weights."""
    rows = values or [row[: len(weights)] for row in VALUES.values()]
    table = pd.DataFrame(rows, list(VALUES), [f"C{j + 1}" for j in range(len(weights))])
    return replace(live_plane(rank(table, weights, "gain", DOMAIN, aggregation)), chosen=0, height=320)
