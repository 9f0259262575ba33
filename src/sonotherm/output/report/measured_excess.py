"""Excess properties of the measured points, and Redlich-Kister coefficients for each isotherm, as papers print them."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.model import States
from sonotherm.models.tolerances import NEW_ISOTHERM_K, SAME_READING_K

# Each excess property, and the measurements that give its points.
MEASURED_BY = {
    col.EXCESS_VOLUME: [col.DENSITY, col.EXCESS_VOLUME],
    col.EXCESS_KAPPA_S: [col.SOUND],
    col.EXCESS_SOUND: [col.SOUND],
    col.EXCESS_CP: [col.CP],
}
_MOST_TERMS = 8


@dataclass(frozen=True, eq=False)
class RedlichKister:
    """x1 x2 sum A_k (x1 - x2)^k. `deviation` is the standard deviation of the points about it."""

    coefficients: Array
    standard_errors: Array
    deviation: float
    points: int


def redlich_kister(x1: Array, excess: Array) -> RedlichKister | None:
    """Fit a Redlich-Kister polynomial to an excess property against x1. None if fewer than two points are mixtures.

    The fit is by unweighted least squares. Schwarz's criterion chooses the number of terms.
    """
    is_mixed = (x1 > 0) & (x1 < 1)
    x1, excess = x1[is_mixed], excess[is_mixed]
    count = len(x1)
    most = min(max(len(np.unique(x1.round(3))) - 2, 1), _MOST_TERMS)
    fits = {}
    for size in range(1, min(most + 1, count)):
        design = (x1 * (1 - x1))[:, None] * np.vander(2 * x1 - 1, size, increasing=True)
        inverse = np.linalg.pinv(design)
        residual = excess - design @ inverse @ excess
        squares = max(float(residual @ residual), 1e-14 * float(excess @ excess), 1e-300)
        deviation = float(np.sqrt(squares / (count - size)))
        score = count * np.log(squares) + size * max(np.log(count), 2) * count / (count - size)
        fits[score] = RedlichKister(inverse @ excess, deviation * np.linalg.norm(inverse, axis=1), deviation, count)
    return fits[min(fits)] if fits else None


def measured_excess(coefficient_set: CoefficientSet, deviations: pd.DataFrame, column: str) -> pd.DataFrame:
    """The rows that the set is compared with, each with its `excess`, `calculated_excess` and `isotherm`.

    Where a source measured a pure component on the isotherm, its excesses are counted from that value.
    """
    fractions = [f"x_{name}" for name in coefficient_set.components]
    compared = deviations[(deviations["model"] == coefficient_set.name) & deviations["calculated"].notna()]
    compared = compared[compared["status"].isin(["fitted", "check", "outlier"])]
    rows = compared[compared["property"].isin(MEASURED_BY[column])]
    rows = rows[_is_in_range(coefficient_set, column, rows)].sort_values([col.T, *fractions])
    states = _states(coefficient_set, rows)
    values = coefficient_set.model.evaluate(states)
    mass = states.z @ molar_masses(coefficient_set.model.constants)
    measured = rows["measured"].to_numpy(float)
    calculated = rows["calculated"].to_numpy(float)
    change = measured - calculated
    if column == col.EXCESS_VOLUME:
        is_density = (rows["property"] == col.DENSITY).to_numpy()
        change[is_density] = 1000 * mass[is_density] * (1 / measured[is_density] - 1 / calculated[is_density])
    elif column == col.EXCESS_CP:
        change = change * mass / 1000
    elif column == col.EXCESS_KAPPA_S:
        keys = ["source", col.T, *fractions]
        beside = compared[compared["property"] == col.DENSITY].groupby(keys, as_index=False)["measured"].mean()
        density = rows[keys].merge(beside, how="left")["measured"].to_numpy(float)
        density = np.where(np.isnan(density), values[col.DENSITY], density)
        change = 1e6 / (density * measured**2) - values[col.KAPPA_S]
    isotherm = np.cumsum(np.diff(states.T, prepend=0) > NEW_ISOTHERM_K)
    rows = rows.assign(excess=values[column] + change, calculated_excess=values[column])
    rows["isotherm"] = rows[col.T].groupby(isotherm).transform("median")
    for name in fractions:
        of_pure = rows["excess"].where((rows[name] == 1) & (rows["status"] != "outlier"))
        rows["excess"] -= rows[name] * of_pure.groupby([rows["source"], rows["isotherm"]]).transform("mean").fillna(0)
    return rows


def _is_in_range(coefficient_set: CoefficientSet, column: str, rows: pd.DataFrame) -> Array:
    """The readings of one isotherm differ a little, and the end of the range must not split them."""
    limits = coefficient_set.range.of(column)
    states = _states(coefficient_set, rows)
    nearest = states._replace(T=np.clip(states.T, *limits.T_K))
    return np.asarray(limits.contains(*nearest) & (np.abs(nearest.T - states.T) <= SAME_READING_K))


def _states(coefficient_set: CoefficientSet, rows: pd.DataFrame) -> States:
    z = rows[[f"x_{name}" for name in coefficient_set.components]].to_numpy(float)
    return States(rows[col.T].to_numpy(float), np.full(len(rows), coefficient_set.range.p_MPa[0]), z)
