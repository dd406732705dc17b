"""The terms of the course, from lessons/glossary.md."""

import re
from dataclasses import dataclass
from functools import cache

from .lessons.source import FOLDER


@dataclass(frozen=True)
class Term:
    term: str
    symbol: str
    meaning: str
    other_words: str

    def markdown(self) -> str:
        symbol = f" ({self.symbol})" * (self.symbol not in ("", self.term))
        return f"**{self.term}**{symbol}: {self.meaning}" + f" Also: {self.other_words}." * bool(self.other_words)

    def is_in(self, text: str) -> bool:
        """Also as a plural or a verb: the last letters of a long word may differ."""
        stem = self.term[:-3] if len(self.term) > 8 and self.term.islower() else self.term.removesuffix("y")
        ending = "" if stem != self.term else r"s?\b"
        return bool(re.search(rf"\b{re.escape(stem)}{ending}", text, re.IGNORECASE))


@cache
def terms() -> tuple[Term, ...]:
    rows = [line for line in (FOLDER / "glossary.md").read_text(encoding="utf-8").splitlines() if line.startswith("|")]
    return tuple(Term(*(cell.strip() for cell in row.split("|")[1:-1])) for row in rows[2:])
