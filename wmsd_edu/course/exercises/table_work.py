"""Builds an exercise that is worked table by table, as on an exam sheet."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from string import ascii_lowercase
from typing import Any

import numpy as np

from .calculation import table
from .model import Exercise
from .questions import Grid, Known, Number, Part, Rule
from .questions.numbers import number


@dataclass(frozen=True)
class Layout:
    """The headings of a table's rows and columns."""

    corner: str
    rows: Sequence[str]
    columns: Sequence[str]

    @property
    def labels(self) -> list[str]:
        """What feedback calls each cell."""
        if len(self.rows) == 1 or len(self.columns) == 1:
            return [f"the cell for {name}" for name in max(self.rows, self.columns, key=len)]
        return [f"the cell for {row} under “{column}”" for row, column in product(self.rows, self.columns)]

    def filled(self, values: Any) -> str:
        rows = (np.reshape(values, (len(self.rows), -1)).round(4) + 0.0).tolist()
        return table([self.corner, *self.columns], [[name, *row] for name, row in zip(self.rows, rows, strict=True)])


class TableWork:
    def __init__(self, **given: Any) -> None:
        self.given: Known = {name: np.array(value, dtype=float) for name, value in given.items()}
        self.known = dict(self.given)
        self.parts: list[Number] = []
        self.layouts: list[Layout | None] = []

    def ask(self, name: str, layout: Layout | None, prompt: str, hint: str, rule: Rule, **mistakes: Rule) -> None:
        """Add a table or, with no layout, one number. Later rules find the result under `name`."""
        part = number(prompt, hint, name, rule, mistakes, self.known, layout.labels if layout else [name])
        if layout:
            part = Grid(**vars(part), corner=layout.corner, rows=(*layout.rows,), columns=(*layout.columns,))
        self.parts.append(part)
        self.layouts.append(layout)
        self.known[name] = part.values[None]

    def recognise(self, **mistakes: Rule) -> None:
        """More mistakes for the last part. They have no say in which draw is issued."""
        for name, rule in mistakes.items():
            self.parts[-1] = self.parts[-1].recognising(name, rule)

    def exercise(self, statement: str, examples: Callable[[], Mapping[str, str]], *last: Part) -> Exercise:
        """The solution shows every table. `examples` gives, by a table's name, how its first numbers are worked."""

        def solve() -> str:
            blocks, shown = [], examples()
            for letter, part, layout in zip(ascii_lowercase, self.parts, self.layouts, strict=False):
                blocks += [f"**({letter})** {part.prompt}", shown.get(str(part.name), part.hint)]
                blocks += [layout.filled(part.values[None])] if layout else []
            for letter, question in zip(ascii_lowercase[len(self.parts) :], last, strict=False):
                blocks.append(f"**({letter})** {question.hint} So the answer is: {question.key}.")
            return "\n\n".join(blocks)

        return Exercise(statement, (*self.parts, *last), solve, self.given)
