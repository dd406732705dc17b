"""TOPSIS as courses teach it, and its variants. `theorems/textbook.py` proves that it gives the plane's scores."""

import sympy as sp

from .definitions import best, column, column_norm, given_weights, worst, x
from .vectors import Larger, Largest, Norm, Total, define, vector

# A column may first be prepared, which turns it into a benefit y.
prepared = vector("y")
highest = vector("highest", r"\mathrm{highest}")
subtracted = define("y_s", r"\mathbf{y}^{s}", highest - x)
inverted = define("y_i", r"\mathbf{y}^{i}", 1 / x)

# A target criterion is best from a to b. The widest miss is the largest in its column, or in its domain.
start, end = vector("a"), vector("b")
widest = vector("widest", r"\mathrm{widest}", positive=True)
miss = define("miss", r"\mathrm{miss}", Larger(Larger(start - x, x - end), 0))
nearness = define("y_t", r"\mathbf{y}^{t}", 1 - miss / widest)
value_below = define("x_a", r"\mathbf{x}^{a}", start - (1 - prepared) * widest)
value_above = define("x_b", r"\mathbf{x}^{b}", end + (1 - prepared) * widest)

# What a column is divided by. Its Euclidean norm is `column_length`, and min-max divides by `span`.
column_largest = define("N_max", r"N_{\max}", Largest(column))
column_sum = define("N_sum", r"N_{\mathrm{sum}}", Total(column))
column_smallest = define("c_min", r"c_{\min}", -Largest(-column))
span = define("range", r"\mathrm{range}", abs(best - worst))

# The stages. Textbooks write v for V; here v is taken by the paper's weighted utilities.
normalized = define("r", r"\mathbf{r}", x / column_norm)
weighted = define("V", r"\mathbf{V}", given_weights * normalized)
ideal, anti_ideal = vector("V⁺", r"\mathbf{V}^{+}"), vector("V⁻", r"\mathbf{V}^{-}")
near = define("D⁺", "D^{+}", Norm(weighted - ideal))
far = define("D⁻", "D^{-}", Norm(weighted - anti_ideal))
closeness = define("C", "C", far / (near + far))

# Some books put the weights under the root, unsquared. That is the same as weighting by their roots.
root_weights = define("ω′", r"\boldsymbol{\omega}'", sp.sqrt(given_weights))
square_weights = define("ω″", r"\boldsymbol{\omega}''", given_weights**2)
