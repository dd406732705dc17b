"""Splits text into cells: CSV and its relatives, Markdown tables, and what R writes."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv as arrow_csv

from ...errors import InputError
from ...text import Caution, quoted
from .. import limits
from ..vocabulary import MAYBE_NAMES, column_kind
from .grid import SAMPLE_ROWS, Grid
from .numerals import looks_numeric
from .range_cells import split_range
from .spaces import is_spaced, spaced_records

DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "space": " "}  # in a tie, the earlier wins
SAMPLE_BYTES = 300_000
_RULE = rb"(?m)^(?=[^\n]*(?:---|:-|-:))(?=[^\n]*[|+])[-|:+= ]+(?=\r?$)"  # under the header of a Markdown table
_BRACKETED = r"[(\[][-−+\d. ]+(?:[,;][-−+\d. ]+)+[)\]]"
_SPACES = " \t\r\n\xa0\u2007\u2009\u202f\u200b\u3000\ufeff"


def split_text(data: bytes, delimiter: str | None) -> Grid:
    """From UTF-8 text. Row i of the grid is row i + 1 as a spreadsheet would number it."""
    if hint := re.match(rb'"?sep=([\t;,|])"?[\t;,]*(?=[\r\n])', data):  # Excel's way to declare a delimiter
        delimiter, data = delimiter or hint[1].decode(), data[hint.end() :]
    if not data or data.isspace():
        raise InputError("The table is empty. It needs a header row and a row for each alternative.")
    sample = data[:SAMPLE_BYTES].decode(errors="ignore").lstrip("\r\n")
    if re.match(r'\s*(\{\s*"[^"\n]*"\s*:|\[\s*(\{\s*"|\[\s*[-"\d]))', sample):
        raise InputError("This is JSON, which is not read as a table. Save the table as CSV, TSV, XLSX, XLS or ODS.")
    delimiter = _checked(delimiter) if delimiter else _likeliest(sample)
    if delimiter == " ":
        raw = _columns(spaced_records(data.decode()))
        return Grid(raw, list(map(trimmed, raw)), delimiter)
    if delimiter == "|" and re.search(_RULE, data[:SAMPLE_BYTES]):
        data = re.sub(_RULE, b"", data).replace(b"**", b"")
    if '"' not in sample and _whole_cells(sample, delimiter) != sample and b'"' not in data:
        data, sample = _whole_cells(data.decode(), delimiter).encode(), _whole_cells(sample, delimiter)
    rows, notes = _sampled(sample, delimiter), []
    width = max(map(len, rows), default=1)
    if _header_is_short(rows, sample.startswith('"'), delimiter):
        data = delimiter.encode() + data.lstrip(b"\r\n")
        note = "The header is one cell shorter than the rows, as R writes it. So the first column was read as names."
        notes.append(note if sample.startswith('"') else Caution(f"{note} If the last header is missing, add it."))
    lines = (data.count(b"\n") or data.count(b"\r")) + (not data.endswith((b"\n", b"\r")))
    limits.check_shape(lines, width)
    raw = _split_regular(data, delimiter, width, lines) or _split_any(data, delimiter)
    return Grid(raw, list(map(trimmed, raw)), delimiter, tuple(notes), crlf=data.endswith(b"\r\n"))


def _whole_cells(text: str, delimiter: str) -> str:
    """Quotes a range such as (4, 5, 7), if it holds the delimiter. (1,250) alone may be a negative number."""
    cell = re.compile(rf"(?<![^\n{re.escape(delimiter)}]) *({_BRACKETED}) *(?![^\r\n{re.escape(delimiter)}])")
    cells = cell.findall(text) if delimiter in ",;" and ("(" in text or "[" in text) else []
    return cell.sub(r'"\1"', text) if any(delimiter in one and not looks_numeric(one) for one in cells) else text


def _likeliest(sample: str) -> str:
    sample = re.sub(_BRACKETED, "0", sample)
    delimiter = max("\t;,|", key=lambda d: _fit(sample, d))
    return " " if is_spaced(sample.splitlines()[:SAMPLE_ROWS], delimiter) else delimiter


def _header_is_short(rows: list[list[str]], is_quoted: bool, delimiter: str) -> bool:
    """Between commas, rows may also be longer because a comma split a number. R quotes its header there."""
    header, *body = [row for row in rows if row] or [[]]
    if not body or not all(header) or any(map(looks_numeric, header)) or (delimiter == "," and not is_quoted):
        return False
    if column_kind(header[0]) == "names" or re.fullmatch(MAYBE_NAMES, header[0], re.IGNORECASE):
        return is_quoted and all(len(row) == len(header) + 1 and row[0].isdigit() for row in body)
    filled = all(len(row) == len(header) + 1 and row[0] and row[-1] for row in body)
    return filled and len(header) > 1 - is_quoted and any(map(looks_numeric, body[0]))


def trimmed(column: pa.Array) -> pa.Array:
    """Read as signed bytes, spaces and everything beyond ASCII are at most 32. Most columns have neither."""
    text = np.frombuffer(column.buffers()[2] or b"", dtype=np.int8)
    return column if text.min(initial=127) > 32 else pc.utf8_trim(column, _SPACES)


def _checked(delimiter: str) -> str:
    delimiter = DELIMITERS.get(delimiter.lower(), delimiter.replace("\\t", "\t"))
    if len(delimiter) != 1 or not delimiter.isascii() or delimiter in '"\r\n\0':
        raise InputError(f"The delimiter {quoted(delimiter)} cannot be used. Give one character, 'tab' or 'space'.")
    return delimiter


def _sampled(sample: str, delimiter: str) -> list[list[str]]:
    try:
        return list(
            islice(csv.reader(io.StringIO(sample, None), delimiter=delimiter, skipinitialspace=True), SAMPLE_ROWS)
        )
    except csv.Error:
        return []


def _fit(sample: str, delimiter: str) -> tuple[float, int]:
    """How well a delimiter explains the text: the rows that it parts into numbers, then all that it parts."""
    rows = [row[:50] for row in _sampled(sample, delimiter) if len(row) > 1]
    cells = ([cell.strip(_SPACES) for cell in row] for row in rows)
    with_numbers = [row for row in cells if any(map(looks_numeric, row)) or any(map(split_range, row))]
    # Quotation marks left in a row suggest a cut through a quoted cell, and commas also stand inside numbers.
    fit = sum(0.4 if '"' in "".join(row) else 1 for row in with_numbers)
    return fit * (0.6 if delimiter == "," else 1), len(rows)


def _split_regular(data: bytes, delimiter: str, width: int, lines: int) -> list[pa.Array] | None:
    """The fast way, for a file with one row to a line and equally many cells in each."""
    if b'"' in data and (f'{delimiter} "'.encode() in data or b'\n "' in data or data.count(b'"') % 2):
        return None
    names = list(map(str, range(width)))
    copy = pa.BufferOutputStream()  # Arrow's threads can outlive Python, and would abort on freeing Python's bytes
    copy.write(data)
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(copy.getvalue()),
            arrow_csv.ReadOptions(column_names=names),
            arrow_csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
        )
    except pa.ArrowInvalid:
        return None
    return [column.combine_chunks() for column in table.columns] if len(table) == lines else None


def _split_any(data: bytes, delimiter: str) -> list[pa.Array]:
    try:
        return _columns(_records(data, delimiter, strict=True))
    except csv.Error:  # stray quotes, which are harmless as long as none swallows a line
        return _columns(_records(data, delimiter, strict=False))


def _records(data: bytes, delimiter: str, strict: bool) -> Iterator[list[str]]:
    text = io.TextIOWrapper(io.BytesIO(data), encoding="utf-8", newline="")
    reader, count = csv.reader(text, delimiter=delimiter, skipinitialspace=True, strict=strict), 0
    try:
        for count, record in enumerate(reader, 1):
            if not strict and reader.line_num > count:
                raise InputError(f"A quotation mark in row {count} is never closed. Close it or remove it.")
            yield record
    except csv.Error:
        if strict:
            raise
        raise InputError(f"A cell in row {count + 1} runs on and on. Look for an unclosed quotation mark.") from None


def _columns(records: Iterator[list[str]]) -> list[pa.Array]:
    chunks: list[list[pa.Array]] = []
    height, width = 0, 1
    while rows := list(islice(records, 2000)):
        width = max(width, *map(len, rows))
        limits.check_shape(height + len(rows), width)
        chunks += [[pa.repeat("", height)] for _ in range(width - len(chunks))]
        padded = (row + [""] * (width - len(row)) for row in rows)
        for column, cells in zip(chunks, zip(*padded, strict=True), strict=True):
            column.append(pa.array(cells, pa.string()))
        height += len(rows)
    return [pa.concat_arrays(column) for column in chunks]
