"""A second version of the formulas, written without the package, for tests to compare with."""

from itertools import product
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parent.parent
FILES = ROOT / "tests" / "tables" / "files"

FLATS = ("Harbour", "Old Town", "Campus", "Riverside", "Żoliborz")
FLAT_SETTINGS = ([3, 2, 2, 1], ["cost", "gain", "cost", "gain"])
FLAT_SCORES = {  # computed with pymcdm 1.4.0
    "minmax": [0.464565, 0.455056, 0.617218, 0.545692, 0.520844],
    "vector": [0.477506, 0.632737, 0.720863, 0.348206, 0.605590],
}


def scores(u, w):
    """I, A and R straight from the two distances, with no WM or WSD."""
    u, w = np.asarray(u, float), np.asarray(w, float)
    far, near, whole = (np.linalg.norm(x, axis=-1) for x in (u * w, (1 - u) * w, w))
    return {"I": 1 - near / whole, "A": far / whole, "R": far / (far + near)}


def point(u, w):
    """WM and WSD by projection."""
    w = np.asarray(w, float) / np.max(w)
    v, s = np.asarray(u) * w, np.linalg.norm(w) / w.mean()
    foot = (v @ w / (w @ w))[..., None] * w
    return np.linalg.norm(foot, axis=-1) / s, np.linalg.norm(v - foot, axis=-1) / s


def max_wsd(w, wm):
    """By brute force over every edge of the box."""
    w = np.asarray(w, float) / np.max(w)
    pull, level = w**2 / (w @ w), wm / w.mean()
    corners, best = np.array(list(product([0.0, 1.0], repeat=len(w)))), 0.0
    for k in np.flatnonzero(pull):
        u = corners[corners[:, k] == 0]
        u[:, k] = (level - u @ pull) / pull[k]
        u = u[(u[:, k] > -1e-12) & (u[:, k] < 1 + 1e-12)].clip(0, 1)
        best = max(best, point(u, w)[1].max(initial=0))
    return best


def random_problem(rng, rows=8, columns=None):
    """A table in mixed units, with weights and types."""
    n = columns or rng.integers(2, 7)
    table = rng.uniform(0.05, 0.95, (rows, n)) * 100
    return table, rng.uniform(0.1, 3, n), list(rng.choice(["gain", "cost"], n))


VARIANTS = [
    dict(zip(("normalization", "costs", "squared_weights"), choices, strict=True))
    for choices in product(("minmax", "vector", "max", "sum"), ("keep", "subtract", "invert"), (True, False))
]


def stages(table, weights, types, normalization="vector", costs="keep", squared_weights=True):
    """TOPSIS as a textbook gives it, column by column."""
    r, rises = np.array(table, float), []
    for x, kind in zip(r.T, types, strict=True):
        if kind.startswith("target"):
            ends = [float(end) for end in kind[7:].split(":")]
            miss = abs(x - x.clip(ends[0], ends[-1]))
            x[:] = 1 - miss / miss.max()
        elif kind == "cost" and costs != "keep":
            x[:] = 1 / x if costs == "invert" else x.max() - x
        rises.append(kind != "cost" or costs != "keep")
        if normalization == "minmax":
            x[:] = (x - x.min() if rises[-1] else x.max() - x) / np.ptp(x)
            rises[-1] = True
        else:
            x /= {"vector": np.sqrt(x @ x), "max": x.max(), "sum": x.sum()}[normalization]
    best, worst = np.where(rises, r.max(0), r.min(0)), np.where(rises, r.min(0), r.max(0))
    near, far = (np.sqrt((r - end) ** 2 @ np.power(weights, 1 + squared_weights)) for end in (best, worst))
    return {"normalized": r, "to_ideal": near, "to_anti_ideal": far, "closeness": far / (near + far)}
