import csv
import re

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from pymcdm import normalizations
from pymcdm.methods import TOPSIS
from reference import FILES, FLAT_SETTINGS, VARIANTS, random_problem, stages

import wmsd_edu as wmsd
from wmsd_edu.cli import main

ODD = ["=1+1", "a|b *c* $x$", r"50% & \bad_{}"]


@pytest.fixture
def work():
    return wmsd.textbook(wmsd.rank(wmsd.read_table(FILES / "clean.csv"), *FLAT_SETTINGS, normalization="vector"))


def test_the_flats_stage_by_stage(work):
    expected = [
        (work.normalized.loc["Harbour"], [0.4565, 0.4153, 0.4663, 0.4557]),
        (work.weighted.loc["Harbour"], [1.3695, 0.8307, 0.9325, 0.4557]),
        (work.ideal, [0.9751, 1.0619, 0.2984, 0.4991]),
        (work.anti_ideal, [1.6215, 0.5395, 1.5293, 0.3689]),
        (work.to_ideal, [0.7829, 0.6742, 0.5384, 1.2545, 0.6280]),
        (work.to_anti_ideal, [0.7155, 1.1615, 1.3903, 0.6702, 0.9642]),
    ]
    for found, numbers in expected:
        assert list(found) == pytest.approx(numbers, abs=5e-5)
    assert work.ideal["Rent"] == work.weighted["Rent"].min() and work.ranks["Campus"] == 1
    assert str(work.cell("weighted", "Campus", "Area")) == "Vⱼ = 2 · 0.2698 ≈ 0.5395"


@pytest.mark.parametrize("name", ["vector", "minmax"])
def test_against_pymcdm(rng, name):
    table, weights, types = random_problem(rng)
    signs = np.array([1 if kind == "gain" or name == "vector" else -1 for kind in types])  # it turns a cost into 1 − r
    method = TOPSIS(getattr(normalizations, f"{name}_normalization"))
    theirs = [
        np.array(one.data)
        for one in method(table, weights / weights.sum(), signs, validation=False, verbose=True).results
    ]
    work = wmsd.textbook(wmsd.rank(table, weights / weights.sum(), signs, normalization=name))
    ours = [
        work.normalized,
        work.weighted,
        work.anti_ideal,
        work.ideal,
        work.to_anti_ideal,
        work.to_ideal,
        work.closeness,
    ]
    for mine, other in zip(ours, theirs, strict=True):
        assert mine.to_numpy() == pytest.approx(other)


@pytest.mark.parametrize("variant", VARIANTS, ids=str)
def test_every_variant_and_its_worked_cells(rng, variant):
    table, weights, _ = random_problem(rng, rows=4, columns=3)
    types = ["cost", "target=40:50", "gain"]
    work = wmsd.textbook(wmsd.rank(table, weights, types, **variant))
    for name, numbers in stages(table, weights, types, **variant).items():
        assert getattr(work, name).to_numpy() == pytest.approx(numbers)
    assert work.closeness.to_numpy() == pytest.approx(work.ranking.scores)
    for stage in work.stages:
        for line in (line for j in range(3) for line in work.example(stage, 1, j)[1]):
            if sums := re.fullmatch(r"\S+ = (.+) [=≈] (\S+)", line.text.replace("−", "-")):
                code = sums[1].replace("√", "sqrt").replace("²", "**2").replace("·", "*")
                assert eval(code, {"sqrt": np.sqrt}) == pytest.approx(float(sums[2]), rel=0.02, abs=2e-4), line


def test_weights_are_as_given_and_a_constant_column_gives_no_nan():
    for name in ("minmax", "vector", "sum"):
        work = wmsd.textbook(wmsd.rank([[1, 0, 5], [2, 0, 5]], ["25%", "50%", "25%"], normalization=name))
        assert work.weighted["C1"].tolist() == (0.25 * work.normalized["C1"]).tolist()
        assert "nan" not in repr(work.showing("A2", "C2")) and work.closeness.tolist() == [0, 1]
    with pytest.raises(wmsd.InputError, match="too large or too small"):
        wmsd.textbook(wmsd.rank([[1, 2], [2, 1]], [1e300, 1]))


def test_names_stay_text_in_every_format(tmp_path):
    work = wmsd.textbook(wmsd.rank(pd.DataFrame([[1, 2, 3], [3, 1, 2], [2, 3, 5]], ODD, ODD), normalization="max"))
    for suffix in ("csv", "md", "tex", "txt"):
        wmsd.write_table(work, tmp_path / f"w.{suffix}")
    with (tmp_path / "w.csv").open(encoding="utf-8-sig", newline="") as file:
        assert not [cell for row in csv.reader(file) for cell in row if cell.startswith("=")]
    assert ODD[1] not in (tmp_path / "w.md").read_text("utf-8") and ODD[1] in (tmp_path / "w.txt").read_text("utf-8")
    latex = (tmp_path / "w.tex").read_text("utf-8")
    assert r"\bad" not in latex and latex.isascii() and work._repr_markdown_().count("\n### ") == 7


def test_the_commands(tmp_path):
    def run(command, *words, file="clean.csv"):
        settings = ["--weights", "3,2,2,1", "--types", "-,+,-,+"]
        return CliRunner().invoke(main, [command, str(FILES / file), *settings, *words], catch_exceptions=False).stdout

    assert "For 'Campus' and 'Area'" in run("textbook", "--cell", "Campus,Area") and "0.7209" in run("textbook")
    run("textbook", "-o", str(tmp_path / "w.xlsx"))
    assert wmsd.rank(wmsd.read_table(tmp_path / "w.xlsx")).scores[2] == pytest.approx(0.720863, abs=1e-6)
    assert "weights not squared" in run("rank", "--unsquared-weights", "--costs", "invert")
    assert "Campus" in run(
        "rank", "--grades", "Rating:poor=1,Rating:fair=2,Rating:good=3,Rating:excellent=4", file="word-grades.csv"
    )
    assert "max normalization is used" in run("diagnose", "--scores", "0.47,0.57,0.66,0.43,0.58")
    (tmp_path / "t.txt").write_text(
        run("textbook").split("Vⱼ = ωⱼ rⱼ")[1].split("For")[0].replace("0.9325", "0.9352").replace("─", "").strip("\n")
    )
    assert "weighted matrix, at 'Harbour' and 'Commute'" in run("diagnose", "--table", str(tmp_path / "t.txt"))
