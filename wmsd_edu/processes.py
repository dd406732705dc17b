"""Starting a process of this package quickly."""

import sys
from collections.abc import Callable
from pathlib import Path

COLLECT_AFTER = 20_000
"""New objects between two garbage collections. With Python's own setting, those take a fifth of the imports' time."""


def command_for(function: Callable[[], None]) -> list[str]:
    """The command that runs one of this package's functions in a new process."""
    start = f"import gc, sys; gc.set_threshold({COLLECT_AFTER}); sys.path.insert(0, sys.argv[1])"
    code = f"{start}; from {function.__module__} import {function.__name__} as run; run()"
    return [sys.executable, "-P", "-c", code, str(Path(__file__).parents[1])]
