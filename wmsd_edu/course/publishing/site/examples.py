"""The pages that stand between the lessons: the walkthroughs, the case studies and the Playground."""

from collections.abc import Iterator
from dataclasses import replace
from html import escape

from ....paper.datasets import dataset
from ....paper.examples import EXAMPLES
from ....text import listed, one_line
from ...cases import CASES
from ...playground import WEIGHTS, playground
from ...walkthroughs import WALKTHROUGHS, step_scene
from ...worked import Step, WorkedExample
from .frame import Page, Screen, way_on
from .markup import after_predictions, columns, control, figure, folded, prediction, prose, table, tag

_STILL = "Worked out for the starting numbers. Only the numbers under the picture follow a drag."
_STALE = "You changed the picture. These lines still show the starting numbers, not yours."


def example_pages() -> Iterator[Page]:
    for name, story in WALKTHROUGHS.items():
        yield walkthrough(EXAMPLES[name].title, story.example(), name)
    yield from map(case_study, CASES)
    yield playground_page()


def walkthrough(title: str, example: WorkedExample, name: str = "") -> Page:
    """Only the course's own examples have a name, and with it a place on the route."""
    ranking, titles, screens = example.ranking, [step.title for step in example.steps], []
    for k, step in enumerate(example.steps):
        words = [tag("h2", escape(step.title)), prose(step.why), _working(step), way_on(titles, k, name)]
        screens.append(Screen(step.title, columns(words, [figure(step_scene(ranking, example.row, step.key))])))
    hero, criteria = one_line(ranking.problem.name(example.row), 80), (one_line(one, 60) for one in ranking.criteria)
    aside = tag("p", escape(f"The alternative is {hero}. The criteria are, in this order: {listed(criteria, 40)}."))
    return Page(name, title, screens, "Step", tag("div", aside, class_="small"), keeps_figure=True)


def _working(step: Step) -> str:
    errata = [note for note in step.notes if "manuscript" in note]
    others = [note for note in step.notes if note not in errata]
    lines = [*(line.math.markdown() for line in step.lines), step.outcome and f"**{step.outcome}**"]
    return tag(
        "div",
        tag("p", _STILL, class_="small still"),
        tag("p", f"{_STALE} ", _start_again("Go back to them"), class_="said stale"),
        tag("div", prose("\n\n".join(lines)), class_="lines"),
        tag("div", prose(" ".join(others)), class_="small"),
        folded("Only if you are reading the paper: its misprints here", *map(prose, errata)) if errata else "",
        class_="working",
    )


def _start_again(label: str) -> str:
    return tag("button", label, type="button", class_="start-again")


def case_study(name: str) -> Page:
    title, introduction, makers = CASES[name]
    puzzles, screens = [make() for make in makers], []
    whole = folded("The whole table", table(dataset(name).to_frame()))
    for k, puzzle in enumerate(puzzles):
        reasons = {one: puzzle.explanation if one == puzzle.answer else puzzle.reasons[one] for one in puzzle.options}
        words = [
            tag("h2", escape(puzzle.title)),
            prediction(puzzle.question, reasons, puzzle.answer),
            after_predictions(1, way_on([one.title for one in puzzles], k, name)),
        ]
        given = [table(puzzle.given), tag("p", escape(introduction), class_="small"), whole]
        screens.append(Screen(puzzle.title, columns(words, [after_predictions(1, figure(puzzle.scene)), *given])))
    return Page(name, title, screens, "Question")


def playground_page() -> Page:
    counts = range(1, len(WEIGHTS) + 1)
    scenes = (playground(WEIGHTS[:count]) for count in counts)
    body = [
        tag("div", control("Number of criteria", counts, 3), _start_again("Start again"), class_="row"),
        figure(*(replace(one, tools=tuple(tool for tool in one.tools if tool != "reset")) for one in scenes)),
        prose(
            "Drag a point in the box or in the plane. Then try these: make all of its values equal, set a weight to "
            "0, and fold the box with its edges shown. With three criteria, drag the empty space to turn the box."
        ),
    ]
    return Page("playground", "Playground", [Screen("", "".join(body))], keeps_figure=True)
