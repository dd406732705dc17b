"""The course's own words on a page."""

import streamlit as st

from ..course.colouring import coloured, dark_rules


def begin_page() -> None:
    st.html(f"<style>{dark_rules()}</style>")
    st.session_state["said"] = []


def say(markdown: str) -> None:
    """With each quantity in its colour. The glossary then puts the terms of these words first."""
    st.session_state["said"].append(markdown)
    st.markdown(coloured(markdown, lambda word, colour: f':color[{word}]{{foreground="{colour}"}}'))
