"""Paths and frames of every kind, given straight to `rank`."""

import io

import numpy as np
import pandas as pd
import pyarrow as pa
import pytest

import wmsd_edu as wmsd

PLAIN = "Model,Price,Range,Noise\nAsh,410,62,51\nBirch,290,40,66\nCedar,350,75,58\nElm,520,80,47\n"
NAMES, P = ("Ash", "Birch", "Cedar", "Elm"), pytest.approx([0.5055, 0.6126, 0.7552, 0.3874], abs=5e-5)


def frame(text=PLAIN, **options):
    return pd.read_csv(io.StringIO(text), **options)


def test_every_kind_of_table(tmp_path):
    (path := tmp_path / "plain.csv").write_text(PLAIN)
    columns = frame().to_dict("list")
    for table in (path, str(path), frame(), frame(index_col=0), columns, pa.table(columns)):
        ranking = wmsd.rank(table, [5, 3, 1], "-,+,-")
        assert ranking.scores == P and ranking.names == NAMES and not ranking.warnings
        assert ranking.criteria == ("Price", "Range", "Noise")


@pytest.mark.parametrize("index", [0, None])
@pytest.mark.parametrize("types", ["-1,1,-1", "cost,gain,cost"])
def test_settings_rows(index, types):
    ranking = wmsd.rank(frame(f"{PLAIN}weights,5,3,1\ntype,{types}\n", index_col=index))
    assert ranking.scores == P and ranking.names == NAMES


def test_min_and_max_are_domains_only_if_they_enclose_the_rest():
    assert wmsd.rank(frame(PLAIN + "min,0,0,0\nmax,600,90,70\n")).problem.domains[0] == (0, 600)
    assert len(wmsd.rank(frame(PLAIN + "Min,400,50,50\nMax,300,90,70\n")).names) == 6


def test_doubtful_numbers_stay_with_a_warning():
    table = frame(index_col=0).assign(ID=[1, 2, 3, 4])
    ranking = wmsd.rank(table, types="gain")
    assert "ID" in ranking.criteria and "'ID'" in ranking.warnings[0]
    assert not wmsd.rank(table, [1, 1, 1, 0], "gain").warnings
    assert "'Total'" in wmsd.rank(frame(PLAIN + "Total,1570,257,222\n")).warnings[0]


def test_grades_are_not_names():
    ranking = wmsd.rank({"Look": ["low", "high"], "Car": ["Ash", "Elm"], "Range": [1, 2]}, grades={"low": 1, "high": 3})
    assert ranking.names == ("Ash", "Elm") and ranking.criteria == ("Look", "Range")


def test_a_large_frame_is_not_copied():
    values = np.random.default_rng(0).random((1_000_000, 5))
    assert np.shares_memory(wmsd.rank(pd.DataFrame(values, copy=False)).problem.values, values)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"a": [1, 2], "b": [1]}, "'b' has 1 value and 'a' has 2"),
        ({"a": 1}, "'a' must be a list"),
        ({"a": ["1", "2", "oops"], "b": [1, 2, 3]}, "'oops', which is not a number"),
        ("absent.csv", "Cannot read"),
    ],
)
def test_refusals(table, message):
    with pytest.raises(wmsd.InputError, match=message):
        wmsd.rank(table)


def test_a_row_called_weight_among_the_alternatives_is_ranked_with_a_warning():
    ranking = wmsd.rank(frame(PLAIN.replace("Birch", "weight")))
    assert len(ranking.names) == 4 and any("'weight'" in warning for warning in ranking.warnings)


def test_a_total_column_is_warned_about():
    ranking = wmsd.rank({"a": [9, 1, 6, 5], "b": [10, 2, 5, 9], "c": [19, 3, 11, 14]})
    assert len(ranking.criteria) == 3 and "'c'" in ranking.warnings[0]
