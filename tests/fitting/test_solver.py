"""What lmfit is given, and what is read from it."""

import numpy as np
import pytest
from support.lab import fit
from support.reference import RHO, W, exact_inputs, grid, percent

import sonotherm
from sonotherm.fitting.solver import least_squares
from sonotherm.models.model import Model

STATE = ["T_K", "p_MPa"]


def rosenbrock(bounds, evaluations):
    """Its minimum is at C = b = 1."""

    def residual(model):
        C, b = model.vector
        return np.array([10 * (b - C**2), 1 - C])

    def jacobian(model):
        return np.array([[-20 * model.vector[0], 10], [-1, 0]])

    start = Model("tait", {"C": -1.2, "b": [1.0]}, {})
    return least_squares(start, np.arange(2), residual, jacobian, bounds, evaluations)


def test_convergence_and_bounds_are_reported():
    assert rosenbrock({}, 200).model.vector == pytest.approx([1, 1])
    assert rosenbrock({}, 200).warnings == ()
    assert "did not converge" in rosenbrock({}, 3).warnings[0]
    bounded = rosenbrock({"C": (-2, 0.5)}, 200)
    assert bounded.model.vector == pytest.approx([0.5, 0.25])
    assert "C at its physical limit, 0.5" in bounded.warnings[0]


@pytest.mark.parametrize("data", ["sound speeds", "densities"])
def test_the_config_fixes_C(data):
    truth = grid("n-Decane", np.linspace(290, 350, 6), np.linspace(0.1, 80, 7))
    table = truth[[*STATE, RHO]] if data == "densities" else exact_inputs("n-Decane", (290, 350), (0.1, 80))
    tait = fit(table, tait={"C": 0.0894})["tait"]
    assert tait.coefficients["C"] == 0.0894
    assert percent(tait.density(truth["T_K"], truth["p_MPa"]), truth[RHO]).max() < 0.03


@pytest.mark.parametrize("column", [W, RHO])
@pytest.mark.parametrize("line", ["saturation", "saturation and one isotherm", "straight"])
def test_points_along_a_line_give_no_surface(column, line):
    from CoolProp.CoolProp import PropsSI
    from support.reference import coolprop

    T = np.linspace(280, 560, 20)
    p = 0.2 * (T - 279) if line == "straight" else 1.001e-6 * PropsSI("P", "T", T, "Q", 0, "Water")
    if "isotherm" in line:
        T, p = np.r_[T, [300] * 5], np.r_[p, 2, 4, 6, 8, 10]
    try:
        sets = fit(coolprop("Water", T, p)[[*STATE, column]])
    except sonotherm.SonothermError as lack:
        assert "along a line" in str(lack)
    else:
        assert not sets.keys() & {"sound", "tait"}
