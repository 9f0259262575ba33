"""Where each member of a series is taken to be a liquid. A member without data must learn that from the others.

A heavier member freezes first and a lighter one boils first. So a state is safe from freezing if a heavier member was
liquid there, and from boiling if a lighter one was.
"""

from dataclasses import dataclass

import numpy as np

from sonotherm.methods.series.start import LEAST_B_MPA, RoughSeries
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.passed import region_between
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import States
from sonotherm.models.range import Range, pressure_limits
from sonotherm.substance import MELTING, Substance

# In MPa/K. The melting curves of chain molecules rise by 4 to 6.
_MELTING_SLOPE = 4.0
_ISOTHERMS = 41


@dataclass(frozen=True, eq=False)
class LiquidRegions:
    """`seen` are the states of the fitted values, with their carbon numbers."""

    seen: States
    rough: RoughSeries

    def of(self, carbons: int, substance: Substance | None) -> Range | None:
        whole = covered_range(self.seen)
        of_member = self.seen.take(self.seen.z.ravel() == carbons)
        melting = substance.get(MELTING) if substance else None
        ends = [of_member.T.min(), of_member.T.max()] if len(of_member.T) else []
        T = np.unique(np.clip([*np.linspace(*whole.T_K, _ISOTHERMS), *ends, melting or 0], *whole.T_K).round(6))
        floor = _from_ambient(self._boiling(T, carbons, substance))
        ceiling = _from_ambient(np.minimum(pressure_limits(whole, T)[1], self._freezing(T, carbons, melting)))
        is_cool = self.rough.B(States(T, floor).at([carbons])) >= LEAST_B_MPA
        is_cool |= of_member.T.max(initial=0) >= T
        is_thawed = min(melting or 0, of_member.T.min(initial=np.inf)) <= T + 1e-6
        return region_between(T, floor, ceiling, (floor <= ceiling) & is_cool & is_thawed)

    def _freezing(self, T: Array, carbons: int, melting: float | None) -> Array:
        """The highest pressure, in MPa; negative where it may be solid at any."""
        liquid = self.seen.take(self.seen.z.ravel() >= carbons)
        if melting:
            liquid = States.joined(
                [liquid._replace(z=None), States(np.array([melting]), np.array([col.ATMOSPHERIC[1]]))]
            )
        warmer = T[:, None] - liquid.T + 1e-6
        return np.asarray(np.where(warmer >= 0, liquid.p + _MELTING_SLOPE * warmer, -1).max(axis=1, initial=-1))

    def _boiling(self, T: Array, carbons: int, substance: Substance | None) -> Array:
        """The lowest pressure, in MPa."""
        liquid = self.seen.take(self.seen.z.ravel() <= carbons)
        seen = np.where(T[:, None] <= liquid.T + 1e-6, liquid.p, np.inf).min(axis=1, initial=np.inf)
        vapour = substance.vapour_pressure(T) if substance else None
        # A correlation that starts above T says that the vapour pressure is small there.
        known = np.inf if vapour is None else np.fmin.accumulate(vapour[::-1])[::-1]
        return np.asarray(np.fmin(seen, known))


def _from_ambient(p: Array) -> Array:
    """A liquid at or below the air's pressure counts as being on the atmospheric isobar."""
    return np.where((p >= 0) & (p <= col.ATMOSPHERIC[1]), AMBIENT_MPA, p)
