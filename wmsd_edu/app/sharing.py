"""Fair shares of one server: long jobs run aside, and the largest are left to the command line."""

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from threading import Lock
from typing import TypeVar
from weakref import WeakKeyDictionary

from ..errors import InputError, within_memory
from ..processes import command_for
from ..tables.limits import MEGABYTE

LONGEST_JOB = 120  # seconds
ALL_TABLES = 300 * MEGABYTE
SMALL_TABLE = 2 * MEGABYTE

Result = TypeVar("Result")

_one_job, _counting = Lock(), Lock()
_held: WeakKeyDictionary[object, int] = WeakKeyDictionary()


def aside(job: Callable[[], Result]) -> Result:
    """Run a job in a process of its own, one at a time and at a low priority. It must be a named function or a partial.

    On a thread it would slow every other visitor, since Python's threads take turns. Its memory is freed with it.
    """
    command = command_for(work)
    with _one_job:
        try:
            done = subprocess.run(
                command, input=pickle.dumps(job), capture_output=True, timeout=LONGEST_JOB, check=True
            )
        except (subprocess.SubprocessError, OSError):
            raise InputError("That takes too much time or memory for this server. Use the command line.") from None
    result = pickle.loads(done.stdout)
    if isinstance(result, InputError):
        raise result
    return result


def work() -> None:
    """The other process's side of `aside`."""
    if hasattr(os, "nice"):
        os.nice(10)
    try:
        result = within_memory(pickle.load(sys.stdin.buffer))()
    except InputError as error:
        result = error
    pickle.dump(result, sys.stdout.buffer)


def hold(owner: object, size: int) -> None:
    """Count the bytes that a visitor's table takes, for as long as its owner lives. A small one is always let in."""
    with _counting:

        def fits() -> bool:
            return size <= SMALL_TABLE or sum(_held.values()) - _held.get(owner, 0) + size <= ALL_TABLES

        if not fits():
            gc.collect()  # visitors who have left may not have been cleared away yet
        if not fits():
            raise InputError(
                "This server holds too many large tables at the moment. "
                "Try again in a few minutes, or use wmsd-edu on your own computer."
            )
        _held[owner] = size
