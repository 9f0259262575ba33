"""Density, heat capacity and sound speed on the reference isobar, and what follows from them."""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.polynomials import horner, horner_slope, scaled_T


def density_and_slope(a: Array, scale: Values, T: Array) -> tuple[Array, Array]:
    """The density, sum of a[i] t^i in kg/m3, and its slope in kg/(m3 K), at T in K."""
    t = scaled_T(scale, T)
    return horner(a, t), horner_slope(a, t) / scale["T_scale"]


def expansion(density: Array, slope: Array) -> Columns:
    """The columns of density, thermal expansivity and slope, from a density in kg/m3 and its slope in kg/(m3 K)."""
    return {"density_kg_m3": density, "alpha_p_1_K": -slope / density, "drho_dT_kg_m3K": slope}


def compression(c: Values, T: Array, p: Array) -> tuple[Array | float, Array | float]:
    """ln(rho/rho0) at T in K and at p in MPa near the isobar, and its slope in 1/K. A set may have no such term.

    It is kappa (p - p_isobar), with kappa = kappa_ref exp(kappa_growth (T - T_ref)). The logarithm of the sound speed
    changes `sound_ratio` times as much.
    """
    if "p_isobar" not in c:
        return 0.0, 0.0
    change = c["kappa_ref"] * np.exp(c["kappa_growth"] * (T - c["T_ref"])) * (p - c["p_isobar"])
    return change, c["kappa_growth"] * change


def isobar(c: Values, T: Array, p: Array, z: None) -> Columns:
    """rho0 = sum of a[i] t^i in kg/m3, cp0 = sum of c[i] t^i in J/(kg K), and W0 = sum of w[i] t^i in m/s.

    Any of them may be absent. A density of one term is that of one isotherm, and has no slope. Then
    kappa_S = 1/(rho W^2), kappa_T = kappa_S + T alpha^2/(rho cp), and cv = cp kappa_S/kappa_T. The constant `omitted`
    lists those whose inputs were not measured at any common temperature.

    Alkylbenzene fraction 3 of Abdullaev et al., whose table 1 has 0.8043 g/cm3 at 373.15 K:

    >>> c = {"a": np.array([870.279, -0.663133, 2.19976e-5]), "T_ref": 273.15, "T_scale": 1.0}
    >>> isobar(c, np.array([373.15]), np.array([0.1]), None)["density_kg_m3"].round()
    array([804.])
    """
    columns = {}
    change, change_by_T = compression(c, T, p)
    if "a" in c:
        density, slope = density_and_slope(c["a"], c, T)
        density, slope = density * np.exp(change), (slope + density * change_by_T) * np.exp(change)
        columns = expansion(density, slope) if len(c["a"]) > 1 else {"density_kg_m3": density}
        if "rho_273" in c:
            columns["alpha_273_1_K"] = -slope / c["rho_273"]
    if "c" in c:
        columns["cp_J_kgK"] = horner(c["c"], scaled_T(c, T))
    if "w" in c:
        speed = horner(c["w"], scaled_T(c, T)) * np.exp(c.get("sound_ratio", 0) * change)
        columns["speed_of_sound_m_s"] = speed
    if "a" in c and "w" in c:
        kappa_S = 1e6 / (density * speed**2)
        columns["kappa_S_1_MPa"] = kappa_S
        if "c" in c and "alpha_p_1_K" in columns:
            cp = columns["cp_J_kgK"]
            kappa_T = kappa_S + 1e6 * T * columns["alpha_p_1_K"] ** 2 / (density * cp)
            columns["kappa_T_1_MPa"] = kappa_T
            columns["cv_J_kgK"] = cp * kappa_S / kappa_T
    return {name: values for name, values in columns.items() if name not in c.get("omitted", ())}
