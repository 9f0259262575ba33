"""Refusing values that no liquid has, and naming the unit that they are probably in."""

import numpy as np

from sonotherm.models.columns import (
    ATMOSPHERIC,
    DENSITY,
    MOLAR_DENSITY,
    MOLAR_VOLUME,
    P,
    T,
)
from sonotherm.models.properties import PROPERTY_OF, QUANTITIES, Bounds
from sonotherm.reading.names import MIXTURE_VOLUMES
from sonotherm.reading.units import SPECIFIC_VOLUME, Unit, unit_named

BOUNDS = {
    T: Bounds(1.0, 4000.0, ("°C",), (150, 523)),
    P: Bounds(1e-9, 10_000.0, ("kPa", "Pa", "bar", "MPa"), (0.05, 1000)),
    MOLAR_VOLUME: Bounds(4.0, 20_000.0),
    MOLAR_DENSITY: Bounds(1e6 / 20_000, 1e6 / 4),
    SPECIFIC_VOLUME: Bounds(1 / 23_000, 1 / 25),
    **{column: quantity.plausible for column, quantity in QUANTITIES.items()},
}
# Neon's critical point and oxygen's triple point: no one substance is liquid on both sides of this gap.
_NO_LIQUID_K = (44.5, 53.0)
CRYOGENIC_K = 120.0
# Repeated readings that differ by more than this share, or cm3/mol of a mixture's volume, are not of one state.
REPEATS_AGREE = {column: entry.repeats_agree for column, entry in PROPERTY_OF.items()}
REPEATS_AGREE[MOLAR_VOLUME] = REPEATS_AGREE[DENSITY]
ENOUGH_REPEATS = 5000  # of a long table, a sample of so many rows is compared


def impossible(kind: str, values: np.ndarray) -> np.ndarray:
    """Which of the values no liquid has. NaN is not among them."""
    return (values < BOUNDS[kind].low) | (values > BOUNDS[kind].high)


def magnitude(kind: str, values: np.ndarray) -> np.ndarray:
    """What a percentage of these values is a share of. It stays above zero for a property that may change its sign."""
    least = PROPERTY_OF[kind].least_scale if kind in PROPERTY_OF else None
    return np.asarray(np.maximum(np.abs(values), least or 0))


def likely_unit(kind: str, written: np.ndarray, wrong: np.ndarray) -> str | None:
    """The unit in which all the numbers as written make sense. None if several do, or a few are merely mistyped."""
    numbers = written[~np.isnan(written)]
    if kind not in (T, P) and 2 * wrong.sum() < len(numbers):
        return None
    if kind == P and (numbers.min() <= 0 or (wrong.sum() == 1 and len(numbers) > 4)):
        return None
    fitting = {}
    for text in BOUNDS[kind].mistaken:
        unit: Unit = unit_named(text)  # type: ignore[assignment]
        converted = unit.convert(np.array([numbers.min(), np.median(numbers), numbers.max()]))
        if not impossible(kind, converted).any() and BOUNDS[kind].usual[0] <= converted[1] <= BOUNDS[kind].usual[1]:
            fitting[text] = converted[0]
    atmospheric = [text for text, lowest in fitting.items() if ATMOSPHERIC[0] <= lowest <= ATMOSPHERIC[1]]
    likely = atmospheric or list(fitting)
    return likely[0] if len(likely) == 1 else None


def spans_no_liquid(T_K: np.ndarray) -> bool:
    """Tell whether the temperatures reach below 53 K and above 44.5 K. No substance is liquid across that gap."""
    return bool(np.nanmin(T_K) < _NO_LIQUID_K[1] and np.nanmax(T_K) > _NO_LIQUID_K[0])


def is_kelvin_marked_celsius(written: np.ndarray) -> bool:
    """Tell whether temperatures marked as °C are in kelvins: all are above 200 and end in about .15.

    Nobody sets a thermostat to 293.15, 303.15 and 313.15 °C.
    """
    return bool(np.nanmin(written) > 200 and np.nanmax(np.abs(written % 1 - 0.15)) < 0.011)


def disagreeing_repeats(kind: str, states: list[np.ndarray], values: np.ndarray) -> np.ndarray:
    """Whether each value lies well above another at the same state."""
    order = np.lexsort([values, *states])
    starts = np.append(True, np.logical_or.reduce([np.diff(state[order]) != 0 for state in states]))
    lowest = values[order][starts][np.cumsum(starts) - 1]
    apart = np.empty(len(values), bool)
    scale = 1 if kind in MIXTURE_VOLUMES else magnitude(kind, lowest)
    apart[order] = values[order] - lowest > REPEATS_AGREE[kind] * scale
    return apart
