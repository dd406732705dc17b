"""Where weights come from: entropy, CRITIC, AHP and an order of importance. `theorems/weighting.py` proves these.

Each formula is about one column or one row, and n counts its entries. A logarithm is an input here, like a number read
off a calculator. So the prover knows only those facts about it that a theorem lists among its assumptions.
"""

import sympy as sp

from .definitions import column, given_weights
from .vectors import Dot, Mean, Norm, Total, define, n, scalar, vector

# Every method gives each criterion a number g, and divides those by their sum.
importance = vector("g", nonnegative=True)
derived_weights = define("ω", given_weights.latex, importance / Total(importance), "the weights, adding up to 1")

# Entropy, of one column c of the table. Where a share is 0, its logarithm counts as 0.
share = define("q", r"\mathbf{q}", column / Total(column), "each value's share of its column")
log_share = vector("ln q", r"\ln \mathbf{q}")
log_count = scalar("ln n", r"\ln n", positive=True)
entropy = define("E", "E", -Total(share * log_share) / log_count, "the entropy: 1 if all shares are equal")
divergence = define("D", "D", 1 - entropy, "the divergence: how far the shares are from equal")

# Where the values lie close together, 1 − E loses its digits. This form of it keeps them.
excess = define("δ", r"\boldsymbol{\delta}", (column - Mean(column)) / Mean(column))
log_ratio = vector("ln(nq)", r"\ln(n\mathbf{q})")
careful_divergence = define("D′", "D'", Mean((1 + excess) * log_ratio - excess) / log_count)

# CRITIC, of one column c of utilities. Its correlations with all columns make the vector r.
other_column = vector("c′", r"\mathbf{c}'")
_centred, _other_centred = column - Mean(column), other_column - Mean(other_column)
deviation = define("σ", r"\sigma", sp.sqrt(Mean(_centred**2)), "the standard deviation of the column")
correlation = define(
    "r", "r", Dot(_centred, _other_centred) / (Norm(_centred) * Norm(_other_centred)), "the correlation of two columns"
)
correlations = vector("r")
conflict = define("K", "K", Total(1 - correlations), "the conflict with the other criteria")
contrast = scalar("σ", r"\sigma", nonnegative=True)  # the column's `deviation`
information = define("C", "C", contrast * conflict, "the information in the criterion")

# AHP, of one row a of the matrix: how many times as important its criterion is as each of the others.
comparisons = vector("a", positive=True)
log_comparisons = vector("ln a", r"\ln \mathbf{a}")
judgement = scalar("a", positive=True)
mirrored = define("a′", "a'", 1 / judgement, "the same judgement, seen from the other criterion")
log_geometric_mean = define("ln G", r"\ln G", Mean(log_comparisons), "the logarithm of the row's geometric mean")
row_shares = vector("q")  # one row, after each column has become its `share`
row_mean = define("q̄", r"\bar{q}", Mean(row_shares), "the mean of the row's shares")

own_weight = scalar("ωᵢ", r"\omega_i", positive=True)
row_product = define("S", "S", Total(comparisons * given_weights), "the row's sum under the weights")
row_ratio = define("λᵢ", r"\lambda_i", row_product / own_weight, "that sum over the row's own weight")
row_ratios = vector("Λ", r"\boldsymbol{\Lambda}")  # the λᵢ of all rows
estimated_eigenvalue = define("λ̄", r"\bar{\lambda}", Mean(row_ratios), "the mean of the rows' ratios")

eigenvalue = scalar("λ", r"\lambda")
random_index = scalar("RI", r"\mathrm{RI}", positive=True)
consistency_index = define("CI", r"\mathrm{CI}", (eigenvalue - n) / (n - 1), "the consistency index")
consistency_ratio = define("CR", r"\mathrm{CR}", consistency_index / random_index, "the consistency ratio")

RANDOM_INDEX = {
    size: sp.Rational(hundredths, 100)
    for size, hundredths in enumerate((58, 90, 112, 124, 132, 141, 145, 149, 151, 148, 156, 157, 159), start=3)
}
"""Saaty's classic table: the mean CI of random matrices, by the number of criteria. Other tables exist."""

# An order of importance. The places k run from 1 to n. For one criterion, t is 1 from its own place on, and 0 before.
place = vector("k", positive=True)
from_here = vector("t", nonnegative=True)
centroid = define("ωᵢ", r"\omega_i", Mean(from_here / place), "the rank-order centroid")
