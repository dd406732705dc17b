"""What a person feels: from a key press to the next step's words and formulas, timed inside Chromium."""

import time
from collections.abc import Iterator
from statistics import median

from playwright.sync_api import Page

from .serving import chromium, serve
from .timing import under

_WATCH = """() => {
    const working = () => document.querySelector('.st-key-working')?.textContent;
    const before = working();
    window.redraw = new Promise(done => addEventListener('keydown', press => {
        const look = () => working() && working() !== before
            ? requestAnimationFrame(() => done(performance.now() - press.timeStamp)) : requestAnimationFrame(look);
        look();
    }, {once: true, capture: true}));
}"""


def next_step(page: Page) -> float:
    page.wait_for_selector("[data-test-script-state=notRunning] wmsd-scene")
    page.wait_for_timeout(1000)
    page.evaluate(_WATCH)
    page.keyboard.press("ArrowRight")
    return float(page.evaluate("window.redraw")) / 1000


def measure() -> Iterator[str]:
    with chromium() as browser:
        page, start = browser.new_page(viewport={"width": 1280, "height": 720}), time.perf_counter()
        with serve() as server:
            page.goto(server.url)
            page.locator("wmsd-scene svg text").first.wait_for()
            yield under("from the command to the first page, with its figure", time.perf_counter() - start, 5)
            for name in ("2d", "4d"):
                page.goto(f"{server.url}/{name}")
                yield under(f"a step of the {name.upper()} example", median(next_step(page) for _ in range(9)), 0.3)
