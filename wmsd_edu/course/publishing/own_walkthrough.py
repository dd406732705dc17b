"""One alternative of a lecturer's own table, step by step beside the live figure."""

from ...errors import InputError
from ...live.scene import MOST_CONTROLLED
from ...numeric.ranking import Ranking
from ...text import one_line
from ..worked import work_through
from .site import walkthrough_page


def own_walkthrough(ranking: Ranking, row: int) -> bytes:
    check_width(ranking)
    return walkthrough_page(f"{one_line(ranking.problem.name(row), 80)}, step by step", work_through(ranking, row))


def check_width(ranking: Ranking) -> None:
    if (count := len(ranking.criteria)) > MOST_CONTROLLED:
        raise InputError(f"The table has {count:,} criteria. A walkthrough can show {MOST_CONTROLLED} at most.")
