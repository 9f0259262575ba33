"""Against the source papers' tables."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, PAPERS, RHO, ROOT, percent, rms

import sonotherm

ALKENES = ["1-hexene", "1-octene", "1-decene", "1-dodecene", "1-tetradecene", "1-hexadecene"]
TERNARY = "n-hexane+n-octane+n-decane"


def raw(subject, *files):
    return pd.concat([pd.read_csv(ROOT / "data/raw" / subject / file, comment="#") for file in files])


def over_range(one, count=25):
    T, p = np.meshgrid(np.linspace(*one.range.T_K, count), np.linspace(*one.range.p_MPa, count))
    inside = one.range.contains(T.ravel(), p.ravel(), None)
    return T.ravel()[inside], p.ravel()[inside]


def test_pentadecane_meets_table_2(example, at_most):
    paper = pd.DataFrame(PAPERS["n-pentadecane"]["table_2"], columns=PAPERS["n-pentadecane"]["table_2_columns"])
    ours = example.load("n-pentadecane/surface").properties(paper["T"], paper["p"])
    assert len(ours) == 59
    for name, printed, limit in (
        (RHO, paper["rho"], 0.02),
        (CP, paper["cp_kJ"] * 1000, 0.2),
        ("cv_J_kgK", paper["cv_kJ"] * 1000, 0.2),
        (ALPHA, paper["alpha_e3"] / 1000, 0.6),
        (KAPPA, paper["kappa_T_e3"] / 1000, 0.4),
    ):
        at_most(f"pentadecane {name}, max %", percent(ours[name], printed).max(), limit)
    at_most("pentadecane h, max kJ/kg", (ours["h_J_kg"] / 1000 - paper["h_kJ"]).abs().max(), 0.25)
    at_most("pentadecane s, max J/(kg K)", (ours["s_J_kgK"] - 1000 * paper["s_kJ"]).abs().max(), 0.5)


def test_published_pentadecane_sets_meet_table_2():
    T, p, speed, density, cp, *_ = np.array(PAPERS["n-pentadecane"]["table_2"]).T
    assert sonotherm.load("n-pentadecane/sound@published").speed_of_sound(T, p) == pytest.approx(speed, abs=0.1)
    isobar = sonotherm.load("n-pentadecane/isobar@published")
    assert isobar.density(T[p == 0.1]) == pytest.approx(density[p == 0.1], abs=0.06)
    assert isobar.cp(T[p == 0.1]) == pytest.approx(1000 * cp[p == 0.1], abs=0.6)


def test_published_series_meets_table_4(at_most):
    T, p, density = np.array(PAPERS["1-alkenes"]["table_4"]).T
    ours = sonotherm.load("1-alkenes/tait@published").density(T, p, carbons=13)
    at_most("published series, max kg/m3", np.abs(ours - density).max(), 0.35)


def test_the_two_integrators_agree(at_most):
    table = raw("n-pentadecane", "speed_of_sound.csv", "density_isobar.csv", "cp_isobar.csv")
    ours, papers = (fit(table, integration={"method": method})["surface"] for method in ("chebyshev", "grid"))
    gap = percent(papers.density(*over_range(ours)), ours.density(*over_range(ours))).max()
    assert gap > 0
    at_most("two integrators, max %", gap, 0.01)


@pytest.mark.parametrize("name", ALKENES)
def test_tait_follows_the_surface(example, at_most, name):
    surface, tait = example.load(f"{name}/surface"), example.load(f"{name}/tait")
    assert example.load(f"{name}/sound").model.equation == "sound_rational"
    states = over_range(surface)
    at_most(f"{name} Tait, max %", percent(tait.density(*states), surface.density(*states)).max(), 0.05)


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_fractions_meet_table_1(example, at_most, number):
    table = np.array(PAPERS["alkylbenzenes"]["table_1"])
    ours = example.load(f"alkylbenzene-fraction-{number}/isobar").density(table[:, 0])
    at_most(f"fraction {number}, max %", percent(ours, 1000 * table[:, number]).max(), 0.07)


@pytest.mark.parametrize("number", [2, 3])
def test_a_quadratic_reproduces_tables_2_to_4(at_most, number):
    paper = {name: np.array(PAPERS["alkylbenzenes"][name]) for name in ("table_2", "table_3", "table_4")}
    # One absolute uncertainty, as in the example's file, weighs the points equally, as the authors did.
    table = raw(f"alkylbenzene-fraction-{number}", "density_isobar.csv").assign(u_density_kg_m3=0.25)
    isobar = fit(table, isobar={"density_degree": 2})["isobar"]
    ours = isobar.properties(paper["table_3"][:, 0])
    coefficients = np.polynomial.polynomial.polyfit(ours["T_K"] - 273.15, ours[RHO] / 1000, 2)
    at_most(f"fraction {number}, table 2, max %", percent(coefficients, paper["table_2"][number - 1]).max(), 0.5)
    slopes = -1000 * np.abs(paper["table_3"][:, number])
    at_most(f"fraction {number}, table 3, max %", percent(ours["drho_dT_kg_m3K"], slopes).max(), 0.01)
    at_most(
        f"fraction {number}, table 4, max %", percent(ours["alpha_273_1_K"], paper["table_4"][:, number]).max(), 0.01
    )


def test_the_ternary_follows_its_integrated_densities(example, at_most):
    tait, gaps = example.load(f"{TERNARY}/tait"), []
    for x in (x for x in tait.range.compositions if max(x) < 1):
        surface = example.load(f"{TERNARY}/surface-x{x[0]:.4f}-{x[1]:.4f}")
        states = over_range(surface, 11)
        gaps.append(percent(tait.density(*states, x=x), surface.density(*states)))
    assert len(gaps) == 6
    at_most("ternary, rms %", rms(gaps), 0.025)
    at_most("ternary, max %", np.max(gaps), 0.11)


def test_a_pure_limit_of_the_ternary_is_that_component(example):
    tait = example.load(f"{TERNARY}/tait")
    for name, x in zip(tait.components, np.eye(3), strict=True):
        mixed, pure = tait.properties(310, [0.1, 80], x=x), example.load(f"{name}/tait").properties(310, [0.1, 80])
        pd.testing.assert_frame_equal(mixed[pure.columns], pure, rtol=1e-12)
        assert mixed["excess_volume_cm3_mol"].abs().max() < 1e-10
