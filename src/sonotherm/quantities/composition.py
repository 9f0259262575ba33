"""A mole fraction of every component on every row."""

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models.arguments import SUM_TOLERANCE
from sonotherm.names import components_of
from sonotherm.substance import Substance


def fraction_columns(name: str) -> list[str]:
    return [f"x_{component}" for component in components_of(name)]


def with_fractions(name: str, rows: pd.DataFrame, substances: list[Substance]) -> tuple[pd.DataFrame, list[str]]:
    wanted = fraction_columns(name)
    spellings = {column.casefold(): column for column in wanted}
    for given in [column for column in rows if column.startswith("x_") and column not in wanted]:
        values = rows.pop(given)
        if target := spellings.get(given.casefold()):
            rows[target] = rows[target].fillna(values) if target in rows else values
        elif (odd := values.notna() & (values != float(given[2:].casefold() == name.casefold()))).any():
            raise InputError(
                f"{place_of(name, rows[odd])}: the column {given} names no component of this folder. A mixture's "
                "folder is named after its components, as in `n-heptane+n-dodecane`, with the columns "
                "`x_n-heptane` and `x_n-dodecane`. Rename the folder or the column."
            )
    if not wanted:
        return rows, []
    x = rows.reindex(columns=wanted).to_numpy(float)
    missing = np.isnan(x).sum(axis=1)
    if (missing > 1).any():
        raise InputError(
            f"{place_of(name, rows[missing > 1])}: the composition is missing. Add the columns "
            f"{', '.join(wanted)}; one of them may be left out. A blend of fixed composition can go in a folder "
            "without `+` in its name."
        )
    x = np.where(np.isnan(x), np.maximum(1 - np.nansum(x, axis=1, keepdims=True), 0).round(12), x)
    total = x.sum(axis=1)
    if (wrong := np.abs(total - 1) > SUM_TOLERANCE).any():
        raise InputError(
            f"{place_of(name, rows[wrong])}: the mole fractions sum to {total[wrong][0]:.6g}, not to 1. "
            "Correct them, or leave one column out to have it take the remainder."
        )
    rows[wanted] = (x / total[:, None]).round(12)
    return rows, []


def place_of(name: str, rows: pd.DataFrame) -> str:
    file = rows["file"].iloc[0]
    return ("" if file == "DataFrame" else f"data/raw/{name}/") + f"{file}, line {rows['line'].iloc[0]}"
