"""The apparent molar properties of each measured solution, from its own values.

    Q = M q0 + (q - q0)/n

q is 1/ρ for the volume, κS/ρ = 1/(ρ W)² for the isentropic compression, and cp for the heat capacity. q0 is that of
the solvent, M the molar mass of the solute, and n its amount in a kilogram of the solution.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report.solution.readings import change_errors, with_solvent
from sonotherm.output.report.solution.samples import SAMPLE, solvent_states, states_of


class Formula(NamedTuple):
    """q is the product of the measured properties to these `powers`, and `unit` takes it from SI to the column's."""

    measured: str
    powers: dict[str, int]
    unit: float


FORMULAS = {
    col.APPARENT_VOLUME: Formula(col.DENSITY, {col.DENSITY: -1}, 1e6),
    col.APPARENT_COMPRESSION: Formula(col.SOUND, {col.SOUND: -2, col.DENSITY: -2}, 1e15),
    col.APPARENT_CP: Formula(col.CP, {col.CP: 1}, 1.0),
}


def apparent_points(fitted: CoefficientSet, samples: pd.DataFrame) -> pd.DataFrame:
    """Return a row for each apparent property of each solution among the rows of `measured_samples`.

    `apparent` names the property, which has a `value` and a `U95`. `own_solvent` says whether the source measured q0.
    """
    is_solution = samples[f"m_{fitted.solutes[-1]}"] > 0
    by_property = dict(iter(samples.groupby("property")))
    readings = {
        formula.measured: with_solvent(fitted, by_property[formula.measured])
        for name, formula in FORMULAS.items()
        if name in fitted.columns and formula.measured in set(samples["property"][is_solution])
    }
    parts = [_from_readings(fitted, name, readings) for name in FORMULAS if FORMULAS[name].measured in readings]
    if len(stated := samples[is_solution & (samples["property"] == col.APPARENT_VOLUME)]):
        parts.append(_as_stated(fitted, stated))
    if not parts:
        return samples.iloc[:0].assign(apparent="", value=np.nan, U95=np.nan, own_solvent=False)
    return pd.concat(parts, ignore_index=True)


def _from_readings(fitted: CoefficientSet, name: str, readings: dict[str, pd.DataFrame]) -> pd.DataFrame:
    formula = FORMULAS[name]
    rows = readings[formula.measured]
    states = states_of(fitted, rows)
    calculated, of_solvent = fitted.model.evaluate(states), fitted.model.evaluate(solvent_states(fitted, states))
    q, q0 = np.full((2, len(rows)), formula.unit)
    variance = np.zeros(len(rows))
    for column, power in formula.powers.items():
        ratio, solvent_ratio, u = _of_samples(fitted, rows, column, readings.get(column))
        q = q * (calculated[column] * ratio) ** power
        q0 = q0 * (of_solvent[column] * solvent_ratio) ** power
        variance += (power * u) ** 2
    M, n = _solute(fitted, states.z)
    change = (q - q0) / n
    u = np.hypot(q * np.sqrt(variance) / n, change * molality_pct(fitted) / 100)
    return rows.assign(apparent=name, value=M * q0 + change, U95=COVERAGE_FACTOR * u)


def _of_samples(fitted: CoefficientSet, rows: pd.DataFrame, column: str, readings: pd.DataFrame | None) -> Array:
    """`ratio`, `solvent_ratio` and `u` of one property for the samples of the `rows`. The set fills any gaps."""
    found = np.full((3, len(rows)), np.nan)
    if readings is not None:
        found[:] = rows[SAMPLE].merge(readings, "left", SAMPLE)[["ratio", "solvent_ratio", "u"]].to_numpy(float).T
    if (is_missing := np.isnan(found[0])).any():
        found[:2, is_missing] = 1
        found[2, is_missing] = np.linalg.norm(change_errors(fitted, rows[is_missing], column), axis=0)
    return found


def _as_stated(fitted: CoefficientSet, rows: pd.DataFrame) -> pd.DataFrame:
    """Apparent molar volumes that a source gives itself. Their scatter is that of densities, so it grows as 1/n."""
    states = states_of(fitted, rows)
    M, n = _solute(fitted, states.z)
    squares = (n * (rows["measured"] - rows["calculated"])).where(rows["status"] != "outlier") ** 2
    scatter = np.sqrt(squares.groupby(rows["source"]).transform("mean")) / n
    change = rows["measured"] - 1e6 * M / fitted.model.column(col.DENSITY, solvent_states(fitted, states))
    U95 = COVERAGE_FACTOR * np.hypot(scatter, change * molality_pct(fitted) / 100)
    return rows.assign(apparent=col.APPARENT_VOLUME, value=rows["measured"], U95=U95, own_solvent=True)


def molality_pct(fitted: CoefficientSet) -> float:
    """Return the standard uncertainty in percent that all the molalities of a source share."""
    return float(fitted.provenance.settings["solution"]["molality_pct"])


def _solute(fitted: CoefficientSet, z: Array) -> tuple[float, Array]:
    """M in kg/mol, and n in mol/kg at the mole fractions z."""
    masses = np.array(molar_masses(fitted.model.constants)) / 1000
    solute = fitted.components.index(fitted.solutes[-1])
    return masses[solute], z[:, solute] / (z @ masses)
