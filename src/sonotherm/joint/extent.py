"""Where the data determine each column of the joint equation."""

from dataclasses import replace

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import NotEnoughData
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.model import Model, States
from sonotherm.models.range import Knots, Range, pressure_limits, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty

_GRID = (25, 9)
_LEAST_LEVELS = 3
# The largest relative U95 at which a group of columns is given. Beyond, the value would be the prior's, and linear
# propagation would no longer hold.
_MECHANICAL = {col.DENSITY: 0.005, col.KAPPA_T: 0.2}
_MOST_RELAXED = 3.0
_GROUPS = (
    ({col.SOUND: 0.02}, (col.SOUND, col.KAPPA_S)),
    ({col.CP: 0.15, col.CV: 0.25}, (col.CP, col.CV, col.ENTHALPY, col.ENTROPY)),
)


def determined_range(model: Model, uncertainty: Uncertainty, hull: Range) -> Range:
    """The part of `hull` in which the density is known, with narrower ranges for the columns that need them."""
    states = sample(hull, *_GRID)
    values, standard = model.evaluate(states), uncertainty.standard(model, states)

    def known(limits: dict[str, float]) -> Array:
        return np.all([_is_known(values, standard, name, limit) for name, limit in limits.items()], axis=0)

    mechanical = known(_MECHANICAL)
    main, by_column = _part(hull, states, mechanical, col.DENSITY), dict[str, Range]()
    for limits, names in _GROUPS:
        own = _part(hull, states, known(limits) & main.contains(*states) & (values[col.KAPPA_S] > 0), names[0])
        by_column |= dict.fromkeys(names if own != main else (), own)
    return replace(main, by_column=by_column)


def _is_known(values: Columns, standard: Columns, name: str, limit: float) -> Array:
    relative = np.where(values[name] > 0, COVERAGE_FACTOR * standard[name] / values[name], np.inf)
    # Where a column is poor throughout, its best part is still given, with a U95 that says so.
    return relative <= np.clip(2 * np.nanmin(relative), limit, _MOST_RELAXED * limit)


def _part(hull: Range, states: States, passed: Array, column: str) -> Range:
    """The longest stretch of isotherms, each with its longest stretch of pressures, that passed."""
    if passed.all():
        return hull
    T, p = states.T[: _GRID[0]], states.p.reshape(_GRID[::-1]).T
    stretches = np.array([_longest(isotherm) for isotherm in passed.reshape(_GRID[::-1]).T])
    start, end = _longest(np.diff(stretches).ravel() >= _LEAST_LEVELS - 1)
    if end - start < _LEAST_LEVELS - 1:
        raise NotEnoughData(
            f"No joint equation: the data do not determine the {col.label(column)} well enough. Measure cp at "
            "more temperatures, or densities and sound speeds under pressure at the same temperatures."
        )
    kept = np.arange(start, end + 1)
    T_K = (float(T[start]), float(T[end]))
    # The hull's own corners lie between the isotherms of the grid, and stay where nothing is cut.
    at = np.unique([*T[kept], *(k[0] for k in (*hull.floor, *hull.ceiling) if T_K[0] < k[0] < T_K[1])])
    low, high = pressure_limits(hull, at)
    shares = (np.interp(at, T[kept], stretches[kept, side] / (p.shape[1] - 1)) for side in (0, 1))
    floor, ceiling = (low + share * (high - low) for share in shares)
    return Range(T_K, (float(floor.min()), float(ceiling.max())), _knots(at, ceiling), _knots(at, floor))


def _longest(passed: Array) -> tuple[int, int]:
    """The first and the last position of the longest stretch of true values."""
    starts, ends = np.flatnonzero(np.diff(passed, prepend=False, append=False)).reshape(-1, 2).T
    best = np.argmax(ends - starts) if len(starts) else None
    return (0, 0) if best is None else (int(starts[best]), int(ends[best]) - 1)


def _knots(T: Array, p: Array) -> Knots:
    """Only the points at which the edge bends; none if it is level."""
    bends = np.r_[True, np.abs(np.diff(np.diff(p) / np.maximum(np.diff(T), 1e-9))) > 1e-6, True]
    return tuple(zip(T[bends].tolist(), p[bends].tolist(), strict=True)) if np.ptp(p) > 1e-9 else ()
