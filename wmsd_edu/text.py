"""Putting users' words into messages and pages, so that they stay words."""

import csv
import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]")


def one_line(text: object, longest: int | None = None) -> str:
    """Without line breaks or terminal control codes, and cut to a length if one is given."""
    line = _CONTROL.sub(" ", str(text))
    return line if longest is None or len(line) <= longest else line[: longest - 1] + "…"


def quoted(text: object, longest: int = 60) -> str:
    return f"'{one_line(text, longest)}'"


def listed(items: Iterable[object], most: int = 10) -> str:
    """`a, b and c`, cut short if there are many."""
    words = [str(item) for item in items]
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most:,} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def counted(number: int, one: str, many: str = "") -> str:
    return f"{number:,} {one if number == 1 else many or one + 's'}"


def choices(word: object, known: Iterable[str]) -> str:
    """What to tell somebody who asked for a name that does not exist."""
    names = list(known)
    by_lower = {name.lower(): name for name in names[:5000]}
    close = get_close_matches(str(word).lower(), by_lower, n=1)
    hint = f"Did you mean {quoted(by_lower[close[0]])}? " if close else ""
    return f"{hint}There {'is' if len(names) == 1 else 'are'} {listed(map(quoted, names))}."


def items(text: str | None) -> list[str] | None:
    """A comma-separated list; an item that contains a comma goes in double quotes."""
    if text is None:
        return None
    return [item.strip() for item in next(csv.reader([one_line(text)], skipinitialspace=True), [])]


def as_list(words: Iterable[object]) -> str:
    """The text from which `items` gives these back."""
    doubled = (str(word).replace('"', '""') for word in words)
    return ",".join(f'"{word}"' if re.search('[,"]', word) else word for word in doubled)


def markdown(text: object) -> str:
    """Escaped so that Markdown shows it as typed: no emphasis, mathematics, HTML, emoji or link."""
    escaped = re.sub(r"([!-/:-@\[-`{-~])", r"\\\1", one_line(text))
    # Renderers find addresses, :codes: and arrows after unescaping. A word joiner, invisible, parts them.
    return re.sub(r"(\\[:@<]|\\-(?=\\[->])|www)(?=\S)", "\\1\u2060", escaped, flags=re.IGNORECASE)


def columns(header: Sequence[str], rows: Iterable[Sequence[object]], align: str) -> str:
    """A plain table that is never wrapped or cut. `align` has an l or an r for each column."""
    from rich.cells import cell_len

    cells = [[one_line(cell) for cell in row] for row in (header, *rows)]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["─" * width for width in widths])

    def padded(cell: str, width: int, side: str) -> str:
        space = " " * (width - cell_len(cell))
        return cell + space if side == "l" else space + cell

    return "\n".join("  ".join(map(padded, row, widths, align)).rstrip() for row in cells)


class Caution(str):
    """A note that may mean a wrong result. It is shown first, and marked as a warning."""

    __slots__ = ()


def cautions(notes: Iterable[str]) -> tuple[str, ...]:
    return tuple(note for note in notes if isinstance(note, Caution))


def marked(notes: Sequence[str]) -> list[str]:
    """The notes as they are shown: the warnings first, each with its mark."""
    return [*(f"Warning: {note}" for note in cautions(notes)), *(n for n in notes if not isinstance(n, Caution))]
