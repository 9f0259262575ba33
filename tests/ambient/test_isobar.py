"""Whatever was measured on the isobar, against CoolProp and published sound speeds."""

import numpy as np
import pandas as pd
import pytest
from support import literature
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, RHO, W, coolprop, exact_inputs, grid, percent

import sonotherm
from sonotherm.errors import OutOfRangeError

KAPPA_S, CV = "kappa_S_1_MPa", "cv_J_kgK"
WARM = np.arange(283.15, 344, 10)


def measured(fluid="Toluene", p=0.1, **temperatures):
    """`rho`, `w` and `cp` each give the temperatures of that property."""
    columns = {"rho": RHO, "w": W, "cp": CP}
    parts = [coolprop(fluid, T, p)[["T_K", "p_MPa", columns[name]]] for name, T in temperatures.items()]
    return pd.concat(parts, ignore_index=True)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("w", {W}),
        ("cp", {CP}),
        ("w cp", {W, CP}),
        ("rho w", {RHO, W, ALPHA, "drho_dT_kg_m3K", KAPPA_S}),
        ("rho w cp", {RHO, W, CP, ALPHA, "drho_dT_kg_m3K", KAPPA_S, KAPPA, CV}),
    ],
)
def test_each_property_alone_or_together(given, expected):
    isobar = fit(measured(**dict.fromkeys(given.split(), WARM)))["isobar"]
    assert set(isobar.columns) == expected
    truth, found = coolprop("Toluene", [290, 335], 0.1), isobar.properties([290, 335], uncertainty=True)
    truth[KAPPA_S] = 1e6 / (truth[RHO] * truth[W] ** 2)
    truth[CV] = truth[CP] * truth[KAPPA_S] / truth[KAPPA]
    for column in expected & set(truth):
        assert percent(found[column], truth[column]).max() < 0.05
        assert (abs(found[column] - truth[column]) < found[f"U95_{column}"]).all()


def test_the_uncertainty_of_kappa_S_follows_from_its_inputs():
    found = fit(measured(rho=WARM, w=WARM))["isobar"].properties(310, uncertainty=True).iloc[0]
    U = {column: found[f"U95_{column}"] / found[column] for column in (RHO, W, KAPPA_S)}
    assert U[KAPPA_S] == pytest.approx(np.hypot(U[RHO], 2 * U[W]), rel=1e-3)


def test_a_column_is_given_only_where_its_inputs_overlap():
    isobar = fit(measured(rho=WARM[:5], w=WARM[1:], cp=WARM[3:]))["isobar"]
    found = isobar.properties([285, 300, 320, 340], uncertainty=True)
    expected = {RHO: "+++-", ALPHA: "+++-", W: "-+++", KAPPA_S: "-++-", KAPPA: "--+-", f"U95_{CV}": "--+-"}
    assert {name: "".join(np.where(found[name].notna(), "+", "-")) for name in expected} == expected
    with pytest.raises(OutOfRangeError):
        isobar.density(340)


def test_inputs_that_do_not_overlap():
    with pytest.warns(UserWarning) as said:
        isobar = sonotherm.fit(measured(rho=WARM[:3], w=WARM[4:]))["isobar"]
    assert KAPPA_S not in isobar.columns
    assert any("do not overlap" in str(one.message) for one in said)


def test_one_isotherm_is_valid_only_there_and_has_no_slope():
    isobar = fit(measured(rho=[298.15], w=[298.15], cp=[298.15]))["isobar"]
    assert set(isobar.columns) == {RHO, W, CP, KAPPA_S}
    found = isobar.properties(298.15, uncertainty=True)
    assert found[f"U95_{RHO}"][0] / found[RHO][0] >= 0.00195  # No better than the default for one density.
    with pytest.raises(OutOfRangeError):
        isobar.density(299, extrapolate=True)


@pytest.mark.parametrize("fluid", ["n-Hexane", "Toluene", "Ethanol"])
def test_two_temperatures_allow_for_the_curvature(fluid):
    table = measured(fluid, rho=[280, 340]).assign(u_density_kg_m3=0.005)
    found = fit(table)["isobar"].properties([282, 310], uncertainty=True)
    truth = coolprop(fluid, [282, 310], 0.1)
    assert abs(found[RHO] - truth[RHO])[1] > 0.1
    for column in (RHO, ALPHA):
        assert (abs(found[column] - truth[column]) < found[f"U95_{column}"]).all()


def test_two_densities_are_not_integrated():
    table = pd.concat([exact_inputs("Toluene", (290, 340), isotherms=5).drop(columns=RHO), measured(rho=[290, 340])])
    assert set(fit(table)) == {"sound", "isobar"}


def test_a_sound_surface_has_the_sound_speeds_to_itself():
    sets = fit(exact_inputs("Toluene", (290, 340), isotherms=5, isobars=5))
    assert W not in sets["isobar"].columns
    assert [s["points"] for s in sets["surface"].provenance.sources if s["property"] == W] == [25]


def test_a_saturated_liquid_is_on_the_atmospheric_isobar():
    table = measured(p=np.geomspace(0.002, 0.03, len(WARM)), rho=WARM, w=WARM)
    isobar = fit(table)["isobar"]
    assert isobar.range.p_MPa == (0.1, 0.1)
    assert percent(isobar.density(WARM), coolprop("Toluene", WARM, 0.1)[RHO]).max() < 0.015


def compressed(fluid, T, p):
    return grid(fluid, T, p)[["T_K", "p_MPa", RHO]]


def test_the_density_of_a_tait_equation_is_joined_by_the_rest():
    sets = fit(pd.concat([compressed("Toluene", WARM, [2, 10, 30, 60]), measured(w=WARM, cp=WARM)]))
    found, of_tait = (sets[name].properties(310, 0.1, uncertainty=True).iloc[0] for name in ("isobar", "tait"))
    assert not sets["tait"].is_predicted
    assert percent(found[KAPPA], coolprop("Toluene", 310, 0.1)[KAPPA][0]) < 0.1
    for column in (RHO, ALPHA):
        assert found[f"U95_{column}"] == pytest.approx(of_tait[f"U95_{column}"], rel=0.02)


def test_the_isobar_stays_atmospheric_when_the_tait_equation_cannot():
    hot, cool = compressed("n-Nonane", np.arange(290, 531, 20), [5, 10, 20, 40, 60]), WARM[:5]
    sets = fit(pd.concat([hot, measured("n-Nonane", rho=cool)]), "n-nonane")
    assert sets["tait"].model.constants["p0"] > 1 and sets["isobar"].range.p_MPa == (0.1, 0.1)
    found = sets["isobar"].properties(300, 0.1)
    assert percent(found[RHO], coolprop("n-Nonane", 300, 0.1)[RHO]).max() < 0.01


@pytest.mark.parametrize("highest", [0.11, 1000])
def test_acetone_follows_most_laboratories(highest):
    """At 298.15 K, six of the nine published sound speeds lie at 1160.7-1162 m/s."""
    sets = fit(literature.measurements("acetone").query("p_MPa <= @highest"), "acetone")
    found = sets.get("sound", sets["isobar"]).properties(298.15, 0.1, uncertainty=True).iloc[0]
    print(f"figure: acetone, data to {highest} MPa: {found[W]:.2f} +/- {found[f'U95_{W}']:.2f} m/s")
    assert found[W] - found[f"U95_{W}"] <= 1162 and found[W] + found[f"U95_{W}"] >= 1160.7
    assert found[f"U95_{W}"] < 3
