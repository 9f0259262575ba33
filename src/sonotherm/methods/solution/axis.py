"""A solution in the fit of a Gibbs function, or of one property on an isobar. Its axis is the molalities."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sonotherm.fitting.error_model import SampleErrors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.shapes import StateErrors
from sonotherm.fitting.smooth_fit import SmoothFit
from sonotherm.fitting.smoothness import Smoothness
from sonotherm.methods.gibbs.solution import Solution
from sonotherm.methods.mixture.axis import MixtureAxis
from sonotherm.methods.mixture.pure_components import SAME_LIQUID
from sonotherm.methods.plan.solution import levels_of
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.provenance import merged
from sonotherm.methods.solution.data import SolutionData
from sonotherm.methods.solution.prior import solution_prior
from sonotherm.methods.solution.terms import SolutionTerms
from sonotherm.methods.solution.water import IAPWS, LIQUID_WATER
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import with_midpoints
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.equations.molality import molalities
from sonotherm.models.model import Model, States
from sonotherm.models.properties import PROPERTIES
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import NEW_ISOTHERM_K
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance.water import debye_hueckel_slope, is_water

# In cm3/mol. The errors of an apparent molar volume are relative to this: the volume of a kilogram at 1 mol/kg.
_SCALE_OF_APPARENT = 1000.0
# Relative. An error of the solvent's density that all the apparent molar volumes of a source share.
_ERROR_OF_SOLVENT = 5e-6
# What is expected of a sample before the data speak. An error of weighing is a share of what the solutes change, and a
# balance's resolution adds to each sample a share of the largest such error.
_ERROR_OF_WEIGHING, _SHARE_OF_BALANCE = 3e-4, 0.5
# An error of filling the instrument is a share of the stated uncertainty. Most of that is an offset, so the relative
# repeatability of a usual meter limits it.
_ERROR_OF_FILLING = 0.1
_REPEATABILITY = {col.DENSITY: 3e-6, col.SOUND: 3e-5}
# A point may be an outlier from this multiple of the repeatability on.
_TOLERATED = 7.0
# These are known to a factor of about 1.5, as from so many observations.
_FREEDOM_OF_SAMPLES = 4.0
# A meter is adjusted anew on each isotherm, and a mixed solvent is made up once for a series of solutions. The error
# of either, as a share of a laboratory's expected slope; and the most groups that get one.
_ERROR_OF_GROUP, _MOST_GROUPS = 0.25, 16
_STEP_OF_AMOUNT = 1e-4


@dataclass(frozen=True, eq=False)
class SolutionAxis(MixtureAxis):
    """What the fits of a solution on an isobar and under pressure have in common."""

    data: SolutionData

    remedy = "Check the values, their units and the molalities."
    is_differential = True

    def solution_terms(self, column: str, variables: Entry, with_cp: bool, degree: int | None = None) -> SolutionTerms:
        """The terms, with one order in T more than the isotherms determine, or up to the config's `degree`."""
        basis = self.data.basis(column)
        of_solutes = isotherm_count(fitted_rows(self.data.mixed)[col.T].to_numpy(float)) if len(self.data.mixed) else 0
        of_solutes = of_solutes if degree is None else degree
        highest = [self.data.highest_order_in_T if kind.name == "pure" else of_solutes for kind in basis.kinds]
        return SolutionTerms.of(column, basis, variables, highest, with_cp)

    @cached_property
    def measured(self) -> dict[str, Observations]:
        is_apparent = self.rows["property"] == col.APPARENT_VOLUME
        scale = np.where(is_apparent, _SCALE_OF_APPARENT, self.rows[col.SCALE])
        return Observations.by_property(self.rows.assign(scale=scale), self.variables)

    def prior(self) -> Smoothness:
        assert isinstance(self.terms, SolutionTerms)
        description = self.data.description
        in_water = None
        if is_water(description.solvent):
            middle, half = self.terms.constants["T_ref"], self.terms.constants["T_scale"]
            T_K = np.clip([middle - half, middle + half], *LIQUID_WATER.T_K)
            states = sample(Range((T_K[0], T_K[1]), self.area.p_MPa), 9, 7)
            in_water = states, debye_hueckel_slope(states.T, states.p)
        return solution_prior(self.terms, description.electrolytes, in_water, self.start()[0])

    def start(self) -> Array:
        """A first guess at the coefficients: the solutes change nothing, and each pure liquid has its median value."""
        assert isinstance(self.terms, SolutionTerms)
        terms, vector = self.terms, super().start()
        # The sound speed of a solute is counted from that of the solvent.
        kinds = ("pure",) if terms.column == col.SOUND else ("pure", "limit")
        is_level = np.array([kind.name in kinds for kind in terms.basis.kinds])
        vector[: terms.first_cp][is_level[terms.volume[2]] & ~terms.volume[:2].any(axis=0)] = vector[0]
        for k, ((index, *others), _) in enumerate(terms.basis.rows):
            if not others and len(values := self.data.pure_components[index].values_of(terms.column)):
                level = np.median(1 / values if terms.column == col.DENSITY else values)
                vector[np.flatnonzero(terms.volume[2] == k)[0]] = level
        if terms.cp.size:
            vector[terms.first_cp :][is_level[terms.cp[1]] & (terms.cp[0] == 0)] = vector[terms.first_cp]
        return vector

    @property
    def referenced(self) -> set[str]:
        """Every property: an offset moves the solvent and the solutions alike, and so must be fitted."""
        return set(self.measured)

    @property
    def forgiven_offsets(self) -> dict[str, float]:
        return {column: SAME_LIQUID[column] for column in self._of_reference}

    def state_errors(self, data: Observations, vector: Array) -> StateErrors:
        """The errors of T and p, of the amount of each solute in all its samples, and of each isotherm."""
        description = self.data.description
        if data.column == col.APPARENT_VOLUME:
            return StateErrors(
                (_ERROR_OF_SOLVENT / molalities(description.constants, data.states.z)[description.solute],)
            )
        of_states = super().state_errors(data, vector)
        here = self.terms.design_of(data).residual(vector)
        of_amounts = []
        for solute in description.roles.solutes:
            z = data.states.z * (1 + _STEP_OF_AMOUNT * (np.arange(len(self.variables)) == solute))
            moved = replace(data, states=data.states._replace(z=z / z.sum(axis=1, keepdims=True)))
            slope = np.nan_to_num(here - self.terms.design_of(moved).residual(vector)) / _STEP_OF_AMOUNT
            of_amounts.append(slope * self.subject.settings.solution.molality_pct / 100)
        of_groups = _moving_each(self._mixed_solvents(data.states.z))[1:]
        if data.column in self._of_reference:
            of_groups += _moving_each(_isotherms(data.states.T))
        return StateErrors((*of_states.stated, *of_amounts), (*of_states.further, *of_groups))

    def sample_errors(self, data: Observations) -> SampleErrors:
        """The expected errors of each sample. The pure solvent has only that of filling, as nothing is weighed."""
        T, p, z = data.states
        x = z[:, self.data.description.roles.solvent]
        plane = np.column_stack([z, T - T.mean(), p - p.mean()])
        values = np.log(data.y) if data.signed is None else data.signed / data.y
        slopes = np.linalg.lstsq(plane[x > 0], values[x > 0])[0][:-2]
        is_solution = (x > 0) & (x < 1)
        change = np.abs((z - self.data.solvent.z) @ slopes) * is_solution
        of_weighing = _ERROR_OF_WEIGHING * np.hypot(change, _SHARE_OF_BALANCE * change.max() * is_solution)
        repeatability = _REPEATABILITY.get(data.column, np.inf)
        of_filling = np.minimum(_ERROR_OF_FILLING * data.claim, repeatability)
        of_points = np.hypot(of_weighing, of_filling[data.laboratories.of])
        expected = np.sqrt(data.laboratories.mean(of_points**2))
        sizes = data.runs.mean(of_points / expected[data.laboratories.of])
        # A pure solute is another liquid, which the meter may not repeat as well.
        tolerated = np.where(x > 0, _TOLERATED * repeatability, np.inf)
        largest = PROPERTIES[data.column].failed_scatter
        return SampleErrors(expected, largest, tolerated, sizes, _FREEDOM_OF_SAMPLES)

    def probes(self, fit: SmoothFit, part: Part) -> Array:
        """Those of a mixture, and how each active coefficient moves the solute's part, with its slopes."""
        assert isinstance(self.terms, SolutionTerms)
        if self.data.mixed.empty:
            return super().probes(fit, part)
        states = sample(with_midpoints(self.hull), 7, 3)
        values = self.terms.apparent_matrix(states)
        step = 1e-3 * self.terms.constants["T_scale"]
        more = states.z + 1e-7 * (np.arange(len(self.variables)) == self.data.description.solute)
        without = states.z * (np.arange(len(self.variables)) == self.data.description.roles.solvent)
        others = [States(states.T + step, states.p, states.z), states._replace(z=more), states._replace(z=without)]
        changes = [values, *(self.terms.apparent_matrix(other) - values for other in others)]
        return np.hstack([super().probes(fit, part), *(change[fit.active] for change in changes)])

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        """IAPWS-95 is no set of the registry, so a note names it in place of a link."""
        of_sets = super().remarks(solution, model, limits)
        notes = [
            note
            for one in self.data.solvent.references
            if one.parent.name == IAPWS
            for note in one.parent.provenance.notes
        ]
        links = [link for link in of_sets.built_on if not link["ref"].endswith(IAPWS)]
        notes = [*dict.fromkeys(notes), *self.data.description.notes]
        return merged(replace(of_sets, built_on=links), notes=notes, settings=self.subject.settings_of("solution"))

    @property
    def _of_reference(self) -> list[str]:
        """The properties whose level is that of the solvent's set, and not that of the meter."""
        return [reference.column for reference in self.data.solvent.references if not reference.is_slope_only]

    def _mixed_solvents(self, z: Array) -> Array:
        """The number of each sample's mixed solvent. It is 0 for the pure solvent, and for any other pure liquid."""
        solvent, (*cosolutes, _) = self.data.description.roles
        ratios = np.divide(z, z[:, [solvent]], out=np.zeros_like(z), where=z[:, [solvent]] > 0)
        levels = np.column_stack([np.zeros(len(z) + 1), *(levels_of(np.r_[0, ratios[:, b]]) for b in cosolutes)])
        return np.unique(levels, axis=0, return_inverse=True)[1].ravel()[1:]


def _isotherms(T: Array) -> Array:
    """The number of each temperature's isotherm."""
    distinct, of_value = np.unique(T, return_inverse=True)
    return np.r_[0, np.cumsum(np.diff(distinct) > NEW_ISOTHERM_K)][of_value]


def _moving_each(groups: Array) -> list[Array]:
    """For each group, a shape that moves its values alone. Very many groups, as of a scan in T, get none."""
    count = groups.max() + 1
    return [_ERROR_OF_GROUP * (groups == number) for number in range(count if count <= _MOST_GROUPS else 0)]
