"""The `tait` set of a liquid, fitted to densities at several pressures."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.fitting.choice_of_form import Fit
from sonotherm.fitting.observations import Observations
from sonotherm.methods.plan.reference_isobar import tait_isobar
from sonotherm.methods.shared.attempts import Fitted, fit_or_explain, part_of, without_strays
from sonotherm.methods.shared.influence import shifts_without_sources
from sonotherm.methods.shared.phases import without_frozen_outliers
from sonotherm.methods.shared.provenance import merged, recorded_with_forms
from sonotherm.methods.shared.record import record_of
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.form import TaitForm, reducing_constants, rough_tait, with_degree
from sonotherm.methods.tait.misfit import estimated_misfit
from sonotherm.methods.tait.range import (
    TOLERATED_MISS,
    holds_when_hot,
    liquid_isobar,
    within_reach,
)
from sonotherm.models import columns as col
from sonotherm.models.coverage.isobars import AMBIENT_MPA, nominal_pressure, on_isobar
from sonotherm.models.coverage.region import (
    above_pressure,
    covered_range,
    degrees,
    isotherm_count,
    temperature_span,
)
from sonotherm.models.coverage.sufficiency import lack_for_tait
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.tait import B_and_slope, reduced_T
from sonotherm.models.model import Model, scaling
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import LEAST_OVERLAP_K
from sonotherm.reading.preparation.roles import fitted_rows, with_excluded
from sonotherm.substance import BOILING


def fit_tait_to_densities(subject: Subject, offered: pd.DataFrame) -> Results:
    """The `tait` set and its record, fitted to the `offered` densities that are not too hot for the equation."""
    reducing, about_Tc = reducing_constants(subject)
    candidates = fitted_rows(offered)

    def attempt(rows: pd.DataFrame) -> tuple[Fit, Range]:
        if lack := lack_for_tait(rows):
            raise NotEnoughData(f"No Tait equation from the densities that are left: {lack}.")
        data = Observations.of(rows)
        constants = scaling("T", *temperature_span(data.states.T)) | reducing
        rough = rough_tait(data, constants | {"p0": float(np.ceil(np.median(data.states.p)))})
        constants["p0"] = subject.settings.isobar.pressure_MPa or _p0(subject, rows, data, rough)
        is_raised = not subject.settings.isobar.pressure_MPa and not col.is_atmospheric(constants["p0"])
        cold_end_is_liquid = data.states.T.min() < (subject.substance.get(BOILING) or 0)
        lowest = 0.1 if is_raised and cold_end_is_liquid else constants["p0"]
        limits = covered_range(data.states, _liquid_part(subject, data, rough, lowest))
        limits = above_pressure(limits, subject.substance.vapour_pressure)
        forms = _forms(subject, data, constants)
        return fit_or_explain(forms, data, sample(limits, 12, 6), subject.settings, "set `tait.T_max_K`"), limits

    def holds(fitted: Fitted) -> bool:
        agreement = fitted.fit.agreement
        data, kept = agreement.data, agreement.kept
        usual = np.hypot(np.maximum(data.u, TOLERATED_MISS), agreement.errors.weights.scatter)
        return holds_when_hot(fitted.fit.model, data.states.T[kept], (agreement.residual / usual)[kept])

    def up_to(highest: float) -> Fitted:
        return without_strays(candidates[candidates[col.T] <= highest], attempt)

    fitted, cut = within_reach(subject, candidates[col.T].to_numpy(), up_to, holds)
    fit = fitted.fit
    limits = without_frozen_outliers(fitted.range, subject.substance, fit.agreements)
    tested = np.concatenate([agreement.data.index for agreement in fitted.agreements])
    offered = with_excluded(offered, ~offered.index.to_series().isin(tested), "too hot for the Tait equation")
    record = record_of(offered, fitted.agreements)
    p0 = fit.model.constants["p0"]
    notes = []
    if not (subject.settings.isobar.pressure_MPa or col.is_atmospheric(p0)):
        notes.append(
            f"The reference isobar is at {p0:g} MPa: at the highest temperatures there is no liquid near 0.1 MPa."
        )
    provenance = merged(
        recorded_with_forms(offered, record, fitted),
        about_Tc,
        Provenance(notes=notes + cut),
        settings=subject.settings_of("tait", "isobar", "outliers", "uncertainty"),
    )
    uncertainty = replace(fit.uncertainty, misfit=estimated_misfit(fit, limits))
    tait = subject.new_set("tait", fit.model, limits, uncertainty, provenance)
    shifts = shifts_without_sources(tait, [part_of(fit)], record)
    return Results.of(tait, record) | Results(notices=cut, shifts={tait.name: shifts})


def _p0(subject: Subject, rows: pd.DataFrame, data: Observations, rough: Model) -> float:
    """Gathers what the plan needs to choose the equation's isobar."""
    readings = rows[col.P][on_isobar(rows[col.P], AMBIENT_MPA)]
    ambient = _liquid_part(subject, data, rough, AMBIENT_MPA)
    return tait_isobar(
        reaches_ambient=ambient is not None and np.ptp(ambient.T_K) >= min(LEAST_OVERLAP_K, np.ptp(data.states.T)),
        least_B=B_and_slope(rough.coefficients["b"], rough.constants, data.states.T)[0].min(),
        ambient=nominal_pressure(readings) if len(readings) else AMBIENT_MPA,
        raised=rough.constants["p0"],
    )


def _liquid_part(subject: Subject, data: Observations, rough: Model, p0: float) -> Range | None:
    return liquid_isobar(subject, rough, temperature_span(data.states.T), data.states, p0)


def _forms(subject: Subject, data: Observations, constants: Entry) -> list[TaitForm]:
    T, p, _ = data.states
    settings = subject.settings
    raised = isotherm_count(T[p > np.quantile(np.unique(p), 0.3)])
    # An order that passes through nearly every isotherm would follow the errors that whole ones share.
    isotherms = isotherm_count(T)
    of_rho0 = degrees(settings.isobar.density_degree, isotherms, min(max(isotherms - 3, 2), 6), "isobar.density_degree")
    # Density is always curved in T, and a line would pass that curvature off as errors of the isotherms.
    of_rho0 = of_rho0[1:] if isotherms > 3 and len(of_rho0) > 1 else of_rho0
    of_B = degrees(settings.tait.degree, max(raised, 2), 4, "tait.degree")
    rough = rough_tait(data, constants, settings.tait.C)
    free = ["a", "b"] if settings.tait.C else ["a", "C", "b"]
    forms = []
    for i in of_rho0:
        for j in of_B:
            a = with_degree(rough.coefficients["a"], i, scaled_T(constants, T))
            b = with_degree(rough.coefficients["b"], j, reduced_T(constants, T))
            model = Model("tait", {"a": a, "C": rough.coefficients["C"], "b": b}, constants)
            forms.append(TaitForm(f"Tait, rho0 of order {i}, B of order {j}", model, free))
    forms = [form for form in forms if form.size <= len(T) - 2]
    if not forms:
        raise NotEnoughData(f"No Tait equation: {len(T)} densities are too few for the orders set in the config.")
    return forms
