"""Uploading, pasting or typing a table, and correcting how it was read."""

import csv
import io
import re
from typing import Any

import pandas as pd
import streamlit as st

from ...errors import FOR_RANGES
from ...tables import limits
from ...tables.reading.splitting import DELIMITERS
from ...tables.reading.values import DECIMALS
from ...text import as_list, counted, items, markdown
from ..internals import drop_uploads
from ..keeping import kept
from ..widgets import KEPT, editor, notes, table
from .grades import choose_grades
from .stored import KEPT_BYTES
from .work import PASTE, SAMPLE, TYPE, UPLOAD, WAYS, Source, Work

_KEPT_SIZE = f"{KEPT_BYTES / limits.MEGABYTE:g} MB"
_TYPED_COLUMNS = "ABCDEFGHIJKLM"
_PLACES = dict.fromkeys(["roles", "cells", "transpose"])
"""The options that hold for one layout of cells only, each undone."""
_NUMBER = re.compile(rb"-?[0-9][0-9.]*")


def choose_table(work: Work) -> None:
    """A table is replaced only by one that the visitor has entered, and that can be read."""
    state = st.session_state
    st.header("1. Your table", anchor=False)
    if state.get("table-shown") is not work:  # it is new, or has just come back from the browser
        state.update({"table-shown": work, "table-way": work.offered.way})

    def switch() -> None:
        if draft := work.drafts.get(state["table-way"]):
            _offer(work, draft)

    options: dict[str, Any] = {"horizontal": True, "label_visibility": "collapsed", "on_change": switch}
    way = st.radio("How to enter it", WAYS, key="table-way", **options, **KEPT)
    {PASTE: _pasted, UPLOAD: _uploaded, TYPE: _typed}[way](work)
    if state.get("table-moved") is work.offered:
        st.info("The table has changed, so your choices of roles, cells and direction were undone.")
    if any(FOR_RANGES in said for said in ([work.error] if work.error or not work.problem else work.problem.warnings)):
        with st.container(border=True):
            st.markdown("Your table has ranges or gaps. You can still see what is certain about its ranking.")
            st.page_link(state["pages"]["ranges"], label="**Rank it on the page “Uncertain values” →**")
    choose_grades(work)
    if work.error and work.problem:
        st.error(f"{markdown(work.error.replace(FOR_RANGES, ''))}\n\nStill in use: {markdown(work.used.title)}.")
    if len(work.used.data or b"") > KEPT_BYTES:
        st.warning(f"This table is larger than {_KEPT_SIZE}. After a reload or a long pause, you must enter it again.")
    if work.problem:
        notes(work.problem.notes)


def show_reading(work: Work) -> None:
    if problem := work.problem:
        rows, columns = problem.values.shape
        title = f"Read as {counted(rows, 'alternative')} and {counted(columns, 'criterion', 'criteria')}"
        with (box := st.expander(title, key="table-as-read", on_change="rerun")):
            if box.open:
                first = problem.values[:200, :50]
                frame = pd.DataFrame(first, [*map(problem.name, range(len(first)))], list(problem.criteria[:50]))
                table(frame, "The table as it was read.", decimals=None)
    with st.expander("Correct how it is read"):
        _options(work)


def _offer(work: Work, source: Source) -> None:
    work.offer(source)
    work.touch()


def _entered(work: Work, way: str, name: str, text: str) -> None:
    """An edit keeps the corrections to how the text is read. Those that name places outlive only an edit of numbers."""
    data = text.encode(errors="replace")
    before = work.offered if work.offered.way == way else Source(way, name, b"")
    options = before.options
    graded = [(name, word, number) for name, word, number in dict(options).get("grades", ()) if name in text]
    source = Source(way, SAMPLE.name if data == SAMPLE.data else name, data, options).but(grades=tuple(graded))
    if _PLACES.keys() & dict(options) and _NUMBER.sub(b"0", data) != _NUMBER.sub(b"0", before.data or b""):
        st.session_state["table-moved"] = source = source.but(**_PLACES)
    _offer(work, source)


def _pasted(work: Work) -> None:
    shown = work.drafts.get(PASTE) if work.offered.way != PASTE else work.offered
    st.session_state["table-text"] = (shown.data or b"").decode() if shown else ""
    what = "over this sample" if shown and shown.data == SAMPLE.data else "here"
    st.text_area(
        f"Copy cells with their header, and paste them {what}",
        key="table-text",
        height=200,
        on_change=lambda: _entered(work, PASTE, "the pasted table", st.session_state["table-text"]),
    )


def _uploaded(work: Work) -> None:
    """The box is emptied after each file. If it went on showing one, that might not be the table in use."""
    state = st.session_state
    key = f"table-uploader-{kept().visit}-{state.get('table-uploads', 0)}"

    def take() -> None:
        if file := state[key]:
            _offer(work, Source(UPLOAD, file.name, file.getvalue()))
            state["table-uploads"] = state.get("table-uploads", 0) + 1
            drop_uploads()

    size = limits.UPLOAD_BYTES // limits.MEGABYTE
    st.file_uploader("A CSV, TSV, XLSX, XLS or ODS file", key=key, on_change=take, max_upload_size=size)
    st.caption(f"In use: {markdown(work.used.title)}. This browser keeps a file of up to {_KEPT_SIZE} for you.")


def _typed(work: Work) -> None:
    draft = work.drafts.get(TYPE)
    rows = list(csv.reader(io.StringIO(((draft or SAMPLE).data or b"").decode())))[: None if draft else -2]
    start = pd.DataFrame([row + [""] * (len(_TYPED_COLUMNS) - len(row)) for row in rows], columns=list(_TYPED_COLUMNS))
    st.caption("The first row names the criteria, and the first column the alternatives. Add rows at the foot.")
    cells = editor("table-cells", start, "Cells to type in.", id(work), num_rows="dynamic")
    text, before = (frame.to_csv(index=False, header=False) for frame in (cells, start))
    if text != before:
        _entered(work, TYPE, "the typed table", text)


def _options(work: Work) -> None:
    state, given = st.session_state, dict(work.offered.options)
    texts = {"criteria": "Criteria, with commas", "names": "Column of names", "sheet": "Sheet", "encoding": "Encoding"}

    def changed() -> None:
        chosen = {option: state[f"read-{option}"] for option in (*texts, "decimal", "delimiter", "header_row")}
        chosen |= {"criteria": tuple(items(chosen["criteria"]) or ()), "drop_incomplete": state["read-drop"] or None}
        work.correct(**chosen, **(_PLACES if chosen["sheet"] != given.get("sheet", "") else {}))

    def widget(option: str, label: str, empty: object = None) -> dict[str, Any]:
        state[f"read-{option}"] = given.get(option, empty)
        flag = option.replace("_", "-")
        return {
            "label": rf"{label} (\--{flag})",
            "key": f"read-{option}",
            "on_change": changed,
            "placeholder": "automatic",
        }

    if "criteria" in given:
        given["criteria"] = as_list(given["criteria"])
    columns = st.columns(2)
    for i, (option, label) in enumerate(texts.items()):
        columns[i % 2].text_input(**widget(option, label, ""))
    columns[0].selectbox(options=DECIMALS, index=None, **widget("decimal", "Decimal sign"))
    columns[1].selectbox(options=DELIMITERS, index=None, **widget("delimiter", "Delimiter"))
    columns[0].number_input(min_value=0, value=None, **widget("header_row", "Header row"))
    state["read-drop"] = bool(given.get("drop_incomplete"))
    st.checkbox(r"Leave out incomplete rows (\--drop-incomplete)", key="read-drop", on_change=changed)
