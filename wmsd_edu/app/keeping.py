"""A visitor's table, answers and progress stay in their own browser. `keeping.js` is the browser's half.

The server forgets a visitor at a reload, a long sleep or a restart. The browser then hands the work over again.
docs/files.md describes the format.
"""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from uuid import uuid4

import streamlit as st

from . import internals

VERSION = 1
ANSWERS, TABLE = ITEMS = ("answers", "table")
MOST_ANSWERS = 4000
_COOKIE = "wmsd-edu-kept"
_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")

Entries = dict[str, Any]


@dataclass
class Kept:
    visit: str = field(default_factory=lambda: uuid4().hex)
    items: dict[str, Entries] = field(default_factory=lambda: {item: {} for item in ITEMS})
    restored: bool = False
    forgotten: bool = False
    newer: set[str] = field(default_factory=set)
    """Items that a later version wrote, and that must not be written over."""
    warnings: list[str] = field(default_factory=list)

    @property
    def waiting(self) -> bool:
        return not self.restored and st.context.cookies.get(_COOKIE) == "1"

    def restore(self, found: object) -> None:
        if self.restored or not isinstance(found, dict):
            return
        self.restored = True
        for item in found.keys() & ITEMS:
            try:
                stored = json.loads(found[item])
                if stored["version"] > VERSION:
                    self.newer.add(item)
                    self.warn(f"A newer version of this app kept your {item}. What you do now will not be kept.")
                elif stored["entries"].pop("incomplete", False):
                    self.warn(f"This browser had no room to keep your {item}.")
                else:
                    self.items[item] = stored["entries"] | self.items[item]
            except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
                self.warn(f"What this browser kept of your {item} is damaged, and cannot be opened.")

    def warn(self, warning: str) -> None:
        self.warnings += [warning] * (warning not in self.warnings)


def kept() -> Kept:
    return st.session_state.setdefault("kept", Kept())


def answers() -> Entries:
    """Small things by key: typed answers, predictions and progress."""
    return kept().items[ANSWERS]


def remember(key: str, value: object) -> None:
    entries = answers()
    entries.pop(key, None)
    entries[key] = value
    if len(entries) > MOST_ANSWERS:  # the oldest answer goes, and progress stays
        del entries[next((old for old in entries if old.startswith("exercise-")), next(iter(entries)))]


def remembered(key: str) -> dict[str, Any]:
    """Arguments for a box whose text is kept.

    The text is the box's default too. A value in the session state is sent once, and is lost if that run is cut short.
    """
    arguments: dict[str, Any] = {"key": key, "on_change": lambda: remember(key, st.session_state[key])}
    if isinstance(text := answers().get(key), str):
        if st.session_state.get(key, text) == text:
            arguments["value"] = text
        else:
            st.session_state[key] = text
    return arguments


def footer() -> None:
    """Says where the work is kept, offers to forget it, and sends it to the browser."""
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.popover("Forget my work"):
            st.markdown("This removes your table, your answers and your progress from this browser.")
            st.button("Yes, forget it all", type="primary", on_click=_forget)
        st.caption("Your table, answers and progress are kept in this browser only. On a shared computer, forget them.")
    _exchange(kept())


def _forget() -> None:
    st.session_state.clear()
    internals.drop_uploads()
    kept().forgotten = kept().restored = True


def _exchange(work: Kept) -> None:
    keeper = st.components.v2.component("keeping", js=_SCRIPT)
    order = {"visit": work.visit, "items": ITEMS, "version": VERSION}
    order |= {"restored": work.restored, "waiting": work.waiting, "forget": work.forgotten}
    refused = "This browser cannot keep your work. Download what you need before you reload or leave."
    with st.container(key="keeping", gap=None):
        internals.adjust_browser()
        for item, entries in work.items.items():  # apart, so that a new answer does not send the table again
            keeper(
                key=f"keeper-{item}",
                data=order | {"item": item, "entries": None if item in work.newer else entries},
                on_found_change=lambda: work.restore(st.session_state[f"keeper-{ANSWERS}"].get("found")),
                on_refused_change=lambda: work.warn(refused),
            )
