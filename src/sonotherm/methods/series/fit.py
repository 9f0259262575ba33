"""All the sets of a series."""

from dataclasses import replace

import pandas as pd

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.plan.series import plan_series
from sonotherm.methods.series.axis import SeriesAxis
from sonotherm.methods.series.compression import correlate_compression
from sonotherm.methods.series.correlation import correlate_isobar
from sonotherm.methods.series.isobar_of_member import projected_isobar
from sonotherm.methods.series.members import Member, critical_polynomial, on_common_isobar, pooled_rows
from sonotherm.methods.shared.provenance import borrowed, constants_used, merged, summary
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.from_surface import AGAINST_JOINT
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.range import sample
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance import CRITICAL


def fit_series(subject: Subject, settings: SeriesSettings, members: list[Member]) -> Results:
    """The sets that the plan of the series has: `joint`, and the papers' `isobar` and `tait`."""
    members = sorted(members, key=lambda member: member.carbons)
    p0, on_isobar, apart = on_common_isobar(members)
    rows = pooled_rows(members)
    with_isobar = sum(1 for member in on_isobar if member.on_isobar(col.DENSITY))
    with_compression = sum(1 for member in on_isobar if member.compression_from(p0))
    plan, notices = plan_series(fitted_rows(rows), with_isobar, with_compression)
    subject = replace(subject, rows=rows, plan=replace(plan, isobar_MPa=p0))

    results = Results(notices=apart + notices, reasons=plan.reasons)
    if "joint" in plan.sets:
        with results.attempting("joint"):
            results |= fit_gibbs_function(SeriesAxis.of(subject, members))
    results |= _as_in_the_papers(subject, settings, on_isobar)
    if joint := results.sets.get("joint"):
        results.add(*(_with_gap(compact, joint) for compact in results.sets.values() if compact is not joint))
    return results


def _with_gap(compact: CoefficientSet, joint: CoefficientSet) -> CoefficientSet:
    states = sample(compact.range, 7, 5)
    states = states.take(joint.range.contains(*states))
    if not len(states.T):
        return compact
    gaps = 100 * (1 - compact.model.column(col.DENSITY, states) / joint.model.column(col.DENSITY, states))
    return replace(compact, provenance=merged(compact.provenance, statistics={AGAINST_JOINT: summary(gaps)}))


def _as_in_the_papers(subject: Subject, settings: SeriesSettings, members: list[Member]) -> Results:
    """`isobar` and `tait`, from the members' own sets."""
    p0 = subject.plan.isobar_MPa
    results = Results()
    without: dict[int, Model] = {}
    if "isobar" in subject.plan.sets:
        with results.attempting("isobar"):
            correlation, without = correlate_isobar(subject, members, p0)
            results.add(correlation)
    if "tait" not in subject.plan.sets:
        return results

    with results.attempting("tait"):
        isobars = {m.carbons: rho0 for m in members if (rho0 := m.rho0(p0))}
        unmeasured = sorted(correlation.range.by_carbons.keys() - isobars.keys()) if without else []
        for N in unmeasured:
            spans = {col.DENSITY: correlation.range.by_carbons[N]}
            isobars[N] = projected_isobar(Subject("", pd.DataFrame(), SubjectSettings()), correlation, spans, N)
        constants = {"T_c_of_N": critical_polynomial(settings, members), "p0": p0}
        tait = correlate_compression(subject, members, isobars, constants, without)
        tait.provenance.settings["series"]["critical_temperature"] = settings.critical_temperature
        listed = [] if settings.critical_temperature else members
        provenance = merged(
            tait.provenance,
            borrowed([correlation] if unmeasured else []),
            substance=constants_used((member.substance for member in listed), CRITICAL),
            notes=[f"rho0 is predicted by {correlation.ref} for N = {', '.join(map(str, unmeasured))}."]
            if unmeasured
            else [],
        )
        results.add(replace(tait, provenance=provenance))
    return results
