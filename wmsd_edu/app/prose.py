"""The course's own words on a page."""

import streamlit as st

from ..course.colouring import coloured, dark_rules

STYLE = f"<style>{dark_rules()}</style>"


def say(markdown: str) -> None:
    st.markdown(coloured(markdown, lambda word, colour: f':color[{word}]{{foreground="{colour}"}}'))
