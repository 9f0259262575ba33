"""A mixture's excess properties and partial molar volumes against composition."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import Range, describe, pressure_limits
from sonotherm.models.tolerances import NEW_ISOTHERM_K, SAME_READING_K
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report import levels
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Block, Figure, PaperTable, Plot, Points, Section, axis_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.measured_excess import MEASURED_BY, measured_excess, redlich_kister
from sonotherm.output.report.predictions import what_is_predicted
from sonotherm.output.report.sections.composition_curves import (
    ABOUT_THE_BAND,
    SMOOTHING,
    Curve,
    curves_at,
    plot_with_band,
    smoothed,
)
from sonotherm.output.report.sections.points import as_points
from sonotherm.output.report.wording import capitalised
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Table

_MOST_ISOTHERMS = 6
_IDEAL = (
    "The ideal mixture is that of Benson and Kiyohara: volume, isothermal compressibility, expansion and heat "
    "capacity add up, and its κS and sound speed follow from those."
)
_FORMATS = {col.EXCESS_VOLUME: ".4f", col.EXCESS_KAPPA_S: ".3e", col.EXCESS_SOUND: ".2f", col.EXCESS_CP: ".2f"}


def excess_properties(findings: Findings) -> list[Block]:
    """Return the blocks on a mixture's excess properties on the isobar, and on its excess volume under pressure."""
    compressed = (findings.sets[name] for name in ("joint", "tait") if name in findings.sets)
    under_pressure = next(
        (coefficient_set for coefficient_set in compressed if col.EXCESS_VOLUME in coefficient_set.columns), None
    )
    # A dilute solution is shown by its apparent molar properties. Its tables have any excess ones.
    if findings.solution:
        return [_under_pressure(under_pressure)] if under_pressure and under_pressure.is_from_components else []
    return _on_isobar(findings) + ([_under_pressure(under_pressure)] if under_pressure else [])


def _on_isobar(findings: Findings) -> list[Block]:
    isobar = findings.sets.get("isobar")
    if not isobar or not isobar.components:
        return []
    blocks: list[Block] = [_IDEAL] if col.EXCESS_KAPPA_S in isobar.columns else []
    if col.DENSITY in isobar.columns and all(col.EXCESS_VOLUME not in one.columns for one in findings.sets.values()):
        blocks.append("There is no excess volume, as the density of a pure component is unknown or left out.")
    for column in (name for name in MEASURED_BY if name in isobar.columns):
        rows = measured_excess(isobar, findings.deviations, column)
        blocks += [
            _figure(isobar, column, rows),
            *_coefficients(isobar, column, rows),
            *_not_shown(findings, isobar, column, rows),
            *_listed(findings, isobar, column, rows),
        ]
    return blocks


def _not_shown(findings: Findings, isobar: CoefficientSet, column: str, shown: pd.DataFrame) -> list[str]:
    rows = with_status(findings.deviations, "fitted")
    rows = rows[(rows["model"] == isobar.name) & rows["property"].isin(MEASURED_BY[column])]
    if not (count := len(rows.index.difference(shown.index))):
        return []
    return [
        f"The {col.label(column)} of {isobar.ref} is valid for {describe(isobar.range.of(column))}. Fitted values "
        f"outside that range are not shown here ({count:,})."
    ]


def partial_volumes(findings: Findings) -> list[Block]:
    """Return the figure of a binary mixture's partial molar volumes, and the table of them at infinite dilution."""
    isobar = findings.sets.get("isobar")
    if not isobar or isobar.solvent or col.PARTIAL_VOLUMES[0] not in isobar.columns or len(isobar.components) != 2:
        return []
    assert isobar.uncertainty
    limits = isobar.range.of(col.PARTIAL_VOLUMES[0])
    plots = []
    cells = []
    isotherms = _isotherms(limits, findings.deviations[col.T])
    for i, (column, name) in enumerate(zip(col.PARTIAL_VOLUMES, isobar.components, strict=False)):
        lines = [curve.line for curve in _on_isotherms(isobar, column, isotherms, 0)]
        plots.append(Plot(axis_title(f"x_{isobar.components[0]}"), axis_title(column), lines=lines))
        states = levels.grid(isotherms, np.array(limits.p_MPa[:1])).at(np.eye(2)[1 - i])
        if limits.contains(*states).all():
            U = COVERAGE_FACTOR * isobar.uncertainty.of_column(column, isobar.model, states)
            cells += [
                [name, *row] for row in np.column_stack([isotherms, isobar.model.column(column, states), U]).tolist()
            ]
    caption = f"Partial molar volumes of {isobar.components[0]} (1) and {isobar.components[1]} (2), from {isobar.ref}."
    header = ["Component", "T / K", "V / (cm³/mol)", "U95 / (cm³/mol)"]
    table = PaperTable(
        "Partial molar volumes at infinite dilution", header, cells, ["", "g", ".3f", "#.2g"], calculated=True
    )
    return [Figure("partial molar volumes", caption, plots), *([table] if cells else [])]


def excess_verdict(coefficient_set: CoefficientSet) -> list[str]:
    """Return the verdict for a set that has nothing but excess volumes."""
    return [
        f"{coefficient_set.ref} gives the excess volume alone, and is valid for {describe(coefficient_set.range)}. "
        f"It is based on {coefficient_set.provenance.basis}. "
        "With the densities of the pure components it would give densities too."
    ]


