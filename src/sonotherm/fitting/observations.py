"""The values that one fit sees, grouped by what their errors share."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.tolerances import NEW_ISOTHERM_K

_BY_POINT = ("y", "u", "u_T", "u_p", "doubt", "source", "index", "signed", "saturation_slope")


@dataclass(frozen=True, eq=False)
class Groups:
    """Stretches of consecutive rows. `of` is the number of each row's group."""

    of: Array

    @classmethod
    def starting_at(cls, is_first: Array) -> "Groups":
        """The groups that begin at each row where `is_first` is true. It must be true for the first row."""
        return cls(np.cumsum(is_first) - 1)

    def take(self, which: Array) -> "Groups":
        """The groups of the rows that the mask `which` selects, numbered anew."""
        return Groups(np.unique(self.of[which], return_inverse=True)[1])

    def __len__(self) -> int:
        return len(self.starts)

    @cached_property
    def starts(self) -> Array:
        """The position of each group's first row."""
        return np.flatnonzero(np.diff(self.of, prepend=-1))

    @cached_property
    def counts(self) -> Array:
        """The number of rows in each group."""
        return np.bincount(self.of)

    def sum(self, values: Array) -> Array:
        """The sum of the values in each group."""
        return np.add.reduceat(values, self.starts, axis=0)

    def mean(self, values: Array) -> Array:
        """The mean of the values in each group."""
        return (self.sum(values).T / self.counts).T

    def median(self, values: Array) -> Array:
        """The median of the values in each group."""
        ordered = values[np.lexsort((values, self.of))]
        return (ordered[self.starts + (self.counts - 1) // 2] + ordered[self.starts + self.counts // 2]) / 2

    def span(self, values: Array) -> Array:
        """The largest minus the smallest value in each group."""
        return np.maximum.reduceat(values, self.starts) - np.minimum.reduceat(values, self.starts)

    def centred(self, values: Array) -> Array:
        """Each value minus the mean of its group."""
        return values - self.mean(values)[self.of]


@dataclass(frozen=True, eq=False)
class Observations:
    """Values of one property. `u` is the relative standard uncertainty, and `index` the rows' own labels.

    The points of one of the `laboratories` share an offset and slopes, and those of one of the `runs` share one more
    offset. A property that passes through zero has its values in `signed`, and `y` is what its errors are relative to.
    `doubt` is how far a value lies from the trend of the others, as a share, if a test has found that it does.
    """

    column: str
    states: States
    y: Array
    u: Array
    u_T: Array
    u_p: Array
    doubt: Array
    source: Array
    index: Array
    laboratories: Groups
    runs: Groups
    signed: Array | None = None
    # In MPa/K, for a property that is measured along the saturation line.
    saturation_slope: Array | None = None

    @classmethod
    def of(cls, rows: pd.DataFrame, variables: list[str] | None = None) -> "Observations":
        """The observations in some rows of one property.

        `variables` are the columns of z: the mole fractions, or the carbon number.

        A run is one isotherm of one source, at one z. If the rows have a `sample`, it is all the points of one sample.
        If they have a `scale`, their errors are relative to that.
        """
        samples = ["sample"] if "sample" in rows else []
        order = ["laboratory", "source", *samples, *(variables or []), col.T, col.P, "value", "u"]
        used = [*order, "u_T_K", "u_p_MPa", col.DOUBT, col.SCALE, col.SATURATION_SLOPE]
        given = {name: rows[name].to_numpy() for name in used if name in rows}
        laboratory = given.get("laboratory", given["source"])
        given["laboratory"] = np.where(pd.isna(laboratory), given["source"], laboratory)
        # The order is canonical, so that reordering a file cannot change a result.
        ordered = np.lexsort([given[name] for name in reversed(order)])
        columns = {name: values[ordered] for name, values in given.items()}

        def numbers(name: str) -> Array:
            return columns[name].astype(float)

        def starts_anew(*names: str) -> Array:
            return np.r_[True, np.any([columns[name][1:] != columns[name][:-1] for name in names], axis=0)]

        T, values = numbers(col.T), numbers("value")
        new_run = starts_anew("source", *(samples or variables or []))
        if not samples:
            new_run[1:] |= np.abs(np.diff(T)) > NEW_ISOTHERM_K
        is_signed = col.SCALE in columns and not np.isnan(numbers(col.SCALE)).any()
        y = numbers(col.SCALE) if is_signed else values
        z = np.column_stack([numbers(name) for name in variables]) if variables else None
        return cls(
            column=rows["property"].iloc[0],
            states=States(T, numbers(col.P), z),
            y=y,
            u=numbers("u") / y,
            u_T=np.nan_to_num(numbers("u_T_K")),
            u_p=np.nan_to_num(numbers("u_p_MPa")),
            doubt=np.nan_to_num(numbers(col.DOUBT)),
            source=columns["source"],
            index=rows.index.to_numpy()[ordered],
            laboratories=Groups.starting_at(starts_anew("laboratory")),
            runs=Groups.starting_at(new_run),
            signed=values if is_signed else None,
            saturation_slope=numbers(col.SATURATION_SLOPE) if col.SATURATION_SLOPE in columns else None,
        )

    @classmethod
    def by_property(cls, rows: pd.DataFrame, variables: list[str] | None = None) -> dict[str, "Observations"]:
        """The values of each property in the rows, keyed by its column, in the order of the table of columns."""
        present = set(rows["property"])
        return {name: cls.of(rows[rows["property"] == name], variables) for name in col.LABELS if name in present}

    def take(self, which: Array) -> "Observations":
        """The values that the mask `which` selects, in the same laboratories and runs."""
        arrays = {name: values[which] for name in _BY_POINT if (values := getattr(self, name)) is not None}
        laboratories, runs = (groups.take(which) for groups in (self.laboratories, self.runs))
        return replace(self, states=self.states.take(which), laboratories=laboratories, runs=runs, **arrays)

    @cached_property
    def claim(self) -> Array:
        """Each laboratory's root-mean-square uncertainty."""
        return np.sqrt(self.laboratories.mean(self.u**2))
