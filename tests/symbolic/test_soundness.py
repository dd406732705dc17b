"""Ways in which the prover could be fooled, and text that could be misread."""

import pytest

from wmsd_edu import InputError
from wmsd_edu.analysis.claims.deciding import answers
from wmsd_edu.analysis.claims.reading import read_claim
from wmsd_edu.symbolic.argument import Argument, at
from wmsd_edu.symbolic.definitions import m, u
from wmsd_edu.symbolic.prover.checker import Checker
from wmsd_edu.symbolic.prover.terms import links
from wmsd_edu.symbolic.vectors import define, scalar

c = scalar("c")


def test_an_outer_at_can_break_what_holds_for_all_inputs():
    fraction = at(at(define("q", "q", u / m), {u: 1}), {m: c - 1234})
    (link,) = links(fraction * (c - 1234), "=", 1)
    assert not Checker().holds(link)
    assert Checker().knowing(*links(c, ">", 1234)).holds(link)


def test_a_late_assumption_cannot_empty_an_earlier_conclusion():
    proof = Argument()
    with proof.where(c, ">", 0):
        proof.conclude(c, ">", 0, because="")
    with pytest.raises(ValueError, match="before the first"):
        proof.assume(c, "<", 0)


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("u[2] = 2*u", "no index"),
        ("R(u) <= R", "no argument"),
        ("sum u^2 >= sum(u^2)", "Put brackets"),
        ("max(0,1-u) <= 1", "space after each comma"),
        ("min(WM,1,2) <= 1", "space after each comma"),
        ("||v|| <= 1", "norm"),
        ("norm(WM) = WM", "needs a vector"),
        ("WSD/2m <= 1", "under the fraction line"),
        ("v·w = sum(v*w)", "dot product"),
    ],
)
def test_text_with_two_readings_is_refused(text, advice):
    with pytest.raises(InputError, match=advice):
        list(answers(text))


@pytest.mark.parametrize(
    "text",
    ["WSD^2 <= WM(m - WM)", "WSD <= 1/2 m", "R >= 0,5 if WM >= m/2 and u > 0", "WM = m/2 if R = 1/2", "||R| - 1| <= 1"],
)
def test_text_with_one_reading_is_read(text):
    assert read_claim(text).claims


def test_a_claim_is_shown_as_it_was_read():
    assert r"\cdot" not in read_claim("u*w = v").latex
    assert r"\sum" not in read_claim("sum(u)^2 >= 0").latex  # Σ (u)² would be the sum of the squares


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("sqrt(sqrt(-u)) = 0", "undefined"),
        ("sqrt(-u) >= 0 if u = 0", "proved"),
        ("WM >= m*min(u)", "proved"),
        ("WM <= max(u)", "proved"),
    ],
)
def test_verdicts(text, verdict):
    assert list(answers(text))[-1].verdict == verdict
