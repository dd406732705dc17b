"""A reader's own claim, such as `WSD <= m/2`: proved, refuted, undefined or undecided."""

from functools import lru_cache

from ...errors import InputError
from .answer import Answer
from .reading import read_claim
from .workers import answered


def check_claim(claim: str) -> Answer:
    """Prove or refute an equation or an inequality, for every number of criteria.

    The names are WM, WSD, m, M, SD, I, A, R, dp, dm, u, v and w. The largest weight is 1. Conditions
    follow an `if`, as in `R >= 1/2 if WM >= m/2`.

    Raises:
        InputError: If the text cannot be read as a claim.
    """
    if not isinstance(claim, str):
        raise InputError("A claim must be text, such as 'WSD <= m/2'.")
    read_claim(claim)  # a slip in typing needs no worker
    return _remembered(claim.strip())


_remembered = lru_cache(maxsize=256)(answered)
