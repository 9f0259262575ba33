"""The standard uncertainty that extrapolation adds, and where it is too large for a value to be given."""

from typing import Any

import numpy as np

from sonotherm.models.arrays import Array, Columns
from sonotherm.models.extrapolation.forms import Evaluate, continued, from_edge, parabola, series_in_T
from sonotherm.models.extrapolation.identities import tied_doubts
from sonotherm.models.extrapolation.reach import edge_composition, edge_state, within_reach
from sonotherm.models.range import Range

# For the derivative properties: the relative uncertainty for 100 K, and for a compressibility changed by 100 %.
DRIFT = {
    "cp_J_kgK": (0.03, 0.02),
    "cv_J_kgK": (0.03, 0.03),
    "kappa_T_1_MPa": (0.05, 0.06),
    "kappa_S_1_MPa": (0.05, 0.06),
    "alpha_p_1_K": (0.1, 0.1),
    "alpha_273_1_K": (0.1, 0.1),
    "drho_dT_kg_m3K": (0.1, 0.1),
}
# The expansivity may pass through zero, as in water, while its uncertainty does not.
LEAST_SIZE = {"alpha_p_1_K": 5e-4, "alpha_273_1_K": 5e-4, "drho_dT_kg_m3K": 0.5}
# For every column, as a share of its change from the edge: at the edge, and for each unit of distance as above.
SHARE_IN_T = (0.005, 0.03)
SHARE_IN_P = (0.005, 0.05)
# These change with p through derivatives in T, which are poorly known at an edge.
THERMAL_SHARE_IN_P = {"cp_J_kgK": 0.2, "cv_J_kgK": 0.2, "alpha_p_1_K": 0.2}
# On a surface, the slope of the sound speed is set by n, which is known to a few per cent.
SURFACE_SOUND_SHARE_IN_P = 0.03
# A fitted Tait equation is stiffer than a surface, and misses the compressibility most at its edge.
EQUATION_FACTOR_IN_P = 1.5
# A value is refused where extrapolation adds more than this relative standard uncertainty.
LARGEST_DOUBT = {"density_kg_m3": 0.005, "speed_of_sound_m_s": 0.015, "cp_J_kgK": 0.05, "kappa_T_1_MPa": 0.15}
ALWAYS_POSITIVE = (*LARGEST_DOUBT, "cv_J_kgK", "kappa_S_1_MPa")


def extrapolated(
    evaluate: Evaluate, form: str, limits: Range, T: Array, p: Array, z: Any
) -> tuple[Columns, Columns, Columns]:
    """At states outside the range: the columns, their added standard uncertainty, and which may be given."""
    with np.errstate(all="ignore"):
        values = continued(evaluate, form, limits, T, p, z)
        T_edge, p_edge = edge_state(limits, T, p, z)
        corner = from_edge(evaluate, form, limits, (T_edge, p_edge), T, p_edge, z)
        parts = [doubt_in_T(evaluate, form, limits, (T_edge, p_edge), T, z, corner), doubt_in_p(form, corner, values)]
        if limits.compositions:
            parts.append(doubt_in_composition(evaluate, limits, T, p, z, values))
        doubts = tied_doubts(values, {name: np.sqrt(sum(part[name] ** 2 for part in parts)) for name in values})
        near = within_reach(limits, T, p, z)
        usable = {}
        for name, value in values.items():
            usable[name] = near & np.isfinite(value + doubts[name]) & ((value > 0) | (name not in ALWAYS_POSITIVE))
            if name in LARGEST_DOUBT:
                usable[name] &= doubts[name] <= LARGEST_DOUBT[name] * value
    return values, doubts, usable


def drift(name: str, value: Array, direction: int) -> Array:
    """The uncertainty that a column gains for each unit of distance in T (`direction` 0) or in p (1)."""
    return DRIFT.get(name, (0, 0))[direction] * np.maximum(np.abs(value), LEAST_SIZE.get(name, 0))


def doubt_in_T(
    evaluate: Evaluate, form: str, limits: Range, edge: tuple[Array, Array], T: Array, z: Any, values: Columns
) -> Columns:
    """The standard uncertainty that extrapolation in T adds to each column.

    A physical form is tested as far inward, where the set is known. An equation is compared with its parabola.
    """
    dT = T - edge[0]
    at = series_in_T(evaluate, *edge, z)
    if form == "equation":
        tried = {name: parabola(terms, dT) for name, terms in at.items()}
        known = values
    else:
        tried = from_edge(evaluate, form, limits, edge, edge[0] - dT, edge[1], z)
        known = evaluate(edge[0] - dT, edge[1], z)
    missed = {name: np.abs(tried[name] - known[name]) for name in values}
    if form == "surface":
        # The errors that make up a sound speed may cancel inward and add up outward.
        from_kappa = values["speed_of_sound_m_s"] * missed["kappa_T_1_MPa"] / (2 * at["kappa_T_1_MPa"][0])
        missed["speed_of_sound_m_s"] = np.maximum(missed["speed_of_sound_m_s"], from_kappa)
    distance = np.abs(dT) / 100
    doubts = {}
    for name, value in values.items():
        change = (SHARE_IN_T[0] + SHARE_IN_T[1] * distance) * np.abs(value - at[name][0])
        doubts[name] = missed[name] + change + drift(name, value, 0) * distance
    return doubts


def doubt_in_p(form: str, start: Columns, values: Columns) -> Columns:
    """The standard uncertainty that extrapolation in p, from `start` to `values`, adds to each column.

    The distance is measured by how much the compressibility has changed, which suits any liquid.
    """
    if "kappa_T_1_MPa" in values:
        distance = np.abs(np.log(values["kappa_T_1_MPa"] / start["kappa_T_1_MPa"]))
    else:
        speeds = [columns.get("speed_of_sound_m_s", 1.0) for columns in (values, start)]
        distance = 3 * np.abs(np.log(speeds[0] / speeds[1]))
    factor = EQUATION_FACTOR_IN_P if form == "equation" else 1
    doubts = {}
    for name, value in values.items():
        share = THERMAL_SHARE_IN_P.get(name, SHARE_IN_P[0]) + SHARE_IN_P[1] * distance
        if form == "surface" and name == "speed_of_sound_m_s":
            share = share + SURFACE_SOUND_SHARE_IN_P
        doubts[name] = factor * (share * np.abs(value - start[name]) + drift(name, value, 1) * distance)
    return doubts


def doubt_in_composition(evaluate: Evaluate, limits: Range, T: Array, p: Array, z: Array, values: Columns) -> Columns:
    """The standard uncertainty that extrapolation in composition adds to each column.

    It is half of what the equation adds to a straight line from the edge of the measured compositions.
    """
    edge = edge_composition(limits, z)
    step = 1e-4
    at = evaluate(T, p, edge)
    beyond = evaluate(T, p, edge + step * (z - edge))
    return {name: np.abs(value - at[name] - (beyond[name] - at[name]) / step) / 2 for name, value in values.items()}
