"""A visitor's own table and settings, apart from any page. Nothing here enters a shared cache or the disk."""

import io
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property, partial
from typing import Any

import streamlit as st

from ...course.worked import WorkedExample
from ...errors import InputError
from ...numeric.cautions import likely_costs
from ...numeric.problem import Problem
from ...numeric.ranking import Ranking, rank
from ...tables import limits
from ...tables.reading import read_sheet, read_table, read_words
from ...tables.reading.sheet import Sheet
from ...text import quoted
from ..sharing import SMALL_TABLE, aside, hold

PASTE, UPLOAD, TYPE = WAYS = ("Paste", "Upload", "Type")
OWN = "Your table"
UNSET = {"type": "gain", "weight": 1.0, "low": None, "high": None, "target": "", "answered": False}
METHOD: dict[str, Any] = {"aggregation": "R", "normalization": "minmax", "costs": "keep", "squared_weights": True}

MOST_GRADED = 30
_AT_ONCE = limits.Size(cells=300_000, workbook_memory=700 * limits.MEGABYTE)
_ASIDE = limits.Size(cells=10_000_000, rows=1_000_000, workbook_memory=700 * limits.MEGABYTE)


@dataclass(frozen=True)
class Source:
    way: str
    name: str
    data: bytes | None
    """None if it was too large to keep."""
    options: tuple[tuple[str, Any], ...] = ()
    """Corrections to how it is read, as arguments of `read_table`."""

    @property
    def title(self) -> str:
        return quoted(self.name) if self.way == UPLOAD else self.name

    @property
    def arguments(self) -> dict[str, Any]:
        """Grades are held as triples of a criterion, a word and a number, and roles as pairs."""
        arguments = dict(self.options)
        for criterion, word, number in arguments.pop("grades", ()):
            arguments.setdefault("grades", {}).setdefault(criterion, {})[word] = number
        return arguments | ({"roles": dict(arguments["roles"])} if "roles" in arguments else {})

    def but(self, **changes: Any) -> "Source":
        """With these options changed. An empty one is left to the reader."""
        options = (dict(self.options) | changes).items()
        return replace(self, options=tuple(option for option in options if option[1] not in (None, "", ())))

    def opened(self) -> bytes | io.StringIO:
        return (self.data or b"") if self.way == UPLOAD else io.StringIO((self.data or b"").decode())


SAMPLE = Source(
    PASTE,
    "the sample table",
    """Flat,Rent,Area,Commute,Rating
Harbour,1250,48.5,25,4.2
Old Town,1480,55,12,4.6
Campus,890,31.5,8,3.4
Riverside,1100,62,41,3.9
Żoliborz,1320,58.5,19,4.4
weight,3,2,2,1
type,cost,benefit,cost,benefit
""".encode(),
)


