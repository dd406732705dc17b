"""The roots of a t² + b t + c, in forms that keep their digits. `theorems/targets.py` proves them."""

import sympy as sp

from .vectors import define, scalar

a, b, c = scalar("a"), scalar("b"), scalar("c")
discriminant = define("D", "D", b**2 - 4 * a * c)

near_root = define("t₁", "t_1", -2 * c / (b + sp.sqrt(discriminant)), "the root that remains when a is zero")
far_root = define("t₂", "t_2", -(b + sp.sqrt(discriminant)) / (2 * a), "the other root")
double_root = define("t₀", "t_0", -b / (2 * a), "the only root, when D is zero")
