"""Questions whose answer is a point of the plane. Any point that meets the conditions is right."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....numeric.boundary import boundary
from ....numeric.kernels import Array
from ....symbolic import definitions as d
from ....symbolic.derived import PLANE_DISTANCES, PLANE_SCORES
from ..parsing import parse_numbers
from .feedback import Feedback, Known, Part
from .numbers import compute

EQUAL_WEIGHTS = (1.0, 1.0, 1.0)
EDGE = boundary(EQUAL_WEIGHTS)
MEASURES = {
    "mean M": d.WM,
    "standard deviation SD": d.WSD,
    "distance to the ideal": PLANE_DISTANCES[d.to_ideal],
    "distance to the anti-ideal": PLANE_DISTANCES[d.to_anti_ideal],
    "score R": PLANE_SCORES["R"],
}
"""What can be read off the plane when all criteria count equally."""
_ROUNDING = 0.002  # a point on the boundary may be this far outside, once its coordinates are rounded


def measure(name: str, points: Any) -> Array:
    """Of one point (M, SD), or of each row."""
    mean, deviation = np.array(points, dtype=float).T
    return compute(MEASURES[name], {d.m: np.ones(1), d.WM: mean, d.WSD: deviation})


@dataclass(frozen=True)
class Placement(Part):
    """Where to put X, compared with Y. The key is one point that will do."""

    rival: tuple[float, float]
    conditions: tuple[tuple[str, int], ...]
    """Each a measure, and 1 if it must be higher for X or -1 if lower."""
    misses: tuple[str, ...]
    """Some points that will not do."""

    @property
    def candidates(self) -> Sequence[str]:
        return [self.key, *self.misses]

    def point(self, answer: str) -> tuple[float, float]:
        mean, deviation = (number.value({}) for number in parse_numbers(answer, 2))
        return mean, deviation

    def utilities(self, answer: str) -> Array | None:
        """Those of an alternative at this point, if there is one."""
        mean, deviation = self.point(answer)
        if not (0 <= mean <= 1 and 0 <= deviation <= EDGE.max_wsd(mean) + _ROUNDING):
            return None
        return EDGE.alternative(mean, min(deviation, EDGE.max_wsd(mean)))

    def mark(self, answer: str, known: Known) -> Feedback:
        if self.utilities(answer) is None:
            return Feedback("wrong", "No alternative can be at this point. Stay inside the outline.")
        said, met = [], []
        for name, sign in self.conditions:
            own, other = measure(name, [self.point(answer), self.rival]).round(3)
            met.append(sign * (own - other) > 0)
            verdict = "That is as asked." if met[-1] else f"It must be {'higher' if sign > 0 else 'lower'} for X."
            said.append(f"The {name} is {own:g} for X and {other:g} for Y. {verdict}")
        if all(met):
            return Feedback("right", " ".join(["Right.", *(line.removesuffix(" That is as asked.") for line in said)]))
        return Feedback("wrong", " ".join(said))
