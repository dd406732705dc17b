"""Weights, types and domains: from the many ways of giving them to one checked form."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence, Set
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from numbers import Real
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from ..errors import InputError
from ..text import choices, counted, listed, quoted

Domain: TypeAlias = tuple[float, float] | None
"""(low, high), or None to take the data's own range."""

_TYPE_WORDS = {
    "gain": r"gain|benefit|beneficial|profit|max(imum|imi[sz]e)?|positive|(higher|more) is better|[+↑]",
    "cost": r"cost|non[- ]?beneficial|min(imum|imi[sz]e)?|negative|(lower|less) is better|[-–↓]",
}
_ABSENT = object()


class Mismatch(InputError):
    """Settings that were meant for other criteria than the table has."""


class Derived(ABC):
    """Weights that know where they come from. `weighting/` makes them."""

    @abstractmethod
    def for_criteria(self, criteria: Sequence[str]) -> Any:
        """As plain weights for a table with these criteria."""

    @abstractmethod
    def notes_for(self, criteria: Sequence[str], types: Sequence[str] | None) -> list[str]:
        """What a ranking of such a table should say about them."""


def check_weights(weights: Any, criteria: Sequence[str]) -> tuple[float, ...]:
    checked = []
    for criterion, given in zip(criteria, _by_criterion(weights, criteria, "weight"), strict=True):
        if given is _ABSENT:
            raise InputError(f"{quoted(criterion)} has no weight. Give it one; 0 means that it does not count.")
        weight = check_number(given, f"The weight of {quoted(criterion)}")
        if weight < 0:
            raise InputError(
                f"The weight of {quoted(criterion)} is negative ({weight:g}). "
                "If less is better, give a positive weight and the type 'cost'."
            )
        checked.append(weight)
    if not any(checked):
        raise InputError("All weights are zero. Give at least one criterion a positive weight.")
    return tuple(checked)


def check_types(types: Any, criteria: Sequence[str], before: Sequence[str] | None = None) -> tuple[str, ...]:
    if isinstance(types, str) and "," not in types:
        types = [types] * len(criteria)
    checked = []
    for j, given in enumerate(_by_criterion(types, criteria, "type")):
        kind = (before[j] if before else "gain") if given is _ABSENT else read_type(given)
        if kind is None:
            raise InputError(
                f"The type of {quoted(criteria[j])} is {quoted(given)}, which is unknown. "
                "Use benefit (or gain, max, +, 1), cost (or min, -, -1), or a target such as target=60 or target=50:56."
            )
        if (ends := target_of(kind)) and ends[0] > ends[1]:
            raise InputError(
                f"The target of {quoted(criteria[j])} is reversed: {quoted(given)}. Put the low end first."
            )
        checked.append(kind)
    return tuple(checked)


def read_type(word: object) -> str | None:
    return _read_type(str(word).strip().lower().replace("−", "-")[:80])


@lru_cache(maxsize=64)
def _read_type(text: str) -> str | None:
    if target := re.fullmatch(r"target ?= ?([^:]+)(?::([^:]+))?", text):
        with suppress(ValueError):
            ends = [float(end.replace(",", ".")) + 0.0 for end in filter(None, target.groups())]
            shown = ":".join(repr(end).removesuffix(".0") for end in dict.fromkeys(ends))
            return f"target={shown}" if all(map(math.isfinite, ends)) else None
    with suppress(ValueError):
        return {1.0: "gain", -1.0: "cost"}.get(float(text.replace(",", ".")))
    return next((kind for kind, words in _TYPE_WORDS.items() if re.fullmatch(words, text)), None)


def type_word(kind: object) -> str:
    """What a learner reads for a checked type. A benefit is stored as "gain", which files and programs rely on."""
    return "benefit" if kind == "gain" else str(kind)


def target_of(kind: str) -> tuple[float, float] | None:
    """The two ends of a checked type such as "target=50:56"; None for a benefit or a cost."""
    ends = kind.partition("=")[2].split(":")
    return (float(ends[0]), float(ends[-1])) if ends[0] else None


def check_domains(
    domains: Any, criteria: Sequence[str], before: Sequence[Domain] | None = None
) -> tuple[Domain, ...] | None:
    if not isinstance(domains, Mapping | str) and isinstance(domains, Iterable):
        domains = domains if isinstance(domains, pd.Series | Set) else list(domains)
        if len(domains) == 2 and all(isinstance(end, Real) for end in domains):
            domains = [domains] * len(criteria)
    checked = tuple(
        (before[j] if before else None) if given is _ABSENT else _domain(given, criteria[j])
        for j, given in enumerate(_by_criterion(domains, criteria, "domain"))
    )
    return checked if any(checked) else None


