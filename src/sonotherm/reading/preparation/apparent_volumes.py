"""Apparent molar volumes as measurements: which of them count, and the uncertainty of those that state none."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.names import fraction_columns
from sonotherm.reading.preparation.roles import set_aside
from sonotherm.reading.solute import solute_of
from sonotherm.substance import MOLAR_MASS, Substance

# cm3/kg. An error of 0.01 kg/m3 in the density gives this over the molality.
_U_TIMES_MOLALITY = 0.01


def prepare_apparent_volumes(name: str, rows: pd.DataFrame, substances: list[Substance]) -> list[str]:
    """Set aside those that are no measurement, and widen the default uncertainty of the dilute ones, in place.

    Returns the notices.
    """
    is_apparent = rows["property"] == col.APPARENT_VOLUME
    if not is_apparent.any():
        return []
    x = rows[fraction_columns(name)]
    molality = _smallest_molality(x.to_numpy(float), substances)
    is_default = is_apparent & ~rows["u_stated"] & np.isfinite(molality)
    rows.loc[is_default, "u"] = np.hypot(rows["u"], _U_TIMES_MOLALITY / pd.Series(molality, rows.index))[is_default]

    is_limit = pd.Series(False, rows.index)
    for _, of_source in x[is_apparent].groupby(rows["source"]):
        is_limit[of_source.index] = of_source.iloc[:, solute_of(of_source.to_numpy(float))] == 0
    is_density = (rows["property"] == col.DENSITY) & (x.max(axis=1) < 1) & rows["role"].isin(["fit", "check"])
    isotherms = [rows["source"], rows[col.T].round(), rows[col.P].round()]
    reasons = {
        "without any solute, it is an extrapolated limit and no measurement": is_limit,
        "it was calculated from the densities of the same source": is_density.groupby(isotherms).transform("any"),
        "the molar mass of the solvent is unknown": pd.Series(np.isnan(molality), rows.index),
    }
    notices = []
    for reason, applies in reasons.items():
        chosen = is_apparent & applies & rows["role"].isin(["fit", "check"])
        for file, count in rows["file"][chosen].value_counts().sort_index().items():
            notices.append(f"{file}: an apparent molar volume is set aside, as {reason} ({count}).")
        set_aside(rows, chosen, reason)
    return notices


def _smallest_molality(x: np.ndarray, substances: list[Substance]) -> np.ndarray:
    """Of the solutes that a row holds, in mol/kg of its most abundant component. Without any, it is infinite."""
    masses = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    solvent = x.argmax(axis=1)
    is_solute = (x > 0) & (np.arange(len(substances)) != solvent[:, None])
    return np.asarray(1000 * np.where(is_solute, x, np.inf).min(axis=1) / (x.max(axis=1) * masses[solvent]))
