"""The prior of the coefficients: normal, and falling geometrically with their orders at rates that the data choose."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sonotherm.fitting.linearised import Linearised, Prior
from sonotherm.models.arrays import Array

HIGHEST_ORDER, HIGHEST_SUM, COUNT_C = 11, 14, 10
TERMS = np.array([(i, j) for i, j in np.ndindex(HIGHEST_ORDER + 1, HIGHEST_ORDER + 1) if i + j <= HIGHEST_SUM]).T
FIRST_C = TERMS.shape[1]
# Terms that would move no point by this share of its scatter are dropped.
_NEGLIGIBLE = 0.02
# The mean and the spread of d ln cp/d ln T among liquids: water has about 0, hydrocarbons 0.5, and alcohols 1.
_CP_SLOPE, _CP_SLOPE_SPREAD = 0.45, 0.4
# Most liquids have a cp of 1.3 to 4.2 J/K for each cm3. This is the middle, in SI, and a spread of its logarithm.
_CP_PER_VOLUME, _CP_LEVEL_SPREAD = 2e6, 0.5
# The final fit widens the prior of the volume by this factor, which is about one order of the series.
_SLACK = 10.0


def _features() -> Array:
    """ln(size) of each coefficient is its row times the seven logarithms of `Smoothness.rates`."""
    (i, j), k = TERMS, np.arange(COUNT_C)
    of_v = np.column_stack([0 * i + 1, i, j, j > 1, i * j, 0 * i, 0 * i])
    features = np.vstack([of_v, np.column_stack([0 * k, k, 0 * k, 0 * k, 0 * k, 0 * k + 1, k])]).astype(float)
    # The level and the two slopes of the volume, and the level and the slope of cp, have no rate.
    features[np.r_[i + j <= 1, k <= 1]] = 0
    return features


_FEATURES = _features()
# The standard deviation of the logarithm of each rate about its expected value.
_DOUBT = np.array([1.5, 0.7, 0.7, 1.5, 0.1, 1.0, 0.3])


@dataclass(frozen=True, eq=False)
class Smoothness:
    """`rates` holds the logarithms of s, r_T, r_p, w, m, s_c and f.

    v[i, j]/v[0, 0] has the standard deviation s r_T^i r_p^j m^(i j), times w if j > 1; c[k]/c[0] has s_c (f r_T)^k.
    """

    expected: Array
    rates: Array
    relative_span: float
    slack: float = 1.0

    @classmethod
    def for_range(cls, T_ref: float, T_scale: float, q_scale: float) -> "Smoothness":
        """A liquid's properties change over some 400 K, and over a factor of some e^8 in p + B."""
        expected = np.log([0.5, min(T_scale / 400, 0.6), min(q_scale / 8, 0.6), 1.0, 1.0, 1.0, 1.0])
        return cls(expected, expected, T_scale / T_ref)

    @cached_property
    def sizes(self) -> Array:
        sizes = np.exp(_FEATURES @ self.rates) * np.where(_FEATURES[:, 0], self.slack, 1)
        sizes[FIRST_C + 1] = _CP_SLOPE_SPREAD * self.relative_span
        return sizes

    def loosened(self) -> "Smoothness":
        """The likeliest rates give the closest fit, but a prior that tight would decide what the data leave open."""
        return replace(self, slack=_SLACK)

    def active(self, effects: Array) -> Array:
        """The coefficients that matter. `effects` is the most that each moves a point, in units of its scatter."""
        orders = np.r_[TERMS.sum(axis=0), np.arange(COUNT_C)]
        return np.flatnonzero((self.sizes * effects > _NEGLIGIBLE) | (orders <= 4))

    def prior(self, vector: Array, active: Array) -> Prior:
        """The sizes are relative to the two levels, so that the prior gains nothing from shrinking either."""
        level = np.where(active < FIRST_C, 0, FIRST_C)
        scale = np.diag(1 / (self.sizes[active] * vector[level]))
        residual = -scale @ vector[active]
        scale[np.arange(len(active)), np.searchsorted(active, level)] += residual / vector[level]
        residual[active == FIRST_C + 1] += _CP_SLOPE / _CP_SLOPE_SPREAD
        # The level of the volume may only change by its own size in a step.
        scale[0, 0], residual[0] = 1 / vector[0], 0
        row = np.searchsorted(active, FIRST_C)
        scale[row, row] = 1 / (_CP_LEVEL_SPREAD * vector[FIRST_C])
        residual[row] = np.log(_CP_PER_VOLUME * vector[0] / vector[FIRST_C]) / _CP_LEVEL_SPREAD
        scale[row, 0] = -1 / (_CP_LEVEL_SPREAD * vector[0])
        return Prior(residual, scale)

    def updated(self, local: Linearised, active: Array) -> "Smoothness":
        """A step toward the rates of the greatest marginal likelihood: MacKay's rule, for variances that are tied."""
        assert local.prior
        squares = (local.prior.residual - local.prior.jacobian @ local.step) ** 2
        determined = np.clip(1 - ((local.prior.jacobian @ local.spread) ** 2).sum(axis=1), 0, 1)
        features, change = _FEATURES[active], np.zeros(len(self.rates))
        for _ in range(6):
            excess = squares * np.exp(-2 * features @ change)
            slope = features.T @ (determined - excess) + (self.rates + change - self.expected) / _DOUBT**2
            step = np.linalg.solve(features.T * (excess + determined) @ features + np.diag(_DOUBT**-2), slope)
            change -= step / max(np.abs(features @ step).max() / 2, 1)
        rates = self.rates + change
        # No series may fail to fall.
        rates[1:3] = np.minimum(rates[1:3], np.log(0.8))
        return replace(self, rates=rates)
