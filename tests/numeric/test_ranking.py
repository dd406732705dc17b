from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
import reference
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from pymcdm import normalizations
from pymcdm.methods import TOPSIS

import wmsd_edu as wmsd

TABLE = pd.DataFrame({"price": [3.0, 1, 2], "size": [10.0, 30, 25]}, ["a", "b", "c"])
MOUNTAINS, IN_OTHER_UNITS = [[1, 3000], [2, 3750], [5, 4500]], [[6, 2], [7, 2.75], [10, 3.5]]


@st.composite
def problems(draw):
    rows, n = draw(st.integers(1, 6)), draw(st.integers(1, 7))
    u = draw(arrays(float, (rows, n), elements=st.floats(0, 1)))
    w = draw(arrays(float, n, elements=st.just(0.0) | st.floats(1e-3, 50)).filter(np.any))
    return u, w, draw(st.sampled_from("IAR"))


@pytest.mark.parametrize(
    ("table", "weights", "types", "normalization", "expected"),
    [
        ([[5, 8, 4], [7, 6, 8], [8, 8, 6], [7, 4, 6]], [0.3, 0.4, 0.3], None, "vector", "0.5037 0.6581 0.7482 0.3340"),
        (MOUNTAINS, None, ["cost", "gain"], "vector", "0.762 0.722 0.238"),
        (IN_OTHER_UNITS, None, ["cost", "gain"], "vector", "0.489 0.612 0.511"),
        (MOUNTAINS, None, ["cost", "gain"], "minmax", "0.500 0.617 0.500"),
        (IN_OTHER_UNITS, None, ["cost", "gain"], "minmax", "0.500 0.617 0.500"),
    ],
    ids=["Tzeng and Huang 2011", "Opricovic and Tzeng 2004", "other units", "min-max", "min-max, other units"],
)
def test_published_examples(table, weights, types, normalization, expected):
    ranking = wmsd.rank(table, weights, types, normalization=normalization)
    decimals = len(expected.split()[0]) - 2
    assert [f"{score:.{decimals}f}" for score in ranking.scores] == expected.split()


@pytest.mark.parametrize("normalization", ["minmax", "vector"])
def test_agrees_with_pymcdm(rng, normalization):
    theirs = TOPSIS(getattr(normalizations, f"{normalization}_normalization"))
    for rows in [*rng.integers(2, 40, 60), 20_000]:
        table, weights, types = reference.random_problem(rng, rows)
        signs = np.where(np.array(types) == "cost", -1, 1)
        ours = wmsd.rank(table, weights, signs, normalization=normalization).scores
        assert abs(ours - theirs(table, weights / weights.sum(), signs, validation=False)).max() < 1e-12


@given(problems())
def test_agrees_with_the_distances(problem):
    u, w, aggregation = problem
    ranking = wmsd.rank(u, w, domains=(0, 1), aggregation=aggregation)
    assert ranking.scores == pytest.approx(reference.scores(u, w)[aggregation], abs=1e-12)
    assert np.array([ranking.wm, ranking.wsd]) == pytest.approx(np.array(reference.point(u, w)), abs=1e-12)
    assert ((ranking.scores >= 0) & (ranking.scores <= 1)).all()


@given(problems(), st.floats(1e-150, 1e150), st.floats(0, 1))
def test_invariances_and_monotonicity(problem, factor, share):
    u, w, aggregation = problem

    def scores(u, w, types=None):
        return wmsd.rank(u, w, types, (0, 1), aggregation).scores

    same = pytest.approx(scores(u, w), abs=1e-12)
    assert scores(u, w * factor) == same
    assert scores(np.hstack([u, u[:, :1]]), [*w, 0]) == same
    assert scores(u[:, ::-1], w[::-1]) == same
    assert scores(1 - u, w, "cost") == same
    better = u.copy()
    better[:, 0] = np.minimum(1, u[:, 0] + share)
    assert (scores(better, w) >= scores(u, w) - 1e-12).all()


@pytest.mark.parametrize("offset", [0, 1e-15, 1e-12, 1e-9, 1e-6])
def test_wsd_is_accurate_near_the_diagonal(rng, offset):
    for n in (2, 5, 200):
        w, u = rng.uniform(0.1, 1, n), rng.uniform(0.1, 0.9) + offset * rng.normal(size=n)
        pulls, exact = [Fraction(x) ** 2 for x in w], [Fraction(x) for x in u]
        mean = sum(p * x for p, x in zip(pulls, exact, strict=True)) / sum(pulls)
        variance = sum(p * (x - mean) ** 2 for p, x in zip(pulls, exact, strict=True)) / sum(pulls)
        wsd = wmsd.rank([u], w, domains=(0, 1)).wsd[0]
        assert wsd == pytest.approx(w.mean() / w.max() * float(variance) ** 0.5, abs=1e-14)


def test_ties_share_a_rank():
    assert list(wmsd.rank([[9, 9, 9], [1, 2, 7], [7, 1, 2], [0, 0, 1]], domains=(0, 9)).ranks) == [1, 2, 2, 4]
    assert list(wmsd.rank(IN_OTHER_UNITS, types="-,+").ranks) == [2, 1, 2]
    close = [[0.5], [0.5 + 1e-9], [0.506]]
    assert list(wmsd.rank(close, domains=(0, 1)).ranks) == [3, 2, 1]
    assert list(wmsd.rank(close, domains=(0, 1), tie_decimals=2).ranks) == [2, 2, 1]


def test_the_corners_score_exactly(rng):
    for aggregation in "IAR":
        ranking = wmsd.rank([[1] * 9, [0] * 9], rng.random(9), aggregation=aggregation)
        assert list(ranking.scores) == [1, 0]


