"""The command line. Each command imports what it needs when it runs, so that --help is instant."""

import gc
import io
import sys
from typing import Any

import click

from ..errors import InputError, within_memory
from ..processes import COLLECT_AFTER
from . import analysis, learning, ranking, site, spread, teaching, uncertain, weighting, working


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")  # formulas and names need Unicode
        try:
            return within_memory(super().invoke)(ctx)
        except InputError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(2)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(package_name="wmsd-edu")
def main() -> None:
    """Learn why TOPSIS ranks as it does. Start with `wmsd-edu app`."""
    gc.set_threshold(COLLECT_AFTER)


for module in (learning, ranking, working, weighting, analysis, spread, uncertain, teaching, site):
    for command in module.COMMANDS:
        main.add_command(command)
