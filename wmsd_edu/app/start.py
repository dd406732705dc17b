"""The opening page."""

import streamlit as st

from ..course.opening import opening_scene
from .live import show_scene
from .path import PATH


def show() -> None:
    st.title("Why does TOPSIS rank as it does?")
    show_scene(opening_scene(), "start-scene")
    words, path = st.columns([2, 3], gap="large")
    pages = st.session_state["pages"]
    with words:
        st.markdown(
            "TOPSIS ranks alternatives, such as flats, students or countries, by how near each is to the "
            "**ideal** and how far from the **anti-ideal**. With many criteria that is hard to picture. "
            "Yet both distances depend on two numbers only: how good an alternative is overall (**WM**) and "
            "how uneven it is (**WSD**). So every ranking can be drawn in one plane.\n\n"
            "You will learn to\n"
            "- compute a TOPSIS score by hand,\n"
            "- read a ranking off the plane,\n"
            "- say why one alternative beats another, and what would change that."
        )
        with st.container(horizontal=True):
            if st.button("Start with the 2D example", type="primary"):
                st.switch_page(pages["2d"])
            if st.button("New to TOPSIS? Take lesson 1"):
                st.switch_page(pages["lessons"])
        st.caption("After R. Susmaga, I. Szczęch and D. Brzezinski, *Towards Explainable TOPSIS*, arXiv:2306.07706.")
    with path:
        for stop in PATH[1:]:
            with st.container(horizontal=True, vertical_alignment="center"):
                st.page_link(pages[stop.url], label=f"**{stop.title}** →", width=135)
                st.markdown(stop.promise)
