"""The commands that question a ranking."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..errors import InputError
from ..text import columns, items, quoted
from .options import FILE_HELP, ranked, table_options
from .plots import figure_file, plot_option


@click.command(epilog=FILE_HELP)
@table_options
@click.argument("first")
@click.argument("second")
@plot_option
def explain(first: str, second: str, plot: Path | None, **options: Any) -> None:
    """Say why one alternative is above another."""
    from ..analysis import explanation

    result = explanation.explain(ranked(options, plot), first, second)
    _show(result, plot, lambda figures, ax: figures.plot_explanation(result, ax))


@click.command(epilog=FILE_HELP)
@table_options
@click.argument("name")
@click.option("--overtake", metavar="RIVAL", help="The alternative to pass.")
@click.option("--target-score", type=float, help="Or the score to reach.")
@click.option("--change", metavar="A,B", help="The criteria that may change, in order. [all]")
@click.option("--limits", metavar="A=70,B=2:5", help="The best value that each may reach, or low:high.")
@click.option("--method", metavar="joint|ordered|spread", default="joint", help="[joint]")
@plot_option
def improve(name: str, plot: Path | None, **options: Any) -> None:
    """Find the change that reaches a rival or a score."""
    from ..analysis import improvement

    result = improvement.improve(
        ranked(options, plot),
        name,
        options["overtake"],
        items(options["change"]),
        target_score=options["target_score"],
        limits=_by_name(items(options["limits"]) or [], "--limits"),
        method=options["method"],
    )
    _show(result, plot, lambda figures, ax: figures.plot_improvement(result, ax))


@click.command(epilog=FILE_HELP)
@table_options
@plot_option
@click.option("--plot-weight", metavar="CRITERION", help="Whose weight the figure varies. [the first]")
def stability(plot: Path | None, plot_weight: str | None, **options: Any) -> None:
    """Find how far each weight can move before the order changes."""
    from ..analysis.stability import weight_stability

    result = weight_stability(ranked(options, plot))
    _show(
        result, plot, lambda figures, ax: figures.plot_stability(result, plot_weight or result.ranking.criteria[0], ax)
    )


@click.command(epilog=FILE_HELP)
@table_options
@click.option("--by", metavar="aggregation|normalization|variant|weights", help="[aggregation]")
@click.option("--expert", "experts", metavar="NAME=3,2,1", multiple=True, help="An expert's weights; give several.")
@plot_option
def compare(by: str | None, experts: tuple[str, ...], plot: Path | None, **options: Any) -> None:
    """Rank one table in several ways, side by side."""
    from ..analysis import comparison

    if by and experts:
        raise InputError("Compare one thing at a time: give --by or --expert, not both.")
    weights = {name: items(text) for name, text in _by_name(list(experts), "--expert").items()}
    result = comparison.compare(ranked(options, plot), weights or by or "aggregation")
    _show(result, plot, lambda figures, ax: figures.plot_bump(result, ax))
    for frame in (result.to_frame(), (result.shares if by == "weights" else result.weights).round(4)):
        title = "rank of" if frame.index.name == "name" else "weight of"
        click.echo("\n" + columns([title, *frame.columns], frame.itertuples(), "l" + "r" * frame.shape[1]))


@click.command(epilog=FILE_HELP)
@table_options
def reversal(**options: Any) -> None:
    """Find the removals that change the order of the other alternatives."""
    from ..analysis.reversal import rank_reversal

    click.echo(rank_reversal(ranked(options)))


def _show(result: object, plot: Path | None, draw: Callable[[Any, Any], object]) -> None:
    if plot:
        from .. import figures
        from ..tables.writing import save

        save({plot: figure_file(plot, lambda ax: draw(figures, ax))})
    click.echo(result)


def _by_name(pairs: list[str], option: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = pair.rpartition("=")
        if not equals or name.strip() in found:
            raise InputError(f"{option} takes NAME=VALUE, with each name once, and cannot use {quoted(pair)}.")
        found[name.strip()] = value
    return found


COMMANDS = (explain, improve, stability, compare, reversal)
