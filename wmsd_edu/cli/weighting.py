"""wmsd-edu weights."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click
from click.core import ParameterSource

from ..errors import InputError
from ..text import listed
from .options import FILE_HELP, check_outputs, ranked, table_options
from .plots import figure_file, live_plot_option
from .terminal import note

if TYPE_CHECKING:
    from ..live.scene import Scene
    from ..numeric.ranking import Ranking
    from ..weighting.derivation import Derivation

_READING = ("sheet", "encoding", "delimiter", "cells")


@click.command(epilog=FILE_HELP)
@table_options
@click.option("--method", metavar="NAME", help="One of those above. [entropy]")
@click.option(
    "--format",
    "form",
    type=click.Choice(["text", "markdown", "csv", "latex", "xlsx"]),
    help="[text, or by the output's suffix]",
)
@click.option("-o", "--output", type=click.Path(path_type=Path), help="Save the working here. XLSX has live formulas.")
@live_plot_option
def weights(method: str | None, form: str | None, output: Path | None, plot: Path | None, **options: Any) -> None:
    """Derive weights, and print the working table by table.

    \b
    Method                           FILE holds
    entropy, entropy-minmax, critic  a table of alternatives
    ahp, ahp-geometric, ahp-mean     a matrix of comparisons
    order                            the criteria, the most important first
    ahp=MATRIX.csv, order=A,B,C      a table of alternatives
    """
    from ..figures.weighting import plot_weights
    from ..tables import writing
    from ..weighting import FROM_DATA, check_method, method_in
    from ..weighting.derivation import Derivation
    from ..working.weights import weights_file

    given = options["weights"]
    method = method or (given if given and method_in(given.partition("=")[0]) else "entropy")
    note(["This command derives the weights, so --weights is not used."] * (given not in (None, method)))
    form = form or (writing.format_of(output, prose=True) if output else "text")
    if form == "xlsx" and not output:
        raise InputError("A workbook cannot be printed. Name a file for it with -o.")
    name = check_method(method.partition("=")[0])
    if name in FROM_DATA or "=" in method:
        ranking = ranked(options | {"weights": method}, output, plot, quiet=True)
        derived = ranking.problem.derivation
        assert isinstance(derived, Derivation)
        note(one for one in ranking.problem.notes if one not in derived.notes)
    else:
        ranking, derived = None, _from_judgements(name, options, [path for path in (output, plot) if path])
    note(derived.notes)
    files = {output: weights_file(derived, form)} if output else {}
    if plot:
        files[plot] = figure_file(plot, lambda ax: plot_weights(derived, ax), lambda: _scene(ranking))
    writing.save(files)
    if not output:
        click.echo(weights_file(derived, form, with_notes=False), nl=False)


def _from_judgements(method: str, options: dict[str, Any], outputs: list[Path]) -> "Derivation":
    from ..tables.reading.comparisons import read_comparisons, read_order
    from ..tables.reading.files import identity
    from ..weighting import derive_weights

    context = click.get_current_context()
    given = (name for name in options if context.get_parameter_source(name) != ParameterSource.DEFAULT)
    if unused := [f"--{name.replace('_', '-')}" for name in given if name not in ("file", "weights", *_READING)]:
        raise InputError(f"With the method {method}, FILE is not a table of alternatives. Leave {listed(unused)} out.")
    source = sys.stdin.buffer if options["file"] == "-" else options["file"]
    check_outputs(outputs, identity(source))
    read = read_order if method == "order" else read_comparisons
    return derive_weights(read(source, **{name: options[name] for name in _READING}), method)


def _scene(ranking: "Ranking | None") -> "Scene":
    from ..analysis.comparison import weight_sets
    from ..live.scene import Scene

    if ranking is None:
        raise InputError(
            "The live figure needs alternatives. Give your table as FILE, with --method ahp=MATRIX or order=A,B,C."
        )
    return Scene(ranking, weight_sets=weight_sets(ranking))


COMMANDS = (weights,)
