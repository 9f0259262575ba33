"""Sets for a single member, taken from the series."""

from dataclasses import replace

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.series import critical_temperature
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty, condensed
from sonotherm.quantities.isobar import isobar_set
from sonotherm.quantities.isobar_curves import Curve
from sonotherm.quantities.records import borrowed, merged
from sonotherm.quantities.subject import Results, Subject

_DEGREE = 4


def predict_member(
    subject: Subject, carbons: int, series: dict[str, CoefficientSet], own: dict[str, CoefficientSet]
) -> Results:
    """Whatever of `isobar` and `tait` the member's own data did not give, and the better of two predictions."""
    results = Results()
    correlation, tait = series.get("isobar"), series.get("tait")
    if correlation and carbons in correlation.range.by_carbons:
        if "isobar" not in own:
            results.add(predicted_isobar(subject, carbons, correlation))
        elif col.ALPHA not in own["isobar"].columns:
            results.notices.append(
                "`isobar` contains only what was measured. For the density over a range of temperatures, use "
                f"{correlation.subject}/isobar with `--carbons {carbons}`."
            )
    if "tait" in own and not own["tait"].is_predicted:
        return results
    by_series = _predicted_tait(subject, carbons, tait) if tait and carbons in tait.range.by_carbons else None
    by_isobar = _linked(own["tait"], own["isobar"]) if "tait" in own else None
    if by_series and by_isobar:
        better, reason = _better(by_isobar, by_series)
        results.add(replace(better, provenance=merged(better.provenance, notes=[reason])))
        results.notices.append(reason)
    elif only := by_series or by_isobar:
        results.add(only)
    else:
        results.notices.append(
            "No Tait equation: the series has none, or this member is too far from those that have data."
        )
    return results


def _linked(tait: CoefficientSet, isobar: CoefficientSet) -> CoefficientSet:
    """The isobar was registered before the choice could be made, and has its version now."""
    return replace(tait, provenance=replace(tait.provenance, built_on=[{"ref": isobar.ref, "digest": isobar.digest}]))


def _better(by_isobar: CoefficientSet, by_series: CoefficientSet) -> tuple[CoefficientSet, str]:
    """The prediction with the smaller U95 where both are valid, and the reason."""
    states = sample(by_isobar.range, 9, 11)
    states = states.take(by_series.range.contains(*states) & (states.p > states.p.min()))
    if not len(states.T):
        return by_isobar, "`tait` is predicted from the isobar, as the series does not cover its temperatures."
    own, other = (_mean_U95_pct(one, states) for one in (by_isobar, by_series))
    opening = "`tait` is predicted {}, not {}: the U95 of its density is {:.2g} % on average, against {:.2g} %."
    if own <= other:
        return by_isobar, opening.format("from the isobar", "by the series", own, other)
    return by_series, opening.format("by the series", "from the isobar", other, own)


def _mean_U95_pct(one: CoefficientSet, states: States) -> float:
    assert one.uncertainty
    standard = one.uncertainty.of_column(col.DENSITY, one.model, states)
    return float(100 * COVERAGE_FACTOR * np.mean(standard / one.model.column(col.DENSITY, states)))


def predicted_isobar(subject: Subject, carbons: int, correlation: CoefficientSet) -> CoefficientSet:
    assert correlation.uncertainty
    scales = scaling("T", *correlation.range.by_carbons[carbons].T_K)
    curves = []
    for column, name in ((col.DENSITY, "a"), (col.CP, "c")):
        limits = correlation.range.of(column).by_carbons.get(carbons)
        if column not in correlation.columns or not limits:
            continue
        states = sample(limits, 15, 1).at(carbons)
        projection = np.linalg.pinv(np.vander(scaled_T(scales, states.T), _DEGREE + 1, increasing=True)).T
        values = correlation.model.column(column, states)
        errors = [c[column] for c in correlation.uncertainty.deviations(correlation.model, states).values()]
        errors.append(correlation.uncertainty.relative[column] * values)
        if column == col.DENSITY:
            errors.append(correlation.uncertainty.absolute[col.SLOPE] * (states.T - states.T.mean()))
        uncertainty = Uncertainty({column: condensed(np.vstack(errors) @ projection)})
        curves.append(Curve(Model("isobar", {name: values @ projection}, scales), limits, uncertainty, Provenance()))
    isobar = isobar_set(subject, curves)
    return replace(isobar, provenance=merged(_from_series(correlation, carbons), isobar.provenance))


def _predicted_tait(subject: Subject, carbons: int, series: CoefficientSet) -> CoefficientSet:
    assert series.uncertainty
    c = series.model.constants
    constants = {key: c["members"][str(carbons)][key] for key in ("T_ref", "T_scale")}
    critical = float(critical_temperature(c, carbons))
    constants |= {"T_c": critical, "variable": c["variable"], "p0": c["p0"]}

    def own(vector: Array) -> Model:
        given = series.model.with_vector(vector).coefficients
        b = given["b"] + given["b_N"] * carbons * (np.arange(len(given["b"])) == 0)
        return Model("tait", {"a": given[f"a_{carbons}"], "C": given["C"], "b": b}, constants)

    # `own` is linear, so it maps the rows of a covariance factor too.
    factors = {}
    for cause, factor in series.uncertainty.factors.items():
        rows = np.array([own(row).vector for row in factor])
        if rows.any():
            factors[cause] = condensed(rows[rows.any(axis=1)])
    uncertainty = replace(series.uncertainty, factors=factors)
    limits = series.range.by_carbons[carbons]
    return subject.new_set("tait", own(series.model.vector), limits, uncertainty, _from_series(series, carbons))


def _from_series(series: CoefficientSet, carbons: int) -> Provenance:
    note = f"Predicted by the series {series.subject} at N = {carbons}, not fitted to this liquid's data."
    warnings = [text for text in series.warnings if f"N = {carbons} " in text]
    return merged(borrowed([series]), notes=[note], warnings=warnings, predicted="series")
