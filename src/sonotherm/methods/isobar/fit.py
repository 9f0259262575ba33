"""The `isobar` set of a liquid: whichever of density, cp and sound speed were measured, and what follows from them.

The set's own range spans all its columns. That of one column is `range.of(column)`, also for the density.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.isobar.curves import Curve, fit_curve
from sonotherm.methods.isobar.pressure import PressureTerm
from sonotherm.methods.shared.influence import shifts_without_sources
from sonotherm.methods.shared.provenance import merged
from sonotherm.methods.shared.refitting import stacked
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import AMBIENT_MPA, nominal_pressure, on_isobar
from sonotherm.models.coverage.region import temperature_span
from sonotherm.models.coverage.sufficiency import lack_for_isobar
from sonotherm.models.equations.polynomials import horner, scaled_T
from sonotherm.models.model import Model, scaling
from sonotherm.models.properties import ON_ISOBAR
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.roles import fitted_rows, of_property
from sonotherm.reading.preparation.saturation import for_the_chain

ICE_POINT_K = 273.15
# What each column is calculated from, if it is not fitted itself.
_INPUTS = {
    **dict.fromkeys((col.ALPHA, col.SLOPE, col.ALPHA_273), (col.DENSITY,)),
    col.KAPPA_S: (col.DENSITY, col.SOUND),
    **dict.fromkeys((col.KAPPA_T, col.CV), (col.DENSITY, col.SOUND, col.CP)),
}


def fit_isobar(subject: Subject, earlier: Results) -> Results:
    """The `isobar` set and its record, fitted to the rows on the reference isobar.

    If the plan takes its density from the Tait equation, the `tait` step makes this set instead.
    """
    if subject.plan.isobar_from_tait:
        return Results()
    return _fit_rows(subject, for_the_chain(subject.rows[subject.rows["use"] == "isobar"]), subject.plan.isobar_MPa)


def isobar_from_tait(subject: Subject, density: Curve | None) -> Results:
    """The `isobar` set whose `density` is the rho0 of the Tait equation, if there is one.

    The rest is fitted to what was measured on that isobar.

    Where hot states forced the equation's p0 up, what was measured at 0.1 MPa is fitted on its own instead.
    """
    rows = for_the_chain(subject.rows[subject.rows["use"] == "isobar"])
    planned = subject.plan.isobar_MPa
    p0 = density.range.p_MPa[0] if density else planned
    if not density or not (subject.settings.isobar.pressure_MPa or col.is_atmospheric(p0)):
        ambient = pd.concat([subject.offered("tait", col.DENSITY), rows])
        ambient = ambient[on_isobar(ambient[col.P], AMBIENT_MPA)]
        fitted = fitted_rows(ambient)
        if (fitted["use"] == "isobar").any() or not lack_for_isobar(fitted, col.DENSITY):
            densities = of_property(fitted, col.DENSITY)
            return _fit_rows(subject, ambient, nominal_pressure((densities if len(densities) else fitted)[col.P]))
    notices = []
    if len(fitted_rows(rows)) and not on_isobar(planned, p0):
        names = " and ".join(map(col.label, sorted(set(rows["property"]))))
        notices.append(
            f"No fit of {names} at {planned:g} MPa: the reference isobar is that of the Tait equation, {p0:g} MPa. "
            "`isobar.pressure_MPa` in the config sets another."
        )
        rows = rows.iloc[:0]
    return Results(notices=notices) | _fit_rows(subject, rows, p0, density)


def _fit_rows(subject: Subject, rows: pd.DataFrame, p0: float, density: Curve | None = None) -> Results:
    """A property that no form fits is left out, and the others stay."""
    tables = {column: table for column in ON_ISOBAR if len(fitted_rows(table := of_property(rows, column)))}
    if not (tables or density):
        return Results()
    results = Results()
    curves = [density] if density else []
    scales = density.model.constants if density else _scales(list(tables.values()))
    in_p = PressureTerm.of(rows, subject.rows, p0, scales["T_ref"])
    scales = {**scales, **in_p.constants}
    for column, table in tables.items():
        try:
            curves.append(fit_curve(subject, table, p0, scales))
        except (FitError, NotEnoughData) as error:
            is_needed = column != col.SOUND and not lack_for_isobar(fitted_rows(table), column)
            if isinstance(error, FitError) and is_needed:
                results.fail("isobar" + subject.suffix, str(error))
            else:
                results.notices.append(str(error))
    if not curves:
        return results
    parts = [curve.part for curve in curves if curve.part]
    isobar = in_p.added_to(isobar_set(subject, curves), parts, subject.substance)
    if col.SOUND in isobar.columns and (omitted := isobar.model.constants.get("omitted")):
        spans = ", ".join(f"{col.label(c.column)} {c.range.T_K[0]:g}-{c.range.T_K[1]:g} K" for c in curves)
        results.notices.append(f"No {' or '.join(map(col.label, omitted))}: the inputs do not overlap ({spans}).")
    records = [curve.record for curve in curves if curve.record is not None and len(curve.record)]
    if not records:
        return results | Results({isobar.name: isobar})
    record = pd.concat(records)
    # Beside a set under pressure, that one is the set to use.
    is_alone = not (density or {"surface", "joint"} & set(subject.plan.sets))
    shifts = {isobar.name: shifts_without_sources(isobar, parts if is_alone else [], record)}
    return results | Results.of(isobar, record) | Results(shifts=shifts)


def _scales(tables: list[pd.DataFrame]) -> Values:
    """Those of the first property with enough temperatures, so that adding another leaves its coefficients alone."""
    fitted = list(map(fitted_rows, tables))
    rows = next((table for table in fitted if not lack_for_isobar(table, table["property"].iloc[0])), pd.concat(fitted))
    scales = scaling("T", *temperature_span(rows[col.T].to_numpy()))
    return scales | {"T_scale": max(scales["T_scale"], 1.0)}


def isobar_set(subject: Subject, curves: list[Curve]) -> CoefficientSet:
    """Join curves that share their scale of T. Their errors are independent."""
    ranges = {curve.column: curve.range for curve in curves}
    coefficients = {name: values for curve in curves for name, values in curve.model.coefficients.items()}
    constants = {key: value for curve in curves for key, value in curve.model.constants.items()}
    if len(coefficients.get("a", ())) > 1 and ranges[col.DENSITY].T_K[0] <= ICE_POINT_K <= ranges[col.DENSITY].T_K[1]:
        constants["rho_273"] = _ice_point_density(subject, Model("isobar", coefficients, constants))

    spans = np.array([span.T_K for span in ranges.values()])
    whole = replace(curves[0].range, T_K=(float(spans.min()), float(spans.max())))
    for column in sorted(_INPUTS.keys() & Model("isobar", coefficients, constants).evaluate(sample(whole, 1, 1))):
        lows, highs = zip(*(ranges[name].T_K for name in _INPUTS[column]), strict=True)
        if max(lows) <= min(highs):
            ranges[column] = replace(whole, T_K=(max(lows), min(highs)))
        else:
            constants.setdefault("omitted", []).append(column)
    limits = replace(whole, by_column={name: ranges[name] for name in col.LABELS if ranges.get(name, whole) != whole})

    model = Model("isobar", coefficients, constants)
    placed = [np.eye(len(model.vector))[model.positions(curve.model.coefficients)] for curve in curves]
    uncertainty = Uncertainty(
        stacked(
            {cause: factor @ place for cause, factor in curve.uncertainty.factors.items()}
            for curve, place in zip(curves, placed, strict=True)
        ),
        tuple(
            Model("isobar", coefficients | dict(rival.coefficients), constants)
            for curve in curves
            for rival in curve.uncertainty.rivals
        ),
        rival_weights=tuple(weight for curve in curves for weight in curve.uncertainty.rival_weights),
    )
    provenance = merged(
        *(curve.provenance for curve in curves),
        settings=subject.settings_of("isobar", "outliers", "uncertainty"),
    )
    return subject.new_set("isobar", model, limits, uncertainty, provenance)


def _ice_point_density(subject: Subject, model: Model) -> float:
    """What `alpha_273_1_K` is relative to: the measured value if there is one, as in its paper."""
    fitted = float(horner(model.coefficients["a"], scaled_T(model.constants, np.array([ICE_POINT_K])))[0])
    if subject.rows.empty:
        return round(fitted, 4)
    rows = fitted_rows(subject.offered("isobar", col.DENSITY))
    measured = rows["value"][((rows[col.T] - ICE_POINT_K).abs() < 0.01) & ((rows["value"] / fitted - 1).abs() < 1e-3)]
    return round(float(measured.median()) if len(measured) else fitted, 4)
