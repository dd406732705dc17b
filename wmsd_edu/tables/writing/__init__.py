"""Saving to disk, so that a failure never harms what was there."""

import codecs
import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Protocol, runtime_checkable
from uuid import uuid4

from ...errors import InputError, within_memory
from ...numeric.problem import Problem
from ...numeric.ranking import Ranking
from ...numeric.settings import check_choice
from ...text import listed, quoted
from .formats import RANKING_FORMATS, problem_csv

SUFFIXES = {".csv": "csv", ".xlsx": "xlsx", ".json": "json", ".tex": "latex"}
_PROSE = {".md": "markdown", ".txt": "text"}


@runtime_checkable
class Working(Protocol):
    """What `textbook` returns."""

    @property
    def ranking(self) -> Ranking: ...

    def file(self, form: str) -> bytes: ...


@within_memory
def write_table(result: Ranking | Problem | Working, path: str | os.PathLike[str], format: str | None = None) -> None:
    """Save a ranking as "csv", "xlsx", "json" or "latex", or a problem as a CSV with settings rows.

    The result of `textbook` is saved as "xlsx" with live formulas, "csv", "latex", "markdown" or "text".
    The format follows the file's suffix unless it is given.
    """
    path = Path(path)
    if not isinstance(result, Ranking | Problem | Working):
        raise InputError(
            f"write_table saves a ranking or a problem, or the result of textbook, not a {type(result).__name__}."
        )
    problem = result if isinstance(result, Problem) else getattr(result, "ranking", result).problem  # type: ignore[union-attr]
    refuse_overwriting(path, problem.source)
    save({path: file_bytes(result, format or format_of(path, prose=isinstance(result, Working)))})


def file_bytes(result: Ranking | Problem | Working, form: str) -> bytes:
    if isinstance(result, Problem):
        form, data = check_choice(form, ("csv",), "problem format"), problem_csv(result)
    elif isinstance(result, Ranking):
        form = check_choice(form, tuple(RANKING_FORMATS), "ranking format")
        data = RANKING_FORMATS[form](result)
    else:
        form, data = form.lower(), result.file(form)
    # Without a byte-order mark, Excel would garble the accents.
    return codecs.BOM_UTF8 + data if form == "csv" and not data.isascii() else data


def format_of(path: Path, prose: bool = False) -> str:
    suffixes = SUFFIXES | _PROSE if prose else SUFFIXES
    if path.suffix.lower() not in suffixes:
        raise InputError(f"The name {quoted(path.name)} shows no format. End it in one of {listed(suffixes)}.")
    return suffixes[path.suffix.lower()]


def refuse_overwriting(path: Path, source: os.stat_result | None) -> None:
    with suppress(OSError):
        if source and os.path.samestat(path.stat(), source):
            raise InputError(f"{quoted(path, 300)} is the input, which is never overwritten. Choose another name.")


def save(files: Mapping[Path, bytes]) -> None:
    """Write all the files or none. Each is first written beside its target, and they take their places together."""
    devices = [path for path in files if path.exists() and not path.is_file()]  # a pipe cannot be replaced
    targets = {path: Path(os.path.realpath(path)) for path in files if path not in devices}
    drafts, backups = ({path: _beside(target) for path, target in targets.items()} for _ in range(2))
    try:
        with ExitStack() as undo:
            for path, target in targets.items():
                _write_whole(drafts[path], files[path], target)
            for path, target in targets.items():
                if not target.exists():
                    undo.callback(target.unlink, missing_ok=True)
                elif len(files) > 1:
                    target.replace(backups[path])
                    undo.callback(backups[path].replace, target)
                drafts[path].replace(target)
            for path in devices:
                path.write_bytes(files[path])
            undo.pop_all()
    except OSError as error:
        hint = " If it is open in Excel or another program, close it." * isinstance(error, PermissionError)
        raise InputError(f"Cannot write {quoted(path, 300)}: {error.strerror}.{hint} Nothing was changed.") from None
    finally:
        _remove(drafts.values())
    _remove(backups.values())


def _beside(target: Path) -> Path:
    return target.parent / f".wmsd-edu-{uuid4().hex}.tmp"


def _write_whole(draft: Path, data: bytes, target: Path) -> None:
    with draft.open("xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        shutil.copymode(target, draft)


def _remove(paths: Iterable[Path]) -> None:
    for path in paths:
        with suppress(OSError):
            path.unlink()
