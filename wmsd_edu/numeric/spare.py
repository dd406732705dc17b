"""Columns that were left out as totals or results become criteria again when the settings include them."""

from collections.abc import Mapping, Sized
from dataclasses import replace
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError
from ..text import Caution, listed, quoted
from .settings import is_by_name

if TYPE_CHECKING:
    from .problem import Problem


def with_spare(problem: "Problem", weights: Any, types: Any, domains: Any) -> "Problem":
    """The problem with the spare columns that these settings include, each in its place."""
    one_pair = isinstance(domains, Sized) and len(domains) == 2 and all(isinstance(end, Real) for end in domains)  # type: ignore[attr-defined]
    wanted = {name for given in (weights, types, None if one_pair else domains) for name in _included(problem, given)}
    back = {name: column for name, column in problem.spare.items() if name in wanted}
    if not back:
        return problem
    names = listed(map(quoted, back))
    if problem.weights and weights is None:
        raise InputError(f"The table's own weights do not include {names}. Give a weight for every criterion.")
    places = [place for place, _ in back.values()]

    def widened(items: Any, new: Any) -> Any:
        return items and tuple(_inserted(list(items), places, list(new)))

    values = np.column_stack(_inserted(list(problem.values.T), places, [cells for _, cells in back.values()]))
    values.flags.writeable = False
    spare, passed = {}, 0
    for name, (place, cells) in problem.spare.items():
        if name in back:
            passed += 1
        else:
            spare[name] = place + passed, cells
    caution = Caution(
        f"Used as a criterion because the settings include it: {names}. Such a column looks like a total or an "
        "earlier result, which counts the other criteria twice. If it is one, leave it out of the settings."
    )
    return replace(
        problem,
        values=values,
        criteria=widened(problem.criteria, back),
        types=widened(problem.types, ["gain"] * len(back)),
        domains=widened(problem.domains, [None] * len(back)),
        words={name: (at + sum(p < at for p in places), cells) for name, (at, cells) in problem.words.items()},
        spare=spare,
        notes=(*_still_true(problem.notes, back, spare), caution),
    )


def _included(problem: "Problem", given: Any) -> list[str]:
    if is_by_name(given):
        return [str(name) for name, _ in given.items()]
    items = given.split(",") if isinstance(given, str) and "," in given else given
    is_list = isinstance(items, Sized) and not isinstance(items, str) and getattr(items, "ndim", 1) > 0
    return list(problem.spare) if is_list and len(items) == len(problem.criteria) + len(problem.spare) else []


def _inserted(items: list[Any], places: list[int], new: list[Any]) -> list[Any]:
    for place, item in zip(places[::-1], new[::-1], strict=True):
        items.insert(place, item)
    return items


def _still_true(notes: tuple[str, ...], back: Mapping[str, Any], spare: Mapping[str, Any]) -> list[str]:
    kept = []
    for note in notes:
        if not (note.startswith("Not criteria (") and any(quoted(name) in note for name in back)):
            kept.append(note)
        elif others := [quoted(name) for name in spare if quoted(name) in note]:
            kept.append(f"Not criteria (totals or results): {listed(others)}.")
    return kept
