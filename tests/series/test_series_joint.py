"""A series' `joint` set and what its members take from it, against CoolProp and against published measurements."""

import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import homologues, literature
from support.reference import CP, PAPERS, RHO, W, grid, percent
from support.subjects import subject_of

from sonotherm.config.schema import SeriesSettings, SubjectSettings
from sonotherm.methods.liquid.chain import fit_liquid
from sonotherm.methods.plan.series import is_within_reach
from sonotherm.methods.series.fit import fit_series
from sonotherm.methods.series.members import Member, mass_line
from sonotherm.methods.series.prediction import predict_member
from sonotherm.methods.series.start import rough_series
from sonotherm.methods.shared.subject import Subject
from sonotherm.models.range import sample
from sonotherm.reading.frame import read_frame
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.registry.recommended import recommended
from sonotherm.substance import Substance

ALKANES = dict(enumerate(["n-Hexane", "n-Heptane", "n-Octane", "n-Nonane", "n-Decane", "n-Undecane", "n-Dodecane"], 6))
T, P = np.linspace(288, 333, 4), [0.1, 20, 50, 90]
SERIES = ["methyl-esters", "n-alkanes"]


def measured(N, columns=(RHO, W), T=T, p=P):
    return grid(ALKANES[N], T, p)[["T_K", "p_MPa", *columns]]


def member(N, table=None, name=None, with_sets=False, **given):
    name, own = name or ALKANES[N], SubjectSettings(**given)
    if table is None:
        return Member(name, N, Substance(name, own), {})
    subject = subject_of(name, read_frame(table, name).table, own)[0]
    return Member(name, N, subject.substance, fit_liquid(subject).sets if with_sets else {}, subject.rows)


def series_of(members):
    declared = SeriesSettings(members={one.name: one.carbons for one in members})
    return fit_series(Subject("alkanes", pd.DataFrame(), SubjectSettings()), declared, members)


def predicted(one, series):
    return predict_member(Subject(one.name, one.rows, SubjectSettings()), one.carbons, series.sets, dict(one.sets)).sets


def with_nonane(nonane, **others):
    return series_of([nonane, *(member(N, others.get(f"N{N}", measured(N))) for N in (6, 7, 8, 10, 11, 12))])


def test_a_member_without_data_gets_every_set_as_a_prediction():
    nonane, truth = member(9), grid("n-Nonane", [295, 330], [0.1, 80])
    series = with_nonane(nonane)
    sets = predicted(nonane, series)
    assert {name: one.provenance.predicted for name, one in sets.items()} == dict.fromkeys(
        ["joint", "isobar", "tait"], "series"
    )
    found = sets["joint"].properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
    assert percent(found[RHO], truth[RHO]).max() < 0.15 and percent(found[W], truth[W]).max() < 1
    assert ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all()
    whole = series.sets["joint"].properties(truth["T_K"], truth["p_MPa"], carbons=9, uncertainty=True)
    assert found[W].to_numpy() == pytest.approx(whole[W], rel=1e-9)
    assert re.search(r"are predicted: density and sound speed for N = 9\b", whole.attrs["notes"][0])
    assert found[f"U95_{W}"].to_numpy() == pytest.approx(whole[f"U95_{W}"], rel=0.05)


def test_a_member_with_densities_keeps_them_and_gains_sound_speeds():
    nonane = member(9, measured(9, [RHO]), with_sets=True)
    sets = dict(nonane.sets) | predicted(nonane, with_nonane(nonane))
    assert recommended(sets, sets.__getitem__) == "tait" and not sets["tait"].is_predicted
    truth = grid("n-Nonane", [300], [0.1, 60])
    assert sets["joint"].is_predicted
    assert percent(sets["joint"].speed_of_sound(300, truth["p_MPa"]), truth[W]).max() < 1
    assert percent(sets["joint"].density(300, truth["p_MPa"]), truth[RHO]).max() < 0.1


