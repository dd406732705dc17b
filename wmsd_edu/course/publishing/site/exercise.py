"""One exercise with its answer boxes, hints, key and solution. Lessons and practice share it."""

import re
from html import escape
from string import ascii_lowercase

from ...exercises.model import Exercise
from ...exercises.picture import as_table
from ...exercises.questions import Formula, Grid, Number, Part, Placement
from .keys import keys, options
from .markup import columns, data, figure, folded, phrase, prose, tag

_ADVICE = {
    Formula: "Here you choose among a few formulas. In the app you type your own.",
    Placement: "Here you choose among a few points, given as M; SD. Drag X to try them. The app marks any point.",
}
_NUMBERS = "Type numbers such as 0.75 or 3/4, and keep three decimals."
_NOT_CARRIED = "Correct each answer before you go on: only the app follows an error into the later parts."


def exercise_box(exercise: Exercise, more: str) -> str:
    """`more` is a link to another variant."""
    parts, name = exercise.parts, f"{exercise.kind}-{exercise.seed}"
    typed = sum(isinstance(part, Number) for part in parts)
    advice = " ".join([_NUMBERS] * (typed > 0) + [_NOT_CARRIED] * (typed > 1))
    sheet = [
        advice and tag("p", advice, class_="small"),
        tag("div", *map(_question, ascii_lowercase, parts), class_="questions"),
        tag("p", tag("button", "Check", class_="primary"), more, tag("b", role="status"), class_="row check"),
    ]
    given = [tag("h2", escape(exercise.title)), prose(exercise.statement)]
    if scene := exercise.scene:
        numbers = folded("The points as numbers" + ", at the start" * scene.movable, prose(as_table(scene)))
        given += [figure(scene), numbers]
    return tag(
        "div",
        columns([tag("div", *given, class_="given")], [tag("form", *sheet, autocomplete="off")]),
        folded("Show the solution", prose(exercise.solution)),
        data(keys(exercise)),
        class_="exercise",
        data_name=name,
    )


def _question(letter: str, part: Part) -> str:
    advice = _ADVICE.get(type(part), "")
    return tag(
        "fieldset",
        tag("legend", f"({letter}) {phrase(part.prompt)}"),
        advice and tag("p", advice, class_="small"),
        _boxes(letter, part),
        tag("div", role="status"),
        folded("Hint", prose(part.hint)),
    )


def _boxes(letter: str, part: Part) -> str:
    if not isinstance(part, Number):
        texts = (re.sub(r"^\$(?=[^$]+\$$)", r"$\\displaystyle ", part.shown(answer)) for answer in options(part))
        labels = (tag("label", tag("input", type="radio", name=letter), tag("span", phrase(text))) for text in texts)
        return tag("div", *labels, class_="row")
    boxes = [tag("input", aria_label=label, maxlength=40) for label in part.labels]
    if not isinstance(part, Grid):
        return tag("div", *boxes, class_="boxes")
    width = len(part.columns)
    head = tag("tr", *(tag("th", escape(name), scope="col") for name in (part.corner, *part.columns)))
    rows = (
        tag("tr", tag("th", escape(name), scope="row"), *(tag("td", box) for box in boxes[i * width : (i + 1) * width]))
        for i, name in enumerate(part.rows)
    )
    return tag("div", tag("table", head, *rows), class_="table")
