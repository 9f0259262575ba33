"""From the table as read to the table that is fitted: one unit of cp, default uncertainties, exclusions."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.schema import Exclusion, SubjectSettings
from sonotherm.errors import InputError
from sonotherm.models.arguments import SUM_TOLERANCE
from sonotherm.names import components_of
from sonotherm.substance import MOLAR_MASS, Substance

_TEXT = ("file", "source", "origin", "role", "property")
# J/(kg K). Away from the critical point, only molecules lighter than 20 g/mol come near it.
_LARGEST_CP = 6000


def prepare(
    name: str, table: pd.DataFrame, settings: SubjectSettings, substances: list[Substance]
) -> tuple[pd.DataFrame, list[str]]:
    """Adds `u_stated`, `was_molar`, `reason` (why a row is not fitted) and `use` (the fit it is meant for).

    `role` becomes `fit`, `check`, `excluded` (by the config) or `unused`. `substances` are the liquid, or
    the components of the mixture.
    """
    rows = table.astype(dict.fromkeys(_TEXT, object)).reset_index(drop=True)
    rows = _with_fractions(name, rows).assign(use="", reason="", u_stated=rows["u"] > 0)
    set_aside(rows, rows["role"] == "duplicate", "the same data stands elsewhere too")
    notices = _convert_molar_cp(name, rows, substances)
    defaults = settings.uncertainty
    percent = {col.SOUND: defaults.speed_of_sound_pct, col.DENSITY: defaults.density_pct}
    assumed = rows["property"].map(lambda column: percent.get(column, defaults.cp_pct)).astype(float)
    rows["u"] = rows["u"].where(rows["u_stated"], rows["value"] * assumed / 100)
    for exclusion in settings.exclude:
        rows.loc[_matching(name, rows, exclusion), ["role", "reason"]] = ["excluded", exclusion.reason]
    return rows, notices


def set_aside(rows: pd.DataFrame, which: pd.Series | pd.Index, reason: str) -> None:
    rows.loc[which, ["role", "reason"]] = ["unused", reason]


def fraction_columns(name: str) -> list[str]:
    return [f"x_{component}" for component in components_of(name)]


def _with_fractions(name: str, rows: pd.DataFrame) -> pd.DataFrame:
    wanted = fraction_columns(name)
    spellings = {column.casefold(): column for column in wanted}
    for given in [column for column in rows if column.startswith("x_") and column not in wanted]:
        values = rows.pop(given)
        if target := spellings.get(given.casefold()):
            rows[target] = rows[target].fillna(values) if target in rows else values
        elif (odd := values.notna() & (values != float(given[2:].casefold() == name.casefold()))).any():
            raise InputError(
                f"{_place(name, rows[odd])}: the column {given} names no component of this folder. A mixture's "
                "folder is named after its components, as in `n-heptane+n-dodecane`, with the columns "
                "`x_n-heptane` and `x_n-dodecane`. Rename the folder or the column."
            )
    if not wanted:
        return rows
    x = rows.reindex(columns=wanted).to_numpy(float)
    missing = np.isnan(x).sum(axis=1)
    if (missing > 1).any():
        raise InputError(
            f"{_place(name, rows[missing > 1])}: the composition is missing. Add the columns "
            f"{', '.join(wanted)}; one of them may be left out. A blend of fixed composition can go in a folder "
            "without `+` in its name."
        )
    x = np.where(np.isnan(x), np.maximum(1 - np.nansum(x, axis=1, keepdims=True), 0).round(12), x)
    total = x.sum(axis=1)
    if (wrong := np.abs(total - 1) > SUM_TOLERANCE).any():
        raise InputError(
            f"{_place(name, rows[wrong])}: the mole fractions sum to {total[wrong][0]:.6g}, not to 1. "
            "Correct them, or leave one column out to have it take the remainder."
        )
    rows[wanted] = (x / total[:, None]).round(12)
    return rows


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
            f"{_place(name, rows[wrong])}: this molar cp comes to {rows['value'][wrong].iloc[0]:.0f} J/(kg K), which "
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


def _place(name: str, rows: pd.DataFrame) -> str:
    file = rows["file"].iloc[0]
    return ("" if file == "DataFrame" else f"data/raw/{name}/") + f"{file}, line {rows['line'].iloc[0]}"
