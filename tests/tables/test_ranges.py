"""Ranges as people write them, and what plain ranking says when it meets them."""

import io

import numpy as np
import pandas as pd
import pytest
from reference import FILES

import wmsd_edu as wmsd
from wmsd_edu import rank_uncertain
from wmsd_edu.tables.reading import read_ranges, read_sheet, read_words

NAMES = ("Ash", "Birch", "Cedar", "Elm")
LOW = np.array([[410, 62], [290, 40], [350, 75], [520, 80]])
HIGH = LOW + np.array([20, 5])
TWO_ROWS = FILES / "sheets" / "two-row-header.xlsx"


def read(text, **options):
    return read_ranges(io.StringIO(text), **options)


def body(form="{},{},{},{}", delimiter=","):
    rows = (form.format(a[0], b[0], a[1], b[1]) for a, b in zip(LOW, HIGH, strict=True))
    return "".join(f"{name}{delimiter}{row}\n" for name, row in zip(NAMES, rows, strict=True))


def assert_the_cars(ranges):
    assert (ranges.problem.names, ranges.problem.criteria) == (NAMES, ("Price", "Range"))
    assert np.array_equal(ranges.at(0), [LOW, HIGH])


@pytest.mark.parametrize(
    ("cell", "corners"),
    [
        *((cell, [1, 1, 3, 3]) for cell in ("1 to 3", "1-3", "1 – 3", "1..3", "1~3", "from 1 to 3", "1 bis 3")),
        *(
            (cell, [1, 1, 3, 3])
            for cell in ("[1, 3]", "[1,3]", "(1; 3)", "between 1 and 3", "１～３", "2 ± 1", "2+/-1")
        ),
        *((cell, [1, 2, 2, 4]) for cell in ("(1, 2, 4)", "(1,2,4)", "[1 2 4]", "1; 2; 4", "1, 2, 4")),
        ("(1, 2, 3, 5)", [1, 2, 3, 5]),
        ("1\xa0to\xa03", [1, 1, 3, 3]),
        ("5 ± 2", [3, 3, 7, 7]),
        ("0.91 ± 0.02", [0.89, 0.89, 0.93, 0.93]),
        ("0,91 ± 0,02", [0.89, 0.89, 0.93, 0.93]),
        ("1 to 1,5", [1, 1, 1.5, 1.5]),
        ("(0,5; 1; 1,5)", [0.5, 1, 1, 1.5]),
        ("-5 to -3", [-5, -5, -3, -3]),
        ("-5--3", [-5, -5, -3, -3]),
        ("1e-3 to 2e-3", [0.001, 0.001, 0.002, 0.002]),
        ("$1,200.5 - $1,300", [1200.5, 1200.5, 1300, 1300]),
        ("5 to 7 kg", [5, 5, 7, 7]),
        ("(5 ± 1) kg", [4, 4, 6, 6]),
        ("200 ± 5%", [190, 190, 210, 210]),
        ("50% ± 2%", [48, 48, 52, 52]),
    ],
)
def test_a_cell(cell, corners):
    text = f"name\tx\ty\nA\t{cell}\t1\nB\t{cell}\t2\n"
    assert np.allclose(read(text).corners[:, 0, 0], corners)
    try:  # plain ranking never takes a range for a number, and never passes over one in silence
        problem = wmsd.read_table(io.StringIO(text))
        said, criteria = " ".join(problem.warnings), problem.criteria
    except wmsd.InputError as error:
        said, criteria = str(error), ()
    assert "wmsd-edu uncertain" in said and "x" not in criteria


