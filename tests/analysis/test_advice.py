"""The printed advice, read as a learner reads it and applied to the table."""

import re

import numpy as np
import pytest

import wmsd_edu as wmsd
from wmsd_edu.analysis import advice

MOVE = re.compile(r"'([^']+)' by ([+-]\d+(?:\.\d+)?(?:e[+-]\d+)?)")
PROMISE = re.compile(r"(?:reaches [IAR] =|can reach is|was found is [IAR] =) ([\d.]+)(?: and|,) rank (\d+)")


def apply(ranking, row, moves, limits):
    """The changed table, ranked from scratch. `rank` itself refuses a value outside its domain."""
    problem, table = ranking.problem, ranking.problem.values.copy()
    for criterion, amount in moves:
        j = problem.criteria.index(criterion)
        table[row, j] += float(amount)
        limit = limits.get(criterion)
        if limit is None:
            assert (problem.domains and problem.domains[j]) or np.ptp(table[:, j]) <= np.ptp(problem.values[:, j])
        elif np.ndim(limit):
            assert limit[0] <= table[row, j] <= limit[1]
        else:
            assert table[row, j] >= limit if problem.types and problem.types[j] == "cost" else table[row, j] <= limit
    settings = (problem.weights, problem.types, problem.domains)
    return wmsd.rank(table, *settings, ranking.aggregation, ranking.normalization, ranking.tie_decimals)


def follow(ranking, name, overtake=None, **options):
    """Checks each promise in the text. Returns the text, and whether it promised the goal."""
    step = wmsd.improve(ranking, name, overtake, **options)
    text, row, limits = str(step), ranking.problem.row(name), options.get("limits", {})
    tie = "can tie with" in text

    def met(after):
        if overtake is None:
            return after.scores[row] >= options["target_score"] - 1e-12
        own, theirs = after.ranks[[row, ranking.problem.row(overtake)]]
        return own == theirs if tie else own < theirs

    if not (promise := PROMISE.search(text)):
        assert ("Nothing needs to change" in text or tie) and met(ranking)
        return text, not tie
    lead = next(line for line in step.sentences if PROMISE.search(line))
    assert lead == step.sentences[0] or step.sentences[0].startswith("No change was found")
    moves = MOVE.findall(lead)
    assert [float(amount) for _, amount in moves] == list(step.advised[step.advised != 0])
    assert {criterion for criterion, _ in moves} <= set(options.get("criteria") or ranking.problem.criteria)
    after = apply(ranking, row, moves, limits)
    assert after.ranks[row] == int(promise[2])
    assert -1e-12 <= after.scores[row] - float(promise[1]) <= 5e-5
    reaches = lead.startswith(f"'{name}' reaches")
    assert met(after) == reaches
    if "WM stays" in text:
        assert after.wm[row] == pytest.approx(ranking.wm[row], abs=1e-4)
    for line in step.sentences:
        if line.startswith("One criterion alone"):
            for move in MOVE.findall(line):
                alone = apply(ranking, row, [move], limits)
                assert met(alone) or (tie and alone.ranks[row] < alone.ranks[ranking.problem.row(overtake)])
    return text, reaches and not tie


def random_case(rng, method, aggregation):
    """Grades with many ties, thirds, short decimals or any floats; in any unit; with any settings."""
    rows, n = rng.integers(2, 8), rng.choice([1, 2, 3, 4, 24], p=[0.05, 0.35, 0.35, 0.23, 0.02])
    grades, floats = rng.integers(1, 6, (rows, n)), rng.uniform(1, 5, (rows, n))
    table = [grades, rng.integers(3, 16, (rows, n)) / 3, floats.round(1), floats][rng.integers(4)]
    unit = 10.0 ** rng.integers(-12, 13, n) if rng.random() < 0.3 else np.ones(n)
    zero = rng.choice([0, -3, 1e9], n, p=[0.8, 0.15, 0.05])
    weights = rng.choice([0, 1e-5, 0.3, 1, 2], n, p=[0.05, 0.05, 0.3, 0.3, 0.3]) + (np.arange(n) == 0)
    types = list(rng.choice(["gain", "cost"], n))
    kind = rng.choice(["given", "some", "data", "vector"], p=[0.4, 0.1, 0.25, 0.25])
    ends = ((np.array([[1], [5]]) + zero) * unit).T
    domains = [tuple(pair) if kind == "given" or (kind == "some" and rng.random() < 0.5) else None for pair in ends]
    table = (table + zero) * unit
    decimals = int(rng.choice([0, 1, 2, 4, 12, 15])) if rng.random() < 0.25 else None
    way = "vector" if kind == "vector" else "minmax"
    ranking = wmsd.rank(table, weights, types, domains if any(domains) else None, aggregation, way, decimals)
    row, rival = ranking.order[np.sort(rng.choice(rows, 2, replace=False))[::-1]]
    options = {"method": method, "limits": {}}
    for j in np.flatnonzero(rng.random(n) < 0.3 * (n < 10)):
        low, high = table[row, j] + rng.choice([0, 0.7, 4 / 3, 9], 2) * [-1, 1] * unit[j]
        options["limits"][f"C{j + 1}"] = (low, high) if rng.random() < 0.3 else low if types[j] == "cost" else high
    if rng.random() < 0.3:
        options["criteria"] = [f"C{j + 1}" for j in rng.permutation(n)[: rng.integers(1, 4)]]
    if rng.random() < 0.35:
        options["target_score"] = rng.choice([0.5, 0.9, 1, rng.random(), ranking.scores[rival]])
    else:
        options["overtake"] = ranking.names[rival]
    return ranking, ranking.names[row], options


