"""A set's uncertainty over its whole range: how large it is, and what causes it."""

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR, LACK_OF_FIT

_SURVEYED = (col.DENSITY, col.SOUND, col.CP, col.KAPPA_T)
_MOST_STATES = 400


class Survey:
    """Each column is surveyed at states that are spread evenly over its own range."""

    def __init__(self, coefficient_set: CoefficientSet) -> None:
        assert coefficient_set.uncertainty
        self.columns = [name for name in _SURVEYED if name in coefficient_set.columns]
        ranges = [coefficient_set.range]
        for limits in map(coefficient_set.range.of, self.columns):
            if limits not in ranges:
                ranges.append(limits)
        samples = [_spread(limits) for limits in ranges]
        self.states = States.joined(samples)
        of_state = np.repeat(range(len(samples)), [len(states.T) for states in samples])
        self.in_range = {
            name: np.flatnonzero(of_state == ranges.index(coefficient_set.range.of(name))) for name in self.columns
        }
        self.values = coefficient_set.model.evaluate(self.states)
        self._deviations = coefficient_set.uncertainty.deviations(coefficient_set.model, self.states)
        self._budget = coefficient_set.uncertainty.variances(self._deviations, self.values)
        self._variance = {
            name: np.sum([of_cause[name] for of_cause in self._budget.values() if name in of_cause], axis=0)
            for name in self.columns
        }

    @property
    def causes(self) -> list[str]:
        """The causes that add to the uncertainty of any surveyed column."""
        return [
            cause
            for cause, of_cause in self._budget.items()
            if any(np.any(of_cause.get(name)) for name in self.columns)
        ]

    def U95_pct(self, name: str) -> Array:
        """The U95 of a column in percent of its value, at the states `in_range[name]`."""
        return (100 * COVERAGE_FACTOR * np.sqrt(self._variance[name]) / np.abs(self.values[name]))[self.in_range[name]]

    def shares(self, name: str) -> dict[str, Array]:
        """Each cause's part of the variance, at the states `in_range[name]`."""
        total = np.maximum(self._variance[name], 1e-300)
        return {
            cause: (of_cause[name] / total)[self.in_range[name]]
            for cause, of_cause in self._budget.items()
            if name in of_cause
        }

    def largest_cause(self, name: str) -> tuple[str, float]:
        """The largest cause of a column's uncertainty, and its mean share of the variance in percent."""
        means = {cause: 100 * float(share.mean()) for cause, share in self.shares(name).items()}
        return max(means.items(), key=lambda item: item[1])

    def relative_u(self, name: str) -> Array:
        """The relative standard uncertainty at the states `in_range[name]`."""
        return self.U95_pct(name) / (100 * COVERAGE_FACTOR)

    def relative_changes(self) -> Columns:
        """For each column, the independent errors that more data could lower (down), at the states `in_range[name]`."""
        shared = [
            changes
            for cause, changes in self._deviations.items()
            if cause != LACK_OF_FIT and len({len(changes.get(name, ())) for name in self.columns}) == 1
        ]
        nothing = np.empty((0, len(self.states.T)))
        return {
            name: (np.vstack([changes.get(name, nothing) for changes in [{}, *shared]]) / self.values[name])[:, at]
            for name, at in self.in_range.items()
        }


def _spread(limits: Range) -> States:
    states = sample(limits, 11, 7) if not (limits.compositions or limits.by_carbons) else sample(limits, 5, 4)
    if len(states.T) <= _MOST_STATES:
        return states
    return states.take(np.sort(np.random.default_rng(0).permutation(len(states.T))[:_MOST_STATES]))