def test_the_callers_data_and_the_ranking_are_independent():
    table, weights = TABLE.to_numpy(copy=True), np.array([2.0, 1])
    ranking = wmsd.rank(table, weights, ["cost", "gain"], normalization="vector")
    assert (table == TABLE.to_numpy()).all() and list(weights) == [2, 1]
    table[0, 0] = 99
    assert ranking.problem.values[0, 0] == 3
    with pytest.raises(ValueError, match="read-only"):
        ranking.scores[0] = 1


@pytest.mark.parametrize(
    "settings",
    [
        {"weights": {"size": 1, "price": 2}, "types": {"price": "COST"}},
        {"weights": pd.Series({"size": 1, "price": 2}), "types": ["Min", "benefit"]},
        {"weights": ["2/3", "1/3"], "types": [-1, 1]},
        {"weights": ["50%", "25%"], "types": "-,+", "domains": {"size": (10, 30)}},
    ],
)
def test_ways_to_give_settings(settings):
    assert wmsd.rank(TABLE, **settings).scores == pytest.approx(wmsd.rank(TABLE, [2, 1], ["cost", "gain"]).scores)


@pytest.mark.parametrize("normalization", ["minmax", "vector"])
def test_a_constant_column_is_left_out_with_a_note(normalization):
    ranking = wmsd.rank(TABLE.assign(lift=0), [2, 1, 50], normalization=normalization)
    plain = wmsd.rank(TABLE, [2, 1], normalization=normalization)
    assert ranking.to_frame().equals(plain.to_frame())
    assert ranking.criteria == ("price", "size")
    assert "'lift'" in ranking.notes[0]
    assert len(wmsd.rank(TABLE.assign(lift=0), domains={"lift": (0, 1)}).criteria) == 3


@pytest.mark.parametrize("scale", [1e-300, 1e300])
@pytest.mark.parametrize("normalization", ["minmax", "vector"])
def test_extreme_magnitudes(scale, normalization):
    scores = wmsd.rank(TABLE * scale, [scale, scale], normalization=normalization).scores
    assert scores == pytest.approx(wmsd.rank(TABLE, normalization=normalization).scores)


@pytest.mark.parametrize(
    ("table", "settings", "words"),
    [
        (TABLE.replace(30, np.nan), {}, "'size' of 'b'.*missing"),
        (TABLE.astype("Int64").replace(30, pd.NA), {}, "'size' of 'b'.*missing"),
        (TABLE.replace(25, np.inf), {}, "'size' of 'c'.*infinite"),
        (TABLE.assign(size=[1, "big", 2]), {}, "'size' of 'b'.*'big'.*not a number"),
        (TABLE.assign(size=pd.Timestamp(0)), {}, "'size' of 'a'.*not a number"),
        ([[1, None], [2, 3]], {}, "'C2' of 'A1'.*missing"),
        ([[1, 2j], [2, 3]], {}, "not a number"),
        (np.ma.masked_equal([[1, 2], [3, 4]], 3), {}, "'C1' of 'A2'.*missing"),
        ([[1, 2], [3]], {}, "Row 2 has 1 value"),
        ([1, 2, 3], {}, "1 dimension"),
        ([], {}, "empty"),
        ("flats.csv", {}, "Cannot read"),
        (TABLE.set_axis(["x", "x"], axis=1), {}, "called 'x'"),
        ([[1e308], [-1e308]], {}, "'C1' is too wide"),
        ([[1, 2], [1, 2]], {}, "Nothing varies"),
        ([[1, 2], [1, 3]], {"weights": [1, 0]}, "'C2'.*weight zero"),
        (TABLE, {"weights": [1, -1]}, "'size' is negative"),
        (TABLE, {"weights": [np.nan, 1]}, "'price'.*finite"),
        (TABLE, {"weights": [1, np.inf]}, "'size'.*finite"),
        (TABLE, {"weights": [1, "1/0"]}, "'size'.*not a number"),
        (TABLE, {"weights": [0, 0]}, "All weights are zero"),
        (TABLE, {"weights": [1, 2, 3]}, "3 weights for 2 criteria"),
        (TABLE, {"weights": 3}, "list in column order"),
        (TABLE, {"weights": {"price": 1}}, "'size' has no weight"),
        (TABLE, {"weights": {"prize": 1, "size": 1}}, "'prize'. Did you mean 'price'"),
        (TABLE, {"types": ["gain", "good"]}, "'size' is 'good'"),
        (TABLE, {"types": ["gain"]}, "1 type for 2"),
        (TABLE, {"domains": (0, 28)}, "'size' of 'b'.*30, outside"),
        (TABLE, {"domains": [(0, 5), (7, 7)]}, "'size' is empty"),
        (TABLE, {"domains": [(5, 0), (0, 50)]}, "'price' is reversed"),
        (TABLE, {"domains": (0, np.inf)}, "'price'.*finite"),
        (TABLE, {"domains": (0, 50), "normalization": "vector"}, "cannot be combined"),
        (TABLE, {"aggregation": "Q"}, "aggregation 'Q'"),
        (TABLE, {"normalization": "log"}, "normalization 'log'"),
        (TABLE, {"tie_decimals": -1}, "Tie decimals"),
    ],
)
def test_refusals_name_the_cause_and_the_place(table, settings, words):
    with pytest.raises(wmsd.InputError, match=words):
        wmsd.rank(table, **settings)


def test_display_keeps_names_as_text():
    ranking = wmsd.rank(TABLE.rename(index={"a": "<b>$x$"}))
    assert "&lt;b&gt;$x$" in ranking._repr_html_()
    assert "min-max" in repr(ranking)
    assert list(ranking.to_frame()["rank"]) == [1, 2, 2]
