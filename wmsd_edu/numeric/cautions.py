"""Settings that can be used, but may not be what the user meant."""

import re
from collections.abc import Iterable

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
