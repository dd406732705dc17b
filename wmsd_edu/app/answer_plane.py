"""An exercise's plane. Where a point must be placed, dragging it and typing its coordinates are the same answer."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
import streamlit as st

from ..course.exercises.picture import as_table
from ..course.exercises.questions import Part, Placement
from ..course.exercises.questions.numbers import typed
from ..errors import InputError
from ..live.scene import Scene
from ..numeric.ranking import rank
from .live import Change, show_scene


def answer_plane(scene: Scene, part: Part, box: str, kept: str) -> None:
    """`box` is the key of the part's answer box, and `kept` the answer that was last checked."""
    if isinstance(part, Placement):
        _movable(scene, part, box, kept)
    else:
        show_scene(scene, f"{box}-scene")
    st.expander("The points as numbers" + ", at the start" * scene.movable).markdown(as_table(scene))


def _movable(scene: Scene, part: Placement, box: str, kept: str) -> None:
    state, problem = st.session_state, scene.ranking.problem
    dragged = state.setdefault(f"{box}-dragged", {"text": None, "values": None, "turn": 0})

    def moved(change: Change) -> None:
        if not np.allclose(change.values.get(1, problem.values[1]), problem.values[1]):
            dragged["turn"] += 1  # a new figure, with Y in its place
            state[f"{box}-refused"] = True
        elif change.chosen == 0:
            state[box] = typed(np.array(change.point))
            dragged.update(text=state[box], values=change.values[0])

    values, text = problem.values.copy(), state.get(box) or kept
    with suppress(InputError):  # marking says what is wrong with it
        # Many alternatives share a point. Keeping the dragged one keeps the picture still.
        own = dragged["values"] if text == dragged["text"] else part.utilities(text)
        values[0] = values[0] if own is None else np.clip(own, 0, 1)
    show_scene(replace(scene, ranking=rank(replace(problem, values=values))), f"{box}-scene-{dragged['turn']}", moved)
    if state.pop(f"{box}-refused", False):
        st.info("Y must stay where it is. Move X.")
