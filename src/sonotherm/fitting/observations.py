"""The values that one fit sees, and how their errors are correlated."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States


@dataclass(frozen=True, eq=False)
class Observations:
    """Values of one property, sorted by source. `u` is the relative standard uncertainty."""

    column: str
    states: States
    y: Array
    u: Array
    u_T: Array
    u_p: Array
    source: Array
    index: Array

    @classmethod
    def of(cls, rows: pd.DataFrame, fractions: list[str] | None = None) -> "Observations":
        # The order is canonical, so that reordering a file cannot change a result.
        rows = rows.sort_values(["source", *(fractions or []), col.T, col.P, "value", "u"])
        z = rows[fractions].to_numpy(float) if fractions else None
        y = rows["value"].to_numpy(float)
        return cls(
            rows["property"].iloc[0],
            States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float), z),
            y,
            rows["u"].to_numpy(float) / y,
            np.nan_to_num(rows["u_T_K"].to_numpy(float)),
            np.nan_to_num(rows["u_p_MPa"].to_numpy(float)),
            rows["source"].to_numpy(object),
            rows.index.to_numpy(),
        )

    def take(self, rows: Array) -> "Observations":
        arrays = {name: getattr(self, name)[rows] for name in ("y", "u", "u_T", "u_p", "source", "index")}
        return replace(self, states=self.states.take(rows), **arrays)

    @cached_property
    def starts(self) -> Array:
        """The first row of each source."""
        return np.flatnonzero(np.r_[True, self.source[1:] != self.source[:-1]])

    @cached_property
    def counts(self) -> Array:
        return np.diff(np.r_[self.starts, len(self.y)])

    def source_sum(self, values: Array) -> Array:
        """For each row, the sum of `values` over the rows of its source."""
        return np.repeat(np.add.reduceat(values, self.starts, axis=0), self.counts, axis=0)

    def source_mean(self, values: Array) -> Array:
        return self.source_sum(values) / np.repeat(self.counts, self.counts)


@dataclass(frozen=True, eq=False)
class Weights:
    """Each row's own scatter, and the offset that it shares with its source: relative, one sigma."""

    data: Observations
    scatter: Array
    offset: Array

    def take(self, rows: Array) -> "Weights":
        return Weights(self.data.take(rows), self.scatter[rows], self.offset[rows])

    def whiten(self, values: Array) -> Array:
        """Residuals, or rows of a Jacobian, transformed to be independent and of unit variance."""
        return self.decorrelate((values.T / self.scatter).T)

    def decorrelate(self, scaled: Array) -> Array:
        """The symmetric inverse square root of the correlation that the offsets cause."""
        w = 1 / self.scatter if scaled.ndim == 1 else 1 / self.scatter[:, None]
        share = self._shrinkage if scaled.ndim == 1 else self._shrinkage[:, None]
        return scaled - share * w * self.data.source_sum(w * scaled)

    @cached_property
    def own_share(self) -> Array:
        """The part of each row's variance that its source's offset cannot absorb."""
        return 1 - (self.offset / self.scatter) ** 2 / (1 + self.offset**2 * self._precision)

    @cached_property
    def _precision(self) -> Array:
        return self.data.source_sum(self.scatter**-2)

    @cached_property
    def _shrinkage(self) -> Array:
        return (1 - 1 / np.sqrt(1 + self.offset**2 * self._precision)) / self._precision
