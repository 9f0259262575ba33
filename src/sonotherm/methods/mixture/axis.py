"""A mixture in the fit of a Gibbs function, or of one property on an isobar. Its axis is the mole fractions."""

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.fitting.error_model import SampleErrors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Anchor, SmoothFit
from sonotherm.fitting.smoothness import Smoothness
from sonotherm.methods.gibbs.axis import Axis
from sonotherm.methods.gibbs.prior import usual_cp
from sonotherm.methods.gibbs.solution import Solution
from sonotherm.methods.mixture.anchors import USUAL_DENSITY, anchors_of
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.inherited import inherited_errors
from sonotherm.methods.mixture.prior import mixture_prior
from sonotherm.methods.mixture.samples import without_wrong_samples
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.provenance import borrowed
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coverage.compositions import as_knots, with_midpoints
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.model import Model, States
from sonotherm.models.properties import ON_ISOBAR, PROPERTIES
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import of_property, states_of
from sonotherm.substance.liquid_region import Component, LiquidRegion, activities, highest_T

# What is expected of a sample before the data speak: an error in its fractions, as a share of their span, and one of
# filling the instrument, as a share of the stated uncertainty.
_ERROR_OF_FRACTION, _ERROR_OF_FILLING = 3e-4, 0.1
# In K. The compositions share one range, though their thermostats and gauges stood slightly differently.
_SLACK_K = 1.0


