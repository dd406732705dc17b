"""Asks for the criteria in order of importance. The visitor's browser keeps the answer."""

from collections.abc import Sequence

import streamlit as st

from ...text import counted, markdown, one_line
from ...weighting import derive_weights
from ...weighting.derivation import Derivation
from ..keeping import answers, remember

_KEY = "weights-order"


def ask_order(criteria: Sequence[str]) -> None:
    chosen = st.session_state[_KEY] = _so_far(criteria)
    st.multiselect(
        "Choose the criteria one by one, the most important first",
        criteria,
        format_func=one_line,
        placeholder="Which matters most?",
        key=_KEY,
        on_change=lambda: remember(_KEY, st.session_state[_KEY]),
    )
    if left := len(criteria) - len(chosen):
        st.markdown("\n".join(f"{place}. {markdown(name)}" for place, name in enumerate(chosen, 1)))
        st.info(f"Choose {counted(left, 'more criterion', 'more criteria')}. Then the weights appear.")


def chosen_order(criteria: Sequence[str]) -> Derivation | None:
    """None until every criterion has its place."""
    chosen = _so_far(criteria)
    return derive_weights(chosen, "order") if len(chosen) == len(criteria) else None


def _so_far(criteria: Sequence[str]) -> list[str]:
    kept = answers().get(_KEY)
    return list(dict.fromkeys(name for name in kept if name in criteria)) if isinstance(kept, list) else []