@dataclass(eq=False)
class Work:
    drafts: dict[str, Source] = field(default_factory=dict)
    """The last thing that was entered in each way."""
    offered: Source = SAMPLE
    used: Source = SAMPLE
    """The last source that could be read."""
    problem: Problem | None = None
    error: str = ""
    """Why the source on offer is not the one in use."""
    turn: int = 0
    """Counts the tables, so that each gets widgets of its own."""
    entered: dict[str, dict[str, Any]] = field(default_factory=dict)
    """Settings by criterion."""
    from_file: dict[str, dict[str, Any]] = field(default_factory=dict)
    method: dict[str, Any] = field(default_factory=METHOD.copy)
    words: dict[str, list[str]] = field(default_factory=dict)
    """The columns of the source on offer that may be grades."""
    touched: bool = False
    """Whether anything here is the visitor's own."""
    worked: dict[int, WorkedExample] = field(default_factory=dict)
    """The row that was last followed step by step, for as long as the ranking stays."""
    _ranked: tuple[object, Ranking] | None = None

    def offer(self, source: Source) -> None:
        """Use this table if it can be read. Otherwise the last one stays in use."""
        self.offered, self.error, self.words = source, "", _words(source)
        vars(self).pop("sheet", None)
        if source.data != SAMPLE.data:
            self.drafts[source.way] = source
        try:
            problem = _read(source)
            drafts = sum(len(draft.data or b"") for draft in self.drafts.values())
            hold(self, drafts + problem.values.nbytes + 200 * len(problem.values))  # with its names and scores
        except InputError as error:
            self.error = str(error)
            return
        if problem.variant and problem.variant != (self.problem and self.problem.variant):
            self.method |= asdict(problem.variant)
        self.used, self.problem, self.turn = source, problem, self.turn + 1
        self._take_settings(problem)

    def correct(self, **options: Any) -> None:
        """Read the source on offer again, with these options changed."""
        self.offer(self.offered.but(**options))
        self.touch()

    @cached_property
    def sheet(self) -> Sheet | None:
        """The cells of the source on offer with their roles, if it is small and can be split into cells."""
        source = self.offered
        if source.data and len(source.data) <= SMALL_TABLE:
            with suppress(InputError), limits.within(_AT_ONCE):
                return read_sheet(source.opened(), **source.arguments)
        return None

    def touch(self) -> None:
        """From now on, later pages open on this table."""
        self.touched, st.session_state["explain-table"] = True, OWN

    @property
    def unanswered(self) -> list[str]:
        """The criteria that are named like costs, and whose type neither the table nor the visitor has given."""
        names = likely_costs(self.problem.criteria) if self.problem and not self.problem.types else []
        return [name for name in names if self.entered[name]["type"] == "gain" and not self.entered[name]["answered"]]

    def answer(self, criterion: str, kind: str) -> None:
        self.entered[criterion] |= {"type": kind, "answered": True}
        self.turn += 1  # the grid of settings starts afresh
        self.touch()

    @property
    def weights(self) -> dict[str, float]:
        return {name: self.entered[name]["weight"] for name in (self.problem.criteria if self.problem else ())}

    def take_weights(self, weights: Mapping[str, float]) -> None:
        for name, weight in weights.items():
            self.entered[name]["weight"] = weight
        self.turn += 1
        self.touch()

    @property
    def ranking(self) -> Ranking:
        if self.problem is None:
            raise InputError(self.error)
        if names := self.unanswered:
            raise InputError(f"Is less better for {quoted(names[0])}? Answer that first, on the page “{OWN}”.")
        rows = [self.entered[name] for name in self.problem.criteria]
        request = (self.turn, repr(rows), repr(self.method))
        if self._ranked is None or self._ranked[0] != request:
            self.worked = {}
            domains = [_domain(name, row) for name, row in zip(self.problem.criteria, rows, strict=True)]
            weights = [row["weight"] for row in rows]
            types = [_type(name, row) for name, row in zip(self.problem.criteria, rows, strict=True)]
            self._ranked = (
                request,
                rank(replace(self.problem, domains=None).with_settings(weights, types, domains), **self.method),
            )
        return self._ranked[1]

    def _take_settings(self, problem: Problem) -> None:
        """What was entered for a criterion stays, unless the table's own settings for it have changed."""
        for j, name in enumerate(problem.criteria):
            own: dict[str, Any] = dict(
                zip(("type", "target"), problem.types[j].split("=") if problem.types else (), strict=False)
            )
            own |= {"weight": problem.weights[j]} if problem.weights else {}
            own |= dict(zip(("low", "high"), (problem.domains and problem.domains[j]) or (), strict=False))
            old, row = self.from_file.get(name, {}), UNSET | self.entered.pop(name, {})
            self.entered[name] = row | {
                part: own.get(part, UNSET[part]) for part in UNSET if own.get(part) != old.get(part)
            }
            self.entered[name]["answered"] &= "type" not in own
            self.from_file[name] = own
        for name in list(self.entered)[: -limits.CRITERIA]:
            self.entered.pop(name), self.from_file.pop(name, None)


def _read(source: Source) -> Problem:
    if source.data is None:
        raise InputError(f"Your table, {source.title}, was too large to keep in this browser. Enter it again.")
    limits.check_bytes(len(source.data), limits.UPLOAD_BYTES, "The table")
    if len(source.data) <= SMALL_TABLE:
        try:
            return read_within(_AT_ONCE, source)
        except limits.TooLarge:
            pass
    try:
        return aside(partial(read_within, _ASIDE, source))
    except limits.TooLarge as error:
        raise InputError(f"{error} On your own computer, “wmsd-edu rank FILE” takes larger tables.") from None


def read_within(size: limits.Size, source: Source) -> Problem:
    with limits.within(size):
        return read_table(source.opened(), **source.arguments)


def _words(source: Source) -> dict[str, list[str]]:
    if source.data and len(source.data) <= SMALL_TABLE:
        with suppress(InputError), limits.within(_AT_ONCE):
            return dict(list(read_words(source.opened(), **source.arguments).items())[:MOST_GRADED])
    return {}


def _type(criterion: str, row: dict[str, Any]) -> str:
    if row["type"] == "target" and not row["target"]:
        raise InputError(f"{quoted(criterion)} has a target. Say which value is best, under “What matters”.")
    return f"target={row['target']}" if row["type"] == "target" else row["type"]


def _domain(criterion: str, row: dict[str, Any]) -> tuple[float, float] | None:
    if (row["low"] is None) != (row["high"] is None):
        raise InputError(f"The domain of {quoted(criterion)} has only one end. Give both, or neither.")
    return None if row["low"] is None else (row["low"], row["high"])
