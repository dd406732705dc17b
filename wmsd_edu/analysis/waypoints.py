"""Routes through utility space on which a score rises, and the point at which one reaches a target.

A route is a list of waypoints joined by straight lines, so each kind of improvement only has to say
where its waypoints are. One quadratic then gives the exact amount.
"""

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..numeric import kernels
from ..numeric.boundary import Boundary, stretched
from ..numeric.kernels import Array, discriminant, kernel, near_root
from ..numeric.ranking import score
from ..symbolic import definitions as d
from ..symbolic import targets as f

MOST_SEARCHED = 14  # criteria whose every combination of limits can be tried
SLACK = 1e-13

_direction = {name: kernel([d.v, d.w, f.target], margin.direction) for name, margin in f.MARGINS.items()}
_along_line = {name: kernel([d.v, f.move, d.w, f.target], margin.along_line) for name, margin in f.MARGINS.items()}


@dataclass(frozen=True, eq=False)
class Journey:
    """An alternative's utilities, how far each may fall and rise, and the score that it wants."""

    start: Array
    lowest: Array
    highest: Array
    weights: Array
    aggregation: str
    target: float

    def scores(self, u: Array) -> Array:
        return score(self.aggregation, *kernels.coordinates(u, self.weights), kernels.mean_weight(self.weights))

    def follow(self, waypoints: Array) -> tuple[bool, Array]:
        """Whether the route reaches the target, and the first point that does, or else its best."""
        points = np.vstack([self.start, waypoints])
        scores = self.scores(points)
        enough = np.flatnonzero(scores >= self.target - SLACK)
        if not len(enough):
            return False, points[np.argmax(scores >= scores.max() - SLACK)]
        end = enough[0]
        if end == 0 or scores[end] <= self.target + SLACK:
            return True, points[end]
        point, way = points[end - 1], points[end] - points[end - 1]
        for _ in range(3):  # later passes remove the rounding of the first
            in_vs = (kernels.weighted(part, self.weights) for part in (point, way))
            a, b, c = (float(part[0]) for part in _along_line[self.aggregation](*in_vs, self.weights, self.target))
            if c and discriminant(a, b, c) > 0:
                point = point + near_root(a, b, c) * way
            elif c:  # so near a corner of the plane that rounding hid the root: come from the other end
                point = points[end]
        return True, np.clip(point, *np.sort(points[end - 1 : end + 1], axis=0))

    def one_by_one(self, order: list[int]) -> Array:
        """Use each criterion up before touching the next."""
        turn = np.full(len(self.start), len(order))
        turn[order] = range(len(order))
        return np.where(turn <= np.arange(len(order))[:, None], self.highest, self.start)

    def together(self) -> Array:
        """The shortest way in VS: all criteria follow the gradient, and each stops at its limit."""
        v = kernels.weighted(self.start, self.weights)
        gradient = _direction[self.aggregation](v, self.weights, self.target)
        moving = (self.highest > self.start) & (gradient > 0)
        speed = np.zeros_like(v)
        speed[moving] = gradient[moving] / self.weights[moving]
        stops = np.sort((self.highest - self.start)[moving] / speed[moving])
        # Under A the gradient is zero for a criterion at its worst. Such criteria move last.
        return np.vstack([np.minimum(self.start + stops[:, None] * speed, self.highest), self.highest])

    def at_same_wm(self, more_even: bool) -> Array:
        """Towards the least WSD that the limits allow, or towards the most."""
        pull = kernels.pull(self.weights)
        level = float(kernels.level(self.start, pull))
        if more_even:
            # Raise one water line under all criteria until WM is what it was.
            lines = np.unique([self.lowest, self.highest])
            line = np.interp(level, kernels.level(np.clip(lines[:, None], self.lowest, self.highest), pull), lines)
            return np.clip(line, self.lowest, self.highest)[None]
        # First exaggerate the alternative's own strengths and weaknesses, as far as that goes.
        away = np.where(pull > 0, self.start - level, 0)
        room = np.where(away > 0, self.highest, self.lowest) - self.start
        leaning = abs(away) > 1e-9
        factor = 1 + min(room[leaning] / away[leaning], default=0)
        exaggerated = np.clip(stretched(self.start, level, factor), self.lowest, self.highest)
        return np.array([exaggerated, self._most_uneven(pull, level)])

    def _most_uneven(self, pull: Array, level: float) -> Array:
        free = np.flatnonzero(self.highest > self.lowest)
        if ((self.lowest == 0) & (self.highest == 1))[pull > 0].all():
            edge = Boundary(self.weights)
            return np.where(pull > 0, edge.alternative(level * edge.mean_weight), self.start)
        if len(free) > MOST_SEARCHED:
            raise InputError(
                f"With limits or chosen criteria, the largest WSD can be found for {MOST_SEARCHED} changing "
                f"criteria at most, not {len(free)}. Let fewer change, or let all change freely."
            )
        # The largest WSD lies on an edge of the allowed box: try each corner, with each criterion set free.
        at_top = (np.arange(2 ** len(free))[:, None] >> np.arange(len(free))) & 1
        corners = np.tile(self.start, (len(at_top), 1))
        corners[:, free] = np.where(at_top, self.highest[free], self.lowest[free])
        candidates = [self.start[None]]
        for k in free:
            points = corners.copy()
            points[:, k] += (level - kernels.level(corners, pull)) / pull[k]
            candidates.append(points[abs(points[:, k] - points[:, k].clip(self.lowest[k], self.highest[k])) < SLACK])
        found = np.vstack(candidates).clip(self.lowest, self.highest)
        return found[kernels.coordinates(found, self.weights)[1].argmax()]
