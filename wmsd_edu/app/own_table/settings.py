"""Types, weights, domains and the method, for a visitor's own table."""

from typing import Any

import pandas as pd
import streamlit as st

from ...numeric.ranking import AGGREGATIONS
from ..widgets import AGGREGATION_HELP, editor
from .work import Work

NORMALIZATIONS = {"minmax": "Min-max", "vector": "Vector (textbook)"}
_COLUMNS = {
    "type": st.column_config.SelectboxColumn(options=["gain", "cost"], required=True, help="Is more better?"),
    "weight": st.column_config.NumberColumn(required=True, help="On any scale. Zero means that it does not count."),
    "low": st.column_config.NumberColumn(help="The domain's low end. Leave both ends empty for the data's range."),
    "high": st.column_config.NumberColumn(help="The domain's high end."),
}


def choose_settings(work: Work) -> None:
    assert work.problem
    st.header("2. What matters", anchor=False)
    st.caption("A gain is better high, and a cost better low. Empty domains are taken from the data.")
    criteria = work.problem.criteria
    before = {name: work.entered[name] for name in criteria}
    frame = pd.DataFrame(list(before.values()), pd.Index(criteria, name="criterion"))
    frame = frame.astype(dict.fromkeys(["weight", "low", "high"], float))
    options: dict[str, Any] = {"column_config": _COLUMNS, "disabled": ["_index"], "placeholder": ""}
    edited = editor("table-settings", frame, "Each criterion's type, weight and domain.", work.turn, **options)
    after = edited.astype(object).where(edited.notna(), None).to_dict("index")
    if after != before:
        work.entered |= after
        work.touch()
    with st.container(horizontal=True, gap="large"):
        st.radio(
            "Aggregation", AGGREGATIONS, help=AGGREGATION_HELP, **_method(work, "aggregation", "table-aggregation")
        )
        st.radio(
            "Normalization",
            NORMALIZATIONS,
            format_func=NORMALIZATIONS.get,
            **_method(work, "normalization", "table-norm"),
        )


def _method(work: Work, name: str, key: str) -> dict[str, Any]:
    def changed() -> None:
        work.method[name] = st.session_state[key]
        work.touch()

    st.session_state[key] = work.method[name]
    return {"key": key, "on_change": changed, "horizontal": True}
