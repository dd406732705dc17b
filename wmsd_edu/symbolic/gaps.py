"""Why one alternative scores higher than another. `theorems/gaps.py` proves these formulas."""

from .definitions import m, p, u
from .vectors import define, scalar, vector

rival = vector("u′", r"\mathbf{u}'", nonnegative=True)

# The scores of alternatives a and b, and of the two points that mix one's WM with the other's WSD.
aa, ab, ba, bb = (scalar(f"f_{i}{k}", f"f_{{{i}{k}}}") for i in "ab" for k in "ab")
wm_part = define("Δ_WM", r"\Delta_{\mathrm{WM}}", ((aa - ba) + (ab - bb)) / 2)
wsd_part = define("Δ_WSD", r"\Delta_{\mathrm{WSD}}", ((aa - ab) + (ba - bb)) / 2)

wm_shares = m * p * (u - rival)
shares = define("δ", r"\boldsymbol{\delta}", wm_shares, "each criterion's share of the difference in WM")
