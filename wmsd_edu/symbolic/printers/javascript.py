"""Writes an expression as a JavaScript function, for any number of criteria."""

from collections.abc import Sequence

import sympy as sp
from sympy.printing.jscode import JavascriptCodePrinter

from ..vectors import Quantity, Reduction, is_vector, n, unfold

HELPERS = """\
const Each = (n, term) => { const all = []; for (let j = 0; j < n; j++) all.push(term(j)); return all; };
const Total = (n, term) => { let sum = 0; for (let j = 0; j < n; j++) sum += term(j); return sum; };
const Largest = (n, term) => Math.max(...Each(n, term));
"""


class Script:
    """`str` gives an arrow function of the inputs. A vector is an array, or with `one_component` a number."""

    def __init__(self, inputs: Sequence[Quantity], formula: sp.Expr, one_component: bool = False) -> None:
        self.inputs, self.formulas, self.one_component = inputs, [formula], one_component

    def __str__(self) -> str:
        names = {quantity: f"a{i}" for i, quantity in enumerate(self.inputs)}
        arrays = [] if self.one_component else [quantity for quantity in self.inputs if quantity.per_criterion]
        printer = _Printer({n: "n", **names} | {quantity: f"{names[quantity]}[j]" for quantity in arrays})
        formula = unfold(self.formulas[0], keep=self.inputs)
        result = printer.doprint(formula)
        if arrays and is_vector(formula):
            result = f"Each(n, j => {result})"
        lines = [f"const n = {names[array]}.length;" for array in arrays[:1]] + printer.sums
        return f"({', '.join(names.values())}) => {{ {' '.join(lines)} return {result}; }}"


class _Printer(JavascriptCodePrinter):
    """Each sum is computed once, before the line that needs it."""

    def __init__(self, names: dict[sp.Expr, str]) -> None:
        super().__init__({"user_functions": {"Larger": "Math.max", "Smaller": "Math.min"}, "strict": True})
        self.names = names
        self.sums: list[str] = []

    def _print(self, expr: sp.Expr, **settings: object) -> str:
        if isinstance(expr, Reduction) and expr not in self.names:
            term = self._print(expr.args[0])
            self.names[expr] = f"t{len(self.sums)}"
            self.sums.append(f"const {self.names[expr]} = {expr.func}(n, j => {term});")
        if isinstance(expr, Quantity | Reduction):
            return self.names[expr]
        return super()._print(expr, **settings)
