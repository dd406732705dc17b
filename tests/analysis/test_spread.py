"""`spread_influence`, against a second version that never uses WM or WSD, and against all pairs."""

import math
from itertools import pairwise, permutations, product

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from reference import FILES, FLAT_SETTINGS, VARIANTS

import wmsd_edu as wmsd
from wmsd_edu.analysis import spread
from wmsd_edu.analysis.spread.swaps import count_swaps, swapping_pairs
from wmsd_edu.cli import main
from wmsd_edu.figures.spread import plot_spread

each_aggregation = pytest.mark.parametrize("aggregation", "IAR")
FLATS = [str(FILES / "clean.csv"), "--weights", "3,2,2,1", "--types", "-,+,-,+"]


def expected(u, w, epsilon, aggregation):
    u, p = np.asarray(u, float), np.square(w) / np.square(w).sum()
    mean = u @ p
    variance = (u - mean[:, None]) ** 2 @ p / epsilon**2
    far, near = np.sqrt(mean**2 + variance), np.sqrt((1 - mean) ** 2 + variance)
    return {"I": 1 - near, "A": far, "R": far / (far + near)}[aggregation]


def of(u, w=None, aggregation="R", **options):
    return wmsd.spread_influence(wmsd.rank(u, w, domains=(0, 1), aggregation=aggregation, **options))


def flats(**options):
    return wmsd.spread_influence(wmsd.rank(FILES / "clean.csv", *FLAT_SETTINGS, **options))


def tables(rng):
    """Smooth ones, and coarse ones that are full of ties and twins."""
    for n in (2, 3, 5):
        yield rng.random((25, n)), rng.uniform(0.2, 1, n)
        yield rng.integers(0, 5, (25, n)) / 4, np.ones(n)


def test_the_flats():
    assert flats().scores(2) == pytest.approx([0.463815, 0.434216, 0.679403, 0.560222, 0.524986], abs=1e-6)
    for infinity in (math.inf, "inf", "∞", 1e300):
        assert flats().scores(infinity) == pytest.approx([0.463558, 0.422062, 0.722222, 0.567404, 0.526759], abs=1e-6)
    assert flats().scores("3/2").tolist() == flats().scores(1.5).tolist()


@each_aggregation
def test_scores_agree_with_a_second_version_under_every_variant(aggregation):
    for variant in VARIANTS:
        influence = flats(aggregation=aggregation, **variant)
        ranking = influence.ranking
        u = ranking.space.utilities(ranking.problem.values)
        for epsilon in (influence.limit, 0.9, 1, 3, math.inf):
            assert influence.scores(epsilon) == pytest.approx(expected(u, ranking.weights, epsilon, aggregation))


@pytest.mark.parametrize(
    ("weights", "limit"), [([1, 1], 0.5774), ([1, 0.5], 0.6667), ([1, 0.6, 0.5], 0.6767), ([1, 0, 1], 0.5774)]
)
def test_the_limit_is_where_scores_leave_their_range(weights, limit):
    grid = list(product(np.linspace(0, 1, 6), repeat=len(weights)))
    found = of(grid, weights).limit
    assert found == pytest.approx(limit, abs=5e-5)
    for epsilon, inside in ((found, True), (found - 1e-6, False)):
        assert (expected(grid, weights, epsilon, "A").max() < 1 + 1e-12) == inside
        assert (expected(grid, weights, epsilon, "I").min() > -1e-12) == inside
    with pytest.raises(wmsd.InputError, match=f"about {limit}") as refusal:
        of(grid, weights).scores(found - 1e-6)
    advised = str(refusal.value).split("Use an ε of ")[1].split()[0]
    assert of(grid, weights).scores(advised).max() == 1


@pytest.mark.parametrize("epsilon", [0, -2, -math.inf, math.nan, "much", None, [1, 2]])
def test_what_is_no_epsilon_is_refused(epsilon):
    for influence in (flats(), of([[0.2], [0.7]])):
        with pytest.raises(wmsd.InputError, match="ε"):
            influence.scores(epsilon)


