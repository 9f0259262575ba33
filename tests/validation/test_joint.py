"""The joint equation, against simulated laboratories and published measurements."""

import numpy as np
import pandas as pd
import pytest
from support.joint import CASES, fit_joint, simulate
from support.lab import fit
from support.literature import acoustic, large_sources, measurements
from support.reference import CP, RHO, W, exact_inputs, grid, percent, shared
from support.subjects import subject_of
from support.sweeps import sampled

import sonotherm
from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.liquid.chain import fit_liquid
from sonotherm.reading.folder import read_folder


def within(one, rows, column):
    """The rows in the column's range, with what the set gives for them."""
    rows = rows[one.range.of(column).contains(rows["T_K"].to_numpy(float), rows["p_MPa"].to_numpy(float))]
    found = one.properties(rows["T_K"], rows["p_MPa"], uncertainty=True)
    return rows.assign(deviation=percent(found[column], rows[column]), U95=100 * found[f"U95_{column}"] / rows[column])


@pytest.mark.parametrize("case", CASES)
def test_a_few_simulated_laboratories(case):
    """The error of so few is within three of the standard uncertainties that they state."""
    found = simulate(case, 4, seed=1).mean()
    assert found[f"{RHO} error"] < 0.045 and found[f"{CP} error"] < 1.5


@pytest.mark.parametrize("case", CASES)
@pytest.mark.slow
def test_simulated_laboratories(at_most, case):
    found = simulate(case, 60, seed=0).mean()
    for name, limit in ((RHO, 0.02), (CP, 0.8)):
        at_most(f"{case}, {name}, mean error %", found[f"{name} error"], limit)
        at_most(f"{case}, {name}, outside U95 %", 100 - found[f"{name} within"], 10)


@pytest.mark.parametrize(
    ("fluid", "T"),
    sampled(
        [("n-Dodecane", (303, 433)), ("Toluene", (273, 373)), ("Water", (283, 363)), ("Methanol", (263, 333))], every=2
    ),
)
def test_the_two_methods_agree_on_exact_data(at_most, fluid, T):
    sets, states = fit(exact_inputs(fluid, T)), grid(fluid, np.linspace(*T, 15), np.linspace(0.1, 100, 15))
    joint, surface = (sets[name].properties(states["T_K"], states["p_MPa"]) for name in ("joint", "surface"))
    at_most(f"joint against surface, {fluid}, density, max %", percent(joint[RHO], surface[RHO]).max(), 0.002)
    at_most(f"joint against CoolProp, {fluid}, cp, max %", percent(joint[CP], states[CP]).max(), 0.3)


@pytest.mark.slow
def test_the_acoustic_liquids_get_a_set(at_most):
    names, built, covered, total = acoustic(), 0, 0, 0
    for name in names:
        speeds = measurements(name, "speed_of_sound").query("p_MPa > 1")
        total += len(speeds)
        if joint := fit_joint(measurements(name), name).sets.get("joint"):
            built, covered = built + 1, covered + len(within(joint, speeds, W))
    assert len(names) == 18
    at_most("acoustic liquids without a set", len(names) - built, 1)
    at_most(f"of {total} speeds, out of range %", 100 - 100 * covered / total, 15)


@pytest.fixture(scope="module")
def withheld():
    """For each liquid, its largest source of densities against a fit without it, and against one with it."""
    found = {}
    for name in filter(large_sources, acoustic()):
        table = measurements(name)
        is_withheld = (table["source"] == large_sources(name)[-1]) & table[RHO].notna()
        if joint := fit_joint(table[~is_withheld], name).sets.get("joint"):
            rows = within(joint, table[is_withheld].query("p_MPa > 1"), RHO)
            found[name] = {
                "withheld": rows["deviation"].median(),
                "fitted": within(fit_joint(table, name).sets["joint"], rows, RHO)["deviation"].median(),
                # None of them states an uncertainty, so the default of 0.1 % stands.
                "within": 100 * (rows["deviation"] <= np.hypot(rows["U95"], 0.196)).mean(),
            }
    return pd.DataFrame(found).T.dropna()


@pytest.mark.xdist_group("withheld")
@pytest.mark.slow
def test_the_largest_source_of_densities_is_predicted(withheld, at_most):
    at_most("withheld densities, median %", withheld["withheld"].median(), 0.05)


