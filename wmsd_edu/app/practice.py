"""Any exercise, as often as one likes. The address holds the kind and the variant, so it can be shared."""

from typing import Any

import streamlit as st

from ..course.exercises import SUBJECTS, TITLES
from ..course.exercises.progress import Progress
from . import address
from .exercise_box import LAST_SEED, show_exercise
from .internals import arrive
from .progress import progress
from .widgets import KEPT

_FIRST_KIND = "utilities"  # an address with a seed and no kind means this one


def show() -> None:
    address.follow(
        lambda: [
            address.choice("kind", "kind", list(TITLES), _FIRST_KIND),
            address.number("seed", "seed", 1, 0, LAST_SEED),
        ]
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.title("Practice", width=200)
        kind = st.selectbox("Exercise", TITLES, format_func=TITLES.__getitem__, key="kind", width=400, **KEPT)
        seed = st.number_input("Variant", 0, LAST_SEED, key="seed", width=140, **KEPT)
    page, side = st.columns([3, 1], gap="large")
    with page:
        arrive(TITLES.get(st.session_state.get("practice-went", ""), "Practice"))
        show_exercise(kind, seed, "seed")
    with side:
        _progress(progress(), kind)


def _progress(found: Progress, current: str) -> None:
    st.header("Your progress", anchor=False)
    st.markdown(found.summary)
    following = found.next_kind(after=current if current in found.solved else None)
    if following and following != current:
        _go(
            f"Next: {TITLES[following]}",
            following,
            key="practice-next",
            type="primary" if current in found.solved else "secondary",
        )
    with st.container(gap="xsmall"):
        for number, (subject, kinds) in enumerate(SUBJECTS.items()):
            state = "✓ mastered" if subject in found.mastered else f"{found.count(subject)} of {len(kinds)}"
            with st.expander(f"{subject} · {state}", key=f"practice-subject-{number}"):
                for kind in kinds:
                    _go(
                        f"{'✓' if kind in found.solved else '○'} {TITLES[kind]}",
                        kind,
                        key=f"practice-{kind}",
                        type="tertiary",
                    )
    st.markdown("You master a subject by solving each of its exercises once, without the solution. Hints are free.")


def _go(label: str, kind: str, **look: Any) -> None:
    st.button(label, on_click=st.session_state.update, args=({"kind": kind, "practice-went": kind},), wrap=True, **look)
