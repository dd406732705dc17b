import io
import re

import pytest
from reference import FILES, FLAT_SCORES, FLAT_SETTINGS, FLATS

import wmsd_edu as wmsd
from wmsd_edu.tables import limits

PLAIN = "Flat,Rent,Area\nHarbour,1250,48.5\nCampus,890,31.5\nMill,1100,62\n"


def read(text, **options):
    return wmsd.read_table(io.StringIO(text), **options)


@pytest.mark.parametrize("normalization", ["minmax", "vector"])
@pytest.mark.parametrize(
    ("file", "said"),
    [
        ("clean.csv", []),
        ("excel-unicode.txt", []),
        ("title-and-blanks.csv", ["Flats seen in October"]),
        ("semicolons-cp1250.csv", ["cp1250", "--encoding"]),
        ("units.csv", ["'Rent' in $", "'Area' in m2", "'Commute' in min"]),
        ("text-columns.csv", ["named by 'Flat'", "'No'", "'Agency'"]),
        ("settings-above.csv", ["settings"]),
        ("settings-below.csv", ["settings"]),
        ("constant-column.csv", ["'Balcony'"]),
    ],
)
def test_files_as_people_save_them(file, said, normalization):
    weights, types = (None, None) if "settings" in file else FLAT_SETTINGS
    if "constant" in file:
        weights, types = [*weights, 9], [*types, "gain"]
    ranking = wmsd.rank(wmsd.read_table(FILES / file), weights, types, normalization=normalization)
    assert ranking.names == FLATS
    assert ranking.scores == pytest.approx(FLAT_SCORES[normalization], abs=5e-7)
    assert all(words in " ".join(ranking.notes) for words in said)


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("missing-cell.csv", r"'Area' of 'Campus' \(row 4\) is missing"),
        ("mixed-units.csv", "'Commute' mixes units, 'min' and 'h'"),
        ("word-grades.csv", "'Rating' holds words; a criterion needs numbers"),
        ("absent.csv", "Cannot read.*absent.csv"),
        ("", "Cannot read"),
    ],
)
def test_files_that_are_refused(file, words):
    with pytest.raises(wmsd.InputError, match=words):
        wmsd.rank(wmsd.read_table(FILES / file), *FLAT_SETTINGS)


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", " , "),
        PLAIN.replace(",", "|"),
        PLAIN.replace("\n", ",,\n"),
        "sep=;\n" + PLAIN.replace(",", ";"),
        "Flats, October, 2024\n\n" + PLAIN.replace(",", ";").replace(".", ","),
        "Year:,2024\nBy:,Ann\n" + PLAIN.replace("\n", ",x\n"),
        "\n\n" + "".join(f",,{line.replace(',', ',,')}\n" for line in PLAIN.splitlines()),
        PLAIN + "\nAsked on the phone\nSource: a survey\n",
        PLAIN + "Ideal best,890,62\nA-,1250,31.5\nSQRT(SUMSQ),1888,84.8\nMedian,1100,48.5\n,3240,142\n",
        ",C1,C2\n" + PLAIN,
        "| Flat | Rent | Area |\n|---|---|---|\n|Harbour|1250|48.5|\n|Campus|890|31.5|\n|Mill|1100|62|",
        "Flat,Roll No,Rent,Area\nHarbour,907,1250,48.5\nCampus,112,890,31.5\nMill,530,1100,62",
        ",Rank,Flat,Rent,Area\n4,1,Harbour,1250,48.5\n0,1,Campus,890,31.5\n7,3,Mill,1100,62",
        'Flat,Rent,Area\nHarbour,"Rs. 1,250/-",48.5 l/100km\nCampus,Rs. 890/-,31.5 l/100km\nMill,1100,62 l/100km',
        "Flat,Rent,Area,Si+,Si-,Pi,Rank\nHarbour,1250,48.5,3,1,.25,3\nCampus,890,31.5,1,1,.5,2\nMill,1100,62,1,4,.8,1",
        "Flat,Rent,R,rank,aggregation,Area\nHarbour,1250,.1,9,R,48.5\nCampus,890,.3,2,R,31.5\nMill,1100,.2,1,R,62",
        PLAIN + "Total,3240,142\nAverage,1080,47.3\n",
        PLAIN.replace("Area\n", "Area\nunit,zł,m²\n"),
        PLAIN.replace("Area\n", "Area\n,zł,m²\n"),
        "```\n" + PLAIN + "```\n",
        ',Flat,Rent,Area\n0,Harbour,1250,48.5\n1,"Campus" ,890,31.5\n2, "Mill",1100,62',
        "Flat ID,Flat,Rent,Area\n907,Harbour,1250,48.5\n112,Campus,890,31.5\n530,Mill,1100,62",
        "Rent,Area,Flat\n1250,48.5,Harbour\n890,31.5,Campus\n1100,62,Mill",
        "Flat,Seen,Rent,Area\nHarbour,01.02.2024,1250,48.5\nCampus,2024-03-01,890,31.5\nMill,3/4/24,1100,62",
        "Flat;Rent;Area\nHarbour;1.250,00 €;48,5 m²\nCampus;890,00 €;31,5 m2\nMill;1.100,00 €;62 m²",
        "Flat;Rent;Area\nHarbour;1.250;48,5\nCampus;890;31,5\nMill;1.100;62",
        "Flat\tRent\tArea\nHarbour\t1\u202f250 zł\t48.5%\nCampus\t890\xa0zł\t31.5 %\nMill\t1 100 zł\t62%",
        "Flat,Rent,Area\nHarbour,CHF 1'250,4.85e1\nCampus,890,+31.5\nMill,CHF 1’100,62.",
        "Flat,Rent,Area,Topsis Score,Rank\nHarbour,1250,48.5,0.3,3\nCampus,890,31.5,0.4,2\nMill,1100,62,0.7,1",
    ],
)
def test_an_ordinary_file_reads_as_the_clean_one(text):
    assert read(text) == read(PLAIN)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["−5", "(3.5)", "-$2", "$-1"], [-5, -3.5, -2, -1]),
        (["12,34,567", "1,000.5", ".5"], [1234567, 1000.5, 0.5]),
        (["1 year", "2 Years", "0"], [1, 2, 0]),
        (["4/5", "3.5/5"], [4, 3.5]),
        (["0,125", "1,250"], [0.125, 1.25]),
    ],
)
def test_ways_to_write_numbers(cells, values):
    assert list(read("name\tx\n" + "".join(f"n{i}\t{cell}\n" for i, cell in enumerate(cells))).values[:, 0]) == values


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('a,b,c\nx,"1,250",1\ny,"2,500",2', "'b'.*'1,250'.*--decimal"),
        ("a;b;c\nx;1.250;1\ny;890;2", "'b'.*'1.250'.*--decimal"),
        ("a;b\nx;1,5\ny;2.5\nz;3,5", "'b' of 'y'.*decimal comma"),
        (PLAIN.replace("890", "89O"), "'Rent'.*'Campus'"),
        (PLAIN.replace("890", "1.2k"), "'Rent' mixes units"),
        (PLAIN.replace("890", "€890").replace("1100", "$1100"), "mixes units"),
        (PLAIN.replace("890", "800-900"), r"'Rent' of 'Campus' \(row 3\)"),
        (PLAIN.replace("890", "1e999"), "not a finite number"),
        (PLAIN.replace("890", "ask").replace("1100", "ask"), "'Rent' of 'Campus'"),
        (PLAIN.replace("1250,48.5", "ask,ask"), "'Rent' of 'Harbour'"),
        (PLAIN.replace("1250,48.5", "-,-"), "'Rent' of 'Harbour'"),
        (PLAIN.replace("1250", "1,250"), "Column 4 has no header.*'Harbour'"),
        (PLAIN.replace(",62", ""), "'Area' of 'Mill'.*missing"),
        (PLAIN + "Loft,,\n", "'Rent' of 'Loft'.*missing"),
        (PLAIN.replace("Campus", '"Campus'), "row 3 is never closed"),
        (PLAIN.replace("Campus", '"Campus').replace("Mill", '"Mill'), "row 3 is never closed"),
        (PLAIN.replace("Area", "Rent"), "Columns 2 and 3 share"),
        (PLAIN + "weight,1,\n", "Row 5.*'Area'"),
        (PLAIN + "type,cost,gian\n", "Row 5.*'gian'"),
        ("a,b,c\nx,1,good\ny,2,poor\nweight,1,2", "'c' has a weight.*words"),
        ("x,y\n1,2\noops,3\n4,5", "'x' of row 3"),
        ("0,1,2\n5,6,7\n8,9,1", "--header-row"),
        (PLAIN + "weight,1,2\nLoft,700,20\n", "Row 5 is labelled 'weight'"),
        ("Flat,Rent\n", "a header, but no alternatives"),
        (" \n", "empty"),
    ],
)
def test_what_could_be_misread_is_refused(text, words):
    with pytest.raises(wmsd.InputError, match=words):
        read(text)


