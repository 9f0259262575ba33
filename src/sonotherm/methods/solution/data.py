"""All that one fit of a solution is given."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.methods.mixture.basis import STEMS
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import PureComponent, choose_pure_components, fitted_parents
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.solution.description import Description
from sonotherm.methods.solution.ranges import with_molalities
from sonotherm.methods.solution.terms import SolutionBasis
from sonotherm.methods.solution.water import standard_water
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import as_knots, region_of
from sonotherm.models.equations.molality import molalities
from sonotherm.models.range import Range, describe
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance.water import is_water


def solvent_and_solutes(
    description: Description, rows: pd.DataFrame, columns: Sequence[str], area: Range, related: Related
) -> list[PureComponent]:
    """The data of each pure component. Water is IAPWS-95, unless the solutions' own sources show another liquid."""
    names = [substance.name for substance in description.substances]
    parents = dict(fitted_parents(related, names, columns, area))
    standards = [description.solvent.name] * is_water(description.solvent)
    parents |= {name: standard_water(name, area) for name in standards}
    return choose_pure_components(rows, names, columns, area, parents, standards)


@dataclass(frozen=True, eq=False, kw_only=True)
class SolutionData(MixtureData):
    """A solute that is known as a pure liquid is fitted too, but only the excess properties use it."""

    description: Description

    @classmethod
    def like(cls, data: MixtureData, description: Description) -> "SolutionData":
        """The same values, to be fitted as a solution."""
        return cls(**{field.name: getattr(data, field.name) for field in fields(data)}, description=description)

    @property
    def may_adjust_sets(self) -> bool:
        """An error of the solvent's set would otherwise pass for an apparent property that grows as 1/m."""
        return True

    @cached_property
    def used_components(self) -> list[PureComponent]:
        return self.pure_components

    @property
    def solvent(self) -> PureComponent:
        """The data of the pure solvent."""
        return self.pure_components[self.description.roles.solvent]

    @property
    def solutions(self) -> Array:
        """The distinct mole fractions of the solutions that are fitted."""
        return np.unique(fitted_rows(self.mixed)[self.fractions].to_numpy(float), axis=0)

    def basis(self, column: str) -> SolutionBasis:
        pure = [a for a in self.description.roles.solutes if self.pure_components[a].T_K]
        return SolutionBasis.of_solution(STEMS[column], self.description.constants, pure, not self.mixed.empty)

    def describe_sample(self, z: Array) -> str:
        m = molalities(self.description.constants, z[None])
        return " and ".join(f"{m[a][0]:.4g} mol/kg of {self.substances[a].name}" for a in m)

    def describe_range(self, limits: Range) -> str:
        return describe(with_molalities(limits, self.description.constants))

    def is_on_trend(self, z: Array) -> bool:
        """Solutions say nothing of a pure solute."""
        return bool(z[self.description.roles.solvent] > 0)

    def with_compositions(self, area: Range, given: Array | None = None) -> Range:
        """The range from the pure solvent to the solutions, with the solvent of each, in which its limit holds."""
        solutions = self.solutions if given is None else given
        solvents = solutions * (np.arange(len(self.fractions)) != self.description.solute)
        solvents = (solvents / solvents.sum(axis=1, keepdims=True)).round(9)
        z = np.vstack([solutions, solvents, self.solvent.z])
        return replace(area, compositions=as_knots(z), faces=region_of(z, False).faces)
