"""A mixture's axis in the fit of its Gibbs function: its terms, its columns, and the range of its excess."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sonotherm.errors import FitError
from sonotherm.methods.gibbs.extent import TESTED_BY, Known, Test, passing_part
from sonotherm.methods.gibbs.solution import Solution, solve
from sonotherm.methods.gibbs.usual_cp import ESTIMATED_CP_NOTE
from sonotherm.methods.mixture.axis import MixtureAxis
from sonotherm.methods.mixture.excess import ExcessShapes, shapes_of_pairs
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.mixture.variables import variables_of
from sonotherm.methods.shared.provenance import constants_used, merged
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import as_knots
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance import MOLAR_MASS

_EXCESSES = (col.EXCESS_VOLUME, col.EXCESS_KAPPA_S, col.EXCESS_SOUND, col.EXCESS_CP)


@dataclass(frozen=True, eq=False)
class UnderPressure(MixtureAxis):
    """Without terms of cp, the function is a volume alone."""

    with_cp: bool

    equation = "mixture_joint"

    @cached_property
    def terms(self) -> MixtureTerms:
        return self.make_terms(self.with_cp)

    @cached_property
    def shapes(self) -> ExcessShapes:
        """The shapes of the excess. A first fit of the pure liquids alone gives the contraction of each pair."""
        data = self.data
        if data.is_predicted and not data.knows_components:
            raise FitError("the values of a pure component are missing, or contradict the mixtures")
        p0 = min(fitted_rows(data.mixed)[col.P], default=self.area.p_MPa[0])
        shapes = ExcessShapes(variables_of(data, self.area), self.area, p0)
        if not data.knows_components:
            return shapes
        alone = replace(data, mixed=data.mixed.iloc[:0], is_predicted=False)
        try:
            solution = solve(_PureLiquids(self.subject, alone, self.area, self.with_cp, shapes))
        except FitError:
            if data.is_predicted:
                raise
            return shapes
        return replace(shapes, of_pairs=shapes_of_pairs(solution.model([col.DENSITY, col.KAPPA_T]), self.area))

    def make_terms(self, with_cp: bool) -> MixtureTerms:
        """The terms of the volume, and if `with_cp` those of cp too."""
        data = self.data
        return MixtureTerms.under_pressure(data.basis(col.DENSITY), self.shapes, data.highest_order_in_T, with_cp)

    @property
    def is_predicted(self) -> bool:
        return self.data.is_predicted

    @property
    def columns(self) -> list[str]:
        data, basis = self.data, self.terms.basis
        count = len(data.components)
        names = [col.DENSITY, col.KAPPA_T]
        if isotherm_count(np.array(self.area.T_K)) > 1:
            names.append(col.ALPHA)
        if self.with_cp:
            names += [col.SOUND, col.KAPPA_S] + ([col.CP, col.CV] if data.knows_cp else [])
        if all(component["M"] for component in data.components):
            if basis.size == count <= len(col.PARTIAL_VOLUMES):
                names += col.PARTIAL_VOLUMES[:count]
            if basis.has_pure_components:
                names += [name for name in _EXCESSES if TESTED_BY.get(name, [col.DENSITY])[0] in names]
        return names

    def own_ranges(self, ranges: dict[str, Range], known: Known, solution: Solution) -> dict[str, Range]:
        """An excess is counted from the pure liquids, so it ends where one of them is unknown or near critical."""
        if self.data.has_excess_volumes:
            return ranges
        pure = as_knots(np.eye(len(self.variables)))
        hottest = min(self.liquid_region(z).highest_T for z in pure)
        narrowed = {name: limits for name, limits in ranges.items() if name not in _EXCESSES}
        for name in (name for name in _EXCESSES if name in ranges):
            limits = ranges[name]
            is_known = known(TESTED_BY[name][0]) if name in TESTED_BY else known(col.DENSITY, col.KAPPA_T)

            def is_valid(states: States, is_known: Test = is_known) -> Array:
                return np.asarray(is_known(states) & (hottest >= states.T))

            if part := passing_part(replace(limits, compositions=pure, faces=()), is_valid):
                narrowed[name] = replace(part, compositions=limits.compositions, faces=limits.faces)
        return narrowed

    def remarks(self, solution: Solution, model: Model, limits: Range) -> Provenance:
        return merged(
            super().remarks(solution, model, limits),
            notes=[ESTIMATED_CP_NOTE] if self.data.estimated else [],
            settings=self.subject.settings_of("mixture"),
            substance=constants_used(self.data.substances, MOLAR_MASS),
        )


@dataclass(frozen=True, eq=False)
class _PureLiquids(UnderPressure):
    """The components without their mixtures, in the variables of the mixture's function."""

    of_mixture: ExcessShapes

    @cached_property
    def shapes(self) -> ExcessShapes:
        return self.of_mixture
