"""The commands for learning: the app, the proofs, the paper's examples and its errata."""

from pathlib import Path

import click

from ..text import columns
from .plots import figure_file, plot_option
from .terminal import note

_text_or_markdown = click.option(
    "--format",
    "form",
    type=click.Choice(["text", "markdown"]),
    default="text",
    help="Plain text, or Markdown with LaTeX.",
)


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets a class connect.")
@click.option("--port", type=click.IntRange(1, 65535), help="By default, the first free one from 8501.")
def app(host: str, port: int | None) -> None:
    """Open the app in a browser."""
    from ..app.launch import launch

    launch(host, port)


@click.command()
@_text_or_markdown
def verify(form: str) -> None:
    """Check and print every proof. Exits with 1 if one fails."""
    from ..symbolic.theorems import verify as check

    proofs = check()
    click.echo(proofs._repr_markdown_() if form == "markdown" else repr(proofs))
    proved = sum(proof.proved for proof in proofs)
    click.echo(f"\n{proved} of {len(proofs)} theorems proved.")
    if proved < len(proofs):
        raise SystemExit(1)


@click.command(context_settings={"ignore_unknown_options": True})  # a claim may start with a minus
@click.argument("text", metavar="CLAIM")
@_text_or_markdown
@plot_option
def claim(text: str, form: str, plot: Path | None) -> None:
    """Prove or refute a claim, such as "WSD <= m/2". Exits with 1 unless it is proved.

    The names are WM, WSD, m, M, SD, I, A, R, dp, dm, u, v and w. Conditions follow an if:
    "R >= 1/2 if WM >= m/2". The figure shows the counterexample.
    """
    from ..analysis.claims import check_claim

    answer = check_claim(text)
    if plot and (example := answer.ranking):
        from ..figures.constructions import draw_counterexample
        from ..tables.writing import save

        save({plot: figure_file(plot, lambda ax: draw_counterexample(ax, example))})
    elif plot:
        note(["There is no counterexample, so nothing was drawn."])
    click.echo(answer._repr_markdown_() if form == "markdown" else repr(answer))
    if answer.verdict != "proved":
        raise SystemExit(1)


@click.command()
@click.argument("name", type=click.Choice(["2d", "4d"], case_sensitive=False))
@_text_or_markdown
def example(name: str, form: str) -> None:
    """Work through one of the paper's examples, step by step."""
    from ..course.worked import work_through
    from ..numeric.ranking import rank
    from ..paper.examples import EXAMPLES

    worked = work_through(rank(EXAMPLES[name].problem), 0)
    click.echo(f"{EXAMPLES[name].title}\n\n{worked._repr_markdown_() if form == 'markdown' else worked}")


@click.command()
def errata() -> None:
    """Compare the manuscript's printed numbers with exact ones."""
    from ..paper import errata as paper

    counts = [(part, len(found), sum(one.agrees for one in found)) for part, found in paper.audit().items()]
    click.echo(columns(["in the manuscript", "printed", "agree"], counts, "lrr"))
    for found in paper.errata():
        click.echo(f"\n{found.where}\n    printed  {found.printed}\n    exact    {found.exact}\n    {found.cause}")


COMMANDS = (app, verify, claim, example, errata)
