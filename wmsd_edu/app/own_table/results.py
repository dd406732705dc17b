"""A visitor's own ranking: the table and the plane, comparisons, the steps, and downloads."""

from collections.abc import Iterator

import numpy as np
import streamlit as st

from ...course.steps import STEPS
from ...course.walkthroughs import step_scene
from ...course.worked import work_through
from ...errors import InputError
from ...live.scene import Scene
from ...numeric.problem import Problem
from ...text import listed, markdown, one_line, quoted
from .. import address
from ..comparison import COMPARED, show_comparison
from ..live import show_scene
from ..walkthrough import step_text
from ..widgets import KEPT, SHOWN_ROWS, choose_row, notes, stepper, table, warnings
from .commands import is_heavy, too_large
from .coursework import show_diagnosis, show_textbook
from .downloads import show_downloads
from .work import Work

VIEWS = {
    "textbook": "Textbook tables",
    "ranking": "Ranking",
    "diagnose": "My numbers differ",
    "compare": "Compare",
    "steps": "Step by step",
    "download": "Download",
}
MOST_WORKED = 100  # criteria; exact arithmetic on many more takes seconds


def fields() -> Iterator[address.Field]:
    yield address.choice("view", "table-view", VIEWS)
    yield address.choice("by", "table-by", list(COMPARED))
    yield address.position("step", "table-step", len(STEPS))


def show_results(work: Work) -> None:
    ranking = work.ranking
    winners = np.flatnonzero(ranking.ranks == 1)
    names = listed(
        [*(one_line(ranking.problem.name(row), 60) for row in winners[:3]), *["others"] * (len(winners) > 3)]
    )
    score = f"{ranking.aggregation} = {ranking.scores[winners[0]]:.4f}"
    warnings(ranking.warnings)
    st.success(f"First place in {markdown(work.used.title)}: **{markdown(names)}**, with {score}.")
    if work.problem and not work.problem.types:
        st.markdown(f"{_types_in_words(ranking.problem)} If that is wrong, change it under “2. What matters”.")
    shows = dict(
        zip(VIEWS.values(), (show_textbook, _ranking, show_diagnosis, _compare, _steps, show_downloads), strict=True)
    )
    view = st.radio("View", shows, key="table-view", horizontal=True, label_visibility="collapsed", **KEPT)
    shows[view](work)
    notes(note for note in ranking.notes if work.problem and note not in work.problem.notes)


def _types_in_words(problem: Problem) -> str:
    said = []
    for kind, word in (("gain", "More"), ("cost", "Less")):
        if names := [name for name, own in zip(problem.criteria, problem.types or (), strict=True) if own == kind]:
            said.append(f"**{word} is better** for {markdown(listed(map(quoted, names)))}.")
    return " ".join(said)


def _ranking(work: Work) -> None:
    ranking, key = work.ranking, f"own-{work.turn}-row"
    figure = st.container()
    with st.container(horizontal=True, vertical_alignment="bottom"):
        row = choose_row("Alternative (or click its point)", ranking, key)
        step_by_step = {"table-view": VIEWS["steps"]}
        st.button("Follow it into the plane, step by step", on_click=st.session_state.update, args=(step_by_step,))
    with figure:
        views, tools = ("plane", "ranking", "controls"), ("aggregation", "reset")
        scene = Scene(ranking, views, row, movable=True, tools=tools, height=270)
        show_scene(scene, "own-scene", lambda change: st.session_state.update({key: change.chosen}))
        st.caption("Drag a point or a slider to see what would happen. Your table and its weights stay as they are.")
    frame = ranking.to_frame(SHOWN_ROWS)
    table(frame[["rank", *frame.columns[:-1]]], "The ranking, best first.", rows=6)
    cut = f" The best {SHOWN_ROWS:,} are shown; the downloads hold all." * (len(ranking.scores) > SHOWN_ROWS)
    st.caption(f"{ranking.method}.{cut}")


def _compare(work: Work) -> None:
    by = st.radio("Compare", COMPARED, format_func=COMPARED.get, key="table-by", horizontal=True, **KEPT)
    if is_heavy(work.ranking):
        return too_large(work, "This comparison", "compare", "--by", by)
    return show_comparison(work.ranking, by, beside=False)


def _steps(work: Work) -> None:
    ranking = work.ranking
    if len(ranking.criteria) > MOST_WORKED:
        raise InputError(
            f"A shared server works through {MOST_WORKED} criteria at most. In Python, wmsd.worked_example takes more."
        )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        row = choose_row("Alternative", ranking, f"own-{work.turn}-row")
        position = stepper("table-step", len(STEPS))
    if row not in work.worked:  # exact arithmetic on a wide table takes a while
        work.worked = {row: work_through(ranking, row)}
    example = work.worked[row]
    show_scene(step_scene(ranking, row, example.steps[position].key, movable=False), "own-steps")
    step_text(example, position)
    st.caption(f"The criteria, in order: {markdown(', '.join(ranking.criteria[:20]))}.")
