"""Where a sample is taken to be a liquid. The sample is a pure liquid, a member of a series, or one composition.

A state is liquid if a measurement shows that, or if it lies on the safe side of what is known: a sample that is liquid
at one state does not freeze when it is warmer, and does not boil when it is colder.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.passed import region_between
from sonotherm.models.coverage.region import SATURATED, above_pressure, temperature_span
from sonotherm.models.model import States
from sonotherm.models.range import Range, pressure_limits
from sonotherm.models.tolerances import HIGHEST_REDUCED_T, SAME_READING_K
from sonotherm.substance import BOILING, CRITICAL, MELTING, MOLAR_MASS, Substance
from sonotherm.substance.likeness import Likeness, likeness
from sonotherm.substance.melting import freezing_depression, melting_points, melting_pressure, melting_slope

# Less than a pure liquid's: Tc is only estimated, and one B(T) must serve every composition.
HIGHEST_REDUCED_T_OF_MIXTURE = 0.85
_ISOTHERMS = 41
_ROUNDING = 1e-6
_HIGHEST_BAROMETER_MPA = 0.105
# In MPa. A gas may come out of solution at any pressure.
_OF_A_GAS = 1e6
_DILUTE_GAMMA = {Likeness.LIKE: 1.0, Likeness.UNLIKE: 10.0, Likeness.UNKNOWN: 100.0}


class Component(NamedTuple):
    """One compound of a sample, with the most that its activity may be.

    At the states `not_frozen`, a liquid was measured that would freeze sooner than the sample: itself, a heavier member
    of its series, or a mixture that holds more of this compound.
    """

    substance: Substance
    activity: float
    not_frozen: States


@dataclass(frozen=True, eq=False)
class LiquidRegion:
    """What is known of the states at which one sample is liquid.

    `measured` is the range of its own values, if it has any. Within `not_boiling`, a liquid was measured that would
    boil sooner than the sample. `highest_T` keeps it from its critical point. `slack_K` widens what a measurement
    shows, for samples that share one range though their readings differ slightly.
    """

    components: Sequence[Component]
    measured: Range | None
    not_boiling: Range | None
    highest_T: float
    slack_K: float = _ROUNDING

    def freezing_pressure(self, T: Array) -> Array:
        """The highest pressure, in MPa, at which the sample is known not to freeze. It is negative if there is none."""
        p = np.min([self._without_solid(component, T) for component in self.components], axis=0)
        if not self.measured:
            return np.asarray(p)
        is_measured = np.abs(np.clip(T, *self.measured.T_K) - T) <= self.slack_K
        return np.where(is_measured, np.maximum(p, pressure_limits(self.measured, T)[1]), p)

    def boiling_pressure(self, T: Array) -> Array:
        """The vapour pressure, in MPa, at rising temperatures. It is NaN where that of a pure liquid is not tabulated.

        That of a mixture follows from the activities, unless it was measured at a lower pressure.
        """
        if len(self.components) == 1:
            return _vapour_pressure(self.components[0].substance, T)
        partial = []
        for substance, activity, _ in self.components:
            is_gas = (substance.get(CRITICAL) or np.inf) < T
            partial.append(activity * np.where(is_gas, _OF_A_GAS, np.nan_to_num(_vapour_pressure(substance, T))))
        return np.asarray(np.minimum(np.sum(partial, axis=0), self.lowest_seen(T)))

    def lowest_seen(self, T: Array) -> Array:
        """The lowest pressure, in MPa, at which measurements show that the sample does not boil, at rising T."""
        if not (seen := self.not_boiling):
            return np.full(len(T), np.inf)
        return _at_most_as_when_hotter(np.where(seen.T_K[1] + self.slack_K >= T, pressure_limits(seen, T)[0], np.inf))

    def is_solid_or_critical(self, states: States) -> Array:
        """Whether each state may be solid, or is too near the critical point."""
        return np.asarray((states.p > self.freezing_pressure(states.T)) | (self.highest_T < states.T))

    @property
    def corners(self) -> list[float]:
        """The temperatures at which the region may begin or end."""
        melting = [
            T - freezing_depression(substance, activity)
            for substance, activity, _ in self.components
            for T, _ in melting_points(substance)
        ]
        return [*melting, *(self.measured.T_K if self.measured else ()), self.highest_T]

    def _without_solid(self, component: Component, T: Array) -> Array:
        """A liquid stays one along the cautious slope from any state at which it was stable."""
        substance, liquid = component.substance, component.not_frozen
        is_pure = len(self.components) == 1
        if is_pure and len(known := melting_points(substance)):
            # A supercooled liquid shows nothing beyond its own states.
            is_supercooled = (known[-1, 0] > liquid.T) & (liquid.p > melting_pressure(substance, liquid.T))
            liquid = liquid.take(~is_supercooled)
        warmer = T[:, None] - liquid.T + self.slack_K
        shown = np.where(warmer >= 0, liquid.p + warmer / melting_slope(substance), -1).max(axis=1, initial=-1)
        depression = freezing_depression(substance, component.activity)
        return np.maximum(shown, melting_pressure(substance, T + depression + _ROUNDING))


def activities(substances: Sequence[Substance], z: Sequence[float]) -> list[float]:
    """The most that each component's activity may be at the mole fractions z. Among like liquids, it is the fraction.

    ln(gamma) is that of Margules' equation, with a generous value at infinite dilution.
    """
    found = []
    for substance, x in zip(substances, z, strict=True):
        others = [(other, share) for other, share in zip(substances, z, strict=True) if other is not substance]
        root = sum(share * np.sqrt(np.log(_DILUTE_GAMMA[likeness(substance, other)])) for other, share in others)
        found.append(min(x * float(np.exp(root**2)), 1.0))
    return found


def liquid_part(limits: Range, regions: Sequence[LiquidRegion]) -> Range | None:
    """The temperatures and pressures of `limits` at which every one of the samples is liquid, if there are any."""
    corners = [T for region in regions for T in region.corners] + [T for T, _ in (*limits.floor, *limits.ceiling)]
    T = np.unique(np.clip([*np.linspace(*limits.T_K, _ISOTHERMS), *corners], *limits.T_K))
    T = np.repeat(T, 2) if len(T) == 1 else T
    low, high = pressure_limits(limits, T)
    ceiling = np.min([high, *(region.freezing_pressure(T) for region in regions)], axis=0)
    # A correlation that starts above T says that the vapour pressure is small there. With none, a measurement must.
    boiling = np.array([_at_most_as_when_hotter(region.boiling_pressure(T)) for region in regions])
    unknown = np.where(np.isnan(boiling), [region.lowest_seen(T) for region in regions], 0).max(axis=0)
    floor = np.maximum(low, _above_ambient(unknown))
    lowest = _above_ambient(np.maximum(floor, SATURATED * np.nan_to_num(boiling).max(axis=0)))
    is_liquid = lowest <= ceiling + _ROUNDING
    is_liquid &= min(region.highest_T for region in regions) + SAME_READING_K >= T

    part: Range | None = limits
    if not (is_liquid.all() and np.allclose(ceiling, high) and np.allclose(floor, low)):
        is_ambient = ceiling.round(4) <= col.ATMOSPHERIC[1]
        ceiling = np.where(is_ambient, np.maximum(floor, AMBIENT_MPA), ceiling)
        part = region_between(T, floor, ceiling, is_liquid)
    return part and above_pressure(part, lambda T: np.fmax.reduce([region.boiling_pressure(T) for region in regions]))


def liquid_in_air(substance: Substance, T_K: tuple[float, float], seen: States, boiling: float) -> tuple[float, float]:
    """The part of `T_K` in which a pure liquid exists at the air's pressure. If there is none, its ends are exchanged.

    It lies between the melting and the boiling point, and reaches any of the states `seen` at that pressure. `boiling`
    stands in for an unknown boiling point. A reading at which the vapour pressure is far higher was not at 0.1 MPa.
    """
    could_boil = SATURATED * _vapour_pressure(substance, seen.T) > col.ATMOSPHERIC[1]
    hot = seen.T[(seen.p <= _HIGHEST_BAROMETER_MPA) & ~could_boil]
    cold = seen.T[seen.p <= col.ATMOSPHERIC[1]]
    lowest = min(substance.get(MELTING) or 0, temperature_span(cold)[0] if len(cold) else np.inf)
    highest = max(round(substance.get(BOILING) or boiling, 2), temperature_span(hot)[1] if len(hot) else 0)
    return max(T_K[0], lowest), min(T_K[1], highest)


def highest_T(substances: Sequence[Substance], z: Array | None = None) -> Array:
    """The temperature, in K, up to which a liquid is fitted, or a mixture at each of the compositions z.

    A mixture's Tc is averaged by mass, which comes close to the usual average by critical volume.
    """
    critical = np.array([substance.get(CRITICAL) or np.nan for substance in substances])
    if z is None:
        highest = HIGHEST_REDUCED_T * critical
    else:
        masses = np.where(z > 0, z * [substance.get(MOLAR_MASS) or np.nan for substance in substances], 0)
        highest = HIGHEST_REDUCED_T_OF_MIXTURE * np.where(z > 0, masses * critical, 0).sum(axis=1) / masses.sum(axis=1)
    return np.where(np.isnan(highest), np.inf, highest)


def _vapour_pressure(substance: Substance, T: Array) -> Array:
    known = substance.vapour_pressure(T)
    return np.full(len(T), np.nan) if known is None else known


def _at_most_as_when_hotter(p: Array) -> Array:
    return np.fmin.accumulate(p[::-1])[::-1]


def _above_ambient(p: Array) -> Array:
    """A liquid at or below the air's pressure counts as being on the atmospheric isobar."""
    return np.where(p <= col.ATMOSPHERIC[1], 0, p)
