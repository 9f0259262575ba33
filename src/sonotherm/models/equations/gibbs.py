"""The integrated surface as one Gibbs function, so that all properties agree with each other."""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.polynomials import scaled_p, scaled_T


def chebyshev_rows(x: Array, count: int) -> Array:
    """The first `count` Chebyshev polynomials at x, one a row."""
    rows = np.empty((count, len(x)), x.dtype)
    rows[0], rows[1], twice = 1, x, 2 * x
    for k in range(2, count):
        np.multiply(twice, rows[k - 1], out=rows[k])
        rows[k] -= rows[k - 2]
    return rows


def chebyshev_derivative(count: int, scale: float) -> Array:
    """The matrix that takes Chebyshev coefficients to those of the derivative."""
    row, column = np.indices((count, count))
    return ((column > row) & ((column - row) % 2 == 1)) * column * np.where(row == 0, 1, 2) / scale


def gibbs_derivatives(c: Values, T: Array, p: Array, orders: list[tuple[int, int]]) -> list[Array]:
    """Derivatives of g in J/kg, K and Pa. Each order counts the derivatives in T and in p."""
    count_T, count_p = c["g"].shape[-2:]
    in_T, in_p = chebyshev_rows(scaled_T(c, T), count_T), chebyshev_rows(scaled_p(c, p), count_p)
    by_T = chebyshev_derivative(count_T, c["T_scale"])
    by_p = chebyshev_derivative(count_p, c["p_scale"] * 1e6)
    power = np.linalg.matrix_power
    tables = np.array([power(by_T, i) @ c["g"] @ power(by_p, j).T for i, j in orders])
    stacked, found = tables.reshape(-1, count_p), np.empty((*tables.shape[:-2], len(T)), np.result_type(tables, T))
    # A few hundred states at a time keep the products in the processor's cache.
    for start in range(0, len(T), 512):
        part = slice(start, start + 512)
        summed_over_p = (stacked @ in_p[:, part]).reshape(*tables.shape[:-1], -1)
        np.einsum("...in,in->...n", summed_over_p, in_T[:, part], out=found[..., part])
    return list(found)


def gibbs(c: Values, T: Array, p: Array, z: None) -> Columns:
    """g = sum of g[i, j] T_i(t) T_j(q), where T_k is the Chebyshev polynomial of degree k."""
    return from_gibbs_derivatives(T, gibbs_derivatives(c, T, p, [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]))


def from_gibbs_derivatives(T: Array, derivatives: list[Array]) -> Columns:
    g, g_T, v, g_TT, v_T, v_p = derivatives
    cp, kappa_T = -T * g_TT, -v_p / v
    kappa_S = kappa_T - T * v_T**2 / (v * cp)
    return {
        "speed_of_sound_m_s": np.sqrt(v / kappa_S),
        "density_kg_m3": 1 / v,
        "cp_J_kgK": cp,
        "cv_J_kgK": cp * kappa_S / kappa_T,
        "alpha_p_1_K": v_T / v,
        "kappa_T_1_MPa": kappa_T * 1e6,
        "kappa_S_1_MPa": kappa_S * 1e6,
        "h_J_kg": g - T * g_T,
        "s_J_kgK": -g_T,
    }


def gibbs_density(c: Values, T: Array, p: Array, z: None) -> Array:
    return 1 / gibbs_derivatives(c, T, p, [(0, 1)])[0]
