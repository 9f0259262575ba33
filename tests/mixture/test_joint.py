"""A mixture's `joint` set, against CoolProp and against published measurements."""

import numpy as np
import pandas as pd
import pytest
from support import real_mixtures
from support.lab import fit
from support.mixtures import KAPPA_SE, VE, fit_with, mixture, true_excess
from support.reference import ALPHA, CP, KAPPA, RHO, W, grid, percent, shared

from sonotherm.reading.folder import read_folder

STATE = ["T_K", "p_MPa"]
T, P = np.linspace(293.15, 343.15, 6), [0.1, 10, 20, 40, 60]
ALKANES = ("n-Heptane&n-Dodecane", "n-heptane", "n-heptane+n-dodecane")
AQUEOUS = ("Methanol&Water", "methanol", "methanol+water")


def at(one, table, **options):
    return one.properties(table["T_K"], table["p_MPa"], x=table, **options)


def test_densities_alone_give_the_volumetric_properties():
    fluids, first, name = ALKANES
    joint = fit(mixture(fluids, first, [0, 0.2, 0.5, 0.8, 1], T, P)[[*STATE, f"x_{first}", RHO]], name)["joint"]
    truth = mixture(fluids, first, [0.35, 0.65], [300, 335], [5, 55])
    truth[VE] = true_excess(fluids, truth, truth[f"x_{first}"])[VE]
    found = at(joint, truth)
    assert {W, CP}.isdisjoint(joint.columns)
    for column, limit in ((RHO, 0.02), (ALPHA, 0.5), (KAPPA, 0.5)):
        assert percent(found[column], truth[column]).max() < limit
    assert found[VE].to_numpy() == pytest.approx(truth[VE], abs=0.03)
    x, partial = truth[f"x_{first}"], found[["partial_volume_1_cm3_mol", "partial_volume_2_cm3_mol"]].to_numpy().T
    molar_volume = 1000 * (x * 100.202 + (1 - x) * 170.335) / truth[RHO]
    assert percent(x * partial[0] + (1 - x) * partial[1], molar_volume).max() < 0.02


def test_sound_speeds_add_the_excess_compressibility_under_pressure():
    fluids, first, name = ALKANES
    table = mixture(fluids, first, [0, 0.25, 0.5, 0.75, 1], T, P)[[*STATE, f"x_{first}", RHO, W, CP]]
    table.loc[table["p_MPa"] > 0.1, [RHO, CP]] = np.nan
    truth = mixture(fluids, first, [0.4], [300, 335], [5, 55])
    expected = true_excess(fluids, truth, truth[f"x_{first}"])[KAPPA_SE]
    found = at(fit(table, name)["joint"], truth)[KAPPA_SE]
    assert found.to_numpy() == pytest.approx(expected, abs=0.05 * expected.abs().max())


def test_one_isotherm_gives_a_set_for_that_isotherm():
    fluids, first, name = ALKANES
    table = mixture(fluids, first, [0, 0.25, 0.5, 0.75, 1], [298.15], P)
    joint = fit(table[[*STATE, f"x_{first}", RHO]], name)["joint"]
    truth = mixture(fluids, first, [0.4], [298.15], [30])
    assert joint.range.T_K == (298.15, 298.15) and ALPHA not in joint.columns
    assert percent(at(joint, truth)[RHO], truth[RHO]).max() < 0.01


def test_a_sample_under_the_wrong_composition_is_left_out():
    fluids, first, name = ALKANES
    table = mixture(fluids, first, [0.9, 0.2, 0.4, 0.6, 0.8], T, P)[[*STATE, f"x_{first}", RHO]]
    table[f"x_{first}"] = table[f"x_{first}"].replace(0.9, 0.1)
    results = fit_with(table, name)
    record, truth = results.points["joint"], mixture(fluids, first, [0.3], T, P)
    assert set(record[f"x_{first}"][record["status"] != "fitted"]) == {0.1}
    assert percent(at(results.sets["joint"], truth)[RHO], truth[RHO]).max() < 0.02


