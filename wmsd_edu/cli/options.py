"""The options that turn a file into a ranking, shared by every command that takes a table."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import InputError
from ..text import items, quoted
from .terminal import note

if TYPE_CHECKING:
    from ..numeric.problem import Problem
    from ..numeric.ranking import Ranking

LONG_READ_BYTES = 5_000_000
BUILT_IN = "paper:"
_WEIGHTS_HELP = (
    "On any scale; fractions and percentages too. Or entropy, entropy-minmax, critic, ahp=FILE or order=A,B,C. [equal]"
)

_TABLE_OPTIONS = [
    click.argument("file"),
    click.option("--weights", metavar="3,2,2,1", help=_WEIGHTS_HELP),
    click.option(
        "--types", "--impacts", metavar="cost,benefit", help="Also min/max, -/+, -1/1, target=50:56. [benefit]"
    ),
    click.option("--domains", metavar="0:100,1:6", help="For each criterion, or one for all. [the data's range]"),
    click.option("--aggregation", metavar="I|A|R", default="R", help="[R]"),
    click.option("--normalization", metavar="minmax|vector|max|sum", help="Most textbooks use vector. [minmax]"),
    click.option("--tie-decimals", type=int, metavar="N", help="Round scores before ranking them."),
    click.option("--criteria", metavar="A,B", help="The columns to use, in this order."),
    click.option("--names", metavar="COLUMN", help="The column that names the alternatives."),
    click.option("--cells", metavar="B3:F10", help="The range to read. [the decision matrix is looked for]"),
    click.option("--transpose/--no-transpose", default=None, help="Whether the criteria stand in rows."),
    click.option("--roles", metavar="2=ignore,E=criterion", help="Correct what a row or a column is."),
    click.option("--sheet", metavar="NAME|N", help="A workbook's sheet."),
    click.option("--header-row", type=int, metavar="N", help="The header's row; 0 if there is none."),
    click.option("--encoding", metavar="NAME", help="A text file's encoding, such as cp1250."),
    click.option("--delimiter", metavar="CHAR|tab|space", help="What parts a text file's columns."),
    click.option("--decimal", metavar="point|comma", help="The sign that marks decimals."),
    click.option("--drop-incomplete", is_flag=True, help="Leave out rows with a missing or bad cell."),
    click.option("--costs", metavar="keep|subtract|invert", help="What is done to a cost before normalizing. [keep]"),
    click.option("--squared-weights/--unsquared-weights", default=None, help="Unsquared, they stand under the root."),
    click.option("--grades", metavar="low=1,high=3", help="Numbers for words; Rating:low=1 is for one criterion."),
]
FILE_HELP = "FILE is CSV, TSV, XLSX, XLS or ODS; - for standard input; or paper:students or paper:countries."


def table_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_TABLE_OPTIONS):
        command = option(command)
    return command


def ranked(
    options: dict[str, Any], *outputs: Path | None, normalization: str | None = None, quiet: bool = False
) -> "Ranking":
    """Read and rank the table, and print the notes. Outputs that would destroy something are refused first.

    `normalization` is the command's own default, for when no other and no domains are asked for.
    """
    from ..numeric.ranking import rank

    problem = read_problem(options)
    paths = [path for path in outputs if path]
    check_outputs(paths, problem.source)
    weights = given_weights(problem, options, paths)
    domains = items(options["domains"])
    if domains and len(domains) == 1:
        domains *= len(problem.criteria)
    method = {
        name: options[name] for name in ("aggregation", "normalization", "tie_decimals", "costs", "squared_weights")
    }
    if method["normalization"] is None and not (problem.variant or domains):
        method["normalization"] = normalization
    ranking = rank(problem, weights, items(options["types"]), domains, **method)
    textbook = " For the textbook's scores, add --normalization vector." * (ranking.normalization == "minmax")
    note([] if quiet else [*ranking.notes, f"{ranking.method}.{textbook}"])
    return ranking


def given_weights(problem: "Problem", options: dict[str, Any], outputs: Sequence[Path] = ()) -> Any:
    """What --weights stands for: numbers, or the weights of a method."""
    from ..tables.reading.files import identity
    from ..weighting import FROM_DATA, derive_weights, from_table, method_in

    word, _, source = (options["weights"] or "").partition("=")
    if not (method := method_in(word)):
        return items(options["weights"])
    if not source:
        return from_table(problem, method, items(options["types"]))
    if method in FROM_DATA:
        raise InputError(f"The method {method} works on the table itself. Leave out {quoted('=' + source)}.")
    if method == "order":
        return derive_weights(items(source), method)
    from ..tables.reading.comparisons import read_comparisons

    check_outputs(outputs, identity(source))
    return derive_weights(read_comparisons(source), method)


def check_outputs(paths: Sequence[Path], source: os.stat_result | None) -> None:
    from ..tables.writing import refuse_overwriting

    for path in paths:
        refuse_overwriting(path, source)
        if sum(path.resolve() == other.resolve() for other in paths) > 1:
            raise InputError(f"Two results would go to {quoted(path, 300)}. Give each its own file.")


def read_problem(options: dict[str, Any]) -> "Problem":
    from ..paper.datasets import dataset
    from ..tables.reading import read_table
    from ..tables.writing.formats import problem_csv

    file = options["file"]
    source = sys.stdin.buffer if file == "-" else file
    if file.startswith(BUILT_IN):
        source = problem_csv(dataset(file.removeprefix(BUILT_IN)))
    with _progress(file) as progress:
        return read_table(source, progress=progress, **reading_options(options))


def reading_options(options: dict[str, Any]) -> dict[str, Any]:
    """The flags that say how to read a file, as arguments of `read_table`."""
    passed = "names sheet header_row encoding delimiter decimal drop_incomplete cells transpose"
    return {name: options[name] for name in passed.split()} | {
        "criteria": items(options["criteria"]),
        "grades": _grades(options["grades"]),
        "roles": dict(item.partition("=")[::2] for item in items(options["roles"]) or ()),
    }


def _grades(text: str | None) -> dict[str, Any] | None:
    grades: dict[str, Any] = {}
    for item in items(text) or ():
        place, equals, number = item.rpartition("=")
        criterion, colon, word = place.rpartition(":")
        scale = grades.setdefault(criterion.strip(), {}) if colon else grades
        if not equals or not isinstance(scale, dict) or word in scale:
            raise InputError(f"--grades takes WORD=NUMBER or CRITERION:WORD=NUMBER, each once, not {quoted(item)}.")
        scale[word] = number
    return grades or None


@contextmanager
def _progress(file: str) -> Iterator[Callable[[float], None]]:
    """A bar on a terminal, for a large file or one of unknown size."""
    from rich.console import Console
    from rich.progress import Progress

    try:
        long = not sys.stdin.isatty() if file == "-" else Path(file).stat().st_size > LONG_READ_BYTES
    except OSError:
        long = False
    with Progress(console=Console(stderr=True), transient=True, disable=not (long and sys.stderr.isatty())) as bar:
        task = bar.add_task("Reading", total=None)
        yield lambda done: bar.update(task, total=1, completed=done)
