"""Sound surfaces W(T, p), in m/s."""

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.polynomials import double_polynomial, horner, scaled_T


def sound_rational(c: Values, T: Array, p: Array, z: None) -> Columns:
    """1e6/W^2 = A + B/(C + p/100) + D/(E + p/100), with C, D and E polynomials in t."""
    t = scaled_T(c, T)
    q = p / 100
    slowness = c["A"] + c["B"] / (horner(c["C"], t) + q) + horner(c["D"], t) / (horner(c["E"], t) + q)
    return {"speed_of_sound_m_s": 1000 / slowness**0.5}


def sound_polynomial(c: Values, T: Array, p: Array, z: None) -> Columns:
    """W = sum of a[i, j] t^i q^j."""
    return {"speed_of_sound_m_s": double_polynomial(c, T, p)}


def sound_cubed(c: Values, T: Array, p: Array, z: None) -> Columns:
    """(W/1000)^3 = sum of a[i, j] t^i q^j."""
    return {"speed_of_sound_m_s": 1000 * double_polynomial(c, T, p) ** (1 / 3)}
