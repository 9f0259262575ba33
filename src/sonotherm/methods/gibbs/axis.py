"""What one kind of subject gives to the fit of a Gibbs function,

    g(T, p, z) = sum over k of f_k(z) g_k(T, p)

z is the axis along which its samples differ: nothing for a pure liquid, the mole fractions for a mixture, and the
carbon number for a series. An `Axis` gives the factors f_k, its part of the prior, the anchors and the start. It also
says which of its measurements show where a sample is liquid. The rest of the fit is the same for all.
"""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np
import pandas as pd

from sonotherm.errors import NotEnoughData
from sonotherm.fitting.error_model import SampleErrors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.shapes import StateErrors, state_errors
from sonotherm.fitting.smooth_fit import Anchor, SmoothFit
from sonotherm.fitting.smoothness import Smoothness
from sonotherm.methods.gibbs.design import Terms
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coverage.region import spanning
from sonotherm.models.coverage.sufficiency import undetermined
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, sample
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.substance.liquid_region import LiquidRegion, liquid_part

if TYPE_CHECKING:
    from sonotherm.methods.gibbs.extent import Known
    from sonotherm.methods.gibbs.solution import Solution

_OF_GIBBS_FUNCTION = (
    *(col.SOUND, col.DENSITY, col.CP, col.CV, col.ALPHA, col.KAPPA_T, col.KAPPA_S),
    *(col.ENTHALPY, col.ENTROPY),
)


@dataclass(frozen=True, eq=False)
class Axis(ABC):
    """One subject, as the fit of a Gibbs function sees it."""

    subject: Subject

    # The values.

    @property
    @abstractmethod
    def offered(self) -> pd.DataFrame:
        """The rows that the plan gives to the fit, with those that are excluded among them."""

    @property
    def recorded(self) -> pd.DataFrame:
        """The offered rows that the set's record lists."""
        return self.offered

    @cached_property
    def rows(self) -> pd.DataFrame:
        """The rows that are fitted."""
        return fitted_rows(self.offered)

    @property
    def variables(self) -> list[str]:
        """The columns of the rows that hold z."""
        return []

    @cached_property
    def measured(self) -> dict[str, Observations]:
        """The fitted values, by property."""
        return Observations.by_property(self.rows, self.variables)

    # The function.

    @property
    @abstractmethod
    def equation(self) -> str:
        """The name of the set's equation in the catalogue."""

    @property
    @abstractmethod
    def terms(self) -> Terms:
        """The coefficients, and the factors f_k."""

    @abstractmethod
    def prior(self) -> Smoothness:
        """How large each coefficient is expected to be."""

    @abstractmethod
    def start(self) -> Array:
        """A first guess at the coefficients."""

    def anchors(self) -> list[Anchor]:
        """Values that the function must meet, beside the measured ones."""
        return []

    # The errors.

    # Whether the results are small differences between a laboratory's values, in which its offsets cancel.
    is_differential: ClassVar[bool] = False

    @property
    def referenced(self) -> set[str]:
        """The properties that must meet another set, which reveals an error that all their sources share."""
        return set()

    @property
    def forgiven_offsets(self) -> dict[str, float]:
        """By property, the relative offset of a laboratory from a better reference that does not count as a miss."""
        return {}

    @property
    def is_coarse(self) -> bool:
        """Whether the function has too few terms to follow the finest structure of very smooth data."""
        return False

    @property
    def is_predicted(self) -> bool:
        """Whether the function reaches far beyond the subject's own values, where it rests on its prior."""
        return False

    def state_errors(self, data: Observations, vector: Array) -> StateErrors:
        """What errors of T and p do to these values, by a function whose coefficients are roughly right."""

        def predict(states: States) -> Array:
            return np.exp(-self.terms.design_of(replace(data, states=states)).residual(vector))

        # An excess is the difference from pure liquids at the same state, so errors of the state cancel.
        return StateErrors() if data.column == col.EXCESS_VOLUME else state_errors(data, predict)

    def sample_errors(self, data: Observations) -> SampleErrors | None:
        """What is expected of the offset of each sample, if there are several."""
        return None

    def inherited_errors(self, fit: SmoothFit) -> list[dict[str, Array]]:
        """How the active coefficients follow the errors of the sets that the anchors come from, by cause."""
        return []

    @abstractmethod
    def checked(self, solution: "Solution") -> "Solution":
        """The solution after the tests of its groups of values, fitted again if one was found wrong."""

    # The range.

    @property
    @abstractmethod
    def covered(self) -> Range:
        """The states that the data span."""

    @cached_property
    def hull(self) -> Range:
        """The liquid part of the `covered` states, from which the set's range is cut.

        A mixture's is found later, as it depends on which compositions are kept.
        """
        covered = self.covered
        if covered.compositions:
            return covered
        planes: dict[Any, Range] = dict(covered.by_carbons) or {None: covered}
        parts = {z: part for z, plane in planes.items() if (part := liquid_part(plane, [self.liquid_region(z)]))}
        if not parts:
            raise NotEnoughData("No joint equation: the sample is not known to be liquid at the measured states.")
        return spanning(parts) if covered.by_carbons else parts[None]

    @abstractmethod
    def liquid_region(self, z: Any) -> LiquidRegion:
        """What is known of where the sample at z is liquid."""

    @property
    def columns(self) -> list[str]:
        """The columns that the data can determine. The set gives each where its uncertainty is small enough."""
        lacking = undetermined(self.rows)
        return [name for name in _OF_GIBBS_FUNCTION if name not in lacking]

    def own_ranges(self, ranges: dict[str, Range], known: "Known", solution: "Solution") -> dict[str, Range]:
        """The range of each column, after any limits that only this kind of subject has."""
        return ranges

    # The set.

    @property
    def constants(self) -> Values:
        """The constants of the set's model."""
        return self.terms.constants

    def listing(self, columns: list[str]) -> Values:
        """The constants by which a model gives only these columns."""
        omitted = [name for name in _OF_GIBBS_FUNCTION if name not in columns]
        return {"omitted": omitted} if omitted else {}

    def probes(self, fit: SmoothFit, part: Part) -> Array:
        """How each active coefficient (down) moves all that the set gives, at states across the hull."""
        changes = part.model.response(sample(self.hull, *((7, 4) if self.variables else (13, 6))), part.placement)
        return np.hstack([changes[name] for name in self.columns])

    @abstractmethod
    def remarks(self, solution: "Solution", model: Model, limits: Range) -> Provenance:
        """What the set records beside its sources. Raises NotEnoughData if the result is no liquid's."""

    @property
    def remedy(self) -> str:
        """What the user should check if no function follows the values."""
        return "Check the values and their units."
