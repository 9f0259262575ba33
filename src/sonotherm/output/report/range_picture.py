"""The ranges of a set's properties as outlines, for a small picture."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import rounded
from sonotherm.output.export.range_text import edges, property_ranges

# The size of the area within the axes, in pixels.
WIDTH, HEIGHT = 150, 72
_INSET = 3


class Panel(NamedTuple):
    """T runs across. Each outline is the number of its range among `property_ranges`, and its corners in pixels."""

    title: str
    T_ends: tuple[str, str]
    y_ends: tuple[str, str]
    outlines: list[tuple[int, str]]


def panels(coefficient_set: CoefficientSet) -> list[Panel]:
    """Return the panels that show a set's ranges against pressure, and against composition or carbon number.

    If none of those varies, there is a bar for each range.
    """
    ranges = [limits for _, limits in property_ranges(coefficient_set)]
    views: dict[str, Callable[[Range], list[Array]]] = {}
    # The members of a series each have their own outline against pressure, and those would hide each other.
    if coefficient_set.range.p_MPa[0] < coefficient_set.range.p_MPa[1] and not coefficient_set.range.by_carbons:
        views["p / MPa"] = _against_pressure
    if coefficient_set.range.by_carbons:
        views["N"] = _against_carbons
    if coefficient_set.solvent:
        solute = coefficient_set.solutes[-1]
        # More digits would not fit beside the axis.
        views["mol/kg"] = lambda limits: [_box(limits, *rounded(np.array(limits.molalities[solute]), 2))]
    elif coefficient_set.components:
        views["x1"] = lambda limits: [_against_first_fraction(limits, coefficient_set.range)]
    if not views:
        return [_panel("", [[_box(limits, -i, -i)] for i, limits in enumerate(ranges)])]
    return [_panel(title, [view(limits) for limits in ranges]) for title, view in views.items()]


def _against_pressure(limits: Range) -> list[Array]:
    rows = edges(limits)
    return [np.vstack([rows[:, [0, 1]], rows[::-1, [0, 2]]])]


def _against_carbons(limits: Range) -> list[Array]:
    carbons = np.array(list(limits.by_carbons), float)
    cold, hot = np.transpose([member.T_K for member in limits.by_carbons.values()])
    return [np.vstack([np.column_stack([cold, carbons]), np.column_stack([hot, carbons])[::-1]])]


def _against_first_fraction(limits: Range, whole: Range) -> Array:
    fractions = [x[0] for x in limits.compositions or whole.compositions]
    return _box(limits, min(fractions), max(fractions))


def _box(limits: Range, low: float, high: float) -> Array:
    cold, hot = limits.T_K
    return np.array([[cold, low], [hot, low], [hot, high], [cold, high]], float)


def _panel(title: str, by_range: list[list[Array]]) -> Panel:
    corners = np.vstack([outline for outlines in by_range for outline in outlines])
    low, high = corners.min(axis=0), corners.max(axis=0)

    def in_pixels(outline: Array) -> str:
        shares = np.where(high > low, (outline - low) / np.maximum(high - low, 1e-12), 0.5)
        pixels = _INSET + shares * (np.array([WIDTH, HEIGHT]) - 2 * _INSET)
        return " ".join(f"{x:.1f},{HEIGHT - y:.1f}" for x, y in pixels.tolist())

    outlines = [(i, in_pixels(outline)) for i, outlines in enumerate(by_range) for outline in outlines]
    y_ends = (f"{low[1]:.2g}", f"{high[1]:.4g}") if title else ("", "")
    return Panel(title, (f"{low[0]:.0f}", f"{high[0]:.0f}"), y_ends, outlines)
