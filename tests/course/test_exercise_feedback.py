"""Feedback says what went wrong, and where."""

import re

import numpy as np
import pytest

import wmsd_edu as wmsd
from wmsd_edu.course.exercises import KINDS, SUBJECTS
from wmsd_edu.course.exercises.mistakes import Mistake
from wmsd_edu.course.exercises.progress import Progress
from wmsd_edu.course.exercises.questions import Choice, Ordering
from wmsd_edu.symbolic import definitions as d


def typed(numbers):
    return "; ".join(f"{number:.3f}" for number in np.ravel(numbers))


def test_dividing_by_the_maximum_is_named_however_the_cost_is_then_treated():
    for seed in range(40):
        one = wmsd.exercise("utilities", seed)
        x, worst, best = (one.given[name] for name in (d.x, d.worst, d.best))
        share = x / np.maximum(worst, best)
        for costs, words in ((share, "largest value"), (1 - share, "largest value"), (best / x, "ratio|largest")):
            (mark,) = one.mark(typed(np.where(worst > best, costs, share)))
            assert mark.verdict == "mistake" and re.search(words, mark.message), seed


def test_a_forgotten_root_is_named_in_every_distance():
    u = wmsd.exercise("distances", 1).given[d.u]
    for i, squares in enumerate([u**2, (1 - u) ** 2]):
        for slip in (squares.sum(), squares.mean(), squares.sum() / np.sqrt(len(u))):
            assert wmsd.exercise("distances", 1).mark(*[None] * i, slip)[i].mistake == Mistake.ROOT_FORGOTTEN
    for kind, i in (
        ("from-the-plane", 0),
        ("from-the-plane", 1),
        ("whole-way", 5),
        ("whole-way", 6),
        ("semicircle", 0),
    ):
        one = wmsd.exercise(kind, 1)
        assert one.mark(*[None] * i, float(one.parts[i].key) ** 2)[i].mistake == Mistake.ROOT_FORGOTTEN


def test_one_wrong_component_is_named():
    (mark,) = wmsd.exercise("utilities", 1).mark("0.4; 0.9; 0.7")
    assert mark.cells == ("right", "wrong", "right")
    assert mark.message.startswith("Check the second number, for Daylight.") and "other numbers" in mark.message


def test_two_components_get_a_reason_each():
    (mark,) = wmsd.exercise("utilities", 1).mark("0.6; 0.21; 0.7")
    assert re.search(
        "first number, for Age. .*cost as a benefit.*second number, for Daylight. You are close", mark.message
    )


def test_cells_with_one_cause_get_one_reason():
    (mark, *_) = wmsd.exercise("ahp-weights", 1).mark("1; 3; 1/3; 1/3; 1; 4; 3; 1/4; 1")  # one pair is swapped
    assert mark.mistake == Mistake.JUDGEMENT_REVERSED and mark.message.count("Check") == 1


def test_a_wrong_choice_of_dominance_names_the_flat_and_why():
    one = wmsd.exercise("dominance", 1)  # X has 4 hours for 650 €, Y 6 for 450, and Z 9 for 600
    assert one.mark("none")[0].message == "X is dominated: Y is better in both criteria."
    assert one.mark("X and Z")[0].message.startswith("Z is not dominated: it is better than X in Daylight")


def test_a_wrong_order_names_the_pair():
    one = wmsd.exercise("order-table", 1)
    assert one.parts[0].key == "Y, Z, X" and "X does not come before Z." in one.mark("Y X Z")[0].message


@pytest.mark.parametrize("kind", KINDS)
def test_every_wrong_choice_and_order_has_a_reason_of_its_own(kind):
    for seed in range(15):
        one = wmsd.exercise(kind, seed)
        for i, part in enumerate(one.parts):
            if isinstance(part, Choice | Ordering):
                marks = [one.mark(*[None] * i, option)[i] for option in part.candidates if option != part.key]
                assert not any(mark.earns_credit for mark in marks)
                assert len({mark.message for mark in marks if len(mark.message) > 30}) == len(marks)


def test_progress_follows_the_course():
    assert Progress(set()).next_kind() == "textbook-table"
    found = Progress({"textbook-table", "utilities", "units", "a kind from a later version"})
    assert found.mastered == ["The textbook's method"] and found.count("Utilities and distances") == 1
    assert found.line == "3 of 25 exercises solved, and 1 of 8 subjects mastered. Next: “Which flats are dominated?”"
    assert (found.next_kind(after="distances"), found.next_kind(after="units")) == ("order-table", "dominance")
    assert Progress(KINDS).next_kind() is None and Progress(KINDS).mastered == list(SUBJECTS)


def test_a_distance_from_the_other_a_forgotten_weight_and_a_diagonal_of_1_are_named():
    one = wmsd.exercise("distances", 1)
    far = float(one.parts[0].key)
    assert one.mark(far, 1 - far)[1].mistake == Mistake.DISTANCES_ADD_TO_ONE
    one = wmsd.exercise("effective-weights", 1)
    gaps = (one.given[d.best] - one.given[d.worst]) / one.given[d.column_norm]
    assert one.mark(typed(gaps))[0].mistake == Mistake.GIVEN_WEIGHT_IGNORED
    for one in (wmsd.exercise("plane-formula", seed) for seed in range(12)):
        if (without := re.sub(r"\bm\b", "1", one.parts[0].key)) != one.parts[0].key:
            assert one.mark(without)[0].message == Mistake.IDEAL_AT_ONE.value
