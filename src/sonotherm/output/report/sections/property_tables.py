"""The recommended set's properties on a grid: the authors' own, this work's isotherms, or round values."""

from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.marks import PREDICTED, in_symbols
from sonotherm.models.model import States
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.export.set_tables import property_table
from sonotherm.output.report import levels
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Block, PaperTable, Section
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.nominal import nominal_temperatures
from sonotherm.output.report.wording import FEW_COMPONENTS, at_composition, listed, span
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Table

Composition = tuple[float, ...]
_MOSTLY_OF_ONE_SIGN = (col.ALPHA, col.ALPHA_273, col.SLOPE, *col.PARTIAL_VOLUMES)
_MOST_ISOTHERMS, _MOST_COMPOSITIONS = 16, 12
_MOST_OF_MANY_COMPONENTS = 3
# The range ends at a reading, which may just miss the state that it was aimed at: by this in K, and this share of p.
_MISSED_T, _MISSED_P = 0.1, 0.002


def property_tables(findings: Findings, most_tables: int = _MOST_COMPOSITIONS) -> list[Block]:
    """Return the tables of the recommended set's properties on a grid of states.

    A mixture under pressure has a table for each composition: `most_tables`, unless the authors chose them.
    """
    main = findings.main
    if not main or findings.members:
        return []
    is_isobar = main.range.p_MPa[0] == main.range.p_MPa[1]
    shown = compositions(findings, main, _MOST_COMPOSITIONS if is_isobar else most_tables) if main.components else []
    if main.components and not shown:
        return []
    states = _grid(findings, main, shown)
    states = states.take(_is_covered(main.range, states))
    columns = _with_U95(main, states)
    if not shown or is_isobar:
        return _tables(findings, main, shown, columns)
    sections: list[Block] = []
    for x in shown:
        is_at_x = (states.z == x).all(axis=1)
        tables = _tables(findings, main, [x], {name: values[is_at_x] for name, values in columns.items()})
        sections.append(Section(f"Table{at_composition(x, main)}", tables, folded=True))
    return sections


def compositions(findings: Findings, main: CoefficientSet, most: int = _MOST_COMPOSITIONS) -> list[Composition]:
    """Return the compositions at which a mixture's properties are shown.

    They are those that the authors chose; else round molalities for a solution; else tenths for a binary whose range
    has several; else those of the range.
    """
    if chosen := [x for x in findings.paper.compositions if len(x) == len(main.components)]:
        return [tuple(fraction / sum(x) for fraction in x) for x in chosen]
    mixed = sorted(x for x in main.range.compositions if max(x) < 1)
    if main.solvent and findings.solution:
        return findings.solution.round_compositions(most) or mixed[:most]
    if len(main.components) > FEW_COMPONENTS:
        mixed = [x for x in mixed if min(x) > 0] or mixed
        most = min(most, _MOST_OF_MANY_COMPONENTS)
    if len(main.components) == 2:
        first = [x[0] for x in main.range.compositions]
        tenths: list[Composition] = [
            (n / 10, (10 - n) / 10) for n in range(1, 10) if min(first) <= n / 10 <= max(first)
        ]
        mixed = tenths if len(tenths) >= 3 else mixed
    return [mixed[i] for i in np.unique(np.linspace(0, len(mixed) - 1, most).round().astype(int))] if mixed else []


def outside_the_range(findings: Findings) -> list[str]:
    """A sentence for each of the authors' settings that asks for what the table cannot have."""
    if not (main := findings.main) or findings.members:
        return []
    states = _grid(findings, main, compositions(findings, main) if main.components else [])
    states = states.take(_is_covered(main.range, states))
    lacking: dict[str, list] = {
        "isotherms_K": [T for T in findings.paper.isotherms_K if T not in states.T],
        "pressures_MPa": [p for p in findings.paper.pressures_MPa if p not in states.p],
        "compositions": [
            x
            for x in findings.paper.compositions
            if len(x) != len(main.components) or not (np.abs(states.z - x) < 2e-3).all(axis=1).any()
        ],
    }
    return [
        f"`paper.{key}` has {listed(map(str, values))}, where {main.ref} is not valid. The table leaves that out."
        for key, values in lacking.items()
        if values
    ]


def _own_isotherms(findings: Findings) -> Array:
    """Those of the property that this work measured most often, and the others' beyond them. None for a scan in T."""
    rows = with_status(findings.raw_rows[findings.raw_rows["is_own"]], "fitted")
    isotherms = np.empty(0)
    for _, values in sorted(rows.groupby("property", sort=False), key=lambda group: -len(group[1])):
        T = np.unique(nominal_temperatures(values[col.T].to_numpy(float)))
        isotherms = np.r_[isotherms, T[(isotherms.min(initial=np.inf) - 1 > T) | (isotherms.max(initial=0) + 1 < T)]]
    return np.sort(isotherms) if len(isotherms) <= _MOST_ISOTHERMS else np.empty(0)


