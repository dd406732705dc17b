import pickle
from decimal import Decimal, localcontext
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from reference import FLAT_SETTINGS, ROOT
from weighting import published as known

import wmsd_edu as wmsd
from wmsd_edu import InputError
from wmsd_edu.tables.frames import derive_weights

FLATS, TYPES = ROOT / "docs" / "flats.csv", FLAT_SETTINGS[1]
FROM_DATA, AHP = ("entropy", "entropy-minmax", "critic"), ("ahp", "ahp-geometric", "ahp-mean")
EXAMPLES = [
    (known.ZAVADSKAS, "entropy", None, [0.1146, 0.1981, 0.4185, 0.2689]),
    (known.PHONES, "entropy-minmax", known.PHONE_TYPES, [0.3481, 0.1360, 0.1690, 0.1463, 0.2006]),
    (known.PHONES, "critic", known.PHONE_TYPES, [0.1872, 0.1838, 0.1691, 0.2599, 0.2000]),
    (known.DRINKS, "ahp", None, [0.1775, 0.0191, 0.0418, 0.1164, 0.1896, 0.1288, 0.3268]),
    (known.DRINKS, "ahp-geometric", None, [0.1787, 0.0185, 0.0422, 0.1165, 0.1911, 0.1286, 0.3243]),
    (known.DRINKS, "ahp-mean", None, [0.1776, 0.0195, 0.0421, 0.1173, 0.1888, 0.1296, 0.3250]),
    (list("abcd"), "order", None, [0.5208, 0.2708, 0.1458, 0.0625]),
]


@pytest.mark.parametrize(("source", "method", "types", "weights"), EXAMPLES, ids=[one[1] for one in EXAMPLES])
def test_published_weights_and_their_working(source, method, types, weights):
    derived = derive_weights(source, method, types)
    assert derived.weights == pytest.approx(weights, abs=5.1e-5) and derived.weights.sum() == pytest.approx(1)
    assert derived.consistency_ratio == (pytest.approx(0.022, abs=5e-4) if method in AHP else None)
    assert derived.pulls == pytest.approx(derived.weights**2 / (derived.weights**2).sum())
    assert all(np.isfinite(table.to_numpy()).all() for stage in derived.stages for table in stage.tables)
    for shown in (repr(derived), derived._repr_markdown_()):
        assert derived.variant in shown and f"{weights[0]:.4f}" in shown and "TOPSIS squares the weights" in shown
    assert pickle.loads(pickle.dumps(derived)).sentences == derived.sentences


def test_random_tables_agree_with_a_second_version(rng):
    for _ in range(30):
        table = rng.integers(0, 9, (rng.integers(5, 12), rng.integers(3, 7))) + 0.0
        table[:2] = [[0], [9]]
        signs = rng.choice([1, -1], table.shape[1])
        u = known.utilities(table, signs)
        for method, weights in zip(FROM_DATA, (known.entropy(table), known.entropy(u), known.critic(u)), strict=True):
            assert derive_weights(table, method, signs).weights == pytest.approx(weights, abs=1e-12)


@pytest.mark.parametrize("method", FROM_DATA)
def test_constant_columns_one_criterion_and_extreme_units(method):
    table = np.array(known.ZAVADSKAS)
    plain = derive_weights(table, method).weights
    wider = derive_weights(np.column_stack([np.zeros(4), table, np.full(4, 0.1)]), method)
    assert wider.weights == pytest.approx([0, *plain, 0], abs=1e-14) and wider.weights[[0, -1]].tolist() == [0, 0]
    assert "gets the weight 0: 'C1' and 'C6'" in repr(wider) and "nan" not in repr(wider).split()
    assert derive_weights(table * [5e307, 1e-300, 1, 1], method).weights == pytest.approx(plain)
    assert derive_weights([[1], [2]], method).weights.tolist() == [1]
    assert derive_weights([[1, 5], [2, 5], [4, 5]], method).weights.tolist() == [1, 0]
    for bad, cause in [([[1, 2]], "two alternatives"), ([[1, 2]] * 2, "Nothing varies"), ([[1], [None]], "missing")]:
        with pytest.raises(InputError, match=cause):
            derive_weights(bad, method)


def test_entropy_keeps_its_digits_where_the_values_lie_close():
    table = 1e9 + np.array([[0, 0], [1, 3], [2, 1.0]])
    with localcontext(prec=60):
        shares = [[Decimal(x) / Decimal(column.sum()) for x in column] for column in table.T]
        exact = [1 + sum(q * q.ln() for q in column) / Decimal(3).ln() for column in shares]
    assert derive_weights(table, "entropy").weights[0] == pytest.approx(float(exact[0] / sum(exact)), rel=1e-5)


def test_negative_values_and_full_agreement():
    table = [[1, 2], [3, -4], [2, 9]]
    with pytest.raises(InputError, match=r"'C2' of 'A2' \(row 2\) is -4.*entropy-minmax"):
        derive_weights(table, "entropy")
    u = known.utilities(table, 1)
    assert derive_weights(table, "entropy-minmax").weights == pytest.approx(known.entropy(u))
    assert derive_weights(table, "critic").weights == pytest.approx(u.std(axis=0) / u.std(axis=0).sum())
    with pytest.raises(InputError, match="every correlation is 1"):
        derive_weights([[0.1, 7], [0.2, 4], [0.3, 1]], "critic", "+,-")
    assert derive_weights([[1, 2], [2, 1]], "critic").warnings


