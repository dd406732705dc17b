"""One exercise with its answer boxes, hints, feedback and solution. Lessons and practice share it."""

from collections.abc import Sequence
from functools import lru_cache
from string import ascii_lowercase
from typing import Any

import streamlit as st

from ..course.exercises import exercise
from ..course.exercises.model import Exercise, said
from ..course.exercises.questions import Choice, Feedback, Formula, Grid, Number, Ordering, Part, Placement
from ..course.exercises.questions.feedback import in_words
from ..grammar import LONGEST
from . import keeping, progress
from .answer_grid import answer_grid
from .answer_plane import answer_plane
from .classroom import counts
from .prose import say
from .widgets import KEPT

LAST_SEED = 10**9
_BOXES = {"right": "success", "carried": "success", "mistake": "warning", "wrong": "warning", "unread": "info"}
_NOT_RIGHT = ("mistake", "wrong")
_EXAMPLES = {
    Ordering: "such as Y, X, Z",
    Formula: "a formula",
    Number: "such as 0.75 or 3/4",
    Placement: "drag X, or type M; SD",
}
_NOT_COUNTED = {
    progress.SOLUTION: "You opened the solution, so this variant does not count as solved.",
    progress.SECOND_TRY: "Here only the first try counts, so this variant does not count as solved.",
}
_STYLE = '<style>[class*="st-key-exercise-"] label p { font-size: 1rem; }</style>'  # a question is no small print
_GRID_WIDTH = 350
_GRID_KEY = (
    "Keep three decimals. Enter takes you to the next cell. "
    "A green cell (✓) is right, and an orange cell (!) is not. A blue cell (→) follows correctly from a wrong one."
)

_exercise = lru_cache(maxsize=256)(exercise)


def show_exercise(kind: str, seed: int, seed_key: str) -> None:
    """The button for a fresh variant changes `st.session_state[seed_key]`."""
    one, key = _exercise(kind, seed), f"exercise-{kind}-{seed}"
    keys = [f"{key}-{letter}" for letter in ascii_lowercase[: len(one.parts)]]
    answers = [_kept(part_key) for part_key in keys]
    marks = one.mark(*answers)
    _record(one, marks, opened=bool(st.session_state.get(f"{key}-solution")))
    _count(kind, key, answers, marks)

    st.header(one.title, anchor=False)
    st.html(_STYLE)
    say(one.statement)
    sheet = st.container()
    if one.scene:
        plane, sheet = sheet.columns([6, 5])
        with plane:
            answer_plane(one.scene, one.parts[0], f"{keys[0]}-draft", answers[0])
    with sheet:
        _questions(one, keys, answers, marks)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("Check", key=f"{seed_key}-check", type="primary", on_click=_hand_in, args=(one, keys))
            st.button("New variant", key=f"{seed_key}-new", on_click=_next_variant, args=(one, seed_key))
            advice = "Once you open it, this variant cannot count as solved."
            wanted = st.toggle("Show the solution", key=f"{key}-solution", help=advice, **KEPT)
        _outcome(one, marks, any(mark.verdict != "unread" for mark in marks))
        st.caption(counts.NOTICE)
    if wanted:
        st.container(border=True).markdown(one.solution)


def _kept(key: str) -> str:
    answer = keeping.answers().get(key)
    return answer if isinstance(answer, str) else ""


def _record(one: Exercise, marks: Sequence[Feedback], opened: bool) -> None:
    if opened:
        progress.note_help(one, progress.SOLUTION)
    if one.can_be_guessed and any(mark.verdict in _NOT_RIGHT for mark in marks):
        progress.note_help(one, progress.SECOND_TRY)
    if all(mark.verdict == "right" for mark in marks):
        progress.note_success(one)


def _count(kind: str, key: str, answers: list[str], marks: Sequence[Feedback]) -> None:
    """Only what has just been answered counts for the class. A look at old answers does not."""
    seen, before = st.session_state.get("answers-seen", (None, answers))
    st.session_state["answers-seen"] = key, answers
    if seen == key:
        counts.count_exercise(kind, [mark for mark, new, old in zip(marks, answers, before, strict=True) if new != old])


