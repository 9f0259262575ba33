"""Places where a finished fit misses its values, and the uncertainty that covers each miss.

At such a place either the fit is right, or the values are. Both are taken as equally likely, so a miss m adds the
variance m^2/2. It is added as the change that the coefficients would make to meet the values there. That change is
largest at the place, and small wherever other values determine the fit. Since it is a row of the covariance, it reaches
every derivative, and every set that is built on this one.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.linearised import Linearised
from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array
from sonotherm.models.uncertainty import COVERAGE_FACTOR, LACK_OF_FIT

# A place is missed if so many of its nearest values lie beyond their own U95, on one side.
_NEAREST, _LEAST_MISSED = 5, 3
# As a share of the data's span. Another laboratory that is met within this distance shows that the fit is right.
_NEAR = 0.1
# In MPa. Distances are measured in ln(p + this), as a liquid changes fastest at low pressures.
_P_SHIFT = 10.0
# A relative residual that is larger belongs to a mistyped value, or to a state at which the fit has no value.
_MISTYPED = 0.2
# The median of |a - (b + c)/2| for normal errors of unit variance, and a distance beyond any within the data.
_MEDIAN_DIFFERENCE, _FAR = 0.826, 100.0


class MissedPlace(NamedTuple):
    """The values at the positions `points` of `data` say that the truth may lie the relative `miss` above the fit.

    If `is_withheld`, it is the trend of the other values that says so. `change` is that of the coefficients by one
    standard deviation.
    """

    data: Observations
    points: Array
    miss: float
    is_withheld: bool
    change: Array


def missed_places(
    local: Linearised,
    agreements: Sequence[Agreement],
    factors: Mapping[str, Array],
    is_even: bool = False,
    forgiven: Mapping[str, float] = {},
) -> list[MissedPlace]:
    """The places that the covariance `factors` do not cover. The `agreements` belong to the first blocks of `local`.

    If `is_even`, a miss moves all the values of its property alike. That is for a function that reaches far beyond its
    values, where a bend that meets only a few of them would grow without limit. For a property that is
    `forgiven`, a laboratory's fitted effects are no miss up to that relative size, as a better reference shows them.
    """
    places: list[MissedPlace] = []
    for agreement, block in zip(agreements, local.blocks, strict=False):
        data, jacobian = agreement.data, np.nan_to_num(block.jacobian)
        for points in _doubted(agreement):
            miss = float(np.median((agreement.residual - data.doubt)[points]))
            places.append(MissedPlace(data, points, miss, True, _change(local, jacobian[points], miss)))

        misses = _misses(agreement, forgiven.get(data.column, 0))
        if np.sum(np.abs(misses) > COVERAGE_FACTOR * data.u) < _LEAST_MISSED:
            continue
        # A miss of less than one standard deviation of the fit would add little.
        of_fit = np.sum((jacobian @ np.vstack(list(factors.values())).T) ** 2, axis=1)
        misses = np.where(misses**2 > of_fit, misses, 0)
        positions = _positions(data)
        variance = _variance_of_values(agreement, positions) + sum((jacobian @ place.change) ** 2 for place in places)
        is_counted = ~agreement.is_of_wrong_laboratory
        for centre in np.argsort(-np.abs(misses), kind="stable"):
            if misses[centre] ** 2 <= COVERAGE_FACTOR**2 * variance[centre]:
                continue
            is_missed = np.sign(misses[centre]) * misses > COVERAGE_FACTOR * np.sqrt(variance)
            distances = np.where(is_counted, np.linalg.norm(positions - positions[centre], axis=1), np.inf)
            if len(points := _missed_neighbours(data, distances, is_missed)):
                miss = float(np.median(misses[points]))
                moved = jacobian if is_even else jacobian[points]
                places.append(MissedPlace(data, points, miss, False, _change(local, moved, miss)))
                variance += (jacobian @ places[-1].change) ** 2
    return places


def covering(places: Sequence[MissedPlace]) -> dict[str, Array]:
    """The covariance factors that the places add, by cause."""
    return {LACK_OF_FIT: np.array([place.change for place in places])} if places else {}


def _change(local: Linearised, jacobian: Array, miss: float) -> Array:
    """The most likely change of the coefficients that moves the mean of some values by one standard deviation."""
    effects = jacobian.mean(axis=0) @ local.spread
    return np.asarray(local.spread @ effects / max(effects @ effects, 1e-300) * miss / np.sqrt(2))


def _doubted(agreement: Agreement) -> Iterator[Array]:
    """The positions of each group of values that a test has found off the trend, and that are still fitted."""
    doubt = agreement.data.doubt * agreement.kept
    return (np.flatnonzero(doubt == gap) for gap in np.unique(doubt) if gap)


def _misses(agreement: Agreement, forgiven: float) -> Array:
    """The residuals, less the part of each that other laboratories show to be its own laboratory's offset."""
    laboratories = agreement.data.laboratories
    residual = np.where(np.abs(agreement.residual) < _MISTYPED, agreement.residual, 0)
    if forgiven:
        weights = agreement.errors.weights
        effects = weights.errors_of(weights.named(weights.split(residual)).effects)[:, 0]
        residual = residual - np.clip(effects, -forgiven, forgiven)
    offsets = laboratories.median(residual)[laboratories.of] * (len(laboratories) > 1)
    misses = np.clip(residual - offsets, np.minimum(residual, 0), np.maximum(residual, 0))
    return np.where(agreement.is_of_wrong_laboratory, 0, misses)


def _variance_of_values(agreement: Agreement, positions: Array) -> Array:
    """The relative variance of each value: its stated uncertainty or its noise, and the error of its sample.

    The fit's own estimate of the scatter includes any lack of fit. So the noise is taken from the differences between
    each residual and the mean of its laboratory's two nearest.
    """
    data, weights = agreement.data, agreement.errors.weights
    apart = np.column_stack([positions, _FAR * data.laboratories.of])
    neighbours = KDTree(apart).query(apart, k=[2, 3])[1]
    differences = np.abs(agreement.residual - agreement.residual[neighbours].mean(axis=1))
    noise = data.laboratories.median(differences)[data.laboratories.of] / _MEDIAN_DIFFERENCE
    of_sample = weights.run_sd[data.runs.of] * (data.states.z is not None)
    return np.asarray(np.maximum(data.u, np.minimum(noise, weights.scatter)) ** 2 + of_sample**2)


def _positions(data: Observations) -> Array:
    """The states, with each variable scaled to a span of 1. Readings on one isotherm or isobar stay together."""
    T, p, z = data.states
    positions = np.column_stack([np.log(T), np.log(p + _P_SHIFT), *([] if z is None else [z])])
    return np.asarray(positions / np.maximum(np.ptp(positions, axis=0), 0.05))


def _missed_neighbours(data: Observations, distances: Array, is_missed: Array) -> Array:
    """The positions of the nearest values that are missed; or none, if they are few or another laboratory is met."""
    nearest = np.argsort(distances, kind="stable")[:_NEAREST]
    missed = nearest[is_missed[nearest]]
    is_near = distances <= max(_NEAR, distances[nearest[-1]])
    laboratory = data.laboratories.of
    is_supported = set(laboratory[is_near]) != set(laboratory[is_near & is_missed])
    return missed[:0] if is_supported or len(missed) < _LEAST_MISSED else missed
