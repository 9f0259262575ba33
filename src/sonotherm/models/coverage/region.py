"""What region of T and p some points cover."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from sonotherm.errors import NotEnoughData
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.passed import region_between
from sonotherm.models.model import States
from sonotherm.models.range import Knots, Range, pressure_limits, sample
from sonotherm.models.tolerances import DISTINCT_ISOTHERM_K, SAME_READING_K

# Tables of vapour pressure differ by a few percent, and a saturated liquid must stay in range.
SATURATED = 0.95
# A grid of points magnifies their errors less than twofold, and a line of points a hundredfold or more.
_MOST_MAGNIFIED = 10.0


def isotherm_count(T: Array) -> int:
    """The number of distinct isotherms among the temperatures T, in K. Nearly equal ones count as one."""
    return len(_levels(T, DISTINCT_ISOTHERM_K, 0))


def isobar_count(p: Array) -> int:
    """The number of distinct isobars among the pressures p, in MPa. Those within 0.2 MPa plus 1 % count as one."""
    return len(_levels(p, 0.2, 0.01))


def spans_an_area(T: Array, p: Array) -> bool:
    """Whether the points can tell the effect of p from that of T, everywhere between them.

    The test is the simplest surface that could describe a liquid: curved in T, with a slope in p that varies with T.
    """
    if not np.ptp(p):
        return False
    degree = min(isotherm_count(T) - 1, 4, len(T) // 2 - 2)

    def terms(states: States) -> Array:
        t = 2 * (states.T - T.min()) / np.ptp(T) - 1
        q = (states.p - p.min()) / np.ptp(p)
        return np.column_stack([np.vander(t, degree + 1), q, q * t])

    _, size, rotation = np.linalg.svd(terms(States(T, p)), full_matrices=False)
    between = terms(sample(covered_range(States(T, p)), 15, 5))
    return bool(np.linalg.norm(between @ rotation.T / np.maximum(size, 1e-9), axis=1).max() < _MOST_MAGNIFIED)


def degrees(fixed: int | None, levels: int, highest: int, setting: str) -> range:
    """The orders to try where the data lie at so many temperatures or pressures."""
    if fixed is not None and fixed >= levels:
        raise NotEnoughData(
            f"`{setting}: {fixed}` needs data at {fixed + 1} levels, and there are {levels}. Lower it in the config."
        )
    return range(1, min(levels - 1, highest) + 1) if fixed is None else range(fixed, fixed + 1)


def temperature_span(T: Array) -> tuple[float, float]:
    """The lowest and highest T, in K, moved a little to include a round temperature that a reading was aimed at."""

    def outward(value: float, sign: int) -> float:
        targets = (round(value), round(value - 0.15) + 0.15)
        limit = round(next((t for t in targets if 0 <= sign * (t - value) <= SAME_READING_K), value), 6)
        return round(limit + sign * 1e-6, 6) if sign * (value - limit) > 1e-10 else limit

    return outward(float(T.min()), -1), outward(float(T.max()), 1)


def covered_range(states: States, isobar: Range | None = None) -> Range:
    """The convex hull of the points, and of the strip between them and the reference isobar."""
    T, p = states.T, states.p
    limits = temperature_span(T)
    if isobar and isobar.p_MPa[0] < p.max():
        start, end = max(limits[0], isobar.T_K[0]), min(limits[1], isobar.T_K[1])
        if start <= end:
            T = np.r_[T, start, end]
            p = np.r_[p, isobar.p_MPa]
    starts = _levels(T, DISTINCT_ISOTHERM_K, 0)
    level = np.searchsorted(starts, T, side="right") - 1
    top = []
    bottom = []
    for k in range(len(starts)):
        ends = [T[level == k].min(), T[level == k].max()]
        ends = [limits[0] if k == 0 else ends[0], limits[1] if k == len(starts) - 1 else ends[1]]
        top += [(float(end), _rounded_up(p[level == k].max())) for end in ends]
        bottom += [(float(end), -float(p[level == k].min())) for end in ends]
    ceiling = _upper_hull(top)
    floor = tuple((T, -p) for T, p in _upper_hull(bottom))
    pressures = (min(p for _, p in floor), max(p for _, p in ceiling))
    return _simplified(Range(limits, pressures, ceiling, floor))


def restricted(limits: Range, T_K: tuple[float, float], p_MPa: tuple[float, float]) -> Range:
    """The same ceiling within other limits, and no floor."""
    T = np.array(sorted({*T_K, *(knot[0] for knot in limits.ceiling if T_K[0] < knot[0] < T_K[1])}))
    top = np.maximum(pressure_limits(limits, T)[1], p_MPa[0])
    ceiling = tuple((float(a), round(float(b), 6)) for a, b in zip(T, top, strict=True))
    return _simplified(Range(T_K, (p_MPa[0], min(p_MPa[1], max(p for _, p in ceiling))), ceiling))


def on_its_isobar(limits: Range, p0: float) -> Range | None:
    """The temperatures at which the pressure p0 is in range, whatever the composition."""
    plane = replace(limits, compositions=(), faces=())
    T = np.linspace(*limits.T_K, 201)
    T = T[plane.contains(T, p0 + 0 * T)].round(6)
    if not len(T):
        return None
    return Range((max(float(T.min()), limits.T_K[0]), min(float(T.max()), limits.T_K[1])), (p0, p0))


def spanning(by_carbons: dict[int, Range]) -> Range:
    """The range of a series, from that of each member by its carbon number."""
    T, p = (np.array([getattr(limits, axis) for limits in by_carbons.values()]) for axis in ("T_K", "p_MPa"))
    return Range((float(T.min()), float(T.max())), (float(p.min()), float(p.max())), by_carbons=by_carbons)


def up_to(limits: Range, highest_T: float) -> Range:
    """The same range without its hotter part."""
    if highest_T >= limits.T_K[1] - 1e-5:
        return limits
    top = round(max(highest_T, limits.T_K[0]), 2)

    def cut(knots: Knots) -> Knots:
        end = [(top, round(float(limits.between(knots, np.array(top))), 6))] if knots else []
        return (*(knot for knot in knots if knot[0] < top), *end)

    ceiling = cut(limits.ceiling)
    highest_p = max((p for _, p in ceiling), default=limits.p_MPa[1])
    return Range((limits.T_K[0], top), (limits.p_MPa[0], highest_p), ceiling, cut(limits.floor))


def within_T(limits: Range, T_K: tuple[float, float]) -> Range | None:
    """The part of a range between two temperatures, in K, if it has one."""
    low, high = max(limits.T_K[0], T_K[0]), min(limits.T_K[1], T_K[1])
    if low > high:
        return None
    T = np.array([low, *sorted({T for T, _ in (*limits.floor, *limits.ceiling) if low < T < high}), high])
    return region_between(T, *pressure_limits(limits, T), np.full(len(T), True))


def above_pressure(limits: Range, boiling: Callable[[Array], Array | None]) -> Range:
    """The same range without the vapour, and with the saturated liquid between the states at which it was measured.

    `boiling` gives the vapour pressure in MPa at some temperatures, as far as it is known.
    """
    T = np.linspace(*limits.T_K, 41)
    vapour = boiling(T)
    low, high = pressure_limits(limits, T)
    if vapour is None or not (SATURATED * vapour > col.ATMOSPHERIC[1]).any():
        return limits
    if limits.floor:
        at, p = np.transpose(limits.floor)
        is_saturated = SATURATED * p <= np.fmax(np.interp(at, T, vapour), col.ATMOSPHERIC[1])
        low = np.where((np.interp(T, at, is_saturated) == 1) & np.isfinite(vapour), limits.p_MPa[0], low)
    floor = np.minimum(np.fmax(low, SATURATED * vapour), high)
    if np.allclose(floor, pressure_limits(limits, T)[0]):
        return limits
    # The floor is convex, so its knots are those of a hull.
    knots = _upper_hull([(round(float(a), 3), -float(f"{b:.4g}")) for a, b in zip(T, floor, strict=True)])
    return replace(limits, floor=tuple((a, -b) for a, b in knots))


def _simplified(limits: Range) -> Range:
    """Drop a ceiling or a floor that differs from the rectangle only by the jitter of the readings."""
    low, high = limits.p_MPa
    flat_top = all(p >= 0.995 * high for _, p in limits.ceiling)
    flat_bottom = all(p <= low + 0.002 * high for _, p in limits.floor)
    return replace(limits, ceiling=() if flat_top else limits.ceiling, floor=() if flat_bottom else limits.floor)


def _rounded_up(p: float) -> float:
    return float(np.ceil(p) if np.ceil(p) - p <= 0.002 * p else p)


def _upper_hull(points: list[tuple[float, float]]) -> Knots:
    hull: list[tuple[float, float]] = []
    for x, y in sorted(set(points)):
        while len(hull) > 1:
            (x1, y1), (x2, y2) = hull[-2:]
            if (x2 - x1) * (y - y1) < (y2 - y1) * (x - x1):
                break
            hull.pop()
        hull.append((x, y))
    return tuple(hull)


def _levels(values: Array, absolute: float, relative: float) -> list[float]:
    """The lowest value of each group of nearly equal values."""
    starts: list[float] = []
    for value in np.unique(values):
        if not starts or value > starts[-1] + absolute + relative * abs(starts[-1]):
            starts.append(float(value))
    return starts
