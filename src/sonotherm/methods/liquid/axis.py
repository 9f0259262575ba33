"""A pure liquid in the fit of a Gibbs function. It has one sample, and so one function g(T, p)."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.smooth_fit import Anchor
from sonotherm.fitting.smoothness import Smoothness
from sonotherm.methods.gibbs.axis import Axis
from sonotherm.methods.gibbs.design import Terms
from sonotherm.methods.gibbs.extent import Known
from sonotherm.methods.gibbs.prior import liquid_prior, liquid_terms
from sonotherm.methods.gibbs.solution import Solution, solve
from sonotherm.methods.gibbs.usual_cp import ESTIMATED_CP_NOTE, cp_anchor
from sonotherm.methods.liquid import conflict
from sonotherm.methods.liquid.start import first_guess, variables
from sonotherm.methods.plan.liquid import joint_rows
from sonotherm.methods.shared.attempts import rows_without_strays
from sonotherm.methods.shared.phases import without_frozen_outliers
from sonotherm.methods.tait.form import rough_tait
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.region import covered_range, temperature_span
from sonotherm.models.coverage.sufficiency import determines_cp, lack_for_joint, lack_for_tait
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.properties import Shows, showing
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of
from sonotherm.substance import MOLAR_MASS
from sonotherm.substance.liquid_region import Component, LiquidRegion, highest_T, liquid_in_air


@dataclass(frozen=True, eq=False)
class LiquidAxis(Axis):
    """The rows with the labels `strays` were found wrong by a first fit, and must not stretch the range."""

    strays: tuple[int, ...] = ()

    equation = "joint"

    @cached_property
    def offered(self) -> pd.DataFrame:
        return joint_rows(self.subject.rows, self.subject.substance)

    @cached_property
    def rows(self) -> pd.DataFrame:
        return fitted_rows(self.offered).drop(list(self.strays))

    @cached_property
    def terms(self) -> Terms:
        return liquid_terms(variables(self.measured, self.hull, self._rough_tait))

    def prior(self) -> Smoothness:
        return liquid_prior(self.terms)

    def start(self) -> Array:
        return first_guess(self.measured, self.terms, self.hull, self._rough_tait)

    def anchors(self) -> list[Anchor]:
        """An estimate of cp, where the sound speeds need one."""
        if not self._needs_an_estimate:
            return []
        middle = States(np.array([self.terms.constants["T_ref"]]), np.array([self.hull.p_MPa[0]]))
        return cp_anchor(self.terms, self.subject.substance, middle)

    def checked(self, solution: Solution) -> Solution:
        """The solution, fitted again if a wrong source or a mistyped state has stretched the range.

        Raises NotEnoughData if the properties contradict each other.
        """
        rest = rows_without_strays(self.rows, solution.fit.agreements)
        if len(rest) < len(self.rows) and not lack_for_joint(rest):
            axis = replace(self, strays=tuple(self.rows.index.difference(rest.index)))
            solution = replace(solve(axis), earlier=solution.fit.agreements)
        conflict.require_agreement(solution.fit.agreements, self.subject.settings.uncertainty)
        return solution

    @cached_property
    def covered(self) -> Range:
        """The hull of the data, with the strip down to 0.1 MPa where the substance is known or seen to be liquid."""
        states = states_of(self.rows)
        start, end = liquid_in_air(self.subject.substance, temperature_span(states.T), states, boiling=0)
        return covered_range(states, Range((start, end), (AMBIENT_MPA, AMBIENT_MPA)) if start < end else None)

    def liquid_region(self, z: None) -> LiquidRegion:
        substance = self.subject.substance
        alone = Component(substance, 1.0, states_of(self.rows))
        return LiquidRegion([alone], self.covered, self.covered, float(highest_T([substance])[0]))

    def own_ranges(self, ranges: dict[str, Range], known: Known, solution: Solution) -> dict[str, Range]:
        """An outlier does not show that the sample was liquid."""
        substance, agreements = self.subject.substance, solution.fit.agreements
        distinct = {id(limits): limits for limits in ranges.values()}
        cut = {key: without_frozen_outliers(limits, substance, agreements) for key, limits in distinct.items()}
        return {name: cut[id(limits)] for name, limits in ranges.items()}

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        rows = self.rows
        warnings = conflict.between_properties(solution.fit.agreements)
        notes = []
        if self._needs_an_estimate:
            notes.append(ESTIMATED_CP_NOTE)
        elif col.CP in model.constants.get("omitted", ()):
            if warnings:
                # The conflict was settled by a cp that nothing determines, and that is wrong in all likelihood.
                raise NotEnoughData(f"No joint equation. {warnings[0]}")
        else:
            warnings += conflict.doubts_about_cp(solution.part.model, limits.of(col.CP), rows)
            if not self.measured.keys() & showing(Shows.HEAT_CAPACITY):
                notes.append("No cp was measured: it follows from the sound speeds and the densities.")
        substance = self.subject.substance.record(MOLAR_MASS) if rows["was_molar"].any() else {}
        return Provenance(notes=notes, warnings=warnings, substance=substance)

    @property
    def _needs_an_estimate(self) -> bool:
        return col.SOUND in self.measured and not determines_cp(self.rows)

    @cached_property
    def _rough_tait(self) -> Model | None:
        """A Tait equation through the densities, if they cover an area in T and p."""
        if lack_for_tait(of_property(self.rows, col.DENSITY)):
            return None
        hull, densities = self.hull, self.measured[col.DENSITY]
        constants = scaling("T", *hull.T_K) | {"T_c": 1000.0, "variable": "Tc/T", "p0": float(np.median(hull.p_MPa))}
        try:
            tait = rough_tait(densities, constants)
        except FitError as error:
            raise NotEnoughData(f"No joint equation: the densities are not those of one liquid ({error}).") from None
        if col.SOUND in self.measured:
            conflict.refuse_impossible_compressibility(self.measured[col.SOUND], densities, tait)
        return tait
