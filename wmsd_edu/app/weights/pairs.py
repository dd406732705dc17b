"""Asks for AHP's comparisons in words, one pair at a time. The visitor's browser keeps each answer."""

import json
from collections.abc import Sequence
from itertools import combinations
from typing import Any

import pandas as pd
import streamlit as st

from ...errors import InputError
from ...numeric.settings import find_criteria
from ...tables import limits
from ...tables.reading.comparisons import read_comparisons
from ...text import Caution, markdown, one_line
from ...weighting import derive_weights
from ...weighting.ahp import Pairwise
from ...weighting.comparisons import (
    LARGEST,
    MOST_CRITERIA,
    as_fraction,
    check_count,
    from_rows,
    mirrored,
)
from ...weighting.derivation import Derivation, numbered
from ..keeping import answers, remember
from ..widgets import notes, table, warnings

Pair = tuple[str, str]

_AT = "weights-pair"
_STRENGTHS = {  # Saaty's scale
    2: "slightly",
    3: "moderately",
    4: "moderately to strongly",
    5: "strongly",
    6: "strongly to very strongly",
    7: "very strongly",
    8: "very strongly to extremely",
    9: "extremely",
}
_UPLOAD = limits.Size(cells=100_000, workbook_memory=700 * limits.MEGABYTE)


def ask_pairs(criteria: Sequence[str], side: Any) -> None:
    check_count(len(criteria))
    if not (pairs := list(combinations(criteria, 2))):
        return
    open_ones = [k for k, pair in enumerate(pairs) if _judgement(pair) is None]
    at = min(st.session_state.setdefault(_AT, min(open_ones, default=0)), len(pairs) - 1)
    _question(pairs[at], f"Pair {at + 1} of {len(pairs)}")
    with st.container(horizontal=True, vertical_alignment="center"):
        for label, to in (("Back", at - 1), ("Next pair", at + 1)):
            goto: dict[str, Any] = {"on_click": st.session_state.update, "args": ({_AT: to % len(pairs)},)}
            st.button(label, type="primary" if open_ones and to > at else "secondary", **goto)
        st.progress(1 - len(open_ones) / len(pairs), f"{len(pairs) - len(open_ones)} of {len(pairs)} answered")
    if open_ones:
        with side:
            st.markdown(
                "Your answers fill this matrix. A cell says how many times as important its row is as its column."
            )
            cells = [[as_fraction(x) if x else "" for x in row] for row in _rows(criteria)]
            table(pd.DataFrame(cells, list(criteria), list(criteria)), "The comparisons so far.", rows=MOST_CRITERIA)
            st.caption("The weights appear when every pair is answered.")
    elif isinstance(derived := from_answers(criteria, "ahp"), Pairwise) and (change := derived.best_change):
        first, second = pair = criteria[change.i], criteria[change.j]
        label = f"Look again at {markdown(one_line(first, 30))} and {markdown(one_line(second, 30))}"
        st.button(label, on_click=st.session_state.update, args=({_AT: pairs.index(pair)},))
    with st.popover("I have the matrix in a file"):
        label = "A row and a column for each criterion. Fractions are fine, and one half is enough."
        st.file_uploader(label, key="weights-file", on_change=_take_file, args=(criteria,))
    fault, remarks = st.session_state.pop("weights-file-said", ("", ()))
    if fault:
        st.error(markdown(f"{fault} Your answers stay as they were."))
    warnings(remark for remark in remarks if isinstance(remark, Caution))
    notes(remarks)


def from_answers(criteria: Sequence[str], method: str) -> Derivation | None:
    """None until every pair is answered."""
    if len(criteria) > MOST_CRITERIA or not all(map(all, rows := _rows(criteria))):
        return None
    return derive_weights(from_rows(rows, criteria, criteria), method)


def _question(pair: Pair, title: str) -> None:
    state, judgement = st.session_state, _judgement(pair)
    which, strength = f"weights-which-{_key(pair)}", f"weights-strength-{_key(pair)}"
    side = None if judgement is None else (judgement > 1) - (judgement < 1)
    times = round(max(judgement, mirrored(judgement)), 9) if judgement and side else 3
    state[which], state[strength] = side, times

    def answered() -> None:
        if state[which] is not None:
            _answer(pair, float(state.get(strength, 3)) ** state[which])

    first, second = (markdown(one_line(name, 60)) for name in pair)
    sides = {1: first, 0: "Both equally", -1: second}
    label = f"**{title}.** Which matters more to you: {first} or {second}?"
    st.radio(label, sides, None, sides.get, key=which, on_change=answered, horizontal=True)
    more = {1: first, -1: second}.get(side or 0, "it")
    st.select_slider(
        f"How much more does {more} matter?",
        sorted({*_STRENGTHS, times}),
        format_func=lambda x: f"{x:.4g} times" + (f": {_STRENGTHS[x]}" if x in _STRENGTHS else ""),
        key=strength,
        on_change=answered,
        disabled=not side,
    )


def _take_file(criteria: Sequence[str]) -> None:
    if (file := st.session_state["weights-file"]) is None:
        return
    try:
        limits.check_bytes(file.size, limits.MEGABYTE, "The file")
        with limits.within(_UPLOAD):
            found = read_comparisons(file.getvalue())
        unnamed = found.criteria == numbered(len(criteria)) and set(found.criteria) != set(criteria)
        names = criteria if unnamed else [criteria[j] for j in find_criteria(found.criteria, criteria)]
    except InputError as error:
        st.session_state["weights-file-said"] = str(error), ()
        return
    for i, j in combinations(range(len(names)), 2):
        _answer((names[i], names[j]), float(found.matrix[i, j]))
    st.session_state["weights-file-said"] = "", found.notes


def _rows(criteria: Sequence[str]) -> list[list[float | None]]:
    return [[1.0 if a == b else _judgement((a, b)) for b in criteria] for a in criteria]


def _key(pair: Pair) -> str:
    """The same either way round, so that answers outlive a change in the order of the columns."""
    return f"weights-pair-{json.dumps(sorted(pair))}"


def _judgement(pair: Pair) -> float | None:
    kept = answers().get(_key(pair))
    if not (isinstance(kept, int | float) and 1 / LARGEST <= kept <= LARGEST):
        return None
    return float(kept if pair[0] < pair[1] else mirrored(kept))


def _answer(pair: Pair, judgement: float) -> None:
    remember(_key(pair), judgement if pair[0] < pair[1] else float(mirrored(judgement)))
