"""Labels that keep clear of one another and of the points.

They are placed each time the figure is drawn, so they stay apart when it is resized, laid out or saved at
another resolution. Libraries that place labels once, beforehand, cannot promise that.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.collections import LineCollection
from matplotlib.text import Annotation
from mpl_toolkits.mplot3d.proj3d import proj_transform

from ..numeric.kernels import Array
from . import style
from .fonts import fit

_ANGLES = np.radians([90, 45, 135, 0, 180, -90, -45, -135, 68, 112, 22, 158, -22, -158, -68, -112])
_REACHES = np.array([6, 14, 24, 36, 50, 66, 86, 110, 140])  # in points
_DIRECTION = np.tile(np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)]), (len(_REACHES), 1))
_REACH = np.repeat(_REACHES, len(_ANGLES))[:, None]
_PAD, _MARKER = 2.0, 4.0


class Labels(Artist):
    """All labels of one Axes. It draws their leader lines, and moves them just before they are drawn."""

    zorder = 4

    def __init__(self) -> None:
        super().__init__()
        self.items: list[tuple[Array, Annotation, int]] = []
        self.set_in_layout(False)

    def draw(self, renderer: RendererBase) -> None:
        ax: Any = self.axes
        for point, text, _ in self.items:
            text.xy = proj_transform(*point, ax.get_proj())[:2] if len(point) == 3 else tuple(point)
        pixels = renderer.points_to_pixels(1.0)
        anchors = ax.transData.transform([text.xy for _, text, _ in self.items]) / pixels
        ours = {text for _, text, _ in self.items}
        fixed = [other for other in [*ax.texts, ax.get_legend()] if other is not None and other not in ours]
        dots = [line.get_xydata() for line in ax.lines if len(line.get_xydata()) == 1]
        marked = np.vstack([anchors, *(ax.transData.transform(dot) / pixels for dot in dots)])
        taken = [np.hstack([marked - _MARKER, marked + _MARKER])]
        taken += [other.get_window_extent(renderer).extents[None] / pixels for other in fixed]
        strokes = [line for line in ax.lines if line.get_linestyle() != "None" and len(line.get_xydata()) == 2]
        taken += [_beads(*ax.transData.transform(line.get_xydata()) / pixels) for line in strokes]
        crowding = (np.linalg.norm(anchors[:, None] - anchors, axis=-1) < 40).sum(axis=1)
        leaders = []
        for i in np.argsort(-crowding, kind="stable"):
            _, text, side = self.items[i]
            half = np.array(text.get_window_extent(renderer).size) / pixels / 2 + _PAD
            near = anchors[i] + _DIRECTION * _REACH
            centres = near + np.clip(_DIRECTION * 1.5, -1, 1) * half
            boxes = np.hstack([centres - half, centres + half])
            outside = 4 * half.prod() - _overlap(boxes, ax.bbox.extents[None] / pixels)
            cost = 20 * _overlap(boxes, np.vstack(taken)) + 5 * outside + _REACH[:, 0] - 40 * side * _DIRECTION[:, 0]
            best = int(np.argmin(cost.round(3)))
            text.xyann = tuple(centres[best] - anchors[i])
            taken.append(boxes[best][None])
            if _REACH[best] > _REACHES[0]:
                leaders.append(np.array([anchors[i], near[best]]) * pixels)
                taken.append(_beads(anchors[i], near[best]))
        LineCollection(leaders, colors=style.INK, linewidths=0.8, figure=ax.figure).draw(renderer)


def label(ax: Any, point: Any, text: str, color: str = style.INK, *, bold: bool = False, side: int = 0) -> None:
    """Put text near a point of 2D or 3D axes: by preference on the left if `side` is -1, on the right if 1."""
    labels = next((artist for artist in ax.artists if isinstance(artist, Labels)), None)
    labels = labels or ax.add_artist(Labels())
    annotation = ax.annotate(
        text,
        tuple(point[:2]),
        xytext=(0, 12),
        textcoords="offset points",
        ha="center",
        va="center",
        color=color,
        fontsize=style.TICK_SIZE,
        fontweight="bold" if bold else "normal",
        bbox={"boxstyle": "square,pad=0.12", "facecolor": "white", "edgecolor": "none", "alpha": 0.82},
        zorder=7,
        annotation_clip=False,
        in_layout=False,
        **style.AS_TYPED,
    )
    fit(annotation)
    labels.items.append((np.asarray(point, dtype=float), annotation, side))


def label_points(ax: Any, points: Array, names: Sequence[str], near: Any, bold: Sequence[bool] = ()) -> None:
    """Label each point. Those within `near` of one another on every axis share a label."""
    left = list(range(len(points)))
    while left:
        group = [i for i in left if (abs(points[i] - points[left[0]]) <= near).all()]
        left = [i for i in left if i not in group]
        chosen = [i for i in group if bold and bold[i]]
        shown = (chosen + [i for i in group if i not in chosen])[: max(3, len(chosen))]
        text = ", ".join(style.name(names[i]) for i in shown)
        more = f" +{len(group) - len(shown)}" * (len(group) > len(shown))
        label(ax, points[group[0]], text + more, bold=bool(chosen))


def _beads(start: Array, end: Array) -> Array:
    """Tiny boxes along a line, which labels then avoid if they can."""
    centres = np.linspace(start, end, 2 + min(40, int(np.linalg.norm(end - start) / 8)))
    return np.hstack([centres - 0.6, centres + 0.6])


def _overlap(boxes: Array, others: Array) -> Array:
    """For each box, the area that it shares with the others."""
    low, high = np.maximum(boxes[:, None, :2], others[:, :2]), np.minimum(boxes[:, None, 2:], others[:, 2:])
    return (high - low).clip(0).prod(axis=-1).sum(axis=-1)
