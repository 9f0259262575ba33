"""Density and heat capacity on the reference isobar."""

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.polynomials import horner, horner_slope, scaled_T


def density_and_slope(a: Array, scale: Values, T: Array) -> tuple[Array, Array]:
    t = scaled_T(scale, T)
    return horner(a, t), horner_slope(a, t) / scale["T_scale"]


def expansion(density: Array, slope: Array) -> Columns:
    return {"density_kg_m3": density, "alpha_p_1_K": -slope / density, "drho_dT_kg_m3K": slope}


def isobar(c: Values, T: Array, p: Array, z: None) -> Columns:
    """rho0 = sum of a[i] t^i in kg/m3, and cp0 = sum of c[i] t^i in J/(kg K). Either may be absent.

    Alkylbenzene fraction 3 of Abdullaev et al., whose table 1 has 0.8043 g/cm3 at 373.15 K:

    >>> import numpy as np
    >>> c = {"a": np.array([870.279, -0.663133, 2.19976e-5]), "T_ref": 273.15, "T_scale": 1.0}
    >>> isobar(c, np.array([373.15]), np.array([0.1]), None)["density_kg_m3"].round()
    array([804.])
    """
    columns = {}
    if "a" in c:
        density, slope = density_and_slope(c["a"], c, T)
        columns = expansion(density, slope)
        if "rho_273" in c:
            columns["alpha_273_1_K"] = -slope / c["rho_273"]
    if "c" in c:
        columns["cp_J_kgK"] = horner(c["c"], scaled_T(c, T))
    return columns
