"""Where weights come from, shown on the visitor's own table."""

from collections.abc import Iterator

import streamlit as st

from ...analysis.comparison import compare, weight_sets
from ...errors import InputError
from ...live.scene import Scene
from ...text import markdown
from ...weighting import from_table
from .. import address
from ..live import show_scene
from ..own_table.commands import too_large
from ..own_table.stored import own_work, store
from ..own_table.work import Work
from ..widgets import KEPT, SHOWN_ROWS, refusals, report, table, warnings
from .order import ask_order, chosen_order
from .pairs import ask_pairs, from_answers
from .result import show_result, show_working

WAYS = {"entropy": "Entropy", "critic": "CRITIC", "ahp": "Pairs (AHP)", "order": "Order", "all": "Side by side"}
ENTROPIES = {"entropy": "the raw values", "entropy-minmax": "min-max utilities"}
AHPS = {"ahp": "eigenvector", "ahp-geometric": "geometric means", "ahp-mean": "row means"}
MOST_WORK = 10_000_000  # cells times criteria
MOST_COMPARED = 10_000  # alternatives


def show() -> None:
    st.title("Where weights come from")
    work = own_work()
    address.follow(_fields)
    with st.container(horizontal=True, gap="large", vertical_alignment="center"):
        way = st.segmented_control(
            "Method", WAYS.values(), required=True, key="weights-way", label_visibility="collapsed", **KEPT
        )
        st.page_link(st.session_state["pages"]["table"], label=f"This is {markdown(work.used.title)}. Edit it →")
    with refusals():
        problem = work.ranking.problem
        warnings(work.ranking.warnings)
        is_heavy = problem.values.size * max(50, len(problem.criteria)) > MOST_WORK
        if way in (WAYS["ahp"], WAYS["order"]):
            _from_judgement(work, way)
        elif way == WAYS["all"] and (is_heavy or len(problem.values) > MOST_COMPARED):
            too_large(work, "Comparing the methods on this table", "compare", "--by", "weights")
        elif is_heavy:
            method = "critic" if way == WAYS["critic"] else st.session_state["weights-entropy"]
            too_large(work, "The working for this table", "weights", "--method", method, "-o", "weights.csv")
        elif way == WAYS["all"]:
            _side_by_side(work)
        else:
            _from_data(work, way)
    store(work)


def _fields() -> Iterator[address.Field]:
    yield address.choice("method", "weights-way", WAYS)
    yield address.choice("entropy", "weights-entropy", {"raw": "entropy", "minmax": "entropy-minmax"})
    yield address.choice("ahp", "weights-ahp", dict(zip(("eigenvector", "geometric", "mean"), AHPS, strict=True)))


def _from_data(work: Work, way: str) -> None:
    words, side = st.columns(2, gap="medium")
    method = "critic"
    with words:
        if way == WAYS["entropy"]:
            method = st.radio(
                "The entropy of", ENTROPIES, format_func=ENTROPIES.get, horizontal=True, key="weights-entropy", **KEPT
            )
        if method == "entropy" and work.ranking.problem.values.min() < 0:
            st.info("Your table has negative values, which cannot be shares of a sum. Choose “min-max utilities”.")
            return
        derived = from_table(work.ranking.problem, method)
    show_result(work, derived, words, side)
    show_working(work, derived)


def _from_judgement(work: Work, way: str) -> None:
    criteria, (words, side) = work.ranking.problem.criteria, st.columns(2, gap="medium")
    with words:
        if way == WAYS["order"]:
            ask_order(criteria)
            derived = chosen_order(criteria)
        else:
            ask_pairs(criteria, side)
            derived = from_answers(criteria, st.session_state["weights-ahp"])
            if derived:
                st.radio("Weights by the", AHPS, format_func=AHPS.get, horizontal=True, key="weights-ahp", **KEPT)
    if derived:
        show_result(work, derived, words, side)
        show_working(work, derived)


def _side_by_side(work: Work) -> None:
    ranking = work.ranking
    criteria = ranking.problem.criteria
    own = {"pairs (AHP)": from_answers(criteria, st.session_state["weights-ahp"]), "order": chosen_order(criteria)}
    sets = weight_sets(ranking, {label: derived for label, derived in own.items() if derived})
    if len(sets) < 2:
        raise InputError("There is nothing to compare yet. Add alternatives that differ, or finish “Order”.")
    comparison = compare(ranking, sets)
    st.markdown("The methods can name different winners. Press a button, and watch the plane change.")
    show_scene(Scene(ranking, chosen=int(ranking.order[0]), weight_sets=sets), "weights-scene")
    weights, ranks = st.columns(2, gap="medium")
    with weights:
        st.subheader("The weights, adding up to 1", anchor=False)
        table(comparison.shares, "The weights under each method.")
    with ranks:
        st.subheader("The ranks", anchor=False)
        table(comparison.to_frame().head(SHOWN_ROWS), "The ranks under each method.")
    report(comparison)
    if "entropy" not in sets:
        st.caption("The entropy of the raw values is left out. Open “Entropy” to see why.")
    if "critic" not in sets:
        st.caption("CRITIC is left out. Open “CRITIC” to see why.")
    if not all(own.values()):
        st.caption("Your own judgement joins in when you finish “Pairs (AHP)” or “Order”.")
