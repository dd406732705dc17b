"""What a lecturer marks worksheets with: a grid of the answers, and a key that also knows the usual mistakes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from ..exercises import KINDS
from ..exercises.mistakes import Mistake
from ..exercises.model import Exercise
from ..exercises.questions import APART, Formula, Grid, Number, Part
from ..printing import html
from .wording import answer, filled, lettered, numbers

Sheets = Sequence[Sequence[Exercise]]

_ROWS, _WIDTH = 36, 195  # what a page of the grid holds, in sheets and in letters
_SIGNS = {"sqrt": "√", "^2": "²", "wsd": "WSD", "wm": "WM", "dp": "d⁺", "dm": "d⁻", "-": "−"}


@dataclass(frozen=True)
class _Column:
    exercise: str
    letter: str
    cells: list[str]

    @property
    def width(self) -> int:
        return max(6, *map(len, self.cells)) + 2


def answer_grid(sheets: Sheets) -> str:
    """A row for each sheet and a column for each part. What a page cannot hold goes into a further table."""
    columns = [
        _Column(f"{i + 1}. {one.title}", letter, [_brief(sheet[i].parts[k]) for sheet in sheets])
        for i, one in enumerate(sheets[0])
        for k, (letter, part) in enumerate(lettered(one))
        if not _is_matrix(part)
    ]
    left_out = " Whole tables are in the key." * any(_is_matrix(part) for one in sheets[0] for part in one.parts)
    return f"<h3>Answers to the worksheets.{left_out}</h3>{''.join(_tables(sheets, columns))}"


def _tables(sheets: Sheets, columns: list[_Column]) -> Iterator[str]:
    for start in range(0, len(sheets), _ROWS):
        for page in _fitted(columns):
            titles = [column.exercise for column in page]
            top = "".join(f'<th colspan="{titles.count(t)}">{escape(t)}</th>' for t in dict.fromkeys(titles))
            head = f'<tr><th rowspan="2">sheet</th><th rowspan="2">seed</th>{top}</tr>'
            head += _row("th", [f"({column.letter})" for column in page])
            body = "".join(
                _row("td", [str(k + 1), str(sheets[k][0].seed), *(column.cells[k] for column in page)])
                for k in range(start, min(start + _ROWS, len(sheets)))
            )
            yield f'<table class="grid"><thead>{head}</thead><tbody>{body}</tbody></table>'


def _is_matrix(part: Part) -> bool:
    return isinstance(part, Grid) and min(len(part.rows), len(part.columns)) > 1


def _brief(part: Part) -> str:
    """As plain text, which takes one line."""
    return _in_line(part.key) if isinstance(part, Formula) else answer(part)


def _in_line(formula: str) -> str:
    return re.sub("|".join(map(re.escape, _SIGNS)), lambda found: _SIGNS[found[0]], formula)


def _mistakes(part: Part) -> dict[Mistake, str]:
    """What each main mistake gives, as plain text. Those in a tall table would take too much room."""
    if not isinstance(part, Number):
        return {cause: _in_line(slip) if isinstance(part, Formula) else slip for cause, slip in part.slips.items()}
    wrong = {
        mistake: part.values[mistake] for mistake in part.slips if not _is_matrix(part) or len(part.values[None]) < 3
    }
    return {
        mistake: numbers(values) for mistake, values in wrong.items() if abs(values - part.values[None]).max() > APART
    }


def _fitted(columns: list[_Column]) -> list[list[_Column]]:
    pages: list[list[_Column]] = [[]]
    for column in columns:
        if pages[-1] and sum(one.width for one in [*pages[-1], column]) > _WIDTH:
            pages.append([])
        pages[-1].append(column)
    return pages


def _row(tag: str, cells: Sequence[str]) -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(cell)}</{tag}>' for cell in cells)}</tr>"


def key(sheets: Sheets) -> str:
    """Each mistake is explained once, under a number."""
    made = (mistake for sheet in sheets for one in sheet for part in one.parts for mistake in _mistakes(part))
    codes = {mistake: f"[{k}]" for k, mistake in enumerate(dict.fromkeys(made), 1)}
    opening = (
        "# Key\n\nThe right answers are in bold. After each stands what the usual mistakes give, by their numbers."
    )
    if any(one.kind in KINDS for one in sheets[0]):
        opening += " For a full solution, open the app's Practice page, and enter the seed as the variant."
    legend = html("\n\n".join(f"**{code}** {mistake.value}" for mistake, code in codes.items()))
    bodies = "".join(_sheet_key(number, sheet, codes) for number, sheet in enumerate(sheets, 1))
    widest = max((len(p.columns) for one in sheets[0] for p in one.parts if isinstance(p, Grid)), default=0)
    columns = 3 if widest <= 2 else 2 if widest <= 5 else 1
    return f'{html(opening)}<div class="key" style="columns: {columns}">{legend}{bodies}</div>'


def _sheet_key(number: int, sheet: Sequence[Exercise], codes: dict[Mistake, str]) -> str:
    lines = [f"<h3>Worksheet {number} <small>seed {sheet[0].seed}</small></h3>"]
    for i, one in enumerate(sheet, 1):
        for letter, part in lettered(one):
            wrong = "".join(f" &ensp;{codes[cause]}&nbsp;{escape(slip)}" for cause, slip in _mistakes(part).items())
            if isinstance(part, Grid) and _is_matrix(part):
                lines.append(f"<article><p>{i}({letter})</p>{filled(part)}<p>{wrong}</p></article>")
            else:
                lines.append(f"<p>{i}({letter}) <b>{escape(_brief(part))}</b>{wrong}</p>")
    return f"<article>{''.join(lines)}</article>"
