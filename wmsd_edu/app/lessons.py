"""A lesson, one part to a screen. What follows a prediction stays hidden until the prediction is made."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from urllib.parse import parse_qsl

import streamlit as st

from ..course.exercises.model import Exercise
from ..course.lessons.running import BESIDE, Exhibit, Piece, run_section
from ..course.lessons.source import Code, Control, Lesson, Link, Prediction, Prose, Section, lessons
from ..course.route import after, numbered_place
from ..live.scene import Scene
from . import address, keeping, travel
from .exercise_box import LAST_SEED, show_exercise
from .internals import arrive
from .live import show_scene
from .predictions import predict
from .prose import say
from .widgets import KEPT, stepper

_EXERCISE = re.compile(r'wmsd\.exercise\("([\w-]+)", seed=(\d+)\)')


def show() -> None:
    _translate_numbered_link()
    address.follow(_fields)
    lesson, section, key = _place()
    count, onward = len(lesson.sections), partial(travel.onward, lesson.slug, is_lesson=True)
    heading, steps = st.columns(2, gap="medium", vertical_alignment="center")
    heading.title(f"Lesson {lesson.title}")
    with steps:
        position = stepper(f"part-{lesson.slug}", count, "Part", onward, name="lesson")
    travel.note_place(lesson.slug, position + 1, count)
    with heading:
        arrive(f"Lesson {lesson.title}, part {position + 1}: {section.title}")

    pieces = run_section(lesson, section, st.session_state.get(f"{key}-choice"))
    shown = _up_to_an_open_prediction(pieces, key)
    if exercises := [piece for piece in pieces if isinstance(piece, Exercise)]:
        seed_key = f"{key}-seed"
        show_exercise(exercises[0].kind, st.session_state[seed_key], seed_key)
    else:
        words, beside = (
            st.columns(2, gap="medium")
            if any(isinstance(one, BESIDE) for one in pieces)
            else (st.container(), st.container())
        )
        with words, st.container(key="prose"):
            st.header(section.title, anchor=False)
            _draw([one for one in shown if not isinstance(one, (*BESIDE, Code))], key)
        with beside, st.container(key="beside"):
            _draw([one for one in shown if isinstance(one, BESIDE)], key)
    finished = len(shown) == len(pieces) and _is_answered(pieces[-1], key)
    with st.container(horizontal=True, vertical_alignment="bottom", horizontal_alignment="distribute"):
        with st.container(horizontal=True, width="content"):
            if finished:
                _way_on(lesson, position)
            if (lesson, position) == (lessons()[0], 0):
                travel.offer_last_place()
        titles = {one.slug: one.title for one in lessons()}
        st.selectbox("Go to another lesson", titles, format_func=titles.__getitem__, key="lesson", width=360, **KEPT)
    if finished:
        _for_the_curious(lesson, section, key)


def _translate_numbered_link() -> None:
    asked = st.query_params.to_dict()
    if asked and (place := numbered_place(asked.get("lesson", 1), asked.get("part", 1))):
        slug, part = place
        lesson = next(one for one in lessons() if one.slug == slug)
        seeded = [
            k for k, one in enumerate(lesson.sections, 1) if any(f"seed-{x}" in asked for x, _ in _exercises(one))
        ]
        st.query_params.from_dict(asked | {"lesson": slug, "part": str([*seeded, part][0])})


def _exercises(section: Section) -> list[tuple[str, str]]:
    return [found for block in section.blocks if isinstance(block, Code) for found in _EXERCISE.findall(block.source)]


def _place() -> tuple[Lesson, Section, str]:
    """The lesson, its part, and the start of the keys of all that is in that part."""
    lesson = next(one for one in lessons() if one.slug == st.session_state["lesson"])
    position = st.session_state[f"part-{lesson.slug}"]
    return lesson, lesson.sections[position], f"lesson-{lesson.slug}-{position}"


def _fields() -> Iterator[address.Field]:
    parts = {lesson.slug: len(lesson.sections) for lesson in lessons()}
    yield address.choice("lesson", "lesson", list(parts), always=True)
    slug = st.session_state["lesson"]
    yield address.position("part", f"part-{slug}", parts[slug])
    _, section, key = _place()
    if control := section.control:
        yield address.choice("choice", f"{key}-choice", control.options, control.default)
    for kind, seed in _exercises(section):
        yield address.number(f"seed-{kind}", f"{key}-seed", int(seed), 0, LAST_SEED)


def _is_answered(piece: Piece, key: str) -> bool:
    return not isinstance(piece, Prediction) or keeping.answers().get(f"{key}-guess") in list(piece.reasons)


def _up_to_an_open_prediction(pieces: Sequence[Piece], key: str) -> Sequence[Piece]:
    return next((pieces[: i + 1] for i, piece in enumerate(pieces) if not _is_answered(piece, key)), pieces)


def _draw(pieces: Sequence[Piece], key: str) -> None:
    for piece in pieces:
        match piece:
            case Prose(markdown) | Exhibit(markdown):
                say(markdown)
            case Prediction():
                predict(f"{key}-guess", f"**Predict.** {piece.question}", piece.reasons, piece.answer)
            case Control(_, label, options):
                st.segmented_control(label, options, format_func=str, required=True, key=f"{key}-choice", **KEPT)
            case Scene():
                show_scene(piece, f"{key}-scene")
            case Link(label, page, query):
                st.page_link(st.session_state["pages"][page], label=f"{label} →", query_params=parse_qsl(query))
            case Code(source):
                st.code(source, wrap_lines=True)


def _way_on(lesson: Lesson, position: int) -> None:
    if position + 1 < len(lesson.sections):
        label, step = f"On to: {lesson.sections[position + 1].title}", {f"part-{lesson.slug}": position + 1}
        st.button(label, type="primary", key="way-on", on_click=st.session_state.update, args=(step,))
    elif (station := after(lesson.slug, True)) and st.button(f"On to: {station.title}", type="primary"):
        travel.go(station)


def _for_the_curious(lesson: Lesson, section: Section, key: str) -> None:
    """Nothing here is run or proved until it is opened."""
    if section.more:
        with (box := st.expander(section.more.title, key=f"{key}-more", on_change="rerun")):
            if box.open:
                more = run_section(lesson, section.more)
                _draw([one for one in more if not (isinstance(one, Code) and one.source.endswith(".proof"))], key)
