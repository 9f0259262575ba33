"""The part of a range in which the states of a grid passed some test."""

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.range import Knots, Range, pressure_limits

# A part must keep this many of the grid's isotherms and pressures, if the grid has as many.
_LEAST_LEVELS = 3


def passed_part(hull: Range, passed: Array) -> Range | None:
    """The range of the longest stretch of isotherms that passed, each with its longest stretch of pressures.

    `passed` belongs to the states of `sample(hull, ...)`, with a row for each pressure and a column for each isotherm.
    """
    if passed.all():
        return hull
    count_p, count_T = passed.shape
    T = np.linspace(*hull.T_K, count_T)
    stretches = np.array([_longest(isotherm) for isotherm in passed.T])
    start, end = _longest(stretches[:, 1] - stretches[:, 0] + 1 >= min(_LEAST_LEVELS, count_p))
    if end - start + 1 < min(_LEAST_LEVELS, count_T):
        return None
    kept = np.arange(start, end + 1)
    T_K = (float(T[start]), float(T[end]))
    # The hull's own corners lie between the isotherms of the grid, and stay where nothing is cut.
    at = np.unique([*T[kept], *(k[0] for k in (*hull.floor, *hull.ceiling) if T_K[0] < k[0] < T_K[1])])
    low, high = pressure_limits(hull, at)
    shares = (np.interp(at, T[kept], stretches[kept, side] / max(count_p - 1, 1)) for side in (0, 1))
    floor, ceiling = (low + share * (high - low) for share in shares)
    return Range(T_K, (float(floor.min()), float(ceiling.max())), _knots(at, ceiling), _knots(at, floor))


def region_between(T: Array, floor: Array, ceiling: Array, passed: Array) -> Range | None:
    """The range between two curves of pressure, in MPa, over the longest stretch of T, in K, that passed."""
    start, end = _longest(passed)
    if end <= start:
        return None
    T, floor, ceiling = (values[start : end + 1] for values in (T, floor, ceiling))
    top, bottom = (tuple((round(a, 6), round(b, 6)) for a, b in _knots(T, p)) for p in (ceiling, floor))
    coldest, hottest, lowest, highest = np.round([T[0], T[-1], floor.min(), ceiling.max()], 6).tolist()
    return Range((coldest, hottest), (lowest, highest), top, bottom)


def _longest(passed: Array) -> tuple[int, int]:
    """The first and the last position of the longest stretch of true values; or (0, -1)."""
    starts, ends = np.flatnonzero(np.diff(passed, prepend=False, append=False)).reshape(-1, 2).T
    best = np.argmax(ends - starts) if len(starts) else None
    return (0, -1) if best is None else (int(starts[best]), int(ends[best]) - 1)


def _knots(T: Array, p: Array) -> Knots:
    """Only the points at which the edge bends; none if it is level."""
    if np.ptp(p) <= 1e-9:
        return ()
    bends = np.r_[True, np.abs(np.diff(np.diff(p) / np.maximum(np.diff(T), 1e-9))) > 1e-6, True]
    return tuple(zip(T[bends].tolist(), p[bends].tolist(), strict=True))
