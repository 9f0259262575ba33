"""Specific volume, sound speed and cp of a mixture on one isobar, and what follows from them.

Each is a function of composition as in `composition.py`, with tables `v`, `w` and `c`. Column n belongs to T_n(t).
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import added, chebyshev_derivative, chebyshev_rows
from sonotherm.models.equations.composition import (
    Summands,
    ideal_and_excess,
    of_pure_components,
    partial_molar_volumes,
    shares,
    summands,
    term_count,
    wanted_columns,
)
from sonotherm.models.equations.isobar import compression
from sonotherm.models.equations.mixture_joint import adiabatic
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.polynomials import scaled_T


def in_temperature(c: Values, stem: str, T: Array, p: Array, by_T: bool = False) -> Summands:
    """The tables with this stem at T in K and at p in MPa near the isobar, or their derivatives `by_T`."""
    count = max(term_count(c, stem), 2)
    rows = chebyshev_rows(scaled_T(c, T), count)
    change, change_by_T = compression(c, T, p)
    power = {"v": -1, "w": c.get("sound_ratio", 0), "c": 0}[stem]
    if by_T:
        rows = chebyshev_derivative(count, c["T_scale"], 1).T @ rows + power * change_by_T * rows
    return summands(c, stem, rows * np.exp(power * change))


def mixture_on_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The `columns` that the set's data allow, at T in K, p in MPa and the mole fractions z."""
    return columns_on_isobar(c, T, z, parts_on_isobar(c, T, p, z))


def parts_on_isobar(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """v with its slope in T, W and cp: of the mixture, and of each component if the ideal mixture is needed."""
    wanted = wanted_columns(c)
    parts = {}
    tables = {}
    if any(name.startswith("v_") for name in c):
        u = shares(c, "v", z)
        tables["v"], tables["v_T"] = in_temperature(c, "v", T, p), in_temperature(c, "v", T, p, by_T=True)
        parts["ideal_v"], parts["excess_v"] = ideal_and_excess(tables["v"], u)
        parts["v_T"] = added(list(ideal_and_excess(tables["v_T"], u)))
    if "w_1" in c:
        tables["speed"] = in_temperature(c, "w", T, p)
        parts["speed"] = added(list(ideal_and_excess(tables["speed"], shares(c, "w", z))))
    if "c_1" in c:
        tables["cp"] = in_temperature(c, "c", T, p)
        parts["ideal_cp"], parts["excess_cp"] = ideal_and_excess(tables["cp"], shares(c, "c", z))
    if "excess_kappa_S_1_MPa" in wanted or "excess_speed_of_sound_m_s" in wanted:
        for name, table in tables.items():
            parts |= {f"{name} of {i}": values for i, values in enumerate(of_pure_components(table))}
    if any(name.startswith("partial_") for name in wanted):
        parts |= partial_molar_volumes(c, tables["v"], u)
    return parts


def columns_on_isobar(c: Values, T: Array, z: Array, parts: Columns) -> Columns:
    """The wanted columns at T in K and the mole fractions z, from the `parts` of v, W and cp on the isobar."""
    mass = z @ molar_masses(c)
    columns = dict(parts)
    if "ideal_v" in parts:
        density = 1 / (parts["ideal_v"] + parts["excess_v"])
        columns["density_kg_m3"] = density
        alpha = density * parts["v_T"]
        columns["alpha_p_1_K"] = alpha
        columns["drho_dT_kg_m3K"] = -alpha * density
        columns["excess_volume_cm3_mol"] = 1000 * mass * parts["excess_v"]
    if "speed" in parts:
        speed = parts["speed"]
        columns["speed_of_sound_m_s"] = speed
    if "ideal_cp" in parts:
        cp = parts["ideal_cp"] + parts["excess_cp"]
        columns["cp_J_kgK"] = cp
        columns["excess_cp_J_molK"] = mass * parts["excess_cp"] / 1000
    if {"ideal_v", "speed"} <= parts.keys():
        kappa_S = 1e6 / (density * speed**2)
        columns["kappa_S_1_MPa"] = kappa_S
    if {"ideal_v", "speed", "ideal_cp"} <= parts.keys():
        kappa_T = kappa_S + 1e6 * T * alpha**2 / (density * cp)
        columns["kappa_T_1_MPa"] = kappa_T
        columns["cv_J_kgK"] = cp * kappa_S / kappa_T
    if "speed of 0" in parts:
        ideal_kappa_S, ideal_speed = ideal_mixture(T, shares(c, "v", z), parts)
        columns["excess_kappa_S_1_MPa"] = kappa_S - ideal_kappa_S
        columns["excess_speed_of_sound_m_s"] = speed - ideal_speed
    return {name: columns[name] for name in wanted_columns(c)}


def ideal_mixture(T: Array, u: Array, parts: Columns) -> tuple[Array, Array]:
    """kappa_S and the sound speed, after Benson and Kiyohara. What adds up is v, its slopes in T and p, and cp."""
    components = range(len(u))
    v, v_T, speed, cp = ([parts[f"{name} of {i}"] for i in components] for name in ("v", "v_T", "speed", "cp"))
    v_p = [-((v[i] / speed[i]) ** 2) - T * v_T[i] ** 2 / cp[i] for i in components]

    def mixed(pure: list[Array]) -> Array:
        return added([u[i] * pure[i] for i in components])

    return adiabatic(T, mixed(v), mixed(v_T), mixed(v_p), mixed(cp))
