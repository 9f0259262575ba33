"""What one laboratory can print: its U95, faults at the edges of its data, and densities without a cp."""

import re

import numpy as np
import pandas as pd
import pytest
from support import literature
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, RHO, ROOT, W, coolprop, exact_inputs, grid, percent

from sonotherm.models.range import sample
from sonotherm.reading.folder import read_folder
from sonotherm.registry.recommended import recommended

CASES = ROOT / "tests/data/cases"
FLUIDS = {"n-Heptane": (283, 373), "Toluene": (273, 363), "n-Dodecane": (293, 393), "Methanol": (283, 353)}
STATED = {RHO: 2e-4, W: 3e-4}


def best_of(sets):
    return sets[recommended(sets, sets.__getitem__)]


def wide_table(folder):
    rows = read_folder(folder, {}).table
    return pd.concat(
        own[["T_K", "p_MPa", "source"]].assign(**{column: own["value"], f"u_{column}": own["u"]})
        for column, own in rows.groupby("property", observed=True)
    ).reset_index(drop=True)


def in_U95(one, fluid, column, T, p):
    """The gap to CoolProp at each state, in units of U95."""
    p = np.minimum(p, 100)  # The end of CoolProp's heptane.
    found = one.properties(T, p, uncertainty=True, columns=[column])
    return ((found[column] - coolprop(fluid, T, p)[column]).abs() / found[f"U95_{column}"]).to_numpy()


def test_three_frozen_points_are_the_ones_left_out():
    tait = fit(wide_table(CASES / "fits/benzene"), "benzene")["tait"]
    found = tait.properties(288.15, 15, uncertainty=True).iloc[0]
    assert abs(found[KAPPA] - 7.86e-4) < found[f"U95_{KAPPA}"] < 0.4e-4
    assert "At 288.15 K and 40-60 MPa, 3 values" in " ".join(tait.warnings)


def test_an_end_isotherm_that_is_1_K_off_is_named_and_covered():
    sets = fit(wide_table(CASES / "fits/toluene"), "toluene")
    assert all("At 358.15 K" in " ".join(sets[name].warnings) for name in ("sound", "surface", "tait"))
    assert in_U95(sets["sound"], "Toluene", W, *sample(sets["sound"].range, 9, 7)[:2]).max() < 1


def test_a_form_that_cannot_fit_says_where_and_covers_it():
    form = {"form": "polynomial", "degree_T": 2, "degree_p": 4}
    sound = fit(wide_table(CASES / "campaign"), "heptane", sound=form, joint={"enabled": False})["sound"]
    assert re.search(r"Near 413\.\d+ K and [01]\S* MPa, the equation misses", " ".join(sound.provenance.notes))
    assert in_U95(sound, "n-Heptane", W, *sample(sound.range, 9, 7)[:2]).max() < 1.5


def simulated(fluid, column, fault, random):
    """Returns the table, and the temperature of the fault."""
    T = np.linspace(*FLUIDS[fluid], random.integers(6, 9))
    table = grid(fluid, T, [0.1, 10, 20, 30, 45, 60, 80, 100])[["T_K", "p_MPa", column]]
    place = T[0] if fault == "frozen" else random.choice(T[[0, -1]])
    at = table["T_K"] == place
    if fault == "frozen":
        table.loc[at & (table["p_MPa"] >= random.choice([45, 60, 80])), column] *= 1 + random.uniform(0.003, 0.006)
    elif fault == "1 K off":
        table.loc[at, column] = grid(fluid, [place + random.choice([-1, 1])], table["p_MPa"][at])[column].to_numpy()
    of_isotherms = 0.1 * random.standard_normal(len(T)).repeat(8)
    errors = random.standard_normal() + of_isotherms + random.uniform(0.1, 0.5) * random.standard_normal(len(table))
    table[column] *= 1 + STATED[column] * errors
    return table.assign(**{f"u_{column}": STATED[column] * table[column]})


def trials(fault, **settings):
    """For each case: whether it is within 2.5 U95 everywhere, and whether a message names a place."""
    random = np.random.default_rng(0)
    for fluid in [*FLUIDS] * 5:
        for column in [W] if settings else [RHO, W]:
            one = best_of(fit(simulated(fluid, column, fault, random), **settings))
            states = sample(one.range, 9, 7)[:2]
            worst = max(in_U95(one, fluid, name, *states).max() for name in ([RHO, KAPPA] if column == RHO else [W]))
            said = one.warnings + one.provenance.notes
            yield worst <= 2.5, any(re.match(r"(At|Near) [\d.]+ K and ", text) for text in said)


@pytest.mark.slow
@pytest.mark.parametrize("fault", ["frozen", "1 K off", "stiff"])
def test_a_fault_is_covered(fault, at_least):
    settings = {"sound": {"form": "polynomial", "degree_T": 2, "degree_p": 2}} if fault == "stiff" else {}
    at_least(f"{fault}, % of cases", 100 * np.mean([is_covered for is_covered, _ in trials(fault, **settings)]), 85)