def test_options_settle_ambiguity():
    text = "a;b\nx;1,250\ny;2,500"
    assert list(read(text, decimal="comma").values[:, 0]) == [1.25, 2.5]
    assert list(read(text, decimal="point").values[:, 0]) == [1250, 2500]
    assert wmsd.read_table(FILES / "semicolons-cp1250.csv", encoding="cp1252").names[-1] == "¯oliborz"
    assert len(read("0,1,2\n5,6,7\n8,9,1", header_row=0).names) == 3
    assert read("size,10,20\nx,5,6\ny,8,9", header_row=1).criteria == ("10", "20")
    assert read("room,a\n101,5\n205,6", names="room").names == ("101", "205")
    picked = read(PLAIN.replace("890", "ask") + "weight,1,2\n", criteria=["Area"])
    assert (picked.criteria, picked.weights) == (("Area",), (2,))
    assert read(PLAIN, criteria=["Area", "Rent"]).criteria == ("Area", "Rent")
    with pytest.raises(wmsd.InputError, match="'Flat' holds words"):
        read(PLAIN, criteria=["Flat", "Rent"])


def test_incomplete_rows_are_left_out_and_listed_on_request():
    problem = wmsd.read_table(FILES / "missing-cell.csv", drop_incomplete=True)
    assert "Campus" not in problem.names and len(problem.values) == 4
    assert "'Campus' (row 4), for 'Area'" in problem.notes[-1]


