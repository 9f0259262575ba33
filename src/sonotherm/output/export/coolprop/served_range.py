"""The range of a fluid file. CoolProp gives every property or none, so it is the part that all columns share."""

from collections.abc import Callable, Sequence

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.range import Knots, Range, pressure_limits

_ISOTHERMS = 2001
_FROM_A_KNOT_K = np.geomspace(1e-4, 0.1, 16)


def served_range(limits: Range) -> Range | None:
    """Return a range in which a set gives all its columns, or None if they share no area in T and p."""
    ranges = [limits, *limits.by_column.values()]
    shared = Range(
        T_K=(max(one.T_K[0] for one in ranges), min(one.T_K[1] for one in ranges)),
        p_MPa=(max(one.p_MPa[0] for one in ranges), min(one.p_MPa[1] for one in ranges)),
        ceiling=_tightest([one.ceiling for one in ranges if one.ceiling], np.min),
        floor=_tightest([one.floor for one in ranges if one.floor], np.max),
    )
    if shared.T_K[0] >= shared.T_K[1] or shared.p_MPa[0] >= shared.p_MPa[1]:
        return None
    T = isotherms(shared)
    is_open = shared.contains(T, pressure_limits(shared, T)[0])
    # A ceiling may dip below a floor. The longest stretch of temperatures without such a gap is kept.
    stretches = np.split(np.arange(len(T)), np.flatnonzero(np.diff(is_open)) + 1)
    longest = max(stretches, key=lambda stretch: is_open[stretch].sum())
    if is_open[longest].sum() < 2:
        return None
    T_K = (float(T[longest[0]]), float(T[longest[-1]]))
    return Range(T_K, shared.p_MPa, _within(shared.ceiling, T_K), _within(shared.floor, T_K))


def isotherms(limits: Range) -> Array:
    """Return closely spaced temperatures in K across the range, which are closest around its knots."""
    knots = np.array([T for T, _ in (*limits.ceiling, *limits.floor)])
    around = knots[:, None] + np.concatenate([-_FROM_A_KNOT_K, [0], _FROM_A_KNOT_K])
    T = np.union1d(np.linspace(*limits.T_K, _ISOTHERMS), np.clip(around, *limits.T_K))
    # No slope can be found between temperatures that differ by rounding alone.
    return T[np.diff(T, prepend=0) > 1e-9]


def _within(edge: Knots, T_K: tuple[float, float]) -> Knots:
    """Return the part of an edge between two temperatures."""
    if not edge:
        return ()
    T = np.unique(np.clip([knot[0] for knot in edge], *T_K))
    return tuple(zip(T.tolist(), Range.between(edge, T).tolist(), strict=True))


def _tightest(edges: Sequence[Knots], extreme: Callable[..., Array]) -> Knots:
    """Return the `extreme` of the edges at each of their knots. Between knots it lies inside all the edges too."""
    if not edges:
        return ()
    T = np.unique([knot[0] for edge in edges for knot in edge])
    p = extreme([Range.between(edge, T) for edge in edges], axis=0)
    return tuple(zip(T.tolist(), p.tolist(), strict=True))
