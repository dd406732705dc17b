"""A lesson on paper. It holds no code, and all its answers are on the last pages."""

import re

from ...live.scene import Scene
from ..exercises.model import Exercise
from ..exercises.questions import Grid
from ..lessons.running import Exhibit, run_section
from ..lessons.source import Control, Lesson, Notes, Prediction, Prose
from ..printing import html
from .paper import document, image
from .stills import still
from .wording import answer, filled, lettered
from .worksheets import on_paper

_USE_A_CONTROL = (
    "drag|press|click on|fold the|move a|move the|set a|set the|lower the|choose a cell|try the|try to drag"
)
_NEEDS_A_SCREEN = re.compile(
    rf"(?:^|(?<=[.?]\s))(?:then )?(?:{_USE_A_CONTROL})\b"
    r"(?:[^.:]|\.\d)*(?::\s(?P<next>\w)|\.(?:\s+(?:Find|You have then)\b[^.]*\.)?[ \n]?)",
    re.IGNORECASE,
)
"""A sentence that tells the reader to use a control. What follows a colon in it is a fact, and stays."""


def handout(lesson: Lesson) -> bytes:
    text, predictions, exercises = [html(f"# Lesson {lesson.title}")], list[str](), list[str]()
    pages = [text]
    last_table = ""  # a screen may repeat it, but a page need not
    for section in lesson.sections:
        pieces = [piece for piece in run_section(lesson, section) if not isinstance(piece, Notes)]
        if not any(isinstance(piece, Exercise) for piece in pieces):
            text.append(html(f"## {section.title}"))
        for piece in pieces:
            match piece:
                case Prose(markdown):
                    text.append(html(_for_paper(markdown)))
                case Control(label=label, default=default):
                    text.append(f'<div class="chosen">{html(f"*{label}: {default}.*")}</div>')
                case Exhibit(markdown) if markdown != last_table:
                    text.append(f"<article>{html(last_table := markdown)}</article>")
                case Scene():
                    shown = still(piece)
                    text.append(f"<figure>{image(shown.png, shown.description)}{html(shown.numbers)}</figure>")
                case Prediction():
                    label = f"**Prediction {len(predictions) + 1}.**"
                    hides = piece is not pieces[-1]  # what it hides on a screen starts a new page
                    text.append(_question(label, piece, hides))
                    predictions.append(_reasons(label, piece))
                    if hides:
                        pages.append(text := [])
                case Exercise():
                    heading = f"Exercise {len(exercises) + 1}: {piece.title}"
                    text.append(on_paper(piece, heading))
                    exercises.append(html(f"### {heading}") + _answers(piece))
    answers = [html("# Answers"), *(f"<article>{one}</article>" for one in predictions + exercises)]
    return document(f"Lesson {lesson.title}", ["\n".join(page) for page in (*pages, answers)])


def _for_paper(markdown: str) -> str:
    paragraphs = markdown.split("\n\n")
    return "\n\n".join(_NEEDS_A_SCREEN.sub(lambda found: (found["next"] or "").upper(), one) for one in paragraphs)


def _question(label: str, prediction: Prediction, ends_the_page: bool) -> str:
    options = "\n".join(f"- {option}" for option in prediction.reasons)
    asked = html(f"{label} {prediction.question} Tick a box{' before you turn the page' * ends_the_page}.\n\n{options}")
    return f'<div class="prediction">{asked}</div>'


def _reasons(label: str, prediction: Prediction) -> str:
    reasons = {option: _for_paper(reason) for option, reason in prediction.reasons.items()}
    right = f"{label} {prediction.question} **{prediction.answer}.** {reasons.pop(prediction.answer)}"
    return html("\n".join([right, "", *(f"- If you chose “{option}”: {why}" for option, why in reasons.items())]))


def _answers(exercise: Exercise) -> str:
    return "".join(
        html(f"({letter}) {part.prompt}") + filled(part)
        if isinstance(part, Grid)
        else html(f"({letter}) {answer(part)}")
        for letter, part in lettered(exercise)
    )
