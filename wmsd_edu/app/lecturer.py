"""Who is the lecturer: whoever holds the link that the terminal shows. `lecturer.js` is the browser's half.

The secret follows a `#`, so it is in no request, and no proxy logs it.
"""

import secrets
from pathlib import Path

import streamlit as st

_SECRET = secrets.token_urlsafe(16)
_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def link(address: str) -> str:
    return f"{address}/class#key={_SECRET}"


def is_secret(offered: object) -> bool:
    return isinstance(offered, str) and offered.isascii() and secrets.compare_digest(offered, _SECRET)


def admitted() -> bool | None:
    """Whether this visitor's browser has handed over the secret. None if it has offered nothing."""
    state = st.session_state

    def check() -> None:
        state["lecturer"] = is_secret(state["lecturer-door"].get("secret"))

    door = st.components.v2.component("lecturer", js=_SCRIPT)
    door(key="lecturer-door", data={"heard": "lecturer" in state}, on_secret_change=check)
    return state.get("lecturer")