def _questions(one: Exercise, keys: list[str], answers: list[str], marks: Sequence[Feedback]) -> None:
    tables = isinstance(one.parts[0], Grid)
    if tables:
        st.markdown(_GRID_KEY)
    elif isinstance(one.parts[0], Number):
        several = any(isinstance(part, Number) and len(part.labels) > 1 for part in one.parts)
        st.markdown("Keep three decimals." + " Type a list in one box, like this: `0.5; 0.25`." * several)
    with st.container(horizontal=tables, gap="medium" if tables else "small"):
        for letter, part, key, answer, mark in zip(ascii_lowercase, one.parts, keys, answers, marks, strict=False):
            with st.container(width=_GRID_WIDTH if tables else "stretch", gap="xsmall"):
                label = f"({letter}) {part.prompt}"
                if isinstance(part, Grid):
                    st.markdown(label)
                    answer_grid(part, answer, mark, key)
                    st.popover("Hint", key=f"{key}-hint").markdown(part.hint)
                else:
                    with st.container(horizontal=True, vertical_alignment="bottom"):
                        shown = _box(label, part, key, answer)
                        st.popover("Hint", key=f"{key}-hint").markdown(part.hint)
                    answer = answer if shown == answer else ""  # a mark must not stand beside another answer
                if answer:
                    getattr(st, _BOXES[mark.verdict])(said(mark))


def _waits_for_check(part: Part) -> bool:
    """Arrow keys pass through answers that the learner does not mean. These stay drafts until Check."""
    return isinstance(part, Choice | Placement)


def _draft_default(key: str, answer: str | None) -> str | None:
    """A draft starts as the kept answer. A default reaches the browser even if the first run is cut short."""
    draft = st.session_state.get(key, answer)
    if draft is None and answer:  # the box was drawn before the browser handed its answers over
        st.session_state[key] = answer
    return answer if draft == answer else None


def _box(label: str, part: Part, key: str, answer: str) -> str | None:
    draft = f"{key}-draft"
    if isinstance(part, Choice):
        chosen = _draft_default(draft, answer if answer in part.options else None)
        index = part.options.index(chosen) if chosen else None
        return st.radio(label, part.options, index, horizontal=True, width="stretch", key=draft)
    several = isinstance(part, Number) and len(part.labels) > 1
    example = "numbers with semicolons between them" if several else _EXAMPLES[type(part)]
    if _waits_for_check(part):
        keep: dict[str, Any] = {"key": draft, "value": _draft_default(draft, answer or None)}
    else:
        keep = keeping.remembered(key)
    return st.text_input(label, max_chars=LONGEST, placeholder=example, autocomplete="off", **keep)


def _hand_in(one: Exercise, keys: list[str]) -> None:
    for part, key in zip(one.parts, keys, strict=True):
        if _waits_for_check(part):
            keeping.remember(key, st.session_state.get(f"{key}-draft") or "")


def _outcome(one: Exercise, marks: Sequence[Feedback], started: bool) -> None:
    count = f"{sum(mark.earns_credit for mark in marks)} of {len(marks)} right." if started else ""
    if wrong := [f"({x})" for x, mark in zip(ascii_lowercase, marks, strict=False) if mark.verdict in _NOT_RIGHT]:
        count += f" Look again at {in_words(wrong)}." * (len(marks) > 1)
    if progress.is_solved(one):
        st.markdown("**✓ Solved.**")
    elif how := progress.help_taken(one):
        reason = _NOT_COUNTED.get(str(how), "")
        st.markdown(f"{count} {reason} When you are ready, press **New variant**.".strip())
    elif one.can_be_guessed:
        st.markdown(f"{count} Answer, and then press **Check**. Only your first try counts.".strip())
    elif isinstance(one.parts[0], Placement):
        st.markdown("Drag X, or type its place. Then press **Check**. You may try as often as you like.")
    elif started:
        st.markdown(count)


def _next_variant(one: Exercise, seed_key: str) -> None:
    """Some kinds have few variants, so skip the seeds that would repeat this one."""
    later = (seed % LAST_SEED for seed in range(one.seed + 1, one.seed + 100))
    st.session_state[seed_key] = next(seed for seed in later if _exercise(one.kind, seed).text() != one.text())
