"""Questions to a ranking: why this order, what would change it, and how firm it is."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import pandas as pd
import streamlit as st

from ..analysis.explanation import explain
from ..analysis.improvement import METHODS, improve
from ..analysis.report import Report, rerank
from ..analysis.reversal import rank_reversal, suspects
from ..analysis.stability import weight_stability
from ..errors import InputError
from ..figures import plot_explanation, plot_improvement, plot_plane, plot_stability
from ..figures.style import WIDE_PICTURE_SIZE
from ..numeric.ranking import AGGREGATIONS, Ranking, rank
from ..paper.datasets import COUNTRY_WEIGHTS, STUDENT_WEIGHTS, dataset
from ..text import items, markdown, one_line
from . import address
from .comparison import COMPARED, show_comparison
from .own_table.commands import is_heavy, too_large
from .own_table.stored import own_work
from .own_table.work import OWN, Work
from .painter import PAINTER
from .widgets import KEPT, choose_aggregation, choose_row, editor, picture, png, refusals, report, table, warnings

STUDIES = {"Students": STUDENT_WEIGHTS, "Countries": COUNTRY_WEIGHTS["w1"]}
QUESTIONS = {
    "why": "Why this order?",
    "improve": "What would change it?",
    "stability": "How much can the weights change?",
    "compare": "Do others agree?",
    "reversal": "Rank reversal",
}
BY = {"experts": "experts", **COMPARED}
GOALS = {"rival": "passes a rival", "score": "reaches a score"}
DOMAINS = {"set": "as set", "data": "min-max over the data's range", "vector": "vector normalization"}
MOST_REMOVALS = 30_000_000  # cells to rank, over all removals


def show() -> None:
    st.title("Explain a ranking")
    work = own_work()
    address.follow(partial(_fields, work))
    with refusals():
        with st.container(horizontal=True, gap="large", vertical_alignment="bottom"):
            study = st.radio("Table", [*STUDIES, OWN], key="explain-table", horizontal=True, **KEPT)
            ranking = _own_ranking(work) if study == OWN else _study_ranking(study)
        warnings(ranking.warnings if study == OWN else ())
        questions = dict(zip(QUESTIONS.values(), (_why, _what, _firm, _agree, _reversal), strict=True))
        question = st.segmented_control(
            "Question", questions, required=True, key="explain-question", label_visibility="collapsed", **KEPT
        )
        command = next(word for word, text in QUESTIONS.items() if text == question)
        if command != "why" and is_heavy(ranking):
            names = ranking.to_frame(2).index
            goal = [names[-1], "--overtake", names[0]] if command == "improve" else []
            too_large(work, "This question", command, *goal)
        else:
            questions[question](ranking, f"own-{work.turn}" if study == OWN else f"explain-{study}")


def _fields(work: Work) -> Iterator[address.Field]:
    """Of one's own table, no name and no number goes into the address."""
    tables = {"students": "Students", "countries": "Countries", "own": OWN}
    yield address.choice("table", "explain-table", tables, OWN if work.touched else None, always=True)
    yield address.choice("question", "explain-question", QUESTIONS)
    yield address.choice("goal", "goal", GOALS)
    yield address.number("score", "explain-target", 0.8, 0, 1)
    yield address.choice("method", "explain-method", list(METHODS))
    yield address.choice("by", "explain-by", list(BY))
    yield address.choice("domains", "explain-domains", DOMAINS)
    yield address.choice("meeting", "explain-meeting", {"no": False, "yes": True})
    if (study := st.session_state["explain-table"]) != OWN:
        key, problem, weights = f"explain-{study}", dataset(study), STUDIES[study]
        yield address.words("weights", f"{key}-weights", ", ".join(f"{weight:g}" for weight in weights), 200)
        yield address.choice("aggregation", "explain-aggregation", AGGREGATIONS, "R")
        yield address.choice("criterion", f"{key}-w", problem.criteria)
        rows, order = {name: row for row, name in enumerate(problem.names)}, rank(problem, weights).order
        yield address.choice("first", f"{key}-a", rows, int(order[1]))
        yield address.choice("second", f"{key}-b", rows, int(order[5]))


def _study_ranking(study: str) -> Ranking:
    problem, key = dataset(study), f"explain-{study}-weights"
    weights = st.text_input("Weights", key=key, help=", ".join(problem.criteria), width=220, max_chars=200, **KEPT)
    return rank(problem, items(weights), aggregation=choose_aggregation("explain-aggregation"))


def _own_ranking(work: Work) -> Ranking:
    st.page_link(st.session_state["pages"]["table"], label=f"This is {markdown(work.used.title)}. Edit it →")
    return work.ranking


def _draw(where: Any, draw: Callable[[Any], object], result: Report) -> None:
    with where:
        picture(PAINTER.paint(partial(png, draw, WIDE_PICTURE_SIZE)), result.sentences[0])


def _places(key: str) -> tuple[int, int]:
    """Of the two rows that are offered first. In the students' table the winner is the ideal, and dull."""
    return (0, 1) if key.startswith("own") else (1, 5)


def _why(ranking: Ranking, key: str) -> None:
    words, side = st.columns(2, gap="medium")
    with words:
        with st.container(horizontal=True):
            rows = (
                choose_row("This one", ranking, f"{key}-a", _places(key)[0]),
                choose_row("Against", ranking, f"{key}-b", _places(key)[1]),
            )
        explanation = explain(ranking, *(ranking.names[row] for row in rows))
        report(explanation)
    _draw(side, partial(plot_explanation, explanation), explanation)


