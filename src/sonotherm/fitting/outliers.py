"""Which points, and which whole laboratories, lie too far from the rest to be the same measurement.

A point is always tested against a fit without it, so one at a corner cannot hide by pulling the fit toward itself.
"""

import numpy as np
from scipy.special import stdtrit

from sonotherm.fitting.error_model import TAIL_FREEDOM, ErrorModel, pooled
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


def wrong_laboratories(errors: ErrorModel, found: Posterior) -> Array:
    """Those whose median point lies beyond the tail of Student's t for the usual effects."""
    laboratories, limit = errors.data.laboratories, -stdtrit(TAIL_FREEDOM, _FALSE_ALARM / 2)
    variance = (errors.shapes**2 * errors.usual[laboratories.of]).sum(axis=1)
    # The model's own variance is costly, and can only clear a point.
    far = found.residual**2 > limit**2 * variance
    if len(laboratories) < _MAJORITY or not far.any():
        return np.zeros(len(laboratories), bool)
    rows = (laboratories.sum(far) > 0)[laboratories.of]
    variance[rows] += found.model_variance(rows)
    return np.asarray(np.abs(laboratories.median(found.residual / np.sqrt(variance))) > limit)


def unsuspected(errors: ErrorModel, found: Posterior) -> Array:
    """A first choice of points. It uses medians, so that several bad points cannot hide one another."""
    (miss, deviation), laboratories = _left_out(errors, found), errors.data.laboratories
    is_usual = deviation <= _SUSPECT * laboratories.median(deviation)[laboratories.of]
    is_usual |= (miss <= errors.data.u) | (laboratories.counts < _ENOUGH_FOR_A_MEDIAN)[laboratories.of]
    # A far laboratory would likewise hide in the dark spread that it causes itself.
    offsets = laboratories.median(found.residual)
    gaps = np.abs(offsets - np.median(offsets))
    is_far = gaps > _SUSPECT * np.maximum(np.median(gaps), errors.data.claim)
    return is_usual & ~(is_far & (len(laboratories) > _MAJORITY))[laboratories.of]


def retained(errors: ErrorModel, found: Posterior) -> Array:
    """The points to keep next. Only a laboratory's worst go at once, as they may have bent the fit at the others."""
    data, kept, of = errors.data, errors.kept, errors.data.laboratories.of
    miss, deviation = _left_out(errors, found)
    squares, freedom, typical, borrowed = (values[of] for values in errors.scatter_sums(found))
    relative = (deviation / errors.relative_u) ** 2
    freedom = np.maximum(freedom - kept, 0)
    others = pooled(typical, borrowed, np.maximum(squares - kept * relative, 0), freedom)
    counts, freedom, excess = data.laboratories.counts[of], freedom + borrowed, np.zeros(len(kept))
    # However smooth the others are, a point within its own uncertainty of them is no outlier.
    tested = (miss > data.u) & (counts >= _MAJORITY) & (freedom > _LEAST_FREEDOM)
    critical = stdtrit(freedom[tested], _FALSE_ALARM / 2 / counts[tested])
    excess[tested] = relative[tested] / np.maximum(others[tested], 1e-30) / critical**2
    worst = np.maximum.reduceat(excess * kept, data.laboratories.starts)[of]
    passed = np.where(kept, (excess <= 1) | (excess < _CLEARLY_LESS * worst), excess < _CLEARLY_LESS)
    return passed & ~wrong_laboratories(errors, found)[of]


def _left_out(errors: ErrorModel, found: Posterior) -> tuple[Array, Array]:
    """Each point's distance from a fit without it; and that, scaled to have the standard deviation of the scatter."""
    leverage = found.variance.points / errors.weights.scatter**2
    free = np.maximum(1 - leverage, 1e-6)
    miss = np.abs(found.mean.points) / np.where(errors.kept, free, 1)
    return miss, miss * np.sqrt(np.where(errors.kept, free, 1 / (1 + leverage)))
