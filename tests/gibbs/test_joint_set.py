"""When the joint equation is built, what it gives, and what is built on it."""

import numpy as np
import pandas as pd
import pytest
from support.joint import fit_joint, laboratory, measured
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, RHO, W, coolprop, exact_inputs, grid, percent

import sonotherm

STATE, PRESSURES = ["T_K", "p_MPa"], [0.1, 10, 20, 40, 60, 80, 100]


def rows(column, T, p=PRESSURES, fluid="Toluene", u=2e-4):
    table = grid(fluid, T, p)[[*STATE, column]]
    noise = 0.3 * u * np.random.default_rng(len(table)).standard_normal(len(table))
    return table.assign(**{column: table[column] * (1 + noise), f"u_{column}": u * table[column], "source": column})


@pytest.fixture(scope="module")
def patchy():
    """Sound speeds and densities that only partly overlap, and cp over 10 K."""
    parts = [rows(W, range(260, 350, 15)), rows(RHO, range(290, 381, 15)), rows(CP, [298, 303, 308], [0.1], u=5e-3)]
    return pd.concat(parts, ignore_index=True)


@pytest.fixture(scope="module")
def sets(patchy):
    return fit(patchy, "toluene")


def test_it_is_valid_wherever_any_of_the_inputs_is(sets):
    joint, truth = sets["joint"], grid("Toluene", [260, 300, 340, 380], [0.1, 50, 100])
    found = joint.properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
    assert joint.columns == sets["surface"].columns and sets["surface"].range.T_K == (298, 308)
    for name, limit in ((RHO, 0.05), (W, 0.3), (CP, 2)):
        # Below 290 K only the sound speed was measured, so the others are promised no more than their U95.
        assert np.nanmax(percent(found[name], truth[name])[(truth["T_K"] >= 290) | (name == W)]) < limit
        assert not ((found[name] - truth[name]).abs() > 1.2 * found[f"U95_{name}"]).any()
    budget = joint.budget(330, 50).set_index("property")
    assert budget.filter(like="_pct").sum(axis=1).to_numpy() == pytest.approx(100)
    assert budget.loc[RHO, f"{RHO}_pct"] > 50 < budget.loc[W, f"{W}_pct"]


def test_every_column_is_a_derivative_of_one_gibbs_function(sets):
    T, p, step = 320.0, 45.0, 0.01
    here, by_T, by_p = (
        sets["joint"].properties(*state) for state in ((T, p), ([T - step, T + step], p), (T, [p - step, p + step]))
    )
    here, by_T, by_p = here.iloc[0], by_T.diff().iloc[1] / (2 * step), by_p.diff().iloc[1] / (2 * step)
    assert [-by_T[RHO], by_p[RHO]] == pytest.approx(here[RHO] * here[[ALPHA, KAPPA]].to_numpy(), rel=1e-6)
    assert [by_T["h_J_kg"], T * by_T["s_J_kgK"]] == pytest.approx([here[CP]] * 2, rel=1e-6)
    assert by_p["s_J_kgK"] == pytest.approx(-1e6 * here[ALPHA] / here[RHO], rel=1e-6)
    assert by_p["h_J_kg"] == pytest.approx(1e6 * (1 - T * here[ALPHA]) / here[RHO], rel=1e-6)
    assert sets["joint"].density(T, p) == pytest.approx(here[RHO], rel=1e-13)


def test_h_and_s_are_zero_where_the_config_says(patchy):
    joint = fit_joint(patchy, integration={"zero_T_K": 300, "zero_p_MPa": 10}).sets["joint"]
    assert joint.properties(300, 10)[["h_J_kg", "s_J_kgK"]].abs().max(axis=None) < 1e-6


def test_more_data_does_not_narrow_tait(patchy, sets):
    alone = fit(patchy.dropna(subset=RHO), "toluene")["tait"]
    assert [link["ref"] for link in sets["tait"].provenance.built_on] == ["toluene/joint"]
    assert sets["tait"].range.T_K == (260, 380) and alone.range.T_K == (290, 380)
    truth = grid("Toluene", [260, 320, 380], [0.1, 50, 100])
    found = sets["tait"].properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
    for name in (RHO, ALPHA, KAPPA):
        assert ((found[name] - truth[name]).abs() <= found[f"U95_{name}"]).mean() >= 8 / 9


@pytest.mark.parametrize(("parent", "T_K"), [("surface", (298, 308)), ("densities", (290, 380))])
def test_the_config_chooses_the_parent(patchy, parent, T_K):
    assert fit(patchy, "toluene", tait={"parent": parent})["tait"].range.T_K == T_K


