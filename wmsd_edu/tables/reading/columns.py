"""Which column names the alternatives, and which columns are criteria."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from ...errors import InputError
from ...numeric.settings import find_criteria
from ...text import choices, listed, quoted
from .. import limits
from ..vocabulary import MAYBE_NAMES, RESULT_COLUMNS, SCORE_LABELS, column_kind, unguard
from .end_rows import Layout
from .grid import Grid
from .numerals import Numerals
from .relations import RESULTS, derived_columns, sampled


@dataclass(frozen=True, eq=False)
class Column:
    position: int
    header: str
    """As written, so with the apostrophe that keeps a name from having a special meaning."""
    name: str
    numerals: Numerals

    def __str__(self) -> str:
        return quoted(self.name) if self.header else f"column {self.position + 1}"

    @cached_property
    def counts(self) -> tuple[int, int]:
        """How many cells are numbers, and how many are words."""
        numbers = int(self.numerals.numeric.sum())
        return numbers, len(self.numerals.cells) - numbers - int(self.numerals.missing.sum())

    @property
    def holds_numbers(self) -> bool:
        """Generous, so that a column of numbers with bad cells is refused and not dropped as text."""
        return self.counts[0] > 0 and 2 * self.counts[0] >= self.counts[1]

    @property
    def counts_up(self) -> bool:
        values = self.numerals.values(".")
        return self.counts[1] == 0 and values[0] in (0, 1) and bool((np.diff(values) == 1).all())

    @property
    def distinct_share(self) -> float:
        sample = self.numerals.cells[:1000]
        return pc.count_distinct(sample).as_py() / len(sample)


@dataclass(frozen=True)
class Roles:
    names: Column | None
    criteria: list[Column]
    words: list[Column]
    derived: list[Column]
    """Left out only because they can be computed from the others."""
    reasons: dict[Column, str]
    """For each column that is neither the names nor a criterion."""
    notes: list[str]


def read_columns(grid: Grid, layout: Layout) -> list[Column]:
    """Every column that has a header or any content."""
    first, last = layout.body[0], layout.body[-1]
    columns = []
    for j, (raw, trimmed) in enumerate(zip(grid.raw, grid.columns, strict=True)):
        cells = trimmed[first : last + 1] if last - first < len(layout.body) else trimmed.take(pa.array(layout.body))
        header = "" if layout.header is None else trimmed[layout.header].as_py()
        if header or pc.max(pc.binary_length(cells)).as_py():
            name = "" if layout.header is None else unguard(raw[layout.header].as_py(), header)
            columns.append(Column(j, header, name, Numerals(cells)))
    if layout.header is None:
        named = columns[1:] if columns and _holds_names(columns[0]) else columns
        numbered = [Column(c.position, f"C{k}", f"C{k}", c.numerals) for k, c in enumerate(named, 1)]
        return columns[: len(columns) - len(named)] + numbered
    return columns


def assign_roles(
    grid: Grid, layout: Layout, wanted: Sequence[str] | None, names: str | None, told: dict[int, str], guessing: bool
) -> Roles:
    """What was asked for comes first, then headers. If `guessing`, the numbers also count as evidence."""
    notes: list[str] = []
    delimiter, columns = grid.delimiter, read_columns(grid, layout)
    ignored = [column for column in columns if told.get(column.position) == "ignore"]
    columns = [
        replace(c, header=f"column {c.position + 1}", name=f"column {c.position + 1}")
        if told.get(c.position) == "criterion" and not c.header
        else c
        for c in columns
        if c not in ignored
    ]
    if not columns:
        raise InputError("Every column is left out. Correct --roles.")
    _refuse_two_headers(columns, layout)
    forced = [column for column in columns if told.get(column.position) == "criterion"]
    chosen = None if wanted is None else _chosen(columns, wanted)
    free = [column for column in columns if column not in (chosen or ()) and column not in forced]
    namer = next((column for column in free if told.get(column.position) == "names"), None)
    namer = namer or (_find_names(columns, free) if names is None else _named(free, names))
    rest = [column for column in columns if column is not namer]
    numbering = [column for column in rest if column not in forced and _is_numbering(column, columns, namer)]
    if namer is None and numbering and numbering[0] in free:
        namer = numbering.pop(0)
        rest.remove(namer)
    numbers = [column for column in rest if (column.holds_numbers or column in forced) and column not in numbering]
    results = [column for column in _results(numbers, columns) if column not in forced]
    derived = _derived(numbers) if guessing and chosen is None else {}
    derived = {column: why for column, why in derived.items() if column not in (*forced, *results)}
    _refuse_headless([c for c in rest if c not in (*numbering, *derived)], columns, chosen is None, delimiter)
    words = [column for column in rest if not column.holds_numbers and column.counts[1] and column not in forced]
    reasons = dict.fromkeys(ignored, "you chose this")
    if namer is None:
        notes.append(
            "No column of names was found, so the alternatives are called A1, A2 and so on. "
            f"If {columns[0]} holds their names, say so with --names."
        )
    elif namer is not columns[0] or namer.holds_numbers or words:
        notes.append(f"The alternatives are named by {namer}; see --names.")
    if chosen is None:
        chosen = [column for column in numbers if column not in (*results, *derived)]
        empty = [column for column in rest if column.counts == (0, 0)]
        almost = [column for column in words if re.match(r"\W?\d", column.numerals.cells[0].as_py())]
        groups = {
            "numbering": numbering,
            "words": [column for column in words if column not in almost],
            "dates, times or other text that is not a plain number": almost,
            RESULTS: results,
            "no values": empty,
        }
        groups |= {"as you chose": ignored}
        notes += [f"Not criteria ({why}): {listed(found)}." for why, found in groups.items() if found]
        for why in dict.fromkeys(derived.values()):
            notes.append(f"Not criteria ({why}): {listed((c for c in derived if derived[c] == why), 80)}.")
        reasons = {column: why for why, found in groups.items() for column in found} | derived
    _check_criteria(chosen)
    return Roles(namer, chosen, words, list(derived), reasons, notes)


def _derived(numbers: list[Column]) -> dict[Column, str]:
    if not 3 <= len(numbers) <= 80:
        return {}
    rows = pa.array(sampled(len(numbers[0].numerals.cells)))
    cells = pa.concat_arrays([column.numerals.cells.take(rows) for column in numbers])
    values = Numerals(cells).guessed().reshape(len(numbers), -1).T
    return {numbers[j]: why for j, why in derived_columns(values, [column.name for column in numbers]).items()}


def _chosen(columns: list[Column], wanted: Sequence[str]) -> list[Column]:
    headed = [column for column in reversed(columns) if column.header]  # of two with one name, the first
    chosen = [headed[j] for j in find_criteria(wanted, [column.name for column in headed])]
    results = _results([column for column in columns if column.holds_numbers], columns)
    names = {column.name for column in chosen}
    _check_criteria([column for column in columns if column.name in names and column not in results] or chosen)
    return chosen


def _named(free: list[Column], name: str) -> Column:
    for column in free:
        if column.name == name:
            return column
    raise InputError(f"No column but a criterion is called {quoted(name)}. {choices(name, (c.name for c in free))}")


def _holds_names(first: Column) -> bool:
    """Names such as 3M or 12 High Street begin with numbers, but no common unit follows."""
    numbers, words = first.counts
    return words > numbers or (numbers > 0 and len(first.numerals.units) > max(2, numbers // 2))


def _find_names(columns: list[Column], free: list[Column]) -> Column | None:
    declared = [column for column in free if column_kind(column.header) == "names"]
    texts = [c for c in free if (_holds_names(c) if c is columns[0] else c.counts[1] and not c.holds_numbers)]
    if declared:
        return declared[0]
    if not texts and free and free[0] is columns[0] and not free[0].header and not free[0].counts_up:
        return free[0]
    first_number = min((c.position for c in columns if c.holds_numbers and not c.counts_up), default=0)
    # Left of the numbers names may repeat a little. Further right, repeating words are grades or groups.
    good = [c for c in texts if c.distinct_share > (0.5 if c.position <= first_number else 0.99)]
    return next(iter(good or [c for c in texts if c.position <= first_number]), None)


def _is_numbering(column: Column, columns: list[Column], namer: Column | None) -> bool:
    kind, first = column_kind(column.header), column is columns[0]
    before_names = namer is not None and column.position < namer.position < columns[-1].position
    if not (kind or first or before_names) or not column.holds_numbers:
        return False
    values = column.numerals.values(".")
    whole = column.numerals.units.keys() <= {""} and bool((values == values.round()).all())
    if kind == "identifier":
        return whole or first
    if kind == "numbering":
        return column.counts_up or first or before_names
    if before_names:
        return whole and (not column.header or (values[0] in (0, 1) and bool((np.diff(values) >= 0).all())))
    if not first or namer is not None:
        return False
    if re.fullmatch(MAYBE_NAMES, column.header, re.IGNORECASE):
        return column.distinct_share == 1
    return column.counts_up and (len(values) >= 5 or not column.header)  # in a short table, 1, 2, 3 may be values


def _results(numbers: list[Column], columns: list[Column]) -> list[Column]:
    """The scores and ranks of an earlier ranking, ours or another program's."""
    words = [column.header.lower() for column in numbers]
    ours = next((c.position for c in columns if c.header == "aggregation" and not c.holds_numbers), None)
    if "wm" in words and "wsd" in words[words.index("wm") :]:
        block = numbers[words.index("wm") :][: len(RESULT_COLUMNS)]
        return [c for c in block if re.fullmatch(SCORE_LABELS, c.header.lower()) or (ours and c.position < ours)]
    found = [column for column, word in zip(numbers, words, strict=True) if word.startswith("topsis")]
    before_ours = [i for i, column in enumerate(numbers) if column.position + 1 == ours]
    for last in before_ours or [i for i, word in enumerate(words) if word == "rank"]:
        first = last + 1
        while (
            first > 1
            and re.fullmatch(SCORE_LABELS, words[first - 1])
            and words[first - 1] not in words[first : last + 1]
        ):
            first -= 1
        run = numbers[first : last + 1]
        if before_ours or any(column in found or _is_ranked_by(column, numbers[last]) for column in run[:-1]):
            found += [column for column in run if column not in found]
    return found


