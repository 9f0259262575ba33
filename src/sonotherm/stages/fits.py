"""The stages from raw files to registered sets."""

from dataclasses import replace

import pandas as pd

from sonotherm.liquid import Sets, fit_liquid, liquid_rows
from sonotherm.measurements.folder import read_folder
from sonotherm.mixture.fit import fit_mixture
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import sample
from sonotherm.names import components_of
from sonotherm.pipeline import paths
from sonotherm.quantities.rows import prepare
from sonotherm.quantities.subject import Results
from sonotherm.quantities.tabulation import on_grid
from sonotherm.registry import append
from sonotherm.series.fit import fit_series
from sonotherm.series.members import Member
from sonotherm.series.prediction import predict_member
from sonotherm.stages.artifact import Artifact
from sonotherm.stages.inputs import Inputs


def read(given: Inputs) -> Artifact:
    reading = read_folder(given.job.workspace / paths.RAW / given.name, given.settings.files)
    if components := components_of(given.name):
        rows, notices = prepare(given.name, reading.table, given.settings, list(map(given.substance, components)))
    else:
        rows, notices = liquid_rows(given.name, reading.table, given.settings)
    if rows.empty and not given.config.series_of(given.name):
        notices.append(f"{paths.RAW}/{given.name} holds no measurements.")
    return Artifact(rows, notices=reading.notices + notices)


def liquid_step(given: Inputs) -> Artifact:
    """`sound`, `isobar`, `surface` or `tait`, by the name of the rule."""
    earlier = Results(given.sets, grids={name: on_grid(one) for name, one in given.sets.items()})
    return _tabulated(fit_liquid(given.subject(), (given.job.stage,), earlier), given.sets)


def mixture(given: Inputs) -> Artifact:
    subject, substances = given.subject(), list(map(given.substance, components_of(given.name)))
    results = fit_mixture(subject, substances, given.sets_of_others())
    return Artifact(subject.rows, results.sets, results.notices)


def series(given: Inputs) -> Artifact:
    settings, sets = given.config.series[given.name], given.sets_of_others()
    members = [Member(name, N, given.substance(name), sets[name]) for name, N in settings.members.items()]
    return _tabulated(fit_series(given.subject(), settings, members), {})


def register(given: Inputs) -> Artifact:
    """All of a subject's sets at once, so that none is registered if a later one fails."""
    return _listed(append.register(given.job.workspace, given.sets.values()))


def predict(given: Inputs) -> Artifact:
    own, (name, *_) = given.sets, given.config.series_of(given.name)
    if name not in given.others or {"isobar", "tait"} <= own.keys():
        return _listed(list(own.values()))
    if given.others[name].error:
        return replace(_listed(list(own.values())), notices=[f"Nothing is predicted, as the series {name} failed."])
    carbons = given.config.series[name].members[given.name]
    results = predict_member(given.subject(), carbons, given.others[name].sets, own)
    stored = append.register(given.job.workspace, results.sets.values())
    return replace(_listed([*own.values(), *stored]), notices=results.notices)


def _tabulated(results: Results, earlier: Sets) -> Artifact:
    """The table is the newest model on a grid over its range."""
    table = pd.DataFrame()
    if results.sets:
        one = list(results.sets.values())[-1]
        states = sample(one.range, 14, 11)
        values = one.model.evaluate(states)
        table = pd.DataFrame(one.state_columns(states) | {name: values[name] for name in one.columns})
        for name, own in one.range.by_column.items():
            table[name] = table[name].where(own.contains(*states))
    return Artifact(table, earlier | results.sets, results.notices)


def _listed(sets: list[CoefficientSet]) -> Artifact:
    table = pd.DataFrame([(one.ref, one.digest) for one in sets], columns=["ref", "digest"])
    return Artifact(table, {one.name: one for one in sets})
