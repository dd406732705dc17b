"""The workbook's own chart: the alternatives in the plane, under the semicircle that none of them can pass."""

from typing import Any

import numpy as np

from ..numeric.boundary import semicircle
from ..symbolic import definitions as d
from ..symbolic import outline
from ..symbolic.printers.spreadsheet import CellFormula
from .sheet import Cells, Sheet

MOST_LABELS = 25

_semicircle = CellFormula([d.WM, d.m], outline.semicircle)
_DOT = {"marker": {"type": "circle", "size": 7, "fill": {"color": "#0072B2"}, "border": {"none": True}}}
_LINE = {"line": {"color": "#8A8A8A", "width": 1}, "marker": {"type": "none"}}


def add_chart(book: Any, sheet: Sheet, matrix: Cells, points: Cells, m: str, mean_weight: float) -> None:
    """WM and WSD are the second and the third column of `points`, and `m` is the cell of mean(w)."""

    def series(name: str, first: int, last: int, column: int) -> dict[str, Any]:
        across, up = ([name, first, k, last, k] for k in (column, column + 1))
        return {"categories": across, "values": up}

    arc, m = Sheet(book, "Semicircle", 2), f"{sheet.name}!{m}"
    arc.sheet.hide()
    levels = np.round((1 - np.cos(np.linspace(0, np.pi, 25))) / 2, 4)
    for level in levels:
        formulas = [f"{level}*{m}", _semicircle(f"B{arc.next + 1}", m)]
        arc.line("", formulas.__getitem__, [level * mean_weight, semicircle(level, mean_weight)])
    chart, top = book.add_chart({"type": "scatter"}), points.top - 1
    chart.add_series(series(arc.name, 0, len(levels) - 1, 1) | _LINE)
    if points.height > MOST_LABELS:
        chart.add_series(series(sheet.name, top, top + points.height - 1, 2) | _DOT)
    else:
        for i in range(points.height):  # a series each, since its name is a label that every program shows
            label = {
                "name": [sheet.name, matrix.top - 1 + i, 0],
                "data_labels": {"series_name": True, "position": "above"},
            }
            chart.add_series(series(sheet.name, top + i, top + i, 2) | _DOT | label)
    plain = {"min": 0, "major_unit": 0.1, "num_format": "0.0", "major_gridlines": {"visible": False}}
    chart.set_x_axis({"name": "WM (how good overall)", "max": 1, **plain})
    chart.set_y_axis({"name": "WSD (how uneven)", "max": 0.55, **plain})
    chart.set_title({"name": "The alternatives in the plane", "name_font": {"size": 12}})
    chart.set_legend({"none": True})
    chart.set_size({"width": 640, "height": 420})
    sheet.sheet.insert_chart(0, sheet.width + 1, chart, {"x_offset": 20, "description": "WM against WSD"})
