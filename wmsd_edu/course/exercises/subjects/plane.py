"""The plane when all criteria count equally: the mean M and the standard deviation SD."""

import sympy as sp

from ....paper.examples import MISPLACED_BRACKET
from ....symbolic import definitions as d
from ....symbolic.derived import PLANE_DISTANCES
from ....symbolic.vectors import Total, n
from ..calculation import Calculation
from ..dice import Dice
from ..model import Exercise
from .flats import TENTHS
from .utilities import ask_closeness


def mean_and_deviation(dice: Dice) -> Exercise:
    """Mean and standard deviation"""
    work = Calculation({d.u: dice.several(TENTHS, dice.pick([3, 4]))})
    work.ask("the mean", d.M).recognise(sum_not_mean=Total(d.u))
    sample = sp.sqrt(Total((d.u - d.M) ** 2) / (n - 1))
    work.ask("the standard deviation", d.SD, n_minus_one=sample, root_forgotten=d.SD.definition**2)
    return work.exercise(f"An alternative has the utilities {work.stated(d.u)}.")


def from_the_plane(dice: Dice) -> Exercise:
    """A score from M and SD"""
    work = Calculation({d.M: dice.pick([0.3, 0.35, 0.4, 0.6, 0.65, 0.7]), d.SD: dice.pick([0.1, 0.15, 0.2, 0.25, 0.3])})
    unweighted = {d.m: 1, d.WM: d.M, d.WSD: d.SD}
    far, near, slipped = (form.xreplace(unweighted) for form in (*PLANE_DISTANCES.values(), MISPLACED_BRACKET))
    work.ask("the distance to the anti-ideal", d.to_anti_ideal, far, root_forgotten=far**2, distances_swapped=near)
    work.recognise(squares_forgotten=d.M + d.SD)
    work.ask("the distance to the ideal", d.to_ideal, near, misplaced_bracket=slipped, distances_swapped=far)
    work.recognise(root_forgotten=near**2, squares_forgotten=1 - d.M + d.SD)
    ask_closeness(work)
    known = f"the mean {work.stated(d.M)} and the standard deviation {work.stated(d.SD)}"
    return work.exercise(f"All criteria count equally. The utilities of an alternative have {known}.")
