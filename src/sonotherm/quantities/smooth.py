"""Fitting one equation to the values of another, and carrying the uncertainty across."""

from collections.abc import Iterable

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import FitError
from sonotherm.fitting.form import Form
from sonotherm.fitting.solver import Solution, least_squares
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model, States
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty, condensed

_MOST_STEPS, _SETTLED = 20, 1e-4


def fit_to_densities(form: Form, states: States, density: Array, weight: Array | float = 1.0) -> Solution:
    """Relative least squares. Smooth values have no scatter to weigh by, so a `weight` only says what matters most."""
    solution = least_squares(
        form.model,
        form.free,
        lambda trial: weight * (form.predict(trial, states) / density - 1),
        lambda trial: form.gradient(trial, states) * (weight / density)[:, None],
        form.bounds,
    )
    if fault := form.fault(solution.model, states):
        raise FitError(
            f"The Tait equation could not be fitted ({fault}). It is not valid near the critical point: lower "
            "`integration.T_max_K` in the config, or change `tait.degree`."
        )
    return solution


def roughly_fitted(form: Form, states: States, density: Array, weight: Array) -> Model:
    """The same by a few Gauss-Newton steps, which is close enough to compare forms."""

    def residual(model: Model) -> Array:
        return weight * (1 - form.predict(model, states) / density)

    model, misses = form.model, residual(form.model)
    for _ in range(_MOST_STEPS):
        jacobian = form.gradient(model, states) * (weight / density)[:, None]
        if not (np.isfinite(jacobian).all() and np.isfinite(misses).all()):
            break
        norms = np.linalg.norm(jacobian, axis=0)
        step, before = np.linalg.lstsq(jacobian / norms, misses)[0] / norms, rms(misses)
        for share in (1, 0.4, 0.1, 0.02):
            if rms(found := residual(trial := form.moved(model, share * step))) < before:
                model, misses = trial, found
                break
        if rms(misses) > (1 - _SETTLED) * before:
            break
    return model


def carried_over(
    source: CoefficientSet, model: Model, names: Iterable[str], states: States, weight: Array | float = 1.0
) -> dict[str, Array]:
    """Covariance factors of `model`, whose named coefficients follow the errors of `source`'s density."""
    assert source.uncertainty
    positions = model.positions(names)
    jacobian = model.jacobian(col.DENSITY, states, positions).T * weight
    norms = np.linalg.norm(jacobian, axis=1)
    factors = {}
    for cause, columns in source.uncertainty.deviations(source.model, States(states.T, states.p)).items():
        if col.DENSITY in columns and columns[col.DENSITY].any():
            steps = np.linalg.lstsq(jacobian.T / norms, (columns[col.DENSITY] * weight).T, rcond=None)[0]
            rows = condensed(steps.T / norms)
            factors[cause] = np.zeros((len(rows), len(model.vector)))
            factors[cause][:, positions] = rows
    return factors


def stacked(parts: Iterable[dict[str, Array]]) -> dict[str, Array]:
    """The factors of independent contributions, joined by cause."""
    rows: dict[str, list[Array]] = {}
    for part in parts:
        for cause, factor in part.items():
            rows.setdefault(cause, []).append(factor)
    return {cause: condensed(np.vstack(found)) for cause, found in rows.items()}


def lack_of_fit(fitted: Columns, reference: Columns) -> Uncertainty:
    """Root-mean-square gaps. That of alpha is absolute, because alpha can pass through zero."""
    relative = {name: rms(fitted[name] / reference[name] - 1) for name in (col.DENSITY, col.KAPPA_T)}
    return Uncertainty({}, relative=relative, absolute={col.ALPHA: rms(fitted[col.ALPHA] - reference[col.ALPHA])})


def compression_errors(sources: list[CoefficientSet], model: Model, names: list[str]) -> dict[str, Array]:
    """Factors that scale the Tait constants `names` by the mean relative error of the sources' compression.

    The sources may share an apparatus, so their errors are not allowed to average out.
    """
    shares: dict[str, list[float]] = {}
    for source in sources:
        assert source.uncertainty
        states = sample(source.range, 5, 4)
        kappa = source.model.column(col.KAPPA_T, states)
        for cause, variances in source.uncertainty.budget(source.model, states).items():
            if col.KAPPA_T in variances and cause != LACK_OF_FIT:
                shares.setdefault(cause, []).append(rms(np.sqrt(variances[col.KAPPA_T]) / kappa))
    scale = np.zeros((1, len(model.vector)))
    scale[0, model.positions(names)] = model.vector[model.positions(names)]
    return {cause: scale * sum(found) / len(sources) for cause, found in shares.items()}


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(np.square(values))))
