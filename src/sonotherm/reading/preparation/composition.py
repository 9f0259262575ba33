"""A mole fraction of every component on every row."""

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.names import components_of, fraction_columns
from sonotherm.reading.molar import with_molar_masses
from sonotherm.reading.molarity import with_molalities
from sonotherm.reading.preparation.order import PureRows, refuse_other_order
from sonotherm.reading.table import composition_columns, place_of
from sonotherm.reading.written import with_written
from sonotherm.substance import Substance

__all__ = ["FOLDER", "fraction_columns", "is_mixed", "place_of", "with_fractions"]

# The column that names the folder of a row which a mixture has borrowed. It is empty for the mixture's own.
FOLDER = "folder"


def is_mixed(rows: pd.DataFrame, fractions: list[str]) -> pd.Series:
    """Tell for each row whether it is of a mixture: all its mole fractions, in the columns `fractions`, are below 1."""
    return pd.Series(np.all([rows[name].to_numpy(float) < 1 for name in fractions], axis=0), rows.index)


def with_fractions(
    name: str, rows: pd.DataFrame, substances: list[Substance], pure_rows: PureRows = dict
) -> tuple[pd.DataFrame, list[str]]:
    """Return the rows with a mole fraction of every component, and the notices.

    The composition as it was written is kept beside them, and molar volumes become densities.
    Rows that lack a molar mass are left out, with a notice.
    """
    rows, of_molarities = with_molalities(name, with_written(rows, components_of(name)), substances)
    refuse_other_order(name, rows, substances, pure_rows)
    rows, lacking, notices = with_molar_masses(name, rows, substances)
    notices = of_molarities + notices
    if lacking.any():
        rows = rows[~lacking].reset_index(drop=True)
        rows = rows.drop(columns=[key for key in composition_columns(rows) if rows[key].isna().all()])
    wanted = fraction_columns(name)
    spellings = {column.casefold(): column for column in wanted}
    for given in [column for column in composition_columns(rows) if column not in wanted]:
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
        return rows, notices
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
            "Correct them, or leave one column out so that it is calculated from the others."
        )
    rows[wanted] = (x / total[:, None]).round(12)
    return rows, notices
