"""Refusing values that no liquid has, and naming the unit that they are probably in."""

from typing import NamedTuple

import numpy as np

from sonotherm.models.columns import ATMOSPHERIC, CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, SOUND, P, T
from sonotherm.reading.units import MOLAR_DENSITY, MOLAR_VOLUME, SPECIFIC_VOLUME, Unit, unit_named


class Bounds(NamedTuple):
    """In our unit. `mistaken` are the units that such values often turn out to be in.

    One of them is proposed only if it brings the values within `usual`, where most liquids lie.
    """

    low: float
    high: float
    unit: str
    mistaken: tuple[str, ...] = ()
    usual: tuple[float, float] = (0.0, np.inf)


# Wide enough for helium, for molten metals, and for a liquid near its critical point.
BOUNDS = {
    T: Bounds(1.0, 4000.0, "K", ("°C",), (150, 523)),
    P: Bounds(1e-9, 10_000.0, "MPa", ("kPa", "Pa", "bar", "MPa"), (0.05, 1000)),
    SOUND: Bounds(50.0, 12_000.0, "m/s", ("km/s", "m/s", "cm/s", "mm/s"), (400, 3000)),
    DENSITY: Bounds(25.0, 23_000.0, "kg/m3", ("g/cm3", "kg/m3"), (400, 3200)),
    CP: Bounds(100.0, 100_000.0, "J/(kg K)", ("kJ/(kg K)", "J/(kg K)"), (1000, 5000)),
    CP_MOLAR: Bounds(10.0, 20_000.0, "J/(mol K)", ("kJ/(mol K)", "J/(mol K)", "J/(kmol K)"), (30, 2000)),
    MOLAR_VOLUME: Bounds(4.0, 20_000.0, "cm3/mol"),
    MOLAR_DENSITY: Bounds(1 / 20_000, 1 / 4, "mol/cm3"),
    SPECIFIC_VOLUME: Bounds(1 / 23_000, 1 / 25, "m3/kg"),
    EXCESS_VOLUME: Bounds(-100.0, 100.0, "cm3/mol"),
}
# Neon's critical point and oxygen's triple point: no one substance is liquid on both sides of this gap.
_NO_LIQUID_K = (44.5, 53.0)
CRYOGENIC_K = 120.0
# Repeated readings that differ by more than this share, or cm3/mol of excess volume, are not of one liquid and state.
REPEATS_AGREE = {SOUND: 0.01, DENSITY: 0.005, MOLAR_VOLUME: 0.005, CP: 0.05, CP_MOLAR: 0.05, EXCESS_VOLUME: 0.2}
ENOUGH_REPEATS = 5000  # of a long table, a sample of so many rows is compared


def impossible(kind: str, values: np.ndarray) -> np.ndarray:
    """Which of the values no liquid has. NaN is not among them."""
    return (values < BOUNDS[kind].low) | (values > BOUNDS[kind].high)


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
    return bool(np.nanmin(T_K) < _NO_LIQUID_K[1] and np.nanmax(T_K) > _NO_LIQUID_K[0])


def is_kelvin_marked_celsius(written: np.ndarray) -> bool:
    """Nobody sets a thermostat to 293.15, 303.15 and 313.15 °C."""
    return bool(np.nanmin(written) > 200 and np.nanmax(np.abs(written % 1 - 0.15)) < 0.011)


def disagreeing_repeats(kind: str, states: list[np.ndarray], values: np.ndarray) -> np.ndarray:
    """Whether each value lies well above another at the same state."""
    order = np.lexsort([values, *states])
    starts = np.append(True, np.logical_or.reduce([np.diff(state[order]) != 0 for state in states]))
    lowest = values[order][starts][np.cumsum(starts) - 1]
    apart = np.empty(len(values), bool)
    apart[order] = values[order] - lowest > REPEATS_AGREE[kind] * (1 if kind == EXCESS_VOLUME else lowest)
    return apart
