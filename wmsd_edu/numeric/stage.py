"""One stage of a calculation, and several of them as plain text or Markdown. A user's names stay text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import pandas as pd
import sympy as sp

from ..symbolic.notation import Math, chain, write
from ..symbolic.vectors import Quantity, spelled_out
from ..text import columns, markdown


@dataclass(frozen=True, eq=False)
class Stage:
    key: str
    title: str
    sentence: str
    formulas: tuple[Math, ...]
    tables: tuple[pd.DataFrame, ...]
    as_given: bool = False
    """Whether its numbers are shown with all their digits."""


def equation(name: Quantity, definition: sp.Expr) -> Math:
    return chain(write(name, by_component=True), "=", write(spelled_out(definition), by_component=True))


def down_a_column(math: Math) -> Math:
    """The same formula with i, which counts alternatives, in place of j."""
    return Math(math.latex.replace("_{j}", "_{i}").replace("sum_j", "sum_i"), math.text.replace("ⱼ", "ᵢ"))


@dataclass(frozen=True)
class Printout:
    heading: str
    stages: Sequence[Stage]
    examples: Sequence[tuple[str, Sequence[Math]]]
    """For each stage, which cell is worked out, and how."""
    notes: Sequence[str]
    most_rows: int | None = None

    def text(self) -> str:
        blocks = [self.heading]
        for stage, (cell, lines) in zip(self.stages, self.examples, strict=True):
            blocks.append("\n".join([stage.title, stage.sentence, *(f"    {formula}" for formula in stage.formulas)]))
            for header, *rows in self._tables(stage):
                blocks.append(columns(header, rows, "l" + "r" * (len(header) - 1)))
            blocks += ["\n".join([f"For {cell}:", *(f"    {line}" for line in lines)])] * bool(lines)
        return "\n\n".join([*blocks, *self.notes]) + "\n"

    def markdown(self) -> str:
        blocks = [f"**{self.heading}**"]
        for stage, (cell, lines) in zip(self.stages, self.examples, strict=True):
            blocks += [f"### {stage.title}", stage.sentence, *(formula.markdown() for formula in stage.formulas)]
            for header, *rows in self._tables(stage):
                escaped = [[*map(markdown, header)], *([markdown(name), *cells] for name, *cells in rows)]
                escaped.insert(1, [":--", *["--:"] * (len(header) - 1)])
                blocks.append("\n".join(f"| {' | '.join(row)} |" for row in escaped))
            blocks += [f"For {markdown(cell)}:", *(line.markdown() for line in lines)] * bool(lines)
        return "\n\n".join([*blocks, *map(markdown, self.notes)]) + "\n"

    def _tables(self, stage: Stage) -> Iterator[list[list[str]]]:
        for table in stage.tables:
            rows = table.iloc[: self.most_rows].itertuples()
            decimals = None if stage.as_given else decimals_for(table)
            shown = [[name, *(cell_text(cell, decimals) for cell in cells)] for name, *cells in rows]
            yield [["", *table.columns], *shown, *[["…"] * (table.shape[1] + 1)] * (len(shown) < len(table))]


def decimals_for(table: pd.DataFrame) -> int | None:
    """Four, or more where a whole column is small. None if only significant digits will do."""
    sizes = table.select_dtypes(float).abs().max()
    least = sizes[sizes > 1e-14].min()
    return None if least < 1e-6 or sizes.max() > 1e12 else 9 if least < 1e-4 else 7 if least < 0.01 else 4


def cell_text(cell: object, decimals: int | None) -> str:
    if not isinstance(cell, float):
        return str(cell)
    return f"{cell:.12g}" if decimals is None else f"{cell:.{decimals}f}"
