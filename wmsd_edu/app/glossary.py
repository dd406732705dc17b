"""The glossary: as a page, and behind a button on every page."""

from collections.abc import Iterable

import streamlit as st

from ..course.glossary import Term, terms


def show() -> None:
    st.title("Glossary")
    with st.container(key="prose"):
        _search("glossary-page", terms())


def in_reach() -> None:
    with (box := st.popover("Glossary", icon=":material/menu_book:", key="glossary-open", on_change="rerun")):
        if box.open:
            said = " ".join(st.session_state["said"])
            _search("glossary-box", sorted(terms(), key=lambda term: not term.is_in(said)))


def _search(key: str, ordered: Iterable[Term]) -> None:
    asked = st.text_input("Find a word or a symbol", key=key, max_chars=60).strip().casefold()
    found = [term for term in ordered if asked in f"{term.term} {term.symbol} {term.other_words}".casefold()]
    found.sort(
        key=lambda term: bool(asked) and asked not in (term.term.casefold(), *term.symbol.casefold().split(", "))
    )
    st.markdown("\n\n".join(term.markdown() for term in found) or "The glossary does not have that word.")
