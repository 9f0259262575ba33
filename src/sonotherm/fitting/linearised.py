"""Generalised least squares around a model: the step to the minimum, and what is then known of each error."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from sonotherm.fitting.weights import Parts, PlainWeights, Weights
from sonotherm.models.arrays import Array

_RANK_TOLERANCE = 1e-11
_LARGEST_CONDITION = 3e5


@dataclass(frozen=True, eq=False)
class Block:
    """The data of one property. `residual` is ln(measured/calculated), and `jacobian` that of ln(calculated).

    With plain relative residuals, a shared offset would reward the fit for shrinking the whole curve,
    since the scatter shrinks with it (Peelle's puzzle). Logarithms have no such bias.
    """

    weights: Weights | PlainWeights
    residual: Array
    jacobian: Array

    @cached_property
    def parts(self) -> Array:
        """The Jacobian, with the residual as its last column, split into the parts of points, runs and effects."""
        return self.weights.split(np.column_stack([self.jacobian, self.residual]))

    @cached_property
    def white(self) -> Array:
        """The `parts` in standard deviations, so that ordinary least squares applies to them."""
        return self.weights.standardised(self.parts)


class Prior(NamedTuple):
    """What is known of the coefficients beforehand, as further rows of unit variance."""

    residual: Array
    jacobian: Array


class Posterior(NamedTuple):
    """After the step: each point's whole residual, the `Parts` of the errors, and on demand the model's variance."""

    residual: Array
    mean: Parts
    variance: Parts
    model_variance: Callable[[Array], Array]


class Linearised:
    def __init__(self, blocks: Sequence[Block], prior: Prior | None = None) -> None:
        self.blocks = blocks
        self.prior = prior
        rows = [block.white for block in blocks] + ([np.column_stack(prior[::-1])] if prior else [])
        # The columns of `spread` are independent changes of the coefficients by one standard deviation.
        self.spread, along = _by_normal_equations(rows) or _by_orthogonalisation(rows)
        self.is_determined = self.spread.shape[0] == self.spread.shape[1]
        # The step to the minimum, and by how much it lowers chi-square.
        self.step = self.spread @ along
        self.gain = float(along @ along)

    @property
    def chi_square(self) -> float:
        """The chi-square of the data after the step, without that of the prior."""
        return sum(float(np.sum((block.white @ np.append(-self.step, 1)) ** 2)) for block in self.blocks)

    def sensitivity(self, block: Block) -> Array:
        """Row i is the change of the coefficients when the error in row i of `whiten` is one standard deviation."""
        assert isinstance(block.weights, Weights)
        rows = block.white[:, :-1] @ self.spread @ self.spread.T
        unseen = block.weights.unseen
        if unseen.size:
            rows[-len(unseen) :] += unseen @ self.response(block, block.weights.errors_of(unseen)).T
        return rows

    def response(self, block: Block, change: Array) -> Array:
        """How the coefficients follow relative changes of a block's data, given as a vector or as columns."""
        return self.spread @ (self.spread.T @ (block.white[:, :-1].T @ block.weights.whiten(change)))

    def posterior(self, block: Block) -> Posterior:
        """The residuals of a block after the step, and the mean and the variance of each part of its errors."""

        def variance(jacobian: Array) -> Array:
            changes = jacobian @ self.spread
            return np.einsum("ij,ij->i", changes, changes)

        weights, parts = block.weights, block.parts
        assert isinstance(weights, Weights)
        return Posterior(
            block.residual - block.jacobian @ self.step,
            weights.named(parts @ np.append(-self.step, 1)),
            weights.named(weights.doubt + variance(parts[:, :-1])),
            lambda rows: variance(block.jacobian[rows]),
        )


def _by_normal_equations(rows: list[Array]) -> tuple[Array, Array] | None:
    """Several times quicker, but it squares the condition number, so it declines where that is large."""
    stacked = np.vstack(rows)
    products = stacked.T @ stacked
    norms = np.sqrt(np.diag(products)[:-1])
    if not (len(norms) and norms.all()):
        return None
    triangle, failed = lapack.dpotrf(products[:-1, :-1] / norms / norms[:, None], clean=True)
    if failed or not np.linalg.norm(inverse := lapack.dtrtri(triangle)[0]) < _LARGEST_CONDITION:
        return None
    spread = inverse / norms[:, None]
    return spread, products[-1, :-1] @ spread


def _by_orthogonalisation(rows: list[Array]) -> tuple[Array, Array]:
    triangle = np.asarray(np.linalg.qr(np.vstack(rows), mode="r"))
    norms = np.maximum(np.linalg.norm(triangle[:, :-1], axis=0), 1e-300)
    count = len(norms)
    if 0 < count <= len(triangle):
        inverse, is_singular = lapack.dtrtri(triangle[:count, :-1] / norms)
        # This product is at least the condition number. The singular values are only needed if that is large.
        if not is_singular and np.sqrt(count) * np.linalg.norm(inverse) < 1 / _RANK_TOLERANCE:
            return inverse / norms[:, None], triangle[:count, -1]
    left, singular, rotation = np.linalg.svd(triangle[:, :-1] / norms, full_matrices=False)
    keep = singular > _RANK_TOLERANCE * singular[:1].sum()
    return rotation[keep].T / singular[keep] / norms[:, None], left[:, keep].T @ triangle[:, -1]
