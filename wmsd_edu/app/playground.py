"""Sliders for weights and values, and a plane in which to pick a point."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import streamlit as st

from ..figures import style
from ..figures.components import draw_bars
from ..figures.plane import plot_plane
from ..numeric.boundary import boundary
from ..numeric.kernels import Array
from ..numeric.ranking import AGGREGATIONS, Ranking, rank
from . import address
from .chart import clickable_plane
from .widgets import KEPT, choose_aggregation, picture, png, refusals

WEIGHTS = (0.5, 0.6, 1.0, 0.3, 0.8, 0.2, 0.9, 0.4)
VALUES = (60.0, 50.0, 85.0, 40.0, 70.0, 55.0, 30.0, 90.0)
DOMAIN = (0.0, 100.0)
MODES = ("Move an alternative", "Pick a point")


def show() -> None:
    st.title("Playground")
    address.follow(_fields)
    controls, view = st.columns([5, 6], gap="large")
    with controls:
        moving = st.radio("What to do", MODES, key="play-mode", horizontal=True, **KEPT) == MODES[0]
        left, right = st.columns(2)
        count = left.number_input("Number of criteria", 1, len(WEIGHTS), key="play-count", **KEPT)
        with right:
            aggregation = choose_aggregation("play-aggregation")
        left, right = st.columns(2, gap="medium")
        weights = [
            left.slider(f"Weight of C{j + 1}", 0.0, 1.0, step=0.05, key=f"play-weight-{j}", **KEPT)
            for j in range(count)
        ]
    with view, refusals():
        (_move if moving else _pick)(right, weights, aggregation)


def _fields() -> Iterator[address.Field]:
    yield address.choice("mode", "play-mode", dict(zip(("move", "pick"), MODES, strict=True)))
    yield address.choice("aggregation", "play-aggregation", AGGREGATIONS, "R")
    yield address.number("criteria", "play-count", 3, 1, len(WEIGHTS))
    count = st.session_state["play-count"]
    for part, numbers, limits in (("weight", WEIGHTS, (0, 1)), ("value", VALUES, DOMAIN)):
        yield address.numbers(f"{part}s", {f"play-{part}-{j}": numbers[j] for j in range(count)}, [limits] * count)
    yield address.numbers("point", {"play-wm": 0.6, "play-wsd": 0.5}, [(0, 1)] * 2)


def _move(sliders: Any, weights: list[float], aggregation: str) -> None:
    values = [
        sliders.slider(f"Value of C{j + 1}", *DOMAIN, step=1.0, format="%.0f", key=f"play-value-{j}", **KEPT)
        for j in range(len(weights))
    ]
    ranking = rank_one(np.array(values), weights, aggregation)
    where = f"The plane under these weights, with the point at WM {ranking.wm[0]:.3f}, WSD {ranking.wsd[0]:.3f}."
    picture(plane_picture(ranking), where)
    _numbers(ranking)
    st.caption(
        "Try this: make all values equal, then pull them apart. Set a weight to zero. Swap two weights. "
        "The thin lines join points of equal score."
    )


def _pick(sliders: Any, weights: list[float], aggregation: str) -> None:
    along = sliders.slider("WM, as a part of mean(w)", 0.0, 1.0, key="play-wm", **KEPT)
    up = sliders.slider("WSD, as a part of the most there", 0.0, 1.0, key="play-wsd", **KEPT)
    edge = boundary(weights)
    wm = along * edge.mean_weight
    values = edge.alternative(wm, up * edge.max_wsd(wm)) * DOMAIN[1]
    ranking = rank_one(values, weights, aggregation)

    def go_to(point: dict[str, Any]) -> None:
        top = edge.max_wsd(point["WM"])
        st.session_state["play-wm"] = point["WM"] / edge.mean_weight
        st.session_state["play-wsd"] = min(1.0, point["WSD"] / top) if top else 0.0

    st.markdown("Click anywhere in the plane, or use the two sliders.")
    point = pd.DataFrame({"WM": ranking.wm, "WSD": ranking.wsd, "label": "", "chosen": True})
    clickable_plane(edge.weights, aggregation, point, "tiles", "play-chart", go_to)
    _numbers(ranking)
    shown = ", ".join(f"{name} = {value:.1f}" for name, value in zip(ranking.criteria, values, strict=True))
    st.markdown(f"**An alternative that lives there:** {shown}. Others may share the point.")
    bars, frame = {"value": (values, style.MUTED)}, ("the ideal", ranking.space.best)
    picture(png(lambda ax: draw_bars(ax, "", ranking.criteria, bars, frame), (7.4, 2.8)), f"Bars for {shown}.")
    sliders_there = {f"play-value-{j}": float(value) for j, value in enumerate(values)} | {"play-mode": MODES[0]}
    sliders.button("Move on from this alternative", on_click=st.session_state.update, args=(sliders_there,))


def rank_one(values: Array, weights: list[float], aggregation: str) -> Ranking:
    table = pd.DataFrame([values], ["your alternative"], [f"C{j + 1}" for j in range(len(values))])
    return rank(table, weights, domains=DOMAIN, aggregation=aggregation)


def plane_picture(ranking: Ranking) -> bytes:
    return png(lambda ax: plot_plane(ranking, ax, highlight=ranking.names), style.WIDE_PICTURE_SIZE)


def _numbers(ranking: Ranking) -> None:
    numbers = {"WM": ranking.wm, "WSD": ranking.wsd} | {name: ranking.scores_under(name) for name in AGGREGATIONS}
    with st.container(horizontal=True):
        for name, value in numbers.items():
            st.metric(name, f"{value[0]:.3f}")