@dataclass(frozen=True, eq=False)
class MixtureAxis(Axis):
    """`area` is the range in T and p of the mixture's own values."""

    data: MixtureData
    area: Range

    remedy = "Check the values, their units and the fractions."

    @property
    def offered(self) -> pd.DataFrame:
        return self.data.offered

    @property
    def recorded(self) -> pd.DataFrame:
        """The mixture's own rows. The others are recorded where they are from."""
        return self.offered[self.offered[FOLDER] == ""]

    @property
    def variables(self) -> list[str]:
        return self.data.fractions

    @cached_property
    def measured(self) -> dict[str, Observations]:
        """The fitted values, by property.

        The errors of an excess volume are relative to the molar volume, which need only be roughly right.
        """
        rows = self.rows
        cm3_per_g = 1000 * self.start()[0]
        molar_volume = cm3_per_g * rows[self.variables].to_numpy(float) @ molar_masses(self.terms.constants)
        scale = np.where(rows["property"] == col.EXCESS_VOLUME, molar_volume, rows[col.SCALE])
        return Observations.by_property(rows.assign(scale=scale), self.variables)

    @property
    @abstractmethod
    def terms(self) -> MixtureTerms:
        """The coefficients, and the factors of composition."""

    def prior(self) -> Smoothness:
        terms = self.terms
        likenesses = self.data.likenesses if terms.is_under_pressure and terms.basis.has_pure_components else {}
        return mixture_prior(terms, likenesses, self.data.isotherms).relative_to(
            terms.matrix(self._known_states).mean(axis=1)
        )

    def start(self) -> Array:
        """A first guess at the coefficients: one liquid of the usual expansion, compression and cp."""
        terms = self.terms
        of_sets = [reference.values for _, reference in self.data.references if reference.column == terms.column]
        values = np.concatenate([of_property(self.rows, terms.column)["value"].to_numpy(float), *of_sets])
        level = float(np.median(values)) if len(values) else USUAL_DENSITY
        vector = np.zeros(terms.count)
        if terms.column != col.DENSITY:
            vector[0] = level
            return vector
        relative = {(0, 0): 1, (1, 0): -ON_ISOBAR[col.DENSITY].usual_derivatives[0] * terms.constants["T_scale"]}
        relative[0, 1] = -TYPICAL_C * terms.constants.get("q_scale", 0)
        for (i, j), value in relative.items():
            vector[np.flatnonzero(np.equal(terms.volume.T, (i, j, 0)).all(axis=1))] = value / level
        if terms.cp.size:
            vector[terms.first_cp] = usual_cp(terms).expected / level
        return vector

    def anchors(self) -> list[Anchor]:
        return anchors_of(self.data, self.terms)

    @property
    def referenced(self) -> set[str]:
        return {reference.column for _, reference in self.data.references if not reference.is_slope_only}

    def sample_errors(self, data: Observations) -> SampleErrors:
        """The expected errors of a sample, from weighing and from filling.

        The first is larger where the property differs more between the samples.
        """
        T, p, z = data.states
        plane = np.column_stack([z, T - T.mean(), p - p.mean()])
        slopes = np.linalg.lstsq(plane, np.log(data.y) if data.signed is None else data.signed / data.y)[0]
        expected = np.hypot(_ERROR_OF_FRACTION * np.ptp(z @ slopes[:-2]), _ERROR_OF_FILLING * data.claim)
        return SampleErrors(expected, PROPERTIES[data.column].failed_scatter)

    def inherited_errors(self, fit: SmoothFit) -> list[dict[str, Array]]:
        return inherited_errors(self.data, fit)

    def checked(self, solution: Solution) -> Solution:
        return without_wrong_samples(solution, self)

    @cached_property
    def covered(self) -> Range:
        return self.with_compositions()

    def with_compositions(self) -> Range:
        """The `area`, with the compositions that the data and the prior cover."""
        if self.data.is_predicted:
            return self.data.with_predicted_compositions(self.area)
        if self.data.mixed.empty:
            return Range(self.area.T_K, self.area.p_MPa, compositions=as_knots(np.eye(len(self.variables))))
        return self.data.with_compositions(self.area)

    def liquid_region(self, z: tuple[float, ...]) -> LiquidRegion:
        """What is known of where the mixture with the mole fractions z is liquid.

        A component does not freeze out where it stayed dissolved in a mixture that held as much of it or more.
        """
        known, substances = self._known_states, self.data.substances
        tolerance = self.subject.settings.mixture.composition_tolerance
        components = [
            Component(substances[i], activity, known.take(known.z[:, i] >= z[i] - tolerance))
            for i, activity in enumerate(activities(substances, z))
            if activity > 0
        ]
        own = known.take(np.abs(known.z - z).max(axis=1) <= tolerance)
        measured = covered_range(own) if len(own.T) else None
        # A pure component whose vapour pressure is not tabulated is taken to be no more volatile than the mixtures.
        not_boiling = self.area if len(components) == 1 else measured
        hottest = float(highest_T(substances, np.array([z]))[0])
        return LiquidRegion(components, measured, not_boiling, hottest, _SLACK_K)

    def listing(self, columns: list[str]) -> Values:
        return {"columns": [name for name in col.LABELS if name in columns]}

    def probes(self, fit: SmoothFit, part: Part) -> Array:
        """How each active coefficient (down) moves the function and its slopes, at states across the hull.

        It uses the terms, since one property's model does not yet give the columns that it shares with the others.
        """
        terms = self.terms
        states = sample(with_midpoints(self.hull), 7, 5)
        step = 1e-3 * terms.constants["T_scale"]
        values = terms.matrix(states)
        changes = [values, terms.matrix(states._replace(T=states.T + step)) - values]
        changes.append(terms.matrix(states, of_excess=True))
        if terms.is_under_pressure:
            changes.append(terms.matrix(states._replace(p=states.p + step)) - values)
        changes = [change[fit.active] for change in changes]
        for column, usual in ((col.SOUND, 1000.0), (col.CP, 2000.0)) if terms.cp.size else ():
            with np.errstate(all="ignore"):
                changes.append(terms.design(column, states, usual + 0 * states.T).jacobian(fit.vector, fit.active).T)
        return np.hstack(changes)

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        """The components' sets, with their sources."""
        return borrowed(list(dict.fromkeys(reference.parent for _, reference in self.data.references)))

    @cached_property
    def _known_states(self) -> States:
        of_sets = (reference.states.at(pure.z) for pure, reference in self.data.references)
        return States.joined([states_of(self.rows, self.variables), *of_sets])
