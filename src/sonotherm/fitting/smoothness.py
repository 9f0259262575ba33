"""A prior in place of a search over orders: normal, and falling with the orders at rates that the data choose.

A recipe lists its coefficients as `Family` objects. Relative to its family's level, coefficient n has

    the standard deviation   sizes[n] * product over the rates of rate ** powers[rate][n]

The marginal likelihood chooses each rate, within a log-normal prior of its own.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.linearised import Linearised, Prior
from sonotherm.models.arrays import Array

# A term is dropped if it would move no point by this share of its scatter.
_NEGLIGIBLE = 0.02
_NEWTON_STEPS = 6


class Rate(NamedTuple):
    """`spread` is the standard deviation of its logarithm. A series must fall, so a rate may have a `highest` value.

    The search starts at `first`, if that is not 0, and else at the expected value.
    """

    expected: float
    spread: float
    highest: float = np.inf
    first: float = 0.0


class Family(NamedTuple):
    """Consecutive coefficients, whose `sizes` and `means` are relative to the coefficient at the position `level`.

    Those that are `essential` are never dropped. The last fit widens the prior of each by its `slack`.
    """

    level: int
    sizes: Array
    powers: Mapping[str, Array]
    essential: Array
    means: Array | float = 0.0
    slack: Array | float = 1.0


class Ratio(NamedTuple):
    """The level at `position` is expected at `expected` times that at `other`, with this spread of the logarithm."""

    position: int
    other: int
    expected: float
    spread: float


@dataclass(frozen=True, eq=False)
class Smoothness:
    """The arrays have a row for each coefficient. `powers` has a column for each of the `rates`."""

    rates: Mapping[str, Rate]
    log_rates: Array
    levels: Array
    base_sizes: Array
    powers: Array
    essential: Array
    means: Array
    slack: Array
    ratios: Sequence[Ratio]
    # The sizes that are relative to the first coefficient are taken relative to this sum of coefficients.
    first_level: Array

    @classmethod
    def of(cls, rates: Mapping[str, Rate], families: Sequence[Family], ratios: Sequence[Ratio] = ()) -> "Smoothness":
        """The prior of the families, whose coefficients follow one another, with each rate at its first value."""

        def joined(values: list[Array | float]) -> Array:
            pairs = zip(values, families, strict=True)
            return np.concatenate([np.broadcast_to(value, family.sizes.shape) for value, family in pairs])

        return cls(
            rates,
            np.log([rate.first or rate.expected for rate in rates.values()]),
            joined([family.level for family in families]),
            joined([family.sizes for family in families]),
            np.column_stack([joined([family.powers.get(name, 0) for family in families]) for name in rates]) * 1.0,
            joined([family.essential for family in families]),
            joined([family.means for family in families]),
            joined([family.slack for family in families]),
            ratios,
            np.eye(1, sum(len(family.sizes) for family in families))[0],
        )

    @cached_property
    def sizes(self) -> Array:
        """The standard deviation of each coefficient, relative to its level, at the present rates."""
        return np.asarray(self.base_sizes * np.exp(self.powers @ self.log_rates))

    def relative_to(self, mean_terms: Array) -> "Smoothness":
        """The same prior with the function's mean over the data as its level, given the mean of each term.

        Where the data leave the first coefficient open, a fit would let it grow, to make all the others look small.
        """
        return replace(self, first_level=mean_terms)

    def loosened(self) -> "Smoothness":
        """The same prior with each size multiplied by its `slack`.

        The likeliest rates give the closest fit, but a prior that tight would decide what the data leave open.
        """
        return replace(self, base_sizes=self.base_sizes * self.slack)

    def no_rougher_than_expected(self) -> "Smoothness":
        """The same prior with each rate at its expected value, or at the one that the data chose if that is lower."""
        expected = np.log([rate.expected for rate in self.rates.values()])
        return replace(self, log_rates=np.minimum(self.log_rates, expected))

    def active(self, effects: Array) -> Array:
        """The positions of the coefficients that matter.

        `effects` is the most that each would move a point if it were as large as its level, in units of the scatter.
        """
        return np.flatnonzero((self.sizes * effects > _NEGLIGIBLE) | self.essential)

    def residual(self, vector: Array, active: Array) -> Array:
        """The distance from each active coefficient to its mean, in standard deviations."""
        levels = self.levels[active]
        residual = (self.means[active] - vector[active] / self._scales(vector, levels)) / self.sizes[active]
        residual[levels == active] = 0
        for ratio in self.ratios:
            expected = ratio.expected * vector[ratio.other]
            residual[active == ratio.position] = np.log(expected / vector[ratio.position]) / ratio.spread
        return np.asarray(residual)

    def prior(self, vector: Array, active: Array) -> Prior:
        """The rows that the prior adds to the fit about `vector`, for the `active` coefficients.

        The sizes follow the levels, so that the prior gains nothing from shrinking those.
        """
        levels = self.levels[active]
        rows = np.arange(len(active))
        scales = self._scales(vector, levels)
        slopes = 1 / (self.sizes[active] * scales)
        of_scales = np.where(levels[:, None] == 0, self.first_level[active], levels[:, None] == active)
        jacobian = np.diag(slopes) - (slopes * vector[active] / scales)[:, None] * of_scales
        # A level is free, but may only change by its own size in one step.
        free = rows[levels == active]
        jacobian[free] = 0
        jacobian[free, free] = 1 / vector[active[free]]
        for ratio in self.ratios:
            row, other = np.searchsorted(active, [ratio.position, ratio.other])
            jacobian[row, row] = 1 / (ratio.spread * vector[ratio.position])
            jacobian[row, other] = -1 / (ratio.spread * vector[ratio.other])
        return Prior(self.residual(vector, active), jacobian)

    def updated(self, local: Linearised, active: Array) -> "Smoothness":
        """A step toward the rates of the greatest marginal likelihood: MacKay's rule, for variances that are tied."""
        assert local.prior
        squares = (local.prior.residual - local.prior.jacobian @ local.step) ** 2
        determined = np.clip(1 - ((local.prior.jacobian @ local.spread) ** 2).sum(axis=1), 0, 1)
        expected, spreads, highest = np.transpose([rate[:3] for rate in self.rates.values()])
        powers = self.powers[active]
        change = np.zeros(len(self.rates))
        for _ in range(_NEWTON_STEPS):
            excess = squares * np.exp(-2 * powers @ change)
            slope = powers.T @ (determined - excess) + (self.log_rates + change - np.log(expected)) / spreads**2
            curvature = powers.T * (excess + determined) @ powers + np.diag(spreads**-2)
            step = np.linalg.solve(curvature, slope)
            change -= step / max(np.abs(powers @ step).max() / 2, 1)
        return replace(self, log_rates=np.minimum(self.log_rates + change, np.log(highest)))

    def _scales(self, vector: Array, levels: Array) -> Array:
        return np.where(levels == 0, self.first_level @ vector, vector[levels])
