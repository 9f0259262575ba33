"""One Gibbs function in T and ln(p + B), which follows a liquid far more closely than a polynomial in p.

    v = sum of v[i, j] T_i(t) T_j(q)        q = (ln(p + B(T)) - q_ref)/q_scale
    g = G(T) + the integral of v from p_ref to p

The terms j = 0 and 1 alone are the Tait equation. G follows from cp at p_ref, which is the sum of c[k] T_k(t).
The coefficients may have a leading axis of cases.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.gibbs import chebyshev_derivative, chebyshev_rows, from_gibbs_derivatives
from sonotherm.models.equations.polynomials import scaled_T

# Gauss-Legendre nodes and weights on 0..1, which integrate these terms to rounding error.
QUADRATURE = tuple(((np.polynomial.legendre.leggauss(14) + np.array([[1], [0]])) / 2).tolist())


def with_derivatives(x: Array, count: int, scale: float) -> list[Array]:
    """Chebyshev polynomials (down) at x (across), and their first two derivatives with respect to x times `scale`."""
    rows, derivative = chebyshev_rows(x, count), chebyshev_derivative(count, scale).T
    return [rows, derivative @ rows, derivative @ derivative @ rows]


def log_rows(c: Values, log_x: Array, count: int) -> Array:
    return chebyshev_rows((log_x - c["q_ref"]) / c["q_scale"], count)


def joint_terms(
    c: Values, T: Array, p: Array, count_T: int, count_p: int
) -> tuple[list[Array], list[dict[int, Array]]]:
    """The terms in T with two derivatives, and what multiplies each of the three in g - G and in its derivatives.

    Those are by T, p, TT, Tp and pp, in J/kg, K and Pa.
    """
    B, B_T, B_TT = (np.dot(c["B"], rows) for rows in with_derivatives(scaled_T(c, T), len(c["B"]), c["T_scale"]))
    x, x_ref, derivative = p + B, c["p_ref"] + B, chebyshev_derivative(count_p, c["q_scale"]).T
    start, span = np.log(x_ref), np.log(x / x_ref)
    here, there = log_rows(c, start + span, count_p), log_rows(c, start, count_p)
    slope, rise = derivative @ here / x, 1e6 * (here - there)
    work = sum(
        1e6 * weight * span * np.exp(start + node * span) * log_rows(c, start + node * span, count_p)
        for node, weight in zip(*QUADRATURE, strict=True)
    )
    bend = 1e6 * (slope - derivative @ there / x_ref) * B_T**2 + rise * B_TT
    return with_derivatives(scaled_T(c, T), count_T, c["T_scale"]), [
        {0: work},
        {0: rise * B_T, 1: work},
        {0: here},
        {0: bend, 1: 2 * rise * B_T, 2: work},
        {0: slope * B_T, 1: here},
        {0: 1e-6 * slope},
    ]


def joint(c: Values, T: Array, p: Array, z: None) -> Columns:
    """h and s are zero at (zero_T, zero_p), which is evaluated as one more state."""
    T, p, count = np.append(T, c["zero_T"]), np.append(p, c["zero_p"]), c["c"].shape[-1]
    in_T, factors = joint_terms(c, T, p, *c["v"].shape[-2:])
    summed = [c["v"].swapaxes(-1, -2) @ rows for rows in in_T]
    g, g_T, v, g_TT, v_T, v_p = (
        np.sum([np.einsum("...jn,jn->...n", summed[k], rows) for k, rows in parts.items()], axis=0) for parts in factors
    )
    enthalpy = entropy = 0
    for node, weight in zip(*QUADRATURE, strict=True):
        between = T[-1] + node * (T - T[-1])
        heat = weight * (T - T[-1]) * chebyshev_rows(scaled_T(c, between), count)
        enthalpy, entropy = enthalpy + heat, entropy + heat / between
    g = g - g[..., -1:] - g_T[..., -1:] * (T - T[-1]) + c["c"] @ (enthalpy - T * entropy)
    g_T = g_T - g_T[..., -1:] - c["c"] @ entropy
    g_TT = g_TT - c["c"] @ chebyshev_rows(scaled_T(c, T), count) / T
    return from_gibbs_derivatives(T[:-1], [values[..., :-1] for values in (g, g_T, v, g_TT, v_T, v_p)])


def joint_density(c: Values, T: Array, p: Array, z: None) -> Array:
    t, (count_T, count_p) = scaled_T(c, T), c["v"].shape
    in_p = log_rows(c, np.log(p + np.dot(c["B"], chebyshev_rows(t, len(c["B"])))), count_p)
    return 1 / np.einsum("in,in->n", c["v"] @ in_p, chebyshev_rows(t, count_T))
