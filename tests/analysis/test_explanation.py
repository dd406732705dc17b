import pandas as pd
import pytest
import reference

import wmsd_edu as wmsd


@pytest.mark.parametrize("aggregation", "IAR")
def test_parts_add_up_whichever_is_named_first(rng, aggregation):
    for _ in range(20):
        ranking = wmsd.rank(*reference.random_problem(rng), aggregation=aggregation)
        one, other = wmsd.explain(ranking, "A1", "A2"), wmsd.explain(ranking, "A2", "A1")
        assert one.wm_part + one.wsd_part == pytest.approx(ranking.scores[0] - ranking.scores[1], abs=1e-14)
        assert (one.wm_part, one.wsd_part) == pytest.approx((-other.wm_part, -other.wsd_part), abs=1e-15)
        assert sum(one.shares.values()) == pytest.approx(ranking.wm[0] - ranking.wm[1], abs=1e-14)
        assert one.sentences == other.sentences


def test_the_papers_pair(students):
    result = wmsd.explain(students, "S9", "S13")
    assert (result.leader, result.dominant, result.reversed_by) == ("S13", None, ("I",))
    assert result.wm_part < 0 < result.wsd_part
    assert "a larger WSD lowers" in str(result)
    assert "a larger WSD raises" in str(wmsd.explain(students, "S7", "S11"))
    assert "'S7' stands left of the neutral line, so a larger WSD raises" in str(wmsd.explain(students, "S7", "S9"))


def test_dominance_respects_costs_and_ignores_weightless_criteria():
    ranking = wmsd.rank([[1, 5, 0], [2, 5, 9], [3, 9, 1]], [1, 1, 0], ["cost", "gain", "gain"])
    assert wmsd.explain(ranking, "A2", "A1").dominant == "A1"


def test_ties_are_called_ties(students):
    mirror = wmsd.explain(wmsd.rank([[1, 3], [3, 1]], domains=(0, 4)), "A1", "A2")
    assert mirror.leader is None and "tie under R" in str(mirror) and "on the neutral line" in str(mirror)
    rounded = wmsd.rank(students.problem, tie_decimals=2)
    assert "tie under R, once scores are rounded" in str(wmsd.explain(rounded, "S6", "S15"))


def test_unknown_and_repeated_names(students):
    twins = wmsd.rank(pd.DataFrame([[1], [2], [3]], ["x", "x", "y"]))
    for ranking, names, words in [
        (students, ("S9", "s13"), "Did you mean 'S13'"),
        (students, ("S9", "S9"), "named twice"),
        (twins, ("x", "y"), "1 and 2 are all called 'x'"),
    ]:
        with pytest.raises(wmsd.InputError, match=words):
            wmsd.explain(ranking, *names)


def test_a_mixed_point_outside_the_plane_still_follows_the_formula():
    result = wmsd.explain(wmsd.rank([[0, 0], [1, 0]], domains=(0, 1), aggregation="I"), "A2", "A1")
    assert result.wsd_part == pytest.approx((0.5 - 0.5**0.5 + 1 - 1.25**0.5) / 2)
