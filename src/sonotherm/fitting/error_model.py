"""How large each source's errors are, and what they do to the coefficients."""

import numpy as np
from scipy.special import stdtrit

from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Linearised
from sonotherm.fitting.observations import Observations, Weights
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States
from sonotherm.models.uncertainty import COVERAGE_FACTOR, condensed

# Scatter as a share of the stated uncertainty: before any residual is known, and at the least. Among
# several sources the floor is higher, so that a smoothed table cannot dictate the shape.
_ASSUMED_SCATTER = 0.5
_LEAST_SCATTER, _LEAST_SCATTER_AMONG_SEVERAL = 1e-4, 0.03
_BORROWED_FREEDOM = 2.0
_LUCKY_FREEDOM = 3.5
_DRIFT_SPAN = 100.0


def stated_weights(data: Observations) -> Weights:
    return Weights(data, _ASSUMED_SCATTER * data.u, _stated_offset(data))


def reweighted(weights: Weights, kept: Array, form: Form, model: Model) -> Weights:
    """Estimate each source's scatter from its residuals, and widen an offset that they contradict."""
    data = weights.data
    claimed = claimed_offset(data, form, model)
    weights = Weights(data, weights.scatter, np.maximum(claimed, weights.offset))
    first = form.linearise(model, weights.take(kept))
    several = len(data.starts) > 1

    def source_sum(of_kept: Array) -> Array:
        values = np.zeros(len(kept))
        values[kept] = of_kept
        return data.source_sum(values)

    for _ in range(12 if several else 1):
        fit = Linearised(weights.take(kept), first.residual, first.jacobian)
        squares = (fit.scaled_residual * fit.weights.scatter / fit.weights.data.u) ** 2
        total, freedom = source_sum(squares), source_sum(fit.freedom)
        # A source with few points borrows from what is typical of the others.
        telling = data.starts[freedom[data.starts] > 0.9]
        typical = np.median(total[telling] / freedom[telling]) if len(telling) else _ASSUMED_SCATTER**2
        own = (total + _BORROWED_FREEDOM * typical) / (freedom + _BORROWED_FREEDOM)
        share = np.maximum(np.sqrt(own), _LEAST_SCATTER_AMONG_SEVERAL if several else _LEAST_SCATTER)
        # The most likely offset of each source. Up to twice its claim, the claim stands.
        offset = weights.offset**2 * source_sum(fit.scaled_residual / fit.weights.scatter)
        squared = (offset / claimed) ** 2
        if len(data.starts) == 2:
            # Nothing says which of two is wrong, so both are widened alike.
            squared = squared[data.starts].sum()
        weights = Weights(data, share * data.u, claimed * np.sqrt(np.maximum(squared - 3, 1)))
    return weights


def claimed_offset(data: Observations, form: Form, model: Model) -> Array:
    """The stated uncertainty of each row's source, with those of T and p folded in."""
    by_T, by_p = _state_errors(data, form, model)
    return np.sqrt(_stated_offset(data) ** 2 + data.source_mean(by_T**2 + by_p**2))


def covariance_factor(fit: Linearised, form: Form, model: Model, drift: float) -> Array:
    """Rows F such that F.T @ F is the covariance of all the model's coefficients."""
    data = fit.weights.data
    by_T, by_p = _state_errors(data, form, model)
    offset = np.sqrt(np.maximum(fit.weights.offset**2 - data.source_mean(by_T**2 + by_p**2), 0))
    drifts = [drift * offset * (v - data.source_mean(v)) / _DRIFT_SPAN for v in data.states[:2]]
    membership = np.repeat(np.eye(len(data.starts)), data.counts, axis=0)
    shared = [fit.step(membership * shape[:, None]).T for shape in (offset, by_T, by_p, *drifts) if shape.any()]
    # Scatter that is estimated from few residuals is itself uncertain.
    freedom = max(fit.freedom.sum(), 1)
    student = stdtrit(max(freedom, 2), 0.975) / COVERAGE_FACTOR
    # With one or two points to spare, residuals are often small by luck, and the chosen form is the lucky one.
    if freedom < _LUCKY_FREEDOM:
        student *= max(_ASSUMED_SCATTER / 2 / freedom**2 / np.median(fit.weights.scatter / data.u), 1)
    free = condensed(np.vstack([*shared, student * fit.scatter_factor()]))
    factor = np.zeros((len(free), len(model.vector)))
    factor[:, form.free] = free
    return factor


def _stated_offset(data: Observations) -> Array:
    return np.sqrt(data.source_mean(data.u**2))


def _state_errors(data: Observations, form: Form, model: Model) -> tuple[Array, Array]:
    """Relative errors of the values that the stated uncertainties of T and of p amount to."""
    if not (data.u_T.any() or data.u_p.any()):
        return data.u_T, data.u_p
    (T, p, z), step = data.states, 1e-3
    here = form.predict(model, data.states)
    warmer, higher = form.predict(model, States(T + step, p, z)), form.predict(model, States(T, p + step, z))
    return (warmer / here - 1) / step * data.u_T, (higher / here - 1) / step * data.u_p
