"""The paper's two examples as stories, and the live picture of each step."""

from dataclasses import dataclass, replace
from typing import Any

from ..live.scene import Scene
from ..numeric.intake import as_problem
from ..numeric.ranking import Ranking, rank
from ..paper.examples import EXAMPLES
from .steps import STEPS
from .worked import WorkedExample, work_through

_LEGS = ("diagonal", "projection", "rejection")
_SHOWN: dict[str, tuple[str, tuple[str, ...], tuple[str, ...]]] = {  # the space, the marks and the readouts
    "cs": ("CS", (), ("x", "w")),
    "us": ("US", (), ("x", "u")),
    "vs": ("VS", ("diagonal", "distances"), ("u", "v")),
    "projection": ("VS", _LEGS[:2], ("v", "along")),
    "rejection": ("VS", _LEGS, ("along", "across")),
    "scale": ("VS", _LEGS, ("w", "m", "s")),
    "plane": ("plane", _LEGS, ("WM", "WSD")),
    "distances": ("VS", (*_LEGS, "distances"), ("v", "dm", "dp")),
    "check": ("plane", (*_LEGS, "distances"), ("WM", "WSD", "dm", "dp")),
    "scores": ("plane", ("distances", "colours", "isoline"), ("dm", "dp", "I", "A", "R")),
}


def step_scene(ranking: Ranking, row: int, key: str, movable: bool = True) -> Scene:
    space, marks, readouts = _SHOWN[key]
    tools = ("fold",) * (key in ("plane", "distances", "check")) + ("aggregation",) * (key == "scores")
    return Scene(ranking, ("box", "controls"), row, movable, space, marks, tools, readouts, height=320)


@dataclass(frozen=True)
class Walkthrough:
    name: str
    hero: str
    criteria: tuple[str, ...]
    story: dict[str, str]
    """By step. No sentence depends on the values, because the reader changes them."""
    repeats_reasons: bool
    """Whether each step's general reason comes before its story."""

    def example(self, values: Any = None, weights: Any = None) -> WorkedExample:
        problem = EXAMPLES[self.name].problem
        table = problem.to_frame()
        table.iloc[0] = problem.values[0] if values is None else values
        ranking = rank(as_problem(table), weights or problem.weights, problem.types, problem.domains)
        worked = work_through(ranking, 0)
        steps = (replace(step, why=self._words(step.key)) for step in worked.steps)
        named = replace(ranking.problem, labels=(self.hero,), criteria=self.criteria)
        return replace(worked, steps=tuple(steps), ranking=replace(ranking, problem=named))

    def _words(self, key: str) -> str:
        reason = STEPS[key][1] if self.repeats_reasons else ""
        parts = (self.story[key], reason) if key == "cs" else (reason, self.story[key])
        return "\n\n".join(filter(None, parts))


_TWO = {
    "cs": "Ola has two marks: an exam out of 100 and a project out of 20. We will find Ola's TOPSIS score. Drag the "
    "point at any time, and the numbers follow.",
    "us": "The box is now a square. The ideal is at the top right.",
    "vs": "TOPSIS measures the two coloured distances, d⁻ and d⁺. The next steps find a short way to both.",
    "projection": "Drag Ola onto the diagonal. There, both utilities are equal.",
    "rejection": "Drag Ola away from the diagonal, and watch the rejection grow.",
    "scale": "This changes the unit of length, like metres to kilometres. The order of any alternatives stays.",
    "plane": "The box folds along its diagonal, and the diagonal becomes the WM axis.",
    "distances": "We unfold the box to measure them in the usual way.",
    "check": "Fold and unfold the box. The triangles keep their shape.",
    "scores": "Red is better and blue is worse. All points on the thick line have the same score as Ola.",
}
_FOUR = {
    "cs": "Chile has four marks out of 100 in the 2019 Index of Economic Freedom. An expert gives each a weight. "
    "Nobody can draw a box with four dimensions, so each criterion gets a bar in a frame. Drag the top of a bar.",
    "us": "All four criteria are benefits from 0 to 100. So each utility is the mark divided by 100.",
    "vs": "Each frame is now as tall as its weight. A criterion with a short frame can add little to a distance.",
    "projection": "The blue lines show the projection: the same share of every frame. Imagine a country that is "
    "equally good in all criteria, and as good as Chile overall. The formula is the same as for two criteria; "
    "only the sums are longer.",
    "rejection": "The orange part is the rejection. It is above the blue line where Chile is strong, and below it "
    "where Chile is weak. The dot product is 0 again. So there is a right angle, even in four dimensions.",
    "scale": "With four weights, the diagonal is longer. After we divide by s, it is as long as the mean weight again.",
    "plane": "The anti-ideal, Chile and the ideal are three points, and three points always make one triangle. "
    "We draw that triangle in a plane. Four numbers have become two: WM and WSD.",
    "distances": "Now we measure in the usual way, with all four criteria. The lower part of each bar goes into d⁻. "
    "The missing upper part goes into d⁺.",
    "check": "Here we use only WM and WSD, and get the same two distances. The plane has lost nothing that "
    "TOPSIS needs.",
    "scores": "The three scores come from the two distances, as before. With 40 criteria the picture would still be "
    "this plane. Move a weight. The point moves and the shape changes, but it is still one plane.",
}
WALKTHROUGHS = {
    "2d": Walkthrough("2d", "Ola", ("Exam", "Project"), _TWO, repeats_reasons=True),
    "4d": Walkthrough("4d", "Chile", EXAMPLES["4d"].problem.criteria, _FOUR, repeats_reasons=False),
}
