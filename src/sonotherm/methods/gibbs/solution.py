"""Fitting the function of an axis to its values, and the model and covariance that come back."""

from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np
import pandas as pd

from sonotherm.errors import FitError
from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.error_model import Assumptions
from sonotherm.fitting.lack_of_fit import MissedPlace, covering, missed_places
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Recipe, SmoothFit, fit_smooth
from sonotherm.methods.gibbs.axis import Axis
from sonotherm.methods.gibbs.tables import as_tables, principal_rows
from sonotherm.methods.shared.attempts import gross_miss
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.misses import about_missed_places
from sonotherm.methods.shared.provenance import merged, of_other_subject, recorded
from sonotherm.methods.shared.record import record_of
from sonotherm.methods.shared.refitting import stacked
from sonotherm.methods.tait.prediction import PREDICTION
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.sufficiency import is_redundant
from sonotherm.models.model import Model
from sonotherm.models.provenance import Provenance
from sonotherm.models.uncertainty import FORM, Uncertainty


@dataclass(frozen=True, eq=False)
class Solution:
    """A finished fit. The tests of its groups add `notices` and `warnings`.

    `earlier` are the agreements of a first fit, if that found values which this one was made without.
    """

    axis: Axis
    recipe: Recipe
    fit: SmoothFit
    earlier: list[Agreement] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def agreements(self) -> list[Agreement]:
        """How each property agrees with the fits, the last fit last."""
        return self.earlier + self.fit.agreements

    @cached_property
    def part(self) -> Part:
        """The model, with what it takes to leave a source out of it."""
        axis = self.axis
        return Part(self.fit, *as_tables(axis.terms, axis.equation, axis.constants, self.fit.vector, self.fit.active))

    def model(self, columns: list[str]) -> Model:
        """The fitted function, as a model that gives these columns."""
        model = self.part.model
        return replace(model, constants={**model.constants, **self.axis.listing(columns)})

    @cached_property
    def missed(self) -> list[MissedPlace]:
        """The places at which the function misses its values by more than its covariance allows."""
        fit, axis = self.fit, self.axis
        return missed_places(fit.local, fit.agreements, self._factors, axis.is_predicted, axis.forgiven_offsets)

    @cached_property
    def _factors(self) -> dict[str, Array]:
        of_prior = PREDICTION if self.axis.is_predicted else FORM
        own = {of_prior if cause == FORM else cause: rows for cause, rows in self.fit.factors.items()}
        return stacked([own, *self.axis.inherited_errors(self.fit)])

    @cached_property
    def uncertainty(self) -> Uncertainty:
        """The covariance of the model, cut to the few rows that matter within the hull."""
        factors = stacked([self._factors, covering(self.missed)])
        effects = np.vstack(list(factors.values())) @ np.nan_to_num(self.axis.probes(self.fit, self.part))
        placed = {cause: rows @ self.part.placement for cause, rows in factors.items()}
        return Uncertainty(principal_rows(placed, effects))

    @cached_property
    def record(self) -> pd.DataFrame:
        """What became of each value."""
        return record_of(self.axis.recorded, self.agreements)

    def sources(self, form: str) -> Provenance:
        """Each source and how it agrees with the fit. One from another folder is marked with that subject."""
        offered = self.axis.offered
        label = f"{form}, {len(self.fit.active)} terms"

        def recorded_in(rows: pd.DataFrame) -> Provenance:
            return recorded(rows, record_of(rows, self.agreements), self.agreements, label)

        is_own = offered["subject"] == self.axis.subject.name
        others = [of_other_subject(str(name), recorded_in(rows)) for name, rows in offered[~is_own].groupby("subject")]
        own = recorded_in(offered[is_own])
        # The members of a series are warned of their own values.
        of_own = own if is_own.any() else Provenance(statistics=own.statistics)
        return merged(of_own, *others, about_missed_places(self.missed))

    def require_agreement(self) -> None:
        """Raises FitError if the function misses the values of a property grossly."""
        for agreement in self.fit.agreements:
            if miss := gross_miss(agreement):
                is_of_samples = self.axis.variables and agreement.errors.has_large_runs
                what = "the samples disagree in" if is_of_samples else "it deviates from the"
                raise FitError(f"{what} {col.label(agreement.data.column)} by {100 * miss:.2g} % rms or more")


def solve(axis: Axis) -> Solution:
    """The function of the axis, fitted to its values. Raises FitError if they do not determine it."""
    data = list(axis.measured.values())
    assumptions = partial(_assumptions, axis, is_redundant(axis.rows))
    try:
        with np.errstate(all="ignore"):
            start = axis.start()
        designs = list(map(axis.terms.design_of, data))
        recipe = Recipe(data, designs, assumptions, axis.prior(), start, axis.anchors(), axis.is_differential)
        return Solution(axis, recipe, fit_smooth(recipe, axis.subject.settings.outliers.enabled))
    except np.linalg.LinAlgError:
        raise FitError("the values do not determine it") from None


def _assumptions(axis: Axis, has_redundant_data: bool, data: Observations, vector: Array) -> Assumptions:
    return Assumptions(
        axis.subject.settings.uncertainty.drift,
        axis.state_errors(data, vector),
        has_reference=has_redundant_data or data.column in axis.referenced,
        is_coarse=has_redundant_data or axis.is_coarse,
        holds_few_effects=has_redundant_data and bool(axis.variables),
        samples=axis.sample_errors(data),
    )
