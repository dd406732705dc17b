"""Which variants of the exercises go on worksheets and into question banks."""

import re
from collections.abc import Sequence
from functools import cache
from typing import TypeAlias

from ...errors import InputError
from ...numeric.ranking import Ranking
from ..exercises import exercise
from ..exercises.model import Exercise
from ..exercises.own import own_exercise
from ..lessons.source import Code, lessons

Kind: TypeAlias = str | Ranking
"""One of the course's kinds, or a lecturer's own table."""

MOST = 200
USUAL_KINDS = ("utilities", "distances", "mean-deviation", "wm-wsd", "plane-formula", "order-points")
USUAL_SEED = 101  # past the seeds of the lessons and of the site


def variants(kinds: Sequence[Kind], count: int, seed: int | None) -> list[list[Exercise]]:
    """Up to `count` sets of these exercises, no two sets alike. Some kinds have only a few variants.

    With no seed, a set that repeats an exercise of the lessons is passed over.
    """
    if not kinds:
        raise InputError("No kind of exercise is chosen. Choose at least one.")
    if not 1 <= count <= MOST:
        raise InputError(f"The number of variants must be from 1 to {MOST}, not {count}.")
    first, taught = (USUAL_SEED, _in_the_lessons()) if seed is None else (seed, frozenset[str]())
    found: dict[tuple[str, ...], list[Exercise]] = {}
    for own_seed in range(first, first + 20 * count + 50):
        drawn = [exercise(kind, own_seed) if isinstance(kind, str) else own_exercise(kind, own_seed) for kind in kinds]
        if taught.isdisjoint(texts := tuple(one.text() for one in drawn)):
            found.setdefault(texts, drawn)
        if len(found) == count:
            break
    return list(found.values())


@cache
def _in_the_lessons() -> frozenset[str]:
    blocks = (block for lesson in lessons() for section in lesson.sections for block in section.blocks)
    code = "\n".join(block.source for block in blocks if isinstance(block, Code))
    calls = re.findall(r'exercise\("([\w-]+)", seed=(\d+)\)', code)
    return frozenset(exercise(kind, int(seed)).text() for kind, seed in calls)
