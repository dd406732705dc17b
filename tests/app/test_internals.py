"""One test of behaviour for each thing in app/internals.py, and for what the server prints."""

import sys
import tomllib
from importlib.metadata import version

import psutil
import pytest
from browsing import choose, download, settled, shows, upload, visit
from packaging.requirements import Requirement
from playwright.sync_api import expect
from reference import ROOT
from websockets.exceptions import InvalidStatus
from websockets.sync.client import connect

from benchmarks.serving import HOST, serve

# The real command, which reports each full garbage collection, and may look up or connect to this machine alone.
WATCHED = """
import gc, sys
gc.collect = lambda *_: print("COLLECTED", flush=True)
def stay_home(event, arguments):
    connecting = event == "socket.connect"
    if (connecting or event == "socket.getaddrinfo") and "127.0.0.1" not in repr(arguments[connecting]):
        print("OUTWARD", flush=True)
        raise OSError
sys.addaudithook(stay_home)
from wmsd_edu.cli import main
main()
"""


@pytest.fixture(scope="module")
def server(browser):
    proxy = {"STREAMLIT_BROWSER_SERVER_ADDRESS": "class.example", "PYTHONDONTWRITEBYTECODE": "1"}
    with serve([sys.executable, "-c", WATCHED, "app", "--port"], **proxy) as server:
        yield server


def table(name, rows=1600):
    """Over 1 MiB, with one name far from the start, the middle and the end."""
    names = [name if i == rows // 4 else f"{'x' * (2**20 // rows + 9)} {i}" for i in range(rows)]
    return "".join(["n,a,b\n", *(f"{one},{rows - i},{(rows - i) ** 2}\n" for i, one in enumerate(names))]).encode()


def test_two_visitors_with_almost_the_same_large_table_get_their_own_files(visitor, server):
    pages = {name: visitor(server.url) for name in ("Alice", "Bobby")}
    for name, page in pages.items():
        visit(page, "/table?view=download")
        assert len(table(name)) > 2**20
        upload(page, "t.csv", table(name))
    for file in ("problem.csv", "ranking.csv"):
        for name, page in pages.items():
            data = download(page, file).read_bytes()
            assert len(data) > 2**20 and [one for one in pages if one.encode() in data] == [name]


@pytest.mark.skipif(sys.platform != "linux", reason="It reads Linux's counters.")
def test_an_upload_is_neither_written_to_disk_nor_held_twice(page, server):
    visit(page, "/table?view=download")
    choose(page, "Upload")
    process, sent = psutil.Process(server.pid), []
    page.on("request", lambda request: sent.append(request.url) if request.method == "PUT" else None)
    before = process.io_counters().write_chars
    upload(page, "t.csv", table("Alice", 30_000))
    assert process.io_counters().write_chars - before < 2**19 and len(sent) == 1
    assert b"UploadedFileManager" not in server.get("/_stcore/metrics")
    assert b"Alice" in download(page, "ranking.csv").read_bytes()  # a second process makes a file of this size


def test_an_origin_is_judged_without_asking_the_internet(server):
    def opens(origin):
        try:
            with connect(f"ws://{HOST}:{server.port}/_stcore/stream", origin=origin, proxy=None):
                return True
        except InvalidStatus:
            return False

    assert opens("https://class.example") and not opens("https://stranger.example")
    assert "OUTWARD" not in server.log.read_text()


def test_only_our_own_words_are_printed_and_no_click_collects_garbage(page, server):
    visit(page, "/2d")
    page.get_by_role("button", name="Next").click()
    shows(page, "Step 2 of")
    printed = [line for line in server.log.read_text().splitlines() if "stranger.example" not in line]
    secret = f"The lecturer's secret link, to see how the class answers: {server.lecturers_link()}"
    assert printed == [f"The app is at {server.url}", secret, "Press Ctrl+C to stop it."]


def test_the_style_reaches_the_page_and_its_formulas(page):
    visit(page, "/2d?step=4")
    expect(page.get_by_test_id("stMainBlockContainer")).to_have_css("max-width", "1400px")
    expect(page.locator("p:has(.katex)").first).to_have_css("overflow-x", "auto")
    expect(page.locator(".katex .base").first).not_to_have_css("margin-top", "0px")


def test_a_new_part_of_a_lesson_starts_at_the_top(page):
    page.set_viewport_size({"width": 1280, "height": 400})
    visit(page, "/lessons")
    onward = page.get_by_role("button", name="On to")
    onward.scroll_into_view_if_needed()
    expect(page.locator("h1")).not_to_be_in_viewport()
    onward.click()
    shows(page, "Part 2 of")
    expect(page.locator("h1")).to_be_in_viewport()
    settled(page)


def test_streamlit_is_bounded_and_its_internals_stay_in_one_file():
    wanted = map(Requirement, tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"])
    allowed = next(one.specifier for one in wanted if one.name == "streamlit")
    major, minor = version("streamlit").split(".")[:2]
    assert f"{major}.{minor}" in allowed and f"{major}.{int(minor) + 1}" not in allowed
    for path in (ROOT / "wmsd_edu" / "app").rglob("*.[pj][ys]"):
        signs = ("from streamlit", "starlette", "data-testid", ".katex", "postScriptGC")
        assert path.stem == "internals" or not any(sign in path.read_text(encoding="utf-8") for sign in signs), path
