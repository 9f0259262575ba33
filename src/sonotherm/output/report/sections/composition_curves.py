"""A mixture's property against a mole fraction: the lines, and the band of their U95."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report.document import Line, Plot, Points, axis_title

# A line without points is drawn as the simplest polynomial that stays within this share of U95.
SMOOTHING, _HIGHEST_DEGREE = 0.25, 8
ABOUT_THE_BAND = "The band is the U95 of the least certain line."


class Curve(NamedTuple):
    """A line against the composition, with the U95 at each of its points."""

    line: Line
    U95: Array


def curves_at(
    coefficient_set: CoefficientSet, column: str, places: dict[str, tuple[float, float]], i: int
) -> list[Curve]:
    """One for each label's T and p, along the fraction of component i.

    The other components have equal shares, or else the ratio of their means.
    """
    if not places:
        return []
    limits = coefficient_set.range.of(column)
    known = np.array(limits.compositions)
    x = np.linspace(known[:, i].min(), known[:, i].max(), 101)
    z = np.outer(1 - x, _others(known, i))
    z[:, i] = x
    states = States.joined(States(np.full(len(x), T), np.full(len(x), p), z) for T, p in places.values())
    inside = limits.contains(*states).reshape(len(places), -1)
    values = coefficient_set.model.column(column, states).reshape(len(places), -1)
    assert coefficient_set.uncertainty
    standard = coefficient_set.uncertainty.of_column(column, coefficient_set.model, states).reshape(len(places), -1)
    return [
        Curve(Line(label, n, x[inside[n]], values[n, inside[n]]), COVERAGE_FACTOR * standard[n, inside[n]])
        for n, label in enumerate(places)
    ]


def plot_with_band(x_title: str, column: str, curves: list[Curve], points: list[Points]) -> Plot:
    """Bands about all the lines would hide each other, so the line with the largest U95 has the only one."""
    area = None
    if curves:
        line, U95 = max(curves, key=lambda curve: curve.U95.max(initial=0))
        area = (np.r_[line.x, line.x[::-1]], np.r_[line.y + U95, (line.y - U95)[::-1]]) if len(U95) else None
    return Plot(x_title, axis_title(column), points, [curve.line for curve in curves], area)


def smoothed(curve: Curve) -> Curve:
    """Without the bends that are far smaller than U95. They follow the errors of single samples."""
    line, U95 = curve
    if len(U95) <= _HIGHEST_DEGREE or not U95.any():
        return curve
    # U95 is zero for a pure component.
    allowed = SMOOTHING * np.maximum(U95, 1e-3 * U95.max())
    for degree in range(2, _HIGHEST_DEGREE + 1):
        y = Polynomial.fit(line.x, line.y, degree, w=1 / allowed)(line.x)
        if (np.abs(y - line.y) <= allowed).all():
            return Curve(replace(line, y=y), U95)
    return curve


def _others(known: Array, i: int) -> Array:
    shares = np.where(np.arange(known.shape[1]) == i, 0, known.mean(axis=0))
    shares = np.ceil(shares) if known.max(axis=0).min() == 1 else shares
    return shares / shares.sum()
