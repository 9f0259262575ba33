"""Where a mixture is taken to be a liquid. Its phase diagram is not known, so this errs on the safe side."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sonotherm.methods.mixture.evidence import Evidence
from sonotherm.methods.plan.mixture import highest_T
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import above_pressure, covered_range
from sonotherm.models.model import States
from sonotherm.models.range import Range, pressure_limits
from sonotherm.reading.preparation.roles import states_of
from sonotherm.substance import CRITICAL, Substance


@dataclass(frozen=True, eq=False)
class LiquidRegion:
    substances: list[Substance]
    evidence: Evidence

    def is_below_critical(self, states: States) -> Array:
        return np.asarray(highest_T(self.substances, states.z) >= states.T)

    def without_vapour(self, limits: Range) -> Range:
        """Raoult's law gives the pressure at which each composition boils, unless it was measured at a lower one."""

        def boiling(T: Array) -> Array:
            of_pure = np.array([_vapour_pressure(substance, T) for substance in self.substances])
            return np.max([np.minimum(z @ of_pure, self._lowest_seen(z, T)) for z in limits.compositions], axis=0)

        return above_pressure(limits, boiling)

    def _lowest_seen(self, z: tuple[float, ...], T: Array) -> Array:
        """A liquid that was seen at one pressure is liquid there when it is colder too."""
        for composition, seen in self._seen:
            if np.abs(composition - z).max() <= self.evidence.mixture.settings.mixture.composition_tolerance:
                return np.where(seen.T_K[1] + 1 >= T, pressure_limits(seen, T)[0], np.inf)
        return np.full(len(T), np.inf)

    @cached_property
    def _seen(self) -> list[tuple[Array, Range]]:
        samples = self.evidence.rows.groupby("sample")
        return [
            (rows[self.evidence.fractions].mean().to_numpy(), covered_range(states_of(rows))) for _, rows in samples
        ]


def _vapour_pressure(substance: Substance, T: Array) -> Array:
    """In MPa. One that is not tabulated is taken as small. A gas may come out of solution at any pressure."""
    known = substance.vapour_pressure(T)
    is_gas = (substance.get(CRITICAL) or np.inf) < T
    return np.where(is_gas, 1e6, 0 if known is None else np.nan_to_num(known))
