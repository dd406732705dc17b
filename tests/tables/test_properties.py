import csv
import io
from contextlib import suppress
from decimal import Decimal

import numpy as np
import pandas as pd
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from reference import FILES

import wmsd_edu as wmsd
from wmsd_edu.numeric.intake import as_problem
from wmsd_edu.tables.writing import file_bytes

words = st.from_regex(r"[BCFHJKQVXZŻÉ][a-zéó]{2,6}([ ,;'\"-][a-z]{1,3})?", fullmatch=True)
awkward = st.sampled_from(
    [
        *("Max", "min", "weight", "type", "Total", "rank", "wm", "wsd", "A", "No", "name", "cost", "N/A"),
        *("=1+1", "-", "+", "'", "'=x", "", "7", "2019", "1,5", " a ", "a\nb", "a;1;2"),
    ]
)
any_name = awkward | st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=6)


def grids(cells, rows, columns):
    return st.lists(st.lists(cells, min_size=columns, max_size=columns), min_size=rows, max_size=rows)


@settings(max_examples=200)
@given(st.data())
def test_any_table_in_any_dialect_reads_back_equal(data):
    def pick(*options):
        return data.draw(st.sampled_from(options))

    names = data.draw(st.lists(words, min_size=1, max_size=6))
    criteria = data.draw(st.lists(words, min_size=1, max_size=4, unique=True))
    cents = data.draw(grids(st.integers(-(10**9), 10**9), len(names), len(criteria)))
    point, group = pick((".", ""), (".", ","), (".", "'"), (",", ""), (",", "."), (",", "\xa0"))
    shapes = [pick("{}", " {} ", "${}", "{} €", "{}%", "{} km/h") for _ in criteria]

    def written(amount, shape):
        return shape.format(f"{Decimal(amount) / 100:,.2f}".translate({44: group, 46: point}))

    margin = [""] * pick(0, 2)
    rows = [[*margin, "Item", *criteria]]
    rows += [[*margin, name, *map(written, row, shapes)] for name, row in zip(names, cents, strict=True)]
    rows.insert(pick(0, 1, len(rows)), [""] * pick(0, len(rows[0])))
    text = io.StringIO()
    dialect = {"delimiter": pick(*",;\t|"), "lineterminator": pick("\n", "\r\n", "\r"), "quoting": pick(0, 1)}
    csv.writer(text, **dialect).writerows([["My table"]] * pick(0, 1) + rows)

    problem = wmsd.read_table(text.getvalue().encode(pick("utf-8", "utf-8-sig", "utf-16", "utf-16-le")))
    assert (problem.names, problem.criteria) == (tuple(names), tuple(criteria))
    assert (problem.values == np.array(cents) / 100).all()


@settings(max_examples=300)
@given(st.data())
def test_a_saved_problem_reads_back_identical(data):
    names = data.draw(st.lists(any_name, min_size=1, max_size=4))
    criteria = data.draw(st.lists(any_name, min_size=1, max_size=3, unique=True))
    numbers = st.floats(allow_nan=False, allow_infinity=False) | st.sampled_from([1, -1, 0, 2, 1.125, 2019])

    def each(items):
        return data.draw(st.none() | st.lists(items, min_size=len(criteria), max_size=len(criteria)))

    weights, types = each(numbers.map(abs)), each(st.sampled_from(["gain", "cost"]))
    domains = each(st.none() | st.lists(numbers, min_size=2, max_size=2, unique=True).map(sorted))
    assume(weights is None or any(weights))
    table = pd.DataFrame(data.draw(grids(numbers, len(names), len(criteria))), names, criteria, dtype=float)
    problem = as_problem(table).with_settings(weights, types, domains)
    assert wmsd.read_table(file_bytes(problem, "csv")) == problem


pieces = st.sampled_from(
    [
        *(bytes([b]) for b in b',,,;\t\n\n\n"0123.-%$e\r\xff\0'),
        b"a",
        b"weight",
        b"min",
        b"max",
        b"type",
        b"name",
        b"rank",
        b"Total",
        b"id",
    ]
)


@st.composite
def damaged_files(draw):
    data = draw(st.sampled_from(sorted(path for path in FILES.rglob("*.*") if path.suffix != ".xlsx"))).read_bytes()
    for _ in range(draw(st.integers(1, 4))):
        at = draw(st.integers(0, len(data)))
        data = data[:at] + draw(pieces) + data[at + draw(st.integers(0, 12)) :]
    return data


@settings(max_examples=600)
@given(st.binary(max_size=80) | st.lists(pieces, max_size=40).map(b"".join) | damaged_files(), st.booleans())
def test_arbitrary_bytes_give_a_table_or_an_input_error(data, drop):
    with suppress(wmsd.InputError):
        problem = wmsd.read_table(data, drop_incomplete=drop)
        assert np.isfinite(problem.values).all()
        assert problem.values.shape == (len(problem.names), len(problem.criteria))
        assert np.isfinite(wmsd.rank(problem).scores).all()
