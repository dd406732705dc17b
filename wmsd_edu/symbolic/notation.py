"""Prints an expression in the paper's notation, as LaTeX and as plain text, with or without numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from .printers.handwriting import Writer, by_criterion
from .printers.handwriting import rounded as rounded
from .vectors import Quantity, Total, Value, evaluate, is_vector, spelled_out

_RELATIONS = {"=": "=", ">=": r"\ge", "<=": r"\le", ">": ">", "<": "<", "≈": r"\approx"}


@dataclass(frozen=True)
class Math:
    """One piece of mathematics, ready to show."""

    latex: str
    text: str

    def __str__(self) -> str:
        return self.text

    def markdown(self) -> str:
        """Inline mathematics in display size. Unlike a display, it wraps on a narrow screen."""
        return rf"$\displaystyle {self.latex}$"

    def _repr_markdown_(self) -> str:
        return self.markdown()


def write(
    expr: sp.Expr, values: Mapping[sp.Expr, Value] | None = None, *, by_component: bool = False, fine: bool = False
) -> Math:
    """The expression as it is written by hand. Any part found in `values` is shown as its number."""
    return Math(*(Writer(style, values or {}, by_component, fine).write(sp.S(expr)) for style in (0, 1)))


def write_value(value: Value, fine: bool = False) -> Math:
    return Math(*(Writer(style, {}, False, fine).value(value) for style in (0, 1)))


def needs_components(expr: sp.Expr) -> bool:
    """Whether a formula squares a vector or divides by one, which reads well only component by component."""
    return is_vector(expr) and any(part.is_Pow and is_vector(part) for part in sp.Mul.make_args(expr))


def write_each(expr: sp.Expr, values: Mapping[sp.Expr, Value]) -> Math:
    """A vector as the list of its components, each with its own numbers put in."""
    sums = {total: evaluate(total, values) for total in expr.atoms(Total)}
    items = [write(expr, part | sums, by_component=True) for part in by_criterion(values)]
    styles = ([item.latex for item in items], [item.text for item in items])
    return Math(*(Writer(style, {}, False).listed(texts) for style, texts in enumerate(styles)))


def chain(*parts: Math | sp.Expr | int | str) -> Math:
    """Terms and relations in turn, such as `chain(a, "=", b, ">=", 0)`."""
    pieces = [
        Math(_RELATIONS[part], part.replace(">=", "≥").replace("<=", "≤"))
        if isinstance(part, str)
        else (part if isinstance(part, Math) else write(part))
        for part in parts
    ]
    return Math(" ".join(piece.latex for piece in pieces), " ".join(piece.text for piece in pieces))


def joined(items: Sequence[Math]) -> Math:
    """Several statements on one line."""
    return Math(r",\quad ".join(item.latex for item in items), ",  ".join(item.text for item in items))


def formula(quantity: Quantity, *, by_component: bool = False) -> Math:
    """`name = definition`."""
    name, definition = (write(side, by_component=by_component) for side in (quantity, quantity.definition))
    return chain(name, "=", definition if definition.text != name.text else spelled_out(quantity.definition))
