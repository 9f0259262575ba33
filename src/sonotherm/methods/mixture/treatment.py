"""The steps in which the fits of a mixture differ from those of a solution."""

from dataclasses import dataclass

import pandas as pd

from sonotherm.methods.gibbs.fit import fit_gibbs_function
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.isobar_parts import IsobarData
from sonotherm.methods.mixture.pure_components import choose_pure_components, fitted_parents
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture.under_pressure import UnderPressure
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range
from sonotherm.models.tolerances import LEAST_COVER
from sonotherm.substance import Substance


@dataclass(frozen=True, eq=False)
class AsMixture:
    """The treatment in which all components are equal. `rows` are those of every folder that the fits may take."""

    mixture: Subject
    substances: list[Substance]
    related: Related
    rows: pd.DataFrame

    @property
    def is_of_liquids(self) -> bool:
        """Whether each component may exist as a pure liquid, as a prediction needs."""
        return True

    def joint_data(self, rows: pd.DataFrame, columns: list[str], area: Range) -> MixtureData:
        """The data of the Gibbs function with these `columns`, from those `rows` that are near the `area`."""
        names = [substance.name for substance in self.substances]
        pure = choose_pure_components(rows, names, columns, area, fitted_parents(self.related, names, columns, area))
        return MixtureData.of(self.mixture, self.substances, rows, pure, columns, LEAST_COVER)

    def fit_joint(self, data: MixtureData, area: Range, with_cp: bool) -> Results:
        """The `joint` set with its record. Raises NotEnoughData if the values give none."""
        return fit_gibbs_function(UnderPressure(self.mixture, data, area, with_cp))

    def isobar_data(self, rows: pd.DataFrame, constants: Entry, p0: float) -> IsobarData:
        """The data of the `isobar` set, from the `rows` at p0 in MPa."""
        return IsobarData(self.mixture, self.substances, rows, self.related, constants, p0)
