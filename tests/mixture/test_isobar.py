"""A mixture's `isobar`, against CoolProp."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.mixtures import CPE, KAPPA_SE, VE, WE, fit_with, mixture, molar_masses, substances, true_excess
from support.reference import ALPHA, CP, KAPPA, RHO, ROOT, W, coolprop, grid, percent
from support.subjects import subject_of

import sonotherm
from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture_sets import fit_mixture
from sonotherm.reading.frame import read_frame

FLUIDS, NAME, X = "Methanol&Water", "methanol+water", "x_methanol"
T, TENTHS = [288.15, 298.15, 308.15, 318.15], np.linspace(0, 1, 11).round(1)
BETWEEN = np.linspace(0.03, 0.97, 15)


def measured(fractions, columns, T=T):
    return mixture(FLUIDS, "methanol", fractions, T)[["T_K", "p_MPa", X, *columns]]


def at(one, table, **options):
    return one.properties(table["T_K"], x={"methanol": table[X]}, **options)


def pure(columns, T=T):
    ends = {"methanol": 1, "water": 0}
    return {name: measured([x], columns, T).drop(columns=X) for name, x in ends.items()}


@pytest.fixture(scope="module")
def whole():
    return fit(measured(TENTHS, [RHO, W, CP]), NAME)["isobar"]


@pytest.fixture(scope="module")
def truth():
    table = mixture(FLUIDS, "methanol", BETWEEN, [288.15, 301, 318.15])
    return table.assign(**true_excess(FLUIDS, table, table[X]))


@pytest.mark.parametrize("column", [VE, KAPPA_SE, WE, CPE])
def test_excess_properties(whole, truth, column, at_most):
    error = (at(whole, truth)[column] - truth[column]).abs().max()
    at_most(f"{column}, % of its largest value", 100 * error / truth[column].abs().max(), 1)


def test_what_follows_from_the_three(whole, truth):
    found = at(whole, truth, uncertainty=True)
    cv = truth[CP] * 1e6 / (truth[RHO] * truth[W] ** 2 * truth[KAPPA])
    for name, expected, limit in ((KAPPA, truth[KAPPA], 0.1), (ALPHA, truth[ALPHA], 1), ("cv_J_kgK", cv, 0.1)):
        assert percent(found[name], expected).max() < limit
        assert ((found[name] - expected).abs() < found[f"U95_{name}"]).all()


def true_partial_volumes(x):
    masses = molar_masses(FLUIDS)
    less, own, more = (
        1000 * (z @ masses) / coolprop(FLUIDS, 300, 0.1, z)[RHO][0]
        for z in [x, 1 - x] + 1e-4 * np.array([[-1, 1], [0, 0], [1, -1]])
    )
    return own + np.array([1 - x, -x]) * (more - less) / 2e-4


@pytest.mark.parametrize("narrow", [False, True])
def test_partial_molar_volumes(whole, narrow):
    one = fit(measured(np.linspace(0.02, 0.12, 6), [RHO]), NAME)["isobar"] if narrow else whole
    found = one.properties(300, x=0.07)[["partial_volume_1_cm3_mol", "partial_volume_2_cm3_mol"]]
    assert found.iloc[0].to_numpy() == pytest.approx(true_partial_volumes(0.07), abs=0.01)
    assert (VE in one.columns) != narrow


@pytest.mark.parametrize("column", [W, CP])
def test_one_property_alone(truth, column):
    one = fit(measured(TENTHS, [column]), NAME)["isobar"]
    assert RHO not in one.columns
    assert percent(at(one, truth)[column], truth[column]).max() < 0.02


def test_one_isotherm_is_valid_for_that_alone(truth):
    one, truth = fit(measured(TENTHS, [RHO, W], [288.15]), NAME)["isobar"], truth[truth["T_K"] == 288.15]
    assert at(one, truth)[VE].to_numpy() == pytest.approx(truth[VE], abs=0.002)
    assert not {ALPHA, KAPPA_SE} & set(one.columns)
    with pytest.raises(sonotherm.OutOfRangeError):
        one.density(289, x=0.5, extrapolate=True)


@pytest.mark.parametrize("fractions", [TENTHS, TENTHS[1:-1]], ids=["with its own pure liquids", "without"])
def test_one_isotherm_takes_what_it_lacks_from_the_components(truth, fractions):
    tables = pure([RHO, W, CP], [283.15, *T])
    sets = {name: fit(table, name) for name, table in tables.items()}
    one = fit_with(measured(fractions, [RHO, W], [301]), NAME, sets, tables).sets["isobar"]
    truth = truth[truth["T_K"] == 301]
    assert at(one, truth)[KAPPA_SE].to_numpy() == pytest.approx(
        truth[KAPPA_SE], abs=0.005 * truth[KAPPA_SE].abs().max()
    )
    assert CP not in one.columns


def test_a_component_with_a_set_is_the_pure_limit():
    tables = pure([RHO])
    sets = {name: fit(table, name) for name, table in tables.items()}
    one = fit_with(measured([0.3, 0.5, 0.7], [RHO]), NAME, sets, tables).sets["isobar"]
    limit, own = one.properties(T, x=0, uncertainty=True), sets["water"]["isobar"].properties(T, uncertainty=True)
    assert limit[RHO].to_numpy() == pytest.approx(own[RHO], rel=1e-6)
    assert (limit[f"U95_{RHO}"] >= 0.999 * own[f"U95_{RHO}"]).all()


def test_an_offset_that_a_laboratory_shares_with_its_pure_liquids_cancels(truth):
    def laboratory(table):
        return table.assign(source="ours", **{RHO: table[RHO] * 1.001})

    tables = {name: pd.concat([laboratory(own), own.assign(source="theirs")]) for name, own in pure([RHO]).items()}
    sets = {name: fit(table, name) for name, table in tables.items()}
    one = fit_with(laboratory(measured(TENTHS[1:-1], [RHO])), NAME, sets, tables).sets["isobar"]
    assert at(one, truth)[VE].to_numpy() == pytest.approx(truth[VE], abs=0.003)


def test_missing_pure_cp_is_a_notice():
    with pytest.warns(UserWarning, match="needs the cp of pure methanol and water"):
        one = sonotherm.fit(measured(TENTHS[::2], [RHO, W]), NAME)["isobar"]
    assert "kappa_S_1_MPa" in one.columns and KAPPA_SE not in one.columns


def test_a_narrow_range_is_not_left():
    one = fit(measured([0.0005, 0.001, 0.0015, 0.002], [RHO]), NAME)["isobar"]
    assert one.density(300, x=0.0012) == pytest.approx(coolprop(FLUIDS, 300, 0.1, [0.0012, 0.9988])[RHO][0], rel=1e-5)
    assert one.density(300, x=0.003, extrapolate=True) < one.density(300, x=0.002)
    for x, extrapolate in ((0.003, False), (0.01, True)):
        with pytest.raises(sonotherm.OutOfRangeError):
            one.density(300, x=x, extrapolate=extrapolate)


def test_one_composition():
    table = pd.read_csv(ROOT / "tests/data/cases/files/one-composition.csv")
    one = fit(table, "n-heptane+n-decane")["isobar"]
    assert one.density(table["T_K"], x=0.5) == pytest.approx(table[RHO], abs=0.02)
    with pytest.raises(sonotherm.OutOfRangeError):
        one.density(300, x=0.51, extrapolate=True)


def test_few_compositions_widen_the_uncertainty(truth):
    found = at(fit(measured([0, 0.5, 1], [RHO]).assign(u_density_kg_m3=0.01), NAME)["isobar"], truth, uncertainty=True)
    assert ((found[VE] - truth[VE]).abs() < found[f"U95_{VE}"]).all()
    assert found[f"U95_{VE}"][np.isclose(truth[X], 0.5)].max() < 0.01


def test_most_compositions_on_one_isotherm_only(truth):
    others = [288.15, 308.15, 318.15]
    table = pd.concat([measured(TENTHS, [RHO], [298.15]), measured([0, 0.5, 1], [RHO], others)])
    found = at(fit(table, NAME)["isobar"], truth, uncertainty=True)
    assert percent(found[RHO], truth[RHO]).max() < 0.05
    assert ((found[VE] - truth[VE]).abs() < found[f"U95_{VE}"]).all()


def test_pure_liquids_on_several_isotherms_give_no_expansivity_of_the_mixture():
    table = pd.concat([measured(TENTHS[1:-1], [RHO, W], [298.15]), measured([0, 1], [RHO, W, CP])])
    one = fit(table, NAME)["isobar"]
    assert KAPPA_SE in one.columns and ALPHA not in one.columns


def test_two_isotherms_do_not_claim_a_straight_line():
    one = fit(measured(TENTHS[::2], [RHO], [288.15, 318.15]).assign(u_density_kg_m3=0.01), NAME)["isobar"]
    truth = measured([0, 0.4], [RHO], [303.15])
    found = at(one, truth, uncertainty=True)
    assert ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all()


def test_ethanol_with_water(at_most):
    table = mixture("Ethanol&Water", "ethanol", np.linspace(0, 1, 21), T)
    one = fit(table[["T_K", "p_MPa", "x_ethanol", RHO]], "ethanol+water")["isobar"]
    table = mixture("Ethanol&Water", "ethanol", BETWEEN, [293.15, 313.15])
    expected = true_excess("Ethanol&Water", table, table["x_ethanol"])[VE]
    error = one.value(VE, table["T_K"], x={"ethanol": table["x_ethanol"]}) - expected
    at_most("ethanol + water, excess volume, % of its largest value", 100 * error.abs().max() / expected.abs().max(), 1)


@pytest.mark.parametrize("with_pure", [True, False])
def test_excess_volumes_are_data(truth, with_pure):
    table = mixture(FLUIDS, "methanol", TENTHS, T)
    table = table[["T_K", "p_MPa", X]].assign(**{VE: true_excess(FLUIDS, table, table[X])[VE].round(4)})
    table.loc[21, VE] += 0.3
    one = fit_with(table, NAME, tables=pure([RHO]) if with_pure else {}).sets["isobar"]
    found = at(one, truth)
    assert found[VE].to_numpy() == pytest.approx(truth[VE], abs=0.0005)
    assert [(entry["property"], entry["value"]) for entry in one.provenance.left_out] == [(VE, table.loc[21, VE])]
    assert percent(found[RHO], truth[RHO]).max() < 0.01 if with_pure else one.columns == [VE]


ALKANES = ["n-hexane", "n-octane", "n-decane"]


def alkanes(compositions, names=ALKANES):
    parts = [
        grid("n-Hexane&n-Octane&n-Decane", T, [0.1], x).assign(**{f"x_{n}": x[ALKANES.index(n)] for n in names})
        for x in compositions
    ]
    return pd.concat(parts, ignore_index=True)[["T_K", "p_MPa", *(f"x_{name}" for name in names), RHO]]


def test_a_ternary_uses_its_binaries():
    tables = {}
    for i, j in ((0, 1), (2, 0), (1, 2)):
        names, z = [ALKANES[i], ALKANES[j]], [x * np.eye(3)[i] + (1 - x) * np.eye(3)[j] for x in TENTHS[::2]]
        tables["+".join(names)] = alkanes(z, names)
    one = fit_with(alkanes([[0.3, 0.3, 0.4]]), "+".join(ALKANES), tables=tables).sets["isobar"]
    truth = alkanes([[0.6, 0.1, 0.3], [0.1, 0.7, 0.2], [0.5, 0, 0.5]])
    assert percent(one.density(truth["T_K"], x=truth), truth[RHO]).max() < 0.01
    assert {source.get("subject") for source in one.provenance.sources} == {None, *tables}


def test_a_ternary_along_a_line_is_valid_on_it_alone():
    one = fit(alkanes([[x, (1 - x) / 3, 2 * (1 - x) / 3] for x in (0.1, 0.3, 0.5, 0.7)]))["isobar"]
    truth = alkanes([[0.4, 0.2, 0.4]])
    assert percent(one.density(truth["T_K"], x=truth), truth[RHO]).max() < 0.005
    with pytest.raises(sonotherm.OutOfRangeError):
        one.density(300, x=[0.4, 0.3, 0.3], extrapolate=True)


def test_the_gap_between_two_lines_of_compositions_is_bridged_without_a_swing():
    """Solutions at a fixed molality lie on a line that is nearly parallel to the edge of the solvent alone."""
    lines = [
        alkanes([(np.array([1, x, y]) / (1 + x + y)).round(9) for y in np.arange(1, 11) * 3e-5]) for x in (0, 0.002)
    ]
    table = pd.concat(lines, ignore_index=True)
    # The solute bends the density, as a surfactant does, so a straight line will not do.
    table[RHO] += 1e7 * table[f"x_{ALKANES[2]}"] ** 2 + np.random.default_rng(0).normal(0, 0.005, len(table))
    one = fit(table.assign(**{f"u_{RHO}": 0.01}))["isobar"]
    truth = alkanes([[0.99885, 0.001, 0.00015]])
    found = one.properties(truth["T_K"], x=truth, uncertainty=True)
    assert percent(found[RHO], truth[RHO] + 0.225).max() < 0.05 and found[f"U95_{RHO}"].max() < 10


def test_without_a_molar_mass_there_is_still_a_density(truth):
    with pytest.warns(UserWarning, match="molar mass of my-solvent"):
        one = sonotherm.fit(measured(TENTHS, [RHO]), "methanol+my-solvent")["isobar"]
    assert percent(at(one, truth)[RHO], truth[RHO]).max() < 0.01
    assert VE not in one.columns


def test_too_few_values_are_a_notice_and_the_rows_stay_as_they_were():
    subject, _ = subject_of(NAME, read_frame(measured([0.5], [RHO], T[:2]), NAME).table, SubjectSettings())
    before = subject.rows.copy()
    results, _ = fit_mixture(subject, substances(NAME), Related())
    assert not results.sets and "3 values are needed" in results.notices[0]
    pd.testing.assert_frame_equal(subject.rows, before)


def test_values_printed_twice_count_once():
    table = measured(TENTHS[::2], [RHO]).round(3)
    one = fit(pd.concat([table.assign(source="a"), table[4:].assign(source="b")]), NAME)["isobar"]
    assert [source["source"] for source in one.provenance.sources] == ["a"]


@pytest.mark.slow
def test_a_composition_left_out_of_noisy_data_lies_within_the_uncertainty():
    """Each sample has an error in its mole fraction, and each reading some scatter."""
    random, inside = np.random.default_rng(0), []
    for left_out in range(1, 10):
        errors = 3e-4 * random.standard_normal(11) * (TENTHS % 1 > 0)
        table = measured(TENTHS + errors, [RHO]).assign(u_density_kg_m3=0.01, **{X: np.repeat(TENTHS, len(T))})
        table[RHO] += 0.005 * random.standard_normal(len(table))
        own = table[X] == TENTHS[left_out]
        found = at(fit(table[~own], NAME)["isobar"], table[own], uncertainty=True)
        inside += ((found[RHO] - table[RHO][own]).abs() < found[f"U95_{RHO}"]).tolist()
    assert np.mean(inside) >= 0.85
