"""The plan of a mixture, from top to bottom. `mixture/fit.py` takes the steps in this order.

sound, isobar, surface    at each composition that has sound speeds over an area, as for a liquid
joint                     every value at once, if mixtures were measured under pressure
tait                      the paper's equation over all compositions, fitted to `joint`; else one at each
isobar                    each property that was measured on the reference isobar
"""

import numpy as np
import pandas as pd

from sonotherm.config.method import MethodSettings
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.isobars import AMBIENT_MPA, nominal_pressure, on_isobar
from sonotherm.models.coverage.region import covered_range, temperature_span
from sonotherm.models.coverage.sufficiency import LEAST_POINTS, is_under_pressure
from sonotherm.models.range import Range
from sonotherm.models.tolerances import SAME_READING_K, UNDER_PRESSURE_MPA
from sonotherm.reading.preparation.composition import FOLDER, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of, with_excluded
from sonotherm.substance import CRITICAL, MOLAR_MASS, Substance

LEAST_ON_ISOBAR = 3
# Less than a liquid's: Tc is only estimated, and one B(T) must serve every composition.
_HIGHEST_REDUCED_T = 0.85


def joint_rows(rows: pd.DataFrame, substances: list[Substance]) -> pd.DataFrame:
    """All the mixture's own rows, and those of other folders within their limits. Near-critical ones are excluded."""
    own_rows = fitted_rows(rows[rows[FOLDER] == ""])
    is_near = rows[col.T].between(own_rows[col.T].min() - SAME_READING_K, own_rows[col.T].max() + SAME_READING_K)
    is_near &= rows[col.P].between(
        own_rows[col.P].min() - UNDER_PRESSURE_MPA, own_rows[col.P].max() + UNDER_PRESSURE_MPA
    )
    rows = rows[(rows[FOLDER] == "") | is_near]
    if not all(substance.get(MOLAR_MASS) for substance in substances):
        rows = rows[rows["property"] != col.EXCESS_VOLUME]
    too_hot = rows[col.T] > highest_T(
        substances, rows[[f"x_{substance.name}" for substance in substances]].to_numpy(float)
    )
    return with_excluded(rows, too_hot, f"above {_HIGHEST_REDUCED_T:g} of the mixture's estimated critical temperature")


def highest_T(substances: list[Substance], z: Array) -> Array:
    """In K, at each composition. Tc is averaged by mass, which comes close to the usual average by critical volume."""
    masses = z * [substance.get(MOLAR_MASS) or np.nan for substance in substances]
    critical = np.array([substance.get(CRITICAL) or np.nan for substance in substances])
    mean = np.where(z > 0, masses * critical, 0).sum(axis=1) / np.where(z > 0, masses, 0).sum(axis=1)
    return np.where(np.isnan(mean), np.inf, _HIGHEST_REDUCED_T * mean)


def joint_area(rows: pd.DataFrame, fractions: list[str]) -> Range | None:
    """The hull in T and p of the folder's own mixtures; or None, if these were not measured under pressure."""
    mixed = _own_mixtures(rows, fractions)
    if not is_under_pressure(mixed[mixed["property"] != col.CP]):
        return None
    states = states_of(mixed)
    # Where nothing was measured near 0.1 MPa, the mixture may well not be liquid there.
    reaches_ambient = col.ATMOSPHERIC[1] < states.p.min() <= UNDER_PRESSURE_MPA or on_isobar(states.p, 0.1).any()
    p0 = nominal_pressure(mixed[col.P][on_isobar(states.p, 0.1)]) if on_isobar(states.p, 0.1).any() else AMBIENT_MPA
    return covered_range(states, Range(temperature_span(states.T), (p0, p0)) if reaches_ambient else None)


def joint_columns(rows: pd.DataFrame, fractions: list[str]) -> list[str]:
    """Sound speed and cp belong to the function if either was measured in a mixture."""
    is_caloric = _own_mixtures(rows, fractions)["property"].isin([col.SOUND, col.CP]).any()
    return [col.DENSITY, col.SOUND, col.CP] if is_caloric else [col.DENSITY]


def lack_for_joint(rows: pd.DataFrame, has_pure_densities: bool) -> str | None:
    """Whether the values determine the function is seen afterwards, from its uncertainty."""
    has_excess = (rows["property"] == col.EXCESS_VOLUME).any()
    if of_property(rows, col.DENSITY).empty and not (has_pure_densities and has_excess):
        return "it needs densities of the mixtures, at least on one isobar"
    if len(rows) < LEAST_POINTS:
        return f"{LEAST_POINTS} values are needed, and there are {len(rows)}"
    return None


def mixture_isobar(rows: pd.DataFrame, fractions: list[str], settings: MethodSettings, joint: Range | None) -> float:
    """In MPa: that of the config, else the lowest of `joint`, else the lowest with enough values."""
    p = _own_mixtures(rows, fractions)[col.P]
    if settings.isobar.pressure_MPa:
        return settings.isobar.pressure_MPa
    if joint and not on_isobar(p, AMBIENT_MPA).any():
        return joint.p_MPa[0]
    candidates = (AMBIENT_MPA, *np.unique(p.round(3)))
    usable = (p0 for p0 in candidates if on_isobar(p, p0).sum() >= min(LEAST_ON_ISOBAR, len(p)))
    return nominal_pressure(p[on_isobar(p, next(usable, p.min()))])


def _own_mixtures(rows: pd.DataFrame, fractions: list[str]) -> pd.DataFrame:
    return fitted_rows(rows[(rows[FOLDER] == "") & is_mixed(rows, fractions)])
