"""IAPWS-95 in the place of a solvent's set."""

from dataclasses import dataclass

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.substance.water import water_properties

IAPWS = "IAPWS-95"
LIQUID_WATER = Range((250.0, 620.0), (0.0, 1000.0))
# The relative standard uncertainties that are assumed: in air up to the temperature below, and at any other state.
_IN_AIR = {col.DENSITY: 1e-6, col.SOUND: 5e-5, col.CP: 1e-3}
_ELSEWHERE = {col.DENSITY: 3e-5, col.SOUND: 5e-4, col.CP: 2e-3}
_WARMEST_IN_AIR_K = 360.0


@dataclass(frozen=True, eq=False)
class _Formulation(Model):
    """It has no coefficients, and is never stored."""

    def evaluate(self, states: States) -> Columns:
        return water_properties(states.T, states.p)

    def column(self, name: str, states: States) -> Array:
        return self.evaluate(states)[name]


def standard_water(name: str, area: Range) -> CoefficientSet:
    """IAPWS-95 as a set of the component with this name, with the uncertainty that it has in the `area`."""
    is_in_air = area.p_MPa[1] <= col.ATMOSPHERIC[1] and area.T_K[1] <= _WARMEST_IN_AIR_K
    uncertainty = Uncertainty({}, relative=_IN_AIR if is_in_air else _ELSEWHERE)
    note = f"Pure water is taken from {IAPWS}, and each source has an offset from it."
    return CoefficientSet(name, IAPWS, _Formulation(IAPWS, {}, {}), LIQUID_WATER, uncertainty, Provenance(notes=[note]))
