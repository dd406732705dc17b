"""A question to answer before the result shows. Each option is a button, so an arrow key commits nothing."""

from collections.abc import Mapping

import streamlit as st

from . import keeping
from .classroom import counts
from .prose import say


def predict(key: str, question: str, reasons: Mapping[str, str], answer: str) -> bool:
    """`reasons` has what to say to each option. Returns whether the reader has chosen."""
    guess = keeping.answers().get(key)
    guess = guess if isinstance(guess, str) and guess in reasons else None
    with st.container(border=True):
        say(question)
        with st.container(horizontal=True):
            for i, option in enumerate(reasons):
                st.button(
                    option,
                    key=f"{key}-option-{i}",
                    icon=":material/radio_button_checked:" if option == guess else ":material/radio_button_unchecked:",
                    on_click=_choose,
                    args=(key, option, i),
                )
        st.caption(counts.NOTICE)
        if guess == answer:
            st.success(f"**Right.** {reasons[answer]}")
        elif guess:
            st.warning(f"**Not right.** {reasons[guess]}\n\n**The answer is: {answer}.** {reasons[answer]}")
    return guess is not None


def _choose(key: str, option: str, position: int) -> None:
    keeping.remember(key, option)
    counts.count_prediction(key, position)
