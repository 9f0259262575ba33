"""The covariance of the data, applied without ever forming its matrix.

An error is the sum of three parts: the point's own scatter, an offset of its run, and its laboratory's effects (an
offset, slopes and so on). `split` finds the most likely parts of any vector of errors. Each part over its standard
deviation is one row of `whiten`, so the sum of their squares is the generalised chi-square, and the work grows only
linearly with the number of points.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array


class Parts(NamedTuple):
    """A row for each point, in the unit of the errors; for each run and each effect, in standard deviations."""

    points: Array
    runs: Array
    effects: Array


@dataclass(frozen=True, eq=False)
class Weights:
    """Relative standard deviations: `scatter` by point, `run_sd` by run, `effect_sd` by laboratory and shape.

    `shapes` has a column for each effect. A point that is not `kept` has no weight. The laboratories' effects are made
    to cancel along each column of `common`: what all of them share cannot be told from a fault of the form, so a fit
    must not trade the one for the other. Such errors are not fitted, only propagated (`unseen`).
    """

    data: Observations
    kept: Array
    scatter: Array
    run_sd: Array
    shapes: Array
    effect_sd: Array
    common: Array

    @cached_property
    def precision(self) -> Array:
        return self.kept / self.scatter**2

    def split(self, errors: Array) -> Parts:
        """`errors` has a column for each case."""
        in_runs = self._run_sums @ errors
        rest = errors - (in_runs * self.run_sd[:, None])[self.data.runs.of]
        of_points, weighted, of_runs, of_effects = self._effect_operators
        amounts = weighted @ errors
        amounts -= self._forbidden @ (self._forbidden.T @ amounts)
        return Parts(rest - of_points @ amounts, in_runs - of_runs @ amounts, of_effects @ amounts)

    def stacked(self, parts: Parts) -> Array:
        return np.vstack([parts.points * np.sqrt(self.precision)[:, None], parts.runs[self.run_sd > 0], parts.effects])

    def whiten(self, errors: Array) -> Array:
        """Residuals, or the columns of a Jacobian, made independent and of unit variance."""
        return self.stacked(self.split(errors)) if errors.ndim > 1 else self.whiten(errors[:, None])[:, 0]

    @cached_property
    def doubt(self) -> Parts:
        """The variance with which `split` finds each part, even if the true curve is known."""
        operators = (self._effect_operators[i] for i in (0, 2, 3))
        of_points, of_runs, of_effects = (
            (modes**2).sum(axis=-1).ravel() - ((operator @ self._forbidden) ** 2).sum(axis=1)
            for modes, operator in zip(self._effect_modes, operators, strict=True)
        )
        own = (self._run_doubt * self.run_sd**2)[self.data.runs.of]
        return Parts(own + of_points, self._run_doubt + of_runs, of_effects)

    @cached_property
    def unseen(self) -> Array:
        """Orthonormal columns: the combinations of standardised effects that all laboratories share."""
        _, weighted, _, of_effects = self._effect_operators
        found = of_effects @ (weighted @ self.common)
        basis, size, _ = np.linalg.svd(found / np.maximum(np.linalg.norm(found, axis=0), 1e-300), full_matrices=False)
        return np.asarray(basis[:, size > 1e-7])

    @property
    def log_determinant(self) -> float:
        """Of the covariance of the points that are kept."""
        of_effects = -2 * np.linalg.slogdet(self._effect_modes[2])[1].sum()
        return float(2 * np.log(self.scatter[self.kept]).sum() - np.log(self._run_doubt).sum() + of_effects)

    def errors_of(self, effects: Array) -> Array:
        """The errors of the points that columns of standardised effects amount to."""
        scaled = effects.reshape(*self.effect_sd.shape, -1) * self.effect_sd[:, :, None]
        return np.einsum("nk,nkj->nj", self.shapes, scaled[self.data.laboratories.of])

    @cached_property
    def _forbidden(self) -> Array:
        return np.asarray(np.linalg.qr(self._effect_operators[3].T @ self.unseen)[0])

    @cached_property
    def _run_doubt(self) -> Array:
        return 1 / (1 + self.run_sd**2 * self.data.runs.sum(self.precision))

    @cached_property
    def _run_sums(self) -> csr_array:
        runs, count = self.data.runs, len(self.kept)
        share = (self._run_doubt * self.run_sd)[runs.of] * self.precision
        return csr_array((share, np.arange(count), np.r_[runs.starts, count]), (len(runs), count))

    @cached_property
    def _effect_modes(self) -> tuple[Array, Array, Array]:
        """Independent combinations of each laboratory's effects, as seen in the points, the runs and the effects."""
        laboratories, runs = self.data.laboratories, self.data.runs
        shapes = self.shapes * self.effect_sd[laboratories.of]
        in_runs = self._run_sums @ shapes
        rest = shapes - (in_runs * self.run_sd[:, None])[runs.of]
        information = laboratories.sum((self.precision[:, None] * rest)[:, :, None] * shapes[:, None, :])
        values, vectors = np.linalg.eigh(information)
        modes = vectors / np.sqrt(1 + np.maximum(values, 0))[:, None, :]
        of_points = np.einsum("nk,nkj->nj", rest, modes[laboratories.of])
        return of_points, np.einsum("nk,nkj->nj", in_runs, modes[laboratories.of[runs.starts]]), modes

    @cached_property
    def _effect_operators(self) -> tuple[csr_array, ...]:
        laboratory, (count, width) = self.data.laboratories.of, self.effect_sd.shape

        def blocks(rows: Array, owner: Array) -> csr_array:
            columns = (owner[:, None] * width + np.arange(width)).ravel()
            return csr_array((rows.ravel(), columns, width * np.arange(len(owner) + 1)), (len(owner), count * width))

        of_points, of_runs, modes = self._effect_modes
        return (
            blocks(of_points, laboratory),
            blocks(of_points * self.precision[:, None], laboratory).T,
            blocks(of_runs, laboratory[self.data.runs.starts]),
            blocks(modes, np.repeat(np.arange(count), width)),
        )
