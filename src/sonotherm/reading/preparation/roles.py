"""A row's `role` says whether it is offered to the fits, and its `reason` why not.

| `fit`      | offered to every fit that can use it
| `check`    | only compared with the results
| `excluded` | left out by the config, or by a fit that cannot use such a state
| `unused`   | no evidence about this liquid: a repeated value, a vapour, an estimate that real data replace
"""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.model import States


def with_texts(rows: pd.DataFrame, **texts: str | pd.Series) -> pd.DataFrame:
    """Return the rows with these columns of Python's own strings, from which pandas selects rows quickest."""
    return rows.assign(**{name: pd.Series(text, rows.index, object) for name, text in texts.items()})


def fitted_rows(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the rows whose role is `fit`."""
    return _having(rows, "role", "fit")


def offered_rows(rows: pd.DataFrame) -> pd.DataFrame:
    """Return the rows that their file offers to the fits, also if they were set aside later.

    A fit's record lists them all.
    """
    return rows[rows["offered"]]


def of_property(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    """Return the rows of the property with this column name."""
    return _having(rows, "property", column)


def _having(rows: pd.DataFrame, name: str, text: str) -> pd.DataFrame:
    """The fits select rows so often that comparing the bare array, which is quicker, counts."""
    return rows.take(np.flatnonzero(rows[name].array == text))


def set_aside(rows: pd.DataFrame, which: pd.Series | pd.Index, reason: str) -> None:
    """Give these rows the role `unused` and the reason, in place."""
    rows.loc[which, ["role", "reason"]] = ["unused", reason]


def with_excluded(rows: pd.DataFrame, which: pd.Series, reason: str) -> pd.DataFrame:
    """Return a copy of the rows for one fit, with `which` excluded. A row that is left out already keeps its reason."""
    which = which & (rows["role"] == "fit")
    return rows.assign(role=rows["role"].mask(which, "excluded"), reason=rows["reason"].mask(which, reason))


def states_of(rows: pd.DataFrame, variables: list[str] | None = None) -> States:
    """Return the states of the rows, with T in K and p in MPa.

    `variables` are the columns of the mole fractions, if any.
    """
    z = np.column_stack([rows[name].to_numpy(float) for name in variables]) if variables else None
    return States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float), z)
