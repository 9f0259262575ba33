"""A mixture's excess volume against composition."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import pressure_limits
from sonotherm.report import levels
from sonotherm.report.document import Block, Figure, Line, Plot, Points, axis_title
from sonotherm.report.findings import Findings
from sonotherm.report.sections.points import by_source
from sonotherm.report.statistics import count, where, with_status


def excess_volume(found: Findings) -> list[Block]:
    one = found.main
    if not one or not one.components:
        return []
    if col.EXCESS_VOLUME not in one.columns:
        return ["There is no excess volume, as the density of a pure component is not known."]
    choices, (p0, _), n = levels.temperatures(one.range, 9), one.range.p_MPa, len(one.components)
    measured = with_status(found.rows, "fitted", "check")
    T = max(choices, key=lambda t: (np.sum(np.abs(measured[col.T] - t) < 0.1), -abs(t - choices.mean())))
    highest = pressure_limits(one.range, np.array([T]))[1][0]
    x, plots = np.linspace(0, 1, 51), []
    for i in range(1 if n == 2 else n):
        z = np.where(np.arange(n) == i, x[:, None], (1 - x[:, None]) / (n - 1))
        lines = []
        for style, p in enumerate(p for p in levels.pressures(one.range, 3) if p <= highest):
            states = States(np.full(len(x), T), np.full(len(x), p), z)
            inside = one.range.contains(*states)
            lines.append(Line(f"{p:g} MPa", style, x[inside], one.model.column(col.EXCESS_VOLUME, states)[inside]))
        points = _measured(found, one, T, p0) if n == 2 else []
        plots.append(Plot(axis_title(f"x_{one.components[i]}"), axis_title(col.EXCESS_VOLUME), points, lines))
    rest = f"The points are from densities at {p0:g} MPa." if plots[0].points else ""
    rest = "The other components are in equal shares." if n > 2 else rest
    return [Figure("excess volume", f"Excess volume of {one.ref} at {T:g} K. {rest}".strip(), plots)]


def _measured(found: Findings, one: CoefficientSet, T: float, p0: float) -> list[Points]:
    rows = with_status(found.rows, "fitted", "check", "outlier")
    here = (np.abs(rows[col.T] - T) < 0.1) & (np.abs(rows[col.P] - p0) < 0.02)
    rows = where(rows, here & (rows["model"] == one.name) & np.isfinite(rows["calculated"].astype(float)))
    if not count(rows):
        return []
    z = np.column_stack([rows[f"x_{name}"] for name in one.components])
    mass = 1000 * z @ [component["M"] for component in one.model.constants["components"]]
    calculated = one.model.column(col.EXCESS_VOLUME, States(rows[col.T], rows[col.P], z))
    rows["excess"] = calculated + mass * (1 / rows["measured"] - 1 / rows["calculated"])
    return by_source(found, rows, f"x_{one.components[0]}", "excess")
