"""The `isobar` set of a solution."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.isobar_parts import IsobarData, OnIsobar
from sonotherm.methods.mixture.pure_components import PureComponent
from sonotherm.methods.solution.axis import SolutionAxis
from sonotherm.methods.solution.data import SolutionData, solvent_and_solutes
from sonotherm.methods.solution.description import Description
from sonotherm.methods.solution.ranges import with_apparent_columns
from sonotherm.methods.solution.terms import SolutionTerms
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import Range
from sonotherm.reading.preparation.roles import of_property

_EQUATION = "solution_on_isobar"


@dataclass(frozen=True, eq=False)
class _SolutionOnIsobar(SolutionAxis, OnIsobar):
    equation = _EQUATION

    @cached_property
    def terms(self) -> SolutionTerms:
        return self.solution_terms(self.column, self.scales, with_cp=False, degree=self.degree)


@dataclass(frozen=True, eq=False)
class SolutionIsobarData(IsobarData):
    """The values of a solution on one isobar."""

    description: Description

    equation = _EQUATION
    of_volume = col.APPARENT_VOLUME
    expects_pure_liquids = False

    def pure(self, column: str, area: Range, rows: pd.DataFrame) -> list[PureComponent]:
        return solvent_and_solutes(self.description, rows, [column], area, self.related)

    def axis(self, data: MixtureData, area: Range, column: str) -> OnIsobar:
        of_solution = SolutionData.like(data, self.description)
        if (of_solution.rows["property"] == col.APPARENT_VOLUME).all() and not of_solution.solvent.cover:
            name = self.description.solvent.name
            raise NotEnoughData(
                f"No fit of the apparent molar volumes: it needs the density of pure {name} at the same temperatures. "
                f"Add it to the solution's file, or to a folder {name}."
            )
        return _SolutionOnIsobar(self.mixture, of_solution, area, column=column, scales=self.constants)

    def gives_values(self, data: MixtureData, column: str) -> bool:
        """An apparent molar volume says nothing of the density of a mixed solvent."""
        rows = of_property(data.rows, column)
        cosolutes = [data.fractions[b] for b in self.description.roles.solutes[:-1]]
        is_apparent = (data.rows["property"] == col.APPARENT_VOLUME).any()
        return not is_apparent or all((rows[name] > 0).any() for name in cosolutes)

    def completed(self, isobar: CoefficientSet) -> CoefficientSet:
        return with_apparent_columns(isobar, self.description, self.description.rows)