def test_a_target_counts_by_its_distance_and_domains_do_not_count():
    table = np.array(known.PHONES)
    by_hand = np.column_stack([abs(table[:, 0] - 600), table[:, 1:]])
    expected = derive_weights(by_hand, "critic", "-,+,+,+,+").weights
    assert derive_weights(table, "critic", "target=600,+,+,+,+").weights == pytest.approx(expected)
    assert wmsd.rank(by_hand, "critic", "-,+,+,+,+", (0, 999)).problem.weights == pytest.approx(expected)


def test_the_eigenvector_and_the_best_change_against_lapack(rng):
    matrices = [derive_weights(known.INCONSISTENT, "ahp").matrix, *(known.random_matrix(rng, k) for k in (3, 4, 7))]
    for matrix in matrices:
        derived, (value, vector) = derive_weights(matrix, "ahp"), known.eigenpair(matrix)
        assert derived.weights == pytest.approx(vector) and derived.eigenvalue == pytest.approx(value)

        def changed(i, j, judgement, matrix=matrix):
            other = matrix.copy()
            other[i, j], other[j, i] = judgement, 1 / judgement
            return other

        pairs, change = combinations(range(len(matrix)), 2), derived.best_change
        least = min(known.eigenpair(changed(*pair, x))[0] for pair in pairs for x in known.SCALE)
        after = derive_weights(changed(*change[:3]), "ahp")
        assert (after.eigenvalue, after.consistency_ratio) == pytest.approx((least, change.ratio))
    derived = derive_weights(known.INCONSISTENT, "ahp-mean")
    assert derived.consistency_ratio == pytest.approx(0.229, abs=5e-4) and "0.229" in derived.warnings[0]
    assert "'C5' is 5 times as important as 'C2'" in " ".join(derived.sentences)


@pytest.mark.parametrize("method", AHP)
def test_small_consistent_and_extreme_matrices(method):
    true = np.array([1, 1e-3, 1e-6])
    for matrix, weights in [([[1]], [1]), ([[1, 3], [1 / 3, 1]], [3, 1]), (true[:, None] / true, true)]:
        derived = derive_weights(matrix, method)
        assert derived.weights == pytest.approx(np.divide(weights, sum(weights)), rel=1e-12, abs=0)
        assert derived.consistency_ratio == 0 and derived.best_change is None and "ratio is 0" in repr(derived)
    assert derive_weights([[1, 1e6, 1e-6], [1, 1e6], [1]], method).weights == pytest.approx([1 / 3] * 3)


@pytest.mark.parametrize("order", [[], ["a", "a"], {"a", "b"}, [1, 2], "a,,b", 0, None, [["a", "b"]], FLATS])
def test_what_is_no_order_is_refused(order):
    with pytest.raises(InputError, match=r"order|criteri"):
        derive_weights(order, "order")


def test_rank_takes_a_name_or_a_derivation():
    frame = pd.read_csv(FLATS)
    for method in FROM_DATA:
        derived = derive_weights(FLATS, method, TYPES)
        expected = wmsd.rank(FLATS, derived.weights, TYPES).scores
        for table in (FLATS, frame, frame.iloc[:, 1:].to_numpy()):
            for weights in (method.upper(), derived, derive_weights(table, method, TYPES)):
                ranking = wmsd.rank(table, weights, TYPES)
                assert ranking.scores == pytest.approx(expected) and not ranking.warnings
                assert any(derived.variant in note for note in ranking.notes)
    assert "other types" in wmsd.rank(FLATS, derive_weights(FLATS, "critic"), TYPES).warnings[0]
    assert wmsd.rank(ranking.problem, [1, 2, 3, 4]).problem.derivation is None
    for word, advice in [("ahp", "derive_weights"), ("order", "order=A,B,C"), ("entropi", "Choose from")]:
        with pytest.raises(InputError, match=advice):
            wmsd.rank(FLATS, word)


def test_weights_find_their_criteria_by_name():
    order = derive_weights("Rating,Rent,Commute,Area", "order")
    assert wmsd.rank(FLATS, order, TYPES).problem.weights == pytest.approx(order.weights[[1, 3, 2, 0]])
    assert wmsd.rank(np.eye(2), derive_weights(["C2", "C1"], "order")).problem.weights == (0.25, 0.75)
    for table, names, cause in [(FLATS, "Rent,Area", "has no weight"), (np.eye(2), "b,a", "No criterion is called")]:
        with pytest.raises(InputError, match=cause):
            wmsd.rank(table, derive_weights(names, "order"))
    doubtful = derive_weights(known.INCONSISTENT, "ahp")
    assert wmsd.rank(np.eye(6), doubtful).warnings == doubtful.warnings


def test_compare_sets_the_methods_side_by_side():
    ranking = wmsd.rank(FLATS, *FLAT_SETTINGS)
    found = wmsd.compare(ranking, by="weights").rankings
    assert list(found) == ["as set", "equal", *FROM_DATA]
    assert all(found[name].scores == pytest.approx(wmsd.rank(FLATS, name, TYPES).scores) for name in FROM_DATA)
    assert len({one.order[0] for one in found.values()}) > 1
    assert list(wmsd.compare(found["critic"], "weights").rankings) == ["equal", *FROM_DATA]
    negative = wmsd.compare(wmsd.rank([[1, 2], [3, -4], [2, 9]]), "weights")
    assert "entropy" not in negative.rankings and "Left out, 'entropy'" in repr(negative)
    experts = {"data": "critic", "me": derive_weights(4, "order")}
    assert wmsd.compare(ranking, experts).rankings["me"].problem.weights[3] == 0.0625
