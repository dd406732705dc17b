"""Warnings, the forms of weights, and spare columns that the settings bring back."""

import io
import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import wmsd_edu as wmsd
from wmsd_edu.cli.terminal import note
from wmsd_edu.numeric.cautions import likely_costs
from wmsd_edu.numeric.problem import Problem
from wmsd_edu.tables.writing.formats import ranking_json

VALUES = np.array([[410.0, 62, 51], [290, 40, 66], [350, 75, 58], [520, 80, 47]])
CARS = Problem(VALUES, ("Price", "Range", "Noise"))
SPARE = replace(
    CARS,
    spare={"Sum": (2, VALUES[:, :2].sum(1)), "Rank": (3, np.array([3.0, 2, 1, 4]))},
    notes=("Not criteria (results): 'Sum' and 'Rank'.",),
)


def test_names_of_costs():
    costs = ["Price ($)", "unit_cost", "UnitCost", "Rent", "FİYAT", "Цена", "产品价格"]
    assert likely_costs([*costs, "Costa", "Current", "Cost savings", "Cost efficiency", "Coffee"]) == costs


def test_a_price_with_no_type_is_warned_about_first(capsys):
    ranking = wmsd.rank(CARS)
    (warning,) = ranking.warnings
    assert "'Price'" in warning and warning in ranking.notes
    assert json.loads(ranking_json(ranking))["warnings"] == [warning]
    note(ranking.notes)
    for shown in (repr(ranking), ranking._repr_html_(), capsys.readouterr().err):
        assert shown.index("Warning: ") < shown.index("No weights")
    assert not wmsd.rank(CARS, types="gain").warnings and not wmsd.rank(CARS, [0, 1, 1]).warnings


def test_weights_that_do_not_make_a_whole():
    saved = wmsd.read_table(io.StringIO("name,a,b,c\nx,1,2,3\ny,3,1,2\nweights,50%,30%,10%\n"))
    for ranking in (wmsd.rank(VALUES, "50%,30%,10%"), wmsd.rank(saved)):
        assert "90%, not 100%" in ranking.warnings[0]
    assert not wmsd.rank(saved, [5, 3, 1]).warnings and not wmsd.rank(VALUES, ["33%"] * 3).warnings
    assert "1, 0.6 and 0.2" in wmsd.rank(VALUES, [0.5, 0.3, 0.1]).notes[0]
    assert "ratios" not in repr(wmsd.rank(VALUES, [0.5, 0.3, 0.2]))


@pytest.mark.parametrize(
    "weights",
    [np.array([[5, 3, 1]]), np.array([[5], [3], [1]]), pd.DataFrame({"Noise": [1], "Price": [5], "Range": [3]})],
)
def test_settings_in_one_row_or_column(weights):
    problem = CARS.with_settings(weights, np.array([[-1, 1, -1]]))
    assert problem.weights == (5, 3, 1) and problem.types == ("cost", "gain", "cost")


@pytest.mark.parametrize("given", [{"weights": [1] * 5}, {"types": "-,+,+,-,-"}, {"domains": [None] * 5}])
def test_a_long_list_brings_all_spare_columns_back(given):
    problem = SPARE.with_settings(**given)
    assert problem.criteria == ("Price", "Range", "Sum", "Noise", "Rank") and problem.values[0, 2] == 472
    assert problem.notes == problem.warnings and not problem.spare


def test_a_mapping_brings_back_the_columns_that_it_names():
    assert SPARE.with_settings([5, 3, 1], "gain", (0, 999)).criteria == CARS.criteria
    problem = SPARE.with_settings(types="-,+,-").with_settings(types={"Sum": "cost"})
    assert problem.types == ("cost", "gain", "cost", "cost") and problem.spare["Rank"][0] == 4
    assert problem.notes[0] == "Not criteria (totals or results): 'Rank'."
    with pytest.raises(wmsd.InputError, match="own weights do not include 'Sum'"):
        SPARE.with_settings([5, 3, 1]).with_settings(types={"Sum": "cost"})
