"""Reads a formula that a learner types, into a tree. Nothing is passed to eval or to sympy's parser.

sum     = product {("+" | "-") product}
product = signed {["*" | "/"] signed}
signed  = {"+" | "-"} atom ["%"] ["^" signed]
atom    = number | name | "(" sum ")" | "|" sum "|" | function (atom | "(" sum "," sum ")")
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace

from .errors import InputError
from .text import listed, quoted

LONGEST, DEEPEST, LARGEST_EXPONENT = 200, 12, 10
BAD_EXPONENT = f"An exponent must be a number from -{LARGEST_EXPONENT} to {LARGEST_EXPONENT}."

_SPELLINGS = {"−": "-", "–": "-", "×": "*", "·": "*", "⋅": "*", "÷": "/", "**": "^", "²": "^2", "³": "^3"}
_SPELLINGS |= {"√": " sqrt ", "[": "(", "]": ")", "{": "(", "}": ")", "mean(w)": " m ", "d⁺": " dp ", "d⁻": " dm "}
_SPELLINGS |= {"≤": "<=", "⩽": "<=", "=<": "<=", "≥": ">=", "⩾": ">=", "==": "="}
_TOKEN = re.compile(r"(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+|(?<![\w)]),[0-9]+)(?:[eE][-+]?[0-9]+)?|[a-zA-Z]+|[<>!]=|\S")

ROOT_AND_ABS = {"sqrt": r"\sqrt{%s}", "abs": r"\left|%s\right|"}


@dataclass(frozen=True)
class Node:
    kind: str
    """"number", "name", one of + - * / ^, or a function's name."""
    latex: str
    parts: tuple["Node", ...] = ()
    text: str = ""
    """A number's digits, or the name."""
    bracketed: bool = False

    @property
    def shown(self) -> str:
        return rf"\left({self.latex}\right)" if self.bracketed else self.latex

    @property
    def constant(self) -> bool:
        return self.kind != "name" and all(part.constant for part in self.parts)


def tokens(text: str) -> list[str]:
    if len(text) > LONGEST:
        raise InputError(f"That is longer than {LONGEST} characters.")
    for spelling, plain in _SPELLINGS.items():
        text = text.replace(spelling, plain)
    return _TOKEN.findall(text)


@dataclass
class Parser:
    tokens: list[str]
    names: Mapping[str, str]
    """Each with its LaTeX."""
    functions: Mapping[str, str]
    """Each with its LaTeX, which has a %s for what is inside."""
    keywords: tuple[str, ...] = ()
    """Words that end a formula."""

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def finish(self) -> None:
        if self.tokens:
            raise InputError(f"The {quoted(self.tokens[0])} is out of place.")

    def sum(self, depth: int = 0) -> Node:
        result = self._product(depth)
        while sign := self.take("+", "-"):
            term = self._product(depth)
            result = Node(sign, f"{result.shown} {sign} {term.shown}", (result, term))
        return result

    def _product(self, depth: int) -> Node:
        result = self._signed(depth)
        while sign := self.take("*", "/") or (self._factor_follows() and "*"):
            other = self._signed(depth)
            latex = (
                rf"\frac{{{result.latex}}}{{{other.latex}}}" if sign == "/" else rf"{result.shown} \cdot {other.shown}"
            )
            result = Node(sign, latex, (result, other))
        return result

    def _factor_follows(self) -> bool:
        return bool(self.tokens and re.match("[a-zA-Z(]", self.tokens[0]) and self.tokens[0] not in self.keywords)

    def _signed(self, depth: int) -> Node:
        if sign := self.take("+", "-"):
            inner = self._signed(_deeper(depth))
            return Node(sign, sign + inner.shown, (_number("0"), inner))
        base = self._atom(depth)
        if self.take("%"):
            base = Node("/", base.shown + r"\%", (base, _number("100")))
        if not self.take("^"):
            return base
        exponent = self._signed(_deeper(depth))
        if not exponent.constant:
            raise InputError(BAD_EXPONENT)
        return Node("^", f"{{{base.shown}}}^{{{exponent.latex}}}", (base, exponent))

    def _atom(self, depth: int) -> Node:
        if not self.tokens:
            raise InputError("It ends too soon.")
        token = self.tokens.pop(0)
        if re.match("[.,]?[0-9]", token):
            return _number(token.replace(",", "."))
        if token in self.names:
            return Node("name", self.names[token], text=token)
        if token == "(":
            return replace(self._closed([self.sum(_deeper(depth))], ")")[0], bracketed=True)
        if token == "|":
            (inner,) = self._closed([self.sum(_deeper(depth))], "|")
            return Node("abs", ROOT_AND_ABS["abs"] % inner.latex, (inner,))
        if token in self.functions:
            parts = self._arguments(_deeper(depth), several=token in ("min", "max"))
            return Node(token, self.functions[token] % r",\ ".join(part.latex for part in parts), tuple(parts))
        if token.isalpha() and token not in self.keywords:
            raise InputError(f"{quoted(token)} is not known here. Use {listed([*self.names, 'numbers', 'sqrt'], 20)}.")
        raise InputError(f"The {quoted(token)} is out of place.")

    def _arguments(self, depth: int, several: bool) -> list[Node]:
        if not (several and self.take("(")):
            return [self._atom(depth - (self.tokens[:1] == ["("]))]
        parts = [self.sum(depth)]
        while self.take(",", ";"):
            parts.append(self.sum(depth))
        return self._closed(parts, ")")

    def _closed(self, inside: list[Node], sign: str) -> list[Node]:
        if not self.take(sign):
            self.finish()
            raise InputError(f"A {sign} is missing.")
        return inside


def _deeper(depth: int) -> int:
    if depth >= DEEPEST:
        raise InputError(f"That is nested more than {DEEPEST} deep.")
    return depth + 1


def _number(digits: str) -> Node:
    shown = f"{float(digits):.15g}"
    return Node("number", rf"\text{{{shown}}}" if "e" in shown or "inf" in shown else shown, text=digits)