@pytest.mark.slow
def test_clean_data_are_seldom_blamed(at_most):
    at_most("clean data with a warning, %", 100 * np.mean([is_named for _, is_named in trials("none")]), 5)


@pytest.mark.slow
@pytest.mark.parametrize("variable", ["p_MPa", "T_K"])
def test_a_drift_within_the_stated_uncertainty_is_covered(variable, at_least):
    table = wide_table(CASES / "campaign")
    along = table[variable][table[RHO].notna()]
    table[RHO] += 0.3 * (along - along.min()) / np.ptp(along)
    one = best_of(fit(table, "heptane"))
    for column in (CP, ALPHA, KAPPA):
        gaps = in_U95(one, "n-Heptane", column, *sample(one.range.of(column), 11, 9)[:2])
        at_least(f"drift in {variable}, {column}, % within U95", 100 * np.mean(gaps <= 1), 90)


@pytest.mark.slow
@pytest.mark.parametrize(("collection", "least_sources"), [("literature", 4), ("ionic-liquids", 3)])
def test_one_source_agrees_with_the_rest(collection, least_sources, at_least, at_most):
    """The samples of a salt differ in purity, which no one of them shows. So its density is only reported."""
    names = literature.with_many_sources(collection, least_sources)
    found = pd.DataFrame([trial for name in names for trial in literature.one_against_the_rest(name, collection)])
    for column in (RHO, ALPHA, KAPPA):
        least = 75 if (collection, column) == ("ionic-liquids", RHO) else 90
        at_least(f"one against the rest, {column}, agree %", found[column, "agree %"].mean(), least)
        at_most(f"one against the rest, {column}, U95/gap", found[column, "U95/gap"].median(), 5)


def test_without_a_cp_there_are_densities_but_no_cp():
    table = exact_inputs("n-Decane", (293, 353), isotherms=6, isobars=7).drop(columns=CP)
    sets = fit(table, "decane", uncertainty={"density_pct": 0.01})
    assert {CP, "cv_J_kgK", "enthalpy_kJ_kg"}.isdisjoint(sets["joint"].columns) and W in sets["joint"].columns
    for name in ("joint", "tait"):
        assert in_U95(sets[name], "n-Decane", RHO, [300, 350], [100, 100]).max() < 1
    U95 = sets["tait"].properties(300, [0.1, 100], uncertainty=True)[f"U95_{RHO}"]
    assert 3 * U95[0] < U95[1] < 3


@pytest.mark.slow
def test_real_liquids_without_a_cp(at_least, at_most):
    misses, inside, lacking = [], [], []
    for name in literature.acoustic():
        speeds, densities = (literature.measurements(name, kind) for kind in ("speed_of_sound", "density"))
        ambient = densities[densities["p_MPa"] < 0.11]
        if ambient["T_K"][ambient["T_K"].between(speeds["T_K"].min(), speeds["T_K"].max())].round().nunique() < 3:
            continue
        if not (tait := fit(pd.concat([speeds, ambient]), name).get("tait")):
            lacking.append(name)
            continue
        rows = densities[densities["p_MPa"] > 5]
        rows = rows[tait.range.contains(rows["T_K"].to_numpy(), rows["p_MPa"].to_numpy())]
        if len(rows):
            found = tait.properties(rows["T_K"], rows["p_MPa"], uncertainty=True)
            misses.append(np.median(percent(found[RHO], rows[RHO])))
            inside.append(((found[RHO] - rows[RHO]).abs() <= np.hypot(found[f"U95_{RHO}"], 2e-3 * rows[RHO])).mean())
    at_most(f"liquids without tait, beside {len(misses)} that were compared: {lacking}", len(lacking), 1)
    at_most("median miss in %", np.median(misses), 0.07)
    at_least("% within the combined U95", 100 * np.mean(inside), 90)


def test_a_conflict_between_properties_names_them_all():
    table = wide_table(CASES / "campaign")
    table[table.filter(regex="^cp").columns] *= 1.15
    warnings = " ".join(fit(table, "heptane")["joint"].warnings)
    assert "cannot tell which is wrong" in warnings and "Some sources differ" not in warnings
    assert all(name in warnings for name in ("pulse-echo", "vibrating tube", "the cp of"))


def test_exact_data_give_a_nearly_exact_surface(at_most):
    table = exact_inputs("R134a", (230, 290), (2, 65))
    table = table.assign(**{f"u_{column}": 1e-5 * table[column] for column in (W, RHO, CP)})
    surface = fit(table, joint={"enabled": False})["surface"]
    truth = grid("R134a", np.linspace(230, 290, 15), np.linspace(2, 65, 15))
    at_most("R134a, mean error of cp in %", percent(surface.cp(truth["T_K"], truth["p_MPa"]), truth[CP]).mean(), 0.003)


def test_a_siloxane_is_not_refused_on_an_estimated_density():
    name = "dodecamethylcyclohexasiloxane"
    isobar = fit(wide_table(CASES / "fits" / name), name)["isobar"]
    assert isobar.density(303.15) == pytest.approx(957.28, abs=0.05)
