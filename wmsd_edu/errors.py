"""The one exception that every refusal of a user's input raises."""

from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

NO_MEMORY = "There is not enough memory for this. Use a table with fewer rows or columns, or close other programs."
FOR_RANGES = (
    "To rank with ranges or gaps, use the app's page 'Uncertain values', the command 'wmsd-edu uncertain', "
    "or rank_uncertain in Python."
)

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class InputError(ValueError):
    """Input that cannot be used. The message names the cause, the place and the remedy."""


class TooLittleMemory(InputError, MemoryError):
    """A table that is within the limits, and still too large for this machine."""


def within_memory(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Turns running out of memory into a clear error."""

    @wraps(function)
    def guarded(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        try:
            return function(*arguments, **options)
        except MemoryError:
            pass  # leaving this block frees what the function held
        raise TooLittleMemory(NO_MEMORY)

    return guarded
