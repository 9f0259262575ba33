"""How well the values of a mixture's file predict all else that is known of that mixture and of its components.

A value over the mean of all is modelled as a Gaussian process in the mass fractions w:

    y = sum of w_i (y_i + a_i ΔT + b_i Δp) + excess(w) + offset of its source + scatter

For the density, y is the specific volume, which is linear in w for an ideal mixture. The sizes of the excess and of the
errors are not known, so the likelihood is averaged over several of each. Large ones are rare, but they do occur.
"""

from itertools import combinations, product
from typing import NamedTuple

import numpy as np
from scipy.special import logsumexp

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array


class Usual(NamedTuple):
    """Relative sizes for one property. A slope is a mean and a spread, per K or per MPa."""

    between_liquids: float
    excess: float
    laboratory: float
    handbook: float
    slope_in_T: tuple[float, float]
    slope_in_p: tuple[float, float]


USUAL = {
    col.DENSITY: Usual(0.25, 0.004, 0.0005, 0.003, (1e-3, 4e-4), (-8e-4, 5e-4)),
    col.SOUND: Usual(0.2, 0.02, 0.002, 0.002, (-2.5e-3, 2.5e-3), (4e-3, 2e-3)),
    col.CP: Usual(0.3, 0.03, 0.01, 0.02, (1.5e-3, 1.5e-3), (-3e-4, 3e-4)),
}
# Multiples of the usual size, each with its probability.
_EXCESS = {1 / 3: 0.3, 1: 0.4, 3: 0.23, 9: 0.07}
_ERRORS = {1: 0.9, 4: 0.09, 16: 0.01}
# The excess changes its shape over this distance in w.
_EXCESS_LENGTH = 0.6
_SCATTER_OF_OFFSET = 0.5
# A straight line in T and p misses by this share of what it predicts.
_CURVATURE = 0.1


class Values(NamedTuple):
    """Rows of one property. `w` has a column for each component, and `dT` and `dp` are in K and MPa from one state."""

    y: Array
    w: Array
    dT: Array
    dp: Array
    source: Array
    is_handbook: Array

    def take(self, rows: Array) -> "Values":
        """Return the values of these rows alone."""
        return Values(*(column[rows] for column in self))


def log_gain(values: Values, is_tested: Array, usual: Usual) -> float:
    """ln of how much more probable the other rows become, once the tested ones are known.

    It is positive where they agree, near zero where they say nothing of each other, and negative where they conflict.
    """
    apart = sum(_log_likelihood(values.take(rows), is_tested[rows], usual) for rows in (is_tested, ~is_tested))
    return _log_likelihood(values, is_tested, usual) - apart


def _log_likelihood(values: Values, is_tested: Array, usual: Usual) -> float:
    y, w, dT, dp, source, is_handbook = values
    expected = 1 + usual.slope_in_T[0] * dT + usual.slope_in_p[0] * dp
    of_slopes = np.outer(dT, dT) * usual.slope_in_T[1] ** 2 + np.outer(dp, dp) * usual.slope_in_p[1] ** 2
    bend = _CURVATURE * (np.abs(dT) * usual.slope_in_T[1] + np.abs(dp) * usual.slope_in_p[1])
    ideal = w @ w.T * (usual.between_liquids**2 + of_slopes) + np.diag(bend**2)

    pairs = np.column_stack([4 * w[:, i] * w[:, j] for i, j in combinations(range(w.shape[1]), 2)])
    distance = np.sqrt(3) * np.abs(w[:, None] - w).sum(axis=2) / 2 / _EXCESS_LENGTH
    excess = usual.excess**2 * (pairs @ pairs.T) * (1 + distance) * np.exp(-distance)

    correlation = (source[:, None] == source) + _SCATTER_OF_OFFSET**2 * np.eye(len(y))
    terms = []
    # One poor source among the references says nothing of the tested file, so each side has errors of its own size.
    for of_excess, of_tested, of_others in product(_EXCESS, _ERRORS, _ERRORS):
        size = np.where(is_handbook, usual.handbook, usual.laboratory) * np.where(is_tested, of_tested, of_others)
        covariance = ideal + of_excess**2 * excess + np.outer(size, size) * correlation
        squares = (y - expected) @ np.linalg.solve(covariance, y - expected)
        probability = _EXCESS[of_excess] * _ERRORS[of_tested] * _ERRORS[of_others]
        terms.append(np.log(probability) - (squares + np.linalg.slogdet(covariance)[1]) / 2)
    return float(logsumexp(terms))