def test_a_member_that_leaves_the_trend_is_named_and_spoils_no_other():
    wrong = measured(8)
    joint = with_nonane(member(9), N8=wrong.assign(**{RHO: 1.01 * wrong[RHO]})).sets["joint"]
    truth = grid("n-Nonane", [310], [0.1, 50])
    assert percent(joint.density(310, truth["p_MPa"], carbons=9), truth[RHO]).max() < 0.15
    assert [text[:48] for text in joint.warnings] == ["The density of n-Octane leaves the trend of the "]


def test_a_much_lighter_member_is_not_predicted():
    """Ethanol lies 0.7 % off the trend of the heavier alcohols, and hexane 0.4 % off that of the heavier alkanes."""
    alcohols, alkanes = (18.015, 14.027), (2.016, 14.027)
    assert not is_within_reach(2, [3, 4, 5, 6], alcohols) and is_within_reach(3, [4, 5, 6], alcohols)
    assert is_within_reach(6, [7, 8, 9], alkanes)


def test_ethanol_is_not_predicted_from_the_heavier_alcohols():
    names = {3: "propan-1-ol", 4: "butan-1-ol", 5: "pentan-1-ol", 6: "hexan-1-ol"}
    members = [
        member(N, literature.measurements(name, "density").query("p_MPa < 1"), name) for N, name in names.items()
    ]
    ethanol = member(2, name="ethanol")
    series = series_of([ethanol, *members])
    assert 3 in series.sets["joint"].range.by_carbons and not predicted(ethanol, series)


def test_data_on_one_isobar_give_sound_speed_from_one_molar_mass():
    members = [member(N, measured(N, p=[0.1]), f"sample-{N}") for N in (8, 10, 11, 12)]
    joint = series_of([member(7, measured(7, p=[0.1]), "sample-7", molar_mass_g_mol=100.2), *members]).sets["joint"]
    assert joint.range.p_MPa == (0.1, 0.1) and CP not in joint.columns
    assert percent(joint.speed_of_sound(300, carbons=9), grid("n-Nonane", [300], [0.1])[W]).max() < 0.5


def test_an_unknown_member_takes_its_molar_mass_from_the_series():
    unknown = member(9, name="sample-9")
    joint = predicted(unknown, with_nonane(unknown))["joint"]
    molar_volume = joint.value("molar_volume_cm3_mol", 300, 0.1)
    assert molar_volume * joint.density(300, 0.1) / 1000 == pytest.approx(128.255, abs=0.01)


def test_a_member_of_a_series_on_one_isobar_can_be_extrapolated_in_temperature():
    nonane = member(9)
    series = series_of([nonane, *(member(N, measured(N, (RHO, W, CP), p=[0.1])) for N in (7, 8, 10, 11, 12))])
    found = predicted(nonane, series)["joint"].properties(340, 0.1, extrapolate=True, uncertainty=True)
    truth = grid("n-Nonane", [340], [0.1])
    assert all(abs(found[name][0] - truth[name][0]) < found[f"U95_{name}"][0] for name in (RHO, W, CP))


KINDS_OF_DATA = st.sampled_from([None, [RHO], [W], [CP], [RHO, W], [RHO, W, CP]])
MEMBERS = st.dictionaries(
    st.sampled_from(list(ALKANES)),
    st.tuples(KINDS_OF_DATA, st.sampled_from([265, 290]), st.integers(1, 5), st.booleans(), st.booleans()),
    min_size=3,
)


@pytest.mark.slow
@settings(max_examples=25)
@given(MEMBERS)
def test_no_mix_of_members_crashes(plans):
    members = []
    for N, (columns, coldest, isotherms, is_compressed, is_known) in plans.items():
        T = coldest + 12.0 * np.arange(isotherms)
        table = measured(N, columns, T, [0.1, 3, 6] if is_compressed else [0.1]) if columns else None
        members.append(member(N, table, None if is_known else f"sample-{N}", with_sets=True))
    series = series_of(members)
    assert series.sets or series.notices
    for one in members:
        for fitted in predicted(one, series).values():
            assert fitted.is_predicted and (fitted.density(*sample(fitted.range, 3, 2)[:2]) > 500).all()


