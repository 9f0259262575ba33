"""The scales of T and of ln(p + B) in a mixture's function."""

import numpy as np
import pandas as pd

from sonotherm.methods.gibbs.variables import rough_bulk_modulus, variables_with
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import LEAST_HALF_SPAN_K
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import States, scaling
from sonotherm.models.properties import Shows, showing
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, pressure_limits, sample
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.reading.preparation.roles import of_property, states_of

# In MPa: the B of an ordinary liquid, and the limits of a rough estimate.
_USUAL_B, _LEAST_B, _LARGEST_B = 80.0, -20.0, 500.0
_TRIED_B_PLUS_P = np.geomspace(2, 600, 80)
_USUAL_DENSITY = 800.0
# B is estimated from the values in bands of this share of the temperatures.
_BANDS = 4


def scales_of_T(T: Array) -> Entry:
    """The constants of t for temperatures in K. `T_scale` has a least value, so that one isotherm has a scale too."""
    scales = scaling("T", T.min(), T.max())
    return scales | {"T_scale": max(scales["T_scale"], LEAST_HALF_SPAN_K)}


def variables_of(data: MixtureData, area: Range) -> Entry:
    """The constants of t and q for a mixture's Gibbs function.

    B is that of the softest composition. The series converges quickly for a stiffer one, but not for a softer.
    """
    states = States.joined([states_of(data.rows), sample(area, 5, 2)])
    whole = covered_range(states)
    scales = scales_of_T(states.T)
    T = scales["T_ref"] + scales["T_scale"] * np.linspace(-1, 1, 15)
    estimates = _from_densities(data.rows) or _from_bulk_moduli(data.rows)
    if data.is_predicted:
        estimates = _from_sets(data, area) or estimates
    softest = pd.DataFrame(estimates or [(0, T[0], _USUAL_B)], columns=["band", "T", "B"]).groupby("band")
    at = softest["T"].median().to_numpy()
    B = softest["B"].quantile(0.1).to_numpy()
    degree = min(len(at) - 1, 2 if len(at) == _BANDS else 1)
    trend = np.polynomial.Polynomial.fit(at, B, degree)(T) if np.ptp(at) > 1 else B.min() + 0 * T
    constants = variables_with(T, np.clip(trend, _LEAST_B, _LARGEST_B), whole, scales)
    return {key: value for key, value in constants.items() if not key.startswith("zero_")}


def _from_sets(data: MixtureData, area: Range) -> list[tuple[int, float, float]]:
    """The band, T and B of the component whose set is softest there. It is empty unless every component has a set."""
    parents = [pure.references[0].parent for pure in data.pure_components if pure.references]
    if len(parents) < len(data.pure_components):
        return []
    estimates = []
    for band, T in enumerate(np.linspace(*area.T_K, _BANDS)):
        B = []
        for parent in parents:
            at = np.clip([T], *parent.range.T_K)
            lowest = States(at, pressure_limits(parent.range, at)[0])
            B.append(float((TYPICAL_C / parent.model.column(col.KAPPA_T, lowest) - lowest.p)[0]))
        estimates.append((band, T, min(B)))
    return estimates


def _from_densities(rows: pd.DataFrame) -> list[tuple[int, float, float]]:
    """The band, T and B of each sample in each band: the B with which a Tait equation follows its densities best."""
    estimates = []
    for band, (T, p, _), density in _in_bands(of_property(rows, col.DENSITY)):
        if not _spans_pressures(T, p):
            continue
        above_lowest = (p - p.min())[:, None]
        log_rho0 = np.log(density[:, None] * (1 - TYPICAL_C * np.log1p(above_lowest / _TRIED_B_PLUS_P)))
        line = np.column_stack([1 + 0 * T, T - T.mean()])
        misses = log_rho0 - line @ np.linalg.lstsq(line, log_rho0, rcond=1e-3)[0]
        estimates.append((band, T.mean(), _TRIED_B_PLUS_P[np.abs(misses).sum(axis=0).argmin()] - p.min()))
    return estimates


def _spans_pressures(T: Array, p: Array) -> bool:
    """Along an isochore the pressure follows the temperature, and shows nothing of its own."""
    line = np.column_stack([1 + 0 * T, T - T.mean()])
    return len(p) > 3 and np.ptp(p - line @ np.linalg.lstsq(line, p, rcond=1e-3)[0]) > UNDER_PRESSURE_MPA


def _from_bulk_moduli(rows: pd.DataFrame) -> list[tuple[int, float, float]]:
    densities = of_property(rows, col.DENSITY)["value"]
    density = densities.median() if len(densities) else _USUAL_DENSITY
    return [
        (band, T.mean(), float(np.median(TYPICAL_C * rough_bulk_modulus(column, values, density) - p)))
        for column in showing(Shows.COMPRESSION)
        for band, (T, p, _), values in _in_bands(of_property(rows, column))
    ]


def _in_bands(rows: pd.DataFrame) -> list[tuple[int, States, Array]]:
    if rows.empty:
        return []
    states = states_of(rows)
    values = rows["value"].to_numpy(float)
    samples = pd.factorize(rows["sample"])[0]
    bands = (_BANDS * (states.T - states.T.min()) / (np.ptp(states.T) + 1)).astype(int)
    pairs = sorted(set(zip(bands, samples, strict=True)))
    groups = [(band, (bands == band) & (samples == label)) for band, label in pairs]
    return [(int(band), states.take(at), values[at]) for band, at in groups]
