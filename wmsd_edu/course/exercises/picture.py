"""An exercise's plane where it cannot be live: as an image for paper, and as a table for those who cannot see it."""

from functools import lru_cache

from ...figures.plane import plot_plane
from ...figures.saving import blank, figure_bytes
from ...figures.style import dress
from ...live.scene import Scene

DESCRIPTION = "The plane with the flats as points. The mean M runs to the right, and the standard deviation SD runs up."


@lru_cache(maxsize=8)  # each part of an exercise shows it again in Moodle
def as_png(scene: Scene) -> bytes:
    ax = plot_plane(scene.ranking, blank())
    dress(ax, "", ["M (the mean utility)", "SD (the standard deviation)"])
    return figure_bytes(ax.figure, dpi=90)


def as_table(scene: Scene) -> str:
    """In Markdown."""
    points = zip(scene.ranking.names, scene.ranking.wm, scene.ranking.wsd, strict=True)
    return "\n".join(
        ["| flat | M | SD |", "| --- | --- | --- |", *(f"| {n} | {x:.3f} | {y:.3f} |" for n, x, y in points)]
    )
