"""A ranking or a problem as the bytes of a file. Whatever a name contains, it stays text."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np

from ...errors import InputError
from ...numeric.problem import Problem
from ...numeric.ranking import Ranking
from ...numeric.settings import target_of
from ...numeric.variants import Variant
from ...text import marked
from ..vocabulary import MARK, RESULT_COLUMNS, VERSION, guard, guard_header, row_kind
from .latex import latex_file, tabulars

XLSX_ROWS = 1_048_576


def problem_csv(problem: Problem) -> bytes:
    """The table, then its settings rows. `read_table` gives the same problem back."""
    if not np.isfinite(problem.values).all():
        raise InputError("A table with missing or infinite values cannot be saved as a problem.")
    settings: dict[str, Sequence[object] | None] = {"weight": problem.weights, "type": problem.types}
    if problem.domains:
        for end, label in enumerate(("min", "max")):
            settings[label] = [domain[end] if domain else "" for domain in problem.domains]
    rows = [[guard(name), *row] for name, row in zip(problem.names, problem.values.tolist(), strict=True)]
    rows += [[label, *row] for label, row in settings.items() if row]
    for row in method_rows(problem, problem.variant) if needs_version_2(problem) else ():
        rows.append([*row, *[""] * (len(problem.criteria) + 1 - len(row))])
    return csv_bytes([["name", *map(guard_header, problem.criteria)], *rows])


def ranking_csv(ranking: Ranking) -> bytes:
    return csv_bytes(_sheet(ranking, guard_header, guard))


def ranking_xlsx(ranking: Ranking) -> bytes:
    from xlsxwriter import Workbook

    if len(ranking.scores) >= XLSX_ROWS:
        raise InputError(f"A sheet holds {XLSX_ROWS:,} rows at most. Save this ranking as CSV.")
    about = [[ranking.method], *([note] for note in marked(ranking.notes))]
    file = io.BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        for title, rows in (("Ranking", _sheet(ranking, str, _in_workbook)), ("Notes", about)):
            sheet = book.add_worksheet(title)
            for i, row in enumerate(rows):
                for j, cell in enumerate(row):
                    (sheet.write_string if isinstance(cell, str) else sheet.write_number)(i, j, cell)
            sheet.freeze_panes(1, 0)
            sheet.autofit()
    return file.getvalue()


def ranking_json(ranking: Ranking) -> bytes:
    space, types = ranking.space, ranking.problem.types
    document = {
        "alternatives": ranking.to_frame().reset_index().to_dict("records"),
        "criteria": ranking.criteria,
        "weights": ranking.weights.tolist(),
        "types": [types[j] if types else "gain" for j in space.columns],
        "domains": np.column_stack([space.preparation.low, space.preparation.high])[space.columns].tolist(),
        "aggregation": ranking.aggregation,
        "normalization": ranking.normalization,
        "costs": ranking.costs,
        "squared_weights": ranking.squared_weights,
        "notes": ranking.notes,
        "warnings": ranking.warnings,
    }
    return (json.dumps(document, indent=2, ensure_ascii=False) + "\n").encode(errors="replace")


def ranking_latex(ranking: Ranking) -> bytes:
    rows = [
        [str(rank), name, *(f"{number:.4f}" for number in numbers)]
        for name, *numbers, rank in ranking.to_frame().itertuples()
    ]
    lines = []
    for later, part in enumerate(tabulars(["Rank", "Name", "WM", "WSD", "I", "A", "R"], rows, "rlrrrrr")):
        # LaTeX can hold back only a few dozen tables, so each part is put out before the next.
        lines += [r"\clearpage", r"\addtocounter{table}{-1}"] * bool(later)
        caption = rf"\caption{{{ranking.method}{' (continued)' * bool(later)}.}}"
        lines += [r"\begin{table}", r"\centering", caption, part, r"\end{table}"]
    return latex_file("\n".join([*lines, ""])).encode(errors="replace")


RANKING_FORMATS = {"csv": ranking_csv, "xlsx": ranking_xlsx, "json": ranking_json, "latex": ranking_latex}


def _sheet(ranking: Ranking, header: Callable[[str], str], text: Callable[[str], str]) -> Iterator[Sequence[object]]:
    """The table with its results beside it, best first."""
    method = {"aggregation": ranking.aggregation, "normalization": ranking.normalization}
    method |= {"costs": ranking.costs} if ranking.costs != "keep" else {}
    method |= {} if ranking.squared_weights else {"squared weights": "no"}
    yield ["name", *map(header, ranking.problem.criteria), *RESULT_COLUMNS, *method]
    for row, (name, *results) in zip(ranking.order, ranking.to_frame().itertuples(), strict=True):
        values = ranking.problem.values[row].tolist()
        yield [text(name), *values, *results, *method.values()]


def csv_bytes(rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    for row in rows:
        # Where a spreadsheet splits at semicolons or tabs, an unquoted name could start a cell with =.
        risky = any(isinstance(cell, str) and re.search(r"[;\t|]", cell) for cell in row)
        cells = [int(cell) if isinstance(cell, float) and repr(cell).endswith(".0") else cell for cell in row]
        csv.writer(text, quoting=csv.QUOTE_NONNUMERIC if risky else csv.QUOTE_MINIMAL).writerow(cells)
    return text.getvalue().encode(errors="replace")


def _in_workbook(name: str) -> str:
    """A workbook's text cell is never run, so only a name that reads as a setting needs its guard."""
    return guard(name) if row_kind(name) in ("weights", "types") else name


def needs_version_2(problem: Problem) -> bool:
    return bool(problem.variant or problem.grades or any(map(target_of, problem.types or ())))


def method_rows(problem: Problem, variant: Variant | None) -> list[list[str]]:
    scales = [
        json.dumps(scale, ensure_ascii=False) if (scale := problem.grades.get(name)) else ""
        for name in problem.criteria
    ]
    rows = [["grades", *scales]] * bool(problem.grades)
    if variant:
        rows += [["normalization", variant.normalization], ["costs", variant.costs]]
        rows += [["squared weights", "yes" if variant.squared_weights else "no"]]
    return [*rows, ["format", f"{MARK} {VERSION}"]]
