"""The edge of a range, and how far beyond it a set may be used."""

from typing import Any

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.range import Range, pressure_limits

# As shares of the range's width.
REACH_IN_T = 0.5
REACH_IN_P = 1.0
REACH_IN_MOLALITY = 1.0
LONGEST_REACH_K = 30.0


def edge_state(limits: Range, T: Array, p: Array, z: Any) -> tuple[Array, Array]:
    """The nearest temperature in range, and the nearest pressure in range on that isotherm."""
    if limits.by_carbons:
        T_edge, p_edge = T, p
        for carbons, member in limits.by_carbons.items():
            member_T, member_p = edge_state(member, T, p, None)
            T_edge = np.where(z == carbons, member_T, T_edge)
            p_edge = np.where(z == carbons, member_p, p_edge)
        return T_edge, p_edge
    T_edge = np.clip(T, *limits.T_K)
    return T_edge, p if limits.p_MPa[0] == limits.p_MPa[1] else np.clip(p, *pressure_limits(limits, T_edge))


def edge_composition(limits: Range, z: Array) -> Array:
    """Where the line from the mean of the measured compositions to z leaves their range; z, if it does not."""
    known = np.array(limits.compositions)
    middle = known.mean(axis=0)
    offset = z - middle
    allowed = np.clip(z, known.min(axis=0), known.max(axis=0)) - middle
    has_moved = np.abs(offset) > 1e-12
    share = np.where(has_moved, allowed, 1) / np.where(has_moved, offset, 1)
    return middle + share.min(axis=1, keepdims=True) * offset


def reach(limits: Range) -> tuple[float, float]:
    """The greatest distances from the edge, in K and in MPa."""
    in_T = min(REACH_IN_T * (limits.T_K[1] - limits.T_K[0]), LONGEST_REACH_K)
    return in_T, REACH_IN_P * (limits.p_MPa[1] - limits.p_MPa[0])


def within_reach_in_molality(limits: Range, z: Array) -> Array:
    """Which compositions of a solution are in its range, or not far above it in molality.

    None is below it: where a range starts above zero, the data do not show what happens on dilution.
    """
    known = np.array(limits.compositions)
    # The solvent is the most abundant component, and the ratio of a solute to it is proportional to the molality.
    solvent = known.min(axis=0).argmax()
    ratios = known / known[:, [solvent]]
    low, high = ratios.min(axis=0), ratios.max(axis=0)
    farthest = (high + REACH_IN_MOLALITY * (high - low)) * (1 + 1e-6)
    of_solvent = z[:, [solvent]]
    is_near = ((z >= low * (1 - 1e-6) * of_solvent) & (z <= farthest * of_solvent)).all(axis=1)
    faces = np.array(limits.faces)
    return is_near | (z @ faces[:, :-1].T <= faces[:, -1]).all(axis=1)


def within_reach(limits: Range, T: Array, p: Array, z: Any) -> Array:
    """Which states are near enough to the range to be extrapolated to. T is in K and p in MPa."""
    if limits.by_carbons:
        near = np.full(len(T), False)
        for carbons, member in limits.by_carbons.items():
            near = near | ((z == carbons) & within_reach(member, T, p, None))
        return near
    T_edge, p_edge = edge_state(limits, T, p, z)
    in_T, in_p = reach(limits)
    near = (np.abs(T - T_edge) <= in_T + 1e-9) & (np.abs(p - p_edge) <= in_p + 1e-9) & (p >= 0)
    if limits.molalities:
        near = near & within_reach_in_molality(limits, z)
    if in_p == 0:
        return near & Range(T_K=limits.T_K, p_MPa=limits.p_MPa, floor=limits.floor).contains(T_edge, p)
    return near
