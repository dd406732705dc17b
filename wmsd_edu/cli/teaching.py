"""The commands for a lecturer: lessons and exercises as files."""

from collections.abc import Mapping
from pathlib import Path

import click

from ..errors import InputError
from ..text import columns, items, listed, quoted

_folder = click.option("-o", "--output", type=click.Path(path_type=Path), help="The folder to write into.")
_force = click.option("--force", is_flag=True, help="Replace files that are already there.")


@click.command()
@click.argument("numbers", nargs=-1, type=int)
@click.option("--format", "form", type=click.Choice(["notebook", "handout", "both"]), default="both", help="[both]")
@_folder
@_force
def lessons(numbers: tuple[int, ...], form: str, output: Path | None, force: bool) -> None:
    """List the lessons, or with -o write them as notebooks and handouts."""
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

    files = notebook_files(chosen) if form != "handout" else {}
    files |= {f"{lesson.name}.html": handout(lesson) for lesson in chosen if form != "notebook"}
    _write(output, files, force)


@click.command()
@click.option("--kinds", metavar="A,B|all", help="The kinds of exercise. [one each from lessons 1 to 6]")
@click.option("-n", "--count", type=int, default=30, help="How many different variants. [30]")
@click.option("--seed", type=click.IntRange(0, 10**8), default=1, help="The first variant's seed. [1]")
@click.option("--format", "form", type=click.Choice(["worksheets", "moodle", "both"]), default="both", help="[both]")
@_folder
@_force
def exercises(kinds: str | None, count: int, seed: int, form: str, output: Path | None, force: bool) -> None:
    """List the kinds of exercise, or with -o write worksheets, their key and a Moodle bank."""
    from ..course.exercises import TITLES
    from ..course.exercises.moodle import moodle_bank
    from ..course.exercises.worksheets import USUAL_KINDS, worksheets

    if output is None:
        click.echo(columns(["kind", "title"], TITLES.items(), "ll"))
        click.echo("To write worksheets and a Moodle bank, add -o FOLDER.", err=True)
        return
    chosen = list(TITLES) if kinds == "all" else items(kinds) or USUAL_KINDS
    files = worksheets(chosen, count, seed) if form != "moodle" else {}
    files |= {"moodle.xml": moodle_bank(chosen, count, seed)} if form != "worksheets" else {}
    _write(output, files, force)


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
