"""The values that one fit sees, grouped by what their errors share."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States

# A step in temperature, in K, that starts a new isotherm.
_NEW_ISOTHERM = 0.15


@dataclass(frozen=True, eq=False)
class Groups:
    """Stretches of consecutive rows. `of` is the number of each row's group."""

    of: Array

    @classmethod
    def starting_at(cls, is_first: Array) -> "Groups":
        return cls(np.cumsum(is_first) - 1)

    def __len__(self) -> int:
        return len(self.starts)

    @cached_property
    def starts(self) -> Array:
        return np.flatnonzero(np.diff(self.of, prepend=-1))

    @cached_property
    def counts(self) -> Array:
        return np.bincount(self.of)

    def sum(self, values: Array) -> Array:
        return np.add.reduceat(values, self.starts, axis=0)

    def mean(self, values: Array) -> Array:
        return (self.sum(values).T / self.counts).T

    def median(self, values: Array) -> Array:
        ordered = values[np.lexsort((values, self.of))]
        return (ordered[self.starts + (self.counts - 1) // 2] + ordered[self.starts + self.counts // 2]) / 2

    def span(self, values: Array) -> Array:
        return np.maximum.reduceat(values, self.starts) - np.minimum.reduceat(values, self.starts)

    def centred(self, values: Array) -> Array:
        return values - self.mean(values)[self.of]


@dataclass(frozen=True, eq=False)
class Observations:
    """Values of one property. `u` is the relative standard uncertainty, and `index` the rows' own labels.

    The points of one of the `laboratories` share an offset and slopes, and those of one of the `runs` share one more
    offset.
    """

    column: str
    states: States
    y: Array
    u: Array
    u_T: Array
    u_p: Array
    source: Array
    index: Array
    laboratories: Groups
    runs: Groups

    @classmethod
    def of(cls, rows: pd.DataFrame, fractions: list[str] | None = None, *, by_sample: bool = False) -> "Observations":
        """A run is one isotherm of one composition or, `by_sample`, all the points of one composition."""
        laboratory = rows.get("laboratory", rows["source"]).fillna(rows["source"])
        used = ["property", "source", *(fractions or []), col.T, col.P, "value", "u", "u_T_K", "u_p_MPa"]
        rows = rows[used].assign(laboratory=laboratory)
        # The order is canonical, so that reordering a file cannot change a result.
        rows = rows.sort_values(["laboratory", "source", *(fractions or []), col.T, col.P, "value", "u"])
        T, y = rows[col.T].to_numpy(float), rows["value"].to_numpy(float)
        z = rows[fractions].to_numpy(float) if fractions else None
        laboratory, source = (rows[name].to_numpy(object) for name in ("laboratory", "source"))
        new_run = (source[1:] != source[:-1]) | (not by_sample and np.abs(np.diff(T)) > _NEW_ISOTHERM)
        if z is not None:
            new_run |= np.diff(z, axis=0).any(axis=1)
        return cls(
            rows["property"].iloc[0],
            States(T, rows[col.P].to_numpy(float), z),
            y,
            rows["u"].to_numpy(float) / y,
            np.nan_to_num(rows["u_T_K"].to_numpy(float)),
            np.nan_to_num(rows["u_p_MPa"].to_numpy(float)),
            source,
            rows.index.to_numpy(),
            Groups.starting_at(np.r_[True, laboratory[1:] != laboratory[:-1]]),
            Groups.starting_at(np.r_[True, new_run]),
        )

    @cached_property
    def claim(self) -> Array:
        """Each laboratory's root-mean-square uncertainty."""
        return np.sqrt(self.laboratories.mean(self.u**2))
