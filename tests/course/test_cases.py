import pytest

from wmsd_edu.course import cases


@pytest.mark.parametrize(
    ("make", "premise", "answer"),
    [
        (cases.swap_under_weights, "S8 is ahead", "S9"),
        (cases.reversal_between_i_and_a, "orders them S3, S6, S9", "S9, S6, S3"),
        (cases.parting_and_meeting, "S6 and S14 have the same", "S15"),
        (cases.fall_of_uruguay, "has rank 2", "5"),
        (cases.permuted_weights, "third expert", "Only the ranking"),
        (cases.four_years_later, "In 2019", "Both"),
    ],
)
def test_each_claim_of_the_case_studies_comes_out(make, premise, answer):
    puzzle = make()
    assert premise in puzzle.question
    assert puzzle.answer == answer and answer in puzzle.options
    reasons = [puzzle.reasons[option] for option in puzzle.options if option != answer]
    assert all(reasons) and len(set(reasons)) == len(reasons)
    assert len(puzzle.scene.data()["layout"]["presets"]) == 2
