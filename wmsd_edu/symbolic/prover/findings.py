"""Why a claim is not proved, in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction

import sympy as sp

from ..notation import Math, chain, joined, write
from ..vectors import Quantity
from .terms import is_known, parts_of

Inputs = Mapping[Quantity, Sequence[Fraction]]


@dataclass(frozen=True)
class Finding:
    """Why a claim is not proved."""

    verdict: str
    """"refuted", "undefined" or "undecided"."""
    reason: str
    """With a {} for each piece of `maths`."""
    maths: tuple[Math, ...] = ()
    example: dict[str, tuple[float, ...]] = field(default_factory=dict)
    """The inputs of the case that refutes it, or in which it is undefined, by name."""
    cases: int = 0
    """For an undecided claim, in how many cases it held."""

    def __str__(self) -> str:
        return self.reason.format(*self.maths)

    def markdown(self) -> str:
        return self.reason.format(*(f"${math.latex}$" for math in self.maths))


IMPOSSIBLE = Finding("undecided", "Nothing was found that satisfies the assumptions, so they may be impossible.")


def undecided(cases: int) -> Finding:
    return Finding("undecided", f"It held in all {cases:,} cases that were tried, but no proof was found.", cases=cases)


def unknown(terms: Sequence[sp.Expr]) -> Finding | None:
    """A number, a name or an operation that the prover does not know."""
    strange = sorted({part for term in terms for part in parts_of(term) if not is_known(part)}, key=sp.default_sort_key)
    for part in strange:
        if part.is_number and not part.is_real:
            shown = write(sp.sqrt(-1, evaluate=False) if part == sp.I else part)
            return Finding("undefined", "It contains {}, which is not a real, finite number.", (shown,))
    if not strange:
        return None
    known = "fractions, + − × /, fixed powers, |x|, min, max, sums, and the names from scalar, vector and define"
    return Finding("undecided", f"The prover does not know {{}}. It knows {known}.", (write(strange[0]),))


def no_value(values: Inputs, reason: str, about: Math) -> Finding:
    return Finding("undefined", f"Take {{}}. Then {reason}.", (_taken(values), about), _floats(values))


def refutation(values: Inputs, left: Sequence[Decimal], right: Sequence[Decimal]) -> Finding:
    """The two sides are shown with enough digits to tell them apart."""
    pairs = [(a, b) for a in left for b in right] if len(left) != len(right) else list(zip(left, right, strict=True))
    digits = next((k for k in range(4, 60) if any(_decimal(a, k) != _decimal(b, k) for a, b in pairs)), 4)
    shown = [_listed([_decimal(x, digits) for x in side], len(side) > 1) for side in (left, right)]
    reason = "Take {}. Then the left side is {}, and the right side is {}."
    return Finding("refuted", reason, (_taken(values), *shown), _floats(values))


def _floats(values: Inputs) -> dict[str, tuple[float, ...]]:
    return {name.name: tuple(map(float, value)) for name, value in values.items()}


def _taken(values: Inputs) -> Math:
    return joined([chain(name, "=", _listed([*map(_round, x)], name.per_criterion)) for name, x in values.items()])


def _round(number: Fraction) -> Math:
    """As a decimal if that is exact, and otherwise as a fraction."""
    short = 10**12 % number.denominator == 0
    return _decimal(Decimal(number.numerator) / number.denominator, 24) if short else write(sp.Rational(number))


def _decimal(number: Decimal, digits: int) -> Math:
    text = f"{Decimal(f'{number:.{digits}g}'):f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return Math(text, text.replace("-", "−"))


def _listed(parts: list[Math], as_list: bool) -> Math:
    latex, text = r",\ ".join(part.latex for part in parts), ", ".join(part.text for part in parts)
    return Math(f"[{latex}]", f"[{text}]") if as_list else parts[0]
