"""Runs a section of a lesson, which gives what is to be shown. No text of a reader's is ever run."""

import ast
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, TypeAlias

import pandas as pd
import sympy as sp

from ...live.scene import Scene
from ...symbolic.notation import Math
from ..exercises.model import Exercise
from .source import Code, Control, Lesson, Link, Notes, Prediction, Prose, Section

FIELD = re.compile(r"\{\{(.+?)\}\}")


@dataclass(frozen=True)
class Exhibit:
    """A table, or what a control changes."""

    markdown: str


Piece: TypeAlias = Prose | Notes | Link | Prediction | Code | Control | Exhibit | Scene | Exercise
BESIDE = (Control, Exhibit, Scene)
"""The pieces that stand beside the words."""


@cache
def run_section(lesson: Lesson, section: Section, choice: str | float | None = None) -> tuple[Piece, ...]:
    """In reading order. `choice` is one of the options of the section's control. A `Code` is before its result."""
    namespace = dict(_setup(lesson))
    return tuple(piece for block in section.blocks for piece in _pieces(block, namespace, choice))


@cache
def _setup(lesson: Lesson) -> dict[str, Any]:
    namespace: dict[str, Any] = {}
    run(lesson.setup.source, namespace)
    return namespace


def _pieces(block: Any, namespace: dict[str, Any], choice: str | float | None) -> Iterator[Piece]:
    if isinstance(block, Code):
        source = block.source
        if control := block.control:
            yield control
            chosen = control.options[control.options.index(control.default if choice is None else choice)]
            source = re.sub(
                rf"^{control.name} = .*", lambda _: f"{control.name} = {chosen!r}", source, count=1, flags=re.M
            )
        yield block
        if (value := run(source, namespace)) is not None:
            piece = shown(value)
            if isinstance(piece, Prose | Exhibit) and (control or block.caption):
                piece = Exhibit(f"**{block.caption}**\n\n" * bool(block.caption) + piece.markdown)
            yield piece
    elif isinstance(block, Link):
        yield block
    else:
        yield replace(block, markdown=filled(block.markdown, namespace))


def run(source: str, namespace: dict[str, Any]) -> Any:
    """What the last line gives, as in a notebook."""
    tree = ast.parse(source)
    last = tree.body.pop() if isinstance(tree.body[-1], ast.Expr) else None
    exec(compile(tree, "<lesson>", "exec"), namespace)
    return (
        eval(compile(ast.Expression(last.value), "<lesson>", "eval"), namespace) if isinstance(last, ast.Expr) else None
    )


def filled(markdown: str, namespace: dict[str, Any]) -> str:
    """Each {{field}} is computed, as in an f-string."""
    return FIELD.sub(lambda found: eval(f"f'''{{{found[1]}}}'''", namespace), markdown)


def shown(value: Any) -> Prose | Exhibit | Scene | Exercise:
    if isinstance(value, Scene | Exercise):
        return value
    if isinstance(value, pd.DataFrame):
        return Exhibit(_table(value))
    if isinstance(value, Math):  # statements that were joined may part at the end of a line
        return Prose(" &emsp; ".join(rf"$\displaystyle {line}$" for line in value.latex.split(r",\quad ")))
    if isinstance(value, sp.Basic):
        return Prose(rf"$\displaystyle {sp.latex(value)}$")
    return Prose(value._repr_markdown_() if hasattr(value, "_repr_markdown_") else f"`{value!r}`")


def _table(frame: pd.DataFrame) -> str:
    def texts(column: pd.Series) -> list[str]:
        if column.dtype.kind != "f":
            return list(map(str, column))
        return [f"{x:g}" if column.equals(column.round(2)) else f"{x:.4f}" for x in column]

    columns = [list(map(str, frame.index)), *(texts(frame[name]) for name in frame)]
    rows = [
        [str(frame.index.name or "name"), *map(str, frame.columns)],
        ["---", *["---:"] * frame.shape[1]],
        *zip(*columns, strict=True),
    ]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
