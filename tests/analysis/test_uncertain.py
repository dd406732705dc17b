"""Ranges of scores and ranks, and regions: against sampling, brute force and an optimiser."""

from itertools import product

import numpy as np
import pandas as pd
import pytest
import reference
from click.testing import CliRunner
from scipy.optimize import minimize

import wmsd_edu as wmsd
from wmsd_edu import rank_uncertain
from wmsd_edu.cli import main
from wmsd_edu.figures.regions import plot_regions
from wmsd_edu.figures.saving import blank
from wmsd_edu.numeric.regions import outline

TYPES = ["gain", "cost", "target=40:55"]
CLEAN = reference.FILES / "clean.csv"


def utilities(values):
    """Under TYPES, with every domain from 0 to 100."""
    miss = abs(values[..., 2] - values[..., 2].clip(40, 55))
    return np.stack([values[..., 0] / 100, 1 - values[..., 1] / 100, 1 - miss / 45], axis=-1)


def covered(polygon, wm, wsd):
    xs, (below, above) = polygon[0], edges(polygon, wm)
    return (xs.min() - 1e-12 <= wm) & (wm <= xs.max() + 1e-12) & (below - 1e-9 <= wsd) & (wsd <= above + 1e-9)


def edges(polygon, wm):
    """A polygon runs to the right along its lower edge, and back along its upper edge."""
    xs, ys = polygon
    turn = int(np.argmax(xs > xs.max() - 1e-14)) + 1
    return np.interp(wm, xs[:turn], ys[:turn]), np.interp(wm, xs[: turn - 1 : -1], ys[: turn - 1 : -1])


def box(rng, n):
    low, high = np.sort(rng.random((2, n)), axis=0)
    high = low + (high - low) * rng.choice([0.1, 1])
    if rng.random() < 0.3:  # whole domains, exact values and ties
        low, high = np.sort(rng.choice([0, 0.5, 1], (2, n)), axis=0)
        low[0], high[0] = 0, 1
    weights = rng.choice([1, 0.5], n) if rng.random() < 0.3 else 10 ** rng.uniform(-2, 0, n)
    return low, high, weights / weights.max()


@pytest.mark.parametrize("aggregation", "IAR")
def test_scores_and_ranks_hold_every_sample_and_are_attained(aggregation):
    rng = np.random.default_rng(1)
    low = rng.uniform(0, 75, (9, 3))
    high, weights = low + rng.uniform(0, 25, (9, 3)), [3, 2, 2.5]
    found = rank_uncertain(low, high, weights, TYPES, (0, 100), aggregation)
    scores = reference.scores(utilities(rng.uniform(low, high, (4000, 9, 3))), weights)[aggregation]
    ranks = 1 + (scores[:, None] > scores[..., None]).sum(axis=2)
    assert (found.low_scores <= scores).all() and (scores <= found.high_scores).all()
    assert (found.best_ranks <= ranks).all() and (ranks <= found.worst_ranks).all()

    tried = np.array([np.where(c, high, low) for c in product([0, 1], repeat=3)])
    tried = np.concatenate([tried, np.dstack([tried[..., :2], np.clip(45, low, high)[None, :, 2:].repeat(8, 0)])])
    tried_scores = reference.scores(utilities(tried), weights)[aggregation]
    worst, best = (tried[pick(tried_scores, axis=0), range(9)] for pick in (np.argmin, np.argmax))
    assert np.allclose([found.low_scores, found.high_scores], [tried_scores.min(0), tried_scores.max(0)], atol=1e-12)
    for i in range(9):
        for own, others, bound in ((best, worst, found.best_ranks), (worst, best, found.worst_ranks)):
            table = np.where(np.arange(9)[:, None] == i, own, others)
            assert wmsd.rank(table, weights, TYPES, (0, 100), aggregation).ranks[i] == bound[i]
    assert (found.best_ranks < found.worst_ranks).any() and (found.best_ranks > 1).any()


@pytest.mark.parametrize("variant", reference.VARIANTS)
def test_exact_values_give_the_plain_ranking_and_ranges_hold_their_samples(variant):
    rng = np.random.default_rng(2)
    table = rng.uniform(10, 90, (7, 3))
    table[3] = table[1]
    plain, found = (
        wmsd.rank(table, [3, 2, 1], TYPES, **variant),
        rank_uncertain(table, table, [3, 2, 1], TYPES, **variant),
    )
    assert np.allclose([found.low_scores, found.high_scores], plain.scores, atol=1e-12)
    assert found.best_ranks.tolist() == found.worst_ranks.tolist() == plain.ranks.tolist()

    found = rank_uncertain(table - 9, table + 9, [3, 2, 1], TYPES, **variant)
    space, samples = found.ranking.space, rng.uniform(table - 9, table + 9, (300, 7, 3))
    scores = reference.scores(space.utilities(samples), space.weights)["R"]
    assert (found.low_scores <= scores).all() and (scores <= found.high_scores).all()
    assert covered(found.region(0)[0], *reference.point(space.utilities(samples[:, 0]), space.weights)).all()
    assert any("stay fixed" in note for note in found.notes) == (variant["normalization"] != "minmax")


