"""The fits of a series, and the sets that its members take from it."""

from collections.abc import Mapping

import pandas as pd

from sonotherm.errors import SonothermError
from sonotherm.methods.plan.series import wanted_by_member
from sonotherm.methods.series.fit import fit_series
from sonotherm.methods.series.members import Member
from sonotherm.methods.series.prediction import predict_member
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.record import inherited
from sonotherm.methods.shared.results import Results
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workflow.jobs.register import stored
from sonotherm.workflow.jobs.stage import Stage


def fit(stage: Stage) -> Artifact:
    """Return the sets of a series, fitted to its members, with their grids and records."""
    if failed := stage.failed_others():
        # The correlation would silently rest on less than it should, and every member's prediction with it.
        raise SonothermError(f"It is built on {', '.join(failed)}, which failed. Fix that first.")
    settings = stage.config.series[stage.name]
    sets = stage.sets_of_others()
    rows = {name: artifact.rows for name, artifact in stage.read("rows")}
    members = [Member(name, N, stage.substance(name), sets[name], rows[name]) for name, N in settings.members.items()]
    results = fit_series(stage.subject(), settings, members)
    records = {name: artifact.results.points for name, artifact in stage.read("records")}
    for correlation in list(results.sets.values()):
        if tables := _borrowed_records(correlation, members, records):
            results |= Results.of(correlation, pd.concat(tables, ignore_index=True))
    return Artifact(
        Results(grids={name: on_grid(coefficient_set) for name, coefficient_set in results.sets.items()}) | results
    )


def _borrowed_records(
    correlation: CoefficientSet, members: list[Member], records: Mapping[str, Mapping[str, pd.DataFrame]]
) -> list[pd.DataFrame]:
    """Those of the members' sets that it is built on."""
    refs = {link["ref"] for link in correlation.provenance.built_on}
    return [
        inherited(record).assign(carbons=member.carbons)
        for member in members
        for name, record in records[member.name].items()
        if member.sets[name].ref in refs
    ]


def predict(stage: Stage) -> Artifact:
    """Return a member's own sets and those that it takes from its series, which are registered here."""
    own_sets = Results(stage.earlier.sets)
    if not wanted_by_member(own_sets.sets):
        return Artifact(own_sets)
    [(name, series)] = stage.read("others")
    carbons = stage.config.series[name].members[stage.name]
    predicted = predict_member(stage.subject(), carbons, {} if series.error else series.results.sets, own_sets.sets)
    if series.error:
        predicted.notices = [f"Nothing is predicted by the series {name}, as it failed."]
    return Artifact(own_sets | stored(stage, predicted) | Results(notices=predicted.notices))
