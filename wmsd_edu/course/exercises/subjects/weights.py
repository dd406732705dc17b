"""Weights, the projection onto the diagonal, and WM and WSD."""

import sympy as sp

from ....symbolic import definitions as d
from ....symbolic.vectors import Dot, Mean, Norm, Total, n
from ..calculation import Calculation, steps
from ..dice import Dice
from ..model import Exercise
from .flats import TENTHS, weights_of


def ask_weights(work: Calculation) -> None:
    work.ask("the scaled weights", d.w, d.weights.definition, sum_to_one=d.given_weights / Total(d.given_weights))
    work.ask("the weighted utilities", d.v, divided_by_weight=d.u / d.w)


def ask_point(work: Calculation) -> None:
    work.ask("the weight-scaled mean", d.WM, plain_mean=Mean(d.v), s_forgotten=Norm(d.along))
    work.recognise(root_forgotten=Norm(d.along) ** 2 / d.s)
    work.ask("the weight-scaled standard deviation", d.WSD, s_forgotten=Norm(d.across))
    work.recognise(root_forgotten=Norm(d.across) ** 2 / d.s)


def weighting(dice: Dice) -> Exercise:
    """Applying weights"""
    scale, u = dice.pick([20, 40, 100]), dice.several(TENTHS[1:], 3)
    given = [round(scale * weight) for weight in weights_of(dice, 3)]
    work = Calculation({d.u: u, d.given_weights: given})
    ask_weights(work)
    expert = f"An expert gives the weights {work.stated(d.given_weights)}. Scale them so that the largest is one."
    return work.exercise(f"{expert} An alternative has the utilities {work.stated(d.u)}.")


def projecting(dice: Dice) -> Exercise:
    """Projection and rejection"""
    u, w = dice.several(TENTHS, 2), weights_of(dice, 2)
    work = Calculation({d.w: w, d.v: [round(a * b, 6) for a, b in zip(u, w, strict=True)]})
    long = Dot(d.v, d.w) / Norm(d.w) * d.w
    work.ask("the projection of v onto w", d.along, plain_mean=Mean(d.v), length_not_squared=long)
    work.ask("the part of v that is left: the rejection", d.across, rejection_reversed=d.along - d.v)
    statement = f"An alternative has the weighted utilities {work.stated(d.v)}. The ideal is at {work.stated(d.w)}."
    return work.exercise(statement, steps(["projection", "rejection"], u, w, None, (0, 1)))


def wm_and_wsd(dice: Dice) -> Exercise:
    """WM and WSD"""
    count = dice.pick([2, 3])
    u, w = dice.several(TENTHS, count), weights_of(dice, count)
    work = Calculation({d.u: u, d.w: w})
    work.ask("the scaling factor", d.s, root_n=sp.sqrt(n)).recognise(root_forgotten=Norm(d.w) ** 2 / d.m)
    ask_point(work)
    statement = f"An alternative has the utilities {work.stated(d.u)}. The scaled weights are {work.stated(d.w)}."
    return work.exercise(statement, steps(["vs", "projection", "rejection", "scale", "plane"], u, w, None, (0, 1)))
