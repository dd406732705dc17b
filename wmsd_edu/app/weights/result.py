"""Derived weights on the page: the result, a button that uses it, and the working table by table."""

from functools import partial
from typing import Any

import numpy as np
import streamlit as st

from ...analysis.report import rerank
from ...figures.style import WIDE_PICTURE_SIZE
from ...figures.weighting import plot_weights
from ...text import listed, markdown, quoted
from ...weighting.derivation import Derivation
from ...working.workbook import fits_workbook
from ..keeping import answers, remember
from ..own_table.downloads import AT_ONCE, working_file
from ..own_table.work import Work
from ..sharing import aside
from ..stages import show_stage
from ..widgets import notes, picture, png, warnings

_BEFORE, _TAKEN = "weights-before", "weights-taken"


def show_result(work: Work, derived: Derivation, words: Any, side: Any) -> None:
    ranking = work.ranking
    own = [note for note in derived.notes if note not in ranking.problem.notes]
    with side:
        picture(png(partial(plot_weights, derived), WIDE_PICTURE_SIZE, fitted=True), derived.sentences[0])
    with words:
        warnings(note for note in own if note in derived.warnings)
        st.markdown("\n".join(f"- {markdown(sentence)}" for sentence in derived.sentences))
        notes(own)
    with side:
        after = rerank(ranking, weights=derived)
        first = listed((quoted(after.problem.name(row)) for row in np.flatnonzero(after.ranks == 1)[:100]), 3)
        st.markdown(f"First place with these weights: {markdown(first)}.")
        _offer(work, dict(zip(derived.criteria, derived.weights.tolist(), strict=True)))


def show_working(work: Work, derived: Derivation) -> None:
    st.header("The working", anchor=False)
    for stage in derived.stages:
        show_stage(stage)
    problem = work.ranking.problem
    if fits_workbook(problem):
        make = partial(working_file, rerank(work.ranking, weights=derived), "xlsx")
        job = make if 10 * problem.values.size <= AT_ONCE else partial(aside, make)
        st.download_button("working.xlsx", job, "working.xlsx", on_click="ignore")
        st.caption("This workbook has live formulas, from these tables to the ranking.")


def _offer(work: Work, weights: dict[str, float]) -> None:
    """The visitor's own weights are kept, so that they can go back to them."""
    now, before = work.weights, answers().get(_BEFORE)
    are_derived = answers().get(_TAKEN) == now and _fits(before, now)

    def use() -> None:
        remember(_BEFORE, before if are_derived else now)
        remember(_TAKEN, weights)
        work.take_weights(weights)

    with st.container(horizontal=True):
        st.button("Use these weights for my table", type="primary", on_click=use, disabled=now == weights)
        if are_derived:
            st.button("Go back to my earlier weights", on_click=work.take_weights, args=(before,))
    if now == weights:
        st.success("Your table has these weights now. They stay as they are if you change its values.")


def _fits(kept: object, weights: dict[str, float]) -> bool:
    return (
        isinstance(kept, dict)
        and kept.keys() == weights.keys()
        and all(isinstance(x, int | float) for x in kept.values())
    )
