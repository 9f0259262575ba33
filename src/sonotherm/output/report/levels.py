"""Round temperatures and pressures within a range, for tables and isotherms."""

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.range import Range, pressure_limits

CURVE_POINTS = 30
_STEPS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000)


def temperatures(limits: Range, most: int) -> Array:
    """Return up to `most` temperatures in K within the range.

    They are whole degrees Celsius, as the papers have them.
    """
    low, high = limits.T_K
    for step in _STEPS[3:]:
        unit = min(step, 10)
        start = np.ceil((low - 273.15) / unit - 1e-6) * unit + 273.15
        if len(levels := np.arange(start, high + 1e-6, step).round(2)) <= most:
            break
    return np.clip(levels, low, high) if len(levels) else np.array([low, high])


def pressures(limits: Range, most: int) -> Array:
    """Return pressures in MPa for a table: the lowest of the range, and then up to about `most` round ones."""
    low, high = limits.p_MPa
    step = next((step for step in _STEPS if (high - low) / step < most), high)
    above = np.arange(step, high + 1e-6, step).round(6)
    first = 0.1 if low < high and col.is_atmospheric(low) else low
    return np.r_[first, above[above > low + 0.2 * step]]


def curves(limits: Range, most: int) -> tuple[str, dict[str, States]]:
    """The column along which they run, and isotherms across the range by their labels; or else its one isobar."""
    if limits.p_MPa[0] == limits.p_MPa[1]:
        return col.T, {
            f"{limits.p_MPa[0]:g} MPa": grid(np.linspace(*limits.T_K, CURVE_POINTS), np.array(limits.p_MPa[:1]))
        }
    T = temperatures(limits, most)
    return col.P, {
        f"{t:g} K": States(np.full(CURVE_POINTS, t), np.linspace(low, high, CURVE_POINTS))
        for t, low, high in zip(T, *pressure_limits(limits, T), strict=True)
    }


def grid(T: Array, p: Array) -> States:
    """Return the states of every T in K with every p in MPa, isobar after isobar."""
    return States(np.tile(T, len(p)), np.repeat(p, len(T)))
