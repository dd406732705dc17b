"""Exercises on a picture of the plane: reading it, and moving a point in it."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ....live.scene import Scene
from ....numeric.kernels import Array, coordinates
from ....numeric.ranking import rank
from ....text import counted
from ..calculation import table
from ..dice import Dice
from ..model import Exercise
from ..questions import Choice, Placement
from ..questions.numbers import typed
from ..questions.points import EDGE, EQUAL_WEIGHTS, MEASURES, measure
from .flats import TENTHS

_MEAN, _DEVIATION, _TO_IDEAL, _TO_ANTI_IDEAL, _SCORE = MEASURES
_FLATS = ("Ash", "Elm", "Oak", "Pine")
_PLANE = "All criteria count equally. Red is a high TOPSIS score R, and blue is a low one."
_VISIBLE = 0.04  # the least lead that can be seen without a ruler

# A question, what decides it and in which direction, and where to look.
_BEST = "Which flat has the highest mean utility M?", _MEAN, 1, "M grows from left to right."
_SPREADS = [
    ("Which flat is the most uneven?", _DEVIATION, 1, "An uneven flat has a high standard deviation SD: it lies high."),
    ("Which flat is the most even?", _DEVIATION, -1, "An even flat has a low standard deviation SD: it lies low."),
]
_DISTANCES = [
    ("Which flat is nearest to the ideal?", _TO_IDEAL, -1, "Measure in a straight line to the right corner."),
    (
        "Which flat is farthest from the anti-ideal?",
        _TO_ANTI_IDEAL,
        1,
        "Measure in a straight line to the left corner.",
    ),
]
_SCORES = [
    (
        "Which flat does TOPSIS put first?",
        _SCORE,
        1,
        "The first has the highest score R: it is nearest to the red end.",
    ),
    ("Which flat does TOPSIS put last?", _SCORE, -1, "The last has the lowest score R: it is nearest to the blue end."),
]

_UP = "Moving up makes both distances longer."
_CURVES = f"{_UP} In the left half that raises R, and in the right half it lowers R."
_TASKS = [
    ("has a lower mean M than Y, but a higher score R", ((_MEAN, -1), (_SCORE, 1)), _CURVES),
    ("has a higher mean M than Y, but a lower score R", ((_MEAN, 1), (_SCORE, -1)), _CURVES),
    ("is nearer to the ideal than Y, but has a lower score R", ((_TO_IDEAL, -1), (_SCORE, -1)), _CURVES),
    ("is farther from the anti-ideal than Y, but has a lower score R", ((_TO_ANTI_IDEAL, 1), (_SCORE, -1)), _CURVES),
    (
        "is farther from the ideal than Y, and also farther from the anti-ideal",
        ((_TO_IDEAL, 1), (_TO_ANTI_IDEAL, 1)),
        _UP,
    ),
    ("has a higher mean M than Y, but is farther from the ideal", ((_MEAN, 1), (_TO_IDEAL, 1)), _UP),
]


def _points(utilities: list[list[float]]) -> Array:
    return np.column_stack(coordinates(np.array(utilities), np.array(EQUAL_WEIGHTS))).round(9)


def _scene(names: Sequence[str], utilities: list[list[float]], movable: bool) -> Scene:
    ranking = rank(pd.DataFrame(utilities, list(names), ["first", "second", "third"]), EQUAL_WEIGHTS, domains=(0, 1))
    return Scene(ranking, ("plane",), movable=movable, marks=("colours",), readouts=False, unweighted=True)


def read_plane(dice: Dice) -> Exercise | None:
    """Read the plane"""
    questions = [_BEST, dice.pick(_SPREADS), dice.pick(_DISTANCES), dice.pick(_SCORES)]
    utilities = [[dice.pick(TENTHS) for _ in EQUAL_WEIGHTS] for _ in _FLATS]
    points = _points(utilities)
    gaps = np.linalg.norm(points[:, None] - points, axis=2) + np.eye(len(points))
    parts, lines = [], []
    for prompt, name, sign, hint in questions:
        values = measure(name, points).round(9)
        first, second = np.argsort(-sign * values)[:2]
        if abs(values[first] - values[second]) < _VISIBLE + 1e-6 or gaps.min() < 0.111:
            return None
        beyond = (sign * (values - value) > 0 for value in values)
        reasons = {
            flat: f"{counted(int(others.sum()), 'other flat has', 'other flats have')} "
            f"a {'higher' if sign > 0 else 'lower'} {name} than {flat}. {hint}"
            for flat, others in zip(_FLATS, beyond, strict=True)
        }
        parts.append(Choice(prompt, hint, _FLATS[first], {}, _FLATS, reasons))
        lines.append(f"{prompt} **{_FLATS[first]}.** {hint}")
    if len({part.key for part in parts}) < 3:
        return None
    numbers = np.column_stack([measure(name, points) for _, name, _, _ in questions]).round(3).tolist()
    rows = [[flat, *row] for flat, row in zip(_FLATS, numbers, strict=True)]
    solution = "\n\n".join([*lines, table(["flat", *(name for _, name, _, _ in questions)], rows)])
    return Exercise(
        f"Each point is a flat. {_PLANE}",
        tuple(parts),
        lambda: solution,
        scene=_scene(_FLATS, utilities, movable=False),
    )


def drag_point(dice: Dice) -> Exercise:
    """Move a point"""
    task, conditions, hint = dice.pick(_TASKS)
    inside = np.mgrid[1:100, 0:50].reshape(2, -1).T / 100
    inside = inside[inside[:, 1] < EDGE.max_wsd(inside[:, 0]) - 0.0051]
    while True:  # X must start well outside a region that is large enough to hit
        utilities = [[dice.pick(TENTHS[1:-1]) for _ in EQUAL_WEIGHTS] for _ in "XY"]
        start, rival = _points(utilities)
        lattice = np.vstack([start, inside])
        leads = np.round([sign * (measure(name, lattice) - measure(name, rival)) for name, sign in conditions], 9)
        least = leads.min(axis=0)
        if least[0] < -0.041 and (least > 0.0051).mean() > 0.025 and np.linalg.norm(start - rival) > 0.151:
            break
    key = typed(lattice[least.argmax()])
    misses = [typed(lattice[abs(lead + 0.1).argmin()]) for lead in leads]
    prompt = "Give the new M and SD of X."
    part = Placement(prompt, hint, key, {}, (rival[0], rival[1]), conditions, tuple(dict.fromkeys(misses)))
    example = part.mark(key, {}).message.removeprefix("Right. ")
    solution = f"{hint}\n\nMany points will do. One is (M; SD) = ({key}). {example}"
    statement = (
        f"X and Y are two flats. M is the mean of a flat's utilities, and SD is their standard deviation. {_PLANE}"
    )
    statement += f"\n\n**Move X so that it {task}.**"
    return Exercise(statement, (part,), lambda: solution, scene=_scene("XY", utilities, movable=True))
