"""The opening page: the live figure, and the route through the course."""

from functools import cache
from itertools import groupby

import streamlit as st

from ..course.opening import opening_scene
from ..course.route import route
from . import keeping, travel
from .live import show_scene
from .prose import say

_scene = cache(opening_scene)


def show() -> None:
    st.title("Why does TOPSIS rank as it does?")
    show_scene(_scene(), "start-scene")
    words, ways = st.columns([3, 2], gap="large")
    with words, st.container(key="prose"):
        say(
            "These are five flats, judged by rent, area and travel time. **Drag one, or fold the box.** "
            "TOPSIS is a method that ranks such choices. This course teaches you to do it by hand, and then to "
            "see in one picture why the order is what it is."
        )
    with ways, st.container(horizontal=True, vertical_alignment="center"):
        if not travel.offer_last_place(primary=True) and st.button("Start with lesson 1", type="primary"):
            travel.go(route()[0])
        st.page_link(st.session_state["pages"]["table"], label="Or rank your own table →")
    _route()
    if any(key.startswith("solved-") for key in keeping.answers()):
        from .progress import progress_line  # the exercises take a while to import

        st.page_link(st.session_state["pages"]["practice"], label=f"{progress_line()} →")
    st.caption("After R. Susmaga, I. Szczęch and D. Brzezinski, *Towards Explainable TOPSIS*, arXiv:2306.07706.")


def _route() -> None:
    chapters = {name: list(stations) for name, stations in groupby(route(), lambda station: station.chapter)}
    for column, (name, stations) in zip(st.columns(len(chapters)), chapters.items(), strict=True):
        with column, st.container(gap="xsmall"):
            st.header(name, anchor=False)
            for station in stations:
                travel.link(station, station.title + " ✓" * travel.is_finished(station))
