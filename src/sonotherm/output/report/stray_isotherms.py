"""Isotherms that lie off a set, though the rest of their source does not. The source's bias would hide them."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.methods.shared.record import FITTED
from sonotherm.models import columns as col
from sonotherm.models.tolerances import NEW_ISOTHERM_K
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report.deviations import CHECK, with_status

# Fewer values than this are single points, which the tests for outliers judge.
_LEAST_VALUES = 3


class StrayIsotherm(NamedTuple):
    """`deviation_pct` is the median of its `points` values, of which the set is fitted to `fitted`."""

    subject: str
    source: str
    column: str
    T_K: float
    points: int
    fitted: int
    deviation_pct: float
    combined_U95_pct: float


def stray_isotherms(compared: pd.DataFrame) -> list[StrayIsotherm]:
    """Return the stray isotherms among the deviations from one set, the farthest against its uncertainty first.

    The median deviation of such an isotherm exceeds the combined 95 % uncertainty of source and set. It is also that
    far from the median of the source's other isotherms.
    """
    of_source = ["subject", "source", "property"]
    rows = with_status(compared, FITTED, CHECK).sort_values([*of_source, col.T])
    rows = rows.assign(
        isotherm=np.cumsum(np.diff(rows[col.T], prepend=0) > NEW_ISOTHERM_K),
        U95=np.hypot(COVERAGE_FACTOR * rows["u_pct"], rows["model_U95_pct"]),
        is_fitted=rows["status"] == FITTED,
    )
    isotherms = rows.groupby([*of_source, "isotherm"], as_index=False).agg(
        T_K=(col.T, "median"),
        points=(col.T, "size"),
        fitted=("is_fitted", "sum"),
        deviation=("deviation_pct", "median"),
        U95=("U95", "median"),
    )
    isotherms = isotherms.drop(columns="isotherm")
    is_off = (isotherms["points"] >= _LEAST_VALUES) & (isotherms["deviation"].abs() > isotherms["U95"])
    strays = []
    for label, *fields in isotherms[is_off].itertuples():
        isotherm = StrayIsotherm(*fields)
        is_same_source = (isotherms[of_source] == isotherms.loc[label, of_source]).all(axis=1)
        others = isotherms["deviation"][is_same_source].drop(label)
        if len(others) and abs(isotherm.deviation_pct - others.median()) > isotherm.combined_U95_pct:
            strays.append(isotherm)
    return sorted(strays, key=lambda isotherm: -abs(isotherm.deviation_pct) / isotherm.combined_U95_pct)
