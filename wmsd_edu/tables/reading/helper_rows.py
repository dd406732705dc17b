"""Rows whose numbers show that they are no alternatives, whatever their label says."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ...numeric.kernels import Array
from ..vocabulary import hints
from .relations import adds_up_to, is_extreme, summary_of

_DEPTH = 10


class Finding(NamedTuple):
    kind: str
    """weights, types or helper."""
    reason: str
    sure: bool = True


def helper_rows(values: Array, labels: list[str], known: Mapping[int, str | None]) -> dict[int, Finding]:
    """Among the first and the last rows. `known` holds the kinds that labels have already shown."""
    found = _unlabelled(values, labels, known)
    rest = values[[i for i in range(len(values)) if not known.get(i) and i not in found]]
    summaries = {i: _summary(values[i], rest) for i, kind in known.items() if kind in ("total", "statistic")}
    return found | {i: finding for i, finding in summaries.items() if finding}


def _unlabelled(values: Array, labels: list[str], known: Mapping[int, str | None]) -> dict[int, Finding]:
    plain = [i for i in range(len(values)) if not known.get(i) and np.isfinite(values[i]).all()]
    found: dict[int, Finding] = {}
    lettered = [i for i in plain if len(labels[i]) == 1]
    if len(plain) > 3 and len(lettered) == 1 and labels[lettered[0]] in "wW" and lettered[0] in (plain[0], plain[-1]):
        found[lettered[0]] = Finding("weights", "its label is the usual letter for them", False)
        plain.remove(lettered[0])
    inner = values[plain[2:-2] if len(plain) > 9 else plain[1:]]
    for i in plain[:2]:
        if not (finding := _setting(values[i], inner if i == plain[0] else inner[1:], labels[i])):
            break
        found[i] = finding
    plain = [i for i in plain if i not in found]
    for count in range(min(_DEPTH, len(plain) - 2), 0, -1):
        rest, tail = values[plain[:-count]], plain[-count:]
        ideals = [i for i in tail if is_extreme(values[i], rest)]
        paired = len(ideals) == 2 and (values[ideals[0]] != values[ideals[1]]).all() and values.shape[1] > 2
        last = {i: _summary(values[i], rest) or _setting(values[i], rest, labels[i]) for i in tail}
        if paired and (any(last.values()) or len(np.unique(rest)) > 0.7 * rest.size):  # few ties: hardly chance
            last |= dict.fromkeys(ideals, Finding("helper", "it repeats the best or worst of each column", False))
        if all(last.values()):
            return found | {i: finding for i, finding in last.items() if finding}
    return found


def _summary(row: Array, rest: Array) -> Finding | None:
    return Finding("helper", f"it is {summary}") if (summary := summary_of(row, rest)) else None


def _setting(row: Array, rest: Array, label: str) -> Finding | None:
    if len(label) > 1 and hints("weights", label) and len(rest) > 2 and adds_up_to(row):
        return Finding("weights", "its label and its sum say so")
    if min(len(rest), len(row)) < 2 or max(len(rest), len(row)) < 3:
        return None
    outside = ((row < rest.min(axis=0) / 2) | (row > rest.max(axis=0) * 2)).mean()
    if (
        len(label) > 1
        and hints("weights", label)
        and (row >= 0).all()
        and (outside > 0 or hints("weights", label.split()[0]))
    ):
        return Finding("weights", "its label says so", False)
    if adds_up_to(row) == 1 and row.max() < 1 and outside > 0.5 and not any(map(adds_up_to, rest[:5])):
        return Finding("weights", "it adds up to 1", False)
    if {*row} == {1, -1} and outside > 0.5 and rest.min() >= 0:
        return Finding("types", "it holds only 1 and -1", False)
    if {*row} == {0, 1} and outside > 0.5 and len(row) > 2:
        return Finding("helper", "it holds only 0 and 1; if they mark costs and benefits, give --types", False)
    return None