@pytest.mark.parametrize("n", [1, 2, 3, 5, 8, 12, 13, 30])
def test_a_region_is_never_too_small(n):
    rng = np.random.default_rng(n)
    for _ in range(25):
        low, high, weights = box(rng, n)
        on_edges = np.where(rng.random((3000, n)) < rng.random((3000, 1)), high, low)
        free = rng.integers(n, size=2000)
        on_edges[range(2000), free] = rng.uniform(low[free], high[free])
        u = np.vstack([on_edges, rng.uniform(low, high, (500, n)), np.clip(rng.random((2000, 1)), low, high)])
        assert covered(outline(low, high, weights), *reference.point(u, weights)).all()


@pytest.mark.parametrize("n", [2, 3, 6, 9])
def test_a_region_is_tight_against_an_optimiser_and_brute_force(n):
    rng = np.random.default_rng(n)
    for _ in range(6):
        low, high, w = box(rng, n)
        polygon, pulls, corners = outline(low, high, w), w**2 / (w @ w), np.array([*product([0, 1], repeat=n)])
        for level in rng.uniform(low @ pulls, high @ pulls, 4):
            least = minimize(
                lambda u, p=pulls: p @ u**2, (low + high) / 2, jac=lambda u, p=pulls: 2 * p * u, method="SLSQP",
                bounds=[*zip(low, high, strict=True)], options={"ftol": 1e-15, "maxiter": 2000},
                constraints={"type": "eq", "fun": lambda u, p=pulls, at=level: p @ u - at},
            )  # fmt: skip
            most = 0
            for k in range(n):
                u = np.where(corners, high, low)
                u[:, k] += (level - u @ pulls) / pulls[k]
                most = reference.point(u[(low[k] <= u[:, k]) & (u[:, k] <= high[k])], w)[1].max(initial=most)
            below, above = edges(polygon, level * w.mean())
            assert -1e-9 <= reference.point(least.x, w)[1] - below < 1e-3 * w.mean()
            assert -1e-9 <= above - most < 1e-3 * w.mean()


def test_a_row_of_gaps_fills_the_whole_plane():
    weights = [1, 0.6, 0.5]
    found = rank_uncertain([[None] * 3, [1, 2, 3]], None, weights, domains=(0, 10), missing_as_domain=True)
    assert (found.low_scores[0], found.high_scores[0]) == (0, 1) and not found.warnings
    wm = np.linspace(0, 0.7, 50)
    below, above = edges(found.region(0)[0], wm)
    assert np.allclose(below, 0) and np.allclose(above, wmsd.boundary(weights).max_wsd(wm), atol=3e-4)
    assert [len(part) for part in found.region(1)[0]] == [1, 1]


def test_triangular_numbers_give_nested_regions():
    found = rank_uncertain([[(1, 2, 5), (6, 8, 9)], [(4, 5, 6), (1, 1, 2)]], domains=(0, 10))
    assert np.allclose(found.ranking.scores, reference.scores([[0.2, 0.8], [0.5, 0.1]], [1, 1])["R"])
    outer, half, peak = found.region(0)
    assert np.allclose([half[0].min(), half[0].max()], [(0.15 + 0.7) / 2, (0.35 + 0.85) / 2])
    assert covered(outer, *half).all() and covered(half, *peak).all()
    assert "not Chen's fuzzy TOPSIS" in found.sentences[-1]
    ax = plot_regions(found, blank((6, 4)), highlight="A1")
    assert len(ax.patches) == 1 + 6


def test_the_sentences_say_who_is_surely_ahead():
    def said(low, high):
        return rank_uncertain(
            {"name": [*"ABC"], "x": low}, {"name": [*"CBA"], "x": high[::-1]}, domains=(0, 10)
        ).sentences

    assert said([7, 4, 1], [9, 6, 5])[:3] == (
        "A is surely first, wherever the values lie in their ranges.",
        "The order is certain for 2 of 3 pairs. "
        "One alternative is surely ahead of another if its lowest score is above the other's highest.",
        "A scores from 0.7000 to 0.9000. Its rank is surely 1. It is surely ahead of B and C.",
    )
    assert said([5, 4, 1], [9, 6, 2])[0] == "No winner is certain. A and B can each be first."
    assert said([6, 4, 1], [9, 6, 2])[0] == "A is surely first, but B can tie with it."
    assert said([6, 6, 1], [6, 6, 2])[0] == "A and B surely share the first place."


