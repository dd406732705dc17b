"""The --plot option: a figure for print, or the live figure as a web page."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from .terminal import note

if TYPE_CHECKING:
    from ..live.scene import Scene

plot_option = click.option("--plot", type=click.Path(path_type=Path), help="Save a figure: PNG, SVG or PDF.")
live_plot_option = click.option(
    "--plot", type=click.Path(path_type=Path), help="Save a figure: PNG, SVG or PDF, or HTML for one that moves."
)


def figure_file(path: Path, draw: Callable[[Any], object], scene: "Callable[[], Scene] | None" = None) -> bytes:
    """`scene` makes the live figure, if the command has one."""
    if scene and path.suffix.lower() in (".html", ".htm"):
        return scene().to_html().encode()
    from ..figures.saving import drawn

    notes: list[str] = []
    file = drawn(draw, path.suffix.removeprefix("."), notes)
    note(notes)
    return file
