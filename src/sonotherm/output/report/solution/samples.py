"""A solution's measured values, sorted into solvents, isotherms, isobars and samples."""

import numpy as np
import pandas as pd

from sonotherm.methods.plan.solution import levels_of
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.limiting import with_molality
from sonotherm.models.model import States
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.nominal import nominal_temperatures

# The columns that are the same for one series of molalities, and for all the properties of one sample at one state.
SERIES = ["source", "solvent", "isotherm"]
SAMPLE = [*SERIES, "isobar", "level", "repeat"]
# Readings of one pressure differ by at most this in MPa, plus this share of it.
_SAME_PRESSURE, _SAME_SHARE = 0.02, 0.01


def measured_samples(fitted: CoefficientSet, rows: pd.DataFrame) -> pd.DataFrame:
    """Return those of a page's rows that the solution's set is compared with, with the columns of `SAMPLE`.

    `solvent` and `level` number the molalities of the earlier solutes and of the last. `isotherm` is in K, and
    `isobar` in MPa.
    """
    rows = with_status(rows[rows["model"] == fitted.name], "fitted", "check", "outlier")
    rows = rows[np.isfinite(rows[["calculated", f"m_{fitted.solutes[-1]}"]].to_numpy(float)).all(axis=1)]
    rows = rows.reset_index(drop=True)
    *earlier, level = (levels_of(rows[f"m_{name}"].to_numpy(float)) for name in fitted.solutes)
    rows = rows.assign(
        solvent=np.unique(np.column_stack([0 * level, *earlier]), axis=0, return_inverse=True)[1].ravel(),
        isotherm=nominal_temperatures(rows[col.T].to_numpy(float)),
        isobar=_nominal_pressures(rows[col.P].to_numpy(float)),
        level=level,
    )
    return rows.assign(repeat=rows.groupby(["property", *SAMPLE[:-1]]).cumcount())


def states_of(fitted: CoefficientSet, rows: pd.DataFrame) -> States:
    """Return the states of the rows."""
    z = rows[[f"x_{name}" for name in fitted.components]].to_numpy(float)
    return States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float), z)


def solvent_states(fitted: CoefficientSet, states: States) -> States:
    """Return the same states without the last solute."""
    return states._replace(z=with_molality(fitted, states.z, 0.0))


def _nominal_pressures(p: Array) -> Array:
    nominal = np.full(len(p), np.nan)
    while (free := np.isnan(nominal)).any():
        members = free & (p <= p[free].min() * (1 + _SAME_SHARE) + _SAME_PRESSURE)
        nominal[members] = np.quantile(p[members], 0.5, method="lower")
    return nominal
