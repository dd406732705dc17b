"""Writes an expression as a spreadsheet formula, with functions that Excel, LibreOffice and Google Sheets share."""

from collections.abc import Mapping, Sequence

import sympy as sp

from ..vectors import Larger, Largest, Quantity, Smaller, Total, smallest_of, unfold

_FUNCTIONS = {Largest: "MAX", Larger: "MAX", Smaller: "MIN", sp.Abs: "ABS"}


class CellFormula:
    """Call it with a cell or a range for each input. `inside` gives the first ones ranges, for sums and maxima."""

    def __init__(self, inputs: Sequence[Quantity], formula: sp.Expr) -> None:
        self.inputs, self.formulas, self._unfolded = inputs, [formula], unfold(formula, keep=inputs)

    def __call__(self, *places: str, inside: Sequence[str] = ()) -> str:
        outer = dict(zip(self.inputs, places, strict=True))
        return _printed(self._unfolded, outer, outer | dict(zip(self.inputs, inside, strict=False)))


def _printed(expr: sp.Expr, places: Mapping[Quantity, str], inside: Mapping[Quantity, str]) -> str:
    def text(part: sp.Expr) -> str:
        return _printed(part, inside if isinstance(expr, Total | Largest) else places, inside)

    def tight(part: sp.Expr) -> str:
        """In a spreadsheet -x^2 means (-x)^2, so brackets are never spared."""
        plain = part.is_Symbol or part.is_Function or (part.is_Integer and part >= 0)
        return text(part) if plain else f"({text(part)})"

    if isinstance(expr, Quantity):
        return places[expr]
    if expr.is_Rational:
        return str(expr)
    if (values := smallest_of(expr)) is not None:
        return f"MIN({text(values)})"
    if expr.is_Add:
        first, *rest = sorted(expr.args, key=lambda term: term.could_extract_minus_sign())
        return text(first) + "".join(f"-{tight(-x)}" if x.could_extract_minus_sign() else f"+{text(x)}" for x in rest)
    top, bottom = sp.fraction(expr)
    if bottom != 1:
        return f"{text(top) if top.is_Mul else tight(top)}/{tight(bottom)}"
    if expr.is_Mul:
        return "*".join(map(tight, expr.args))
    if expr.is_Pow:
        return f"SQRT({text(expr.base)})" if expr.exp == sp.S.Half else f"{tight(expr.base)}^{tight(expr.exp)}"
    if isinstance(expr, Total):
        return f"{'SUM' if expr.args[0].is_Symbol else 'SUMPRODUCT'}({text(expr.args[0])})"
    return f"{_FUNCTIONS[expr.func]}({','.join(map(text, expr.args))})"
