"""Lessons in their three forms, worksheets and the Moodle bank."""

import re
from html import unescape
from itertools import pairwise
from xml.etree import ElementTree

import nbformat
import pytest

import wmsd_edu as wmsd
from wmsd_edu.course.exercises import KINDS
from wmsd_edu.course.exercises.moodle import moodle_bank
from wmsd_edu.course.exercises.worksheets import worksheets
from wmsd_edu.course.lessons.exports import handout, notebook
from wmsd_edu.course.lessons.running import run_section
from wmsd_edu.course.lessons.source import Code, Prediction, lessons

each_lesson = pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.name)


@each_lesson
def test_the_notebook_is_valid_and_runs_from_top_to_bottom(lesson):
    book, namespace = nbformat.reads(notebook(lesson).decode(), 4), {}
    nbformat.validate(book)
    for cell in book.cells:
        if cell.cell_type == "code":
            exec(cell.source, namespace)
    assert namespace["wmsd"] is wmsd


@each_lesson
def test_the_handout_stands_alone(lesson):
    page = handout(lesson).decode()
    assert "<math" in page and re.search('<img alt="[^"]+" src="data:image/png', page)
    assert '<img alt=""' not in page
    assert not re.search(r"<script|<link|(src|href)=\"(?!data:)|url\(", page)
    assert not re.search(r"\\[a-z]{2,}|\$", re.sub(r"<pre>.*?</pre>", "", page, flags=re.S))


def test_worksheets_differ_and_keep_the_key_apart():
    files = {name: data.decode() for name, data in worksheets(["utilities", "score-formula"], 12, 500).items()}
    sheets = [sheet.partition("</h1>")[2] for sheet in files["worksheets.html"].split("<section>")[1:]]
    assert len(set(sheets)) == 12 == files["key.html"].count("<section>")
    answer = wmsd.exercise("utilities", 500).parts[0].key
    assert answer in files["key.html"] and answer not in files["worksheets.html"]
    with pytest.raises(wmsd.InputError, match="only 3 different"):
        worksheets(["score-formula"], 4, 1)


def test_the_moodle_bank_follows_the_format():
    """The rules are those of Moodle's page "Moodle XML format" and of its importer, question/format/xml."""
    data = moodle_bank(list(KINDS), 2, 1)
    quiz = ElementTree.fromstring(data)
    assert data.startswith(b"<?xml") and quiz.tag == "quiz" and quiz[0].get("type") == "category"
    assert {question.get("type") for question in quiz} == {"category", "numerical", "multichoice"}
    for question in quiz:
        if question.get("type") == "category":
            assert question.findtext("category/text").startswith("$course$/")
            continue
        assert question.findtext("name/text") and question.findtext("generalfeedback/text")
        assert question.find("questiontext").get("format") == "html"
        assert all(len(text) == 0 for text in question.iter("text"))  # HTML is escaped, never nested
        assert "$" not in question.findtext("questiontext/text")
        answers = question.findall("answer")
        assert [answer.get("fraction") for answer in answers if answer.get("fraction") != "0"] == ["100"]
        assert all(answer.findtext("feedback/text") for answer in answers)
        if question.get("type") == "numerical":
            spans = sorted((float(answer.findtext("text")), float(answer.findtext("tolerance"))) for answer in answers)
            assert all(a + da < b - db for (a, da), (b, db) in pairwise(spans))
        else:
            assert len(answers) >= 2
            assert [question.findtext(tag) for tag in ("single", "answernumbering")] == ["true", "abc"]
    closeness = next(q for q in quiz if q.findtext("name/text") == "Two distances and a score (c), variant 1")
    right, wrong = closeness.findall("answer")
    assert wmsd.exercise("distances", 1).mark(None, None, right.findtext("text"))[2].verdict == "right"
    assert "upside down" in unescape(wrong.findtext("feedback/text"))
