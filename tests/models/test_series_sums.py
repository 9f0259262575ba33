"""The series that evaluate a Gibbs function, against quadrature and NumPy's own Chebyshev sums."""

import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebder, chebval, chebval2d
from scipy.integrate import quad

from sonotherm.models.equations.chebyshev import integrals_with_exponential, integrals_with_reciprocal
from sonotherm.models.equations.gibbs import gibbs_derivatives
from sonotherm.models.equations.joint import derivatives_of_joint


@pytest.mark.parametrize(
    ("integrals", "weight", "values"),
    [
        (integrals_with_exponential, lambda a, x: np.exp(a * x), (0.0, 0.01, 0.8, 3.5)),
        (integrals_with_reciprocal, lambda a, x: 1 / (1 + a * x), (0.002, 0.18, 0.6)),
    ],
)
def test_from_the_narrowest_range_to_the_widest(integrals, weight, values):
    for a in values:
        for k, series in enumerate(integrals(14, a)):
            expected = quad(lambda x, a=a, k=k: chebval(x, np.eye(14)[k]) * weight(a, x), -0.9, 1.05)[0]
            assert chebval(1.05, series) - chebval(-0.9, series) == pytest.approx(expected, abs=1e-12)


def test_the_highest_orders_of_a_surface_lose_no_digits():
    random, (i, j) = np.random.default_rng(0), np.indices((23, 60))
    g = random.normal(size=i.shape) * 0.5**i * 0.8**j
    t, q = np.r_[-1, 1, random.uniform(-1, 1, 50)], np.r_[1, -1, random.uniform(-1, 1, 50)]
    c = {"g": g, "T_ref": 0, "T_scale": 1, "p_ref": 0, "p_scale": 1e-6}
    orders = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
    for (in_T, in_p), found in zip(orders, gibbs_derivatives(c, t, 1e-6 * q, orders), strict=True):
        expected = chebval2d(t, q, chebder(chebder(g, in_T), in_p, axis=1))
        assert found == pytest.approx(expected, abs=1e-12 * np.abs(expected).max())


@pytest.mark.parametrize("p_ref", [60, 150, 400], ids=["inside the range", "beyond it", "far beyond it"])
def test_the_joint_equation_integrates_its_volume_from_any_isobar(p_ref):
    random, (i, j) = np.random.default_rng(0), np.indices((12, 12))
    v = 1e-3 * random.normal(size=i.shape) * 0.2 ** (i + j)
    c = {"v": v, "c": np.zeros(1), "B": [40.0], "T_ref": 350, "T_scale": 90, "q_ref": 4.0, "q_scale": 0.7}
    c |= {"p_ref": p_ref, "zero_T": 350, "zero_p": p_ref}

    def curvature(p):
        return 1e6 * chebval2d(-0.5, (np.log(p + 40) - 4) / 0.7, chebder(v, 2, scl=1 / 90))

    found = derivatives_of_joint(c, np.array([305.0]), np.array([0.1]))[3]
    assert found == pytest.approx([quad(curvature, p_ref, 0.1, epsrel=1e-13)[0]], rel=1e-10)
