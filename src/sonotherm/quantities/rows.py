"""From the table as read to the table that is fitted: one unit of cp, pressures, default uncertainties, exclusions."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.schema import Exclusion, SubjectSettings
from sonotherm.errors import InputError
from sonotherm.quantities.composition import fraction_columns, place_of, with_fractions
from sonotherm.quantities.compound import confirm_compounds
from sonotherm.quantities.saturation import fill_saturation_pressure
from sonotherm.substance import MOLAR_MASS, Substance

_TEXT = ("file", "source", "origin", "role", "property")
# J/(kg K). Away from the critical point, only molecules lighter than 20 g/mol come near it.
_LARGEST_CP = 6000
# cm3/mol. An excess volume may be zero, so its default uncertainty cannot be a percentage.
_U_EXCESS_VOLUME = 0.02


def prepare(
    name: str, table: pd.DataFrame, settings: SubjectSettings, substances: list[Substance]
) -> tuple[pd.DataFrame, list[str]]:
    """Adds `u_stated`, `was_molar`, `reason` (why a row is not fitted) and `use` (the fit it is meant for).

    `role` becomes `fit`, `check`, `excluded` (by the config) or `unused`. `substances` are the liquid, or
    the components of the mixture.
    """
    rows = table.astype(dict.fromkeys(_TEXT, object)).reset_index(drop=True)
    rows, notices = with_fractions(name, rows, substances)
    rows = rows.assign(use="", reason="", u_stated=rows["u"] > 0)
    set_aside(rows, rows["role"] == "duplicate", "the same data stands elsewhere too")
    notices += _convert_molar_cp(name, rows, substances)
    notices += fill_saturation_pressure(name, rows, substances)
    defaults = settings.uncertainty
    percent = {col.SOUND: defaults.speed_of_sound_pct, col.DENSITY: defaults.density_pct}
    assumed = rows["property"].map(lambda column: percent.get(column, defaults.cp_pct)).astype(float)
    default = (rows["value"] * assumed / 100).mask(rows["property"] == col.EXCESS_VOLUME, _U_EXCESS_VOLUME)
    rows["u"] = rows["u"].where(rows["u_stated"], default)
    for exclusion in settings.exclude:
        rows.loc[_matching(name, rows, exclusion), ["role", "reason"]] = ["excluded", exclusion.reason]
    return rows, confirm_compounds(name, rows, substances) + notices


def set_aside(rows: pd.DataFrame, which: pd.Series | pd.Index, reason: str) -> None:
    rows.loc[which, ["role", "reason"]] = ["unused", reason]


def _convert_molar_cp(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    molar = rows["was_molar"] = rows["property"] == col.CP_MOLAR
    if not molar.any():
        return []
    if unknown := [substance for substance in substances if not substance.get(MOLAR_MASS)]:
        set_aside(rows, molar, "the molar mass is unknown")
        return [
            f"cp is given per mole, and cannot be used without the molar mass of {substance.name}. "
            + substance.request(MOLAR_MASS)
            for substance in unknown
        ]
    masses = np.array([substance.get(MOLAR_MASS) for substance in substances])
    mass = rows.loc[molar, fraction_columns(name)].to_numpy() @ masses if len(masses) > 1 else masses[0]
    for column in ("value", "u"):
        rows.loc[molar, column] = rows.loc[molar, column] * 1000 / mass
    if (
        wrong := molar & (rows["value"] > _LARGEST_CP) & rows["role"].isin(["fit", "check"])
    ).any() and masses.min() > 20:
        raise InputError(
            f"{place_of(name, rows[wrong])}: this molar cp comes to {rows['value'][wrong].iloc[0]:.0f} J/(kg K), which "
            "no liquid of this molar mass has. If the values are per kilogram, correct the unit in the header; else "
            "check the molar mass."
        )
    rows.loc[molar, "property"] = col.CP
    return []


def _matching(name: str, rows: pd.DataFrame, exclusion: Exclusion) -> pd.Series:
    keys = exclusion.model_dump(exclude_none=True, exclude={"reason"})
    match = pd.Series(True, index=rows.index)
    for key, value in keys.items():
        match &= (rows[key] - value).abs() <= 0.01 + 1e-9 if key in (col.T, col.P) else rows[key] == value
    if not match.any():
        raise InputError(
            f"config/config.yaml: the exclusion {keys} of {name} matches no row. Correct it or remove it; "
            "`sonotherm inspect FILE` shows the sources and lines."
        )
    return match
