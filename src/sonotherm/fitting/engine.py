"""The one fitting loop: rank the forms, trim outliers, weigh the sources, and repeat until it settles."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError
from sonotherm.fitting.error_model import claimed_offset, covariance_factor, reweighted, stated_weights
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Linearised
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.outliers import find_outliers
from sonotherm.fitting.selection import Ranking, Trial, rank
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty

_MOST_ROUNDS = 5
_POINTS_PER_STIFF_COEFFICIENT = 5
# A fit has failed when the points of a typical source miss it by more than this, relative to their value,
# and also by several times their stated uncertainty.
_FAILED_SCATTER = {col.SOUND: 0.01, col.DENSITY: 0.01, col.CP: 0.05}


@dataclass(frozen=True, eq=False)
class Fit:
    """`local` is linearised about `model`, on the points that were kept."""

    data: Observations
    kept: Array
    model: Model
    ranking: Ranking
    local: Linearised
    claimed: Array
    uncertainty: Uncertainty
    warnings: tuple[str, ...]

    @property
    def form(self) -> Form:
        return self.ranking.chosen.form


def fit_best(forms: Sequence[Form], data: Observations, probes: States, settings: MethodSettings, remedy: str) -> Fit:
    """`probes` are states spread over the range in which the result will be used."""
    try:
        return _fit_best(forms, data, probes, settings)
    except FitError as error:
        raise FitError(
            f"The {col.label(data.column)} could not be fitted ({error}). Check the values and their units "
            f"with `sonotherm inspect`, exclude a doubtful source in the config, or {remedy}."
        ) from None


def without_strays(rows: pd.DataFrame, attempt: Callable[[pd.DataFrame], tuple[Fit, Range]]) -> tuple[Fit, Range]:
    """An outlier far beyond all other points, such as a mistyped pressure, must not stretch the range."""
    fit, limits = attempt(rows)
    stray = np.zeros(len(fit.kept), dtype=bool)
    for values in fit.data.states[:2]:
        low, high = values[fit.kept].min(), values[fit.kept].max()
        stray |= (values < low - 0.3 * (high - low) - 0.02) | (values > high + 0.3 * (high - low) + 0.02)
    return attempt(rows.drop(index=fit.data.index[stray])) if stray.any() else (fit, limits)


def _fit_best(forms: Sequence[Form], data: Observations, probes: States, settings: MethodSettings) -> Fit:
    weights, kept = stated_weights(data), np.ones(len(data.y), dtype=bool)
    previous: Form | None = None
    for round_number in range(_MOST_ROUNDS):
        ranking = rank(forms, weights.take(kept), probes)
        form, model = ranking.chosen.form, ranking.chosen.model
        weights = reweighted(weights, kept, form, model)
        passed = kept
        if settings.outliers.enabled:
            passed = ~find_outliers(form.linearise(model, weights))
            for stiff in _second_opinions(ranking, len(kept)) if round_number == 0 else ():
                passed &= ~find_outliers(stiff.form.linearise(stiff.model, weights))
        # One source's weights only change by a factor, which changes no ranking.
        weights_settled = form is previous or len(data.starts) == 1
        if round_number == _MOST_ROUNDS - 1 or (weights_settled and (passed == kept).all()):
            break
        kept, previous = passed, form
        weights = reweighted(weights, kept, form, model)

    solution = form.refine(model, weights.take(kept))
    model = solution.model
    if fault := form.fault(model, probes):
        raise FitError(f"{form.label}: {fault}")
    local = form.linearise(model, weights.take(kept))
    scatter = np.median(local.weights.scatter)
    if scatter > max(_FAILED_SCATTER[data.column], 3 * np.median(data.u)):
        raise FitError(f"the points miss the best form, {form.label}, by {100 * scatter:.2g} % rms")
    uncertainty = Uncertainty(
        {data.column: covariance_factor(local, form, model, settings.uncertainty.drift)},
        tuple(trial.model for trial in ranking.rivals),
    )
    return Fit(
        data, kept, model, ranking, local, claimed_offset(data, form, model)[kept], uncertainty, solution.warnings
    )


def _second_opinions(ranking: Ranking, count: int) -> list[Trial]:
    """A wild point at a corner can make a form win that passes through it, or that misses all points alike.

    So the first round also asks the best stiff form, and a quadratic and a cubic if the points are few. The next
    round puts back a point that they accused wrongly.
    """
    stiff = [trial for trial in ranking.trials if trial.form.size * _POINTS_PER_STIFF_COEFFICIENT <= count]
    usual = [trial for trial in ranking.trials if 3 <= trial.form.size <= min(4, count - 3) and count < 20]
    return [trial for trial in [*stiff[: int(ranking.chosen not in stiff)], *usual] if trial is not ranking.chosen]
