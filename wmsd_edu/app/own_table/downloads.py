"""The files that a visitor can take away. Each is made when it is asked for."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import streamlit as st

from ...figures.plane import plot_plane
from ...figures.saving import FORMATS, drawn
from ...numeric.ranking import Ranking
from ...numeric.variants import Variant
from ...tables.writing import SUFFIXES, file_bytes
from ...working.textbook import textbook
from ...working.workbook import MOST_ALTERNATIVES, MOST_CRITERIA, fits_workbook
from ..sharing import aside
from .commands import too_large
from .work import Work

AT_ONCE, MOST_CELLS, MOST_WORKBOOK_CELLS = 20_000, 2_000_000, 400_000


Files = dict[str, Callable[[], bytes]]


def show_downloads(work: Work) -> None:
    ranking = work.ranking
    offer_working(work)
    files: Files = {f"ranking{end}": partial(file_bytes, ranking, form) for end, form in SUFFIXES.items()}
    _offer(work, "The ranking", files, "rank", "-o")
    files = {f"plane.{form}": partial(drawn, partial(plot_plane, ranking), form) for form in FORMATS}
    _offer(work, "The plane", files, "rank", "--plot")
    problem = replace(ranking.problem, variant=ranking.variant) if ranking.variant != Variant() else ranking.problem
    files = {"problem.csv": partial(file_bytes, problem, "csv")}
    _offer(work, "The table with its settings, to upload again", files, "rank", "--save-problem")


def offer_working(work: Work) -> None:
    forms = {"xlsx": "xlsx", "md": "markdown", "csv": "csv", "tex": "latex"}
    if not fits_workbook(work.ranking.problem):
        del forms["xlsx"]
    files: Files = {f"working.{end}": partial(working_file, work.ranking, form) for end, form in forms.items()}
    _offer(work, "The textbook's tables", files, "textbook", "-o", copies=6)
    st.caption(
        f"working.xlsx has live formulas. It takes {MOST_ALTERNATIVES:,} alternatives and {MOST_CRITERIA} criteria."
    )


def working_file(ranking: Ranking, form: str) -> bytes:
    return file_bytes(textbook(ranking), form)


def _offer(work: Work, title: str, files: Files, command: str, flag: str, copies: int = 1) -> None:
    """`copies` says how many times the table stands in each file."""
    rows, columns = work.ranking.problem.values.shape
    cells = copies * rows * (columns + 9)  # with the name and the results
    large = [name for name in files if cells > (MOST_WORKBOOK_CELLS if name.endswith(".xlsx") else MOST_CELLS)]
    st.markdown(f"**{title}**")
    with st.container(horizontal=True):
        for name, make in files.items():
            job = make if cells <= AT_ONCE else partial(aside, make)
            st.download_button(name, job, name, on_click="ignore", disabled=name in large)
    if large:
        too_large(work, large[0] if len(large) == 1 else "Each of these files", command, flag, large[0])
