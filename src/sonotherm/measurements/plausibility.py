"""Refusing values that no liquid has, and naming the unit that they are probably in."""

from typing import NamedTuple

import numpy as np

from sonotherm.columns import ATMOSPHERIC, CP, CP_MOLAR, DENSITY, SOUND, P, T
from sonotherm.measurements.notation.units import Unit, parse_unit


class Bounds(NamedTuple):
    """In our unit. `mistaken` are the units that such values often turn out to be in."""

    low: float
    high: float
    unit: str
    mistaken: tuple[str, ...]


# Wide enough for helium, for molten metals, and for a liquid near its critical point.
BOUNDS = {
    T: Bounds(1.0, 4000.0, "K", ("°C",)),
    P: Bounds(1e-9, 10_000.0, "MPa", ("kPa", "Pa", "bar", "MPa")),
    SOUND: Bounds(50.0, 12_000.0, "m/s", ("km/s", "m/s", "cm/s", "mm/s")),
    DENSITY: Bounds(25.0, 23_000.0, "kg/m3", ("g/cm3", "kg/m3")),
    CP: Bounds(100.0, 100_000.0, "J/(kg K)", ("kJ/(kg K)", "J/(kg K)")),
    CP_MOLAR: Bounds(10.0, 20_000.0, "J/(mol K)", ("kJ/(mol K)", "J/(mol K)", "J/(kmol K)")),
}
# Neon's critical point and oxygen's triple point: no one substance is liquid on both sides of this gap.
_NO_LIQUID_K = (44.5, 53.0)
CRYOGENIC_K = 120.0
# Repeated readings that differ by more than this are not of one liquid in one state.
_REPEATS_AGREE = {SOUND: 0.01, DENSITY: 0.005, CP: 0.05, CP_MOLAR: 0.05}
_ENOUGH_REPEATS = 5000


def impossible(kind: str, values: np.ndarray) -> np.ndarray:
    """Which of the values no liquid has. NaN is not among them."""
    return (values < BOUNDS[kind].low) | (values > BOUNDS[kind].high)


def likely_unit(kind: str, written: np.ndarray, wrong: np.ndarray) -> str | None:
    """The unit in which all the numbers as written make sense. None where a few are merely mistyped."""
    numbers = written[~np.isnan(written)]
    if kind not in (T, P) and 2 * wrong.sum() < len(numbers):
        return None
    if kind == P and (numbers.min() <= 0 or (wrong.sum() == 1 and len(numbers) > 4)):
        return None
    fitting = {}
    for text in BOUNDS[kind].mistaken:
        unit: Unit = parse_unit(text)  # type: ignore[assignment]
        converted = unit.convert(np.array([numbers.min(), np.median(numbers), numbers.max()]))
        if not impossible(kind, converted).any() and (kind != T or converted[1] < 523):
            fitting[text] = converted[0]
    atmospheric = [text for text, lowest in fitting.items() if ATMOSPHERIC[0] <= lowest <= ATMOSPHERIC[1]]
    return next(iter(atmospheric or fitting), None)


def spans_no_liquid(T_K: np.ndarray) -> bool:
    return bool(np.nanmin(T_K) < _NO_LIQUID_K[1] and np.nanmax(T_K) > _NO_LIQUID_K[0])


def is_kelvin_marked_celsius(written: np.ndarray) -> bool:
    """Nobody sets a thermostat to 293.15, 303.15 and 313.15 °C."""
    return bool(np.nanmin(written) > 200 and np.nanmax(np.abs(written % 1 - 0.15)) < 0.011)


def disagreeing_repeats(kind: str, states: list[np.ndarray], values: np.ndarray) -> np.ndarray:
    """For a sample of the values, whether each lies well above another at the same state."""
    step = len(values) // _ENOUGH_REPEATS + 1
    states, values = [state[::step] for state in states], values[::step]
    order = np.lexsort([values, *states])
    starts = np.append(True, np.logical_or.reduce([np.diff(state[order]) != 0 for state in states]))
    lowest = values[order][starts][np.cumsum(starts) - 1]
    return values[order] / lowest - 1 > _REPEATS_AGREE[kind]
