"""A lesson, one section at a time. What follows a prediction stays hidden until the prediction is made."""

import re
from collections.abc import Iterator
from functools import lru_cache

import pandas as pd
import streamlit as st
import sympy as sp

from ..course.exercises.model import Exercise
from ..course.lessons.running import LONGEST_VALUE, Output, run_section
from ..course.lessons.source import Code, Lesson, Prediction, Prose, Section, lessons
from ..text import markdown
from . import address, keeping
from .exercise_box import LAST_SEED, show_exercise
from .internals import scroll_to_top
from .widgets import KEPT, picture, stepper, table

_EXERCISE = re.compile(r'wmsd\.exercise\("([\w-]+)", seed=(\d+)\)')


def show() -> None:
    by_number = dict(enumerate(lessons(), 1))
    address.follow(_fields)
    heading, menu = st.columns([3, 2], vertical_alignment="bottom")
    titles = {number: lesson.title for number, lesson in by_number.items()}
    choice = {"key": "lesson", **KEPT}
    number = menu.selectbox("Lesson", titles, format_func=titles.__getitem__, label_visibility="collapsed", **choice)
    lesson = by_number[number]
    heading.title(f"Lesson {lesson.title}")
    position = stepper(f"lesson-{number}", len(lesson.sections), "Part")
    with heading:
        scroll_to_top((number, position))
    _progress(number, position)
    with st.container(key="prose"):
        finished = _section(lesson, lesson.sections[position], f"lesson-{number}-{position}")
        if finished and position + 1 < len(lesson.sections):
            _go(f"On to: {lesson.sections[position + 1].title}", {f"lesson-{number}": position + 1})
        elif finished and number + 1 in titles:
            _go(f"On to lesson {titles[number + 1]}", {"lesson": number + 1})
        elif finished:
            st.page_link(st.session_state["pages"]["practice"], label="That is the whole course. On to Practice →")


def _fields() -> Iterator[address.Field]:
    """The lesson, its part, and what can be changed in that part."""
    yield address.choice("lesson", "lesson", range(1, len(lessons()) + 1))
    number = st.session_state["lesson"]
    sections = lessons()[number - 1].sections
    yield address.position("part", f"lesson-{number}", len(sections))
    position = st.session_state[f"lesson-{number}"]
    for block in sections[position].blocks:
        key = f"lesson-{number}-{position}"
        for knob in block.knobs if isinstance(block, Code) else ():
            yield address.words(f"try-{knob.name}", f"{key}-{knob.name}", knob.value, LONGEST_VALUE)
        for kind, seed in _EXERCISE.findall(block.source) if isinstance(block, Code) else ():
            yield address.number(f"seed-{kind}", f"{key}-{kind}", int(seed), 0, LAST_SEED)


def _progress(number: int, position: int) -> None:
    """Remember the reader's place, and offer it to one who comes back to the very beginning."""
    places = [[n, k] for n, lesson in enumerate(lessons(), 1) for k in range(len(lesson.sections))]
    last = keeping.answers().get("lesson-place")
    if [number, position] != places[0]:
        keeping.remember("lesson-place", [number, position])
    elif last in places[1:]:
        n, k = places[places.index(last)]
        _go(f"Go on where you stopped: lesson {n}, part {k + 1}", {"lesson": n, f"lesson-{n}": k})


def _go(label: str, changes: dict[str, int]) -> None:
    st.button(label, type="primary", on_click=st.session_state.update, args=(changes,))


def _section(lesson: Lesson, section: Section, key: str) -> bool:
    """Returns whether the reader has reached its end."""
    st.header(section.title, anchor=False)
    knobs = {knob.name: knob.value for block in section.blocks if isinstance(block, Code) for knob in block.knobs}
    changes = tuple((name, typed) for name in knobs if (typed := st.session_state[f"{key}-{name}"]) != knobs[name])
    for i, block in enumerate(section.blocks):
        if isinstance(block, Prose):
            st.markdown(block.markdown)
        elif isinstance(block, Prediction):
            with st.container(border=True):
                st.markdown(block.question)
                if (
                    st.radio(
                        "Choose one to read on", block.options, None, **keeping.remembered(f"{key}-{i}", block.options)
                    )
                    is None
                ):
                    return False
        else:
            _code(block, _outputs(lesson, section, changes).get(block, Output()), key)
    return True


@lru_cache(maxsize=96)
def _outputs(lesson: Lesson, section: Section, changes: tuple[tuple[str, str], ...]) -> dict[Code, Output]:
    return run_section(lesson, section, dict(changes))


def _code(code: Code, output: Output, key: str) -> None:
    value = output.value
    if isinstance(value, Exercise):
        seed_key = f"{key}-{value.kind}"
        with st.container(border=True):
            return show_exercise(value.kind, st.session_state.setdefault(seed_key, value.seed), seed_key)
    if code.is_worth_reading:
        st.expander("The Python", expanded="sp." in code.source).code(code.source, wrap_lines=True)
    for knob in code.knobs:
        label = f"`{knob.name}`: try {markdown(knob.advice)}"
        st.text_input(label, key=f"{key}-{knob.name}", max_chars=LONGEST_VALUE, **KEPT)
    if output.error:
        st.error(markdown(output.error))
    if output.printed:
        st.code(output.printed, language=None, wrap_lines=True)
    if isinstance(value, pd.DataFrame):
        table(
            value.round(4),
            f"A table with the columns {', '.join(map(str, value.columns))} and {len(value)} rows.",
            None,
        )
    elif isinstance(value, sp.Basic):
        st.latex(sp.latex(value))
    elif value is not None:
        st.container(border=True).markdown(value._repr_markdown_())
    for image in output.figures:
        picture(image, code.figure_description, width="content")
    return None
