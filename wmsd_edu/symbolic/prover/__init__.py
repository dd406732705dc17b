"""The machinery that checks a proof.

A step counts only if `checker` confirms it, with `signs` and `sums`, and `cases` finds no counterexample.
`search` only proposes steps, so a fault in it cannot prove anything.
"""
