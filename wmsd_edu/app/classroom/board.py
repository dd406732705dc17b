"""The lecturer's views of the counts. Each refreshes by itself, and none gives an answer away unasked."""

import streamlit as st

from ...course.exercises import TITLES
from ...text import counted, markdown
from ..prose import say
from ..widgets import KEPT
from . import counts, joining
from .polls import Question, polls

REFRESH = 2  # seconds
MOST_MISTAKES = 10


@st.fragment(run_every=REFRESH)
def overview() -> None:
    st.header("Predictions", anchor=False)
    found = counts.so_far()
    answered, rows = {key for key, _ in found.choices}, []
    for key, poll in polls().items():
        if key in answered:
            asked = poll.question()
            votes = _votes(found, key, asked)
            right = votes[asked.answer] / sum(votes.values())
            rows.append(f"| {poll.title} | {asked.text} | {sum(votes.values())} | {right:.0%} |")
    head = ["| Place | Question | Answers | Right |", "| --- | --- | ---: | ---: |"]
    st.markdown("\n".join(head + rows) if rows else "Nobody has answered a prediction yet.")


def question() -> None:
    """One prediction, for the projector."""
    state, titles = st.session_state, {key: poll.title for key, poll in polls().items()}
    found = counts.so_far()
    state.setdefault("class-poll", next((key for key, _ in reversed(found.choices)), next(iter(titles))))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        key = st.selectbox("Prediction", titles, format_func=titles.__getitem__, key="class-poll", width=560, **KEPT)
        revealed = st.toggle("Show the right answer", key=f"class-reveal-{key}-{found.round}")
    asked = polls()[key].question()
    words, side = st.columns([4, 1], gap="large")
    with words, st.container(key="class-large"):
        say(asked.text)
        _bars(key, asked, revealed)
        if revealed:
            say(f"**The answer is: {asked.answer}.** {asked.reason}")
    with side:
        joining.invite(polls()[key].path)


@st.fragment(run_every=REFRESH)
def _bars(key: str, asked: Question, revealed: bool) -> None:
    votes = _votes(counts.so_far(), key, asked)
    total = sum(votes.values())
    for option, count in votes.items():
        tick = "✓ " * (revealed and option == asked.answer)
        st.progress(count / (total or 1), f"**{tick}{option}** (chosen by {count} of {total})")


def _votes(found: counts.Counts, key: str, asked: Question) -> dict[str, int]:
    return {option: found.choices[key, i] for i, option in enumerate(asked.options)}


@st.fragment(run_every=REFRESH)
def mistakes() -> None:
    st.header("The commonest mistakes", anchor=False)
    found = counts.so_far()
    with st.container(key="class-large"):
        for (kind, mistake), count in found.mistakes.most_common(MOST_MISTAKES):
            share = f"{count} of {counted(found.tries[kind], 'student')}"
            st.markdown(f"**{TITLES[kind]}: {share}.** {markdown(mistake.value)}")
        if not found.mistakes:
            st.markdown("Nobody has made a known mistake in an exercise yet.")
