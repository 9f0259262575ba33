"""The one fitting loop: rank the forms, estimate the errors, and repeat until neither changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError
from sonotherm.fitting import outliers
from sonotherm.fitting.error_model import ErrorModel
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Linearised, Posterior
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.selection import Trial, alternatives, full_score, rank
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States
from sonotherm.models.uncertainty import FORM, Uncertainty, condensed

_MOST_ROUNDS = 3
_MOST_UPDATES = 18
_UPDATES_FROM_MEDIANS = 3
# If the choice of points does not settle, it is held for this many last updates, so that the variances suit it.
FINAL_UPDATES = 4
# Of the logarithm of a variance, from one update to the next.
_SETTLED = 0.05
_POINTS_PER_STIFF_COEFFICIENT = 5


@dataclass(frozen=True, eq=False)
class Agreement:
    """How one property's data agree with a fit. `residual` is ln(measured/calculated), for every point."""

    errors: ErrorModel
    residual: Array

    @property
    def is_of_wrong_laboratory(self) -> Array:
        return (np.bincount(self.data.laboratories.of, self.kept) == 0)[self.data.laboratories.of]

    @property
    def data(self) -> Observations:
        return self.errors.data

    @property
    def kept(self) -> Array:
        return self.errors.kept


@dataclass(frozen=True, eq=False)
class Fit:
    """`local` is linearised about `model`. The first of the `trials` is the chosen one."""

    model: Model
    agreement: Agreement
    local: Linearised
    trials: list[Trial]
    alternatives: list[Trial]
    uncertainty: Uncertainty
    warnings: tuple[str, ...]

    @property
    def form(self) -> Form:
        return self.trials[0].form


def fit_best(forms: Sequence[Form], data: Observations, probes: States, settings: MethodSettings) -> Fit:
    """`probes` are states spread over the range in which the result will be used."""
    first = _stiff_start(forms, ErrorModel.before_fitting(data, settings.uncertainty.drift), probes)
    slopes = state_errors(data, lambda states: first.form.predict(first.model, states))
    errors = ErrorModel.before_fitting(data, settings.uncertainty.drift, slopes)
    errors = settled(first.form, first.model, errors, settings.outliers.enabled, is_first=True)
    trials, errors = _alternate(forms, errors, probes, settings.outliers.enabled)
    if errors.has_large_runs:
        # Large offsets of runs can hide a form that is too stiff, so the search is made from the other side too.
        other = _alternate(forms, errors.with_small_runs(), probes, settings.outliers.enabled)
        trials, errors = min((trials, errors), other, key=lambda found: full_score(found[0][0], found[1].weights))

    form, weights = trials[0].form, errors.weights
    solution = form.refine(trials[0].model, weights)
    model = solution.model
    if fault := form.fault(model, probes):
        raise FitError(f"{form.label}: {fault}")
    trials[0] = replace(trials[0], model=model)
    local, others = form.linearise(model, weights), alternatives(trials, weights)
    uncertainty = Uncertainty(
        covariance_factors(local, [errors], form.free, len(model.vector)),
        tuple(trial.model for trial in others),
        rival_weights=tuple(others.values()),
    )
    agreement = Agreement(errors, local.blocks[0].residual)
    return Fit(model, agreement, local, trials, list(others), uncertainty, solution.warnings)


def reestimated(errors: ErrorModel, found: Posterior, trim: bool, from_medians: bool) -> ErrorModel:
    """The next variances, and if `trim` the next choice of points."""
    choose = outliers.unsuspected if from_medians else outliers.retained
    return replace(errors.updated(found), kept=choose(errors, found) if trim else errors.kept)


def covariance_factors(local: Linearised, errors: Sequence[ErrorModel], free: Array, size: int) -> dict[str, Array]:
    """For each cause, rows F such that F.T @ F is its part of the covariance of all `size` coefficients."""
    rows = {
        own.data.column: own.widening[:, None] * local.sensitivity(block)
        for own, block in zip(errors, local.blocks, strict=True)
    }
    if local.prior and len(local.prior.residual):
        rows[FORM] = local.prior.jacobian @ local.spread @ local.spread.T
    return {cause: condensed(found) @ np.eye(size)[free] for cause, found in rows.items()}


def state_errors(data: Observations, predict: Callable[[States], Array]) -> tuple[Array, ...]:
    """Relative errors of the values that the stated uncertainties of T and of p amount to."""
    if not (data.u_T.any() or data.u_p.any()):
        return ()
    (T, p, z), step = data.states, 1e-3
    here, warmer, higher = (predict(states) for states in (data.states, States(T + step, p, z), States(T, p + step, z)))
    return np.nan_to_num(warmer / here - 1) / step * data.u_T, np.nan_to_num(higher / here - 1) / step * data.u_p


def _alternate(forms: Sequence[Form], errors: ErrorModel, probes: States, trim: bool) -> tuple[list[Trial], ErrorModel]:
    trials = rank(forms, errors.weights, probes)
    for _ in range(_MOST_ROUNDS):
        form, before = trials[0].form, errors
        errors = settled(form, trials[0].model, errors, trim)
        trials = rank(forms, errors.weights, probes)
        if trials[0].form is form and (errors.kept == before.kept).all():
            break
    return trials, errors if trials[0].form is form else settled(trials[0].form, trials[0].model, errors, trim)


def _stiff_start(forms: Sequence[Form], errors: ErrorModel, probes: States) -> Trial:
    """Outliers are first sought with a form that has too few coefficients to pass through them."""
    most = max(len(errors.kept) / _POINTS_PER_STIFF_COEFFICIENT, min(3, len(errors.kept) - 2))
    try:
        return rank([form for form in forms if form.size <= most] or forms, errors.weights, probes)[0]
    except FitError:
        return rank(forms, errors.weights, probes)[0]


def settled(form: Form, model: Model, errors: ErrorModel, trim: bool, is_first: bool = False) -> ErrorModel:
    (block,) = form.linearise(model, errors.weights).blocks
    for update in range(_MOST_UPDATES):
        block, before = replace(block, weights=errors.weights), errors
        found = Linearised([block], form.prior(model, errors.weights)).posterior(block)
        from_medians = is_first and update < _UPDATES_FROM_MEDIANS
        errors = reestimated(errors, found, trim and update < _MOST_UPDATES - FINAL_UPDATES, from_medians)
        if not from_medians and errors.distance(before) < _SETTLED and (errors.kept == before.kept).all():
            break
    return errors
