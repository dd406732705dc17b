"""Vectors of any length n, and named quantities built from them.

A vector is written as its j-th component, so `w * u` is the element-wise product and
`Total(w * u)` is the sum of wⱼuⱼ over j = 1 … n. Nothing here fixes n.
"""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import TypeAlias

import sympy as sp

Scalar: TypeAlias = sp.Expr
Vector: TypeAlias = sp.Expr


class Quantity(sp.Dummy):
    """A symbol that knows how it is written and, unless it is an input, how it is defined."""

    latex: str
    per_criterion: bool
    definition: sp.Expr = None
    """None for an input."""
    meaning: str = ""
    origin: "tuple[Quantity, dict[Quantity, sp.Expr]] | None" = None
    """If `at` made it: from which quantity, and with what put in."""
    varies_with: "tuple[Quantity, ...]" = ()
    """Names on which it depends, although its definition does not mention them."""

    def diff(self, *by: object, **options: object) -> sp.Expr:
        """To sympy a name is a constant, so it would answer 0 without a word."""
        if self._hidden().intersection(sp.flatten(by)):
            raise ValueError(f"{self.name} is a name. Differentiate a formula for it, such as one in PLANE_SCORES.")
        return super().diff(*by, **options)

    def _hidden(self) -> "set[Quantity]":
        named = set() if self.definition is None else self.definition.atoms(Quantity)
        return named.union(self.varies_with, *(name._hidden() for name in named))


def scalar(name: str, latex: str = "", **assumptions: bool) -> Quantity:
    """An input that is one real number."""
    quantity = Quantity(name, real=True, **assumptions)
    quantity.latex, quantity.per_criterion = latex or name, False
    return quantity


def vector(name: str, latex: str = "", **assumptions: bool) -> Quantity:
    """An input with one real component for each criterion."""
    quantity = scalar(name, latex or rf"\mathbf{{{name}}}", **assumptions)
    quantity.per_criterion = True
    return quantity


def define(name: str, latex: str, definition: sp.Expr, meaning: str = "") -> Quantity:
    """Give an expression a name."""
    quantity = (vector if is_vector(definition) else scalar)(name, latex)
    quantity.definition, quantity.meaning = definition, meaning
    return quantity


def renamed(quantity: Quantity, name: str, latex: str) -> Quantity:
    """The same formula under another name, for a theorem in which its own is taken."""
    return define(name, latex, quantity.definition)


n = scalar("n", positive=True, integer=True)


class Reduction(sp.Function):
    """Turns vectors into one number. It stays unevaluated, so that it prints as it was written."""

    is_real = True

    def written_out(self) -> Scalar:
        return self


class Total(Reduction):
    """The sum of a vector's components."""

    @classmethod
    def eval(cls, term: Vector) -> Scalar | None:
        return None if is_vector(term) else n * term

    def _eval_is_extended_nonnegative(self) -> bool | None:
        return self.args[0].is_nonnegative or None


class Largest(Reduction):
    """The largest of a vector's components."""

    @classmethod
    def eval(cls, term: Vector) -> Scalar | None:
        return None if is_vector(term) else term


class Mean(Reduction):
    def written_out(self) -> Scalar:
        return Total(self.args[0]) / n


class Dot(Reduction):
    def written_out(self) -> Scalar:
        return Total(self.args[0] * self.args[1])


class Norm(Reduction):
    def written_out(self) -> Scalar:
        return sp.sqrt(Total(self.args[0] ** 2))


class Smaller(sp.Function):
    """The smaller of two numbers; of two vectors, component by component."""

    is_real = True


class Larger(sp.Function):
    """The larger of two numbers; of two vectors, component by component."""

    is_real = True


class Bracket(sp.Function):
    """Brackets that sympy does not multiply out."""

    is_real = True


def is_vector(expr: sp.Expr) -> bool:
    """Whether the expression differs from one criterion to the next."""
    if isinstance(expr, sp.Symbol):
        return getattr(expr, "per_criterion", True)  # a foreign symbol might, so it never leaves a sum
    return not isinstance(expr, Reduction) and any(is_vector(part) for part in expr.args)


def smallest_of(expr: sp.Expr) -> Vector | None:
    """x, if the expression is −max(−x). That is how the smallest component is written."""
    if expr.is_Mul and isinstance(-expr, Largest) and (-expr).args[0].could_extract_minus_sign():
        return -(-expr).args[0]
    return None


def unfold(expr: sp.Expr, keep: Collection[Quantity] = ()) -> sp.Expr:
    """Replace names by their definitions, until only inputs, `keep` and plain sums are left."""
    if isinstance(expr, Quantity):
        return expr if expr.definition is None or expr in keep else unfold(expr.definition, keep)
    if not expr.args:
        return expr
    rebuilt = expr.func(*(unfold(part, keep) for part in expr.args))
    return rebuilt.written_out() if isinstance(rebuilt, Reduction) else rebuilt


def spelled_out(expr: sp.Expr) -> sp.Expr:
    """With lengths, dot products and means written as sums. Names stay names."""
    return unfold(expr, keep=expr.atoms(Quantity))


def constant_and_varying(product: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """The factors that are the same for every criterion, and the rest."""
    varying, constant = sp.sift(sp.Mul.make_args(product), is_vector, binary=True)
    return sp.Mul(*constant), sp.Mul(*varying)


@lru_cache(maxsize=1024)
def pull_out(expr: sp.Expr) -> sp.Expr:
    """Move constant factors in front of each sum, without multiplying the summand out."""

    def pulled(term: sp.Expr) -> sp.Expr:
        constant, varying = constant_and_varying(sp.factor_terms(term))
        return constant * Total(varying)

    return expr.replace(Total, pulled)


def substitute(expr: sp.Expr, changes: Mapping[Quantity, sp.Expr | int]) -> sp.Expr:
    """Replace quantities, inside definitions too. A name that the change does not touch stays a name."""
    if expr in changes:
        return sp.S(changes[expr])
    if isinstance(expr, Quantity) and expr.definition is not None:
        changed = substitute(expr.definition, changes)
        return expr if changed == expr.definition else changed
    return expr.func(*(substitute(part, changes) for part in expr.args)) if expr.args else expr


Value: TypeAlias = sp.Expr | tuple[sp.Expr, ...]


def evaluate(expr: sp.Expr, values: Mapping[sp.Expr, Value]) -> Value:
    """The exact value for given numbers. Vectors are tuples, and `values` must hold n."""

    def component(part: sp.Expr, j: int) -> sp.Expr:
        if part not in known and not is_vector(part):
            known[part] = compute(part, j)
        value = known[part] if part in known else compute(part, j)
        return value[j] if isinstance(value, tuple) else value

    def compute(part: sp.Expr, j: int) -> sp.Expr:
        if isinstance(part, Total | Largest):
            combine = sp.Add if isinstance(part, Total) else sp.Max
            return combine(*(component(part.args[0], k) for k in criteria))
        if isinstance(part, Reduction):
            return component(part.written_out(), j)
        if isinstance(part, Quantity) and part.definition is not None:
            return component(part.definition, j)
        operation = {Smaller: sp.Min, Larger: sp.Max, Bracket: sp.Add}.get(part.func, part.func)
        return operation(*(component(arg, j) for arg in part.args)) if part.args else part

    known = dict(values)
    criteria = range(int(values[n]))  # type: ignore[arg-type]
    return tuple(component(expr, j) for j in criteria) if is_vector(expr) else component(expr, 0)
