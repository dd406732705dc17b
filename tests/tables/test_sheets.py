"""Sheets as people work in them. The right scores were computed with numpy alone."""

import io
import re

import numpy as np
import pytest
from reference import FILES

import wmsd_edu as wmsd
from wmsd_edu.tables.reading import read_sheet

SHEETS = FILES / "sheets"
TYPES = ["-", "+", "-"]
P, Q, T = [0.5055, 0.6126, 0.7552, 0.3874], [0.4338, 0.4142, 0.5570, 0.5858], [0.5858, 0.4142, 0.5, 0.5329]
PLAIN = (SHEETS / "plain.csv").read_text()


def read(text, **options):
    return wmsd.read_table(io.StringIO(text), **options)


@pytest.mark.parametrize(
    ("file", "settings", "scores", "said"),
    [
        ("working-below.xlsx", ([5, 3, 1], TYPES), P, "A1:D5.*A7:D12"),
        ("working-beside.xlsx", ([5, 3, 1], TYPES), P, "F2:F5"),
        ("weights-beside.xlsx", (None, TYPES), P, "G2:I2"),
        ("helper-row-norms.xlsx", ([5, 3, 1], TYPES), P, "'Divisor'.*norm"),
        ("helper-row-flags.csv", ([5, 3, 1], TYPES), P, "'lower wins'"),
        ("transposed-weight-column.csv", (), [0.5347, 0.3732, 0.4018, 0.6268], "turned"),
        ("total-column.csv", (), T, "sum.*'Total'"),
        ("earlier-results-chinese.csv", (), T, "综合得分.*排名"),
        ("earlier-results-qualified.csv", (), T, "D.*Final Utility"),
        ("r-write-table.txt", ([5, 3, 1], TYPES), P, "as R writes"),
        ("labelled-above-turkish.xlsx", (), [0.5986, 0.4142, 0.6535, 0.5858], "types"),
        ("labelled-above-indonesian.xlsx", (), [0.4511, 0.3845, 0.5939, 0.6155], "weights"),
        ("table.md", (), Q, ""),
        ("persian-digits.csv", (), Q, ""),
    ],
)
def test_a_sheet_is_read_with_no_option(file, settings, scores, said):
    ranking = wmsd.rank(wmsd.read_table(SHEETS / file), *settings)
    assert ranking.names == ("Ash", "Birch", "Cedar", "Elm")
    assert ranking.scores == pytest.approx(scores, abs=6e-5)
    assert re.search(said, " ".join(ranking.notes))


@pytest.mark.parametrize(
    ("file", "words"),
    [("matrix.json", "JSON.*CSV"), ("two-row-header.xlsx", "two-row header"), ("spaces.txt", "3 numbers, or one")],
)
def test_a_refusal_names_the_cause(file, words):
    with pytest.raises(wmsd.InputError, match=words):
        wmsd.read_table(SHEETS / file)


def test_advice_leads_to_the_right_result():
    assert wmsd.rank(wmsd.read_table(SHEETS / "spaces.txt", delimiter="space")).scores == pytest.approx(Q, abs=6e-5)
    warning = read(PLAIN + "\n" + PLAIN.replace("410", "999").replace("62", "12")).warnings[0]
    second = read(PLAIN + "\n" + PLAIN.replace("410", "999"), cells=re.search(r"--cells (\w+:\w+)", warning)[1])
    assert second.values[0, 0] == 999
    (warning,) = wmsd.read_table(SHEETS / "helper-row-flags.csv").warnings
    roles = dict([re.search(r"--roles (\w+)=(\w+)", warning).groups()])
    assert wmsd.read_table(SHEETS / "helper-row-flags.csv", roles=roles).names[0] == "lower wins"


def test_the_reading_can_be_corrected():
    assert read(PLAIN, cells="A1:C3").values.tolist() == [[410, 62], [290, 40]]
    assert read(PLAIN, transpose=True).names == ("Price", "Range", "Noise")
    assert wmsd.read_table(SHEETS / "transposed-weight-column.csv", transpose=False).names[0] == "Comfort"
    changed = read(PLAIN, roles={3: "weights", "C": "ignore"})
    assert (changed.names, changed.criteria, changed.weights) == (
        ("Ash", "Cedar", "Elm"),
        ("Price", "Noise"),
        (290, 66),
    )
    assert "Total" in wmsd.read_table(SHEETS / "total-column.csv", roles={"E": "criterion"}).criteria
    for options in ({"cells": "B3"}, {"cells": "X1:Z9"}, {"roles": {"9": "ignore"}}, {"roles": {"2": "boss"}}):
        with pytest.raises(wmsd.InputError, match=r"cells|role"):
            read(PLAIN, **options)


