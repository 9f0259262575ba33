"""Fitting one quantity's rows, within a range that the points left out do not stretch."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError
from sonotherm.fitting.engine import Agreement, Fit, fit_best
from sonotherm.fitting.form import Form
from sonotherm.fitting.observations import Observations
from sonotherm.models.model import States
from sonotherm.models.range import Range
from sonotherm.quantities.coverage import covered_range

OUTLIER = "outlier"
FAR_SOURCE = "the whole source lies far from the others"
# A fit has failed when the points of a typical source miss it by more than this, relative to their value,
# and also by several times their stated uncertainty.
_FAILED_SCATTER = {col.SOUND: 0.01, col.DENSITY: 0.01, col.CP: 0.05}


@dataclass(frozen=True, eq=False)
class Fitted:
    """`left_out` gives the reason for each row that has no weight in the fit, by its label."""

    fit: Fit
    range: Range
    left_out: pd.Series
    earlier: Agreement | None = None


def fit_or_explain(
    forms: Sequence[Form], data: Observations, probes: States, settings: MethodSettings, remedy: str
) -> Fit:
    try:
        fit = fit_best(forms, data, probes, settings)
        if miss := gross_miss(fit.agreement):
            raise FitError(f"the points deviate from the best form, {fit.form.label}, by {100 * miss:.2g} % rms")
    except FitError as error:
        raise FitError(
            f"The {col.label(data.column)} could not be fitted ({error}). Check the values and their units "
            f"with `sonotherm inspect`, exclude a doubtful source in the config, or {remedy}."
        ) from None
    return fit


def gross_miss(agreement: Agreement) -> float | None:
    """The typical miss, if it is too large for the fit to mean anything."""
    miss = typical_miss(agreement)
    return miss if miss > max(_FAILED_SCATTER[agreement.data.column], 3 * np.median(agreement.data.u)) else None


def typical_miss(agreement: Agreement) -> float:
    """The scatter and the offsets of runs together, for the median point."""
    weights = agreement.errors.weights
    return float(np.median(np.hypot(weights.scatter, weights.run_sd[agreement.data.runs.of])[agreement.kept]))


def reasons(agreement: Agreement) -> pd.Series:
    found = np.where(agreement.is_of_wrong_laboratory, FAR_SOURCE, OUTLIER)
    return pd.Series(found, agreement.data.index, object)[~agreement.kept]


def strays(agreement: Agreement) -> pd.Series:
    """The reasons of the rows that must not count toward the range: a wrong source's, or a mistyped pressure."""
    far = agreement.is_of_wrong_laboratory.copy()
    for values in agreement.data.states[:2]:
        low, high = values[agreement.kept].min(), values[agreement.kept].max()
        far |= (values < low - 0.3 * (high - low) - 0.02) | (values > high + 0.3 * (high - low) + 0.02)
    return reasons(agreement)[agreement.data.index[far]]


def without_strays(rows: pd.DataFrame, attempt: Callable[[pd.DataFrame], tuple[Fit, Range]]) -> Fitted:
    fit, limits = attempt(rows)
    dropped = strays(earlier := fit.agreement)
    is_stray, states = np.isin(earlier.data.index, dropped.index), earlier.data.states
    if not len(dropped) or covered_range(states.take(~is_stray)).contains(*states.take(is_stray)).all():
        return Fitted(fit, limits, reasons(earlier))
    fit, limits = attempt(rows.drop(index=dropped.index))
    return Fitted(fit, limits, pd.concat([dropped, reasons(fit.agreement)]), earlier)
