"""Several alternatives, whose points, values and weights can all be dragged."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import streamlit as st

from ..course.playground import DOMAIN, VALUES, WEIGHTS, playground
from ..numeric.boundary import boundary
from ..numeric.ranking import AGGREGATIONS
from . import address
from .live import Change, show_scene
from .widgets import KEPT, refusals

_ROWS = list(VALUES.values())


def show() -> None:
    state = st.session_state
    address.follow(_fields)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.title("Playground")
        count = st.number_input("Number of criteria", 1, len(WEIGHTS), key="play-count", width=160, **KEPT)
        start = _values(range(len(_ROWS)), len(WEIGHTS)) | _weights(len(WEIGHTS)) | {"play-mode": "move"}
        st.button("Start again", on_click=state.update, args=(start,))

    def follow(change: Change) -> None:
        state.update(zip(_weights(count), change.weights, strict=True))
        for i, row in (dict(enumerate(values)) | change.values).items():
            state.update(zip(_values([i], count), row, strict=True))
        state.update({"play-aggregation": change.aggregation, "play-chosen": change.chosen, "play-mode": "move"})

    with refusals():
        weights = [state[key] for key in _weights(count)]
        values = [[state[key] for key in _values([i], count)] for i in range(len(_ROWS))]
        if state["play-mode"] == "pick":  # a link may give the first alternative as a point of the plane
            edge = boundary(weights)
            wm = state["play-wm"] * edge.mean_weight
            values[0] = (edge.alternative(wm, state["play-wsd"] * edge.max_wsd(wm)) * DOMAIN[1]).tolist()
        scene = playground(weights, values, state["play-aggregation"])
        tools = tuple(tool for tool in scene.tools if tool != "reset")
        show_scene(replace(scene, chosen=state["play-chosen"], tools=tools), "play-scene", follow)
    st.markdown(
        "Drag a point in the box or in the plane. Then try these: make all of its values equal, set a weight to 0, "
        "and fold the box with its edges shown. With three criteria, drag the empty space to turn the box."
    )


def _weights(count: int) -> dict[str, float]:
    return {f"play-weight-{j}": WEIGHTS[j] for j in range(count)}


def _values(rows: Iterable[int], count: int) -> dict[str, float]:
    return {f"play-value-{i}-{j}": _ROWS[i][j] for i in rows for j in range(count)}


def _fields() -> Iterator[address.Field]:
    yield address.choice("mode", "play-mode", ("move", "pick"))
    yield address.choice("aggregation", "play-aggregation", AGGREGATIONS, "R")
    yield address.choice("chosen", "play-chosen", {name: row for row, name in enumerate(VALUES)})
    yield address.number("criteria", "play-count", 3, 1, len(WEIGHTS))
    count = st.session_state["play-count"]
    yield address.numbers("weights", _weights(count), [(0, 10**9)] * count)
    for name, rows in (("values", range(1)), ("others", range(1, len(_ROWS)))):
        yield address.numbers(name, _values(rows, count), [DOMAIN] * count * len(rows))
    yield address.numbers("point", {"play-wm": 0.6, "play-wsd": 0.5}, [(0, 1)] * 2)
