"""The commands for coursework: the textbook's tables, and why a number differs."""

from pathlib import Path
from typing import Any

import click

from ..errors import InputError
from ..text import items, quoted
from .options import FILE_HELP, ranked, table_options

_DEFAULT = "vector"
_STAGES = ["normalized", "weighted", "ideal", "anti-ideal", "to-ideal", "to-anti-ideal"]


@click.command(epilog=FILE_HELP)
@table_options
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "markdown", "csv", "latex", "xlsx"]),
    help="[text, or by the output's suffix]",
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Save them here. XLSX has live formulas.")
@click.option("--cell", metavar="NAME,CRITERION", help="The cell that each stage works out. [the first]")
@click.option("--save-problem", type=click.Path(path_type=Path), help="Save the table and its settings as CSV.")
def textbook(
    form: str | None, output: Path | None, cell: str | None, save_problem: Path | None, **options: Any
) -> None:
    """Print every table that a course asks for. The default here is vector normalization."""
    from dataclasses import replace

    from ..tables import writing
    from ..working.textbook import textbook as tables

    form = form or (writing.format_of(output, prose=True) if output else "text")
    if form == "xlsx" and not output:
        raise InputError("A workbook cannot be printed. Name a file for it with -o.")
    if len(place := items(cell) or []) > 2:
        raise InputError(f"--cell takes a name and a criterion, not {quoted(cell)}.")
    ranking = ranked(options, output, save_problem, normalization=_DEFAULT)
    work = tables(ranking).showing(*place)
    files = {output: writing.file_bytes(work, form)} if output else {}
    if save_problem:
        problem = replace(ranking.problem, variant=ranking.variant)
        files[save_problem] = writing.file_bytes(problem, writing.format_of(save_problem))
    writing.save(files)
    if not output:
        click.echo(work.file(form), nl=False)


@click.command(epilog=FILE_HELP)
@table_options
@click.option("--scores", metavar="0.48,0.63,…", help="In the table's order, and rounded as they were.")
@click.option(
    "--table",
    "table_file",
    type=click.File(encoding="utf-8-sig", errors="replace"),
    help="A text file with one of their tables.",
)
@click.option("--stage", type=click.Choice(_STAGES), help="Which table that is. [normalized or weighted]")
def diagnose(scores: str | None, table_file: Any, stage: str | None, **options: Any) -> None:
    """Find why somebody's numbers differ from ours. The default here is vector normalization."""
    from ..working.diagnosis import diagnose as find
    from ..working.evidence import numbers_in

    if table_file and scores and not stage:
        raise InputError("With both --scores and --table, say which table it is with --stage.")
    ranking = ranked(options, normalization=_DEFAULT)
    given: dict[str, Any] = {"scores": numbers_in(scores, ranking.problem, "scores")} if scores else {}
    if table_file:
        key = (stage or "scores").replace("-", "_")
        given[key] = numbers_in(table_file.read(), ranking.problem, key if stage else "normalized")
    click.echo(find(ranking, **given))


COMMANDS = (textbook, diagnose)
