"""Linear propagation of a set's uncertainty to any column at any state."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from sonotherm.models.arrays import Array, Columns
from sonotherm.models.misfit import Misfit
from sonotherm.models.model import Model, States

COVERAGE_FACTOR = 1.96
FORM = "choice_of_form"
LACK_OF_FIT = "lack_of_fit"
_BLOCK = 4096


@dataclass(frozen=True, eq=False)
class Uncertainty:
    """Standard uncertainties, all independent of each other.

    `factors` holds the covariance of the coefficients as a sum of F.T @ F, with one F for each cause.
    `rivals` are alternative forms, whose squared gaps count with `rival_weights`, or equally without those.
    `relative` and `absolute` are a lack of fit of single columns, and `misfit` one that varies with the state.
    """

    factors: Mapping[str, Array]
    rivals: tuple[Model, ...] = ()
    relative: Mapping[str, float] = field(default_factory=dict)
    absolute: Mapping[str, float] = field(default_factory=dict)
    rival_weights: tuple[float, ...] = ()
    misfit: Misfit | None = None

    def deviations(self, model: Model, states: States, only: str | None = None) -> dict[str, Columns]:
        """For each cause and column, changes of one standard deviation (down) at each state (across).

        Given `only`, the other columns are incomplete.
        """
        causes: dict[str, Columns] = {}
        if self.factors:
            responses = model.response(states, np.vstack(list(self.factors.values())), only)
            start = 0
            for cause, factor in self.factors.items():
                causes[cause] = {name: rows[start : start + len(factor)] for name, rows in responses.items()}
                start += len(factor)
        if self.rivals:
            form = causes.setdefault(FORM, {})
            others = [rival.evaluate(states) for rival in self.rivals]
            for name, values in model.evaluate(states).items():
                if count := sum(name in other for other in others):
                    # A form without this column has a row of zeros, so that a row is one form in every column.
                    gaps = np.array([other.get(name, values) - values for other in others])
                    gaps = gaps * np.sqrt(self.rival_weights)[:, None] if self.rival_weights else gaps / np.sqrt(count)
                    form[name] = np.vstack([*form.get(name, []), gaps])
        if self.misfit:
            lacks = causes.setdefault(LACK_OF_FIT, {})
            for name, changes in self.misfit.deviations(model, states).items():
                lacks[name] = np.vstack([*lacks.get(name, []), changes])
        return causes

    def budget(self, model: Model, states: States, only: str | None = None) -> dict[str, Columns]:
        """For each cause and column, the variance at each state."""
        values = model.evaluate(states) if self.relative or self.absolute else {}
        return self.variances(self.deviations(model, states, only), values)

    def variances(self, deviations: Mapping[str, Columns], values: Columns) -> dict[str, Columns]:
        """The `budget`, from the `deviations` and the values at some states."""
        variances = {
            cause: {name: np.einsum("in,in->n", rows, rows) for name, rows in columns.items()}
            for cause, columns in deviations.items()
        }
        for name, variance in self.lack_of_fit(values).items():
            lack = variances.setdefault(LACK_OF_FIT, {})
            lack[name] = lack.get(name, 0) + variance
        return variances

    def lack_of_fit(self, values: Columns) -> Columns:
        """The variances from `relative` and `absolute`."""
        return {
            name: (self.relative.get(name, 0) * column) ** 2 + self.absolute.get(name, 0) ** 2
            for name, column in values.items()
            if name in self.relative or name in self.absolute
        }

    def shares(self, model: Model, states: States) -> dict[str, Columns]:
        """For each cause and column, its part of the variance at each state."""
        variances = self.budget(model, states)
        zero = np.zeros(len(states.T))
        totals = {
            name: sum((of_cause.get(name, 0) for of_cause in variances.values()), zero)
            for name in model.columns(states)
        }
        return {
            cause: {name: of_cause.get(name, 0) / np.maximum(total, 1e-300) for name, total in totals.items()}
            for cause, of_cause in variances.items()
        }

    def standard(self, model: Model, states: States, only: str | None = None) -> Columns:
        """The standard uncertainty of each column, or `only` of one, at each state and in the column's unit."""
        total = {name: np.zeros(len(states.T)) for name in ([only] if only else model.columns(states))}
        for start in range(0, len(states.T), _BLOCK):
            rows = slice(start, start + _BLOCK)
            for columns in self.budget(model, states.take(rows), only).values():
                for name in total.keys() & columns.keys():
                    total[name][rows] += columns[name]
        return {name: np.sqrt(variance) for name, variance in total.items()}

    def of_column(self, name: str, model: Model, states: States) -> Array:
        """The standard uncertainty of one column, which can take a small part of the time for all."""
        return self.standard(model, states, name)[name]


def condensed(factor: Array) -> Array:
    """A factor with the same covariance and no more rows than coefficients."""
    return np.asarray(np.linalg.qr(factor, mode="r")) if len(factor) > factor.shape[1] else factor


def principal_directions(effects: Array, dispensable: float) -> Array:
    """The fewest combinations of the rows that lose no more than `dispensable` of any column's sum of squares."""
    directions = np.linalg.eigh(effects @ effects.T)[1].T
    lost = np.cumsum((directions @ effects) ** 2, axis=0).max(axis=1)
    return directions[::-1][: max(1, np.sum(lost > dispensable))]


def rounded(values: Array, digits: int) -> Array:
    """The values rounded to so many significant digits, so that a set's file is short."""
    with np.errstate(all="ignore"):
        decimals = digits - 1 - np.floor(np.log10(np.abs(values) + (values == 0)))
        shortened = np.round(values * 10.0**decimals) / 10.0**decimals
    # Only these powers of ten are exact.
    rest = ~((decimals >= 0) & (decimals <= 22))
    shortened[rest] = [float(f"{value:.{digits}g}") for value in values[rest].tolist()]
    return shortened
