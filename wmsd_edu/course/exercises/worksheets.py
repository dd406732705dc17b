"""Printable worksheets, each with its own numbers, and a separate key."""

from collections.abc import Callable, Sequence
from string import ascii_lowercase

from ...errors import InputError
from ..printing import document, html
from . import exercise
from .model import Exercise

MOST = 200
USUAL_KINDS = ("utilities", "distances", "mean-deviation", "wm-wsd", "plane-formula", "order-points")
_BLANK = "\n\n\\_" + "\\_" * 39


def variants(kinds: Sequence[str], count: int, seed: int) -> list[list[Exercise]]:
    """Up to `count` sets of these exercises, no two sets alike. Some kinds have only a few variants."""
    if not kinds:
        raise InputError("No kind of exercise is chosen. Choose at least one.")
    if not 1 <= count <= MOST:
        raise InputError(f"The number of variants must be from 1 to {MOST}, not {count}.")
    found: dict[tuple[str, ...], list[Exercise]] = {}
    for own_seed in range(seed, seed + 20 * count + 50):
        drawn = [exercise(kind, own_seed) for kind in kinds]
        found.setdefault(tuple(one.text() for one in drawn), drawn)
        if len(found) == count:
            break
    return list(found.values())


def worksheets(kinds: Sequence[str], count: int, seed: int) -> dict[str, bytes]:
    """The files worksheets.html and key.html. Only the key shows the seeds, which would unlock the solutions."""
    sheets = variants(kinds, count, seed)
    if len(sheets) < count:
        raise InputError(f"These kinds give only {len(sheets)} different worksheets. Add a kind, or ask for fewer.")
    numbered = list(enumerate(sheets, 1))
    return {
        "worksheets.html": document("TOPSIS worksheets", [_sheet(number, sheet) for number, sheet in numbered]),
        "key.html": document("TOPSIS worksheets: key", [_key(number, sheet) for number, sheet in numbered]),
    }


def _sheet(number: int, sheet: list[Exercise]) -> str:
    heading = f"# Worksheet {number}\n\nKeep three decimals as you work. Name:{_BLANK}"
    return html(heading) + _listed(sheet, lambda one: one.markdown(_BLANK))


def _key(number: int, sheet: list[Exercise]) -> str:
    pointer = f"For full solutions, open the app's Practice page at variant {sheet[0].seed}."
    return html(f"# Key to worksheet {number}\n\n{pointer}") + _listed(sheet, _answers)


def _answers(one: Exercise) -> str:
    lines = []
    for letter, part in zip(ascii_lowercase, one.parts, strict=False):
        lines.append(f"({letter}) {part.prompt} **Answer:** {part.shown(part.key)}")
        lines.append("\n".join(f"- If {part.shown(slip)}: {mistake.value}" for mistake, slip in part.slips.items()))
    return "\n\n".join(lines)


def _listed(sheet: list[Exercise], text: Callable[[Exercise], str]) -> str:
    """Each exercise as an article, which print keeps on one page."""
    bodies = (html(f"## {i}. {one.title}\n\n{text(one)}") for i, one in enumerate(sheet, 1))
    return "".join(f"<article>\n{body}</article>\n" for body in bodies)
