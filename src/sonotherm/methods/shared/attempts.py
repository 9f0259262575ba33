"""Fitting some rows, within a range that the points left out do not stretch."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError
from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.choice_of_form import Fit, fit_best
from sonotherm.fitting.form import Form
from sonotherm.fitting.observations import Observations
from sonotherm.methods.shared.influence import Part
from sonotherm.models import columns as col
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import States
from sonotherm.models.properties import PROPERTIES
from sonotherm.models.range import Range
from sonotherm.reading.preparation.roles import states_of

# An outlier this share of the span beyond the other points has a mistyped state, and is no part of the range.
_STRAY = 0.3
# In K or MPa, so that the jitter of the readings on one isotherm or isobar makes no stray.
_JITTER = 0.02


@dataclass(frozen=True, eq=False)
class Fitted:
    """`agreements` begin with those of a first fit, if that found values which the last one was made without."""

    fit: Fit
    range: Range
    agreements: list[Agreement]


def fit_or_explain(
    forms: Sequence[Form], data: Observations, probes: States, settings: MethodSettings, remedy: str
) -> Fit:
    """The fit of the best form. If none follows the data, raises FitError with advice that ends in the `remedy`."""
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


def part_of(fit: Fit) -> Part:
    """The fit of a compact equation, as leaving a source out needs it."""
    return Part(fit, fit.model, np.eye(len(fit.model.vector))[fit.form.free])


def gross_miss(agreement: Agreement) -> float | None:
    """The typical miss, if it is too large for the fit to mean anything. An excess volume counts as a density."""
    miss = agreement.typical_miss
    tolerated = PROPERTIES[agreement.data.column].failed_scatter
    return miss if miss > max(tolerated, 3 * np.median(agreement.data.u)) else None


def without_strays(rows: pd.DataFrame, attempt: Callable[[pd.DataFrame], tuple[Fit, Range]]) -> Fitted:
    """Fits the rows, and again if a wrong source or a mistyped state has stretched the range."""
    first, limits = attempt(rows)
    rest = rows_without_strays(rows, first.agreements)
    if len(rest) == len(rows):
        return Fitted(first, limits, first.agreements)
    last, limits = attempt(rest)
    return Fitted(last, limits, first.agreements + last.agreements)


def rows_without_strays(rows: pd.DataFrame, agreements: Sequence[Agreement]) -> pd.DataFrame:
    """The rows without a wrong source or a mistyped state, if these have stretched their range. Else all the rows."""
    is_stray = rows.index.isin(np.concatenate([_strays(agreement) for agreement in agreements]))
    rest = rows[~is_stray]
    if not is_stray.any() or covered_range(states_of(rest)).contains(*states_of(rows[is_stray])).all():
        return rows
    return rest


def _strays(agreement: Agreement) -> np.ndarray:
    is_stray = agreement.is_of_wrong_laboratory.copy()
    for values in agreement.data.states[:2]:
        low, high = values[agreement.kept].min(), values[agreement.kept].max()
        margin = _STRAY * (high - low) + _JITTER
        is_stray |= (values < low - margin) | (values > high + margin)
    return np.asarray(agreement.data.index[is_stray])
