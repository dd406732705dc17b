"""The many ways of giving a matrix of comparisons."""

import numpy as np
import openpyxl
import pandas as pd
import pytest

from wmsd_edu import InputError
from wmsd_edu.tables.frames import derive_weights

NAMES = ["Rent", "Area", "Weight"]
MATRIX = np.array([[1, 3, 5], [1 / 3, 1, 1 / 2], [1 / 5, 2, 1]])
FULL = ",Rent,Area,Weight\nRent,1,3,5\nArea,1/3,1,1/2\nWeight,1/5,2,1\n"
NAMED = [
    FULL,
    FULL.replace("\nRent", "\n**Rent**") + "* my own view\n",
    FULL.replace("\n", "\n\n"),
    FULL.replace(",", "\t").encode("utf-16"),
    FULL.replace("1/3", "⅓").replace("1/2", "=1/2").replace("1/5", "1:5"),
    "My judgements\n\nCriterion" + FULL + "Sum,1.53,6,6.5\nCR,0.14\n",
    FULL + "\nNormalized\n,Rent,Area,Weight\nRent,0.6,0.5,0.7\n",
    ",Rent,Area,Weight,Priority\nRent,1,3,5,0.6\nArea,1/3,1,1/2,0.1\nWeight,1/5,2,1,0.3\n",
    ";Rent;Area;Weight\nRent;1;3;5\nArea;0,33;1;0,5\nWeight;0,2;2;1\n",
    ",Rent,Area,Weight\nRent,1,3,5\nArea,,1,1/2\nWeight,,,1\n",
    ",Rent,Area,Weight\nRent,,3,5\nArea,,,1/2\n",
    ",Rent,Area,Weight\nRent,1,3,5\nArea,1,1/2\nWeight,1\n",
    ",Rent,Area,Weight\nRent,,,\nArea,1/3,,\nWeight,1/5,2,\n",
    ",Rent,Area,Weight\nRent,-,3,5\nArea,-,-,1/2\nWeight,-,-,-\n",
    ",Area,Weight\nRent,3,5\nArea,,1/2\n",
    ",Rent,Area,Weight\nWeight,1/5,2,1\nRent,1,3,5\nArea,1/3,1,1/2\n",
    "Rent,Area,Weight\n1,3,5\n1/3,1,1/2\n1/5,2,1\n",
    "Rent,1,3,5\nArea,1/3,1,1/2\nWeight,1/5,2,1\n",
    "Rent Area Weight\nRent 1 3 5\nArea 1/3 1 1/2\nWeight 1/5 2 1\n",
    "|   | Rent | Area | Weight |\n|---|---|---|---|\n| Rent | 1 | 3 | 5 |\n| Area | | 1 | 1/2 |\n| Weight | | | 1 |\n",
]
UNNAMED = ["1,3,5\n1/3,1,1/2\n1/5,2,1\n", "1 3 5\n1/3 1 1/2\n1/5 2 1\n", "3,5\n1/2\n", "1,3,5\n1,1/2\n1\n"]
UNNAMED += [",3,5\n,,1/2\n", "1\n1/3,1\n1/5,2,1\n", ",1,2,3\n1,1,3,5\n2,1/3,1,1/2\n3,1/5,2,1\n"]


def read(text):
    return derive_weights(text if isinstance(text, bytes) else text.encode(), "ahp")


@pytest.mark.parametrize("text", NAMED + UNNAMED)
def test_a_file_in_any_usual_form(text):
    derived = read(text)
    assert derived.matrix == pytest.approx(MATRIX)
    assert (list(derived.criteria) == NAMES) == (text in NAMED)


def test_python_values_and_a_workbook(tmp_path):
    (tmp_path / "m.csv").write_text(FULL)
    book = openpyxl.Workbook()
    for row in [["Title"], [], [None, None, *NAMES], *([None, x, *y] for x, y in zip(NAMES, MATRIX, strict=True))]:
        book.active.append(row)
    book.save(tmp_path / "m.xlsx")
    frame = pd.DataFrame(MATRIX, NAMES, NAMES)
    pairs = {("Rent", "Area"): 3, ("Weight", "Rent"): "1/5", ("Weight", "Area"): 2}
    for source in (tmp_path / "m.xlsx", str(tmp_path / "m.csv"), pd.read_csv(tmp_path / "m.csv"), frame[::-1], pairs):
        derived = derive_weights(source, "ahp")
        assert derived.matrix == pytest.approx(MATRIX) and list(derived.criteria) == NAMES
    for source in (np.triu(MATRIX), np.triu(MATRIX, 1), MATRIX.round(2), np.where(np.tri(3), MATRIX, np.nan)):
        assert derive_weights(source, "ahp").matrix == pytest.approx(MATRIX)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (FULL.replace("1/3", "3"), "not reciprocal.*must be 1/3, but it is 3"),
        (FULL.replace("1/5", "1/6"), "not reciprocal.*'Rent'.*'Weight'"),
        (FULL.replace("1/3", "0.3"), "not reciprocal"),
        (FULL.replace("1/3", "-3"), "'Area' .row 2 of the matrix. with 'Rent'.* is -3"),
        (FULL.replace("1/3", "0"), "must be positive"),
        (FULL.replace("1/3", "1/0"), "fraction such as"),
        (FULL.replace("1/3", "1½"), "fraction such as"),
        (FULL.replace("1/3", "2026-01-03"), "into a date"),
        (FULL.replace("1/3,1", "1/3,2"), "as important as itself"),
        (FULL.replace("1/3", "").replace("3", ""), "'Rent'.*'Area'.* is empty"),
        (FULL.replace("Area", "Rent"), "2 criteria are called"),
        (FULL.replace("Weight,1/5,2,1\n", ""), "2 rows and 3 columns"),
        ("name,a,b\nx,1,2\ny,3,4\nz,5,6\n", "not a table of alternatives"),
        ("a,b\nc,d\n", "No comparisons"),
        ("\n".join([",".join("1" * 16)] * 16), "15 criteria at most"),
    ],
)
def test_a_bad_matrix_is_refused_with_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_misspelt_name_loses_no_criterion():
    derived = read(FULL.replace("\nWeight", "\nWieght"))
    assert derived.matrix == pytest.approx(MATRIX) and "'Wieght' is 'Weight'" in derived.warnings[0]


@pytest.mark.parametrize("source", [None, 3, [], [[]], [1, 3], {}, np.ones((2, 2, 2)), [[1, np.inf], [0, 1]]])
def test_what_is_no_matrix_is_refused(source):
    with pytest.raises(InputError):
        derive_weights(source, "ahp")
