"""Writes an expression as it is written by hand: in LaTeX (style 0) or in plain text (style 1)."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import sympy as sp

from ..vectors import (
    Bracket,
    Dot,
    Larger,
    Largest,
    Mean,
    Norm,
    Quantity,
    Reduction,
    Smaller,
    Total,
    Value,
    is_vector,
    n,
    smallest_of,
)

DECIMALS = 4
LONGEST_VECTOR = 8

# What each piece of notation looks like: (LaTeX, plain text).
_FORMS = {
    "brackets": (r"\left(%s\right)", "(%s)"),
    "list": (r"\left[%s\right]", "[%s]"),
    "comma": (r",\ ", ", "),
    "gap": (r"\dots", "…"),
    "minus": ("-", "−"),
    "times": (r" \cdot ", " · "),
    "beside": (r"\,", " "),
    "each": (r" \circ ", " ∘ "),
    "fraction": (r"\frac{%s}{%s}", "%s / %s"),
    "root": (r"\sqrt{%s}", "√(%s)"),
    "square": ("{%s}^{2}", "%s²"),
    "power": ("{%s}^{%s}", "%s^%s"),
    "component": ("{%s}_{j}", "%sⱼ"),
    "scientific": (r"%s \times 10^{%d}", "%se%d"),
    Total: (r"\sum_j %s", "Σ %s"),
    Dot: (r"%s \cdot %s", "%s · %s"),
    Norm: (r"\left\| %s \right\|", "‖%s‖"),
    Mean: (r"\mathrm{mean}\left(%s\right)", "mean(%s)"),
    Largest: (r"\max\left(%s\right)", "max(%s)"),
    "smallest": (r"\min\left(%s\right)", "min(%s)"),
    Smaller: (r"\min\left(%s,\ %s\right)", "min(%s, %s)"),
    Larger: (r"\max\left(%s,\ %s\right)", "max(%s, %s)"),
    Bracket: (r"\left(%s\right)", "(%s)"),
    sp.Abs: (r"\left|%s\right|", "|%s|"),
}


def rounded(value: sp.Expr, decimals: int = DECIMALS) -> sp.Rational:
    """Rounded as at school: halves go away from zero."""
    close = value if value.is_Rational else sp.Rational(value.evalf(30))
    units = (2 * abs(close.p) * 10**decimals + close.q) // (2 * close.q)
    return sp.Rational(units if close.p > 0 else -units, 10**decimals)


def by_criterion(values: Mapping[sp.Expr, Value]) -> list[dict[sp.Expr, Value]]:
    return [
        {key: value[j] if isinstance(value, tuple) else value for key, value in values.items()}
        for j in range(int(values[n]))  # type: ignore[arg-type]
    ]


def _is_negated(term: sp.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0] < 0)


@lru_cache(maxsize=4096)
def _order(expr: sp.Expr) -> tuple[bool, bool, int, str]:
    """Scalars, then vectors, then sums; within each, in the order in which their names were defined."""
    first = min((quantity.dummy_index for quantity in expr.atoms(Quantity)), default=0)
    return expr.has(Total), is_vector(expr), first, str(expr)


def _factor_order(factor: sp.Expr) -> tuple[bool, bool, bool, int, str]:
    """As `_order`, but a plain name stands before a bracket or a root."""
    holds_sum, vector, first, name = _order(factor)
    return holds_sum, vector, factor.as_base_exp()[0].is_Add, first, name


@dataclass(frozen=True)
class Writer:
    style: int
    values: Mapping[sp.Expr, Value]
    by_component: bool
    fine: bool = False
    """Whether a small number keeps four significant digits."""

    def form(self, name: object, *parts: object) -> str:
        return _FORMS[name][self.style] % parts

    def write(self, expr: sp.Expr) -> str:
        if expr in self.values:
            return self.value(self.values[expr])
        if isinstance(expr, Quantity):
            return self.name(expr)
        if (values := smallest_of(expr)) is not None:
            return self.form("smallest", replace(self, by_component=False).write(values))
        if expr.is_Add:
            return self.sum(expr)
        if expr.is_Integer:
            return str(expr).replace("-", self.form("minus"))
        if expr.is_Mul or expr.is_Rational or (expr.is_Pow and expr.exp.is_negative):
            return self.product(expr)
        if expr.is_Pow:
            return self.power(expr.base, expr.exp)
        if isinstance(expr, Total):
            return self.total(expr.args[0])
        if isinstance(expr, Reduction) and self.by_component:  # it takes the whole vector
            return replace(self, by_component=False).write(expr)
        if expr.func in _FORMS:
            return self.form(expr.func, *map(self.factor if isinstance(expr, Dot) else self.write, expr.args))
        return (sp.latex, sp.sstr)[self.style](expr)

    def name(self, quantity: Quantity) -> str:
        name = (quantity.latex, quantity.name)[self.style]
        if quantity.per_criterion and self.by_component:
            return self.form("component", name.replace(r"\mathbf", "").replace(r"\boldsymbol", ""))
        return name

    def value(self, value: Value) -> str:
        if isinstance(value, tuple):
            return self.listed([self.value(part) for part in value])
        if value != 0 and not 10**-DECIMALS <= abs(float(value)) < 1e12:
            digits, exponent = f"{float(value):.3e}".split("e")
            shown = self.form("scientific", digits.rstrip("0").rstrip("."), int(exponent))
        else:
            size = abs(float(value))
            decimals = DECIMALS + (2 + (size < 0.001) if self.fine and size < 0.01 else 0)
            close = rounded(value, decimals)
            shown = f"{float(close):.{decimals}f}"
            shown = shown.rstrip("0").rstrip(".") if close == value else shown  # 0.75 is exact, 0.7500 is not
        return shown.replace("-", self.form("minus"))

    def listed(self, parts: list[str]) -> str:
        return self.form("list", self.form("comma").join(self.shortened(parts)))

    def shortened(self, parts: list[str]) -> list[str]:
        return parts if len(parts) <= LONGEST_VECTOR else [*parts[:3], self.form("gap"), parts[-1]]

    def sum(self, expr: sp.Expr) -> str:
        terms = sorted(expr.args, key=lambda term: (_is_negated(term), _order(term)))
        written = self.write(terms[0])
        for term in terms[1:]:
            sign, size = (self.form("minus"), -term) if _is_negated(term) else ("+", term)
            written += f" {sign} {self.factor(size)}"
        return written

    def total(self, term: sp.Expr) -> str:
        """With a Σ, or term by term once the numbers are known."""
        if n not in self.values:
            return self.form(Total, Writer(self.style, {}, True).factor(term))
        writers = [replace(self, values=values, by_component=True) for values in by_criterion(self.values)]
        return " + ".join(self.shortened([writer.factor(term) for writer in writers]))

    def product(self, expr: sp.Expr) -> str:
        coefficient, rest = expr.as_coeff_Mul(rational=True)
        factors = sorted((f for f in sp.Mul.make_args(rest) if f != 1), key=_factor_order)
        below = [1 / f for f in factors if f.is_Pow and f.exp.is_negative]
        above = [f for f in factors if not (f.is_Pow and f.exp.is_negative)]
        above = [sp.S(abs(coefficient.p))] * (abs(coefficient.p) != 1) + above
        below = [sp.S(coefficient.q)] * (coefficient.q != 1) + below
        sign = self.form("minus") * bool(coefficient < 0)
        if not below:
            return sign + self.row(above)
        scaled = above[-1:] if len(above) > 1 and is_vector(above[-1]) and not self.by_component else []
        top, bottom = above[: len(above) - len(scaled)], below
        written = self.form("fraction", self.level(top, False), self.level(bottom, True))
        if scaled and self.style == 1:
            written = self.form("brackets", written)
        return sign + self.form("times" if self.values else "beside").join([written, *map(self.factor, scaled)])

    def level(self, factors: list[sp.Expr], below: bool) -> str:
        """The top or the bottom of a fraction, which needs brackets in plain text only."""
        if self.style == 0:
            return self.write(factors[0]) if len(factors) == 1 else self.row(factors)
        runs_on = len(factors) > 1 if below else bool(factors) and self.runs_on(factors[-1])
        return self.form("brackets", self.row(factors)) if runs_on else self.row(factors)

    def runs_on(self, expr: sp.Expr) -> bool:
        """Whether what follows a Σ could be taken for a part of its summand."""
        return isinstance(expr, Total) and n not in self.values and expr not in self.values

    def row(self, factors: list[sp.Expr]) -> str:
        written = ""
        for i, factor in enumerate(factors):
            if i and not self.by_component and is_vector(factor) and is_vector(factors[i - 1]):
                written += self.form("each")
            elif i:
                written += self.form("times" if self.values else "beside")
            runs_on = isinstance(factor, Dot) or (isinstance(factor, Total) and i < len(factors) - 1)
            written += self.factor(factor, bracket=runs_on and factor not in self.values)
        return written or "1"

    def power(self, base: sp.Expr, exponent: sp.Expr) -> str:
        if exponent == sp.S.Half:
            return self.form("root", self.write(base))
        wide = isinstance(base, Total | Dot | sp.Mul | sp.Pow) or "^" in getattr(base, "latex", "")
        written = self.write(base)
        if self.style == 0 and base.is_Symbol and written.endswith("}_{j}") and not wide:
            return f"{written}^{{{exponent}}}"  # the exponent stands above the index
        plain = written.replace(".", "").isdigit() if base in self.values else not wide
        written = self.factor(base, bracket=not plain)
        shown = f"({exponent})" if self.style == 1 and not exponent.is_Integer else exponent
        return self.form("square", written) if exponent == 2 else self.form("power", written, shown)

    def factor(self, expr: sp.Expr, *, bracket: bool = False) -> str:
        written = self.write(expr)
        is_sum = expr.is_Add or (isinstance(expr, Total) and n in self.values)
        loose = (is_sum and expr not in self.values) or written.startswith(self.form("minus"))
        return self.form("brackets", written) if bracket or loose else written