@each_aggregation
def test_crossings_are_those_of_all_pairs(rng, aggregation):
    for u, w in tables(rng):
        influence = of(u, w, aggregation)
        names, (before, after) = (
            influence.ranking.names,
            (expected(u, w, e, aggregation) for e in (influence.limit, math.inf)),
        )
        pairs = [
            (i, k) for i, k in permutations(range(len(u)), 2) if min(before[i] - before[k], after[k] - after[i]) > 1e-9
        ]
        found = {(names.index(c.ahead_below), names.index(c.ahead_above)): c for c in influence.crossings}
        assert sorted(found) == pairs and influence.crossing_count == len(influence.crossings) == len(pairs)
        assert [c.epsilon for c in influence.crossings] == sorted(c.epsilon for c in influence.crossings)
        for (i, k), crossing in found.items():
            assert np.ptp(expected(u[[i, k]], w, crossing.epsilon, aggregation)) < 1e-14
            assert crossing.dominated == (u[i] <= u[k]).all() and not (crossing.dominated and crossing.epsilon >= 1)
            assert (
                influence.crossings_of(names[i], names[k]) == influence.crossings_of(names[k], names[i]) == (crossing,)
            )
        for name in names:
            assert influence.crossings_of(name) == tuple(c for c in influence.crossings if name in c[1:3])


@each_aggregation
def test_the_winner_between_two_changes_is_the_one_that_is_named(rng, aggregation):
    seen = 0
    for _ in range(25):
        u = 0.7 + rng.uniform(-0.3, 0.3, (30, 1)) * [1, -1] + rng.uniform(-0.02, 0, (30, 1))
        influence = of(u.clip(0, 1), None, aggregation)
        changes, names = influence.winner_changes, influence.ranking.names
        ends = np.array([1 / influence.limit, *(1 / change.epsilon for change in changes), 0])
        winners = [names[influence.scores(epsilon).argmax()] for epsilon in 2 / (ends[1:] + ends[:-1])]
        assert [change[1:3] for change in changes] == list(pairwise(winners))
        assert winners[0] == names[influence.scores(influence.limit).argmax()]
        assert winners[-1] == names[influence.scores(math.inf).argmax()]
        seen += len(changes)
    assert seen > 25


def test_three_that_meet_in_one_point_change_the_winner_once():
    influence = of([[0.7, 0.1], [0.5, 0.5], [0.5**0.5, 0]], aggregation="A")
    assert [crossing.epsilon for crossing in influence.crossings] == [1, 1, 1]
    assert [change[:3] for change in influence.winner_changes] == [(1, "A3", "A2")]
    assert influence.verdict.endswith("a tie of 'A1', 'A2' and 'A3'. A weighted sum would choose 'A2'.")


def test_the_verdict():
    assert flats().verdict == "With score R, TOPSIS chooses 'Campus'. A weighted sum would choose the same winner."
    other = of([[1, 0.5], [0.7, 0.7]])
    assert other.verdict == "With score R, TOPSIS chooses 'A2'. A weighted sum would choose another winner: 'A1'."
    assert other.crossings[0].epsilon == pytest.approx(1.25**0.5, rel=1e-14)  # from 9 (9 + k) = 49 (1 + k)
    assert "First place changes. As ε grows past 1.118, 'A1' passes 'A2'." in other.sentences
    level = of([[1, 0.4], [0.7, 0.7]])
    assert level.verdict.endswith("would choose a tie of 'A1' and 'A2'.") and not level.crossings
    assert of([[1, 0.5], [0.7, 0.7]], tie_decimals=0).verdict.endswith("the same winners.")


def test_one_criterion_or_one_row():
    for influence in (of([[0.2], [0.7]]), of([[0.2, 1], [0.7, 0]], [1, 0])):
        assert influence.limit == 0 and influence.scores(1e-300) == pytest.approx([0.2, 0.7])
        assert not influence.crossings and "ε changes nothing" in repr(influence)
        with pytest.raises(wmsd.InputError, match="Only one criterion"):
            influence.dominated_winner(0.5)
        assert plot_spread(influence).lines and plot_spread(influence, 0.1).collections
    alone = of([[0.2, 0.9]])
    assert alone.crossings == alone.winner_changes == () and "no pair swaps" in repr(alone)
    with pytest.raises(wmsd.InputError, match="takes a ranking"):
        wmsd.spread_influence([[1, 2]])


