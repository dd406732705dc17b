"""Claims are decided in other processes, so that a hard one can be stopped and makes nobody else wait."""

import faulthandler
import os
import pickle
import subprocess
import sys
import threading
import time
from contextlib import suppress

from ...errors import InputError
from ...processes import command_for
from .answer import Answer

CPU_SECONDS = 8
"""For one claim. Time on the processor, so that a busy machine gives the same answers as an idle one."""
LONGEST_WAIT, IDLE_SECONDS, MOST_WORKERS = 40, 300, 3

_idle: list[subprocess.Popen[bytes]] = []
_places = threading.Semaphore(MOST_WORKERS)


def answered(text: str) -> Answer:
    if not _places.acquire(timeout=LONGEST_WAIT):
        raise InputError("The prover is busy with other claims. Try again in a minute.")
    try:
        reply = None
        while reply is None and _idle:  # one that has been idle for long has ended by itself
            with suppress(IndexError):
                reply = _ask(_idle.pop(), text)
        reply = reply or _ask(_started(), text)
    finally:
        _places.release()
    if isinstance(reply, Answer):
        return reply
    raise reply or InputError("The prover could not be started. Check that this machine has memory to spare.")


def _started() -> subprocess.Popen[bytes]:
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONHASHSEED": "0"}
    pipe = subprocess.PIPE
    return subprocess.Popen(command_for(serve), stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)


def _ask(worker: subprocess.Popen[bytes], text: str) -> Answer | InputError | None:
    """The worker's last reply. None ends its replies; a worker that runs out of time just ends."""
    assert worker.stdin and worker.stdout
    last, finished = None, False
    try:
        with suppress(EOFError, OSError, pickle.UnpicklingError):
            pickle.dump(text, worker.stdin)
            worker.stdin.flush()
            while (reply := pickle.load(worker.stdout)) is not None:
                last = reply
            finished = True
    finally:
        if finished:
            _idle.append(worker)
        else:
            with suppress(OSError), worker:
                worker.kill()
    return last


def serve() -> None:
    """The worker's side. It ends when its input does."""
    from .deciding import answers

    if hasattr(os, "nice"):
        os.nice(5)
    deadline = [float("inf")]

    def watch() -> None:
        while time.process_time() < deadline[0]:
            time.sleep(0.2)
        os._exit(0)

    def send(reply: object) -> None:
        pickle.dump(reply, sys.stdout.buffer)
        sys.stdout.buffer.flush()

    threading.Thread(target=watch, daemon=True).start()
    while True:
        faulthandler.dump_traceback_later(IDLE_SECONDS, exit=True)
        try:
            text = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        faulthandler.dump_traceback_later(LONGEST_WAIT, exit=True)  # this works even where no thread can run
        deadline[0] = time.process_time() + CPU_SECONDS
        try:
            for answer in answers(text):
                send(answer)
        except InputError as error:
            send(error)
        deadline[0] = float("inf")
        send(None)
