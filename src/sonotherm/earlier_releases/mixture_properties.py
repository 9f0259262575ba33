"""Density, sound speed and cp of a mixture on one isobar, and what follows from them.

Molar volume V (cm3/mol), sound speed W and molar heat capacity Cp (J/(mol K)) are each either the mole-fraction mean
of the pure components plus Redlich-Kister terms, or a polynomial over the measured compositions.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.mixing import exponents, local_variables, mixing_sum, monomials, table_sum
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.polynomials import horner, horner_slope, scaled_T

# For each property, the stems of the pure components' coefficients and of the Redlich-Kister tables.
STEMS = {"V": ("a", "VE"), "W": ("w", "dW"), "Cp": ("c", "CpE")}


def pure_values(c: Values, stem: str, T: Array) -> tuple[Array, Array]:
    """V, W or Cp of each component (down), and the slopes in T."""
    values = []
    slopes = []
    for i, (component, M) in enumerate(zip(c["components"], molar_masses(c), strict=True)):
        coefficients = c[f"{STEMS[stem][0]}_{i + 1}"]
        t = scaled_T(component, T)
        value = horner(coefficients, t)
        slope = horner_slope(coefficients, t) / component["T_scale"]
        if stem == "V":
            value, slope = 1000 * M / value, -1000 * M * slope / value**2
        elif stem == "Cp":
            value, slope = M * value / 1000, M * slope / 1000
        values.append(value)
        slopes.append(slope)
    return np.array(values), np.array(slopes)


def local_terms(c: Values, stem: str, z: Array) -> Array:
    """Return the monomials in the scaled composition for `stem`, at mole fractions `z`; NaN far from the data."""
    s = local_variables(c, stem, z)
    return monomials(s[:, : c[f"dimensions_{stem}"]], len(c[stem])) + 0 * s[:, 0]


def mixed_value(c: Values, stem: str, T: Array, z: Array) -> tuple[Array, Array]:
    """V, W or Cp of the mixture, and its slope in T."""
    if stem in c:
        return table_sum(c, c[stem], local_terms(c, stem, z), T)
    values, slopes = pure_values(c, stem, T)
    excess, slope = mixing_sum(c, STEMS[stem][1], T, z)
    return (z.T * values).sum(axis=0) + excess, (z.T * slopes).sum(axis=0) + slope


def partial_volumes(c: Values, T: Array, z: Array) -> list[Array]:
    """The change of the whole volume with the amount of each component."""
    if "V" not in c:
        step = 1e-5
        volumes = []
        for pure, unit in zip(pure_values(c, "V", T)[0], np.eye(z.shape[1]), strict=True):
            more, less = ((1 + n) * mixing_sum(c, "VE", T, (z + n * unit) / (1 + n))[0] for n in (step, -step))
            volumes.append(pure + (more - less) / (2 * step))
        return volumes
    s = local_variables(c, "V", z)
    axes = np.array(c["axes_V"])
    powers = np.array(exponents(len(axes), len(c["V"])))
    gradient = 0 * z.T
    for axis, unit in zip(axes, np.eye(len(axes), dtype=int), strict=True):
        terms = np.array([(e @ unit) * (s ** np.maximum(e - unit, 0)).prod(axis=1) for e in powers])
        gradient = gradient + axis[:, None] * table_sum(c, c["V"], terms, T)[0]
    return list(mixed_value(c, "V", T, z)[0] + gradient - (z.T * gradient).sum(axis=0))


def ideal_compression(c: Values, T: Array, z: Array) -> tuple[Array, Array]:
    """kappa_S in 1/MPa and the sound speed of the ideal mixture, after Benson and Kiyohara.

    What adds up is the volume, its slopes in T and in p at constant T, and Cp. kappa_S itself does not.
    """
    V, by_T = pure_values(c, "V", T)
    W = pure_values(c, "W", T)[0]
    Cp = pure_values(c, "Cp", T)[0]
    masses = molar_masses(c)
    by_p = 1000 * V**2 / (masses[:, None] * W**2) + T * by_T**2 / Cp
    volume, by_T, by_p, Cp = ((z.T * values).sum(axis=0) for values in (V, by_T, by_p, Cp))
    kappa_S = (by_p - T * by_T**2 / Cp) / volume
    return kappa_S, np.sqrt(1000 * volume / (z @ masses * kappa_S))


def mixture_properties(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The `columns` that the set's data allow."""
    wanted = c["columns"]
    mass = z @ molar_masses(c)
    if c.get("only") in ("density_kg_m3", "speed_of_sound_m_s", "cp_J_kgK", "excess_volume_cm3_mol"):
        wanted = [name for name in wanted if name == c["only"]]
    columns: Columns = {}
    if "density_kg_m3" in wanted:
        V, slope = mixed_value(c, "V", T, z)
        density = 1000 * mass / V
        alpha = slope / V
        columns |= {"density_kg_m3": density, "alpha_p_1_K": alpha, "drho_dT_kg_m3K": -alpha * density}
    if "speed_of_sound_m_s" in wanted:
        W = mixed_value(c, "W", T, z)[0]
        columns["speed_of_sound_m_s"] = W
    if "cp_J_kgK" in wanted:
        cp = 1000 * mixed_value(c, "Cp", T, z)[0] / mass
        columns["cp_J_kgK"] = cp
    if "kappa_S_1_MPa" in wanted:
        kappa_S = 1e6 / (density * W**2)
        columns["kappa_S_1_MPa"] = kappa_S
    if "kappa_T_1_MPa" in wanted:
        kappa_T = kappa_S + 1e6 * T * alpha**2 / (density * cp)
        columns |= {"kappa_T_1_MPa": kappa_T, "cv_J_kgK": cp * kappa_S / kappa_T}
    for name, stem in (("excess_volume_cm3_mol", "VE"), ("excess_cp_J_molK", "CpE")):
        if name in wanted:
            columns[name] = mixing_sum(c, stem, T, z)[0]
    if "excess_kappa_S_1_MPa" in wanted:
        ideal_kappa_S, ideal_W = ideal_compression(c, T, z)
        columns |= {"excess_kappa_S_1_MPa": kappa_S - ideal_kappa_S, "excess_speed_of_sound_m_s": W - ideal_W}
    if "partial_volume_1_cm3_mol" in wanted:
        columns |= {f"partial_volume_{i + 1}_cm3_mol": volume for i, volume in enumerate(partial_volumes(c, T, z))}
    return {name: columns[name] for name in wanted}