@pytest.mark.slow
@pytest.mark.parametrize("series", SERIES)
def test_each_real_inner_member_is_predicted(series, at_most, at_least):
    """No compound is named, so no critical temperature is known."""
    inner = homologues.inner_members_under_pressure(series)
    trials = pd.DataFrame(homologues.trial(series, N, anonymous=True) for N in inner)
    print(f"figure: {series}, medians of the members' mean misses: {trials.filter(like='mean').median().to_dict()}")
    at_most(f"{series}, density, median miss in %", trials["density miss"].median(), 0.05)
    at_most(f"{series}, sound speed, median miss in %", trials["sound miss"].median(), 0.25)
    at_most(f"{series}, median U95 of density in %", trials["density U95"].median(), 0.25)
    within, in_range, values = (trials.filter(like=key).sum().sum() for key in ("within", "in range", "values"))
    at_least(f"{series}, % within the combined U95", 100 * within / in_range, 90)
    at_least(f"{series}, % in range", 100 * in_range / values, 70)


@pytest.mark.slow
@pytest.mark.parametrize("series", SERIES)
def test_the_heaviest_member_is_within_its_uncertainty(series, at_most):
    trial = homologues.trial(series, homologues.members(series)[-1].carbons)
    at_most(f"{series}, heaviest, median miss over U95", trial["density miss"] / trial["density U95"], 1)


@pytest.mark.slow
@pytest.mark.parametrize("series", SERIES)
def test_rounding_does_not_move_the_variable_of_a_real_series(series):
    members = homologues.members(series)
    tables = [one.rows.assign(carbons=one.carbons) for one in members if len(one.rows)]
    rows = fitted_rows(pd.concat(tables, ignore_index=True))
    first, step = mass_line(members)
    masses = {"M": [first, step], "M_least": first + step * members[0].carbons}
    # Errors in the last digits stand for another processor.
    errors = 1e-14 * np.random.default_rng(0).standard_normal((4, len(rows)))
    B = [rough_series(rows.assign(value=rows["value"] * (1 + error)), masses).B_of_x for error in errors]
    # A tenth of the last digit that the set keeps, in MPa.
    assert np.ptp(B, axis=0).max() < 1e-3


@pytest.mark.slow
def test_pentadecane_is_predicted_as_its_paper_has_it(at_most, at_least):
    paper = pd.DataFrame(PAPERS["n-pentadecane"]["table_2"], columns=PAPERS["n-pentadecane"]["table_2_columns"])
    joint = homologues.joint_without("n-alkanes", 15)
    # The aim for sound speed is 0.3 %. Above 50 MPa the paper's values come from a correlation too, not measurements.
    limits = {RHO: 0.1, W: 0.4, CP: 3}
    for column, printed in ((RHO, paper["rho"]), (W, paper["W"]), (CP, 1000 * paper["cp_kJ"])):
        inside = joint.range.of(column).contains(paper["T"].to_numpy(), paper["p"].to_numpy(), np.full(len(paper), 15))
        at_least(f"pentadecane, {column}, states of {len(paper)}", inside.sum(), 40)
        found = joint.properties(paper["T"][inside], paper["p"][inside], carbons=15, uncertainty=True, columns=[column])
        misses = 100 * (found[column] / printed[inside] - 1).abs()
        at_most(f"pentadecane, {column}, mean %", misses.mean(), limits[column])
        within = (found[column] - printed[inside]).abs() <= found[f"U95_{column}"]
        print(f"figure: to 50 MPa: {misses[found['p_MPa'] <= 50].mean():.2g} %; within U95: {within.mean():.0%}")
        if column == W:
            at_most("pentadecane, measured sound speeds, mean %", misses[found["p_MPa"] <= 50].mean(), 0.15)
            assert within.all()