@pytest.mark.parametrize(
    "text",
    [
        "Car,Price low,Price high,Range low,Range high\n" + body(),
        "Car,min_Price,max_Price,Range (from),Range (to)\n" + body(),
        "Car,PriceLow,RangeLow,PriceHigh,RangeHigh\n" + body("{0},{2},{1},{3}"),
        "Car,Price,,Range,\n,from,to,from,to\n" + body(),
        "Cars of 2024\n\n,Price,Price,Range,Range\nCar,min,max,min,max\n" + body(),
        "Car,Price,,Range,\n,min,max,min,max\n" + body(),
        "Car,Price,,Range\n,low,high,\n" + body("{},{},{} to {}"),
        "Car,Price,,Range,\n,alin,ylin,alin,ylin\n" + body(),
        "Car,Price,,Range,\n" + body(),
        "Car,Price,Range\n" + body("({0},{0},{1}),({2}, {3})"),
        "Car,Price,Range\n" + body("({0}; {0}; {1}),({2}; {3}; {3})"),
        "Car;Price;Range\n" + body("{},0 to {},0;[{}, {}]", ";"),
        "No,Car,Price,Range\n" + "".join(f"{i},{line}\n" for i, line in enumerate(body("{}-{},{}-{}").split(), 1)),
        "Car,Price,±,Range,Range ±\n"
        "Ash,420,10,64.5,2.5\nBirch,300,10,42.5,2.5\nCedar,360,10,77.5,2.5\nElm,530,10,82.5,2.5",
        "Criteria,Ash,Birch,Cedar,Elm,type\nPrice,410-430,290-310,350-370,520-540,cost\n"
        "Range,62-67,40-45,75-80,80-85,gain",
    ],
)
def test_a_layout(text):
    assert_the_cars(read(text))


def test_a_header_of_two_rows_in_a_workbook():
    assert_the_cars(read_ranges(TWO_ROWS))
    with pytest.raises(wmsd.InputError, match=r"two-row header.*wmsd-edu uncertain"):
        wmsd.rank(TWO_ROWS)


def test_triangles_in_three_columns_with_settings():
    found = read(",Q,,,D,,\n,l,m,u,l,m,u\nA,1,2,4,5,6,7\nB,2,3,5,1,1,2\nweight,,3,,1,1,1\ntype,gain,,,cost,,\n")
    assert found.corners[:, 0].T.tolist() == [[1, 2, 2, 4], [5, 6, 6, 7]]
    assert (found.problem.weights, found.problem.types) == ((3, 1), ("gain", "cost"))


def test_frames_and_arrays_are_read_like_files():
    pairs = pd.DataFrame(np.dstack([LOW, HIGH]).reshape(4, 4), NAMES)
    cells = [[(a, b) for a, b in zip(*rows, strict=True)] for rows in zip(LOW, HIGH, strict=True)]
    for table in (
        pairs.set_axis(["Price low", "Price high", "Range low", "Range high"], axis=1),
        pairs.set_axis(pd.MultiIndex.from_product([["Price", "Range"], ["low", "high"]]), axis=1),
        pd.DataFrame(cells, NAMES, ["Price", "Range"]),
        pd.read_csv(io.StringIO("Car,Price,Range\n" + body("{} to {},{} to {}"))),
    ):
        assert_the_cars(rank_uncertain(table).ranges)
    for table in ({"x": [pd.Interval(1, 2), pd.Interval(2, 5)]}, b"x\n1 to 2\n2 to 5"):
        assert rank_uncertain(table).ranges.at(0)[..., 0].tolist() == [[1, 2], [2, 5]]
    assert np.array_equal(rank_uncertain(np.dstack([LOW, HIGH])).ranges.at(0), [LOW, HIGH])


def test_names_headers_and_grades_that_look_like_ranges_stay():
    text = "Age,0-10,Size\n18 to 25,1,1-5\n26 to 40,2,6-9\n"
    for problem in (
        wmsd.read_table(io.StringIO(text), grades={"1-5": 1, "6-9": 2}),
        read(text, grades={"1-5": 1, "6-9": 2}).problem,
    ):
        assert (problem.names, problem.criteria) == (("18 to 25", "26 to 40"), ("0-10", "Size"))
        assert problem.values.tolist() == [[1, 1], [2, 2]]


def test_classes_are_left_out_with_a_warning_unless_they_have_a_weight():
    text = "name,x,Age\nA,1,1 to 5 years\nB,2,6 to 9 years\nC,3,1 to 5 years\n"
    assert "may be a range" in wmsd.read_table(io.StringIO(text)).warnings[0]
    assert list(read_words(io.StringIO(text))) == ["Age"]
    assert not read_words(io.StringIO("Car,Price,Range\n" + body("{} to {},{} to {}")))
    with pytest.raises(wmsd.InputError, match="wmsd-edu uncertain"):
        wmsd.read_table(io.StringIO(text + "weight,1,2\n"))


