"""Asks for the numbers that a table's words stand for. None is ever guessed."""

from dataclasses import replace

import streamlit as st

from ...text import markdown
from .work import Work


def choose_grades(work: Work) -> None:
    if not work.words:
        return
    options = dict(work.offered.options)
    before = {(criterion, word): number for criterion, word, number in options.pop("grades", ())}
    complete = []
    with st.expander("Some columns hold words. Are they grades?", expanded=True):
        st.caption("To rank by such a column, give a number for each of its words.")
        for criterion, words in work.words.items():
            st.markdown(f"**{markdown(criterion)}**")
            with st.container(horizontal=True):
                numbers = [
                    st.number_input(
                        markdown(word), value=before.get((criterion, word)), step=1.0, format="%g", width=125,
                        key=f"grade-{hash((work.offered.data, criterion, word))}", persist_state="session",
                    )
                    for word in words
                ]  # fmt: skip
            if None not in numbers:
                complete += [(criterion, word, float(number or 0)) for word, number in zip(words, numbers, strict=True)]
    if {(criterion, word): number for criterion, word, number in complete} != before:
        options |= {"grades": tuple(complete)} if complete else {}
        work.offer(replace(work.offered, options=tuple(options.items())))
        work.touch()
