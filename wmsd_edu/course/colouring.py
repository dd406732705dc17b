"""Gives a quantity the same colour in the text as in the figure."""

import re
from collections.abc import Callable

from ..colours import ON_SCREEN

_WORDS = {"WM": "wm", "projection": "wm", "WSD": "wsd", "rejection": "wsd", "d⁺": "dp", "d⁻": "dm"}
_SYMBOLS = {
    **dict.fromkeys([r"\mathrm{WM}", r"\mathrm{M}", r"\bar{\mathbf{v}}"], "wm"),
    **dict.fromkeys([r"\mathrm{WSD}", r"\mathrm{SD}", r"\mathbf{v}^{\perp}"], "wsd"),
    "d^{+}": "dp",
    "d^{-}": "dm",
}
_WORD = re.compile(rf"(?<![\w-])({'|'.join(_WORDS)})(?![\w-])")
_SYMBOL = re.compile("|".join(map(re.escape, _SYMBOLS)))


def coloured(markdown: str, word: Callable[[str, str], str]) -> str:
    """For the course's own Markdown. `word` marks up a word of the prose, given the word and its light colour."""

    def symbol(found: re.Match[str]) -> str:
        return rf"{{\color{{{ON_SCREEN[_SYMBOLS[found[0]]][0]}}}{found[0]}}}"

    def piece(text: str) -> str:
        if text.startswith("$"):
            return _SYMBOL.sub(symbol, text)
        plain = not text.startswith(("`", "["))
        return _WORD.sub(lambda found: word(found[0], ON_SCREEN[_WORDS[found[0]]][0]), text) if plain else text

    return "".join(map(piece, re.split(r"(\$[^$]+\$|`[^`]+`|\[[^]]*\]\([^)]*\))", markdown)))


def dark_rules() -> str:
    """CSS that swaps each light colour for its dark one, where the page is dark."""
    rules = []
    for light, dark in ON_SCREEN.values():
        rgb = ", ".join(map(str, bytes.fromhex(light[1:])))
        marked = f'[style*="color: rgb({rgb})"], [style*="color:{light}"], [mathcolor="{light}"]'
        rules.append(f"{marked} {{ color: light-dark({light}, {dark}) !important; }}")
    return "\n".join(rules)
