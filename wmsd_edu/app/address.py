"""The address holds where one is and the small inputs, so that reload, Back and a copied link all work.

A page lists its `Field`s and calls `follow` before it draws a widget. Only what differs from the defaults is written.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import streamlit as st

from ..text import markdown, quoted


@dataclass(frozen=True)
class Field:
    name: str
    defaults: Mapping[str, Any]
    """By the keys of `st.session_state` that it holds."""
    read: Callable[[str], Sequence[Any]]
    """From its text to a value for each key. A ValueError says what was expected."""
    write: Callable[[Any], str] = str
    always: bool = False
    """Whether it is written even at its default, because that differs between visitors."""

    def text(self, values: Iterable[Any]) -> str:
        return ",".join(map(self.write, values))


def choice(name: str, key: str, options: Iterable[Any], default: Any = None, always: bool = False) -> Field:
    """One of the options. A mapping gives each the word that stands for it in the address."""
    by_word = dict(options) if isinstance(options, Mapping) else {str(option): option for option in options}
    words = {option: word for word, option in by_word.items()}

    def read(text: str) -> list[Any]:
        if text not in by_word:
            raise ValueError("it is not one of the choices")
        return [by_word[text]]

    first = next(iter(words)) if default is None else default
    return Field(name, {key: first}, read, lambda option: words.get(option, ""), always)


def position(name: str, key: str, count: int) -> Field:
    """A place that the code counts from 0, and the reader from 1."""
    return choice(name, key, {str(place + 1): place for place in range(count)})


def numbers(name: str, defaults: Mapping[str, float], ranges: Sequence[tuple[float, float]]) -> Field:
    """Numbers of the same type as their defaults, each within its range."""

    def read(text: str) -> list[Any]:
        typed, found = text.split(","), []
        if len(typed) != len(defaults):
            raise ValueError(f"it needs {len(defaults)} numbers" if len(defaults) > 1 else "it needs one number")
        for word, default, (low, high) in zip(typed, defaults.values(), ranges, strict=True):
            try:
                found.append(type(default)(word))
            except ValueError:
                found.append(math.nan)
            if not low <= found[-1] <= high:
                raise ValueError(
                    f"it needs a {'whole ' * isinstance(default, int)}number from {low:.15g} to {high:.15g}"
                )
        return found

    return Field(name, defaults, read, lambda number: repr(number).removesuffix(".0"))


def number(name: str, key: str, default: float, low: float, high: float) -> Field:
    return numbers(name, {key: default}, [(low, high)])


def words(name: str, key: str, default: str, longest: int) -> Field:
    def read(text: str) -> list[str]:
        if len(text) > longest:
            raise ValueError(f"it is longer than {longest} characters")
        return [text]

    return Field(name, {key: default}, read)


def follow(fields: Callable[[], Iterable[Field]]) -> None:
    """Make the address and `st.session_state` agree, in favour of the one that has changed.

    `fields` may be a generator, whose later fields depend on the values of earlier ones.
    """
    state, asked = st.session_state, st.query_params.to_dict()
    page, address, before = state.get("address", (None, {}, {}))
    same_page = page == state["page"]
    acted = same_page and _written(fields) != before
    if acted or not same_page or asked != address:
        state["address-faults"] = []
    if not acted and (asked != address if same_page else asked):  # a link, a reload, Back or Forward
        for field in fields():
            state.update(zip(field.defaults, _values(field, asked.get(field.name)), strict=True))
        stale = any(field.always and field.name not in asked for field in fields())
    else:
        stale = acted or not same_page  # a page that is opened from the menu is as it was left
    now = _written(fields)
    if stale and now != asked:
        st.query_params.from_dict(asked := now)
    state["address"] = state["page"], asked, now
    for fault in state["address-faults"]:
        st.warning(markdown(fault))


def _written(fields: Callable[[], Iterable[Field]]) -> dict[str, str]:
    found = {}
    for field in fields():
        text = field.text([st.session_state.setdefault(key, default) for key, default in field.defaults.items()])
        if field.always or text != field.text(field.defaults.values()):
            found[field.name] = text
    return found


def _values(field: Field, text: str | None) -> Iterable[Any]:
    try:
        return field.defaults.values() if text is None else field.read(text)
    except ValueError as error:
        said = f"The address gives {field.name} as {quoted(text)}, but {error}. The default is used instead."
        st.session_state["address-faults"].append(said)
        return field.defaults.values()
