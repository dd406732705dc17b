import hashlib
import math
import re
from contextlib import suppress

import numpy as np
import pytest
import reference
from hypothesis import given, settings
from hypothesis import strategies as st

import wmsd_edu as wmsd
from wmsd_edu.course.exercises import KINDS
from wmsd_edu.course.exercises.mistakes import Mistake
from wmsd_edu.course.exercises.parsing import parse, parse_numbers
from wmsd_edu.course.exercises.questions import Choice, Formula, Grid, Number, Ordering, Placement
from wmsd_edu.symbolic import definitions as d

# A seed's exercise is a promise. If one of these changes, restore the kind; never update the fingerprint.
FINGERPRINTS = {
    "utilities": "6c24bff3130c",
    "dominance": "4424432f178d",
    "distances": "538a89486d61",
    "order-table": "a60a910e8d78",
    "mean-deviation": "cd18d8faf446",
    "from-the-plane": "2f8971c543ca",
    "weighting": "d005e72ce31b",
    "projection": "32582c152615",
    "wm-wsd": "4af8d976a5f0",
    "score-formula": "60b073acc95f",
    "aggregations": "bf7864e49840",
    "plane-formula": "31ede5ddf812",
    "whole-way": "609a7a2651da",
    "spread": "8fed5abb96b3",
    "order-points": "18b055867b57",
    "semicircle": "bcd2aa3d5a90",
    "effective-weights": "c524db31e473",
    "units": "0e80361dfcc0",
    "pull": "852f99530e55",
    "textbook-table": "288bd91376a0",
    "read-plane": "a1cdbbaa18bd",
    "drag-point": "12ef73126af8",
    "judge-claim": "78f252239d1a",
    "entropy-weights": "6ccf7ba605cd",
    "ahp-weights": "8c6efdb27899",
}


LARGE = ("textbook-table", "ahp-weights", "read-plane", "drag-point")


def fingerprint(kind):
    """The numbers that are given and the answers, but not the wording."""
    seen = []
    for seed in range(40):
        one = wmsd.exercise(kind, seed)
        keys = [part.key if not isinstance(part, Formula) else part.prompt for part in one.parts]
        if one.scene or kind == "judge-claim":  # what is given stands in the picture, or in the prompts
            keys.append(one.scene.ranking.problem.values.tolist() if one.scene else [p.prompt for p in one.parts])
        seen.append((re.findall(r"\d+\.?\d*", one.statement), keys))
    return hashlib.sha256(repr(seen).encode()).hexdigest()[:12]


@pytest.mark.parametrize("kind", KINDS)
def test_many_seeds_the_key_passes_and_each_mistake_gets_its_own_message(kind):
    for seed in range(40 if kind in LARGE else 200):
        one = wmsd.exercise(kind, seed)
        keys = [part.key for part in one.parts]
        assert [mark.verdict for mark in one.mark(*keys)] == ["right"] * len(keys)
        for i, part in enumerate(one.parts):
            for mistake, slip in part.slips.items():
                mark = one.mark(*keys[:i], slip)[i]
                assert (mark.earns_credit, mark.mistake) == (False, mistake), (seed, i)
                assert mistake.value in mark.message


@pytest.mark.parametrize("kind", KINDS)
def test_a_seed_always_gives_the_same_exercise(kind):
    assert fingerprint(kind) == FINGERPRINTS[kind]


@pytest.mark.parametrize("kind", KINDS)
def test_the_solution_arrives_at_the_key(kind):
    for seed in range(3):
        one = wmsd.exercise(kind, seed)
        shown = np.array([float(number) for number in re.findall(r"-?\d+\.?\d*", one.solution)] or [np.nan])
        assert one.solution and "Dummy" not in one.solution
        for part in one.parts:
            if isinstance(part, Number):
                assert all(abs(shown - value).min() < 1e-4 for value in part.values[None].ravel())


def test_every_mistake_and_every_sort_of_question_occurs():
    parts = [part for kind in KINDS for seed in range(20) for part in wmsd.exercise(kind, seed).parts]
    recognised = {mistake for part in parts if isinstance(part, Number) for mistake, _ in part.wrong_rules}
    assert recognised.union(*(part.slips for part in parts)) == set(Mistake)
    assert {type(part) for part in parts} == {Number, Grid, Ordering, Choice, Formula, Placement}


