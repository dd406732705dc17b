"""A table of answer boxes, each with its own mark. `answer_grid.js` is the browser's half."""

from pathlib import Path

import streamlit as st

from ..course.exercises.questions import Feedback, Grid
from . import keeping

LONGEST_CELL = 40
_SCRIPT, _STYLE = (Path(__file__).with_suffix(suffix).read_text(encoding="utf-8") for suffix in (".js", ".css"))


def answer_grid(part: Grid, answer: str, mark: Feedback, key: str) -> None:
    """What is typed is kept under `key`, as the cells with semicolons between them."""
    count = len(part.labels)

    def typed() -> None:
        cells = st.session_state[f"{key}-grid"].get("cells")
        if isinstance(cells, list) and len(cells) == count:
            texts = [str(cell)[:LONGEST_CELL].replace(";", " ").strip() for cell in cells]
            keeping.remember(key, ";".join(texts) if any(texts) else "")

    data = {
        "name": part.prompt.replace("$", ""),
        "corner": part.corner,
        "rows": part.rows,
        "columns": part.columns,
        "longest": LONGEST_CELL,
        "cells": (answer.split(";") + [""] * count)[:count],
        "verdicts": mark.cells,
    }
    grid = st.components.v2.component("answer_grid", js=_SCRIPT, css=_STYLE, isolate_styles=False)
    grid(key=f"{key}-grid", data=data, on_cells_change=typed)
