"""Settings and kinds of data, through the function for notebooks."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.laboratories import LIQUIDS, laboratory
from support.reference import ALPHA, CP, KAPPA, RHO, ROOT, W, coolprop, exact_inputs, grid, percent

import sonotherm

STATE = ["T_K", "p_MPa"]


@pytest.fixture(scope="module")
def decane():
    return exact_inputs("n-Decane", (290, 380))


@pytest.mark.parametrize("form", ["rational", "polynomial", "cubed"])
def test_each_form_can_be_fixed(decane, form):
    sound = fit(decane[[*STATE, W]], sound={"form": form})["sound"]
    assert sound.model.equation == f"sound_{form}"
    truth = grid("n-Decane", np.linspace(290, 380, 31), np.linspace(0.1, 100, 41))
    assert percent(sound.speed_of_sound(truth["T_K"], truth["p_MPa"]), truth[W]).max() < 0.02


def test_orders_can_be_fixed(decane):
    sets = fit(decane, sound={"form": "polynomial", "degree_T": 2, "degree_p": 4}, isobar={"cp_degree": 1})
    assert sets["sound"].coefficients["a"].shape == (3, 5)
    assert len(sets["isobar"].coefficients["c"]) == 2


@pytest.mark.slow
def test_the_simpler_form_wins_a_tie():
    T = np.linspace(290, 380, 30)
    lines = 900 - 0.6 * T + 0.02 * np.random.default_rng(0).standard_normal((40, 30))
    fits = [fit(pd.DataFrame({"T_K": T, "p_MPa": 0.1, RHO: line}))["isobar"] for line in lines]
    assert np.mean([len(one.coefficients["a"]) == 2 for one in fits]) >= 0.9


@pytest.mark.parametrize("name", ["1-hexene", "1-dodecene", "1-tetradecene", "1-hexadecene"])
@pytest.mark.slow
def test_eq_1_does_not_depend_on_the_last_bits(name):
    """It has several minima, and another processor must find the same one."""
    table = pd.read_csv(ROOT / "data/raw" / name / "speed_of_sound_reconstructed.csv", comment="#")
    noises = 1e-13 * np.random.default_rng(0).standard_normal((6, len(table)))
    fits = [fit(table.assign(**{W: table[W] * (1 + noise)}), sound={"form": "rational"}) for noise in noises]
    speeds = np.array([one["sound"].speed_of_sound(table["T_K"], table["p_MPa"]) for one in fits])
    assert percent(speeds, speeds[0]).max() < 1e-5


def test_the_range_and_the_zero_can_be_set(decane):
    settings = {"T_min_K": 300, "T_max_K": 350, "p_max_MPa": 60, "zero_T_K": 320, "zero_p_MPa": 10}
    surface = fit(decane, integration=settings)["surface"]
    assert (surface.range.T_K, surface.range.p_MPa) == ((300, 350), (0.1, 60))
    assert surface.properties(320, 10)[["h_J_kg", "s_J_kgK"]].abs().max(axis=None) < 1e-6


def test_the_strip_below_the_lowest_pressure_is_in_range(decane):
    table = decane.copy()
    table[W] = table[W].where(table["p_MPa"] > 20) + 0.3 * np.random.default_rng(1).standard_normal(100)
    found = fit(table.assign(u_speed_of_sound_m_s=0.3))["surface"].properties(335, [0.1, 50], uncertainty=True)
    assert found[f"U95_{W}"][0] > 1.3 * found[f"U95_{W}"][1]


def test_uncertainties_of_T_count(decane):
    tables = (decane.assign(u_density_kg_m3=0.01, **more) for more in ({}, {"u_T_K": 0.5}))
    plain, warm = (fit(table, uncertainty={"drift": 0})["isobar"] for table in tables)
    slope = coolprop("n-Decane", 335, 0.1).eval(f"{RHO} * {ALPHA}")[0]
    U = [one.properties(335, uncertainty=True)[f"U95_{RHO}"][0] for one in (plain, warm)]
    assert pytest.approx([1.96 * 0.01, 1.96 * 0.5 * slope], rel=0.05) == U


@pytest.mark.parametrize("variable", ["Tc/T", "T/Tc"])
def test_density_alone_from_several_laboratories(variable):
    random, parts = np.random.default_rng(3), []
    for source, offset in {"a": 1e-4, "b": -2e-4, "c": 0, "far off": 6e-3}.items():
        rows = grid("n-Dodecane", np.linspace(300, 380, 5) + random.uniform(-3, 3), [5, 20, 40, 60, 80])
        density = rows[RHO] * (1 + offset + 5e-5 * random.standard_normal(25))
        parts.append(rows[STATE].assign(**{RHO: density, f"u_{RHO}": 0.2, "source": source}))
    sets = fit(pd.concat(parts), "n-dodecane", tait={"variable": variable})
    truth = grid("n-Dodecane", [310, 340, 370], [0.1, 30, 70])
    found = sets["tait"].properties(truth["T_K"], truth["p_MPa"])
    assert set(sets) == {"isobar", "tait"}
    for name, limit in ((RHO, 0.04), (ALPHA, 2), (KAPPA, 3)):
        assert percent(found[name], truth[name]).max() < limit
    assert [s["source"] for s in sets["tait"].provenance.sources if s["discordant"]] == ["far off"]


def test_measured_cp_supersedes_estimated(decane):
    guess = decane.dropna()[[*STATE, CP]].assign(origin="estimated", source="guess")
    guess[CP] *= 1.05
    isobar = fit(pd.concat([decane.assign(origin="measured", source="lab"), guess]))["isobar"]
    assert isobar.origins == ["measured"]
    assert isobar.cp(335) == pytest.approx(coolprop("n-Decane", 335, 0.1)[CP][0], rel=1e-4)


def test_cp_per_kilogram_marked_as_molar_is_refused(decane):
    with pytest.raises(sonotherm.SonothermError, match="per kilogram"):
        fit(decane.rename(columns={CP: "cp_J_molK"}), "n-decane")


def test_a_mistyped_density_at_the_end_of_a_short_isobar():
    table = grid("Toluene", np.linspace(283, 358, 8), [0.1])[[*STATE, RHO]].assign(u_density_kg_m3=0.08)
    table[RHO] += 0.02 * np.random.default_rng(0).standard_normal(8) + 2.7 * (table.index == 7)
    assert [entry["T_K"] for entry in fit(table)["isobar"].provenance.left_out] == [358]


def test_of_two_sources_that_disagree_neither_is_preferred():
    rows = grid("Toluene", np.linspace(283, 358, 8), [0.1])[[*STATE, RHO]].assign(u_density_kg_m3=0.08)
    sources = [rows.assign(source="a"), rows.assign(source="b", **{RHO: rows[RHO] + 1})]
    isobar = fit(pd.concat(sources))["isobar"]
    found = isobar.properties(rows["T_K"], uncertainty=True)
    assert (found[RHO] - rows[RHO]).to_numpy() == pytest.approx(0.5, abs=0.02)
    assert (found[f"U95_{RHO}"] > 0.5).all()
    assert [source["discordant"] for source in isobar.provenance.sources] == [True, True]


def test_readings_just_off_a_raised_isobar_are_named():
    table = exact_inputs("n-Decane", (290, 380), (5, 100))
    table.loc[[0, 90], "p_MPa"] = 5.05
    with pytest.warns(UserWarning, match="4 values of density or cp lie close to the reference isobar"):
        sonotherm.fit(table)


def test_scatter_that_looks_like_a_wave_does_not_stop_the_integration():
    """The 188th of these laboratories has densities that a polynomial of order 5 fits well by luck."""
    random = np.random.default_rng(0)
    *_, table = (laboratory(list(LIQUIDS)[i % len(LIQUIDS)], random) for i in range(188))
    truth = grid("Toluene", [275, 320, 360], [0.1, 50, 100])
    sets = fit(table, joint={"enabled": False})
    assert len(sets["isobar"].coefficients["a"]) < 6
    # It also drew an offset of 0.08 % in density.
    assert percent(sets["surface"].density(truth["T_K"], truth["p_MPa"]), truth[RHO]).max() < 0.12
