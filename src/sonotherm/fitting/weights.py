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
from scipy.sparse import csc_array, csr_array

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
        """The reciprocal of each point's variance of scatter. It is zero for a point that is left out."""
        return self.kept / self.scatter**2

    def split(self, errors: Array) -> Array:
        """The most likely `Parts` of some errors, one below the other. `errors` may have a column for each case."""
        amounts = self._gather @ errors
        of_effects = amounts[len(self.data.runs) :]
        of_effects -= self._forbidden @ (self._forbidden.T @ of_effects)
        parts = self._spread @ amounts
        parts[: len(errors)] += errors
        return np.asarray(parts)

    def named(self, parts: Array) -> Parts:
        """The rows of `split` as three arrays: those of the points, of the runs and of the effects."""
        points = len(self.kept)
        runs = len(self.kept) + len(self.data.runs)
        return Parts(parts[:points], parts[points:runs], parts[runs:])

    def standardised(self, parts: Array) -> Array:
        """The rows of `split`, each in units of its standard deviation. That of a point that is left out is zero."""
        return (parts.T * self._scale).T

    def whiten(self, errors: Array) -> Array:
        """Residuals, or the columns of a Jacobian, made independent and of unit variance."""
        return self.standardised(self.split(errors))

    @cached_property
    def doubt(self) -> Array:
        """The variance with which `split` finds each part, even if the true curve is known."""
        forbidden = self._spread @ np.vstack(
            [np.zeros((len(self.data.runs), self._forbidden.shape[1])), self._forbidden]
        )
        modes = np.vstack(self._effect_modes)
        doubt = np.einsum("ij,ij->i", modes, modes) - np.einsum("ij,ij->i", forbidden, forbidden)
        points, runs, _ = self.named(doubt)
        points += (self._run_doubt * self.run_sd**2)[self.data.runs.of]
        runs += self._run_doubt
        return np.asarray(doubt)

    @cached_property
    def unseen(self) -> Array:
        """Orthonormal columns: the combinations of standardised effects that all laboratories share."""
        amounts = (self._gather @ self.common)[len(self.data.runs) :]
        shifts = self._by_laboratory(self._modes, amounts)
        basis, size, _ = np.linalg.svd(shifts / np.maximum(np.linalg.norm(shifts, axis=0), 1e-300), full_matrices=False)
        return np.asarray(basis[:, size > 1e-7])

    @property
    def log_determinant(self) -> float:
        """The logarithm of the determinant of the covariance of the points that are kept."""
        of_effects = -2 * np.linalg.slogdet(self._modes)[1].sum()
        return float(2 * np.log(self.scatter[self.kept]).sum() - np.log(self._run_doubt).sum() + of_effects)

    def errors_of(self, effects: Array) -> Array:
        """The errors of the points that columns of standardised effects amount to."""
        scaled = effects.reshape(*self.effect_sd.shape, -1) * self.effect_sd[:, :, None]
        return np.einsum("nk,nkj->nj", self.shapes, scaled[self.data.laboratories.of])

    @cached_property
    def _scale(self) -> Array:
        return np.concatenate([np.sqrt(self.precision), np.ones(len(self.data.runs) + self.effect_sd.size)])

    @cached_property
    def _forbidden(self) -> Array:
        shifts = self._by_laboratory(self._modes.swapaxes(1, 2), self.unseen)
        return np.asarray(np.linalg.qr(shifts)[0]) if shifts.size else shifts

    @cached_property
    def _run_doubt(self) -> Array:
        return 1 / (1 + self.run_sd**2 * self.data.runs.sum(self.precision))

    @cached_property
    def _run_shares(self) -> Array:
        return (self._run_doubt * self.run_sd)[self.data.runs.of] * self.precision

    @cached_property
    def _effect_modes(self) -> Parts:
        """Independent combinations of each laboratory's effects (across), as each part sees them."""
        laboratories, runs = self.data.laboratories, self.data.runs
        shapes = self.shapes * self.effect_sd[laboratories.of]
        in_runs = runs.sum(self._run_shares[:, None] * shapes)
        rest = shapes - (in_runs * self.run_sd[:, None])[runs.of]
        information = laboratories.sum((self.precision[:, None] * rest)[:, :, None] * shapes[:, None, :])
        values, vectors = np.linalg.eigh(information)
        modes = vectors / np.sqrt(1 + np.maximum(values, 0))[:, None, :]
        of_points = np.einsum("nk,nkj->nj", rest, modes[laboratories.of])
        of_runs = np.einsum("nk,nkj->nj", in_runs, modes[laboratories.of[runs.starts]])
        return Parts(of_points, of_runs, modes.reshape(-1, modes.shape[2]))

    @property
    def _modes(self) -> Array:
        return self._effect_modes.effects.reshape(*self.effect_sd.shape, -1)

    def _by_laboratory(self, matrices: Array, columns: Array) -> Array:
        return (matrices @ columns.reshape(*self.effect_sd.shape, columns.shape[1])).reshape(columns.shape)

    @cached_property
    def _gather(self) -> csc_array:
        """From errors to the amount of each run's offset and of each mode."""
        of_modes = self._effect_modes.points * self.precision[:, None]
        return self._rows(self._run_shares, of_modes, self.data.runs.of, self.data.laboratories.of).T

    @cached_property
    def _spread(self) -> csr_array:
        """From those amounts to the parts."""
        runs = self.data.runs
        laboratory = self.data.laboratories.of
        count, width = self.effect_sd.shape
        modes = self._effect_modes
        return self._rows(
            np.concatenate([-self.run_sd[runs.of], np.ones(len(runs)), np.zeros(count * width)]),
            np.vstack([-modes.points, -modes.runs, modes.effects]),
            np.concatenate([runs.of, np.arange(len(runs)), np.zeros(count * width, int)]),
            np.concatenate([laboratory, laboratory[runs.starts], np.repeat(np.arange(count), width)]),
        )

    def _rows(self, of_run: Array, of_modes: Array, run: Array, laboratory: Array) -> csr_array:
        """A sparse matrix over the amounts, in which a row has one run and the modes of one laboratory."""
        runs = len(self.data.runs)
        width = self.effect_sd.shape[1]
        columns = np.column_stack([run, runs + laboratory[:, None] * width + np.arange(width)])
        values = np.column_stack([of_run, of_modes])
        starts = (width + 1) * np.arange(len(run) + 1)
        return csr_array((values.ravel(), columns.ravel(), starts), (len(run), runs + self.effect_sd.size))


