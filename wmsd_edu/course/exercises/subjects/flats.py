"""What the exercises are about: flats, their criteria and their weights."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....numeric.kernels import Array
from ....symbolic import definitions as d
from ....symbolic.vectors import Quantity, vector
from ..dice import Dice
from ..questions import APART

LETTERS = "XYZ"
TENTHS = [k / 10 for k in range(11)]
LESSER_WEIGHTS = [0.2, 0.25, 0.4, 0.5, 0.6, 0.75, 0.8]
BENEFITS = [("Area (m²)", 20, 70), ("Rating (stars)", 1, 5), ("Daylight (hours)", 2, 12), ("Storage (m³)", 2, 10)]
COSTS = [("Rent (€)", 400, 900), ("Commute (min)", 10, 60), ("Noise (dB)", 30, 70), ("Age (years)", 5, 45)]
TYPES = "For a benefit, more is better. For a cost, less is better."
DOMAINS = "A domain is the range of possible values."

low, high = vector("low"), vector("high")


@dataclass(frozen=True)
class Flat:
    given: dict[Quantity, Any]
    criteria: list[str]
    rows: list[list[Any]]
    """For each criterion: its name, type, domain and value."""
    settings: tuple[Any, ...]
    """The types and domains, as `rank` takes them."""


def flat(dice: Dice, benefits: int) -> Flat:
    """With so many benefits, and one cost."""
    criteria = [(*c, "benefit") for c in dice.several(BENEFITS, benefits)] + [(*dice.pick(COSTS), "cost")]
    names, lows, highs, types = zip(*dice.several(criteria, len(criteria)), strict=True)
    domains = list(zip(lows, highs, strict=True))
    x = [a + (b - a) * dice.pick([2, 4, 5, 6, 8, 12, 14, 15, 16, 18]) / 20 for a, b in domains]
    ends = [ends[::-1] if kind == "cost" else ends for ends, kind in zip(domains, types, strict=True)]
    given = {d.x: x, d.worst: [e[0] for e in ends], d.best: [e[1] for e in ends], low: lows, high: highs}
    rows = [
        [name, kind, f"{a} to {b}", value] for name, kind, (a, b), value in zip(names, types, domains, x, strict=True)
    ]
    return Flat(given, list(map(without_unit, names)), rows, (types, domains))


def without_unit(criterion: str) -> str:
    return criterion.partition(" (")[0]


def weights_of(dice: Dice, count: int) -> list[float]:
    return dice.several([1.0, *dice.several(LESSER_WEIGHTS, count - 1)], count)


def lettered(values: Array) -> list[list[Any]]:
    """The rows of a table, each with its flat's letter in front."""
    return [[letter, *row] for letter, row in zip(LETTERS, values.tolist(), strict=True)]


def order_of(scores: Array) -> str:
    """Best first. Empty if two are too close to be told apart by hand."""
    return ", ".join(LETTERS[i] for i in np.argsort(-scores)) if np.diff(np.sort(scores)).min() > APART else ""
