"""A hundred visitors of one server, each with inputs of their own; then also one who asks for as much as is allowed.

A hundred browsers would measure this machine's browsers, so each visitor speaks Streamlit's websocket protocol
and fetches any pictures, as a browser does. The end of a drag is sent as the address that it leads to.
The run is bounded, and only ever talks to its own server.
"""

import json
import random
import re
import time
from collections.abc import Iterator
from concurrent import futures
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import cycle, islice
from typing import Any

import numpy as np
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import ClientConnection, connect

from wmsd_edu.app.classroom.board import REFRESH
from wmsd_edu.app.classroom.counts import NOTICE
from wmsd_edu.app.classroom.polls import polls

from .heavy_visitor import visit_heavily
from .serving import HOST, Server, serve
from .timing import duration, row, under

VISITORS, SECONDS, PAUSE = 100, 300, 10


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
    predicted: set[str] = field(default_factory=set)
    steps: int = 0
    seen: bytes = b""
    """All that the last action brought."""

    def act(self, page: str, expect: str, due: float | None = None, query: str = "", /, **inputs: Any) -> float:
        """Open a page or change its widgets, which are named by their keys with _ for -. Returns the wait.

        `due` is the first value that the page's live figure must hold.
        """
        request, start = BackMsg(), time.perf_counter()
        self.place = (page, query or (self.place[1] if page == self.place[0] else ""))
        request.rerun_script.page_name, request.rerun_script.query_string = self.place
        for key, value in inputs.items():
            state = request.rerun_script.widget_states.widgets.add(id=self.widgets[key])
            if isinstance(value, dict):  # an event of one of our components
                state.json_value = "{}"
                events = request.rerun_script.widget_states.widgets.add(
                    id=f"$$STREAMLIT_INTERNAL_KEY_{state.id}__events"
                )
                events.json_trigger_value = json.dumps([value])
            else:
                setattr(state, {bool: "trigger_value", str: "string_value"}[type(value)], value)
        self.socket.send(request.SerializeToString())
        self.seen, values = self._receive()
        wait = time.perf_counter() - start
        if expect.encode() not in self.seen:
            self.faults.append(f"{page} did not show {expect!r}")
        if others := set(re.findall(rb"Visitor(\d+)x", self.seen)) - {str(self.number).encode()}:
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
        dice = random.Random(self.number)
        for activity in cycle(dice.sample([self._learn, self._walk, self._play, self._rank, self._practise], 5)):
            yield from activity(dice, round(dice.uniform(1, 99), 2))

    def _learn(self, dice: random.Random, _: float) -> Iterator[float]:
        """Two predictions, of the lessons or the case studies, and the part that follows the second."""
        of_lessons = [key for key in polls() if key.startswith("lesson-")]
        for key in (dice.choice(list(polls())), dice.choice(of_lessons)):
            page, query = polls()[key].path.split("?")
            yield self.act(page, NOTICE, None, query)
            self.predicted.add(key)
            yield self.act(page, "ight.**", **{f"{key}-option-{dice.randrange(2)}".replace("-", "_"): True})
        yield self.act("lessons", f"Part {int(query.rpartition('=')[2]) + 1} of", lesson_Next=True)

    def _walk(self, _: random.Random, value: float) -> Iterator[float]:
        yield self.act("2d", "The 2D example")
        yield self.act("2d", "Step", value, f"step={self.steps + 1}&values={value},10")
        for _turn in range(3):
            way, self.steps = ("Next", self.steps + 1) if self.steps < 9 else ("Back", self.steps - 1)
            yield self.act("2d", f"Step {self.steps + 1} of", value, **{f"2d_step_{way}": True})

    def _play(self, dice: random.Random, value: float) -> Iterator[float]:
        yield self.act("playground", "Playground")
        for weight in (dice.randint(1, 20) / 20 for _ in range(3)):
            yield self.act("playground", "Ada", value, f"weights={weight},0.6,1&values={value},50,85")

    def _rank(self, dice: random.Random, _: float) -> Iterator[float]:
        mine = f"Visitor{self.number}x"
        rows = (f"{mine}{i}," + ",".join(str(dice.randint(1, 99)) for _ in "abcd") for i in range(12))
        yield self.act("table", "Rank your own table")
        yield self.act("table", mine, table_text="\n".join(["name,a,b,c,d", *rows]))
        yield self.act("explain", "Explain a ranking")
        yield self.act("explain", mine, explain_table="Your table")

    def _practise(self, _: random.Random, value: float) -> Iterator[float]:
        yield self.act("practice", "Practice")
        yield self.act("practice", f"Read as ${value:g}", exercise_utilities_1_a=f"{value}; 0.2; 0.7")


