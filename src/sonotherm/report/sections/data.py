"""The states of the measurements, and which of them are left out."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.range import Range, pressure_limits
from sonotherm.report.document import Block, Figure, Plot, Section, SourceTable, axis_title
from sonotherm.report.findings import Findings
from sonotherm.report.rows import Rows, count, grouped, with_status
from sonotherm.report.sections.points import by_source, thinned
from sonotherm.report.wording import PLURAL, capitalised
from sonotherm.tables.table import Table


def coverage(found: Findings) -> list[Block]:
    if not count(found.raw_rows):
        return []
    rows, remark = thinned(found.raw_rows)
    area = _outline(found.main.range) if found.main else None
    fractions = [key for key in rows if key.startswith("x_")]
    plots, kinds = [], dict[str, str]()
    for (name,), own in grouped(rows, "property").items():
        by_composition = bool(fractions) and not area and np.ptp(own[col.P]) <= col.ATMOSPHERIC[1]
        y = fractions[0] if by_composition else col.P
        kinds[y] = "compositions" if by_composition else "pressures"
        points, title = by_source(found, own, col.T, y), capitalised(PLURAL.get(name, col.label(name)))
        own_area = _outline(found.main.range.of(name)) if found.main else None
        plots.append(Plot(axis_title(col.T), axis_title(y), points, area=own_area, title=title))
    what = " or ".join(kinds.values())
    shading = ""
    if found.main and area:
        widest = ", at its widest" if found.members else ""
        shading = f" The shaded area is the range of {found.main.ref}{widest}."
    return [Figure("data and range", f"Temperatures and {what} of the measurements.{shading}{remark}", plots)]


def left_out(found: Findings) -> list[Block]:
    rows, blocks = found.raw_rows, list[Table]()
    if count(outliers := with_status(rows, "outlier")):
        keys = ("source", "file", "line", col.T, col.P, "measured", "deviation_pct")
        files = outliers["subject"] + "/" + outliers["file"] if found.members else outliers["file"]
        listed = zip(outliers["property"], *({**outliers, "file": files}[key].tolist() for key in keys), strict=True)
        header = ["Property", "Source", "File", "Line", "T / K", "p / MPa", "Value", "Deviation / %"]
        cells = [[col.label(name), found.names[source], *rest] for name, source, *rest in listed]
        blocks.append(Table("Outliers", header, cells, [""] * 7 + ["+.2g"]))
    for status, title in (
        ("excluded", "Excluded, repeated or superseded"),
        ("out_of_range", "Outside the range of every set"),
    ):
        groups = grouped(with_status(rows, status), "subject", "property", "source", "origin", "reason")
        cells = [
            [
                col.label(name),
                *[subject] * bool(found.members),
                found.names[source],
                origin,
                count(own),
                *spans(own),
                reason,
            ]
            for (subject, name, source, origin, reason), own in sorted(groups.items(), key=lambda g: -count(g[1]))
        ]
        header = [
            "Property",
            *["Member"] * bool(found.members),
            "Source",
            "Origin",
            "n",
            "T / K",
            "p / MPa",
            "Reason",
        ]
        blocks += [SourceTable(title, header, cells)] * bool(cells)
    return [Section(f"{table.title} ({len(table.rows)} rows)", [table], folded=True) for table in blocks]


def spans(rows: Rows) -> list[str]:
    """The ranges of T and p. A pressure at saturation may be unknown."""
    return [
        "–".join(dict.fromkeys(f"{float(format(value, spec)):g}" for value in (own.min(), own.max())))
        if len(own)
        else ""
        for own, spec in ((rows[col.T], ".0f"), (rows[col.P][np.isfinite(rows[col.P])], ".3g"))
    ]


def _outline(limits: Range) -> tuple[Array, Array] | None:
    if limits.p_MPa[0] == limits.p_MPa[1]:
        return None
    T = np.unique(np.clip([*limits.T_K, *(knot[0] for knot in (*limits.ceiling, *limits.floor))], *limits.T_K))
    low, high = pressure_limits(limits, T)
    return np.r_[T, T[::-1]], np.r_[low, high[::-1]]
