"""One property along the isobar as a polynomial in T: fitted to its own rows, or taken from a Tait equation."""

from dataclasses import dataclass, replace
from functools import partial
from math import factorial

import numpy as np
import pandas as pd
from numpy.polynomial import polynomial

from sonotherm.errors import NotEnoughData
from sonotherm.fitting.choice_of_form import Fit
from sonotherm.fitting.form import SCORE_OF_A_WAVE, LinearForm
from sonotherm.fitting.observations import Observations
from sonotherm.methods.isobar.pressure import factor_of
from sonotherm.methods.shared.attempts import fit_or_explain, part_of, without_strays
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.provenance import merged, recorded_with_forms
from sonotherm.methods.shared.record import inherited, record_of
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import degrees, isotherm_count, temperature_span
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States
from sonotherm.models.properties import ON_ISOBAR
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance import BOILING, MOLAR_MASS
from sonotherm.substance.liquid_region import liquid_in_air

_HIGHEST_DEGREE = 9
# A property whose slope in T is less than this share of the usual one may bend as in cold water.
_LEAST_SLOPE = 0.4


@dataclass(frozen=True)
class Curve:
    """One property along the isobar. It has a `part` if it was fitted to its own rows."""

    model: Model
    range: Range
    uncertainty: Uncertainty
    provenance: Provenance
    record: pd.DataFrame | None = None
    part: Part | None = None

    @property
    def column(self) -> str:
        """The column of the property that the curve gives."""
        return next(column for column, entry in ON_ISOBAR.items() if entry.coefficient in self.model.coefficients)


class _DensityCurve(LinearForm):
    """The curvature of a liquid's density turns once at most. A wave is scatter, which the integration magnifies."""

    def implausibility(self, model: Model, probes: States) -> float:
        third = polynomial.polyval(scaled_T(model.constants, probes.T), polynomial.polyder(model.vector, 3))
        return max(int(np.diff(third > 0).sum()) - 1, 0) * SCORE_OF_A_WAVE


def fit_curve(subject: Subject, offered: pd.DataFrame, p0: float, scales: Values) -> Curve:
    """The best polynomial in T for the `offered` rows, which are of one property and on the isobar p0, in MPa."""
    column = offered["property"].iloc[0]
    setting = ON_ISOBAR[column].degree_setting
    fixed = getattr(subject.settings.isobar, setting) if setting else None

    def form(degree: int) -> LinearForm:
        model = Model("isobar", {ON_ISOBAR[column].coefficient: np.zeros(degree + 1)}, scales)
        kind = _DensityCurve if column == col.DENSITY else LinearForm
        return kind(f"polynomial, T^{degree}", column, model, partial(_powers, scales, column, degree))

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
    record = record_of(offered, fitted.agreements)
    provenance = merged(recorded_with_forms(offered, record, fitted), substance=substance)
    limits, about_boiling = _liquid_part(subject, fitted.range, fit.agreement.data)
    curve = Curve(fit.model, limits, fit.uncertainty, merged(provenance, about_boiling), record, part_of(fit))
    return _with_unseen_terms(curve, fit.agreement.data.states.T[fit.agreement.kept])


def _liquid_part(subject: Subject, limits: Range, data: Observations) -> tuple[Range, Provenance]:
    """The range without the temperatures at which the liquid would boil at the air's pressure, and a note on those."""
    p0 = limits.p_MPa[0]
    low, high = liquid_in_air(subject.substance, limits.T_K, data.states, boiling=np.inf)
    if p0 > col.ATMOSPHERIC[1] or high >= limits.T_K[1]:
        return limits, Provenance()
    reason = f"the liquid boils above {high:g} K. Check the pressures; if that point is wrong, set `{BOILING}`."
    if high < low:
        raise NotEnoughData(f"No {col.label(data.column)} at {p0:g} MPa: {reason}")
    note = f"The range at {p0:g} MPa ends early, as {reason}"
    return replace(limits, T_K=(low, high)), Provenance(notes=[note], substance=subject.substance.record(BOILING))


def _with_unseen_terms(curve: Curve, T: Array) -> Curve:
    """Up to three isotherms can be met exactly, so no residual tests the next terms. They have their usual size."""
    count = isotherm_count(T)
    column = curve.column
    if count > 3:
        return curve
    model, uncertainty, entry = curve.model, curve.uncertainty, ON_ISOBAR[column]
    ends = scaled_T(model.constants, np.array([T.min(), T.max()]))
    at_ends = polynomial.polyval(ends, model.vector)
    # Near its largest density, water bends far more than other liquids. Its slopes are then unlike theirs too.
    is_like_water = count > 1 and np.diff(np.log(at_ends))[0] / np.ptp(T) / entry.usual_derivatives[0] < _LEAST_SLOPE
    derivatives = (entry.usual_derivatives[0], *entry.in_cold_water) if is_like_water else entry.usual_derivatives
    rivals = []
    for order in {1: [1], 2: [2, 3], 3: [3]}[count]:
        roots = np.linspace(ends[0], ends[1], order) if order > 1 else [ends.mean()]
        size = derivatives[order - 1] * model.constants["T_scale"] ** order / factorial(order)
        term = size * at_ends.mean() * polynomial.polyfromroots(roots)
        rivals.append(Model("isobar", {entry.coefficient: polynomial.polyadd(model.vector, term)}, model.constants))
    notes = {
        1: [f"The {col.label(column)} was measured at {T.mean():.5g} K only, and is valid only there."],
        2: [f"The {col.label(column)} was measured at two temperatures only. Its U95 allows for the usual curvature."],
    }
    return replace(
        curve,
        uncertainty=replace(
            uncertainty,
            rivals=(*uncertainty.rivals, *rivals),
            rival_weights=uncertainty.rival_weights + (1.0,) * len(rivals),
        ),
        provenance=merged(curve.provenance, notes=notes.get(count, [])),
    )


def density_of_tait(tait: CoefficientSet, record: pd.DataFrame, limits: Range) -> Curve:
    """The rho0 of a Tait equation as a curve.

    Each error of its misfit becomes an alternative form, and so reaches the columns that follow.
    """
    assert tait.uncertainty
    whole = tait.uncertainty

    def rho0(model: Model) -> Model:
        return Model("isobar", {"a": model.coefficients["a"]}, {k: model.constants[k] for k in ("T_ref", "T_scale")})

    model = rho0(tait.model)
    of_rho0 = tait.model.positions(["a"])
    rivals = list(map(rho0, whole.rivals))
    weights = list(whole.rival_weights)
    if whole.misfit:
        states = sample(replace(limits, T_K=tait.range.T_K), 25, 1)
        errors = Uncertainty({}, misfit=whole.misfit).deviations(tait.model, states)[LACK_OF_FIT][col.DENSITY]
        degree = max(whole.misfit.tables.shape[1], len(of_rho0) - 1)
        for term in polynomial.polyfit(scaled_T(model.constants, states.T), errors.T, degree).T:
            rivals.append(Model("isobar", {"a": polynomial.polyadd(model.vector, term)}, model.constants))
            weights.append(1.0)
    factors = {cause: factor[:, of_rho0] for cause, factor in whole.factors.items()}
    uncertainty = Uncertainty(factors, tuple(rivals), rival_weights=tuple(weights))
    return Curve(model, limits, uncertainty, tait.provenance, inherited(record))


def _powers(scales: Values, column: str, degree: int, states: States) -> Array:
    powers = np.vander(scaled_T(scales, states.T), degree + 1, increasing=True)
    return powers * factor_of(scales, column, states.T, states.p)[:, None]