@contextmanager
def _arrive(server: Server, number: int) -> Iterator[Visitor]:
    with connect(f"ws://{HOST}:{server.port}/_stcore/stream", max_size=None, proxy=None) as socket:
        yield Visitor(number, server, socket)


def _admit(lecturer: Visitor) -> None:
    """Hand the secret over, as the lecturer's browser does."""
    lecturer.act("class", "Join the class")
    secret = lecturer.server.lecturers_link().partition("#key=")[2]
    lecturer.act("class", "Predictions", lecturer_door={"event": "secret", "value": secret})


def _size(server: Server) -> float:
    """In MB, with the processes that work for it."""
    process, size = psutil.Process(server.pid), 0
    for part in (process, *process.children(recursive=True)):
        with suppress(psutil.Error):
            size += part.memory_info().rss
    return size / 2**20


@dataclass
class Lecture:
    visitors: list[Visitor]
    faults: list[str]
    sizes: list[float]
    """Of the server, in MB, at each of the lecturer's looks."""
    cpu: float
    """The seconds that the server's own process has worked."""


def hold_class(server: Server, count: int, actions: int, pause: float) -> Lecture:
    """The lecturer watches the counts meanwhile. In the end they must hold each first answer once."""

    def attend(number: int) -> Visitor:
        dice = random.Random(f"pauses {number}")  # apart from the dice that choose the activities
        time.sleep(dice.uniform(0, pause))
        with _arrive(server, number) as visitor:
            for wait in islice(visitor.lesson_plan(), actions):
                visitor.waits.append(wait)
                time.sleep(dice.uniform(0.5, 1.5) * pause)
        return visitor

    sizes, process = [], psutil.Process(server.pid)
    with _arrive(server, count) as lecturer, ThreadPoolExecutor(count) as pool:
        _admit(lecturer)
        start = sum(process.cpu_times()[:2])
        attending = [pool.submit(attend, number) for number in range(count)]
        while futures.wait(attending, REFRESH).not_done:
            sizes.append(_size(server))
            lecturer.act("class", "Predictions")
        lecturer.act("class", "Predictions")
    visitors = [future.result() for future in attending]
    faults = [fault for visitor in (*visitors, lecturer) for fault in visitor.faults]
    counted = sum(map(int, re.findall(rb"\| (\d+) \| \d+% \|", lecturer.seen)))
    if counted != (given := sum(len(visitor.predicted) for visitor in visitors)):
        faults.append(f"the lecturer saw {counted} answers of {given}")
    faults += re.findall("Traceback", server.log.read_text())
    return Lecture(visitors, faults, sizes, sum(process.cpu_times()[:2]) - start)


def _rows(lecture: Lecture) -> Iterator[str]:
    waits = [wait for visitor in lecture.visitors for wait in visitor.waits]
    scenes, answers = sum(v.scenes for v in lecture.visitors), sum(len(v.predicted) for v in lecture.visitors)
    checked = f"{len(lecture.faults)} in {len(waits)} actions; {scenes} figures and {answers} predictions checked"
    faults = "; ".join([checked, *set(lecture.faults)])
    yield row("errors, wrong counts, or another visitor's data", faults, "none", not lecture.faults)
    yield row("wait, median and longest", f"{duration(float(np.median(waits)))} and {duration(max(waits))}")
    yield under("wait, 95th percentile", float(np.percentile(waits, 95)), 1)
    yield row("processor time for each action, in the server's main process", duration(lecture.cpu / len(waits)))
    levels = ", ".join(f"{part.max():.0f}" for part in np.array_split(lecture.sizes, 5))
    yield row("the server's peak size in each fifth of the run, MB", levels, "under 1,500", max(lecture.sizes) < 1500)


def measure(seconds: int = SECONDS) -> Iterator[str]:
    yield row(f"**{VISITORS} visitors and the lecturer**", "")
    with serve() as server:
        yield from _rows(hold_class(server, VISITORS, seconds // PAUSE, PAUSE))
    with serve() as server, ProcessPoolExecutor(1) as pool:
        heavy = pool.submit(visit_heavily, server, seconds)
        lecture = hold_class(server, VISITORS, seconds // PAUSE, PAUSE)
        deeds = f"{len(heavy.result())} rounds of uploads, views, questions and downloads"
    yield row("**the same with the heavy visitor**", deeds)
    yield from _rows(lecture)
