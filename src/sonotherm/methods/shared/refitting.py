"""Fitting one equation to the values of another, and carrying the uncertainty across."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.descent import descend
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Block, Linearised, Prior
from sonotherm.fitting.solver import Minimum, least_squares
from sonotherm.fitting.weights import PlainWeights
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model, States
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty, condensed

_MOST_STEPS, _SETTLED = 20, 1e-4


Usual = Callable[[Model], Prior]


def fit_to_densities(
    form: Form, states: States, density: Array, weight: Array | float = 1.0, usual: Usual | None = None
) -> Minimum:
    """The form fitted to densities in kg/m3, by relative least squares.

    Smooth values have no scatter, so a `weight` only says what matters most.

    `usual` holds the coefficients that the values leave open.
    """
    nothing = Prior(np.zeros(0), np.zeros((0, form.size)))
    prior = usual or (lambda trial: nothing)
    solution = least_squares(
        form.model,
        form.free,
        lambda trial: np.append(weight * (form.predict(trial, states) / density - 1), -prior(trial).residual),
        lambda trial: np.vstack([form.gradient(trial, states) * (weight / density)[:, None], prior(trial).jacobian]),
        form.bounds,
    )
    if fault := form.fault(solution.model, states):
        raise FitError(
            f"The Tait equation could not be fitted ({fault}). It is not valid near the critical point: lower "
            "`integration.T_max_K` in the config, or change `tait.degree`."
        )
    return solution


class _Smooth(NamedTuple):
    """A form with the densities of another equation, as a problem for the descent."""

    form: Form
    states: States
    density: Array
    weights: PlainWeights
    usual: Usual | None

    def linearise(self, vector: Array) -> Linearised:
        model = self.form.model.with_vector(vector)
        jacobian = self.form.gradient(model, self.states) / self.density[:, None]
        residual = self._residual(vector)
        if not (np.isfinite(jacobian).all() and np.isfinite(residual).all()):
            raise FitError("it has no value at some of the states")
        return Linearised([Block(self.weights, residual, jacobian)], self.usual(model) if self.usual else None)

    def misfit(self, vector: Array) -> float:
        of_prior = self.usual(self.form.model.with_vector(vector)).residual if self.usual else np.zeros(0)
        return float(np.sum(np.append(self.weights.whiten(self._residual(vector)), of_prior) ** 2))

    def ends_of(self, vector: Array, local: Linearised, step: Array) -> Iterator[Array]:
        yield self.form.moved(self.form.model.with_vector(vector), step).vector

    def _residual(self, vector: Array) -> Array:
        return 1 - self.form.predict(self.form.model.with_vector(vector), self.states) / self.density


def roughly_fitted(form: Form, states: States, density: Array, weight: Array, usual: Usual | None = None) -> Model:
    """The model of `fit_to_densities` after a few Gauss-Newton steps, which is close enough to compare forms."""
    problem = _Smooth(form, states, density, PlainWeights(1 / weight), usual)
    try:
        return form.model.with_vector(descend(problem, form.model.vector, _MOST_STEPS, least_share=_SETTLED)[0])
    except FitError:
        return form.model


class Carried(NamedTuple):
    """The covariance `factors` of a model that follows the errors of another set's density.

    `unfollowed` is what is left of each error (down) at each state (across), in kg/m3. `variance` is that of the
    whole errors.
    """

    factors: dict[str, Array]
    unfollowed: Array
    variance: Array


def carried_over(
    source: CoefficientSet, model: Model, names: Iterable[str], states: States, weight: Array | float = 1.0
) -> Carried:
    """How the named coefficients of `model` follow the errors of `source`'s density."""
    assert source.uncertainty
    positions = model.positions(names)
    jacobian = model.jacobian(col.DENSITY, states, positions).T
    norms = np.linalg.norm(jacobian * weight, axis=1)
    factors = {}
    unfollowed = [np.zeros((1, len(states.T)))]
    variance = np.zeros(len(states.T))
    for cause, columns in source.uncertainty.deviations(source.model, States(states.T, states.p)).items():
        if (errors := columns.get(col.DENSITY)) is not None and errors.any():
            steps = np.linalg.lstsq((jacobian * weight).T / norms, (errors * weight).T, rcond=None)[0].T / norms
            rows = condensed(steps)
            factors[cause] = np.zeros((len(rows), len(model.vector)))
            factors[cause][:, positions] = rows
            unfollowed.append(errors - steps @ jacobian)
            variance += np.sum(errors**2, axis=0)
    return Carried(factors, np.vstack(unfollowed), variance)


def stacked(parts: Iterable[dict[str, Array]]) -> dict[str, Array]:
    """The factors of independent contributions, joined by cause."""
    rows: dict[str, list[Array]] = {}
    for part in parts:
        for cause, factor in part.items():
            rows.setdefault(cause, []).append(factor)
    return {cause: condensed(np.vstack(factors)) for cause, factors in rows.items()}


def lack_of_fit(fitted: Columns, reference: Columns) -> Uncertainty:
    """The root-mean-square gaps to the `reference`, as an uncertainty.

    That of alpha is absolute, because alpha can pass through zero.
    """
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
    return {cause: scale * sum(parts) / len(sources) for cause, parts in shares.items()}


def rms(values: Array) -> float:
    """The root mean square of the values."""
    return float(np.sqrt(np.mean(np.square(values))))
