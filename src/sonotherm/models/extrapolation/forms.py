"""The physical forms that continue a set from the edge of its range.

They see a set only as `evaluate(T, p, z)`, its result columns, so they serve any equation that gives those
columns. Like the equations, they accept complex values, which carry the uncertainty of the coefficients.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from sonotherm.models.arrays import Array, Columns
from sonotherm.models.extrapolation.reach import edge_state
from sonotherm.models.range import Range, pressure_limits

Evaluate = Callable[[Array, Array, Any], Columns]

STEP_K = 0.1
STEP_MPA = 0.01
# Wider than in any liquid; they only matter where a narrow range leaves the curvature to noise.
STIFFENING_BOUNDS = (4.0, 16.0)
SOUND_POWER_BOUNDS = (1.0, 5.0)


def continued(evaluate: Evaluate, form: str, limits: Range, T: Array, p: Array, z: Any) -> Columns:
    """The columns at states outside the range."""
    return from_edge(evaluate, form, limits, edge_state(limits, T, p, z), T, p, z)


def from_edge(
    evaluate: Evaluate, form: str, limits: Range, edge: tuple[Array, Array], T: Array, p: Array, z: Any
) -> Columns:
    """The columns at T in K and p in MPa, continued by the `form` from the states `edge`, a pair of T and p."""
    if form == "surface":
        return surface_from_edge(evaluate, limits, edge, T, p)
    if form == "sound":
        return sound_from_edge(evaluate, limits, edge, T, p)
    return evaluate(T, p, z)


def series_in_T(evaluate: Evaluate, T: Array, p: Array, z: Any) -> dict[str, tuple[Array, Array, Array]]:
    """Each column's value, slope and second derivative along the isobar."""
    below, at, above = (evaluate(T + step, p, z) for step in (-STEP_K, 0, STEP_K))
    return {
        name: (value, (above[name] - below[name]) / (2 * STEP_K), (above[name] - 2 * value + below[name]) / STEP_K**2)
        for name, value in at.items()
    }


def parabola(terms: tuple[Array, Array, Array], dT: Array) -> Array:
    """The value at a distance dT, in K, from the `terms`: a value, its slope and its second derivative in T."""
    return terms[0] + dT * (terms[1] + dT * terms[2] / 2)


def upper_third(limits: Range) -> tuple[Array, Array, Array]:
    """Isotherms across the range, each with the pressures that bound the top third of it."""
    T = np.linspace(*limits.T_K, 9)
    low, high = pressure_limits(limits, T)
    return T, high - (high - low) / 3, high


def bounded(value: Array, bounds: tuple[float, float]) -> Array:
    """The value, clipped to the `bounds` by its real part. Within them it keeps its imaginary part."""
    return np.where((bounds[0] <= value.real) & (value.real <= bounds[1]), value, np.clip(value.real, *bounds))


def stiffening(evaluate: Evaluate, limits: Range) -> Callable[[Array, Array], Array]:
    """n = 1 + dK/dp of the bulk modulus K, as a bilinear function of T and p through the set's own values.

    In the Tait equation, rho K is linear in p, with the slope n rho. Finite steps smooth the noise of an edge.
    """

    def terms(T: Array, p: Array) -> Array:
        t, q = ((x - np.mean(ends)) / (np.ptp(ends) or 1) for x, ends in ((T, limits.T_K), (p, limits.p_MPa)))
        return np.column_stack([np.ones_like(t), t, q, t * q])

    isotherms = np.linspace(*limits.T_K, 9)
    T, p = np.broadcast_arrays(isotherms, np.linspace(*pressure_limits(limits, isotherms), 5))
    columns = evaluate(T.ravel(), p.ravel(), None)
    density, kappa = (columns[name].reshape(p.shape) for name in ("density_kg_m3", "kappa_T_1_MPa"))
    rises = np.diff(density / kappa, axis=0) / np.sqrt(density[1:] * density[:-1])
    design = terms(T[1:].ravel(), (p[1:] + p[:-1]).ravel() / 2) * np.diff(p, axis=0).reshape(-1, 1)
    fitted = np.linalg.pinv(design) @ rises.ravel()
    return lambda T, p: bounded(terms(T, p) @ fitted, STIFFENING_BOUNDS)


