"""Numbers as people write them: with signs, separators, currencies and units, a column at a time."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from ...numeric.kernels import Array
from ..vocabulary import MISSING, PLUS_MINUS, TYPED_POINT, UP_TO

Mask: TypeAlias = NDArray[np.bool_]

CURRENCY = "[A-Z]{0,2}[$€£¥₹₽₩₺₴₪฿₱₦₫]|RM|AED|USD|EUR|GBP|PLN|CHF|INR|JPY|CNY|CZK|SEK|NOK|DKK|Rs\\.?|Rp\\.?|zł|kr\\.?"
_SPACE = " \xa0\u202f\u2009"

# The patterns serve both Python's re, for single cells, and Arrow's RE2, for whole columns.
_NUMBER = (
    rf"^(?P<open>\()?(?P<sign>[-+−–])?[{_SPACE}]?(?P<before>{CURRENCY}|%)?[{_SPACE}]*(?P<late_sign>[-−–])?"
    rf"(?P<digits>[0-9](?:[0-9.,'’{TYPED_POINT}{_SPACE}]*[0-9])?\.?|[.,][0-9]+)(?P<exponent>[eE][-+]?[0-9]+)?"
    rf"[{_SPACE}]*(?P<after>/ ?[0-9]+|[^-0-9.,;:+()|\t{_SPACE}](?:[^-0-9,;:+()|\t]|/100|O2){{0,14}}[23]?)?"
    r"(?:[,./]-)?(?P<close>\))?$"
)
# Thousands are grouped in threes, or as in India (12,34,567).
_WELL_FORMED = {
    decimal: rf"^(?:[0-9]*|[1-9][0-9]{{0,2}}(?:(?:[{group}'’{_SPACE}][0-9]{{3}})+"
    rf"|(?:[{group}][0-9]{{2}})+[{group}][0-9]{{3}}))(?:[{decimal}{TYPED_POINT}][0-9]*)?$"
    for decimal, group in ((".", ","), (",", "."))
}
_LIKE_THOUSANDS = r"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$"
# A unit may end in 2 or 3, but "1 to 3" is not 1 of some unit.
_RANGE = rf"(?i)({PLUS_MINUS}|{UP_TO}) ?[23]\)?$".replace(" ", f"[{_SPACE}]")

_OTHER_DIGIT = r"[^\P{Nd}0-9]"
_OTHER_SIGNS = str.maketrans("٫٬٪．，％－＋", TYPED_POINT + "'%.,%-+")


def latin(cell: str) -> str:
    """With the digits of any script, and the signs that go with them, as 0 to 9 and theirs."""
    if cell.isascii():
        return cell
    return re.sub(r"\d", lambda digit: str(unicodedata.decimal(digit[0])), cell).translate(_OTHER_SIGNS)


def looks_numeric(cell: str) -> bool:
    cell = latin(cell)
    if cell.isascii() and cell.replace(".", "", 1).isdigit():
        return True
    found = len(cell) < 400 and not re.search(_RANGE, cell) and re.match(_NUMBER, cell)
    return bool(found and any(re.match(pattern, found["digits"]) for pattern in _WELL_FORMED.values()))


def unit_of(number: str) -> str:
    found = re.match(_NUMBER, number)
    return f"{found['before'] or ''} {found['after'] or ''}".strip() if found else ""


def _mask(flags: Any) -> Mask:
    return flags.fill_null(False).to_numpy(zero_copy_only=False)


@dataclass(frozen=True, eq=False)
class Numerals:
    """What can be said about a column's cells, under either decimal sign."""

    cells: pa.Array

    @cached_property
    def missing(self) -> Mask:
        if self._plain is not None:
            return np.zeros(len(self.cells), dtype=bool)
        return _mask(pc.is_in(pc.utf8_lower(self.cells), pa.array(MISSING)))

    @cached_property
    def numeric(self) -> Mask:
        if self._plain is not None:
            return ~self.missing
        like_a_number = _mask(pc.match_substring_regex(self._latin, _NUMBER))  # much cheaper than taking cells apart
        return self.fits(".") | self.fits(",") if like_a_number.any() else like_a_number

    @cached_property
    def evidence(self) -> dict[str, int]:
        """For each decimal sign, how many cells can be read with it and not with the other."""
        if self._plain is not None:
            return {sign: int(sign == self._sign and bool(self._separated) and not self.doubtful) for sign in ".,"}
        point, comma = self.fits("."), self.fits(",")
        return {".": int((point & ~comma).sum()), ",": int((comma & ~point).sum())}

    @cached_property
    def doubtful(self) -> str | None:
        """A cell such as 1,250, whose value depends on the decimal sign, if the column has one."""
        if self._plain is not None:
            alike = self._separated and _mask(pc.match_substring_regex(self._separated, _LIKE_THOUSANDS)).all()
            return self._separated[0].as_py() if alike else None
        separated = _mask(pc.match_substring_regex(self._part("digits"), "[.,]"))
        rows = np.flatnonzero(separated & self.fits(".") & self.fits(","))
        return self.cells[rows[0]].as_py() if len(rows) else None

    @cached_property
    def units(self) -> dict[str, int]:
        """Each unit that occurs, "" for none, with the first row that has it. A bare zero needs no unit."""
        if self._plain is not None:
            return {"": 0}
        unit = pc.utf8_trim_whitespace(pc.binary_join_element_wise(self._part("before"), self._part("after"), " "))
        bare_zero = pc.and_(pc.equal(unit, ""), pc.match_substring_regex(self._part("digits"), "^[0.,]+$"))
        rows = np.flatnonzero(self.numeric & ~_mask(bare_zero))
        encoded = unit.take(rows).dictionary_encode()
        codes, firsts = np.unique(encoded.indices.to_numpy(), return_index=True)
        return dict(zip(encoded.dictionary.take(codes).to_pylist(), rows[firsts].tolist(), strict=True))

    def fits(self, decimal: str) -> Mask:
        return self._fitting[decimal]

    def values(self, decimal: str) -> Array:
        """NaN wherever a cell is not a number under this decimal sign."""
        if self._plain is not None and (decimal == self._sign or self._sign == TYPED_POINT or not self._separated):
            return self._plain
        digits = pc.replace_substring_regex(self._part("digits"), f"[^0-9{decimal}{TYPED_POINT}]", "")
        digits = pc.replace_substring_regex(digits, f"[,{TYPED_POINT}]", ".")
        text = pc.binary_join_element_wise(digits, self._part("exponent"), "")
        sizes = pc.cast(pc.if_else(self.fits(decimal), text, "nan"), pa.float64()).to_numpy()
        signs = pc.binary_join_element_wise(self._part("open"), self._part("sign"), self._part("late_sign"), "")
        return np.where(_mask(pc.match_substring_regex(signs, "[^+]")), -sizes, sizes)

    def guessed(self) -> Array:
        """The values under the likelier decimal sign. They serve as evidence, and are never ranked."""
        first, second = sorted(".,", key=lambda sign: -self.evidence[sign])
        values = self.values(first)
        values = np.where(np.isnan(values), self.values(second), values) if self.evidence[second] else values
        return np.where(abs(values) < 1e100, values, np.nan)

    @cached_property
    def _latin(self) -> pa.Array:
        ascii_only = np.frombuffer(self.cells.buffers()[2] or b"", dtype=np.int8).min(initial=0) >= 0
        if ascii_only or not pc.any(pc.match_substring_regex(self.cells, _OTHER_DIGIT)).as_py():
            return self.cells
        return pa.array(map(latin, self.cells.to_pylist()), pa.string())

    @cached_property
    def _sign(self) -> str:
        """The decimal sign to try first."""
        first = "".join(self.cells[:200].to_pylist())
        return next((sign for sign in (TYPED_POINT, ",") if sign in first), ".")

    @cached_property
    def _plain(self) -> Array | None:
        """The values, if every cell is bare digits with that sign. This is the fast way."""
        if self._sign != "." and pc.any(pc.match_substring(self.cells, ".")).as_py():
            return None
        try:
            for cells in (self.cells[:20], self.cells):  # a failure is found sooner in a few cells
                pointed = cells if self._sign == "." else pc.replace_substring(cells, self._sign, ".")
                values = pc.cast(pointed, pa.float64()).to_numpy()
        except pa.ArrowInvalid:
            return None
        return values if np.isfinite(values).all() else None

    @cached_property
    def _separated(self) -> pa.Array:
        """Cells with that sign: the first few if those settle what it means, and otherwise all."""
        for cells in (self.cells[:200], self.cells):
            separated = cells.filter(pc.match_substring(cells, self._sign))
            if not _mask(pc.match_substring_regex(separated, _LIKE_THOUSANDS)).all():
                break
        return separated

    @cached_property
    def _parts(self) -> pa.Array:
        return pc.extract_regex(self._latin, _NUMBER)

    def _part(self, name: str) -> pa.Array:
        return pc.struct_field(self._parts, name)

    @cached_property
    def _fitting(self) -> dict[str, Mask]:
        # Brackets, an accountant's minus sign, must come as a pair, and a number has one sign at most.
        opened, closed, sign, late = (
            _mask(pc.not_equal(self._part(p), "")) for p in ("open", "close", "sign", "late_sign")
        )
        sound = (opened == closed) & (opened.astype(int) + sign + late <= 1)
        sound &= ~_mask(pc.match_substring_regex(self._latin, _RANGE))
        return {
            decimal: sound & _mask(pc.match_substring_regex(self._part("digits"), pattern))
            for decimal, pattern in _WELL_FORMED.items()
        }
