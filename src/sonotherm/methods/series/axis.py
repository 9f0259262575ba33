"""A homologous series in the fit of a Gibbs function. Its axis is the carbon number N."""

from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Self

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.error_model import SampleErrors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.shapes import StateErrors, state_errors
from sonotherm.fitting.smoothness import Smoothness
from sonotherm.methods.gibbs.axis import Axis
from sonotherm.methods.gibbs.prior import usual_cp
from sonotherm.methods.gibbs.solution import Solution
from sonotherm.methods.plan.series import CARBONS, is_within_reach, lack_for_series_joint
from sonotherm.methods.series.members import Member, mass_line, substance_at
from sonotherm.methods.series.start import LEAST_B_MPA, RoughSeries, rough_series, variables
from sonotherm.methods.series.terms import SeriesTerms, series_prior, series_terms
from sonotherm.methods.series.withheld import members_withheld
from sonotherm.methods.shared.provenance import constants_used, merged
from sonotherm.methods.shared.record import FITTED
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.region import covered_range, spanning
from sonotherm.models.model import Model, States
from sonotherm.models.properties import ON_ISOBAR, PROPERTIES, Shows, showing
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of, with_excluded
from sonotherm.substance import MELTING, MOLAR_MASS
from sonotherm.substance.liquid_region import Component, LiquidRegion

# A source's error for one member, as a share of a gross miss. What goes beyond that is the member's departure.
_LARGEST_SAMPLE = 0.2
_ISOTHERMS = 41


