"""Writes rows of labelled cells down a worksheet, and remembers where they are."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from ..numeric.stage import Stage

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 16},
    "heading": {"bold": True, "font_size": 13, "font_color": "#0072B2"},
    "words": {"text_wrap": True, "valign": "top"},
    "formula": {"text_wrap": True, "valign": "top", "italic": True},
    "header": {"bold": True, "bottom": 1, "align": "right", "text_wrap": True},
    "label": {"bold": True},
    "input": {"bg_color": "#FFF8DC", "align": "right"},
    "fixed": {"font_color": "#666666", "align": "right"},
    "quiet": {"font_color": "#666666"},
    "number": {"num_format": "0.0000"},
    "small": {"num_format": "0.0000000"},
    "whole": {"num_format": "0"},
}
LABEL_WIDTH, CELL_WIDTH = 24, 13


@dataclass(frozen=True)
class Cells:
    """Some rows, numbered from 1, of so many columns from B onwards."""

    top: int
    height: int
    width: int

    def at(self, i: int, j: int) -> str:
        return f"{xl_col_to_name(j + 1)}{self.top + i}"

    def __getitem__(self, j: int) -> str:
        """In a single row."""
        return f"{xl_col_to_name(j + 1)}${self.top}"

    def row(self, i: int | None = None) -> str:
        number = f"${self.top}" if i is None else self.top + i
        return f"$B{number}:${xl_col_to_name(self.width)}{number}"

    @property
    def whole(self) -> str:
        return f"$B${self.top}:${xl_col_to_name(self.width)}${self.top + self.height - 1}"

    def column(self, j: int) -> str:
        letter = xl_col_to_name(j + 1)
        return f"{letter}${self.top}:{letter}${self.top + self.height - 1}"


class Sheet:
    def __init__(self, book: Any, name: str, width: int) -> None:
        self.name, self.sheet, self.next, self.width = name, book.add_worksheet(name), 0, max(width, 5)
        self.styles = {style: book.add_format(look) for style, look in _STYLES.items()}
        self.sheet.set_column(0, 0, LABEL_WIDTH)
        self.sheet.set_column(1, self.width, CELL_WIDTH)

    def put(self, column: int, value: object, style: str, formula: str = "") -> None:
        """Text is written as text, whatever it starts with. A formula carries its value."""
        where, look = (self.next, column), self.styles[style]
        if formula:
            self.sheet.write_formula(*where, f"={formula}", look, value)
        elif value is None or value == "":
            self.sheet.write_blank(*where, None, look)
        else:
            (self.sheet.write_string if isinstance(value, str) else self.sheet.write_number)(*where, value, look)

    def words(self, text: str, style: str = "words", formula: str = "") -> None:
        if _STYLES[style].get("text_wrap"):
            self.sheet.merge_range(self.next, 0, self.next, 5, "", self.styles[style])
            self.sheet.set_row(self.next, 15 * (1 + len(text) // (LABEL_WIDTH + 5 * CELL_WIDTH)))
        self.put(0, text, style, formula)
        self.next += 1

    def introduce(self, stage: Stage) -> None:
        self.next += 1
        self.words(stage.title, "heading")
        self.words(stage.sentence)
        for formula in stage.formulas:
            self.words(formula.text, "formula")

    def fit_for_print(self) -> None:
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.hide_gridlines(2)

    def given(self, label: str, values: Sequence[object], style: str = "input", label_style: str = "label") -> Cells:
        self.put(0, label, label_style)
        for j, value in enumerate(values):
            self.put(j + 1, value, style)
        self.next += 1
        return Cells(self.next, 1, len(values))

    def line(
        self, label: str, formula: Callable[[int], str], values: Iterable[Any], style: str = "number", source: str = ""
    ) -> Cells:
        """A row of formulas. `source` is a formula for the label."""
        self.put(0, label, "label", source)
        count = 0
        for count, value in enumerate(values, 1):
            look = "whole" if isinstance(value, int) else style
            self.put(
                count, value, "small" if look == "number" and 1e-14 < abs(value) < 0.01 else look, formula(count - 1)
            )
        self.next += 1
        return Cells(self.next, 1, count)


def is_benefit(cell: str) -> str:
    """A condition for a formula. The sheet says "benefit", and a reader may type "gain"."""
    return f'OR({cell}="benefit",{cell}="gain")'