def test_weights_that_include_a_total_keep_it_with_a_warning():
    ranking = wmsd.rank(wmsd.read_table(SHEETS / "total-column.csv"), [1, 1, 1, 1])
    assert ranking.criteria[-1] == "Total" and "'Total'" in ranking.warnings[0]


def test_a_saved_problem_is_never_second_guessed(tmp_path):
    problem = wmsd.read_table(SHEETS / "total-column.csv", roles={"E": "criterion"})
    wmsd.write_table(problem, tmp_path / "saved.csv")
    assert wmsd.read_table(tmp_path / "saved.csv") == problem


@pytest.mark.parametrize("text", [PLAIN.replace(",", " "), PLAIN.replace(",", "   "), PLAIN.replace("410", "４１０")])
def test_spaces_and_wide_digits(text):
    assert read(text) == read(PLAIN)


def test_each_cell_of_the_sheet_has_a_role():
    sheet = read_sheet(SHEETS / "weights-beside.xlsx")
    assert [sheet.role(1, j) for j in (0, 1, 5, 6)] == ["names", "value", "outside", "weights"]
    assert "norm" in read_sheet(SHEETS / "helper-row-norms.xlsx").lines["6"].reason


@pytest.mark.parametrize(
    "text",
    [
        PLAIN + ",645100,17469,12530\n,803.181,132.170,111.937\n",
        PLAIN
        + "\n"
        + PLAIN.replace("410", "0.511").replace("290", "0.361").replace("350", ".436").replace("520", ".647"),
        PLAIN + "\nBest choice:,Cedar\n",
    ],
)
def test_working_under_a_table_is_not_ranked(text):
    assert read(text) == read(PLAIN)


@pytest.mark.parametrize(
    "text",
    [
        ",min,maks,min\nw,0.5,0.3,0.2\n" + PLAIN,
        PLAIN + "\nTrọng số,50%,30%,20%\nLoại,Chi phí,Lợi ích,Chi phí\n",
        PLAIN + "W,0.5,0.3,0.2\ntype,-,+,-\n",
        PLAIN + "\nKriter,Ağırlık,Yön\nPrice,0.5,min\nRange,0.3,maks\nNoise,0.2,min\n",
    ],
)
def test_settings_in_other_languages_and_places(text):
    assert read(text) == read(PLAIN).with_settings([0.5, 0.3, 0.2], TYPES)


def test_a_plain_table_gets_no_note():
    assert read(PLAIN).notes == ()


def test_ordinary_tables_lose_no_row_or_column():
    random = np.random.default_rng(1)
    for _ in range(60):
        values = random.integers(1, 6, (random.integers(3, 10), random.integers(2, 7)))
        values[-1] = random.choice([1, 3], values.shape[1])
        header = ["Item", *["Look", "Feel", "Size", "Grip", "Tone", "Glow"][: values.shape[1]]]
        rows = [header, *([f"N{i}x", *row] for i, row in enumerate(values))]
        assert read("\n".join(",".join(map(str, row)) for row in rows)).values.tolist() == values.tolist()


@pytest.mark.parametrize(
    ("text", "criteria", "types"),
    [
        ("n,a,,b,Remark\nx,4,,36,far\ny,5,,77,ok\n", ("a", "b"), None),
        ("n,,a,Remark\nx,,36,far\ny,,77,ok\n", ("a",), None),
        ("n,a\nx,6\ny,2\ntype,min\n\nSource: a survey\n", ("a",), ("cost",)),
    ],
)
def test_gaps_and_remarks_do_not_cut_a_table(text, criteria, types):
    problem = read(text)
    assert (problem.names, problem.criteria, problem.types) == (("x", "y"), criteria, types)


def test_a_lone_score_is_warned_about():
    assert "'Wert'" in read("n,a,b,Wert\nx,4,9,0.4142\ny,5,2,0.5858\nz,1,3,0.1234\n").warnings[0]


def test_repeated_rows_and_rows_of_zeros_are_no_sign_of_a_weighted_sum():
    table = b"n,a,b,c\nW,0,0,0\nX,0,0,0\nY,0,0.01,0.01\nZ,0.01,0,0.64\n"
    assert wmsd.read_table(table).criteria == ("a", "b", "c")
