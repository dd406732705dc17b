"""The decision that the course is about, and the figure that opens it."""

import pandas as pd

from ..live.scene import Scene
from ..numeric.ranking import rank

FLATS = pd.DataFrame(
    {"Rent": [1250, 1480, 890, 1100, 1320], "Area": [48.5, 55, 31.5, 62, 58.5], "Commute": [25, 12, 8, 41, 19]},
    index=["Harbour", "Old Town", "Campus", "Riverside", "Park"],
)
FLAT_WEIGHTS = [0.5, 0.3, 0.2]
FLAT_TYPES = ["cost", "benefit", "cost"]
FLAT_DOMAINS = [(800, 1600), (25, 65), (0, 60)]


def opening_scene() -> Scene:
    return Scene(
        rank(FLATS, FLAT_WEIGHTS, FLAT_TYPES, FLAT_DOMAINS),
        ("box", "plane", "ranking"),
        chosen=1,
        movable=True,
        marks=("diagonal", "projection", "rejection", "colours", "isoline"),
        tools=("fold", "reset"),
        readouts=(),
        height=320,
    )
