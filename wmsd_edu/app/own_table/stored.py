"""A visitor's `Work` to and from the form in which their browser keeps it."""

from base64 import b64decode, b64encode
from typing import Any

import streamlit as st

from ...tables.limits import MEGABYTE
from ..keeping import TABLE, kept
from .work import METHOD, SAMPLE, UNSET, WAYS, Source, Work

KEPT_BYTES = 3 * MEGABYTE // 2
"""Browsers keep about 5 MB for a site, and some count each character twice."""


def own_work() -> Work:
    """The visitor's work: what the browser has handed over, or else the sample."""
    state, stored = st.session_state, kept().items[TABLE].get("work")
    if "table-work" not in state or (stored and not state["table-work"].touched):
        state["table-work"] = work = Work()
        try:
            _unpack(work, stored) if stored else work.offer(SAMPLE)
        except (ValueError, TypeError, LookupError, AttributeError):
            state["table-work"] = work = Work()
            work.offer(SAMPLE)
            kept().items[TABLE] = {}
            st.warning("What this browser kept of your table is damaged. The sample table is shown instead.")
    return state["table-work"]


def store(work: Work) -> None:
    if not work.touched:
        return
    sources, room = list(dict.fromkeys([work.used, work.offered, *work.drafts.values()])), KEPT_BYTES
    packed = []
    for source in sources:  # the table in use has the first claim to the room
        data = source.data if source.data is not None and len(source.data) <= room else None
        room -= len(data or b"")
        text = None if data is None else b64encode(data).decode()
        packed.append({"way": source.way, "name": source.name, "data": text, "options": dict(source.options)})
    stored = {"sources": packed, "offered": sources.index(work.offered), "method": work.method}
    kept().items[TABLE] = {"work": stored | {"entered": work.entered, "from_file": work.from_file}}


def _unpack(work: Work, stored: dict[str, Any]) -> None:
    sources = [_source(**packed) for packed in stored["sources"]]
    work.entered = {
        name: {part: row.get(part, UNSET[part]) for part in UNSET} for name, row in stored["entered"].items()
    }
    work.from_file = {name: dict(row) for name, row in stored["from_file"].items()}
    work.drafts = {source.way: source for source in sources if source.data not in (None, SAMPLE.data)}
    work.used = sources[0]
    for source in dict.fromkeys([sources[0], sources[stored["offered"]]]):
        work.offer(source)
    work.method |= {name: value for name, value in stored["method"].items() if name in METHOD}
    work.turn += 1000  # apart from the turns of a sample that was shown meanwhile
    work.touch()


def _source(way: str, name: str, data: str | None, options: dict[str, Any]) -> Source:
    listed = tuple((option, _frozen(value)) for option, value in options.items())
    return Source(WAYS[WAYS.index(way)], str(name), None if data is None else b64decode(data), listed)


def _frozen(value: object) -> object:
    return tuple(map(_frozen, value)) if isinstance(value, list) else value