def _grid(findings: Findings, main: CoefficientSet, shown: list[Composition]) -> States:
    T = np.unique(findings.paper.isotherms_K or _own_isotherms(findings))
    if not len(T):
        on_isobar = main.range.p_MPa[0] == main.range.p_MPa[1]
        T = np.unique(levels.temperatures(main.range, 6 if shown else 14 if on_isobar else 12))
    p = np.unique(findings.paper.pressures_MPa or levels.pressures(main.range, 5 if shown else 8))
    states = levels.grid(T, p)
    return States.joined(map(states.at, shown)) if shown else states


def _is_covered(limits: Range, states: States) -> Array:
    T = np.clip(states.T, *limits.T_K)
    return (np.abs(T - states.T) <= _MISSED_T) & (
        limits.contains(T, states.p, states.z) | limits.contains(T, states.p * (1 - _MISSED_P), states.z)
    )


def _with_U95(main: CoefficientSet, states: States) -> Columns:
    """The states, and each column with its U95. Those are NaN outside the column's own range."""
    assert main.uncertainty
    columns = main.state_columns(states, main.mixture.scale)
    if not len(states.T):
        return columns
    values = main.model.evaluate(states)
    standard = main.uncertainty.standard(main.model, states)
    for name in main.columns:
        is_given = _is_covered(main.range.of(name), states)
        columns[name] = np.where(is_given, values[name], np.nan)
        columns[f"U95_{name}"] = np.where(is_given, COVERAGE_FACTOR * standard[name], np.nan)
    return columns | main.marks({name: columns[name] for name in main.columns}, states)


def _tables(findings: Findings, main: CoefficientSet, shown: list[Composition], columns: Columns) -> list[Block]:
    """The values, and then their U95. Columns are grouped by composition if there are several, and else by T or p."""
    if not len(columns[col.T]):
        return []
    if len(shown) > 1:
        shares = [f"m_{name}" for name in main.solutes] or [f"x_{name}" for name in main.components[:-1]]
        keys = [*shares, col.T]
        place = f" at {columns[col.P][0]:g} MPa"
    else:
        keys = [col.P, col.T]
        place = at_composition(shown[0] if shown else None, main)
        if findings.has_own_data and np.ptp(columns[col.P]):
            keys = keys[::-1]
            order = np.argsort(columns[col.T], kind="stable")
            columns = {name: values[order] for name, values in columns.items()}
    names = [name for name in main.columns if np.isfinite(columns[name]).any()]
    if main.solvent:
        names = [name for name in names if name not in col.PARTIAL_VOLUMES]
    labels = {key: columns[key] for key in keys}
    if PREDICTED in columns:
        # Among the keys, it is repeated in each part of a table that is too wide for one page.
        labels[PREDICTED.capitalize()] = in_symbols(columns[PREDICTED])
    table = property_table("", labels | {name: columns[name] for name in names}, "")
    U = property_table("", labels | {name: columns[f"U95_{name}"] for name in names}, "").rows
    formats = [{col.T: ".2f", col.P: "g"}.get(key, ".4g") for key in labels]
    title = f"from {main.ref}{place}"
    layout: dict[str, Any] = {"keys": len(labels) - 1, "grouped": True, "calculated": True}
    note = _footnote(main, names, columns)
    rest = table.formats[len(labels) :]
    return [
        PaperTable(f"Properties {title}", table.header, table.rows, [*formats, *rest], note, **layout),
        Table(f"U95 of the properties {title}", table.header, U, [*formats, *["#.2g"] * len(names)], **layout),
    ]


def _footnote(coefficient_set: CoefficientSet, names: list[str], columns: Columns) -> str:
    """Relative, except for the quantities that can pass through zero."""
    parts = ["The expanded uncertainties (95 % confidence) at these states are"]
    for name in names:
        known = np.isfinite(columns[name])
        values = columns[name][known]
        U = columns[f"U95_{name}"][known]
        is_relative = name in col.POSITIVE or (name in _MOSTLY_OF_ONE_SIGN and (np.abs(values) > U).all())
        if is_relative:
            U = 100 * U / np.abs(values)
            amount = f" {span(U.min(), U.max())} %"
        else:
            amount = typeset.joined(" up to ", _two_digits(U.max()), " ", typeset.unit(col.LABELS[name].unit))
        parts += [amount, " in ", typeset.symbol(name), "." if name == names[-1] else ","]
    if any(np.isnan(columns[name]).any() for name in names):
        parts.append(" An empty cell is outside the range of that property.")
    if PREDICTED in columns:
        parts.append(" The column “Predicted” names the values that do not rest on measurements of this mixture.")
    return typeset.joined(*parts, *(f" {note}" for note in coefficient_set.provenance.notes))


def _two_digits(value: float) -> str:
    digits, _, power = f"{value:.1e}".partition("e")
    if int(power) > -4:
        return f"{float(f'{value:.2g}'):g}"
    return typeset.math(f"{digits}e{int(power)}", rf"{digits}{{\times}}10^{{{int(power)}}}")
