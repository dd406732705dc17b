"""The two Moodle banks. The rules are those of Moodle's importer, question/format/xml."""

import re
from collections import Counter
from itertools import pairwise

import pytest
from gaps import gaps, questions, reply

import wmsd_edu as wmsd
from wmsd_edu.course.exercises import KINDS
from wmsd_edu.course.exercises.mistakes import Mistake
from wmsd_edu.course.exercises.model import Exercise
from wmsd_edu.course.exercises.questions import Choice, Formula, Number
from wmsd_edu.course.publishing import moodle
from wmsd_edu.course.publishing.moodle.cloze import whole_exercises
from wmsd_edu.course.publishing.moodle.parts import single_parts
from wmsd_edu.course.publishing.variants import variants


@pytest.fixture(scope="module")
def banks():
    return moodle.moodle_banks(list(KINDS), 1, 3)


def test_both_banks_follow_the_format(banks):
    assert set(banks) == {"moodle.xml", "moodle-cloze.xml"}
    for category, question in (found for data in banks.values() for found in questions(data)):
        assert category.startswith("$course$/top/TOPSIS/")
        assert all(question.findtext(f"{tag}/text") for tag in ("name", "generalfeedback", "hint"))
        assert all(len(text) == 0 for text in question.iter("text"))  # HTML is escaped, never nested
        text = question.findtext("questiontext/text")
        assert not re.search(r"\$|<table>|\bType\b", text + question.findtext("generalfeedback/text"))
        assert ("@@PLUGINFILE@@/plane.png" in text) == (question.find("questiontext/file") is not None)
        assert ("decimal point" in text) == (question.get("type") == "numerical" or "NUMERICAL" in text)


def test_a_single_part_has_one_right_answer(banks):
    found = {question.findtext("name/text"): question for _, question in questions(banks["moodle.xml"])}
    assert len(found) == sum(len(wmsd.exercise(kind, 3).parts) for kind in KINDS)
    for question in found.values():
        answers = question.findall("answer")
        assert [answer.get("fraction") for answer in answers if answer.get("fraction") != "0"] == ["100"]
        assert all(answer.findtext("feedback/text") for answer in answers)
        if question.get("type") == "numerical":
            spans = sorted((float(answer.findtext("text")), float(answer.findtext("tolerance"))) for answer in answers)
            assert all(a + da < b - db for (a, da), (b, db) in pairwise(spans))
        else:
            assert question.get("type") == "multichoice" and len(answers) >= 2 and question.findtext("single") == "true"
    right, wrong = found["Two distances and a score (c), variant 3"].findall("answer")[:2]
    assert wmsd.exercise("distances", 3).mark(None, None, right.findtext("text"))[2].verdict == "right"
    assert "upside down" in wrong.findtext("feedback/text")


def test_a_whole_exercise_has_a_gap_for_each_number_and_each_choice(banks):
    for kind, (category, question) in zip(KINDS, questions(banks["moodle-cloze.xml"]), strict=True):
        assert category.endswith(f"/{kind}") and question.get("type") == "cloze"
        found = iter(gaps(question))
        for part in wmsd.exercise(kind, 3).parts:
            if isinstance(part, Number):
                assert all(reply(next(found)[1], round(x, 2)) == (True, "Right.") for x in part.values[None].ravel())
                continue
            form, answers = next(found)
            (key,) = (text for right, text, _ in answers if right)
            assert form.startswith("MULTICHOICE_V") and len({text for _, text, _ in answers}) == len(answers)
            assert part.shown(part.key).strip("$") in key
            assert len(answers) == (6 if isinstance(part, Formula) else len(part.candidates))
        assert next(found, None) is None


def test_a_slip_costs_only_its_own_gap_and_is_named():
    one = wmsd.exercise("utilities", 1)
    typed = one.parts[0].values[Mistake.COST_AS_GAIN]
    replies = [
        reply(answers, x) for (_, answers), x in zip(gaps(whole_exercises([one], ["-"])[1][0]), typed, strict=True)
    ]
    assert replies == [(False, Mistake.COST_AS_GAIN.value), (True, "Right."), (True, "Right.")]


def test_three_decimals_at_every_step_earn_every_mark():
    for seed in range(25):
        one = wmsd.exercise("ahp-weights", seed)
        matrix = one.parts[0].values[None].round(3)
        weights = (matrix / matrix.sum(axis=0)).round(3).mean(axis=1).round(3)
        ratios = gaps(whole_exercises([one], ["-"])[1][0])[21:24]
        assert all(reply(answers, x)[0] for (_, answers), x in zip(ratios, matrix @ weights / weights, strict=True))


def test_the_signs_of_a_gap_stay_words():
    odd = "a} b# c~ <i> &amp; {1:SHORTANSWER:=x}"
    one = Exercise("Which?", (Choice("Choose.", "None.", "plain", {}, ("plain", "other"), {"other": odd}),), str)
    ((_, answers),) = gaps(whole_exercises([one], ["-"])[1][0])
    assert answers[1][2].replace("\u2060", "").replace(r"\#", "#") == odd.replace("&", "&amp;").replace(
        "<i>", "&lt;i&gt;"
    )


@pytest.mark.parametrize(("kind", "letter"), [("effective-weights", "b"), ("textbook-table", "g")])
def test_no_number_is_the_key_of_most_variants(kind, letter):
    drawn = [one for (one,) in variants([kind], 12, 1)]
    asked = dict(single_parts(drawn, ["-"] * 12))[f"{kind} ({letter})"]
    assert max(Counter(question.findtext("answer/text") for question in asked).values()) <= 4


def test_a_large_bank_is_split_and_each_file_names_its_category(monkeypatch):
    def listed(files):
        return [(category, one.findtext("name/text")) for data in files.values() for category, one in questions(data)]

    whole = moodle.moodle_banks(["spread", "units"], 5, 1)
    assert moodle.LARGEST_FILE < 2_000_000
    monkeypatch.setattr(moodle, "LARGEST_FILE", 8000)
    split = moodle.moodle_banks(["spread", "units"], 5, 1)
    assert {"moodle-2.xml", "moodle-cloze-2.xml"} < set(split) and max(map(len, split.values())) <= 8000
    assert listed(split) == listed(whole)
