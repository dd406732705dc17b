"""What the browser tests do again and again.

Long waits use `wait_for`. While `expect` waits, it describes the whole page over and over, which slows that page down.
"""

import json
import re
from contextlib import suppress

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import TimeoutError, expect

from wmsd_edu.app.path import GROUPS

FAULTS = """[data-testid=stException], .katex-error, .katex [style*='204, 0, 0'],
    [data-testid=stImage] :is(img:not([alt]), img[alt=''])"""


def settled(page):
    """Wait for the page, and fail on an exception, unrendered LaTeX or a picture with no description."""
    page.locator("[data-test-script-state=notRunning] h1").wait_for()
    page.locator("[data-stale=true], [data-testid=stSkeleton]").first.wait_for(state="detached")
    main = page.get_by_test_id("stMain")
    expect(main).not_to_contain_text(re.compile(r"\$\\|\\(frac|math|sqrt|left|displaystyle)"), use_inner_text=True)
    assert page.evaluate("faults => document.querySelector(faults)?.outerHTML", FAULTS) is None


def visit(page, url):
    page.goto(url)
    page.add_style_tag(content=".katex-mathml { display: none }")  # it holds the LaTeX source, for screen readers
    settled(page)


def choose(page, label):
    page.get_by_test_id("stRadio").get_by_text(label, exact=True).click()


def menu(page, title):
    group = next(name for name, stops in GROUPS.items() if title in [stop.title for stop in stops])
    if group:
        page.get_by_test_id("stTopNavSection").filter(has_text=group).first.click()
    page.locator("[data-testid^=stTopNav][href]:visible").filter(has_text=title).first.click()


def predict(page, option=0):
    page.locator(f"[class*=option-{option}] button").click()
    page.get_by_test_id("stAlert").filter(has_text=re.compile("Right|Not right")).wait_for()


def shows(page, text):
    main = page.get_by_test_id("stMain")
    with suppress(TimeoutError):
        main.filter(has_text=text).wait_for()
    expect(main).to_contain_text(text, timeout=5000)
    settled(page)


def upload(page, name, data):
    choose(page, "Upload")
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/csv", "buffer": data})
    shows(page, f"First place in '{name}'")


def download(page, name):
    with page.expect_download() as saved:
        page.get_by_role("button", name=name, exact=True).click()
    return saved.value.path()


def set_first_weight(page, weight):
    grid = page.locator("[class*=st-key-table-settings] [data-testid=stDataFrame]")
    for _ in range(20):  # the grid is a canvas: it gives no sign of being ready, and may miss a click
        grid.click(delay=100, position={"x": grid.bounding_box()["width"] * 0.5, "y": 52})
        page.keyboard.press("Enter")
        page.wait_for_timeout(700)
        if page.locator(".gdg-input").count():
            break
    page.locator(".gdg-input").fill(weight)
    page.keyboard.press("Enter")


FIGURE = "document.querySelector('wmsd-scene').figure"


def figure(page, code):
    """Reads from the live figure, or calls it."""
    return json.loads(page.evaluate(f"JSON.stringify({FIGURE}.{code} ?? null)"))  # far quicker than Playwright's way


def serious_findings(page):
    """What axe-core finds. Streamlit's own menu for phones is left out: it puts other elements into a list."""
    page.wait_for_timeout(300)
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
    run = """axe.run({exclude: ["[data-testid=stSidebarNav]"]}, {resultTypes: ["violations"]})
        .then(results => results.violations)"""
    return [
        (finding["id"], node["html"][:160], node["failureSummary"][-200:])
        for finding in page.evaluate(run)
        if finding["impact"] in ("serious", "critical") or finding["id"] in ("heading-order", "empty-table-header")
        for node in finding["nodes"]
    ]


def place_of(page, picture, what):
    """Where a row's point is on the screen, or a pair of WM and WSD."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    inside = f"points[{what}]" if isinstance(what, int) else f"camera.inPlane({what[0]}, {what[1]})"
    (x, y), box = (figure(page, f"pictures[{picture}].{part}") for part in (inside, "surface.getBoundingClientRect()"))
    return box["left"] + x, box["top"] + y


def drag(page, start, end, release=True):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    if release:
        page.mouse.up()
