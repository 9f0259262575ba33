"""Redlich-Kister coefficients for each isotherm, and the mixture's page."""

import numpy as np
import pytest
from scipy.optimize import curve_fit
from support.mixtures import KAPPA_SE, VE, WE, mixture, true_excess
from support.reference import RHO

from sonotherm.output.report.measured_excess import measured_excess, redlich_kister


def test_coefficients_and_standard_errors_are_those_of_scipy():
    def expansion(x, *A):
        return x * (1 - x) * sum(a * (2 * x - 1) ** k for k, a in enumerate(A))

    x = np.linspace(0.05, 0.95, 19)
    y = expansion(x, -4.2, 1.1, -1.9) + 0.003 * np.random.default_rng(0).standard_normal(19)
    expected, covariance = curve_fit(expansion, x, y, [0, 0, 0])
    found = redlich_kister(np.r_[0, x, 1], np.r_[0, y, 0])
    assert found.coefficients == pytest.approx(expected, rel=1e-6)
    assert found.standard_errors == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-4)


@pytest.mark.parametrize("column", [VE, KAPPA_SE, WE])
def test_the_points_of_the_example(example, column):
    name = "methanol+water"
    rows = measured_excess(example.load(f"{name}/isobar"), example.deviations(name), column)
    rows = rows[rows["T_K"] == 298.15]
    table = mixture("Methanol&Water", "methanol", rows["x_methanol"], [298.15], [0.101325])
    expected = true_excess("Methanol&Water", table, table["x_methanol"])[column]
    assert len(rows) == 13
    assert rows["excess"].to_numpy() == pytest.approx(expected, abs=0.002 * expected.abs().max())
    assert "Redlich-Kister coefficients of the excess isentropic compressibility" in example.page(name)


def test_pages_of_excess_volumes_one_isotherm_and_a_ternary(lab):
    table = mixture("Methanol&Water", "methanol", np.linspace(0, 1, 9), [298.15])
    excess = table[["T_K", "p_MPa", "x_methanol"]].assign(
        **{VE: true_excess("Methanol&Water", table, table["x_methanol"])[VE].round(4)}
    )
    lab.write("methanol+water/excess.csv", excess)
    solution = mixture("Methanol&Water", "methanol", [0.01, 0.02, 0.03], [298.15], [0.087])[
        ["T_K", "p_MPa", "x_methanol", RHO]
    ]
    lab.write("water+methanol+ethanol/a.csv", solution.assign(x_ethanol=0.0))
    lab.run("--cores", "1")
    assert "gives the excess volume alone" in lab.page("methanol+water")
    assert "Redlich-Kister coefficients of the excess volume" in lab.page("methanol+water")
    assert lab.deviations("methanol+water")["status"].tolist() == ["check", *["fitted"] * 7, "check"]
    assert set(lab.deviations("water+methanol+ethanol")["status"]) == {"fitted"}
