"""What a liquid, a mixture and a series share in the fit of a Gibbs function."""

import numpy as np
import pandas as pd
import pytest
from support.joint import fit_joint, measured
from support.lab import fit
from support.mixtures import mixture
from support.reference import CP, RHO, W, grid
from support.subjects import subject_of

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.methods.liquid.chain import fit_liquid
from sonotherm.methods.series.fit import fit_series
from sonotherm.methods.series.members import Member
from sonotherm.methods.shared.subject import Subject
from sonotherm.models.range import sample
from sonotherm.reading.frame import read_frame

STATE = ["T_K", "p_MPa"]
T = np.linspace(288, 338, 5)


def planned(name, table, **settings):
    return subject_of(name, read_frame(table, name).table, SubjectSettings.model_validate(settings))[0]


def test_a_series_has_its_zero_where_the_config_says():
    members = []
    for N, fluid in {7: "n-Heptane", 8: "n-Octane", 9: "n-Nonane", 10: "n-Decane"}.items():
        subject = planned(fluid, grid(fluid, T, [0.1, 20, 50])[[*STATE, RHO, W, CP]])
        members.append(Member(fluid, N, subject.substance, {}, subject.rows))
    settings = SubjectSettings.model_validate({"integration": {"zero_T_K": 310, "zero_p_MPa": 5}})
    declared = SeriesSettings(members={member.name: member.carbons for member in members})
    joint = fit_series(Subject("alkanes", pd.DataFrame(), settings), declared, members).sets["joint"]
    found = joint.properties(310, 5, carbons=[7, 8, 9, 10])
    assert np.abs(found[["h_J_kg", "s_J_kgK"]].to_numpy()).max() < 1e-4


def test_a_mixture_is_not_given_where_a_component_would_freeze():
    """Pure p-xylene melts at 286.4 K, and at 290 K above about 11 MPa."""
    T = [290, 305, 320, 335]
    table = mixture("p-Xylene&n-Decane", "p-xylene", np.linspace(0, 1, 6), T, [0.1, 10, 20, 40])
    is_solid = (table["x_p-xylene"] == 1) & (table["T_K"] == 290) & (table["p_MPa"] > 10)
    joint = fit(table[~is_solid][[*STATE, "x_p-xylene", RHO]], "p-xylene+n-decane")["joint"]
    inside = joint.range.contains(np.array([290.0, 320.0]), np.array([30.0, 30.0]), np.array([[1.0, 0.0]] * 2))
    assert inside.tolist() == [False, True]


@pytest.mark.parametrize(
    "pressures, expected",
    [([0.1], ["isobar"]), ([0.1, 20, 40], ["joint", "tait-x0.3000", "tait-x0.7000", "isobar"])],
)
def test_the_plan_of_a_mixture_names_its_sets(pressures, expected):
    table = mixture("n-Hexane&n-Decane", "n-hexane", [0.3, 0.7], T[:4], pressures)[[*STATE, "x_n-hexane", RHO]]
    plan = planned("n-hexane+n-decane", table).plan
    assert plan.sets == expected and plan.compositions == {"-x0.3000": [0.3, 0.7], "-x0.7000": [0.7, 0.3]}


def laboratories(offsets):
    random = np.random.default_rng(0)
    area = grid("Toluene", T, [0.1, 15, 30, 60])
    tables = []
    for number, offset in enumerate(offsets):
        values = area[RHO] * (1 + offset + 2e-5 * random.standard_normal(len(area)))
        tables.append(area[STATE].assign(**{RHO: values, f"u_{RHO}": 0.4, "source": f"lab {number}"}))
    return tables


def test_the_shift_without_a_source_is_that_of_a_fit_without_it():
    tables = laboratories([0, 1e-4, 8e-4])
    whole, without = (fit_liquid(planned("toluene", pd.concat(given))) for given in (tables, tables[:2]))
    states = sample(whole.sets["tait"].range, 9, 7)
    before, after = (results.sets["tait"].model.column(RHO, states) for results in (whole, without))
    refitted = 100 * np.median(np.abs(after / before - 1))
    assert whole.shifts["tait"]["lab 2"].percent[RHO] == pytest.approx(refitted, rel=0.1)


def test_the_shift_follows_the_drift_of_the_config():
    """A source whose slope differs has less say in the slope, the more it may drift."""
    tables = laboratories([0, 0])
    tables[1][RHO] *= 1 + 1e-5 * (tables[1]["p_MPa"] - 26)
    tables[1][f"u_{RHO}"] = 1.2
    shifts = [
        fit_liquid(planned("toluene", pd.concat(tables), uncertainty={"drift": drift})).shifts["tait"]["lab 1"]
        for drift in (0, 5)
    ]
    assert shifts[1].percent["kappa_T_1_MPa"] < 0.7 * shifts[0].percent["kappa_T_1_MPa"]


def test_the_only_source_of_the_densities_is_needed():
    random = np.random.default_rng(1)
    area, isobar = grid("Toluene", T, [0.1, 15, 30, 60]), grid("Toluene", T, [0.1])
    parts = [measured(area, W, 2e-4, random), measured(isobar, RHO, 1e-4, random), measured(isobar, CP, 5e-3, random)]
    shift = fit_joint(pd.concat(parts)).shifts["joint"][RHO]
    assert RHO in shift.lost and not shift.percent
