"""From typed text to the links of a claim.

claim = chains ["if" chains]        chains = chain {"and" chain}        chain = sum relation sum {relation sum}
"""

import re
from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

import sympy as sp

from ...errors import InputError
from ...grammar import BAD_EXPONENT, LARGEST_EXPONENT, ROOT_AND_ABS, Node, Parser, tokens
from ...symbolic import definitions as d
from ...symbolic.notation import chain
from ...symbolic.prover.findings import unknown
from ...symbolic.prover.terms import RELATIONS, Link
from ...symbolic.vectors import Bracket, Larger, Largest, Mean, Norm, Smaller, Total, is_vector, n
from ...text import quoted

NAMES = {"WM": d.WM, "WSD": d.WSD, "m": d.m, "M": d.M, "SD": d.SD, "I": d.I, "A": d.A, "R": d.R}
NAMES |= {"dp": d.to_ideal, "dm": d.to_anti_ideal, "u": d.u, "v": d.v, "w": d.w, "s": d.s, "n": n}
LARGEST_DEGREE, MOST_DIGITS = 40, 12

_FUNCTIONS = ROOT_AND_ABS | {name: rf"\mathrm{{{name}}}\left(%s\right)" for name in ("min", "max", "sum", "mean")}
_FUNCTIONS |= {"norm": r"\left\|%s\right\|"}
_KEYWORDS = ("if", "and")
_WORDS = {word.lower(): word for word in (*NAMES, *_FUNCTIONS, *_KEYWORDS) if word != "M"}

_NAME = rf"\b(?:{'|'.join(NAMES)})\b"
_UNCLEAR = {  # in the words of a claim, with a space between each two
    rf"{_NAME} \( [\w.,]+ \)": "A name takes no argument and no index: write R, and not R(u). For a product, use *.",
    r"\b(?:min|max|sum|mean|norm) [^(]": "Put brackets after min, max, sum, mean and norm, as in sum(u^2).",
    r"\b(?:min|max) .*,[0-9]": "With min and max, write decimals with a point, and put a space after each comma.",
    r"\| \| [^|]* \| \|": "For the length of a vector, write norm(v).",
    rf"[^0-9] / (?:[0-9.,]+|{_NAME}) (?!if |and )[a-zA-Z(]": "Use brackets to show what is under the fraction line.",
}


class Comparison(NamedTuple):
    left: Node
    relation: str
    right: Node


@dataclass(frozen=True)
class Typed:
    claims: list[Comparison]
    conditions: list[Comparison]
    latex: str


def read_claim(text: str) -> Typed:
    words = [word if word in NAMES else _WORDS.get(word.lower(), word) for word in tokens(text)]
    if not RELATIONS.keys() & words:
        raise InputError("A claim compares two things with =, <, <=, > or >=. For example: WSD <= m/2.")
    for pattern, advice in _UNCLEAR.items():
        if re.search(pattern, " ".join(words)):
            raise InputError(advice)
    if re.search(r"\b[uvw] *[·⋅] *[uvw]\b", text):
        raise InputError("Write sum(v*w) for a dot product, or v*w to multiply component by component.")
    times = r"\ast" if {*"uvw"} & {*words} else r"\cdot"  # between vectors, a dot would mean the dot product
    parser = Parser(words, {name: quantity.latex for name, quantity in NAMES.items()}, _FUNCTIONS, _KEYWORDS)
    claims, latex = _chains(parser)
    conditions, condition = _chains(parser) if parser.take("if") else ([], "")
    parser.finish()
    latex += rf" \quad \text{{if }} {condition}" * bool(conditions)
    return Typed(claims, conditions, latex.replace(r"\cdot", times))


def _chains(parser: Parser) -> tuple[list[Comparison], str]:
    found: list[Comparison] = []
    left = parser.sum()
    latex = left.shown
    while relation := parser.take(*RELATIONS):
        found.append(Comparison(left, relation, left := parser.sum()))
        latex += f" {chain(relation).latex} {left.shown}"
    if not found:
        place = f"before {quoted(parser.tokens[0])}" if parser.tokens else "at the end"
        raise InputError(f"One of =, <, <=, > and >= is missing {place}.")
    more, rest = _chains(parser) if parser.take("and") else ([], "")
    return found + more, latex + rf" \text{{ and }} {rest}" * bool(more)


def in_sympy(comparison: Comparison) -> tuple[Link, list[Link]]:
    """The link, and one link `x = x` for each fraction and root x in it. sympy may cancel those, as in WM / WM."""
    risks: list[Link] = []

    def power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
        if not (exponent.is_Rational and abs(exponent) <= LARGEST_EXPONENT and exponent.q <= LARGEST_EXPONENT):
            raise InputError(f"{BAD_EXPONENT} It may be a simple fraction, such as 1/2.")
        if exponent < 0 or not exponent.is_integer:
            risks.append(Link(term := sp.Pow(base, exponent, evaluate=False), "=", term))
        return (Bracket(base) if unknown([base**exponent]) else base) ** exponent  # sympy would turn √(−u) into i √u

    operations: dict[str, Callable[..., sp.Expr]] = {
        "+": sp.Add,
        "-": lambda a, b: a - b,
        "*": sp.Mul,
        "/": lambda a, b: a * power(b, sp.S.NegativeOne),
        "^": power,
        "sqrt": lambda a: power(a, sp.S.Half),
        "abs": sp.Abs,
        "min": lambda *parts: reduce(Smaller, parts) if parts[1:] else -Largest(-parts[0]),
        "max": lambda *parts: reduce(Larger, parts) if parts[1:] else Largest(parts[0]),
        "sum": Total,
        "mean": Mean,
        "norm": Norm,
    }

    def built(node: Node) -> tuple[sp.Expr, Fraction]:
        """The term, and a rough degree that keeps it small."""
        if node.kind == "name":
            return NAMES[node.text], Fraction(1)
        if node.kind == "number":
            return _number(node.text)
        parts, degrees = zip(*map(built, node.parts), strict=True)
        if node.kind in ("min", "max") and len(parts) == 1 and not is_vector(parts[0]):
            raise InputError(f"{node.kind} needs a vector, or several terms with a comma and a space between them.")
        if node.kind == "norm" and not is_vector(parts[0]):
            raise InputError("norm needs a vector. For the size of a number, use abs.")
        degree = sum(degrees) if node.kind in "*/" else max(degrees)
        if node.kind == "^" and parts[1].is_Rational:
            degree = degrees[0] * max(min(abs(Fraction(parts[1].p, parts[1].q)), LARGEST_EXPONENT), 1)
        if degree > LARGEST_DEGREE:
            raise InputError("The powers in this claim are too high. Use smaller exponents, or fewer factors.")
        return operations[node.kind](*parts), Fraction(degree)

    return Link(built(comparison.left)[0], comparison.relation, built(comparison.right)[0]), risks


def _number(digits: str) -> tuple[sp.Expr, Fraction]:
    too_long = f"The number {quoted(digits)} is too long. Use at most {MOST_DIGITS} digits on each side of the point."
    if len(digits.lower().partition("e")[2]) > 3:
        raise InputError(too_long)
    number = Fraction(Decimal(digits))
    if max(number, number.denominator) > 10**MOST_DIGITS:
        raise InputError(too_long)
    return sp.Rational(number), Fraction(len(str(max(number.numerator, number.denominator))), 4)
