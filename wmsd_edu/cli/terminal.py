"""Results for standard output, notes for standard error."""

from collections.abc import Iterable

import click


def note(notes: Iterable[str]) -> None:
    for text in notes:
        click.echo(f"Note: {text}", err=True)
