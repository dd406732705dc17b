"""Decides whether a table has its criteria in rows, so that it must be turned."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...numeric.cautions import likely_costs
from ...numeric.kernels import Array
from ...text import Caution, listed, quoted
from ..vocabulary import hints, row_kind
from .blocks import Block
from .relations import adds_up_to
from .type_words import are_types, completed

_CRITERION, _ALTERNATIVE = r"[CK]_?\d+\b.*", r"A_?\d+\b.*"
_UNIT = r".+[(\[].{1,12}[)\]]"


@dataclass(frozen=True)
class Turning:
    turned: bool
    notes: tuple[str, ...] = ()


def choose_direction(block: Block | None, sure: bool) -> Turning:
    """Two signs turn a table, or one that is strong. Where one weak sign stands alone, it is only reported."""
    if block is None or len(block.rows) < 2 or len(block.columns) < 2 or block.rows[0] == 0:
        return Turning(False)
    forward, backward = _signs(block), _signs(block.turned())
    corners = map(str, block.text[: block.rows[0], : block.columns[0]].flat)
    if corner := next((cell for cell in corners if hints("criteria", cell)), None):
        forward[f"{quoted(corner)} names criteria"] = 1
    score = sum(forward.values()) - sum(backward.values())
    reasons = listed(forward)
    if score >= 2 and sure:
        note = f"The criteria stand in rows, so the table was turned: {reasons}. "
        note += "To read it as it stands, use --no-transpose."
        return Turning(True, (note if score > 2 else Caution(note),))
    if score >= 1 and any(not reason.endswith(("names criteria", "is called a weight")) for reason in forward):
        note = f"Each row is ranked as an alternative, but the rows may be criteria: {reasons}. If so, use --transpose."
        return Turning(False, (Caution(note),))
    return Turning(False)


def _signs(block: Block) -> dict[str, int]:
    """What says that the block's rows are criteria, and how strongly."""
    rows = [i for i in block.rows if 2 * np.isfinite(block.numbers[i, block.columns]).sum() > len(block.columns)]
    top = next((i for i in range(rows[0] if rows else 0)[::-1] if 2 * block.filled[i].sum() > len(block.text[i])), None)
    top = top if top is None else max(range(top + 1)[::-1], key=lambda i: len(set(block.text[i])))
    rows = [i for i in rows if row_kind(block.labels[i]) not in ("total", "statistic", "types")]
    if top is None or len(rows) < 2:
        return {}
    headers, labels = block.text[top], [block.labels[i] for i in rows]
    signs, settings = {}, []
    for j, header in enumerate(headers):
        cells, values = block.text[rows, j].tolist(), block.numbers[rows, j]
        named_types = row_kind(header) == "types" or hints("types", header)
        words = np.isnan(values).all() and j > 0 and completed(cells)
        if (named_types and are_types(cells)) or (
            words and {"cost", "gain"} <= {*words} and len(min(cells, key=len)) > 2
        ):
            signs[f"{quoted(header)} gives a type for each"] = 2
            settings.append(j)
        elif j in block.columns:
            named, whole = row_kind(header) == "weights" or hints("weights", header), adds_up_to(values)
            alone = sum(bool(adds_up_to(block.numbers[rows, k])) for k in block.columns[:60]) == 1 if whole else False
            if named:
                signs[f"{quoted(header)} is called a weight"] = 1
            if alone and (named or (whole == 1 and j in block.columns[[0, -1]])):
                signs[f"{quoted(header)} adds up to {whole}"] = 1
            settings += [j] * bool(named or alone)
    columns = [j for j in block.columns if j not in settings]
    if _most(_CRITERION, labels):
        signs[f"the rows have names like {quoted(labels[0])}"] = 1 + _most(_ALTERNATIVE, headers[columns].tolist())
    if costs := likely_costs(labels):
        signs[f"a row is called {quoted(costs[0])}"] = 1
    if _most(_UNIT, labels) and len({label[-4:] for label in labels}) > 2 and (costs or signs):
        signs["the rows have units"] = 1
    if _scales_by_row(block.numbers[np.ix_(rows, columns)]) and len(columns) > 2 and (signs or len(rows) > 2):
        signs["each row has numbers of its own size"] = 1
    return signs


def _most(pattern: str, cells: Sequence[str]) -> bool:
    return 2 * sum(bool(re.fullmatch(pattern, cell)) for cell in cells) > len(cells)


def _scales_by_row(values: Array) -> bool:
    """Prices are like prices, and ratings like ratings: sizes differ between criteria, and little within one."""
    values = abs(values[(np.isfinite(values) & (values != 0)).all(axis=1)])
    if min(values.shape) < 2:
        return False
    sizes = np.log10(values)
    between, within = np.ptp(np.median(sizes, axis=1)), np.median(np.ptp(sizes, axis=1))
    return bool(between > 0.8 and between > 3 * within)
