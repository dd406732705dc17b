"""Reads Cloze gaps by the rules of Moodle's question/type/multianswer/questiontype.php."""

import re
from html import unescape
from xml.etree import ElementTree


def questions(data):
    """Each with the category that it stands under."""
    category = None
    for element in ElementTree.fromstring(data):
        if element.get("type") == "category":
            category = element.findtext("category/text")
        else:
            yield category, element


def gaps(question):
    """For each gap its type, and its answers as (right, text, feedback)."""
    found = re.findall(r"\{\d*:([A-Z_]+):(.*?)(?<!\\)\}", question.findtext("questiontext/text"), re.S)
    return [(form, [_answer(one) for one in re.split(r"(?<!\\)~", body)]) for form, body in found]


def _answer(written):
    text, feedback = (unescape(part).replace(r"\}", "}") for part in re.split(r"(?<![\\&])#", written))
    return text.startswith("="), text.removeprefix("="), feedback


def reply(answers, number):
    """Whether a number is right, and what is said. The first answer that fits decides."""
    for right, text, feedback in answers:
        value, tolerance = map(float, text.split(":"))
        if abs(number - value) <= tolerance:
            return right, feedback
    return False, ""
