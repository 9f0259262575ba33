"""One property along the isobar as a polynomial in T: fitted to its own rows, or taken from a Tait equation."""

from dataclasses import dataclass, replace
from functools import partial
from math import factorial, log

import numpy as np
import pandas as pd
from numpy.polynomial import polynomial

from sonotherm import columns as col
from sonotherm.fitting.engine import Fit
from sonotherm.fitting.form import LinearForm
from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty
from sonotherm.quantities.attempts import fit_or_explain, without_strays
from sonotherm.quantities.coverage import degrees, isotherm_count, temperature_span
from sonotherm.quantities.records import merged, recorded
from sonotherm.quantities.routing import fitted_rows
from sonotherm.quantities.subject import Subject
from sonotherm.quantities.tabulation import fitted_points
from sonotherm.substance import MOLAR_MASS

COEFFICIENT = {col.DENSITY: "a", col.CP: "c", col.SOUND: "w"}
_DEGREE_SETTING = {col.DENSITY: "density_degree", col.CP: "cp_degree"}
_HIGHEST_DEGREE = 9
_ODDS_AGAINST_A_WAVE = 100
# The usual size of a liquid's relative derivatives by their order n, per K^n. They stand for the slope that one
# isotherm cannot show, and for the curvature that two cannot.
_USUAL_DERIVATIVES = {
    col.DENSITY: {1: 1e-3, 2: 4e-6, 3: 5e-8},
    col.CP: {1: 2e-3, 2: 2e-5, 3: 2e-7},
    col.SOUND: {1: 3e-3, 2: 2e-5, 3: 2e-7},
}


@dataclass(frozen=True)
class Curve:
    """One property along the isobar."""

    model: Model
    range: Range
    uncertainty: Uncertainty
    provenance: Provenance
    points: pd.DataFrame | None = None

    @property
    def column(self) -> str:
        return next(column for column, name in COEFFICIENT.items() if name in self.model.coefficients)


class _DensityCurve(LinearForm):
    """The curvature of a liquid's density turns once at most. A wave is scatter, which the integration magnifies."""

    def implausibility(self, model: Model, probes: States) -> float:
        third = polynomial.polyval(scaled_T(model.constants, probes.T), polynomial.polyder(model.vector, 3))
        return max(int(np.diff(third > 0).sum()) - 1, 0) * 2 * log(_ODDS_AGAINST_A_WAVE)


def fit_curve(subject: Subject, offered: pd.DataFrame, p0: float, scales: Values) -> Curve:
    """`offered` holds the rows of one property, all on the isobar `p0`."""
    column = offered["property"].iloc[0]
    setting = _DEGREE_SETTING.get(column)
    fixed = getattr(subject.settings.isobar, setting) if setting else None

    def form(degree: int) -> LinearForm:
        model = Model("isobar", {COEFFICIENT[column]: np.zeros(degree + 1)}, scales)
        kind = _DensityCurve if column == col.DENSITY else LinearForm
        return kind(f"polynomial, T^{degree}", column, model, partial(_powers, scales, degree))

    def attempt(rows: pd.DataFrame) -> tuple[Fit, Range]:
        data = Observations.of(rows)
        limits = Range(temperature_span(data.states.T), (p0, p0))
        orders = degrees(fixed, isotherm_count(data.states.T), _HIGHEST_DEGREE, f"isobar.{setting}") or [0]
        remedy = f"set `isobar.{setting}`" if setting else "remove the rows that are not of this liquid"
        return fit_or_explain(list(map(form, orders)), data, sample(limits, 25, 1), subject.settings, remedy), limits

    fitted = without_strays(fitted_rows(offered), attempt)
    fit = fitted.fit
    molar = offered["was_molar"].any() and not subject.suffix
    substance = subject.substance.record(MOLAR_MASS) if molar else {}
    provenance = merged(recorded(fitted, offered), substance=substance)
    curve = Curve(fit.model, fitted.range, fit.uncertainty, provenance, fitted_points(fit.agreement, offered))
    return _with_unseen_terms(curve, fit.agreement.data.states.T[fit.agreement.kept])


def _with_unseen_terms(curve: Curve, T: Array) -> Curve:
    """No residual tests a constant through one isotherm or a line through two, so the next terms are unknown."""
    count, column = isotherm_count(T), curve.column
    if count > 2:
        return curve
    model, own = curve.model, curve.uncertainty
    rivals = []
    for at in [[T.mean()]] if count == 1 else [[T.min(), T.max()], [T.min(), (T.min() + T.max()) / 2, T.max()]]:
        order, roots = len(at), scaled_T(model.constants, np.array(at))
        size = _USUAL_DERIVATIVES[column][order] * model.constants["T_scale"] ** order / factorial(order)
        term = size * polynomial.polyval(roots.mean(), model.vector) * polynomial.polyfromroots(roots)
        rivals.append(Model("isobar", {COEFFICIENT[column]: polynomial.polyadd(model.vector, term)}, model.constants))
    note = f"The {col.label(column)} was measured at " + (
        f"{T.mean():.5g} K only, and is valid only there."
        if count == 1
        else "two temperatures only. Its U95 allows for the usual curvature of a liquid between them."
    )
    return replace(
        curve,
        uncertainty=replace(own, rivals=(*own.rivals, *rivals), rival_weights=own.rival_weights + (1.0,) * len(rivals)),
        provenance=merged(curve.provenance, notes=[note]),
    )


def density_of_tait(tait: CoefficientSet, limits: Range) -> Curve:
    """Its rho0. Each error of its misfit becomes an alternative form, and so reaches the columns that follow."""
    assert tait.uncertainty
    whole = tait.uncertainty

    def rho0(model: Model) -> Model:
        return Model("isobar", {"a": model.coefficients["a"]}, {k: model.constants[k] for k in ("T_ref", "T_scale")})

    model, own = rho0(tait.model), tait.model.positions(["a"])
    rivals, weights = list(map(rho0, whole.rivals)), list(whole.rival_weights)
    if whole.misfit:
        states = sample(replace(limits, T_K=tait.range.T_K), 25, 1)
        errors = Uncertainty({}, misfit=whole.misfit).deviations(tait.model, states)[LACK_OF_FIT][col.DENSITY]
        degree = max(whole.misfit.tables.shape[1], len(own) - 1)
        for term in polynomial.polyfit(scaled_T(model.constants, states.T), errors.T, degree).T:
            rivals.append(Model("isobar", {"a": polynomial.polyadd(model.vector, term)}, model.constants))
            weights.append(1.0)
    factors = {cause: factor[:, own] for cause, factor in whole.factors.items()}
    return Curve(model, limits, Uncertainty(factors, tuple(rivals), rival_weights=tuple(weights)), tait.provenance)


def _powers(scales: Values, degree: int, states: States) -> Array:
    return np.vander(scaled_T(scales, states.T), degree + 1, increasing=True)
