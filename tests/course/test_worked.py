import pytest
import reference
import sympy as sp

import wmsd_edu as wmsd
from wmsd_edu.course.pictures import draw_step
from wmsd_edu.course.worked import work_through
from wmsd_edu.figures.saving import blank, figure_bytes

PAPER_2D = ([75, 10], [1, 0.5], None, [(0, 100), (0, 20)])


def test_the_2d_example_is_exact():
    exact = wmsd.worked_example(*PAPER_2D).exact
    assert (exact["WM"], exact["WSD"]) == (sp.Rational(21, 40), sp.Rational(3, 40))
    assert exact["s"] == 2 * sp.sqrt(5) / 3
    assert exact["A"] == sp.sqrt(2) / 2


def test_effective_weights_are_not_called_the_given_ones():
    first = work_through(wmsd.rank([[1, 9], [4, 2]], [4, 3], normalization="vector"), 0).steps[0]
    assert "given" not in first.why and first.notes[0].startswith("Your weights are 4 and 3.")
    assert "given weights" in wmsd.worked_example(*PAPER_2D).steps[0].why


def test_each_step_has_a_reason_a_formula_numbers_and_a_result():
    example = wmsd.worked_example(*PAPER_2D)
    assert len(example.steps) == 10
    for step in example.steps:
        last = step.lines[-1]
        assert step.why and last.formula.latex and last.numbers.latex and last.result.latex
    assert "s = ‖w‖ / mean(w) ≈ 1.1180 / 0.75 ≈ 1.4907" in repr(example)
    assert r"\frac{1.1180}{0.75}" in example._repr_markdown_()


def test_only_the_papers_own_inputs_get_its_notes():
    notes = {step.key: " ".join(step.notes) for step in wmsd.worked_example(*PAPER_2D).steps}
    assert "0.6897" in notes["scores"] and "0.2327" in notes["scores"] and "bracket" in notes["check"]
    chile = wmsd.worked_example([62.43, 82.43, 75.37, 81.27], [1, 4, 1, 2], None, (0, 100))
    assert "0.5055" in " ".join(chile.steps[-1].notes)
    assert not any(step.notes for step in wmsd.worked_example([74, 10], *PAPER_2D[1:]).steps)


@pytest.mark.parametrize(
    ("values", "weights", "types"),
    [
        ([0, 0], [1, 1], None),
        ([10, 10, 10], [3, 2, 1], None),
        ([4], [2], ["cost"]),
        ([1, 7], [0, 2], ["gain", "cost"]),
        ([2.5, 9, 0.125, 3], [1, 2 / 3, 1 / 3, 0], ["cost", "gain", "cost", "gain"]),
        ([j / 3 for j in range(30)], list(range(1, 31)), None),
    ],
)
def test_any_alternative_is_worked_and_drawn(values, weights, types):
    example = wmsd.worked_example(values, weights, types, (0, 10))
    u = [1 - x / 10 if kind == "cost" else x / 10 for x, kind in zip(values, types or [""] * 30, strict=False)]
    for name, score in reference.scores(u, weights).items():
        assert float(example.exact[name]) == pytest.approx(score, abs=1e-14)
    assert example.steps[8].outcome.startswith("✓")
    for step in example.steps:
        ax = blank()
        assert draw_step(ax, example, step.key)
        assert figure_bytes(ax.figure, dpi=30)


def test_many_long_decimals_do_not_stall_it(rng):
    ranking = wmsd.rank(rng.random((5, 150)), normalization="vector")
    example = work_through(ranking, 3)
    assert float(example.exact["R"]) == pytest.approx(ranking.scores[3], abs=1e-13)
    assert "20 decimals" in example.step("us").notes[0] and example.step("check").outcome.startswith("✓")


def test_named_values_and_refusals():
    assert wmsd.worked_example({"a": 1, "b": 3}, {"b": 1, "a": 0}, None, (0, 4)).exact["R"] == sp.Rational(3, 4)
    with pytest.raises(wmsd.InputError, match="domain for every criterion"):
        wmsd.worked_example([1, 2], [1, 1])
    with pytest.raises(wmsd.InputError, match="outside its domain"):
        wmsd.worked_example([1, 20], [1, 1], None, (0, 10))
