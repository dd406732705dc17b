"""Two views for coursework: the textbook's tables, and why a number differs."""

import streamlit as st

from ...text import markdown, one_line
from ...working.diagnosis import diagnose
from ...working.evidence import STAGES, numbers_in
from ...working.stages import Stage
from ...working.textbook import Textbook, textbook
from ..keeping import remembered
from ..stages import show_stage
from ..widgets import KEPT, choose_row, report
from .commands import is_heavy, too_large
from .downloads import offer_working
from .work import Work

MOST_DIAGNOSED = 5000


def show_textbook(work: Work) -> None:
    ranking = work.ranking
    if is_heavy(ranking):
        too_large(work, "Showing every table", "textbook", "-o", "working.csv")
        return
    tables = textbook(ranking)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        row = choose_row("Work out the cell of", ranking, f"own-{work.turn}-cell", place=None)
        criteria = ranking.problem.criteria
        criterion = st.selectbox("and", criteria, format_func=one_line, key=f"own-{work.turn}-criterion", **KEPT)
    for stage in tables.stages:
        _stage(tables, stage, row, criteria.index(criterion))
    st.button("See these points in the plane", on_click=st.session_state.update, args=({"table-view": "Ranking"},))
    offer_working(work)


def _stage(tables: Textbook, stage: Stage, row: int, column: int) -> None:
    show_stage(stage)
    cell, lines = tables.example(stage, row, column)
    if lines:
        st.markdown("\n\n".join([f"For {markdown(cell)}:", *(line.markdown() for line in lines)]))


def show_diagnosis(work: Work) -> None:
    ranking = work.ranking
    if ranking.problem.values.size > MOST_DIAGNOSED:
        too_large(work, "A diagnosis of this table", "diagnose", "--scores", "YOUR,SCORES")
        return
    st.markdown("Do you have other numbers for this table? We look for the variant or the slip that gives them.")
    stage = st.selectbox(
        "What do you have?", reversed(STAGES), format_func=STAGES.__getitem__, key="table-stage", **KEPT
    )
    label = "Type or paste them in the table's order, with all the digits that you have"
    example = "one row for each alternative" if stage in ("normalized", "weighted") else "such as 0.478 0.633 0.721"
    text = st.text_area(label, placeholder=example, max_chars=100_000, **remembered(f"diagnose-{stage}"))
    st.button("Find the reason", type="primary")
    if text.strip():
        report(diagnose(ranking, **{stage: numbers_in(text, ranking.problem, stage)}))
