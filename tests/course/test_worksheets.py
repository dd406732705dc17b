"""Worksheets, the grid of answers and the key."""

import re

import pytest

import wmsd_edu as wmsd
from wmsd_edu.course.exercises import KINDS
from wmsd_edu.course.lessons.source import Code, lessons
from wmsd_edu.course.publishing.variants import variants
from wmsd_edu.course.publishing.wording import answer
from wmsd_edu.course.publishing.worksheets import worksheets


def made(*request):
    return {name: data.decode() for name, data in worksheets(*request).items()}


def test_sheets_differ_and_a_seed_keeps_its_key():
    files = made(["utilities", "score-formula"], 12, 500)
    sheets = [re.sub(r"Worksheet \d+", "", sheet) for sheet in files["worksheets.html"].split("<section>")[1:]]
    assert len(set(sheets)) == 12
    key = wmsd.exercise("utilities", 500).parts[0].key
    assert f"<tr><td>1</td><td>500</td><td>{key}</td>" in files["answers.html"] and f"<b>{key}</b>" in files["key.html"]
    assert key not in files["worksheets.html"] and "seed" not in files["worksheets.html"]
    assert files["key.html"].count("treated a cost as a benefit") == 1
    with pytest.raises(wmsd.InputError, match="only 3 different"):
        worksheets(["score-formula"], 4, 1)


def test_every_kind_has_a_place_for_each_answer_and_asks_for_no_typing():
    files = made(list(KINDS), 1, 7)
    page, parts = files["worksheets.html"], [part for kind in KINDS for part in wmsd.exercise(kind, 7).parts]
    assert page.count('class="room"') == len(parts) == len(re.findall(r"<p>\d+\([a-z]\)", files["key.html"]))
    assert len(re.findall('class="(answer|boxes|blank)"', page)) == len(parts) + 1  # and the name
    assert page.count("<td></td>") == sum(len(part.labels) for part in parts if hasattr(part, "rows"))
    assert page.count('src="data:image/png') == 2
    assert not re.search(r"\bType\b|<code>|sqrt\(|\$|\\[a-z]", "".join(files.values()))


def test_without_a_seed_no_exercise_of_the_lessons_comes_again():
    blocks = [block for lesson in lessons() for section in lesson.sections for block in section.blocks]
    taught = [eval(one.source) for one in blocks if isinstance(one, Code) and one.source.startswith("wmsd.exercise")]
    few = [one for one in taught if one.kind in ("score-formula", "plane-formula", "units")]
    assert len(few) == 3
    for one in few:
        assert one.text() not in [other.text() for (other,) in variants([one.kind], 6, None)]
        assert variants([one.kind], 1, one.seed)[0][0].text() == one.text()


def test_the_key_to_a_point_gives_the_limits():
    one = wmsd.exercise("drag-point", 1)
    assert answer(one.parts[0]).endswith(f"mean M below {one.scene.ranking.wm[1]:.3f} and score R above 0.584")
    assert one.scene.ranking.scores[1] == pytest.approx(0.584, abs=5e-4)
