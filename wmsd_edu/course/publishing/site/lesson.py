"""A lesson as a page, one part to a screen. What follows a prediction stays hidden until the prediction is made."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

from ....live.scene import Scene
from ...exercises.model import Exercise
from ...lessons.running import BESIDE, Exhibit, Piece, run_section
from ...lessons.source import Code, Control, Lesson, Link, Prediction, Prose, Section
from . import markup
from .exercise import exercise_box
from .frame import Page, Screen, way_on
from .markup import link, tag

_SAME_ON_THE_SITE = ("playground", "practice", "2d", "4d", "students", "countries")


def lesson_page(lesson: Lesson) -> Page:
    screens = [Screen(section.title, _part(lesson, k)) for k, section in enumerate(lesson.sections)]
    aside = tag("p", link("This lesson as slides", f"slides-{lesson.slug}.html"), class_="small")
    return Page(f"lesson-{lesson.slug}", f"Lesson {lesson.title}", screens, "Part", aside)


def versions(lesson: Lesson, section: Section) -> Iterator[tuple[Piece, ...]]:
    """Each piece of the section, as it is under every option of the section's control."""
    options = section.control.options if section.control else (None,)
    return zip(*(run_section(lesson, section, option) for option in options), strict=True)


def shown(piece: Sequence[Any]) -> str:
    """One piece, given in all its versions."""
    if isinstance(piece[0], Scene):
        return markup.figure(*piece)
    drawn = [_html(one) for one in piece]
    return drawn[0] if len(set(drawn)) == 1 else markup.by_option(drawn)


def _html(piece: Piece) -> str:
    match piece:
        case Prose(markdown):
            return markup.prose(markdown)
        case Exhibit(markdown):
            return tag("div", markup.prose(markdown), class_="exhibit")
        case Prediction():
            return markup.prediction(f"**Predict.** {piece.question}", piece.reasons, piece.answer)
        case Control(_, label, options, default):
            return markup.control(label, options, default)
        case Link(label, page) if page in _SAME_ON_THE_SITE:
            return tag("p", link(f"{label} →", f"{page}.html"))
        case Link(label, _):
            return tag("p", f"{escape(label)}: ", link("this needs the app", "app.html"), ".", class_="small")
        case Code(source) if not source.endswith(".proof"):
            return tag("pre", tag("code", escape(source)))
        case Exercise():
            return exercise_box(piece, link("More variants", f"practice-{piece.kind}.html#part=2"))
    return ""


def _part(lesson: Lesson, position: int) -> str:
    section = lesson.sections[position]
    words: list[str] = []
    beside: list[str] = []
    predictions = 0
    for piece in versions(lesson, section):
        if not isinstance(piece[0], Code):
            (beside if isinstance(piece[0], BESIDE) else words).append(
                markup.after_predictions(predictions, shown(piece))
            )
        predictions += isinstance(piece[0], Prediction)
    end = [way_on([one.title for one in lesson.sections], position, lesson.slug, is_lesson=True)]
    if section.more:
        end.append(markup.folded(section.more.title, *map(shown, versions(lesson, section.more))))
    if any(isinstance(piece, Exercise) for piece, *_ in versions(lesson, section)):
        return "".join([*words, *end])
    return markup.columns(
        [tag("h2", escape(section.title)), *words, markup.after_predictions(predictions, *end)], beside
    )
