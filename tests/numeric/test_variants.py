"""The variants that courses teach, against a plain version of each, and in every analysis."""

import json
import re
from itertools import product

import numpy as np
import pandas as pd
import pytest
from reference import FILES, FLAT_SETTINGS, VARIANTS, random_problem, stages

import wmsd_edu as wmsd
from wmsd_edu import figures

WEIGHTS, TYPES = FLAT_SETTINGS
TARGET = ["cost", "target=50:56", "cost", "gain"]
GRADES = {"poor": 1, "fair": 2, "good": 3, "excellent": 4}


def flats(types=TYPES, **variant):
    return wmsd.rank(wmsd.read_table(FILES / "clean.csv"), WEIGHTS, types, **variant)


@pytest.mark.parametrize(
    ("types", "variant", "scores"),
    [
        (TYPES, {"normalization": "max"}, [0.474701, 0.568808, 0.663321, 0.428616, 0.582198]),
        (TYPES, {"normalization": "sum"}, [0.478747, 0.655365, 0.738308, 0.323636, 0.614171]),
        (TYPES, {"normalization": "vector", "costs": "subtract"}, [0.418377, 0.337890, 0.832093, 0.511241, 0.397944]),
        (TYPES, {"normalization": "vector", "costs": "invert"}, [0.258476, 0.488946, 0.721785, 0.336012, 0.364632]),
        (
            TYPES,
            {"normalization": "vector", "squared_weights": False},
            [0.484752, 0.675507, 0.707429, 0.334422, 0.630132],
        ),
        (TARGET, {"normalization": "vector"}, [0.621740, 0.704389, 0.546705, 0.402254, 0.669196]),
        (TARGET, {}, [0.537200, 0.485851, 0.617218, 0.496389, 0.517492]),
    ],
)
def test_the_flats(types, variant, scores):
    assert flats(types, **variant).scores == pytest.approx(scores, abs=1e-6)


def cases(rng):
    for variant in VARIANTS:
        table, weights, types = random_problem(rng, rows=6, columns=4)
        types[rng.integers(4)] = rng.choice(["target=40", "target=30:55.5", "target=200", "cost"])
        yield table, weights, types, variant


def test_every_variant_agrees_with_the_plain_stages_and_survives_saving(rng, tmp_path):
    for table, weights, types, variant in cases(rng):
        ranking = wmsd.rank(table, weights, types, **variant)
        assert ranking.scores == pytest.approx(stages(table, weights, types, **variant)["closeness"])
        wmsd.write_table(ranking.problem, tmp_path / "problem.csv")
        saved = wmsd.read_table(tmp_path / "problem.csv")
        assert saved == ranking.problem
        if variant != {"normalization": "vector", "costs": "keep", "squared_weights": True}:
            assert list(wmsd.rank(saved).scores) == list(ranking.scores)


def test_a_target_takes_its_widest_miss_from_the_domain():
    ranking = wmsd.rank([[40], [70]], types="target=60", domains=(0, 100))
    assert ranking.scores == pytest.approx([1 - 20 / 60, 1 - 10 / 60])


@pytest.mark.parametrize("method", ["joint", "ordered", "spread"])
def test_advice_works_as_printed_in_the_tables_own_units(rng, method):
    promised = 0
    for table, weights, types, variant in cases(rng):
        domains = (1, 100) if variant["normalization"] == "minmax" and rng.random() < 0.5 else None
        ranking = wmsd.rank(table, weights, types, domains, **variant)
        row, rival = ranking.order[3], ranking.order[2]
        first = wmsd.improve(ranking, f"A{row + 1}", f"A{rival + 1}", method=method).sentences[0]
        if rank := re.search(r"reaches R = \S+ and rank (\d)", first):
            for column, amount in re.findall(r"'C(\d)' by ([-+][\d.e+-]*\d)", first):
                table[row, int(column) - 1] += float(amount)
            after = wmsd.rank(table, weights, types, domains, **variant)
            assert after.ranks[row] == int(rank[1]) and after.scores[row] > after.scores[rival]
            promised += 1
    assert promised >= (4 if method == "spread" else 22)


def test_stability_reversal_explanation_and_figures(rng):
    for table, weights, types, variant in cases(rng):
        ranking = wmsd.rank(table, weights, types, **variant)
        stability = wmsd.weight_stability(ranking)
        for name, found in stability.ranges.items():
            for end, outward in ((found.order.low, 0.999), (found.order.high, 1.001)):
                if 0 < end < np.inf:
                    assert list(stability.reweighted(name, end / outward).ranks) == list(ranking.ranks)
                    assert list(stability.reweighted(name, end * outward).ranks) != list(ranking.ranks)
        rest = [wmsd.rank(np.delete(table, i, 0), weights, types, **variant).order for i in range(6)]
        moved = {i for i in range(6) if list(rest[i]) != list(np.argsort(-np.delete(ranking.scores, i)))}
        assert {removal.row for removal in wmsd.rank_reversal(ranking).removals} == moved
        why = wmsd.explain(ranking, "A1", "A2")
        assert sum(why.shares.values()) == pytest.approx(ranking.wm[0] - ranking.wm[1])
    assert figures.plot_msd_wmsd(ranking) and figures.plot_parallel(ranking)


