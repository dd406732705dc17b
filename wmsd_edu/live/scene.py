"""What a live figure shows, as a value. `js/types.d.ts` describes the data that the browser gets from it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from typing import Any

import numpy as np

from ..errors import InputError
from ..numeric.boundary import boundary
from ..numeric.kernels import Array
from ..numeric.ranking import Ranking
from ..text import one_line
from .bundle import as_json, script

VIEWS = ("box", "plane", "ranking", "controls", "values", "weights")
"""The last two are the halves of "controls"."""
SPACES = ("CS", "US", "VS", "plane")
MARKS = ("diagonal", "projection", "rejection", "distances", "dominance", "colours", "isoline", "neutral", "semicircle")
SWITCHES = ("edges", "twins")
TOOLS = ("fold", "spaces", "aggregation", "reset", *SWITCHES)
READOUTS = ("x", "u", "w", "v", "along", "across", "m", "s", "WM", "WSD", "dm", "dp", "I", "A", "R", "score")

MOST_ROWS, MOST_CELLS = 1000, 100_000
MOST_EXACT = 12  # criteria for which the browser finds the boundary itself
MOST_CONTROLLED = 40  # criteria that get sliders and bars


@dataclass(frozen=True, eq=False, repr=False)
class Scene:
    ranking: Ranking
    views: tuple[str, ...] = ("plane", "ranking")
    chosen: int = 0
    """The row whose triangle, isoline and numbers are shown."""
    movable: bool = False
    space: str = "VS"
    """Where the box starts. As "plane" it starts folded."""
    marks: tuple[str, ...] = ("diagonal", "colours", "isoline")
    """What is drawn besides the points: any of `MARKS` and `SWITCHES`."""
    tools: tuple[str, ...] = ()
    readouts: bool | tuple[str, ...] = ("WM", "WSD", "score")
    """The numbers under the picture. False hides the scores and ranks as well."""
    named: tuple[int, ...] = ()
    """Rows that are labelled before all others, and that leave an arrow when a button moves them."""
    unweighted: bool = False
    """Call the axes M and SD."""
    epsilon: float | None = None
    """A number adds the slider that sets how much WSD counts, from `least_epsilon` to infinity."""
    least_epsilon: float = 1.0
    regions: Sequence[Sequence[tuple[Array, Array]]] = ()
    """For each row, nested polygons as WM and WSD. They are fixed, so nothing beside them can be moved."""
    weight_sets: Mapping[str, Sequence[float]] = field(default_factory=dict)
    versions: Mapping[str, Ranking] = field(default_factory=dict)
    """Like `weight_sets`, a button each. A version has the same rows and domains, and may differ in all else."""
    height: int = 300

    def __post_init__(self) -> None:
        asked = {"view": self.views, "mark": self.marks, "tool": self.tools, "space": [self.space]}
        asked["readout"] = () if isinstance(self.readouts, bool) else self.readouts
        for (what, words), known in zip(asked.items(), (VIEWS, MARKS + SWITCHES, TOOLS, SPACES, READOUTS), strict=True):
            for word in set(words).difference(known):
                raise InputError(f"A scene has no {what} {word!r}. Choose from {', '.join(known)}.")

    @property
    def rows(self) -> list[int]:
        """Those that the browser gets: all, or the best and the chosen."""
        most = max(2, min(MOST_ROWS, MOST_CELLS // len(self.ranking.criteria)))
        return sorted({*self.ranking.order[:most].tolist(), self.chosen, *self.named})

    def data(self) -> dict[str, Any]:
        ranking, rows, count = self.ranking, self.rows, len(self.ranking.criteria)
        movable = self.movable and not self.regions
        views = {*self.views, *(("values", "weights") if "controls" in self.views else ())}
        views -= {"values", "weights"} if not movable else set()
        views = views - {"box", "values", "weights"} | {"plane"} if count > MOST_CONTROLLED else views
        start = self._settings(ranking)
        presets = [{"label": label, **self._settings(version)} for label, version in self.versions.items()]
        presets += [
            {"label": label, "weights": np.array(weights, dtype=float)[ranking.space.columns].tolist()}
            for label, weights in self.weight_sets.items()
        ]
        return {
            "table": {
                "rows": rows,
                "allRows": len(ranking.scores),
                "names": [one_line(ranking.problem.name(row), 80) for row in rows],
                "criteria": [_criterion(ranking, k) for k in range(count)],
                "squaredWeights": ranking.squared_weights,
                "tieDecimals": ranking.tie_decimals,
                "endsFromData": not (ranking.problem.domains and all(ranking.problem.domains)),
                "outline": np.array(boundary(ranking.weights).outline).T.tolist() if count > MOST_EXACT else None,
                "regions": [[np.array(shape).T.tolist() for shape in self.regions[i]] for i in rows if self.regions],
            },
            "layout": {
                "views": sorted(views),
                "movable": movable,
                "presets": presets,
                "leastEpsilon": None if self.epsilon is None else min(self.least_epsilon, self.epsilon),
                "unweighted": self.unweighted,
                "numbers": self.readouts is not False,
                "height": self.height,
            },
            "state": {
                **start,
                "chosen": rows.index(self.chosen),
                "epsilon": str(1.0 if self.epsilon is None else float(self.epsilon)).replace("inf", "Infinity"),
                "stage": SPACES.index(self.space),
                "tools": list(self.tools),
                "marks": list(self.marks),
                "readouts": list(Scene.readouts if self.readouts is True else self.readouts or ()),  # type: ignore[arg-type]
                "named": [rows.index(row) for row in self.named],
            },
        }

    def _settings(self, ranking: Ranking) -> dict[str, Any]:
        columns, problem = self.ranking.space.columns, ranking.problem
        return {
            "values": problem.values[self.rows][:, columns].tolist(),
            "weights": np.array(problem.weights or [1.0] * len(problem.criteria))[columns].tolist(),
            "aggregation": ranking.aggregation,
        }

    def element(self) -> str:
        """For a page that has run `bundle.script()`."""
        return f'<wmsd-scene><script type="application/json">{as_json(self.data())}</script></wmsd-scene>'

    def to_html(self) -> str:
        """One file that needs no network."""
        return _PAGE.format(method=escape(self.ranking.method), element=self.element(), script=script())

    def _repr_html_(self) -> str:
        page = escape(self.to_html())
        return f'<iframe title="The live plane" style="width:100%;height:720px;border:0" srcdoc="{page}"></iframe>'

    def __repr__(self) -> str:
        return "A live figure. It shows in a notebook; elsewhere, write its .to_html() to a file and open that."


_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>The WMSD plane</title><link rel="icon" href="data:,">
<style>:root {{ color-scheme: light dark; font: 16px system-ui, sans-serif; }} h1 {{ font-size: 1.1rem; }}</style>
</head><body><main><h1>{method}</h1>{element}</main>
<script type="module">{script}
if (frameElement) new ResizeObserver(() => {{ frameElement.style.height = `${{document.body.offsetHeight + 40}}px`; }})
  .observe(document.body);
</script></body></html>
"""


def _criterion(ranking: Ranking, k: int) -> dict[str, Any]:
    space = ranking.space
    j, preparation = int(space.columns[k]), space.preparation
    target = preparation.targets.get(j)
    return {
        "name": one_line(ranking.criteria[k], 60),
        "low": float(preparation.low[j]),
        "high": float(preparation.high[j]),
        "worst": float(space.worst[k]),
        "best": float(space.best[k]),
        "effect": float(space.effect[k]),
        "turn": preparation.costs if preparation.is_cost[j] else "keep",
        "target": target and [target.start, target.end, target.widest],
    }


def live_plane(ranking: Ranking) -> Scene:
    """The ranking as a figure that answers the hand. A notebook displays it, and `.to_html()` gives it as one file."""
    if not isinstance(ranking, Ranking):
        raise InputError("live_plane takes a ranking. Call wmsd.rank on the table first.")
    marks = ("diagonal", "projection", "rejection", "distances", "colours", "isoline")
    return Scene(
        ranking,
        ("box", "plane", "ranking", "controls"),
        int(ranking.order[0]),
        movable=True,
        marks=marks,
        tools=("fold", "aggregation", "reset", *SWITCHES),
        readouts=("WM", "WSD", "dm", "dp", "score"),
    )
