"""An exercise: a statement, its questions and its solution."""

from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from string import ascii_lowercase

from ...errors import InputError
from ...live.scene import Scene
from ...text import counted, markdown
from . import picture
from .questions import Choice, Feedback, Grid, Known, Number, Ordering, Part


class Marks(tuple[Feedback, ...]):
    """The feedback on each part."""

    def __repr__(self) -> str:
        return "\n".join(f"({letter}) {mark.message}" for letter, mark in zip(ascii_lowercase, self, strict=False))

    def _repr_markdown_(self) -> str:
        return "\n\n".join(f"({letter}) {said(mark)}" for letter, mark in zip(ascii_lowercase, self, strict=False))


def said(feedback: Feedback) -> str:
    """Feedback in Markdown, with the answer as it was understood."""
    return (f"Read as ${feedback.read_as}$. " if feedback.read_as else "") + markdown(feedback.message)


@dataclass(frozen=True, eq=False, repr=False)
class Exercise:
    statement: str
    """In Markdown, as are the prompts and the solution."""
    parts: tuple[Part, ...]
    solve: Callable[[], str]
    given: Known = field(default_factory=dict)
    kind: str = ""
    title: str = ""
    seed: int = 0
    scene: Scene | None = None
    """The plane that the questions are about."""

    @property
    def can_be_guessed(self) -> bool:
        """Whether every part has only a few possible answers."""
        return all(isinstance(part, Choice | Ordering) for part in self.parts)

    @property
    def solution(self) -> "Solution":
        return Solution(self.solve())

    def mark(self, *answers: object) -> Marks:
        """Feedback on one answer for each part. A later part is also right if it follows from an earlier slip."""
        if len(answers) > len(self.parts):
            raise InputError(f"This exercise has {counted(len(self.parts), 'part')}. Give one answer for each.")
        known, marks = dict(self.given), []
        for part, answer in zip(self.parts, [*answers, *[None] * len(self.parts)], strict=False):
            marks.append(_mark(part, "" if answer is None else str(answer), known))
            if isinstance(part, Number) and part.name not in known:
                known[part.name] = part.follow(part.rule, known)
            if all(mark.verdict in ("right", "unread") for mark in marks[:-1]):
                marks[-1] = _only_rounded(marks[-1])
        return Marks(marks)

    def markdown(self, blank: str = "") -> str:
        """The statement, its picture, and the questions, each followed by `blank`."""
        if not self.scene:
            return self.text(blank)
        image = f"![{picture.DESCRIPTION}](data:image/png;base64,{b64encode(picture.as_png(self.scene)).decode()})"
        return "\n\n".join([self.statement, image, *self._questions(blank)])

    def text(self, blank: str = "") -> str:
        """The same with a table in place of the picture. Two variants are alike if their texts are."""
        points = [picture.as_table(self.scene)] if self.scene else []
        return "\n\n".join([self.statement, *points, *self._questions(blank)])

    def _questions(self, blank: str) -> list[str]:
        return [
            f"({letter}) {part.prompt}{_form(part)}{blank}"
            for letter, part in zip(ascii_lowercase, self.parts, strict=False)
        ]

    def _repr_markdown_(self) -> str:
        blanks = ", ".join(['"…"'] * len(self.parts))
        advice = f"To check your answers, add `.mark({blanks})`. To see the solution, add `.solution`."
        return f"**{self.title}**\n\n{self.markdown()}\n\n{advice}"

    def __repr__(self) -> str:
        return f"{self.title}\n\n{self.text()}"


class Solution(str):
    def _repr_markdown_(self) -> str:
        return str(self)


def _form(part: Part) -> str:
    """What an answer looks like, where no boxes show it."""
    if isinstance(part, Grid):
        return f" *Give {len(part.labels)} numbers{', row by row' * (min(len(part.rows), len(part.columns)) > 1)}.*"
    return f" *{' / '.join(part.options)}*" if isinstance(part, Choice) else ""


def _only_rounded(mark: Feedback) -> Feedback:
    """Where no earlier answer is wrong, all that can have been carried forward is rounding."""
    mark = replace(mark, cells=tuple("right" if cell == "carried" else cell for cell in mark.cells))
    if mark.verdict == "carried":
        return replace(mark, verdict="right", message="Right. The small difference comes from your rounding.")
    return mark


def _mark(part: Part, answer: str, known: Known) -> Feedback:
    if not answer.strip():
        return Feedback("unread", "No answer yet.")
    try:
        return part.mark(answer, known)
    except InputError as error:
        return Feedback("unread", f"We could not read this, so it is not marked. {error}")
