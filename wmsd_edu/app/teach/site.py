"""The course as a web site. It is built once for all visitors, while their pages keep working."""

from concurrent.futures import Future, ThreadPoolExecutor
from threading import Lock

import streamlit as st

from ...course.publishing.site import site_zip
from ..sharing import aside

_builder, _starting = ThreadPoolExecutor(1), Lock()
_build: Future[bytes] | None = None


def offer_site() -> None:
    st.header("The course with no installation", anchor=False)
    st.markdown("Web pages with the lessons, slides, exercises and proofs. Upload them, or open them from a disk.")
    build = _build
    if build and not build.done():
        _wait(build)
    elif build and not build.exception():
        st.download_button("site.zip", build.result, "site.zip", on_click="ignore")
    else:
        if build:
            st.error("The site could not be built on this server. Try again, or run `wmsd-edu site -o FOLDER`.")
        st.button("Build the site", on_click=_start)


def _start() -> None:
    global _build
    with _starting:
        if _build is None or (_build.done() and _build.exception()):
            _build = _builder.submit(site_zip, aside)


@st.fragment(run_every=3)
def _wait(build: Future[bytes]) -> None:
    if build.done():
        st.rerun()
    st.info("The site is being built. This takes a minute or two. You can leave this page and come back.")
