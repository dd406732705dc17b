"""The static site: the time to make it, its size, and how soon a page from the disk can be used."""

import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import Browser

from wmsd_edu.course.publishing.site import site_files, site_zip

from .serving import chromium
from .timing import duration, row, under

# Every script has run by the end of loading. Two frames later, the figure has been drawn and painted too.
_WATCH = """window.usable = new Promise((done) => addEventListener("load", () =>
    requestAnimationFrame(() => requestAnimationFrame(() => done(performance.now())))))"""


def _seconds_to_open(browser: Browser, path: Path) -> float:
    """In a new profile with no network, so that nothing is cached."""
    with browser.new_context(viewport={"width": 1280, "height": 720}, offline=True) as context:
        page = context.new_page()
        page.add_init_script(_WATCH)
        page.goto(path.as_uri())
        milliseconds = page.evaluate("usable")
        assert page.inner_text("#screen"), path.name
        return float(milliseconds) / 1000


def measure() -> Iterator[str]:
    start = time.perf_counter()
    files = site_files()
    yield row("making the site, with every proof checked", duration(time.perf_counter() - start))
    size = sum(map(len, files.values()))
    yield row(f"the site's {len(files)} files", f"{size / 1e6:.2f} MB", "under 5 MB", size < 5e6)
    yield row("the same as a ZIP file", f"{len(site_zip()) / 1e6:.2f} MB")
    with chromium() as browser, TemporaryDirectory() as folder:
        for name, data in files.items():
            Path(folder, name).write_bytes(data)
        times = {
            path.name: median(_seconds_to_open(browser, path) for _ in range(3)) for path in Path(folder).glob("*.html")
        }
    slowest = max(times, key=times.__getitem__)
    yield under(f"opening a page, the median of {len(times)}", median(times.values()), 1)
    yield under(f"opening the slowest page, {slowest}", times[slowest], 1)
