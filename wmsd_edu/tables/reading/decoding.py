"""From a text file's bytes, in whatever encoding, to UTF-8."""

import codecs
import re
import unicodedata
from itertools import pairwise

from ...errors import InputError
from ...text import quoted

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_WESTERN = "àâæçéèêëîïôœùûü äöüßé áéíñóúü áàâãçéêíóôõú àèéìòù åäöé æøåé áæðéíóöúýþ àçèéíïòóúü äõöüšž"
_LATIN_PAGES = {  # the likeliest first, each with the accented letters of its languages
    "cp1252": _WESTERN,
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ äöüß",
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
    "cp1254": "âçğıİöşü",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž äõöüšž",
}
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950", "koi8_r"]
_USUAL_SIGNS = "€£¥°²³µ±·×–—‘’“”„«»…®™©\xa0"
_STRAY = re.compile("[\udc80-\udcff]")


def as_utf8(data: bytes, encoding: str | None, notes: list[str]) -> bytes:
    if encoding is None and data.isascii() and b"\0" not in data:
        return data
    encoding = encoding or _marked(data)
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"The encoding {quoted(encoding)} is unknown. Try utf-8, utf-16 or cp1252.") from None
    except ValueError as error:
        if encoding:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise InputError(f"Line {line} is not valid {encoding}. Name the right one with --encoding.") from None
        text = _guessed(data, notes)
    if "\0" in text:
        raise InputError("This is neither text nor a workbook. Save the table as CSV, XLSX, XLS or ODS.")
    return text.lstrip("\ufeff").encode(errors="replace")


def _marked(data: bytes) -> str | None:
    """What a byte-order mark says, or the zero bytes of UTF-16 without one."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:4000:2].count(0), data[1:4000:2].count(0)
    if max(even, odd) > len(data[:4000]) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _guessed(data: bytes, notes: list[str]) -> str:
    """The text of a file that is not valid UTF-8."""
    start = max(0, next(re.finditer(rb"[\x80-\xff]", data)).start() - 100)
    words = [word for word in re.findall(rb"[@-~\x80-\xff]+", data[start : start + 200_000]) if not word.isascii()]
    if not _is_nearly_utf8(words):
        page = _code_page(list(dict.fromkeys(words))[:2000])
        notes.append(f"The file is not UTF-8 and was read as {page}. If names look wrong, set --encoding.")
        return data.decode(page, errors="replace")
    text = data.decode(errors="surrogateescape")
    line = text.count("\n", 0, next(_STRAY.finditer(text)).start()) + 1
    notes.append(
        f"The file was read as UTF-8, but some bytes are not UTF-8. The first is in line {line}. "
        "They were read as cp1252. If names look wrong, correct them or set --encoding."
    )
    return _STRAY.sub(lambda stray: stray[0].encode(errors="surrogateescape").decode("cp1252", "replace"), text)


def _is_nearly_utf8(words: list[bytes]) -> bool:
    """In a code page, a few bytes form UTF-8 by chance, but they seldom make up whole words."""
    texts = [word.decode(errors="surrogateescape") for word in words]
    good = sum(not character.isascii() for text in texts if not _STRAY.search(text) for character in text)
    return good >= len(_STRAY.findall("".join(texts)))


def _code_page(words: list[bytes]) -> str:
    """A guess at the code page.

    chardet recognises other scripts well. A Latin table has too few accents for its statistics,
    so there the spelling decides first, and chardet only between pages that fit equally well.
    """
    sample = b" ".join(words)
    odd = {page: sum(_oddness(word.decode(page, "replace")) for word in words) for page in _LATIN_PAGES}
    usual = min(_LATIN_PAGES, key=odd.__getitem__)
    fitting = [page for page in _LATIN_PAGES if odd[page] == odd[usual] and _is_one_language(sample, page)]
    others = [page for page in _OTHER_PAGES if not re.search("[\ue000-\uf8ff]", sample.decode(page, "replace"))]
    if sum(byte > 127 for byte in sample) > 0.6 * len(sample) and max(map(len, words)) > 3:
        return _likeliest(sample, others)
    if odd[usual] and re.search(rb"[\x80-\xff]{2}", sample):
        return _likeliest(sample, [usual, *fitting, *others])
    if re.search("[ðþýÐÞÝ]", sample.decode(usual, "replace")):  # Icelandic, or more often Turkish
        return _likeliest(sample, [usual, *fitting])
    if usual in fitting or not fitting:
        return usual
    is_latvian = "cp1257" in fitting and re.search("ç[b-df-np-tvz]", sample.decode(usual, "replace"))  # ē, read as ç
    if not is_latvian and all(_is_one_language(word, usual) for word in words):  # names from several countries, perhaps
        return usual if len(words) < 6 else _likeliest(sample, [usual, *fitting])
    return _likeliest(sample, fitting)


def _likeliest(sample: bytes, pages: list[str]) -> str:
    import chardet

    found = chardet.detect(sample, include_encodings=pages, no_match_encoding=pages[0], compat_names=False)
    return found["encoding"] or pages[0]


def _is_one_language(sample: bytes, page: str) -> bool:
    letters = {c for c in sample.decode(page, "replace") if c.isalpha() and not c.isascii() and c not in "µºª"}
    return any(letters <= {*alphabet, *alphabet.upper()} for alphabet in _LATIN_PAGES[page].split())


def _oddness(word: str) -> int:
    strange = sum(not (c.isalpha() or c in _USUAL_SIGNS or unicodedata.category(c) == "Sc") for c in word)
    sign_in_word = len(re.findall(r"[³£¥±](?=[^\W\d])|(?<=[^\W\d]{2})[³£¥±]", word))
    capital_inside = any(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(word))
    return 2 * strange + sign_in_word + capital_inside
