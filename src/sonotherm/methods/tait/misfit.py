"""What the Tait equation cannot follow: measured against a parent surface, or estimated from the residuals."""

from dataclasses import replace

import numpy as np
from numpy.polynomial.chebyshev import chebvander2d

from sonotherm.fitting.choice_of_form import Fit
from sonotherm.fitting.error_model import PRIOR_FREEDOM, pooled
from sonotherm.fitting.linearised import Linearised, Prior
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.misfit import Misfit, scaled_log_p
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import principal_directions

_P_SHIFT = 50.0
_KNOWN_DEGREES, _UNKNOWN_DEGREES = (7, 6), (6, 4)
# From the second order on, the term of order i in T and j in p is expected at 0.01 (span/800 K)^i (3 x compression)^j.
# That is the order of what the equation misses reference equations of state by.
_EXPECTED, _SPAN_K, _PER_COMPRESSION, _LOWEST_ORDER = 0.01, 800.0, 3.0, 2
# Toward the critical point a liquid changes faster than that, as the rise of ln(kappa_T) with T shows.
_SPAN_OF_LOG_KAPPA = 5.0
_LARGEST_RATIO = 0.6
_NEGLIGIBLE = 0.03
_DISPENSABLE_VARIANCE = 0.05


def known_misfit(
    model: Model, limits: Range, states: States, density: Array, degrees: tuple[int, int] = _KNOWN_DEGREES
) -> Misfit:
    """The gap to smooth densities that cover the range, as a series with these `degrees` in T and p."""
    scales = _scales(limits)
    gap = np.log(density / model.column(col.DENSITY, states))
    table = np.linalg.lstsq(_terms(scales, states, degrees), gap, rcond=1e-5)[0]
    return Misfit(scales, _rounded(table).reshape(1, degrees[0] + 1, -1), np.zeros((1, len(model.vector))))


def with_unfollowed(misfit: Misfit, states: States, errors: Array, total: Array) -> Misfit:
    """The `misfit` with those errors of a parent set that the equation cannot follow, such as a local one.

    `errors` are relative, with a row for each. They are kept as far as they count beside the variance `total`.
    """
    degrees = misfit.tables.shape[1] - 1, misfit.tables.shape[2] - 1
    directions = principal_directions(errors / np.sqrt(total), _DISPENSABLE_VARIANCE)
    tables = np.linalg.lstsq(_terms(misfit.scales, states, degrees), (directions @ errors).T, rcond=1e-5)[0]
    tables = np.vstack([misfit.tables, _rounded(tables.T.reshape(-1, *misfit.tables.shape[1:]))])
    return Misfit(misfit.scales, tables, np.zeros((len(tables), misfit.steps.shape[1])))


def estimated_misfit(fit: Fit, limits: Range) -> Misfit:
    """The misfit of a Tait equation to measured densities.

    Further terms are fitted beside the equation's own, and their size is estimated like any other variance.
    """
    scales = _scales(limits)
    (block,) = fit.local.blocks
    probes = sample(limits, 9, 7)
    kappa = fit.model.column(col.KAPPA_T, probes)
    compression = kappa.mean() * np.ptp(limits.p_MPa)
    softening = np.ptp(np.log(kappa[: len(np.unique(probes.T))]))
    by_T = min(max(np.ptp(limits.T_K) / _SPAN_K, softening / _SPAN_OF_LOG_KAPPA), _LARGEST_RATIO)
    by_p = min(_PER_COMPRESSION * compression, _LARGEST_RATIO)
    i, j = np.indices([degree + 1 for degree in _UNKNOWN_DEGREES]).reshape(2, -1)
    sizes = np.diag(_EXPECTED * by_T**i * by_p**j)[i + j >= _LOWEST_ORDER]
    terms = _terms(scales, fit.agreement.data.states, _UNKNOWN_DEGREES) @ sizes.T * fit.agreement.kept[:, None]
    wider = replace(block, jacobian=np.hstack([block.jacobian, terms]))
    count = len(sizes)
    variance = 1.0
    form_prior = fit.form.prior(fit.model, fit.agreement.errors.weights)
    for _ in range(8):
        rows = np.zeros((len(form_prior.residual) + count, fit.form.size + count))
        rows[:-count, :-count], rows[-count:, -count:] = form_prior.jacobian, np.eye(count) / np.sqrt(variance)
        local = Linearised([wider], Prior(np.r_[form_prior.residual, np.zeros(count)], rows))
        mean, spread = local.step[-count:], local.spread[-count:]
        variance = float(pooled(1.0, PRIOR_FREEDOM, mean @ mean, count - np.sum(spread**2) / variance))

    amounts = np.vstack([mean, spread.T])
    steps = -(amounts @ fit.local.response(block, terms).T) @ np.eye(len(fit.model.vector))[fit.form.free]
    return _principal(Misfit(scales, (amounts @ sizes).reshape(len(amounts), max(i) + 1, -1), steps), fit.model, probes)


def _principal(misfit: Misfit, model: Model, probes: States) -> Misfit:
    """The few combinations of the errors that carry their effect."""
    changes = misfit.deviations(model, probes)
    effects = np.hstack(
        [changes[name] / np.linalg.norm(changes[name]) for name in (col.DENSITY, col.ALPHA, col.KAPPA_T)]
    )
    rotation, size, _ = np.linalg.svd(effects, full_matrices=False)
    kept = rotation.T[size > _NEGLIGIBLE * size[0]]
    return Misfit(misfit.scales, _rounded(np.tensordot(kept, misfit.tables, axes=1)), kept @ misfit.steps)


def _scales(limits: Range) -> Values:
    return scaling("T", *limits.T_K) | scaling("q", *np.log(np.add(limits.p_MPa, _P_SHIFT))) | {"p_shift": _P_SHIFT}


def _terms(scales: Values, states: States, degrees: tuple[int, int]) -> Array:
    return chebvander2d(scaled_T(scales, states.T), scaled_log_p(scales, states.p), degrees)


def _rounded(tables: Array) -> Array:
    """To keep a set's file short."""
    return tables.round(5 - int(np.log10(max(np.abs(tables).max(), 1e-30))))
