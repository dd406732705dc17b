"""The class. Everybody sees the address to join, and the lecturer also sees how the class has answered."""

import streamlit as st

from .. import lecturer
from ..widgets import KEPT
from . import board, counts, joining

_VIEWS = {"Join": joining.show, "Overview": board.overview, "Question": board.question, "Mistakes": board.mistakes}
_STYLE = """<style>
.st-key-class-large :is(p, li, code) { font-size: clamp(1.1rem, 2.1vw, 1.9rem) !important; line-height: 1.35; }
.st-key-class-large [role="progressbar"] div { height: 1.1rem; }
.st-key-lecturer-door { position: absolute !important; }
</style>"""


def show() -> None:
    st.html(_STYLE)
    admitted = lecturer.admitted()
    with st.container(horizontal=True, vertical_alignment="center"):
        st.title("The class", width=160)
        view = _controls() if admitted else "Join"
    if admitted is False:
        st.warning("That is not the lecturer's link. The app prints a new link in the terminal each time it starts.")
    _VIEWS[view]()
    if not admitted:
        st.caption("Are you the lecturer? To see how the class answers, open the link that the terminal shows.")


def _controls() -> str:
    st.session_state.setdefault("class-view", "Overview")
    view = st.segmented_control(
        "View", list(_VIEWS), required=True, key="class-view", label_visibility="collapsed", **KEPT
    )
    with st.popover("Reset", key="class-reset", on_change="rerun"):
        st.markdown("This sets every count to zero. Students keep their work, and can be counted again.")
        st.button("Yes, reset the counts", type="primary", on_click=_reset)
    return view


def _reset() -> None:
    counts.reset()
    st.session_state["class-reset"] = False
