import numpy as np
import pytest
import reference
from scipy.optimize import minimize

import wmsd_edu as wmsd


def applied(ranking, row, changes):
    table = ranking.problem.values.copy()
    table[row] += changes
    problem = ranking.problem
    return wmsd.rank(table, problem.weights, problem.types, problem.domains, ranking.aggregation, ranking.normalization)


@pytest.mark.parametrize("method", ["joint", "ordered", "spread"])
@pytest.mark.parametrize("aggregation", "IAR")
def test_applying_the_answer_gives_what_it_promised(rng, aggregation, method):
    feasible = 0
    for _ in range(25):
        table, weights, types = reference.random_problem(rng)
        ranking = wmsd.rank(table, weights, types, (0, 100), aggregation)
        row, rival = ranking.order[4], ranking.order[3]
        step = wmsd.improve(ranking, ranking.names[row], ranking.names[rival], method=method)
        after = applied(ranking, row, step.changes)
        assert (after.scores[row], after.ranks[row]) == (pytest.approx(step.score, abs=1e-12), step.rank)
        assert step.rank_afresh is None and step.sentences
        if step.feasible:
            feasible += 1
            assert after.ranks[row] < after.ranks[rival]
            assert step.score == pytest.approx(ranking.scores[rival], abs=1e-9)
        if method == "spread":
            assert after.wm[row] == pytest.approx(ranking.wm[row], abs=1e-12)
        else:
            assert step.feasible and (step.changes * np.where(np.array(types) == "cost", -1, 1) >= 0).all()
        for j, change in enumerate(step.single.values()):
            all_the_way = (0 if types[j] == "cost" else 100) - table[row, j]
            alone = applied(ranking, row, np.eye(len(types))[j] * (all_the_way if change is None else change))
            assert alone.scores[row] < step.target if change is None else abs(alone.scores[row] - step.target) < 1e-12
    assert feasible >= 5


@pytest.mark.filterwarnings("ignore:Values in x were outside bounds")  # scipy 1.13's own optimiser
@pytest.mark.parametrize("aggregation", "IAR")
def test_no_optimiser_finds_a_smaller_joint_change(rng, aggregation):
    for _ in range(12):
        u, w = rng.random(4) * (rng.random(4) > 0.25) * 0.7, rng.uniform(0.2, 1, 4)
        top = np.minimum(1, u + rng.uniform(0.1, 0.8, 4))

        def score(x, w=w):
            return reference.scores(x, w)[aggregation]

        target = score(u) + rng.uniform(0.1, 0.95) * (score(top) - score(u))
        ranking = wmsd.rank([u], w, domains=(0, 1), aggregation=aggregation)
        step = wmsd.improve(ranking, "A1", target_score=target, limits=dict(zip(ranking.criteria, top, strict=True)))
        assert step.feasible and (step.values <= top + 1e-12).all()
        assert score(step.values) == pytest.approx(target, abs=1e-12)
        reach = {"type": "ineq", "fun": lambda x, target=target: score(x) - target}
        runs = [
            minimize(
                lambda x, u=u, w=w: (((x - u) * w) ** 2).sum(), x, bounds=np.c_[u, top], constraints=reach, tol=1e-13
            )
            for x in rng.uniform(u, top, (6, 4))
        ]
        best = min(run.fun for run in runs if score(run.x) > target - 1e-9)
        assert np.linalg.norm(step.changes * w) == pytest.approx(best**0.5, abs=1e-6)


@pytest.mark.parametrize("aggregation", "IAR")
@pytest.mark.parametrize("target", [1e-6, 0.5, 1 - 1e-7, 1 - 1e-8, 1 - 1e-10, 1])
def test_from_the_anti_ideal_to_any_score(aggregation, target):
    ranking = wmsd.rank([[0.1, 0.7, 0.1]], [1, 2, 3], "+,-,+", (0.1, 0.7), aggregation)
    step = wmsd.improve(ranking, "A1", target_score=target)
    assert step.feasible
    assert applied(ranking, 0, step.changes).scores[0] == pytest.approx(target, abs=1e-11)


def test_criteria_are_used_up_in_the_given_order(students):
    step = wmsd.improve(students, "S4", target_score=0.5, criteria=["Biology", "Art", "Maths"], method="ordered")
    assert step.values[1] == pytest.approx(6) and 0 < step.changes[2] < 4 and step.changes[0] == 0


