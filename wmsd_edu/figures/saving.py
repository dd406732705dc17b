"""Figures as PNG, SVG or PDF."""

from collections.abc import Callable
from io import BytesIO
from threading import Lock
from typing import Any

from matplotlib.figure import Figure
from PIL import Image

from ..numeric.settings import check_choice
from . import style
from .fonts import take_note

FORMATS = ("png", "svg", "pdf")

_drawing = Lock()  # matplotlib shares fonts and caches between figures


def blank(size: tuple[float, float] = style.PLANE_SIZE) -> Any:
    """Axes on a figure that pyplot knows nothing of. Fixed margins draw twice as fast as a layout engine."""
    width, height = size
    box = (0.85 / width, 0.7 / height, 1 - 1.6 / width, 1 - 1.15 / height)
    return Figure(figsize=size).add_axes(box)


def drawn(draw: Callable[[Any], object], form: str, notes: list[str] | None = None) -> bytes:
    """A file to keep: what `draw` puts on one Axes, laid out with care and at print resolution.

    A note on missing fonts is added to `notes`.
    """
    figure = Figure(figsize=style.PLANE_SIZE, layout="constrained")
    draw(figure.add_subplot())
    if notes is not None and (note := take_note(figure)):
        notes.append(note)
    return figure_bytes(figure, form, dpi=200)


def figure_bytes(figure: Any, form: str = "png", dpi: int = 115) -> bytes:
    form, file = check_choice(form, FORMATS, "figure format"), BytesIO()
    note = take_note(figure)
    options = {"pil_kwargs": {"compress_level": 1}, "metadata": {"Warning": note}} if form == "png" else {}
    with _drawing:
        figure.savefig(file, format=form, dpi=dpi, facecolor="white", **options)
    return file.getvalue()


def note_in(png: bytes) -> str | None:
    """A PNG carries its note on missing fonts, so that the note stays with it in every cache."""
    return Image.open(BytesIO(png)).info.get("Warning")
