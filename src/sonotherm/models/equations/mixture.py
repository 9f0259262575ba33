"""Equations for a mixture; z holds the mole fractions. Components are numbered from 1."""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.isobar import density_and_slope, expansion
from sonotherm.models.equations.polynomials import horner, horner_slope, scaled_T
from sonotherm.models.equations.tait import B_and_slope, compressed, volume_ratio


def terms_named(c: Values, prefix: str) -> list[tuple[list[int], Array]]:
    """Coefficients such as `VE_1_2`, each with the indices of its components."""
    return [([int(n) - 1 for n in key.split("_")[1:]], c[key]) for key in c if key.startswith(prefix)]


def mixed_isobar(c: Values, T: Array, z: Array) -> tuple[tuple[Array, Array], list[Array], Array]:
    """rho0 with its slope, each component's molar volume, and the excess volume, both in cm3/mol."""
    mass = volume = slope = excess = 0 * T
    pure_volumes = []
    for i, component in enumerate(c["components"]):
        density, density_slope = density_and_slope(c[f"a_{i + 1}"], component, T)
        pure_volumes.append(1000 * component["M"] / density)
        mass = mass + z[:, i] * 1000 * component["M"]
        volume = volume + z[:, i] * pure_volumes[i]
        slope = slope - z[:, i] * pure_volumes[i] * density_slope / density
    t = scaled_T(c, T)
    for (i, j), table in terms_named(c, "VE_"):
        for k, row in enumerate(table):
            weight = z[:, i] * z[:, j] * (z[:, i] - z[:, j]) ** k
            excess = excess + weight * horner(row, t)
            slope = slope + weight * horner_slope(row, t) / c["T_scale"]
    volume = volume + excess
    return (mass / volume, -mass * slope / volume**2), pure_volumes, excess


def excess_column(c: Values, excess: Array) -> Columns:
    """Without the density of every pure component, an excess over them means nothing."""
    return {"excess_volume_cm3_mol": excess} if c["pure_components_known"] else {}


def mixture_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """rho0 = sum(x M) / (VE + sum(x M / rho0_i)), with a Redlich-Kister VE for each pair."""
    on_isobar, _, excess = mixed_isobar(c, T, z)
    return expansion(*on_isobar) | excess_column(c, excess)


def mixture_tait(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """C = sum(x C_i), and B = sum(x B_i) plus terms k (product of x) (sum of |B_i - B_j|)."""
    on_isobar, pure_volumes, _ = mixed_isobar(c, T, z)
    B_each = []
    mass = C = p0 = B = B_slope = ideal_volume = 0 * T
    for i, component in enumerate(c["components"]):
        x, own_C = z[:, i], c[f"C_{i + 1}"]
        B_each.append(B_and_slope(c[f"b_{i + 1}"], component, T))
        mass, C, p0 = mass + x * 1000 * component["M"], C + x * own_C, p0 + x * component["p0"]
        B, B_slope = B + x * B_each[i][0], B_slope + x * B_each[i][1]
        ideal_volume = ideal_volume + x * pure_volumes[i] * volume_ratio(own_C, B_each[i][0], component["p0"], p)
    for members, k in terms_named(c, "k_"):
        for i, j in [(i, j) for i in members for j in members if i < j]:
            gap, gap_slope = B_each[i][0] - B_each[j][0], B_each[i][1] - B_each[j][1]
            weight = k * z[:, members].prod(axis=1) * np.sign(gap.real)
            B, B_slope = B + weight * gap, B_slope + weight * gap_slope
    columns = compressed(on_isobar, C, (B, B_slope), p0, p)
    return columns | excess_column(c, mass / columns["density_kg_m3"] - ideal_volume)
