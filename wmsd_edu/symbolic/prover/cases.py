"""Small problems in round numbers, on which a claim is tried. Corners and zero weights are among the first."""

import random
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import count, islice, pairwise, product

import sympy as sp

from ..definitions import u, w
from ..vectors import Quantity, is_vector, n
from .evaluation import DIGITS, Case, Undefined
from .existence import rules
from .findings import Finding, no_value, refutation
from .terms import Link, inputs

QUICK, THOROUGH = 48, 1000
"""How many cases a step that the checker confirms is tried on, and how many one that it does not."""
_REPAIRS = 40

_UNIT = [Fraction(k, 100) for k in (0, 0, 0, 100, 100, 100, 50, 50, 25, 75, 1, 99, *range(10, 100, 10))]
_OTHER = [Fraction(k) for k in (-10, -2, -1, -1, "-1/2", 2, 2, 3, 10, 100)]
_GRIDS = [  # utilities, and the weights under which they are tried
    ("0 1 1/2", ["1 1", "1 1/2", "1", "1 0"]),
    ("0 1 1/2 1/4 3/4", ["1 1", "1 1/2", "1 1/4", "1 3/4"]),
    ("0 1 1/2", ["1 1 1", "1 1/2 1/2", "1 1 1/2", "1 1/2 0"]),
]


def small_cases(names: Sequence[Quantity], given: Sequence[Link], most: int, near: Sequence[Link] = ()) -> list[Case]:
    """Different cases that satisfy `given`, simplest first. The numbers in `given` and `near` are tried as values."""
    names = [name for name in dict.fromkeys([u, w, *names]) if name is not n]
    numbers = {part for link in (*given, *near) for part in link.parts if part.is_Rational}
    dice = _Dice(numbers)
    given = _with_rules(names, given)
    found: dict[object, Case] = {}
    tries = count(1)
    for case in dice.starts(names, most):
        for _ in range(_REPAIRS):  # where an assumption fails, throw one of its inputs again
            tried = next(tries)
            if not (fault := _first_fault(case, given)):
                found.setdefault(tuple(case.given.values()), case)
                break
            case = dice.repaired(case, *fault)
        if len(found) >= most or tried > 4 * most + (400 if found else 5000):
            break
    return list(found.values())


def counterexample(cases: Sequence[Case], given: Sequence[Link], links: Sequence[Link], test: bool) -> Finding | None:
    """A case in which a term has no value. Failing that, and if `test`, one in which a link is false."""
    for verdict in ("undefined", "refuted")[: 1 + test]:
        for case, link in product(cases, links):
            if _fails(case, given, link, verdict):
                while simpler := next((one for one in _simpler(case) if _fails(one, given, link, verdict)), None):
                    case = simpler
                return _finding(case, given, link)
    return None


def _fails(case: Case, given: Sequence[Link], link: Link, verdict: str) -> bool:
    """Rounding must not make a counterexample, so one is looked at again with ten times the digits."""
    try:
        found = "refuted" if case.failures(link) else ""
    except Undefined:
        found = "undefined"
    if found != verdict or _first_fault(case, _with_rules(case.given, given)):
        return False
    return case.context.prec > DIGITS or _fails(Case(case.size, case.given, 10 * DIGITS), given, link, verdict)


