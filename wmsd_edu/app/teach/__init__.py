"""Downloads for a lecturer: the lessons in every form, worksheets and Moodle banks."""

import streamlit as st

from ..widgets import refusals
from .exercises import offer_exercises
from .lessons import offer_lessons
from .site import offer_site


def show() -> None:
    st.title("Teach with it")
    left, right = st.columns(2, gap="large")
    with left:
        with refusals():
            offer_lessons()
        offer_site()
        st.page_link(st.session_state["pages"]["class"], label="The class: let students join, and see their answers →")
    with right, refusals():
        offer_exercises()
