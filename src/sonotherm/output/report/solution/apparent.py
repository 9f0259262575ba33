"""The apparent molar properties of each measured solution, from its own values.

    Q = M q0 + (q - q0)/n

q is 1/ρ for the volume, κS/ρ = 1/(ρ W)² for the isentropic compression, and cp for the heat capacity. q0 is that of
the solvent, M the molar mass of the solute, and n its amount in a kilogram of the solution.
"""

from itertools import combinations
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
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

    def q(self, values: Columns) -> Array:
        """The quantity of one kilogram, from the values of the measured properties."""
        return np.asarray(self.unit * np.prod([values[name] ** power for name, power in self.powers.items()], axis=0))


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
    found = {column: _of_samples(fitted, rows, column, readings.get(column)) for column in formula.powers}
    solution = {column: calculated[column] * found[column]["ratio"] for column in found}
    solvent = {column: of_solvent[column] * found[column]["solvent_ratio"] for column in found}
    M, n = _solute(fitted, states.z)
    q, q0 = formula.q(solution), formula.q(solvent)
    value = M * q0 + (q - q0) / n
    # An offset cancels to first order only. What is left of it counts as an uncertainty.
    shifted = {column: solution[column] - solvent[column] + of_solvent[column] for column in found}
    true_q0 = formula.q(of_solvent)
    of_offset = M * true_q0 + (formula.q(shifted) - true_q0) / n - value
    of_readings = q * _relative_u(formula, found, rows["source"]) / n
    of_molality = (q - q0) / n * molality_pct(fitted) / 100
    U95 = COVERAGE_FACTOR * np.sqrt(of_readings**2 + of_molality**2 + of_offset**2)
    return rows.assign(apparent=name, value=value, U95=U95)


def _relative_u(formula: Formula, found: dict[str, Columns], sources: pd.Series) -> Array:
    """That of q/q0. An error of weighing moves a sample's density and its sound speed together."""
    u = {column: power * found[column]["u"] for column, power in formula.powers.items()}
    variance = np.sum([part**2 for part in u.values()], axis=0)
    for first, second in combinations(u, 2):
        correlation = _correlation(found[first]["residual"], found[second]["residual"], sources)
        variance += 2 * correlation * u[first] * u[second]
    return np.asarray(np.sqrt(variance))


def _correlation(first: Array, second: Array, sources: pd.Series) -> Array:
    """For each row, that of its source's residuals in two properties. A negative one is put down to chance."""
    products = pd.DataFrame({"both": first * second, "first": first**2, "second": second**2}, sources.index)
    sums = products.groupby(sources).transform("sum")
    return np.asarray((sums["both"] / np.sqrt(sums["first"] * sums["second"])).fillna(0).clip(lower=0))


def _of_samples(fitted: CoefficientSet, rows: pd.DataFrame, column: str, readings: pd.DataFrame | None) -> Columns:
    """The columns that `with_solvent` gives for one property, at the samples of the `rows`. The set fills any gaps."""
    names = ["ratio", "solvent_ratio", "u", "residual"]
    found = np.full((len(names), len(rows)), np.nan)
    if readings is not None:
        found[:] = rows[SAMPLE].merge(readings, "left", SAMPLE)[names].to_numpy(float).T
    if (is_missing := np.isnan(found[0])).any():
        found[:2, is_missing] = 1
        found[2, is_missing] = np.linalg.norm(change_errors(fitted, rows[is_missing], column), axis=0)
    return dict(zip(names, found, strict=True))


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