def test_within_blurs_exact_values_and_stops_at_a_domain():
    found = rank_uncertain([[100], [50], [-20]], within="10%", domains=(-50, 100))
    assert np.allclose([found.low_scores * 150 - 50, found.high_scores * 150 - 50], [[90, 45, -22], [100, 55, -18]])
    assert any("stops at the end of its domain" in note for note in found.notes)


def test_a_gap_with_no_domain_lies_between_the_others_and_says_so():
    found = rank_uncertain(pd.DataFrame({"x": [2, np.nan, 6]}), missing_as_domain=True)
    assert (found.low_scores[1], found.high_scores[1]) == (0, 1) and "give the domain" in found.warnings[0]


def test_under_vector_normalization_a_domain_only_bounds_a_gap():
    table = [[2, 5], [None, 3], [6, 4]]
    found = rank_uncertain(table, domains=(1, 9), normalization="vector", missing_as_domain=True)
    ends = [[2, 5], [1, 3], [6, 4], [2, 5], [9, 3], [6, 4]]
    assert np.allclose([*found.low_scores, *found.high_scores], wmsd.rank(ends, normalization="vector").scores)


def test_derived_weights_come_from_the_middles():
    table = np.random.default_rng(0).uniform(2, 9, (6, 3))
    found = rank_uncertain(table - 1, table + 1, "entropy")
    assert np.allclose(found.ranking.problem.weights, wmsd.rank(table, "entropy").problem.weights)


@pytest.mark.parametrize(
    ("arguments", "options", "message"),
    [
        (([[1, 5], [2, 3]], [[2, 4], [2, 3]]), {}, r"'C2' of 'A1' \(row 1\) has the numbers 5 and 4. Put the lowest"),
        (([[1, 5], [2, 3]], [[2, 6]]), {}, "2 rows of 2 values, and the high table 1 row"),
        (([[1], [2]], [[2], [np.inf]]), {}, r"'A2' \(row 2\) is infinite"),
        (([[1], [2]], [[2], [11]]), {"domains": (0, 10)}, r"'A2' \(row 2\) is 11, outside its domain"),
        (([[1], [12]],), {"domains": (0, 10), "within": 0.5}, "outside its domain"),
        (([[-1e308], [0]], [[1e308], [1]]), {}, "too wide"),
        (([[1], [None]],), {}, "is missing.*missing_as_domain"),
        (([[1], [None]],), {"missing_as_domain": True}, "too few values.*Give its domain"),
        (([[0], [2]], [[1], [3]]), {"types": "cost", "costs": "invert"}, "'A1'.*must be positive"),
        (([[1], [2]],), {"within": 5}, "such as 5%"),
        (([[1], [2]],), {"within": "-1%"}, "such as 5%"),
        (([[1], [1.7e308]],), {"within": "50%"}, "infinite"),
        (({"x": [1, 2]}, {"y": [2, 3]}), {}, "no criterion called 'x'"),
        (([[1], [2]],), {"sheet": 1}, "for a file only"),
        ((CLEAN,), {"shet": 1}, "'shet'"),
        (([],), {}, "empty"),
    ],
)
def test_refusals(arguments, options, message):
    with pytest.raises(wmsd.InputError, match=message):
        rank_uncertain(*arguments, **options)


def test_the_command(tmp_path):
    settings = [str(CLEAN), "--weights", "3,2,2,1", "--types", "-,+,-,+"]
    exact = CliRunner().invoke(main, ["uncertain", *settings])
    assert "Campus scores 0.6172. Its rank is surely 1." in exact.stdout
    for name, start in (("regions.html", b"<!DOCTYPE"), ("regions.png", b"\x89PNG")):
        blurred = CliRunner().invoke(main, ["uncertain", *settings, "--within", "5%", "--plot", str(tmp_path / name)])
        assert "No winner is certain" in blurred.stdout and (tmp_path / name).read_bytes().startswith(start)
    gaps = ["uncertain", str(reference.FILES / "missing-cell.csv")]
    assert "--missing-as-domain" in CliRunner().invoke(main, gaps).stderr
    assert "anywhere in its domain" in (ran := CliRunner().invoke(main, [*gaps, "--missing-as-domain"])).stderr
    assert ran.exit_code == 0
