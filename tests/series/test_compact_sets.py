"""What a series takes from members that are known in different ways, against CoolProp."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import CP, RHO, W, coolprop, exact_inputs, grid, percent

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.methods.series.fit import fit_series
from sonotherm.methods.series.members import Member
from sonotherm.methods.shared.subject import Subject
from sonotherm.substance import Substance

ALKANES = {7: "n-Heptane", 8: "n-Octane", 9: "n-Nonane", 10: "n-Decane", 11: "n-Undecane"}


@cache
def acoustic(N):
    table = exact_inputs(ALKANES[N], (290, 360), isotherms=6, isobars=6)
    return fit(table, ALKANES[N])


def ambient(N, T_range=(290, 360), columns=(RHO, W, CP), **uncertainty):
    table = coolprop(ALKANES[N], np.linspace(*T_range, 6), 0.1)[["T_K", "p_MPa", *columns]]
    return fit(table, ALKANES[N], uncertainty=uncertainty)


def member(N, sets):
    return Member(ALKANES[N], N, Substance(ALKANES[N], SubjectSettings()), sets)


def series_with(nonane):
    members = [member(N, nonane if N == 9 else acoustic(N)) for N in ALKANES]
    settings = SeriesSettings(members={one.name: one.carbons for one in members})
    return fit_series(Subject("alkanes", pd.DataFrame(), SubjectSettings()), settings, members).sets


@pytest.mark.slow
def test_a_prediction_is_no_measured_compression():
    own = ambient(9)
    assert own["tait"].is_predicted
    links = [link["ref"] for link in series_with(own)["tait"].provenance.built_on]
    assert "n-Nonane/isobar" in links and "n-Nonane/tait" not in links


@pytest.mark.parametrize("parent", ["surface", "joint", None])
def test_compression_is_what_tait_is_built_on(parent):
    own = acoustic(9)
    links = [{"ref": f"n-Nonane/{parent}@3", "digest": None}] if parent else []
    tait = replace(own["tait"], provenance=replace(own["tait"].provenance, built_on=links))
    sets = own | {"joint": replace(own["surface"], name="joint"), "tait": tait}
    assert member(9, sets).compression.name == (parent or "tait")


@pytest.mark.parametrize("columns", [(RHO,), (CP,)])
def test_an_isobar_that_is_short_or_has_no_density(columns):
    short = fit(coolprop("n-Nonane", [290, 296], 0.1)[["T_K", "p_MPa", *columns]], "n-Nonane")
    tait, truth = series_with(acoustic(9) | short)["tait"], grid("n-Nonane", [290, 360], [0.1, 50])
    gaps = percent(tait.density(truth["T_K"], truth["p_MPa"], carbons=9), truth[RHO])
    assert gaps[::2].max() < 0.005 and gaps.max() < 0.1


def test_a_tait_equation_on_a_raised_isobar_counts_where_rho0_is_known():
    hot = grid("n-Nonane", np.arange(290, 531, 20), [5, 10, 20, 40, 60])
    own = fit(pd.concat([hot, coolprop("n-Nonane", [290, 310, 330], 0.1)])[["T_K", "p_MPa", RHO]], "n-Nonane")
    assert own["tait"].model.constants["p0"] > 1
    tait = series_with(own)["tait"]
    assert tait.range.by_carbons[9].T_K == (290, 330)
    assert percent(tait.density(320, 50, carbons=9), coolprop("n-Nonane", 320, 50)[RHO][0]) < 0.1
