"""The `isobar` set of a liquid: density and cp as polynomials in T."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.fitting.engine import Fit
from sonotherm.fitting.form import LinearForm
from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.attempts import fit_or_explain, without_strays
from sonotherm.quantities.coverage import degrees, isotherm_count, temperature_span
from sonotherm.quantities.records import merged, recorded
from sonotherm.quantities.routing import fitted_rows, isobar_pressure, on_isobar
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tabulation import fitted_points
from sonotherm.substance import BOILING, MELTING, MOLAR_MASS

_HIGHEST_DEGREE = 9
_COEFFICIENT = {col.DENSITY: "a", col.CP: "c"}
ICE_POINT_K = 273.15


@dataclass(frozen=True)
class Curve:
    """One property along the isobar."""

    model: Model
    range: Range
    uncertainty: Uncertainty
    provenance: Provenance
    points: pd.DataFrame | None = None


def reference_pressure(subject: Subject) -> float:
    rows = fitted_rows(subject.rows[subject.rows["use"] == "isobar"])
    density = rows[rows["property"] == col.DENSITY]
    return subject.settings.isobar.pressure_MPa or isobar_pressure((density if len(density) else rows)[col.P])


def fit_isobar(subject: Subject, earlier: Results) -> Results:
    if not subject.uses("isobar") or subject.uses("tait"):
        return Results()
    present = [column for column in _COEFFICIENT if len(subject.offered("isobar", column))]
    T = fitted_rows(subject.offered("isobar", present[0]))[col.T].to_numpy()
    scales = scaling("T", *temperature_span(T))
    curves = [fit_curve(subject, column, scales) for column in present]
    return Results.of(isobar_set(subject, curves), pd.concat([curve.points for curve in curves]))


def fit_curve(subject: Subject, column: str, scales: Values) -> Curve:
    offered, p0 = subject.offered("isobar", column), reference_pressure(subject)
    setting = "density_degree" if column == col.DENSITY else "cp_degree"

    def form(degree: int) -> LinearForm:
        model = Model("isobar", {_COEFFICIENT[column]: np.zeros(degree + 1)}, scales)
        return LinearForm(f"polynomial, T^{degree}", column, model, partial(_powers, scales, degree))

    def attempt(rows: pd.DataFrame) -> tuple[Fit, Range]:
        data = Observations.of(rows)
        limits = Range(temperature_span(data.states.T), (p0, p0))
        fixed = getattr(subject.settings.isobar, setting)
        orders = degrees(fixed, isotherm_count(data.states.T), _HIGHEST_DEGREE, f"isobar.{setting}")
        forms = [form(degree) for degree in orders]
        return fit_or_explain(forms, data, sample(limits, 25, 1), subject.settings, f"set `isobar.{setting}`"), limits

    fitted = without_strays(fitted_rows(offered), attempt)
    fit = fitted.fit
    molar = offered["was_molar"].any() and not subject.suffix
    substance = subject.substance.record(MOLAR_MASS) if molar else {}
    provenance = merged(recorded(fitted, offered), substance=substance)
    return Curve(fit.model, fitted.range, fit.uncertainty, provenance, fitted_points(fit.agreement, offered))


def isobar_set(subject: Subject, curves: list[Curve]) -> CoefficientSet:
    """Join density and cp, which share their scale of T. The range is that of the first curve."""
    first = curves[0]
    constants = {key: first.model.constants[key] for key in ("T_ref", "T_scale")}
    if "a" in first.model.coefficients and first.range.T_K[0] <= ICE_POINT_K <= first.range.T_K[1]:
        constants["rho_273"] = _ice_point_density(subject, first.model)
    model = Model("isobar", {k: v for curve in curves for k, v in curve.model.coefficients.items()}, constants)
    factors: dict[str, Array] = {}
    for curve in curves:
        placed = np.eye(len(model.vector))[model.positions(curve.model.coefficients)]
        factors |= {cause: own @ placed for cause, own in curve.uncertainty.factors.items()}
    misfit = first.uncertainty.misfit
    uncertainty = replace(
        first.uncertainty,
        factors=factors,
        rivals=tuple(Model("isobar", one.coefficients, constants) for c in curves for one in c.uncertainty.rivals),
        rival_weights=tuple(weight for curve in curves for weight in curve.uncertainty.rival_weights),
        misfit=misfit and replace(misfit, steps=misfit.steps @ np.eye(len(first.model.vector), len(model.vector))),
    )
    limits = replace(first.range, by_column={} if curves[-1].range == first.range else {col.CP: curves[-1].range})
    provenance = merged(
        *(curve.provenance for curve in curves),
        phase_warnings(subject, first.range),
        settings=subject.settings_of("isobar", "outliers", "uncertainty"),
    )
    return subject.new_set("isobar", model, limits, uncertainty, provenance)


def isobar_from_tait(subject: Subject, tait: CoefficientSet, limits: Range) -> Results:
    """The rho0 of a Tait equation that was fitted to densities, with cp if that was measured on the same isobar."""
    curves = [_density_curve(tait, limits)]
    has_cp = len(fitted_rows(subject.offered("isobar", col.CP)))
    if has_cp and on_isobar(pd.Series([reference_pressure(subject)]), limits.p_MPa[0]).all():
        cp = fit_curve(subject, col.CP, curves[0].model.constants)
        curves.append(replace(cp, range=replace(cp.range, p_MPa=limits.p_MPa)))
    isobar = isobar_set(subject, curves)
    return Results({isobar.name: isobar}, points={isobar.name: curves[1].points} if curves[1:] else {})


def _density_curve(tait: CoefficientSet, limits: Range) -> Curve:
    assert tait.uncertainty

    def rho0(model: Model) -> Model:
        return Model("isobar", {"a": model.coefficients["a"]}, {k: model.constants[k] for k in ("T_ref", "T_scale")})

    own, whole = tait.model.positions(["a"]), tait.uncertainty
    uncertainty = replace(
        whole,
        factors={cause: factor[:, own] for cause, factor in whole.factors.items()},
        rivals=tuple(map(rho0, whole.rivals)),
        misfit=whole.misfit and replace(whole.misfit, steps=whole.misfit.steps[:, own]),
    )
    return Curve(rho0(tait.model), limits, uncertainty, tait.provenance)


def _ice_point_density(subject: Subject, model: Model) -> float:
    """What `alpha_273_1_K` is relative to: the measured value if there is one, as in its paper."""
    fitted = float(model.column(col.DENSITY, States(np.array([ICE_POINT_K]), np.zeros(1)))[0])
    rows = fitted_rows(subject.offered("isobar", col.DENSITY))
    measured = rows["value"][((rows[col.T] - ICE_POINT_K).abs() < 0.01) & ((rows["value"] / fitted - 1).abs() < 1e-3)]
    return round(float(measured.median()) if len(measured) else fitted, 4)


def phase_warnings(subject: Subject, limits: Range) -> Provenance:
    """Say where a known melting or boiling point puts the isobar outside the liquid."""
    (low, high), p0 = limits.T_K, limits.p_MPa[0]
    melting, boiling = subject.substance.get(MELTING), subject.substance.get(BOILING)
    found = {}
    if melting and low < melting - 0.5:
        found[MELTING] = f"The range starts at {low:g} K, below the melting point, {melting:.5g} K"
    if boiling and high > boiling + 0.5 and p0 <= col.ATMOSPHERIC[1]:
        found[BOILING] = f"The range ends at {high:g} K, above the normal boiling point, {boiling:.5g} K"
    warnings = [f"{text}: there the values at {p0:g} MPa are not those of a stable liquid." for text in found.values()]
    return Provenance(substance=subject.substance.record(*found), warnings=warnings)


def _powers(scales: Values, degree: int, states: States) -> Array:
    return np.vander(scaled_T(scales, states.T), degree + 1, increasing=True)
