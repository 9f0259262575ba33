"""Finding outliers by trimming, after Rosner's generalised extreme studentised deviate test.

The worst points are taken out one after another, whether or not each looks significant, and the fit is
repeated without them. Several bad points therefore cannot hide one another, and a bad point at a corner
cannot hide by pulling the fit toward itself.
"""

import numpy as np
from scipy.special import stdtrit

from sonotherm.fitting.linearised import Linearised
from sonotherm.models.arrays import Array

# The chance that a set of clean, normally scattered points loses any.
_FALSE_ALARM = 0.002
_MOST_TRIMMED = 0.15
# A point within twice its uncertainty of the others is never an outlier, however smooth they are. Above
# the cap, once its uncertainty is enough, lest a generous statement shelter a typing error.
_TOLERATED, _TOLERATED_CAP = 2.0, 0.004
_BORROWED_FREEDOM = 2.0


def find_outliers(fit: Linearised) -> Array:
    """A mask of the points of `fit` that are outliers."""
    count = len(fit.residual)
    kept, outliers = np.ones(count, dtype=bool), np.zeros(count, dtype=bool)
    batch, local = 1 + count // 400, fit
    data = fit.weights.data
    while local.freedom.sum() > 2.5:
        # A source that is poor throughout is weighed down, not whittled down.
        excess = _excess(local, count) * (data.source_mean(1.0 * ~kept) < _MOST_TRIMMED)[kept]
        worst = np.argsort(-excess, kind="stable")[:batch]
        worst = worst[excess[worst] > 0]
        if not len(worst):
            break
        rows = np.flatnonzero(kept)[worst]
        significant = rows[excess[worst] > 1]
        outliers |= ~kept & np.isin(data.source, data.source[significant])
        outliers[significant] = True
        kept[rows] = False
        local = Linearised(fit.weights.take(kept), fit.residual[kept], fit.jacobian[kept])
    return _confirmed(fit, outliers)


def _excess(fit: Linearised, count: int) -> Array:
    """Each point's studentised residual over the critical value; zero where the point is tolerated."""
    data = fit.weights.data
    squares = fit.scaled_residual**2
    deviate = np.abs(fit.scaled_residual) / np.sqrt(fit.freedom)
    pooled = np.maximum(squares.sum() - deviate**2, 0) / max(fit.freedom.sum() - 1, 1e-9)
    borrowed = _BORROWED_FREEDOM if len(data.starts) > 1 else 0.0
    freedom = np.maximum(data.source_sum(fit.freedom) - 1, 1e-9) + borrowed
    variance = (np.maximum(data.source_sum(squares) - deviate**2, 0) + borrowed * pooled) / freedom
    critical = -stdtrit(np.maximum(freedom[data.starts], 1), _FALSE_ALARM / (2 * count))
    excess = deviate / np.sqrt(np.maximum(variance, 1e-30)) / np.repeat(critical, data.counts)
    suspect = deviate * fit.weights.scatter > np.clip(_TOLERATED_CAP, data.u, _TOLERATED * data.u)
    return np.where(suspect & (fit.freedom > 1e-6), excess, 0)


def _confirmed(fit: Linearised, outliers: Array) -> Array:
    """Put back any good point that was trimmed only because a bad neighbour had bent the fit."""
    confirmed = outliers.copy()
    for row in np.flatnonzero(outliers) if 1 < outliers.sum() <= 200 else ():
        rows = ~outliers
        rows[row] = True
        local = Linearised(fit.weights.take(rows), fit.residual[rows], fit.jacobian[rows])
        confirmed[row] = _excess(local, len(rows))[rows[:row].sum()] > 0.75
    return confirmed
