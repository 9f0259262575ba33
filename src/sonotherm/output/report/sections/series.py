"""B against N, the members left out in turn, and tables of the members."""

from dataclasses import replace

import numpy as np
from numpy.polynomial import Polynomial

from sonotherm.methods.tait.from_surface import AGAINST_JOINT, AGAINST_SURFACE
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.series import critical_temperature, series_B
from sonotherm.models.equations.tait import B_and_slope
from sonotherm.output.export import set_tables
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block, Figure, Line, PaperTable, Plot, Points, Section, axis_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.tables.table import PERCENT, Table


def overview(findings: Findings) -> list[Block]:
    """Return the figure and tables of a series' compact sets, with the test that leaves each member out in turn."""
    if not findings.members:
        return []
    blocks: list[Block] = []
    if tait := findings.sets.get("tait"):
        blocks += [_B_figure(findings, tait), _isobar_table(findings, tait), _tait_table(findings)]
    for coefficient_set in (compact for compact in findings.sets.values() if compact.kind != "joint"):
        table = set_tables.statistics(coefficient_set)
        note = "Each row compares the series with that member's own sets, over their range."
        blocks.append(replace(table, title=f"Each member left out in turn: {coefficient_set.ref}", note=note))
    for N in tait.range.by_carbons if tait else ():
        if tait and N in findings.members:
            blocks.append(
                Section(f"Density of {findings.members[N][0]}", [_density_table(findings, tait, N)], folded=True)
            )
    return blocks


def _own_taits(findings: Findings) -> dict[int, CoefficientSet]:
    taits = {N: sets.get("tait") for N, (_, sets) in sorted(findings.members.items())}
    return {N: tait for N, tait in taits.items() if tait and not tait.is_predicted}


def _B_figure(findings: Findings, tait: CoefficientSet) -> Figure:
    lines = []
    points = []
    for style, T in enumerate(levels.temperatures(tait.range, 5)):
        N = np.array([N for N, limits in tait.range.by_carbons.items() if limits.T_K[0] <= T <= limits.T_K[1]], float)
        lines.append(Line(f"{T:g} K", style, N, series_B(tait.model.values, np.full(len(N), T), N)[0]))
        members = {
            N: member for N, member in _own_taits(findings).items() if member.range.T_K[0] <= T <= member.range.T_K[1]
        }
        B = np.array(
            [B_and_slope(member.coefficients["b"], member.model.constants, T)[0] for member in members.values()]
        )
        hover = [[member.ref, f"{T:g} K", f"B = {b:.4g} MPa"] for member, b in zip(members.values(), B, strict=True)]
        points.append(Points(f"{T:g} K", style, np.array(list(members)), B, hover, np.zeros(len(B), bool)))
    caption = f"B against N. Lines are {tait.ref}; points are the members' own equations, each with its own C."
    return Figure("B against N", caption, [Plot(axis_title("carbons"), axis_title("B / MPa"), points, lines)])


def _isobar_table(findings: Findings, tait: CoefficientSet) -> Table:
    rows = []
    for N, limits in tait.range.by_carbons.items():
        name, sets = findings.members.get(N, ("", {}))
        scale = tait.model.constants["members"][str(N)]
        critical = float(critical_temperature(tait.model.constants, N))
        critical = round(critical, 2)
        t = Polynomial([critical - scale["T_ref"], -1]) / scale["T_scale"]
        fit = sets["isobar"].provenance.statistics.get(col.DENSITY, {}) if "isobar" in sets else {}
        a = Polynomial(tait.coefficients[f"a_{N}"])(t).coef.tolist()
        rows.append([N, name, critical, f"{limits.T_K[0]:g}–{limits.T_K[1]:g}", fit.get("rms_pct"), *a])
    width = max(map(len, rows))
    header = ["N", "Member", "Tc / K", "T / K", "RMS / %", *(f"a{i}" for i in range(width - 5))]
    return PaperTable(
        "Density of the members on the isobar",
        header,
        [row + [None] * (width - len(row)) for row in rows],
        ["", "", ".2f", "", PERCENT, *[".10g" if width > 8 else ".7g"] * (width - 5)],
        "ρ0 / (kg/m³) is the sum of a_i ((Tc − T)/K)^i. A member without an RMS is predicted.",
    )


def _tait_table(findings: Findings) -> Table:
    rows = []
    for N, tait in _own_taits(findings).items():
        statistics, c = tait.provenance.statistics, tait.model.constants
        largest = (statistics.get(AGAINST_SURFACE) or statistics.get(AGAINST_JOINT) or statistics[col.DENSITY])[
            "max_abs_pct"
        ]
        span = f"{tait.range.T_K[0]:g}–{tait.range.T_K[1]:g}"
        rows.append(
            [
                N,
                tait.subject,
                span,
                c["T_c"],
                c["variable"],
                largest,
                float(tait.coefficients["C"]),
                *tait.coefficients["b"].tolist(),
            ]
        )
    width = max(map(len, rows))
    return PaperTable(
        "The members' own Tait equations",
        ["N", "Member", "T / K", "Tc / K", "r", "Max / %", "C", *(f"b{i} / MPa" for i in range(width - 7))],
        [row + [None] * (width - len(row)) for row in rows],
        ["", "", "", ".6g", "", PERCENT, ".6g", *[".7g"] * (width - 7)],
        "B is the sum of b_i r^i. Max is the largest deviation from the integrated or measured densities.",
    )


def _density_table(findings: Findings, tait: CoefficientSet, carbons: int) -> Table:
    limits = tait.range.by_carbons[carbons]
    T, p = levels.temperatures(limits, 14), levels.pressures(limits, 6)
    states = levels.grid(T, p).at(carbons)
    density = np.where(tait.range.contains(*states), tait.model.column(col.DENSITY, states), np.nan)
    rows = np.column_stack([T, density.reshape(len(p), -1).T]).tolist()
    title = f"Density of {findings.members[carbons][0]} in kg/m³, from {tait.ref}"
    header = ["T / K", *(f"{value:g} MPa" for value in p)]
    return PaperTable(title, header, rows, [".2f", *[".1f"] * len(p)], calculated=True)
