"""Each part of an exercise as a question of its own: numerical, or multiple choice for the rest."""

from collections import Counter
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element, SubElement

from ....text import markdown
from ...exercises.model import Exercise
from ...exercises.questions import Number
from ...printing import html
from ..wording import lettered
from .answers import Answer, is_shuffled, numerical, options
from .elements import HOW_TO_WRITE, Category, hint_for, html_in, question, text_in


def single_parts(drawn: Sequence[Exercise], solutions: Sequence[str]) -> Iterator[Category]:
    for k, (letter, _) in enumerate(lettered(drawn[0])):
        keys = Counter[str]()
        pairs = zip(drawn, solutions, strict=True)
        yield f"{drawn[0].kind} ({letter})", [_question(one, k, letter, solution, keys) for one, solution in pairs]


def _question(one: Exercise, k: int, letter: str, solution: str, keys: Counter[str]) -> Element:
    """`keys` counts the right answers of the category so far."""
    part, name = one.parts[k], f"{one.title} ({letter}), variant {one.seed}"
    if isinstance(part, Number):
        cells = numerical(one, part)
        j = _cell_to_ask(cells, keys)
        form, answers = "numerical", cells[j]
        more = f"Give only {markdown(part.labels[j])}. " * (len(cells) > 1) + HOW_TO_WRITE
    else:
        form, answers, more = "multichoice", options(one, part), "Choose one."
    asked = html(f"{_earlier_steps(one, k)}\n\n**{part.prompt}** {more}", "tex")
    element = question(form, name, one, asked, solution, hint_for(part))
    settings = {"single": "true", "shuffleanswers": str(int(is_shuffled(part))), "answernumbering": "abc"}
    for tag, value in ({"defaultgrade": "1"} | (settings if form == "multichoice" else {})).items():
        SubElement(element, tag).text = value
    for answer in answers:
        _add(element, answer)
    return element


def _cell_to_ask(cells: list[list[Answer]], keys: Counter[str]) -> int:
    """Moodle takes one number. Ask for one that was seldom the key, is not 1, and shows the most mistakes."""
    j = min(range(len(cells)), key=lambda j: (keys[cells[j][0].text], cells[j][0].text == "1", -len(cells[j])))
    keys[cells[j][0].text] += 1
    return j


def _earlier_steps(one: Exercise, k: int) -> str:
    """A part may speak of results that this question does not ask for."""
    steps = [f"1. {part.prompt}" for part in one.parts[:k] if isinstance(part, Number)]
    return "\n".join(["These steps come first. Do those that you need on paper.\n", *steps]) if steps else ""


def _add(element: Element, answer: Answer) -> None:
    fraction = "100" if answer.right else "0"
    if answer.tolerance:
        added = text_in(element, "answer", answer.text, fraction=fraction, format="moodle_auto_format")
        SubElement(added, "tolerance").text = answer.tolerance
    else:
        added = html_in(element, "answer", html(answer.text, "tex"), fraction=fraction)
    html_in(added, "feedback", html(answer.feedback, "tex"))