@pytest.mark.slow
def test_a_ternary_at_compositions_that_were_not_given(at_most):
    names = ["n-hexane", "n-octane", "n-decane"]

    def states(compositions):
        parts = [
            grid("n-Hexane&n-Octane&n-Decane", T[:5], P, x).assign(
                **{f"x_{n}": v for n, v in zip(names, x, strict=True)}
            )
            for x in compositions
        ]
        return pd.concat(parts, ignore_index=True).filter(regex=f"^(T_K|p_MPa|x_.*|{RHO}|{W}|{CP})$")

    given = states([*np.eye(3), *(1 - np.eye(3)) / 2, *(0.2 + 0.4 * np.eye(3))])
    given.loc[given["p_MPa"] > 0.1, [RHO, CP]] = np.nan
    truth = states([[0.3, 0.3, 0.4], [0.1, 0.5, 0.4], [0.7, 0.05, 0.25]])
    found = at(fit(given, "+".join(names))["joint"], truth)
    for column, limit in ((RHO, 0.02), (W, 0.1), (CP, 1)):
        at_most(f"{column}, largest deviation in %", percent(found[column], truth[column]).max(), limit)


@pytest.mark.slow
@pytest.mark.parametrize("system", [ALKANES, AQUEOUS], ids=["near-ideal", "alcohol with water"])
def test_U95_holds_with_errors_of_weighing(system, at_least):
    fluids, first, name = system
    x, nominal, random = f"x_{first}", np.array([0, 0.1, 0.25, 0.4, 0.6, 0.8, 1]), np.random.default_rng(0)
    truth = mixture(fluids, first, [0.05, 0.18, 0.33, 0.5, 0.7, 0.9], [298, 318, 338], [5, 30, 50])
    truth[VE] = true_excess(fluids, truth, truth[x])[VE]
    inside = []
    for _ in range(10):
        made_up = nominal + 5e-4 * random.standard_normal(len(nominal)) * (nominal % 1 > 0)
        table = mixture(fluids, first, made_up, T, P)[[*STATE, RHO]].assign(u_density_kg_m3=0.1)
        table[x] = np.repeat(nominal, len(T) * len(P))
        table[RHO] += 0.1 * random.standard_normal() + 0.02 * random.standard_normal(len(table))
        found = at(fit(table, name)["joint"], truth, uncertainty=True)
        inside.append([((found[c] - truth[c]).abs() <= found[f"U95_{c}"]).mean() for c in (RHO, VE)])
    for column, share in zip((RHO, VE), np.mean(inside, axis=0), strict=True):
        at_least(f"{name}, {column}, % within U95", 100 * share, 90)


@pytest.mark.slow
def test_measured_sound_speeds_at_a_withheld_composition(at_most):
    name, x = "n-heptane+n-dodecane", "x_n-heptane"
    rows = read_folder(shared(f"measured/{name}"), {}).table
    table = pd.concat(
        own[[*STATE, x]].assign(**{column: own["value"], f"u_{column}": own["u"], "source": own["source"]})
        for column, own in rows.groupby("property", observed=True)
    ).reset_index(drop=True)
    nominal, misses = table[x].round(1), []
    for withheld in sorted(set(nominal[table[W].notna() & (table["p_MPa"] > 1)]) - {0, 1}):
        joint = fit(table[nominal != withheld], name)["joint"]
        own = table[(nominal == withheld) & table[W].notna()]
        z = np.column_stack([own[x], 1 - own[x]])
        own = own[joint.range.of(W).contains(own["T_K"].to_numpy(), own["p_MPa"].to_numpy(), z)]
        if len(own):
            assert own["p_MPa"].max() > 100
            misses.append(percent(at(joint, own)[W], own[W]))
    assert len(misses) >= 3
    print("figure: mean deviation of each composition in %:", [round(float(own.mean()), 3) for own in misses])
    at_most("median deviation of all withheld sound speeds in %", np.median(np.concatenate(misses)), 0.1)


@pytest.mark.slow
def test_real_binaries_without_their_middle_composition(at_most, at_least):
    trials = pd.DataFrame(map(real_mixtures.without_the_middle, real_mixtures.binaries()))
    at_least("binaries that are covered", ((trials["covered"] >= 0.8) & (trials["withheld_covered"] > 0)).sum(), 35)
    at_most("median of the mean scatter in %", trials["scatter"].median(), 0.005)
    at_most("median of the rms scatter in %", trials["rms_scatter"].median(), 0.007)
    at_most("median miss of the withheld composition in %", trials["withheld_miss"].median(), 0.025)
    at_least("withheld values within U95, %", 100 * trials["withheld_in_U95"].mean(), 90)
