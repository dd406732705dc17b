"""The paper's case studies as puzzles: predict first, then see. Every answer is computed."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..live.scene import Scene
from ..numeric.boundary import boundary
from ..numeric.ranking import Ranking, rank
from ..paper.datasets import COUNTRY_WEIGHTS, STUDENT_WEIGHTS, dataset
from ..text import listed


@dataclass(frozen=True)
class Puzzle:
    title: str
    question: str
    given: pd.DataFrame
    options: tuple[str, ...]
    answer: str
    explanation: str
    scene: Scene
    reasons: dict[str, str]
    """Why each of the other options is wrong."""


def _students(weights: Sequence[float] | None = STUDENT_WEIGHTS, aggregation: str = "R") -> Ranking:
    return rank(dataset("students"), weights, aggregation=aggregation)


def _countries(weights: str, name: str = "countries") -> Ranking:
    return rank(dataset(name), COUNTRY_WEIGHTS[weights])


def _given(ranking: Ranking, *names: str) -> pd.DataFrame:
    return ranking.problem.to_frame().loc[list(names)]


def _order(ranking: Ranking, *names: str) -> list[str]:
    return [name for name in ranking.to_frame().index if name in names]


def _point(ranking: Ranking, name: str) -> str:
    row = ranking.problem.row(name)
    return f"(WM {ranking.wm[row]:.2f}, WSD {ranking.wsd[row]:.2f})"


def _scene(names: Sequence[str], versions: dict[str, Ranking]) -> Scene:
    """It opens on the last version, which the question is about."""
    ranking = [*versions.values()][-1]
    rows = tuple(map(ranking.problem.row, names))
    marks = ("colours", "isoline", "neutral")
    return Scene(ranking, chosen=rows[0], movable=True, marks=marks, named=rows, versions=versions, height=330)


def swap_under_weights() -> Puzzle:
    equal, weighted, pair = _students(None), _students(), ("S8", "S9")
    first, second = _order(weighted, *pair)
    return Puzzle(
        "Whom do the weights help?",
        f"S8 and S9 are two students. With equal weights, {_order(equal, *pair)[0]} is ahead. "
        "Now give Maths, Biology and Art the weights "
        f"{listed(f'{w:g}' for w in STUDENT_WEIGHTS)}. Who is ahead by score R?",
        _given(equal, *pair),
        (*pair, "They tie"),
        first,
        f"Art now counts most, and {first} is the stronger one in Art. {first} moves "
        f"from {_point(equal, first)} to {_point(weighted, first)}. {second} moves from {_point(equal, second)} to "
        f"{_point(weighted, second)}. They change places from left to right.",
        _scene(pair, {"Equal weights": equal, "Weighted": weighted}),
        {
            second: f"{second} is the weaker one in Art, and Art now has the largest weight.",
            "They tie": "Their grades in Art differ, and the new weights make that difference count more.",
        },
    )


def reversal_between_i_and_a() -> Puzzle:
    under_i, under_a, trio = _students(aggregation="I"), _students(aggregation="A"), ("S3", "S6", "S9")
    by_i, by_a = (", ".join(_order(ranking, *trio)) for ranking in (under_i, under_a))
    options = ("S3, S6, S9", "S6, S3, S9", "S9, S6, S3")
    return Puzzle(
        "Is it good to be uneven?",
        "With those weights, these three have the same WM to two decimals. "
        f"Score I is high if you are near the ideal, and it orders them {by_i}. "
        "Score A is high if you are far from the anti-ideal. How does A order them?",
        _given(under_i, *trio),
        options,
        by_a,
        f"They stand one above the other, at {listed(_point(under_i, name) for name in trio)}. A higher point is "
        "farther from both corners. That makes I smaller and A larger.",
        _scene(trio, {"Score I": under_i, "Score A": under_a}),
        dict.fromkeys(options, "With the same WM, only WSD decides. A puts the most uneven one first.")
        | {by_i: "That is the order by I. A measures the distance to the other corner."},
    )


def parting_and_meeting() -> Puzzle:
    equal, weighted, trio = _students(None), _students(), ("S6", "S14", "S15")

    def twin(ranking: Ranking) -> str:
        return listed(name for name in trio[1:] if _point(ranking, name) == _point(ranking, "S6")) or "Neither"

    return Puzzle(
        "One point, two students",
        f"With equal weights, S6 and {twin(equal)} have the same point in the plane, to two decimals. Yet their "
        "grades differ. Who has the same point as S6 when the weights are used?",
        _given(equal, *trio),
        ("S14", "S15", "Neither"),
        twin(weighted),
        f"S6 goes to {_point(weighted, 'S6')}, and S15 to {_point(weighted, 'S15')}. Many alternatives can have "
        "the same point, or almost. Then their scores are almost equal too. The weights decide which ones they are.",
        _scene(trio, {"Equal weights": equal, "Weighted": weighted}),
        {
            "S14": f"S14 is weak in Art, which now counts most. So it moves away, to {_point(weighted, 'S14')}.",
            "Neither": "The weights move some points apart, but they bring others together.",
        },
    )


def fall_of_uruguay() -> Puzzle:
    first, second = _countries("w1"), _countries("w2")
    row = first.problem.row("URY")
    passing = [name for name in _order(second, *first.names)[: second.ranks[row] - 1] if name != "CHL"]
    return Puzzle(
        "Another expert, another Uruguay",
        f"With equal weights Uruguay (URY) has rank {first.ranks[row]}. A second expert gives the criteria the "
        f"weights {listed(f'{w:g}' for w in COUNTRY_WEIGHTS['w2'])}. What is its rank now?",
        _given(first, *_order(first, *first.names)[:6]),
        ("1", "2", "3", "5"),
        str(second.ranks[row]),
        "Uruguay is strong in Rule of Law, and this expert gives that little weight. Government Size now counts "
        f"most. {listed(passing)} are stronger there, so they pass Uruguay.",
        _scene(["URY"], {"Equal weights": first, "The second expert": second}),
        {
            "1": "Chile is better than Uruguay in the criterion with the largest weight, so it stays ahead.",
            "2": "That was its rank with equal weights. The new weights do not suit it.",
            "3": f"It does fall, but {len(passing)} countries pass it.",
        },
    )


def permuted_weights() -> Puzzle:
    second, third = _countries("w2"), _countries("w3")
    wm = np.linspace(0, second.space.mean_weight, 1001)
    same_shape = np.allclose(boundary(second.weights).max_wsd(wm), boundary(third.weights).max_wsd(wm))
    moved = int((second.ranks != third.ranks).sum())
    options = ("Neither", "Only the ranking", "Only the shape", "Both")
    return Puzzle(
        "The same weights in another order",
        "A third expert uses the second one's numbers for different criteria. What changes: the shape of the "
        "plane, the ranking, or both?",
        pd.DataFrame([second.weights, third.weights], ["second expert", "third expert"], list(second.criteria)),
        options,
        options[bool(moved) + 2 * (not same_shape)],
        "The box has the same sides in another order. So it folds into the same shape. "
        f"The countries move inside that shape, and {moved} of them change rank.",
        _scene(["URY"], {"The second expert": second, "The third expert": third}),
        {
            "Neither": "The shape does stay. But each country's strong criteria now have other weights.",
            "Only the shape": "The opposite is true. The shape depends on the weights, but not on their order.",
            "Both": "The ranking does change. But the shape does not depend on which criterion has which weight.",
        },
    )


def four_years_later() -> Puzzle:
    before, after, names = _countries("w3"), _countries("w3", "countries-2023"), ("CHL", "URY", "SUR", "VEN")
    pairs = (names[:2], names[2:])
    turned = [_order(before, *pair) != _order(after, *pair) for pair in pairs]
    options = ("Neither", "Only Uruguay passes Chile", "Only Venezuela passes Suriname", "Both")
    years = {"2019": _given(before, *names), "2023": _given(after, *names)}
    moves = {name: f"{name} moves from {_point(before, name)} to {_point(after, name)}" for name in names}
    facts = [
        f"{moves[b]}, and {moves[a]}. So {b} {'passes' if passes else 'stays behind'} {a}."
        for (a, b), passes in zip(pairs, turned, strict=True)
    ]
    return Puzzle(
        "From 2019 to 2023",
        f"Take the third expert's weights: {listed(f'{w:g}' for w in COUNTRY_WEIGHTS['w3'])}. "
        "In 2019 Chile (CHL) was ahead of Uruguay (URY), and Suriname (SUR) was "
        "ahead of Venezuela (VEN). Does either pair change places by 2023?",
        pd.concat(frame.rename(index=f"{{}} {year}".format) for year, frame in years.items()).sort_index(),
        options,
        options[turned[0] + 2 * turned[1]],
        "Chile loses WM. Venezuela gains a little WM and a lot of WSD. In the left half of the plane, a larger "
        "WSD gives a higher score R.",
        _scene(names, {"2019": before, "2023": after}),
        {
            option: " ".join(fact for k, fact in enumerate(facts) if bool(i >> k & 1) != turned[k])
            for i, option in enumerate(options)
        },
    )


CASES = {
    "students": (
        "Case study: fifteen students",
        "The students are called S1 to S15. Maths is graded from 0 to 100, and Biology and Art from 1 to 6.",
        (swap_under_weights, reversal_between_i_and_a, parting_and_meeting),
    ),
    "countries": (
        "Case study: twelve countries",
        "Twelve countries of South America have four marks from 0 to 100, in The Heritage Foundation's Index of "
        "Economic Freedom.",
        (fall_of_uruguay, permuted_weights, four_years_later),
    ),
}
