"""The page for a visitor's own table: bring it in, set it up, and see the result."""

import streamlit as st

from ..address import follow
from ..widgets import refusals
from .question import ask_types
from .results import fields, show_results
from .settings import choose_normalization, choose_settings
from .sheet import show_sheet
from .source import choose_table, show_reading
from .stored import own_work, store


def show() -> None:
    st.title("Rank your own table")
    work = own_work()
    if st.query_params.pop("method", None) == "textbook":  # the link from lesson 1
        work.method["normalization"] = "vector"
    follow(fields)
    inputs, results = st.columns([2, 3], gap="large")
    with inputs:
        choose_table(work)
        show_sheet(work)
        if work.problem:
            choose_settings(work)
        show_reading(work)
    store(work)
    with results, refusals():
        st.header("3. The result", anchor=False)
        st.session_state.pop("table-ranking", None)
        if work.unanswered:
            ask_types(work)
            return
        choose_normalization(work)
        st.session_state["table-ranking"] = work.ranking
        show_results(work)
