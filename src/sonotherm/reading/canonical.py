"""The tidy table in the canonical form: a row for each point, a column for each property."""

import numpy as np
import pandas as pd

from sonotherm.models.columns import DENSITY, MOLAR_VOLUME, SOUND, P, T
from sonotherm.models.properties import PROPERTIES, QUANTITIES
from sonotherm.reading.names import SATURATION
from sonotherm.reading.table import EVALUATOR, composition_columns


def canonical_table(table: pd.DataFrame, always: tuple[str, ...] = ()) -> pd.DataFrame:
    """Return the tidy table in the form of a canonical raw file, with a column for each property.

    Columns that would say nothing are left out, so that reading the result gives the same values again.
    """
    fractions = composition_columns(table)
    table = table.assign(role=table["role"].astype(object).replace("duplicate", "fit"))
    shared = [*fractions, T, P, f"u_{T}", f"u_{P}", "source", "origin", "role"]
    shared += [EVALUATOR] if EVALUATOR in table else []
    present = [entry for column, entry in PROPERTIES.items() if table["property"].eq(column).any()]
    keys = table[["file", "line", *shared]].assign(
        repeat=table.groupby(["file", "line", "property", *fractions, T, P], observed=True, dropna=False).cumcount(),
        # A property per mole and per kilogram in one row would be read as the same value twice.
        molar=table["property"].isin([entry.per_mole.column for entry in present if entry.per_mole]),
    )
    point = keys.groupby(list(keys), observed=True, dropna=False, sort=False).ngroup().to_numpy()
    _, first = np.unique(point, return_index=True)
    points = table.iloc[first].reset_index(drop=True)
    result = points[[*fractions, T, P]].copy()
    if result[P].isna().any():
        result[P] = result[P].astype(object).where(result[P].notna(), SATURATION)
    uncertainties = {}
    for name in dict.fromkeys((SOUND, DENSITY, MOLAR_VOLUME, *QUANTITIES)):
        if (rows := (table["property"] == name).to_numpy()).any():
            result[name] = pd.Series(table["value"].to_numpy()[rows], point[rows])
            uncertainties[f"u_{name}"] = pd.Series(table["u"].to_numpy()[rows], point[rows])
    for name, u in (uncertainties | {name: points[name] for name in (f"u_{T}", f"u_{P}")}).items():
        if u.notna().any():
            result[name] = u
    for name, default in (("source", points["file"].astype(object)), ("origin", "measured"), ("role", "fit")):
        if name in always or (points[name].astype(object) != default).any():
            result[name] = points[name].astype(object)
    if EVALUATOR in points and (points[EVALUATOR] != "").any():
        result[f"uncertainty_{EVALUATOR}"] = points[EVALUATOR].astype(object)
    return result