@dataclass(frozen=True, eq=False)
class SeriesAxis(Axis):
    """The subject's rows are those of all the `members`. Once they are fitted, `outliers` has the labels of those."""

    members: list[Member]
    rough: RoughSeries
    outliers: tuple[int, ...] = ()

    equation = "series_joint"
    remedy = "Check the members and their carbon numbers."
    is_coarse = True

    @classmethod
    def of(cls, subject: Subject, members: list[Member]) -> Self:
        """The axis of members in rising order. Raises NotEnoughData if too few are far from their critical points."""
        first, step = mass_line(members)
        masses = {"M": [first, step], "M_least": first + step * members[0].carbons}
        axis = cls(subject, members, rough_series(fitted_rows(subject.rows), masses))
        if lack := lack_for_series_joint(axis.rows):
            raise NotEnoughData(f"No joint equation for the series: {lack}.")
        return axis

    @cached_property
    def offered(self) -> pd.DataFrame:
        rows = self.subject.rows
        too_hot = pd.Series(self.rough.B(states_of(rows, self.variables)) < LEAST_B_MPA, rows.index)
        return with_excluded(rows, too_hot, "too near the member's critical point for the series")

    @property
    def variables(self) -> list[str]:
        return [CARBONS]

    @cached_property
    def measured(self) -> dict[str, Observations]:
        """The fitted values, by property.

        A source has one offset and one set of slopes for all its members, and a further offset for each member.
        """
        return Observations.by_property(self.rows.assign(sample=self.rows[CARBONS]), self.variables)

    @cached_property
    def terms(self) -> SeriesTerms:
        measured = sorted(map(int, set(self.rows[CARBONS])))
        return series_terms(variables(self.rough, states_of(self.rows, self.variables)) | {"measured": measured})

    def prior(self) -> Smoothness:
        mean_terms = self.terms.matrices(states_of(self.rows, self.variables), ("v",))["v"].mean(axis=1)
        return series_prior(self.terms).relative_to(mean_terms)

    def start(self) -> Array:
        """A first guess at the coefficients.

        The lowest terms follow the rough equation, at the states of the data and above them. cp is a constant.
        """
        terms = self.terms
        cp = next((self.measured[name] for name in showing(Shows.HEAT_CAPACITY) if name in self.measured), None)
        i, j, k = terms.volume
        lowest = np.flatnonzero((i + j + k <= 2) & (j <= 1))
        states = states_of(self.rows, self.variables)
        states = States.joined([states, states._replace(p=states.p + 10)])
        design = SeriesTerms(terms.constants, terms.volume[:, lowest], terms.cp[:, :0], terms.factors)
        matrix = design.matrices(states, ("v",))["v"].T
        volume = 1 / self.rough.column(col.DENSITY, states)
        # A slight pull toward a constant volume settles the terms that few members or isotherms leave open.
        pull = 1e-3 * np.sqrt(len(volume)) * np.eye(len(lowest))[1:]
        vector = np.zeros(terms.count)
        vector[lowest] = np.linalg.lstsq(np.vstack([matrix, pull]), np.r_[volume, np.zeros(len(pull))])[0]
        vector[terms.first_cp] = np.median(cp.y) if cp else usual_cp(terms).expected * np.median(volume)
        return vector

    def state_errors(self, data: Observations, vector: Array) -> StateErrors:
        """What errors of T and p do to these values.

        For density and sound speed the rough equation is used, as it is much quicker. For cp they are neglected.
        """
        if data.column in (col.DENSITY, col.SOUND):
            return state_errors(data, partial(self.rough.column, data.column))
        is_heat_capacity = data.column in showing(Shows.HEAT_CAPACITY)
        return StateErrors() if is_heat_capacity else super().state_errors(data, vector)

    def sample_errors(self, data: Observations) -> SampleErrors:
        return SampleErrors(0 * data.claim, _LARGEST_SAMPLE * PROPERTIES[data.column].failed_scatter)

    def checked(self, solution: Solution) -> Solution:
        """The solution, with its outliers noted in the axis.

        Raises FitError unless most values are met. A member that leaves the trend keeps its own values, so none is left
        out.
        """
        for agreement in solution.fit.agreements:
            if (typical := np.median(np.abs(agreement.residual))) > PROPERTIES[agreement.data.column].failed_scatter:
                raise FitError(f"it deviates from the {col.label(agreement.data.column)} by {100 * typical:.2g} %")
        outliers = self.rows.index[solution.record["status"][self.rows.index] != FITTED]
        return replace(solution, axis=replace(self, outliers=tuple(outliers)))

    @cached_property
    def covered(self) -> Range:
        """The range of each member within reach, which has the states that any member was measured at."""
        whole = covered_range(self._seen)
        highest = whole.p_MPa[1] if whole.p_MPa[1] > col.ATMOSPHERIC[1] else AMBIENT_MPA
        plane = Range(whole.T_K, (AMBIENT_MPA, highest), whole.ceiling if highest > AMBIENT_MPA else ())
        measured = sorted(set(self._seen.z.ravel()))
        carbons = range(self.members[0].carbons, self.members[-1].carbons + 1)
        return spanning({N: plane for N in carbons if is_within_reach(N, measured, mass_line(self.members))})

    def liquid_region(self, z: int) -> LiquidRegion:
        """What is known of where the member with z carbon atoms is liquid.

        A heavier member freezes sooner, and a lighter one boils sooner. B falls to zero near the critical point.
        """
        seen = self._seen
        N = seen.z.ravel()
        substance = substance_at(self.members, z)
        is_same, is_no_heavier, is_no_lighter = z == N, z >= N, z <= N
        measured = covered_range(seen.take(is_same)) if is_same.any() else None
        not_boiling = covered_range(seen.take(is_no_heavier)) if is_no_heavier.any() else None
        T = np.linspace(*covered_range(seen).T_K, _ISOTHERMS)
        cool = T[self.rough.B(States(T, 0 * T).at([z])) >= LEAST_B_MPA]
        hottest = max(cool.max(initial=0), measured.T_K[1] if measured else 0)
        return LiquidRegion([Component(substance, 1.0, seen.take(is_no_lighter))], measured, not_boiling, hottest)

    @property
    def constants(self) -> Values:
        """The constants of the set's model. The zeros of h and s are provisional."""
        constants = self.terms.constants
        zero = [constants["T_ref"], constants["p_ref"]]
        return {**constants, "zeros": {str(N): zero for N in self.hull.by_carbons}}

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        return merged(
            members_withheld(solution.fit, self.rows, self.members),
            notes=self._predictions(model, limits),
            settings={"series": {"members": {member.name: member.carbons for member in self.members}}},
            substance=constants_used((member.substance for member in self.members), MOLAR_MASS, MELTING),
        )

    @cached_property
    def _kept(self) -> pd.DataFrame:
        return self.rows.drop(list(self.outliers))

    @cached_property
    def _seen(self) -> States:
        return states_of(self._kept, self.variables)

    def _predictions(self, model: Model, limits: Range) -> list[str]:
        """Says for which members each property is only predicted."""
        lacking: dict[tuple[int, ...], list[str]] = {}
        for column in (name for name in ON_ISOBAR if name not in model.constants.get("omitted", ())):
            measured = set(of_property(self._kept, column)[CARBONS])
            if carbons := tuple(N for N in limits.of(column).by_carbons if N not in measured):
                lacking.setdefault(carbons, []).append(col.label(column))
        compressed = set(self._kept[CARBONS][self._kept[col.P] > UNDER_PRESSURE_MPA])
        measured = set(of_property(self._kept, col.DENSITY)[CARBONS]) - compressed
        reaching = (N for N, plane in limits.by_carbons.items() if plane.p_MPa[1] > UNDER_PRESSURE_MPA)
        if carbons := tuple(N for N in reaching if N in measured):
            lacking.setdefault(carbons, []).append("all values under pressure")
        parts = [f"{' and '.join(names)} for N = {', '.join(map(str, carbons))}" for carbons, names in lacking.items()]
        return [f"These were not measured, and are predicted: {'; '.join(parts)}."] if parts else []
