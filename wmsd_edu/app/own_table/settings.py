"""Types, weights, domains and the method, for a visitor's own table."""

from typing import Any

import pandas as pd
import streamlit as st

from ...numeric.ranking import AGGREGATIONS
from ...numeric.settings import type_word
from ...text import markdown
from ..widgets import AGGREGATION_HELP, editor
from .work import Work

_NORMALIZATIONS = {"vector": "Vector (textbook)", "minmax": "Min-max (utilities)", "max": "Max", "sum": "Sum"}
_COSTS = {"keep": "kept as it is (usual)", "subtract": "subtracted from the highest", "invert": "inverted: 1 / x"}
_POWERS = {True: "multiply the normalized matrix (usual)", False: "stand under the distances' roots, not squared"}
_USUAL = {"costs": "keep", "squared_weights": True}
_COLUMNS = {
    "type": st.column_config.SelectboxColumn(
        options=["gain", "cost", "target"], format_func=type_word, required=True, help="Is more better?"
    ),
    "weight": st.column_config.NumberColumn(required=True, help="On any scale. Zero means that it does not count."),
    "low": st.column_config.NumberColumn(help="The domain's low end. Leave both ends empty for the data's range."),
    "high": st.column_config.NumberColumn(help="The domain's high end."),
}


def choose_settings(work: Work) -> None:
    assert work.problem
    st.header("2. What matters", anchor=False)
    st.caption(
        "For a benefit, more is better. For a cost, less is better. A target is best at a value that you choose. "
        "If you leave low and high empty, they are taken from your table."
    )
    criteria = work.problem.criteria
    before = {name: {part: work.entered[name][part] for part in _COLUMNS} for name in criteria}
    frame = pd.DataFrame(list(before.values()), pd.Index(criteria, name="criterion"))
    frame = frame.astype(dict.fromkeys(["weight", "low", "high"], float))
    options: dict[str, Any] = {"column_config": _COLUMNS, "disabled": ["_index"], "placeholder": ""}
    edited = editor("table-settings", frame, "Each criterion's type, weight and domain.", work.turn, **options)
    after = edited.astype(object).where(edited.notna(), None).to_dict("index")
    if after != before:
        for name, row in after.items():
            work.entered[name] |= row | ({"answered": True} if row["type"] != before[name]["type"] else {})
        work.touch()
    for name in (name for name in criteria if work.entered[name]["type"] == "target"):
        label = f"Which value of {markdown(name)} is best? Give one, such as 60, or two ends, such as 50:56."
        st.text_input(label, max_chars=60, **_kept_in(work, work.entered[name], "target", f"table-target-{name}"))
    st.radio("Score", AGGREGATIONS, help=AGGREGATION_HELP, horizontal=True, **_method(work, "aggregation"))
    with st.expander("Does your course do it differently?", expanded=not work.method.items() >= _USUAL.items()):
        st.radio("Before normalizing, a cost is", _COSTS, format_func=_COSTS.get, **_method(work, "costs"))
        st.radio("The weights", _POWERS, format_func=_POWERS.get, **_method(work, "squared_weights"))


def choose_normalization(work: Work) -> None:
    label = "How are the columns normalized? Most textbooks use vector. The scores depend on this choice."
    choice = _kept_in(work, work.method, "normalization", "table-norm")
    st.radio(label, _NORMALIZATIONS, format_func=_NORMALIZATIONS.get, horizontal=True, **choice)


def _method(work: Work, name: str) -> dict[str, Any]:
    return _kept_in(work, work.method, name, f"table-{name}")


def _kept_in(work: Work, settings: dict[str, Any], name: str, key: str) -> dict[str, Any]:
    """Arguments for a widget that shows and changes one of these settings."""

    def changed() -> None:
        settings[name] = st.session_state[key]
        work.touch()

    st.session_state[key] = settings[name]
    return {"key": key, "on_change": changed}
