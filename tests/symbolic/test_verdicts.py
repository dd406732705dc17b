"""The four answers that a step can get, on claims that a checker could easily get wrong."""

import pytest
import sympy as sp

from wmsd_edu.symbolic.argument import Theorem, at
from wmsd_edu.symbolic.definitions import WM, WSD, A, I, M, R, best, m, to_anti_ideal, to_ideal, u, utility, v, w, x
from wmsd_edu.symbolic.outline import level, semicircle
from wmsd_edu.symbolic.prover.checker import Checker
from wmsd_edu.symbolic.prover.terms import links
from wmsd_edu.symbolic.theorems.weights import zero_weight
from wmsd_edu.symbolic.vectors import Largest, Total, define, n, scalar

c, positive = scalar("c"), scalar("c", positive=True)
UNIT = (0, "<=", c, "<=", 1)


def claim(*chain, given=()):
    def theorem(proof):
        if given:
            proof.assume(*given)
        proof.conclude(*chain, because="")

    return Theorem(theorem).proof


@pytest.mark.parametrize(
    ("chain", "given", "where"),
    [
        ((0, "=", at(define("r", "r", sp.sqrt(c)), {c: -1}) ** 2 + 1, ">", 0), (), "takes a root"),
        ((-2 * m**2, "=", at(semicircle, {level: 2}) ** 2, ">=", 0), (), "takes a root"),
        ((at(define("q", "q", u / Total(u)), {u: c}), "=", 1 / n), UNIT, "Σ uⱼ = 0"),
        ((at(utility, {x: best}), "=", 1), (), "best − worst = 0"),
        ((at(define("r", "r", sp.sqrt(u**2)), {u: -1}), "=", -1), (), "breaks the rule"),
        ((WSD / WM, ">=", 0), (), "WM = 0"),
    ],
)
def test_a_term_must_exist_before_it_is_simplified(chain, given, where):
    (step,) = claim(*chain, given=given).steps
    assert step.verdict == "undefined" and where in str(step.finding)
    checker = Checker()
    for link in links(*given) if given else ():
        checker = checker.knowing(link)
    assert not all(map(checker.holds, links(*chain))), "The checker itself must refuse it, with no case tried."


@pytest.mark.parametrize(
    "term",
    [
        Total(sp.log(u)) ** 2,
        sp.Symbol("w1", positive=True) * sp.Symbol("u1", positive=True),
        sp.exp(WM),
        sp.pi,
        sp.oo,
        sp.I**2 * sp.I * c + 2,
        2**WM,
        scalar("k", integer=True) ** 2,
        define("f", "f", 0.5 * WM),
    ],
    ids=str,
)
def test_only_known_operations_and_real_finite_numbers_are_accepted(term):
    proof = claim(term, ">=", 0)
    assert not proof.proved and ("does not know" in proof.verdict or "not a real, finite" in proof.verdict)


def test_every_sign_and_name_that_is_used_is_printed():
    proof = claim(1 / positive, ">", 0, given=(0, "<=", positive, "<=", 1))
    assert proof.proved and "c > 0" in map(str, proof.assumptions)
    hidden = claim(at(define("q", "q", 1 / c), {c: scalar("d", negative=True)}), "<", 0)
    assert hidden.proved and "d < 0" in map(str, hidden.assumptions) and "q = 1 / c" in map(str, hidden.definitions)
    assert "WM = 5" in repr(claim(define("WM", "WM", sp.Integer(5)), ">", 1))
    assert "both written c" in claim(positive - c, ">", 0, given=(c, "<", 0)).verdict


def test_assumptions_that_nothing_satisfies_are_reported():
    def too_late(proof):
        proof.conclude(WM, ">=", 0, because="")
        proof.assume(WM, "<", 0)

    def for_a_moment(proof):
        with proof.where(u, ">", 1):
            proof.conclude(u, ">", 1, because="")

    for proof in (claim(R, ">", 1, given=(R, ">", 1)), Theorem(too_late).proof, Theorem(for_a_moment).proof):
        assert not proof.proved and "satisfies the assumptions" in proof.verdict


def test_one_counterexample_vetoes_the_checker(monkeypatch):
    monkeypatch.setattr(Checker, "holds", lambda self, link: True)
    for chain in [(WM, ">", 0), (w, ">", 0), (WSD, "<", m / 2)]:  # false only at a corner, or at a zero weight
        assert claim(*chain).steps[-1].verdict == "refuted"


@pytest.mark.parametrize(
    ("chain", "given"),
    [
        ((WM, "<=", m), ()),
        ((R, "<=", 1), ()),
        ((M, "<=", 1), ()),
        ((v, "<=", w), ()),
        ((WM, "<=", to_anti_ideal), ()),
        ((WSD, "<=", m / 2), ()),
        ((I, "<=", A), ()),
        ((to_ideal + to_anti_ideal, ">=", m), ()),
        ((at(R, {u: c}), "=", c), UNIT),
        ((WSD, "<=", 0.5 * m), ()),
    ],
    ids=str,
)
def test_the_missing_steps_of_a_true_claim_are_found(chain, given):
    assert claim(*chain, given=given).proved


def test_a_failed_step_is_refuted_or_undecided():
    false = claim(I, ">=", A)
    assert "Step 1 is refuted. Take w = [1, 1],  u = [0, 1]." in false.verdict and "Refuted" in false.markdown()
    (step,) = claim(Total(w), ">=", Largest(w)).steps
    assert step.verdict == "undecided" and step.finding.cases == 1000


def test_recall_prints_the_assumptions_that_do_not_hold_here():
    def theorem(proof):
        proof.recall(zero_weight)
        proof.conclude(WM, ">=", 0, because="")

    assert "= 0" in str(Theorem(theorem).proof.steps[0].math).partition("where")[2]


@pytest.mark.parametrize(("term", "by"), [(R, WSD), (WM, u), (I + WM, WM)])
def test_a_name_is_not_differentiated_as_if_it_were_a_constant(term, by):
    with pytest.raises(ValueError, match="is a name"):
        sp.diff(term, by)
