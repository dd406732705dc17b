"""A case study as a row of puzzles: the reader predicts, and then sees."""

from functools import cache

import streamlit as st

from ..course.cases import CASES, Puzzle
from ..figures.style import WIDE_PICTURE_SIZE
from ..paper.datasets import dataset
from . import address
from .keeping import remembered
from .widgets import picture, png, stepper, table


def show(name: str) -> None:
    title, introduction, puzzles = CASES[name]
    st.title(title)
    address.follow(lambda: [address.position("question", f"{name}-puzzle", len(puzzles))])
    position = stepper(f"{name}-puzzle", len(puzzles), "Question")
    puzzle = _puzzle(name, position)
    question, data = st.columns(2, gap="large")
    with question:
        st.header(puzzle.title, anchor=False)
        st.markdown(puzzle.question)
        key = f"{name}-guess-{position}"
        guess = st.radio("Your prediction", puzzle.options, None, horizontal=True, **remembered(key, puzzle.options))
    with data:
        table(puzzle.given, f"The figures for “{puzzle.title}”.", decimals=2)
        st.caption(introduction)
    if guess is not None:
        verdict = "Yes" if guess == puzzle.answer else "Not quite. The answer"
        (st.success if guess == puzzle.answer else st.warning)(f"**{verdict}: {puzzle.answer}.** {puzzle.explanation}")
        for i, (description, image) in enumerate(_pictures(name, position).items()):
            if i % 2 == 0:
                columns = st.columns(2)
            with columns[i % 2]:
                picture(image, description)
                st.caption(description)
    with st.expander("The whole table"):
        table(dataset(name).to_frame(), introduction, decimals=2)


@cache
def _puzzle(name: str, position: int) -> Puzzle:
    return CASES[name][2][position]()


@cache
def _pictures(name: str, position: int) -> dict[str, bytes]:
    return {text: png(draw, WIDE_PICTURE_SIZE) for text, draw in _puzzle(name, position).pictures.items()}