def _is_ranked_by(score: Column, rank: Column) -> bool:
    scores = score.numerals.values("," if score.numerals.evidence[","] else ".")[np.argsort(rank.numerals.values("."))]
    return bool(scores.min() >= 0 and scores.max() <= 1 and (np.diff(scores) <= 0).all())


def _refuse_headless(rest: list[Column], columns: list[Column], guessing: bool, delimiter: str) -> None:
    last_header = max((column.position for column in columns if column.header), default=-1)
    for column in rest:
        shifted = delimiter == "," and column.position > last_header
        if not column.header and column.holds_numbers and (guessing or shifted):
            row = int(np.argmax(column.numerals.numeric))
            raise InputError(
                f"Column {column.position + 1} has no header, but holds {quoted(column.numerals.cells[row])} "
                f"in the row of {quoted(columns[0].numerals.cells[row])}. Give it a header. "
                + (
                    "If a comma inside a number split it, put that number in quotes."
                    if shifted
                    else "Or set --criteria, or --header-row."
                )
            )


def _refuse_two_headers(columns: list[Column], layout: Layout) -> None:
    """Such as Price over 'from' and 'to'. Every column of numbers then shares its header, or has none."""
    headers = Counter(column.header for column in columns if column.holds_numbers)
    if (
        layout.header is None
        or layout.second_header is None
        or len(headers) > 3
        or min(headers.values(), default=0) < 2
    ):
        return
    first, second = sorted((layout.header + 1, layout.second_header + 1))
    raise InputError(
        f"Rows {first} and {second} are a two-row header, with several columns under one name. "
        "A ranking needs one header row, and one number for each criterion. Give each column its own name in one row."
    )


def _check_criteria(criteria: list[Column]) -> None:
    if not criteria:
        raise InputError("No column is a criterion: each needs a header and numbers. Choose some with --criteria.")
    if len(criteria) > limits.CRITERIA:
        raise InputError(f"The table has {len(criteria):,} criteria; the limit is {limits.CRITERIA:,}. Use --criteria.")
    for name, count in Counter(column.name for column in criteria).items():
        if count > 1:
            where = listed(column.position + 1 for column in criteria if column.name == name)
            raise InputError(f"Columns {where} share the header {quoted(name)}. Give each its own.")
