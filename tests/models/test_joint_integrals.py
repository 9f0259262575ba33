"""The series that integrate the joint equation, against adaptive quadrature."""

import numpy as np
import pytest
from numpy.polynomial.chebyshev import chebval
from scipy.integrate import quad

from sonotherm.models.equations.chebyshev import integrals_with_exponential, integrals_with_reciprocal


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
