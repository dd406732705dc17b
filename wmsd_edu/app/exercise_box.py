"""One exercise with its answer boxes, hints, feedback and solution. Lessons and practice share it."""

from string import ascii_lowercase

import streamlit as st

from ..course.exercises import TITLES, exercise
from ..course.exercises.model import Exercise, said
from ..course.exercises.parts import Choice, Formula, Number, Ordering, Part
from ..grammar import LONGEST
from . import keeping
from .widgets import KEPT

LAST_SEED = 10**9
_BOXES = {"right": "success", "carried": "success", "mistake": "warning", "wrong": "warning", "unread": "info"}


def solved() -> dict[str, list[str]]:
    """For each kind, the seeds that this visitor has solved."""
    found: dict[str, list[str]] = {}
    for key in keeping.answers():
        kind, _, seed = key.removeprefix("solved-").rpartition("-")
        if key.startswith("solved-") and kind in TITLES:
            found.setdefault(kind, []).append(seed)
    return found


def show_exercise(kind: str, seed: int, seed_key: str) -> None:
    """The button for a fresh variant changes `st.session_state[seed_key]`."""
    one, key = exercise(kind, seed), f"exercise-{kind}-{seed}"
    st.subheader(one.title, anchor=False)
    st.markdown(one.statement)
    answers, places = [], []
    for letter, part in zip(ascii_lowercase, one.parts, strict=False):
        with st.container(horizontal=True, vertical_alignment="bottom"):
            answers.append(_answer(f"({letter}) {part.prompt}", part, f"{key}-{letter}"))
            st.popover("Hint", key=f"{key}-{letter}-hint").markdown(part.hint)
        places.append(st.container())
    marks = one.mark(*answers)
    for place, answer, mark in zip(places, answers, marks, strict=True):
        if answer:
            getattr(place, _BOXES[mark.verdict])(said(mark))
    if all(mark.verdict == "right" for mark in marks):
        keeping.remember(f"solved-{kind}-{seed}", True)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.button("Check", key=f"{key}-check", type="primary", help="Enter in a box does the same.")
        st.button("New variant", key=f"{key}-new", on_click=_next_variant, args=(one, seed_key))
        wanted = st.toggle("Show the solution", key=f"{key}-solution", **KEPT)
        if any(answers):
            st.markdown(f"**{sum(mark.earns_credit for mark in marks)} of {len(marks)}**", width="content")
    if wanted:
        st.container(border=True).markdown(one.solution)


def _answer(label: str, part: Part, key: str) -> str | None:
    if isinstance(part, Choice):
        return st.radio(
            label, part.options, None, horizontal=True, width="stretch", **keeping.remembered(key, part.options)
        )
    several = isinstance(part, Number) and len(part.values[None]) > 1
    examples = {Ordering: "such as Y, X, Z", Formula: "a formula", Number: "such as 0.75 or 3/4"}
    example = "numbers with semicolons between them" if several else examples[type(part)]
    return st.text_input(label, max_chars=LONGEST, placeholder=example, autocomplete="off", **keeping.remembered(key))


def _next_variant(one: Exercise, seed_key: str) -> None:
    """Some kinds have few variants, so skip the seeds that would repeat this one."""
    later = (seed % LAST_SEED for seed in range(one.seed + 1, one.seed + 100))
    st.session_state[seed_key] = next(seed for seed in later if exercise(one.kind, seed).markdown() != one.markdown())
