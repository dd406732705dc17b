"""The words that give a row or a column a special meaning, and how a name is kept from having one."""

import re

VERSION, MARK = 2, "wmsd-edu"
WORKBOOK_TITLE = "TOPSIS, step by step"
TARGET_ROWS = ("target from", "target to")

TYPED_POINT = "⎖"
"""Stands for the point of a number that a workbook stores as a number, which no option may reinterpret."""

MISSING = ["", "-", "--", "–", "—", "?", ".", "..", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "missing"]
MISSING += [":", "#div/0!", "#value!", "#ref!", "#num!", "#name?"]

ROW_LABELS = {
    "weights": r"((criteri(a|on)|normali[sz]ed|relative|ahp|entropy) )?(weight(s|age|ings?)?|importance)"
    r"( (of criteria|in %|%|[(\[].{1,8}[)\]]))?|w_?j|wt\.?|wag[ai]|pesos?|poids|gewicht(e|ung)?|bobot|ağırlık|вес|权重",
    "types": r"(criteri(a|on) )?(types?|impacts?|directions?|goals?|objectives?|signs?)"
    r"|(min|max|cost|gain|benefit) ?/ ?(min|max|cost|gain|benefit)",
    "domains": r"domains?",
    "low": r"(domain )?min(imum|\.)?( value)?|lower bound",
    "high": r"(domain )?max(imum|\.)?( value)?|upper bound",
    "units": r"units?",
    "total": r"(grand )?totals?( \(.*\))?|sum|suma|summe|razem",
    "statistic": r"average|avg|mean|median|std?\.? ?(dev)?|sd|sqrt.*|norm"
    r"|(anti-?|positive |negative )?ideal( best| worst| solution)?|[av][-+*]",
    "remark": r"(sources?|notes?|prepared by)\b.*|[*#`].*|:?-{3,}:?",
}
COLUMN_LABELS = {
    "names": r"names?|alternatives?",
    "identifier": r"(.+[ _]|student|product)?id|((s|sl|sr|serial|row|roll|exp)\.? ?)(no|nr|number)\.?|s/n|code"
    r"|unnamed: 0",
    "numbering": r"#|№|(no|nr|number)\.?|l\.?p\.?|index|row",
    "result": r"rank|wm|wsd|topsis[ _]score",
}
RESULT_COLUMNS = ("wm", "wsd", "I", "A", "R", "rank")
SCORE_LABELS = r"wm|wsd|i|a|r|rank|(topsis|performance)?[ _]?score|topsis|closeness|[sd]i?[-+]|[pc]i"
MAYBE_LABELS = r"year|model|rank|place|position|score"
MAYBE_NAMES = r"alt\.?|option|supplier|model|student|candidate|item|product|alloy"

HINTS = {
    "weights": r".*\b(weights?|importance|gewicht\w*|wag[ai]|pesos?|pesi|poids|pond[eé]ra\w*|bobot|ağırl\w*"
    r"|váh[ay]|vikt|trọng số|kepentingan|вес\w{0,2}|ваг[аи]|وزن|الوزن)\b.*|.*(权重|權重|重み|가중치|น้ำหนัก).*|w",
    "types": r".*\b(ty?ipo|typ|tipe|jenis|sifat|atribut|yönü?|richtung|sens|kierunek|тип)\b.*|.*(类型|方向).*",
    "gain": r"(ma[xk]s?|máx|макс)(\.|im\w*|им\w*)?|benef[ií]ci\w*|bénéfice|nutzen|zysk|stymulanta|fayda|keuntungan"
    r"|manfaat|效益型?|正向|极大型|выгода|lợi ích|مثبت|high(er)? is (good|better)",
    "cost": r"(m[ií]n|мин)(\.|im\w*|им\w*)?|c[ou]sto|coste|coût|kosten|koszt|destymulanta|maliyet|biaya"
    r"|成本型?|[负逆]向|极小型|затраты|chi phí|منفی|low(er)? is (good|better)",
    "criteria": r"([ck]r[iy]t[eéè]r\w*|критер\w*|attributes?|factors?|features?|parameters?|specs?"
    r"|tiêu chí|指标|准则|معیار)( ?[\\/].*)?",
    "rank": r".*\b(rank\w*|rang(ing|king|o|folge)?|place|platz|posi[tczç]\w*|puesto|peringkat"
    r"|sıra\w*|miejsce|место|ранг|رتبه)\b.*|.*(排名|排序|順位|순위).*",
    "score": r".*\b(topsis|closeness|(final|total|overall|weighted) (score|utility)"
    r"|score|skor|wynik|puntuación)\b.*|.*得分.*",
    "distance": r"[sd]_?i?\^?[-+*⁺⁻−].*|.*\b(ideal|separation)\b.*",
}
"""Words that only support other evidence. Unlike the labels above, they never change how a saved file is read."""

PLUS_MINUS = r"±|\+/[-−]|\+-"
UP_TO = r" (?:to|bis|do|à|a|al|hasta|até|ile|sampai|tot|till|до) |[–—~～…÷至到]|\.\.\.?"
RANGE_ENDS = {
    "low": r"lower (bound|limit)|low(er|est)?( end)?|lo|lb|l|m[ií]n(imum)?\.?|from|von|od|desde|de|от|下限",
    "peak": r"most likely|likel(y|iest)|mid(dle)?|m|mode|peak|typical|mean|value|estimate",
    "high": r"upper( bound| limit)?|high(er|est)?( end)?|hi|ub|u|m[aá]x(imum)?\.?|to|bis|do|hasta|à|до|上限",
    "margin": rf"{PLUS_MINUS}|margin of error|uncertainty",
}
"""The words that head the columns of a range."""

_ROW, _COLUMN = (
    re.compile("|".join(f"(?P<{kind}>(?:{words}) ?[:=]?)" for kind, words in labels.items()), re.IGNORECASE | re.DOTALL)
    for labels in (ROW_LABELS, COLUMN_LABELS)
)
_FORMULA_STARTS = ("=", "+", "-", "@")


def shown(cell: str) -> str:
    return cell.replace(TYPED_POINT, ".")


def row_kind(label: str) -> str | None:
    return found.lastgroup if (found := _ROW.fullmatch(label)) else None


def column_kind(header: str) -> str | None:
    return found.lastgroup if (found := _COLUMN.fullmatch(header)) else None


def hints(meaning: str, cell: str) -> bool:
    return len(cell) < 80 and bool(re.fullmatch(HINTS[meaning], cell, re.IGNORECASE))


def guard(name: str) -> str:
    """An apostrophe, as in a spreadsheet, before a name that would be run as a formula or misread."""
    return "'" + name if _is_risky(name.lstrip("'")) else name


def guard_header(name: str) -> str:
    """As `guard`, but a word that is special only as a row's label, such as Weight, is safe above a column."""
    is_word = name[:1].isalpha() and name == name.strip().strip("\u200b\ufeff")
    return name if is_word and not column_kind(name) and row_kind(name) not in ("low", "high") else guard(name)


def as_text(name: str) -> str:
    """An apostrophe only before a name that a spreadsheet would run as a formula."""
    return "'" + name if name.lstrip().startswith(_FORMULA_STARTS) else name


def unguard(raw: str, trimmed: str) -> str:
    return raw[1:] if raw.startswith("'") and _is_risky(raw.lstrip("'")) else shown(trimmed)


def _is_risky(name: str) -> bool:
    padded = name != name.strip().strip("\u200b\ufeff")
    special = row_kind(name) or column_kind(name) or name.lower() in MISSING
    return padded or name.startswith(_FORMULA_STARTS) or bool(special)
