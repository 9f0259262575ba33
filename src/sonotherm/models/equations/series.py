"""Equations for a homologous series; z holds the carbon numbers N."""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.isobar import density_and_slope, expansion
from sonotherm.models.equations.polynomials import horner, horner_slope, scaled_T
from sonotherm.models.equations.tait import B_and_slope, compressed


def critical_temperature(c: Values, N: Array | int) -> Array:
    """Tc in K of the member with N carbon atoms, as the sum of T_c_of_N[k] N^(-k/2)."""
    return horner(np.array(c["T_c_of_N"]), np.asarray(N) ** -0.5)


def series_B(c: Values, T: Array, N: Array) -> tuple[Array, Array]:
    """B = b0 + b1 (Tc/T) + b2 (Tc/T)^2 + b_N N and its slope, with Tc a polynomial in N^(-1/2)."""
    B, slope = B_and_slope(c["b"], {"T_c": critical_temperature(c, N), "variable": c["variable"]}, T)
    return B + c["b_N"] * N, slope


def series_tait(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The columns of a Tait equation with one C and one B(T, N) for all members, and each member's own rho0."""
    rho0, slope = np.full((2, len(T)), np.nan, dtype=np.result_type(c["C"], T))
    for carbons, scale in c["members"].items():
        rows = z == int(carbons)
        if rows.any():
            rho0[rows], slope[rows] = density_and_slope(c[f"a_{carbons}"], scale, T[rows])
    return compressed((rho0, slope), c["C"], series_B(c, T, z), c["p0"], p)


def in_N_and_T(table: Array, t: Array, N: Array) -> tuple[Array, Array]:
    """Sum of table[k, i] N^(1 - k) t^i, and its derivative with respect to t."""
    value = horner(np.array([horner(row, t) for row in table]), 1 / N)
    slope = horner(np.array([horner_slope(row, t) for row in table]), 1 / N)
    return N * value, N * slope


def series_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """Molar volume V in cm3/mol and, if present, molar cp in J/(mol K); M = M[0] + M[1] N in g/mol."""
    t = scaled_T(c, T)
    mass = 1000 * (c["M"][0] + c["M"][1] * z)
    volume, volume_slope = in_N_and_T(c["V"], t, z)
    columns = expansion(mass / volume, -mass * volume_slope / (volume**2 * c["T_scale"]))
    if "Cp" in c:
        columns["cp_J_kgK"] = 1e6 * in_N_and_T(c["Cp"], t, z)[0] / mass
    return columns