def test_keys_agree_with_an_independent_computation():
    for seed in range(30):
        one = wmsd.exercise("whole-way", seed)
        x, worst, best, weights = (one.given[name] for name in (d.x, d.worst, d.best, d.given_weights))
        u = (x - worst) / (best - worst)
        keys = [float(one.parts[i].key) for i in (3, 4, 7)]
        assert keys == pytest.approx([*reference.point(u, weights), reference.scores(u, weights)["R"]], abs=6e-4)
        spread = wmsd.exercise("mean-deviation", seed)
        assert float(spread.parts[1].slips[Mistake.N_MINUS_ONE]) == pytest.approx(
            spread.given[d.u].std(ddof=1), abs=6e-4
        )


def test_an_early_slip_is_carried_forward():
    one = wmsd.exercise("whole-way", 1)
    u = np.array([float(x) for x in one.parts[0].slips[Mistake.COST_AS_GAIN].split(";")])
    w = one.parts[1].values[None]
    wm, wsd = reference.point(u, w)
    rest = [wm, wsd, math.hypot(wm, wsd), math.hypot(w.mean() - wm, wsd), reference.scores(u, w)["R"]]
    marks = one.mark(*("; ".join(map(str, vector)) for vector in (u, w, u * w)), *(f"{x:.3f}" for x in rest))
    assert marks[0].mistake == Mistake.COST_AS_GAIN
    assert [mark.earns_credit for mark in marks] == [False] + [True] * 7
    assert marks[-1].verdict == "carried"


def test_honest_rounding_passes_and_a_near_miss_does_not():
    for seed in range(50):
        one = wmsd.exercise("distances", seed)
        far, near = (round(part.values[None][0], 2) for part in one.parts[:2])
        assert [mark.verdict for mark in one.mark(far, near, round(far / (far + near), 2))] == ["right"] * 3
        assert not one.mark(far + 0.012)[0].earns_credit


@pytest.mark.parametrize("text", ["0.75", "0,75", "3/4", "75%", " 75 % ", ".75", "1 − 1/4", "sqrt(9)/4", "7.5e-1"])
def test_ways_to_type_a_number(text):
    assert parse_numbers(text, 1)[0].value({}) == 0.75


@pytest.mark.parametrize("text", ["0.5; 0.25", "0,5; 0,25", "[0.5, 0.25]", "(1/2, 25%)", "0,5 0,25", "0.5,0.25"])
def test_ways_to_type_a_vector(text):
    assert [number.value({}) for number in parse_numbers(text, 2)] == [0.5, 0.25]


@pytest.mark.parametrize(("text", "value"), [("-2^2", -4), ("2^-1", 0.5), ("2^3^2", 512), ("8/2/2", 2), ("2(1+2)", 6)])
def test_precedence(text, value):
    assert parse(text, {}).value({}) == value


@pytest.fixture
def to_ideal():
    return next(one for seed in range(99) if "d^{+}" in (one := wmsd.exercise("plane-formula", seed)).parts[0].prompt)


@pytest.mark.parametrize(
    "text",
    ["sqrt((m - WM)^2 + WSD^2)", "d⁺ = √(wsd² + (wm−mean(w))²)", "(m**2 - 2m WM + WM*WM + wsd^2)^0,5"],
)
def test_any_equivalent_formula_passes_and_is_shown_back(to_ideal, text):
    (mark,) = to_ideal.mark(text)
    assert mark.verdict == "right" and r"\mathrm{WSD}" in mark.read_as


def test_a_formula_is_shown_as_it_was_parsed(to_ideal):
    (mark,) = to_ideal.mark("1/2 WM + 1")
    assert (mark.verdict, mark.read_as) == ("wrong", r"\frac{1}{2} \cdot \mathrm{WM} + 1")


@pytest.mark.parametrize(
    "text",
    [
        *("__import__('os').getcwd()", "wm.real", "lambda: 1", "9^9^9^9", "2^wm", "wm^1e9", "(" * 99, "-" * 199),
        *("sqrt " * 39, "1+" * 5000, "sqrt(wm", "wm +", "x + y", "dp", "$\\href{a}{b}$", "1 2"),
    ],
)
def test_what_cannot_be_read_is_not_marked_wrong(to_ideal, text):
    assert to_ideal.mark(text)[0].verdict == "unread"


@pytest.mark.parametrize(
    ("kind", "text"),
    [("distances", "about half"), ("distances", "1/0"), ("utilities", "0.5"), ("order-table", "X, X, Y")],
)
def test_unreadable_answers_of_other_sorts(kind, text):
    assert wmsd.exercise(kind).mark(text)[0].verdict == "unread"


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*"()^*/+-%.,09 ", "wm", "sqrt", "1e308", "10"]), max_size=40).map("".join) | st.text())
def test_no_text_breaks_the_parser(text):
    with suppress(wmsd.InputError):
        assert isinstance(parse(text, {"wm": "x"}).value({"wm": 0.5}), float)