def check_choice(word: object, known: Sequence[str], what: str) -> str:
    for choice in known:
        if str(word).strip().lower() == choice.lower():
            return choice
    raise InputError(f"The {what} {quoted(word)} is unknown. Choose from {listed(map(quoted, known))}.")


def find_criteria(wanted: Iterable[object], criteria: Sequence[str]) -> list[int]:
    """The columns of the named criteria."""
    columns = {criterion: j for j, criterion in enumerate(criteria)}
    found: dict[str, int] = {}
    for name in [wanted] if isinstance(wanted, str) else wanted:
        if str(name) not in columns:
            raise Mismatch(f"No criterion is called {quoted(name)}. {choices(name, criteria)}")
        if str(name) in found:
            raise InputError(f"The criterion {quoted(name)} is named twice. Name it once.")
        found[str(name)] = columns[str(name)]
    return list(found.values())


def _by_criterion(given: Any, criteria: Sequence[str], what: str) -> list[Any]:
    """One item for each criterion, from a sequence in column order or a mapping by name."""
    if is_by_name(given):
        keys, items = list(given.keys()), [item for _, item in given.items()]
        by_column = dict(zip(find_criteria(keys, criteria), items, strict=True))
        return [by_column.get(j, _ABSENT) for j in range(len(criteria))]
    if isinstance(given, Set) or not isinstance(given, Iterable) or getattr(given, "ndim", 1) == 0:
        raise InputError(f"The {what}s must be a list in column order or a mapping by criterion.")
    items = given.split(",") if isinstance(given, str) else given.tolist() if hasattr(given, "tolist") else list(given)
    if len(items) != len(criteria):
        raise Mismatch(
            f"Got {counted(len(items), what)} for {counted(len(criteria), 'criterion', 'criteria')} "
            f"({listed(map(quoted, criteria))}). Give one for each."
        )
    return items


def is_by_name(given: Any) -> bool:
    return isinstance(given, Mapping) or (isinstance(given, pd.Series) and list(given.index) != list(range(len(given))))


def flattened(given: Any) -> Any:
    """The items of an array or a DataFrame with one row or one column. Anything else stays as it is."""
    if getattr(given, "ndim", 1) != 2 or 1 not in given.shape:
        return given
    if isinstance(given, pd.DataFrame):
        return given.iloc[0] if len(given) == 1 else given.iloc[:, 0]
    return np.asarray(given).ravel()


def in_percent(weights: Any) -> bool:
    """Whether every weight, other than a plain zero, is written like 25%."""
    items = weights.split(",") if isinstance(weights, str) else weights
    texts = [str(item).strip() for item in (items.values() if isinstance(items, Mapping) else items)]
    return bool(texts) and all(text.endswith("%") or not text.strip("0.") for text in texts)


def _domain(given: Any, criterion: str) -> Domain:
    subject = f"The domain of {quoted(criterion)}"
    if given is None or (isinstance(given, str) and not given.strip()):
        return None
    ends = given.split(":") if isinstance(given, str) else list(given) if isinstance(given, Iterable) else []
    if len(ends) != 2:
        raise InputError(f"{subject} is {quoted(given)}. Give two ends, low and high, such as 0:100.")
    low, high = (check_number(end, f"An end of the domain of {quoted(criterion)}") for end in ends)
    if low == high:
        raise InputError(f"{subject} is empty: both ends are {low:g}. The low end must be below the high end.")
    if low > high:
        raise InputError(
            f"{subject} is reversed ({low:g} to {high:g}). Put the low end first; "
            "if less is better, give the type 'cost'."
        )
    return low, high


def check_number(given: Any, subject: str) -> float:
    """A finite number. Text may also be a fraction or a percentage."""
    try:
        if isinstance(given, str):
            top, bar, bottom = given.strip().replace("−", "-").partition("/")
            number = float(top.removesuffix("%"))
            if bar or top.endswith("%"):
                divisor = Fraction(str(float(bottom))) if bar else 100
                number = float(Fraction(str(number)) / divisor)
        else:
            number = float(given)
    except (TypeError, ValueError, ArithmeticError):
        raise InputError(f"{subject} is {quoted(given)}, which is not a number.") from None
    if not math.isfinite(number):
        raise InputError(f"{subject} is {number}. It must be a finite number.")
    return number