def _simpler(case: Case) -> Iterator[Case]:
    """With fewer criteria, down to two, or with rounder numbers."""
    size = case.size
    for width in dict.fromkeys([size // 2, size // 4, 1]):
        for j in range(size - width, -1, -width) if 0 < width <= size - 2 else ():
            cut = {name: (*x[:j], *x[j + width :]) if name.per_criterion else x for name, x in case.given.items()}
            yield Case(size - width, cut)
    for name, values in case.given.items():
        for j, value in enumerate(values):
            for rounder in dict.fromkeys(round(value * parts) / Fraction(parts) for parts in (1, 2, 10)):
                if rounder.denominator < value.denominator:
                    yield case.but(name, (*values[:j], rounder, *values[j + 1 :]))


def _finding(case: Case, given: Sequence[Link], link: Link) -> Finding:
    names = [name for name in inputs(*(side for one in (link, *given) for side in one.sides)) if name is not n]
    values = {name: case.given[name] for name in names or (u, w)}
    try:
        return refutation(values, *(Case(case.size, case.given, 10 * DIGITS).value(side) for side in link.sides))
    except Undefined as error:
        return no_value(values, error.reason, error.about)


def _with_rules(names: Iterable[Quantity], given: Sequence[Link]) -> list[Link]:
    return [*(rule for name in names for rule in rules(name)), *given]


def _first_fault(case: Case, given: Sequence[Link]) -> tuple[Link, int | None] | None:
    """An assumption that fails, and in which component."""
    for link in given:
        try:
            if wrong := case.failures(link):
                return link, wrong[0] if any(map(is_vector, link.sides)) else None
        except Undefined:
            return link, None
    return None


_Values = dict[Quantity, tuple[Fraction, ...]]


class _Dice:
    def __init__(self, numbers: set[sp.Rational]) -> None:
        self.random = random.Random(2306)
        own = sorted({sign * Fraction(x.p, x.q) for x in numbers for sign in (1, -1)} - {*_UNIT, *_OTHER})
        self.special = [*own, *((a + b) / 2 for a, b in pairwise(own)), *(2 * x for x in own)]
        self.sizes = [1, 2, 2, 3, 3, 4, 5, 6, *(int(x) + k for x in numbers if 4 < x < 60 for k in (0, 1))]

    def starts(self, names: Sequence[Quantity], most: int) -> Iterator[Case]:
        for levels, weights in islice(_GRIDS, 1 if most <= QUICK else None):
            for vector in (tuple(map(Fraction, text.split())) for text in weights):
                for point in product(map(Fraction, levels.split()), repeat=len(vector)):
                    yield Case(len(vector), self.values(names, len(vector)) | {u: point, w: vector})
        for turn in count(1):
            size = self.random.choice([12, 12, 25, 101] if turn % 31 == 0 and most > QUICK else self.sizes)
            values, ends = self.values(names, size), [Fraction(0), Fraction(1)]
            if turn % 3 == 0:
                values[u] = tuple(self.random.choice(ends) for _ in range(size))
            if turn % 4 == 0:  # one criterion against all the others
                values[u] = (self.number(u), *[self.random.choice(ends)] * (size - 1))
            if turn % 2 == 0 and size > 2:
                values[w] = (Fraction(1), *[self.random.choice([ends[0], values[w][1]])] * (size - 1))
            if turn % 7 < 2:
                values[w] = values[w][:1] * size
            if turn % 5:
                values[w] = (Fraction(1), *(min(weight, Fraction(1)) for weight in values[w][1:]))
            yield Case(size, values)

    def values(self, names: Sequence[Quantity], size: int) -> _Values:
        return {name: tuple(self.number(name) for _ in range(size if name.per_criterion else 1)) for name in names}

    def number(self, name: Quantity) -> Fraction:
        pool = self.random.choice([_UNIT, _UNIT, _UNIT, _OTHER, self.special or _UNIT])
        number = abs(self.random.choice(pool)) if name.is_nonnegative else self.random.choice(pool)
        return self.random.choice(_UNIT) if name is u and number > 1 else number

    def repaired(self, case: Case, link: Link, component: int | None) -> Case:
        name = self.random.choice(inputs(*link.sides) or [n])
        if name is not n:
            old = case.given[name]
            j = self.random.randrange(len(old)) if component is None else component % len(old)
            return case.but(name, (*old[:j], self.number(name), *old[j + 1 :]))
        size = self.random.choice(self.sizes)
        return Case(size, self.values(list(case.given), size)) if any(side.has(n) for side in link.sides) else case
