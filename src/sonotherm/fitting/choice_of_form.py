"""Fitting a compact equation: rank its forms, estimate the errors, and repeat until neither changes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError
from sonotherm.fitting.agreement import Agreement, covariance_factors
from sonotherm.fitting.error_model import Assumptions, ErrorModel
from sonotherm.fitting.form import Form
from sonotherm.fitting.lack_of_fit import MissedPlace, covering, missed_places
from sonotherm.fitting.linearised import Linearised
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.selection import Trial, alternatives, full_score, rank
from sonotherm.fitting.shapes import state_errors
from sonotherm.fitting.variances import Schedule, settle
from sonotherm.models.model import Model, States
from sonotherm.models.uncertainty import Uncertainty

_MOST_RANKINGS = 3
_FIRST_SCHEDULE = Schedule(most_rounds=18, rounds_from_medians=3, tolerance=0.05)
_LATER_SCHEDULE = _FIRST_SCHEDULE._replace(rounds_from_medians=0)
_POINTS_PER_STIFF_COEFFICIENT = 5


@dataclass(frozen=True, eq=False)
class Fit:
    """`local` is linearised about `model`. The first of the `trials` is the chosen one."""

    model: Model
    agreement: Agreement
    local: Linearised
    trials: list[Trial]
    alternatives: list[Trial]
    uncertainty: Uncertainty
    missed: list[MissedPlace]
    warnings: tuple[str, ...]

    @property
    def form(self) -> Form:
        """The chosen form."""
        return self.trials[0].form

    @property
    def agreements(self) -> list[Agreement]:
        """The one `agreement` as a list, as a fit of several properties has it."""
        return [self.agreement]


def fit_best(forms: Sequence[Form], data: Observations, probes: States, settings: MethodSettings) -> Fit:
    """The best of the forms. `probes` are states spread over the range in which the result will be used."""
    trim = settings.outliers.enabled
    assumed = Assumptions(settings.uncertainty.drift)
    stiff = _stiff_start(forms, ErrorModel.before_fitting(data, assumed), probes)
    of_states = state_errors(data, lambda states: stiff.form.predict(stiff.model, states))
    errors = ErrorModel.before_fitting(data, assumed._replace(of_states=of_states))
    errors = settled(stiff.form, stiff.model, errors, trim, is_first=True)
    trials, errors = _alternate(forms, errors, probes, trim)
    if errors.has_large_runs:
        # Large offsets of runs can hide a form that is too stiff, so the search is made from the other side too.
        other_trials, other_errors = _alternate(forms, errors.with_small_runs(), probes, trim)
        if full_score(other_trials[0], other_errors.weights) < full_score(trials[0], errors.weights):
            trials, errors = other_trials, other_errors

    form = trials[0].form
    weights = errors.weights
    solution = form.refine(trials[0].model, weights)
    model = solution.model
    if fault := form.fault(model, probes):
        raise FitError(f"{form.label}: {fault}")
    trials[0] = replace(trials[0], model=model)
    local = form.linearise(model, weights)
    rivals = alternatives(trials, weights)
    agreement = Agreement(errors, local.blocks[0].residual)
    factors = covariance_factors(local, [errors])
    missed = missed_places(local, [agreement], factors)
    placement = np.eye(len(model.vector))[form.free]
    uncertainty = Uncertainty(
        {cause: factor @ placement for cause, factor in (factors | covering(missed)).items()},
        tuple(trial.model for trial in rivals),
        rival_weights=tuple(rivals.values()),
    )
    return Fit(model, agreement, local, trials, list(rivals), uncertainty, missed, solution.warnings)


class _AboutOneModel:
    """While the errors settle, the form stays linearised about one model, which is near enough."""

    def __init__(self, form: Form, model: Model, errors: ErrorModel) -> None:
        self._form = form
        self._model = model
        (self._block,) = form.linearise(model, errors.weights).blocks

    def linearise_with(self, errors: list[ErrorModel]) -> Linearised:
        weights = errors[0].weights
        return Linearised([replace(self._block, weights=weights)], self._form.prior(self._model, weights))

    def advance(self, local: Linearised, errors: list[ErrorModel]) -> bool:
        return True


def settled(form: Form, model: Model, errors: ErrorModel, trim: bool, is_first: bool = False) -> ErrorModel:
    """The errors, estimated anew from the residuals about `model` until they settle.

    If `trim`, outliers are left out.
    """
    schedule = _FIRST_SCHEDULE if is_first else _LATER_SCHEDULE
    return settle(_AboutOneModel(form, model, errors), [errors], schedule, trim)[0]


def _alternate(forms: Sequence[Form], errors: ErrorModel, probes: States, trim: bool) -> tuple[list[Trial], ErrorModel]:
    trials = rank(forms, errors.weights, probes)
    for _ in range(_MOST_RANKINGS):
        form = trials[0].form
        kept = errors.kept
        errors = settled(form, trials[0].model, errors, trim)
        trials = rank(forms, errors.weights, probes)
        if trials[0].form is form and (errors.kept == kept).all():
            break
    if trials[0].form is not form:
        errors = settled(trials[0].form, trials[0].model, errors, trim)
    return trials, errors


def _stiff_start(forms: Sequence[Form], errors: ErrorModel, probes: States) -> Trial:
    """Outliers are first sought with a form that has too few coefficients to pass through them."""
    most = max(len(errors.kept) / _POINTS_PER_STIFF_COEFFICIENT, min(3, len(errors.kept) - 2))
    try:
        return rank([form for form in forms if form.size <= most] or forms, errors.weights, probes)[0]
    except FitError:
        return rank(forms, errors.weights, probes)[0]
