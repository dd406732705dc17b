"""The commands for a lecturer: lessons and exercises as files."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

from ..errors import InputError
from ..text import columns, items, listed, quoted
from .options import _TABLE_OPTIONS, FILE_HELP, check_outputs, ranked

_folder = click.option("-o", "--output", type=click.Path(path_type=Path), help="The folder to write into.")
_force = click.option("--force", is_flag=True, help="Replace files that are already there.")


def _own_table(command: Callable[..., None]) -> Callable[..., None]:
    """FILE and the options of `rank`, with FILE optional."""
    for option in reversed([click.argument("file", required=False), *_TABLE_OPTIONS[1:]]):
        command = option(command)
    return command


@click.command()
@click.argument("numbers", nargs=-1, type=int)
@click.option(
    "--format",
    "form",
    type=click.Choice(["notebook", "handout", "slides", "both"]),
    default="both",
    help="[both: notebooks and handouts]",
)
@_folder
@_force
@click.option("--wheel-url", metavar="URL", help="Where you will put the package. [beside the notebooks]")
def lessons(numbers: tuple[int, ...], form: str, output: Path | None, force: bool, wheel_url: str | None) -> None:
    """List the lessons, or with -o write them as notebooks, handouts or slides."""
    from ..course.lessons import source

    known = dict(enumerate(source.lessons(), 1))
    for number in set(numbers) - known.keys():
        raise InputError(f"There is no lesson {number}. Choose from 1 to {len(known)}.")
    chosen = [known[number] for number in numbers or known]
    if output is None:
        click.echo("\n".join(lesson.title for lesson in chosen))
        click.echo("To write notebooks and handouts, add -o FOLDER.", err=True)
        return
    from ..course.publishing.handouts import handout
    from ..course.publishing.notebooks import notebook_files
    from ..course.publishing.site import slides

    notebooks = form in ("notebook", "both")
    if wheel_url and not notebooks:
        raise InputError("--wheel-url is for notebooks. Leave it out, or choose --format notebook.")
    files = notebook_files(chosen, wheel_url) if notebooks else {}
    files |= {f"{lesson.name}.html": handout(lesson) for lesson in chosen if form in ("handout", "both")}
    files |= {f"{lesson.name}-slides.html": slides(lesson) for lesson in chosen if form == "slides"}
    _write(output, files, force)
    if notebooks:
        advice = f"Put the .whl file at {wheel_url}" if wheel_url else "Hand out the .whl file with the notebooks."
        click.echo(advice, err=True)


@click.command(epilog=FILE_HELP)
@click.option(
    "--kinds", metavar="A,B|all", help="The kinds of exercise. [one each from lessons 2 to 7; none with FILE]"
)
@click.option("-n", "--count", type=int, default=30, help="How many different variants. [30]")
@click.option("--seed", type=click.IntRange(0, 10**8), help="The first variant's seed. [variants that no lesson has]")
@click.option(
    "--format",
    "form",
    type=click.Choice(["worksheets", "moodle", "walkthrough", "both"]),
    default="both",
    help="[both, and with FILE a walkthrough too]",
)
@_folder
@_force
@_own_table
@click.option("--alternative", metavar="NAME", help="The one that the walkthrough follows. [the winner]")
def exercises(
    kinds: str | None, count: int, seed: int | None, form: str, output: Path | None, force: bool, **table: Any
) -> None:
    """List the kinds of exercise, or with -o write worksheets, their key and Moodle banks.

    With FILE, they are made from your own table, which is read and ranked as by `rank`.
    """
    from ..course.exercises import TITLES

    _check_own_table(table, form, output)
    if output is None:
        click.echo(columns(["kind", "title"], TITLES.items(), "ll"))
        click.echo("To write worksheets and Moodle banks, add -o FOLDER.", err=True)
        return
    from ..course.publishing.moodle import moodle_banks
    from ..course.publishing.own_walkthrough import own_walkthrough
    from ..course.publishing.variants import USUAL_KINDS, Kind
    from ..course.publishing.worksheets import worksheets

    ranking = None if table["file"] is None else ranked(table)
    named = list(TITLES) if kinds == "all" else items(kinds) or ()
    chosen: Sequence[Kind] = [ranking, *named] if ranking else named or USUAL_KINDS
    files = {}
    if ranking and form in ("walkthrough", "both"):
        row = ranking.order[0] if table["alternative"] is None else ranking.problem.row(table["alternative"])
        files["walkthrough.html"] = own_walkthrough(ranking, int(row))
    files |= worksheets(chosen, count, seed) if form in ("worksheets", "both") else {}
    files |= moodle_banks(chosen, count, seed) if form in ("moodle", "both") else {}
    check_outputs([output / name for name in files], ranking.problem.source if ranking else None)
    _write(output, files, force)


def _check_own_table(table: dict[str, Any], form: str, output: Path | None) -> None:
    context = click.get_current_context()
    given = [
        option.opts[0]
        for option in context.command.params
        if option.name in table and context.get_parameter_source(option.name) is click.core.ParameterSource.COMMANDLINE
    ]
    if table["file"] is None:
        for flag in given + ["--format walkthrough"] * (form == "walkthrough"):
            raise InputError(f"{flag} is for a table of your own. Name its file: wmsd-edu exercises FILE.")
    elif output is None:
        raise InputError(f"To make exercises from {quoted(table['file'], 300)}, add -o FOLDER.")


def _write(folder: Path, files: Mapping[str, bytes], force: bool) -> None:
    """A notebook may hold a student's work by now, so a file that differs is replaced on request only."""
    from ..tables.writing import save

    try:
        folder.mkdir(parents=True, exist_ok=True)
        differing = [name for name in files if (folder / name).exists() and (folder / name).read_bytes() != files[name]]
    except OSError as error:
        raise InputError(f"Cannot write into {quoted(folder, 300)}: {error.strerror}.") from None
    if differing and not force:
        raise InputError(f"{quoted(folder, 300)} already holds {listed(differing, 3)}. Add --force, or choose another.")
    save({folder / name: data for name, data in files.items()})
    for name in files:
        click.echo(folder / name)


COMMANDS = (lessons, exercises)
