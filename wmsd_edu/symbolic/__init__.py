"""The mathematics, in sympy. Start at `definitions`, then read `theorems/`.

`prover/` and `printers/` are machinery: you can read every formula and every proof without them.
"""
