"""The recipe for the fitter: one Gibbs function through all the values of all the members."""

from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.error_model import ErrorModel, StateErrors, state_errors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Recipe, SmoothFit, fit_smooth
from sonotherm.methods.gibbs.design import GibbsDesign
from sonotherm.methods.gibbs.prior import usual_cp
from sonotherm.methods.gibbs.tables import Tables
from sonotherm.methods.plan.series import CARBONS
from sonotherm.methods.series.start import RoughSeries, variables
from sonotherm.methods.series.terms import SeriesTerms, series_prior, series_terms
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.sufficiency import is_under_pressure
from sonotherm.models.model import Model, States
from sonotherm.models.properties import INPUTS
from sonotherm.reading.preparation.roles import of_property, states_of

# A source's error for one member, as a share of a gross miss. What goes beyond that is the member's departure.
_LARGEST_SAMPLE = 0.2


@dataclass(frozen=True, eq=False)
class SeriesFit:
    terms: SeriesTerms
    smooth: SmoothFit

    @property
    def agreements(self) -> list[Agreement]:
        return self.smooth.agreements

    @cached_property
    def factors(self) -> dict[str, Array]:
        """The covariance, over the vector of the `model`."""
        return {cause: self._tables.placed(factor) for cause, factor in self.smooth.factors.items()}

    def model(self, carbons: list[int]) -> Model:
        """For these members. Their zeros of h and s are provisional."""
        constants = self.terms.constants
        zeros = {str(N): [constants["T_ref"], constants["p_ref"]] for N in carbons}
        return self._tables.model("series_joint", self.smooth.vector, {**constants, "zeros": zeros})

    def as_unknown(self, carbons: int) -> Array:
        """For each active coefficient, the factor that makes this member's prior that of a member without data."""
        prior = self.smooth.smoothness
        position = list(prior.rates).index(f"own_{carbons}")
        return np.asarray(np.exp(-prior.powers[self.smooth.active, position] * prior.log_rates[position]))

    @cached_property
    def _tables(self) -> Tables:
        return Tables(self.terms.names, self.terms.places, self.smooth.active)


def solve(rows: pd.DataFrame, rough: RoughSeries, settings: SubjectSettings) -> SeriesFit:
    """A source has one offset and one set of slopes for all its members, and a further offset for each member."""
    data = Observations.by_property(rows.assign(sample=rows[CARBONS]), [CARBONS])
    states = states_of(rows, [CARBONS])
    terms = series_terms(variables(rough, states) | {"measured": sorted(map(int, set(rows[CARBONS])))})
    # Densities under pressure and sound speeds each reveal an error that all sources of the other share.
    is_redundant = col.SOUND in data and is_under_pressure(of_property(rows, col.DENSITY))

    def first_errors(vector: Array) -> list[ErrorModel]:
        models = []
        for values in data.values():
            predict = partial(rough.column, values.column)
            of_states = StateErrors() if values.column == col.CP else state_errors(values, predict)
            errors = ErrorModel.before_fitting(values, settings.uncertainty.drift, of_states)
            errors = errors.with_samples(
                0 * values.claim, largest=_LARGEST_SAMPLE * INPUTS[values.column].failed_scatter
            )
            models.append(errors.with_shared_effects().with_few_effects_held() if is_redundant else errors.coarse())
        return models

    designs = [GibbsDesign(terms, values.column, values.states, values.y) for values in data.values()]
    start = _first_guess(terms, rough, states, data.get(col.CP))
    prior = series_prior(terms).relative_to(terms.matrices(states, ("p",))["p"].mean(axis=1))
    return SeriesFit(terms, fit_smooth(Recipe(designs, first_errors, prior, start), settings.outliers.enabled))


def _first_guess(terms: SeriesTerms, rough: RoughSeries, states: States, cp: Observations | None) -> Array:
    """The lowest terms follow the rough equation, at the states of the data and above them. cp is a constant."""
    i, j, k = terms.volume
    lowest = np.flatnonzero((i + j + k <= 2) & (j <= 1))
    states = States.joined([states, states._replace(p=states.p + 10)])
    design = SeriesTerms(terms.constants, terms.volume[:, lowest], terms.cp[:, :0], terms.factors)
    matrix = design.matrices(states, ("p",))["p"].T
    volume = 1 / rough.column(col.DENSITY, states)
    # A slight pull toward a constant volume settles the terms that few members or isotherms leave open.
    pull = 1e-3 * np.sqrt(len(volume)) * np.eye(len(lowest))[1:]
    vector = np.zeros(terms.count)
    vector[lowest] = np.linalg.lstsq(np.vstack([matrix, pull]), np.r_[volume, np.zeros(len(pull))])[0]
    vector[terms.first_cp] = np.median(cp.y) if cp else usual_cp(terms).expected * np.median(volume)
    return vector
