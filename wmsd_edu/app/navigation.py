"""The menu, and what every page has around it."""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from threading import Lock, Thread
from types import ModuleType

import streamlit as st

from . import internals, keeping
from .path import GROUPS, OWN_DECISION, PATH, Stop

_importing = Lock()

_STYLE = """<style>
h1 { font-size: 1.7rem !important; padding: 0.3rem 0 !important; }
h2 { font-size: 1.45rem !important; padding: 0.2rem 0 0.7rem !important; }
h3 { font-size: 1.2rem !important; }
.st-key-prose :is(p, li, td, th), .st-key-beside :is(td, th) { font-size: 1.1rem; line-height: 1.45; }
.st-key-beside :is(td, th) { padding: 0.2rem 0.7rem !important; }
textarea { tab-size: 12; }
.st-key-prose { max-width: 52rem; }
.st-key-working { transition: opacity 0.15s; }
body:has(wmsd-scene[data-moving]) .st-key-working { opacity: 0.3; }
.st-key-glossary { position: fixed; top: 0.6rem; right: 3.5rem; z-index: 999991; width: auto; }
</style>"""


def run() -> None:
    internals.prepare()
    st.set_page_config(layout="wide")
    st.html(internals.STYLE + _STYLE)
    pages = {
        stop.url: st.Page(_page(stop), title=stop.title, url_path=stop.url, default=stop is PATH[0]) for stop in PATH
    }
    st.session_state["pages"] = pages
    st.navigation({name: [pages[stop.url] for stop in stops] for name, stops in GROUPS.items()}, position="top").run()


def _load(module: str) -> ModuleType:
    with _importing:  # two threads importing sympy or pandas at once can each find it half made
        return import_module(f".{module}", __package__)


@cache
def read_ahead(stop: Stop) -> None:
    """Import what a page needs before anybody opens it."""
    Thread(target=_load, args=(stop.module,)).start()


def _page(stop: Stop) -> Callable[[], None]:
    """A page's code is imported when it is first opened, so that the opening page shows at once."""

    def show() -> None:
        prose = _load("prose")  # this also waits for an import that is under way
        st.session_state["page"], work = stop.url, keeping.kept()
        if work.forgotten or (stop.personal and work.waiting):
            st.caption("Forgetting your work…" if work.forgotten else "Opening your work…")
            return keeping.footer()
        for warning in work.warnings:
            st.warning(warning)
        prose.begin_page()
        glossary = st.container(key="glossary")
        _load(stop.module).show(*stop.arguments)
        with glossary:
            _load("glossary").in_reach()
        st.divider()
        if stop is PATH[0]:
            read_ahead(PATH[1])
        elif stop in OWN_DECISION[:-1]:
            following = OWN_DECISION[OWN_DECISION.index(stop) + 1]
            st.page_link(st.session_state["pages"][following.url], label=f"Next page: {following.title} →")
        return keeping.footer()

    return show
