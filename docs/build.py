"""Rewrites the parts of the manual that come from the library. Run `python -m docs.build` in the environment."""

import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import Any

import wmsd_edu as wmsd
from wmsd_edu.course.proof_pictures import PICTURES
from wmsd_edu.figures.saving import blank, figure_bytes
from wmsd_edu.figures.style import PICTURE_SIZE, collecting
from wmsd_edu.paper import errata
from wmsd_edu.symbolic.definitions import GLOSSARY
from wmsd_edu.symbolic.notation import formula
from wmsd_edu.symbolic.prover.proof import Proof

DOCS = Path(__file__).parent
_NOTICE = "<!-- Written by docs/build.py. -->"


def theorems_page() -> str:
    definitions = [f"- {formula(quantity).markdown()}: {quantity.meaning}" for quantity in GLOSSARY]
    text = "\n\n".join(
        [
            f"{_NOTICE}\n# Definitions and theorems",
            "Printed from the symbolic layer. Section numbers are the paper's. "
            "[Mathematics](mathematics.md) says how the steps are checked.",
            "## Definitions",
            "\n".join(definitions),
            *(_subject(subject, proofs) for subject, proofs in groupby(wmsd.verify(), lambda proof: proof.subject)),
        ]
    )
    return re.sub(r"\$([^$]+)\$", r"$`\1`$", text) + "\n"  # backticks keep Markdown's escapes out of the LaTeX


def _subject(subject: str, proofs: Iterable[Proof]) -> str:
    """Each theorem has its picture after its summary."""
    lines = [f"## {subject}"]
    for proof in proofs:
        image = f'<img src="{_image(proof.name)}" width="420" alt="{PICTURES[proof.name](blank())}">'
        lines += [f"### {proof.title}", proof.summary, image, proof.statement_markdown(), proof.steps_markdown()]
    return "\n\n".join(lines)


def _image(name: str) -> str:
    """Theorems that have the same picture share a file."""
    return f"images/proofs/{next(first for first, draw in PICTURES.items() if draw is PICTURES[name])}.png"


def errata_page() -> str:
    counts = [f"| {part} | {len(all_)} | {sum(c.agrees for c in all_)} |" for part, all_ in errata.audit().items()]
    rows = [f"| {c.where} | {c.printed} | {c.exact} | {c.cause} |" for c in errata.errata()]
    lines = [
        f"{_NOTICE}\n# The manuscript's errata\n",
        "This compares the authors' manuscript, arXiv:2306.07706, with exact arithmetic, as `wmsd-edu errata` does.",
        "The journal's version may differ. A number or a vector agrees if the exact one, with halves rounded up,",
        "gives the printed digits. None of these slips touches the paper's theorems.\n",
        "| in the manuscript | printed | agree |\n| --- | --- | --- |",
        *counts,
        "\n| where | printed | exact | why the manuscript differs |\n| --- | --- | --- | --- |",
        *rows,
    ]
    return "\n".join(lines) + "\n"


PAGES = {"theorems.md": theorems_page, "errata.md": errata_page}


def draw_figures() -> None:
    """Each image in figures.md is drawn by the code block above it."""
    namespace: dict[str, Any] = {}
    page = (DOCS / "figures.md").read_text(encoding="utf-8")
    for code, image in re.findall(r"```python\n(.*?)```\n(?:\n!\[[^]]*\]\((.*?)\))?", page, re.S):
        with collecting() as figures:
            exec(code, namespace)
        if image:
            figures[-1].savefig(DOCS / image, dpi=90)
    for name, draw in PICTURES.items():
        draw(ax := blank(PICTURE_SIZE))
        (DOCS / _image(name)).write_bytes(figure_bytes(ax.figure, dpi=70))


def photograph_app() -> None:
    from benchmarks.serving import chromium, serve

    with serve() as server, chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 640}, reduced_motion="reduce")
        page.goto(server.url)
        page.locator("[data-test-script-state=notRunning] wmsd-scene svg text").first.wait_for()
        page.wait_for_timeout(2000)
        page.screenshot(path=DOCS / "images" / "app.png")


if __name__ == "__main__":
    for name, write in PAGES.items():
        (DOCS / name).write_text(write(), encoding="utf-8")
    draw_figures()
    photograph_app()
