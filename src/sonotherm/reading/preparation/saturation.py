"""The pressure of rows that were measured on the saturated liquid."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.reading.preparation.composition import fraction_columns, place_of
from sonotherm.substance import BOILING, CRITICAL, Substance

_ATMOSPHERE_MPA = 0.101325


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
