"""A question bank in Moodle XML.

Each part of an exercise becomes one question, in a category that holds all its variants, so that a quiz can
draw one at random. Only core question types are used: numerical, and multiple choice for the rest.
"""

from base64 import b64encode
from collections.abc import Sequence
from string import ascii_lowercase
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ..printing import html
from . import picture
from .mistakes import Mistake
from .model import Exercise
from .questions import APART, TOLERANCE, Choice, Number, Ordering, Part
from .worksheets import variants


def moodle_bank(kinds: Sequence[str], count: int, seed: int) -> bytes:
    """Up to `count` different variants of each kind."""
    quiz = Element("quiz")
    for kind in kinds:
        drawn = [one for (one,) in variants([kind], count, seed)]
        solutions = [html(one.solution, "tex") for one in drawn]
        for i, letter in enumerate(ascii_lowercase[: len(drawn[0].parts)]):
            category = SubElement(quiz, "question", type="category")
            _text(category, "category", f"$course$/top/TOPSIS/{drawn[0].kind} ({letter})")
            for one, solution in zip(drawn, solutions, strict=True):
                _question(quiz, one, one.parts[i], f"{one.title} ({letter}), variant {one.seed}", solution)
    indent(quiz)
    return tostring(quiz, encoding="UTF-8", xml_declaration=True)


def _question(quiz: Element, one: Exercise, part: Part, name: str, solution: str) -> None:
    question = SubElement(quiz, "question", type="numerical" if isinstance(part, Number) else "multichoice")
    _text(question, "name", name)
    body = _text(question, "questiontext", "", format="html")
    _text(question, "generalfeedback", solution, format="html")
    SubElement(question, "defaultgrade").text = "1"
    more = _numerical(question, part) if isinstance(part, Number) else _multiple_choice(question, part)
    image = f"![{picture.DESCRIPTION}](@@PLUGINFILE@@/plane.png)" if one.scene else ""
    body[0].text = html(f"{one.statement}\n\n{image}\n\n{part.prompt} {more}", "tex")
    if one.scene:
        file = SubElement(body, "file", name="plane.png", path="/", encoding="base64")
        file.text = b64encode(picture.as_png(one.scene)).decode()
    _text(question, "hint", html(part.hint, "tex"), format="html")


def _numerical(question: Element, part: Number) -> str:
    """Moodle takes one number, so of a vector it asks for the component that shows the most mistakes."""
    right = part.values[None].ravel()
    values = {mistake: part.values[mistake].ravel() for mistake in part.slips}
    j = max(range(len(right)), key=lambda j: sum(bool(abs(value[j] - right[j]) > APART) for value in values.values()))
    answers: dict[Mistake | None, float] = {None: right[j]}
    for mistake, value in values.items():
        if all(abs(value[j] - other) > APART for other in answers.values()):
            answers[mistake] = value[j]
    for cause, number in answers.items():
        answer = _answer(question, f"{round(number, 6) + 0.0:g}", "moodle_auto_format", cause is None, cause)
        SubElement(answer, "tolerance").text = str(TOLERANCE)
    return (f"Give only {part.labels[j]}," if len(right) > 1 else "Give it") + " as a decimal, to three places."


def _multiple_choice(question: Element, part: Part) -> str:
    shuffled = "0" if isinstance(part, Choice | Ordering) else "1"
    for tag, value in (("single", "true"), ("shuffleanswers", shuffled), ("answernumbering", "abc")):
        SubElement(question, tag).text = value
    causes = {slip: mistake for mistake, slip in part.slips.items()}
    for option in part.candidates:
        _answer(question, html(part.shown(option), "tex"), "html", option == part.key, causes.get(option))
    return "Choose one."


def _answer(question: Element, text: str, form: str, right: bool, mistake: Mistake | None) -> Element:
    answer = _text(question, "answer", text, fraction="100" if right else "0", format=form)
    _text(
        answer, "feedback", html("Right." if right else mistake.value if mistake else "That is not it."), format="html"
    )
    return answer


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element
