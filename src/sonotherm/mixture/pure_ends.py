"""Where a mixture's `isobar` takes each pure component from."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.polynomial.polynomial import polyfit, polyval

from sonotherm import columns as col
from sonotherm.mixture.related import FOLDER
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.uncertainty import Uncertainty, condensed
from sonotherm.quantities.coverage import temperature_span
from sonotherm.quantities.records import borrowed

Span = tuple[float, float]
# A component's own set is used if it spans this share of the mixture's temperatures and pressures.
LEAST_COVER = 0.7
# Readings this close, in K, were aimed at one temperature.
SAME_T = 0.06
_NODES, _DEGREES, _EXACT = 25, range(2, 11), 1e-11


@dataclass(frozen=True, eq=False)
class Curve:
    """A pure component's property as a polynomial in its scaled T, with covariance factors by cause."""

    coefficients: Array
    factors: dict[str, Array]
    T_K: Span
    has_slope: bool
    provenance: Provenance


@dataclass(frozen=True, eq=False)
class End:
    """`rows` are fitted along with the mixture's. Beside them, a `curve` only lends its slope to one isotherm."""

    rows: pd.DataFrame
    curve: Curve | None

    @property
    def T_K(self) -> Span | None:
        if len(self.rows):
            return temperature_span(self.rows[col.T].to_numpy())
        return self.curve.T_K if self.curve else None


def cover(own: Span, wanted: Span) -> float:
    """The share of the wanted temperatures that are covered; negative if none is."""
    shared = min(own[1], wanted[1]) - max(own[0], wanted[0])
    return -1.0 if shared < -SAME_T else min((shared + 2 * SAME_T) / max(wanted[1] - wanted[0], 1e-9), 1)


def choose_end(
    rows: pd.DataFrame, sources: set[str], one: CoefficientSet | None, curve: Curve | None, T_K: Span
) -> End:
    """`rows` are the component's from any folder, `sources` the mixture's, and `curve` is from the set `one`.

    An excess is a small difference, so the pure liquid is best taken from whoever measured the mixture.
    """
    own, same = rows[rows[FOLDER] == ""], rows[rows["source"].isin(sources)]
    is_pooled = not one or any(source["source"] not in sources for source in one.provenance.sources)
    slope = curve if T_K[1] - T_K[0] <= 2 * SAME_T else None
    of_set = cover(curve.T_K, T_K) if curve else 0
    for found in (own, same) if is_pooled or of_set < 1 else (own,):
        if len(found) and cover((found[col.T].min(), found[col.T].max()), T_K) >= (1 if of_set == 1 else LEAST_COVER):
            return End(found, slope)
    if curve and (of_set >= LEAST_COVER or (rows.empty and not sources)):
        return End(rows.iloc[:0], curve)
    return End(rows, None)


def curve_of_set(one: CoefficientSet, column: str, scale: Values, T_K: Span, p0: float) -> Curve | None:
    if column not in one.columns or not one.uncertainty:
        return None
    limits = one.range.of(column)
    if cover(limits.T_K, T_K) < 0 or abs(limits.p_MPa[0] - p0) > 0.02 + 0.002 * p0:
        return None
    sources = [source for source in borrowed([one]).sources if source["property"] == column]
    provenance = Provenance(sources, built_on=borrowed([one]).built_on)
    return as_curve(one.model, one.uncertainty, column, None, limits.T_K, p0, scale, T_K, provenance)


def as_curve(
    model: Model,
    uncertainty: Uncertainty,
    column: str,
    z: Array | None,
    own_T: Span,
    p0: float,
    scale: Values,
    T_K: Span,
    provenance: Provenance,
) -> Curve:
    """The same values in the mixture's variable. Alternative forms and misfit become part of the covariance."""
    low, high = np.clip(T_K, *own_T)
    T = np.linspace(low - 0.5, high + 0.5, _NODES)
    states = States(T, np.full(_NODES, p0))
    states, t = states if z is None else states.at(z), scaled_T(scale, T)
    values = model.column(column, states)
    for degree in _DEGREES:
        coefficients = polyfit(t, values, degree)
        if np.abs(polyval(t, coefficients) / values - 1).max() < _EXACT:
            break
    factors = {
        cause: condensed(polyfit(t, changes[column].T, degree).T)
        for cause, changes in uncertainty.deviations(model, states).items()
        if column in changes and changes[column].any()
    }
    span = own_T if own_T[1] - own_T[0] > 2 * SAME_T else (own_T[0] - SAME_T, own_T[1] + SAME_T)
    has_slope = bool(np.ptp(values) > _EXACT * values.max())
    return Curve(coefficients, factors, span, has_slope, provenance)
