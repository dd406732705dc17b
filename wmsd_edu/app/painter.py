"""A second process for a busy server's pictures.

A picture takes as long as ten clicks, and Python's threads take turns on one core. So once two visitors want a picture
at the same time, a process starts that draws them on another core. One reader alone never pays for it.
"""

import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from subprocess import DEVNULL, PIPE, Popen
from threading import Lock

from ..processes import command_for


class Painter:
    def __init__(self) -> None:
        self.turn = Lock()
        self.process: Popen[bytes] | None = None

    def paint(self, job: Callable[[], bytes]) -> bytes:
        """`job` must be a named function or a partial. If it fails there, it runs here, where its error can be seen."""
        crowded = self.turn.locked()
        with self.turn:
            if crowded or self.process:
                try:
                    return self._ask(pickle.dumps(job))
                except (OSError, EOFError, pickle.UnpicklingError):
                    self.stop()
            return job()

    def _ask(self, job: bytes) -> bytes:
        self.process = self.process or Popen(command_for(work), stdin=PIPE, stdout=PIPE, stderr=DEVNULL)
        assert self.process.stdin and self.process.stdout
        self.process.stdin.write(job)
        self.process.stdin.flush()
        return pickle.load(self.process.stdout)

    def stop(self) -> None:
        process, self.process = self.process, None
        if process:
            with suppress(OSError), process:  # leaving this block closes the pipes
                process.kill()


def work() -> None:
    """The other process's side. It ends with the server, when there is no more to read."""
    with suppress(EOFError):
        while True:
            pickle.dump(pickle.load(sys.stdin.buffer)(), sys.stdout.buffer)
            sys.stdout.buffer.flush()


PAINTER = Painter()
