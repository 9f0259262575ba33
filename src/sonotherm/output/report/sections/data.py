"""The states of the measurements, and which of them are left out."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.properties import column_in_sets
from sonotherm.models.range import Range, pressure_limits
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Block, Figure, Plot, Section, SourceTable, axis_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.sections.points import by_source, thinned
from sonotherm.output.report.wording import PLURAL, capitalised
from sonotherm.output.report.written_composition import composition_note, written_composition
from sonotherm.output.tables.table import Table, Written
from sonotherm.output.tables.typeset import joined

_ABOUT_THE_TEST = "The test is the distance of the point, or of its whole source, from the fit, in standard deviations."


def plan(findings: Findings) -> list[Block]:
    """Return a folded table that says what each set is made from, or why there is none."""
    if not findings.reasons:
        return []
    title = "Which sets there are, and why"
    return [
        Section(title, [Table(title, ["Set", "Made from"], list(map(list, findings.reasons.items())))], folded=True)
    ]


def coverage(findings: Findings) -> list[Block]:
    """Return the figure of the measured states, with a plot for each property and the set's range shaded."""
    if not len(findings.raw_rows):
        return []
    rows, remark = thinned(findings.raw_rows)
    area = _outline(findings.main.range) if findings.main else None
    fractions = findings.composition_axes([key for key in rows if key.startswith("x_")])
    plots = []
    kinds: dict[str, str] = {}
    for name, of_property in rows.groupby("property", sort=False):
        # A saturated liquid may have no known pressure.
        pressures = of_property[col.P].dropna()
        is_flat = not len(pressures) or (not area and np.ptp(pressures) <= col.ATMOSPHERIC[1])
        by_composition = bool(fractions) and is_flat
        if not (by_composition or len(pressures)):
            continue
        y = fractions[0] if by_composition else col.P
        kinds[y] = "compositions" if by_composition else "pressures"
        points = by_source(findings, of_property, col.T, y)
        title = capitalised(PLURAL.get(name, col.label(name)))
        own_area = _outline(findings.main.range.of(column_in_sets(name))) if findings.main else None
        plots.append(Plot(axis_title(col.T), axis_title(y), points, area=own_area, title=title))
    if not plots:
        return []
    what = " or ".join(kinds.values())
    shading = ""
    if findings.main and area:
        widest = ", at its widest" if findings.members else ""
        shading = f" The shaded area is the range of {findings.main.ref}{widest}."
        if findings.main.is_from_components:
            shading += " Away from the measurements, it is predicted from the components."
    return [Figure("data and range", f"Temperatures and {what} of the measurements.{shading}{remark}", plots)]


def left_out(findings: Findings) -> list[Block]:
    """Return folded tables of the outliers, of the excluded values, and of those outside the range of every set."""
    rows = findings.raw_rows
    blocks: list[Table] = []
    if len(outliers := with_status(rows, "outlier")):
        keys = ("source", "file", "line", col.T, col.P, "measured", "deviation_pct", "reason", "test", "limit")
        files = outliers["subject"] + "/" + outliers["file"] if findings.members else outliers["file"]
        listed = outliers.assign(file=files)[["property", *keys]].itertuples(index=False)
        header = ["Property", "Source", "File", "Line", "T / K", "p / MPa", "Value", "Deviation / %"]
        header += ["Reason", "Test", "Limit"]
        cells = [[col.label(name), findings.names[source], *rest] for name, source, *rest in listed]
        composition = written_composition(outliers, findings.name, findings.main)
        before = header.index("T / K")
        header[before:before] = [column.heading for column in composition]
        for row, *shares in zip(cells, *(column.cells for column in composition), strict=True):
            row[before:before] = shares
        formats = [""] * (header.index("Value") + 1) + ["+.2g", "", ".3g", ".3g"]
        blocks.append(Table("Outliers", header, cells, formats, joined(composition_note(composition), _ABOUT_THE_TEST)))
    for status, title in (
        ("excluded", "Excluded, repeated or superseded"),
        ("out_of_range", "Outside the range of every set"),
    ):
        if (chosen := with_status(rows, status)).empty:
            continue
        chosen = chosen.reset_index(drop=True)
        composition = written_composition(chosen, findings.name, findings.main)
        shares_by_column = [column.cells for column in composition]
        groups = chosen.groupby(["subject", "property", "source", "origin", "reason"], sort=False)
        cells = [
            [
                col.label(name),
                *([subject] if findings.members else []),
                findings.names[source],
                origin,
                len(group),
                *(_span_of_shares([shares[i] for i in group.index]) for shares in shares_by_column),
                *spans(group),
                reason,
            ]
            for (subject, name, source, origin, reason), group in sorted(groups, key=lambda g: -len(g[1]))
        ]
        header = [
            "Property",
            *(["Member"] if findings.members else []),
            "Source",
            "Origin",
            "n",
            *(column.heading for column in composition),
            "T / K",
            "p / MPa",
            "Reason",
        ]
        blocks.append(SourceTable(title, header, cells, note=composition_note(composition)))
    return [Section(f"{table.title} ({len(table.rows)} rows)", [table], folded=True) for table in blocks]


def _span_of_shares(shares: list[Written]) -> str:
    given = [share for share in shares if share.text]
    return "–".join(dict.fromkeys((min(given).text, max(given).text))) if given else ""


def spans(rows: pd.DataFrame) -> list[str]:
    """The ranges of T and p. A pressure at saturation may be unknown."""
    T, p = rows[col.T].to_numpy(), rows[col.P].to_numpy()
    return [
        "–".join(dict.fromkeys(f"{float(format(value, spec)):g}" for value in (values.min(), values.max())))
        if len(values)
        else ""
        for values, spec in ((T, ".0f"), (p[np.isfinite(p)], ".3g"))
    ]


def _outline(limits: Range) -> tuple[Array, Array] | None:
    if limits.p_MPa[0] == limits.p_MPa[1]:
        return None
    T = np.unique(np.clip([*limits.T_K, *(knot[0] for knot in (*limits.ceiling, *limits.floor))], *limits.T_K))
    low, high = pressure_limits(limits, T)
    return np.r_[T, T[::-1]], np.r_[low, high[::-1]]
