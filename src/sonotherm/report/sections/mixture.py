"""A mixture's excess properties and partial molar volumes against composition."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.mixture.excess import MEASURED_BY, measured_excess, redlich_kister
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import Range, describe, pressure_limits
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.report import levels
from sonotherm.report.document import Block, Figure, Line, PaperTable, Plot, Points, Section, axis_title
from sonotherm.report.findings import Findings
from sonotherm.report.sections.points import as_points
from sonotherm.tables import typeset
from sonotherm.tables.table import Table

_MOST_ISOTHERMS = 6
_IDEAL = (
    "The ideal mixture is that of Benson and Kiyohara: volume, isothermal compressibility, expansion and heat "
    "capacity add up, and its κS and sound speed follow from those."
)
_FORMATS = {col.EXCESS_VOLUME: ".4f", col.EXCESS_KAPPA_S: ".3e", col.EXCESS_SOUND: ".2f", col.EXCESS_CP: ".2f"}


def excess_properties(found: Findings) -> list[Block]:
    one = found.sets.get("isobar")
    if not one or not one.components:
        return []
    blocks: list[Block] = [_IDEAL] * (col.EXCESS_KAPPA_S in one.columns)
    if col.DENSITY in one.columns and col.EXCESS_VOLUME not in one.columns:
        blocks.append("There is no excess volume, as the density of a pure component is unknown or left out.")
    for column in (name for name in MEASURED_BY if name in one.columns):
        rows = measured_excess(one, found.deviations, column)
        blocks += [_figure(one, column, rows), *_coefficients(one, column, rows), *_listed(found, one, column, rows)]
    tait = found.sets.get("tait")
    return blocks + ([_under_pressure(tait)] if tait and col.EXCESS_VOLUME in tait.columns else [])


def partial_volumes(found: Findings) -> list[Block]:
    one = found.sets.get("isobar")
    if not one or col.PARTIAL_VOLUMES[0] not in one.columns or len(one.components) != 2:
        return []
    assert one.uncertainty
    limits, plots, cells = one.range.of(col.PARTIAL_VOLUMES[0]), [], []
    isotherms = _isotherms(limits, found.deviations[col.T])
    for i, (column, name) in enumerate(zip(col.PARTIAL_VOLUMES, one.components, strict=False)):
        lines = [
            _line(one, column, f"{round(T, 2):g} K", style, T, limits.p_MPa[0], 0) for style, T in enumerate(isotherms)
        ]
        plots.append(Plot(axis_title(f"x_{one.components[0]}"), axis_title(column), lines=lines))
        states = levels.grid(isotherms, np.array(limits.p_MPa[:1])).at(np.eye(2)[1 - i])
        if limits.contains(*states).all():
            U = COVERAGE_FACTOR * one.uncertainty.of_column(column, one.model, states)
            cells += [
                [name, *row] for row in np.column_stack([isotherms, one.model.column(column, states), U]).tolist()
            ]
    caption = f"Partial molar volumes of {one.components[0]} (1) and {one.components[1]} (2), from {one.ref}."
    header = ["Component", "T / K", "V / (cm³/mol)", "U95 / (cm³/mol)"]
    table = PaperTable("Partial molar volumes at infinite dilution", header, cells, ["", "g", ".3f", "#.2g"])
    return [Figure("partial molar volumes", caption, plots), *[table] * bool(cells)]


def excess_verdict(one: CoefficientSet) -> list[str]:
    """For a set that has nothing but excess volumes."""
    return [
        f"{one.ref} gives the excess volume alone, and is valid for {describe(one.range)}. It is based on "
        f"{' and '.join(one.origins)} data. With the densities of the pure components it would give densities too."
    ]


def _isotherms(limits: Range, measured: pd.Series) -> Array:
    """The measured ones if they are few, or else round temperatures."""
    T = np.unique(np.clip(measured[measured.between(limits.T_K[0] - 0.01, limits.T_K[1] + 0.01)], *limits.T_K))
    T = T[np.diff(T, prepend=0) > 0.15]
    if not len(T):
        return np.unique(levels.temperatures(limits, _MOST_ISOTHERMS))
    return T[np.unique(np.linspace(0, len(T) - 1, _MOST_ISOTHERMS).round().astype(int))]


def _line(one: CoefficientSet, column: str, label: str, style: int, T: float, p: float, i: int) -> Line:
    """Along the fraction of component i, with the others in equal shares, or else in the ratio of their means."""
    limits = one.range.of(column)
    known = np.array(limits.compositions)
    x = np.linspace(known[:, i].min(), known[:, i].max(), 101)
    z = np.outer(1 - x, _others(known, i))
    z[:, i] = x
    states = States(np.full(len(x), T), np.full(len(x), p), z)
    inside = limits.contains(*states)
    return Line(label, style, x[inside], one.model.column(column, states)[inside])


def _others(known: Array, i: int) -> Array:
    shares = np.where(np.arange(known.shape[1]) == i, 0, known.mean(axis=0))
    shares = np.ceil(shares) if known.max(axis=0).min() == 1 else shares
    return shares / shares.sum()


def _figure(one: CoefficientSet, column: str, rows: pd.DataFrame) -> Figure:
    limits, is_binary = one.range.of(column), len(one.components) == 2
    isotherms, p0, plots = _isotherms(limits, rows["isotherm"]), limits.p_MPa[0], []
    for i, name in enumerate(one.components[: 1 if is_binary else None]):
        lines = [_line(one, column, f"{round(T, 2):g} K", style, T, p0, i) for style, T in enumerate(isotherms)]
        points: list[Points] = [
            as_points(line.label, line.style, {key: own[key].to_numpy() for key in own}, f"x_{name}", "excess")
            for line, T in zip(lines, isotherms, strict=True)
            if is_binary and len(own := rows[(rows["isotherm"] - T).abs() < 0.011])
        ]
        plots.append(Plot(axis_title(f"x_{name}"), axis_title(column), points, lines))
    rest = (
        " The points are from the measurements." * bool(plots[0].points)
        if is_binary
        else " The other components keep their ratio."
    )
    label = col.label(column)
    return Figure(label, f"{label[0].upper()}{label[1:]} at {p0:g} MPa. The lines are {one.ref}.{rest}", plots)


def _coefficients(one: CoefficientSet, column: str, rows: pd.DataFrame) -> list[Table]:
    if len(one.components) != 2:
        return []
    x = f"x_{one.components[0]}"
    fits = {
        T: fit
        for T, own in rows[rows["status"] == "fitted"].groupby("isotherm")
        if (fit := redlich_kister(own[x].to_numpy(float), own["excess"].to_numpy(float)))
    }
    if not fits:
        return []
    most, cells = max(len(fit.coefficients) for fit in fits.values()), []
    for T, fit in fits.items():
        pairs = np.column_stack([fit.coefficients, fit.standard_errors]).ravel().tolist()
        cells.append([T, fit.points, *pairs, *[None] * (2 * most - len(pairs)), fit.deviation])
    note = typeset.joined(
        typeset.symbol(column),
        typeset.math(" = x1 x2 Σ Ak (x1 − x2)^k", r"{}= x_1 x_2 \sum_k A_k (x_1 - x_2)^k"),
        f", where 1 is {one.components[0]}. Each isotherm is fitted alone, without its outliers. ",
        *(typeset.symbol("u"), " is the standard error, and ", typeset.symbol("σ")),
        *(" the standard deviation of the points. All are in ", typeset.unit(col.LABELS[column][2]), "."),
    )
    header = ["T / K", "n", *(text for k in range(most) for text in (f"A{k}", f"u(A{k})")), "σ"]
    formats = ["g", "", *["#.5g", "#.2g"] * most, "#.2g"]
    return [PaperTable(f"Redlich-Kister coefficients of the {col.label(column)}", header, cells, formats, note)]


def _listed(found: Findings, one: CoefficientSet, column: str, rows: pd.DataFrame) -> list[Block]:
    fractions = [f"x_{name}" for name in one.components[:-1]]
    cells = rows[["source", col.T, *fractions, "excess", "calculated_excess", "status"]].to_numpy().tolist()
    cells = [[found.names[source], *rest] for source, *rest in cells]
    header = ["Source", "T / K", *fractions, col.heading(column), "Calculated", "Status"]
    title = f"Measured {col.label(column)}"
    table = Table(title, header, cells, ["", "g", *[".6g"] * len(fractions), *[_FORMATS[column]] * 2])
    return [Section(f"{title} ({len(cells)})", [table], folded=True)] * bool(cells)


def _under_pressure(one: CoefficientSet) -> Figure:
    choices, count = levels.temperatures(one.range, 9), len(one.components)
    T = choices[len(choices) // 2]
    highest = pressure_limits(one.range, np.array([T]))[1][0]
    pressures = [p for p in levels.pressures(one.range, 3) if p <= highest]
    plots = [
        Plot(
            axis_title(f"x_{name}"),
            axis_title(col.EXCESS_VOLUME),
            lines=[_line(one, col.EXCESS_VOLUME, f"{p:g} MPa", style, T, p, i) for style, p in enumerate(pressures)],
        )
        for i, name in enumerate(one.components[: 1 if count == 2 else None])
    ]
    rest = " The other components keep their ratio." * (count > 2)
    return Figure("excess volume under pressure", f"Excess volume of {one.ref} at {T:g} K.{rest}", plots)
