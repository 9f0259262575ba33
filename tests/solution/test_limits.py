"""The apparent molar properties of one solute, against the functions that the values were made from."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.mixtures import fit_with
from support.reference import CP, RHO, W, grid
from support.solutions import (
    CP_PHI,
    E_PHI,
    GLYCINE,
    K_PHI,
    SULFATE,
    V_PHI,
    Solute,
    case_results,
    exact_table,
    in_water,
    under_pressure,
    water,
    with_noise,
    with_U95,
)

from sonotherm.errors import OutOfRangeError

T = np.array([288.15, 298.15, 308.15, 318.15])
M = [0, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1.0]


def is_met(fitted, column, truth, T, m, p=None):
    values, U95 = with_U95(fitted, column, T, m, p)
    return bool((np.abs(values - truth) <= U95).all())


@pytest.mark.parametrize(("solute", "limit"), [(GLYCINE, 0.1), (SULFATE, 0.3)], ids=["glycine", "sulfate"])
def test_the_limits_of_the_cases_are_right(solute, limit, at_most):
    isobar = case_results(f"water+{solute.name}").sets["isobar"]
    volume, compression = solute.volume(T - 298.15, 0), solute.compression(T - 298.15, 0)
    at_most("limiting volume, cm3/mol", np.abs(with_U95(isobar, V_PHI, T, 0)[0] - volume).max(), limit)
    at_most("limiting compression, %", 100 * np.abs(with_U95(isobar, K_PHI, T, 0)[0] / compression - 1).max(), 3)
    at_most("U95 of the limiting volume, cm3/mol", with_U95(isobar, V_PHI, T, 0)[1].max(), limit)
    assert is_met(isobar, V_PHI, volume, T, 0)
    assert is_met(isobar, K_PHI, compression, T, 0)
    assert with_U95(isobar, E_PHI, T, 0)[0] == pytest.approx(solute.volume(1, 0) - solute.volume(0, 0), rel=0.05)


def test_the_columns_agree_with_their_definitions():
    isobar = case_results("water+sodium-sulfate").sets["isobar"]
    m, step = 0.4, 1e-4
    rho, speed, volume, compression = (with_U95(isobar, name, T, m)[0] for name in (RHO, W, V_PHI, K_PHI))
    rho0, speed0 = (with_U95(isobar, name, T, 0)[0] for name in (RHO, W))
    kappa, kappa0 = 1 / (rho * speed**2), 1 / (rho0 * speed0**2)
    kg = SULFATE.M / 1000
    assert volume == pytest.approx(1e6 * (kg / rho - (rho - rho0) / (m * rho * rho0)), rel=1e-6)
    expected = kappa * kg / rho + (kappa * rho0 - kappa0 * rho) / (m * rho * rho0)
    assert compression == pytest.approx(1e15 * expected, rel=1e-6)

    below, above = (n * with_U95(isobar, V_PHI, T, n)[0] for n in (m - step, m + step))
    of_water, of_salt = (with_U95(isobar, f"partial_volume_{n}_cm3_mol", T, m)[0] for n in (1, 2))
    assert of_salt == pytest.approx((above - below) / (2 * step), abs=1e-4)
    assert 1000 / 18.01528 * of_water + m * of_salt == pytest.approx(1e6 * (1 + m * kg) / rho, rel=1e-6)


@pytest.mark.parametrize("molalities", [M, M[1:]], ids=["own water", "IAPWS-95"])
@pytest.mark.parametrize("offset", [-3, 3])
def test_an_offset_of_the_meter_cancels(molalities, offset):
    table = with_noise(exact_table(GLYCINE, molalities, T), offset=offset).drop(columns=[f"u_{RHO}", f"u_{W}"])
    isobar = fit_with(table, "water+glycine").sets["isobar"]
    assert with_U95(isobar, V_PHI, T, 0)[0] == pytest.approx(GLYCINE.volume(T - 298.15, 0), abs=0.1)
    assert with_U95(isobar, RHO, T, 0.4)[0] == pytest.approx(in_water(GLYCINE, T, 0.4)[0], abs=0.03)


def test_a_solvent_that_is_not_water_is_not_corrected_to_it():
    table = with_noise(exact_table(GLYCINE, M, T))
    table[RHO] += 2.0
    results = fit_with(table, "water+glycine")
    assert with_U95(results.sets["isobar"], RHO, T, 0)[0] == pytest.approx(water("D", T) + 2.05, abs=0.02)
    assert with_U95(results.sets["isobar"], V_PHI, T, 0)[0] == pytest.approx(GLYCINE.volume(T - 298.15, 0), abs=0.3)
    assert any("IAPWS-95 differs by 0.21 % in density" in notice for notice in results.notices)


def test_one_molality_is_compared_with_the_same_sources_water_in_another_folder():
    table = with_noise(exact_table(GLYCINE, [0, 0.1], T), offset=3).assign(source="one article")
    is_water = table.iloc[:, 0] == 0
    isobar = fit_with(table[~is_water], "water+glycine", tables={"water": table[is_water].iloc[:, 1:]}).sets["isobar"]
    values, U95 = with_U95(isobar, V_PHI, T, 0.1)
    # The offset alone would be 1.5 cm3/mol.
    assert values == pytest.approx(GLYCINE.volume(T - 298.15, 0.1), abs=0.15)
    assert U95.max() < 0.6
    with pytest.raises(OutOfRangeError, match="needs 3 molalities"):
        isobar.value(V_PHI, 298.15, x=[1, 0])


def test_the_solvent_may_stand_second_in_the_name():
    table = with_noise(exact_table(SULFATE, M, T))
    first, second = (fit_with(table, name).sets["isobar"] for name in ("water+sodium-sulfate", "sodium-sulfate+water"))
    assert second.solvent == "water"
    assert with_U95(second, V_PHI, T, 0)[0] == pytest.approx(with_U95(first, V_PHI, T, 0)[0], abs=0.01)


def test_another_solvent_comes_from_its_folder():
    methanol = fit(grid("Methanol", np.arange(283.15, 324, 5), [0.101325])[["T_K", "p_MPa", RHO]], "methanol")
    temperatures, m = (values.ravel() for values in np.meshgrid(T, [0.01, 0.02, 0.04, 0.07, 0.1, 0.15]))
    limit = 12.0 - 0.1 * (temperatures - 298.15)
    volume = 1 / grid("Methanol", T, [0.101325])[RHO].to_numpy()[np.searchsorted(T, temperatures)]
    density = (1 + m * 0.14989424) / (volume + 1e-6 * m * (limit + 15 * np.sqrt(m) - 8 * m))
    table = pd.DataFrame({"m_sodium-iodide (mol/kg)": m, "T_K": temperatures, "p_MPa": 0.101325, RHO: density})
    tables = {"methanol": grid("Methanol", T, [0.101325])[["T_K", "p_MPa", RHO]].assign(source="other")}
    results = fit_with(with_noise(table), "methanol+sodium-iodide", {"methanol": methanol}, tables)
    found = results.sets["isobar"].properties(T, x=[1, 0], columns=[V_PHI], uncertainty=True)
    assert [link["ref"].partition("/")[0] for link in results.sets["isobar"].provenance.built_on] == ["methanol"]
    assert (np.abs(found[V_PHI] - limit[:4]) < found[f"U95_{V_PHI}"]).all()
    assert found[f"U95_{V_PHI}"].max() < 4


def test_apparent_volumes_give_the_limit_and_the_densities():
    temperatures, m = (values.ravel() for values in np.meshgrid(T, M[1:]))
    values = SULFATE.volume(temperatures - 298.15, m) + np.random.default_rng(0).normal(0, 0.004 / m)
    columns = {"m_sodium-sulfate (mol/kg)": m, "T_K": temperatures, "p_MPa": 0.101325, "Vphi (cm3/mol)": values}
    isobar = fit_with(pd.DataFrame(columns), "water+sodium-sulfate").sets["isobar"]
    assert is_met(isobar, V_PHI, SULFATE.volume(T - 298.15, 0), T, 0)
    assert with_U95(isobar, V_PHI, T, 0)[1].max() < 0.6
    assert with_U95(isobar, RHO, T, 0.4)[0] == pytest.approx(in_water(SULFATE, T, 0.4)[0], abs=0.03)


def test_apparent_volumes_in_an_unknown_solvent_get_a_remedy():
    columns = {"m_urea (mol/kg)": M[1:], "T_K": 298.15, "p_MPa": 0.1, "Vphi (cm3/mol)": 40 + np.array(M[1:])}
    results = fit_with(pd.DataFrame(columns), "formamide+urea")
    assert not results.sets
    assert any("needs the density of pure formamide" in notice for notice in results.notices)


def test_a_solution_under_pressure_has_one_gibbs_function():
    table, _ = under_pressure(np.arange(283.15, 344, 15), [0.101325, 20, 40, 60], [0, 0.1, 0.25, 0.5, 1, 2])
    joint = fit_with(with_noise(table), "water+sodium-chloride").sets["joint"]
    p = np.array([0.101325, 50])
    for m in (1e-6, 0.7):
        true_table, truth = under_pressure([300.0], p, [m])
        for column, values in (truth | {name: true_table[name].to_numpy() for name in (RHO, W, CP)}).items():
            assert is_met(joint, column, values, 300.0, m, p), (column, m)
    assert with_U95(joint, V_PHI, 300.0, 0, p)[1].max() < 0.5
    assert with_U95(joint, CP_PHI, 300.0, 0.7, p)[1].max() < 10


def test_one_molality_under_pressure_keeps_its_tait_equation():
    table, _ = under_pressure(np.arange(283.15, 344, 15), [0.101325, 10, 20, 40, 60], [0.5])
    sets = fit_with(with_noise(table.drop(columns=[W, CP])), "water+sodium-chloride").sets
    assert "tait-x0.9911" in sets
    assert is_met(sets["joint"], V_PHI, under_pressure([300.0], [30.0], [0.5])[1][V_PHI], 300.0, 0.5, 30.0)


def test_the_apparent_cp_needs_no_density():
    table, _ = under_pressure(T, [0.101325], M)
    isobar = fit_with(with_noise(table.drop(columns=[RHO, W])), "water+sodium-chloride").sets["isobar"]
    assert is_met(isobar, CP_PHI, under_pressure(T, [0.101325], [0.0])[1][CP_PHI], T, 0)
    assert V_PHI not in isobar.columns


def surfactant(cmc, width):
    """Each mole in a micelle takes 11 cm3 more. Micelles begin within some `width` of the `cmc`, in mol/kg."""

    def share(m):
        return width * np.logaddexp(0, (m - cmc) / width) / np.maximum(m, 1e-9) * (m > 0)

    return Solute(
        "sodium-dodecyl-sulfate",
        288.37927,
        lambda d, m: 237.0 + 0.3 * d + 1.87 * m**0.5 + 11 * share(m),
        lambda d, m: -20 + 120 * share(m),
    )


@pytest.mark.parametrize("width", [1e-5, 5e-4], ids=["sharp", "gradual"])
def test_a_limit_rests_on_the_solutions_below_a_break(width):
    solute = surfactant(0.008, width)
    m = [0, 0.001, 0.002, 0.003, 0.004, 0.005, 0.006, 0.01, 0.015, 0.02, 0.03, 0.05, 0.08]
    isobar = fit_with(with_noise(exact_table(solute, m, T)), f"water+{solute.name}").sets["isobar"]
    assert isobar.model.constants["m_break"] == pytest.approx(0.008, rel=0.15)
    for molality in (0, 0.04):
        assert is_met(isobar, V_PHI, solute.volume(0, np.array(molality)), 298.15, molality)
    assert with_U95(isobar, V_PHI, 298.15, 0)[1] < 4


@pytest.mark.parametrize("below", [[], [0.003, 0.006]], ids=["none below", "two below"])
def test_no_limit_is_given_across_a_break(below):
    solute = surfactant(0.008, 1e-4)
    m = [0, *below, 0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.065, 0.08]
    results = fit_with(with_noise(exact_table(solute, m, T)), f"water+{solute.name}")
    isobar = results.sets["isobar"]
    assert any(notice.startswith("No limit at infinite dilution") for notice in results.notices)
    for column in (V_PHI, K_PHI, "partial_volume_2_cm3_mol"):
        with pytest.raises(OutOfRangeError):
            isobar.value(column, 298.15, x=[1, 0])
    assert is_met(isobar, V_PHI, solute.volume(0, np.array(0.035)), 298.15, 0.035)


def test_a_mistyped_molality_is_named_and_left_out():
    table = with_noise(exact_table(GLYCINE, M[:-2], T))
    table.iloc[:, 0] = table.iloc[:, 0].replace(0.05, 0.55)
    results = fit_with(table, "water+glycine")
    assert any("the sample with 0.55 mol/kg of glycine" in notice for notice in results.notices)
    assert is_met(results.sets["isobar"], V_PHI, GLYCINE.volume(0, 0), 298.15, 0)
