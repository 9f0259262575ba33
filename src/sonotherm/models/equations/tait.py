"""The Tait equation, rho = rho0 / (1 - C ln((B + p)/(B + p0))), with B and p in MPa."""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.isobar import density_and_slope
from sonotherm.models.equations.polynomials import horner, horner_slope, scaled_T


def reduced_T(c: Values, T: Array) -> Array:
    """The variable r of the polynomial B: Tc/T or T/Tc, as the constant `variable` says. T is in K."""
    return c["T_c"] / T if c["variable"] == "Tc/T" else T / c["T_c"]


def B_and_slope(b: Array, c: Values, T: Array) -> tuple[Array, Array]:
    """B = sum of b[i] r^i in MPa, and its slope in MPa/K, at T in K."""
    r = reduced_T(c, T)
    return horner(b, r), horner_slope(b, r) * r / (-T if c["variable"] == "Tc/T" else T)


def volume_ratio(C: Array, B: Array, p0: Array | float, p: Array) -> Array:
    """The ratio of the volume at p to that at p0, 1 - C ln((B + p)/(B + p0)). B, p0 and p are in MPa."""
    return 1 - C * np.log((B + p) / (B + p0))


def compressed(
    on_isobar: tuple[Array, Array], C: Array, B_of_T: tuple[Array, Array], p0: Array | float, p: Array
) -> Columns:
    """Density and its two derivatives, from rho0 and B, each paired with its slope in T."""
    rho0, rho0_slope = on_isobar
    B, B_slope = B_of_T
    ratio = volume_ratio(C, B, p0, p)
    return {
        "density_kg_m3": rho0 / ratio,
        "alpha_p_1_K": -rho0_slope / rho0 - C * B_slope * (1 / (B + p) - 1 / (B + p0)) / ratio,
        "kappa_T_1_MPa": C / ((B + p) * ratio),
    }


def tait(c: Values, T: Array, p: Array, z: None) -> Columns:
    """Density, alpha and kappa_T, with rho0 = sum of a[i] t^i and B = sum of b[i] r^i, where r is Tc/T or T/Tc."""
    return compressed(density_and_slope(c["a"], c, T), c["C"], B_and_slope(c["b"], c, T), c["p0"], p)


def tait_density(c: Values, T: Array, p: Array, z: None) -> Array:
    """The density of `tait` alone.

    1-Tridecene at 373.15 K and 60 MPa, 755.6 kg/m3 in table 4 of Khasanshin and Poddubskij:

    >>> c = {"a": np.array([455.499, 0.921293, -2.8976e-4]), "T_ref": 675.26, "T_scale": -1.0, "p0": 0.1}
    >>> c |= {"C": 0.088, "b": np.array([-96.713, 86.0139, -0.911]), "T_c": 675.26, "variable": "Tc/T"}
    >>> tait_density(c, np.array([373.15]), np.array([60.0]), None).round()
    array([756.])
    """
    B = horner(c["b"], reduced_T(c, T))
    return horner(c["a"], scaled_T(c, T)) / volume_ratio(c["C"], B, c["p0"], p)
