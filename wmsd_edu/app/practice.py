"""Any exercise, as often as one likes. The address holds the kind and the variant, so it can be shared."""

import streamlit as st

from ..course.exercises import TITLES
from . import address
from .exercise_box import LAST_SEED, show_exercise, solved
from .widgets import KEPT


def show() -> None:
    st.title("Practice")
    address.follow(
        lambda: [address.choice("kind", "kind", list(TITLES)), address.number("seed", "seed", 1, 0, LAST_SEED)]
    )
    menu, page = st.columns([1, 2], gap="large")
    with menu:
        kind = st.selectbox("Exercise", TITLES, format_func=TITLES.__getitem__, key="kind", **KEPT)
        seed = st.number_input("Variant", 0, LAST_SEED, key="seed", **KEPT)
    with page:
        show_exercise(kind, seed, "seed")
    with menu:
        st.progress(len(solved()) / len(TITLES), f"{len(solved())} of {len(TITLES)} kinds solved")
        st.markdown("\n".join(f"- ✓ {TITLES[done]} ({len(seeds)})" for done, seeds in solved().items()))
        st.caption("Keep three decimals as you work.")
