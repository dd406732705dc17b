"""A case study as a row of puzzles: the reader predicts, and then sees."""

from functools import cache, partial

import streamlit as st

from ..course.cases import CASES, Puzzle
from ..paper.datasets import dataset
from . import address, travel
from .live import show_scene
from .predictions import predict
from .widgets import stepper, table


def show(name: str) -> None:
    title, introduction, puzzles = CASES[name]
    address.follow(lambda: [address.position("question", f"{name}-puzzle", len(puzzles))])
    heading, steps = st.columns([5, 6], gap="medium", vertical_alignment="center")
    heading.title(title)
    with steps:
        position = stepper(f"{name}-puzzle", len(puzzles), "Question", partial(travel.onward, name))
    puzzle = _puzzle(name, position)
    question, side = st.columns([5, 6], gap="medium")
    with question:
        st.header(puzzle.title, anchor=False)
        st.markdown(introduction)
        reasons = {one: puzzle.explanation if one == puzzle.answer else puzzle.reasons[one] for one in puzzle.options}
        answered = predict(f"{name}-guess-{position}", puzzle.question, reasons, puzzle.answer)
        travel.end_of_page(name, position + 1, len(puzzles))
    with side:
        if answered:
            show_scene(puzzle.scene, f"{name}-scene-{position}")
        table(puzzle.given, f"The figures for “{puzzle.title}”.", decimals=2)
        with st.expander("The whole table"):
            table(dataset(name).to_frame(), introduction, decimals=2)


@cache
def _puzzle(name: str, position: int) -> Puzzle:
    return CASES[name][2][position]()