@pytest.mark.parametrize(
    ("text", "names", "criteria", "said"),
    [
        ("a,b\n5,2\n3,4", ("A1", "A2"), ("a", "b"), "No column of names"),
        ("5,2\n3,4", ("A1", "A2"), ("C1", "C2"), "No header"),
        ("x,5,2\ny,3,4", ("x", "y"), ("C1", "C2"), "No header"),
        ("ID,a\n17,5\n4,6", ("17", "4"), ("a",), "named by 'ID'"),
        ("Land,2019,2020\nx,5,2\ny,3,4", ("x", "y"), ("2019", "2020"), "read as the header"),
        ("n,a\nx,1\nx,2\ny,3", ("x", "x", "y"), ("a",), "Repeated names.*'x'"),
        ("n,a\nx,1\n,2\ny,3", ("x", "row 3", "y"), ("a",), "no name"),
        ("n,a\n3M,1\n7 Eleven,2\n12 Oak Rd,3", ("3M", "7 Eleven", "12 Oak Rd"), ("a",), "named by"),
        ("n,a,b\nAnn,1,5\nMax,9,9", ("Ann", "Max"), ("a", "b"), "an alternative: 'Max'"),
        ("n,a,b\nAnn,1,9\nMin,3,4\nMax,5,6", ("Ann", "Min", "Max"), ("a", "b"), "an alternative: 'Min'"),
        ("n,a,b\nBP,1,9\nShell,3,4\nTotal,7,5", ("BP", "Shell", "Total"), ("a", "b"), "an alternative: 'Total'"),
        ("n,a,b\nAnn,1,5\nMax,9,9\nweight,1,2", ("Ann", "Max"), ("a", "b"), "settings"),
        ("n,a,Rank\nx,0.1,1\ny,0.9,2", ("x", "y"), ("a", "Rank"), "may be labels or results: 'Rank'"),
        ("Project,Cost,Benefit\nx,1,5\ny,2,7", ("x", "y"), ("Cost", "Benefit"), "^$"),
        (",Cost,Area\nx,1,5\ny,2,7", ("x", "y"), ("Cost", "Area"), "^$"),
        ("Weight,Area m2\n1,5\n3,7", ("A1", "A2"), ("Weight", "Area m2"), "No column of names"),
        ("a,b,n\n1,5,x\n3,7,y\n2,1,Weights\n-1E+00,1,Type", ("x", "y"), ("a", "b"), "settings"),
        ("n,a,b\n,,min\nx,1,5\ny,3,7", ("x", "y"), ("a", "b"), "Row 2.*left out"),
        ("Fund,1Y,3Y\nx,12.1,14\ny,9,8", ("x", "y"), ("1Y", "3Y"), "read as the header"),
        ("Model,a\n3310,5\n6210,4", ("3310", "6210"), ("a",), "named by 'Model'"),
        ("n,a,b\nx,950,1.5\ny,1.250,4.2", ("x", "y"), ("a", "b"), "'1.250' marks decimals"),
        ("n,a,b\nx,9,5\ny,7,4\nVikt,.6,.4", ("x", "y", "Vikt"), ("a", "b"), "'Vikt'.*looks like weights"),
        ("n,a,b,,c\nx,9,5,,1\ny,7,4,,2", ("x", "y"), ("a", "b", "c"), "sets them apart: 'c'"),
        ("n,a,b\nBP,12,8\nEni,10,6\nTotal,11,7", ("BP", "Eni", "Total"), ("a", "b"), "an alternative: 'Total'"),
        ("Type,a,b\nx,1,1\ny,-1,1", ("x", "y"), ("a", "b"), "^$"),
    ],
)
def test_layouts(text, names, criteria, said):
    problem = read(text)
    assert (problem.names, problem.criteria) == (names, criteria)
    assert re.search(said, " ".join(problem.notes))


