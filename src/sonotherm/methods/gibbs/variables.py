"""The scaled variables t and q of a Gibbs function. A liquid is nearly linear in q, which is ln(p + B)."""

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.models.arrays import Array
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import scaling
from sonotherm.models.properties import PROPERTIES
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, pressure_limits

_LEAST_X_MPA = 5.0


def variables_with(T: Array, B: Array, limits: Range, scales: Entry | None = None) -> Entry:
    """The constants of t and q, from rough values of B, in MPa, at temperatures across the range.

    `scales` are those of t, if they are not to be the range's.
    """
    constants = dict(scales or scaling("T", *limits.T_K))
    t = scaled_T(constants, T)
    low, high = pressure_limits(limits, T)
    shift = chebyshev.chebfit(t, np.maximum(B, 2 * _LEAST_X_MPA - low), 2)
    shift[0] += max(_LEAST_X_MPA - (chebyshev.chebval(t, shift) + low).min(), 0)
    shift = shift.round(2)
    B = chebyshev.chebval(t, shift)
    constants |= scaling("q", np.log(B + low).min(), np.log(B + high).max())
    # The isobar on which cp is a polynomial must stay in the liquid at every temperature.
    p_ref = round(float(max(low.max(), np.median(high))), 2)
    return constants | {"B": shift.tolist(), "p_ref": p_ref, "zero_T": constants["T_ref"], "zero_p": p_ref}


def rough_bulk_modulus(column: str, values: Array, density: float) -> Array:
    """The isothermal bulk modulus, in MPa, that values of a property roughly imply at a density in kg/m3."""
    modulus = PROPERTIES[column].bulk_modulus
    assert modulus
    return np.asarray(modulus(values, density))
