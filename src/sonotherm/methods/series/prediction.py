"""Sets for a single member, taken from the series' `joint`. Each is marked as predicted."""

from dataclasses import replace

import numpy as np

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.gibbs.tables import principal_factors
from sonotherm.methods.plan.series import wanted_by_member
from sonotherm.methods.series.isobar_of_member import projected_isobar
from sonotherm.methods.series.withheld import withheld_check
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.provenance import borrowed, merged
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.from_surface import fit_tait_to_joint
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.region import on_its_isobar
from sonotherm.models.equations.series_joint import at_member
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import sample
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty
from sonotherm.substance import MOLAR_MASS


def predict_member(
    subject: Subject, carbons: int, series: dict[str, CoefficientSet], own_sets: dict[str, CoefficientSet]
) -> Results:
    """The sets that the member's own data did not give. Of two predictions of `tait`, the better is taken."""
    results = Results()
    wanted = wanted_by_member(own_sets)
    whole = series.get("joint")
    by_series = None
    if whole and carbons in whole.range.by_carbons:
        joint = joint_of_member(subject, carbons, whole)
        results.add(joint)
        if "isobar" in wanted and (isobar := _isobar(subject, joint)):
            results.add(isobar)
        by_series = _tait(subject, joint) if "tait" in wanted else None
    else:
        results.notices.append(
            "Nothing is predicted by the series: it has no `joint` set, or this member is too far from those with data."
        )
    by_isobar = _linked(own_sets["tait"], own_sets["isobar"]) if "tait" in wanted and "tait" in own_sets else None
    if by_series and by_isobar:
        better, reason = _better(by_isobar, by_series)
        results.add(replace(better, provenance=merged(better.provenance, notes=[reason])))
        results.notices.append(reason)
    elif only := by_series or by_isobar:
        results.add(only)
    return results


def joint_of_member(subject: Subject, carbons: int, series: CoefficientSet) -> CoefficientSet:
    """The same function and covariance, as the equation of one liquid."""
    assert series.uncertainty
    main = series.range.by_carbons[carbons]
    parts = {name: limits.by_carbons.get(carbons) for name, limits in series.range.by_column.items()}
    limits = replace(main, by_column={name: part for name, part in parts.items() if part and part != main})
    omitted = sorted({*series.model.constants.get("omitted", ()), *(name for name in parts if not parts[name])})

    def of_member(vector: Array) -> Model:
        values = dict(at_member(series.model.with_vector(vector).values, carbons))
        tables = {stem: values.pop(stem) for stem in ("v", "c")}
        return Model("joint", tables, values | ({"omitted": omitted} if omitted else {}))

    # `of_member` is linear, so it maps the rows of a covariance factor too.
    model = of_member(series.model.vector)
    factors = {
        cause: np.array([of_member(row).vector for row in rows]) for cause, rows in series.uncertainty.factors.items()
    }
    uncertainty = Uncertainty(principal_factors(factors, model, limits))
    provenance = _from_series(series, carbons)
    if not subject.substance.get(MOLAR_MASS):
        first, step = series.model.constants["M"]
        mass = {"value": round(first + step * carbons, 5), "source": f"from the series {series.subject}"}
        provenance = merged(provenance, substance={MOLAR_MASS: mass})
    return subject.new_set("joint", model, limits, uncertainty, provenance)


def _from_series(series: CoefficientSet, carbons: int) -> Provenance:
    measured = series.model.constants["measured"]
    basis = "adjusted to this liquid's own data" if carbons in measured else "not fitted to this liquid's data"
    notes = [f"Predicted by the series {series.subject} at N = {carbons}, {basis}."]
    warnings = []
    if not measured[0] <= carbons <= measured[-1]:
        warnings.append(
            f"N = {carbons} is outside {measured[0]}-{measured[-1]}, the members with data, so it is extrapolated in N."
        )
    keys = {withheld_check(column) for column in col.LABELS}
    checks = {key: value for key, value in series.provenance.checks.items() if key in keys}
    return merged(borrowed([series]), notes=notes, warnings=warnings, checks=checks, predicted="series")


def _isobar(subject: Subject, joint: CoefficientSet) -> CoefficientSet | None:
    p0 = subject.settings.isobar.pressure_MPa or max(joint.range.p_MPa[0], AMBIENT_MPA)
    columns = (column for column in (col.DENSITY, col.CP, col.SOUND) if column in joint.columns)
    spans = {column: span for column in columns if (span := on_its_isobar(joint.range.of(column), p0))}
    return _as_predicted(projected_isobar(subject, joint, spans), joint) if col.DENSITY in spans else None


def _tait(subject: Subject, joint: CoefficientSet) -> CoefficientSet | None:
    if np.ptp(joint.range.p_MPa) < UNDER_PRESSURE_MPA or col.KAPPA_T not in joint.columns:
        return None
    try:
        return _as_predicted(fit_tait_to_joint(subject, joint, on_grid(joint)).sets["tait"], joint)
    except (FitError, NotEnoughData):
        return None


def _as_predicted(compact: CoefficientSet, joint: CoefficientSet) -> CoefficientSet:
    link = Provenance(built_on=[{"ref": joint.ref, "digest": joint.digest}])
    return replace(compact, provenance=merged(replace(joint.provenance, built_on=[]), link, compact.provenance))


def _linked(tait: CoefficientSet, isobar: CoefficientSet) -> CoefficientSet:
    """The isobar was registered before the choice could be made, and has its version now."""
    return replace(tait, provenance=replace(tait.provenance, built_on=[{"ref": isobar.ref, "digest": isobar.digest}]))


def _better(by_isobar: CoefficientSet, by_series: CoefficientSet) -> tuple[CoefficientSet, str]:
    """The prediction with the smaller U95 where both are valid, and the reason."""
    states = sample(by_isobar.range, 9, 11)
    states = states.take(by_series.range.contains(*states) & (states.p > states.p.min()))
    if not len(states.T):
        return by_isobar, "`tait` is predicted from the isobar, as the series does not cover its temperatures."
    of_isobar, other = (_mean_U95_pct(candidate, states) for candidate in (by_isobar, by_series))
    opening = "`tait` is predicted {}, not {}: the U95 of its density is {:.2g} % on average, against {:.2g} %."
    if of_isobar <= other:
        return by_isobar, opening.format("from the isobar", "by the series", of_isobar, other)
    return by_series, opening.format("by the series", "from the isobar", other, of_isobar)


def _mean_U95_pct(coefficient_set: CoefficientSet, states: States) -> float:
    assert coefficient_set.uncertainty
    standard = coefficient_set.uncertainty.of_column(col.DENSITY, coefficient_set.model, states)
    return float(100 * COVERAGE_FACTOR * np.mean(standard / coefficient_set.model.column(col.DENSITY, states)))
