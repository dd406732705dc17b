"""The work of one frame while something is dragged in the live figure, timed inside Chromium."""

import math
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from playwright.sync_api import Page

import wmsd_edu as wmsd

from .serving import chromium, serve
from .timing import duration, row, under

MOVES = 150
_FIGURE = "document.querySelector('wmsd-scene').figure"
# A frame's work is the handling of the pointer since the last frame, and the drawing up to the end of the paint.
_WATCH = f"""() => {{
    const figure = {_FIGURE}, draw = figure.draw.bind(figure), painted = new MessageChannel();
    let handling = 0, began = 0;
    window.work = [];
    for (const type of ["pointermove", "input"]) {{
        addEventListener(type, () => {{ began = performance.now(); }}, true);
        addEventListener(type, () => {{ handling += performance.now() - began; }});
    }}
    painted.port1.onmessage = ({{data}}) => work.push(performance.now() - data);
    figure.draw = () => {{ painted.port2.postMessage(performance.now() - handling); handling = 0; draw(); }};
}}"""


def _place(page: Page, picture: int, point: str) -> tuple[float, float]:
    box, (x, y) = page.evaluate(
        f"(p => [p.surface.getBoundingClientRect(), p.points[{point}]])({_FIGURE}.pictures[{picture}])"
    )
    return box["left"] + x, box["top"] + y


def _middle(page: Page, slider: str) -> tuple[float, float]:
    box = page.get_by_role("slider", name=slider, exact=True).bounding_box()
    assert box
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def _circle(page: Page, x: float, y: float) -> None:
    page.mouse.move(x, y)
    page.mouse.down()
    for k in range(MOVES):
        page.mouse.move(x + 45 * math.sin(k / 7), y + 20 * math.sin(k / 5))


def _frames(page: Page, start: tuple[float, float]) -> float:
    page.evaluate("work.length = 0")
    _circle(page, *start)
    page.mouse.up()
    return float(np.percentile(page.evaluate("work"), 95)) / 1000


def measure() -> Iterator[str]:
    rng = np.random.default_rng(0)
    with chromium() as browser, TemporaryDirectory() as folder:
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        for rows, count in ((200, 8), (1000, 12)):
            path = Path(folder, f"{rows}.html")
            ranking = wmsd.rank(100 * rng.random((rows, count)), rng.uniform(0.2, 1, count))
            path.write_text(wmsd.live_plane(ranking).to_html(), encoding="utf-8")
            page.goto(path.as_uri())
            page.locator("svg text").first.wait_for()
            page.wait_for_timeout(2000)  # a browser that has just started is busy with itself
            page.evaluate(_WATCH)
            times = {"a point in the plane": _frames(page, _place(page, 1, f"{_FIGURE}.state.chosen"))}
            times["a bar"] = _frames(page, _place(page, 0, "0"))
            times["a weight"] = _frames(page, _middle(page, "Weight of C2"))
            times["the fold"] = _frames(page, _middle(page, "How far the box is folded"))
            for what, seconds in times.items():
                label = f"95th percentile of a frame, dragging {what}, {rows:,} × {count}"
                yield under(label, seconds, 0.016) if rows == 200 else row(label, duration(seconds))
        with serve() as server:
            sent: list[object] = []
            page.on("websocket", lambda socket: socket.on("framesent", lambda frame: sent.append(frame)))
            page.goto(f"{server.url}/playground")
            page.locator("wmsd-scene svg text").first.wait_for()
            page.wait_for_timeout(2000)
            page.on("request", lambda request: sent.append(request) if request.url.startswith("http") else None)
            sent.clear()
            _circle(page, *_place(page, 1, "0"))
            yield row(f"messages to the server in a drag of {MOVES} moves", str(len(sent)), "none", not sent)