@pytest.mark.xdist_group("withheld")
@pytest.mark.slow
def test_the_largest_source_of_densities_lies_within_the_uncertainty(withheld, at_most):
    print(f"figure: {len(withheld)} liquids: {withheld.median().round(4).to_dict()}\n{withheld.round(3)}")
    assert len(withheld) >= 10
    at_most("withheld densities outside the combined U95, %", 100 - withheld["within"].mean(), 15)


@pytest.mark.slow
def test_cp_withheld(at_most):
    shares = []
    for name in acoustic():
        table, cp = measurements(name), measurements(name, "cp")
        if not cp["T_K"].max() - cp["T_K"].min() >= 30:
            continue
        joint = fit_joint(table[table[CP].isna()].drop(columns=[CP, f"u_{CP}"], errors="ignore"), name).sets.get(
            "joint"
        )
        if not joint or CP not in joint.columns or not len(rows := within(joint, cp, CP)):
            print(f"figure: {name}: cp is not determined")
            continue
        u = (100 * rows[f"u_{CP}"] / rows[CP]).fillna(1) if f"u_{CP}" in rows else 1
        shares.append(100 * (rows["deviation"] <= np.hypot(rows["U95"], 1.96 * u)).mean())
        print(
            f"figure: {name}: {len(rows)} of {len(cp)} values, median deviation {rows['deviation'].median():.2g} %, "
            f"U95 {rows['U95'].median():.2g} %, within it {100 * (rows['deviation'] <= rows['U95']).mean():.0f} %, "
            f"within the combined {shares[-1]:.0f} %"
        )
    assert len(shares) >= 3
    at_most("withheld cp outside the combined U95, median liquid, %", 100 - np.median(shares), 10)


def test_water_to_700_MPa(at_most):
    folder, settings = shared("water-700-MPa"), SubjectSettings()
    subject, _ = subject_of("water", read_folder(folder, {}).table, settings)
    joint = fit_liquid(subject, ("joint",)).sets["joint"]
    checks = pd.read_csv(folder / "density_checks.csv", comment="#")
    found = within(joint, checks, RHO)
    at_most(f"of {len(checks)} densities, out of range %", 100 - 100 * len(found) / len(checks), 10)
    for source, limit in (("Kell", 0.002), ("Sotani", 0.012), ("Asada", 0.015)):
        at_most(f"water, {source}, mean %", found["deviation"][found["source"].str.contains(source)].mean(), limit)


@pytest.mark.parametrize("highest", sampled([201, 101, 402], every=3))
def test_precise_densities_of_water_do_not_outweigh_its_sound_speeds(at_most, highest):
    """Kell and Whalley's densities scatter by 4 ppm, and state no uncertainty."""
    table = pd.concat(map(sonotherm.read, sorted(shared("measured/water").iterdir())))
    joint = fit_joint(table[table["p_MPa"] <= highest], "water").sets["joint"]
    truth = grid("Water", [278, 298, 330, 365], [1, 50, 100])
    for column, limit in ((W, 0.1), (RHO, 0.01), (CP, 0.5)):
        found = within(joint, truth, column)
        assert len(found) == len(truth)
        at_most(f"water to {highest} MPa, {column}, max %", found["deviation"].max(), limit)


@pytest.mark.parametrize(("fluid", "T"), [("Toluene", (273, 373)), ("Water", (278, 368))])
@pytest.mark.parametrize("ripple", [2e-5, 1e-4])
def test_a_ripple_in_smooth_densities_does_not_move_cp(fluid, T, ripple):
    """The ripple is far within the uncertainty of 0.1 %, and far beyond the scatter."""
    random, truth = np.random.default_rng(1), grid(fluid, np.linspace(*T, 12), np.linspace(0.1, 100, 21))
    wave = np.sin(6 * (truth["T_K"] - T[0]) / np.ptp(T)) * np.sin(truth["p_MPa"] / 17 + 1)
    errors = {RHO: ripple * wave + 3e-6 * random.standard_normal(len(truth)), W: 6e-5 * random.standard_normal(252)}
    parts = [truth[["T_K", "p_MPa"]].assign(**{name: truth[name] * (1 + errors[name])}) for name in errors]
    parts.append(truth.query("p_MPa < 1")[["T_K", "p_MPa", CP]])
    found = within(fit_joint(pd.concat(parts)).sets["joint"], truth, CP)
    assert len(found) == len(truth) and found["deviation"].mean() < 0.5
    assert (found["deviation"] <= found["U95"]).all()
