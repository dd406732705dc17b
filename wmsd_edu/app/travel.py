"""Where a visitor is on the course's route. The browser keeps `course-place`, and `finished-KEY` for each station."""

from typing import NoReturn

import streamlit as st

from ..course.lessons.source import lessons
from ..course.route import Station, after, numbered_place, route
from . import keeping


def link(station: Station, label: str) -> None:
    page, query = ("lessons", {"lesson": station.key}) if station.is_lesson else (station.key, None)
    st.page_link(st.session_state["pages"][page], label=label, query_params=query)


def go(station: Station, part: int = 1) -> NoReturn:
    page, query = ("lessons", {"lesson": station.key, "part": str(part)}) if station.is_lesson else (station.key, None)
    st.switch_page(st.session_state["pages"][page], query_params=query)


def is_finished(station: Station) -> bool:
    return f"finished-{station.key}" in keeping.answers()


def note_place(key: str, part: int, parts: int) -> None:
    """`part` counts from 1. A look at the very beginning does not lose the place."""
    if (key, part) != (route()[0].key, 1):
        keeping.remember("course-place", [key, part])
    if part == parts:
        keeping.remember(f"finished-{key}", True)


def last_place() -> tuple[Station, int] | None:
    match keeping.answers().get("course-place"), keeping.answers().get("lesson-place"):
        case [str(key), int(part)], _:
            place: tuple[str, int] | None = key, part
        case _, [int(number), int(position)]:
            place = numbered_place(number, position + 1)
        case _:
            place = None
    parts = {lesson.slug: len(lesson.sections) for lesson in lessons()}
    for station in route():
        if place and station.key == place[0]:
            return station, place[1] if 1 <= place[1] <= parts.get(station.key, 1) else 1
    return None


def offer_last_place(primary: bool = False) -> bool:
    if place := last_place():
        label = f"Go on where you stopped: {place[0].title}"
        if st.button(label, type="primary" if primary else "secondary"):
            go(*place)
    return place is not None


def onward(key: str, is_lesson: bool = False) -> None:
    """To the next station, or after the last to one's own table."""
    if station := after(key, is_lesson):
        go(station)
    st.switch_page(st.session_state["pages"]["table"])


def end_of_page(key: str, part: int, parts: int) -> None:
    """For a page that stands between the lessons."""
    note_place(key, part, parts)
    if part == parts and (station := after(key, False)):
        link(station, f"**Next in the course: {station.title}** →")
