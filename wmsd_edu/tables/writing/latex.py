"""Text and tables for LaTeX. Latin letters need no package; a file with other scripts says what they need."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from fontTools.unicodedata import ot_tags_from_script
from rich.cells import cell_len

from ...text import listed, one_line
from .scripts import script_and_font, script_code

PAGE_LINES = 32
_NAME_EMS, _HEADER_EMS = 12, 6
_IN_T1 = r"{{\fontencoding{{T1}}\selectfont{}}}"  # an encoding that LaTeX always has, though it does not start in it
_T1_SIGNS = {"đ": "dj", "Đ": "DJ", "ð": "dh", "Ð": "DH", "þ": "th", "Þ": "TH", "ŋ": "ng", "Ŋ": "NG"}
_T1_SIGNS |= {"«": "guillemotleft", "»": "guillemotright", "‹": "guilsinglleft", "›": "guilsinglright"}
_T1_SIGNS |= {"„": "quotedblbase", "‚": "quotesinglbase"}
_LETTERS = {"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O", "ł": "l", "Ł": "L", "ı": "i"}
_MATHS = {"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "−": "-", "∞": r"\infty", "√": r"\surd", "′": "'"}
_ESCAPES = {
    **{character: "\\" + character for character in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}", "`": r"\textasciigrave{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}", "*": "{*}"},
}
_SIGNS = {
    **{"ʻ": "{`}", "ʼ": "{'}", "\u200b": "", "\ufeff": "", "\u202f": r"\,", "\u2009": r"\,"},
    **{"ħ": r"\mbox{\rlap{\raise.1ex\hbox{\={}}}h}", "Ħ": r"\mbox{\rlap{\rule[1.2ex]{.75em}{.04em}}H}"},
    **{sign: _IN_T1.format("\\" + command) for sign, command in _T1_SIGNS.items()},
    **{letter: rf"{{\{command}}}" for letter, command in _LETTERS.items()},
    **{sign: f"${command}$" for sign, command in _MATHS.items()},
}
_BUILT_IN = "\xa0\xad¡¢£¤¥¦§¨©ª¬®¯°±²³´µ¶·¸¹º¼½¾¿×÷–—‘’“”†‡•…‰€₫₦₩₱№™℃←↑→↓"
_ABOVE = dict(zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c", "`'^~=u.\"rHv", strict=True))
_BELOW = {"\u0323": r"\d", "\u0326": r"\textcommabelow", "\u0327": r"\c", "\u0328": r"\k", "\u0331": r"\b"}
_HOOK, _HORN = "\u0309", "\u031b"


def latex_text(name: str) -> str:
    """With LaTeX's special signs escaped. `latex_file` deals with what is not ASCII."""
    return "".join(_ESCAPES.get(character, character) for character in unicodedata.normalize("NFC", one_line(name)))


def _for_pdflatex(character: str) -> str:
    """Commands for a character, or the character itself if it needs none or there are none."""
    if character in _SIGNS or character in _BUILT_IN:
        return _SIGNS.get(character, character)
    plain = unicodedata.normalize("NFKC", character)
    if plain.isascii() and plain.strip():
        place = re.match("<(sub|super)>", unicodedata.decomposition(character))
        return rf"\text{place[1]}script{{{latex_text(plain)}}}" if place else latex_text(plain)
    base, *marks = list(unicodedata.normalize("NFD", character))
    is_latin = (base.isascii() and base.isalpha()) or base in _LETTERS
    return _accented(base, marks) if is_latin and set(marks) <= {*_ABOVE, *_BELOW, _HOOK, _HORN} else character


def _accented(base: str, marks: list[str]) -> str:
    """LaTeX has no hook, no horn and no second accent, which Vietnamese needs, so those are put together."""
    above = [mark for mark in marks if mark in _ABOVE or mark == _HOOK]
    letter = rf"\{base}" if base in "ij" and above else _SIGNS.get(base, base)
    for level, mark in enumerate(above):
        if mark in _ABOVE and not level:
            letter = rf"\{_ABOVE[mark]}{{{letter}}}"
        else:
            sign = r"\raise.6ex\hbox{\scriptsize'}" if mark == _HOOK else rf"\{_ABOVE[mark]}{{}}"
            height = 0.45 * level + 0.6 * base.isupper()
            letter = rf"\mbox{{\ooalign{{{letter}\crcr\hidewidth\raise{height:.2f}ex\hbox{{{sign}}}\hidewidth}}}}"
    for mark in marks:
        letter = f"{_BELOW[mark]}{{{letter}}}" if mark in _BELOW else letter
    if _HORN in marks:
        letter += rf"\kern-.17em\raise{0.1 if base.isupper() else -0.3}ex\hbox{{'}}\kern-.06em{{}}"
    return _IN_T1.format(letter) if "\u0328" in marks else letter


def latex_file(document: str) -> str:
    """The document for pdfLaTeX if that can set it; otherwise as it is, below a comment on what it needs."""
    commands = {character: _for_pdflatex(character) for character in sorted(set(document)) if not character.isascii()}
    others = [
        character for character, command in commands.items() if not command.isascii() and command not in _BUILT_IN
    ]
    if not others:
        return document.translate(str.maketrans(commands))
    scripts, fonts = dict.fromkeys(script_and_font(character)[0] for character in others), {}
    for character in commands:
        script, font = script_and_font(character)
        shaped = font == f"Noto Sans {script}"
        fonts[font] = f'"{font}:mode=harf;' + f"script={_shaper(character)};" * shaped + '",'
    lines = [
        f"pdfLaTeX cannot set some characters here ({listed(scripts, 200)}). Compile with LuaLaTeX.",
        f"Install these fonts: {listed({'Noto Sans': ''} | fonts, 200)}.",
        "Copy the next lines to your preamble, without the % signs.",
        r"\usepackage[english,bidi=basic]{babel}",
        r"\usepackage{fontspec}",
        r'\directlua{luaotfload.add_fallback("names", {',
        *(f"  {entry}" for entry in fonts.values()),
        "})}",
        r"\setmainfont{Noto Sans}[RawFeature={fallback=names}]",
    ]
    return "".join(f"% {line}\n" for line in lines) + document


def _shaper(character: str) -> str:
    return ot_tags_from_script(script_code(character))[-1].strip()


def tabulars(header: Sequence[str], rows: Sequence[Sequence[str]], align: str) -> Iterator[str]:
    """The table in parts that each fit on a page. Long texts are broken into lines."""
    top, top_lines = _row(header, _HEADER_EMS)
    parts: list[list[str]] = [[]]
    used = top_lines - 1
    for row in rows:
        text, lines = _row(row, _NAME_EMS)
        if parts[-1] and used + lines > PAGE_LINES:
            parts.append([])
            used = top_lines - 1
        parts[-1].append(text)
        used += lines
    for part in parts:
        yield "\n".join(
            [rf"\begin{{tabular}}{{{align}}}", r"\hline", top, r"\hline", *part, r"\hline", r"\end{tabular}"]
        )


def _row(cells: Sequence[str], ems: int) -> tuple[str, int]:
    """A row, and the most lines that it may take. An em holds about two letters."""
    texts, lines = [], 1
    for cell in cells:
        text = latex_text(cell)
        if len(cell) > ems and cell_len(cell) > 2 * ems:
            text = rf"\parbox[t]{{{ems}em}}{{\raggedright\hspace{{0pt}}{text}\strut}}"
            lines = max(lines, 1 + int(cell_len(cell) / (1.5 * ems)))
        texts.append(text)
    return " & ".join(texts) + r" \\", lines
