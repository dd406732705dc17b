"""Thirty visitors of one server, each with inputs of their own, and one who asks for as much as is allowed.

Thirty browsers would measure this machine's browsers, so each visitor speaks Streamlit's websocket protocol
and fetches the pictures, as a browser does. The end of a drag is sent as the address that it leads to.
The run is bounded, and only ever talks to its own server.
"""

import json
import random
import re
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import cycle, islice
from typing import Any

import numpy as np
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from .heavy_visitor import visit_heavily
from .serving import HOST, Server, serve
from .timing import duration, row, under

VISITORS, SECONDS, PAUSE = 30, 300, 10


@dataclass
class Visitor:
    number: int
    server: Server
    socket: ClientConnection
    place: tuple[str, str] = ("", "")
    """The page and the rest of the address, as a browser would hold them."""
    widgets: dict[str, str] = field(default_factory=dict)
    waits: list[float] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    scenes: int = 0
    """How many live figures were seen to hold this visitor's own number."""

    def act(self, page: str, expect: str, due: float | None = None, query: str = "", /, **inputs: Any) -> float:
        """Open a page or change its widgets, which are named by their keys with _ for -. Returns the wait.

        `due` is the first value that the page's live figure must hold.
        """
        request, start = BackMsg(), time.perf_counter()
        self.place = (page, query or (self.place[1] if page == self.place[0] else ""))
        request.rerun_script.page_name, request.rerun_script.query_string = self.place
        for key, value in inputs.items():
            state = request.rerun_script.widget_states.widgets.add(id=self.widgets[key])
            if isinstance(value, list):
                state.double_array_value.data.extend(value)
            else:
                setattr(state, {bool: "trigger_value", float: "double_value", str: "string_value"}[type(value)], value)
        self.socket.send(request.SerializeToString())
        seen, values = self._receive()
        wait = time.perf_counter() - start
        if expect.encode() not in seen:
            self.faults.append(f"{page} did not show {expect!r}")
        if others := set(re.findall(rb"Visitor(\d+)x", seen)) - {str(self.number).encode()}:
            self.faults.append(f"{page} showed the data of {others}")
        if due:
            self.scenes += 1
            self.faults += ["a figure was not the visitor's own"] * (values != [due])
        return wait

    def _receive(self) -> tuple[bytes, list[float]]:
        seen, urls, values = b"", list[str](), list[float]()
        while True:
            data = self.socket.recv(timeout=120, decode=False)
            message, seen = ForwardMsg.FromString(data), seen + data
            if message.HasField("script_finished"):
                for url in urls:
                    self.server.get(url)
                return seen, values
            if message.HasField("page_info_changed"):
                self.place = (self.place[0], message.page_info_changed.query_string)
            element = message.delta.new_element
            if kind := element.WhichOneof("type"):
                urls += [image.url for image in element.imgs.imgs]
                if element.bidi_component.component_name == "scene":
                    values.append(json.loads(element.bidi_component.json)["state"]["values"][0][0])
                if kind == "exception":
                    self.faults.append("a page raised an exception")
                if identity := getattr(getattr(element, kind), "id", ""):
                    self.widgets[identity.split("-", 2)[-1].replace("-", "_")] = identity

    def lesson_plan(self) -> Iterator[float]:
        """One action at each turn, for ever. No two visitors, and no two rounds, use the same numbers."""
        dice, steps = random.Random(self.number), 0
        for activity in cycle(dice.sample(["walk", "play", "table", "practise"], 4)):
            value = round(dice.uniform(1, 99), 2)
            if activity == "walk":
                yield self.act("2d", "The 2D example")
                yield self.act("2d", "Step", value, f"step={steps + 1}&values={value},10")
                for _ in range(3):
                    way, steps = ("Next", steps + 1) if steps < 9 else ("Back", steps - 1)
                    yield self.act("2d", f"Step {steps + 1} of", value, **{f"2d_step_{way}": True})
            elif activity == "play":
                yield self.act("playground", "Playground")
                for weight in (dice.randint(1, 20) / 20 for _ in range(3)):
                    yield self.act("playground", "Ada", value, f"weights={weight},0.6,1&values={value},50,85")
            elif activity == "table":
                rows = (
                    f"Visitor{self.number}x{i}," + ",".join(str(dice.randint(1, 99)) for _ in "abcd") for i in range(12)
                )
                mine = f"Visitor{self.number}x"
                yield self.act("table", "Rank your own table")
                yield self.act("table", mine, table_text="\n".join(["name,a,b,c,d", *rows]))
                yield self.act("explain", "Explain a ranking")
                yield self.act("explain", mine, explain_table="Your table")
            else:
                yield self.act("practice", "Practice")
                yield self.act("practice", f"Read as ${value:g}", exercise_utilities_1_a=f"{value}; 0.2; 0.7")


def _size(server: Server) -> float:
    """In MB, with the processes that work for it."""
    process, size = psutil.Process(server.pid), 0
    for part in (process, *process.children(recursive=True)):
        with suppress(psutil.Error):
            size += part.memory_info().rss
    return size / 2**20


def hold_class(server: Server, count: int, actions: int, pause: float) -> tuple[list[Visitor], list[float]]:
    """The visitors afterwards, and the server's size in MB at each second."""

    def attend(number: int) -> Visitor:
        dice = random.Random(-number)
        time.sleep(dice.uniform(0, pause))
        with connect(f"ws://{HOST}:{server.port}/_stcore/stream", max_size=None, proxy=None) as socket:
            visitor = Visitor(number, server, socket)
            for wait in islice(visitor.lesson_plan(), actions):
                visitor.waits.append(wait)
                time.sleep(dice.uniform(0.5, 1.5) * pause)
        return visitor

    sizes = []
    with ThreadPoolExecutor(count) as pool:
        attending = [pool.submit(attend, number) for number in range(count)]
        while not all(future.done() for future in attending):
            sizes.append(_size(server))
            time.sleep(1)
    return [future.result() for future in attending], sizes


def measure() -> Iterator[str]:
    with serve() as server, ProcessPoolExecutor(1) as pool:
        heavy = pool.submit(visit_heavily, server, SECONDS)
        visitors, sizes = hold_class(server, VISITORS, SECONDS // PAUSE, PAUSE)
        faults = [fault for visitor in visitors for fault in visitor.faults] + re.findall(
            "Traceback", server.log.read_text()
        )
        deeds = heavy.result()
    yield row("what the heavy visitor did meanwhile", f"{len(deeds)} rounds of uploads, views, questions and downloads")
    waits, pictures = [wait for visitor in visitors for wait in visitor.waits], sum(v.scenes for v in visitors)
    checked = "; ".join([f"{len(faults)} in {len(waits)} actions, {pictures} figures checked", *set(faults)])
    yield row("errors, or another visitor's data or picture", checked, "none", not faults)
    yield row("wait, median and longest", f"{duration(float(np.median(waits)))} and {duration(max(waits))}")
    yield under("wait, 95th percentile", float(np.percentile(waits, 95)), 2)
    peaks = [max(sizes[start : start + 60]) for start in range(0, SECONDS, 60)]
    levels = ", ".join(f"{peak:.0f}" for peak in peaks)
    yield row("the server's peak size in each minute, MB", levels, "under 1,500", max(sizes) < 1500)