@pytest.mark.parametrize("method", ["joint", "ordered", "spread"])
@pytest.mark.parametrize("aggregation", "IAR")
def test_the_printed_advice_does_what_it_says(method, aggregation):
    rng, reached = np.random.default_rng(list(map(ord, method + aggregation))), 0
    for _ in range(60):
        try:
            ranking, name, options = random_case(rng, method, aggregation)
            wmsd.improve(ranking, name, **options)
        except wmsd.InputError:  # nothing varies, or too many criteria for the largest WSD
            continue
        reached += follow(ranking, name, **options)[1]
    assert reached >= (3 if method == "spread" else 25)


def test_amounts_that_lower_a_value_are_rounded_the_other_way():
    ranking = wmsd.rank([[3, 2], [4, 1]], [1, 2], domains=(1, 5), aggregation="A")
    text, reached = follow(ranking, "A1", "A2", method="spread")
    assert reached and "rank 1" in text and "WM stays" in text


@pytest.mark.parametrize("method", ["joint", "ordered"])
@pytest.mark.parametrize("limit", [5, 10, 1e12])
def test_a_limit_beyond_the_data_is_used(method, limit):
    ranking = wmsd.rank([[3, 4], [4, 4], [2, 1]])
    text, reached = follow(ranking, "A1", "A2", limits={"C1": limit}, method=method)
    assert reached and "rank 1" in text
    step = wmsd.improve(ranking, "A1", "A2", limits={"C1": limit}, method=method)
    assert step.feasible and 4 < step.values[0] < 4.01 and step.rank_afresh == 1 and step.single["C1"] > 1
    assert "give it a limit" in follow(ranking, "A1", "A2", method=method)[0]


def test_a_limit_brings_back_a_criterion_that_was_left_out():
    text, reached = follow(wmsd.rank([[3, 4], [4, 4], [2, 4]]), "A1", "A2", limits={"C2": 6})
    assert reached and "left out" not in text


@pytest.mark.parametrize(
    ("table", "domain", "options", "words"),
    [
        ([[10 / 3, 2], [4, 4]], (1, 5), {"target_score": 0.9}, "R = 0.9000 and rank 1"),
        ([[10 / 3, 2], [4, 4]], (1, 5), {"target_score": 0.9}, "'C1' by +1.6666 and"),
        ([[10 / 3, 2], [4, 4]], (1, 5), {"target_score": 1}, "R = 1.0000"),
        ([[1, 2], [5, 2]], (1, 5), {"overtake": "A2"}, "'C1' by +4 and 'C2' by +0.0001."),
        ([[0.1, 0.1]], (0, 0.3), {"target_score": 0.9}, "'C1' by +0.19999 and"),
        ([[0.1]], (0, 1), {"target_score": 0.4}, "'C1' by +0.3."),
        ([[0.1]], (0, 1), {"target_score": 0.412345}, "R = 0.41235 "),
        ([[3], [5]], (0, 1e7), {"overtake": "A2"}, "'C1' by +2.001"),
    ],
)
def test_amounts_have_sensible_digits(table, domain, options, words):
    text, reached = follow(wmsd.rank(table, domains=domain), "A1", method="ordered", **options)
    assert reached and words in text


def test_every_changed_criterion_is_listed():
    text, reached = follow(wmsd.rank([[2] * 30, [4] * 30], domains=(1, 5)), "A1", "A2")
    assert reached and len(MOVE.findall(text)) == 30


def test_a_rival_is_passed_after_rounding_too():
    ranking = wmsd.rank([[2, 2], [3, 3], [3, 3.1]], domains=(1, 5), tie_decimals=1)
    assert follow(ranking, "A1", "A2")[1] and follow(ranking, "A3", "A2")[1]
    assert wmsd.improve(ranking, "A1", "A2").target == pytest.approx(0.55)


def test_the_advice_works_afresh_where_the_exact_change_does_not():
    ranking = wmsd.rank([[1, 2], [5, 9], [9, 4], [6, 6]], normalization="vector")
    step = wmsd.improve(ranking, "A1", "A2")
    assert step.rank_afresh > step.rank
    text, reached = follow(ranking, "A1", "A2")
    assert reached and f"rank {step.rank} " in text


def test_it_says_first_that_nothing_works_afresh():
    ranking = wmsd.rank([[1, 1], [5, 5], [9, 9]])
    text, reached = follow(ranking, "A1", target_score=0.2, limits={"C1": 4, "C2": 4})
    assert not reached and text.startswith("No change was found")


def test_a_large_table_is_ranked_a_bounded_number_of_times(rng, monkeypatch):
    calls, rerank = [], advice.rerank
    monkeypatch.setattr(advice, "rerank", lambda *arguments: calls.append(1) or rerank(*arguments))
    monkeypatch.setattr(advice, "OVERHEAD", advice.MOST_WORK // 10)
    ranking = wmsd.rank(rng.random((50, 40)), normalization="vector")
    text, reached = follow(ranking, *(ranking.names[i] for i in ranking.order[[30, 29]]))
    assert reached and "Not tried alone" in text and len(calls) < 30
