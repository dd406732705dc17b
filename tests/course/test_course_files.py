"""Handouts, notebooks, and the wheel that comes with them."""

import csv
import os
import re
import subprocess
import sys
from base64 import urlsafe_b64decode
from hashlib import sha256
from html import unescape
from io import BytesIO
from types import SimpleNamespace
from zipfile import ZipFile

import nbformat
import pytest
from reference import ROOT

import wmsd_edu as wmsd
from wmsd_edu.course.lessons.running import run, run_section
from wmsd_edu.course.lessons.source import Notes, Prediction, lessons
from wmsd_edu.course.publishing import handouts, notebooks, stills
from wmsd_edu.course.publishing.wheel import version, wheel, wheel_name

each_lesson = pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)
ADDRESS = f"https://example.org/topsis/{wheel_name()}"


@pytest.fixture(autouse=True, scope="module")
def one_still():
    """Every figure is built, but only the first is turned into pixels, which takes most of the time."""
    draw, drawn = stills.figure_bytes, []

    def first(figure):
        if not drawn:
            drawn.append(draw(figure))
        return drawn[0]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stills, "figure_bytes", first)
        yield
    stills.still.cache_clear()


def words(page):
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<[^>]+>", "", page, flags=re.S)).split())


def cells(lesson, address=None):
    book = nbformat.reads(notebooks.notebook(lesson, address).decode(), 4)
    nbformat.validate(book)
    return [cell for cell in book.cells if cell.cell_type == "code"]


@each_lesson
def test_a_handout_stands_alone_holds_no_code_and_ends_with_the_answers(lesson):
    page = handouts.handout(lesson).decode()
    assert not re.search(r'<script|<link|<pre|<code|(src|href)="(?!data:)|url\(|<img alt=""', page)
    text, answers = map(words, page.split("<h1>Answers</h1>"))
    assert not re.search(r"\\[a-z]{2,}|\$|\{\{|import |wmsd\.|\b([Dd]rag|[Pp]ress|[Cc]lick|Type)\b", text + answers)
    pieces = [piece for section in lesson.sections for piece in run_section(lesson, section)]
    for prediction in (piece for piece in pieces if isinstance(piece, Prediction)):
        reason = words(handouts.html(prediction.reasons[prediction.answer]))
        assert reason in answers and reason not in text
    assert not any(piece.markdown[:40] in text for piece in pieces if isinstance(piece, Notes))


@each_lesson
def test_what_a_prediction_hides_is_on_the_next_page(lesson):
    parts = [[x for x in run_section(lesson, section) if not isinstance(x, Notes)] for section in lesson.sections]
    hiding = sum(isinstance(piece, Prediction) for pieces in parts for piece in pieces[:-1])
    pages = re.findall(r"<section>(.*?)</section>", handouts.handout(lesson).decode(), re.S)
    assert len(pages) == hiding + 2
    assert all(re.search(r"turn the page\.</p>\s*<ul>((?!</ul>).)*</ul>\s*</div>$", x, re.S) for x in pages[:-2])


@each_lesson
def test_a_notebook_runs_and_is_saved_with_its_outputs(lesson):
    namespace = {}
    for count, cell in enumerate(cells(lesson), 1):
        shown = run(cell.source, namespace) is not None
        assert (cell.execution_count, len(cell.outputs)) == (count, shown)
        for output in cell.outputs:
            assert not output.data["text/plain"].startswith("<")
    assert namespace["wmsd"] is wmsd


def test_a_figure_is_saved_as_a_picture_and_a_formula_as_mathematics():
    outputs = [output.data for cell in cells(lessons()[1]) for output in cell.outputs]
    assert any(data.get("image/png", "").startswith("iVBOR") for data in outputs)
    assert any(r"\frac" in data.get("text/latex", data.get("text/markdown", "")) for data in outputs)


@pytest.mark.parametrize("address", [None, ADDRESS])
def test_the_first_cell_installs_the_wheel_and_never_a_name(address, tmp_path, monkeypatch):
    first, calls = cells(lessons()[0], address)[0].source, []
    monkeypatch.chdir(tmp_path)
    with monkeypatch.context() as student:
        student.setattr("importlib.util.find_spec", lambda name: None)
        student.setattr(subprocess, "run", lambda line, **_: calls.append(line) or subprocess.CompletedProcess(line, 0))
        if not address:
            with pytest.raises(FileNotFoundError, match="from your lecturer"):
                exec(first, {})
            (tmp_path / wheel_name()).touch()
        exec(first, {})
    assert calls == [[sys.executable, "-m", "pip", "install", address or wheel_name()]]


@pytest.mark.parametrize(("installed", "installs"), [("0.1.0", 1), (version(), 0), ("0.99.0", 0)])
def test_the_first_cell_replaces_only_an_older_package(installed, installs, monkeypatch):
    first, calls = cells(lessons()[0], ADDRESS)[0].source, []
    monkeypatch.setattr("importlib.metadata.distributions", lambda name: [SimpleNamespace(version=installed)])
    monkeypatch.setattr(subprocess, "run", lambda line, **_: calls.append(line) or subprocess.CompletedProcess(line, 0))
    exec(first, {})
    assert len(calls) == installs


@pytest.mark.parametrize("address", ["wmsd", "https://example.org/", f"--pre {ADDRESS}", f"{ADDRESS}\nimport os"])
def test_another_address_is_refused(address):
    with pytest.raises(wmsd.InputError, match="must start with https://"):
        notebooks.notebook(lessons()[0], address)


def test_the_wheel_matches_its_record_and_works_away_from_the_clone(tmp_path):
    with ZipFile(BytesIO(wheel())) as packed:
        packed.extractall(tmp_path)
        (record,) = tmp_path.glob("*.dist-info/RECORD")
        rows = list(csv.reader(record.read_text().splitlines()))
        assert [name for name, *_ in rows] == packed.namelist()
        ours = (path for path in (ROOT / "wmsd_edu").rglob("*.*") if "__pycache__" not in path.parts)
        assert {path.relative_to(ROOT).as_posix() for path in ours if path.name[0] != "."} <= set(packed.namelist())
        for name, digest, _ in rows[:-1]:
            assert urlsafe_b64decode(digest.removeprefix("sha256=") + "=") == sha256(packed.read(name)).digest()
    code = "from wmsd_edu.course.publishing import wheel as w; print(w.FOLDER); print(len(w.wheel()))"
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    folder, size = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, env=environment).splitlines()
    assert folder.startswith(bytes(tmp_path)) and abs(int(size) - len(wheel())) < 100
