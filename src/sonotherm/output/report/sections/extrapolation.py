"""How the recommended set continues beyond its range, as `extrapolate=True` gives it."""

from dataclasses import replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.extrapolation.evaluation import Extrapolation
from sonotherm.models.extrapolation.reach import reach
from sonotherm.models.model import States
from sonotherm.models.range import Range, pressure_limits
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block, Figure, Line, Plot, axis_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.predictions import what_is_predicted
from sonotherm.output.report.wording import at_composition

# The first of each group that the set gives. A derivative shows a bend long before the density does.
_SHOWN = ((col.DENSITY, col.SOUND, col.CP), (col.ALPHA, col.KAPPA_T))
_POINTS = 25


def beyond_the_range(findings: Findings) -> list[Block]:
    """Return the figure of the recommended set's properties, continued beyond its range in pressure and temperature."""
    if not (main := findings.main):
        return []
    names = list(filter(None, (next((name for name in group if name in main.columns), "") for group in _SHOWN)))
    limits, z, subject = _one_liquid(main)
    if not names or not (curves := _curves(limits)):
        return []
    states = States.joined(curves.values())
    states = states if z is None else states.at(z)
    values = main.model.evaluate(states)
    ranges = {name: main.range.of(name) for name in names}
    for shared in {id(limits): limits for limits in ranges.values()}.values():
        outside = Extrapolation(main.model, shared, [name for name in names if ranges[name] is shared], states)
        outside.put_values(values)
    plots = []
    for axis, along in ((col.P, states.p), (col.T, states.T)):
        for name in names:
            power = 3 if name in _SHOWN[1] else 0
            y = 10**power * values[name]
            lines = []
            for style, (runs_along, label) in enumerate(curves):
                part = slice(style * _POINTS, (style + 1) * _POINTS)
                if runs_along == axis and np.isfinite(y[part]).any():
                    known = np.isfinite(y[part])
                    lines.append(Line(label, style, along[part][known], y[part][known]))
            if lines:
                own_limits = limits if main.range.by_carbons else ranges[name]
                area = _shading(own_limits.p_MPa if axis == col.P else own_limits.T_K, lines)
                plots.append(Plot(axis_title(axis), axis_title(name, power), lines=lines, area=area))
    caption = (
        f"Extrapolation of {main.ref}{subject}. The range is shaded. Outside it, each line is continued as far as a "
        "value is given. The liquid may boil or freeze before that."
    )
    caption = f"{caption} {what_is_predicted(main, names)}".strip()
    return [Figure("extrapolation", caption, plots)] if plots else []


def _one_liquid(fitted: CoefficientSet) -> tuple[Range, Array | None, str]:
    """The range of a middle member or composition, that member or composition, and words for it."""
    if members := fitted.range.by_carbons:
        carbons = sorted(members)[len(members) // 2]
        return members[carbons], np.array(carbons), f" at N = {carbons}"
    if compositions := fitted.range.compositions:
        x = min(compositions, key=max)
        return replace(fitted.range, compositions=()), np.array(x), at_composition(x, fitted)
    return fitted.range, None, ""


def _curves(limits: Range) -> dict[tuple[str, str], States]:
    """Isotherms and isobars to the end of the reach, by the column along which each runs and its label."""
    in_T, in_p = reach(limits)
    curves = {}
    if in_p:
        T = np.unique(levels.temperatures(limits, 8)[[0, -1]])
        for isotherm, low, high in zip(T, *pressure_limits(limits, T), strict=True):
            curves[col.P, f"{isotherm:g} K"] = States(
                np.full(_POINTS, isotherm), np.linspace(low, high + in_p, _POINTS)
            )
    if in_T > 1:
        T = np.linspace(limits.T_K[0] - in_T, limits.T_K[1] + in_T, _POINTS)
        lowest, highest = pressure_limits(limits, T)
        isobars = [p for p in levels.pressures(limits, 8) if lowest.max() - 0.02 <= p <= highest.min() + 0.02]
        for isobar in dict.fromkeys(isobars[:1] + isobars[-1:]):
            curves[col.T, f"{isobar:g} MPa"] = States(T, np.full(_POINTS, isobar))
    return curves


def _shading(ends: tuple[float, float], lines: list[Line]) -> tuple[Array, Array]:
    y = np.concatenate([line.y for line in lines])
    return np.repeat(ends, 2), np.array([y.min(), y.max(), y.max(), y.min()])
