"""wmsd-edu rank."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import InputError
from ..text import columns
from .options import FILE_HELP, ranked, table_options
from .plots import figure_file, live_plot_option

if TYPE_CHECKING:
    from ..numeric.ranking import Ranking


@click.command(epilog=FILE_HELP)
@table_options
@click.option(
    "--format",
    "form",
    type=click.Choice(["table", "csv", "json", "latex", "xlsx"]),
    help="[table, or by the output's suffix]",
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Save the ranking here.")
@click.option("--save-problem", type=click.Path(path_type=Path), help="Save the table and its settings as CSV.")
@live_plot_option
def rank(form: str | None, output: Path | None, save_problem: Path | None, plot: Path | None, **options: Any) -> None:
    """Rank the rows of a table with TOPSIS."""
    from ..tables import writing
    from ..tables.writing import formats

    form = form or (writing.format_of(output) if output and output.suffix != ".txt" else "table")
    if form == "xlsx" and not output:
        raise InputError("A workbook cannot be printed. Name a file for it with -o.")
    ranking = ranked(options, output, save_problem, plot)
    files = {}
    if plot:
        from ..figures import plot_plane
        from ..live.scene import live_plane

        files[plot] = figure_file(plot, lambda ax: plot_plane(ranking, ax), lambda: live_plane(ranking))
    if save_problem:
        files[save_problem] = writing.file_bytes(ranking.problem, writing.format_of(save_problem))
    if output:
        files[output] = _table(ranking) if form == "table" else writing.file_bytes(ranking, form)
    writing.save(files)
    if not output:
        click.echo(_table(ranking) if form == "table" else formats.RANKING_FORMATS[form](ranking), nl=False)


def _table(ranking: "Ranking") -> bytes:
    frame = ranking.to_frame()
    rows = ((place, name, *(f"{x:.4f}" for x in numbers)) for name, *numbers, place in frame.itertuples())
    text = columns(["rank", "name", "WM", "WSD", "I", "A", "R"], rows, "rlrrrrr")
    return f"{ranking.method}\n\n{text}\n".encode(errors="replace")


COMMANDS = (rank,)
