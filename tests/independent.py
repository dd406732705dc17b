"""Claims as text, and their values at many problems at once. It shares no code with the package.

A term is an array with one row for each problem, and one column or one for each criterion. NaN means "no value".
"""

import ast
import operator
import re
from functools import cache

import numpy as np

DEFINITIONS = {
    "v": "w * u",
    "m": "mean(w)",
    "s": "norm(w) / m",
    "along": "sum(v * w) / sum(w * w) * w",
    "WM": "norm(along) / s",
    "WSD": "norm(v - along) / s",
    "dp": "norm(v - w) / s",
    "dm": "norm(v) / s",
    "I": "1 - dp / m",
    "A": "dm / m",
    "R": "dm / (dp + dm)",
    "M": "mean(u)",
    "SD": "sqrt(mean((u - M)^2))",
}
RULES = {"u": ["u >= 0", "u <= 1"], "w": ["w >= 0", "sum(w) > 0"], "p": ["p > 0"], "q": ["q >= 0"], "g": ["g < 0"]}
RELATIONS = {"=": operator.eq, "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}

_UNIT = [0, 0, 0, 1, 1, 1, 0.5, 0.5, 0.25, 0.75, 0.125]
_REAL = [0, 0, 1, 1, -1, -1, 0.5, -0.5, 2, -2, 3, 0.25]


def problems(size, count=400):
    """Round numbers, so that ties, corners and zeros are common. h is a vector; c, d, p, q and g are numbers."""
    dice = np.random.default_rng(size)
    values = {name: dice.choice(_UNIT, (count, size)) for name in "uw"} | {"h": dice.choice(_REAL, (count, size))}
    values["w"][:, 0] = 1
    values |= {name: dice.choice(_REAL, (count, 1)) for name in "cd"}
    positive = {name: dice.choice([0.25, 0.5, 1, 2], (count, 1)) for name in "pg"}
    return values | {"p": positive["p"], "g": -positive["g"], "q": dice.choice([0, 0.5, 1, 2], (count, 1))}


def judged(link, values):
    """For each problem: whether both sides have a value, and whether the link is true."""
    left, relation, right = re.split(" (=|<=?|>=?) ", link)
    with np.errstate(all="ignore"):
        difference = _added(_value(_tree(left), values), -_value(_tree(right), values))
    return ~np.isnan(difference).any(axis=1), RELATIONS[relation](difference, 0).all(axis=1)


def satisfied(links, values):
    return np.all([np.ones(len(values["u"]), bool), *(judged(link, values)[1] for link in links)], axis=0)


@cache
def _tree(text):
    return ast.parse(text.replace("^", "**"), mode="eval").body


@cache
def _rests_on(name):
    inner = re.findall("[a-zA-Z]+", DEFINITIONS.get(name, ""))
    return {name}.union(*map(_rests_on, inner))


def _added(*terms):
    """What is left of terms that cancel is rounding."""
    total = sum(terms)
    return np.where(abs(total) <= 1e-12 * sum(map(abs, terms)), 0.0, total)


def _power(base, exponent):
    undefined = np.isnan(base) | ((base < 0) & (exponent % 1 != 0)) | ((base == 0) & (exponent < 0))
    return np.where(undefined, np.nan, base**exponent)


_OPERATORS = {
    ast.Add: _added,
    ast.Sub: lambda a, b: _added(a, -b),
    ast.Mult: operator.mul,
    ast.Div: lambda a, b: a * _power(b, -1.0),
    ast.Pow: _power,
}


def _value(node, values):
    count, size = values["u"].shape

    def total(term):
        return _added(*np.broadcast_to(term, (count, size)).T)[:, None]

    match node:
        case ast.Constant(number):
            return np.full((count, 1), float(number))
        case ast.Name("n"):
            return np.full((count, 1), float(size))
        case ast.Name(name):
            return values[name] if name in values else _value(_tree(DEFINITIONS[name]), values)
        case ast.UnaryOp(ast.USub(), inner):
            return -_value(inner, values)
        case ast.BinOp(a, sign, b):
            return _OPERATORS[type(sign)](_value(a, values), _value(b, values))
        case ast.Call(ast.Name("at"), [term, ast.Name(old), new]):
            new = _value(new, values)
            changed = {name: x for name, x in values.items() if old not in _rests_on(name)}
            changed[old] = np.broadcast_to(new, (count, size)) if old in "uwh" else new
            allowed = satisfied(RULES.get(old, []), changed) & ~np.isnan(new).any(axis=1)
            return np.where(allowed[:, None], _value(term, changed), np.nan)
        case ast.Call(ast.Name(function), [a, b]):
            return {"min": np.minimum, "max": np.maximum}[function](_value(a, values), _value(b, values))
        case ast.Call(ast.Name(function), [a]):
            return {
                "sqrt": lambda x: _power(x, 0.5),
                "abs": abs,
                "sum": total,
                "mean": lambda x: total(x) / size,
                "norm": lambda x: np.sqrt(total(x * x)),
                "min": lambda x: x.min(axis=1, keepdims=True),
                "max": lambda x: x.max(axis=1, keepdims=True),
            }[function](_value(a, values))
    raise ValueError(ast.dump(node))
