"""Downloads for a lecturer: notebooks, handouts, worksheets and a Moodle bank."""

from functools import partial

import streamlit as st

from ..course.exercises import TITLES
from ..course.exercises.moodle import moodle_bank
from ..course.exercises.worksheets import USUAL_KINDS, worksheets
from ..course.lessons.source import lessons
from ..course.publishing.handouts import handout
from ..course.publishing.notebooks import notebook
from .sharing import aside
from .widgets import KEPT, defaults, refusals

MOST_VARIANTS, MOST_EXERCISES = 60, 360  # on a shared server; the command line makes more


def show() -> None:
    st.title("Teach with it")
    left, right = st.columns(2, gap="large")
    with left:
        st.header("Lessons", anchor=False)
        st.markdown("Notebooks open in Jupyter. Handouts open in a browser, ready to print, with no internet.")
        for lesson in lessons():
            with st.container(horizontal=True, vertical_alignment="center"):
                st.markdown(f"Lesson {lesson.title}", width=330)
                for label, make, suffix in (("Notebook", notebook, "ipynb"), ("Handout", handout, "html")):
                    name = f"{lesson.name}.{suffix}"
                    st.download_button(label, partial(aside, partial(make, lesson)), name, key=name, on_click="ignore")
    with right, refusals():
        _exercises()


def _exercises() -> None:
    st.header("Worksheets and quizzes", anchor=False)
    defaults({"teach-kinds": list(USUAL_KINDS), "teach-count": 30, "teach-seed": 1})
    kinds = st.multiselect("Exercises", TITLES, format_func=TITLES.__getitem__, key="teach-kinds", wrap=True, **KEPT)
    with st.container(horizontal=True):
        count = st.number_input("Different variants", 1, MOST_VARIANTS, key="teach-count", **KEPT)
        seed = st.number_input("First seed", 0, 10**8, key="teach-seed", **KEPT)
    st.caption("Whoever knows the seed can make the key. For a test, choose a large one and keep it to yourself.")
    request = (tuple(kinds), count, seed)
    if len(kinds) * count > MOST_EXERCISES:
        st.info(
            f"More than {MOST_EXERCISES} exercises are too many for a shared server. Run this on your own computer."
        )
        st.code(
            f"wmsd-edu exercises --kinds {','.join(kinds)} --count {count} --seed {seed} -o course",
            language=None,
            wrap_lines=True,
        )
    elif st.button("Make them", type="primary"):
        with st.spinner("Setting the questions…"):
            files = aside(partial(worksheets, *request)) | {
                "moodle.xml": partial(aside, partial(moodle_bank, *request))
            }
            st.session_state["teach-made"] = request, files
    made, files = st.session_state.get("teach-made", (None, {}))
    if made == request:
        with st.container(horizontal=True):
            for name, data in files.items():
                st.download_button(name, data, name, on_click="ignore")
