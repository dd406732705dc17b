"""Which script a character belongs to, and which free font has it."""

from fontTools import unicodedata

_EAST_ASIAN = {"Hani": "Chinese", "Bopo": "Chinese", "Hira": "Japanese", "Kana": "Japanese", "Hang": "Korean"}


def script_code(character: str) -> str:
    """Four letters, as in ISO 15924. A sign that only a few scripts use counts as theirs."""
    codes = unicodedata.script_extension(character)
    own = unicodedata.script(character)
    return own if own in codes else min(codes & _EAST_ASIAN.keys() or codes & {"Latn", "Arab", "Deva"} or codes)


def script_and_font(character: str) -> tuple[str, str]:
    code = script_code(character)
    if code in _EAST_ASIAN or "\uff00" <= character <= "\uffef":
        return _EAST_ASIAN.get(code, "Chinese"), "Noto Sans CJK SC"
    if code in ("Zyyy", "Zinh", "Zzzz"):
        if unicodedata.category(character) == "Sm":
            return "symbols", "Noto Sans Math"
        is_picture = unicodedata.category(character) == "So" and character >= "\u2300"
        return "symbols", "Symbola" if is_picture else "Noto Sans"
    name = unicodedata.script_name(code)
    return name, "Noto Sans" if code in ("Latn", "Grek", "Cyrl") else f"Noto Sans {name}"
