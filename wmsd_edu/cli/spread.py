"""The command that goes from TOPSIS to a weighted sum."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..errors import InputError
from ..text import columns, counted, quoted
from .options import FILE_HELP, ranked, table_options
from .plots import figure_file, live_plot_option
from .terminal import note

if TYPE_CHECKING:
    from ..analysis.spread import SpreadInfluence

MOST_SHOWN = 20


@click.command(epilog=FILE_HELP)
@table_options
@click.option("--epsilon", metavar="NUMBER|inf", help="WSD is divided by this. 1 is TOPSIS, and inf a weighted sum.")
@click.option("--swaps-of", metavar="NAME", help="List only the swaps of this alternative.")
@click.option("--all", "everything", is_flag=True, help=f"List every row and swap. [up to {MOST_SHOWN} of each]")
@live_plot_option
def spread(epsilon: str | None, swaps_of: str | None, everything: bool, plot: Path | None, **options: Any) -> None:
    """Let the spread count more or less: from TOPSIS to a weighted sum."""
    from ..analysis.spread import spread_influence
    from ..analysis.spread.scores import check_epsilon

    influence = spread_influence(ranked(options, plot))
    value = None if epsilon is None else check_epsilon(epsilon, influence.limit)
    parts = [str(influence), _scores(influence, value, everything), _swaps(influence, swaps_of, everything)]
    if value is not None and value < 1:
        try:
            parts.append(str(influence.dominated_winner(value)))
        except InputError as error:  # the scores are still good
            note([str(error)])
    if plot:
        from ..figures.spread import plot_spread
        from ..live.scene import Scene
        from ..tables.writing import save

        scene = Scene(influence.ranking, epsilon=value or 1.0, least_epsilon=influence.limit or 1.0)
        save({plot: figure_file(plot, lambda ax: plot_spread(influence, value, ax), lambda: scene)})
    click.echo("\n\n".join(filter(None, parts)))


def _scores(influence: "SpreadInfluence", epsilon: float | None, everything: bool) -> str:
    frame = influence.to_frame(epsilon)
    shown = frame if everything else frame.head(MOST_SHOWN)
    rows = ([f"{cell:.4f}" if isinstance(cell, float) else cell for cell in row] for row in shown.itertuples())
    header = ["name", *(name.partition(",")[0] for name in frame.columns)]
    left_out = len(frame) - len(shown)
    more = f"\nAdd --all for {counted(left_out, 'more row')}." * bool(left_out)
    return columns(header, rows, "l" + "r" * frame.shape[1]) + more


def _swaps(influence: "SpreadInfluence", name: str | None, everything: bool) -> str:
    if name is not None:
        return "\n".join(map(str, influence.crossings_of(name))) or f"{quoted(name)} swaps places with nobody."
    if not everything and influence.crossing_count > MOST_SHOWN:
        return "To list the swaps, add --swaps-of NAME for one alternative, or --all."
    try:
        return "\n".join(map(str, influence.crossings))
    except InputError as error:
        return f"{error} Add --swaps-of NAME."


COMMANDS = (spread,)
