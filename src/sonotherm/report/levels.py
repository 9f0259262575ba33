"""Round temperatures and pressures within a range, for tables and isotherms."""

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.range import Range

_STEPS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000)


def temperatures(limits: Range, most: int) -> Array:
    """Whole degrees Celsius, as the papers have them."""
    low, high = limits.T_K
    for step in _STEPS[3:]:
        unit = min(step, 10)
        start = np.ceil((low - 273.15) / unit - 1e-6) * unit + 273.15
        if len(found := np.arange(start, high + 1e-6, step).round(2)) <= most:
            break
    return np.clip(found, low, high) if len(found) else np.array([low, high])


def pressures(limits: Range, most: int) -> Array:
    low, high = limits.p_MPa
    step = next((step for step in _STEPS if (high - low) / step < most), high)
    above = np.arange(step, high + 1e-6, step).round(6)
    return np.r_[low, above[above > low + 0.2 * step]]


def grid(T: Array, p: Array) -> States:
    """Isobar after isobar."""
    return States(np.tile(T, len(p)), np.repeat(p, len(T)))
