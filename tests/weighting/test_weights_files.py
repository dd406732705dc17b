"""The command, the figure, and the workbook's formulas as LibreOffice recalculates them."""

import os
import shutil
import subprocess

import numpy as np
import openpyxl
import pytest
from click.testing import CliRunner
from reference import ROOT
from weighting import published as known

import wmsd_edu as wmsd
from wmsd_edu.cli import main
from wmsd_edu.figures.weighting import plot_weights
from wmsd_edu.tables.frames import derive_weights
from wmsd_edu.weighting.derivation import VARIANTS
from wmsd_edu.working.weights import weights_file

TABLE = [str(ROOT / "docs" / "flats.csv"), "--types=-,+,-,+"]
MATRIX = ",Area,Rent,Commute,Rating\nArea,1,1/2,1,3\nRent,,1,2,5\nCommute,,,1,2\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "m.csv").write_text(MATRIX)
    (tmp_path / "o.txt").write_text("Criteria\nRent\nFloor area\n")
    return lambda *words: CliRunner().invoke(main, words, catch_exceptions=False)


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["weights", *TABLE], "'Commute' 0.7713"),
        (["weights", *TABLE, "--method=critic", "--format=latex"], r"$\sigma$"),
        (["weights", *TABLE, "--method=ahp-mean=m.csv", "--format=csv"], "estimate,4.0"),
        (["weights", "m.csv", "--method=ahp", "--format=markdown"], "Consistency"),
        (["weights", "o.txt", "--method=order"], "'Rent' 0.7500 and 'Floor area' 0.2500"),
        (["rank", *TABLE, "--weights=order=Rating,Rent,Area,Commute"], "'Rating' 0.5208"),
        (["textbook", *TABLE, "--weights=entropy"], "W2. Shares"),
        (["compare", *TABLE, "--by=weights"], "under 'critic'"),
        (["compare", *TABLE, "--expert=a=critic", "--expert=b=1,2,3,4"], "under 'a'"),
        (["explain", *TABLE, "Campus", "Harbour", "--weights=ahp=m.csv"], "AHP with"),
        (["improve", *TABLE, "Harbour", "--overtake=Campus", "--weights=entropy"], "'Commute' 0.7713"),
        (["spread", *TABLE, "--weights=entropy"], "'Commute' 0.7713"),
        (["uncertain", *TABLE, "--within=5%", "--weights=entropy"], "'Commute' 0.7713"),
        (["weights", *TABLE, "--weights=1,2,3,4", "--plot=live.html"], "--weights is not used"),
        (["stability", *TABLE, "--weights=entropy"], "'Commute' 0.7713"),
        (["reversal", *TABLE, "--weights=entropy"], "stay fixed"),
        (["diagnose", *TABLE, "--weights=entropy", "--scores=0.1,0.2,0.3,0.4,0.5"], "'Commute' 0.7713"),
    ],
)
def test_commands(run, words, said):
    done = run(*words)
    assert done.exit_code == 0 and said in done.output


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["weights", "m.csv", "--method=ahp", "-o", "m.csv"], "never overwritten"),
        (["rank", *TABLE, "--weights=ahp=m.csv", "-o", "m.csv"], "never overwritten"),
        (["weights", "m.csv", "--method=ahp", "--types=cost"], "Leave --types out"),
        (["weights", TABLE[0], "--method=ahp"], "not a table of alternatives"),
        (["weights", TABLE[0], "--method=order"], "order=A,B,C"),
        (["rank", *TABLE, "--weights=ahp"], "--weights ahp=FILE"),
    ],
)
def test_refusals(run, tmp_path, words, said):
    done = run(*words)
    assert done.exit_code == 2 and said in done.output and (tmp_path / "m.csv").read_text() == MATRIX


@pytest.mark.parametrize("method", VARIANTS)
def test_latex_needs_no_font_for_greek(method):
    source = known.DRINKS if "ahp" in method else 3 if method == "order" else known.PHONES
    assert weights_file(derive_weights(source, method), "latex").isascii()


def test_the_figure_shows_weights_and_pulls():
    ax = plot_weights(derive_weights(["$a_$", "b"], "order"))
    ax.figure.canvas.draw()
    assert [bar.get_width() for bar in ax.patches] == pytest.approx([0.75, 0.25, 0.9, 0.1])


def test_the_workbook_follows_its_inputs(tmp_path, rng):
    if not (office := shutil.which("soffice")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice is not on PATH.")
    table = np.column_stack([np.array(known.ZAVADSKAS), np.zeros(4)])
    types, matrix, order = ["cost", "gain", "target=9:11", "gain", "gain"], known.random_matrix(rng, 5), [2, 0, 1, 4, 3]
    other_table, other_matrix = table.copy(), matrix.copy()
    other_table[1, 0], other_matrix[0, 1], other_matrix[1, 0] = 0, 2.5, 0.4
    other_types, other_order = ["cost", "cost", *types[2:]], [0, 2, 1, 4, 3]
    cases = {}
    for method in VARIANTS:
        before, after = (matrix, other_matrix) if "ahp" in method else (table, other_table)
        if method == "order":
            before, after = ([f"C{j + 1}" for j in places] for places in (order, other_order))
        cases[method] = derive_weights(before, method, types), derive_weights(after, method, other_types)
    cases["elsewhere"] = (derive_weights(table[:3], "critic", types),) * 2
    carried = {}
    for name, (derived, _) in cases.items():
        path = tmp_path / f"{name}.xlsx"
        wmsd.write_table(wmsd.textbook(wmsd.rank(table, derived, types)), path)
        carried[name] = [list(sheet.values) for sheet in openpyxl.load_workbook(path, data_only=True)]
        book = openpyxl.load_workbook(path)  # which saves no values, so all must be worked out
        book.save(tmp_path / f"same-{name}.xlsx")
        top = next(cell.row for cell in book.active["A"] if cell.value == "name")
        book.active.cell(top + 2, 2).value, book.active.cell(top + 6, 3).value = 0, "cost"
        row = next((cell.row for cell in book["Weights"]["A"] if cell.value in ("C1", "place k")), None)
        for column, value in ({3: 2.5} if "ahp" in name else {2: 2, 3: 1} if name == "order" else {}).items():
            book["Weights"].cell(row, column).value = value
        book.save(path)
    command = [office, f"-env:UserInstallation={(tmp_path / 'own').as_uri()}", "--headless", "--convert-to", "xlsx"]
    subprocess.run([*command, "--outdir", tmp_path / "done", *tmp_path.glob("*.xlsx")], check=True, capture_output=True)
    for name, (_, derived) in cases.items():
        expected, found = wmsd.rank(other_table, derived, other_types), wmsd.rank(tmp_path / "done" / f"{name}.xlsx")
        assert found.problem.weights == pytest.approx(expected.problem.weights, abs=1e-10), name
        assert found.scores == pytest.approx(expected.scores), name
        again = openpyxl.load_workbook(tmp_path / "done" / f"same-{name}.xlsx", data_only=True)
        for rows, sheet in zip(carried[name], again, strict=True):
            for before, after in zip(rows, sheet.values, strict=True):
                assert list(before) == pytest.approx(list(after[: len(before)]), abs=1e-9), name
