import pytest
import sympy as sp

from wmsd_edu.symbolic import definitions as d
from wmsd_edu.symbolic.derived import PLANE_SCORES
from wmsd_edu.symbolic.notation import formula, write, write_value
from wmsd_edu.symbolic.vectors import Total, n


@pytest.mark.parametrize(
    ("expr", "text"),
    [
        (PLANE_SCORES["I"], "1 − √((mean(w) − WM)² + WSD²) / mean(w)"),
        (d.R.definition, "d⁻ / (d⁺ + d⁻)"),
        (d.along.definition, "((v · w) / (w · w)) w"),
        (d.WM / (d.m * d.s), "WM / (mean(w) s)"),
        (d.m - (d.WM + d.WSD) * d.s, "mean(w) − s (WM + WSD)"),
        (Total(d.w) ** 2, "(Σ wⱼ)²"),
        (Total(d.u) / d.m, "(Σ uⱼ) / mean(w)"),
        (Total(d.u / d.m), "Σ uⱼ / mean(w)"),
        (n ** sp.Rational(3, 2), "n^(3/2)"),
    ],
)
def test_text_has_the_brackets_that_it_needs(expr, text):
    assert write(expr).text == text


def test_latex_follows_the_paper():
    assert formula(d.v).latex == r"\mathbf{v} = \mathbf{w} \circ \mathbf{u}"


def test_negative_numbers_are_bracketed_when_put_in():
    values = {n: sp.Integer(2), d.v: (sp.Rational(-1, 2), sp.Integer(3))}
    assert write(Total(d.v**2), values).text == "(−0.5)² + 3²"


@pytest.mark.parametrize(
    ("value", "text"),
    [("3/4", "0.75"), ("100", "100"), ("0", "0"), ("0.40635", "0.4064"), ("0.750001", "0.7500"), ("1e-9", "1e−9")],
)
def test_numbers_are_rounded_for_show(value, text):
    assert write_value(sp.Rational(value)).text == text
