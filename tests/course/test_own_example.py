"""Exercises, worksheets, banks and a walkthrough from a lecturer's own table."""

import re
from html import unescape

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from gaps import gaps, questions, reply
from reference import ROOT

import wmsd_edu as wmsd
from wmsd_edu.cli import main
from wmsd_edu.course.exercises.mistakes import Mistake
from wmsd_edu.course.exercises.own import own_exercise
from wmsd_edu.course.publishing.moodle import moodle_banks
from wmsd_edu.course.publishing.own_walkthrough import own_walkthrough
from wmsd_edu.course.publishing.worksheets import worksheets

FILE = ROOT / "docs" / "flats.csv"
FLATS = wmsd.read_table(FILE).to_frame()
WEIGHTS, TYPES = [3, 2, 2, 1], ["cost", "gain", "cost", "gain"]


def printed_values(one):
    rows = [line.strip("| ").split(" | ")[1:] for line in one.statement.splitlines() if line.startswith("|")]
    return np.array(rows[2 : 2 + len(FLATS)], dtype=float)


def run(*arguments):
    return CliRunner().invoke(main, ["exercises", *map(str, arguments)], catch_exceptions=False)


@pytest.mark.parametrize(
    "method",
    [
        {},
        {"domains": [(800, 1600), (25, 65), None, (1, 5)]},
        {"normalization": "vector"},
        {"normalization": "max", "costs": "subtract"},
        {"normalization": "sum", "costs": "invert", "squared_weights": False, "types": ["+", "+", "-", "+"]},
        {"types": ["cost", "target=50:56", "cost", "gain"]},
    ],
    ids=str,
)
def test_the_key_is_the_textbooks_for_the_printed_numbers(method):
    settings = {"weights": WEIGHTS, "types": TYPES} | method
    for seed in range(3):
        one = own_exercise(wmsd.rank(FLATS, **settings), seed)
        work, keys = (
            wmsd.textbook(wmsd.rank(printed_values(one), **settings)),
            {p.name: p.values[None] for p in one.parts},
        )
        expected = {"r": work.normalized, "V": work.weighted, "ideals": [work.ideal, work.anti_ideal]}
        expected |= {"D": np.c_[work.to_ideal, work.to_anti_ideal], "C": work.closeness, "ranks": work.ranks}
        for name, table in expected.items():
            assert keys[name].ravel() == pytest.approx(np.ravel(table)), name
    assert f"{work.closeness.iloc[0]:.4f}" in one.solution


def test_values_vary_but_stay_round_and_inside_their_columns():
    ranking = wmsd.rank(FLATS, WEIGHTS, TYPES)
    tables = np.array([printed_values(own_exercise(ranking, seed)) for seed in range(8)])
    assert (
        len(np.unique(tables, axis=0)) == 8 and (tables[:, :, 0] % 10 == 0).all() and (tables[:, :, 2] % 1 == 0).all()
    )
    assert (tables >= FLATS.min().to_numpy()).all() and (tables <= FLATS.max().to_numpy()).all()
    assert own_exercise(ranking, 5).statement == own_exercise(wmsd.rank(FLATS, WEIGHTS, TYPES), 5).statement


def test_a_student_with_a_calculator_earns_every_mark_in_moodle():
    ranking = wmsd.rank(FLATS, [30, 20, 20, 10], TYPES, normalization="vector")
    one, costs = own_exercise(ranking, 4), np.array(TYPES) == "cost"
    x = printed_values(one)
    norms = np.sqrt((x**2).sum(axis=0)).round(3)
    v = (r := (x / norms).round(3)) * [30, 20, 20, 10]
    ends = np.where(costs, [v.min(axis=0), v.max(axis=0)], [v.max(axis=0), v.min(axis=0)])
    far = np.linalg.norm(v[:, None] - ends, axis=2).round(3)
    closeness = (far[:, 1] / far.sum(axis=1)).round(3)
    typed = np.concatenate(
        [np.ravel(t) for t in (norms, r, v, ends, far, closeness, (-closeness).argsort().argsort() + 1)]
    )
    ((_, question),) = questions(moodle_banks([ranking], 1, 4)["moodle-cloze.xml"])
    found = gaps(question)
    assert all(reply(answers, number)[0] for (_, answers), number in zip(found, typed, strict=True))
    assert reply(found[44][1], v[:, 0].max()) == (False, Mistake.COST_AS_GAIN.value)


def test_names_stay_text():
    names = ["<script>alert(1)</script>", r"$$x$$ \(y\)", "{1:NUMERICAL:=5} {#1}", "a|b *c* ]]>", "\uffff\ue000&lt;"]
    ranking = wmsd.rank(pd.DataFrame(FLATS.to_numpy(), names, names[:4]), normalization="vector")
    banks = moodle_banks([ranking], 1, 1)
    pages = [data.decode() for name, data in worksheets([ranking], 1, 1).items() if name != "answers.html"]
    ((_, whole),) = questions(banks["moodle-cloze.xml"])
    assert len(gaps(whole)) == 4 + 20 + 20 + 8 + 10 + 5 + 5
    for _, question in (found for data in banks.values() for found in questions(data)):
        pages.append(text := "".join(question.itertext()))
        assert not re.search(r"\$\$|\\\(y|\{#1|\{1:NUMERICAL:=5\}", text)
    for page in pages:
        assert "<script" not in page and all(name in unescape(page).replace("\u2060", "") for name in names[:4])
    assert b"<script>alert" not in own_walkthrough(ranking, 0)


@pytest.mark.parametrize(
    ("table", "settings", "words"),
    [
        (np.arange(42).reshape(21, 2), {}, "21 alternatives"),
        (FLATS, {"types": TYPES, "normalization": "sum", "costs": "invert"}, "'Rent' are at most 0.0011"),
        (FLATS, {"aggregation": "I"}, "aggregation R"),
        (FLATS, {"weights": [1e-5] * 4}, "larger weights"),
    ],
)
def test_what_cannot_be_done_by_hand_is_refused(table, settings, words, monkeypatch):
    monkeypatch.setattr("wmsd_edu.course.exercises.own._THROWS", 10)
    with pytest.raises(wmsd.InputError, match=words):
        own_exercise(wmsd.rank(table, **settings), 1)


def test_the_command_reads_the_table_as_rank_does(tmp_path):
    result = run(FILE, "--criteria", "Rent,Area", "--types", "-,+", "--alternative", "Campus", "-n", 2, "-o", tmp_path)
    files = {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()}
    assert result.exit_code == 0 and len(files) == 6 and "Campus, step by step" in files["walkthrough.html"]
    assert "<td>cost</td>" in files["worksheets.html"] and "Commute" not in files["worksheets.html"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--weights", "1,2"], "--weights is for a table of your own"),
        (["--format", "walkthrough"], "is for a table of your own"),
        ([FILE, "--alternative", "Campos"], "Did you mean 'Campus'"),
    ],
)
def test_a_refused_command_writes_nothing(arguments, words, tmp_path):
    result = run(*arguments, "-o", tmp_path)
    assert result.exit_code == 2 and words in result.stderr and not list(tmp_path.iterdir())
