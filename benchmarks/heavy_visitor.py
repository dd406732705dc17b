"""One visitor, in a real browser, who does the heaviest things that the app allows."""

import os
import time
from collections.abc import Iterator
from itertools import cycle

import numpy as np
import pandas as pd
from playwright.sync_api import Page

from wmsd_edu.app.path import GROUPS

from .serving import Server, chromium

PAUSE, LATE = 3, 20  # seconds between clicks, and after the others have arrived
PATIENCE = 240_000  # milliseconds


def _table(rows: int, criteria: int, digits: int) -> bytes:
    values = np.random.default_rng(rows).integers(10 ** (digits - 1), 10**digits, (rows, criteria))
    frame = pd.DataFrame(values, [f"n{i}" for i in range(rows)], [f"c{j}" for j in range(criteria)])
    return frame.to_csv(index_label="name").encode()


def _deeds(page: Page) -> Iterator[str]:
    def see(text: str) -> None:
        page.get_by_text(text).first.wait_for()
        page.locator("[data-test-script-state=notRunning]").wait_for(state="attached")
        time.sleep(PAUSE)

    def click(text: str, then: str) -> None:
        page.get_by_text(text, exact=True).first.click()
        see(then)

    def go(url: str, then: str) -> None:
        group = next(name for name, stops in GROUPS.items() if url in [stop.url for stop in stops])
        page.get_by_test_id("stTopNavSection").filter(has_text=group).first.click()
        page.locator(f"[data-testid^=stTopNav][href$='/{url}']:visible").first.click()
        see(then)

    def upload(name: str, data: bytes) -> None:
        go("table", "Rank your own table")
        click("Upload", "XLSX, XLS or ODS")
        page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/csv", "buffer": data})
        see(f"First place in '{name}'")

    def download(name: str) -> None:
        with page.expect_download():
            page.get_by_role("button", name=name, exact=True).click()

    tables = {"long": _table(290_000, 10, 5), "wide": _table(9000, 1000, 1), "fair": _table(100_000, 10, 4)}
    tables["sheet"] = _table(21_000, 10, 4)
    for name, data in cycle(tables.items()):
        upload(name, data)
        yield f"upload {name}"
        click("Download", "to upload again")
        if name in ("fair", "sheet"):
            download("ranking.json" if name == "fair" else "ranking.xlsx")
        click("Step by step", "Step 1 of" if name != "wide" else "criteria at most")
        click("Ranking", "Ranked by")
        click("Textbook tables", "Work out the cell of" if name in ("fair", "sheet") else "too large")
        yield f"views of {name}"
        go("explain", "Explain a ranking")
        click("Why this order?", "WM says how good")
        click("How much can the weights change?", "Vary the weight of" if name in ("fair", "sheet") else "too large")
        go("spread", "From TOPSIS to a weighted sum")
        go("weights", "Where weights come from")
        yield f"questions to {name}"
        if name == "sheet":
            go("teach", "Teach with it")
            click("Make them", "moodle.xml")
            download("moodle.xml")
            yield "a Moodle bank"


def visit_heavily(server: Server, seconds: float) -> list[str]:
    """What was done in about this time. Call it in a process of its own."""
    if hasattr(os, "nice"):
        os.nice(19)  # in a classroom, this browser would have a computer to itself
    done, end = [], time.monotonic() + seconds
    time.sleep(LATE)
    with chromium() as browser:
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        page.set_default_timeout(PATIENCE)
        page.goto(server.url)
        for deed in _deeds(page):
            done.append(deed)
            if time.monotonic() > end:
                break
    return done
