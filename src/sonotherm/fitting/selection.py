"""Choosing among forms by leave-one-out cross-validation."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import chdtri

from sonotherm.errors import FitError
from sonotherm.fitting.form import Form
from sonotherm.fitting.observations import Weights
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States

# Relative errors below this are rounding, and must not decide anything.
_INDISTINGUISHABLE = 1e-7
_FEW_POINTS = 12
# A form beyond a cubic, with hardly more points than coefficients, must beat the luck of 3 cases in 1000.
_USUAL_SIZE, _BAD_LUCK = 4, 0.003
_MOST_RIVALS = 4
_RIVAL_SIZE = 1.35


@dataclass(frozen=True, eq=False)
class Trial:
    """`losses` are the squared errors of prediction at the left-out points; `score` is their mean."""

    form: Form
    model: Model
    losses: Array
    score: float
    error_pct: float


@dataclass(frozen=True)
class Ranking:
    chosen: Trial
    rivals: list[Trial]
    trials: list[Trial]


def rank(forms: Sequence[Form], weights: Weights, probes: States) -> Ranking:
    """Take the simplest form that predicts as well as the best, to within the noise of the comparison."""
    trials, faults = [], []
    for form in forms:
        try:
            trials.append(_try(form, weights, probes))
        except FitError as error:
            faults.append(f"{form.label}: {error}")
    if not trials:
        raise FitError(faults[0])
    trials.sort(key=lambda trial: (trial.score, trial.form.size))
    best = trials[0]
    tied = [trial for trial in trials if trial is best or _ties(trial, best)]
    chosen = min(tied, key=lambda trial: trial.form.size)
    return Ranking(chosen, _rivals(chosen, trials, len(weights.scatter)), trials)


def _try(form: Form, weights: Weights, probes: States) -> Trial:
    model = form.estimate(weights)
    if fault := form.fault(model, probes):
        raise FitError(fault)
    local = form.linearise(model, weights)
    if not local.is_determined and form.needs_full_rank:
        raise FitError("the points do not determine all its coefficients")
    precision = np.mean(weights.scatter**-2)
    # A source's only point says nothing about shape; a point that the fit must pass through cannot be tested.
    if local.freedom[np.repeat(weights.data.counts, weights.data.counts) > 1].min(initial=1) < 1e-9:
        return Trial(form, model, np.zeros(0), np.inf, np.inf)
    losses = local.left_out_residual**2 * weights.own_share

    # Left-out points test a form only where data lie. Charge it for the noise that it amplifies in the gaps.
    def amplification(jacobian: Array) -> float:
        variance = (((jacobian - local.jacobian.mean(axis=0)) @ local.spread) ** 2).sum(axis=1)
        return float(variance.mean() + np.mean(weights.scatter**2))

    at_probes = form.relative_gradient(model, probes)
    losses = losses * max(amplification(at_probes) / amplification(local.jacobian), 1) ** 0.5
    score = max(float(losses.mean()), _INDISTINGUISHABLE**2 * precision)
    error_pct = 100 * float(np.sqrt(score / precision))
    handicap = max(_luck(len(losses) - form.size) / _luck(len(losses) - _USUAL_SIZE), 1)
    return Trial(form, model, handicap * losses, handicap * score, error_pct)


def _luck(freedom: int) -> float:
    """By what factor chance can understate a variance, when so few points are to spare."""
    freedom = min(max(freedom, 1), _FEW_POINTS)
    return freedom / float(chdtri(freedom, 1 - _BAD_LUCK))


def _ties(trial: Trial, best: Trial) -> bool:
    if not np.isfinite(trial.score):
        return not np.isfinite(best.score)
    count = len(best.losses)
    paired_error = np.std(trial.losses - best.losses) / np.sqrt(count)
    # Among a handful of points a needless term often wins by luck, and the integration magnifies it.
    least = max(0.02, (_FEW_POINTS / count) ** 2)
    # Each further term is one more chance of that; this is the excess of Schwarz's penalty over Akaike's.
    least += min(max(best.form.size - trial.form.size, 0), _FEW_POINTS // 2) * max(np.log(count) - 2, 0) / count
    return trial.score - best.score <= max(min(paired_error, _noise(count) * best.score), least * best.score)


def _noise(count: int) -> float:
    """The relative standard error of a mean of squared normal errors."""
    return max(float(np.sqrt(2 / count)), 0.02)


def _rivals(chosen: Trial, trials: list[Trial], count: int) -> list[Trial]:
    """Forms that the data cannot tell from the chosen one, and always one that is more flexible.

    That last one stands for the terms that are present but too small to be detected.
    """
    size = chosen.form.size
    next_size = min((trial.form.size for trial in trials if trial.form.size > size), default=size)
    # Much larger forms differ mostly by the noise that they fit.
    others = [t for t in trials if t is not chosen and t.form.size <= max(next_size, _RIVAL_SIZE * size)]
    limit = chosen.score * (1 + 2 * _noise(count))
    rivals = [trial for trial in others if trial.score <= limit < np.inf][:_MOST_RIVALS]
    if not any(trial.form.size > size for trial in rivals):
        rivals += [trial for trial in others if trial.form.size > size][:1]
    return rivals
