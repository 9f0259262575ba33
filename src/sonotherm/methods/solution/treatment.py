"""A solution's own steps in the fits of a mixture."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.isobar_parts import IsobarData
from sonotherm.methods.mixture.treatment import AsMixture
from sonotherm.methods.mixture.under_pressure import UnderPressure
from sonotherm.methods.mixture.variables import variables_of
from sonotherm.methods.shared.results import Results
from sonotherm.methods.solution.axis import SolutionAxis
from sonotherm.methods.solution.data import SolutionData, solvent_and_solutes
from sonotherm.methods.solution.description import Description
from sonotherm.methods.solution.isobar import SolutionIsobarData
from sonotherm.methods.solution.ranges import with_apparent_columns
from sonotherm.methods.solution.terms import SolutionTerms
from sonotherm.models import columns as col
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range
from sonotherm.models.tolerances import LEAST_COVER
from sonotherm.substance import MELTING


@dataclass(frozen=True, eq=False)
class _SolutionUnderPressure(SolutionAxis, UnderPressure):
    equation = "solution_joint"

    @cached_property
    def terms(self) -> SolutionTerms:
        return self.solution_terms(col.DENSITY, variables_of(self.data, self.area), self.with_cp)


@dataclass(frozen=True, eq=False)
class AsSolution(AsMixture):
    """The treatment with a solvent and solutes."""

    description: Description

    @property
    def is_of_liquids(self) -> bool:
        """A solute counts as a liquid if it was measured as one, or is known to melt."""
        hottest = self.rows[col.T].max()
        solutes = [self.substances[a] for a in self.description.roles.solutes]
        return all(self.rows[f"x_{one.name}"].max() == 1 or (one.get(MELTING) or np.inf) < hottest for one in solutes)

    def joint_data(self, rows: pd.DataFrame, columns: list[str], area: Range) -> SolutionData:
        pure = solvent_and_solutes(self.description, rows, columns, area, self.related)
        data = MixtureData.of(self.mixture, self.substances, rows, pure, [*columns, col.APPARENT_VOLUME], LEAST_COVER)
        return SolutionData.like(data, self.description)

    def fit_joint(self, data: MixtureData, area: Range, with_cp: bool) -> Results:
        assert isinstance(data, SolutionData)
        results = fit_gibbs_function(_SolutionUnderPressure(self.mixture, data, area, with_cp=with_cp))
        results.add(with_apparent_columns(results.sets["joint"], self.description, data.mixed))
        return results

    def isobar_data(self, rows: pd.DataFrame, constants: Entry, p0: float) -> IsobarData:
        return SolutionIsobarData(self.mixture, self.substances, rows, self.related, constants, p0, self.description)
