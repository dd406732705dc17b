"""Asks whether less is better, where a criterion's name says so and nobody has given its type."""

import streamlit as st

from ...text import markdown
from ..widgets import warnings
from .work import Work

MOST_ASKED = 10  # at one time


def ask_types(work: Work) -> None:
    assert work.problem
    warnings(work.problem.warnings)
    st.markdown("Your table does not say whether more or less is better. The winner depends on it.")
    for name in work.unanswered[:MOST_ASKED]:
        with st.container(border=True):
            st.markdown(f"Is less better for **{markdown(name)}**?")
            with st.container(horizontal=True):
                for kind, label in (("cost", "Yes, less is better"), ("gain", "No, more is better")):
                    st.button(label, key=f"table-is-{kind}-{name}", on_click=work.answer, args=(name, kind))
