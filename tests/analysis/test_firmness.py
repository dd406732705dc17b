"""Weight stability, comparisons and rank reversal."""

import tracemalloc
from itertools import combinations

import numpy as np
import pytest
import reference

import wmsd_edu as wmsd
from wmsd_edu.paper.datasets import COUNTRY_WEIGHTS


@pytest.mark.parametrize("normalization", ["minmax", "vector"])
@pytest.mark.parametrize("aggregation", "IAR")
def test_just_inside_and_just_outside_each_end(rng, aggregation, normalization):
    ends = 0
    for trial in range(8):
        table, weights, types = reference.random_problem(rng, 6, 3 + trial % 3)
        weights[0] *= trial % 2  # every other trial has a weight of zero
        ranking = wmsd.rank(table, weights, types, None, aggregation, normalization)
        for j, found in enumerate(wmsd.weight_stability(ranking).ranges.values()):

            def at(weight, arguments=(table, weights, types), j=j):
                table, weights, types = arguments
                return wmsd.rank(
                    table, [*weights[:j], weight, *weights[j + 1 :]], types, None, aggregation, normalization
                )

            for span, depth in ((found.winner, 1), (found.order, 6)):
                assert span.low <= weights[j] <= span.high
                inside = np.geomspace(
                    max(span.low * (1 + 1e-6), 1e-3 * min(span.high, 1)), min(span.high * (1 - 1e-6), 1e3), 5
                )
                assert all((at(weight).order[:depth] == ranking.order[:depth]).all() for weight in inside)
                for outside, swap in ((span.low * (1 - 1e-6), span.low_swap), (span.high * (1 + 1e-6), span.high_swap)):
                    assert (swap is None) == (outside in (0, np.inf))
                    if swap:
                        ends += 1
                        ahead, behind = map(ranking.problem.row, swap)
                        assert ranking.scores[ahead] > ranking.scores[behind]
                        assert at(outside).scores[ahead] < at(outside).scores[behind]
    assert ends > 30


def test_ties_twins_and_single_rows():
    tied = wmsd.weight_stability(wmsd.rank([[1, 3, 7], [3, 1, 7]]))
    assert (tied.ranges["C1"].winner.low, tied.ranges["C1"].winner.high) == (1, 1)
    assert "tie here" in str(tied) and tied.ranges["C3"].order.high == np.inf
    for table in ([[1, 3], [1, 3], [0, 1]], [[1, 3], [2, 3]], [[1, 3]], [[1], [2]]):
        frame = wmsd.weight_stability(wmsd.rank(table, domains=(0, 4))).to_frame()
        assert (frame["order from"] == 0).all() and (frame["order to"] == np.inf).all()


@pytest.mark.parametrize("aggregation", "IAR")
@pytest.mark.parametrize("weight", [1e-6, 1e-7, 1e-12])
@pytest.mark.parametrize("table", [[[3, 1], [3, 5], [1, 1]], [[3, 4], [3, 2], [1, 1]]])
def test_a_lead_too_small_to_count_is_a_tie_that_a_weight_breaks(table, weight, aggregation):
    ranking = wmsd.rank(table, [1, weight], domains=(1, 5), aggregation=aggregation)
    stability = wmsd.weight_stability(ranking)
    if list(ranking.ranks) != [1, 1, 3]:
        assert stability.ranges["C2"].winner.high == np.inf
        return
    rises, falls = stability.ranges["C2"].winner, stability.ranges["C1"].order
    assert "any positive weight" not in str(stability) and (rises.low, falls.high) == (0, np.inf)
    for name, end, swap, step in (("C2", rises.high, rises.high_swap, 1.01), ("C1", falls.low, falls.low_swap, 0.99)):
        assert list(stability.reweighted(name, end / step).ranks) == [1, 1, 3]
        assert list(stability.reweighted(name, end * step).ranks[list(map(ranking.problem.row, swap))]) == [2, 1]


