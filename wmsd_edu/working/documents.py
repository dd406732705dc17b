"""The stages as plain text, Markdown, CSV and LaTeX. Whatever a name contains, it stays text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import pandas as pd

from ..symbolic.notation import Math
from ..tables.vocabulary import as_text
from ..tables.writing.formats import csv_bytes
from ..tables.writing.latex import latex_file, latex_text, tabulars
from ..text import columns, markdown
from .stages import Stage

_LATEX_COLUMNS = 5  # what fits on a page, with no package


@dataclass(frozen=True)
class Document:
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

    def latex(self) -> str:
        blocks = [rf"\noindent\textbf{{{self.heading}}}"]
        for stage, (cell, lines) in zip(self.stages, self.examples, strict=True):
            blocks += [
                rf"\subsection*{{{stage.title}}}",
                stage.sentence.replace("ω", r"$\omega$"),
                *(rf"\[ {x.latex} \]" for x in stage.formulas),
            ]
            blocks += [piece for table in self._tables(stage) for piece in _tabulars(table)]
            blocks += [f"For {latex_text(cell)}:", *(rf"{{\footnotesize\[ {x.latex} \]}}" for x in lines)] * bool(lines)
        return latex_file("\n\n".join([*blocks, *map(latex_text, self.notes)]) + "\n")

    def csv(self) -> bytes:
        """With all digits."""
        rows: list[Sequence[object]] = [[self.heading]]
        for stage in self.stages:
            rows += [[], [stage.title], [stage.sentence], *([formula.text] for formula in stage.formulas)]
            for table in stage.tables:
                rows.append(["", *map(as_text, table.columns)])
                rows += [[as_text(name), *cells] for name, *cells in table.itertuples()]
        return csv_bytes(rows)

    def _tables(self, stage: Stage) -> Iterator[list[list[str]]]:
        for table in stage.tables:
            rows = table.iloc[: self.most_rows].itertuples()
            decimals = None if stage.as_given else decimals_for(table)
            shown = [[name, *(_number(cell, decimals) for cell in cells)] for name, *cells in rows]
            yield [["", *table.columns], *shown, *[["…"] * (table.shape[1] + 1)] * (len(shown) < len(table))]


def decimals_for(table: pd.DataFrame) -> int | None:
    """Four, or more where a whole column is small. None if only significant digits will do."""
    sizes = table.select_dtypes(float).abs().max()
    least = sizes[sizes > 1e-14].min()
    return None if least < 1e-6 or sizes.max() > 1e12 else 9 if least < 1e-4 else 7 if least < 0.01 else 4


def _number(cell: object, decimals: int | None) -> str:
    if not isinstance(cell, float):
        return str(cell)
    return f"{cell:.12g}" if decimals is None else f"{cell:.{decimals}f}"


def _tabulars(table: list[list[str]]) -> Iterator[str]:
    for left in range(1, len(table[0]), _LATEX_COLUMNS):
        header, *rows = ([row[0], *row[left : left + _LATEX_COLUMNS]] for row in table)
        for part in tabulars(header, rows, "l" + "r" * (len(header) - 1)):
            yield rf"\begin{{center}}{part}\end{{center}}"