def test_compare_keeps_its_two_normalizations_and_offers_the_rest():
    assert list(wmsd.compare(flats(), "normalization").rankings) == ["minmax", "vector"]
    every = wmsd.compare(flats(normalization="max", costs="invert"), "variant")
    assert every.rankings["sum"].method.endswith("sum normalization and costs inverted (1/x)")
    with_zero = wmsd.compare(wmsd.rank([[0, 2], [1, 5]], types="-,+"), "variant")
    assert "invert costs" not in with_zero.rankings and "must be positive" in repr(with_zero)


def test_every_output_names_the_variant(tmp_path):
    ranking = flats(normalization="sum", costs="subtract", squared_weights=False)
    assert "sum normalization, costs subtracted from the highest and weights not squared" in repr(ranking)
    for name in ("r.csv", "r.json", "r.tex"):
        wmsd.write_table(ranking, tmp_path / name)
        assert all(word in (tmp_path / name).read_text("utf-8") for word in ("sum", "subtract", "squared"))
    assert json.loads((tmp_path / "r.json").read_text("utf-8"))["domains"][0] == [890, 1480]
    assert wmsd.read_table(tmp_path / "r.csv").criteria == ranking.criteria


@pytest.mark.parametrize(
    ("table", "options", "said"),
    [
        ([[2], [0]], {"types": "cost", "costs": "invert"}, "'C1' of 'A2' (row 2) is 0"),
        ([[2], [1]], {"types": "cost", "costs": "invert", "domains": (0, 5)}, "low end of the domain of 'C1' is 0"),
        ([[2], [-2]], {"normalization": "sum"}, "'C1' of 'A2' (row 2) is -2"),
        ([[0], [-2]], {"normalization": "max"}, "largest value of that column is not positive"),
        ([[1], [2]], {"types": "target=5:3"}, "is reversed"),
        ([[1], [2]], {"types": "target=nan"}, "which is unknown"),
        ([[1], [3]], {"types": "target=2"}, "Nothing varies"),
        ([[1], [2]], {"squared_weights": "no"}, "True or False"),
        ([["low"], ["huge"]], {"grades": {"low": 1}}, "'C1' of 'A2' (row 2) is 'huge', which has no grade"),
        ([["low"], ["high"]], {}, "not a number"),
        ([[1], [2]], {"grades": {"low": 1}}, "No column holds the grades"),
        ([["a"], ["b"]], {"grades": {"a": 1, "A": 2}}, "two different numbers"),
    ],
)
def test_what_a_variant_cannot_take_is_refused_by_name_and_place(table, options, said):
    with pytest.raises(wmsd.InputError, match=re.escape(said)):
        wmsd.rank(table, **options)


@pytest.mark.parametrize(("grades", "way"), list(product([GRADES, {"Rating": GRADES}], ["read", "rank", "frame"])))
def test_grades_by_every_way_in(grades, way, tmp_path):
    path = FILES / "word-grades.csv"
    table = {
        "read": lambda: wmsd.read_table(path, grades=grades),
        "rank": lambda: wmsd.read_table(path),
        "frame": lambda: pd.read_csv(path, index_col=0),
    }[way]()
    ranking = wmsd.rank(table, WEIGHTS, TYPES, normalization="vector", grades=grades)
    assert list(ranking.problem.values[:, 3]) == [3, 4, 1, 2, 3] and "'poor' is 1" in repr(ranking)
    wmsd.write_table(ranking.problem, tmp_path / "p.csv")
    assert wmsd.read_table(tmp_path / "p.csv") == ranking.problem
    assert list(wmsd.rank(wmsd.read_table(tmp_path / "p.csv")).scores) == list(ranking.scores)


def test_a_table_of_nothing_but_grades_with_settings():
    data = b"Who,Skill,B\nA,High ,low\nB,low,a\nLow,a,high\nweight,2,1\ntype,gain,cost\n"
    problem = wmsd.read_table(data, grades={"low": 1, "high": 2.5, "a": 9})
    assert (problem.names, problem.values.tolist(), problem.weights) == (
        ("A", "B", "Low"),
        [[2.5, 1], [1, 9], [9, 2.5]],
        (2, 1),
    )
    with pytest.raises(wmsd.InputError, match="'Skill' of 'Low' .row 4. is 'a', which has no grade"):
        wmsd.read_table(data, grades={"low": 1, "high": 2.5})


def test_each_version_of_a_saved_problem_opens(tmp_path):
    old, new = (wmsd.read_table(FILES / f"problem-version-{version}.csv") for version in (1, 2))
    assert old == flats().problem and old.variant is None
    assert wmsd.read_table(FILES / "ranking-version-1.csv").criteria == old.criteria
    assert wmsd.rank(new).method.endswith("max normalization, costs inverted (1/x) and weights not squared")
    assert (new.types[1], new.grades) == ("target=50:56", {"Rating": GRADES})
    wmsd.write_table(flats(normalization="vector").problem, tmp_path / "p.csv")
    assert (tmp_path / "p.csv").read_bytes() == (FILES / "problem-version-1.csv").read_bytes()
    with pytest.raises(wmsd.InputError, match="cannot read. Upgrade"):
        wmsd.read_table((FILES / "problem-version-2.csv").read_bytes().replace(b"edu 2", b"edu 3"))


def test_alternatives_may_have_the_names_of_the_new_rows(tmp_path):
    names = ["format", "target to", "normalization", "grades", "costs"]
    ranking = wmsd.rank(pd.DataFrame({"a": [1.0, 2, 3, 4, 5]}, names), normalization="max")
    wmsd.write_table(ranking.problem, tmp_path / "p.csv")
    assert wmsd.read_table(tmp_path / "p.csv") == ranking.problem
