"""The vapour pressures that an article gives, for its values of the saturated liquid."""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence

from sonotherm.reading.thermoml.compounds import Compound

_SAME_K = 0.011
# ln p is so nearly linear in 1/T that such a step costs a few tenths of a per cent.
_WIDEST_STEP_K = 20.0


class VapourPressures:
    def __init__(self) -> None:
        self._curves: dict[frozenset[tuple[Compound, float]], dict[float, float]] = defaultdict(dict)

    def add(self, components: Sequence[Compound], fractions: Sequence[float], T_K: float, p_MPa: float) -> None:
        """Record a vapour pressure of this liquid. Of several at one temperature, the first is kept."""
        self._curves[_liquid(components, fractions)].setdefault(T_K, p_MPa)

    def at(self, components: Sequence[Compound], fractions: Sequence[float], T_K: float) -> float | None:
        """Return the vapour pressure in MPa, or None if the article does not give it.

        It is measured at this temperature and composition, or interpolated between two close temperatures.
        """
        curve = self._curves.get(_liquid(components, fractions), {})
        temperatures = sorted(curve)
        above = bisect_left(temperatures, T_K)
        neighbours = temperatures[max(above - 1, 0) : above + 1]
        if neighbours and abs((nearest := min(neighbours, key=lambda T: abs(T - T_K))) - T_K) < _SAME_K:
            return curve[nearest]
        if len(neighbours) < 2 or neighbours[1] - neighbours[0] > _WIDEST_STEP_K:
            return None
        low, high = neighbours
        share = (1 / T_K - 1 / low) / (1 / high - 1 / low)
        return float(f"{curve[low] * math.pow(curve[high] / curve[low], share):.5g}")


def _liquid(components: Sequence[Compound], fractions: Sequence[float]) -> frozenset[tuple[Compound, float]]:
    return frozenset((component, round(x, 5)) for component, x in zip(components, fractions, strict=True) if x > 0)
