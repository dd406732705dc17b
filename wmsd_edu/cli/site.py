"""The command that writes the course as a web site."""

from pathlib import Path

import click

from .teaching import _force, _write


@click.command()
@click.option("-o", "--output", type=click.Path(path_type=Path), required=True, help="The folder to write into.")
@_force
def site(output: Path, force: bool) -> None:
    """Write the course as web pages that need no installation and no network."""
    from ..course.publishing.site import site_files

    _write(output, {}, force)  # a folder that cannot be made should not cost the wait
    click.echo("Running the lessons and checking every proof. This takes a minute or two.", err=True)
    _write(output, site_files(), force)
    click.echo(f"Open {output / 'index.html'} in a browser, or upload the whole folder.", err=True)


COMMANDS = (site,)
