"""A lesson as slides. Here each part is cut at its predictions; `js/deck.js` cuts again whatever does not fit."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from string import ascii_lowercase
from typing import Any

from ...exercises.model import Exercise
from ...exercises.questions import Choice, Grid, Part, Placement
from ...lessons.running import BESIDE
from ...lessons.source import Code, Control, Lesson, Link, Notes, Prediction, Prose, Section
from .frame import Page, Screen
from .lesson import shown, versions
from .markup import columns, figure, listing, phrase, prose, tag

_KEYS = (
    "**→** or **Space**: go on, or show the answer",
    "**←**: go back",
    "**N**: the lecturer's notes",
    "**F**: full screen",
)


def deck(lesson: Lesson) -> Page:
    title = f"Lesson {lesson.title}"
    cover = tag("div", tag("h1", escape(title)), listing(map(phrase, _KEYS)), class_="cover")
    screens = [Screen("", columns([cover]))]
    for section in lesson.sections:
        screens += _section(lesson, section)
    return Page(f"slides-{lesson.slug}", title, screens, is_deck=True)


def _section(lesson: Lesson, section: Section) -> Iterator[Screen]:
    pieces = list(versions(lesson, section))
    notes = [shown([Prose(piece.markdown)]) for piece, *_ in pieces if isinstance(piece, Notes)]
    words: list[str] = []
    beside: list[str] = []
    waiting = ""  # a control, which stays with what it changes
    for piece in pieces:
        match first := piece[0]:
            case Exercise():
                yield from _exercise(first)
                return
            case Prediction():
                yield _slide(section.title, [*words, _question(first, revealed=False)], beside, notes)
                words = [_question(first, revealed=True)]
            case Control():
                waiting = shown(piece)
            case Link(label):
                words[-1:] = [tag("div", *words[-1:], tag("p", f"In the app: {escape(label)}", class_="small"))]
            case Code() | Notes():
                pass
            case _ if isinstance(first, BESIDE):
                beside.append(tag("div", waiting, shown(piece)))
                waiting = ""
            case _:
                _add_words(words, piece)
    yield _slide(section.title, words, beside, notes)


def _add_words(words: list[str], piece: Sequence[Any]) -> None:
    """A slide may end after any paragraph, except one that leads to a formula or a list."""
    if len(set(piece)) > 1:
        words.append(shown(piece))
        return
    for paragraph in re.split(r"\n\n(?=\S)", piece[0].markdown):
        leading = words.pop() if words and paragraph.startswith((r"$\displaystyle", "- ", "1. ")) else ""
        words.append(tag("div", leading, prose(paragraph)))


def _slide(title: str, words: Sequence[str], beside: Sequence[str], notes: Sequence[str] = ()) -> Screen:
    aside = tag("aside", *notes, aria_label="The lecturer's notes") if notes else ""
    return Screen(title, tag("h1", escape(title)) + columns(words, beside) + aside)


def _question(prediction: Prediction, revealed: bool) -> str:
    """The options have letters, for a show of hands."""

    def option(text: str, reason: str) -> str:
        if not revealed:
            return tag("li", phrase(text))
        right = text == prediction.answer
        verdict = tag("b", f"{phrase(text)} ✓") if right else f"{phrase(text)} ✗"
        return tag("li", verdict, tag("p", phrase(reason)), class_="right" if right else "wrong")

    options = tag("ol", *(option(*pair) for pair in prediction.reasons.items()), type="A")
    return tag("div", prose(f"**Predict.** {prediction.question}"), options, class_="question")


def _exercise(exercise: Exercise) -> Iterator[Screen]:
    """First the questions, and then the same with their answers."""
    statement: list[str] = []
    _add_words(statement, [Prose(exercise.statement)])
    for title, revealed in ((f"Exercise: {exercise.title}", False), (f"Answers: {exercise.title}", True)):
        questions = [
            tag("div", prose(f"({letter}) {part.prompt}"), _answer(part) if revealed else _choices(part))
            for letter, part in zip(ascii_lowercase, exercise.parts, strict=False)
        ]
        if exercise.scene:
            yield _slide(title, [*statement, *questions], [figure(exercise.scene)])
        else:
            yield _slide(title, statement, questions)


def _choices(part: Part) -> str:
    return tag("p", " / ".join(map(phrase, part.options)), class_="small") if isinstance(part, Choice) else ""


def _answer(part: Part) -> str:
    key = "For example: " * isinstance(part, Placement) + part.shown(part.key)
    if isinstance(part, Grid):
        cells, width = part.cells(part.key), len(part.columns)
        rows = [[name, *cells[i * width : (i + 1) * width]] for i, name in enumerate(part.rows)]
        key = "\n".join(
            f"| {' | '.join(row)} |" for row in [[part.corner, *part.columns], ["---"] * (width + 1), *rows]
        )
    return tag("div", prose(key), class_="said right")
