"""Columns that only spaces part, as R and printed tables have them."""

import re
from collections.abc import Iterator
from itertools import takewhile
from statistics import mode

from ...errors import InputError
from ...text import quoted
from .numerals import looks_numeric
from .range_cells import split_range


def is_spaced(lines: list[str], delimiter: str) -> bool:
    """Whether spaces explain the lines better than the likeliest other delimiter does."""
    lines = [line.strip() for line in lines if line.strip()]
    numeric = [line for line in lines if len(_cells(line)) > 1 and _numbers_at_end(_cells(line))]
    if 2 * len(numeric) < len(lines) or all(map(split_range, numeric)):
        return False
    if 2 * sum(delimiter in line for line in lines) >= len(lines) and (delimiter != "," or "," in lines[0]):
        return False
    if any(re.search(r", |\D,", line) for line in numeric):
        return False
    if all(map(looks_numeric, numeric)) and not any("  " in line for line in numeric):
        if len(_cells(lines[0])) == 1:
            return False
        raise InputError(
            f"{quoted(numeric[0])} could be {len(_cells(numeric[0]))} numbers, or one with spaces between its "
            "thousands. For the first, use --delimiter space. For the second, use --delimiter tab."
        )
    return True


def spaced_records(text: str) -> Iterator[list[str]]:
    """A name may hold spaces, and the header may lack a cell for the names."""
    rows = [_cells(line) for line in text.splitlines()]
    filled = [row for row in rows if row]
    wide = [re.split(r"\s{2,}", line.strip()) if line.strip() else [] for line in text.splitlines()]
    if '"' not in text and len({len(row) for row in wide[1:] if row}) == 1 and min(map(len, filter(None, wide))) > 1:
        rows = wide if len(wide[0]) >= len(wide[-1]) - 1 else rows
    elif len({len(row) for row in filled[1:]}) > 1:
        count = mode(map(_numbers_at_end, filled[1:]))
        rows = [[" ".join(r[:-count]), *r[-count:]] if 0 < count <= _numbers_at_end(r) < len(r) else r for r in rows]
    header, *body = [row for row in rows if row]
    if body and len(header) == len(body[0]) - 1 and not any(map(looks_numeric, header)):
        if len({row[0] for row in body}) < len(body):  # "Plan 1" and "Plan 2" are names
            rows = [row if row is header or not row else [" ".join(row[:2]), *row[2:]] for row in rows]
        else:
            header.insert(0, "")
    elif body and len(header) > len(body[0]) and len({len(row) for row in body}) == 1:
        raise InputError(
            f"The header has {len(header)} words, but the rows have {len(body[0])} cells. "
            "Put each header that holds a space in quotation marks, or save the table as CSV."
        )
    return iter(rows)


def _cells(line: str) -> list[str]:
    return [in_quotes or bare for in_quotes, bare in re.findall(r'"([^"]*)"|([^ \t]+)', line)]


def _numbers_at_end(cells: list[str]) -> int:
    return len(list(takewhile(looks_numeric, reversed(cells))))
