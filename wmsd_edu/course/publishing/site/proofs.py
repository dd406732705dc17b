"""The proofs as one page, and their pictures. Each proof is checked as it is written."""

from collections.abc import Mapping, Sequence
from html import escape
from io import BytesIO

from PIL import Image

from ....figures.saving import blank, figure_bytes
from ....symbolic import definitions as d
from ....symbolic.notation import formula
from ....symbolic.prover.proof import Proof
from ....symbolic.prover.theorem import Theorem
from ....symbolic.theorems import SUBJECTS
from ...proof_pictures import PICTURES
from .frame import Page, Screen, in_site
from .markup import columns, folded, link, listing, prose, tag

_CHECKED = (
    "sympy checked every step when these pages were made, with the number of criteria n left as a symbol. "
    "The formulas that it checked are the ones that compute the rankings."
)
_SUBSTITUTION = r"$\left. x \right|_{a \to b}$ is the value of $x$ when we put $b$ in the place of $a$."


def proof_files(subjects: Mapping[str, Sequence[Theorem]] = SUBJECTS) -> dict[str, bytes]:
    proofs = [theorem.proof for theorems in subjects.values() for theorem in theorems]
    lists = (
        tag("section", tag("h2", escape(name)), listing(link(one.title, f"#part={one.proof.name}") for one in theorems))
        for name, theorems in subjects.items()
    )
    claims = tag("p", "To test a claim of your own, ", link("you need the app", "app.html"), ".")
    screens = [Screen("", claims + tag("div", *lists, class_="cards"), "all")]
    files: dict[bytes, str] = {}  # several theorems share a picture
    for proof, following in zip(proofs, [*proofs[1:], None], strict=True):
        image, description = _picture(proof.name)
        screens.append(_screen(proof, following, files.setdefault(image, f"proof-{proof.name}.webp"), description))
    symbols = [*(f"{formula(one).markdown()} &ensp; {one.meaning}" for one in d.GLOSSARY), _SUBSTITUTION]
    aside = folded("What the symbols mean", *map(prose, symbols)) + tag("p", _CHECKED, class_="small")
    page = Page("proofs", "The proofs", screens, aside=aside)
    return {page.file: in_site(page)} | {name: image for image, name in files.items()}


def _screen(proof: Proof, following: Proof | None, image: str, description: str) -> Screen:
    words = [tag("h2", escape(proof.title)), prose(f"{proof.summary}\n\n{proof.statement_markdown()}")]
    picture = [
        tag("img", src=image, alt=description),
        tag("p", escape(description), class_="small", aria_hidden="true"),
    ]
    ways = [link("All proofs", "#part=all")]
    if following:
        ways.append(link(f"On to: {following.title}", f"#part={following.name}", "primary"))
    body = columns(words, picture) + prose(proof.steps_markdown()) + tag("p", *ways, class_="row")
    return Screen(proof.title, body, proof.name)


def _picture(name: str) -> tuple[bytes, str]:
    ax, small = blank(), BytesIO()
    description = PICTURES[name](ax)
    Image.open(BytesIO(figure_bytes(ax.figure, dpi=100))).convert("RGB").save(small, "webp", quality=80)
    return small.getvalue(), description
