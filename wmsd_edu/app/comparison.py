"""Several rankings of one table, side by side."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import streamlit as st

from ..analysis.comparison import compare
from ..figures import plot_bump, plot_plane
from ..figures.style import WIDE_PICTURE_SIZE
from ..numeric.ranking import Ranking
from ..text import markdown
from .widgets import SHOWN_ROWS, picture, png, report, table

COMPARED = {
    "normalization": "normalizations",
    "aggregation": "scores I, A and R",
    "variant": "variants of TOPSIS",
    "weights": "ways to find weights",
}


def show_comparison(ranking: Ranking, by: str | Mapping[str, Any], beside: bool = True) -> None:
    comparison = compare(ranking, by)
    words, side = st.columns([5, 6], gap="medium") if beside else (st.container(), st.container())
    with words:
        report(comparison)
        if by in ("normalization", "variant"):
            st.markdown(
                "Every normalization gives the same scores as min-max with other weights. To find them, multiply each "
                "weight by its column's range. Then divide it by the column's divisor, such as its norm. "
                "These **effective weights** explain the difference."
            )
            table(comparison.weights, "The effective weights under each normalization.")
        table(comparison.to_frame().head(SHOWN_ROWS), "The ranks side by side.")
    with side:
        picture(png(partial(plot_bump, comparison), (6.9, 5.2)), "A line for each alternative through its ranks.")
        label = st.radio("The plane under", list(comparison.rankings), format_func=markdown, horizontal=True)
        shown = comparison.rankings[label]
        picture(png(partial(plot_plane, shown), WIDE_PICTURE_SIZE), f"The alternatives in the plane under {label}.")