@dataclass(frozen=True, eq=False)
class PlainWeights:
    """For calculated values, which share no errors. `scatter` is the relative miss that is tolerated at each."""

    scatter: Array

    def split(self, errors: Array) -> Array:
        """The errors as they are, since each belongs to one point alone."""
        return errors

    def standardised(self, parts: Array) -> Array:
        """Each row divided by its `scatter`."""
        return (parts.T / self.scatter).T

    def whiten(self, errors: Array) -> Array:
        """Residuals, or the columns of a Jacobian, in units of the tolerated miss."""
        return self.standardised(errors)


@dataclass(frozen=True, eq=False)
class SharedErrors(PlainWeights):
    """For the values of another equation, which may also move together by each of its `errors` (down)."""

    errors: Array

    def standardised(self, parts: Array) -> Array:
        """The rows with their covariance made the identity."""
        plain = super().standardised(parts)
        directions, forgiven = self._directions
        return np.asarray(plain - (directions.T * forgiven) @ (directions @ plain))

    @cached_property
    def _directions(self) -> tuple[Array, Array]:
        """The independent shapes of the errors, and the share of a miss along each that does not count."""
        _, sizes, directions = np.linalg.svd(self.errors / self.scatter, full_matrices=False)
        return directions, 1 - 1 / np.hypot(1, sizes)
