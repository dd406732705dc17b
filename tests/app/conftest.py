import os
from contextlib import ExitStack
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from benchmarks.serving import HOST, chromium, find_chromium, serve

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    if not find_chromium():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH or named in CHROMIUM.")
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def server(browser):
    with serve() as server:
        yield server
        assert "Traceback" not in server.log.read_text()


@pytest.fixture
def visitor(browser):
    """Opens a page in a browser profile of its own. It may reach this machine only, and no script may fail."""
    faults = []

    def refuse(route):
        faults.append(route.request.url)
        route.abort()

    def new_page(url):
        context = contexts.enter_context(browser.new_context(base_url=url, viewport={"width": 1280, "height": 720}))
        context.set_default_timeout(60_000)
        context.route(lambda url: urlsplit(url).hostname != HOST and not url.startswith("blob:"), refuse)
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        return page

    with ExitStack() as contexts:
        yield new_page
    assert not faults


@pytest.fixture
def page(visitor, server):
    return visitor(server.url)
