"""How the data agree with a finished fit, and what their errors mean for its coefficients."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sonotherm.fitting.error_model import ErrorModel
from sonotherm.fitting.linearised import Linearised
from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array
from sonotherm.models.uncertainty import FORM, condensed


@dataclass(frozen=True, eq=False)
class Agreement:
    """Of one property. `residual` is ln(measured/calculated), for every point."""

    errors: ErrorModel
    residual: Array

    @property
    def data(self) -> Observations:
        """The measured values that the fit was given."""
        return self.errors.data

    @property
    def kept(self) -> Array:
        """The mask of the points that are fitted. The others are outliers."""
        return self.errors.kept

    @property
    def calculated(self) -> Array:
        """The value of the fit at each point, in the unit of the property."""
        if self.data.signed is not None:
            return np.asarray(self.data.signed - self.data.y * self.residual)
        return np.asarray(self.data.y * np.exp(-self.residual))

    @property
    def is_of_wrong_laboratory(self) -> Array:
        """The mask of the points whose whole laboratory is left out."""
        laboratory = self.data.laboratories.of
        return np.asarray(np.bincount(laboratory, self.kept) == 0)[laboratory]

    @property
    def typical_miss(self) -> float:
        """The scatter and the offsets of runs together, relative to the value, for the median point."""
        weights = self.errors.weights
        return float(np.median(np.hypot(weights.scatter, weights.run_sd[self.data.runs.of])[self.kept]))


def covariance_factors(local: Linearised, errors: Sequence[ErrorModel]) -> dict[str, Array]:
    """For each cause, rows F such that F.T @ F is its part of the covariance of the fitted coefficients.

    The `errors` belong to the first blocks of `local`.
    """
    rows = {
        error_model.data.column: error_model.widening[:, None] * local.sensitivity(block)
        for error_model, block in zip(errors, local.blocks, strict=False)
    }
    if local.prior and len(local.prior.residual):
        rows[FORM] = local.prior.jacobian @ local.spread @ local.spread.T
    return {cause: condensed(factor) for cause, factor in rows.items()}
