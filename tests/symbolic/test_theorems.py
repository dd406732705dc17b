import pytest
import sympy as sp
from click.testing import CliRunner

import wmsd_edu as wmsd
from wmsd_edu.cli import main
from wmsd_edu.paper.examples import MISPLACED_BRACKET, WEIGHTED_MEANS
from wmsd_edu.symbolic.argument import Theorem, at
from wmsd_edu.symbolic.definitions import WM, WSD, A, I, R, along, m, s, to_anti_ideal, to_ideal, u, v, w
from wmsd_edu.symbolic.derived import PLANE_DISTANCES
from wmsd_edu.symbolic.theorems import THEOREMS, utilities
from wmsd_edu.symbolic.theorems.geometry import ia_wmsd, three_lengths
from wmsd_edu.symbolic.theorems.scores import slope
from wmsd_edu.symbolic.vectors import Mean, Norm, Total, define, n, scalar


def proves(*links, prepare=lambda proof: None):
    """Whether the checker confirms a chain as it stands, with no search for further steps."""

    def claim(proof):
        proof.search = None
        prepare(proof)
        proof.conclude(*links, because="A claim.")

    return Theorem(claim).proof.proved


@pytest.mark.parametrize("theorem", THEOREMS, ids=lambda theorem: theorem.argue.__name__)
def test_each_theorem_is_proved_and_readable(theorem):
    proof = theorem.proof
    assert proof.proved, repr(proof)
    assert proof.title and proof.summary and proof.statement and proof.assumptions
    assert all(step.reason and step.math.latex for step in proof.steps)
    assert "Dummy" not in repr(proof) + proof._repr_markdown_()


def test_verify_gives_a_record_for_each_theorem_and_lists_lemmas():
    proofs = {proof.name: proof for proof in wmsd.verify()}
    assert len(proofs) == len(THEOREMS)
    assert any("split term by term" in lemma for lemma in proofs["ia_wmsd"].lemmas)
    assert any("derivative" in lemma for lemma in proofs["gain_and_cost"].lemmas)
    assert all(lemma in proof.verdict for proof in proofs.values() for lemma in proof.lemmas)


def test_the_command_prints_them():
    result = CliRunner().invoke(main, ["verify"])
    assert result.exit_code == 0 and "theorems proved" in result.stdout


def test_the_chain_to_the_property_comes_first_and_nothing_rests_on_what_follows():
    proofs = wmsd.verify()
    assert [proof.name for proof in proofs[:3]] == ["orthogonality", "three_lengths", "ia_wmsd"]
    assert proofs[2].rests_on == (proofs[0].title, proofs[1].title)
    for place, proof in enumerate(proofs):
        assert proof.subject and set(proof.rests_on) <= {earlier.title for earlier in proofs[:place]}, proof.name


def test_rescaling_does_not_assume_what_it_proves():
    assert not any("u" in str(given) for given in utilities.rescaling.proof.assumptions)


def test_the_steps_show_the_substitution():
    assert "v̄ · w = (w · w) c = v · w" in [str(step.math) for step in THEOREMS[0].proof.steps]


@pytest.mark.parametrize(
    ("left", "right", "wrong"),
    [
        (to_ideal, PLANE_DISTANCES[to_ideal], MISPLACED_BRACKET),
        (to_ideal**2, PLANE_DISTANCES[to_ideal] ** 2, MISPLACED_BRACKET**2),
        (along, w * WM / m, WEIGHTED_MEANS),
        (to_anti_ideal, Norm(v) / s, Norm(v) / sp.sqrt(n)),
        (at(s, {w: 1}), sp.sqrt(n), n),
        (Norm(w) / s, m, Norm(w) / (Norm(w) / Total(w))),
        (at(WM, {w: 1}), Mean(u), Mean(v)),
        (WSD, sp.sqrt(WSD**2), -WSD),
    ],
)
def test_the_true_claim_passes_and_its_neighbour_fails(left, right, wrong):
    assert proves(left, "=", right)
    assert not proves(left, "=", wrong)


def test_equal_squares_are_not_enough_without_signs():
    length = Norm(along - w) / s
    assert not proves(length, "=", m - WM)
    assert proves(length, "=", m - WM, prepare=lambda proof: proof.recall(three_lengths, only=[WM]))
    assert not proves(length, "=", WM - m, prepare=lambda proof: proof.recall(three_lengths))


def test_a_flipped_sign_in_the_gain_and_cost_table_fails():
    def in_plane(proof):
        proof.recall(ia_wmsd)
        proof.assume(0, "<", WM, "<", m)
        proof.assume(WSD, ">", 0)
        for length, in_the_plane in PLANE_DISTANCES.items():
            proof.show(length, "=", in_the_plane, ">", 0, because="")

    true = -WSD / (m * to_ideal)
    assert proves(slope("I", WSD), "=", true, "<", 0, prepare=in_plane)
    assert not proves(slope("I", WSD), "=", true, ">", 0, prepare=in_plane)
    assert not proves(slope("I", WSD), "=", -true, ">", 0, prepare=in_plane)
    assert not proves(at(slope("R", WSD), {WM: m / 3}), "=", 0, prepare=in_plane)


@pytest.mark.parametrize(
    "links",
    [
        (Total(w**2 * u), ">", 0),
        (WM, ">", 0),
        (WM / WM**2, "=", 1 / WM),
        (1 - u, ">", 0),
        (I, ">=", A),
        (R, "=", A),
        (WM**2 - WSD**2, "=", define("r", "r", sp.sqrt(WM**2 - WSD**2)) ** 2, ">=", 0),
        (define("q", "q", WSD / WM) * WM, "=", WSD),
        (at(WM, {w: 0}), ">=", 0),
        (at(WM, {u: u - 1}), ">=", 0),
        (Total(w * u), "=", Total(w) * Total(u)),
    ],
)
def test_what_can_be_zero_or_false_is_not_proved(links):
    assert not proves(*links)


def test_misuse_is_an_error_and_declared_signs_are_shown():
    with pytest.raises(ValueError, match="not defined in terms of WSD"):
        at(R, {WSD: 0})
    with pytest.raises(ValueError, match="relations"):
        proves(0, "≈", 1)
    c = scalar("c", positive=True)
    assert "c > 0" in map(str, Theorem(lambda proof: proof.conclude(c * m, ">", 0, because="")).proof.assumptions)


def test_assumptions_do_not_leak():
    c = scalar("c")

    @Theorem
    def assuming(proof):
        proof.assume(c, ">", 0)
        proof.conclude(c, ">", 0, because="Assumed.")

    def for_a_moment(proof):
        with proof.where(c, ">", 0):
            proof.show(c, ">", 0, because="Assumed.")

    assert assuming.proof.proved
    assert not proves(c, ">", 0, prepare=lambda proof: proof.recall(assuming))
    assert not proves(c, ">", 0, prepare=for_a_moment)


def test_a_failed_theorem_fails_those_that_recall_it():
    false = Theorem(lambda proof: proof.conclude(WM, "=", WSD, because="No."))
    assert "NOT PROVED" in false.proof.verdict
    assert not proves(WM, "=", WM, prepare=lambda proof: proof.recall(false))
