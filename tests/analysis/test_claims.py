import ast
import threading

import pytest
from click.testing import CliRunner
from reference import ROOT, point

import wmsd_edu as wmsd
from wmsd_edu.analysis.claims import workers
from wmsd_edu.cli import main


@pytest.mark.parametrize(
    "claim",
    [
        "WSD <= m/2",
        "I ≤ R ≤ A",
        "d⁺ + d⁻ >= mean(w)",
        "dp + dm <= sqrt(2) m",
        "v <= w and M <= 1",
        "wm + wsd <= 1,21m",
        "R >= 1/2 if WM >= m/2",
        "|dp - dm| <= m",
        "WSD <= min(dp, dm)",
        "WSD <= SD",
        "dm^2 = WM^2 + WSD^2",
        "WM / WM = 1 if WM > 0",
    ],
)
def test_true_claims_are_proved_with_steps(claim):
    answer = wmsd.check_claim(claim)
    assert answer.verdict == "proved" and answer.example is None
    assert answer.proof.proved and "Steps" in repr(answer) and "max(w) = 1" in repr(answer)


def test_a_counterexample_is_small_round_and_real():
    answer = wmsd.check_claim("WM <= M")
    assert (answer.verdict, answer.example) == ("refuted", {"w": (1, 0.5), "u": (1, 0)})
    assert point(answer.example["u"], answer.example["w"])[0] == pytest.approx(0.6) == answer.ranking.wm[0]
    assert "the left side is 0.6, and the right side is 0.5" in repr(answer)
    assert len(wmsd.check_claim("m >= 0.1").example["w"]) == 11


@pytest.mark.parametrize(
    ("claim", "where"),
    [
        ("WM/WM = 1", "WM = 0"),
        ("0 * (1/WSD) = 0", "WSD = 0"),
        ("sqrt(WM - WSD)^2 = WM - WSD", "WM − WSD < 0"),
        ("WSD/WM <= 1", "WM = 0"),
        ("WM >= 0 if 1/dp > 0", "d⁺ = 0"),
    ],
)
def test_an_undefined_claim_says_where(claim, where):
    answer = wmsd.check_claim(claim)
    assert answer.verdict == "undefined" and where in repr(answer) and answer.ranking


def test_an_undecided_claim_says_how_many_cases_held():
    answer = wmsd.check_claim("dm <= m max(u)")
    assert (answer.verdict, answer.cases) == ("undecided", 1000) and "1,000 cases" in repr(answer)
    assert "satisfies the assumptions" in repr(wmsd.check_claim("R > 1 if R > 1"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("WM", "compares two things"),
        ("WM <= foo", "'foo' is not known"),
        ("__import__('os') = 1", "out of place"),
        ("WM <= (m", "is missing"),
        ("WM <= m if", "ends too soon"),
        ("9^9^9 > 0", "exponent"),
        ("((WM^10)^10)^10 >= 0", "too high"),
        ("1e999999 > 0", "too long"),
        ("max(1,2) > 0", "put a space after each comma"),
        ("WM = " + "1+" * 100, "longer than"),
        (None, "must be text"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(text, cause):
    with pytest.raises(wmsd.InputError, match=cause):
        wmsd.check_claim(text)


def test_typed_text_meets_no_evaluator():
    for path in [*(ROOT / "wmsd_edu/analysis/claims").glob("*.py"), ROOT / "wmsd_edu/grammar.py"]:
        calls = [node.func for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
        assert not {ast.unparse(f).split(".")[-1] for f in calls} & {"eval", "exec", "sympify", "parse_expr", "S"}


def test_a_hard_claim_is_stopped_and_holds_up_no_other():
    hard = "((WM+WSD+dp+dm+M+SD+I+A+R)^10)^3 <= ((WM+WSD+dp+dm+M+SD+I+A+R+1/7)^10)^3"
    answers = []
    slow = threading.Thread(target=lambda: answers.append(wmsd.check_claim(hard)))
    slow.start()
    answers.append(workers.answered("WM < 0"))
    slow.join()
    assert [answer.verdict for answer in answers] == ["refuted", "undecided"] and answers[1].cases == 1000


def test_a_worker_that_has_ended_is_replaced():
    workers.answered("WM < 0")
    for worker in workers._idle:
        worker.kill()
    assert workers.answered("WM < 0").verdict == "refuted"


def test_the_command(tmp_path):
    def run(*words):
        return CliRunner().invoke(main, ["claim", *words], catch_exceptions=False)

    assert run("-WM <= 0").exit_code == 0 and run("WM <=").exit_code == 2
    refuted = run("WM <= M", "--plot", str(tmp_path / "example.png"), "--format", "markdown")
    assert refuted.exit_code == 1 and "**Refuted." in refuted.output
    assert (tmp_path / "example.png").read_bytes().startswith(b"\x89PNG")
