"""The workbook's formulas, recalculated by LibreOffice after its inputs were changed."""

import os
import re
import shutil
import subprocess
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
from reference import VARIANTS, random_problem

import wmsd_edu as wmsd

SHARED = {
    "ABS",
    "AND",
    "OR",
    "COUNT",
    "IF",
    "INDEX",
    "ISNUMBER",
    "MATCH",
    "MAX",
    "MEDIAN",
    "MIN",
    "NA",
    "ROUND",
    "SQRT",
    "SUM",
    "SUMPRODUCT",
}
NAMES = ["=1+1", "weight", " 007", "Total", "name", "format"]


def problems(rng):
    for k, variant in enumerate([*VARIANTS, *VARIANTS[:6]]):
        table, weights, _ = random_problem(rng, rows=6, columns=4)
        types = ["cost", "gain", "target=30:55.5" if k % 4 < 2 else "gain", "gain"]
        domains = [(1, 100), None, (0, 120), None] if k >= len(VARIANTS) else None
        options = {"domains": domains, "aggregation": "IAR"[k % 3], "tie_decimals": 1 if k % 5 == 0 else None}
        yield pd.DataFrame(table, NAMES, ["=a", "id", "c", "rank"]), weights, types, variant | options


def below(sheet, header, count):
    """The cells under the last cell with this text."""
    cell = [cell for row in sheet.iter_rows(min_col=2) for cell in row if cell.value == header][-1]
    return [sheet.cell(cell.row + 1 + i, cell.column).value for i in range(count)]


def recalculated(folder):
    if not (office := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice is not on PATH.")
    command = [office, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run([*command, "--outdir", folder / "done", *folder.glob("*.xlsx")], check=True, capture_output=True)
    return folder / "done"


def test_changed_inputs_give_what_rank_gives(rng, tmp_path):
    expected, carried = {}, {}
    for k, (table, weights, types, options) in enumerate(problems(rng)):
        path = tmp_path / f"{k}.xlsx"
        wmsd.write_table(wmsd.textbook(wmsd.rank(table, weights, types, **options)), path)
        carried[f"same{k}.xlsx"] = list(openpyxl.load_workbook(path, data_only=True).active.values)
        book = openpyxl.load_workbook(path)  # which saves no values, so all must be worked out
        book.save(tmp_path / f"same{k}.xlsx")
        sheet = book.active
        top = next(cell.row for cell in sheet["A"] if cell.value == "name")
        sheet.cell(top + 2, 2).value = table.iloc[1, 0] = 2.5
        sheet.cell(top + 7, 4).value = weights[2] = 4.25
        sheet.cell(top + 8, 2).value = types[0] = "gain" if k % 2 else "cost"
        sheet.cell(top + 8, 3).value = types[1] = "cost"
        for i in range(6) if k % 3 == 0 else ():
            sheet.cell(top + 1 + i, 5).value = table.iloc[i, 3] = 7.0
        book.save(path)
        expected[path.name] = wmsd.rank(table, weights, types, **options)
    done = recalculated(tmp_path)
    for name, ranking in expected.items():
        sheet, work = openpyxl.load_workbook(done / name, data_only=True).active, wmsd.textbook(ranking)
        columns = {
            "closeness": work.closeness,
            "WM": ranking.wm,
            "WSD": ranking.wsd,
            ranking.aggregation: ranking.scores,
        }
        for header, numbers in columns.items():
            assert below(sheet, header, 6) == pytest.approx(list(numbers), abs=1e-9), (name, header)
        top = [cell.row for cell in sheet["B"] if cell.value == "closeness"][-1]
        assert [sheet.cell(top + 1 + i, 3).value for i in range(6)] == work.ranks.tolist()
        assert sheet["A3"].value == f"First place: {work.ranks.idxmin()}"
        assert wmsd.rank(wmsd.read_table(done / name)).scores == pytest.approx(work.closeness.tolist())
    for name, rows in carried.items():
        again = openpyxl.load_workbook(done / name, data_only=True).active.values
        for before, after in zip(rows, again, strict=True):
            assert list(before) == pytest.approx(list(after[: len(before)]), abs=1e-9), name


def test_it_reads_back_keeps_names_as_text_and_has_a_chart(rng, tmp_path):
    for table, weights, types, options in problems(rng):
        ranking = wmsd.rank(table.round(2), weights.round(2), types, **options)
        wmsd.write_table(wmsd.textbook(ranking), tmp_path / "w.xlsx")
        assert wmsd.read_table(tmp_path / "w.xlsx") == ranking.problem
        cells = [cell for row in openpyxl.load_workbook(tmp_path / "w.xlsx").active.iter_rows() for cell in row]
        assert {cell.data_type for cell in cells if cell.value in ("=1+1", "=a")} == {"s"}
        assert set(re.findall(r"([A-Z.]+)\(", " ".join(c.value for c in cells if c.data_type == "f"))) <= SHARED
    with zipfile.ZipFile(tmp_path / "w.xlsx") as archive:
        assert b"scatterChart" in archive.read("xl/charts/chart1.xml")


def test_the_size_limit_is_stated():
    with pytest.raises(wmsd.InputError, match="1,000 alternatives and 50 criteria"):
        wmsd.textbook(wmsd.rank(np.arange(1001.0)[:, None])).file("xlsx")