def test_two_criteria_can_be_kept_apart():
    text = "City,Temp min,Temp max\nA,1,9\nB,3,7\n"
    assert read(text).problem.criteria == ("Temp",)
    assert read(text, criteria=["Temp min", "Temp max"]).problem.criteria == ("Temp min", "Temp max")
    assert read("Box,L,M,U,H\nA,1,2,3,9\nB,3,4,9,7\n").problem.criteria == ("L", "M", "U", "H")
    plain = wmsd.read_table(io.StringIO(text))
    assert plain.criteria == ("Temp min", "Temp max") and "wmsd-edu uncertain" in plain.warnings[0]


@pytest.mark.parametrize(
    "path", sorted([*FILES.glob("*.csv"), *FILES.glob("sheets/*.csv")]), ids=lambda path: path.name
)
def test_a_table_of_exact_values_is_read_as_ever(path):
    try:
        plain = wmsd.read_table(path)
    except wmsd.InputError:
        with pytest.raises(wmsd.InputError):
            read_ranges(path)
    else:
        found = read_ranges(path)
        assert found.problem == plain and (found.corners == plain.values).all()


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("A\t7 to 5\nB\t1 to 2", r"'x' of 'A' \(row 2\) is '7 to 5'. Put the lowest first"),
        ("A\t(1, 5, 4)\nB\t1 to 2", "Put the lowest first"),
        ("A\t5 ± -1\nB\t1 to 2", "cannot be negative"),
        ("A\t500 g to 2 kg\nB\t1 to 2 kg", "mixes units"),
        ("A\t5 to 7\nB\tabout 5 or 6\nC\t4", r"'B' \(row 3\).*number or a range"),
        ("A\t5 to 7\nB\t?\nC\t4", r"'B' \(row 3\) is missing.*--missing-as-domain"),
        ("A\t(5,7)\nB\t(1,2)", "a range or a negative number"),
        ("A\t1,250 to 1,300\nB\t1,100 to 1,200", "decimals or thousands"),
        ("A\t5 to 7\nB\t1 to 2\nweight\t1 to 2", "Row 4.*weight.*not a number"),
    ],
)
def test_refusals(rows, message):
    with pytest.raises(wmsd.InputError, match=message):
        read(f"name\tx\n{rows}\n")


def test_an_end_with_no_partner_is_refused():
    with pytest.raises(wmsd.InputError, match="'to' in column B belongs to no range"):
        read("Car,,Price,,Range\n,to,from,to,from\n" + body())


def test_a_weight_cannot_be_a_range_of_columns():
    with pytest.raises(wmsd.InputError, match="Row 6 gives 'Price' the settings '1' and '2'"):
        read("Car,Price low,Price high,Range low,Range high\n" + body() + "weight,1,2,3,3\n")


def test_gaps_are_kept_or_dropped_on_request():
    text = "name,x low,x high,y\nA,1,2,n/a\nB,,4,5 to 6\nC,0,9,1\nD,3,3,7\n"
    kept = read(text, keep_missing=True).completed(None, missing_as_domain=True)
    assert kept.at(0)[:, :2].tolist() == [[[1, 1], [0, 5]], [[2, 7], [4, 6]]]
    assert read(text, drop_incomplete=True).problem.names == ("C", "D")


@pytest.mark.parametrize("place", [0, 2, 6000])
def test_plain_ranking_points_here_from_any_row(place):
    rows = [f"A{i},{i % 7},{i % 11}" for i in range(place + 4)]
    for cells in ("1 to 3,5 ± 2", ",4"):
        rows[place] = f"Odd,{cells}"
        with pytest.raises(wmsd.InputError, match=r"'x' of 'Odd'.*wmsd-edu uncertain"):
            wmsd.read_table(io.StringIO("\n".join(["name,x,y", *rows])))
    with pytest.raises(wmsd.InputError, match=r"missing.*rank_uncertain"):
        wmsd.rank([[1.0], [np.nan]])


def test_the_sheet_shows_the_roles_of_a_table_of_ranges():
    sheet = read_sheet(io.StringIO("Car,Price,Range\n" + body("{} to {},{} to {}")))
    assert (sheet.cells[1][1], sheet.role(1, 1), sheet.role(1, 0)) == ("410 to 430", "value", "names")


@pytest.mark.parametrize("cell", ["5 to 7", "0.91 ± 0.02", (5, 7), pd.Interval(5, 7)])
@pytest.mark.parametrize("form", [dict, pd.DataFrame])
def test_rank_points_here_from_python(cell, form):
    with pytest.raises(wmsd.InputError, match="rank_uncertain"):
        wmsd.rank(form({"a": [1, cell, 3], "b": [3, 1, 2]}))
