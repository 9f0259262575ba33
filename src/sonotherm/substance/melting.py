"""Up to which pressure a pure liquid is known not to freeze.

    T_m(p) = T_m + s p          s = min(0.55 K/MPa, 0.21 V T_m / H_fus)

This is Clapeyron's equation, with a generous 21 % for the change of the molar volume V on melting. Of the liquids at
0.1 MPa whose lines CoolProp has, isobutane comes closest, with 20 %. Most real lines are half as steep.

In a mixture, a component of the activity a freezes out at T_f, by ideal solubility:

    T_f = T_m / (1 - R ln(a) / S_fus)
"""

import numpy as np
from scipy.constants import gas_constant

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.substance import MELTING, MOLAR_MASS, Substance, correlations
from sonotherm.substance.likeness import chain_carbons

# In K/MPa. Plastic crystals, such as that of cyclohexane, come close to it.
STEEPEST_K_MPA = 0.55
_CHANGE_ON_MELTING = 0.21
# In K. A tabulated melting point is often that of an impure sample, or is rounded to a whole degree.
_MARGIN_K = 1.0
# In J/(mol K): the entropy of fusion of the even n-alkanes, which is this and so much for each carbon atom.
_OF_ENDS, _PER_CARBON = 15.0, 10.5


def melting_slope(substance: Substance) -> float:
    """A cautious slope of the melting line, in K/MPa. It is the steepest one if a constant is unknown.

    >>> from sonotherm.config.schema import SubjectSettings
    >>> round(melting_slope(Substance("benzene", SubjectSettings())), 2)
    0.52
    """
    melting, mass, compound = substance.get(MELTING), substance.get(MOLAR_MASS), substance.identity
    if not (melting and mass and compound):
        return STEEPEST_K_MPA
    density = substance.liquid_density(melting + 1)
    if not density or not (enthalpy := correlations.measured_constant(compound.cas, "Hfus")):
        return STEEPEST_K_MPA
    cm3_per_mol = 1000 * mass / density
    return min(_CHANGE_ON_MELTING * cm3_per_mol * melting / enthalpy, STEEPEST_K_MPA)


def freezing_depression(substance: Substance, activity: float) -> float:
    """By how much a liquid at this activity freezes below its melting point, in K. It is 0 if that is not known.

    The tables leave out the transitions of a chain's solid, so a chain has at least the usual entropy of fusion.

    >>> from sonotherm.config.schema import SubjectSettings
    >>> round(freezing_depression(Substance("benzene", SubjectSettings()), 0.9), 1)
    6.7
    """
    melting, compound = substance.get(MELTING), substance.identity
    if not (melting and compound) or activity >= 1:
        return 0.0
    tabulated = (correlations.measured_constant(compound.cas, "Hfus") or 0) / melting
    carbons = chain_carbons(substance)
    if not (entropy := max(tabulated, _OF_ENDS + _PER_CARBON * carbons if carbons else 0)):
        return 0.0
    return float(melting - melting / (1 - gas_constant * np.log(activity) / entropy))


def melting_points(substance: Substance) -> Array:
    """The known points of the melting line, as rows of T in K and p in MPa. There may be none."""
    configured = substance.settings.melting_line
    melting = substance.get(MELTING)
    if melting and substance.record(MELTING)[MELTING]["source"] != "config":
        melting += _MARGIN_K
    is_below = melting and all(melting < T for T, _ in configured)
    return np.reshape([*([(melting, col.ATMOSPHERIC[1])] if is_below else []), *configured], (-1, 2))


def melting_pressure(substance: Substance, T: Array) -> Array:
    """The pressure, in MPa, up to which the liquid is stable at T, in K. It is negative where none is known.

    It is interpolated between the known points, and follows the cautious slope beyond the last.
    """
    if not len(points := melting_points(substance)):
        return np.full(len(T), -1.0)
    beyond = np.maximum(T - points[-1, 0], 0) / melting_slope(substance)
    return np.asarray(np.interp(T, points[:, 0], points[:, 1], left=-1) + beyond)
