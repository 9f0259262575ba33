"""All the sets of a series."""

from dataclasses import replace

import pandas as pd

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.methods.series.compression import correlate_compression, require_enough
from sonotherm.methods.series.correlation import correlate_isobar
from sonotherm.methods.series.isobar_of_member import projected_isobar
from sonotherm.methods.series.joint import fit_joint
from sonotherm.methods.series.members import Member, critical_polynomial, on_common_isobar
from sonotherm.methods.shared.provenance import borrowed, constants_used, merged, summary
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.from_surface import AGAINST_JOINT
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.range import sample
from sonotherm.substance import CRITICAL


def fit_series(subject: Subject, settings: SeriesSettings, members: list[Member]) -> Results:
    members = sorted(members, key=lambda member: member.carbons)
    results = Results()
    with results.attempting("joint"):
        results |= fit_joint(subject, members)
    results |= _as_in_the_papers(subject, settings, members)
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
    p0, members, notices = on_common_isobar(members)
    results = Results(notices=notices)
    without: dict[int, Model] = {}
    with results.attempting("isobar"):
        correlation, without = correlate_isobar(subject, members, p0)
        results.add(correlation)

    with results.attempting("tait"):
        require_enough(members, p0)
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
