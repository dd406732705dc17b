import os
from contextlib import ExitStack, contextmanager
from functools import cache
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks.serving import HOST, chromium, find_chromium, serve

os.environ.setdefault("CHROMIUM", "chromium-headless-shell")  # if it is there: it has no window to draw, and is quicker
expect.set_options(timeout=60_000)
SCREEN = {"width": 1280, "height": 720}
NO_APP = "/_stcore/health"


@pytest.fixture(scope="session")
def has_chromium():
    if not find_chromium():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH or named in CHROMIUM.")


@pytest.fixture(scope="session")
def browser(has_chromium):
    """No page lives long enough to gain from the optimizing compilers, which would take a core from the other tests."""
    with chromium("--js-flags=--no-turbofan --no-maglev --min-semi-space-size=64") as browser:
        yield browser


@pytest.fixture(scope="session")
def server(has_chromium):
    with serve() as server:
        yield server
        assert "Traceback" not in server.log.read_text()


@contextmanager
def new_page(browser, url, faults):
    """In a browser profile of its own. A script that fails, and a request that leaves this machine, are faults."""

    def watch(request):
        if urlsplit(request.url).hostname != HOST and not request.url.startswith(("blob:", "data:")):
            faults.append(request.url)

    with browser.new_context(base_url=url, viewport=SCREEN, reduced_motion="reduce") as context:
        context.set_default_timeout(60_000)
        context.on("request", watch)  # to intercept requests would switch the browser's cache off
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        yield page


@pytest.fixture
def visitor(browser):
    """Opens a page for one more visitor."""
    faults = []
    with ExitStack() as pages:
        yield lambda url: pages.enter_context(new_page(browser, url, faults))
    assert not faults


@pytest.fixture(scope="session")
def tab_for(browser):
    """One tab for each server. A new one must compile Streamlit's scripts again, which takes longer than most tests."""
    with ExitStack() as pages:
        yield cache(lambda url: (pages.enter_context(new_page(browser, url, faults := [])), faults))


@pytest.fixture
def tab(tab_for, server):
    """With nothing left in it from an earlier test. Motion is reduced, for Streamlit's animations keep a core busy."""
    page, faults = tab_for(server.url)
    faults.clear()
    page.goto(NO_APP)
    page.evaluate("localStorage.clear(); sessionStorage.clear()")
    page.context.clear_cookies()
    page.set_viewport_size(SCREEN)
    page.emulate_media(color_scheme="light", reduced_motion="reduce")
    yield page
    for other in page.context.pages[1:]:
        other.close()
    page.goto(NO_APP)
    assert not faults


@pytest.fixture
def page(tab):
    return tab
