"""Generalised least squares around a fitted model: left-out residuals, biases and sensitivities."""

from functools import cached_property

import numpy as np

from sonotherm.fitting.observations import Weights
from sonotherm.models.arrays import Array

_RANK_TOLERANCE = 1e-11


class Linearised:
    """`residual` is ln(measured/calculated), and `jacobian` that of ln(calculated).

    With plain relative residuals, a shared offset would reward the fit for shrinking the whole curve,
    since the scatter shrinks with it (Peelle's puzzle). Logarithms have no such bias.
    """

    def __init__(self, weights: Weights, residual: Array, jacobian: Array) -> None:
        self.weights, self.residual, self.jacobian = weights, residual, jacobian
        white = weights.whiten(jacobian)
        norms = np.maximum(np.linalg.norm(white, axis=0), 1e-300)
        basis, singular, rotation = np.linalg.svd(white / norms, full_matrices=False)
        keep = singular > _RANK_TOLERANCE * singular[:1].sum()
        self.is_determined = keep.sum() == jacobian.shape[1]
        self._basis = basis[:, keep]
        # Its columns are changes of the coefficients by one standard deviation.
        self.spread = rotation[keep].T / singular[keep] / norms[:, None]

    def step(self, change: Array) -> Array:
        """How the coefficients follow relative changes of the data, given as a vector or as columns."""
        return self.spread @ (self._basis.T @ self.weights.whiten(change))

    def scatter_factor(self) -> Array:
        """Row i is the change of the coefficients when point i moves by its scatter."""
        return self.weights.decorrelate(self._basis) @ self.spread.T

    def unexplained(self, change: Array) -> Array:
        """The whitened part of `change` that no change of the coefficients can follow."""
        white = self.weights.whiten(change)
        return white - self._basis @ (self._basis.T @ white)

    @cached_property
    def scaled_residual(self) -> Array:
        """What is left of each residual after the fit and its source's offset, in units of its scatter."""
        return self.weights.decorrelate(self.unexplained(self.residual))

    @cached_property
    def freedom(self) -> Array:
        """One minus each point's leverage. The sum over a source is its degrees of freedom."""
        leverage = (self.weights.decorrelate(self._basis) ** 2).sum(axis=1)
        return np.maximum(self.weights.own_share - leverage, 1e-12)

    @property
    def left_out_residual(self) -> Array:
        """Each point against a fit to all the others, in units of its scatter."""
        return self.scaled_residual / self.freedom

    def source_biases(self) -> tuple[Array, Array]:
        """Each source against a fit in which its level is free, and the variance that the others leave."""
        data = self.weights.data
        membership = np.repeat(np.eye(len(data.starts)), data.counts, axis=0)
        shifts = self.unexplained(membership)
        precision = np.maximum((shifts**2).sum(axis=0), 1e-12)
        bias = shifts.T @ self.unexplained(self.residual) / precision
        return bias, np.maximum(1 / precision - self.weights.offset[data.starts] ** 2, 0)
