"""Fits to the properties beyond those of the papers' chain. The truth is CoolProp's."""

import numpy as np
import pandas as pd
import pytest
from CoolProp.CoolProp import PropsSI
from support.joint import measured
from support.lab import fit
from support.latex import compiled_text
from support.mixtures import mixture
from support.reference import ALPHA, CP, KAPPA, RHO, W, coolprop, grid, percent

import sonotherm
from sonotherm.errors import InputError
from sonotherm.models.equations.gibbs import from_gibbs_derivatives
from sonotherm.models.properties import PROPERTIES, Derivatives

C_SAT = "c_sat_J_kgK"
STATE = ["T_K", "p_MPa"]


def case(lab, name):
    lab.add_case(name)
    lab.configure(subjects={folder.name: {"this_work": ["*"]} for folder in (lab.path / "data/raw").iterdir()})
    lab.run()
    return lab


def against(fitted, truth, column):
    """The errors in percent, and as a share of U95."""
    found = fitted.properties(truth["T_K"], truth["p_MPa"], uncertainty=True, columns=[column])
    return percent(found[column], truth[column]), np.abs(found[column] - truth[column]) / found[f"U95_{column}"]


def saturation_heat_capacities(fluid, T):
    """T ds/dT along the saturation line, by a difference of entropies."""
    rise = PropsSI("S", "T", T + 0.01, "Q", 0, fluid) - PropsSI("S", "T", T - 0.01, "Q", 0, fluid)
    return pd.DataFrame({"T_K": T, "p_MPa": "saturation", C_SAT: T * rise / 0.02, "source": "calorimeter"})


def test_each_formula_of_the_table_is_that_of_the_equations():
    T, v, g_TT, v_T, v_p = np.array([[300.0], [1.4e-3], [-7.0], [1.7e-6], [-2e-12]])
    columns = from_gibbs_derivatives(T, [0 * T, 0 * T, v, g_TT, v_T, v_p])
    given = {"v": v, "v_T": v_T, "v_p": v_p, "g_TT": g_TT}
    tested = [entry for entry in PROPERTIES.values() if entry.column in columns]
    for entry in tested:
        needed = Derivatives(T, **{name: given[name] for name in entry.from_gibbs.needs})
        assert entry.from_gibbs.function(needed) == pytest.approx(columns[entry.column] ** entry.from_gibbs.power)
    assert {W, RHO, CP, ALPHA} <= {entry.column for entry in tested}


def test_saturation_heat_capacities_give_cp(lab):
    joint = case(lab, "saturation-cp").load("n-hexane/joint")
    errors, of_U95 = against(joint, grid("n-Hexane", np.linspace(300, 450, 7), [2, 20, 60]), CP)
    # Taken for cp, the values would put it 1.5 % low at 450 K.
    assert of_U95.max() < 1 and errors.max() < 0.75
    compared = lab.deviations("n-hexane", f"model == 'joint' and property == '{C_SAT}'")
    assert len(compared) == 16 and (compared["status"] == "fitted").all() and compared["in_range"].all()
    assert compared["deviation_pct"].abs().max() < 0.2
    assert "16 saturation heat capacities" in lab.page("n-hexane")


def test_saturation_heat_capacities_serve_as_cp_while_the_vapour_pressure_is_low():
    T = np.linspace(280, 330, 6)
    speeds = grid("n-Dodecane", T, [0.1, 20, 50, 100])
    densities = grid("n-Dodecane", T, [0.1])[[*STATE, RHO]]
    table = pd.concat([speeds[[*STATE, W]], densities, saturation_heat_capacities("n-Dodecane", T)])
    surface = fit(table, "n-dodecane")["surface"]
    assert against(surface, speeds, CP)[0].max() < 0.1


def test_a_saturation_heat_capacity_away_from_saturation_is_not_used():
    densities = grid("n-Hexane", [300, 310, 320], [0.1])[[*STATE, RHO]]
    table = pd.concat([densities, pd.DataFrame([{"T_K": 310, "p_MPa": 30, C_SAT: 2300}])])
    with pytest.warns(UserWarning) as caught:
        sets = sonotherm.fit(table, "n-hexane")
    assert any("the pressure is not the vapour pressure" in str(warning.message) for warning in caught)
    assert CP not in sets["isobar"].columns


