"""Arithmetic that gives a row or a column away, in any language: it can be computed from the others."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from ...numeric.kernels import Array
from ..vocabulary import hints

SAMPLE = 200
_MOST_COLUMNS = 80
RESULTS = "results of a ranking"


def sampled(height: int) -> NDArray[np.intp]:
    """Rows from all over a table."""
    return np.linspace(0, height - 1, min(height, SAMPLE)).round().astype(int)


def adds_up_to(values: Array) -> int | None:
    """1 or 100, if the values are shares of that whole."""
    if len(values) < 2 or not (values >= 0).all():
        return None
    total = values.clip(0, 200).sum()
    return next((whole for whole in (1, 100) if abs(total - whole) <= 0.0111 * whole), None)


@np.errstate(all="ignore")
def summary_of(row: Array, rest: Array) -> str | None:
    """What the row is of the other rows, if that can hardly be chance."""
    fractions = bool((row != row.round()).any())
    if len(row) < 2 or len(rest) < (2 if fractions else 3) or not (rest != rest[0]).any():
        return None
    if (rest == row).all(axis=1).any():
        return None
    squares = (rest**2).sum(axis=0)
    summaries = {"sum": rest.sum(axis=0), "norm": np.sqrt(squares), "sum of squares": squares}
    if len(row) > 2 and len(rest) > 2 and fractions:  # a middling alternative may happen to be the mean
        summaries |= {"mean": rest.mean(axis=0), "standard deviation": rest.std(axis=0, ddof=1)}
    for name, exact in summaries.items():
        slack = np.array([_rounding(row[j : j + 1]) for j in range(len(row))])
        if (
            np.isfinite(exact).all()
            and (abs(row - exact) <= np.minimum(slack, 0.005 * abs(exact)) + 1e-9 * abs(exact)).all()
        ):
            return f"the {name} of each column"
    return None


def is_extreme(row: Array, rest: Array) -> bool:
    """Whether it takes the best or the worst value of each column, as an ideal does."""
    return len(rest) > 1 and bool(((row == rest.min(axis=0)) | (row == rest.max(axis=0))).all())


@np.errstate(all="ignore")
def derived_columns(values: Array, headers: Sequence[str]) -> dict[int, str]:
    """The columns that were computed from those before them, each with what it is."""
    x = values[sampled(len(values))]
    x = x[np.isfinite(x).all(axis=1) & (abs(x) < 1e100).all(axis=1)]
    if len(x) < 3 or not 3 <= x.shape[1] <= _MOST_COLUMNS:
        return {}
    found = dict.fromkeys(_copies(x), "rescaled copies of other columns")
    for j in range(2, x.shape[1]):
        base = [k for k in range(j) if k not in found]
        if j in found or len({*x[:, j]}) < 3:
            continue
        if j >= 4 and _is_closeness(*x[:, j - 2 : j + 1].T):
            found |= dict.fromkeys(range(j - 2, j + 1), RESULTS)
        elif total := _total_of(x[:, j], x[:, base]) or _total_of(x[:, j], x[:, [k for k in range(j) if k in found]]):
            found[j] = total
        elif any(_is_rank(x[:, j], x[:, k]) for k in found):
            found[j] = RESULTS
        elif _is_rank(x[:, j], x[:, j - 1]):
            named, scored = hints("rank", headers[j]), hints("score", headers[j - 1])
            if len(base) > 2 and (scored or (is_computed(x[:, j - 1]) and (named or len(x) > 3))):
                found |= dict.fromkeys((j - 1, j), RESULTS)
            elif named and len(x) > 3:
                found[j] = RESULTS
    first = min((j for j in found if found[j] == RESULTS), default=0)
    while first > 2 and hints("distance", headers[first - 1]):
        first -= 1
        found[first] = RESULTS
    if not found and (total := _total_of(x[:, 0], x[:, 1:], weighted=False)):
        found[0] = total
    return dict(sorted(found.items()))


@np.errstate(all="ignore")
def related_columns(values: Array) -> Iterator[tuple[int, list[int]]]:
    """Columns that repeat one other or add up a few. The user may have meant that, so it is only said."""
    x = values[sampled(len(values))]
    for j in range(1, x.shape[1] if len(x) > 3 and x.shape[1] <= 30 and abs(x).max() < 1e100 else 0):
        sums = x[:, j - 1 :: -1].cumsum(axis=1)[:, 1:]
        if np.ptp(x[:, j]) and (fits := (abs(sums - x[:, [j]]) <= 1e-9 * abs(sums)).all(axis=0)).any():
            yield j, list(range(j - 2 - int(fits.argmax()), j))
        elif len(x) > 4 and _is_rank(x[:, j], x[:, j - 1]):
            yield j, [j - 1]


def is_computed(column: Array) -> bool:
    """Fractions of 1 with three decimals or more, as normalizing and scoring leave them."""
    return bool(abs(column).max() <= 1 and (abs(column - column.round(2)) > 1e-9).any())


@np.errstate(all="ignore")
def is_rescaled(copy: Array, column: Array) -> bool:
    """Whether it is a straight-line function of the column, of its reciprocal, or of its square."""
    if np.ptp(copy) == 0 or np.ptp(column) == 0:
        return bool(np.ptp(copy) == np.ptp(column))
    for source in (column, 1 / column, column**2):
        x, y = source - source.mean(), copy - copy.mean()
        if abs(y - x * (x @ y) / (x @ x)).max() <= min(2 * _noise(copy), 0.03 * np.ptp(copy)):
            return True
    return False


def _rounding(column: Array) -> float:
    """Half a unit of the last decimal that is written."""
    decimals = next((d for d in range(7) if (abs(column - column.round(d)) < 1e-10).all()), 7)
    return 0.501 * 10.0**-decimals


def _noise(column: Array) -> float:
    """How far rounding can have moved computed values. Whole numbers are taken as exact."""
    return _rounding(column) * (_rounding(column) < 0.5) + 1e-9 * abs(column).max()


def _copies(x: Array) -> Iterator[int]:
    """Whole runs of columns that repeat the first few, one for one."""
    for width in range(2, x.shape[1] // 2 + 1):
        start = width
        if sum(len({*column}) > 2 for column in x.T[:width]) < 2:  # a straight line fits any two values
            continue
        while start + width <= x.shape[1]:
            run = x[:, start : start + width]
            if not all(is_rescaled(run[:, k], x[:, k]) for k in range(width)):
                break
            if len(x) < 5 and (run == run.round()).all():  # so few whole numbers can agree by chance
                break
            if len(x) < 4 and abs(run).max() > 1:
                break
            yield from range(start, start + width)
            start += width
        if start > width:
            return


def _total_of(column: Array, parts: Array, weighted: bool = True) -> str | None:
    (height, count), noise = parts.shape, _noise(column)
    if count < 2 or len({*column}) < 3 or (np.ptp(parts, axis=0) > 0).sum() < 2:
        return None
    for name, total in (("sum", parts.sum(axis=1)), ("mean", parts.mean(axis=1))):
        sure = height > 3 or (name == "sum" and count > 2) or _rounding(column) < 0.01
        if sure and abs(column - total).max() <= min(2 * noise, 0.05 * np.ptp(column)):
            return f"the {name} of other columns"
    if not weighted or height <= count:
        return None
    weights = np.linalg.lstsq(parts, column)[0]
    exact = abs(column - parts @ weights).max() <= 1.5 * noise
    if not (exact and (weights * parts.std(axis=0) > 0.01 * column.std()).all()):
        return None
    height = len({tuple(row) for row in parts if row.any()})  # a repeated row, or one of zeros, shows nothing new
    chance = (4 * _rounding(column) / np.ptp(column)) ** (height - count) if height > count else 1
    shares = abs(weights.sum() - 1) < 0.002
    return "a weighted sum of other columns" if chance < (0.1 if shares else 1e-3) else None


def _is_closeness(first: Array, second: Array, score: Array) -> bool:
    """d⁻ / (d⁺ + d⁻), from two distances in either order."""
    slack = min(_noise(score) + (_noise(first) + _noise(second)) / (first + second).min(), 0.1 * np.ptp(score))
    return any(abs(score - part / (first + second)).max() <= slack for part in (first, second))


def _is_rank(ranks: Array, scores: Array) -> bool:
    ordered = np.sort(ranks)
    places = (ordered == np.searchsorted(ordered, ordered) + 1).all() and len(set(ordered)) > 0.7 * len(ranks)
    whole = (ranks == ranks.round()).all() and ordered[0] >= 1
    steps = np.diff(scores[np.argsort(ranks)])
    monotonic = ((steps <= 0).all() or (steps >= 0).all()) and (steps != 0).mean() > 0.5
    return bool(whole and monotonic and (places or (len(ranks) == SAMPLE and (np.diff(ordered) > 0).all())))
