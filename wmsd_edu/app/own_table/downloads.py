"""The files that a visitor can take away. Each is made when it is asked for."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from ...figures.plane import plot_plane
from ...figures.saving import FORMATS, drawn
from ...tables.writing import SUFFIXES, file_bytes
from ..sharing import aside
from .commands import too_large
from .work import Work

AT_ONCE, MOST_CELLS, MOST_WORKBOOK_CELLS = 20_000, 2_000_000, 400_000


def show_downloads(work: Work) -> None:
    ranking = work.ranking
    cells = len(ranking.scores) * (len(ranking.problem.criteria) + 9)  # with the name and the results
    groups: dict[tuple[str, str], dict[str, Callable[[], bytes]]] = {
        ("The ranking", "-o"): {f"ranking{end}": partial(file_bytes, ranking, form) for end, form in SUFFIXES.items()},
        ("The plane", "--plot"): {
            f"plane.{form}": partial(drawn, partial(plot_plane, ranking), form) for form in FORMATS
        },
        ("The table with its settings, to upload again", "--save-problem"): {
            "problem.csv": partial(file_bytes, ranking.problem, "csv")
        },
    }
    for (title, flag), files in groups.items():
        st.markdown(f"**{title}**")
        large = [name for name in files if cells > (MOST_WORKBOOK_CELLS if name.endswith(".xlsx") else MOST_CELLS)]
        with st.container(horizontal=True):
            for name, make in files.items():
                job = make if cells <= AT_ONCE else partial(aside, make)
                st.download_button(name, job, name, on_click="ignore", disabled=name in large)
        if large:
            too_large(work, large[0] if len(large) == 1 else "Each of these files", "rank", flag, large[0])
