"""The lessons: their form, their order, and what they say of their results."""

import re

import numpy as np
import pytest
import reference

from wmsd_edu.course.exercises import KINDS
from wmsd_edu.course.exercises.model import Exercise
from wmsd_edu.course.glossary import terms
from wmsd_edu.course.lessons.running import Exhibit, run_section
from wmsd_edu.course.lessons.source import Link, Prediction, Prose, lessons
from wmsd_edu.course.opening import FLAT_DOMAINS, FLAT_WEIGHTS, FLATS
from wmsd_edu.course.route import NUMBERED_PLACES, numbered_place, route
from wmsd_edu.live.scene import Scene

BY_SLUG = {lesson.slug: lesson for lesson in lessons()}


def words(slug, part, choice=None):
    pieces = run_section(BY_SLUG[slug], BY_SLUG[slug].sections[part - 1], choice)
    return " ".join(" ".join(one.markdown.split()) for one in pieces if isinstance(one, Prose | Prediction | Exhibit))


def answer(slug, part):
    return next(one.answer for one in BY_SLUG[slug].sections[part - 1].blocks if isinstance(one, Prediction))


@pytest.mark.parametrize("lesson", lessons(), ids=lambda lesson: lesson.slug)
def test_each_part_is_one_screen_whose_prediction_has_a_reason_for_every_choice(lesson):
    assert lesson.sections[-1].title == "Summary"
    for section in lesson.sections:
        for choice in section.control.options if section.control else [None]:
            pieces = run_section(lesson, section, choice)
            predictions = [one for one in pieces if isinstance(one, Prediction)]
            assert len(predictions) <= 1 and sum(isinstance(one, Scene) for one in pieces) <= 1
            for one in predictions:
                assert one.markdown.count("\n- [") == len(set(one.reasons.values())) >= 2
                assert one.markdown.count("[x]") == 1
        prose = " ".join(one.markdown for one in section.blocks if isinstance(one, Prose))
        assert len(prose.split()) < 140, section.title


def test_the_route_has_every_exercise_and_its_links_lead_somewhere():
    from wmsd_edu.app.path import PATH

    pieces = [one for lesson in lessons() for section in lesson.sections for one in run_section(lesson, section)]
    assert sorted(one.kind for one in pieces if isinstance(one, Exercise)) == sorted(KINDS)
    pages = {one.page for one in pieces if isinstance(one, Link)} | {one.key for one in route() if not one.is_lesson}
    assert {"2d", "4d"} < pages < {stop.url for stop in PATH}


def test_every_place_in_the_numbered_lessons_has_a_place_today():
    assert [len(places.split()) for places in NUMBERED_PLACES.values()] == [7, 7, 6, 7, 7, 7, 7, 7]
    for number, places in NUMBERED_PLACES.items():
        for part in range(1, len(places.split()) + 1):
            slug, found = numbered_place(number, part)
            title = BY_SLUG[slug].sections[found - 1].title
            assert title.startswith("Exercise") == (part == len(places.split()) - 1)
            assert (title == "Summary") == (part == len(places.split()))


@pytest.mark.parametrize(
    "symbol",
    ["ω", "Σ", "V⁺", "D⁺", "d⁺", "‖", "SD", "WM", "WSD", "v̄", "v⊥", "τ", "ε", "λ", "isoline", "projection", "pull"],
)
def test_a_symbol_or_a_term_is_explained_where_it_first_stands(symbol):
    screens = (words(lesson.slug, part + 1) for lesson in lessons() for part in range(len(lesson.sections)))
    first = next(screen for screen in screens if re.search(rf"(?<![A-Z]){symbol}", screen))
    sentence = next(one for one in re.split(r"(?<=[.:?]) ", first) if symbol in one)
    assert re.search(r"\*\*|[Ww]e write|called|means|short for|\((tau|epsilon)\)|With it", sentence), sentence


def test_every_bold_term_is_in_the_glossary():
    known = " ".join(f"{term.term} {term.other_words}" for term in terms()).lower()
    for lesson in lessons():
        for part in range(len(lesson.sections)):
            for term in re.findall(
                r"\b(?:is|are|called|an?|the|The|its) \*\*([\w -]{3,28})\*\*", words(lesson.slug, part + 1)
            ):
                assert term.lower().removeprefix("the ") in known, term


def flat_scores(weights=FLAT_WEIGHTS, table=FLATS):
    low, high = np.array(FLAT_DOMAINS).T
    rising = (table.to_numpy() - low) / (high - low)
    return reference.scores(np.where([False, True, False], rising, 1 - rising), weights)["R"]


def textbook_scores(table):
    v = table.to_numpy() / np.linalg.norm(table, axis=0) * FLAT_WEIGHTS * [-1, 1, -1]
    near, far = (np.linalg.norm(v - end, axis=1) for end in (v.max(axis=0), v.min(axis=0)))
    return far / (near + far)


def test_the_predictions_keys_and_the_results_agree_with_a_second_calculation():
    closeness = textbook_scores(FLATS)
    assert f"chooses {FLATS.index[closeness.argmax()]}, and puts Riverside last" in words("textbook", 8)
    assert closeness.argmin() == 3 and f"score {closeness[2]:.3f}" in words("hidden-weights", 3)
    assert answer("textbook", 6) == FLATS["Rent"].idxmin()
    assert answer("utilities", 4) == "Three" and ((FLATS["Rent"] > 1100) & (FLATS["Area"] < 62)).sum() == 3
    ada, ben, cy, di = reference.scores([[0.7, 0.7], [1, 0.4], [0.3, 0.3], [0.6, 0]], [1, 1])["R"]
    assert ada > ben and di > cy and (answer("distances", 3), answer("distances", 4)[:2]) == ("Ada", "Di")
    assert answer("choosing-weights", 4) == (FLATS.std() / FLATS.mean()).idxmax()
    assert (
        answer("hidden-weights", 2)
        == ((FLATS.max() - FLATS.min()) / np.linalg.norm(FLATS, axis=0) * FLAT_WEIGHTS).idxmax()
    )
    for paid in (0, 400, 800):
        shifted = textbook_scores(FLATS - [paid, 0, 0])
        assert f"rank {(shifted >= shifted[3]).sum()} by" in words("hidden-weights", 4, paid)
    assert answer("how-sure", 1) == FLATS.index[flat_scores([0.5, 0.35, 0.2]).argmax()] != "Campus"
    assert "four changes" in words("how-sure", 3) and "four stays" in words("how-sure", 3, "min-max with your domains")
    assert "Campus has a rank from 1 to 2" in words("how-sure", 2)
    cheaper = FLATS.copy()
    cheaper.loc["Riverside", "Rent"] -= 9
    assert flat_scores(table=cheaper).argmax() == 3 and answer("deciding", 2) == "Less than 10 euros"
    assert "Campus is first" in words("deciding", 3) and flat_scores().argmax() == 2


def test_the_readers_own_proof_can_fail():
    lesson = BY_SLUG["proof"]
    results = [one.markdown for one in run_section(lesson, lesson.sections[2].more) if isinstance(one, Prose)]
    assert r"$\displaystyle 0$" in results and results[-1] == "`False`"
