"""Where weights come from: the table itself, judgements about pairs of criteria, or an order of importance."""

from dataclasses import replace
from difflib import get_close_matches
from typing import Any

from ..errors import InputError, within_memory
from ..numeric.intake import as_problem
from ..numeric.problem import Problem
from ..numeric.settings import check_choice
from ..text import quoted
from .ahp import by_comparisons
from .comparisons import as_comparisons
from .critic import by_critic
from .data import bare
from .derivation import VARIANTS, Derivation
from .entropy import by_entropy
from .order import by_order

FROM_DATA = ("entropy", "entropy-minmax", "critic")


@within_memory
def derive_weights(source: Any, method: str, types: Any = None) -> Derivation:
    """Derive weights, with all the working. Print the result, or pass it to `rank` in place of weights.

    Args:
        source: For "entropy", "entropy-minmax" and "critic", a table as for `rank`.
            For "ahp", "ahp-geometric" and "ahp-mean", a matrix of comparisons: rows, a frame or a path, with
            fractions such as "1/3", of which one half is enough. Or pairs, such as {("Rent", "Area"): 3}.
            For "order", the names of the criteria, the most important first.
        method: One of those seven.
        types: As for `rank`. They matter to "entropy-minmax" and "critic".

    Raises:
        InputError: With the cause and the place, wherever the method has no answer.
    """
    method = check_method(method)
    if method in FROM_DATA:
        return from_table(as_problem(source), method, types)
    return by_order(source) if method == "order" else by_comparisons(as_comparisons(source), method)


def from_table(problem: Problem, method: str, types: Any = None) -> Derivation:
    if method not in FROM_DATA:
        needed, shown = ("the criteria in order", "A,B,C") if method == "order" else ("your comparisons", "FILE")
        raise InputError(
            f"The method {quoted(method)} needs {needed}, which the table does not hold. In Python, pass the result "
            f"of derive_weights as the weights. On the command line, write --weights {method}={shown}."
        )
    problem = bare(replace(problem, weights=None).with_settings(types=types))
    return by_critic(problem) if method == "critic" else by_entropy(problem, method)


def check_method(method: object) -> str:
    return check_choice(method, tuple(VARIANTS), "weighting method")


def method_in(weights: Any) -> str | None:
    """The method, if these weights are the name of one. A near miss is refused."""
    word = weights[0] if isinstance(weights, list) and len(weights) == 1 else weights
    if isinstance(word, str) and get_close_matches(word.strip().lower(), VARIANTS):
        return check_method(word)
    return None
