"""An isobar whose values were measured at other pressures than its own. The expected values are CoolProp's."""

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from support.lab import fit
from support.mixtures import mixture
from support.reference import RHO, W, coolprop, exact_inputs

import sonotherm
from sonotherm.output.export.python import as_python

STATE = ["T_K", "p_MPa"]
PRECISE = {"uncertainty": {"density_pct": 0.0005, "speed_of_sound_pct": 0.002}}
SATURATED = {
    "n-Hexane": (278, 328),
    "Toluene": (273, 363),
    "Water": (278, 348),
    "Methanol": (273, 323),
    "n-Dodecane": (300, 450),
    "Acetone": (260, 315),
    "Ammonia": (205, 230),
}


def saturated(fluid, T):
    return coolprop(fluid, T, 1e-6 * PropsSI("P", "T", T, "Q", 0, fluid))


def of_U95(isobar, truth, column, **options):
    found = isobar.properties(truth["T_K"], truth["p_MPa"], uncertainty=True, **options)
    return (np.abs(found[column] - truth[column]) / found[f"U95_{column}"]).to_numpy()


def test_the_case_of_saturated_hexane(lab):
    lab.add_case("saturation-as-ambient")
    lab.run()
    for p, density, speed in ((0.1, 654.852, 1077.95), ("saturation", 654.763, 1077.27)):
        found = lab.csv("eval", "n-hexane/isobar", "-T", 298.15, "-p", p, "--uncertainty").iloc[0]
        assert abs(found[RHO] - density) < 0.005 and found[f"U95_{RHO}"] < 0.03
        assert abs(found[W] - speed) < 0.1 and found[f"U95_{W}"] < 0.35
    said = lab.call("eval", "n-hexane/isobar", "-T", 298.15, "-p", 0.01, ok=False).stderr
    assert "At 298.15 K the set starts at 0.019" in said


@pytest.mark.parametrize("columns", [[RHO, W], [RHO], [W]])
def test_U95_covers_the_correction_and_is_least_where_it_was_measured(columns):
    ratios = []
    for fluid, span in SATURATED.items():
        T = np.linspace(*span, 15)
        line, air = saturated(fluid, T), coolprop(fluid, T, 0.1)
        isobar = fit(line[[*STATE, *columns]], **PRECISE)["isobar"]
        for column in columns:
            assert of_U95(isobar, line, column).max() < 1
            ratios += [*of_U95(isobar, air, column)]
            U95 = isobar.properties(T[3], [line["p_MPa"][3], 0.1], uncertainty=True)[f"U95_{column}"]
            assert U95[0] < U95[1]
    assert np.mean(np.array(ratios) < 1) > 0.9 and np.median(ratios) > 0.05


def test_two_laboratories_at_different_altitudes_agree():
    T = np.linspace(283, 323, 9)
    tables = [coolprop("n-Hexane", T, p)[[*STATE, RHO, W]].assign(source=str(p)) for p in (0.07, 0.101325)]
    isobar = fit(pd.concat(tables), **PRECISE)["isobar"]
    # As they were measured, their densities differ by 0.005 %, and their sound speeds by 0.025 %.
    bias = {(source["property"], source["source"]): source["bias_pct"] for source in isobar.provenance.sources}
    assert abs(bias[RHO, "0.07"] - bias[RHO, "0.101325"]) < 5e-4 and abs(bias[W, "0.07"] - bias[W, "0.101325"]) < 2.5e-3
    with pytest.raises(sonotherm.OutOfRangeError):
        isobar.density(300, 0.05)


def test_the_integration_starts_from_the_corrected_densities():
    table = exact_inputs("n-Hexane", (280, 325), (0.1, 50))
    line = saturated("n-Hexane", np.linspace(280, 325, 10))[[*STATE, RHO]]
    surface = fit(pd.concat([table.drop(columns=RHO), line]), **PRECISE)["surface"]
    assert surface.density(290, 0.1) == pytest.approx(coolprop("n-Hexane", 290, 0.1)[RHO][0], abs=0.01)


def test_a_mixture_from_a_high_altitude():
    def at(p):
        return mixture("n-Hexane&n-Heptane", "hexane", np.linspace(0, 1, 6), [288.15, 298.15, 308.15, 318.15], [p])

    isobar = fit(at(0.06)[[*STATE, "x_hexane", RHO, W]], "hexane+heptane", **PRECISE)["isobar"]
    for truth in (at(0.06), at(0.1)):
        x = {"hexane": truth["x_hexane"]}
        assert np.abs(isobar.density(truth["T_K"], truth["p_MPa"], x=x) - truth[RHO]).max() < 0.01
        assert max(of_U95(isobar, truth, column, x=x).max() for column in (RHO, W)) < 1


def test_an_exported_module_knows_the_pressures():
    line = saturated("n-Hexane", np.linspace(278, 328, 11))
    module = {}
    exec(as_python(fit(line[[*STATE, RHO, W]])["isobar"]), module)
    assert module["density"](line["T_K"][2], line["p_MPa"][2]) == pytest.approx(line[RHO][2], abs=0.005)
    assert module["density"](288, 0.1) == pytest.approx(coolprop("n-Hexane", 288, 0.1)[RHO][0], abs=0.01)


def test_an_isobar_ends_where_the_liquid_boils():
    """Saturated values are often headed 0.1 MPa, also above the boiling point, which is 341.9 K."""
    table = saturated("n-Hexane", np.linspace(300, 380, 9))[[*STATE, RHO]].assign(p_MPa=0.1)
    isobar = fit(table, "hexane")["isobar"]
    assert pytest.approx((300, 341.9), abs=0.1) == isobar.range.T_K
    assert "boils above" in " ".join(isobar.provenance.notes) and not isobar.warnings


@pytest.mark.parametrize("T", [[278.15, 298.15], [274.15, 284.15], [298.15, 318.15], [278.15, 288.15, 298.15]])
def test_cold_water_at_few_temperatures(T):
    truth = coolprop("Water", np.linspace(T[0], T[-1], 9), 0.101325)
    isobar = fit(coolprop("Water", T, 0.101325)[[*STATE, RHO, W]], **PRECISE)["isobar"]
    assert max(of_U95(isobar, truth, column).max() for column in (RHO, W, "alpha_p_1_K")) < 1


def test_the_case_of_water_at_two_temperatures(lab):
    lab.add_case("water-at-two-temperatures")
    lab.run()
    found = lab.load("water/isobar").properties(288.15, uncertainty=True).iloc[0]
    assert abs(found["alpha_p_1_K"] - 1.508e-4) < found["U95_alpha_p_1_K"] < 0.2e-4
