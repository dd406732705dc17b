"""From a text file's bytes, in whatever encoding, to UTF-8."""

import codecs
import re
import unicodedata
from itertools import pairwise

from charset_normalizer import from_bytes

from ...errors import InputError
from ...text import quoted

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_LATIN_PAGES = ["cp1252", "cp1250", "mac_roman", "cp850"]
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gb18030", "cp949", "big5", "koi8_r"]
_USUAL_SIGNS = "€£¥°²³µ±·×–—‘’“”„«»…®™©\xa0"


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
        encoding = _legacy(data)
        text = data.decode(encoding, errors="replace")
        notes.append(f"The file is not UTF-8 and was read as {encoding}. If names look wrong, set --encoding.")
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


def _legacy(data: bytes) -> str:
    """A guess at the code page.

    charset-normalizer recognises other scripts well. A Latin table has too few accents for its statistics,
    so there the page that gives the fewest implausible words wins.
    """
    words = re.findall(rb"[A-Za-z\x80-\xff]*[\x80-\xff][A-Za-z\x80-\xff]*", data[:200_000])[:2000]
    sample = b" ".join(words)
    if sum(byte > 127 for byte in sample) > 0.6 * len(sample) and max(map(len, words), default=0) > 3:
        best = from_bytes(sample, cp_isolation=_OTHER_PAGES).best()
        if best is not None:
            return best.encoding
    return min(_LATIN_PAGES, key=lambda page: sum(_oddness(word.decode(page, "replace")) for word in words))


def _oddness(word: str) -> int:
    strange = sum(not (c.isalpha() or c in _USUAL_SIGNS or unicodedata.category(c) == "Sc") for c in word)
    sign_in_word = len(re.findall(r"[³£¥±](?=[^\W\d])|(?<=[^\W\d]{2})[³£¥±]", word))
    capital_inside = any(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(word))
    return 2 * strange + sign_in_word + capital_inside
