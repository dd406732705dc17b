"""Prints one sheet of the workbook on standard input: a line of JSON about it, then its cells as CSV.

It runs as a process of its own, with capped memory. A damaged or hostile workbook can make the parser ask
for gigabytes and abort, and that must not take the caller down. It imports nothing from this package.
"""

import csv
import io
import json
import sys
from contextlib import suppress

from python_calamine import CalamineWorkbook, SheetVisibleEnum


def as_text(cell: object, point: str) -> str:
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0").replace(".", point)
    return str(cell).replace("\0", " ")


def main(wanted: str, most_cells: int, memory: int, point: str) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    names = book.sheet_names
    if not wanted:
        candidates = [sheet.name for sheet in book.sheets_metadata if sheet.visible == SheetVisibleEnum.Visible]
    elif wanted not in names and wanted.isdecimal():
        candidates = [name for number, name in enumerate(names, 1) if number == int(wanted)]
    else:
        candidates = [name for name in names if name == wanted]
    sheets = map(book.get_sheet_by_name, candidates)
    sheet = next((sheet for sheet in sheets if sheet.end or wanted), None)
    shape = [last + 1 for last in sheet.end] if sheet and sheet.end else [0, 0]
    with io.TextIOWrapper(sys.stdout.buffer, encoding="utf-8", errors="replace", newline="") as out:
        print(json.dumps({"sheets": names, "chosen": sheet and sheet.name, "shape": shape}), file=out)
        if sheet and 0 < shape[0] * shape[1] <= most_cells:
            rows = ([""] * (shape[1] - len(row)) + [as_text(c, point) for c in row] for row in sheet.iter_rows())
            csv.writer(out, delimiter="\t").writerows(rows)


if __name__ == "__main__":
    main(*json.loads(sys.argv[1]))