def _what(ranking: Ranking, key: str) -> None:
    words, side = st.columns(2, gap="medium")
    with words:
        with st.container(horizontal=True):
            row = choose_row("Improve", ranking, f"{key}-b", _places(key)[1])
            goal: dict[str, Any]
            if st.selectbox("So that it", GOALS.values(), key="goal", **KEPT) == GOALS["rival"]:
                goal = {"overtake": ranking.names[choose_row("Rival", ranking, f"{key}-a", _places(key)[0])]}
            else:
                goal = {"target_score": st.number_input("Score", step=0.05, key="explain-target", **KEPT)}
        method = st.selectbox("By", METHODS, format_func=METHODS.__getitem__, key="explain-method", **KEPT)
        with st.expander("What may change, and how far"):
            criteria, limits = _freedom(ranking, key)
        improvement = improve(ranking, ranking.names[row], criteria=criteria, limits=limits, method=method, **goal)
        report(improvement)
    _draw(side, partial(plot_improvement, improvement), improvement)
    now = ranking.problem.values[row]
    columns = {"now": now, "change": improvement.advised, "then": now + improvement.advised}
    with side:
        table(pd.DataFrame(columns, list(ranking.problem.criteria)), "The alternative before and after.", None)


def _freedom(ranking: Ranking, key: str) -> tuple[list[str], dict[str, float]]:
    criteria = ranking.problem.criteria
    start = pd.DataFrame(
        {"may change": True, "turn": range(1, len(criteria) + 1), "limit": float("nan")}, list(criteria)
    )
    st.caption("When criteria change one after another, the turn gives their order. A limit is the best value allowed.")
    chosen = editor(f"{key}-freedom", start, "Limits by criterion.", criteria, disabled=["_index"], placeholder="")
    allowed = chosen[chosen["may change"].astype(bool)].sort_values("turn", kind="stable")
    return list(allowed.index), chosen["limit"].dropna().to_dict()


def _firm(ranking: Ranking, key: str) -> None:
    stability = weight_stability(ranking)
    words, side = st.columns(2, gap="medium")
    with words:
        criterion = st.selectbox("Vary the weight of", ranking.criteria, format_func=one_line, key=f"{key}-w", **KEPT)
        st.markdown(f"{markdown(stability.sentences[0])}\n\n{markdown(stability.sentence(criterion))}")
        frame = stability.to_frame().map(lambda end: "no limit" if end == float("inf") else f"{end:.4g}")
        table(frame, "For each weight, the range that keeps the winner and the range that keeps the order.")
    _draw(side, partial(plot_stability, stability, criterion), stability)
    span = stability.ranges[criterion].order
    if swap := span.high_swap or span.low_swap:
        weight = span.high if span.high_swap else span.low
        if words.toggle(f"Show the plane at weight {weight:.4g}, where two are tied", key="explain-meeting", **KEPT):
            _draw(side, partial(plot_plane, stability.reweighted(criterion, weight), highlight=swap), stability)


def _agree(ranking: Ranking, key: str) -> None:
    by = st.radio("Compare", BY, format_func=BY.get, key="explain-by", horizontal=True, **KEPT)
    if by != "experts":
        return show_comparison(ranking, by)
    criteria = ranking.problem.criteria
    own = {"yours": ranking.problem.weights or [1.0] * len(criteria), "equal": [1.0] * len(criteria)}
    experts = COUNTRY_WEIGHTS if key.endswith("Countries") else own
    start = pd.DataFrame(list(experts.values()), pd.Index(list(experts), name="expert "), list(criteria))
    version = (criteria, tuple(map(tuple, experts.values())))
    edited = editor(f"{key}-experts", start, "A row of weights for each expert.", version, num_rows="dynamic")
    if edited.index.has_duplicates:
        raise InputError("Two experts have the same name. Give each their own.")
    return show_comparison(ranking, {str(name): list(weights) for name, weights in edited.iterrows()})


def _reversal(ranking: Ranking, key: str) -> None:
    ways = {
        DOMAINS["set"]: lambda: ranking,
        DOMAINS["data"]: lambda: rerank(
            ranking, domains=[None] * len(ranking.problem.criteria), normalization="minmax"
        ),
        DOMAINS["vector"]: lambda: rerank(ranking, normalization="vector"),
    }
    words, side = st.columns(2, gap="medium")
    with words:
        st.markdown("Can the order of two alternatives depend on whether a third is in the table?")
        ranking = ways[st.radio("Domains", ways, key="explain-domains", horizontal=True, **KEPT)]()
        if len(suspects(ranking)) * ranking.problem.values.size > MOST_REMOVALS:
            return too_large(
                own_work(), "Trying every removal", "reversal", method={"normalization": ranking.normalization}
            )
        reversal = rank_reversal(ranking)
        report(reversal)
    if not reversal.removals:
        return _draw(side, partial(plot_plane, ranking), reversal)
    removal = side.selectbox(
        "Remove",
        reversal.removals,
        format_func=lambda removal: one_line(removal.name),
        key=f"{key}-{ranking.method}-{len(reversal.removals)}",
    )
    _draw(side, partial(plot_plane, ranking, highlight=removal.pair), reversal)
    side.caption(f"Above: everybody. Below: without {markdown(removal.name)}.")
    return _draw(side, partial(plot_plane, reversal.without(removal), highlight=removal.pair), reversal)
