"""All the sets of a series, from the sets of its members."""

from dataclasses import replace

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.models.model import Model
from sonotherm.quantities.records import borrowed, merged
from sonotherm.quantities.subject import Results, Subject
from sonotherm.series.compression import correlate_compression, require_enough
from sonotherm.series.correlation import correlate_isobar
from sonotherm.series.members import Member, critical_polynomial, on_common_isobar
from sonotherm.series.prediction import predicted_isobar
from sonotherm.substance import CRITICAL


def fit_series(subject: Subject, settings: SeriesSettings, members: list[Member]) -> Results:
    p0, members, notices = on_common_isobar(sorted(members, key=lambda member: member.carbons))
    results = Results(notices=notices)
    without: dict[int, Model] = {}
    with results.if_data_suffice():
        correlation, without = correlate_isobar(subject, members, p0)
        results.add(correlation)

    with results.if_data_suffice():
        require_enough(members, p0)
        isobars = {m.carbons: rho0 for m in members if (rho0 := m.rho0(p0))}
        unmeasured = sorted(correlation.range.by_carbons.keys() - isobars.keys()) if without else []
        for N in unmeasured:
            isobars[N] = predicted_isobar(Subject("", subject.rows, SubjectSettings()), N, correlation)
        constants = {"T_c_of_N": critical_polynomial(settings, members), "p0": p0}
        tait = correlate_compression(subject, members, isobars, constants, without)
        tait.provenance.settings["series"]["critical_temperature"] = settings.critical_temperature
        listed = [] if settings.critical_temperature else members
        provenance = merged(
            tait.provenance,
            borrowed([correlation] if unmeasured else []),
            substance={f"{m.name}: {k}": v for m in listed for k, v in m.substance.record(CRITICAL).items()},
            notes=[f"rho0 is predicted by {correlation.ref} for N = {', '.join(map(str, unmeasured))}."]
            if unmeasured
            else [],
        )
        results.add(replace(tait, provenance=provenance))
    return results
