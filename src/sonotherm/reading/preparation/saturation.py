"""The pressure of rows that were measured on the saturated liquid, and the slope of the line that they lie on."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.properties import PROPERTIES, column_in_sets
from sonotherm.reading.preparation.composition import fraction_columns, place_of
from sonotherm.reading.preparation.roles import set_aside
from sonotherm.substance import BOILING, CRITICAL, Substance

_ATMOSPHERE_MPA = 0.101325
_STEP_K = 0.05
# Measured vapour pressures are seldom further from a handbook's, as a share of that.
_NEAR_SATURATION = 0.3
# In m3/(kg K): more than the slope in T of the volume of a liquid below its normal boiling point.
_LARGEST_V_T = 3e-6
# A difference of this share of a value's uncertainty does not count.
_NEGLIGIBLE = 0.25


def fill_saturation_pressure(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    """Fills in `p_MPa` where it is NaN, which means "at saturation". Rows where it cannot are set aside."""
    saturated = rows[rows[col.P].isna()]
    if saturated.empty:
        return []
    T = saturated[col.T].to_numpy(float)
    is_pure = len(substances) == 1
    x = np.ones((len(T), 1)) if is_pure else saturated[fraction_columns(name)].to_numpy(float)
    of_components = np.column_stack([_vapour_pressure(substance, T) for substance in substances])
    boiling = np.array([substance.get(BOILING) or np.nan for substance in substances])
    is_low = ((x == 0) | (of_components <= _ATMOSPHERE_MPA) | (T[:, None] <= boiling)).all(axis=1)
    # The pure ends of a mixture stay on the isobar of its other compositions.
    known = np.where(
        (x.max(axis=1) == 1) & (is_pure | ~is_low), of_components[np.arange(len(T)), x.argmax(axis=1)], np.nan
    )
    assumed, unknown = np.isnan(known) & is_low, np.isnan(known) & ~is_low
    rows.loc[saturated.index, col.P] = np.where(assumed, _ATMOSPHERE_MPA, known)

    notices = []
    for i, substance in enumerate(substances):
        if len(p := known[np.isfinite(known) & (x[:, i] == 1)]):
            notices.append(
                f"Saturated liquid: the pressure of {_values(len(p))} is the vapour pressure of {substance.name}, "
                f"{_span(p)} MPa, from {substance.vapour_pressure_source}."
            )
    if assumed.any():
        notices.append(
            f"Saturated liquid: the pressure of {_values(assumed.sum())} is taken as {_ATMOSPHERE_MPA} MPa. The vapour "
            f"pressure is not known, but {'the liquid' if is_pure else 'every component'} is below its normal boiling "
            "point, so the difference is negligible."
        )
    if len(lost := saturated[unknown & saturated["role"].isin(["fit", "check"])]):
        rows.loc[lost.index, ["role", "reason"]] = ["unused", "the vapour pressure is unknown"]
        notices.append(
            f"Saturated liquid: {_values(len(lost))} at {_span(lost[col.T].to_numpy(), 5)} K cannot be used "
            f"({place_of(name, lost)}), as {_cause_and_remedy(lost, substances)}"
        )
    return notices


def add_saturation_slope(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    """Adds the slope of the vapour pressure to the values of a property that is defined along the saturation line.

    Where no correlation gives it, it is taken as zero up to the air's pressure. Other such rows are set aside.
    """
    rows[col.SATURATION_SLOPE] = np.nan
    along = rows[rows["property"].isin([column for column, entry in PROPERTIES.items() if entry.at_saturation_like])]
    if along.empty:
        return []
    T, p = along[col.T].to_numpy(float), along[col.P].to_numpy(float)
    x = along[fraction_columns(name)].to_numpy(float) if len(substances) > 1 else np.ones((len(T), 1))
    by_component = [[_vapour_pressure(one, T + step) for one in substances] for step in (-_STEP_K, 0, _STEP_K)]
    colder, vapour, warmer = np.where(x.T > 0, x.T * by_component, 0).sum(axis=1)
    is_low = p <= col.ATMOSPHERIC[1]
    slope = (warmer - colder) / (2 * _STEP_K)
    # Raoult's law serves a mixture only where the slope hardly counts.
    slope = np.where(is_low, np.nan_to_num(slope), np.where(x.max(axis=1) == 1, slope, np.nan))
    rows.loc[along.index, col.SATURATION_SLOPE] = slope

    is_off = np.abs(p - vapour) > np.maximum(_NEAR_SATURATION * vapour, col.ATMOSPHERIC[1])
    faults = {
        "the slope of the vapour pressure is not known there": (np.isnan(slope), "Convert them to cp"),
        "the pressure is not the vapour pressure": (is_off & ~np.isnan(slope), "Correct it, or head them as cp"),
    }
    notices = []
    for reason, (is_faulty, remedy) in faults.items():
        if len(lost := along[is_faulty & along["role"].isin(["fit", "check"])]):
            set_aside(rows, lost.index, reason)
            what = f"{_values(len(lost))} of {col.label(lost['property'].iloc[0])}"
            notices.append(f"{place_of(name, lost)}: {what} cannot be used, as {reason}. {remedy}.")
    return notices


def differs_negligibly(rows: pd.DataFrame) -> Array:
    """Which rows hold a saturation heat capacity that is cp within a small part of its uncertainty.

    The two differ by T (dv/dT) dp_sat/dT, which is small while the vapour pressure is.
    """
    difference = 1e6 * rows[col.T] * _LARGEST_V_T * rows[col.SATURATION_SLOPE]
    return np.asarray((difference <= _NEGLIGIBLE * rows["u"]) & (rows[col.P] <= col.ATMOSPHERIC[1]))


def for_the_chain(rows: pd.DataFrame) -> pd.DataFrame:
    """The rows for the papers' chain, where a saturation heat capacity that `differs_negligibly` counts as cp."""
    if not (is_close := differs_negligibly(rows)).any():
        return rows
    return rows.assign(property=rows["property"].mask(is_close, rows["property"].map(column_in_sets)))


def _cause_and_remedy(lost: pd.DataFrame, substances: list[Substance]) -> str:
    if len(substances) == 1 and lost[col.T].min() > (critical := substances[0].get(CRITICAL) or np.inf):
        return f"there is no saturated liquid above the critical temperature, {critical:g} K. Check the temperatures."
    remedy = "the vapour pressure is not known there. Add it to the file, as a column `p_MPa`."
    for substance in substances:
        if not substance.get(BOILING):
            return f"{remedy} Below the normal boiling point, that temperature is enough. {substance.request(BOILING)}"
    return remedy


def _vapour_pressure(substance: Substance, T: Array) -> Array:
    pressures = substance.vapour_pressure(T)
    return np.full(len(T), np.nan) if pressures is None else pressures


def _values(count: int) -> str:
    return f"{count} value{'s' * int(count != 1)}"


def _span(values: Array, digits: int = 3) -> str:
    return " to ".join(dict.fromkeys(f"{value:.{digits}g}" for value in (values.min(), values.max())))
