"""The isotherms that a laboratory aimed at, from its readings."""

import numpy as np

from sonotherm.models.arrays import Array

# In K. A reading this far above the coldest of an isotherm begins the next one.
_WIDEST_ISOTHERM = 0.75
# A round temperature is taken as the aim if it is this close to the median reading.
_AIMED_AT = 0.1


def nominal_temperatures(T: Array) -> Array:
    """For each reading, its isotherm: a whole degree Celsius or kelvin if the readings scatter about one.

    >>> nominal_temperatures(np.array([283.153, 283.137, 300.02, 299.99, 310.4, 310.42, 320.1])).tolist()
    [283.15, 283.15, 300.0, 300.0, 310.41, 310.41, 320.1]
    """
    nominal = np.full(len(T), np.nan)
    while (free := np.isnan(nominal)).any():
        members = free & (T[free].min() + _WIDEST_ISOTHERM >= T)
        median = float(np.median(T[members]))
        aim = min(round(median), round(median - 0.15) + 0.15, key=lambda aim: abs(aim - median))
        is_aimed_at = np.ptp(T[members]) > 0 and abs(aim - median) <= _AIMED_AT
        nominal[members] = round(aim if is_aimed_at else median, 2)
    return nominal
