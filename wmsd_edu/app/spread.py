"""From TOPSIS to a weighted sum: a slider sets how much the spread counts."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import pandas as pd
import streamlit as st

from ..analysis.spread import Crossing, SpreadInfluence, epsilon_text, spread_influence
from ..analysis.spread.scores import check_epsilon, rounded_up
from ..errors import InputError
from ..figures.spread import plot_spread
from ..figures.style import WIDE_PICTURE_SIZE
from ..live.scene import Scene
from ..numeric.ranking import AGGREGATIONS, Ranking, rank
from ..paper.datasets import COUNTRY_WEIGHTS, STUDENT_WEIGHTS, dataset
from ..text import items, markdown
from . import address
from .live import Change, show_scene
from .own_table.commands import is_heavy, too_large
from .own_table.stored import own_work
from .own_table.work import OWN, Work
from .widgets import KEPT, SHOWN_ROWS, choose_aggregation, choose_row, picture, png, refusals, report, table, warnings

STUDIES = {"Students": STUDENT_WEIGHTS, "Countries": COUNTRY_WEIGHTS["w1"]}
VIEWS = {"table": "Less or more spread", "dominated": "When a worse one wins"}
MOST_ROWS = 100_000


def show() -> None:
    st.title("From TOPSIS to a weighted sum")
    work = own_work()
    address.follow(partial(_fields, work))
    with refusals():
        with st.container(horizontal=True, gap="large", vertical_alignment="bottom"):
            study = st.radio("Table", [*STUDIES, OWN], key="spread-table", horizontal=True, **KEPT)
            ranking = _own_ranking(work) if study == OWN else _study_ranking(study)
        warnings(ranking.warnings if study == OWN else ())
        view = st.segmented_control(
            "View", VIEWS.values(), required=True, key="spread-view", label_visibility="collapsed", **KEPT
        )
        if is_heavy(ranking) or len(ranking.scores) > MOST_ROWS:
            too_large(work, "This table", "spread")
        elif view == VIEWS["table"]:
            _whole_table(spread_influence(ranking), f"own-{work.turn}" if study == OWN else study)
        else:
            _dominated(spread_influence(ranking))


def _fields(work: Work) -> Iterator[address.Field]:
    """Of one's own table, no name and no number goes into the address."""
    tables = {"students": "Students", "countries": "Countries", "own": OWN}
    yield address.choice("table", "spread-table", tables, OWN if work.touched else None, always=True)
    yield address.choice("view", "spread-view", VIEWS)
    yield address.number("epsilon", "spread-epsilon", 1.0, 0, math.inf)
    if (study := st.session_state["spread-table"]) != OWN:
        weights = ", ".join(f"{weight:g}" for weight in STUDIES[study])
        yield address.words("weights", f"spread-{study}-weights", weights, 200)
        yield address.choice("aggregation", "spread-aggregation", AGGREGATIONS, "R")


def _study_ranking(study: str) -> Ranking:
    problem, key = dataset(study), f"spread-{study}-weights"
    weights = st.text_input("Weights", key=key, help=", ".join(problem.criteria), width=220, max_chars=200, **KEPT)
    return rank(problem, items(weights), aggregation=choose_aggregation("spread-aggregation"))


def _own_ranking(work: Work) -> Ranking:
    st.page_link(st.session_state["pages"]["table"], label=f"This is {markdown(work.used.title)}. Edit it →")
    return work.ranking


def _whole_table(influence: SpreadInfluence, key: str) -> None:
    ranking, state, chosen = influence.ranking, st.session_state, f"spread-{key}-row"
    try:
        epsilon = check_epsilon(state["spread-epsilon"], influence.limit)
    except InputError as error:
        epsilon = 1.0
        st.warning(markdown(f"{error} The page shows ε = 1 instead."))

    def moved(change: Change) -> None:
        state.update({"spread-epsilon": change.epsilon, chosen: change.chosen})

    st.markdown("The number ε sets how much the spread counts. Move it to ∞, and watch the lines straighten.")
    figure = st.container()
    words, side = st.columns(2, gap="medium")
    with words:
        report(influence)
    with side:
        picture(png(partial(plot_spread, influence, None), WIDE_PICTURE_SIZE), "The best scores as ε grows.")
    st.header("Who swaps places")
    row = choose_row("Alternative", ranking, chosen, int(ranking.wsd[ranking.order[:5]].argmax()))  # ε moves it most
    with figure:
        show_scene(_scene(influence, epsilon, row), "spread-scene", moved)
    few = influence.crossing_count <= SHOWN_ROWS
    if few and not st.toggle("Only the swaps of this alternative", key="spread-only", **KEPT):
        _swaps(influence.crossings)
    else:
        if not few:
            st.caption("The table has too many swaps to list. These are the swaps of this alternative.")
        with refusals():
            _swaps(influence.crossings_of(ranking.problem.name(row)))
    st.header("Scores and ranks")
    table(influence.to_frame(epsilon).head(SHOWN_ROWS), "Scores and ranks under TOPSIS and under the weighted sum.")
    if len(ranking.scores) > SHOWN_ROWS:
        st.caption(f"These are the best {SHOWN_ROWS:,} under TOPSIS.")


def _dominated(influence: SpreadInfluence) -> None:
    epsilon = rounded_up(influence.limit, 2) or 0.5
    found = influence.dominated_winner(epsilon)
    pair = spread_influence(found.ranking)
    st.markdown("With ε below 1, the spread counts too much. Here the worse one wins. Move ε up to 1.")
    show_scene(_scene(pair, epsilon, 0), "spread-pair")
    report(found)
    st.markdown("\n\n".join(map(markdown, pair.crossings)))
    if influence.crossing_count <= SHOWN_ROWS:
        st.header("In the table itself")
        real = [crossing for crossing in influence.crossings if crossing.dominated]
        _swaps(real, "No alternative of this table is ever ahead of one that dominates it.")


def _scene(influence: SpreadInfluence, epsilon: float, row: int) -> Scene:
    return Scene(influence.ranking, chosen=row, epsilon=epsilon, least_epsilon=influence.limit or 1.0)


def _swaps(crossings: Sequence[Crossing], otherwise: str = "There are no swaps.") -> None:
    if not crossings:
        st.markdown(otherwise)
        return
    shown = crossings[:SHOWN_ROWS]
    columns = {
        "ahead with a smaller ε": [one.ahead_below for one in shown],
        "ahead with a larger ε": [one.ahead_above for one in shown],
        "note": ["the first is dominated by the second" * one.dominated for one in shown],
    }
    where = pd.Index([epsilon_text(one.epsilon) for one in shown], name="they tie at ε")
    frame = pd.DataFrame(columns, where)
    table(frame if frame["note"].any() else frame.drop(columns="note"), "The pairs that swap places.")
    if len(crossings) > len(shown):
        st.caption(f"These are the first {len(shown):,} of {len(crossings):,} swaps.")
