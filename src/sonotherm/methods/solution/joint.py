"""The `joint` set of a solution that was measured under pressure."""

from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture.under_pressure import UnderPressure
from sonotherm.methods.mixture.variables import variables_of
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.solution.axis import SolutionAxis
from sonotherm.methods.solution.data import SolutionData, solvent_and_solutes
from sonotherm.methods.solution.description import Description
from sonotherm.methods.solution.ranges import with_apparent_columns
from sonotherm.methods.solution.terms import SolutionTerms
from sonotherm.models import columns as col
from sonotherm.models.range import Range
from sonotherm.models.tolerances import LEAST_COVER


@dataclass(frozen=True, eq=False)
class _SolutionUnderPressure(SolutionAxis, UnderPressure):
    equation = "solution_joint"

    @cached_property
    def terms(self) -> SolutionTerms:
        return self.solution_terms(col.DENSITY, variables_of(self.data, self.area), self.with_cp)


def solution_data(
    mixture: Subject, description: Description, rows: pd.DataFrame, columns: list[str], area: Range, related: Related
) -> SolutionData:
    """The data of the Gibbs function with these `columns`, from the `rows` of every folder."""
    pure = solvent_and_solutes(description, rows, columns, area, related)
    data = MixtureData.of(mixture, description.substances, rows, pure, [*columns, col.APPARENT_VOLUME], LEAST_COVER)
    return SolutionData.like(data, description)


def fit_solution(data: SolutionData, area: Range, with_cp: bool) -> Results:
    """The set with its record. Raises NotEnoughData if the values give none."""
    results = fit_gibbs_function(_SolutionUnderPressure(data.mixture, data, area, with_cp=with_cp))
    results.add(with_apparent_columns(results.sets["joint"], data.description, data.mixed))
    return results
