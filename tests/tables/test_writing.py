import csv
import json
import os
import re
import shutil
import subprocess

import numpy as np
import openpyxl
import pandas as pd
import pytest
from reference import FILES

import wmsd_edu as wmsd

NAMES = ["=SUM(A1)", "@cmd", "-1+2", "a;=1", r"\input{x} 5% & $_^~#", "[1]"]


@pytest.fixture
def ranking():
    table = pd.DataFrame({"+A": [6, 5, 4, 3, 2, 1], "R": [9, 8, 7, 3, 2, 1.5], "rank": [7, 6, 5, 4, 3, 2]}, NAMES)
    return wmsd.rank(table, normalization="vector")


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_our_export_reads_back_without_its_results(tmp_path, ranking, suffix):
    wmsd.write_table(ranking, tmp_path / f"out.{suffix}")
    assert wmsd.read_table(tmp_path / f"out.{suffix}") == ranking.problem
    assert wmsd.read_table(tmp_path / f"out.{suffix}", criteria=["R"]).values[0, 0] == 9


def test_names_stay_text(tmp_path, ranking):
    for suffix in ("csv", "xlsx", "json", "tex"):
        wmsd.write_table(ranking, tmp_path / f"out.{suffix}")
    text = (tmp_path / "out.csv").read_text()
    assert not [cell for row in csv.reader(text.splitlines()) for cell in row if cell[0] in "=+-@"]
    assert '"a;=1"' in text and "vector" in text
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in NAMES]
    document = json.loads((tmp_path / "out.json").read_text())
    assert [row["name"] for row in document["alternatives"]] == NAMES
    assert [row["R"] for row in document["alternatives"]] == list(ranking.scores)
    latex = (tmp_path / "out.tex").read_text()
    assert r"\textbackslash{}input\{x\} 5\% \& \$\_\textasciicircum{}\textasciitilde{}\#" in latex
    assert "vector normalization" in latex


def named(names, criteria=("x", "y")):
    return wmsd.rank(pd.DataFrame(np.random.default_rng(1).random((len(names), len(criteria))), names, criteria))


@pytest.mark.parametrize("name", ["a;b", "a\tb", "a|b"])
def test_whole_numbers_stay_whole_beside_a_quoted_name(tmp_path, name):
    wmsd.write_table(wmsd.rank(pd.DataFrame({"x": [1250, 1], "y": [2.5, 1]}, [name, "c"])), tmp_path / "out.csv")
    assert f'"{name}",1250,2.5,' in (tmp_path / "out.csv").read_text()


@pytest.mark.parametrize(
    ("header", "written"),
    [
        *((header, header) for header in ["Weight,Price", "Weight,Type", "Total,Average", "Units,Notes", "None,NA"]),
        ("ID,Rank", "'ID,'Rank"),
        ("Min,Max.", "'Min,'Max."),
        ("'Weight,=x", "''Weight,'=x"),
    ],
)
def test_a_header_is_guarded_only_where_it_could_be_misread(tmp_path, header, written):
    ranking = named(["a", "Weight", "c"], header.split(","))
    for result in (ranking, ranking.problem):
        wmsd.write_table(result, tmp_path / "out.csv")
        assert (tmp_path / "out.csv").read_text().startswith(f"name,{written}")
        back = wmsd.read_table(tmp_path / "out.csv")
        assert back.criteria == ranking.criteria and sorted(back.names) == ["Weight", "a", "c"]


def test_a_guard_that_a_header_does_not_need_is_still_taken_off():
    assert wmsd.read_table(b"name,'Weight,'Total\r\na,1,2\r\nb,3,1\r\n").criteria == ("Weight", "Total")


def compiled(folder, result, engine="pdflatex"):
    """The log of an article that has only the preamble which the file asks for."""
    if not shutil.which(engine):
        pytest.skip(f"{engine} is not installed")
    wmsd.write_table(result, folder / "part.tex")
    preamble = "\n".join(re.findall(r"(?m)^% ([\\ }].*)", (folder / "part.tex").read_text("utf-8")))
    (folder / "main.tex").write_text(
        rf"\documentclass{{article}}{preamble}\begin{{document}}\input{{part}}\end{{document}}"
    )
    subprocess.run([engine, "-interaction=batchmode", "main"], cwd=folder, capture_output=True, check=True)
    return (folder / "main.log").read_text(errors="replace")


