"""Which exercises this visitor has solved. The browser keeps `solved-KIND-SEED` and `helped-KIND-SEED`."""

from ..course.exercises.model import Exercise
from ..course.exercises.progress import Progress
from . import keeping

SOLUTION, SECOND_TRY = "solution", "second try"


def progress() -> Progress:
    keys = (key.removeprefix("solved-") for key in keeping.answers() if key.startswith("solved-"))
    return Progress({key.rpartition("-")[0] for key in keys})


def progress_line() -> str:
    """How far this visitor has come and what is next, in one line of plain text. Empty before the first success."""
    found = progress()
    return found.line if found.solved else ""


def is_solved(one: Exercise) -> bool:
    return f"solved-{one.kind}-{one.seed}" in keeping.answers()


def help_taken(one: Exercise) -> object:
    """`SOLUTION`, `SECOND_TRY` or None."""
    return keeping.answers().get(f"helped-{one.kind}-{one.seed}")


def note_help(one: Exercise, how: str) -> None:
    """From now on this variant cannot count. What was solved before stays solved."""
    if not (is_solved(one) or help_taken(one)):
        keeping.remember(f"helped-{one.kind}-{one.seed}", how)


def note_success(one: Exercise) -> None:
    if not (is_solved(one) or help_taken(one)):
        keeping.remember(f"solved-{one.kind}-{one.seed}", True)
