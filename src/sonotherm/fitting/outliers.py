"""Which points, and which whole laboratories, lie too far from the rest to be the same measurement.

A point is always tested against a fit without it, so one at a corner cannot hide by pulling the fit toward itself.
"""

import numpy as np
from scipy.special import stdtrit

from sonotherm.fitting.error_model import TAIL_FREEDOM, Choice, ErrorModel, pooled
from sonotherm.fitting.linearised import Posterior
from sonotherm.models.arrays import Array

# The chance that a sound laboratory loses a point, or is left out.
_FALSE_ALARM = 0.002
# It takes this many to tell which one is wrong.
_MAJORITY = 3
_LEAST_FREEDOM = 1.5
# Without this margin, a point at the limit would go and come back for ever.
_CLEARLY_LESS = 0.8
# At the start, a point is put aside if its residual is this many times its laboratory's median one.
_SUSPECT = 7.0
_ENOUGH_FOR_A_MEDIAN = 8
# The tail of Student's t for a laboratory's effects, in standard deviations.
_FAR_LABORATORY = float(-stdtrit(TAIL_FREEDOM, _FALSE_ALARM / 2))


def unsuspected(errors: ErrorModel, posterior: Posterior) -> Choice:
    """A first choice of points. It uses medians, so that several bad points cannot hide one another."""
    data = errors.data
    laboratories = errors.data.laboratories
    miss, deviation = _left_out(errors, posterior)
    is_tested = (miss > errors.tolerated) & (laboratories.counts >= _ENOUGH_FOR_A_MEDIAN)[laboratories.of]
    test = is_tested * deviation / np.maximum(laboratories.median(deviation)[laboratories.of], 1e-300)
    # A far laboratory would likewise hide in the dark spread that it causes itself.
    if len(laboratories) > _MAJORITY:
        offsets = laboratories.median(posterior.residual)
        gaps = np.abs(offsets - np.median(offsets))
        test = np.maximum(test, (gaps / np.maximum(np.median(gaps), data.claim))[laboratories.of])
    return Choice(test <= _SUSPECT, test, np.full(len(test), _SUSPECT))


def retained(errors: ErrorModel, posterior: Posterior) -> Choice:
    """The points to keep next. Only a laboratory's worst go at once, as they may have bent the fit at the others."""
    kept = errors.kept
    laboratories = errors.data.laboratories
    test, limit = _students_t(errors, posterior)
    limit = np.where(kept, limit, np.sqrt(_CLEARLY_LESS) * limit)
    excess = (test / limit) ** 2
    worst = np.maximum.reduceat(excess * kept, laboratories.starts)[laboratories.of]
    passed = (excess <= 1) | (kept & (excess < _CLEARLY_LESS * worst))

    distance = _distance_of_laboratories(errors, posterior)[laboratories.of]
    is_far = distance > _FAR_LABORATORY
    return Choice(passed & ~is_far, np.where(is_far, distance, test), np.where(is_far, _FAR_LABORATORY, limit))


def _students_t(errors: ErrorModel, posterior: Posterior) -> tuple[Array, Array]:
    """Each point's deviation over the scatter of its laboratory's other points, and the limit for that."""
    data = errors.data
    kept = errors.kept
    laboratory = errors.data.laboratories.of
    miss, deviation = _left_out(errors, posterior)
    squares, freedom, typical, borrowed = (values[laboratory] for values in errors.scatter_sums(posterior))
    squared = (deviation / errors.relative_u) ** 2
    freedom = np.maximum(freedom - kept, 0)
    of_others = pooled(typical, borrowed, np.maximum(squares - kept * squared, 0), freedom)
    freedom = freedom + borrowed
    counts = data.laboratories.counts[laboratory]
    tested = (miss > errors.tolerated) & (counts >= _MAJORITY) & (freedom > _LEAST_FREEDOM)
    limit = np.full(len(kept), np.inf)
    limit[tested] = -stdtrit(freedom[tested], _FALSE_ALARM / 2 / counts[tested])
    return np.where(tested, np.sqrt(squared / np.maximum(of_others, 1e-30)), 0), limit


def _distance_of_laboratories(errors: ErrorModel, posterior: Posterior) -> Array:
    """Of each one's median point from the fit, in standard deviations of the usual effects."""
    laboratories = errors.data.laboratories
    variance = (errors.shapes**2 * errors.usual[laboratories.of]).sum(axis=1)
    # The model's own variance is costly, and can only clear a point.
    is_far = posterior.residual**2 > _FAR_LABORATORY**2 * variance
    if len(laboratories) < _MAJORITY or not is_far.any():
        return np.zeros(len(laboratories))
    rows = (laboratories.sum(is_far) > 0)[laboratories.of]
    variance[rows] += posterior.model_variance(rows)
    return np.asarray(np.abs(laboratories.median(posterior.residual / np.sqrt(variance))))


def _left_out(errors: ErrorModel, posterior: Posterior) -> tuple[Array, Array]:
    """Each point's distance from a fit without it; and that, scaled to have the standard deviation of the scatter."""
    leverage = posterior.variance.points / errors.weights.scatter**2
    free = np.maximum(1 - leverage, 1e-6)
    miss = np.abs(posterior.mean.points) / np.where(errors.kept, free, 1)
    return miss, miss * np.sqrt(np.where(errors.kept, free, 1 / (1 + leverage)))
