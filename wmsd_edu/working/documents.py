"""The stages as CSV and LaTeX, besides plain text and Markdown. Whatever a name contains, it stays text."""

from collections.abc import Callable, Iterator, Sequence

from ..numeric.stage import Printout
from ..tables.vocabulary import as_text
from ..tables.writing.formats import csv_bytes
from ..tables.writing.latex import latex_file, latex_text, tabulars

_GREEK = str.maketrans({"ω": r"$\omega$", "λ": r"$\lambda$", "σ": r"$\sigma$"})
_LATEX_COLUMNS = 5  # what fits on a page, with no package


class Document(Printout):
    def latex(self) -> str:
        blocks = [rf"\noindent\textbf{{{self.heading}}}"]
        for stage, (cell, lines) in zip(self.stages, self.examples, strict=True):
            blocks += [
                rf"\subsection*{{{stage.title}}}",
                stage.sentence.translate(_GREEK),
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


FORMATS: dict[str, Callable[[Document], bytes]] = {
    "text": lambda document: document.text().encode(errors="replace"),
    "markdown": lambda document: document.markdown().encode(errors="replace"),
    "latex": lambda document: document.latex().encode(errors="replace"),
    "csv": Document.csv,
}


def _tabulars(table: list[list[str]]) -> Iterator[str]:
    for left in range(1, len(table[0]), _LATEX_COLUMNS):
        header, *rows = ([row[0], *row[left : left + _LATEX_COLUMNS]] for row in table)
        for part in tabulars(header, rows, "l" + "r" * (len(header) - 1)):
            yield rf"\begin{{center}}{part}\end{{center}}"
