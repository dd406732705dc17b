import csv
import json
import os
import shutil
import subprocess
import sys

import pytest
from click.testing import CliRunner
from reference import FILES, FLAT_SCORES, FLATS

from wmsd_edu.cli import main

CLEAN = str(FILES / "clean.csv")
COURSE = ["--weights", "3,2,2,1", "--types", "-,+,-,+"]
STUDENTS = ["paper:students", "--weights", "1/2,60%,1"]


def run(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)


@pytest.mark.parametrize("normalization", ["minmax", "vector"])
def test_json_is_best_first_at_full_precision(normalization):
    result = run("rank", CLEAN, *COURSE, "--normalization", normalization, "--format", "json")
    document = json.loads(result.stdout)
    rows = document["alternatives"]
    assert list(rows[0]) == ["name", "wm", "wsd", "I", "A", "R", "rank"]
    assert [row["rank"] for row in rows] == [1, 2, 3, 4, 5]
    expected = dict(zip(FLATS, FLAT_SCORES[normalization], strict=True))
    assert {row["name"]: row["R"] for row in rows} == pytest.approx(expected, abs=5e-7)
    assert document["criteria"] == ["Rent", "Area", "Commute", "Rating"]
    assert document["normalization"] == normalization


def test_results_go_to_standard_output_and_notes_to_standard_error():
    result = run("rank", FILES / "units.csv", *COURSE)
    assert "min-max" in result.stdout and "0.6172" in result.stdout and "Note" not in result.stdout
    assert "'Area' in m2" in result.stderr and "--normalization vector" in result.stderr


def test_standard_input_and_csv():
    result = run("rank", "-", *COURSE, "--format", "csv", input=(FILES / "excel-unicode.txt").read_bytes())
    first = next(csv.DictReader(result.stdout.splitlines()))
    assert (first["name"], first["rank"], first["normalization"]) == ("Campus", "1", "minmax")


def test_files_are_saved(tmp_path):
    files = [tmp_path / name for name in ("r.xlsx", "p.csv", "f.pdf")]
    options = [*COURSE, "--domains", "0:2000", "--format", "json"]
    result = run("rank", CLEAN, *options[:-2], "-o", files[0], "--save-problem", files[1], "--plot", files[2])
    assert (result.exit_code, result.stdout) == (0, "")
    assert [file.read_bytes()[:2] for file in files] == [b"PK", b"\xef\xbb", b"%P"]
    again, direct = run("rank", files[1], "--format", "json"), run("rank", CLEAN, *options)
    assert json.loads(again.stdout)["alternatives"] == json.loads(direct.stdout)["alternatives"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["rank", FILES / "missing-cell.csv"], "'Area' of 'Campus'"),
        (["rank", CLEAN, "--weights", "-1,1,1,1"], "'Rent' is negative"),
        (["rank", CLEAN, "--domains", "9:1"], "reversed"),
        (["rank", CLEAN, "--domains", "0:9999", "--normalization", "vector"], "cannot be combined"),
        (["rank", CLEAN, "--criteria", "Rent,Size"], "No criterion is called 'Size'"),
        (["rank", CLEAN, "--plot", "plane.bmp"], "figure format 'bmp'"),
        (["rank", CLEAN, "-o", "no/such/folder.csv"], "Cannot write"),
        (["rank", CLEAN, "-o", "out.doc"], "shows no format"),
        (["rank", CLEAN, "-o", "a.csv", "--save-problem", "a.csv"], "Two results"),
        (["rank", CLEAN, "--format", "xlsx"], "-o"),
        (["rank", "in.csv", "-o", "./in.csv"], "never overwritten"),
        (["explain", *STUDENTS, "S1", "S77"], "No alternative is called 'S77'"),
        (["improve", *STUDENTS, "S1", "--target-score", "2"], "between 0 and 1"),
        (["improve", *STUDENTS, "S1", "--overtake", "S3", "--limits", "Art"], "NAME=VALUE"),
    ],
)
def test_refused_input_exits_with_2_and_one_message(arguments, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(CLEAN, "in.csv")
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.count("Error:") == 1 and words in result.stderr
    assert os.listdir() == ["in.csv"]  # noqa: PTH208


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["example", "2d"], "≈ 0.6910"),
        (["example", "4D", "--format", "markdown"], r"\approx 0.8062"),
        (["errata"], "0.683772"),
        (["reversal", CLEAN], "Without 'Riverside'"),
    ],
)
def test_commands_that_print(arguments, words):
    result = run(*arguments)
    assert result.exit_code == 0 and words in result.stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["explain", *STUDENTS, "S9", "S13"], "'S13' is above 'S9'"),
        (["improve", *STUDENTS, "S9", "--overtake", "S6", "--change", "Biology", "--limits", "Biology=5"], "+0.72942"),
        (["stability", "paper:countries", "--plot-weight", "Rule of Law"], "above 2.894, 'URY' passes 'CHL'"),
        (["compare", *STUDENTS, "--expert", "Al=1,1,1", "--expert", "Bo=1,0,2"], "Spearman"),
    ],
)
def test_analyses_print_and_plot(arguments, words, tmp_path):
    assert words in run(*arguments, "--plot", tmp_path / "f.png").stdout
    assert (tmp_path / "f.png").read_bytes().startswith(b"\x89PNG")


def test_course_files_are_written_and_a_students_work_is_kept(tmp_path):
    assert "Choose a flat" in run("lessons").stdout and "wm-wsd" in run("exercises").stdout
    assert run("lessons", 2, "-o", tmp_path).exit_code == 0
    assert run("exercises", "-n", 2, "--kinds", "spread,pull", "-o", tmp_path).exit_code == 0
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [*[".html"] * 4, ".ipynb", ".whl", ".xml", ".xml"]
    (book,) = tmp_path.glob("*.ipynb")
    book.write_text("my work")
    again = ["lessons", 2, "--format", "notebook", "-o", tmp_path]
    assert "--force" in run(*again).stderr and book.read_text() == "my work"
    assert run(*again, "--force").exit_code == 0 and book.read_text(encoding="utf-8") != "my work"


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_long_read_shows_progress_on_a_terminal(tmp_path):
    (tmp_path / "long.csv").write_text("a,b,text\n" + "".join(f"{i % 7},{i % 5},{'x' * 999}\n" for i in range(6000)))
    ours, theirs = os.openpty()
    command = [sys.executable, "-m", "wmsd_edu", "rank", "long.csv", "-o", "out.json"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=theirs, env=os.environ | {"TERM": "xterm"}):
        seen = b""
        while b"Ranked by" not in seen and b"Error" not in seen:
            seen += os.read(ours, 65536)
    os.close(ours)
    os.close(theirs)
    assert b"Reading" in seen and b"100%" in seen