@pytest.mark.parametrize(
    "text",
    [
        "n,a,b\nAnn,1,5\nMax,9,8\nMin,0,0\nMax,10,10\nWeights (%),75%,25%\nImpacts,-,+",
        "n,a,b\nmax,10,10\nmin,0,0\nAnn,1,5\nMax,9,8\n\nweight,3/4,1/4\n,min,max",
        "Weightage,.75,.25\nn,a,b\n,Non-beneficial,Beneficial\nAnn,1,5\nMax,9,8\ndomain,0:10,0:10",
        "n,a,b\nAnn,1,5\nMax,9,8\n,.75,.25\nSign,-1,1\ndomain,0:10,0:10",
        "weight;0,75;0,25\nn;a;b\nmin/max;MIN;MAX\ndomain;0:10;0:10\nAnn;1;5\nMax;9;8",
        "No,n,a,b\n1,Ann,1,5\n2,Max,9,8\n,weight,.75,.25\n,type,-1,1\n,lower bound,0,0\n,upper bound,10,10",
    ],
)
def test_settings_rows_are_settings_and_options_override_them(text):
    problem = read(text)
    assert problem.names == ("Ann", "Max")
    assert (problem.weights, problem.types, problem.domains) == ((0.75, 0.25), ("cost", "gain"), ((0, 10),) * 2)
    assert list(wmsd.rank(problem).ranks) == [1, 2]
    assert wmsd.rank(problem, [0, 1], "gain", (0, 20)).scores == pytest.approx([0.25, 0.4])
    assert "not used" in " ".join(wmsd.rank(problem, normalization="vector").notes)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Müller Café", "cp1252"),
        ("Señor Niño", "cp1252"),
        ("Łódź Śródmieście", "cp1250"),
        ("Белоруссия и Москва", "cp1251"),
        ("Żółw", "utf-16-be"),
        ("Żółw", "utf-32"),
    ],
)
def test_encodings(name, encoding):
    assert wmsd.read_table(PLAIN.replace("Mill", name).encode(encoding)).names[-1] == name


def test_limits(monkeypatch, tmp_path):
    wide = ",".join(f"c{j}" for j in range(1001)) + "\n" + ",".join(["1"] * 1001)
    with pytest.raises(wmsd.InputError, match="1,001 criteria; the limit is 1,000"):
        read(wide)
    assert len(read(wide, criteria=["c7", "c3"]).criteria) == 2
    with pytest.raises(wmsd.InputError, match="20,000,000 cells"):
        wmsd.read_table(b"a" + b",a" * 999 + b"\n1" * 30_000)
    with pytest.raises(wmsd.InputError, match="20,000,000 cells"):
        wmsd.read_table(b"a,b\n" + b"1,2\n" * 3000 + b"," * 10_000)
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    for source in (FILES / "clean.csv", io.BytesIO(PLAIN.encode())):
        with pytest.raises(wmsd.InputError, match="larger than the limit"):
            wmsd.read_table(source)


def test_progress_rises_to_one():
    done = []
    read(PLAIN, progress=done.append)
    assert done == sorted(done) and done[-1] == 1
