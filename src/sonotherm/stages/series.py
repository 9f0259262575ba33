"""The fits of a series, and the sets that its members take from it."""

from sonotherm.quantities.subject import Results
from sonotherm.quantities.tabulation import on_grid
from sonotherm.series.fit import fit_series
from sonotherm.series.members import Member
from sonotherm.series.prediction import predict_member
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.register import stored
from sonotherm.stages.stage import Stage


def fit(stage: Stage) -> Artifact:
    settings, sets = stage.config.series[stage.name], stage.sets_of_others()
    members = [Member(name, N, stage.substance(name), sets[name]) for name, N in settings.members.items()]
    results = fit_series(stage.subject(), settings, members)
    return Artifact(Results(grids={name: on_grid(one) for name, one in results.sets.items()}) | results)


def predict(stage: Stage) -> Artifact:
    own = Results(stage.earlier.sets)
    if {"isobar", "tait"} <= own.sets.keys() and not own.sets["tait"].is_predicted:
        return Artifact(own)
    [(name, series)] = stage.read("others")
    carbons = stage.config.series[name].members[stage.name]
    predicted = predict_member(stage.subject(), carbons, {} if series.error else series.results.sets, own.sets)
    if series.error:
        predicted.notices = [f"Nothing is predicted by the series {name}, as it failed."]
    return Artifact(own | stored(stage, predicted) | Results(notices=predicted.notices))
