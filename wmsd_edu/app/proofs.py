"""The proofs, and a box for one's own claim. Each proof is checked when somebody first opens it."""

from functools import cache

import streamlit as st

from ..analysis.claims import check_claim
from ..course.proof_pictures import PICTURES
from ..figures.constructions import draw_counterexample
from ..grammar import LONGEST
from ..symbolic import definitions as d
from ..symbolic.notation import formula
from ..symbolic.theorems import SUBJECTS, THEOREMS
from . import address, widgets

_BY_TITLE = {theorem.title: theorem for theorem in THEOREMS}
_SUBJECT_OF = {theorem.title: subject for subject, theorems in SUBJECTS.items() for theorem in theorems}
_LOOKS = {"proved": st.success, "refuted": st.error, "undefined": st.warning, "undecided": st.info}


def show() -> None:
    st.title("The proofs")
    address.follow(
        lambda: [address.choice("theorem", "theorem", list(_BY_TITLE)), address.words("claim", "claim", "", LONGEST)]
    )
    _claim_box()
    menu, page = st.columns([1, 3], gap="large")
    with menu:
        title = _chosen_title()
    with page:
        _theorem(title)


def _claim_box() -> None:
    text = st.text_input(
        "Test a claim of your own. Type it, and press Enter.",
        key="claim",
        max_chars=LONGEST,
        placeholder="WSD <= m/2",
        **widgets.KEPT,
    )
    st.caption(
        "Use WM, WSD, m for mean(w), M, SD, I, A, R, dp for d⁺, dm for d⁻, and u, v, w. The largest weight is 1. "
        "Try `I <= A`, `WM <= M`, or `R >= 1/2 if WM >= m/2`."
    )
    if not text.strip():
        return
    with widgets.refusals(), st.container(border=True):
        with st.spinner("Trying small problems, and then looking for a proof…"):
            answer = check_claim(text)
        _LOOKS[answer.verdict](f"$\\displaystyle {answer.latex}$ &emsp; **{answer.headline}**")
        words, picture = st.columns([3, 2]) if answer.example else (st.container(), None)
        words.markdown(answer.markdown())
        if picture and (ranking := answer.ranking):
            with picture:
                widgets.picture(widgets.png(lambda ax: draw_counterexample(ax, ranking)), "That example in the plane.")


def _chosen_title() -> str:
    """The subject follows the theorem, so that a link needs only the theorem."""
    state = st.session_state
    state["subject"] = _SUBJECT_OF[state["theorem"]]

    def open_subject() -> None:
        state["theorem"] = SUBJECTS[state["subject"]][0].title

    subject = st.selectbox("Subject", list(SUBJECTS), key="subject", on_change=open_subject)
    return st.radio("Theorem", [theorem.title for theorem in SUBJECTS[subject]], key="theorem", **widgets.KEPT)


def _theorem(title: str) -> None:
    st.header(title, anchor=False)
    with st.spinner("Checking each step…"):
        proof = _BY_TITLE[title].proof
    words, picture = st.columns([5, 4], gap="medium")
    words.markdown(f"{proof.summary}\n\n{proof.statement_markdown()}")
    with picture:
        image, description = _picture(proof.name)
        widgets.picture(image, description)
        st.caption(description)
    st.markdown(proof.steps_markdown())
    st.caption(
        "sympy checks every step, with the number of criteria n left as a symbol. "
        "The formulas that it checks are the ones that compute the rankings."
    )
    with st.expander("What the symbols mean"):
        st.markdown("\n\n".join(f"{formula(q).markdown()} &ensp; {q.meaning}" for q in d.GLOSSARY))
        st.markdown(r"$\left. x \right|_{a \to b}$ is the value of $x$ when we put $b$ in the place of $a$.")


@cache
def _picture(name: str) -> tuple[bytes, str]:
    said: list[str] = []
    return widgets.png(lambda ax: said.append(PICTURES[name](ax))), said[0]
