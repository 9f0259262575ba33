"""Generalised least squares around a model: the step to the minimum, and what is then known of each error."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.weights import Parts, Weights
from sonotherm.models.arrays import Array

_RANK_TOLERANCE = 1e-11


@dataclass(frozen=True, eq=False)
class Block:
    """The data of one property. `residual` is ln(measured/calculated), and `jacobian` that of ln(calculated).

    With plain relative residuals, a shared offset would reward the fit for shrinking the whole curve,
    since the scatter shrinks with it (Peelle's puzzle). Logarithms have no such bias.
    """

    weights: Weights
    residual: Array
    jacobian: Array

    @cached_property
    def parts(self) -> Parts:
        """Of the Jacobian, with the residual as the last column."""
        return self.weights.split(np.column_stack([self.jacobian, self.residual]))

    @cached_property
    def white(self) -> Array:
        return self.weights.stacked(self.parts)


class Prior(NamedTuple):
    """What is known of the coefficients beforehand, as further rows of unit variance."""

    residual: Array
    jacobian: Array


class Posterior(NamedTuple):
    """After the step: each point's whole residual with the model's variance there, and the `Parts` of the errors."""

    residual: Array
    model_variance: Array
    mean: Parts
    variance: Parts


class Linearised:
    def __init__(self, blocks: Sequence[Block], prior: Prior | None = None) -> None:
        self.blocks, self.prior = blocks, prior
        rows = [block.white for block in blocks] + ([np.column_stack(prior[::-1])] if prior else [])
        triangle = np.asarray(np.linalg.qr(np.vstack(rows), mode="r"))
        norms = np.maximum(np.linalg.norm(triangle[:, :-1], axis=0), 1e-300)
        left, singular, rotation = np.linalg.svd(triangle[:, :-1] / norms, full_matrices=False)
        keep = singular > _RANK_TOLERANCE * singular[:1].sum()
        self.is_determined = keep.sum() == len(norms)
        # Its columns are independent changes of the coefficients by one standard deviation.
        self.spread = rotation[keep].T / singular[keep] / norms[:, None]
        along = left[:, keep].T @ triangle[:, -1]
        # The step to the minimum, and by how much it lowers chi-square.
        self.step, self.gain = self.spread @ along, float(along @ along)

    @property
    def chi_square(self) -> float:
        """Of the data, after the step."""
        return sum(float(np.sum((block.white @ np.r_[-self.step, 1]) ** 2)) for block in self.blocks)

    def sensitivity(self, block: Block) -> Array:
        """Row i is the change of the coefficients when the error in row i of `whiten` is one standard deviation."""
        rows, unseen = block.white[:, :-1] @ self.spread @ self.spread.T, block.weights.unseen
        if unseen.size:
            rows[-len(unseen) :] += unseen @ self.response(block, block.weights.errors_of(unseen)).T
        return rows

    def response(self, block: Block, change: Array) -> Array:
        """How the coefficients follow relative changes of a block's data, given as a vector or as columns."""
        return self.spread @ ((block.white[:, :-1] @ self.spread).T @ block.weights.whiten(change))

    def posterior(self, block: Block) -> Posterior:
        def variance(jacobian: Array) -> Array:
            changes = jacobian @ self.spread
            return np.einsum("ij,ij->i", changes, changes)

        return Posterior(
            block.residual - block.jacobian @ self.step,
            variance(block.jacobian),
            Parts(*(part @ np.r_[-self.step, 1] for part in block.parts)),
            Parts(*(own + variance(part[:, :-1]) for own, part in zip(block.weights.doubt, block.parts, strict=True))),
        )
