"""The integrated surface as one Gibbs function, so that all properties agree with each other."""

from collections.abc import Callable

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equation import Linear
from sonotherm.models.equations.chebyshev import (
    chebyshev_derivative,
    chebyshev_in_powers,
    chebyshev_rows,
    differentiated,
    power_rows,
    times_rows,
)
from sonotherm.models.equations.polynomials import scaled_p, scaled_T


def gibbs_derivatives(c: Values, T: Array, p: Array, orders: list[tuple[int, int]]) -> list[Array]:
    """Derivatives of g in J/kg, K and Pa. Each order counts the derivatives in T and in p."""
    count_T, count_p = c["g"].shape[-2:]
    in_T = [power_rows(scaled_T(c, T), count_T)]
    in_p = chebyshev_rows(scaled_p(c, p), count_p)
    for order in range(max(i for i, _ in orders)):
        in_T.append(differentiated(in_T[-1], c["T_scale"], order + 1))
    table = chebyshev_in_powers(count_T).T @ c["g"]
    by_p = {j: chebyshev_derivative(count_p, c["p_scale"] * 1e6, j) for _, j in orders}
    summed_over_p = {j: times_rows(table @ matrix.T, in_p) for j, matrix in by_p.items()}
    return [np.einsum("...in,in->...n", summed_over_p[j][..., i:, :], in_T[i]) for i, j in orders]


def gibbs(c: Values, T: Array, p: Array, z: None) -> Columns:
    """All properties from g = sum of g[i, j] T_i(t) T_j(q), where T_k is the Chebyshev polynomial of degree k."""
    return from_gibbs_derivatives(T, derivatives_of_gibbs(c, T, p))


def derivatives_of_gibbs(c: Values, T: Array, p: Array, z: None = None) -> list[Array]:
    """g and its derivatives by T, p, TT, Tp and pp, in J/kg, K and Pa. The argument p is in MPa."""
    return gibbs_derivatives(c, T, p, [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)])


def from_gibbs_derivatives(T: Array, derivatives: list[Array]) -> Columns:
    """All properties at T, in K, from g and its derivatives by T, p, TT, Tp and pp, in J/kg, K and Pa."""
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
    """The density in kg/m3, which is 1/(dg/dp), at T in K and p in MPa."""
    return 1 / gibbs_derivatives(c, T, p, [(0, 1)])[0]


def in_two_steps(derivatives: Callable[..., list[Array]], density: Callable[..., Array]) -> Linear:
    """The `Linear` form of a Gibbs function.

    g and its five derivatives are linear in the coefficients. The density alone needs only one of them.
    """

    def parts(c: Values, *states: Array) -> Columns:
        if c.get("only") == "density_kg_m3":
            return {"v": 1 / density(c, *states)}
        return dict(zip(("g", "g_T", "v", "g_TT", "v_T", "v_p"), derivatives(c, *states), strict=True))

    def columns(c: Values, T: Array, z: Array | None, parts: Columns) -> Columns:
        if c.get("only") == "density_kg_m3":
            return {"density_kg_m3": 1 / parts["v"]}
        return from_gibbs_derivatives(T, list(parts.values()))

    return Linear(parts, columns)
