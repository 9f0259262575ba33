"""Limits at infinite dilution, against the functions that the data were made from."""

from dataclasses import replace

import numpy as np
import pytest
from support.solution_sets import BINARY, TERNARY, solution, without_limit
from support.solutions import E_PHI, K_PHI, V_PHI, case_results

import sonotherm
from sonotherm.errors import InputError, OutOfRangeError
from sonotherm.models.limiting import limits
from sonotherm.models.uncertainty import Uncertainty

T = np.array([288.15, 298.15, 308.15])
d = T - 298.15


@pytest.mark.parametrize(
    ("subject", "power", "name", "truth", "most"),
    [
        ("water+glycine", 1, f"limit_{V_PHI}", 43.2 + 0.07 * d, 0.15),
        ("water+glycine", 1, f"slope_{V_PHI}", 0.86, 0.4),
        ("water+glycine", 1, f"limit_{E_PHI}", 0.07, 0.02),
        ("water+glycine", 1, f"limit_{K_PHI}", -27 + 0.35 * d, 1),
        ("water+glycine", 1, f"slope_{K_PHI}", 4.5, 2),
        ("water+sodium-sulfate", 0.5, f"limit_{V_PHI}", 11.6 + 0.2 * d, 0.5),
        ("water+sodium-sulfate", 0.5, f"slope_{V_PHI}", 9.7 + 0.08 * d, 3),
    ],
)
def test_limits_and_slopes_meet_the_truth(subject, power, name, truth, most):
    """Within three standard deviations, since one of these 21 values is expected to lie outside its U95."""
    table = limits(case_results(subject).sets["isobar"], T)
    assert (table["slope_power"] == power).all()
    assert (np.abs(table[name] - truth) <= 3 / 1.96 * table[f"U95_{name}"]).all()
    assert (table[f"U95_{name}"] < most).all()


def test_transfer_to_a_mixed_solvent():
    glucose = np.array([0, 0.25, 0.5])
    table = limits(solution(TERNARY), 298.15, m={"glucose": glucose})
    assert table["m_glucose"] == pytest.approx(glucose)
    assert table[f"transfer_{V_PHI}"] == pytest.approx(0.5 * glucose, abs=0.06)
    assert (np.abs(table[f"transfer_{V_PHI}"] - 0.5 * glucose) <= table[f"U95_transfer_{V_PHI}"] + 1e-9).all()


def test_an_error_that_all_molalities_share_cancels_in_slope_and_transfer():
    fitted = solution(TERNARY)
    # 1e-6 m3/kg of glycine, whose molar mass is 75.067 g/mol.
    shared = 1e-6 * (np.array(fitted.coefficient_names) == "v_1_3[0][0]")
    table = limits(replace(fitted, uncertainty=Uncertainty({"shared": shared[None]})), T, m={"glucose": 0.5})
    assert table[f"U95_limit_{V_PHI}"] == pytest.approx(1.96 * 0.075067, rel=1e-3)
    assert table[f"U95_transfer_{V_PHI}"] == pytest.approx(0, abs=1e-7)
    assert table[f"U95_slope_{V_PHI}"] == pytest.approx(0, abs=1e-3)


def test_refusals():
    with pytest.raises(InputError, match="Leave out m"):
        limits(solution(BINARY), 298.15, m=0.1)
    with pytest.raises(InputError, match="only the molality of glucose"):
        limits(solution(TERNARY), 298.15, m={"glycine": 0.1})
    with pytest.raises(InputError, match="0 mol/kg or more"):
        limits(solution(TERNARY), 298.15, m={"glucose": -1})
    with pytest.raises(OutOfRangeError, match="350 K"):
        limits(solution(BINARY), 350)
    with pytest.raises(OutOfRangeError, match="the curve breaks"):
        limits(without_limit(), 298.15)
    with pytest.raises(InputError, match="not the set of a solution"):
        limits(sonotherm.load("1-hexene/tait@published"), 298.15)
