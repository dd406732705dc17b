"""The live figure on a page. It runs in the browser, and the server hears of a drag only when it has ended."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import streamlit as st

from ..live.bundle import script
from ..live.scene import Scene
from ..numeric import kernels
from ..numeric.ranking import AGGREGATIONS


@dataclass(frozen=True)
class Change:
    """How the reader left the figure. Rows and columns are those of the whole table."""

    chosen: int
    values: dict[int, list[float]]
    """Of the chosen row, and of every row that differs from the scene's."""
    weights: list[float]
    aggregation: str
    epsilon: float
    point: tuple[float, float]
    """WM and WSD of the chosen row."""


def show_scene(scene: Scene, key: str, on_change: Callable[[Change], None] | None = None) -> None:
    """Under the same key, the picture glides from one scene to the next."""
    state, seen = st.session_state, f"{key}-seen"

    def changed() -> None:
        try:
            report = state[key]["change"]
            state[seen], change = int(report["serial"]), _change(scene, report)
        except (TypeError, ValueError, LookupError):  # it is about a table that has since been replaced
            return
        if on_change:
            on_change(change)

    data = scene.data() | {"seen": state.get(seen, 0) if on_change else None}
    st.components.v2.component("scene", js=_script(), isolate_styles=False)(
        key=key, data=data, on_change_change=changed
    )


@cache
def _script() -> str:
    return script() + Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def _change(scene: Scene, report: dict[str, Any]) -> Change:
    problem, space, rows = scene.ranking.problem, scene.ranking.space, scene.rows
    values, weights = problem.values[rows], np.array(problem.weights or [1.0] * len(problem.criteria))
    values[:, space.columns], weights[space.columns] = report["values"], report["weights"]
    if not (np.isfinite(values).all() and weights.min() >= 0 and 0 < weights.sum() < np.inf):
        raise ValueError
    chosen, moved = int(report["chosen"]), (values != problem.values[rows]).any(axis=1)
    moved[chosen] = True
    effective = kernels.weights(scene.ranking.variant.acting(weights[space.columns]) * space.effect)
    wm, wsd = kernels.coordinates(space.utilities(values[chosen]), effective)
    return Change(
        rows[chosen],
        {rows[i]: values[i].tolist() for i in np.flatnonzero(moved)},
        weights.tolist(),
        AGGREGATIONS[AGGREGATIONS.index(report["aggregation"])],
        float(report["epsilon"]),
        (float(wm), float(wsd)),
    )
