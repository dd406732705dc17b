"""In Chromium: the address holds where one is, and the browser keeps one's work."""

import json
import socket
import threading
import time
from contextlib import ExitStack, contextmanager, suppress

import pytest
from browsing import choose, download, menu, predict, set_first_weight, settled, shows, upload, visit
from playwright.sync_api import expect
from reference import ROOT

import wmsd_edu as wmsd
from benchmarks.serving import HOST, serve
from wmsd_edu.course.exercises import KINDS

BIKES = b"Bike,Speed,Comfort\nZephyr,9,2\nMule,3,8\nComet,7,7\n"
KEY = wmsd.exercise("distances", 7).parts[0].key


def button(page, name):
    return page.get_by_role("button", name=name).first


def stored(page):
    return page.evaluate("Object.keys(localStorage).filter(key => key.startsWith('wmsd-edu')).sort()")


def work_a_little(page):
    """An answer, a prediction, and a table with a weight of its own."""
    visit(page, "/practice?kind=distances&seed=7")
    for box, part in zip(page.get_by_role("textbox").all(), wmsd.exercise("distances", 7).parts, strict=True):
        box.fill(part.key)
        box.press("Enter")
    shows(page, f"1 of {len(KINDS)} exercises solved")
    menu(page, "Students")
    shows(page, "Question 1 of 3")
    predict(page, 1)
    expect(page.locator("wmsd-scene")).to_be_visible()
    menu(page, "Your table")
    upload(page, "bikes.csv", BIKES)
    set_first_weight(page, "7")
    shows(page, "'bikes.csv': Zephyr")
    page.wait_for_function("localStorage['wmsd-edu:table'].includes('\"weight\":7')")


def all_is_there(page):
    choose(page, "Download")
    saved = wmsd.read_table(download(page, "problem.csv"))
    assert (saved.names, saved.weights) == (("Zephyr", "Mule", "Comet"), (7, 1))
    assert "Zephyr" not in page.url and "bikes" not in page.url
    visit(page, "/practice?kind=distances&seed=7")
    shows(page, f"1 of {len(KINDS)} exercises solved")
    expect(page.get_by_role("textbox").first).to_have_value(KEY)
    visit(page, "/students")
    expect(page.locator("wmsd-scene")).to_be_visible()
    visit(page, "/explain")
    shows(page, "'Zephyr' is above 'Comet'")


def test_reload_back_and_a_copied_link(page, visitor, server):
    visit(page, "/2d")
    page.get_by_role("textbox", name="Weight of Project").fill("0.25")
    page.keyboard.press("Enter")
    page.wait_for_url("**/2d?weights*")
    for step in (2, 3):
        button(page, "Next").click()
        shows(page, f"Step {step} of")
    for tab in (page, visitor(server.url)):
        visit(tab, page.url)
        shows(tab, "Step 3 of")
        expect(tab.get_by_role("textbox", name="Weight of Project")).to_have_value("0.25")
    page.go_back()
    shows(page, "Step 2 of")
    menu(page, "Explain")
    shows(page, "is above")
    page.go_back()
    shows(page, "Step 2 of")
    page.go_forward()
    shows(page, "Explain a ranking")


def test_back_from_a_page_that_a_slow_browser_opened(page):
    """The browser is kept busy, so that the new page and its address reach it in one go."""
    visit(page, "/explain")
    visit(page, "/2d?step=2")
    page.evaluate("""() => {
        const send = WebSocket.prototype.send;
        WebSocket.prototype.send = function (data) {
            (WebSocket.prototype.send = send).call(this, data);
            for (const end = Date.now() + 1500; Date.now() < end;);
        };
    }""")
    menu(page, "Explain")
    shows(page, "is above")
    expect(page).to_have_url("/explain?table=students")
    page.go_back()
    expect(page).to_have_url("/2d?step=2", timeout=5000)
    shows(page, "Step 2 of")


@pytest.mark.parametrize(
    ("link", "text"),
    [
        ("/lessons?lesson=4&part=2", "Weights change the box"),
        ("/playground?criteria=2&weights=1,0.5&values=75,50&aggregation=A", "0.707"),
        ("/explain?table=countries&question=improve&goal=score&score=0.7&second=PER&aggregation=I", "I = 0.70"),
        ("/countries?question=3", "Question 3 of 3"),
        ("/4d?step=11", "gives step as '11'"),
        ("/playground?weights=1,nan,1", "a number from 0 to 1"),
    ],
)
def test_a_link_opens_what_it_names_or_says_why_not(page, link, text):
    visit(page, link)
    shows(page, text)


