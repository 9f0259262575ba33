"""Choosing among forms by Schwarz's information criterion, and weighing those that were not chosen."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.error_model import ROUNDING
from sonotherm.fitting.form import Form, LinearForm
from sonotherm.fitting.weights import Weights
from sonotherm.models.model import Model, States

FORMS_LISTED = 6
_MOST_ALTERNATIVES = 4
_LEAST_WEIGHT = 0.02


@dataclass(frozen=True, eq=False)
class Trial:
    """The lower the `score`, the better. It is infinite for a form that passes through every point."""

    form: Form
    model: Model
    score: float
    error_pct: float


def rank(forms: Sequence[Form], weights: Weights, probes: States) -> list[Trial]:
    """The forms that can be fitted, the best first. Those whose rough score is hopeless are passed over."""
    trials: list[Trial] = []
    faults = []
    rough = _rough_scores(forms, weights)
    for form in sorted(forms, key=lambda form: rough.get(form, -np.inf)):
        if form in rough and not _may_matter(form, rough[form], trials):
            continue
        try:
            trials.append(_try(form, weights, probes))
        except FitError as error:
            faults.append(f"{form.label}: {error}")
    if not trials:
        raise FitError(faults[0] + _without_whom(weights))
    return sorted(trials, key=lambda trial: (trial.score, trial.form.size))


def full_score(trial: Trial, weights: Weights) -> float:
    """The score with the whole likelihood, which compares fits whose variances or points differ."""
    count = int(weights.kept.sum())
    if count <= trial.form.size:
        return np.inf
    likelihood = trial.form.linearise(trial.model, weights).chi_square + weights.log_determinant
    return (likelihood + _penalty(trial.form.size, count)) / count


def alternatives(trials: list[Trial], weights: Weights) -> dict[Trial, float]:
    """Other forms, each with the weight that its squared gap to the chosen one has in the variance.

    That is its probability. The best larger form counts in full, as it stands for the terms that are present but too
    small to be detected; and its gap counts as no less than the scatter could hide.
    """
    chosen = trials[0]
    rivals = {}
    if np.isfinite(chosen.score):
        odds = np.exp([(chosen.score - trial.score) / 2 for trial in trials])
        listed = zip(trials[1:_MOST_ALTERNATIVES], odds[1:] / odds.sum(), strict=False)
        rivals = {trial: float(weight) for trial, weight in listed if weight > _LEAST_WEIGHT}
    if larger := next((trial for trial in trials if trial.form.size > chosen.form.size), None):
        gap = np.log(np.divide(*(trial.form.predict(trial.model, weights.data.states) for trial in (larger, chosen))))
        seen = max(float(np.sum(weights.whiten(gap) ** 2)), 1e-4)
        rivals[larger] = max((larger.form.size - chosen.form.size) / seen, 1)
    return rivals


def _without_whom(weights: Weights) -> str:
    """The end of a fault's message. A source that was left out may have been the only one with a range."""
    source = weights.data.source
    lost = sorted(set(source) - set(source[weights.kept]))
    return f", once {', '.join(lost)} is left out for lying far from the other sources" if lost else ""


def _penalty(size: int, count: int) -> float:
    """The last factor is the usual correction for few points, among which a needless term often wins by luck."""
    return float(size * max(np.log(count), 2) * count / (count - size))


def _score(chi_square: float, size: int, weights: Weights) -> float:
    count = int(weights.kept.sum())
    floor = ROUNDING**2 * weights.precision.sum()
    return float(count * np.log(max(chi_square, floor)) + _penalty(size, count)) if count > size else np.inf


def _rough_scores(forms: Sequence[Form], weights: Weights) -> dict[Form, float]:
    """Of the forms that are part of a larger one, from one pass over the data for all of them."""
    triangle = cache(lambda largest: largest.triangle(weights))
    scores: dict[Form, float] = {}
    for form in forms:
        if isinstance(form, LinearForm) and form.within:
            largest, columns = form.within
            reduced = np.asarray(np.linalg.qr(triangle(largest)[:, [*columns, -1]], mode="r"))
            scores[form] = _score(reduced[-1, -1] ** 2, form.size, weights)
    return scores


def _may_matter(form: Form, score: float, trials: list[Trial]) -> bool:
    """As one of the best few, as the best larger form, or as the best of its equation."""
    better = [trial for trial in trials if trial.score <= score]
    if len(better) < FORMS_LISTED:
        return True
    best = min(better, key=lambda trial: trial.score).form
    is_larger = form.size > best.size and not any(trial.form.size > best.size for trial in better)
    return is_larger or all(trial.model.equation != form.model.equation for trial in trials)


def _try(form: Form, weights: Weights, probes: States) -> Trial:
    model, local = form.estimate(weights)
    if fault := form.fault(model, probes):
        raise FitError(fault)
    if not local.is_determined:
        raise FitError("the points do not determine all its coefficients")
    count = int(weights.kept.sum())
    size = form.size
    precision = weights.precision.sum()
    if count <= size:
        return Trial(form, model, np.inf, np.inf)
    chi_square = local.chi_square
    error = max(float(np.sqrt(chi_square / precision)), ROUNDING) * count / (count - size)
    return Trial(form, model, _score(chi_square, size, weights) + form.implausibility(model, probes), 100 * error)
