"""Results for standard output, notes for standard error."""

from collections.abc import Iterable

import click

from ..text import Caution


def note(notes: Iterable[str]) -> None:
    for text in sorted(notes, key=lambda text: not isinstance(text, Caution)):
        click.echo(f"{'Warning' if isinstance(text, Caution) else 'Note'}: {text}", err=True)
