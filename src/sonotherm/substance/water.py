"""Liquid water by IAPWS-95, and the limiting law of Debye and Hückel in it."""

from functools import lru_cache

import numpy as np
from scipy.constants import N_A, R, e, epsilon_0, k

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.substance import Substance

_CAS = "7732-18-5"
# The osmotic slope A_phi is this times the root of the density in kg/m3, over (permittivity T/K)^(3/2).
_OF_OSMOTIC_SLOPE = np.sqrt(2 * np.pi * N_A) * (e**2 / (4 * np.pi * epsilon_0 * k)) ** 1.5 / 3
_STEP_MPA = 0.1


def is_water(substance: Substance) -> bool:
    """Whether the substance is ordinary water."""
    return bool((identity := substance.identity) and identity.cas == _CAS)


def water_properties(T: Array, p: Array) -> Columns:
    """The density, the sound speed and cp at T in K and p in MPa. Below the vapour pressure, they are those at it."""
    values = np.array([_properties(*state) for state in zip(T.tolist(), p.tolist(), strict=True)]).reshape(-1, 3)
    return dict(zip((col.DENSITY, col.SOUND, col.CP), values.T, strict=True))


def debye_hueckel_slope(T: Array, p: Array) -> Array:
    """A_V = -4 R T dA_phi/dp in cm3 kg^(1/2)/mol^(3/2): the limiting slope of a 1:1 salt's apparent molar volume.

    >>> debye_hueckel_slope(np.array([298.15]), np.array([0.1])).round(2)
    array([1.9])
    """
    from chemicals.permittivity import permittivity_IAPWS

    def osmotic_slope(p: Array) -> Array:
        density = water_properties(T, p)[col.DENSITY]
        permittivity = np.array(list(map(permittivity_IAPWS, T, density)))
        return np.asarray(_OF_OSMOTIC_SLOPE * np.sqrt(density) / (permittivity * T) ** 1.5)

    liquid = np.array(list(map(_as_liquid, T, p)))
    return np.asarray(-4 * R * T * (osmotic_slope(liquid + _STEP_MPA) - osmotic_slope(liquid)) / _STEP_MPA)


def _as_liquid(T: float, p: float) -> float:
    from chemicals.iapws import iapws95_Psat

    return max(p, 1.001e-6 * float(iapws95_Psat(T)))


@lru_cache(maxsize=4096)
def _properties(T: float, p: float) -> tuple[float, float, float]:
    from chemicals.iapws import iapws95_properties

    density, _, _, _, _, cp, speed, *_ = iapws95_properties(T, 1e6 * _as_liquid(T, p))
    return density, speed, cp
