import os
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks.serving import HOST, chromium, find_chromium, serve

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def has_chromium():
    if not find_chromium():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH or named in CHROMIUM.")


@pytest.fixture(scope="module")
def browser(has_chromium):
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="session")
def server(has_chromium):
    with serve() as server:
        yield server
        assert "Traceback" not in server.log.read_text()


@pytest.fixture
def visitor(browser):
    """Opens a page in a browser profile of its own. It may reach this machine only, and no script may fail."""
    faults = []

    def watch(request):
        if urlsplit(request.url).hostname != HOST and not request.url.startswith(("blob:", "data:")):
            faults.append(request.url)

    def new_page(url):
        context = contexts.enter_context(browser.new_context(base_url=url, viewport={"width": 1280, "height": 720}))
        context.set_default_timeout(60_000)
        context.on("request", watch)  # to intercept requests would switch the browser's cache off
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        return page

    with ExitStack() as contexts:
        yield new_page
    assert not faults


@pytest.fixture
def page(visitor, server):
    return visitor(server.url)
