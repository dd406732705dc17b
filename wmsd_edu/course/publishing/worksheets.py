"""Printable worksheets, each with its own numbers and with room to work."""

from collections.abc import Sequence

from ...errors import InputError
from ..exercises import picture
from ..exercises.model import Exercise
from ..exercises.questions import Choice, Grid, Number, Ordering, Part, Placement
from ..printing import html
from .answer_keys import answer_grid, key
from .paper import document, image
from .variants import Kind, variants
from .wording import grid, lettered, statement

_TOP = '<header><h1>Worksheet {}</h1><p class="answer">Name:</p></header><p>Keep three decimals as you work.</p>'


def worksheets(kinds: Sequence[Kind], count: int, seed: int | None = None) -> dict[str, bytes]:
    """Only the lecturer's two files show the seeds, which would unlock the solutions."""
    sheets = variants(kinds, count, seed)
    if len(sheets) < count:
        raise InputError(
            f"There are only {len(sheets)} different worksheets of this sort. Ask for fewer, or add a kind."
        )
    pages = [_sheet(*numbered) for numbered in enumerate(sheets, 1)]
    return {
        "worksheets.html": document("TOPSIS worksheets", pages, (f"Worksheet {i + 1}" for i in range(count))),
        "answers.html": document("TOPSIS worksheets: answers", [answer_grid(sheets)]),
        "key.html": document("TOPSIS worksheets: key", [key(sheets)]),
    }


def _sheet(number: int, sheet: list[Exercise]) -> str:
    headings = (f"{i}. {one.title}" for i, one in enumerate(sheet, 1))
    return _TOP.format(number) + "".join(map(on_paper, sheet, headings))


def on_paper(one: Exercise, heading: str) -> str:
    """In HTML, as is the heading. A page may end between two parts, but not before the first."""
    shown = image(picture.as_png(one.scene), picture.DESCRIPTION) if one.scene else ""
    first, *rest = (_part(letter, part, len(one.parts)) for letter, part in lettered(one))
    start = f"<h2>{heading}</h2>{html(statement(one))}{shown}{first}"
    return f"<article>{start}{''.join(rest)}</article>" if one.scene else f"<article>{start}</article>{''.join(rest)}"


def _part(letter: str, part: Part, count: int) -> str:
    prompt, lines, place = f"({letter}) {part.prompt}", 3, '<p class="answer">Answer:</p>'
    match part:
        case Grid():
            lines, place = 2, f'<div class="blank">{grid(part, [""] * len(part.labels))}</div>'
        case Choice():
            boxes = html("\n".join(f"- {option}" for option in part.options))
            lines, place = 2 * (count == 1), f'<div class="boxes">{boxes}</div>'
        case Placement():
            prompt, lines = f"{prompt} Mark the point in the picture, and show that it will do.", 6
        case Ordering():
            lines = 9
        case Number():
            lines = max(3, len(part.labels) + 1)
    room = f'<div class="room" style="--lines: {lines}"></div>'
    return f'<div class="part">{html(prompt)}{place + room if isinstance(part, Grid | Choice) else room + place}</div>'