def _isotherms(limits: Range, measured: pd.Series) -> Array:
    """The measured ones if they are few, or else round temperatures."""
    is_inside = measured.between(limits.T_K[0] - SAME_READING_K, limits.T_K[1] + SAME_READING_K)
    T = np.unique(np.clip(measured[is_inside], *limits.T_K))
    T = T[np.diff(T, prepend=0) > NEW_ISOTHERM_K]
    if not len(T):
        return np.unique(levels.temperatures(limits, _MOST_ISOTHERMS))
    return T[np.unique(np.linspace(0, len(T) - 1, _MOST_ISOTHERMS).round().astype(int))]


def _on_isotherms(coefficient_set: CoefficientSet, column: str, isotherms: Array, i: int) -> list[Curve]:
    return curves_at(
        coefficient_set, column, {f"{round(T, 2):g} K": (T, coefficient_set.range.p_MPa[0]) for T in isotherms}, i
    )


def _figure(coefficient_set: CoefficientSet, column: str, rows: pd.DataFrame) -> Figure:
    limits = coefficient_set.range.of(column)
    is_binary = len(coefficient_set.components) == 2
    isotherms = _isotherms(limits, rows["isotherm"])
    p0 = limits.p_MPa[0]
    plots = []
    for i, name in enumerate(coefficient_set.components[: 1 if is_binary else None]):
        curves = _on_isotherms(coefficient_set, column, isotherms, i)
        points: list[Points] = [
            as_points(line.label, line.style, rows[is_on_it], f"x_{name}", "excess")
            for (line, _), T in zip(curves, isotherms, strict=True)
            if is_binary and (is_on_it := np.abs(rows["isotherm"] - T) <= SAME_READING_K).any()
        ]
        plots.append(plot_with_band(axis_title(f"x_{name}"), column, curves, points))
    rest = (
        (" The points are from the measurements." if plots[0].points else "")
        if is_binary
        else " The other components keep their ratio."
    )
    label = col.label(column)
    return Figure(
        label, f"{capitalised(label)} at {p0:g} MPa. The lines are {coefficient_set.ref}.{rest} {ABOUT_THE_BAND}", plots
    )


def _coefficients(coefficient_set: CoefficientSet, column: str, rows: pd.DataFrame) -> list[Table]:
    if len(coefficient_set.components) != 2:
        return []
    x = f"x_{coefficient_set.components[0]}"
    fits = {
        T: fit
        for T, isotherm in rows[rows["status"] == "fitted"].groupby("isotherm")
        if (fit := redlich_kister(isotherm[x].to_numpy(float), isotherm["excess"].to_numpy(float)))
    }
    if not fits:
        return []
    most = max(len(fit.coefficients) for fit in fits.values())
    cells = []
    for T, fit in fits.items():
        pairs = np.column_stack([fit.coefficients, fit.standard_errors]).ravel().tolist()
        cells.append([T, fit.points, *pairs, *[None] * (2 * most - len(pairs)), fit.deviation])
    note = typeset.joined(
        typeset.symbol(column),
        typeset.math(" = x1 x2 Σ Ak (x1 − x2)^k", r"{}= x_1 x_2 \sum_k A_k (x_1 - x_2)^k"),
        f", where 1 is {coefficient_set.components[0]}. Each isotherm is fitted alone, without its outliers. ",
        *(typeset.symbol("u"), " is the standard error, and ", typeset.symbol("σ")),
        *(" the standard deviation of the points. All are in ", typeset.unit(col.LABELS[column].unit), "."),
    )
    header = ["T / K", "n", *(text for k in range(most) for text in (f"A{k}", f"u(A{k})")), "σ"]
    formats = ["g", "", *["#.5g", "#.2g"] * most, "#.2g"]
    return [PaperTable(f"Redlich-Kister coefficients of the {col.label(column)}", header, cells, formats, note)]


def _listed(findings: Findings, coefficient_set: CoefficientSet, column: str, rows: pd.DataFrame) -> list[Block]:
    fractions = [f"x_{name}" for name in coefficient_set.components[:-1]]
    cells = rows[["source", col.T, *fractions, "excess", "calculated_excess", "status"]].to_numpy().tolist()
    cells = [[findings.names[source], *rest] for source, *rest in cells]
    header = ["Source", "T / K", *fractions, col.heading(column), "Calculated", "Status"]
    title = f"Measured {col.label(column)}"
    table = Table(title, header, cells, ["", "g", *[".6g"] * len(fractions), *[_FORMATS[column]] * 2], calculated=True)
    return [Section(f"{title} ({len(cells)})", [table], folded=True)] if cells else []


def _under_pressure(coefficient_set: CoefficientSet) -> Figure:
    limits = coefficient_set.range.of(col.EXCESS_VOLUME)
    count = len(coefficient_set.components)
    choices = levels.temperatures(limits, 9)
    T = choices[len(choices) // 2]
    (lowest,), (highest,) = pressure_limits(limits, np.array([T]))
    pressures = [p for p in levels.pressures(Range((T, T), (lowest, highest)), 4) if lowest <= p <= highest]
    places = {f"{p:g} MPa": (T, p) for p in pressures}
    plots = []
    for i, name in enumerate(coefficient_set.components[: 1 if count == 2 else None]):
        curves = curves_at(coefficient_set, col.EXCESS_VOLUME, places, i)
        plots.append(plot_with_band(axis_title(f"x_{name}"), col.EXCESS_VOLUME, list(map(smoothed, curves)), []))
    rest = " The other components keep their ratio." if count > 2 else ""
    if prediction := what_is_predicted(coefficient_set, [col.EXCESS_VOLUME]):
        rest += f" {prediction}"
    caption = (
        f"Excess volume of {coefficient_set.ref} at {T:g} K.{rest} {ABOUT_THE_BAND} The lines are smoothed by at most "
        f"{100 * SMOOTHING:g} % of U95, as such small bends are not significant."
    )
    return Figure("excess volume under pressure", caption, plots)
