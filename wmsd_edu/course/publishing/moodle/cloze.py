"""A whole exercise as one Cloze question. Each number and each choice earns one mark."""

import re
from collections.abc import Sequence
from html import escape
from xml.etree.ElementTree import Element

from ...exercises.model import Exercise
from ...exercises.questions import Grid, Number, Part
from ...printing import html
from ..wording import grid, lettered
from .answers import Answer, is_shuffled, numerical, options
from .elements import HOW_TO_WRITE, Category, hint_for, question


def whole_exercises(drawn: Sequence[Exercise], solutions: Sequence[str]) -> Category:
    return f"Whole exercises/{drawn[0].kind}", list(map(_question, drawn, solutions))


def _question(one: Exercise, solution: str) -> Element:
    asked = [html(f"*{HOW_TO_WRITE}*")] * any(isinstance(part, Number) for part in one.parts)
    asked += [html(f"({letter}) {part.prompt}", "tex") + _gaps(one, part) for letter, part in lettered(one)]
    hints = "\n\n".join(f"({letter}) {hint_for(part)}" for letter, part in lettered(one))
    return question("cloze", f"{one.title}, variant {one.seed}", one, "".join(asked), solution, hints)


def _gaps(one: Exercise, part: Part) -> str:
    if not isinstance(part, Number):
        return f"<div>{_gap('MULTICHOICE_VS' if is_shuffled(part) else 'MULTICHOICE_V', options(one, part))}</div>\n"
    gaps = [_gap("NUMERICAL", answers) for answers in numerical(one, part)]
    if isinstance(part, Grid):
        return grid(part, gaps, "tex")
    return f"<p>[ {' , '.join(gaps)} ]</p>\n" if len(gaps) > 1 else f"<p>{gaps[0]}</p>\n"


def _gap(form: str, answers: Sequence[Answer]) -> str:
    """Such as {1:NUMERICAL:=0.75:0.006#Right.~0.25:0.006#It looks as if…}."""

    def written(answer: Answer) -> str:
        text = f"{answer.text}:{answer.tolerance}" if answer.tolerance else _inside(answer.text)
        return f"{'=' * answer.right}{text}#{_inside(answer.feedback)}"

    return f"{{1:{form}:{'~'.join(map(written, answers))}}}"


def _inside(markdown: str) -> str:
    """Moodle decodes the entities in a gap once, and takes } # and ~ as its own signs."""
    line = html(markdown, "tex").strip().removeprefix("<p>").removesuffix("</p>")
    return re.sub("[}#]", r"\\\g<0>", escape(line, quote=False)).replace("~", "&#126;")
