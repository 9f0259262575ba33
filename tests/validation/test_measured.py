"""Against published measurements, which are read in place."""

import numpy as np
import pandas as pd
import pytest
from numpy.polynomial.polynomial import polyval
from support.lab import fit
from support.reference import PAPERS, RHO, W, percent, rms, shared

import sonotherm

SURFACE_DENSITY = f"model == 'surface' and property == '{RHO}' and status == 'check'"


def densities(subject):
    files = sorted(shared(f"measured/{subject}").glob("density*.csv"))
    return pd.concat([pd.read_csv(path, comment="#") for path in files], ignore_index=True)


@pytest.mark.slow
def test_hexadecene(measured, at_most):
    speeds = measured.deviations("1-hexadecene", f"model == 'sound' and property == '{W}'")
    assert len(speeds) == 100
    at_most("hexadecene sound, rms %", rms(speeds["deviation_pct"]), 0.02)
    surface, tait = measured.load("1-hexadecene/surface"), measured.load("1-hexadecene/tait")
    isobar, printed = (PAPERS["1-alkenes"][table]["16"] for table in ("table_2", "table_3"))
    T, p = (axis.ravel() for axis in np.meshgrid(np.linspace(*surface.range.T_K, 19), np.linspace(0.1, 100, 21)))
    inside = surface.range.contains(T, p)
    T, p = T[inside], p[inside]
    assert inside.mean() > 0.9
    B = polyval(isobar["Tc"] / T, printed["b"])
    paper = polyval(isobar["Tc"] - T, isobar["a"]) / (1 - printed["C"] * np.log((B + p) / (B + 0.1)))
    at_most("hexadecene against table 3, max %", percent(surface.density(T, p), paper).max(), 0.06)
    at_most("hexadecene Tait, max %", percent(tait.density(T, p), surface.density(T, p)).max(), 0.03)


@pytest.mark.parametrize(
    ("subject", "source", "limit"), [("toluene", "10.1016/j.jct.2010.08.010", 0.005), ("water", "Kell", 0.003)]
)
@pytest.mark.slow
def test_the_best_densities(measured, at_most, subject, source, limit):
    rows = measured.deviations(subject, SURFACE_DENSITY)
    rows = rows[rows["source"].str.contains(source, regex=False)]
    within = rows["deviation_pct"].abs() <= np.hypot(1.96 * rows["u_pct"], rows["model_U95_pct"])
    print(f"figure: {subject}: {within.sum()} of {len(rows)} within; model U95 {rows['model_U95_pct'].median():.2g} %")
    rows = rows[rows["p_MPa"] <= 100.5]
    assert len(rows) > 50
    at_most(f"{subject}, {len(rows)} densities, mean %", rows["deviation_pct"].abs().mean(), limit)


@pytest.mark.parametrize(("subject", "carbons"), [("1-hexene", 6), ("1-heptene", 7)])
def test_the_fitted_series(example, at_most, subject, carbons):
    series, rows = example.load("1-alkenes/tait"), densities(subject)
    rows = rows[series.range.by_carbons[carbons].contains(rows["T_K"].to_numpy(), rows["p_MPa"].to_numpy())]
    deviations = 100 * (1 - series.density(rows["T_K"], rows["p_MPa"], carbons=carbons) / rows[RHO])
    assert rows["source"].nunique() > 1
    for source, own in deviations.groupby(rows["source"]):
        if source == "10.1021/je401015e":
            print(f"figure: {subject}, {source}, {len(own)} points: bias {own.mean():+.2f} %")
            assert own.mean() > 0.3
        else:
            at_most(f"{subject}, {source}, {len(own)} points, mean %", own.abs().mean(), 0.3)


def test_published_hexadecane(at_most):
    tait = sonotherm.load("n-hexadecane/tait@published")
    rows = densities("n-hexadecane").query("source == '10.1016/j.fluid.2018.02.008' and 303 <= T_K <= 433.15")
    gaps = []
    for _, isotherm in rows.groupby(rows["T_K"].round()):
        ratio = isotherm[RHO] / tait.density(isotherm["T_K"], isotherm["p_MPa"], extrapolate=True)
        gaps += list(percent(ratio, ratio[isotherm["p_MPa"].idxmin()])[isotherm["p_MPa"] > isotherm["p_MPa"].min()])
    assert len(gaps) > 30
    at_most(f"published hexadecane, {len(gaps)} ratios, mean %", np.mean(gaps), 0.05)


@pytest.mark.slow
def test_hexadecane_uncleaned(measured, at_most):
    rows = measured.deviations("n-hexadecane", "model == 'tait' and source == '10.1016/j.fluid.2018.02.008'")
    at_most("hexadecane Tait, mean %", rows["deviation_pct"].abs().mean(skipna=False), 0.1)
    assert "10.1021/je301283e" in {
        s["source"] for s in measured.load("n-hexadecane/tait").provenance.sources if s["discordant"]
    }


@pytest.mark.slow
def test_each_composition_left_out(at_most):
    table = densities("n-decane+n-dodecane")
    x = table["x_n-decane"]
    # Those that were measured under pressure.
    compositions = sorted(set(x[(x > 0) & (x < 1) & (table["p_MPa"] > 5)]))
    assert len(compositions) >= 3
    for left_out in compositions:
        own = (x - left_out).abs() < 0.002
        tait, rows = fit(table[~own], "n-decane+n-dodecane")["tait"], table[own]
        ours = tait.density(rows["T_K"], rows["p_MPa"], x={"n-decane": rows["x_n-decane"]}, extrapolate=True)
        at_most(f"x = {left_out} left out, mean %", percent(ours, rows[RHO]).mean(), 0.1)


@pytest.mark.slow
def test_heptane_with_dodecane(measured, at_most):
    name, gaps = "n-heptane+n-dodecane", []
    tait = measured.load(f"{name}/tait")
    for folder in (measured.path / "registry" / name).glob("surface-x*"):
        surface = measured.load(f"{name}/{folder.name}")
        T, p = (a.ravel() for a in np.meshgrid(np.linspace(*surface.range.T_K, 6), np.linspace(0.1, 100, 11)))
        x = {"n-heptane": surface.provenance.substance["x_n-heptane"]["value"]}
        gaps.append(percent(tait.density(T, p, x=x, extrapolate=True), surface.density(T, p, extrapolate=True)))
    assert len(gaps) >= 7
    print(f"figure: {name}, max %: {np.max(gaps):.2g}")
    # `tait` follows `joint`, whose pure limits are the literature's: 0.035 % above this laboratory's densities.
    at_most(f"{name}, rms %", rms(gaps), 0.07)


@pytest.mark.slow
def test_no_raw_row_goes_missing(measured):
    for folder in (measured.path / "data/raw").iterdir():
        listed = measured.deviations(folder.name).groupby("file")["line"].nunique().to_dict()
        assert listed == {path.name: len(pd.read_csv(path, comment="#")) for path in folder.iterdir()}


@pytest.mark.slow
def test_from_thermoml_to_a_surface(lab):
    lab.call("import", *sorted(shared("thermoml").glob("*.xml")))
    lab.run()
    log = (lab.path / "logs/run.log").read_text("utf-8")
    assert "1-bromotetradecane: No sound surface" in log and "1,2-dimethoxyethane: No surface" in log
    surface = lab.load("2-methyl-1-butanol/surface")
    assert surface.range.p_MPa[1] > 100
    assert surface.provenance.checks["sound_recovered_pct"] < 0.001
    lab.call("verify")
