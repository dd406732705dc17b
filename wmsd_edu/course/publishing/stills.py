"""A live figure where nothing can move: a picture of how it starts, and its numbers as text."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Polygon

from ...analysis.report import rerank
from ...figures import style
from ...figures.constructions import draw_legs, draw_segment, projection, triangle_corners
from ...figures.plane import draw_alternatives, draw_isoline, draw_plane
from ...figures.saving import figure_bytes
from ...figures.spaces import SPACES, draw_box, locate
from ...live.scene import Scene
from ...numeric.boundary import semicircle
from ...numeric.kernels import Array
from ...text import listed, markdown
from ..exercises.calculation import table


@dataclass(frozen=True)
class Still:
    png: bytes
    description: str
    numbers: str
    """In Markdown."""


@lru_cache(maxsize=16)
def still(scene: Scene) -> Still:
    """A box that the reader could fold is shown before and after, side by side."""
    ranking, count = scene.ranking, len(scene.ranking.criteria)
    boxed = "box" in scene.views and count in (2, 3)
    spaces = [scene.space.replace("plane", "VS")] * boxed
    if boxed and "spaces" in scene.tools:
        spaces = ["CS", "US"] if scene.unweighted else ["US", "VS"]
    elif not boxed or "plane" in (*scene.views, scene.space) or "fold" in scene.tools:
        spaces.append("plane")
    widths = [6.2 if space == "plane" else 4.8 for space in spaces]
    figure = Figure(figsize=(sum(widths), 4.2), layout="constrained")
    for space, place in zip(spaces, figure.add_gridspec(1, len(spaces), width_ratios=widths), strict=False):  # type: ignore[call-overload]
        if space == "plane":
            _plane(figure.add_subplot(place), scene)
        else:
            _box(figure.add_subplot(place, projection="3d" if count == 3 else None), scene, space)
    places = listed(SPACES.get(space, "The plane").lower() for space in spaces)
    return Still(figure_bytes(figure), f"{listed(ranking.names)} in {places}.", _numbers(scene))


def _box(ax: Any, scene: Scene, space: str) -> None:
    space = "US" if scene.unweighted and space == "VS" else space
    points, worst, best = locate(scene.ranking, space)
    point = points[scene.chosen]
    draw_box(ax, scene.ranking, space)
    if space != "CS":
        _lines(ax, scene, worst, projection(point, best), point, best)
    if "dominance" in scene.marks and len(point) == 2:
        for corner, colour in ((best, style.TO_IDEAL), (worst, style.TO_ANTI_IDEAL)):
            ax.fill_between([point[0], corner[0]], point[1], corner[1], color=colour, alpha=0.18, linewidth=0)
    draw_alternatives(ax, scene.ranking, points, abs(best - worst), [scene.chosen])


def _plane(ax: Any, scene: Scene) -> None:
    ranking = scene.ranking
    draw_plane(ax, ranking.weights, ranking.aggregation if "colours" in scene.marks else None)
    _lines(ax, scene, *triangle_corners(ranking, scene.chosen, in_plane=True))
    if "isoline" in scene.marks:
        draw_isoline(ax, ranking, ranking.scores[scene.chosen])
    if "semicircle" in scene.marks:
        level, m = np.linspace(0, 1, 400), ranking.space.mean_weight
        ax.plot(level * m, semicircle(level, m), "--", color=style.GUIDE)
    for polygon in (polygon for region in scene.regions for polygon in region):
        ax.add_artist(Polygon(np.column_stack(polygon), facecolor=(1, 1, 1, 0.35), edgecolor=style.INK, zorder=4))
    points = np.column_stack([ranking.wm, ranking.wsd])
    draw_alternatives(ax, ranking, points, ranking.space.mean_weight, [scene.chosen])
    if scene.unweighted:
        style.dress(ax, "The plane", ["M (how good overall)", "SD (how uneven)"])


def _lines(ax: Any, scene: Scene, worst: Array, foot: Array, point: Array, best: Array) -> None:
    if "rejection" in scene.marks:
        draw_legs(ax, worst, foot, point, "projection", "rejection")
    elif "projection" in scene.marks:
        draw_segment(ax, worst, foot, style.WM, "projection")
    if "distances" in scene.marks:
        draw_segment(ax, worst, point, style.TO_ANTI_IDEAL, "d⁻")
        draw_segment(ax, best, point, style.TO_IDEAL, "d⁺")


def _numbers(scene: Scene) -> str:
    """The scores under each of the figure's buttons, or else what it shows of the chosen alternative."""
    ranking = scene.ranking
    if "ranking" in scene.views and scene.readouts is not False:
        versions = {**scene.versions, **{name: rerank(ranking, weights=w) for name, w in scene.weight_sets.items()}}
        if not versions:
            shown = "IAR" if "aggregation" in scene.tools else ranking.aggregation
            versions = {f"score {name}": rerank(ranking, aggregation=name) for name in shown}
        rows = [
            [markdown(ranking.names[i]), *(f"{one.scores[i]:.3f} ({one.ranks[i]})" for one in versions.values())]
            for i in ranking.order
        ]
        return table(["name", *(f"{markdown(name)} (rank)" for name in versions)], rows)
    row, prefix = scene.chosen, "" if scene.unweighted else "W"
    known = {
        "u": ("u", style.vector(locate(ranking, "US")[0][row])),
        "w": ("w", style.vector(ranking.weights)),
        "v": ("v", style.vector(locate(ranking, "VS")[0][row])),
        "WM": (f"{prefix}M", f"{ranking.wm[row]:.3f}"),
        "WSD": (f"{prefix}SD", f"{ranking.wsd[row]:.3f}"),
        "score": (ranking.aggregation, f"{ranking.scores[row]:.3f}"),
    } | {name: (name, f"{ranking.scores_under(name)[row]:.3f}") for name in "IAR"}
    asked = scene.readouts if isinstance(scene.readouts, tuple) else ()
    facts = [" = ".join(known[key]) for key in asked if key in known]
    return f"For {markdown(ranking.names[row])}: {listed(facts)}." if facts else ""
