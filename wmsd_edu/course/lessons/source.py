"""Reads a lesson's Markdown into sections and their blocks. docs/architecture.md describes the format."""

import ast
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TypeAlias

_PACKAGED = Path(__file__).with_name("texts")
FOLDER = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[3] / "lessons"

_BLOCK = re.compile(
    r"^```python\n(?P<code>.*?)\n```$"
    r"|^> \*\*(?P<quote>Predict|Notes)\.\*\* (?P<quoted>.*?)(?=\n\n|\n?\Z)"
    r"|^\[(?P<label>[^]\n]+)\]\(/(?P<page>[\w?=&-]+)\)$",
    re.M | re.S,
)
_OPTION = re.compile(r"^- \[([ x])\] (.+?) — (.+)$", re.M)
_CONTROL = re.compile(r"^(?P<name>\w+) = (?P<value>.+?)  # choose (?P<label>[^:]+): (?P<options>.+)$", re.M)


@dataclass(frozen=True)
class Prose:
    markdown: str


@dataclass(frozen=True)
class Notes:
    """For the lecturer only."""

    markdown: str


@dataclass(frozen=True)
class Link:
    label: str
    page: str
    query: str = ""


@dataclass(frozen=True)
class Prediction:
    """A question, and a list in which each option has its reason. The right one is ticked."""

    markdown: str

    @property
    def question(self) -> str:
        return self.markdown.partition("\n\n")[0]

    @property
    def reasons(self) -> dict[str, str]:
        return {option: reason for _, option, reason in _OPTION.findall(self.markdown)}

    @property
    def answer(self) -> str:
        return next(option for tick, option, _ in _OPTION.findall(self.markdown) if tick == "x")


@dataclass(frozen=True)
class Control:
    """A line `name = value  # choose Label: one, another`, whose value the reader picks."""

    name: str
    label: str
    options: tuple[str | float, ...]
    default: str | float


@dataclass(frozen=True)
class Code:
    source: str

    @property
    def caption(self) -> str:
        """From a comment that begins with `# Table:`."""
        return " ".join(re.findall("^# Table: (.+)$", self.source, re.M))

    @property
    def control(self) -> Control | None:
        if found := _CONTROL.search(self.source):
            return Control(found["name"], found["label"], *map(ast.literal_eval, found.group("options", "value")))
        return None


Block: TypeAlias = Prose | Notes | Link | Prediction | Code


@dataclass(frozen=True)
class Section:
    title: str
    blocks: tuple[Block, ...]
    more: "Section | None" = None
    """What stands under a ### heading: for those who open it."""

    @property
    def control(self) -> Control | None:
        return next((block.control for block in self.blocks if isinstance(block, Code) and block.control), None)


@dataclass(frozen=True)
class Lesson:
    name: str
    """That of its file, such as 01-textbook."""
    title: str
    setup: Code
    """The code before the first section. Every section may rely on it, and on no other section."""
    sections: tuple[Section, ...]

    @property
    def slug(self) -> str:
        """Its name in an address, which stays when lessons are renumbered."""
        return self.name.partition("-")[2]


@cache
def lessons() -> tuple[Lesson, ...]:
    return tuple(_read(path) for path in sorted(FOLDER.glob("[0-9]*.md")))


def _read(path: Path) -> Lesson:
    opening, *parts = re.split("^## ", path.read_text(encoding="utf-8"), flags=re.M)
    head, sections = _section(opening.removeprefix("# ")), list[Section]()
    for section in map(_section, parts):
        if section.title == "Exercises":  # one to a screen
            count = len(section.blocks)
            sections += [Section(f"Exercise {i} of {count}", (one,)) for i, one in enumerate(section.blocks, 1)]
        else:
            sections.append(section)
    (setup,) = (block for block in head.blocks if isinstance(block, Code))
    return Lesson(path.stem, head.title, setup, tuple(sections))


def _section(text: str) -> Section:
    text, _, more = text.partition("\n### ")
    title, _, text = text.partition("\n")
    blocks: list[Block] = []
    end = 0
    for found in [*_BLOCK.finditer(text), None]:
        if prose := text[end : found and found.start()].strip():
            blocks.append(Prose(prose))
        if found:
            blocks.append(_block(found))
            end = found.end()
    return Section(title, tuple(blocks), _section(more) if more else None)


def _block(found: re.Match[str]) -> Block:
    if found["quote"]:
        return (Notes if found["quote"] == "Notes" else Prediction)(re.sub("^> ?", "", found["quoted"], flags=re.M))
    return Code(found["code"]) if found["code"] else Link(found["label"], *found["page"].split("?"))
