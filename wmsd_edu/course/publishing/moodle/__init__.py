"""Question banks in Moodle XML. They use core question types only."""

import re
from collections.abc import Iterable, Sequence
from xml.etree.ElementTree import Element, indent, tostring

from ..variants import Kind, variants
from .cloze import whole_exercises
from .elements import Category, text_in
from .parts import single_parts

LARGEST_FILE = 1_900_000  # bytes; PHP takes uploads of 2 MB unless it is told otherwise
_START, _END = b"<?xml version='1.0' encoding='UTF-8'?>\n<quiz>\n", b"</quiz>\n"


def moodle_banks(kinds: Sequence[Kind], count: int, seed: int | None = None) -> dict[str, bytes]:
    """Up to `count` different variants of each kind, in two forms: whole, and part by part."""
    whole, parts = list[Category](), list[Category]()
    for kind in kinds:
        drawn = [one for (one,) in variants([kind], count, seed)]
        solutions = [one.solution for one in drawn]
        whole.append(whole_exercises(drawn, solutions))
        parts += single_parts(drawn, solutions)
    return _files("moodle-cloze", whole) | _files("moodle", parts)


def _files(stem: str, categories: Iterable[Category]) -> dict[str, bytes]:
    """A category that goes on in the next file is named there again."""
    files = [bytearray(_START)]
    for name, questions in categories:
        category = Element("question", type="category")
        text_in(category, "category", f"$course$/top/TOPSIS/{name}")
        pending = heading = _xml(category)
        for question in map(_xml, questions):
            if sum(map(len, (files[-1], pending, question, _END))) > LARGEST_FILE:
                files.append(bytearray(_START))
                pending = heading
            files[-1] += pending + question
            pending = b""
    return {f"{stem}{f'-{k}' * (k > 1)}.xml": bytes(data + _END) for k, data in enumerate(files, 1)}


def _xml(element: Element) -> bytes:
    indent(element)
    return re.sub("[\ud800-\udfff\ufffe\uffff]", "\ufffd", tostring(element, "unicode")).encode() + b"\n"
