"""The XML that both forms of question share."""

from base64 import b64encode
from typing import TypeAlias
from xml.etree.ElementTree import Element, SubElement

from ...exercises import picture
from ...exercises.model import Exercise
from ...exercises.questions import Formula, Part
from ...printing import html
from ..packing import small_png
from ..wording import in_symbols, statement

Category: TypeAlias = tuple[str, list[Element]]
"""A name, and the variants that a quiz draws from."""

HOW_TO_WRITE = "Keep three decimals. Write a decimal point, as in 1.234. A comma or a fraction is marked as wrong."


def question(form: str, name: str, one: Exercise, asked: str, solution: str, hint: str) -> Element:
    """`asked` is HTML, and follows the statement. The solution and the hint are Markdown."""
    element = Element("question", type=form)
    text_in(element, "name", name)
    image = f"![{picture.DESCRIPTION}](@@PLUGINFILE@@/plane.png)" if one.scene else ""
    body = html_in(element, "questiontext", html(f"{statement(one)}\n\n{image}", "tex") + asked)
    if one.scene:
        file = SubElement(body, "file", name="plane.png", path="/", encoding="base64")
        file.text = b64encode(small_png(picture.as_png(one.scene))).decode()
    html_in(element, "generalfeedback", html(solution, "tex"))
    html_in(element, "hint", html(hint, "tex"))
    return element


def hint_for(part: Part) -> str:
    return in_symbols(part.hint) if isinstance(part, Formula) else part.hint


def html_in(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    """In Moodle's own theme, a table with no class has no space between its cells."""
    padded = text.replace("<table>", '<table class="table table-sm w-auto">')
    return text_in(parent, tag, padded, format="html", **attributes)


def text_in(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element
