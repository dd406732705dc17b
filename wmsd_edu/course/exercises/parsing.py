"""The value of what a learner types. All arithmetic is in floats, so no answer can take long."""

import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ...errors import InputError
from ...grammar import BAD_EXPONENT, LARGEST_EXPONENT, LONGEST, ROOT_AND_ABS, Node, Parser, tokens

Values = Mapping[str, float]

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "sqrt": math.sqrt,
    "abs": abs,
}


@dataclass(frozen=True)
class Parsed:
    tree: Node

    @property
    def latex(self) -> str:
        return self.tree.latex

    def value(self, values: Values) -> float:
        """NaN where it is undefined."""
        try:
            return _computed(self.tree, values)
        except (ArithmeticError, ValueError):
            return math.nan


def parse(text: str, names: Mapping[str, str]) -> Parsed:
    """A formula in these lower-case names, each of which is given with its LaTeX."""
    parser = Parser(tokens(text.lower()), names, ROOT_AND_ABS)
    tree = parser.sum()
    parser.finish()
    _check_exponents(tree)
    return Parsed(tree)


def parse_numbers(text: str, count: int) -> list[Parsed]:
    """So many numbers. Each may be a decimal with a point or a comma, a fraction, a percentage or a small sum."""
    if len(text) > LONGEST:
        raise InputError(f"That is longer than {LONGEST} characters.")
    pieces = [text]
    if count > 1:
        inner = re.sub(r"^\[(.*)\]$|^\(([^()]*)\)$", r"\1\2", text.strip()).strip()
        ways = (re.split(separator, inner) for separator in (";", r",\s+", r"\s+", ","))
        pieces = next((way for way in ways if len(way) == count), [])
    if len(pieces) != count:
        raise InputError(f"Give {count} numbers, with semicolons between them.")
    numbers = [parse(piece, {}) for piece in pieces]
    if not all(math.isfinite(number.value({})) for number in numbers):
        raise InputError("That does not come out as a number.")
    return numbers


def _computed(node: Node, values: Values) -> float:
    if node.parts:
        return _OPERATIONS[node.kind](*(_computed(part, values) for part in node.parts))
    return values[node.text] if node.kind == "name" else float(node.text)


def _check_exponents(node: Node) -> None:
    if node.kind == "^" and not abs(Parsed(node.parts[1]).value({})) <= LARGEST_EXPONENT:
        raise InputError(BAD_EXPONENT)
    for part in node.parts:
        _check_exponents(part)
