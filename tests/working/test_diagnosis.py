import numpy as np
import pytest
from reference import FILES, FLAT_SETTINGS, stages

import wmsd_edu as wmsd
from wmsd_edu.working.evidence import numbers_in

FLATS = wmsd.read_table(FILES / "clean.csv")
WEIGHTS, TYPES = FLAT_SETTINGS
OURS = wmsd.rank(FLATS, WEIGHTS, TYPES, normalization="vector")


def worked(weights=WEIGHTS, types=TYPES, **variant):
    return stages(FLATS.values, weights, types, **variant)


def rounded_early():
    v = (worked()["normalized"].round(2) * WEIGHTS).round(2)
    best, worst = (np.where(np.equal(TYPES, kind), v.max(0), v.min(0)) for kind in ("gain", "cost"))
    near, far = (np.linalg.norm(v - end, axis=1).round(2) for end in (best, worst))
    return far / (near + far)


RIGHT = worked()
SQUARED = RIGHT["to_anti_ideal"] ** 2 / (RIGHT["to_ideal"] ** 2 + RIGHT["to_anti_ideal"] ** 2)


@pytest.mark.parametrize(
    ("scores", "words"),
    [
        (RIGHT["closeness"], "are right"),
        (worked(normalization="sum")["closeness"], "sum normalization is used"),
        (worked(costs="invert")["closeness"], "costs are inverted"),
        (worked(squared_weights=False)["closeness"], "not squared"),
        (worked(types=["gain", "gain", "cost", "gain"])["closeness"], "'Rent' is taken as a benefit"),
        (worked(types=["gain"] * 4)["closeness"], "every cost is taken as a benefit"),
        (worked(weights=[1] * 4)["closeness"], "weights are left out"),
        (worked(weights=np.square(WEIGHTS))["closeness"], "applied twice"),
        (SQUARED, "square root in the distances is missing"),
        (1 - RIGHT["closeness"], "on top"),
        (rounded_early(), "rounded early, to 2 decimals"),
        (RIGHT["closeness"] + [0, 0, 0.05, 0, 0], "0.7709 for 'Campus' should be 0.7209"),
        (np.floor(RIGHT["closeness"] * 1e4) / 1e4, "cut off"),
        (1 - worked(weights=[1] * 4, normalization="max")["closeness"], "max normalization is used, the distance"),
    ],
)
def test_each_variant_and_slip_is_named(scores, words):
    found = wmsd.diagnose(OURS, np.round(scores, 4))
    assert words in found.matches[0].sentence and found.matches[0].sentence in repr(found)
    assert sum(abs(found.matches[0].scores - scores) > 1e-4) == ("should be" in words)


def test_two_decimals_percentages_and_named_scores():
    theirs = wmsd.textbook(wmsd.rank(FLATS, WEIGHTS, TYPES)).closeness
    for scores in (theirs.round(2).tolist(), [f"{x:.1%}" for x in theirs], theirs.sort_values().round(3)):
        assert wmsd.diagnose(OURS, scores).matches[0].changes == ("min-max normalization is used",)


def test_several_explanations_are_all_given():
    ranking = wmsd.rank([[1, 9], [4, 7], [9, 2], [3, 3]], types="-,-", normalization="vector")
    found = wmsd.diagnose(ranking, (1 - ranking.scores).round(4))
    assert len(found.matches) == 2 and "2 explanations fit" in repr(found)


def test_random_scores_get_no_explanation(rng):
    for _ in range(8):
        found = wmsd.diagnose(OURS, rng.uniform(0.3, 0.75, 5).round(3))
        assert found.matches == () and "No known variant or slip" in repr(found)
    two = wmsd.rank([[1, 9], [4, 7]], [2, 1], normalization="vector")
    assert wmsd.diagnose(two, [0.3, 0.7]).matches == () and "more decimals" in repr(wmsd.diagnose(two, [0.3, 0.7]))


def test_an_intermediate_table_names_the_first_cell_that_departs():
    table = RIGHT["normalized"].round(3)
    table[3, 1] += 0.01
    for found in (wmsd.diagnose(OURS, table), wmsd.diagnose(OURS, normalized=table, weighted=table * WEIGHTS)):
        assert (found.departure.stage, found.departure.name, found.departure.criterion) == (
            "normalized",
            "Riverside",
            "Area",
        )
    shares = wmsd.diagnose(OURS, (RIGHT["normalized"] * WEIGHTS / 8).round(4))
    assert shares.departure.stage == "weighted" and "add up to 1" in shares.matches[0].sentence
    assert wmsd.diagnose(OURS, to_ideal=RIGHT["to_ideal"].round(3)).departure is None


@pytest.mark.parametrize(
    "text",
    [
        "0.48,0.63,0.72,0.35,0.60",
        "0,48; 0,63; 0,72; 0,35; 0,60",
        "0,48 0,63 0,72 0,35 0,60",
        "C\n0,48\n0,63\n0,72\n0,35\n0,60\n",
        "Old Town\t0.63\nHarbour\t0.48\nCampus\t0.72\nRiverside\t0.35\nŻoliborz\t0.60",
    ],
)
def test_pasted_scores(text):
    assert [x.replace(",", ".") for x in numbers_in(text, FLATS, "scores")] == ["0.48", "0.63", "0.72", "0.35", "0.60"]


@pytest.mark.parametrize(
    ("scores", "said"),
    [([0.5], "give 5 numbers"), ([0.5, 0.5, "x", 0.5, np.nan], "'Campus' is 'x'"), (None, "nothing")],
)
def test_what_cannot_be_diagnosed(scores, said):
    with pytest.raises(wmsd.InputError, match=said):
        wmsd.diagnose(OURS, scores)
