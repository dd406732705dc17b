"""wmsd-edu uncertain."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from ..text import columns, items
from .options import BUILT_IN, FILE_HELP, check_outputs, given_weights, read_problem, reading_options, table_options
from .plots import figure_file, live_plot_option
from .terminal import note

if TYPE_CHECKING:
    from ..analysis.uncertain import UncertainRanking
    from ..live.scene import Scene
    from ..numeric.ranges import Ranges

_CELLS_HELP = 'A cell may be like 0.91 ± 0.02, 5 to 7 or (4; 5; 7), and two columns like "Price low" and "Price high".'


@click.command(epilog=f"{FILE_HELP}\n\n{_CELLS_HELP}")
@table_options
@click.option("--within", metavar="5%", help="Give each exact value this margin.")
@click.option("--missing-as-domain", is_flag=True, help="Let a missing value be anywhere in its domain.")
@live_plot_option
def uncertain(within: str | None, missing_as_domain: bool, plot: Path | None, **options: Any) -> None:
    """Find what is certain when values are ranges, or are missing."""
    from ..analysis.uncertain import rank_ranges

    ranges, outputs = _read_ranges(options, missing_as_domain), [plot] if plot else []
    check_outputs(outputs, ranges.problem.source)
    domains = items(options["domains"])
    domains = domains * len(ranges.problem.criteria) if domains and len(domains) == 1 else domains
    ranges = ranges.with_settings(None, items(options["types"]), domains).completed(within, missing_as_domain)
    ranges = ranges.with_settings(given_weights(ranges.middle_problem, options, outputs))
    method = ("aggregation", "normalization", "tie_decimals", "costs", "squared_weights")
    result = rank_ranges(ranges, **{name: options[name] for name in method})
    note([*result.notes, f"{result.ranking.method}."])
    if plot:
        from ..figures.regions import plot_regions
        from ..tables.writing import save

        save({plot: figure_file(plot, lambda ax: plot_regions(result, ax), lambda: _scene(result))})
        note([result.about_regions])
    frame = result.to_frame()
    rows = ((name, f"{low:.4f}", f"{high:.4f}", *ranks) for name, low, high, *ranks in frame.itertuples())
    click.echo(f"{result}\n\n{columns(['name', *frame.columns], rows, 'lrrrr')}")


def _read_ranges(options: dict[str, Any], keep_missing: bool) -> "Ranges":
    from ..numeric.ranges import Ranges
    from ..tables.reading import read_ranges

    if (file := options["file"]).startswith(BUILT_IN):
        return Ranges.of(problem := read_problem(options), problem.values)
    return read_ranges(sys.stdin.buffer if file == "-" else file, keep_missing, **reading_options(options))


def _scene(result: "UncertainRanking") -> "Scene":
    from ..live.scene import Scene

    return Scene(result.ranking, ("plane",), int(result.ranking.order[0]), regions=result.regions(), height=480)


COMMANDS: tuple[click.Command, ...] = (uncertain,)