def test_expansivities_through_zero_are_fitted():
    T = np.linspace(274.15, 304.15, 7)
    area = grid("Water", T, [0.1, 20, 50, 100])
    random = np.random.default_rng(0)
    isobar = grid("Water", T, [0.1])
    parts = [measured(area, W, 1e-4, random), measured(isobar, RHO, 1e-4, random), measured(isobar, CP, 5e-3, random)]
    expansivities = area[[*STATE, ALPHA]].assign(**{f"u_{ALPHA}": 1e-6, "source": "dilatometer"})
    assert expansivities[ALPHA].min() < 0 < expansivities[ALPHA].max()
    without, joint = (fit(pd.concat(tables), "water")["joint"] for tables in (parts, [*parts, expansivities]))
    found, before = (one.properties(area["T_K"], area["p_MPa"], uncertainty=True) for one in (joint, without))
    assert (np.abs(found[ALPHA] - area[ALPHA]) < found[f"U95_{ALPHA}"]).all()
    assert found[f"U95_{ALPHA}"].mean() < before[f"U95_{ALPHA}"].mean()
    assert joint.provenance.statistics[ALPHA]["points"] == len(area)


def test_expansivities_that_no_set_is_fitted_to_are_checks(lab):
    area = grid("Toluene", np.linspace(290, 350, 5), [0.1, 20, 40, 60])
    lab.write("toluene/density.csv", area[[*STATE, RHO]].round(3))
    lab.write("toluene/alpha.csv", area[[*STATE, ALPHA]].assign(**{ALPHA: area[ALPHA] * 1.03}))
    assert "thermal expansivities are only compared" in lab.run().stdout
    compared = lab.deviations("toluene", f"model == 'tait' and property == '{ALPHA}'")
    assert (compared["status"] == "check").all() and compared["deviation_pct"].between(2, 4).all()


@pytest.mark.slow
def test_a_piezometer_gives_densities_and_a_paper(lab, tmp_path):
    case(lab, "piezometer")
    truth = grid("n-Heptane", np.linspace(293.15, 353.15, 7), np.linspace(0.1, 95, 11))
    for model in ("joint", "tait"):
        errors, of_U95 = against(lab.load(f"n-heptane/{model}"), truth, RHO)
        assert errors.max() < 0.05 and of_U95.max() < 1
    assert not {W, CP} & set(lab.load("n-heptane").columns)
    lab.call("report", "n-heptane")
    paper = " ".join(compiled_text(lab.path / "reports/n-heptane/paper/paper.tex").split())
    assert "Measured isothermal compressibility" in paper and "Measured isobaric thermal expansivity" in paper


def piezometer(fluid, T, random):
    return [
        measured(grid(fluid, T, [0.1]), RHO, 2e-4, random),
        measured(grid(fluid, T, np.linspace(0.1, 100, 8)), KAPPA, 5e-3, random),
    ]


@pytest.mark.slow
def test_U95_holds_the_densities_of_simulated_piezometers():
    random = np.random.default_rng(1)
    within = []
    for fluid in ["Toluene", "n-Dodecane", "Methanol", "n-Heptane"] * 10:
        T = np.linspace(288, 333, 5)
        truth = coolprop(fluid, random.uniform(288, 333, 30), random.uniform(0.1, 100, 30))
        within.append(np.mean(against(fit(pd.concat(piezometer(fluid, T, random)))["joint"], truth, RHO)[1] < 1))
    assert np.mean(within) > 0.9


def test_compressibilities_and_cp_give_the_sound_speed():
    T, random = np.linspace(288, 333, 5), np.random.default_rng(2)
    table = pd.concat([*piezometer("Toluene", T, random), measured(grid("Toluene", T, [0.1]), CP, 5e-3, random)])
    errors, of_U95 = against(fit(table, "toluene")["joint"], grid("Toluene", T[1:-1], [0.1, 30, 60]), W)
    assert errors.max() < 1 and of_U95.max() < 1


def test_compressibilities_that_are_ten_times_too_small_are_refused():
    densities, compressibilities = piezometer("n-Heptane", np.linspace(288, 333, 5), np.random.default_rng(3))
    compressibilities[[KAPPA, f"u_{KAPPA}"]] /= 10
    with pytest.raises(InputError, match="Correct the unit of the compressibility"):
        sonotherm.fit(pd.concat([densities, compressibilities]))


def test_a_mixture_is_fitted_to_compressibilities():
    truth = mixture("n-Hexane&n-Decane", "n-hexane", np.linspace(0, 1, 5), [293, 308, 323], [0.1, 15, 30, 50])
    keys = [*STATE, "x_n-hexane"]
    densities = truth[truth["p_MPa"] == 0.1][[*keys, RHO]].assign(source="meter")
    table = pd.concat([densities, truth[[*keys, KAPPA]].assign(source="piezometer")])
    joint = fit(table, "n-hexane+n-decane")["joint"]
    found = joint.properties(truth["T_K"], truth["p_MPa"], x={"n-hexane": truth["x_n-hexane"]})
    assert percent(found[RHO], truth[RHO]).max() < 0.03
