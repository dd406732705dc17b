"""One stage of a calculation. A small table is plain HTML, which draws much sooner than a grid."""

from html import escape

import numpy as np
import pandas as pd
import streamlit as st

from ..numeric.stage import Stage, cell_text, decimals_for
from ..text import one_line
from .widgets import table

PLAIN_ROWS, PLAIN_COLUMNS, SHOWN_ROWS = 15, 12, 200

_STYLE = """<style>
.plain-table { overflow-x: auto; font-size: .95rem; font-variant-numeric: tabular-nums }
.plain-table table { border-collapse: collapse }
.plain-table :is(td, th) { border: 1px solid #80808055; padding: .25rem .8rem; text-align: right; white-space: nowrap }
.plain-table th { background: #8080801a; font-weight: 600 }
.plain-table th[scope=row] { text-align: left }
</style>"""


def show_stage(stage: Stage) -> None:
    st.subheader(stage.title, anchor=False)
    st.markdown("\n\n".join([stage.sentence, " &emsp; ".join(formula.markdown() for formula in stage.formulas)]))
    for frame in stage.tables:
        decimals, shown = None if stage.as_given else decimals_for(frame), frame.iloc[:SHOWN_ROWS]
        if len(frame) <= PLAIN_ROWS and len(frame.columns) <= PLAIN_COLUMNS:
            st.html(_STYLE + _html(frame, stage.title, decimals))
        else:
            mixed = any(kind == np.dtype(object) for kind in frame.dtypes)  # a grid's column has words or numbers
            table(shown.map(cell_text, decimals=decimals) if mixed else shown, stage.title, decimals, rows=8)
    if any(len(frame) > SHOWN_ROWS for frame in stage.tables):
        st.caption(f"The first {SHOWN_ROWS} rows are shown.")


def _html(frame: pd.DataFrame, description: str, decimals: int | None) -> str:
    def heading(name: object, scope: str) -> str:
        return f'<th scope="{scope}"><bdi>{escape(one_line(name, 40))}</bdi></th>'

    rows = ["<td></td>" + "".join(heading(name, "col") for name in frame.columns)]
    for name, *cells in frame.itertuples(name=None):
        rows.append(heading(name, "row") + "".join(f"<td>{escape(cell_text(cell, decimals))}</td>" for cell in cells))
    box = f'<div class="plain-table" tabindex="0" role="group" aria-label="{escape(description)}">'
    return f"{box}<table><tr>{'</tr><tr>'.join(rows)}</tr></table></div>"
