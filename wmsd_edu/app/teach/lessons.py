"""A lesson as slides, a handout or a notebook. Each file is made when it is asked for."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

import streamlit as st

from ...course.lessons.source import Lesson, lessons
from ...course.publishing.handouts import handout
from ...course.publishing.notebooks import check_address, notebook_files
from ...course.publishing.packing import zipped
from ...course.publishing.site import slides
from ...course.publishing.wheel import wheel_name
from ..sharing import aside
from ..widgets import KEPT


def offer_lessons() -> None:
    st.header("Lessons", anchor=False)
    by_title = {lesson.title: lesson for lesson in lessons()}
    lesson = by_title[st.selectbox("Lesson", by_title, key="teach-lesson", **KEPT)]
    buttons = st.container(horizontal=True)
    _button(buttons, "Slides", f"{lesson.name}-slides.html", partial(_made, slides, lesson))
    _button(buttons, "Handout", f"{lesson.name}.html", partial(_made, handout, lesson))
    st.caption("Slides and handouts open in a browser, with no internet. A notebook comes with the package to install.")
    with st.expander("More for notebooks"):
        address = st.text_input(
            "The package's web address (optional)",
            max_chars=500,
            placeholder=f"https://…/{wheel_name()}",
            key="teach-address",
            **KEPT,
        ).strip()
        st.caption("If you put the .whl file from the ZIP at this address, a student needs only the notebook.")
        more = st.container()
    address = address and check_address(address)
    _button(buttons, "Notebook", f"{lesson.name}.zip", partial(aside, partial(notebooks_zip, [lesson], address)))
    _button(more, "All notebooks", "notebooks.zip", partial(aside, partial(notebooks_zip, lessons(), address)))


def notebooks_zip(chosen: Sequence[Lesson], address: str) -> bytes:
    return zipped(notebook_files(chosen, address))


@lru_cache(maxsize=24)
def _made(make: Callable[[Lesson], bytes], lesson: Lesson) -> bytes:
    return aside(partial(make, lesson))


def _button(place: Any, label: str, name: str, make: Callable[[], bytes]) -> None:
    place.download_button(label, make, name, on_click="ignore")
