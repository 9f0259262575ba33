"""Isotherms of the derived properties, and a table of them."""

import numpy as np

from sonotherm import columns as col
from sonotherm.export.set_tables import property_table
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import pressure_limits
from sonotherm.report import levels
from sonotherm.report.document import Block, Figure, Line, Plot, Section, axis_title
from sonotherm.report.findings import Findings
from sonotherm.tables.table import Table

_PLOTTED = (col.DENSITY, col.CP, col.CV, col.ALPHA, col.KAPPA_T, col.SOUND)


def tabulated(found: Findings) -> list[Block]:
    one = found.main
    if not one or found.members:
        return []
    if one.components:
        mixed = sorted(x for x in one.range.compositions if max(x) < 1)
        shown = [mixed[i] for i in np.unique(np.linspace(0, len(mixed) - 1, 12).round().astype(int))] if mixed else []
        blocks: list[Block] = [_figure(one, shown[len(shown) // 2])] if shown and _has_curves(one) else []
        return blocks + [Section(f"Table{_at(x)}", [_table(one, x)], folded=True) for x in shown]
    return [*([_figure(one, None)] if _has_curves(one) else []), _table(one, None)]


def _has_curves(one: CoefficientSet) -> bool:
    return one.range.T_K[1] - one.range.T_K[0] > 1 and any(name in one.columns for name in _PLOTTED)


def _at(x: tuple[float, ...] | None) -> str:
    return "" if x is None else " at x = " + "/".join(f"{value:.4g}" for value in x)


def _table(one: CoefficientSet, x: tuple[float, ...] | None) -> Table:
    on_isobar = one.range.p_MPa[0] == one.range.p_MPa[1]
    states = levels.grid(
        np.unique(levels.temperatures(one.range, 14 if on_isobar else 8)), levels.pressures(one.range, 8)
    )
    states = states if x is None else states.at(x)
    T, p, z = states.take(one.range.contains(*states))
    columns = one.table(T, p, carbons=None, x=z, extrapolate=False, uncertainty=False)
    columns = {name: values for name, values in columns.items() if not name.startswith("x_")}
    return property_table(f"Properties from {one.ref}{_at(x)}", columns, " ".join(one.provenance.notes))


def _figure(one: CoefficientSet, x: tuple[float, ...] | None) -> Figure:
    limits = one.range
    if on_isobar := limits.p_MPa[0] == limits.p_MPa[1]:
        curves = {f"{limits.p_MPa[0]:g} MPa": levels.grid(np.linspace(*limits.T_K, 40), np.array(limits.p_MPa[:1]))}
    else:
        T = levels.temperatures(limits, 6)
        curves = {
            f"{t:g} K": States(np.full(30, t), np.linspace(low, high, 30))
            for t, low, high in zip(T, *pressure_limits(limits, T), strict=True)
        }
    curves = {label: states if x is None else states.at(x) for label, states in curves.items()}
    values = {label: one.model.evaluate(states) for label, states in curves.items()}
    plots = []
    for name in (name for name in _PLOTTED if name in one.columns):
        lines = []
        for style, (label, states) in enumerate(curves.items()):
            inside = limits.of(name).contains(*states)
            lines.append(Line(label, style, (states.T if on_isobar else states.p)[inside], values[label][name][inside]))
        plots.append(Plot(axis_title(col.T if on_isobar else col.P), axis_title(name), lines=lines))
    kind = "The isobar" if on_isobar else "Isotherms"
    return Figure("properties", f"{kind} of {one.ref}{_at(x)}.", plots)
