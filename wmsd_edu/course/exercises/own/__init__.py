"""A lecturer's own table as an exercise. Each seed varies its values, and keeps its names, weights and method."""

from dataclasses import replace
from hashlib import sha256

import numpy as np

from ....errors import InputError
from ....numeric.ranking import Ranking
from ....numeric.textbook import Tables
from ....text import counted, quoted
from ..dice import Dice
from ..model import Exercise
from ..rounding import by_hand
from .stages import staged
from .varying import varied

TITLE = "Rank the alternatives"
MOST_ALTERNATIVES, MOST_CRITERIA = 20, 8
_THROWS = 300
_LEAST_COLUMN = 0.02
_LEAST_LEAD, _MOST_DRIFT = 0.003, 0.01  # in closeness: from one rank to the next, and through rounding


def own_exercise(ranking: Ranking, seed: int) -> Exercise:
    """Only a variant whose ranks can be found with three decimals is issued."""
    check_ranking(ranking)
    dice = Dice(f"own/{seed}")
    for _ in range(_THROWS):
        other = varied(ranking, dice)
        if other is None or np.diff(np.sort(other.scores)).min() < _LEAST_LEAD:
            continue
        if _survives_rounding(one := staged(other), other):
            mark = sha256(repr((ranking.names, ranking.criteria, ranking.variant)).encode()).hexdigest()[:6]
            return replace(one, kind=f"own-{mark}", title=TITLE, seed=seed)
    raise InputError(
        "With three decimals, students could not tell these alternatives apart. "
        "Use fewer alternatives, larger weights, or values that differ more."
    )


def check_ranking(ranking: Ranking) -> None:
    rows, columns = len(ranking.scores), len(ranking.criteria)
    if not 2 <= rows <= MOST_ALTERNATIVES or columns > MOST_CRITERIA:
        raise InputError(
            f"The table has {counted(rows, 'alternative')} and {counted(columns, 'criterion', 'criteria')}. "
            f"An exercise takes 2 to {MOST_ALTERNATIVES} alternatives and at most {MOST_CRITERIA} criteria. "
            "You can still make a walkthrough."
        )
    if ranking.aggregation != "R":
        raise InputError(f"These exercises rank by the closeness. Choose the aggregation R, not {ranking.aggregation}.")
    (tables := Tables(ranking)).check()
    sizes = abs(tables.prepared.to_numpy()).max(axis=0)[ranking.space.columns]
    if sizes.min() < _LEAST_COLUMN and (
        ranking.space.preparation.changes_anything or not ranking.variant.takes_domains
    ):
        raise InputError(
            f"The values that students would normalize for {quoted(ranking.criteria[sizes.argmin()])} are at most "
            f"{sizes.min():.2g}. That is too small for three decimals. Give this column in another unit."
        )


def _survives_rounding(one: Exercise, ranking: Ranking) -> bool:
    rounded = by_hand(one)
    drift = abs(rounded["C"].ravel() - ranking.scores).max()
    return bool(drift < _MOST_DRIFT) and np.array_equal(rounded["ranks"].ravel(), ranking.ranks)