def test_tidy_data_keep_the_papers_chain():
    sets = fit(exact_inputs("n-Decane", (290, 340), isotherms=6, isobars=6), "decane")
    assert "joint" in sets and sets["tait"].provenance.built_on[0]["ref"] == "decane/surface"


def test_it_can_be_switched_off_and_needs_enough_data(patchy):
    assert not fit_joint(patchy, joint={"enabled": False}).sets
    assert not fit_joint(pd.concat([rows(W, range(290, 350, 10)), rows(RHO, [300], [0.1])])).sets


def test_cp_of_cold_water_is_withheld_or_uncertain():
    """Near 277 K the expansivity vanishes, and with it what sound speed and density say about cp."""
    T = np.arange(274, 365, 10)
    joint = fit_joint(pd.concat([rows(W, T, fluid="Water"), rows(RHO, T, fluid="Water", u=2e-5)])).sets["joint"]
    found, truth = joint.properties([275, 360], 0.1, uncertainty=True), coolprop("Water", [275, 360], 0.1)
    assert percent(found[RHO], truth[RHO]).max() < 0.005
    assert not found[f"U95_{CP}"][0] < 2 * found[f"U95_{CP}"][1]
    assert not ((found[CP] - truth[CP]).abs() > found[f"U95_{CP}"]).any()


def test_the_vapour_side_is_out_of_range():
    table, _ = laboratory("Toluene", "saturation line", np.random.default_rng(0))
    table["p_MPa"] = table["p_MPa"].astype(object).mask(table[W].isna(), "saturation")
    sets = fit(table, "toluene")
    for name in ("joint", "tait"):
        # Toluene boils at 0.54 MPa at 455 K.
        assert percent(sets[name].density(455, 0.7), coolprop("Toluene", 455, 0.7)[RHO][0]) < 0.25
        with pytest.raises(sonotherm.OutOfRangeError):
            sets[name].density(455, 0.4)


def test_data_that_no_stable_liquid_fits_are_refused(lab):
    densities = rows(RHO, range(290, 350, 10))
    lab.write("wrong/w.csv", rows(W, range(290, 350, 10)).assign(source="cell A"))
    lab.write("wrong/rho.csv", densities.assign(p_MPa=2 * densities["p_MPa"], source="tube B"))
    said = lab.run(ok=False).stderr
    assert all(words in said for words in ("No stable liquid", "cell A", "tube B")), said
    assert not lab.registry()


def test_a_cp_that_the_rest_contradicts_gives_no_joint_set(patchy):
    results = fit_joint(patchy.assign(**{CP: 1.4 * patchy[CP]}))
    assert not results.sets and "from what the data of" in results.notices[0]


def test_two_calorimeters_that_disagree_widen_the_uncertainty_of_cp():
    good = rows(CP, [290, 300, 310], [0.1], u=1e-3)
    low = rows(CP, range(290, 340, 5), [0.1], u=1e-3).assign(source="another calorimeter")
    table = pd.concat([rows(W, [290, 300, 310], [0.1]), rows(RHO, range(290, 350, 10), u=1e-3), good])
    joint = fit_joint(pd.concat([table, low.assign(**{CP: 0.955 * low[CP]})])).sets["joint"]
    found = joint.properties(300, 0.1, uncertainty=True).iloc[0]
    assert abs(found[CP] - coolprop("Toluene", 300, 0.1)[CP][0]) < 1.5 * found[f"U95_{CP}"]
    assert any("another calorimeter" in warning for warning in joint.warnings)


def test_densities_that_rise_too_fast_give_no_cp():
    densities = rows(RHO, range(290, 350, 10))
    results = fit_joint(pd.concat([rows(W, range(290, 350, 10)), densities.assign(p_MPa=densities["p_MPa"] / 1.6)]))
    assert not results.sets and "cp/cv would be" in results.notices[0]


def test_a_cp_that_no_liquid_has_for_its_volume_is_refused():
    """If the sources may drift, the same error shows as a conflict between them."""
    densities = rows(RHO, range(290, 350, 10))
    table = pd.concat([rows(W, range(290, 350, 10)), densities.assign(p_MPa=densities["p_MPa"] * 1.28)])
    for settings, reason in (({"drift": 0.25}, "for each cm3"), ({}, "do not agree")):
        with pytest.warns(UserWarning, match=f"No joint equation.*{reason}"):
            assert "joint" not in sonotherm.fit(table, None, {"uncertainty": settings})


