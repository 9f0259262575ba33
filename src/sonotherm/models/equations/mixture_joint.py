"""One Gibbs function of T, p and composition: that of `joint.py`, with each coefficient a function of composition.

Column n of a table of the volume belongs to T_i(t) T_j(q), where (i, j) runs through (0, 0), (1, 0), (0, 1), (2, 0),
(1, 1) and so on. A set gives the `columns` that its data determine. Without tables of cp, it is a volume alone.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import added, chebyshev_rows
from sonotherm.models.equations.composition import (
    ideal_and_excess,
    partial_molar_volumes,
    shares,
    summands,
    term_count,
    terms_of,
    wanted_columns,
)
from sonotherm.models.equations.joint import joint_terms, scaled_log
from sonotherm.models.equations.mixing import exponents
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.polynomials import scaled_T


def volume_terms(c: Values, T: Array, p: Array) -> Array:
    """The terms T_i(t) T_j(q) of the specific volume (down) at each state (across). T is in K and p in MPa."""
    i, j = np.transpose(exponents(2, term_count(c, "v")))
    in_T = chebyshev_rows(scaled_T(c, T), max(i.max() + 1, len(c["B"])))
    q = scaled_log(c, p + np.array(c["B"]) @ in_T[: len(c["B"])])
    return in_T[i] * chebyshev_rows(q, max(j.max() + 1, 2))[j]


def derivative_terms(c: Values, T: Array, p: Array) -> list[Array]:
    """What the terms of the volume (down) add to the derivatives of g by TT, Tp and pp, in J/kg, K and Pa."""
    i, j = np.transpose(exponents(2, term_count(c, "v")))
    in_T, in_p = joint_terms(c, T, p, max(i.max() + 1, 3), max(j.max() + 1, 2))
    return [added([in_T[order][i] * rows[j] for order, rows in parts.items()]) for parts in in_p[3:]]


def adiabatic(T: Array, v: Array, v_T: Array, v_p: Array, cp: Array) -> tuple[Array, Array]:
    """kappa_S in 1/MPa, and the sound speed. v is in m3/kg, and its slopes are per K and per Pa."""
    kappa_S = -(v_p + T * v_T**2 / cp) / v
    return 1e6 * kappa_S, np.sqrt(v / kappa_S)


def mixture_joint(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The wanted columns of a mixture at T in K, p in MPa and the mole fractions z."""
    return columns_under_pressure(c, T, z, parts_under_pressure(c, T, p, z))


def parts_under_pressure(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The ideal and the excess part of v, of its slopes and of cp, as far as the wanted columns need them.

    The ideal mixture is that of Benson and Kiyohara: what adds up is g, and with it all of these.
    """
    wanted = wanted_columns(c)
    u = shares(c, "v", z)
    parts = {}
    volumes = summands(c, "v", volume_terms(c, T, p))
    terms = terms_of(volumes, u)
    parts["ideal_v"], parts["excess_v"] = ideal_and_excess(volumes, u, terms)
    if any(name.startswith("partial_") for name in wanted):
        parts |= partial_molar_volumes(c, volumes, u)
    if set(wanted) <= {"density_kg_m3", "excess_volume_cm3_mol", *parts}:
        return parts

    by_TT, by_Tp, by_pp = derivative_terms(c, T, p)
    parts["ideal_v_T"], parts["excess_v_T"] = ideal_and_excess(summands(c, "v", by_Tp), u, terms)
    parts["ideal_v_p"], parts["excess_v_p"] = ideal_and_excess(summands(c, "v", by_pp), u, terms)
    if "c_1" in c:
        in_T = chebyshev_rows(scaled_T(c, T), max(term_count(c, "c"), 2))
        ideal_at_reference, excess_at_reference = ideal_and_excess(summands(c, "c", in_T), u)
        ideal_g_TT, excess_g_TT = ideal_and_excess(summands(c, "v", by_TT), u, terms)
        parts["ideal_cp"] = ideal_at_reference - T * ideal_g_TT
        parts["excess_cp"] = excess_at_reference - T * excess_g_TT
    return parts


def columns_under_pressure(c: Values, T: Array, z: Array, parts: Columns) -> Columns:
    """The wanted columns at T in K and the mole fractions z, from the ideal and excess `parts` of v and cp."""
    mass = z @ molar_masses(c)
    v = parts["ideal_v"] + parts["excess_v"]
    columns = parts | {"density_kg_m3": 1 / v, "excess_volume_cm3_mol": 1000 * mass * parts["excess_v"]}
    if "ideal_v_T" in parts:
        v_T = parts["ideal_v_T"] + parts["excess_v_T"]
        v_p = parts["ideal_v_p"] + parts["excess_v_p"]
        columns |= {"alpha_p_1_K": v_T / v, "kappa_T_1_MPa": -1e6 * v_p / v}
    if "ideal_cp" in parts:
        cp = parts["ideal_cp"] + parts["excess_cp"]
        kappa_S, speed = adiabatic(T, v, v_T, v_p, cp)
        ideal_kappa_S, ideal_speed = adiabatic(T, *(parts[f"ideal_{name}"] for name in ("v", "v_T", "v_p", "cp")))
        columns |= {
            "speed_of_sound_m_s": speed,
            "kappa_S_1_MPa": kappa_S,
            "cp_J_kgK": cp,
            "cv_J_kgK": cp * kappa_S / columns["kappa_T_1_MPa"],
            "excess_kappa_S_1_MPa": kappa_S - ideal_kappa_S,
            "excess_speed_of_sound_m_s": speed - ideal_speed,
            "excess_cp_J_molK": mass * parts["excess_cp"] / 1000,
        }
    return {name: columns[name] for name in wanted_columns(c)}
