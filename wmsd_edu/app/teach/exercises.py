"""Worksheets and Moodle banks, from the course's exercises or from the lecturer's own table."""

from collections.abc import Callable, Sequence
from functools import partial

import streamlit as st

from ...course.exercises import TITLES
from ...course.exercises.own import check_ranking
from ...course.publishing.moodle import moodle_banks
from ...course.publishing.own_walkthrough import check_width, own_walkthrough
from ...course.publishing.variants import USUAL_KINDS, Kind
from ...course.publishing.worksheets import worksheets
from ...text import counted, markdown
from ..own_table.commands import command_line, is_heavy, too_large
from ..own_table.stored import own_work
from ..own_table.work import Work
from ..sharing import aside
from ..widgets import KEPT, choose_row, defaults, warnings

MOST_VARIANTS, MOST_EXERCISES, MOST_CELLS = 60, 360, 1500  # on a shared server; the command line makes more
SOURCES = ("The course's exercises", "My own table")

_GROUPS = {
    "**To print.** The answers are a grid for marking. The key adds the usual mistakes.": ".html",
    "**For Moodle.** A Cloze question holds a whole exercise. The other bank asks each part by itself.": ".xml",
}


def offer_exercises() -> None:
    st.header("Worksheets and quizzes", anchor=False)
    defaults({"teach-kinds": list(USUAL_KINDS), "teach-count": 30, "teach-seed": None})
    if st.radio("Make them from", SOURCES, key="teach-source", horizontal=True, **KEPT) == SOURCES[0]:
        _from_the_course()
    else:
        _from_a_table(own_work())


def _from_the_course() -> None:
    kinds = st.multiselect("Exercises", TITLES, format_func=TITLES.__getitem__, key="teach-kinds", wrap=True, **KEPT)
    count, seed, flags = _numbers()
    if len(kinds) * count > MOST_EXERCISES:
        _elsewhere(" ".join(["wmsd-edu exercises --kinds", ",".join(kinds), *flags]))
    else:
        _offer((tuple(kinds), count, seed), partial(exercise_files, kinds, count, seed))


def _from_a_table(work: Work) -> None:
    st.page_link(st.session_state["pages"]["table"], label="Enter the table, its weights and its method →")
    ranking = work.ranking
    size = f"{counted(len(ranking.scores), 'alternative')}, {counted(len(ranking.criteria), 'criterion', 'criteria')}"
    st.caption(markdown(f"In use: {work.used.title} ({size}), with {ranking.variant}."))
    warnings(ranking.warnings)
    check_width(ranking)
    if is_heavy(ranking):
        too_large(work, "This table", "exercises", "--format=walkthrough", "-o", "course")
        return
    with st.container(horizontal=True, vertical_alignment="bottom"):
        row = choose_row("Follow this alternative step by step", ranking, f"own-{work.turn}-teach")
        job = partial(aside, partial(own_walkthrough, ranking, row))
        st.download_button("walkthrough.html", job, "walkthrough.html", on_click="ignore")
    check_ranking(ranking)
    count, seed, flags = _numbers()
    if ranking.problem.values.size * count > MOST_CELLS:
        _elsewhere(command_line(work, "exercises", *flags))
    else:
        _offer((ranking, count, seed), partial(exercise_files, [ranking], count, seed))


def _numbers() -> tuple[int, int | None, list[str]]:
    """How many variants, from which seed, and the same as flags."""
    with st.container(horizontal=True):
        count = st.number_input("Different variants", 1, MOST_VARIANTS, key="teach-count", **KEPT)
        seed = st.number_input("First seed (optional)", 0, 10**8, None, key="teach-seed", **KEPT)
    st.caption("Whoever knows the seed can make the key. For a test, choose a large one and keep it to yourself.")
    return count, seed, ["--count", str(count), *["--seed", str(seed)] * (seed is not None), "-o", "course"]


def _elsewhere(command: str) -> None:
    st.info("That is too much for a shared server. Ask for fewer variants, or run this on your own computer.")
    st.code(command, language=None, wrap_lines=True)


def _offer(request: object, job: Callable[[], dict[str, bytes]]) -> None:
    """The files stay on offer until the request changes."""
    if st.button("Make them", type="primary"):
        with st.spinner("Setting the questions…"):
            st.session_state["teach-made"] = request, aside(job)
    made, files = st.session_state.get("teach-made", (None, {}))
    for words, suffix in _GROUPS.items() if made == request else ():
        st.markdown(words)
        with st.container(horizontal=True):
            for name in (name for name in files if name.endswith(suffix)):
                st.download_button(name, files[name], name, on_click="ignore")


def exercise_files(kinds: Sequence[Kind], count: int, seed: int | None) -> dict[str, bytes]:
    return worksheets(kinds, count, seed) | moodle_banks(kinds, count, seed)