@pytest.mark.parametrize("cp_at", [[298.15], [293.15, 298.15, 303.15]])
def test_the_uncertainty_covers_the_slope_of_cp_that_nobody_measured(cp_at):
    random, T, held = np.random.default_rng(1), np.arange(273, 374, 12.5), []
    for fluid in ("Toluene", "n-Dodecane", "Methanol"):
        parts = (grid(fluid, T, PRESSURES), W, 2e-4), (grid(fluid, T, [0.1]), RHO, 1e-4)
        table = pd.concat(measured(*part, random) for part in (*parts, (grid(fluid, cp_at, [0.1]), CP, 5e-3)))
        joint, truth = fit_joint(table).sets["joint"], grid(fluid, T, [0.1, 50, 100])
        truth = truth[joint.range.contains(truth["T_K"].to_numpy(), truth["p_MPa"].to_numpy())].reset_index()
        found = joint.properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
        held += [*((found[RHO] - truth[RHO]).abs() <= found[f"U95_{RHO}"])]
        held += [*((found[CP] - truth[CP]).abs() <= found[f"U95_{CP}"])[found[CP].notna()]]
    assert np.mean(held) >= 0.9


@pytest.mark.parametrize(("fluid", "span"), [("Nitrogen", (65, 112)), ("Argon", (92, 133))])
def test_a_soft_liquid_far_from_the_first_guess(fluid, span):
    from CoolProp.CoolProp import PropsSI

    T = np.linspace(*span, 9).round(2)
    line = coolprop(fluid, T, 1.0001e-6 * PropsSI("P", "T", T, "Q", 0, fluid))
    area = grid(fluid, T, [4, 8, 12, 20, 30, 30])
    joint = fit_joint(pd.concat([area[[*STATE, W]], line[[*STATE, RHO, CP]]]), fluid.lower()).sets["joint"]
    for states in (area, line):
        truth = states[joint.range.contains(states["T_K"].to_numpy(), states["p_MPa"].to_numpy())]
        assert len(truth) > 0.85 * len(states)
        assert percent(joint.density(truth["T_K"], truth["p_MPa"]), truth[RHO]).max() < 0.15


def test_densities_that_contradict_the_surface_give_tait():
    """Sound speeds that are 3 % too high make a surface that is too stiff."""
    table = exact_inputs("n-Decane", (290, 340), isotherms=6, isobars=6)
    densities = rows(RHO, range(290, 341, 10), PRESSURES[1:], "n-Decane", u=1e-4)
    table = pd.concat([table.assign(**{W: 1.03 * table[W]}, source="cell"), densities])
    with pytest.warns(UserWarning, match="contradict `surface`"):
        sets = sonotherm.fit(table, None, {"joint": {"enabled": False}})
    truth = coolprop("n-Decane", 320, 100)[RHO][0]
    assert (
        percent(sets["tait"].density(320, 100), truth) < 0.05 < 0.2 < percent(sets["surface"].density(320, 100), truth)
    )


def test_properties_that_contradict_each_other_are_all_named(patchy):
    joint = fit_joint(patchy.assign(**{CP: 1.1 * patchy[CP]})).sets["joint"]
    [conflict] = [text for text in joint.warnings if "cannot tell which is wrong" in text]
    assert all(source in conflict for source in (W, RHO, CP))
    assert not any(source["discordant"] for source in joint.provenance.sources)


def test_the_measured_temperatures_are_in_range_whatever_their_digits():
    T = np.linspace(290.123456789, 350.987654321, 6)
    joint = fit_joint(pd.concat([rows(W, T), rows(RHO, T)])).sets["joint"]
    assert joint.range.contains(T, np.full(6, 10.0)).all()


def test_the_saturated_liquid_is_in_range_between_its_measured_states():
    from CoolProp.CoolProp import PropsSI

    table, _ = laboratory("Toluene", "saturation line", np.random.default_rng(0))
    T = np.linspace(table["T_K"].min(), table["T_K"].max(), 50)
    p = np.maximum(1e-6 * PropsSI("P", "T", T, "Q", 0, "Toluene"), 0.1)
    assert fit_joint(table, "toluene").sets["joint"].range.contains(T, p).all()


def test_a_lone_source_that_the_others_show_to_be_tilted_is_named():
    speeds, T = rows(W, range(290, 381, 15)), range(290, 381, 15)
    speeds[W] *= 1 + 3e-5 * (speeds["p_MPa"] - speeds["p_MPa"].mean())
    joint = fit_joint(pd.concat([speeds, rows(RHO, T, u=1e-5), rows(CP, T, [0.1], u=1e-3)])).sets["joint"]
    assert "cannot tell which is wrong" in " ".join(joint.warnings)


def test_a_zero_of_h_outside_the_range_is_not_moved_in_silence(patchy, sets):
    joint = fit_joint(patchy, integration={"zero_T_K": 200}).sets["joint"]
    assert "`integration.zero_T_K`" in joint.provenance.warnings[0]
    assert not sets["joint"].provenance.warnings
