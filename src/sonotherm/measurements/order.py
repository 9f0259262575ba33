"""Whether the densities of a mixture contradict the order in which its components were taken to be numbered."""

from collections.abc import Callable
from itertools import permutations

import numpy as np
import pandas as pd

from sonotherm.columns import DENSITY, P, T
from sonotherm.errors import InputError
from sonotherm.measurements.liquids import is_solid
from sonotherm.measurements.table import place_of
from sonotherm.substance import MOLAR_MASS, Substance

# Relative deviations in density. A tabulated density is seldom off by the first; with the volume change on mixing,
# a mixture's ideal density is seldom off by the second.
_PURE_MISS = 0.02
_IDEAL_MISS = 0.07
_CLEARLY = 3.0  # times better
# How far the two orders must drift apart over the measured range; with less, a density maximum can reverse the trend.
# Liquids that differ by `_PURE_MISS` reach it over 0.7 in mole fraction, and more different ones sooner.
_SLOPES_APART = 2 * 0.7 * _PURE_MISS
_NEAR_PURE = 0.9
_LOW_MPA = 5.0


def refuse_other_order(
    name: str,
    rows: pd.DataFrame,
    substances: list[Substance],
    basis: str,
    shares: np.ndarray,
    to_mole_fractions: Callable[[str, np.ndarray, np.ndarray], np.ndarray],
) -> None:
    """`rows` are of one file, and `shares` their composition as written, with a column for each substance."""
    chosen = (rows["property"] == DENSITY).to_numpy()
    if not chosen.any():
        return
    pressure = rows[P].fillna(0).to_numpy()
    chosen = chosen & (pressure <= max(_LOW_MPA, pressure[chosen].min() + 1))
    rows = rows[chosen]
    shares = shares[chosen]
    low = pressure[chosen].max() <= _LOW_MPA
    masses = np.array([substance.get(MOLAR_MASS) or np.nan for substance in substances])
    temperatures, isotherm = np.unique(rows[T].round().to_numpy(), return_inverse=True)
    pure = np.array([[substance.liquid_density(float(t)) or np.nan for substance in substances] for t in temperatures])[
        isotherm
    ]
    density = rows["value"].to_numpy()
    assumed = to_mole_fractions(basis, shares, masses)
    for order in list(permutations(range(len(substances))))[1:]:
        other = to_mole_fractions(basis, shares[:, order], masses)
        miss, other_miss = (np.log(density * (x * masses / pure).sum(axis=1) / (x @ masses)) for x in (assumed, other))
        if _mixture_shows(miss, other_miss, pure, isotherm, low) or (
            low and _a_limit_shows(density, pure, assumed, other, substances)
        ):
            moved = next(new for new, old in enumerate(order) if new != old and not np.isnan(shares[:, old]).all())
            was = substances[order[moved]].name
            meant = substances[moved].name
            ends = [int(np.nanargmin(shares[:, order[moved]])), int(np.nanargmax(shares[:, order[moved]]))]
            measured = " and ".join(
                f"{density[i]:.0f} kg/m3 at {shares[i, order[moved]]:g}" for i in dict.fromkeys(ends)
            )
            known = ", ".join(f"{s.name} {d:.0f}" for s, d in zip(substances, pure[ends[0]], strict=True) if d == d)
            raise InputError(
                f"{place_of(name, rows)}: the composition was taken as that of {was}, but the densities show that "
                f"it is that of {meant}. They are {measured}, and the pure liquids have about: {known} kg/m3. Name the "
                f"component in the header, as in `{basis}_{meant}`, or change the order in the folder's name."
            )


def _mixture_shows(assumed: np.ndarray, other: np.ndarray, pure: np.ndarray, isotherm: np.ndarray, low: bool) -> bool:
    """From each order's deviations from ideal mixing: their size, or their trend with composition."""
    known = ~np.isnan(assumed + other)
    if not known.any():
        return False
    assumed, other, isotherm = assumed[known], other[known], isotherm[known]

    def rms(misses: np.ndarray) -> float:
        return float(np.sqrt(np.mean(misses**2)))

    def trend(misses: np.ndarray) -> float:
        return rms(misses - pd.Series(misses).groupby(isotherm).transform("mean").to_numpy())

    if low and rms(assumed) > max(_IDEAL_MISS, _CLEARLY * rms(other)):
        return True
    # A strong contraction on mixing can tilt the trend, but then it leaves the densities far from both orders.
    apart = pd.Series(assumed - other).groupby(isotherm).agg(np.ptp).max()
    if apart < _SLOPES_APART or (low and rms(other) > min(rms(assumed), apart / 2)):
        return False
    distinct = np.ptp(np.log(pure[known]), axis=1).min() > _PURE_MISS
    return bool(distinct and trend(assumed) > _CLEARLY * trend(other))


def _a_limit_shows(
    density: np.ndarray, pure: np.ndarray, assumed: np.ndarray, other: np.ndarray, substances: list[Substance]
) -> bool:
    """Whether a component's own density is met in the other order alone. One known density is enough for this."""
    for index in range(len(substances)):
        miss, other_miss = (_miss_at_limit(np.log(density / pure[:, index]), x[:, index]) for x in (assumed, other))
        if other_miss < _PURE_MISS:
            as_solid = [
                is_solid(substance.name) and (assumed[:, i] > _NEAR_PURE).any()
                for i, substance in enumerate(substances)
            ]
            if miss > _IDEAL_MISS or (np.isnan(miss) and any(as_solid)):
                return True
    return False


def _miss_at_limit(misses: np.ndarray, x: np.ndarray) -> float:
    near = (x >= _NEAR_PURE) & ~np.isnan(misses)
    if (pure := near & (x > 0.999)).any():
        return abs(float(np.median(misses[pure])))
    if not near.any() or np.ptp(x[near]) < 1 - x[near].max():
        return np.nan
    return abs(float(np.polyfit(1 - x[near], misses[near], 1)[1]))