def surface_from_edge(evaluate: Evaluate, limits: Range, edge: tuple[Array, Array], T: Array, p: Array) -> Columns:
    """The columns of a Gibbs function at T in K and p in MPa, continued from the `edge`.

    The path follows the edge's isobar to T, with alpha and cp linear, and then the isotherm by the Tait equation.
    """
    at = series_in_T(evaluate, *edge, None)
    n_of = stiffening(evaluate, limits)
    dT, dp = T - edge[0], p - edge[1]
    alpha, alpha_slope, _ = at["alpha_p_1_K"]
    cp, cp_slope, _ = at["cp_J_kgK"]
    kappa = at["kappa_T_1_MPa"]

    def isotherm(dT: Array) -> tuple[Array, Array, Array]:
        """At p: the volume, the compressibility, and the gain in Gibbs energy from the edge in J/kg."""
        volume = np.exp(dT * (alpha + dT * alpha_slope / 2)) / at["density_kg_m3"][0]
        kappa_T = parabola(kappa, dT)
        n = n_of(edge[0] + dT, edge[1])
        u = n * kappa_T * dp
        ratio = 1 - np.log(1 + u) / n
        gain = 1e6 * volume * (dp - ((1 + u) * np.log(1 + u) - u) / (n**2 * kappa_T))
        return volume * ratio, kappa_T / ((1 + u) * ratio), gain

    (volume, kappa_T, gain), below, above = (isotherm(dT + step) for step in (0, -STEP_K, STEP_K))
    gain_slope = (above[2] - below[2]) / (2 * STEP_K)
    new_alpha = np.log(above[0] / below[0]) / (2 * STEP_K)
    new_cp = cp + cp_slope * dT - T * (above[2] - 2 * gain + below[2]) / STEP_K**2
    kappa_S = kappa_T - 1e6 * T * volume * new_alpha**2 / new_cp
    return {
        "speed_of_sound_m_s": np.sqrt(1e6 * volume / kappa_S),
        "density_kg_m3": 1 / volume,
        "cp_J_kgK": new_cp,
        "cv_J_kgK": new_cp * kappa_S / kappa_T,
        "alpha_p_1_K": new_alpha,
        "kappa_T_1_MPa": kappa_T,
        "kappa_S_1_MPa": kappa_S,
        "h_J_kg": at["h_J_kg"][0] + dT * (cp + cp_slope * dT / 2) + gain - T * gain_slope,
        "s_J_kgK": at["s_J_kgK"][0] + (cp - cp_slope * edge[0]) * np.log(T / edge[0]) + cp_slope * dT - gain_slope,
    }


def sound_from_edge(evaluate: Evaluate, limits: Range, edge: tuple[Array, Array], T: Array, p: Array) -> Columns:
    """The sound speed at T in K and p in MPa, continued from the `edge`.

    W is a parabola in T, and a power of W is linear in p. The power, about 3, is the set's own.
    """

    def speed_and_scale(T: Array, p: Array, z: None) -> Columns:
        below, at, above = (evaluate(T, p + step, z)["speed_of_sound_m_s"] for step in (-STEP_MPA, 0, STEP_MPA))
        return {"speed": at, "scale": at * 2 * STEP_MPA / (above - below)}

    at = series_in_T(speed_and_scale, *edge, None)
    dT = T - edge[0]
    speed = parabola(at["speed"], dT)
    if limits.p_MPa[0] == limits.p_MPa[1]:
        return {"speed_of_sound_m_s": speed}
    # If W^m is linear in p, so is W / (dW/dp), with the slope m.
    isotherms, inner, outer = upper_third(limits)
    rise = speed_and_scale(isotherms, outer, None)["scale"] - speed_and_scale(isotherms, inner, None)["scale"]
    m = bounded(rise.sum() / (outer - inner).sum(), SOUND_POWER_BOUNDS)
    scale = at["scale"][0] * np.exp(dT * at["scale"][1] / at["scale"][0])
    factor = np.where(p == edge[1], 1, (1 + m * (p - edge[1]) / scale) ** (1 / m))
    return {"speed_of_sound_m_s": speed * factor}