def test_out_of_reach_gives_the_best_that_can_be_done(students):
    step = wmsd.improve(students, "S4", "S3", ["Art"], limits={"Art": 4})
    assert not step.feasible and list(step.values) == pytest.approx([40.51, 3.53, 4])
    assert f"best that it can reach is {step.score:.4f}" in str(step)


def test_spread_stays_within_the_boundary_and_the_limits(students, rng):
    under_a = wmsd.rank(students.problem, aggregation="A")
    free = wmsd.improve(under_a, "S2", target_score=0.99, method="spread")
    assert not free.feasible
    assert free.wsd == pytest.approx(wmsd.boundary(students.weights).max_wsd(free.wm), abs=1e-9)
    limits = {"Maths": (30, 70), "Biology": (2, 5), "Art": (3, 4)}
    low, high = np.array(list(limits.values())).T
    for ranking, name, sign in ((under_a, "S2", 1), (wmsd.rank(students.problem, aggregation="I"), "S5", -1)):
        step = wmsd.improve(ranking, name, target_score=0.99, method="spread", limits=limits)
        assert step.wm == pytest.approx(ranking.wm[ranking.problem.row(name)], abs=1e-12)
        assert ((step.values >= low - 1e-9) & (step.values <= high + 1e-9)).all()
        wm, wsd = reference.point((rng.uniform(low, high, (200_000, 3)) - [0, 1, 1]) / [100, 5, 5], students.weights)
        assert (sign * wsd[abs(wm - step.wm) < 1e-4]).max() <= sign * step.wsd + 5e-4


@pytest.mark.parametrize(("normalization", "what"), [("minmax", "domains"), ("vector", "effective weights")])
def test_it_says_when_ranking_afresh_would_differ(normalization, what):
    ranking = wmsd.rank([[1, 2], [5, 9], [9, 4], [6, 6]], normalization=normalization)
    step = wmsd.improve(ranking, "A1", "A4")
    assert step.rank_afresh == applied(ranking, 0, step.changes).ranks[0]
    assert f"The {what} come from the data" in str(step)


def test_rounding_neither_falls_short_nor_leaves_the_domain():
    large = wmsd.rank([[1700000010], [1700000020], [1700000100], [1700000000]])
    assert list(applied(large, 0, wmsd.improve(large, "A1", "A2").changes).ranks) == [2, 3, 1, 4]
    assert "+87.6544" in str(wmsd.improve(wmsd.rank([[12.3456]], domains=(0, 100)), "A1", target_score=1))
    capped = wmsd.improve(wmsd.rank([[50, 50], [60, 60], [40, 70]]), "A1", "A2", ["C1"])
    assert "no further than the best value in the table" in str(capped)


def test_clear_answers(students):
    done = wmsd.improve(students, "S3", "S4")
    assert done.feasible and not done.changes.any() and "already above" in str(done)
    assert "can tie with 'S12', but not pass" in str(wmsd.improve(students, "S3", "S12"))
    idle = wmsd.improve(wmsd.rank(students.problem, [1, 0, 1]), "S4", "S3", ["Biology"])
    assert not idle.feasible and "'Biology' has weight zero" in str(idle)
    wider = wmsd.improve(wmsd.rank([[7, 1], [7, 2], [7, 3]]), "A1", "A2")
    assert list(wider.changes) == pytest.approx([0, 1]) and "'C1' was left out" in str(wider)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({}, "one goal"),
        ({"overtake": "S3", "target_score": 0.9}, "one goal"),
        ({"overtake": "S4"}, "itself"),
        ({"overtake": "Bob"}, "No alternative is called 'Bob'"),
        ({"target_score": 1.2}, "between 0 and 1"),
        ({"target_score": float("nan")}, "finite"),
        ({"target_score": 0.9, "criteria": ["Art", "Art"]}, "named twice"),
        ({"target_score": 0.9, "criteria": ["Music"]}, "No criterion is called 'Music'"),
        ({"target_score": 0.9, "limits": {"Art": 1.5}}, "'Art'.*present value"),
        ({"target_score": 0.9, "method": "magic"}, "method 'magic'"),
    ],
)
def test_refusals(students, arguments, words):
    with pytest.raises(wmsd.InputError, match=words):
        wmsd.improve(students, "S4", **arguments)
