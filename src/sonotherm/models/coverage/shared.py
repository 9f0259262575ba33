"""The states in T and p that several liquids share."""

from collections.abc import Sequence

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.coverage.passed import region_between
from sonotherm.models.range import Range, pressure_limits
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA

# In K. Where one range ends within another, their union has a step that is this wide.
_STEP = 0.01


def shared_area(known: Sequence[Sequence[Range]], shares: Array, least_share: float) -> Range | None:
    """The states under pressure at which liquids that make up `least_share` are known, if there are any.

    Each liquid is known within any of its ranges. The area ends at the highest T and p of the liquid that ends first.
    """
    T = _corners([limits for ranges in known for limits in ranges])
    T = T[min(max(limits.T_K[1] for limits in ranges) for ranges in known) >= T]
    floors, ceilings = np.transpose([_outer_pressures(ranges, T) for ranges in known], (1, 2, 0))
    floor = _reached(floors, shares, least_share)
    ceiling = -_reached(-ceilings, shares, least_share)
    ceiling = np.minimum(ceiling, min(max(limits.p_MPa[1] for limits in ranges) for ranges in known))
    area = region_between(T, floor, ceiling, ceiling >= floor)
    return area if area and np.ptp(area.p_MPa) >= UNDER_PRESSURE_MPA else None


def united(first: Range, second: Range) -> Range:
    """The states that are in either range, or between them on an isotherm. It is the first if they share no T."""
    T = _corners([first, second])
    floor, ceiling = _outer_pressures([first, second], T)
    return (np.isfinite(floor).all() and region_between(T, floor, ceiling, np.isfinite(floor))) or first


def _corners(ranges: Sequence[Range]) -> Array:
    ends = np.array([limits.T_K for limits in ranges])
    knots = [T for limits in ranges for T, _ in (*limits.floor, *limits.ceiling)]
    beyond = np.add(ends, [-_STEP, _STEP])
    return np.unique(np.clip([*ends.ravel(), *beyond.ravel(), *knots], ends.min(), ends.max()))


def _outer_pressures(ranges: Sequence[Range], T: Array) -> tuple[Array, Array]:
    """The lowest and the highest pressure of any of the ranges. They are inf and -inf at a T that none has."""
    floor, ceiling = np.full(len(T), np.inf), np.full(len(T), -np.inf)
    for limits in ranges:
        low, high = pressure_limits(limits, T)
        inside = (limits.T_K[0] <= T) & (limits.T_K[1] >= T)
        floor = np.where(inside, np.minimum(floor, low), floor)
        ceiling = np.where(inside, np.maximum(ceiling, high), ceiling)
    return floor, ceiling


def _reached(limits: Array, shares: Array, least_share: float) -> Array:
    """For each row, the smallest limit at which the shares of those up to it add up to `least_share`."""
    order = np.argsort(limits, axis=1)
    position = (np.cumsum(shares[order], axis=1) >= least_share - 1e-9).argmax(axis=1)
    return np.take_along_axis(limits, order, axis=1)[np.arange(len(limits)), position]
