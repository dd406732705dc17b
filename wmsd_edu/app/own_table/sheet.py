"""The sheet as it is, coloured by role, and the controls that correct a role, the cells or the direction."""

from html import escape
from typing import Any

import streamlit as st

from ...tables.reading.sheet import SHOWN_COLUMNS, SHOWN_ROWS, Sheet, letters
from ...text import markdown, one_line
from .work import Work

_COLOURS = {  # see-through, so that they suit the light theme and the dark one
    "names": "#0072b255",
    "value": "#009e7333",
    "weights": "#e69f0066",
    "types": "#cc79a766",
    "domains": "#f0e44255",
    "ignore": "#80808033",
    "outside": "transparent",
}
_WORDS = {"value": "values", "ignore": "left out", "outside": "outside the table"}
_DIRECTIONS = {None: "automatic", False: "columns", True: "rows"}
_STYLE = """
.sheet { overflow: auto; max-height: 22rem; font-size: .85rem }
.sheet table { border-collapse: collapse }
.sheet :is(td, th), .sheet-key span { border: 1px solid #80808066; padding: .1rem .4rem; white-space: nowrap }
.sheet th { text-align: left } .sheet small { font-weight: normal }
.sheet .ignore, .sheet-key .ignore { text-decoration: line-through }
.sheet .outside, .sheet-key .outside { font-style: italic; opacity: .7 }
.sheet-key { display: flex; flex-wrap: wrap; gap: .3rem; font-size: .85rem; margin-bottom: .5rem }
""" + "".join(f":is(.sheet, .sheet-key) .{role} {{ background: {colour} }}" for role, colour in _COLOURS.items())


def show_sheet(work: Work) -> None:
    """It opens by itself for a table that was refused or has warnings. While it is closed, nothing is computed."""
    state = st.session_state
    if state.get("sheet-seen") is not work.offered:
        state["sheet-seen"] = work.offered
        if work.error or (work.problem and work.problem.warnings):
            state["sheet-open"] = True
    box = st.expander("See your sheet, and change what is read", key="sheet-open", on_change="rerun")
    if box.open:
        with box:
            if (sheet := work.sheet) and sheet.cells:
                st.html(_html(sheet))
                cut = len(sheet.cells) == SHOWN_ROWS or len(sheet.cells[0]) == SHOWN_COLUMNS
                shown = f" At most {SHOWN_ROWS} rows and {SHOWN_COLUMNS} columns are shown." * cut
                st.caption(f"The table is in {sheet.range}.{shown}" if sheet.range else f"No table was found.{shown}")
                _choose_role(work, sheet)
            else:
                st.caption("This sheet cannot be shown: it is too large, or it could not be split into cells.")
            _undo_roles(work)
            _choose_place(work)


def _html(sheet: Sheet) -> str:
    def heading(key: str, scope: str) -> str:
        role = _word(sheet.lines[key].role) if key in sheet.lines else ""
        return f'<th scope="{scope}">{key}{"<br>" if scope == "col" else " "}<small>{role}</small></th>'

    rows = ["<td></td>" + "".join(heading(letters(j), "col") for j in range(max(map(len, sheet.cells))))]
    present = set()
    for i, row in enumerate(sheet.cells):
        roles = [sheet.role(i, j) for j in range(len(row))]
        present.update(roles)
        cells = (
            f'<td class="{role}" title="{_word(role)}" dir="auto">{escape(one_line(cell, 24))}</td>'
            for role, cell in zip(roles, row, strict=True)
        )
        rows.append(heading(str(i + 1), "row") + "".join(cells))
    legend = "".join(f'<span class="{role}">{_word(role)}</span>' for role in _COLOURS if role in present)
    return (
        f'<style>{_STYLE}</style><div class="sheet-key">{legend}</div>'
        '<div class="sheet" tabindex="0" role="region" aria-label="Your sheet">'
        f"<table><tr>{'</tr><tr>'.join(rows)}</tr></table></div>"
    )


def _word(role: str) -> str:
    return _WORDS.get(role, role)


def _place(key: str) -> str:
    return f"{'row' if key.isdigit() else 'column'} {key}"


def _choose_role(work: Work, sheet: Sheet) -> None:
    keys = [*map(letters, range(max(map(len, sheet.cells)))), *(str(i + 1) for i in range(len(sheet.cells)))]
    key = st.selectbox(
        "Change the role of", keys, index=None, format_func=_place, key="sheet-line", placeholder="a row or a column"
    )
    if key is None:
        return
    line = sheet.lines.get(key)
    why = f" ({markdown(line.reason)})" if line and line.reason else ""
    st.markdown(f"Now: **{_word(line.role if line else 'outside')}**{why}. Change it to:")
    with st.container(horizontal=True):
        for role in sheet.choices(key):
            if not (line and line.role == role):
                st.button(_word(role), key=f"sheet-as-{role}", on_click=_set_role, args=(work, key, role))


def _set_role(work: Work, key: str, role: str | None) -> None:
    """Only one row can hold the names, the weights or the types, and so for columns. None undoes a change."""
    single = role in ("names", "weights", "types")
    others = [
        (other, given)
        for other, given in work.offered.arguments.get("roles", {}).items()
        if other != key and not (single and given == role and other.isdigit() == key.isdigit())
    ]
    work.correct(roles=(*others, (key, role)) if role else tuple(others))


def _undo_roles(work: Work) -> None:
    for key, role in work.offered.arguments.get("roles", {}).items():
        label = markdown(f"Undo: {_place(str(key))} is {_word(role)}")
        st.button(label, key=f"sheet-undo-{key}", icon=":material/undo:", on_click=_set_role, args=(work, key, None))


def _choose_place(work: Work) -> None:
    state, given = st.session_state, dict(work.offered.options)
    state.update({"sheet-cells": given.get("cells", ""), "sheet-turn": _DIRECTIONS.get(given.get("transpose"))})
    st.text_input(
        r"The table's cells, with its header (\--cells)",
        key="sheet-cells",
        placeholder="automatic, or such as B3:F10",
        max_chars=30,
        on_change=lambda: work.correct(cells=state["sheet-cells"].strip()),
    )
    turns: dict[str, Any] = {word: turn for turn, word in _DIRECTIONS.items()}
    st.radio(
        r"The criteria stand in (\--transpose)",
        turns,
        key="sheet-turn",
        horizontal=True,
        help="A change here also undoes your changes of role.",
        on_change=lambda: work.correct(transpose=turns[state["sheet-turn"]], roles=None),
    )
