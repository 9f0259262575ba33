"""Equations for a mixture; z holds the mole fractions. Components are numbered from 1."""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.isobar import density_and_slope
from sonotherm.models.equations.mixing import mixing_sum, terms_named
from sonotherm.models.equations.tait import B_and_slope, compressed, volume_ratio


def mixed_isobar(c: Values, T: Array, z: Array) -> tuple[tuple[Array, Array], list[Array], Array]:
    """rho0 with its slope, each component's molar volume, and the excess volume, both in cm3/mol."""
    mass = volume = slope = 0 * T
    pure_volumes = []
    for i, component in enumerate(c["components"]):
        density, density_slope = density_and_slope(c[f"a_{i + 1}"], component, T)
        pure_volumes.append(1000 * component["M"] / density)
        mass = mass + z[:, i] * 1000 * component["M"]
        volume = volume + z[:, i] * pure_volumes[i]
        slope = slope - z[:, i] * pure_volumes[i] * density_slope / density
    excess, excess_slope = mixing_sum(c, "VE", T, z)
    volume, slope = volume + excess, slope + excess_slope
    return (mass / volume, -mass * slope / volume**2), pure_volumes, excess


def excess_column(c: Values, excess: Array) -> Columns:
    """The column of the excess volume in cm3/mol; or no column, unless the density of every pure component is known."""
    return {"excess_volume_cm3_mol": excess} if c["pure_components_known"] else {}


def mixed_compression(c: Values, T: Array, z: Array) -> tuple[Array, Array, tuple[Array, Array], list[Array]]:
    """C, p0, B with its slope in T, and each component's own B.

    C = sum(x C_i), and B = sum(x B_i) plus terms k (product of x) (sum of |B_i - B_j|). Far from ideal mixing,
    the Redlich-Kister sums `dC` and `dlnB` are added to C and to ln B.
    """
    B_each = []
    C = p0 = B = B_slope = 0 * T
    for i, component in enumerate(c["components"]):
        x = z[:, i]
        B_each.append(B_and_slope(c[f"b_{i + 1}"], component, T))
        C = C + x * c[f"C_{i + 1}"]
        p0 = p0 + x * component["p0"]
        B, B_slope = B + x * B_each[i][0], B_slope + x * B_each[i][1]
    for members, k in terms_named(c, "k_"):
        for i, j in [(i, j) for i in members for j in members if i < j]:
            gap, gap_slope = B_each[i][0] - B_each[j][0], B_each[i][1] - B_each[j][1]
            weight = k * z[:, members].prod(axis=1) * np.sign(gap.real)
            B, B_slope = B + weight * gap, B_slope + weight * gap_slope
    change, change_slope = mixing_sum(c, "dlnB", T, z)
    B, B_slope = B * np.exp(change), (B_slope + B * change_slope) * np.exp(change)
    return C + mixing_sum(c, "dC", T, z)[0], p0, (B, B_slope), [B for B, _ in B_each]


def mixture_tait(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The Tait equation, with the rho0 of `mixed_isobar`."""
    on_isobar, pure_volumes, _ = mixed_isobar(c, T, z)
    C, p0, B, B_each = mixed_compression(c, T, z)
    mass = ideal_volume = 0 * T
    for i, component in enumerate(c["components"]):
        ratio = volume_ratio(c[f"C_{i + 1}"], B_each[i], component["p0"], p)
        mass = mass + z[:, i] * 1000 * component["M"]
        ideal_volume = ideal_volume + z[:, i] * pure_volumes[i] * ratio
    columns = compressed(on_isobar, C, B, p0, p)
    return columns | excess_column(c, mass / columns["density_kg_m3"] - ideal_volume)
