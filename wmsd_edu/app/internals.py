"""Everything that leans on what Streamlit does not promise.

tests/app/test_internals.py tests the behaviour of each. Run it before raising Streamlit's bound in pyproject.toml.
"""

import hashlib
import secrets
from functools import cache
from html import escape
from pathlib import Path

import streamlit as st
from starlette.formparsers import MultiPartParser
from streamlit import net_util
from streamlit.runtime import memory_media_file_storage
from streamlit.runtime.scriptrunner import get_script_run_ctx

from ..tables.limits import UPLOAD_BYTES

HIDDEN_SETTINGS = {"runner.postScriptGC": False}  # a full collection after every click takes longer than the click

STYLE = """<style>
[data-testid="stMainBlockContainer"] { padding: 4.2rem clamp(1rem, 3vw, 3rem) 2rem; max-width: 1400px; }
[data-testid="stMarkdownContainer"] :is(p, li):has(.katex) { overflow: auto hidden; padding: 0.2em 0; }
[data-testid="stMarkdownContainer"] li:has(.katex) { overflow: visible; }
[data-testid="stCaptionContainer"] { opacity: 0.8; }
[data-testid="stElementContainer"]:has(#arrival) { position: absolute; }
[data-testid="stLayoutWrapper"]:has(> .st-key-glossary) { position: absolute; }
[data-testid="stBaseButton-primary"]:enabled:not(:hover) { background: #0072B2; color: white; }
[data-testid="stBaseButton-primary"]:enabled:hover { background: #005A8E; color: white; }
[data-variant="segmented_control"][data-selected] p { color: light-dark(#005A8E, #56B4E9); }
@media (width < 640px) {
  [data-testid="stColumn"]:has(.st-key-working) { order: 1; }
  [data-testid="stHorizontalBlock"] { row-gap: 0.8rem !important; }
}
.katex { font-size: 1.1em !important; }
.st-key-beside .katex { font-size: 1em !important; }
.katex .base { margin: 0.12em 0; }
.katex-mathml { left: 0; }
</style>"""

_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
_SECRET = secrets.token_bytes(32)


@cache
def prepare() -> None:
    """Once in a process, before the first visitor."""
    # Streamlit knows a file of over 1 MiB by three samples of it, so one visitor could get another's.
    _replace(memory_media_file_storage, "_calculate_file_id", _file_id)
    # To judge an unknown origin, Streamlit would ask a service on the internet for this machine's address.
    _replace(net_util, "get_external_ip", lambda: None)
    _replace(net_util, "get_internal_ip", lambda: None)
    # The web server would park any upload of over 1 MB in a temporary file.
    _replace(MultiPartParser, "spool_max_size", 2 * UPLOAD_BYTES)


def _replace(owner: object, name: str, value: object) -> None:
    getattr(owner, name)  # if it has moved, stop here rather than run without the protection
    setattr(owner, name, value)


def _file_id(data: bytes, mimetype: str, filename: str | None = None) -> str:
    """From every byte, and from a secret, so that nobody can work out the address of a file that they can guess."""
    digest = hashlib.blake2b(repr((mimetype, filename)).encode(), key=_SECRET, digest_size=20)
    digest.update(data)
    return digest.hexdigest()


def drop_uploads() -> None:
    """Free Streamlit's own copies of this visitor's uploads, which it would hold until the visit ends."""
    if context := get_script_run_ctx():
        context.uploaded_file_mgr.remove_session_files(context.session_id)


def adjust_browser() -> None:
    """Draws nothing. `internals.js` says what the script does."""
    st.components.v2.component("internals", js=_SCRIPT)(key="internals")
    # When a lost connection is back, the browser asks for the page at once only if the page has a timer.
    st.fragment(lambda: None, run_every=20 * 24 * 3600)()


def arrive(place: str) -> None:
    """Whenever the place changes, scroll to the top. Unless Back or Next has the focus, take that along.

    `place` is the app's own text, which a screen reader then says. A script runs again only if its text changes.
    """
    script = f"""{{ // {hash(place)}
        document.querySelector('[data-testid=stMain]').scrollTo(0, 0);
        const here = document.getElementById('arrival');
        if (!document.activeElement.closest('[class*=-Next], [class*=-Back]')) here.focus({{preventScroll: true}});
    }}"""
    mark = f'<div id="arrival" tabindex="-1" role="group" aria-label="{escape(place)}" style="outline: none"></div>'
    st.html(f"{mark}<script>{script}</script>", unsafe_allow_javascript=True)
