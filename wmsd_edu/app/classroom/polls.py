"""The course's predictions, under the keys that their answers are counted by."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

from ...course.cases import CASES, Puzzle
from ...course.lessons.running import run_section
from ...course.lessons.source import Lesson, Prediction, Section, lessons
from ...course.route import route


@dataclass(frozen=True)
class Question:
    text: str
    options: tuple[str, ...]
    answer: str
    reason: str


@dataclass(frozen=True)
class Poll:
    title: str
    path: str
    """Where students answer it, after the app's address."""
    question: Callable[[], Question]
    """Nothing is computed until it is asked for."""


@cache
def polls() -> dict[str, Poll]:
    """In the order of the course."""
    found, by_slug = {}, {lesson.slug: lesson for lesson in lessons()}
    for station in route():
        name = station.key
        if station.is_lesson:
            for i, section in enumerate(by_slug[name].sections):
                if any(isinstance(block, Prediction) for block in section.blocks):
                    title, path = f"{station.title}, part {i + 1}", f"lessons?lesson={name}&part={i + 1}"
                    found[f"lesson-{name}-{i}-guess"] = Poll(title, path, partial(_of_lesson, by_slug[name], section))
        elif name in CASES:
            for i, make in enumerate(CASES[name][2]):
                title, path = f"{station.title}, question {i + 1}", f"{name}?question={i + 1}"
                found[f"{name}-guess-{i}"] = Poll(title, path, partial(_of_case, make))
    return found


def _of_lesson(lesson: Lesson, section: Section) -> Question:
    one = next(piece for piece in run_section(lesson, section, None) if isinstance(piece, Prediction))
    return Question(one.question, tuple(one.reasons), one.answer, one.reasons[one.answer])


@cache
def _of_case(make: Callable[[], Puzzle]) -> Question:
    one = make()
    return Question(one.question, one.options, one.answer, one.explanation)