@pytest.mark.parametrize("make", [lambda ranking: ranking, wmsd.textbook])
def test_latin_names_and_long_tables_need_no_package(tmp_path, make):
    names = ["Dąbrowa Łęczna", "Nguyễn Hường Đà Hải", "Þórð «Ħ» Șiğİı", "Cafe\u0301 ＄5", "long name " * 9, *NAMES]
    result = make(named([*names, *(f"n{i}" for i in range(69))], ["CO₂ ≥ 5 m²", "Jakość €"]))
    log = compiled(tmp_path, result)
    assert not re.findall(r"Missing character|too large|Overfull \\vbox", log)
    assert not (tmp_path / "part.tex").read_text("utf-8").startswith("%")


def test_a_long_ranking_is_split_and_loses_no_row(tmp_path):
    wmsd.write_table(named([f"n{i}" for i in range(80)]), tmp_path / "out.tex")
    parts = (tmp_path / "out.tex").read_text().split(r"\begin{table}")[1:]
    assert [part.count(" & n") for part in parts] == [32, 32, 16]


@pytest.mark.parametrize("make", [lambda ranking: ranking, wmsd.textbook])
def test_other_scripts_say_what_they_need(tmp_path, make):
    wmsd.write_table(make(named(["北京", "दिल्ली", "تهران", "Москва", "Łąka"])), tmp_path / "out.tex")
    text = (tmp_path / "out.tex").read_text("utf-8")
    first, second, *_ = text.splitlines()
    assert "(Cyrillic, Arabic, Devanagari and Chinese)" in first and "LuaLaTeX" in first and "Łąka" in text
    assert second.endswith("Noto Sans, Noto Sans Arabic, Noto Sans Devanagari and Noto Sans CJK SC.")


def test_the_preamble_that_a_file_asks_for_is_enough(tmp_path):
    for command in (
        ["kpsewhich", "fontspec.sty"],
        ["kpsewhich", "luatexbase.sty"],
        ["fc-list", "Noto Sans Devanagari"],
    ):
        if not (shutil.which(command[0]) and subprocess.run(command, capture_output=True).stdout):
            pytest.skip(f"{command[1]} is not installed")
    assert "Missing character" not in compiled(tmp_path, named(["दिल्ली", "تهران", "Москва ≥ ą"]), "lualatex")


def test_the_saved_form_of_a_problem_stays_readable():
    """What users have stored must open in every later release: add cases here, and change none."""
    stored = b"name,Rent,'No\r\n'Max,1.25,2\r\n'=x,890,3\r\nweight,3,0.5\r\ntype,cost,gain\r\nmin,0,\r\nmax,2000,\r\n"
    problem = wmsd.read_table(stored)
    assert (problem.names, problem.criteria) == (("Max", "=x"), ("Rent", "No"))
    assert problem.values.tolist() == [[1.25, 2], [890, 3]]
    assert (problem.weights, problem.types, problem.domains) == ((3, 0.5), ("cost", "gain"), ((0, 2000), None))


def test_a_failed_write_leaves_the_old_file_whole(tmp_path, ranking, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    path = tmp_path / "out.csv"
    path.write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(wmsd.InputError, match="No space left"):
        wmsd.write_table(ranking, path)
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]


def test_the_input_is_never_overwritten(tmp_path):
    path = shutil.copy(FILES / "clean.csv", tmp_path / "in.csv")
    (tmp_path / "link.csv").hardlink_to(path)
    for target in (path, tmp_path / "link.csv"):
        with pytest.raises(wmsd.InputError, match="never overwritten"):
            wmsd.write_table(wmsd.rank(wmsd.read_table(path)), target)
    assert path.read_bytes() == (FILES / "clean.csv").read_bytes()
