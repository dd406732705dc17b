"""Settings that can be used, but may not be what the user meant."""

import re
from collections.abc import Iterable, Sequence

from ..text import Caution, listed, quoted

_COST = re.compile(
    r"\b(prices?|costs?|rent|fees?|expenses?|preise?|kosten|miete|prijs|pris|hinta|cena|koszty?|harga|biaya|fiyatı?"
    r"|maliyeti?|precios?|cost[eo]s?|preços?|custos?|prezzo|prix|coûts?|цена|ціна|стоимость|затраты|τιμή|giá bán"
    r"|السعر|سعر|قیمت|هزینه)\b|价格|價格|価格|成本|费用|費用|가격|비용|ราคา|कीमत"
)
_GAIN = re.compile(
    r"\b(savings?|saved|efficien\w+|effective\w*|reductions?|benefits?|performance|scores?|ratings?|income|selling)\b"
    r"|节约|节省|效益"
)


def likely_costs(criteria: Iterable[str]) -> list[str]:
    """The criteria whose names say that less is better, such as Price."""

    def words(name: str) -> str:
        return re.sub(r"(?<=[a-z])(?=[A-Z])|[_\d]", " ", name).replace("İ", "i").lower()

    return [name for name in criteria if _COST.search(words(name)) and not _GAIN.search(words(name))]


def about_costs(criteria: Iterable[str]) -> list[str]:
    """For criteria that are benefits only because no types were given."""
    if not (costs := likely_costs(criteria)):
        return []
    return [
        Caution(
            f"A higher {listed(map(quoted, costs))} counts as better here, because no types were given. "
            "If less is better, give the type 'cost' (types= in Python, --types on the command line)."
        )
    ]


def about_weights(weights: Sequence[float], percentages: bool) -> list[str]:
    """For weights that look like parts of a whole, but are not. Three times 33% is near enough."""
    total, largest = sum(weights), max(weights)
    if abs(total - 1) < 0.0101 or (largest >= 1 and not percentages):
        return []
    if percentages:
        return [
            Caution(f"The weights add up to {100 * total:.6g}%, not 100%. Check each one. Only their ratios are used.")
        ]
    scaled = listed(f"{weight / largest:.4g}" for weight in weights)
    return [f"The weights add up to {total:.6g}, not 1. Only their ratios count, so they are the same as {scaled}."]