def test_swaps_are_counted_in_lists_of_any_length(rng):
    for size in range(1, 35):
        before, after = rng.integers(1, size + 1, (2, size))
        pairs = np.argwhere((before[:, None] < before) & (after[:, None] > after)).tolist()
        assert count_swaps(before, after) == len(pairs)
        assert sorted(np.column_stack(swapping_pairs(before, after)).tolist()) == pairs


def test_a_table_in_which_every_pair_swaps_is_answered_without_listing_them():
    steps = np.linspace(0, 1, 50_000)[:, None]
    influence = of(0.5 - 0.01 * steps + (0.1 + 0.3 * steps) * [1, -1], aggregation="A")
    assert influence.crossing_count == 50_000 * 49_999 // 2
    assert len(influence.crossings_of("A7", "A9")) == 1 and len(influence.crossings_of("A7")) == 49_999
    with pytest.raises(wmsd.InputError, match="1,249,975,000 pairs swap"):
        influence.crossings  # noqa: B018


@each_aggregation
def test_a_dominated_alternative_wins_for_every_epsilon_below_one(rng, aggregation):
    for n, epsilon in product((2, 3, 12), (0.71, 0.8, 0.99)):
        w = rng.uniform(0.1, 1, n)
        influence = of(rng.random((2, n)), w, aggregation)
        found = influence.dominated_winner(epsilon)
        worse, better = u = found.ranking.problem.values
        assert (worse <= better).all() and (worse < better).sum() == 1 and 0 <= u.min() <= u.max() <= 1
        assert found.scores == pytest.approx(expected(u, w, epsilon, aggregation)) and found.scores[0] > found.scores[1]
        assert found.ranking.ranks.tolist() == [2, 1]
        first, second = found.sentences[2].split(": ")[1].split(". ")[0].split(" against ")
        assert float(first) > float(second)
    for epsilon, words in ((1, "never wins"), (1 - 1e-9, "too little to show"), (0.5, "below the limit")):
        with pytest.raises(wmsd.InputError, match=words):
            influence.dominated_winner(epsilon)


def test_the_figures_mark_the_swaps_and_keep_names_as_text():
    influence = of(pd.DataFrame([[1, 0.5], [0.7, 0.7]], ["$a^$", "b"]))
    ax = plot_spread(influence)
    ax.figure.canvas.draw()
    (dots,) = (line for line in ax.lines if line.get_label() == "two swap places")
    assert dots.get_xydata().tolist() == [pytest.approx([1 / influence.crossings[0].epsilon, 0.7])]
    lines = plot_spread(influence, math.inf).collections[1].get_paths()
    assert len(lines) == 9 and all(np.ptp(line.vertices[:, 0]) < 1e-9 for line in lines)


def test_the_command(tmp_path, monkeypatch):
    def run(*more):
        return CliRunner().invoke(main, ["spread", *FLATS, *more], catch_exceptions=False)

    said = run("--epsilon", "2", "--plot", str(tmp_path / "plane.html")).stdout
    assert "0.6794" in said and "past 0.76765, 'Harbour' passes 'Old Town'" in said
    assert '"epsilon":"2.0"' in (tmp_path / "plane.html").read_text(encoding="utf-8").replace(": ", ":")
    assert "'Worse' wins under R" in run("--epsilon", "0.7", "--plot", str(tmp_path / "plane.svg")).stdout
    assert "<svg" in (tmp_path / "plane.svg").read_text(encoding="utf-8")
    assert "'Campus' swaps places with nobody" in run("--swaps-of", "Campus").stdout
    refused = run("--epsilon", "0.5")
    assert refused.exit_code and "about 0.6969" in refused.stderr and not refused.stdout
    monkeypatch.setattr("wmsd_edu.cli.spread.MOST_SHOWN", 0)
    assert "5 more rows" in run().stdout and "passes" not in run().stdout and "passes" in run("--all").stdout
    monkeypatch.setattr(spread, "MOST_CROSSINGS", 0)
    assert "Add --swaps-of NAME" in run("--all").stdout
