"""Polynomials in scaled temperature and pressure."""

import numpy as np

from sonotherm.models.arrays import Array, Values


def horner(coefficients: Array, x: Array) -> Array:
    """Sum of coefficients[i] x^i."""
    if len(coefficients) == 1:
        return coefficients[0] + 0 * x
    total = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    total += coefficients[0]
    return total


def horner_slope(coefficients: Array, x: Array) -> Array:
    """Derivative of `horner` with respect to x."""
    if len(coefficients) == 1:
        return 0 * x
    return horner(coefficients[1:] * np.arange(1, len(coefficients)), x)


def scaled_T(c: Values, T: Array) -> Array:
    """The variable t = (T - T_ref)/T_scale, for T in K."""
    return (T - c["T_ref"]) / c["T_scale"]


def scaled_p(c: Values, p: Array) -> Array:
    """The variable q = (p - p_ref)/p_scale, for p in MPa."""
    return (p - c["p_ref"]) / c["p_scale"]


def double_polynomial(c: Values, T: Array, p: Array) -> Array:
    """Sum of a[i, j] t^i q^j."""
    t = scaled_T(c, T)
    in_T = np.vander(t, c["a"].shape[0], increasing=True) @ c["a"]
    return horner(in_T.T, scaled_p(c, p))