def test_work_outlives_a_reload_until_it_is_forgotten(page):
    work_a_little(page)
    page.reload()
    shows(page, "'bikes.csv': Zephyr")
    expect(page.get_by_text("First place in")).to_be_in_viewport()
    all_is_there(page)
    other_tab = page.context.new_page()
    visit(other_tab, "/table")
    shows(other_tab, "bikes.csv")
    page.bring_to_front()
    button(page, "Forget my work").click()
    button(page, "Yes, forget it all").click()
    shows(page, "'S")
    shows(other_tab, "First place in the sample table")
    assert stored(page) == []
    visit(page, "/practice?kind=distances&seed=7")
    shows(page, f"0 of {len(KINDS)} exercises solved")


@contextmanager
def cable(port):
    """A connection to the server that can be cut. Yields its own port, and a function that cuts it for a while."""
    listener, ends, plugged = socket.create_server((HOST, 0)), [], threading.Event()

    def carry(source, sink):
        with suppress(OSError):
            while data := source.recv(65536):
                sink.sendall(data)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    def accept():
        with suppress(OSError):
            while near := listener.accept()[0]:
                if not plugged.is_set():
                    near.close()
                    continue
                ends.extend(pair := (near, socket.create_connection((HOST, port))))
                for way in (pair, pair[::-1]):
                    threading.Thread(target=carry, args=way, daemon=True).start()

    def cut():
        plugged.clear()
        while ends:
            with suppress(OSError), ends.pop() as end:
                end.shutdown(socket.SHUT_RDWR)

    plugged.set()
    threading.Thread(target=accept, daemon=True).start()
    with listener:
        yield listener.getsockname()[1], cut, plugged.set
        cut()


@contextmanager
def away(page):
    """Around a loss of the connection. Afterwards the server must have met the visitor as a stranger."""
    before = page.evaluate("wmsdVisit.visit")
    yield
    page.wait_for_function("before => wmsdVisit.visit !== before", arg=before)
    shows(page, "'bikes.csv': Zephyr")


def test_work_outlives_a_sleep_and_a_restart_of_the_server(visitor):
    first = ExitStack()
    server = first.enter_context(serve(STREAMLIT_SERVER_DISCONNECTED_SESSION_TTL="1"))
    with first, cable(server.port) as (port, cut, mend):
        page = visitor(f"http://{HOST}:{port}")
        work_a_little(page)
        with away(page):
            cut()
            time.sleep(3)
            mend()
        with ExitStack() as again:
            with away(page):
                cut()
                first.close()
                again.enter_context(serve(port=server.port))
                mend()
            all_is_there(page)


def test_a_table_too_large_to_keep_is_never_replaced_by_the_sample(page):
    visit(page, "/table")
    rows = "".join(f"an alternative with a long name {i},{i % 97},{i % 89}\n" for i in range(45_000))
    upload(page, "large.csv", f"n,a,b\n{rows}".encode())
    shows(page, "you must enter it again")
    page.wait_for_function("localStorage['wmsd-edu:table']")
    for address in ("/table", "/explain"):
        visit(page, address)
        shows(page, "'large.csv', was too large to keep")
        expect(page.get_by_test_id("stMain")).not_to_contain_text("Campus")


def test_a_new_table_leaves_no_old_name_in_a_selector(page):
    visit(page, "/table")
    menu(page, "Explain")
    choose(page, "Your table")
    shows(page, "is above")
    menu(page, "Your table")
    upload(page, "bikes.csv", BIKES)
    expect(page.get_by_role("combobox", name="Work out the cell")).to_have_value("Zephyr")
    menu(page, "Explain")
    shows(page, "This is 'bikes.csv'")
    assert {box.input_value() for box in page.get_by_role("combobox").all()} == {"Zephyr", "Comet"}


def start_with(page, items):
    page.evaluate("items => Object.assign(localStorage, items)", items)
    visit(page, "/table")


def test_what_version_1_kept_still_opens(page):
    items = json.loads((ROOT / "tests/app/kept-version-1.json").read_text(encoding="utf-8"))
    start_with(page, {key: json.dumps(item) for key, item in items.items()})
    shows(page, "'bikes.csv': Zephyr")
    all_is_there(page)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("{", "damaged"),
        ('{"version": 1, "entries": {"work": {"sources": 5}}}', "damaged"),
        ('{"version": 2, "entries": {}}', "newer version"),
    ],
)
def test_what_cannot_be_opened_gets_a_word(page, text, said):
    start_with(page, {"wmsd-edu:table": text})
    shows(page, said)


def test_a_full_browser_says_so(page):
    visit(page, "/table")
    page.evaluate("""() => {
        for (let size = 2 ** 22, i = 0; size > 40; i++) {
            try { localStorage['filler' + i] = 'x'.repeat(size) } catch { size /= 2 }
        }
    }""")
    upload(page, "bikes.csv", BIKES)
    shows(page, "cannot keep your work")
    settled(page)
