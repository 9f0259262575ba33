"""What a series takes from members that are known in different ways, against CoolProp."""

from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import CP, RHO, W, coolprop, exact_inputs, grid, percent

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.quantities.subject import Subject
from sonotherm.series.fit import fit_series
from sonotherm.series.members import Member
from sonotherm.series.prediction import predict_member
from sonotherm.substance import Substance

ALKANES = {7: "n-Heptane", 8: "n-Octane", 9: "n-Nonane", 10: "n-Decane", 11: "n-Undecane"}


@cache
def acoustic(N, sound_pct=0.1):
    table = exact_inputs(ALKANES[N], (290, 360), isotherms=6, isobars=6)
    return fit(table, ALKANES[N], uncertainty={"speed_of_sound_pct": sound_pct})


def ambient(N, T_range=(290, 360), columns=(RHO, W, CP), **uncertainty):
    table = coolprop(ALKANES[N], np.linspace(*T_range, 6), 0.1)[["T_K", "p_MPa", *columns]]
    return fit(table, ALKANES[N], uncertainty=uncertainty)


def member(N, sets):
    return Member(ALKANES[N], N, Substance(ALKANES[N], SubjectSettings()), sets)


def series_with(nonane, sound_pct=0.1):
    members = [member(N, nonane if N == 9 else acoustic(N, sound_pct)) for N in ALKANES]
    settings = SeriesSettings(members={one.name: one.carbons for one in members})
    return fit_series(Subject("alkanes", pd.DataFrame(), SubjectSettings()), settings, members).sets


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


@pytest.mark.parametrize(("sound_pct", "expected"), [(3.0, "isobar"), (0.1, "series")])
def test_a_member_gets_the_better_prediction(sound_pct, expected):
    """`sound_pct` is how well the other members were measured."""
    own = ambient(9, density_pct=0.005)
    series = series_with(own, sound_pct)
    results = predict_member(Subject("n-Nonane", pd.DataFrame(), SubjectSettings()), 9, series, own)
    tait = results.sets["tait"]
    assert tait.provenance.predicted == expected
    assert "the U95 of its density" in results.notices[0] and results.notices[0] in tait.provenance.notes