def test_a_weight_of_zero_hides_a_lead():
    at_zero = wmsd.weight_stability(wmsd.rank([[0.5, 1], [0.5, 0]], [1, 0], domains=(0, 1)))
    assert at_zero.ranges["C2"].winner.high == 0


def test_a_large_table_needs_no_pairs(rng):
    ranking = wmsd.rank(rng.random((30_000, 4)))
    tracemalloc.start()
    wmsd.weight_stability(ranking)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 30 * ranking.problem.values.nbytes


def test_the_plotted_scores_are_those_of_a_fresh_ranking(students):
    stability = wmsd.weight_stability(wmsd.rank(students.problem, normalization="vector"))
    along = stability.scores_along("Art", np.array([2.5]), [3, 8])
    assert along[0] == pytest.approx(stability.reweighted("Art", 2.5).scores[[3, 8]])


def test_experts_side_by_side():
    result = wmsd.compare(wmsd.rank(wmsd.dataset("countries")), COUNTRY_WEIGHTS)
    ranks = result.to_frame()
    assert list(ranks.loc["URY"]) == [2, 5, 4, 2]
    a, b = ranks["w1"].to_numpy(), ranks["w2"].to_numpy()
    assert result.spearman["w1", "w2"] == pytest.approx(1 - 6 * ((a - b) ** 2).sum() / (12 * 143))
    signs = [np.sign((a[i] - a[k]) * (b[i] - b[k])) for i, k in combinations(range(12), 2)]
    assert result.kendall["w1", "w2"] == pytest.approx(np.mean(signs))


def test_methods_side_by_side(students):
    assert list(wmsd.compare(students).to_frame().loc["S9"]) == [5, 3, 6]
    mountains = wmsd.rank([[1, 3000], [2, 3750], [5, 4500]], types="-,+")
    weights = wmsd.compare(mountains, "normalization").weights["vector"]
    assert weights["C2"] == pytest.approx((1500 / np.linalg.norm([3000, 3750, 4500])) / (4 / 30**0.5))
    all_tied = wmsd.compare(wmsd.rank([[1, 2], [2, 1]]))
    assert all_tied.spearman["I", "A"] is None and "no correlation" in str(all_tied)
    with pytest.raises(wmsd.InputError, match="Expert 'Bo'.*2 weights"):
        wmsd.compare(students, {"Al": [1, 1, 1], "Bo": [1, 1]})


@pytest.mark.parametrize(
    ("settings", "happens"), [({}, True), ({"normalization": "vector"}, True), ({"domains": (0, 100)}, False)]
)
def test_rank_reversal_equals_trying_every_removal(rng, settings, happens):
    found = 0
    for aggregation in "IAR" * 4:
        table, weights, types = reference.random_problem(rng)
        options = {"weights": weights, "types": types, "aggregation": aggregation, **settings}
        ranking = wmsd.rank(table, **options)
        expected = {
            row
            for row in range(len(table))
            if (
                np.argsort(-np.delete(ranking.scores, row)) != wmsd.rank(np.delete(table, row, 0), **options).order
            ).any()
        }
        result = wmsd.rank_reversal(ranking)
        assert {removal.row for removal in result.removals} == expected
        for removal in result.removals:
            after = result.without(removal).to_frame()["rank"]
            assert after[removal.pair[1]] < after[removal.pair[0]]
        found += len(expected)
    assert bool(found) == happens
    assert ("No removal can" in str(result)) != happens


@pytest.mark.parametrize("table", [[[3, 3], [3, 3]], [[2, 4]]])
def test_domains_are_not_asked_for_where_they_cannot_help(table):
    with pytest.raises(wmsd.InputError, match="Under 'vector': Nothing varies.*Domains do not help"):
        wmsd.compare(wmsd.rank(table, domains=(1, 5)), "normalization")
    with pytest.raises(wmsd.InputError, match="Domains do not help"):
        wmsd.rank(table, normalization="vector")
    with pytest.raises(wmsd.InputError, match="or give domains"):
        wmsd.rank(table)
