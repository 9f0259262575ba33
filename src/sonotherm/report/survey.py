"""A set's uncertainty over its whole range: how large it is, what causes it, and what would lower it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR

_SURVEYED = (col.DENSITY, col.SOUND, col.CP, col.KAPPA_T)
_MOST_STATES = 400


@dataclass(frozen=True)
class Offer:
    """A measurement that could be made: its relative standard uncertainty, and its highest pressure."""

    u: float
    highest_p: float


class Survey:
    """Each column is surveyed at states that are spread evenly over its own range."""

    def __init__(self, one: CoefficientSet) -> None:
        assert one.uncertainty
        self.columns = [name for name in _SURVEYED if name in one.columns]
        self._model, self._uncertainty = one.model, one.uncertainty
        samples = {repr(own): _spread(own) for own in (one.range, *map(one.range.of, self.columns))}
        self.states = States.joined(samples.values())
        keys = np.repeat(list(samples), [len(own.T) for own in samples.values()])
        self.own = {name: np.flatnonzero(keys == repr(one.range.of(name))) for name in self.columns}
        self.values = one.model.evaluate(self.states)
        self._budget = one.uncertainty.budget(one.model, self.states)
        self._variance = {
            name: np.sum([own[name] for own in self._budget.values() if name in own], axis=0) for name in self.columns
        }

    @property
    def causes(self) -> list[str]:
        return [cause for cause, own in self._budget.items() if any(np.any(own.get(name)) for name in self.columns)]

    def U95_pct(self, name: str) -> Array:
        """At the states `own[name]`."""
        return (100 * COVERAGE_FACTOR * np.sqrt(self._variance[name]) / np.abs(self.values[name]))[self.own[name]]

    def shares(self, name: str) -> dict[str, Array]:
        """Each cause's part of the variance, at the states `own[name]`."""
        total = np.maximum(self._variance[name], 1e-300)
        return {cause: (own[name] / total)[self.own[name]] for cause, own in self._budget.items() if name in own}

    def largest_cause(self, name: str) -> tuple[str, float]:
        """With its mean share of the variance, in percent."""
        means = {cause: 100 * float(share.mean()) for cause, share in self.shares(name).items()}
        return max(means.items(), key=lambda item: item[1])

    def best_measurement(self, offers: Mapping[str, Offer]) -> tuple[str, int] | None:
        """The property and the position in `own[property]` at which one new value removes the most variance.

        A value y with the error u takes cov(x, y)²/(var(y) + u²) from the variance of any x. That is averaged, as a
        share of var(x), over the states and the surveyed columns.
        """
        best: list[tuple[float, str, int]] = []
        for name, offer in offers.items():
            at = self.own[name]
            noise = self._variance[name][at] + (offer.u * self.values[name][at]) ** 2
            gain = sum(
                (self._covariance(target, name) ** 2 / np.maximum(self._variance[target][own, None], 1e-300)).mean(0)
                for target, own in self.own.items()
            ) / np.maximum(noise, 1e-300)
            # The lowest pressure of an isotherm is always possible.
            T, p = self.states.T[at], self.states.p[at]
            gain = np.where(p <= np.maximum([p[t == T].min() for t in T], offer.highest_p), gain, 0)
            best.append((float(np.nan_to_num(gain).max()), name, int(np.nan_to_num(gain).argmax())))
        return max(best)[1:] if best and max(best)[0] > 0 else None

    @cached_property
    def _changes(self) -> list[Columns]:
        return list(self._uncertainty.deviations(self._model, self.states).values())

    def _covariance(self, first: str, second: str) -> Array:
        total = np.zeros((len(self.own[first]), len(self.own[second])))
        for own in self._changes:
            if first in own and second in own and len(own[first]) == len(own[second]):
                total += own[first][:, self.own[first]].T @ own[second][:, self.own[second]]
        return total


def _spread(limits: Range) -> States:
    states = sample(limits, 11, 7) if not (limits.compositions or limits.by_carbons) else sample(limits, 5, 4)
    if len(states.T) <= _MOST_STATES:
        return states
    return states.take(np.sort(np.random.default_rng(0).permutation(len(states.T))[:_MOST_STATES]))
