"""Isotherms of the derived properties, and a table of them."""

from typing import Any

import numpy as np

from sonotherm import columns as col
from sonotherm.export.set_tables import property_table
from sonotherm.models.arrays import Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.report import levels
from sonotherm.report.document import Block, Figure, Line, PaperTable, Plot, Section, axis_title
from sonotherm.report.findings import Findings
from sonotherm.report.wording import span
from sonotherm.tables import typeset
from sonotherm.tables.table import Table

_PLOTTED = (col.DENSITY, col.CP, col.CV, col.ALPHA, col.KAPPA_T, col.SOUND)
_MOSTLY_OF_ONE_SIGN = (col.ALPHA, col.ALPHA_273, col.SLOPE, *col.PARTIAL_VOLUMES)


def tabulated(found: Findings) -> list[Block]:
    one = found.main
    if not one or found.members:
        return []
    if not one.components:
        return [*([_figure(one, None)] if _has_curves(one) else []), *_tables(one, [])]
    shown = _compositions(one)
    blocks: list[Block] = [_figure(one, shown[len(shown) // 2])] if shown and _has_curves(one) else []
    if shown and one.range.p_MPa[0] == one.range.p_MPa[1]:
        return blocks + _tables(one, shown)
    return blocks + [Section(f"Table{_at(x)}", _tables(one, [x]), folded=True) for x in shown]


def _compositions(one: CoefficientSet) -> list[tuple[float, ...]]:
    """Tenths for a binary whose range has several; else those that were measured."""
    mixed = sorted(x for x in one.range.compositions if max(x) < 1)
    if len(one.components) == 2:
        first = [x[0] for x in one.range.compositions]
        tenths: list[tuple[float, ...]] = [
            (n / 10, (10 - n) / 10) for n in range(1, 10) if min(first) <= n / 10 <= max(first)
        ]
        mixed = tenths if len(tenths) >= 3 else mixed
    return [mixed[i] for i in np.unique(np.linspace(0, len(mixed) - 1, 12).round().astype(int))] if mixed else []


def _has_curves(one: CoefficientSet) -> bool:
    return one.range.T_K[1] - one.range.T_K[0] > 1 and any(name in one.columns for name in _PLOTTED)


def _at(x: tuple[float, ...] | None) -> str:
    return "" if x is None else " at x = " + "/".join(f"{value:.4g}" for value in x)


def _tables(one: CoefficientSet, compositions: list[tuple[float, ...]]) -> list[Block]:
    """The values on a round grid, and then their U95. Rows are grouped by pressure, or by composition if several."""
    on_isobar = one.range.p_MPa[0] == one.range.p_MPa[1]
    T = np.unique(levels.temperatures(one.range, 6 if compositions else 14 if on_isobar else 12))
    states = levels.grid(T, levels.pressures(one.range, 5 if compositions else 8))
    states = States.joined(map(states.at, compositions)) if compositions else states
    if not (inside := one.range.contains(*states)).any():
        return []
    T, p, z = states.take(inside)
    columns = one.table(T, p, carbons=None, x=z, extrapolate=False, uncertainty=True)
    names = [name for name in one.columns if np.isfinite(columns[name]).any()]
    if len(compositions) > 1:
        keys, where = [*(f"x_{name}" for name in one.components[:-1]), col.T], f" at {p[0]:g} MPa"
    else:
        keys, where = [col.P, col.T], _at(compositions[0] if compositions else None)
    values = property_table("", {name: columns[name] for name in (*keys, *names)}, "")
    U = np.column_stack([*(columns[key] for key in keys), *(columns[f"U95_{name}"] for name in names)]).tolist()
    formats, title = [*[".4g"] * (len(keys) - 1), ".2f"], f"from {one.ref}{where}"
    formats[0] = "g" if keys[0] == col.P else formats[0]
    layout: dict[str, Any] = {"keys": len(keys) - 1, "grouped": True}
    note, rest = _footnote(one, names, columns), values.formats[len(keys) :]
    return [
        PaperTable(f"Properties {title}", values.header, values.rows, [*formats, *rest], note, **layout),
        Table(f"U95 of the properties {title}", values.header, U, [*formats, *["#.2g"] * len(names)], **layout),
    ]


def _footnote(one: CoefficientSet, names: list[str], columns: Columns) -> str:
    """Relative, except for the quantities that can pass through zero."""
    parts = ["The expanded uncertainties (95 % confidence) at these states are"]
    for name in names:
        known = np.isfinite(columns[name])
        values, U = columns[name][known], columns[f"U95_{name}"][known]
        is_relative = name in col.POSITIVE or (name in _MOSTLY_OF_ONE_SIGN and (np.abs(values) > U).all())
        if is_relative:
            U = 100 * U / np.abs(values)
            amount = f" {span(U.min(), U.max())} %"
        else:
            amount = typeset.joined(" up to ", _two_digits(U.max()), " ", typeset.unit(col.LABELS[name][2]))
        parts += [amount, " in ", typeset.symbol(name), "." if name == names[-1] else ","]
    if any(np.isnan(columns[name]).any() for name in names):
        parts.append(" An empty cell is outside the range of that property.")
    return typeset.joined(*parts, *(f" {note}" for note in one.provenance.notes))


def _two_digits(value: float) -> str:
    digits, _, power = f"{value:.1e}".partition("e")
    if int(power) > -4:
        return f"{float(f'{value:.2g}'):g}"
    return typeset.math(f"{digits}e{int(power)}", rf"{digits}{{\times}}10^{{{int(power)}}}")


def _figure(one: CoefficientSet, x: tuple[float, ...] | None) -> Figure:
    axis, curves = levels.curves(one.range, 6)
    curves = {label: states if x is None else states.at(x) for label, states in curves.items()}
    values = {label: one.model.evaluate(states) for label, states in curves.items()}
    plots = []
    for name in (name for name in _PLOTTED if name in one.columns):
        lines, power = [], 3 if name in (col.ALPHA, col.KAPPA_T) else 0
        for style, (label, states) in enumerate(curves.items()):
            inside, along = one.range.of(name).contains(*states), states.T if axis == col.T else states.p
            lines.append(Line(label, style, along[inside], 10**power * values[label][name][inside]))
        plots.append(Plot(axis_title(axis), axis_title(name, power), lines=lines))
    return Figure("properties", f"{'The isobar' if axis == col.T else 'Isotherms'} of {one.ref}{_at(x)}.", plots)
