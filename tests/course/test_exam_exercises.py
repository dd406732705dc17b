"""The keys of the exam's kinds, against the library and against arithmetic written out here."""

import numpy as np
import pytest

import wmsd_edu as wmsd
from wmsd_edu.course.exercises.mistakes import Mistake
from wmsd_edu.course.exercises.subjects.proof_claims import CLAIMS


def typed(numbers):
    return "; ".join(map(str, np.ravel(numbers)))


def by_hand(one, divisors=None, costs=None, decimals=3):
    """The seven tables, each computed from the rounded one before it."""
    x, weights = one.given["x"], one.given["weights"]
    costs = one.given["is_cost"] if costs is None else costs
    norms = np.sqrt((x**2).sum(axis=0))
    r = (x / (norms if divisors is None else divisors)).round(decimals)
    v = (r * weights).round(decimals)
    ideals = np.array([np.where(costs, v.min(0), v.max(0)), np.where(costs, v.max(0), v.min(0))])
    lengths = np.sqrt(((v[:, None] - ideals) ** 2).sum(axis=2)).round(decimals)
    closeness = (lengths[:, 1] / lengths.sum(axis=1)).round(decimals)
    ranks = [1 + (closeness > own).sum() for own in closeness]
    return list(map(typed, (norms, r, v, ideals, lengths, closeness, ranks)))


def test_the_table_agrees_with_the_library_and_with_rounded_work():
    for seed in range(40):
        one = wmsd.exercise("textbook-table", seed)
        types = ["cost" if cost else "gain" for cost in one.given["is_cost"]]
        work = wmsd.textbook(wmsd.rank(one.given["x"], one.given["weights"], types, normalization="vector"))
        assert one.parts[5].values[None].ravel() == pytest.approx(work.closeness.to_numpy())
        assert {mark.verdict for mark in one.mark(*by_hand(one))} == {"right"}


@pytest.mark.parametrize("seed", range(10))
def test_a_slip_in_the_table_costs_one_part_only(seed):
    one = wmsd.exercise("textbook-table", seed)
    for stage, mistake, slip in (
        (1, Mistake.MAX_NOT_NORM, {"divisors": one.given["x"].max(axis=0)}),
        (3, Mistake.COST_AS_GAIN, {"costs": False}),
    ):
        marks = one.mark(*by_hand(one, **slip))
        assert [mark.earns_credit for mark in marks] == [i != stage for i in range(7)]
        assert marks[stage].mistake == mistake and marks[4].verdict == "carried"


def test_each_cell_is_marked_by_itself():
    one = wmsd.exercise("textbook-table", 1)
    _, normalized, weighted, *_ = one.mark("58; 84", "0,724; 0.9; ; 32/84; half; 0.762", "0.29; 0.54; 0.166; ; ;")
    assert normalized.cells == ("right", "wrong", "unread", "right", "unread", "right")
    assert all(
        words in normalized.message for words in ("Check the cell for X under “Area”", "Z under “Commute”", "empty")
    )
    assert weighted.cells[:3] == ("right", "carried", "right") and not weighted.earns_credit


def test_a_table_may_be_given_as_nested_lists():
    one = wmsd.exercise("textbook-table", 1)
    tables = [part.values[None] for part in one.parts]
    for answers in (tables, [table.tolist() for table in tables]):
        assert {mark.verdict for mark in one.mark(*answers)} == {"right"}


@pytest.mark.parametrize("kind", ["textbook-table", "entropy-weights", "ahp-weights"])
@pytest.mark.parametrize("cell", ["0", "-1", "1e308", "1e-320"])
def test_senseless_cells_solve_nothing_and_break_nothing(kind, cell):
    one = wmsd.exercise(kind)
    marks = one.mark(*(";".join([cell] * len(part.key.split(";"))) for part in one.parts))
    assert not any(mark.verdict == "right" for mark in marks)


def test_entropy_weights_agree_with_the_library():
    for seed in range(20):
        one = wmsd.exercise("entropy-weights", seed)
        assert one.parts[3].values[None][0] == pytest.approx(wmsd.derive_weights(one.given["x"], "entropy").weights)


def test_the_hand_method_of_ahp_gives_the_verdict_of_the_exact_one():
    verdicts = set()
    for seed in range(100):
        one = wmsd.exercise("ahp-weights", seed)
        matrix = one.parts[0].values[None]
        assert matrix * matrix.T == pytest.approx(1)
        assert one.parts[2].values[None].ravel() == pytest.approx((matrix / matrix.sum(axis=0)).mean(axis=1))
        ratio = (np.linalg.eigvals(matrix).real.max() - 3) / 2 / 0.58
        assert one.parts[-1].key == ("yes" if ratio <= 0.1 else "no")
        verdicts.add(one.parts[-1].key)
    assert verdicts == {"yes", "no"}


def measures(mean, deviation):
    near, far = np.hypot(1 - mean, deviation), np.hypot(mean, deviation)
    return {"mean": mean, "deviation": deviation, "near": near, "far": far, "score": far / (near + far)}


def test_the_plane_that_is_read_decides_the_keys():
    meanings = {"highest mean": ("mean", 1), "most uneven": ("deviation", 1), "most even": ("deviation", -1)}
    meanings |= {"nearest": ("near", -1), "farthest": ("far", 1), "first": ("score", 1), "last": ("score", -1)}
    for seed in range(20):
        one = wmsd.exercise("read-plane", seed)
        u = one.scene.ranking.problem.values
        found = measures(u.mean(axis=1), u.std(axis=1))
        for part in one.parts:
            ((name, sign),) = (meaning for words, meaning in meanings.items() if words in part.prompt)
            assert part.key == one.scene.ranking.names[np.argmax(sign * found[name])]


def test_any_point_that_meets_the_conditions_is_right():
    one = wmsd.exercise("drag-point", 1)
    assert "a lower mean M than Y, but a higher score R" in one.statement
    rival, verdicts = measures(*one.parts[0].rival), set()
    for u in np.random.default_rng(0).choice([0, 0.3, 0.55, 0.62, 0.9, 1], (200, 3)):
        own = measures(u.mean(), u.std())
        (mark,) = one.mark(f"{u.mean():.3f}; {u.std():.3f}")
        assert mark.earns_credit == (own["mean"] < rival["mean"] and own["score"] > rival["score"])
        verdicts.add(mark.verdict)
    assert verdicts == {"right", "wrong"}
    for outside in ("0.9; 0.45", "2; 0", "0.5; -0.1"):
        assert "No alternative can be at this point" in one.mark(outside)[0].message


def test_the_point_starts_in_a_wrong_place_and_the_misses_miss():
    for seed in range(30):
        one = wmsd.exercise("drag-point", seed)
        start = typed([one.scene.ranking.wm[0], one.scene.ranking.wsd[0]])
        assert {one.mark(point)[0].verdict for point in (start, *one.parts[0].misses)} == {"wrong"}


@pytest.mark.parametrize("claim", CLAIMS, ids=lambda claim: claim.math.text)
def test_the_prover_agrees_with_each_claims_key(claim):
    assert wmsd.check_claim(claim.math.text).verdict == ("refuted" if claim.counterexample else "proved")
