"""The `isobar` and `tait` sets of a liquid, fitted together to densities at several pressures."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.errors import NotEnoughData
from sonotherm.fitting.engine import Fit, fit_best, without_strays
from sonotherm.fitting.error_model import stated_weights
from sonotherm.fitting.observations import Observations
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.polynomials import horner, scaled_T
from sonotherm.models.equations.tait import reduced_T
from sonotherm.models.model import Model, scaling
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.coverage import covered_range, degrees, isobar_count, isotherm_count, temperature_span
from sonotherm.quantities.isobar import Curve, fit_curve, isobar_set, phase_warnings, reference_pressure
from sonotherm.quantities.records import merged, recorded
from sonotherm.quantities.routing import fitted_rows, isobar_pressure, on_isobar
from sonotherm.quantities.structure import residual_structure
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tabulation import fitted_points
from sonotherm.quantities.tait_form import TYPICAL_C, TaitForm, first_guess, reducing_constants, with_degree
from sonotherm.substance import BOILING

# Over less than this span, in MPa, C and B can hardly be told apart.
_SPAN_THAT_FIXES_C = 20.0
_LEAST_B_MPA = 3.0


def fit_tait_to_densities(subject: Subject) -> Results:
    offered = subject.offered("tait", col.DENSITY)
    reducing, record = reducing_constants(subject)

    def attempt(rows: pd.DataFrame) -> tuple[Fit, Range]:
        data = Observations.of(rows)
        constants = scaling("T", *temperature_span(data.states.T)) | reducing
        constants["p0"] = subject.settings.isobar.pressure_MPa or _reference_pressure(rows, data, constants)
        is_raised = not subject.settings.isobar.pressure_MPa and not col.is_atmospheric(constants["p0"])
        cold_end_is_liquid = data.states.T.min() < (subject.substance.get(BOILING) or 0)
        lowest = 0.1 if is_raised and cold_end_is_liquid else constants["p0"]
        limits = covered_range(data.states, _liquid_part(subject, data, lowest))
        forms = _forms(subject, data, constants)
        remedy = "exclude points that are not liquid or are close to the critical point"
        return fit_best(forms, data, sample(limits, 12, 6), subject.settings, remedy), limits

    fit, limits = without_strays(fitted_rows(offered), attempt)
    uncertainty = replace(residual_structure(fit), factors=fit.uncertainty.factors, rivals=fit.uncertainty.rivals)
    p0 = fit.model.constants["p0"]
    on_reference = _liquid_part(subject, fit.data, p0)
    raised = not subject.settings.isobar.pressure_MPa and not col.is_atmospheric(p0)
    note = f"The reference isobar is at {p0:g} MPa: at the highest temperatures, B + p would vanish near 0.1 MPa."
    provenance = merged(
        recorded(fit, offered),
        record,
        Provenance(notes=[note] * raised),
        phase_warnings(subject, on_reference),
        settings=subject.settings_of("tait", "isobar", "outliers", "uncertainty"),
    )
    tait = subject.new_set("tait", fit.model, limits, uncertainty, provenance)
    curves = [_density_curve(tait, on_reference)]
    has_cp = len(fitted_rows(subject.offered("isobar", col.CP)))
    if has_cp and on_isobar(pd.Series([reference_pressure(subject)]), p0).all():
        cp = fit_curve(subject, col.CP, curves[0].model.constants)
        curves.append(replace(cp, range=replace(cp.range, p_MPa=(p0, p0))))
    isobar = isobar_set(subject, curves)
    of_cp = {isobar.name: curves[1].points} if curves[1:] else {}
    return Results({isobar.name: isobar}, points=of_cp) | Results.of(tait, fitted_points(fit, offered))


def _reference_pressure(rows: pd.DataFrame, data: Observations, constants: Entry) -> float:
    """Atmospheric, unless the liquid is so hot that B + p would vanish on the way down to it."""
    atmospheric = rows[col.P][on_isobar(rows[col.P], 0.1)]
    raised = float(np.ceil(np.median(data.states.p)))
    form = TaitForm("Tait", first_guess(data.states, data.y, constants | {"p0": raised}), ["a", "b"])
    rough = form.estimate(stated_weights(data))
    if horner(rough.coefficients["b"], reduced_T(constants, data.states.T)).min() < _LEAST_B_MPA:
        return raised
    return isobar_pressure(atmospheric) if len(atmospheric) else 0.1


def _liquid_part(subject: Subject, data: Observations, p0: float) -> Range:
    """The reference isobar over the data's temperatures, up to the boiling point where that is known."""
    low, high = temperature_span(data.states.T)
    boiling = subject.substance.get(BOILING) if p0 <= col.ATMOSPHERIC[1] else None
    if boiling and low < boiling:
        measured = data.states.T[data.states.p <= col.ATMOSPHERIC[1]].max(initial=0)
        high = min(high, max(round(boiling, 2), float(measured)))
    return Range((low, high), (p0, p0))


def _forms(subject: Subject, data: Observations, constants: Entry) -> list[TaitForm]:
    T, p, _ = data.states
    settings = subject.settings
    raised = isotherm_count(T[p > np.quantile(np.unique(p), 0.3)])
    of_rho0 = degrees(settings.isobar.density_degree, isotherm_count(T), 6, "isobar.density_degree")
    of_B = degrees(settings.tait.degree, max(raised, 2), 4, "tait.degree")
    choices_of_C = [True] if isobar_count(p) > 2 and not settings.tait.C else []
    if not choices_of_C or np.ptp(p) < _SPAN_THAT_FIXES_C:
        choices_of_C.append(False)
    guess = first_guess(data.states, data.y, constants, settings.tait.C)
    rough = TaitForm("Tait", guess, ["a", "b"]).estimate(stated_weights(data))
    forms = []
    for i in of_rho0:
        for j in of_B:
            a = with_degree(rough.coefficients["a"], i, scaled_T(constants, T))
            b = with_degree(rough.coefficients["b"], j, reduced_T(constants, T))
            model = Model("tait", {"a": a, "C": rough.coefficients["C"], "b": b}, constants)
            for fitted in choices_of_C:
                label = f"Tait, rho0 of order {i}, B of order {j}" + (
                    "" if fitted else f", C = {settings.tait.C or TYPICAL_C:g}"
                )
                forms.append(TaitForm(label, model, ["a", "C", "b"] if fitted else ["a", "b"]))
    forms = [form for form in forms if form.size <= len(T) - 2]
    if not forms:
        raise NotEnoughData(f"No Tait equation: {len(T)} densities are too few for the orders set in the config.")
    return forms


def _density_curve(tait: CoefficientSet, limits: Range) -> Curve:
    """The rho0 of the joint fit, as a curve of its own."""
    assert tait.uncertainty

    def rho0(model: Model) -> Model:
        return Model("isobar", {"a": model.coefficients["a"]}, {k: model.constants[k] for k in ("T_ref", "T_scale")})

    own, lack = tait.model.positions(["a"]), tait.uncertainty
    slope = lack.absolute[col.ALPHA] * float(tait.coefficients["a"][0])
    uncertainty = Uncertainty(
        {cause: factor[:, own] for cause, factor in lack.factors.items()},
        tuple(map(rho0, lack.rivals)),
        {col.DENSITY: lack.relative[col.DENSITY]},
        {**lack.absolute, col.SLOPE: slope},
    )
    return Curve(rho0(tait.model), limits, uncertainty, tait.provenance)
