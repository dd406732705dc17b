"""Pieces that several pages share."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Literal

import matplotlib
import pandas as pd
import streamlit as st
from matplotlib.figure import Figure

from ..analysis.report import Report
from ..errors import NO_MEMORY, InputError
from ..figures.saving import blank, figure_bytes, note_in
from ..figures.style import PICTURE_SIZE
from ..numeric.ranking import AGGREGATIONS, Ranking
from ..text import Caution, markdown, one_line

# The browser rescales every picture, so fitting letters to pixels would only make a slider wait.
matplotlib.rcParams["text.hinting"] = "none"

SHOWN_ROWS = 1000
AGGREGATION_HELP = (
    "Score I is high if you are near the ideal. Score A is high if you are far from the anti-ideal. "
    "Score R uses both distances, and is the usual TOPSIS score."
)

KEPT: dict[str, Any] = {"persist_state": "session"}
"""For a widget whose value must outlive a change of page."""


@contextmanager
def refusals() -> Iterator[None]:
    """Show bad input as a message in place. The rest of the page keeps working."""
    try:
        yield
    except InputError as error:
        st.error(markdown(error))
    except MemoryError:
        st.error(NO_MEMORY)


def png(draw: Callable[[Any], object], size: tuple[float, float] = PICTURE_SIZE, fitted: bool = False) -> bytes:
    """`fitted` makes room for long names beside the axes, which takes twice as long."""
    ax = Figure(figsize=size, layout="constrained").add_subplot() if fitted else blank(size)
    draw(ax)
    return figure_bytes(ax.figure)


def picture(image: bytes, description: str, width: Literal["stretch", "content"] = "stretch") -> None:
    st.image(image, width=width, output_format="PNG", alt=description)
    if note := note_in(image):
        st.caption(markdown(note))


def table(frame: pd.DataFrame, description: str, decimals: int | None = 4, rows: int = 10) -> None:
    """A grid, which shows every name as plain text."""
    shown = frame.rename(columns={"wm": "WM", "wsd": "WSD"}) if "wsd" in frame else frame
    shown = shown.rename_axis(shown.index.name or "name")  # a screen reader needs a header for each column
    number = st.column_config.NumberColumn(format="%.12g" if decimals is None else f"%.{decimals}f")
    formats = {str(name): number for name, kind in shown.dtypes.items() if kind.kind == "f"}
    longest = max(len(str(name)) for name in [shown.index.name, *shown.index])
    names = {"_index": st.column_config.TextColumn(width=min(30 + 7 * longest, 220))}
    st.dataframe(shown, column_config=formats | names, alt=description, height=38 + 35 * min(rows, len(shown)))


def editor(key: str, start: pd.DataFrame, description: str, version: object = None, **options: Any) -> pd.DataFrame:
    """An editable grid that keeps its contents across pages. A new `version` starts it afresh."""
    state = st.session_state
    kept = state.setdefault(f"{key}-kept", {"turn": 0})
    if "latest" not in kept or kept["version"] != version:
        kept.update(version=version, base=start, turn=kept["turn"] + 1)
    elif f"{key}-{kept['turn']}" not in state:  # the widget has been away, and has forgotten its edits
        kept.update(base=kept["latest"], turn=kept["turn"] + 1)
    kept["latest"] = st.data_editor(kept["base"], key=f"{key}-{kept['turn']}", alt=description, **options)
    return kept["latest"]


def report(result: Report) -> None:
    st.markdown(result._repr_markdown_())


def choose_row(label: str, ranking: Ranking, key: str, place: int | None = 0) -> int:
    """One of the best alternatives; at first, the one in this place from the top, or else the table's first."""
    rows = sorted(ranking.order[:SHOWN_ROWS].tolist())
    if st.session_state.get(key) not in rows:
        st.session_state[key] = rows[0] if place is None else int(ranking.order[min(place, len(rows) - 1)])
    names = {row: one_line(ranking.problem.name(row), 200) for row in rows}
    count = Counter(names.values())
    names = {row: name + f" (row {row + 1})" * (count[name] > 1) for row, name in names.items()}
    return st.selectbox(label, rows, format_func=names.__getitem__, key=key, **KEPT)


def warnings(sentences: Iterable[str]) -> None:
    if listed := "\n\n".join(f"**Warning:** {markdown(sentence)}" for sentence in sentences):
        if any(flag in listed for flag in ("-roles", "-cells", "-transpose")):
            listed += "\n\nIn this app, do that on the page “Your table”, under “See your sheet”."
        st.warning(listed, icon=":material/warning:")


def notes(sentences: Iterable[str]) -> None:
    """The routine ones only. Warnings stand beside the result."""
    if listed := "\n".join(f"- {markdown(one)}" for one in sentences if not isinstance(one, Caution)):
        st.info(listed)


def defaults(values: Mapping[str, object]) -> None:
    for key, value in values.items():
        st.session_state.setdefault(key, value)


def choose_aggregation(key: str) -> str:
    defaults({key: "R"})
    return st.radio("Score", AGGREGATIONS, key=key, horizontal=True, help=AGGREGATION_HELP, **KEPT)


def stepper(key: str, count: int, noun: str = "Step", onward: Callable[[], None] | None = None, name: str = "") -> int:
    """Back and Next, also on the arrow keys. Returns the current position, from 0.

    `onward` is what Next does at the end. Under one `name` the buttons keep the focus when `key` changes.
    """
    state = st.session_state
    position = min(state.setdefault(key, 0), count - 1)
    if state.pop(f"{key}-onward", False) and onward:
        onward()

    def button(label: str, to: int, **look: Any) -> None:
        change = {f"{key}-onward": True} if to == count else {key: to}
        closed = not 0 <= to < count + bool(onward)
        st.button(label, key=f"{name or key}-{label}", disabled=closed, on_click=state.update, args=(change,), **look)

    with st.container(horizontal=True, vertical_alignment="center"):
        button("Back", position - 1, shortcut="Left")
        button("Next", position + 1, shortcut="Right", type="primary")
        st.progress((position + 1) / count, f"{noun} {position + 1} of {count}")
    return position
